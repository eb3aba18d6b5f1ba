"""The critical sections of beams and columns."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace

from checker.expressions import values
from checker.expressions.values import between
from checker.model.members import Bar, CrossSection, Face, Member
from checker.places.place import Known, Place, is_given, known_facts, worked_out
from checker.places.steel import SegmentSteel, Steel, Stretch, area_of, diameter_of, extent_of, point_at
from checker.places.ties import SegmentTies, directions

FACES: dict[Face, str] = {"top": "cara superior", "bottom": "cara inferior"}
UNKNOWN_LAYERS = frozenset(["bar_layers"])


def steel_summary(steel: SegmentSteel) -> dict[str, Known]:
    """What a segment as a whole knows of its bars."""
    bars = steel.along(steel.whole())
    known = {
        "smallest_bar_diameter": bars.cite_size(bars.smallest),
        "largest_bar_diameter": bars.cite_size(bars.largest),
        "main_bar_diameter": bars.cite_size(bars.largest),
    }
    return known | _beam_summary(steel) if steel.has_faces else known


def _beam_summary(steel: SegmentSteel) -> dict[str, Known]:
    points = [point for _, point in _named_points(steel)]
    known = {}
    for position in ("support", "span"):
        for face in FACES:
            cuts = [steel.at(point, face) for point in points if point.position == position]
            if cuts:
                area = values.any_of([cut.area for cut in cuts])
                known[f"{face}_{position}_area"] = worked_out(area, (s for cut in cuts for s in cut.sources))
    at_supports = [steel.at(point, face) for point in points if point.position == "support" for face in FACES]
    if at_supports:
        heaviest = max(at_supports, key=lambda cut: cut.area.high)
        known["greatest_support_area"] = heaviest.cite(values.greatest(*(cut.area for cut in at_supports)))
    cuts = [steel.at(point, face) for point in points for face in FACES]
    if (share := max(map(_second_layer_share, cuts))) or not any(map(_may_stack, cuts)):
        known["second_layer_share"] = worked_out(share)
    side = steel.along(steel.whole(), "side")
    known["side_bar_count"] = side.cite(side.count)
    return known


def _second_layer_share(steel: Steel) -> float:
    inner = steel.where(lambda bar: (bar.layer or 1) > 1).area.low
    return inner / steel.area.low if inner else 0


def _named_points(steel: SegmentSteel) -> list[tuple[str, Stretch]]:
    if (reach := steel.reach()) is None:
        return [("apoyo", Stretch("support")), ("centro de la luz", Stretch("span"))]
    bearings = (steel.segment.start_bearing, steel.segment.end_bearing)
    ends = zip(("apoyo izquierdo", "apoyo derecho"), reach, bearings, strict=True)
    supports = [(label, point_at(x, "support")) for label, x, bearing in ends if bearing != "free"]
    return [*supports, ("centro de la luz", point_at(sum(reach) / 2, "span"))]


def _distance_label(steel: SegmentSteel, point: Stretch) -> str | None:
    if point.stands_for is None or (extent := extent_of(steel.segment)) is None:
        return None
    start, end = (f"{(min(max(x, extent[0]), extent[1]) - extent[0]) / 1000:.2f}" for x in point.stands_for)
    return f"entre {start} y {end} m de la cara {'izquierda' if steel.has_faces else 'inferior'}"


def beam_sections(segment: Place, steel: SegmentSteel, ties: SegmentTies) -> Iterator[Place]:
    named: list[tuple[str | None, Stretch]] = [*_named_points(steel)]
    seen = {(face, steel.at(point, face).sure) for _, point in named for face in FACES}
    others = [point for point in steel.points() if point.position == "other"]
    for label, point in named + [(_distance_label(steel, point), point) for point in others]:
        section = beam_section(segment, steel, ties, point, label)
        if point.position != "other":
            yield section
        for face in FACES:
            bars = steel.at(point, face)
            if point.position != "other" or (face, bars.sure) not in seen:
                seen.add((face, bars.sure))
                place = beam_face(section, steel, point, face)
                yield place
                yield from _layers(place, bars)
    for face, label in FACES.items():
        groups, area = steel.continuous(face)
        yield segment.child("run", label, face=worked_out(face), continuous_bars=groups, continuous_area=area)


def beam_section(segment: Place, steel: SegmentSteel, ties: SegmentTies, point: Stretch, label: str | None) -> Place:
    top, bottom, both = steel.at(point, "top"), steel.at(point, "bottom"), steel.at(point)
    return segment.child(
        "section",
        label,
        position=worked_out(point.position or "other"),
        top_area=top.cite(top.area),
        bottom_area=bottom.cite(bottom.area),
        steel_area=both.cite(both.area),
        **ties.arrangement(next(iter(ties.over(point)), None)),
    )


def beam_face(section: Place, steel: SegmentSteel, point: Stretch, face: Face) -> Place:
    bars = steel.at(point, face)
    outer = bars.where(lambda bar: (bar.layer or 1) == 1).count
    if _may_stack(bars):
        fewest = min(bar.count or 0 for bar in bars.sure)
        outer = between(fewest, outer.high, UNKNOWN_LAYERS)
    return section.child(
        "face",
        FACES[face],
        face=worked_out(face),
        face_area=section.known[f"{face}_area"],
        opposite_area=section.known["bottom_area" if face == "top" else "top_area"],
        bar_count=bars.cite(bars.count),
        outer_bar_count=bars.cite(outer),
        largest_bar_diameter=bars.cite_size(bars.largest),
    )


def _may_stack(bars: Steel) -> bool:
    """A despiece draws added bars on rows of their own, which says nothing of their layer."""
    return len(bars.sure) > 1 and all(bar.layer is None and not is_given(bar.sources) for bar in bars.sure)


def _layers(face: Place, steel: Steel) -> Iterator[Place]:
    layers = sorted({bar.layer or 1 for bar in (*steel.sure, *steel.maybe)} or {1})
    for layer in layers:
        bars = steel.where(lambda bar, layer=layer: (bar.layer or 1) == layer)  # type: ignore[misc]
        fuller = Steel(_fuller_of_two_layers(bars.sure), (), bars.incomplete)
        yield face.child(
            "layer",
            f"capa {layer}" if len(layers) > 1 else None,
            bar_count=bars.cite(bars.count),
            diameter_sum=bars.cite(bars.total(diameter_of)),
            largest_bar_diameter=bars.cite_size(bars.largest),
            may_stack=worked_out(values.decided(None if _may_stack(bars) else False, UNKNOWN_LAYERS)),
            stacked_count=fuller.cite(fuller.count),
            stacked_diameter_sum=fuller.cite(fuller.total(diameter_of)),
        )


def _fuller_of_two_layers(bars: tuple[Bar, ...]) -> tuple[Bar, ...]:
    """Share whole callouts between two layers, as evenly as they go."""

    def bars_in(layer: list[Bar]) -> int:
        return sum(bar.count or 0 for bar in layer)

    layers: tuple[list[Bar], list[Bar]] = ([], [])
    for bar in sorted(bars, key=lambda bar: -(bar.count or 0)):
        min(layers, key=bars_in).append(bar)
    return tuple(max(layers, key=bars_in))


def column_sections(segment: Place, steel: SegmentSteel, ties: SegmentTies) -> Iterator[Place]:
    for _, alike in itertools.groupby(steel.points(), key=lambda point: _tally(steel.at(point).sure)):
        first, *others = alike
        if first.stands_for and others and (last := others[-1].stands_for):
            first = replace(first, stands_for=(first.stands_for[0], last[1]))
        section = column_section(segment, steel, ties, first, _distance_label(steel, first))
        yield section
        yield from directions(section, "section_direction")


def column_section(segment: Place, steel: SegmentSteel, ties: SegmentTies, point: Stretch, label: str | None) -> Place:
    bars = steel.at(point)
    section = segment.child(
        "section",
        label,
        steel_area=bars.cite(bars.area),
        bar_count=bars.cite(bars.count),
        smallest_bar_diameter=bars.cite_size(bars.smallest),
        largest_bar_diameter=bars.cite_size(bars.largest),
        **ties.arrangement(next(iter(ties.ends or ties.zones), None)),
    )
    drawn = _drawn_section(ties.member, bars, point)
    for name in ("bars_b", "bars_h", "bundle"):
        stated = section.stated(name)
        if drawn and name in drawn.facts and not (stated and stated.origin == "given"):
            section.known[name] = known_facts(drawn.facts)[name]
        elif stated is None and name != "bundle":
            # Each face has its two corners, the opposite face keeps its own, and fewer bars never crowd a face more.
            fuller = (one for one in ties.member.sections if (one.drawn_bars or 0) >= bars.count.high)
            most = max((one.facts.number(name) or math.inf for one in fuller), default=math.inf)
            per_face = values.between(2, max(min(bars.count.high - 2, most), 2), frozenset([name]))
            section.known[name] = Known(per_face, "derived" if per_face.exact else "missing")
    return section


def _drawn_section(member: Member, bars: Steel, point: Stretch) -> CrossSection | None:
    """The nearest drawn section that shows these very bars."""

    def shows_them(section: CrossSection) -> bool:
        if section.bars and all(bar.size for bar in section.bars):
            return _tally(tuple(section.bars)) == _tally(bars.sure)
        return section.drawn_bars == bars.count.low

    def distance(section: CrossSection) -> float:
        return float("inf") if section.at is None or point.start is None else abs(section.at - point.start)

    return min(filter(shows_them, member.sections), key=distance, default=None) if bars.certain else None


def _tally(bars: tuple[Bar, ...]) -> tuple[int, float]:
    return sum(bar.count or 0 for bar in bars), round(sum((bar.count or 0) * area_of(bar) for bar in bars))
