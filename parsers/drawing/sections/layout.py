"""How the steel lies in a drawn section: bars on each face, bundles and the legs of its ties."""

import math
from dataclasses import dataclass
from itertools import pairwise

from checker.model.geometry import Box
from checker.model.sheet import Circle, Stroke
from parsers.drawing.canvas import Canvas
from parsers.drawing.grouping import connected
from parsers.drawing.lines import Line, level_lines, plumb_lines
from parsers.drawing.sections.outlines import Outline, inner_strokes

TOUCHING = 1.2  # between centres, over the sum of the radii
LARGEST_BUNDLE = 4  # C.7.6.6.1; more dots in contact are only drawn too large
ROW_DEPTH = 2.6  # in radii: a bar this near the outermost one is on the same face
FULL_LEG = 0.62  # share of the distance between the outermost bars; a hook is shorter
DOUBLE_LINE = 0.05  # share of the section's size: two lines this close are the edges of one leg
HELD = 3.5  # in radii, from a leg to the bar that it holds
SLANTED_LEG = 0.3  # share of the core, both across and up


@dataclass(frozen=True)
class Side:
    """What is met going along one side of the section."""

    bars: int
    legs: int | None  # None when the ties are not plain hoops and crossties
    widest_gap: float | None  # between legs, as a share of the side
    margin: float | None  # from the concrete to the outside of the hoop, at the nearer end; also a share


@dataclass(frozen=True)
class Layout:
    dots: int
    places: int  # touching dots count once
    largest_group: int
    across: Side | None  # neither in a round section
    up: Side | None


def read_layout(canvas: Canvas, outline: Outline) -> Layout:
    groups = connected(outline.dots, _touch)
    if max(map(len, groups)) > LARGEST_BUNDLE:
        groups = [[dot] for dot in outline.dots]
    counts = len(outline.dots), len(groups), max(map(len, groups))
    if outline.round:
        return Layout(*counts, None, None)
    bars = Box.around(dot.centre for dot in outline.dots)
    ties = [stroke for stroke in inner_strokes(canvas, outline) if stroke.role != "hatch" or stroke.filled]
    plain_ties = not _has_diamond(ties, bars)
    sides = []
    for axis, lines in enumerate((plumb_lines(ties, FULL_LEG * bars.height), level_lines(ties, FULL_LEG * bars.width))):
        legs = _legs(lines, outline, axis) if plain_ties and bars.width > outline.dots[0].radius else []
        side = (outline.box.width, outline.box.height)[axis]
        gap = max((later - earlier for earlier, later in pairwise(legs)), default=0) / side
        margins = [min(line.at - outline.box[axis], outline.box[axis + 2] - line.at) / side for line in lines]
        margin = min(margins) if legs else None
        sides.append(Side(_on_face(groups, 1 - axis), len(legs) or None, gap or None, margin))
    return Layout(*counts, *sides)


def _touch(one: Circle, other: Circle) -> bool:
    return math.dist(one.centre, other.centre) <= TOUCHING * (one.radius + other.radius)


def _on_face(groups: list[list[Circle]], axis: int) -> int:
    """Bars on the fuller of the two faces at the ends of this axis."""
    depth = ROW_DEPTH * max(dot.radius for group in groups for dot in group)
    counts = []
    for sign in (1, -1):
        reaches = [max(sign * dot.centre[axis] for dot in group) for group in groups]
        counts.append(sum(reach >= max(reaches) - depth for reach in reaches))
    return max(counts)


def _legs(lines: list[Line], outline: Outline, axis: int) -> list[float]:
    """Where each leg lies; nothing unless a hoop passes outside the bars on both sides."""
    close = DOUBLE_LINE * min(outline.box.width, outline.box.height)
    edges = connected([line.at for line in lines], lambda one, other: abs(one - other) <= close)
    legs = sorted((min(group) + max(group)) / 2 for group in edges)
    rows = [dot.centre[axis] for dot in outline.dots]
    if len(legs) < 2 or legs[0] > min(rows) or legs[-1] < max(rows):
        return []
    # An inner leg is drawn to either side of its bar, so the bar tells where it is. One that holds none is no leg.
    reach = HELD * outline.dots[0].radius + close / 2
    held = [min(rows, key=lambda row: abs(row - leg)) for leg in legs[1:-1]]
    inner = {
        round(row / close): row
        for row, leg in zip(held, legs[1:-1], strict=True)
        if abs(row - leg) <= reach and min(rows) + close < row < max(rows) - close
    }
    return [legs[0], *sorted(inner.values()), legs[-1]]


def _has_diamond(ties: list[Stroke], bars: Box) -> bool:
    """Long slanted legs both ways. A hatch slants only one way, and a hook is short."""
    slants = [
        (x1 - x0) * (y1 - y0) > 0
        for stroke in ties
        for (x0, y0), (x1, y1) in pairwise(stroke.points)
        if abs(x1 - x0) > SLANTED_LEG * bars.width and abs(y1 - y0) > SLANTED_LEG * bars.height
    ]
    return min(slants.count(True), slants.count(False)) >= 2
