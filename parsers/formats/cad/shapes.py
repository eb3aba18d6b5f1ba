"""Curves, fills and placements, from the numbers that DXF and DWG store. Angles are in radians."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ezdxf.math import BSpline, fit_points_to_cad_cv

from checker.model.geometry import Box, Point
from parsers.formats.cad.affine import IDENTITY, LARGEST, Affine, corners
from parsers.formats.cad.parts import Grid, Insert, Line, Part, Round, Viewport

Vertex = tuple[float, float, float]  # x, y, and the bulge of the segment that starts there

VIEWPORT_CLIPPED, VIEWPORT_OFF = 0x10000, 0x20000
SPLINE_FRAME_VERTEX = 16  # a flag: the vertex shapes a smoothed polyline, and is not on it
ARC_STEP = math.radians(15)
SPLINE_STEPS_PER_POINT = 4
JOINT_SLACK = 0.01  # of an edge's chord
ROUNDNESS = 0.03  # how far, in radii, a loop may stray from a circle
FEWEST_CORNERS_OF_A_CIRCLE = 12


def arc(centre: Point, radius: float, start: float, end: float) -> tuple[Point, ...]:
    """Anticlockwise from start to end."""
    return ellipse(centre, (radius, 0), 1, start, end)


def ellipse(centre: Point, major: Point, ratio: float, start: float, end: float) -> tuple[Point, ...]:
    """A negative ratio runs clockwise."""
    axes = Affine(major[0], major[1], -major[1] * ratio, major[0] * ratio, *centre)
    sweep = (end - start) % math.tau
    if sweep < 1e-9 or math.tau - sweep < 1e-9:
        return closed(axes.points(_unit_arc(start, math.tau)[:-1]))
    return axes.points(_unit_arc(start, sweep))


def _unit_arc(start: float, sweep: float) -> list[Point]:
    steps = max(2, math.ceil(abs(sweep) / ARC_STEP - 1e-6))
    angles = [start + sweep * step / steps for step in range(steps + 1)]
    return [(math.cos(angle), math.sin(angle)) for angle in angles]


def spline(
    degree: int, controls: Sequence[Point], knots: Sequence[float], weights: Sequence[float], fit: Sequence[Point]
) -> tuple[Point, ...]:
    if len(controls) > degree:
        curve = BSpline(controls, degree + 1, knots or None, weights or None)
    elif len(set(fit)) > 2:
        curve = fit_points_to_cad_cv(fit)
    else:
        return tuple(fit or controls)
    return tuple((point.x, point.y) for point in curve.approximate(SPLINE_STEPS_PER_POINT * curve.count))


def closed(points: Sequence[Point]) -> tuple[Point, ...]:
    return (*points, points[0]) if points and points[0] != points[-1] else tuple(points)


def flattened(vertices: Sequence[Vertex], is_closed: bool) -> tuple[Point, ...]:
    points = [vertex[:2] for vertex in vertices[:1]]
    for (x, y, bulge), (to_x, to_y, _) in pairwise([*vertices, *vertices[:1]] if is_closed else vertices):
        if (x, y) == (to_x, to_y):
            continue
        if abs(bulge) > 1e-6:
            offset = (1 / bulge - bulge) / 4
            centre = (x + to_x) / 2 - (to_y - y) * offset, (y + to_y) / 2 + (to_x - x) * offset
            radial = Affine(x - centre[0], y - centre[1], centre[1] - y, x - centre[0], *centre)
            points += radial.points(_unit_arc(0, 4 * math.atan(bulge))[1:-1])
        points.append((to_x, to_y))
    return tuple(points)


def line(points: Iterable[Point], plane: Affine = IDENTITY, filled: bool = False, width: float = 0.0) -> list[Part]:
    placed = tuple(points) if plane is IDENTITY else plane.points(points)
    return [Line(placed, filled, width)] if len(placed) > 1 else []


def polyline(vertices: Sequence[Vertex], is_closed: bool, width: float, plane: Affine) -> list[Part]:
    points = flattened(vertices, is_closed)
    if any(vertex[2] for vertex in vertices) and (ring := _circle_through(points)):
        centre, radius = ring
        # A donut whose hole is smaller than half of it reads as a dot.
        is_dot = radius - width / 2 < (radius + width / 2) / 2
        return [Round(plane.point(centre), radius + width / 2 if is_dot else radius, is_dot)]
    return line(points, plane, width=width)


def multiline(corners: Sequence[tuple[Point, Point, Sequence[float]]], is_closed: bool) -> list[Part]:
    """Each corner has a position, a mitre, and how far along that each of the parallel lines passes."""
    across = [[(x + u * offset, y + v * offset) for offset in offsets] for (x, y), (u, v), offsets in corners]
    return [part for points in zip(*across, strict=True) for part in line(closed(points) if is_closed else points)]


def solid(points: Sequence[Point], plane: Affine) -> list[Part]:
    """A SOLID stores its corners in zigzag order."""
    return line(closed(list(dict.fromkeys([*points[:2], *points[:1:-1]]))), plane, filled=True)


def hatch(loops: Iterable[Sequence[Point]], is_solid: bool, plane: Affine) -> list[Part]:
    """The outlines of a hatch. Its pattern is left out."""
    parts: list[Part] = []
    for loop in map(closed, loops):
        if is_solid and (ring := _circle_through(loop)):
            parts.append(Round(plane.point(ring[0]), ring[1], filled=True))
        else:
            parts += line(loop, plane, filled=is_solid)
    return parts


def chained(edges: Iterable[Sequence[Point]]) -> list[Point]:
    """Join the edges of a hatch's loop, each of which may run either way."""
    points: list[Point] = []
    for position, edge in enumerate(filter(None, edges)):
        if position == 1 and _gap(points[0], edge) < _gap(points[-1], edge):
            points.reverse()
        if points and math.dist(points[-1], edge[-1]) < math.dist(points[-1], edge[0]):
            edge = edge[::-1]
        joined = bool(points) and math.dist(points[-1], edge[0]) <= JOINT_SLACK * math.dist(edge[0], edge[-1])
        points += edge[joined:]
    return points


def _gap(point: Point, edge: Sequence[Point]) -> float:
    return round(min(math.dist(point, edge[0]), math.dist(point, edge[-1])), 9)


def _circle_through(points: Sequence[Point]) -> tuple[Point, float] | None:
    if len(points) <= FEWEST_CORNERS_OF_A_CIRCLE:
        return None
    centre = Box.around(points).centre
    radii = [math.dist(centre, point) for point in points]
    radius = sum(radii) / len(radii)
    longest = max(math.dist(start, end) for start, end in pairwise(closed(points)))
    return (centre, radius) if max(radii) - min(radii) < ROUNDNESS * radius and longest < radius * 0.6 else None


def outline(points: Sequence[Point]) -> tuple[Point, ...]:
    """A clipping boundary, which is stored as two corners when it is a rectangle."""
    return corners(Box.around(points)) if len(points) == 2 else tuple(points)


def insert(
    block: str, axes: Affine, scale: Point, kept: Sequence[Point], grid: tuple[int, int], spacing: Point
) -> Insert:
    """`axes` places the block at full size: the spacing of an array turns with it, but is not scaled."""
    steps = (axes.a * spacing[0], axes.b * spacing[0]), (axes.c * spacing[1], axes.d * spacing[1])
    columns, rows = (max(count, 1) if step else 1 for count, step in zip(grid, spacing, strict=True))
    return Insert(block, Affine.placing(scale=scale).then(axes), outline(kept), Grid(columns, rows, *steps))


def dimension_ends(first: Point, second: Point, on_line: Point, angle: float | None) -> tuple[Point, ...]:
    """Where the two measured points meet the dimension line. With no angle the line is parallel to them."""
    if angle is None:
        angle = math.atan2(second[1] - first[1], second[0] - first[0])
    axis = Affine.placing(on_line, angle)
    return axis.points(((x - axis.e) * axis.a + (y - axis.f) * axis.b, 0) for x, y in (first, second))


def viewport(
    *,
    flags: int,
    centre: Point,
    size: Point,
    direction: Sequence[float],
    target: Point,
    view_centre: Point,
    view_height: float,
    twist: float,
    boundary: Sequence[Part],
    frozen: Iterable[str],
) -> Viewport | None:
    """None unless it is on and looks straight down. Its centre is measured from its target, along the twisted axes."""
    is_plan = math.hypot(direction[0], direction[1]) < 1e-6 * direction[2]
    is_sound = all(1 / LARGEST < length < LARGEST for length in (*size, view_height)) and all(
        abs(number) < LARGEST for number in (*centre, *target, *view_centre, twist)
    )
    if flags & VIEWPORT_OFF or not is_plan or not is_sound:
        return None
    scale = size[1] / view_height
    projection = (
        Affine(e=-target[0], f=-target[1])
        .then(Affine.placing((-view_centre[0], -view_centre[1]), twist))
        .then(Affine.placing(centre, scale=(scale, scale)))
    )
    match boundary if flags & VIEWPORT_CLIPPED else ():
        case [Line(points=points)] if len(points) > 2:
            edge = points
        case [Round(centre=middle, radius=radius)]:
            edge = arc(middle, radius, 0, math.tau)
        case _:
            edge = corners(Box(*centre, *centre).grown(size[0] / 2, size[1] / 2))
    return Viewport(edge, projection, frozenset(name.upper() for name in frozen))
