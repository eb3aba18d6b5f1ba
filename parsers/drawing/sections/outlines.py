"""Finds what looks like a cross-section: a rectangle or circle, a hoop inside it, and bar dots set evenly within."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import median

import numpy as np
import shapely

from checker.model.geometry import Box
from checker.model.sheet import Circle, Stroke
from parsers.drawing.canvas import Canvas, Index
from parsers.drawing.lines import Line, level_lines, plumb_lines

# In text heights.
LARGEST_DOT = 2.0  # radius
SHORTEST_SIDE = 1.5
CORNER_GAP = 0.15
# As shares of the section's side.
WIDEST_MARGIN = 0.38  # from the outline to the centre of the outermost bars
SMALLEST_BAR = 0.005  # radius
LARGEST_BAR = 0.12
SHORTEST_LEG = 0.4

UNEVEN_MARGINS = 2.5  # the widest over the narrowest
FEWEST_ROUND_POINTS = 8


@dataclass(frozen=True, eq=False)
class Outline:
    box: Box
    edge: Stroke | Circle  # what is cited as evidence
    dots: tuple[Circle, ...]

    @property
    def round(self) -> bool:
        return isinstance(self.edge, Circle)

    @property
    def size(self) -> float:
        return max(self.box.width, self.box.height)


def find_outlines(canvas: Canvas) -> list[Outline]:
    if not canvas.sheet.texts:
        return []
    height = median(text.height for text in canvas.sheet.texts)
    circles = [*canvas.sheet.circles, *filter(None, map(_as_circle, canvas.sheet.strokes))]
    dots = Index([circle for circle in circles if 0 < circle.radius <= LARGEST_DOT * height])
    if not dots.all:
        return []
    edges: list[tuple[Box, Stroke | Circle]] = [*_rectangles(canvas, height)]
    edges += [(circle.box, circle) for circle in circles if circle.radius >= SHORTEST_SIDE * height]
    rings = Index(circles)
    found: list[Outline] = []
    for box, edge in sorted(edges, key=lambda candidate: candidate[0].width * candidate[0].height):
        outline = Outline(box, edge, _distinct(dots.inside(box), box))
        if not (_is_round_section(outline, rings) if outline.round else _is_rectangular_section(outline, canvas)):
            continue
        # A hoop with sharp corners passes for an outline until the concrete around it turns up; a frame holds text.
        inner = [other for other in found if box.grown(CORNER_GAP * height).encloses(other.box)]
        if len(inner) <= 1 and not any(_text_between(canvas, other.box, box) for other in inner):
            found = [other for other in found if other not in inner] + [outline]
    return found


def inner_strokes(canvas: Canvas, outline: Outline) -> list[Stroke]:
    """The ties: what is drawn wholly inside the concrete."""
    inside = outline.box.grown(-0.01 * outline.size)
    return [stroke for stroke in canvas.strokes.inside(inside) if stroke.role not in ("dimension", "leader")]


def _as_circle(stroke: Stroke) -> Circle | None:
    box = stroke.box
    if len(stroke.points) <= FEWEST_ROUND_POINTS or stroke.points[0] != stroke.points[-1] or not box.width:
        return None
    radius = (box.width + box.height) / 4
    if any(abs(math.dist(point, box.centre) - radius) > 0.06 * radius for point in stroke.points):
        return None
    return Circle(box.centre, radius, stroke.handle, filled=stroke.filled)


def _distinct(circles: list[Circle], box: Box) -> tuple[Circle, ...]:
    """One circle for each bar, though its symbol be a ring, a fill and a centre mark."""
    side = min(box.width, box.height)
    kept: list[Circle] = []
    for circle in sorted(circles, key=lambda circle: -circle.radius):
        if SMALLEST_BAR <= circle.radius / side <= LARGEST_BAR and all(
            math.dist(circle.centre, dot.centre) > 0.7 * dot.radius for dot in kept
        ):
            kept.append(circle)
    # The specks of a concrete hatch are far smaller than any bar.
    return tuple(dot for dot in kept if dot.radius >= 0.3 * kept[0].radius)


def _rectangles(canvas: Canvas, height: float) -> Iterator[tuple[Box, Stroke]]:
    """From a base with a side rising at each end. The top may be that of a slab, above where the sides stop."""
    strokes = [stroke for stroke in canvas.sheet.strokes if stroke.role not in ("dimension", "leader")]
    bases, sides = (find(strokes, SHORTEST_SIDE * height) for find in (level_lines, plumb_lines))
    if not bases or not sides:
        return
    gap = CORNER_GAP * height
    feet = shapely.STRtree(shapely.points([(side.at, side.start) for side in sides]))
    rising: list[dict[int, list[Line]]] = [{}, {}]
    for end, at_end in enumerate(rising):
        corners = shapely.points([((base.start, base.end)[end], base.at) for base in bases])
        for base_index, side_index in feet.query(corners, "dwithin", gap).T:
            at_end.setdefault(base_index, []).append(sides[side_index])
    at, start, stop = np.array([(base.at, base.start, base.end) for base in bases]).T
    for index in sorted(rising[0].keys() & rising[1].keys()):
        base = bases[index]
        reach = max(side.end for at_end in rising for side in at_end[index])
        spans = (start <= base.start + gap) & (stop >= base.end - gap)
        tops = at[spans & (at >= reach - gap) & (at <= 2 * reach - base.at)]
        if tops.size:
            yield Box(base.start, base.at, base.end, float(tops.min())), base.stroke


def _is_rectangular_section(outline: Outline, canvas: Canvas) -> bool:
    if len(outline.dots) < 2:
        return False
    box, bars = outline.box, Box.around(dot.centre for dot in outline.dots)
    across, up = (bars.left - box.left, box.right - bars.right), (bars.bottom - box.bottom, box.top - bars.top)
    single_file = bars.width < outline.dots[0].radius and len(outline.dots) <= 3  # a joist
    margins = up if single_file else across + up
    if max(up) > WIDEST_MARGIN * box.height or max(margins) > UNEVEN_MARGINS * min(margins):
        return False
    if not single_file and max(across) > WIDEST_MARGIN * box.width:
        return False
    legs = [line.at for line in plumb_lines(inner_strokes(canvas, outline), SHORTEST_LEG * bars.height)]
    return bool(legs) and (single_file or (min(legs) < bars.left and max(legs) > bars.right))


def _is_round_section(outline: Outline, rings: Index[Circle]) -> bool:
    radius, centre = outline.box.width / 2, outline.box.centre
    distances = [math.dist(dot.centre, centre) / radius for dot in outline.dots]
    if len(distances) < 4 or min(distances) < 1 - 1.5 * WIDEST_MARGIN or max(distances) > 1:
        return False
    return any(
        min(distances) < ring.radius / radius < 0.98 and math.dist(ring.centre, centre) < 0.05 * radius
        for ring in rings.touching(outline.box)
    )


def _text_between(canvas: Canvas, inner: Box, outer: Box) -> bool:
    return any(not inner.touches(text.box) for text in canvas.texts.inside(outer))
