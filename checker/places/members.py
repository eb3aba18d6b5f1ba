"""Unfold a member into its places."""

from collections.abc import Iterator

from checker.model.members import Member, Segment
from checker.model.submission import BarStandard, Submission
from checker.places import mats, piles, sections, splices, sway
from checker.places.place import Place, is_given, known_facts, lacking, worked_out
from checker.places.steel import SegmentSteel
from checker.places.ties import SegmentTies

FRAME_KINDS = ("column", "beam", "tie_beam", "joist")
FOOTING_KINDS = ("footing", "pile_cap")
SLAB_KINDS = ("slab", "stair")


def kind_place(project: Place, submission: Submission, kind: str) -> Place:
    typical = submission.typical.get(kind)
    return project.child("kind", kind=worked_out(kind), **(known_facts(typical) if typical else {}))


def member_place(project: Place, submission: Submission, member: Member) -> Place:
    around = kind_place(project, submission, member.kind)
    return Place("member", None, known_facts(member.facts), around, member, member.name, sources=member.sources)


def member_places(place: Place, member: Member, standards: list[BarStandard]) -> Iterator[Place]:
    tie_tables = [one for one in standards if one.use == "tie" and member.kind in (one.kinds or [member.kind])]
    yield place
    yield from _materials(place)
    for index, segment in enumerate(member.segments or [Segment(label="")]):
        part = place.child("segment", segment.label, **known_facts(segment.facts))
        part.known |= {side: lacking(side) for side in segment.variable if side not in segment.facts}
        if member.kind == "column" and len(member.segments) > 1:
            part.known["floors_carried"] = worked_out(len(member.segments) - index)
        yield from _materials(part)
        if member.kind in ("joist", "slab") and is_given(member.sources) and not part.stated("two_way"):
            part.known["two_way"] = worked_out(False)
        ties = SegmentTies(member, index, segment, part, tie_tables)
        yield from _steel_places(part, SegmentSteel(member, segment), ties)
        yield part  # last, once it knows its steel


def _materials(place: Place) -> Iterator[Place]:
    """Materials are judged where they are stated; a ductility of the member's own changes what they must meet."""
    for sort, strength in (("concrete", "fc"), ("steel", "fy")):
        if {strength, "ductility", "exposure_class"} & place.known.keys():
            yield place.child(sort)


def _steel_places(place: Place, steel: SegmentSteel, ties: SegmentTies) -> Iterator[Place]:
    kind = ties.member.kind
    if kind == "joist":  # its `cross` bars are the topping's mesh, and no part of the rib
        yield mats.shrinkage_mat(place, steel.bars, steel.incomplete)
        steel.bars = [bar for bar in steel.bars if bar.direction != "cross"]
        steel.incomplete |= not steel.bars
    if kind in FRAME_KINDS:
        places = list(_frame_places(place, steel, ties))
        yield from places
        yield from sway.column_places(place, places) if kind == "column" else sway.beam_places(steel.segment, places)
    elif kind in FOOTING_KINDS:
        yield from mats.footing_mats(place, steel, bool(ties.zones))
    elif kind in SLAB_KINDS:
        yield from mats.slab_mats(place, steel)
    elif kind == "pile":
        yield from piles.pile_places(place, steel, ties)


def _frame_places(place: Place, steel: SegmentSteel, ties: SegmentTies) -> Iterator[Place]:
    place.known |= sections.steel_summary(steel) | ties.summary()
    if passing := splices.passing_bars(steel):
        place.known["passing_bar_diameter"] = passing
    yield from (sections.beam_sections if steel.has_faces else sections.column_sections)(place, steel, ties)
    yield from ties.places(steel)
    yield from splices.laps(place, steel, ties)
    yield from splices.hooks(place, steel)
    yield from splices.anchorages(place, steel, ties)
