"""The flights and landings of a stair's section, as they are drawn."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from checker.model.geometry import Point
from parsers.drawing.details import Detail
from parsers.drawing.lines import Line, level_lines, plumb_lines

LEAST_STEPS = 3
ALIKE = 0.03
PARALLEL = math.radians(2)
SAME_POINT = 0.1  # risers
SHORTEST_LANDING = 2.0  # treads


class Step(NamedTuple):
    tread: float
    riser: float
    corner: Point  # where a tread meets the riser above it
    slope: float  # radians; negative when it climbs to the left


@dataclass(frozen=True)
class Profile:
    detail: Detail
    step: Step  # the one that is drawn most often
    levels: list[Line]
    plumbs: list[Line]

    @property
    def slack(self) -> float:
        return SAME_POINT * self.step.riser

    @property
    def risers(self) -> list[Line]:
        """A landing's edge may be as tall as a riser, but no tread meets it."""
        treads = [line for line in self.levels if math.isclose(line.length, self.step.tread, rel_tol=ALIKE)]
        return [
            line
            for line in self.plumbs
            if math.isclose(line.length, self.step.riser, rel_tol=ALIKE)
            and any(self.ends_at(tread, (line.at, y)) for tread in treads for y in (line.start, line.end))
        ]

    @property
    def slabs(self) -> list[Line]:
        return [line for line in self.levels if line.length >= SHORTEST_LANDING * self.step.tread]

    @property
    def waist(self) -> float:
        """From the root of a step to the soffit, the lowest long line that runs with the flight."""
        step = self.step
        x, y = step.corner
        depths = [
            (start[0] - x) * math.sin(step.slope) - (start[1] - y) * math.cos(step.slope)
            for start, end in self._long_edges()
            if is_parallel(start, end, step.slope, PARALLEL)
        ]
        return max((depth for depth in depths if depth < 2 * step.riser), default=0.0)

    def ends_at(self, level: Line, point: Point) -> bool:
        return any(math.dist((x, level.at), point) < self.slack for x in (level.start, level.end))

    def is_landing(self, slab: Line) -> bool:
        """Between two flights, or at the head of one and closed at its far end. A floor goes on, or breaks off."""
        arriving = [riser for riser in self.risers if self.ends_at(slab, (riser.at, riser.end))]
        edges = [line for line in self.plumbs if self.ends_at(slab, (line.at, line.end))]
        leaving = any(self.ends_at(slab, (riser.at, riser.start)) for riser in self.risers)
        return bool(arriving) and (leaving or any(abs(edge.at - arriving[0].at) > self.slack for edge in edges))

    def heights_over(self, point: Point) -> list[float]:
        """Of the long lines that pass over a point, lowest first."""
        x, y = point
        heights = (
            y0 + (x - x0) * (y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in self._long_edges() if (x0 < x) != (x1 < x)
        )
        return sorted(height for height in heights if height > y + self.step.riser)

    def _long_edges(self) -> Iterator[tuple[Point, Point]]:
        edges = (edge for stroke in self.detail.linework for edge in pairwise(stroke.points))
        return (edge for edge in edges if math.dist(*edge) > SHORTEST_LANDING * self.step.tread)


def find_profile(detail: Detail) -> Profile | None:
    """A step is a riser that stands on one end of a tread."""
    shortest = min(text.height for text in detail.title) / 2
    levels, plumbs = level_lines(detail.linework, shortest), plumb_lines(detail.linework, shortest)
    steps = [
        Step(tread.length, riser.length, (riser.at, riser.start), side * math.atan2(riser.length, tread.length))
        for riser in plumbs
        for tread in levels
        for side, end in ((1, tread.end), (-1, tread.start))
        if math.dist((end, tread.at), (riser.at, riser.start)) < SAME_POINT * riser.length
        and 1 < tread.length / riser.length < 4
    ]

    def repeats(step: Step) -> int:
        alike = (
            one for one in steps if abs(one.slope - step.slope) < PARALLEL and abs(one.riser / step.riser - 1) < ALIKE
        )
        return len({one.corner[1] for one in alike})

    usual = max(steps, key=repeats, default=None)
    return Profile(detail, usual, levels, plumbs) if usual and repeats(usual) >= LEAST_STEPS else None


def is_parallel(start: Point, end: Point, slope: float, slack: float) -> bool:
    return abs(math.sin(math.atan2(end[1] - start[1], end[0] - start[0]) - slope)) < slack
