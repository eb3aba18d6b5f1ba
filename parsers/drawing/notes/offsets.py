"""What a typical detail's small dimensions measure, told by the lines at their two ends."""

from collections.abc import Iterator
from itertools import pairwise, permutations

from checker.model.geometry import Box
from checker.model.sheet import Circle, Dimension, Stroke
from parsers.drawing.canvas import Index
from parsers.drawing.details import Detail
from parsers.drawing.labels import dimension_mm
from parsers.drawing.lines import SLOPE, Line, level_lines, plumb_lines
from parsers.drawing.measures import Range

COVER = Range(15, 100)
FIRST_TIE = Range(20, 100)
# In lengths of the dimension.
ON_THE_LINE = 0.2
INSET = (0.6, 3.0)  # of a tie's straight side from the corner of the concrete
CORNER_BAR = 1.2
LONGEST_TIE = 25.0
EXTENSION_REACH = 12.0  # text heights between a dimension and what it measures
TIES_IN_A_ROW = 4
# In text heights.
FIGURE_REACH = 2.0
NARROWEST_GAP = 0.5


def covers(detail: Detail, bars_drawn: bool) -> Iterator[tuple[Dimension, float]]:
    """Dimensions from a face of the concrete to the side of a tie, which stops short of both of the face's ends."""
    for dimension, value, upright, lines in _small(detail, detail.dimensions, COVER):
        size = dimension.length
        for outer, inner in permutations(_ends(dimension, upright)):
            sides = [
                side
                for face in _lines_at(lines, outer, size)
                for side in _lines_at(lines, inner, size)
                if all(INSET[0] < inset / size < INSET[1] for inset in (side.start - face.start, face.end - side.end))
            ]
            if any(not bars_drawn or _has_corner_bars(detail, side, upright, size) for side in sides):
                yield dimension, value
                break


def first_ties(detail: Detail) -> Iterator[tuple[Dimension, float, bool]]:
    """Dimensions from a face to the first of a row of ties; the flag says that the member stands upright."""
    for dimension, value, upright, lines in _small(detail, [*detail.dimensions, *_tickless(detail)], FIRST_TIE):
        size = dimension.length
        for face, first in permutations(_ends(dimension, upright)):
            at_face = _lines_at(lines, face, size)
            ties = [tie for tie in _lines_at(lines, first, size) if tie.length < LONGEST_TIE * size]
            if any(_starts_a_row(tie, lines, at_face, first - face) for tie in ties):
                yield dimension, value, upright
                break


def _tickless(detail: Detail) -> Iterator[Dimension]:
    """A PDF keeps no dimensions, and one too short for ticks is only a line across a gap, with its figure beside it."""
    settled = {line for one in detail.dimensions for line in one.label if one.length > NARROWEST_GAP * line.height}
    figures = [text for text in detail.texts if dimension_mm(text.string, plausible=FIRST_TIE)]
    linework = Index(detail.linework)
    for text in (text for text in figures if text not in settled):
        zone = text.box.grown(FIGURE_REACH * text.height)
        level, plumb = (find(linework.touching(zone), text.height / 2) for find in (level_lines, plumb_lines))
        for upright, rails, stops in ((False, level, plumb), (True, plumb, level)):
            for rail in rails:
                ends = sorted({stop.at for stop in stops if _meets(rail, stop, ON_THE_LINE * text.height)})
                for gap in pairwise(ends):
                    start, end = ((rail.at, along) if upright else (along, rail.at) for along in gap)
                    found = Dimension(start, end, (text,))
                    is_short = NARROWEST_GAP < found.length / text.height < FIGURE_REACH
                    nearest = min(figures, key=lambda figure: figure.box.distance(found.box))
                    if is_short and zone.touches(found.box) and nearest is text:
                        yield found


def _meets(rail: Line, stop: Line, slack: float) -> bool:
    return rail.start - slack < stop.at < rail.end + slack and stop.start - slack < rail.at < stop.end + slack


def _small(
    detail: Detail, candidates: list[Dimension], plausible: Range
) -> Iterator[tuple[Dimension, float, bool, list[Line]]]:
    """Each dimension in range, with the lines square to it that pass near enough for it to measure them."""
    dimensions = [(one, dimension_mm(one.string, plausible=plausible)) for one in candidates if one.label]
    for dimension, value in dimensions:
        box, upright = dimension.box, dimension.box.height > dimension.box.width
        if (
            value
            and plausible.least <= value <= plausible.most
            and min(box.width, box.height) < SLOPE * dimension.length
        ):
            across, reach = box.centre[0 if upright else 1], EXTENSION_REACH * dimension.label[0].height
            lines = (level_lines if upright else plumb_lines)(detail.linework, 1.5 * dimension.length)
            yield dimension, value, upright, [line for line in lines if line.start - reach < across < line.end + reach]


def _ends(dimension: Dimension, upright: bool) -> tuple[float, float]:
    return dimension.start[upright], dimension.end[upright]


def _lines_at(lines: list[Line], at: float, size: float) -> list[Line]:
    return [line for line in lines if abs(line.at - at) < ON_THE_LINE * size]


def _has_corner_bars(detail: Detail, side: Line, upright: bool, size: float) -> bool:
    dots = [
        item.box
        for item in detail.items
        if (isinstance(item, Circle) or (isinstance(item, Stroke) and item.filled)) and item.box.width < size
    ]
    corners = [(along, side.at) if upright else (side.at, along) for along in (side.start, side.end)]
    return all(any(Box(*corner, *corner).distance(dot) < CORNER_BAR * size for dot in dots) for corner in corners)


def _starts_a_row(tie: Line, lines: list[Line], at_face: list[Line], onwards: float) -> bool:
    size = abs(onwards)

    def is_alike(line: Line) -> bool:
        return abs(line.start - tie.start) + abs(line.end - tie.end) < 2 * ON_THE_LINE * size

    # The face may be drawn only beside the member, as the underside of a beam that meets a column.
    faces = [line for line in at_face if line.start - 2 * size < tie.end and tie.start < line.end + 2 * size]
    further = {round((line.at - tie.at) / onwards) for line in lines if is_alike(line)}
    in_a_row = sum(0 <= step < LONGEST_TIE for step in further) >= TIES_IN_A_ROW
    return in_a_row and bool(faces) and not any(map(is_alike, at_face))
