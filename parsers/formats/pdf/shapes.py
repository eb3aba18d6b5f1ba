"""Puts back together what plotters take apart: polylines, dashed lines, circles, dots and thick lines."""

import math
from itertools import groupby, pairwise

import numpy as np
import shapely

from checker.model.geometry import Box, Point
from checker.model.sheet import Circle, Stroke
from parsers.formats.pdf.content import area_of
from parsers.formats.pdf.ink import GRAIN, Ink, Pen

THICKEST_LINE = 4.5  # points; a wider band is a filled area, such as a wall
SLENDERNESS = 5  # the least length of a thick line, in widths
WIDEST_DASH_GAP = 15.0  # points
FEWEST_DASHES = 4
FEWEST_CIRCLE_SIDES = 8
ROUNDNESS = 0.04  # how far a vertex may be off the circle, in radii


def shapes_of(inks: list[Ink]) -> tuple[list[Stroke], list[Circle]]:
    shapes: dict[object, Stroke | Circle] = {}
    for pen, group in groupby(inks, lambda ink: ink.pen):
        for shape in _fills(list(group), pen) if pen.filled else _lines(list(group), pen):
            key = shape.box if isinstance(shape, Circle) else min(shape.points, shape.points[::-1])
            shapes.setdefault((key, shape.filled), shape)
    return (
        [shape for shape in shapes.values() if isinstance(shape, Stroke)],
        [shape for shape in shapes.values() if isinstance(shape, Circle)],
    )


def _lines(inks: list[Ink], pen: Pen) -> list[Stroke | Circle]:
    shapes: list[Stroke | Circle] = []
    for points, dashed in _with_dashes_joined(_chained(inks)):
        if len(points) == 1:
            if pen.width > THICKEST_LINE / 4:  # a round pen set down once; thinner ones are the stipple of a hatch
                shapes.append(Circle(points[0], pen.width / 2, layer=pen.layer, filled=True))
        elif circle := _circle(points, pen):
            if pen.width >= 1.5 * circle.radius:  # the pen leaves no hole
                circle = Circle(circle.centre, circle.radius + pen.width / 2, layer=pen.layer, filled=True)
            shapes.append(circle)
        else:
            shapes.append(Stroke(tuple(points), layer=pen.layer, width=pen.width, dashed=dashed or pen.dashed))
    return shapes


def _chained(inks: list[Ink]) -> list[list[Point]]:
    """Pieces drawn one after another, each from where the last one ended, are one polyline."""
    chains: list[list[Point]] = []
    for ink in inks:
        points = [ink.points[0], *(end for start, end in pairwise(ink.points) if end != start)]
        if chains and not ink.closed and _leads_into(chains[-1], points):
            chains[-1] += points[1:]
        else:
            chains.append(points)
    return chains


def _leads_into(chain: list[Point], points: list[Point]) -> bool:
    if len(chain) < 2 or len(points) < 2 or math.dist(chain[-1], points[0]) > GRAIN / 2 or chain[0] == chain[-1]:
        return False
    before = math.atan2(chain[-1][1] - chain[-2][1], chain[-1][0] - chain[-2][0])
    after = math.atan2(points[1][1] - points[0][1], points[1][0] - points[0][0])
    return math.cos(after - before) > -0.99  # a line that doubles back is another line


def _with_dashes_joined(chains: list[list[Point]]) -> list[tuple[list[Point], bool]]:
    result = []
    position = 0
    while position < len(chains):
        count = _dashes_from(chains, position)
        if count >= FEWEST_DASHES:
            result.append(([chains[position][0], chains[position + count - 1][-1]], True))
            position += count
        else:
            result.append((chains[position], False))
            position += 1
    return result


def _dashes_from(chains: list[list[Point]], first: int) -> int:
    """How many pieces, from this one on, follow each other along a straight line with even gaps."""
    start, gap, last = chains[first][0], None, first
    while last + 1 < len(chains) and len(chains[last]) <= 2 and len(chains[last + 1]) <= 2:
        end, (resume, stop) = chains[last][-1], (chains[last + 1][0], chains[last + 1][-1])
        step = math.dist(end, resume)
        gap = gap or step
        if not GRAIN < step < WIDEST_DASH_GAP or abs(step - gap) > 2 * GRAIN + gap / 10:
            break
        if not (_between(start, end, stop) and _between(end, resume, stop)):
            break
        last += 1
    return last - first + 1


def _between(start: Point, point: Point, end: Point) -> bool:
    length = math.dist(start, end)
    off = (point[0] - start[0]) * (end[1] - start[1]) - (point[1] - start[1]) * (end[0] - start[0])
    return abs(off) <= GRAIN * length and max(math.dist(start, point), math.dist(point, end)) <= length


def _circle(points: list[Point], pen: Pen) -> Circle | None:
    if len(points) <= FEWEST_CIRCLE_SIDES or math.dist(points[0], points[-1]) > GRAIN:
        return None
    box = Box.around(points)
    if abs(box.width - box.height) > box.width / 8 + GRAIN:
        return None
    outline = shapely.Polygon(points)
    if not outline.area:
        return None
    centre = outline.centroid.coords[0]
    radii = [math.dist(centre, point) for point in points]
    radius = sum(radii) / len(radii)
    slack = ROUNDNESS * radius + min(GRAIN, radius / 6)
    if max(abs(each - radius) for each in radii) > slack or outline.area < 0.88 * math.pi * radius**2:
        return None
    return Circle(centre, radius, layer=pen.layer, filled=pen.filled)


def _fills(inks: list[Ink], pen: Pen) -> list[Stroke | Circle]:
    return [_fill(area, pen) for patch in patches(inks) for area in areas_of(patch)]


def patches(inks: list[Ink]) -> list[list[Ink]]:
    """Group filled pieces that make one area: triangles that share corners, or an outline and its holes."""
    groups: list[list[Ink]] = []
    vertices: set[Point] = set()
    for ink in inks:
        first = groups[-1][0] if groups else None
        shared = len(vertices.intersection(ink.points))
        meshed = len(ink.points) <= 5 and (
            shared > 1 or (shared == 1 and first is not None and ink.order == first.order)
        )
        nested = first and first.order == ink.order and (first.box.encloses(ink.box) or ink.box.encloses(first.box))
        if not meshed and not nested:
            groups.append([])
            vertices = set()
        groups[-1].append(ink)
        vertices.update(ink.points)
    return groups


def areas_of(patch: list[Ink]) -> list[shapely.Polygon]:
    if len(patch) <= 3 and len({ink.order for ink in patch}) == 1:
        whole = area_of([ink.points for ink in patch])
    else:
        whole = shapely.union_all([area_of([ink.points]) for ink in patch])
    return [part for part in shapely.get_parts(whole) if part.geom_type == "Polygon" and part.area]


def _fill(area: shapely.Polygon, pen: Pen) -> Stroke | Circle:
    outline = list(area.exterior.coords)
    if circle := _circle(outline, pen):
        circle.filled = area.area > math.pi * circle.radius**2 / 2
        return circle
    width = 2 * area.area / area.length
    if width <= THICKEST_LINE and area.length > 2 * (SLENDERNESS + 1) * width and (axis := _axis(area, width)):
        length = sum(math.dist(start, end) for start, end in pairwise(axis))
        if length > area.length / 3:
            return Stroke(tuple(axis), layer=pen.layer, width=area.area / length)
    return Stroke(tuple(outline), layer=pen.layer, filled=True)


def _axis(band: shapely.Polygon, width: float) -> list[Point] | None:
    """The middle line of a band of even width; None for any other shape, such as an arrowhead."""
    if band.interiors:
        middle = shapely.Polygon(band.exterior).buffer(-width / 2, join_style="mitre")
        is_ring = len(band.interiors) == 1 and middle.geom_type == "Polygon" and not middle.is_empty
        return list(middle.exterior.coords) if is_ring else None
    ring = np.array(band.simplify(width / 20).exterior.coords[:-1])
    if len(ring) < 4:
        return None
    edges = np.hypot(*(np.roll(ring, -1, axis=0) - ring).T)
    # An end of the band is an edge as long as the band is wide, with a convex corner at either side.
    before, after = ring - np.roll(ring, 1, axis=0), np.roll(ring, -2, axis=0) - np.roll(ring, -1, axis=0)
    reverses = (before * after).sum(axis=1) < -0.9 * np.roll(edges, 1) * np.roll(edges, -1)
    ends = np.flatnonzero(reverses & (edges > 0.7 * width) & (edges < 1.6 * width))
    if len(ends) != 2:
        return None
    side = ring[ends[0] + 1 : ends[1] + 1]
    other = np.concatenate([ring[ends[1] + 1 :], ring[: ends[0] + 1]])[::-1]
    if len(side) != len(other):
        line = shapely.LineString(other)
        other = shapely.get_coordinates(line.interpolate(line.project(shapely.points(side))))
    if np.hypot(*(side - other).T).max() > 3 * width:
        return None
    return [(x, y) for x, y in ((side + other) / 2).tolist()]
