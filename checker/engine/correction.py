"""Lay the project file over what was read."""

from collections.abc import Iterator

from checker.engine.assembly import name_members
from checker.model import wording
from checker.model.building import StoreyTable
from checker.model.corrections import Corrections, MemberCorrection
from checker.model.facts import Facts, fold
from checker.model.located import InvalidInputError, suggestion
from checker.model.members import Member, Segment
from checker.model.submission import Diagnostic, Submission
from checker.model.vocabulary import INHERITED_FACTS, KIND_NAMES

DEMANDS = ("Pu", "Ps", "Mu", "Mu_pos", "Mu_neg", "Vu", "Vg", "Ms", "Vu_amplified", "V_beams")
STOREY_TOPICS = dict.fromkeys(("weight", "Cvx", "Fx"), "forces") | dict.fromkeys(
    ("displacement", "drift", "drift_length", "drift_figure"), "drifts"
)


def correct(submission: Submission, corrections: Corrections) -> None:
    submission.project.override(corrections.project)
    _correct_building(submission, corrections)
    for facts in _below_the_project(submission):
        for name in INHERITED_FACTS.keys() & set(corrections.project):
            facts.discard(name)
    for kind, defaults in corrections.defaults.items():
        _fill_gaps(submission, kind, defaults, corrections.project)
    read = list(submission.members)
    given: dict[Member | Segment, Facts] = {}
    for correction in corrections.members:
        member = _match(correction, read) or _add(submission, correction, read)
        _correct_member(member, correction, given)
    name_members(submission.members)


def _correct_building(submission: Submission, corrections: Corrections) -> None:
    for direction, facts in submission.directions.items():
        for name in corrections.project:
            facts.discard(name)
        facts.override(corrections.directions.get(direction, Facts()))
    given = {(load.sort, load.space) for load in corrections.loads}
    submission.loads = [load for load in submission.loads if (load.sort, load.space) not in given] + corrections.loads
    submission.storey_tables = [
        *(
            read
            for read in submission.storey_tables
            if not any(_replaces(one, read) for one in corrections.storey_tables)
        ),
        *corrections.storey_tables,
    ]
    submission.combinations = corrections.combinations or submission.combinations
    submission.borings = corrections.borings or submission.borings


def _replaces(given: StoreyTable, read: StoreyTable) -> bool:
    """A table of drifts replaces those of drifts, and one of weights those of weights; heights alone replace none."""

    def topics(table: StoreyTable) -> set[str]:
        return {topic for name, topic in STOREY_TOPICS.items() if getattr(table.rows[0], name) is not None}

    return given.direction in (None, read.direction) and bool(read.rows and topics(given) & topics(read))


def _below_the_project(submission: Submission) -> Iterator[Facts]:
    yield from submission.typical.values()
    for member in submission.members:
        yield member.facts
        yield from (segment.facts for segment in member.segments)


def _fill_gaps(submission: Submission, kind: str, defaults: Facts, given: Facts) -> None:
    typical = submission.typical_of(kind)
    varying = [segment for member in submission.members if member.kind == kind for segment in member.segments]
    for name in defaults:
        fact = defaults.all(name)[0]
        if name not in typical and (name not in submission.project or name in given):
            typical.add(name, fact.value, *fact.sources)
        for segment in varying:
            if name in segment.variable and name not in segment.facts:
                segment.facts.add(name, fact.value, *fact.sources)


def _problem(correction: MemberCorrection, text: str) -> InvalidInputError:
    return InvalidInputError(f"{correction.source.file}, línea {correction.source.line}: {text}")


def _match(correction: MemberCorrection, read: list[Member]) -> Member | None:
    if found := [member for member in read if member.id == correction.id]:
        return found[0]
    found = [
        member
        for member in read
        if correction.kind in (None, member.kind) and any(map(member.is_named, correction.names))
    ]
    if correction.level is not None:
        level = fold(correction.level)
        at_level = [member for member in found if level == fold(member.level or "")]
        found = at_level or [member for member in found if len(found) == 1 or level in fold(member.level or "")]
    if len(found) > 1:
        options = wording.listed((f"«{member.id}»" for member in found), "o")
        raise _problem(correction, f"varios elementos responden a ese nombre. Indique cuál con «id»: {options}.")
    return found[0] if found else None


def _add(submission: Submission, correction: MemberCorrection, read: list[Member]) -> Member:
    wanted = correction.names[0] if correction.names else correction.id or ""
    hint = suggestion(wanted, (name for member in read for name in (member.id, *member.names)))
    if correction.kind is None or not correction.names:
        advice = "Para agregarlo, indique «name» y «kind»."
        raise _problem(correction, f"los documentos no tienen el elemento «{wanted}».{hint} {advice}")
    if read:
        message = (
            f"Línea {correction.source.line}: los documentos no tienen {KIND_NAMES[correction.kind][0]} «{wanted}», "
            f"así que se revisó como un elemento nuevo.{hint}"
        )
        submission.diagnostics.append(Diagnostic("member_added", correction.source.file, message))
    taken = any(member.id == correction.id for member in submission.members)
    member = Member(kind=correction.kind, names=correction.names, sources=(correction.source,), level=correction.level)
    member.id = "" if taken else correction.id or ""
    submission.members.append(member)
    return member


def _envelope(given: Facts, more: Facts) -> None:
    """Entries for two names of one detail: it must carry the greater demand, and other differences are conflicts."""
    given.extend(more)
    if len(loads := given.all("Pu") + given.all("Pu_least")) > 1:  # less compression may mean less bending strength
        least = min(loads, key=lambda fact: float(fact.value))
        given.discard("Pu_least")
        given.add("Pu_least", least.value, *least.sources)
    for name in DEMANDS:
        if statements := given.all(name):
            greatest = max(statements, key=lambda fact: float(fact.value))
            given.discard(name)
            given.add(name, greatest.value, *greatest.sources)


def _correct_member(member: Member, correction: MemberCorrection, given: dict[Member | Segment, Facts]) -> None:
    facts = given.setdefault(member, Facts())
    _envelope(facts, correction.facts)
    member.kind = correction.kind or member.kind
    member.quantity = correction.quantity or member.quantity
    member.facts.override(facts)
    for segment in member.segments:
        segment.variable = tuple(side for side in segment.variable if side not in facts)
        for name in correction.facts:
            segment.facts.discard(name)
        if earlier := given.get(segment):  # another name of the same detail gave this segment its own
            _envelope(earlier, _only(correction.facts, earlier))
            segment.facts.override(earlier)
    if correction.bars is not None:
        member.bars = correction.bars
        _forget(member, "bars")
    if correction.tie_zones is not None:
        member.tie_zones = correction.tie_zones
        _forget(member, "tie_zones")
    read = list(member.segments)
    for position, segment in enumerate(correction.segments):
        if read:
            drawn = _read_segment(read, position, segment.label, correction)
            _envelope(given.setdefault(drawn, Facts()), segment.facts)
            _correct_segment(drawn, segment, given[drawn])
        else:
            segment.label = segment.label or f"Tramo {position + 1}"
            member.segments.append(segment)


def _only(facts: Facts, names: Facts) -> Facts:
    kept = Facts()
    kept.override(facts)
    for name in set(facts) - set(names):
        kept.discard(name)
    return kept


def _forget(member: Member, topic: str) -> None:
    member.doubts = [doubt for doubt in member.doubts if doubt.topic != topic]
    for segment in member.segments:
        setattr(segment, topic, None)


def _read_segment(read: list[Segment], position: int, label: str, correction: MemberCorrection) -> Segment:
    def key(text: str) -> str:
        return "".join(filter(str.isalnum, fold(text)))

    found = [segment for segment in read if key(segment.label) == key(label)] if label else read[position:]
    if not found:
        labels = wording.listed(f"«{segment.label}»" for segment in read)
        raise _problem(correction, f"el elemento no tiene el tramo «{label or position + 1}»; tiene {labels}.")
    return found[0]


def _correct_segment(segment: Segment, given: Segment, facts: Facts) -> None:
    segment.facts.override(facts)
    segment.bars = segment.bars if given.bars is None else given.bars
    segment.tie_zones = segment.tie_zones if given.tie_zones is None else given.tie_zones
