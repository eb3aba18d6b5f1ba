"""The supports of a despiece: pairs of vertical lines, told from axes, ties and extension lines."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations

from checker.model.geometry import Box
from checker.model.members import Bearing
from checker.model.sheet import Text
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.uprights import Upright
from parsers.drawing.labels import suggested_kind
from parsers.drawing.ruler import SAME_PLACE, Ruler

# In mm.
NARROWEST = 95
WIDEST = 1500
WIDEST_DIMENSIONED = 3000
PAST_THE_BARS = 25  # a drawn tie goes no further
SHORT_OF_SUPPORT = 100
SHORTEST_STUB = 250
DEEPEST_BEAM = 1200
# In text heights.
ON_AXIS = 0.4
SAME_LEVEL = 0.3
TIE_HEIGHT = 0.7  # share of the depth between the outer bars

BEARINGS: dict[str | None, Bearing] = {
    "column": "column",
    "beam": "beam",
    "footing": "foundation",
    "pile": "foundation",
    "pile_cap": "foundation",
}


@dataclass(eq=False)
class Support:
    left: float
    right: float
    axis: Text | None = None
    bearing: Bearing = "unknown"
    lines: list[Upright] = field(default_factory=list)
    is_certain: bool = False  # drawn with a symbol that only a support has

    @property
    def has_faces(self) -> bool:
        return self.left < self.right


@dataclass(eq=False)
class _Face:
    x: float
    lines: list[Upright]
    axis: Text | None


def find_supports(elevation: Elevation, ruler: Ruler) -> list[Support]:
    """By the lines that reach the bars; failing those, by all the lines, or by the dimensions alone."""
    every_line = list(dict.fromkeys((*elevation.uprights, *elevation.further)))
    found = [_from_lines(lines, elevation, ruler) for lines in (elevation.uprights, every_line)]
    supports = max(*found, _from_dimensions(elevation, ruler), key=_merit)
    for support in supports:
        support.bearing = _bearing(support, elevation, ruler)
    return sorted(supports, key=lambda support: support.left)


def _merit(supports: Sequence[Support]) -> tuple[int, int]:
    around_axes = sum(bool(one.axis and one.left < one.axis.box.centre[0] < one.right) for one in supports)
    return around_axes, min(len(supports), 2)


def _faces(lines: Sequence[Upright], elevation: Elevation, ruler: Ruler) -> list[_Face]:
    bars = elevation.steel.grown(0, PAST_THE_BARS / ruler.scale)
    faces: list[_Face] = []
    for line in sorted(lines, key=lambda line: line.x):
        is_tie = (
            bars.bottom <= line.box.bottom and line.box.top <= bars.top and line.box.height > TIE_HEIGHT * bars.height
        )
        if is_tie:
            continue
        if faces and (line.x - faces[-1].x) * ruler.scale < 10:
            faces[-1].lines.append(line)
        else:
            faces.append(_Face(line.x, [line], None))
    for axis in elevation.axes:
        near = [face for face in faces if abs(face.x - axis.box.centre[0]) <= ON_AXIS * axis.height]
        if near:
            face = min(near, key=lambda face: abs(face.x - axis.box.centre[0]))
            if not face.axis:  # the longest line is the axis itself, and any other may be a face
                face.axis, face.lines = axis, sorted(face.lines, key=lambda line: line.box.height)[:-1]
    return faces


def _from_lines(lines: Sequence[Upright], elevation: Elevation, ruler: Ruler) -> list[Support]:
    faces = _faces(lines, elevation, ruler)
    axes = {axis: axis.box.centre[0] for axis in elevation.axes} | {face.axis: face.x for face in faces if face.axis}
    ranked = []
    for left, right in combinations(faces, 2):
        width = (right.x - left.x) * ruler.scale
        if not NARROWEST <= width <= WIDEST_DIMENSIONED or not _reaches_steel(left.x, right.x, elevation, ruler):
            continue
        dimensioned = _in_chain(left.x, right.x, ruler)
        inner = [axis for axis, x in axes.items() if left.x < x < right.x]
        if (width > WIDEST and not dimensioned) or (left.axis and right.axis):
            continue
        if not inner and any(left.x < x < right.x for x in elevation.ties.values()):
            continue
        alike = _alike(left.lines, right.lines, elevation)
        support = Support(left.x, right.x, next(iter(inner), left.axis or right.axis), lines=left.lines + right.lines)
        score = (3 if inner else 0.5 if support.axis else 0) + 2 * dimensioned + alike
        score += 0.4 * _are_twins(left.lines, right.lines, elevation)
        if alike or (dimensioned and inner):
            ranked.append((-score, width, support))
    supports: list[Support] = []
    for _, _, support in sorted(ranked, key=lambda entry: entry[:2]):
        clear = all(max(support.left - s.right, s.left - support.right) * ruler.scale > NARROWEST for s in supports)
        if clear and (support.axis or _is_credible(support, supports, elevation, ruler)):
            supports.append(support)
    return supports


def _is_credible(support: Support, known: Sequence[Support], elevation: Elevation, ruler: Ruler) -> bool:
    """With no axis, a support ends the beam or is drawn like the others; the lines of a lap's dimension do neither."""
    steel, slack = elevation.steel, SHORT_OF_SUPPORT / ruler.scale
    if any(support.left - slack <= end <= support.right + slack for end in (steel.left, steel.right)):
        return True
    ends = [x for run in elevation.runs.values() for x in (run.left, run.right)]
    across = all(
        any(
            abs(line.x - x) < slack / 5 and line.box.bottom < steel.bottom < steel.top < line.box.top
            for line in support.lines
        )
        for x in (support.left, support.right)
    )
    if not across and any(abs(end - x) < slack / 10 for end in ends for x in (support.left, support.right)):
        return False
    if known:
        return any(_alike(support.lines, other.lines, elevation) for other in known)
    return across or _in_chain(support.left, support.right, ruler) or not elevation.axes


def _from_dimensions(elevation: Elevation, ruler: Ruler) -> list[Support]:
    """A short link of the chain that holds an axis."""
    supports = []
    for axis in elevation.axes:
        x, slack = axis.box.centre[0], ON_AXIS * axis.height
        links = [
            dimension.box
            for dimension, figure in ruler.figures.items()
            if NARROWEST <= figure <= WIDEST and dimension.box.left + slack < x < dimension.box.right - slack
        ]
        supports += [Support(box.left, box.right, axis) for box in links if _in_chain(box.left, box.right, ruler)][:1]
    return supports


def _reaches_steel(left: float, right: float, elevation: Elevation, ruler: Ruler) -> bool:
    slack = PAST_THE_BARS / ruler.scale
    return left < elevation.steel.right - slack and right > elevation.steel.left + slack


def _in_chain(left: float, right: float, ruler: Ruler) -> bool:
    slack = 2 * SAME_PLACE * ruler.height
    return any(
        other is not dimension and other.box.distance(dimension.box) <= slack
        for dimension in ruler.between(left, right)
        for other in ruler.figures
    )


def _alike(one: Sequence[Upright], other: Sequence[Upright], elevation: Elevation) -> bool:
    """Whether two sets of lines stop at the same level, above the bars, below them, or at both ends."""
    steel, slack = elevation.steel, SAME_LEVEL * elevation.height
    return _are_twins(one, other, elevation) or any(
        (abs(a.box.top - b.box.top) <= slack and a.box.top > steel.top)
        or (abs(a.box.bottom - b.box.bottom) <= slack and a.box.bottom < steel.bottom)
        for a in one
        for b in other
    )


def _are_twins(one: Sequence[Upright], other: Sequence[Upright], elevation: Elevation) -> bool:
    slack = SAME_LEVEL * elevation.height
    return any(abs(a.box.top - b.box.top) + abs(a.box.bottom - b.box.bottom) <= slack for a in one for b in other)


def _bearing(support: Support, elevation: Elevation, ruler: Ruler) -> Bearing:
    """By the support's own label, or a column if it goes on above and below a beam that is drawn to scale."""
    near = (text for text in elevation.texts if support.left <= text.box.centre[0] <= support.right)
    kinds = {BEARINGS.get(suggested_kind(text.string)) for text in near if text not in elevation.axes} - {None}
    if len(kinds) == 1:
        return kinds.pop() or "unknown"
    steel = elevation.steel
    solid = [line.box for line in support.lines if line.x in (support.left, support.right) and not line.stroke.dashed]
    if not solid or steel.height * ruler.scale > DEEPEST_BEAM or not ruler.to_scale:
        return "unknown"
    reach = Box.union(solid)
    broken = any(box.bottom > steel.top for box in solid) and any(box.top < steel.bottom for box in solid)
    goes_on = min(reach.top - steel.top, steel.bottom - reach.bottom) * ruler.scale >= SHORTEST_STUB
    return "column" if broken and goes_on else "unknown"
