"""Tell statements that differ for a good reason from those that contradict each other."""

import math

from checker.model.building import Content
from checker.model.facts import Fact, Facts, same
from checker.model.submission import Submission

# Results that a document prints more than once, with more or fewer digits.
COMPUTED = ("R", "Cu", "Ta", "T", "modal_period", "T0", "Tc", "TL", "Sa", "k", "W", "Vs", "Vt", "Vt_unscaled")
ROUNDING, SHARE = 0.005, 0.005
# Stated for several storeys or cases, of which the worst stands.
GREATEST = ("max_drift", "stability_index", "column_load")
CONTENT_FACTS = {"fc": "concrete", "fy": "steel", "ductility": "ductility", "use_group": "use_group", "code": "code"}


def record_contents(submission: Submission) -> None:
    """Note which document states what, before the project file takes the place of those statements."""
    holders = [submission.project, *submission.typical.values(), *(member.facts for member in submission.members)]
    for name, item in CONTENT_FACTS.items():
        sources = (source for facts in holders for fact in facts.all(name) for source in fact.sources)
        firsts = {source.document: source for source in reversed([*sources]) if source.origin != "scanned"}
        submission.contents += [Content(item, source) for source in firsts.values()]
    loads = {(load.sort, load.source.document): load.source for load in reversed(submission.loads)}
    for (sort, _), source in loads.items():
        if sort in ("live", "finish"):
            submission.contents.append(Content(f"{sort}_loads", source))
    for reading in submission.sheets:
        for item in reading.title_block.keys() & {"designer", "licence"}:
            submission.contents += [Content(item, source) for source in reading.title_block[item].sources[:1]]


def reconcile(submission: Submission) -> None:
    _spread_over_directions(submission)
    for facts in (submission.project, *submission.directions.values()):
        for name in COMPUTED:
            _restate(facts, name, _without_roundings(name, facts.all(name)))
        for name in GREATEST:
            _restate(facts, name, sorted(facts.all(name), key=lambda fact: float(fact.value))[-1:])
    _gather_directions(submission)
    _set_apart_the_study(submission.project)


def _restate(facts: Facts, name: str, statements: list[Fact]) -> None:
    facts.discard(name)
    for fact in statements:
        facts.add(name, fact.value, *fact.sources)


def _alike(name: str, one: Fact, other: Fact) -> bool:
    if name not in COMPUTED:
        return same(one.value, other.value)
    return math.isclose(float(one.value), float(other.value), rel_tol=SHARE, abs_tol=ROUNDING + 1e-9)


def _without_roundings(name: str, statements: list[Fact]) -> list[Fact]:
    """0.55 is 0.5539, rounded: the one with more digits stands for both."""
    kept: list[Fact] = []
    for fact in sorted(statements, key=lambda fact: -len(f"{fact.value:.8g}")):
        finer = next((other for other in kept if _alike(name, fact, other)), fact)
        kept.append(Fact(finer.value, fact.sources))
    return kept if len({fact.value for fact in kept}) < len(statements) else statements


def _spread_over_directions(submission: Submission) -> None:
    """A value stated with no direction holds for both, unless it only repeats that of one of them."""
    sides = submission.directions.values()
    for name in dict.fromkeys(name for facts in sides for name in facts):
        general = submission.project.all(name)
        directed = [fact for facts in sides for fact in facts.all(name)]
        novel = [fact for fact in general if not any(_alike(name, fact, other) for other in directed)]
        for facts in sides:
            own = facts.all(name)
            if not any(source.origin == "given" for fact in own for source in fact.sources):
                _restate(facts, name, own + novel if own else general)
        submission.project.discard(name)


def _gather_directions(submission: Submission) -> None:
    x, y = submission.directions.values()
    for name in x:
        if {fact.value for fact in x.all(name)} == {fact.value for fact in y.all(name)}:
            _restate(submission.project, name, x.all(name) + y.all(name))
            x.discard(name)
            y.discard(name)


def _set_apart_the_study(project: Facts) -> None:
    """A design may use less pressure than its soil study allows, so the two are facts of their own."""

    def stated(by_study: bool) -> list[Fact]:
        cited = (
            Fact(fact.value, tuple(one for one in fact.sources if (one.document == "soil_study") == by_study))
            for fact in project.all("qa")
        )
        return [fact for fact in cited if fact.sources]

    study, design = stated(True), stated(False)
    if study and design:
        _restate(project, "study_qa", project.all("study_qa") or study)
        _restate(project, "qa", design)
