"""The vertical lines of a sheet, and the axes that some of them stand for."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby, pairwise

from checker.model.geometry import Box
from checker.model.sheet import Stroke, Text
from parsers.drawing.callouts import parse_callouts
from parsers.drawing.canvas import Canvas, Index
from parsers.drawing.runs import SAME_POINT, is_level

# In text heights.
SHORTEST_UPRIGHT = 0.8
DASH_GAP = 0.8
LONGEST_DASH = 5.0
BUBBLE_RADIUS = 3.5
AXIS_NAME = re.compile(r"(?:EJE )?([A-Z]{1,2}\d?|\d{1,2}[A-Za-z]?)(?:\.\d)?['´’′\"]*")


@dataclass(eq=False, slots=True)
class Upright:
    box: Box
    stroke: Stroke

    @property
    def x(self) -> float:
        return self.box.left


def find_uprights(strokes: Iterable[Stroke], height: float) -> list[Upright]:
    """A dashed line counts once, even if the file holds each dash."""
    pieces = [
        Upright(Box(a[0], min(a[1], b[1]), a[0], max(a[1], b[1])), stroke)
        for stroke in strokes
        if stroke.role in ("plain", "hatch")
        for a, b in pairwise(stroke.points)
        if is_level(a[::-1], b[::-1])
    ]

    def column(piece: Upright) -> tuple[int, str]:
        return round(piece.x / (SAME_POINT * height)), piece.stroke.layer

    joined: list[Upright] = []
    for _, stack in groupby(sorted(pieces, key=lambda piece: (column(piece), piece.box.bottom)), column):
        dashes: Upright | None = None
        for piece in stack:
            is_dash = len(piece.stroke.points) == 2 and piece.box.height <= LONGEST_DASH * height
            if is_dash and dashes and 0 < piece.box.bottom - dashes.box.top <= DASH_GAP * height:
                dashes.box = dashes.box._replace(top=piece.box.top)
            else:
                joined.append(piece)
                dashes = piece if is_dash else dashes
    return [upright for upright in joined if upright.box.height >= SHORTEST_UPRIGHT * height]


def find_axes(canvas: Canvas, uprights: Index[Upright]) -> list[Text]:
    """The names of axes: a letter or a number in a bubble, or at the end of a dashed line."""
    figures = {line for dimension in canvas.dimensions.all for line in dimension.label}
    names = [text for text in canvas.texts.all if text not in figures and AXIS_NAME.fullmatch(text.string.strip())]
    names = [text for text in names if lines_of(text, uprights) or not _marks_a_bar(text, canvas)]
    return [text for text in names if _in_bubble(text, canvas) or _ends_dashed_line(text, uprights)]


def lines_of(axis: Text, uprights: Index[Upright]) -> list[Upright]:
    x, y = axis.box.centre
    return uprights.touching(Box(x, y, x, y).grown(0.4 * axis.height, BUBBLE_RADIUS * axis.height))


def _marks_a_bar(text: Text, canvas: Canvas) -> bool:
    """A bar's number is ringed as an axis is, but stands just before or after its callout."""
    beside = canvas.texts.touching(text.box.grown(2 * BUBBLE_RADIUS * text.height, 0))
    return any(callout.role == "bar" for other in beside for callout in parse_callouts(other.string))


def _in_bubble(text: Text, canvas: Canvas) -> bool:
    room = Box(*text.box.centre, *text.box.centre).grown(BUBBLE_RADIUS * text.height)
    shapes = [circle.box for circle in canvas.circles.touching(text.box)]
    shapes += [stroke.box for stroke in canvas.strokes.touching(text.box) if len(stroke.points) > 5]
    return any(room.encloses(box) and box.encloses(text.box.grown(-0.1 * text.height)) for box in shapes)


def _ends_dashed_line(text: Text, uprights: Index[Upright]) -> bool:
    return any(line.stroke.dashed and not line.box.touches(text.box) for line in lines_of(text, uprights))
