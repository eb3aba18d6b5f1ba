"""The storeys of a column, from a chain of dimensions, from floor lines or from level marks.

Each of those offers a list of heights. A list is believed if it reads as tall storeys parted by shallow joints, and the
bars, the ties and the levels fit it. A chain of tie zones or of laps looks much the same, but does not fit.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from checker.model.sheet import Dimension
from parsers.drawing.columns.levels import Mark
from parsers.drawing.columns.ties import Ties, fills
from parsers.drawing.grouping import connected
from parsers.drawing.lines import Line
from parsers.drawing.ruler import SAME_PLACE, Ruler

# In mm.
LOWEST_STOREY = 1500
SHALLOWEST_JOINT = 90
DEEPEST_FILL = 600  # between the top of the foundation and the finished floor
DEEPEST_EMBEDMENT = 2200
DEEPEST_COVER = 200  # beyond the ends of the bars
SAME_LEVEL = 60  # a level may be that of the finish
LONGEST_DOWEL = 1500  # past the last floor

SAME_END = 0.1  # text heights


@dataclass(frozen=True)
class Storey:
    """Heights on the sheet."""

    bottom: float
    top: float | None  # the underside of the floor above, if it is shown
    floor: float  # the top of that floor
    base: float  # the underside of the joint or foundation below


@dataclass(frozen=True)
class _Reading:
    storeys: list[Storey]
    written: bool


def marks_at(marks: Sequence[Mark], y: float, ruler: Ruler) -> list[Mark]:
    return [mark for mark in marks if abs(ruler.at(mark.y) - ruler.at(y)) <= SAME_LEVEL]


class StoreyFinder:
    def __init__(self, ruler: Ruler, marks: list[Mark], ties: list[Ties], steel: tuple[float, float]) -> None:
        self.ruler = ruler
        self.marks = marks
        self.ties = ties
        self.low, self.high = steel  # where the steel is drawn
        self.slack = SAME_PLACE * ruler.height

    def find(self, lines: Sequence[Line]) -> list[Storey]:
        footing = self._footing(lines)
        roof = sorted(line.at for line in lines if 0 < self._mm(self.high, line.at) <= DEEPEST_COVER)[:1]
        readings = []
        for chain in self._chains():
            below = [y for y in footing[:1] if self._mm(y, min(chain)) < LOWEST_STOREY and min(chain) > self.low]
            above = [y for y in roof if self._mm(max(chain), y) < LOWEST_STOREY and max(chain) < self.high]
            # A chain may give only the clear heights, and leave out the footing and the last beam.
            readings.append(_Reading(self._storeys(below + chain + above), not above))
        readings.append(_Reading(self._storeys([mark.y for mark in self.marks]), True))
        readings = [reading for reading in readings if self._fits(reading.storeys)]
        floors = [mark.y for mark in self.marks if not mark.is_finish]
        for reading in readings:
            if all(storey.top is None for storey in reading.storeys):
                floors += [y for storey in reading.storeys for y in (storey.base, storey.bottom, storey.floor)]
        for family in self._families(lines):
            storeys = self._storeys([*(y for y in footing + floors if y < min(family)), *family])
            if self._fits(storeys) and self._has_floors(storeys, floors):
                readings.append(_Reading(storeys, False))
        return max(readings, key=self._merit).storeys if readings else []

    def _footing(self, lines: Sequence[Line]) -> list[float]:
        """The underside of what the bars stand in and, if a line as wide closes it, its top."""
        under = [line for line in lines if 0 < self._mm(line.at, self.low) <= DEEPEST_COVER]
        if not under:
            return []
        base = max(under, key=lambda line: line.at)
        tops = [
            line.at
            for line in lines
            if abs(line.start - base.start) + abs(line.end - base.end) <= self.slack
            and 0 < self._mm(base.at, line.at) < LOWEST_STOREY
        ]
        return [base.at, *sorted(tops)[:1]]

    def _merit(self, reading: _Reading) -> tuple[int, bool, float]:
        clear = sum((storey.top or storey.floor) - storey.bottom for storey in reading.storeys)
        return sum(storey.top is not None for storey in reading.storeys), reading.written, clear

    def _chains(self) -> Iterator[list[float]]:
        def in_line(one: Dimension, other: Dimension) -> bool:
            return abs(one.start[1] - other.start[1]) <= 2 * self.slack

        for chain in connected(self.ruler.figures, in_line):
            yield [y for dimension in chain for y in (dimension.box.left, dimension.box.right)]

    def _families(self, lines: Sequence[Line]) -> Iterator[list[float]]:
        """The heights of lines that start or stop one above the other, as the edges of floors do."""
        ends = sorted((x, line.at) for line in lines for x in (line.start, line.end))
        family: list[tuple[float, float]] = []
        for end in (*ends, None):
            if family and (end is None or end[0] - family[0][0] > SAME_END * self.ruler.height):
                if len(family) > 1:
                    yield [y for _, y in family]
                family = []
            family += [end] if end else []

    def _mm(self, low: float, high: float) -> float:
        return self.ruler.at(high) - self.ruler.at(low)

    def _mark_at(self, y: float) -> list[Mark]:
        return marks_at(self.marks, y, self.ruler)

    def _stations(self, heights: Sequence[float]) -> list[float]:
        """Each height once, from just below the steel to just above it."""
        stations: list[float] = []
        for y in sorted(heights):
            if y <= self.low + self.slack:
                stations = []
            if not stations or (y - stations[-1] > self.slack and stations[-1] < self.high - self.slack):
                stations.append(y)
        fills_over_foundation = [
            upper
            for lower, upper in pairwise(stations)
            if self._mm(lower, upper) <= DEEPEST_FILL
            and any(mark.is_finish for mark in self._mark_at(upper))
            and any(not mark.is_finish for mark in self._mark_at(lower))
            and not any(lower < ties.y < upper - self.ruler.height for ties in self.ties)
        ]
        return [y for y in stations if y not in fills_over_foundation]

    def _storeys(self, heights: Sequence[float]) -> list[Storey]:
        stations = self._stations(heights)
        tall = [(low, high) for low, high in pairwise(stations) if self._mm(low, high) >= LOWEST_STOREY]
        if len(tall) > 1 and self._is_embedment(tall[0], tall[1][0]):
            del tall[0]
        storeys: list[Storey] = []
        for index, (bottom, top) in enumerate(tall):
            floor = tall[index + 1][0] if index + 1 < len(tall) else stations[-1]
            base = tall[index - 1][1] if index else stations[0]
            storey = Storey(bottom, top, floor, base)
            storeys.append(storey if self._mm(top, floor) >= SHALLOWEST_JOINT else replace(storey, top=None))
        return storeys

    def _is_embedment(self, stretch: tuple[float, float], next_bottom: float) -> bool:
        """A pile or pedestal as tall as a low storey, with the column standing right on it."""
        if stretch[1] != next_bottom or sum(stretch[0] < ties.y < stretch[1] for ties in self.ties) > 1:
            return False
        on_foundation = any(mark.is_foundation for mark in self._mark_at(stretch[1]))
        return on_foundation or self._mm(*stretch) < DEEPEST_EMBEDMENT

    def _fits(self, storeys: list[Storey]) -> bool:
        if not storeys or self._mm(storeys[-1].floor, self.high) > LONGEST_DOWEL:
            return False
        if self._mm(self.low, storeys[0].bottom) > DEEPEST_EMBEDMENT + LONGEST_DOWEL:
            return False
        for storey in storeys:
            if storey.top is None:
                continue
            in_joint = [ties for ties in self.ties if storey.top < ties.y < storey.floor and not ties.callout.crosstie]
            if self._mm(storey.top, storey.floor) >= LOWEST_STOREY or len({ties.y for ties in in_joint}) > 1:
                return False
            if self._is_middle_zone(storey, storey.top):
                return False
        # Without a joint or a level to confirm it, a tall stretch may be any distance.
        return len(storeys) > 1 or storeys[0].top is not None or self._mm(storeys[0].floor, self.high) <= SAME_LEVEL

    def _is_middle_zone(self, storey: Storey, top: float) -> bool:
        """Whether a supposed storey is only the stretch between the two confined zones of a real one."""
        inside = [ties for ties in self.ties if storey.bottom < ties.y < top]
        if len(inside) != 1 or (self._mark_at(storey.bottom) and self._mark_at(storey.floor)):
            return False
        callout = inside[0].callout
        below = [ties.callout.spacing for ties in self.ties if storey.base < ties.y < storey.bottom][-1:]
        above = [ties.callout.spacing for ties in self.ties if top < ties.y < storey.floor][:1]
        closer = [spacing for spacing in below + above if spacing and callout.spacing and spacing < callout.spacing]
        return len(closer) == 2 and fills(inside, self._mm(storey.bottom, top)) is not False

    def _has_floors(self, storeys: list[Storey], floors: Sequence[float]) -> bool:
        """Lines alone make a storey only where each joint is topped by a known floor, or else the last by the bars."""
        # The bars are anchored below the first storey, so a line under them is not its floor.
        if any(storey.top is None for storey in storeys) or self._mm(storeys[0].bottom, self.low) > 0:
            return False
        if not floors:
            return abs(self._mm(self.high, storeys[-1].floor)) <= DEEPEST_COVER
        tops = [storeys[0].bottom, *(storey.floor for storey in storeys)]
        missed = [
            y for y in floors if tops[0] < y < tops[-1] and all(abs(self._mm(y, top)) > SAME_LEVEL for top in tops)
        ]
        return not missed and all(any(abs(self._mm(y, top)) <= SAME_LEVEL for y in floors) for top in tops[1:])
