"""Laps, hooks and anchorages."""

import math
from collections.abc import Iterator

from checker.expressions.values import Range
from checker.model.facts import Source
from checker.model.members import Bar, Member, Segment
from checker.model.rebar import bar_size
from checker.places.place import Known, Place, lacking, worked_out, written
from checker.places.sections import FACES, beam_face, beam_section, column_section
from checker.places.steel import DRAUGHTING_SLACK, SegmentSteel, Stretch, diameter_of, extent_of, point_at
from checker.places.ties import SegmentTies

MEASURING_ERROR = 10  # mm, of a lap that is drawn but not dimensioned


def laps(segment: Place, steel: SegmentSteel, ties: SegmentTies) -> Iterator[Place]:
    found = False
    for bar in steel.bars:
        if bar.continues in steel.bars and (overlap := _overlap(bar)):
            if _nearest_segment(ties.member, sum(overlap) / 2) is steel.segment:
                found = True
                yield from _lap(segment, steel, ties, bar, overlap)
        elif bar.lap is not None or bar.lap_at is not None:
            found = True
            yield from _lap(segment, steel, ties, bar, None)
    spliced = any(zone.zone == "splice" for zone in ties.zones)
    # Where no bar runs through, some must be lapped, though the drawing did not tell which.
    unseen = not found and (spliced or not steel.all_placed or not steel.runs_through())
    # One lap that was found says nothing of the bars that were not read or not placed.
    if unseen or not steel.along(steel.whole()).certain:
        yield from _lap(segment, steel, ties, Bar(sources=()), None)


def _overlap(bar: Bar) -> tuple[float, float] | None:
    if bar.continues is None or not (own := extent_of(bar)) or not (earlier := extent_of(bar.continues)):
        return None
    return max(own[0], earlier[0]), min(own[1], earlier[1])


def _nearest_segment(member: Member, x: float) -> Segment | None:
    def gap(segment: Segment) -> float:
        start, end = extent_of(segment) or (math.inf, math.inf)
        return max(start - x, x - end)

    return min(member.segments, key=gap, default=None)


def _lap(
    segment: Place, steel: SegmentSteel, ties: SegmentTies, bar: Bar, overlap: tuple[float, float] | None
) -> Iterator[Place]:
    pair = [one for one in (bar.continues, bar) if one and one.size]
    sources = tuple(source for one in pair for source in one.sources)
    point = point_at(sum(overlap) / 2, "other") if overlap else Stretch()
    around = _around(segment, steel, ties, bar, point)
    over = ties.over(Stretch(None, *overlap) if overlap else Stretch()) or ties.beside_lap(bar.lap_at, bar.lap)
    spacing = ties.greatest(over, lambda zone: zone.spacing) if over else ties.any_spacing()
    areas = [bar_size(zone.size).area if zone.size else 0 for zone in over or ties.zones]
    diameters: list[float | None] = [*sorted({diameter_of(one) for one in pair})]
    parts = ["equal"] if len(diameters) < 2 else ["smaller", "larger"]
    for part, diameter in zip(parts, diameters or [None], strict=True):
        yield around.child(
            "lap",
            f"traslapo de {_described(bar)}" if bar.size else None,
            bar_diameter=written(diameter, sources) or lacking("laps"),
            lapped_sizes=worked_out(part),
            lap=written(bar.lap, sources) or _measured_lap(overlap, sources),
            lap_at=written(bar.lap_at, sources) or _lap_position(steel, overlap, sources),
            lap_tie_spacing=spacing,
            tie_area=worked_out(min(areas)) if areas and all(areas) else lacking("tie_zones"),
        )


def _around(segment: Place, steel: SegmentSteel, ties: SegmentTies, bar: Bar, point: Stretch) -> Place:
    """The section, and in a beam the face, that a bar lies in."""
    if not steel.has_faces:
        return column_section(segment, steel, ties, point, None)
    section = beam_section(segment, steel, ties, point, None)
    return beam_face(section, steel, point, bar.face) if bar.face in FACES else section


def _measured_lap(overlap: tuple[float, float] | None, sources: tuple[Source, ...]) -> Known:
    if overlap is None:
        return lacking("laps")
    drawn = overlap[1] - overlap[0]
    return worked_out(Range(drawn - MEASURING_ERROR, drawn + MEASURING_ERROR, frozenset(["laps"])), sources)


def _lap_position(steel: SegmentSteel, overlap: tuple[float, float] | None, sources: tuple[Source, ...]) -> Known:
    """From the lower joint of a column, or from the nearer joint of a beam; negative inside it."""
    segment, extent = steel.segment, extent_of(steel.segment)
    if overlap is None or extent is None:
        return lacking("laps", low=-math.inf)
    distances = [overlap[0] - extent[0], extent[1] - overlap[1]]
    if not steel.has_faces:
        return worked_out(round(distances[0]), sources)
    bearings = (segment.start_bearing, segment.end_bearing)
    to_joints = [one for one, bearing in zip(distances, bearings, strict=True) if bearing not in ("beam", "free")]
    return worked_out(round(min(to_joints, default=extent[1] - extent[0])), sources)


def hooks(segment: Place, steel: SegmentSteel) -> Iterator[Place]:
    for bar in steel.along(steel.whole()).sure:
        if bar.hook is not None or bar.hook_leg is not None:
            stated = {name: written(getattr(bar, name), bar.sources) for name in ("hook", "hook_leg", "hook_angle")}
            diameter = written(diameter_of(bar), bar.sources)
            yield segment.child("hook", f"gancho de {_described(bar)}", bar_diameter=diameter, **stated)


def anchorages(segment: Place, steel: SegmentSteel, ties: SegmentTies) -> Iterator[Place]:
    member = ties.member

    def place(bar: Bar, label: str, length: Known | None, hooked: bool | None, room: float | None) -> Place:
        return _around(segment, steel, ties, bar, Stretch("support")).child(
            "anchorage",
            f"anclaje de {_described(bar)}{label}",
            bar_diameter=written(diameter_of(bar), bar.sources),
            anchorage=length,
            anchorage_room=None if room is None else worked_out(room),
            hooked=written(hooked, bar.sources),
        )

    for bar in steel.bars:
        if bar.anchorage is not None:
            yield place(bar, "", written(bar.anchorage, bar.sources), bar.end_hooked, None)
    if (extent := extent_of(steel.segment)) is None:
        return
    own = steel.segment
    for bar in steel.bars:
        if bar.anchorage is not None or bar.face == "side" or not (run := extent_of(bar)):
            continue
        if own is member.segments[0] and (depth := extent[0] - run[0]) > DRAUGHTING_SLACK:
            if steel.has_faces and own.start_bearing != "free":
                length = worked_out(round(depth), bar.sources)
                yield place(bar, " en el apoyo izquierdo", length, bar.start_hooked, own.start_width)
            elif own.start_bearing == "foundation":
                yield place(bar, " en la cimentación", worked_out(round(depth), bar.sources), bar.start_hooked, None)
        last = own is member.segments[-1] and steel.has_faces and own.end_bearing != "free"
        if last and (depth := run[1] - extent[1]) > DRAUGHTING_SLACK:
            length = worked_out(round(depth), bar.sources)
            yield place(bar, " en el apoyo derecho", length, bar.end_hooked, own.end_width)


def passing_bars(steel: SegmentSteel) -> Known | None:
    """The largest drawn bar that runs through a support of the segment, from one side to the other."""
    segment, extent = steel.segment, extent_of(steel.segment)
    if extent is None or not steel.all_placed or segment.start_width is None or segment.end_width is None:
        return None
    supports = ((extent[0] - segment.start_width, extent[0]), (extent[1], extent[1] + segment.end_width))
    through = [
        bar
        for bar in steel.bars
        for start, end in supports
        if (run := extent_of(bar)) and run[0] < start - DRAUGHTING_SLACK and run[1] > end + DRAUGHTING_SLACK
    ]
    largest = max(through, key=diameter_of, default=None)
    return worked_out(diameter_of(largest), largest.sources) if largest else worked_out(0)


def _described(bar: Bar) -> str:
    size = bar.size or ""
    return f"{bar.count or ''}{size if size.startswith('#') else f'Ø{size}'}"
