"""Which longitudinal bars are present at a point of a member, or along a stretch of it."""

import itertools
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

from checker.expressions.functions import BarGroups
from checker.expressions.values import Data, Range, as_range, between
from checker.model.facts import Source
from checker.model.members import Bar, Face, Member, Segment
from checker.model.rebar import bar_size
from checker.places.place import Known, is_doubted, is_given, is_scanned, worked_out

Position = Literal["support", "span", "other"]

DRAUGHTING_SLACK = 30  # mm: a bar that reaches no further than this into a stretch is not in it
TIP_ALLOWANCE = 150  # mm: bars stop short of a cantilever's tip, for cover


@dataclass(frozen=True)
class Stretch:
    """A point or a length of a member. Without coordinates, only its position in the span is known."""

    position: Position | None = None
    start: float | None = None
    end: float | None = None
    stands_for: tuple[float, float] | None = None  # of a point: the length that has the same bars


@dataclass(frozen=True)
class Steel:
    sure: tuple[Bar, ...]
    maybe: tuple[Bar, ...]  # read, but not placed
    incomplete: bool  # there may be bars that were not read

    @property
    def certain(self) -> bool:
        return not self.maybe and not self.incomplete

    @property
    def sources(self) -> list[Source]:
        return [source for bar in (*self.sure, *self.maybe) for source in bar.sources]

    @property
    def missing(self) -> frozenset[str]:
        return frozenset(["bar_positions" if self.maybe and not self.incomplete else "bars"])

    def where(self, keep: Callable[[Bar], bool]) -> "Steel":
        return Steel(tuple(filter(keep, self.sure)), tuple(filter(keep, self.maybe)), self.incomplete)

    def total(self, of_one_bar: Callable[[Bar], float]) -> Range:
        low = sum((bar.count or 0) * of_one_bar(bar) for bar in self.sure)
        high = sum((bar.count or math.inf) * of_one_bar(bar) for bar in (*self.sure, *self.maybe))
        return between(low, math.inf if self.incomplete else high, self.missing)

    @property
    def area(self) -> Range:
        return self.total(area_of)

    @property
    def count(self) -> Range:
        return self.total(lambda _: 1)

    @property
    def smallest(self) -> Range:
        sure, every = self._diameters()
        if self.incomplete or not every:
            return between(0, min(sure, default=math.inf), self.missing)
        return between(min(every), min(sure, default=max(every)), self.missing)

    @property
    def largest(self) -> Range:
        sure, every = self._diameters()
        if self.incomplete or not every:
            return between(max(sure, default=0), math.inf, self.missing)
        return between(max(sure, default=min(every)), max(every), self.missing)

    def cite(self, value: Range) -> Known:
        return worked_out(value, self.sources)

    def cite_size(self, diameter: Range) -> Known:
        """A diameter, with just the callouts of that size."""
        return self.where(lambda bar: not diameter.exact or diameter_of(bar) == diameter.low).cite(diameter)

    def _diameters(self) -> tuple[list[float], list[float]]:
        return [diameter_of(bar) for bar in self.sure], [diameter_of(bar) for bar in (*self.sure, *self.maybe)]


def diameter_of(bar: Bar) -> float:
    return bar_size(bar.size or "").diameter


def area_of(bar: Bar) -> float:
    return bar_size(bar.size or "").area


def extent_of(item: Bar | Segment) -> tuple[float, float] | None:
    return None if item.start is None or item.end is None else (item.start, item.end)


class SegmentSteel:
    """The bars of one segment of a member."""

    def __init__(self, member: Member, segment: Segment) -> None:
        callouts = member.bars if segment.bars is None else segment.bars
        self.segment = segment
        self.has_faces = member.kind != "column"
        self.bars = [bar for bar in callouts if bar.size and not is_scanned(bar.sources)]
        doubted = is_doubted(member, "bars", callouts)
        self.incomplete = doubted or not self.bars or len(self.bars) < len(callouts)

    @property
    def all_placed(self) -> bool:
        return not self.incomplete and extent_of(self.segment) is not None and all(map(extent_of, self.bars))

    def reach(self) -> tuple[float, float] | None:
        """The stretch over which a continuous bar must run: into each support, and nearly to a free tip."""
        segment = self.segment
        if segment.start is None or segment.end is None:
            return None
        tip = min(TIP_ALLOWANCE, (segment.end - segment.start) / 2)

        def past_face(free: bool, support_width: float | None) -> float:
            return min(DRAUGHTING_SLACK, support_width / 4) if support_width and not free else -tip

        return (
            segment.start - past_face(segment.start_bearing == "free", segment.start_width),
            segment.end + past_face(segment.end_bearing == "free", segment.end_width),
        )

    def along(self, stretch: Stretch, face: Face | None = None) -> Steel:
        """Bars anywhere in the stretch. With no face, a beam's side bars are left out."""
        sure, maybe = [], []
        candidates = [bar for bar in self.bars if self._on_face(bar, face) is not False]
        for bar in candidates:
            present = _is_present(bar, stretch)
            if present and self._on_face(bar, face):
                sure.append(bar)
            elif present is not False:
                maybe.append(bar)
        # A face with no callout at all is likelier unread than bare.
        return Steel(tuple(sure), tuple(maybe), self.incomplete or (not candidates and face != "side"))

    def at(self, point: Stretch, face: Face | None = None) -> Steel:
        """Bars that a section cuts. Two lapped callouts count once, as the lighter of them."""
        steel = self.along(point, face)
        lapped = [(bar, bar.continues) for bar in steel.sure if bar.continues and bar.continues in steel.sure]
        doubles = {max(pair, key=lambda bar: (bar.count or 0) * area_of(bar)) for pair in lapped}
        return steel.where(lambda bar: bar not in doubles)

    def whole(self) -> Stretch:
        return Stretch(None, self.segment.start, self.segment.end)

    def points(self) -> list[Stretch]:
        """One point within each length over which the bars do not change."""
        if (reach := self.reach()) is None or not any(map(extent_of, self.bars)):
            return [Stretch("support"), Stretch("span")] if self.has_faces else [Stretch()]
        ends = {end for bar in self.bars for end in extent_of(bar) or () if reach[0] < end < reach[1]}
        lengths = list(itertools.pairwise(sorted({*reach, *ends}))) or [reach]
        slack = min(DRAUGHTING_SLACK, max(b - a for a, b in lengths) - 1)
        return [Stretch("other", (a + b) / 2, (a + b) / 2, (a, b)) for a, b in lengths if b - a > slack]

    def continuous(self, face: Face | None) -> tuple[Known, Known]:
        """The bars that run through the segment, alone or lapped, and their area."""
        cuts = [self.at(point, face) for point in self.points()]
        runs = [{_first_of_run(bar): bar for bar in cut.sure} for cut in cuts]
        through = [[run[first] for run in runs] for first in runs[0] if all(first in run for run in runs)]
        sure = tuple((min(bar.count or 0 for bar in run), min(map(diameter_of, run))) for run in through)
        # Bars that overlap with no drawn lap may still be meant as continuous, so only a lean section rules them out.
        bounds = tuple(_groups((*cut.sure, *cut.maybe)) for cut in cuts if not cut.incomplete)
        if not self.all_placed and all(cut.certain for cut in cuts):
            bounds = (sure,)
        low = sum(min((bar.count or 0) * area_of(bar) for bar in run) for run in through)
        high = low if bounds == (sure,) else min(cut.area.high for cut in cuts)
        missing = frozenset(["bars" if cuts[0].incomplete else "bar_positions"])
        cited = [bar for run in through for bar in run] or [bar for cut in cuts for bar in (*cut.sure, *cut.maybe)]
        sources = [source for bar in cited for source in bar.sources]
        groups = Data(BarGroups(sure, bounds), missing)
        return worked_out(groups, sources), worked_out(between(low, max(low, high), missing), sources)

    def runs_through(self) -> bool:
        """Each face has a bar, or a lapped run of bars, from one end of the segment to the other."""
        faces: list[Face | None] = ["top", "bottom"] if self.has_faces else [None]
        return all(as_range(self.continuous(face)[1].value).low > 0 for face in faces)

    def _on_face(self, bar: Bar, face: Face | None) -> bool | None:
        if not self.has_faces:
            return True
        if bar.face is None:
            return None
        return bar.face == face if face else bar.face != "side"


def point_at(x: float, position: Position) -> Stretch:
    return Stretch(position, x, x)


def _is_present(bar: Bar, stretch: Stretch) -> bool | None:
    if (extent := extent_of(bar)) and stretch.start is not None and stretch.end is not None:
        slack = min(DRAUGHTING_SLACK, (stretch.end - stretch.start) / 2)
        return extent[0] <= stretch.end - slack and extent[1] >= stretch.start + slack
    if bar.at == "throughout" or (bar.at is None and is_given(bar.sources)):
        return True
    if bar.at is None or stretch.position == "other":
        return None
    return stretch.position in (None, bar.at)


def _first_of_run(bar: Bar) -> Bar:
    seen = {bar}
    while bar.continues is not None and bar.continues not in seen:
        bar = bar.continues
        seen.add(bar)
    return bar


def _groups(bars: Iterable[Bar]) -> tuple[tuple[float, float], ...]:
    return tuple((bar.count or math.inf, diameter_of(bar)) for bar in bars)
