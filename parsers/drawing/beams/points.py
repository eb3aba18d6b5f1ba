"""Supports that are drawn with no width: triangles under the beam, or axes that the ties bear out."""

from collections.abc import Sequence
from itertools import pairwise

from checker.model.geometry import Point
from checker.model.sheet import Stroke
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.supports import ON_AXIS, Support
from parsers.drawing.canvas import Index
from parsers.drawing.ruler import Ruler

PAST_THE_CENTRE = 500  # mm; steel that ends this close to a support's centre may end within it
# In text heights.
BELOW_THE_BARS = 8.0
TRIANGLE_HEIGHT = (0.7, 6.0)
SAME_POINT = 0.15
TRIANGLE_SPREAD = (0.35, 1.2)  # half its base over its height; an arrowhead is sharper


def find_point_supports(elevation: Elevation, ruler: Ruler, strokes: Index[Stroke]) -> list[Support]:
    """Left to right. None, unless there are two or more."""
    supports = _triangles(elevation, strokes)
    if len(supports) < 2:
        supports = _axes(elevation, ruler)
    return supports if len(supports) > 1 else []


def _triangles(elevation: Elevation, strokes: Index[Stroke]) -> list[Support]:
    steel, height = elevation.steel, elevation.height
    slack = SAME_POINT * height
    room = steel._replace(top=steel.bottom, bottom=steel.bottom - BELOW_THE_BARS * height).grown(height, 0)
    sides: dict[bool, list[Point]] = {True: [], False: []}  # the upper ends of those that fall left, and right
    for stroke in (stroke for stroke in strokes.touching(room) if stroke.role in ("plain", "hatch")):
        for edge in pairwise(stroke.points):
            foot, apex = sorted(edge, key=lambda point: point[1])
            rise, spread = apex[1] - foot[1], abs(apex[0] - foot[0])
            is_tall = TRIANGLE_HEIGHT[0] <= rise / height <= TRIANGLE_HEIGHT[1]
            if is_tall and TRIANGLE_SPREAD[0] <= spread / rise <= TRIANGLE_SPREAD[1] and room.contains(apex):
                sides[foot[0] < apex[0]].append(apex)
    apexes = [(x, y) for x, y in sides[True] if any(abs(x - u) + abs(y - v) <= slack for u, v in sides[False])]
    top = max((y for _, y in apexes), default=0)
    supports: list[Support] = []
    for x in sorted(x for x, y in apexes if top - y <= slack):
        if not supports or x - supports[-1].left > height:
            over = (axis for axis in elevation.axes if abs(axis.box.centre[0] - x) <= ON_AXIS * axis.height)
            supports.append(Support(x, x, next(over, None), is_certain=True))
    return supports


def _axes(elevation: Elevation, ruler: Ruler) -> list[Support]:
    """An axis may cross a span, so each must end the beam or have close ties on both sides; else none counts."""
    steel, reach = elevation.steel, PAST_THE_CENTRE / ruler.scale
    ties = sorted(
        (x, min(spacings))
        for tag, x in elevation.ties.items()
        if (spacings := [callout.spacing for callout in tag.callouts if callout.spacing])
    )
    supports = []
    for axis in elevation.axes:
        lines = [line for line in elevation.uprights if abs(line.x - axis.box.centre[0]) <= ON_AXIS * axis.height]
        x = lines[0].x if lines else axis.box.centre[0]
        if min(abs(x - steel.left), abs(x - steel.right)) > reach and not _is_confined(x, ties):
            return []
        supports.append(Support(x, x, axis, lines=lines))
    return supports


def _is_confined(x: float, ties: Sequence[tuple[float, float]]) -> bool:
    widest = max((spacing for _, spacing in ties), default=0)
    return any(left < x < right and max(before, after) < widest for (left, before), (right, after) in pairwise(ties))
