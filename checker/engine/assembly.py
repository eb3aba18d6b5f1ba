"""Join what separate sheets say of one member, and give each member its id."""

import re
from collections import Counter

from checker.model.facts import Facts, Source, same
from checker.model.members import CrossSection, Member, Segment
from checker.model.submission import Discrepancy, Placement, Submission
from checker.places.documents import members_at
from checker.places.ties import sections_in


def assemble(submission: Submission) -> None:
    _join_sections_to_despieces(submission)
    for member in submission.members:
        for section in member.sections:
            _restate_section(member, section)
    for placement in submission.placements:
        if len(namesakes := members_at(placement, submission.members)) == 1:
            _restate_sides(namesakes[0], None, {"b": placement.b, "h": placement.h}, (placement.source,))
            submission.discrepancies += _level_slips(namesakes[0], placement, submission)
    name_members(submission.members)


def name_members(members: list[Member]) -> None:
    """`kind:name`, with the level and then a number only where they are needed to tell members apart."""
    plain = Counter((member.kind, member.name) for member in members)
    taken = {member.id for member in members}
    for member in (member for member in members if not member.id):
        base = f"{member.kind}:{member.name}"
        if plain[member.kind, member.name] > 1 and member.level:
            base += f"@{member.level}"
        candidates = (base if number == 1 else f"{base}~{number}" for number in range(1, len(members) + 2))
        member.id = next(candidate for candidate in candidates if candidate not in taken)
        taken.add(member.id)


def _join_sections_to_despieces(submission: Submission) -> None:
    despieces = [member for member in submission.members if member.segments]
    for lone in [member for member in submission.members if member.sections and not member.segments]:
        owners = [
            member
            for member in despieces
            if member.kind == lone.kind and all(map(member.is_named, lone.names)) and lone.level in (None, member.level)
        ]
        if len(owners) == 1:
            owners[0].sections += lone.sections
            submission.members.remove(lone)


def _level_slips(member: Member, placement: Placement, submission: Submission) -> list[Discrepancy]:
    """A beam's despiece names one level, and the plan on the same sheet puts it on another."""
    drawn, planned = (re.findall(r"[+-]\s?\d+[.,]\d\d", level or "") for level in (member.level, placement.level))
    label = member.sources[0]
    elsewhere = (one for one in submission.placements if member.is_named(one.name) and one.level != placement.level)
    if (
        member.kind not in ("beam", "joist")
        or (len(drawn), len(planned)) != (1, 1)
        or len({float(level.replace(" ", "").replace(",", ".")) for level in (*drawn, *planned)}) == 1
        or (label.file, label.sheet) != (placement.source.file, placement.source.sheet)
        or any(elsewhere)
        or any(found.member is member and found.sort == "label" for found in submission.discrepancies)
    ):
        return []
    message = f"El despiece de {member.name} dice «{member.level}», pero la planta la muestra en «{placement.level}»."
    return [Discrepancy("label", message, (label, placement.source), member)]


def _restate_section(member: Member, section: CrossSection) -> None:
    segment = next((one for one in member.segments if section in sections_in(member, one)), None)
    sides = {name: section.facts.number(name) for name in ("b", "h", "diameter")}
    sources = tuple(source for name in sides for fact in section.facts.all(name) for source in fact.sources)
    _restate_sides(member, segment, sides, sources)
    for fact in section.facts.all("cover"):
        member.facts.add("cover", fact.value, *fact.sources)


def _restate_sides(
    member: Member, segment: Segment | None, sides: dict[str, float | None], sources: tuple[Source, ...]
) -> None:
    """Sides that fit no segment of the member contradict it; they also fill in a side that it lacks."""
    stated = {name: value for name, value in sides.items() if value is not None}
    readings = [stated]
    if member.kind == "column" and stated.keys() == {"b", "h"}:
        readings.append({"b": stated["h"], "h": stated["b"]})

    def holder(part: Segment | None, name: str) -> Facts:
        return part.facts if part and name in part.facts else member.facts

    def misfits(part: Segment | None, reading: dict[str, float]) -> list[str]:
        return [
            name
            for name, value in reading.items()
            if not (part and name in part.variable)
            and not any(same(value, fact.value) for fact in holder(part, name).all(name))
        ]

    parts: list[Segment | None] = [*member.segments] or [None]
    # A section cut inside a joint may show either storey, so any segment that fits will do.
    if any(not misfits(part, reading) for part in parts for reading in readings):
        return
    part = segment or parts[0]
    reading = min(readings, key=lambda reading: len(misfits(part, reading)))
    for name in misfits(part, reading):
        holder(part, name).add(name, reading[name], *sources)
