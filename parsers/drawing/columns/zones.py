"""Gives each tie callout of a column its storey and its zone."""

from collections.abc import Sequence
from itertools import pairwise

from checker.model.members import Doubt, Member, Segment
from parsers.drawing.columns.sideways import Sideways
from parsers.drawing.columns.storeys import Storey
from parsers.drawing.columns.ties import Ties, fills
from parsers.drawing.ruler import Ruler
from parsers.drawing.steel import name_listed_zones

# In mm.
LARGEST_FIRST_TIE = 100
JOINT_OVERRUN = 300  # ties that reach this far past a joint also confine the column
DEEPEST_UNSEEN_JOINT = 800


def add_zones(member: Member, ties: list[Ties], storeys: list[Storey], ruler: Ruler | None, sheet: Sideways) -> None:
    member.tie_zones = [one.zone for one in ties]
    for one in ties:
        if one.callout.ambiguity:
            _doubt(member, one, one.callout.ambiguity)
    for one, other in pairwise(ties):
        if one.tag is not other.tag and other.y - one.y < one.tag.height / 2:
            _doubt(member, other, "Hay dos rótulos de estribos a la misma altura, y no se sabe si se suman.")
    if not ties:
        return
    if not storeys or not ruler:
        _without_storeys(member, ties)
    elif _is_general_note(ties, storeys):
        _name(member, ties, None)
    else:
        for one in ties:
            one.zone.segment = max(0, sum(storey.bottom <= one.y for storey in storeys) - 1)
        for index, (storey, segment) in enumerate(zip(storeys, member.segments, strict=True)):
            inside = _take_joints(member, [one for one in ties if one.zone.segment == index], storey, segment)
            if inside:
                _add_lengths(inside, storey, ruler, sheet)
                _name(member, inside, segment)


def _is_general_note(ties: Sequence[Ties], storeys: Sequence[Storey]) -> bool:
    """One note, with no count or with a count from each end, is for every storey."""
    if len({one.tag for one in ties}) > 1 and not all(one.callout.zone for one in ties):
        return False
    if len(storeys) == 1 or len({one.callout.zone for one in ties}) < len({one.tag for one in ties}):
        return False
    if carrier := ties[0].carrier:
        return carrier.box.left < storeys[0].floor and carrier.box.right > (storeys[-1].bottom + storeys[-1].floor) / 2
    return len(ties) > 1 or ties[0].zone.count is None


def _without_storeys(member: Member, ties: list[Ties]) -> None:
    spacings = [one.zone.spacing or 0 for one in ties]
    one_storey = len(ties) == 3 and spacings[1] > max(spacings[0], spacings[2])
    if one_storey or len({one.tag for one in ties}) == 1 or all(one.callout.zone for one in ties):
        _name(member, ties, None)
    else:
        _doubt(
            member, ties[0], "No se reconocieron los pisos, y no se sabe a qué zona pertenece cada rótulo de estribos."
        )


def _take_joints(member: Member, ties: list[Ties], storey: Storey, segment: Segment) -> list[Ties]:
    """Mark the callouts of the foundation and of the joint above, and return those of the storey itself."""
    inside = []
    for one in ties:
        if storey.bottom <= one.y <= (storey.floor if storey.top is None else storey.top) or len(one.tag.callouts) > 1:
            inside.append(one)
            continue
        one.zone.zone = "joint"
        depth = segment.end_width if one.y > storey.bottom else None
        if depth and one.reach and one.reach > depth + JOINT_OVERRUN:
            _doubt(member, one, "El rótulo está en un nudo y no se sabe cuántos estribos van arriba y cuántos abajo.")
    if storey.top is None and len(inside) > 3:
        # The beam is not drawn, so only the order tells that a short zone after the confined one is the joint's.
        *_, middle, end, last = inside
        if (end.zone.spacing or 0) < (middle.zone.spacing or 0) and 0 < (last.reach or 0) <= DEEPEST_UNSEEN_JOINT:
            inside.pop().zone.zone = "joint"
    return inside


def _add_lengths(ties: Sequence[Ties], storey: Storey, ruler: Ruler, sheet: Sideways) -> None:
    """Only dimensions that run on from face to face are those of the zones; a lone one may be placing a bar."""
    chain = []
    reached = storey.bottom
    for one in ties:
        over = [
            line
            for line in (*ruler.figures, *([one.carrier] if one.carrier else []))
            if [other for other in ties if line.box.left < other.y < line.box.right] == [one]
            and abs(ruler.at(line.box.left) - ruler.at(reached)) <= 2 * LARGEST_FIRST_TIE
        ]
        if not over or len(ties) == 1:
            return
        chain.append(min(over, key=lambda line: abs(line.start[1] + one.tag.box.centre[0])))
        reached = chain[-1].box.right
    if abs(ruler.at(reached) - ruler.at(storey.floor if storey.top is None else storey.top)) > 2 * LARGEST_FIRST_TIE:
        return
    for one, line in zip(ties, chain, strict=True):
        ruler.measure_zone(one.zone, line, sheet)


def _name(member: Member, ties: Sequence[Ties], segment: Segment | None) -> None:
    zones = [one.zone for one in ties]
    first = zones[0]
    if len(ties) > 1 and first.count == 1 and first.spacing and first.spacing <= LARGEST_FIRST_TIE:
        (segment or member).facts.add("first_tie", first.spacing, *first.sources)
    if any(zone.zone in ("end", "middle") for zone in zones):
        name_listed_zones(zones)
        return
    clear = segment.facts.number("clear_height") if segment else None
    if clear and len(ties) < 3 and fills(ties, clear) is False:
        _doubt(member, ties[0], "Los estribos rotulados no cubren la altura del piso, y no se sabe cuáles la confinan.")
    if len(ties) == 1:
        return
    for order in (zones, zones[::-1]):
        for zone in order[: 2 if order[0].count == 1 else 1]:  # a single tie by the face opens the zone that follows
            zone.zone = zone.zone or "end"
    inner = [zone for zone in zones if zone.zone is None]
    widest = max((zone.spacing or 0 for zone in inner), default=0)
    for index, zone in enumerate(zones):
        if zone.zone is None:
            between_wider = all(any(z.spacing == widest for z in side) for side in (zones[:index], zones[index + 1 :]))
            is_tight = (zone.spacing or 0) < widest and between_wider
            zone.zone = "splice" if is_tight and segment and _has_lap(member, segment) else "middle"


def _has_lap(member: Member, segment: Segment) -> bool:
    return any(
        bar.continues and bar.start is not None and (segment.start or 0) <= bar.start <= (segment.end or bar.start)
        for bar in member.bars
    )


def _doubt(member: Member, ties: Ties, reason: str) -> None:
    member.doubts.append(Doubt("tie_zones", reason, ties.zone.sources[0]))
