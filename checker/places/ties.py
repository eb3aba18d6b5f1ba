"""The tie zones of a segment, and its ends."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from checker.expressions import values
from checker.expressions.functions import ZoneRun
from checker.expressions.values import Data, Range, between
from checker.model.members import CrossSection, Member, Segment, TieZone
from checker.model.rebar import bar_size
from checker.model.submission import BarStandard
from checker.places.place import (
    Known,
    Place,
    is_doubted,
    is_given,
    is_scanned,
    known_statements,
    lacking,
    worked_out,
    written,
)
from checker.places.steel import SegmentSteel, Stretch, extent_of

UNKNOWN = Range(0, math.inf, frozenset(["tie_zones"]))
TABLE_ROUNDING = 1.5  # mm, of a hook worked out from a table of rounded lengths
UNFILLED_SPACINGS = 3  # a lone callout that leaves more than this many spacings bare does not cover its segment


class SegmentTies:
    def __init__(self, member: Member, index: int, segment: Segment, place: Place, tables: list[BarStandard]) -> None:
        self.member, self.segment, self.place, self.tables = member, segment, place, tables
        own = segment.tie_zones
        callouts = [zone for zone in member.tie_zones if zone.segment in (None, index)] if own is None else own
        legible = [zone for zone in callouts if not is_scanned(zone.sources)]
        self.joints = [zone for zone in legible if zone.zone == "joint"]
        self.zones = [zone for zone in legible if zone.zone != "joint"]
        doubted = is_doubted(member, "tie_zones", callouts)
        self.certain = not doubted and len(legible) == len(callouts)
        self.uniform = len(self.zones) == 1 and self.zones[0].zone is None
        self.ends = self._end_zones(alone=len(member.segments) <= 1 or own is not None)
        # With an end zone at each face the callouts are in drawing order; otherwise one end stands for both.
        self.in_order = len(self.zones) > 1 and self.zones[0] in self.ends and self.zones[-1] in self.ends
        self.clear_length = place.number("clear_height" if member.kind == "column" else "clear_span")

    def summary(self) -> dict[str, Known]:
        """What the segment as a whole knows of its ties."""
        by_person = is_given(self.member.sources)
        known = {
            "tie_diameter": self.greatest(self.zones, _diameter),
            "end_tie_spacing": self.greatest(self.ends, lambda zone: zone.spacing),
            "end_tie_diameter": self.greatest(self.ends, _diameter),
            "largest_tie_spacing": self.greatest(self.zones, lambda zone: zone.spacing),
        }
        if self.ends:
            lengths = values.least(*map(self._length_from_face, self.ends))
            known["end_zone_length"] = worked_out(lengths, (source for zone in self.ends for source in zone.sources))
            legs = [self._zone(zone, "zone", None) for zone in self.ends]
            known["end_tie_legs"] = worked_out(values.greatest(*(total_legs(zone) for zone in legs)))
        if self.zones or (by_person and self.member.bars):
            known["has_ties"] = worked_out(bool(self.zones))
        if (tied := self._tied_length()) is not None:
            known["tied_length"] = worked_out(tied, (source for zone in self.zones for source in zone.sources))
        return known

    def places(self, steel: SegmentSteel) -> Iterator[Place]:
        middles = [zone for zone in self.zones if zone not in self.ends]
        if not middles and self._fill_the_segment():
            middles = self.zones
        for sort, zones in (("zone", self.zones), ("end_zone", self.ends), ("middle_zone", middles)):
            # What the documents leave out is a zone of which nothing is known.
            unread = not zones or (sort == "middle_zone" and all(zone.zone == "splice" for zone in zones))
            for zone in [*zones, None] if unread else zones:
                place = self._zone(zone, sort, steel)
                yield place
                adjoining = sort == "middle_zone" and zone is not None and zone not in self.ends
                if self.member.kind == "column" and (sort == "end_zone" or adjoining):
                    yield from directions(place, "end_zone_direction")
        for zone in self.joints:
            yield self._zone(zone, "joint_zone", steel)
        yield from self._ends(steel)

    def greatest(self, zones: list[TieZone], of: Callable[[TieZone], float | None]) -> Known:
        stated = [value for value in map(of, zones) if value is not None]
        complete = bool(zones) and len(stated) == len(zones) and self.certain
        low = max(stated, default=0)
        sources = (source for zone in zones if of(zone) == low for source in zone.sources)
        return worked_out(between(low, low if complete else math.inf, UNKNOWN.missing), sources)

    def over(self, stretch: Stretch) -> list[TieZone]:
        """The zones over a lap or a section."""
        if stretch.start is not None and stretch.end is not None:
            placed = [(zone, self._stretch(zone)) for zone in self.zones]
            if all(one.start is not None for _, one in placed):
                return [zone for zone, one in placed if _overlap(one, stretch) >= 0] or self.zones
        if stretch.position == "support":
            return self.ends
        return [zone for zone in self.zones if zone.zone == "splice"]

    def beside_lap(self, distance: float | None, length: float | None) -> list[TieZone]:
        """The zones over a lap that is placed only by its distance from a face; none if that does not tell."""
        middles = [zone for zone in self.zones if zone not in self.ends]
        if distance is None or length is None or not self.ends or not middles:
            return []
        end_length = values.as_range(values.any_of(map(self._length_from_face, self.ends)))
        if distance + length <= end_length.low:
            return self.ends
        if distance >= end_length.high:
            return middles
        return self.zones if distance + length > end_length.high else []

    def any_spacing(self) -> Known:
        """The spacing at some point of the segment."""
        widest = self.greatest(self.zones, lambda zone: zone.spacing)
        closest = min((zone.spacing or 0 for zone in self.zones), default=0)
        high = values.as_range(widest.value).high if self._fill_the_segment() else math.inf
        return worked_out(between(closest, high, UNKNOWN.missing), widest.sources)

    def arrangement(self, zone: TieZone | None) -> dict[str, Known | None]:
        """Legs and hx: the callout's own, or else those of the drawn sections."""
        own = zone or TieZone(sources=())
        known = {name: written(getattr(own, name), own.sources) for name in ("legs", "legs_b", "legs_h", "hx")}
        sections = sections_in(self.member, self.segment) or self.member.sections
        for name in ("legs_b", "legs_h"):
            known[name] = known[name] or known["legs"] or self._drawn(sections, name)
        return known | {"drawn_hx": None if known["legs"] else self._drawn(sections, "hx")}

    def _hook(self, zone: TieZone) -> dict[str, Known | None]:
        """The callout's own hook; failing that and a typical detail, any that the set's table gives for its size."""
        known = {}
        for name in ("hook", "hook_angle"):
            known[f"tie_{name}"] = written(getattr(zone, name), zone.sources)
            rows = [fact for table in self.tables if table.size == zone.size for fact in table.facts.all(name)]
            if rows and not known[f"tie_{name}"] and not self.place.stated(f"tie_{name}"):
                known[f"tie_{name}"] = replace(known_statements(f"tie_{name}", rows), origin="derived")
                known["hook_rounding"] = worked_out(TABLE_ROUNDING)
        return known

    def _drawn(self, sections: list[CrossSection], name: str) -> Known | None:
        statements = [fact for section in sections for fact in section.facts.all(name)]
        overridden = (self.place.stated(one) for one in (name, "legs"))
        if not statements or any(one and one.origin == "given" for one in overridden):
            return None
        return replace(known_statements(name, statements), origin="derived")

    def _end_zones(self, alone: bool) -> list[TieZone]:
        if self.uniform:
            return self.zones
        if len(self.zones) >= 3 and alone and all(zone.zone is None for zone in self.zones):
            return [self.zones[0], self.zones[-1]]
        return [zone for zone in self.zones if zone.zone == "end"]

    def _tied_length(self) -> float | None:
        lengths = [zone.count * zone.spacing for zone in self.zones if zone.count and zone.spacing]
        shared = len(self.member.segments) > 1 and any(zone.segment is None for zone in self.zones)
        if len(lengths) < len(self.zones) or not (self.in_order or self.uniform) or not self.certain or shared:
            return None
        return sum(lengths)

    def _fill_the_segment(self) -> bool:
        if not self.zones:
            return False
        widest = max(zone.spacing or 0 for zone in self.zones)
        if (tied := self._tied_length()) is not None and self.clear_length.known:
            return tied >= self.clear_length.low - UNFILLED_SPACINGS * widest
        if self.uniform or any(zone not in self.ends and zone.zone != "splice" for zone in self.zones):
            return True
        repeats = 1 if self.in_order or self._cantilever() else 2
        return repeats * sum(self._length(zone).low for zone in self.zones) >= self.clear_length.high

    def _cantilever(self) -> bool:
        support = self.place.stated("support")
        stated = support is not None and support.value == values.exactly("cantilever")
        return stated or "free" in (self.segment.start_bearing, self.segment.end_bearing)

    def _length(self, zone: TieZone) -> Range:
        length = zone.length or (zone.count * zone.spacing if zone.count and zone.spacing else None)
        return UNKNOWN if length is None else Range(length, length)

    def _length_from_face(self, zone: TieZone) -> Range:
        """The last tie stands at (n − 1)·s past the first, and its share of the concrete ends at n·s."""
        if zone.length or not zone.count or not zone.spacing:
            return self.clear_length if self.uniform and not zone.length else self._length(zone)
        first_tie = self.place.number("first_tie")
        last_tie = (zone.count - 1) * zone.spacing
        furthest = max(zone.spacing, first_tie.high if first_tie.known else 0)
        return between(last_tie + first_tie.low, last_tie + furthest, first_tie.missing)

    def _stretch(self, zone: TieZone) -> Stretch:
        extent = extent_of(self.segment)
        if self.uniform:
            return Stretch(None, self.segment.start, self.segment.end)
        position = self.zones.index(zone)
        before = sum(self._length(one).high for one in self.zones[:position])
        after = sum(self._length(one).high for one in self.zones[position + 1 :])
        own = self._length(zone).high
        if extent and self.in_order:
            start = extent[0] + before if position < len(self.zones) - 1 else extent[1] - own
            end = extent[1] - after if position else extent[0] + own
            if -math.inf < start < end < math.inf:
                return Stretch("support" if zone in self.ends else "span", start, end)
        return Stretch("support" if zone in self.ends else "span" if zone.zone == "middle" else None)

    def _label(self, zone: TieZone) -> str | None:
        if zone.zone == "joint":
            return "dentro del nudo o la cimentación"
        if zone not in self.ends:
            return {"splice": "zona de traslapo", "middle": "zona central"}.get(zone.zone or "")
        if not self.in_order:
            return None if self.uniform else "extremos"
        return self._end_label(at_start=self.zones.index(zone) < len(self.zones) / 2)

    def _end_label(self, at_start: bool) -> str:
        sides = ("inferior", "superior") if self.member.kind == "column" else ("izquierdo", "derecho")
        return f"extremo {sides[not at_start]}"

    def _zone(self, zone: TieZone | None, sort: str, steel: SegmentSteel | None) -> Place:
        own = zone or TieZone(sources=())
        size = bar_size(own.size) if own.size else None
        place = self.place.child(
            sort,
            self._label(zone) if zone else None,
            spacing=self._doubted(written(own.spacing, own.sources), math.inf),
            tie_diameter=self._doubted(written(size and size.diameter, own.sources), 0),
            tie_area=self._doubted(written(size and size.area, own.sources), 0),
            zone=worked_out("end" if sort == "end_zone" or own in self.ends else own.zone or "middle"),
            **self._hook(own),
            **self.arrangement(zone),
        )
        if steel is not None and zone in self.zones:
            stretch = self._stretch(own)
            if stretch.start is None and steel.all_placed:
                stretch = steel.whole()
            bars = steel.along(stretch)
            place.known["smallest_bar_diameter"] = bars.cite_size(bars.smallest)
            place.known["largest_bar_diameter"] = bars.cite_size(bars.largest)
        return place

    def _doubted(self, stated: Known | None, worst: float) -> Known:
        """What was not understood may weaken a callout, so the callout can then fail but not pass."""
        if stated is None:
            return lacking("tie_zones")
        bounds = values.any_of([stated.value, Range(worst, worst)], UNKNOWN.missing)
        return stated if self.certain else replace(stated, value=bounds)

    def _ends(self, steel: SegmentSteel) -> Iterator[Place]:
        from_start = self.zones if self.in_order else sorted(self.zones, key=lambda zone: zone not in self.ends)
        runs = {True: from_start, False: from_start[::-1] if self.in_order else from_start}
        bearings = {True: self.segment.start_bearing, False: self.segment.end_bearing}
        for at_start, run in runs.items():
            if bearings[at_start] == "free":
                continue
            first = run[0] if self.ends else None
            place = self._zone(first, "end", steel)
            zones = [(UNKNOWN, UNKNOWN)] if first is None else self._run(run)
            whole = first is not None and self._fill_the_segment()
            content = Data(ZoneRun(tuple(zones), whole, self.certain), UNKNOWN.missing)
            first_tie = self.place.stated("first_tie")
            cited = (*first.sources, *(first_tie.sources[:1] if first_tie and first.count else ())) if first else ()
            place.known["zones_from_face"] = worked_out(content, cited)
            if self.in_order or extent_of(self.segment):
                place.label = self._end_label(at_start)
            yield place

    def _run(self, zones: list[TieZone]) -> list[tuple[Range, Range]]:
        def spacing(zone: TieZone) -> Range:
            if (_diameter(zone) or 0) < (_diameter(zones[0]) or 0):
                return Range(math.inf, math.inf)  # lighter ties do not prolong a confined zone
            return UNKNOWN if zone.spacing is None else Range(zone.spacing, zone.spacing)

        first, *others = zones
        length = self._length_from_face(first) if self.certain else UNKNOWN
        return [(spacing(first), length), *((spacing(z), self._length(z)) for z in others)]


def directions(place: Place, sort: str) -> Iterator[Place]:
    for side in ("b", "h"):
        yield place.child(sort, f"lado {side}", direction=worked_out(side))


def total_legs(zone: Place) -> Range:
    """Legs in both directions together."""
    counts = [zone.number(name if zone.stated(name) else "legs") for name in ("legs_b", "legs_h")]
    return values.add(*counts)


def sections_in(member: Member, segment: Segment) -> list[CrossSection]:
    """The drawn sections that cut a segment or the joints at its ends."""
    if (extent := extent_of(segment)) is None:
        return []
    start, end = extent[0] - (segment.start_width or 0), extent[1] + (segment.end_width or 0)
    return [section for section in member.sections if section.at is not None and start <= section.at <= end]


def _diameter(zone: TieZone) -> float | None:
    return bar_size(zone.size).diameter if zone.size else None


def _overlap(one: Stretch, other: Stretch) -> float:
    """How much two placed stretches share; negative when they are apart."""
    return min(one.end or 0, other.end or 0) - max(one.start or 0, other.start or 0)
