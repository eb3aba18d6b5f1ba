"""The ties of a despiece: the span and the zone of each callout."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from checker.model.members import Doubt, Member, TieZone
from checker.model.sheet import Dimension, Sheet
from parsers.drawing.attachment import Tag
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.spans import Span
from parsers.drawing.callouts import Callout
from parsers.drawing.ruler import SAME_PLACE, Ruler
from parsers.drawing.steel import zone_of

FILLED = 0.8  # share of a span that its zones must cover
OVERFILLED = 1.3
CENTRAL = 0.12  # share of a span, each side of its middle
LARGEST_FIRST_TIE = 100  # mm
FIGURE_REACH = 5.0  # text heights from a callout to the dimension of its zone


@dataclass(eq=False)
class _Tie:
    zone: TieZone
    callout: Callout
    tag: Tag
    x: float

    @property
    def reach(self) -> float | None:
        zone = self.zone
        return zone.length or (zone.count * zone.spacing if zone.count and zone.spacing else None)


def add_ties(member: Member, elevation: Elevation, spans: Sequence[Span], ruler: Ruler | None, sheet: Sheet) -> None:
    ties = _read(member, elevation, sheet)
    member.tie_zones = [tie.zone for tie in ties]
    if not ties:
        return
    if not spans or not ruler or _is_general(ties, spans, elevation):
        _name_zones(ties, None)
        _add_first_tie(member, ties, None)
        return
    within: dict[Span, list[_Tie]] = {span: [] for span in spans}
    for tie in ties:
        span = min(spans, key=lambda span: max(span.left - tie.x, tie.x - span.right))
        tie.zone.segment = spans.index(span)
        support = span.before if tie.x < span.left else span.after if tie.x > span.right else None
        if support and support.left < tie.x < support.right:
            if tie.reach and tie.reach <= OVERFILLED * (support.right - support.left) * ruler.scale:
                tie.zone.zone = "joint"
                continue
            _doubt(member, tie, "El rótulo está sobre un apoyo y no se sabe cuántos estribos van a cada lado.")
        within[span].append(tie)
    for span, own in within.items():
        if own:
            if span.has_faces:  # a zone that is dimensioned from an axis is shorter from the face
                _add_lengths(own, span, elevation, ruler, sheet)
            _name_zones(own, span)
            _add_first_tie(member, own, span)
            _review(member, own, span, elevation, ruler)


def _read(member: Member, elevation: Elevation, sheet: Sheet) -> list[_Tie]:
    placed = sorted(elevation.ties.items(), key=lambda item: item[1])
    notes = elevation.tie_notes
    sketches = [(callout, tag) for tag in notes for callout in tag.callouts if not callout.crosstie]
    sizes = {callout.size for callout, _ in sketches}
    ties = []
    for tag, x in placed or [(tag, tag.box.centre[0]) for tag in notes]:
        for callout in tag.callouts:
            zone = replace(zone_of(callout, sheet.source(*tag.texts)), zone=None)
            if zone.size is None and not callout.ambiguity and len(sizes) == 1:
                sketch, note = sketches[0]
                zone.size, zone.legs = sketch.size, zone.legs or sketch.legs
                zone.cut_length = sketch.length if len(sketches) == 1 else None
                zone.sources += (sheet.source(*note.texts),)
            ties.append(_Tie(zone, callout, tag, x))
            if callout.ambiguity:
                _doubt(member, ties[-1], callout.ambiguity)
    return ties


def _is_general(ties: Sequence[_Tie], spans: Sequence[Span], elevation: Elevation) -> bool:
    """Whether the callouts are a note for every span, not the zones of those that they stand in."""
    steel = elevation.steel
    if all(not steel.left <= tie.x <= steel.right for tie in ties):
        return True
    named = {tie.callout.zone for tie in ties if tie.callout.zone and not tie.callout.count}
    if len(spans) > 1 and len(named) == len(ties):
        return True
    if len(spans) == 1 or not _are_stacked(ties):
        return False
    carrier = _carrier(ties[0], elevation)
    if carrier:
        return carrier.length > FILLED * steel.width
    longest = max(span.segment.facts.number("clear_span") or 0 for span in spans)
    if len(ties) == 1 and ties[0].reach:
        return ties[0].reach > OVERFILLED * longest
    return True


def _carrier(tie: _Tie, elevation: Elevation) -> Dimension | None:
    return next((dimension for dimension in elevation.dimensions if tie.tag.texts[0] in dimension.label), None)


def _add_lengths(ties: Sequence[_Tie], span: Span, elevation: Elevation, ruler: Ruler, sheet: Sheet) -> None:
    """Only a chain that runs from face to face is that of the zones; a lone dimension may be placing a bar."""
    near = [
        dimension
        for dimension in elevation.dimensions
        if span.left < dimension.box.centre[0] < span.right
        and any(dimension.box.distance(tie.tag.box) <= FIGURE_REACH * tie.tag.height for tie in ties)
    ]
    rows = ([d for d in near if abs(d.start[1] - first.start[1]) < SAME_PLACE * ruler.height] for first in near)
    chains = [chain for row in rows if (chain := _zones_in(row, ties, span, ruler))]
    chain = max(chains, key=lambda chain: sum(dimension in ruler.figures for dimension in chain), default=[])
    for tie, dimension in zip(ties, chain, strict=False):
        ruler.measure_zone(tie.zone, dimension, sheet)


def _zones_in(row: Sequence[Dimension], ties: Sequence[_Tie], span: Span, ruler: Ruler) -> list[Dimension]:
    """A dimension for each callout, if together they fill the span."""
    chain = [dimension for tie in ties for dimension in row if dimension.box.left < tie.x < dimension.box.right]
    if not len(ties) == len(chain) == len(set(chain)):
        return []
    if len(ties) == 1 and ties[0].zone.count and ties[0].tag.texts[0] not in chain[0].label:
        return []  # the span's own dimension does not say that the count fills it
    ticks = [span.left, *(x for dimension in chain for x in (dimension.box.left, dimension.box.right)), span.right]
    gaps = (abs(a - b) * ruler.scale for a, b in zip(ticks[::2], ticks[1::2], strict=True))
    return chain if max(gaps) <= 2 * LARGEST_FIRST_TIE else []


def _name_zones(ties: Sequence[_Tie], span: Span | None) -> None:
    if len(ties) == 1 and not ties[0].callout.zone:
        return
    ends = _end_zones(ties, span)
    for tie in ties:
        tie.zone.zone = tie.callout.zone or ("end" if tie in ends and not tie.callout.rest else "middle")


def _end_zones(ties: Sequence[_Tie], span: Span | None) -> list[_Tie]:
    def from_face(row: Sequence[_Tie]) -> list[_Tie]:
        return list(row[: 2 if row[0].zone.count == 1 else 1])  # a single tie is only the first of the next zone

    if any(tie.callout.zone == "end" for tie in ties):
        return []
    is_list = len({tie.tag for tie in ties}) == 1
    if is_list and not _is_whole_span(ties, span):
        return from_face(ties)
    if not is_list and (span is None or _are_stacked(ties)):
        widest = max(tie.zone.spacing or 0 for tie in ties)
        return [tie for tie in ties if tie.zone.spacing != widest] or list(ties)
    rows = [ties, ties[::-1]] if span is None else [ties] * span.held_left + [ties[::-1]] * span.held_right
    return [tie for row in rows for tie in from_face(row) if not _stands_for_middle(tie, ties, span)]


def _is_whole_span(ties: Sequence[_Tie], span: Span | None) -> bool:
    """Whether a list goes from face to face, not from each face to the middle."""
    if any(tie.callout.each_end or tie.callout.rest for tie in ties):
        return False
    return ties[0].zone.spacing == ties[-1].zone.spacing or (span is not None and _fill(ties, span))


def _fill(ties: Sequence[_Tie], span: Span) -> bool:
    clear = span.segment.facts.number("clear_span")
    return clear is not None and sum(tie.reach or 0 for tie in ties) >= FILLED * clear


def _are_stacked(ties: Sequence[_Tie]) -> bool:
    """One over another, so that their places tell nothing."""
    return max(tie.tag.box.left for tie in ties) < min(tie.tag.box.right for tie in ties)


def _stands_for_middle(tie: _Tie, ties: Sequence[_Tie], span: Span | None) -> bool:
    """The wider of two callouts, at midspan, where the far end zone has no callout of its own."""
    if span is None or span.is_cantilever or len({one.tag for one in ties}) != 2 or _fill(ties, span):
        return False
    is_central = abs(tie.x - (span.left + span.right) / 2) < CENTRAL * (span.right - span.left)
    return is_central and any((other.zone.spacing or 0) < (tie.zone.spacing or 0) for other in ties)


def _add_first_tie(member: Member, ties: Sequence[_Tie], span: Span | None) -> None:
    first = ties[0].zone
    if len(ties) > 1 and first.count == 1 and first.spacing and first.spacing <= LARGEST_FIRST_TIE:
        (span.segment if span else member).facts.add("first_tie", first.spacing, *first.sources)


def _review(member: Member, ties: Sequence[_Tie], span: Span, elevation: Elevation, ruler: Ruler) -> None:
    """Tighter ties inside a span are over a lap, or else at a support that was not recognised."""
    laps = [
        (bar.start, bar.continues.end)
        for bar in member.bars
        if bar.continues and bar.start is not None and bar.continues.end is not None
    ]
    inner = [tie for tie in ties if tie.zone.zone == "middle" and not tie.callout.zone and not tie.callout.rest]
    widest = max((tie.zone.spacing or 0 for tie in inner), default=0)
    tight = [tie for tie in inner if (tie.zone.spacing or 0) < widest]
    for tie in tight:
        if any(start <= ruler.at(tie.x) <= end for start, end in laps):
            tie.zone.zone = "splice"
    for one, other in pairwise(tight):
        beside = ties.index(other) == ties.index(one) + 1
        if beside and any(one.x < axis.box.centre[0] < other.x for axis in elevation.axes):
            _doubt(member, one, "Los estribos se cierran junto a un eje en el que no se reconoció ningún apoyo.")
    if not _are_stacked(ties) and any(_stands_for_middle(tie, ties, span) for tie in inner):
        _doubt(member, inner[0], "Solo uno de los extremos de la luz tiene rótulo de estribos.")


def _doubt(member: Member, tie: _Tie, reason: str) -> None:
    member.doubts.append(Doubt("tie_zones", reason, tie.zone.sources[0]))
