"""Unfold what holds for the whole project into places."""

from collections.abc import Iterator

from checker.model import wording
from checker.model.rebar import bar_size
from checker.model.submission import BarStandard, Submission
from checker.model.vocabulary import KIND_NAMES
from checker.places.building import building_facts
from checker.places.members import kind_place
from checker.places.place import Known, Place, known_facts, known_statements, worked_out
from checker.places.storeys import tabulated_facts
from checker.places.ties import TABLE_ROUNDING

FOUNDATION_KINDS = ("footing", "pile", "pile_cap")


def project_place(submission: Submission) -> Place:
    drawn = any(member.bars or member.tie_zones for member in submission.members)
    derived = building_facts(submission) | tabulated_facts(submission) | {"concrete_drawn": worked_out(drawn)}
    stating = [submission.typical[kind] for kind in FOUNDATION_KINDS if kind in submission.typical]
    if statements := {fact.value: fact for facts in stating for fact in facts.all("fc")}:
        derived["foundation_fc"] = known_statements("fc", list(statements.values()))
    return Place("project", None, derived | known_facts(submission.project))


def project_places(project: Place, submission: Submission) -> Iterator[Place]:
    yield project
    for sort, strength in (("concrete", "fc"), ("steel", "fy")):
        yield from _materials(project, submission, sort, strength)
    for standard in submission.standards:
        yield _standard(project, submission, standard)


def _materials(project: Place, submission: Submission, sort: str, strength: str) -> Iterator[Place]:
    stating = {kind for kind, facts in submission.typical.items() if strength in facts or "ductility" in facts}
    relying = {member.kind for member in submission.members if strength not in member.facts} - stating
    unspoken = not (stating or submission.members) and (submission.sheets or not submission.reports)
    if strength in submission.project or unspoken:
        yield project.child(sort)
        relying = set()
    for kind in (kind for kind in KIND_NAMES if kind in stating | relying):
        yield kind_place(project, submission, kind).child(sort, KIND_NAMES[kind][1])


def _standard(project: Place, submission: Submission, standard: BarStandard) -> Place:
    known = known_facts(standard.facts)
    sources = tuple(source for one in known.values() for source in one.sources)
    inherited = {name: _of_kinds(submission, name, standard.kinds) for name in ("fc", "fy")}
    angle = standard.facts.number("hook_angle")
    label = f"tabla de {'estribos' if standard.use == 'tie' else 'barras'}, {standard.size}"
    place = project.child(
        "standard",
        label + (f" a {wording.number(angle)}°" if angle else ""),
        bar_diameter=worked_out(bar_size(standard.size).diameter, sources),
        hook_rounding=worked_out(TABLE_ROUNDING),
        for_ties=worked_out(standard.use == "tie"),
        top_bars=None if standard.top_bars is None else worked_out(standard.top_bars),
        **(inherited | known),
    )
    place.sources = sources
    return place


def _of_kinds(submission: Submission, name: str, kinds: tuple[str, ...]) -> Known | None:
    """A table that names no strength serves every concrete of the set."""
    holders = [facts for kind, facts in submission.typical.items() if not kinds or kind in kinds]
    statements = {fact.value: fact for facts in (*holders, submission.project) for fact in facts.all(name)}
    return known_statements(name, list(statements.values())) if statements else None
