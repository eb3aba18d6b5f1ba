"""The part of the paper that a viewport or a clipped block may draw on."""

import math
from collections.abc import Sequence
from typing import Any

import shapely

from checker.model.geometry import Box, Point
from checker.model.sheet import Stroke
from parsers.formats.cad.affine import LARGEST

EDGE_SLACK = 1e-9  # of the clip's size, so that what is drawn on its very edge is kept


class Clip:
    def __init__(self, area: Any) -> None:
        self._is_rectangle = area.area > 0 and math.isclose(area.area, area.envelope.area, rel_tol=1e-9)
        self._area = area.buffer(EDGE_SLACK * area.length, join_style="mitre")
        self.box = Box(0, 0, 0, 0) if self._area.is_empty else Box(*self._area.bounds)
        shapely.prepare(self._area)

    @classmethod
    def within(cls, outline: Sequence[Point], outer: "Clip | None" = None) -> "Clip":
        is_sound = all(abs(x) + abs(y) < LARGEST for x, y in outline)
        area = shapely.make_valid(shapely.Polygon(outline if is_sound else None)).buffer(0)
        return cls(area if outer is None else area.intersection(outer._area))

    def contains(self, point: Point) -> bool:
        return self.box.contains(point) and (self._is_rectangle or bool(shapely.contains_xy(self._area, *point)))

    def encloses(self, box: Box) -> bool:
        return self.box.encloses(box) and (self._is_rectangle or self._area.covers(shapely.box(*box)))

    def pieces(self, stroke: Stroke) -> list[tuple[Point, ...]]:
        """What shows of a stroke, each piece running the way it did."""
        if not self.box.touches(stroke.box):
            return []
        if stroke.filled and len(stroke.points) > 3:
            kept = shapely.make_valid(shapely.Polygon(stroke.points)).intersection(self._area)
            return [tuple(part.exterior.coords) for part in shapely.get_parts(kept) if part.area]
        whole = shapely.LineString(stroke.points)
        if self._area.covers(whole):
            return [stroke.points]
        # Segment by segment, since an overlay would also cut a bar wherever it crosses itself.
        segments = shapely.linestrings(list(zip(stroke.points, stroke.points[1:], strict=False)))
        pieces: list[list[Point]] = []
        for part in shapely.get_parts(shapely.intersection(segments, self._area)):
            if part.length:
                start, end = part.coords[0], part.coords[-1]
                if pieces and pieces[-1][-1] == start:
                    pieces[-1].append(end)
                else:
                    pieces.append([start, end])
        if len(pieces) > 1 and pieces[-1][-1] == pieces[0][0]:
            pieces[0][:1] = pieces.pop()
        return [tuple(piece) for piece in pieces]
