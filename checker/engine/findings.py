"""Run a pack over a submission."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from checker.catalogue.pack import Pack
from checker.catalogue.schema import Rule
from checker.engine.finding import finding_of
from checker.engine.scope import Scope
from checker.engine.verdict import Verdict, judge
from checker.expressions.language import parse
from checker.expressions.values import truth
from checker.model import wording
from checker.model.facts import same
from checker.model.members import Member
from checker.model.review import Finding, Status
from checker.model.submission import Diagnostic, Submission
from checker.places.building import DIRECTION_LABELS, building_places
from checker.places.designs import design_places
from checker.places.documents import document_places
from checker.places.members import member_place, member_places
from checker.places.place import Place
from checker.places.project import project_place, project_places
from checker.places.schedules import schedule_places
from checker.places.storeys import storey_places

MOST_LOCATIONS = 6
MOST_QUIET_LOCATIONS = 3  # of a finding that asks for no correction
BREACHES = ("fail", "warning")
# Each of these places is reported; of the storeys of one table, as of the places of one segment, only the tightest.
ITEMISED = (
    *("concrete", "steel", "direction", "load", "soil_column", "torsion", "storey_sum", "storey_totals"),
    *("designed_section", "stated_length", "comparison"),
)
BY_TABLE = ("storey", "storey_force", "storey_displacement")
ALWAYS = parse("True")


def findings_of(pack: Pack, submission: Submission) -> list[Finding]:
    if other := other_code(pack, submission):
        reason = f"No aplica: los documentos se rigen por {other}, no por {pack.manifest.code}."
        return [_plain(rule, None, "not_applicable", reason) for rule in pack.rules]
    project = project_place(submission)
    loose: dict[tuple[str, Member | None], list[Place]] = defaultdict(list)
    for place in (
        *project_places(project, submission),
        *document_places(project, submission),
        *schedule_places(project, submission),
        *building_places(project, submission),
        *storey_places(project, submission),
        *design_places(project, submission),
    ):
        loose[place.subject, place.member].append(place)
    findings = []
    for (_, member), places in loose.items():
        findings += _run(pack, submission, places, member, whole_member=False)
    for member in submission.members:
        own = member_places(member_place(project, submission, member), member, submission.standards)
        findings += _run(pack, submission, own, member, whole_member=True)
    return findings


def other_code(pack: Pack, submission: Submission) -> str | None:
    cited = [fact.value for fact in submission.project.all("code")]
    if pack.manifest.code is None or not cited or any(same(code, pack.manifest.code) for code in cited):
        return None
    return wording.listed(map(str, cited))


def _applies(rule: Rule, member: Member | None) -> bool:
    return bool({"project"} & set(rule.applies_to) if member is None else {"any", member.kind} & set(rule.applies_to))


def _run(
    pack: Pack, submission: Submission, places: Iterable[Place], member: Member | None, whole_member: bool
) -> list[Finding]:
    scopes: dict[str, list[Scope]] = defaultdict(list)
    for place in places:
        scopes[place.sort].append(Scope(pack, place))
    findings: list[Finding] = []
    heirs: set[int] = set()  # positions of the breaches that follow from what the documents state
    for rule in (rule for rule in pack.rules if _applies(rule, member)):
        try:
            verdicts = [verdict for scope in scopes[rule.sort] if (verdict := judge(rule, scope))]
            for finding, verdict in _condensed(verdicts):
                if _is_heir(verdict):
                    heirs.add(len(findings))
                findings.append(replace(finding, recomputes=True) if rule.recomputes else finding)
            if whole_member and rule.if_none and not scopes[rule.sort]:
                findings += _vacuous(rule, scopes["member"][0])
        except (TypeError, ValueError, ArithmeticError, LookupError) as error:
            message = f"La regla {rule.id} no se pudo evaluar en {member.name if member else 'el proyecto'}: {error}."
            submission.diagnostics.append(Diagnostic("rule_error", None, message, "error"))
            findings.append(_plain(rule, member, "unverified", message))
    return _with_causes(pack, findings, heirs)


def _plain(rule: Rule, member: Member | None, status: Status, message: str) -> Finding:
    return Finding(
        rule=rule.id,
        clause=rule.clause,
        basis=rule.basis,
        title=rule.title,
        requirement=rule.requirement,
        status=status,
        message=message,
        subject=member.name if member else "project",
        member=member.id if member else None,
        evidence=member.sources if member else (),
        weight=rule.weight,
    )


def _vacuous(rule: Rule, member: Scope) -> Iterator[Finding]:
    """The member has nothing that could break the rule, so only whether the rule applies is in question."""
    verdict = judge(rule.model_copy(update={"holds": ALWAYS, "if_met": ()}), member)
    if verdict is not None:
        finding = replace(finding_of(verdict, None), steps=())
        yield replace(finding, message=rule.if_none or "") if verdict.status == "pass" else finding


def _condensed(verdicts: list[Verdict]) -> Iterator[tuple[Finding, Verdict]]:
    """Every distinct shortfall; of the rest, the tightest of each segment; and equal outcomes as one."""
    if all(verdict.applies is False for verdict in verdicts):
        yield from ((finding_of(verdict, None), verdict) for verdict in verdicts[:1])
        return
    groups: dict[object, list[Verdict]] = defaultdict(list)
    for verdict in (verdict for verdict in verdicts if verdict.applies is not False):
        place = verdict.scope.place
        itemised = verdict.status in BREACHES or place.detail or place.sort in ITEMISED
        within = place.parent if place.sort in BY_TABLE else place.segment
        groups[verdict.status, verdict.missing, place if itemised else within].append(verdict)
    outcomes: dict[object, list[Verdict]] = defaultdict(list)
    for group in groups.values():
        tightest = min(verdict.margin for verdict in group)
        kept = [verdict for verdict in group if verdict.margin == tightest]
        first = kept[0]
        outcomes[first.status, first.missing, first.figures, first.scope.place.detail, first.proviso] += kept
    for equal in outcomes.values():
        finding = finding_of(equal[0], _location([verdict.scope.place for verdict in equal], equal[0].status))
        if finding.status in BREACHES:
            others = [finding_of(verdict, None).evidence[:1] for verdict in equal[1:]]
            cited = (*finding.evidence[:1], *(source for first in others for source in first), *finding.evidence)
            finding = replace(finding, evidence=tuple(dict.fromkeys(cited)))
        yield finding, equal[0]


def _location(places: list[Place], status: Status) -> str | None:
    every = {place.labels for place in places}

    def undirected(label: tuple[str, ...]) -> tuple[str, ...]:
        return label[1:] if all((one, *label[1:]) in every for one in DIRECTION_LABELS.values()) else label

    labels = list(dict.fromkeys(filter(None, (undirected(place.labels) for place in places))))
    if len(labels) > (MOST_LOCATIONS if status in BREACHES else MOST_QUIET_LOCATIONS):
        labels = list(dict.fromkeys(label[:1] for label in labels))
    shown = [", ".join(label) for label in labels]
    if len(shown) > MOST_LOCATIONS:
        shown[MOST_LOCATIONS - 1 :] = [f"y {len(shown) - MOST_LOCATIONS + 1} más"]
    return "; ".join(shown) or None


def _is_heir(verdict: Verdict) -> bool:
    follows = verdict.rule.follows
    if follows is None or verdict.status not in BREACHES:
        return False
    return follows.when is None or truth(verdict.scope.evaluate(follows.when)) is True


def _with_causes(pack: Pack, findings: list[Finding], heirs: set[int]) -> list[Finding]:
    rules = {rule.id: rule for rule in pack.rules}
    failed = {(finding.rule, finding.provided) for finding in findings if finding.status == "fail"}

    def cause(position: int, seen: tuple[int, ...] = ()) -> str | None:
        finding = findings[position]
        rule = rules[finding.rule]
        if finding.status == "fail":
            for repeated in (one for one in rule.repeats if (one, finding.provided) in failed):
                return repeated
        for earlier in rule.follows.rules if rule.follows and position in heirs else ():
            for index, other in enumerate(findings):
                if other.rule == earlier and other.status in BREACHES and index not in seen:
                    return cause(index, (*seen, position)) or earlier
        return None

    causes = map(cause, range(len(findings)))
    return [replace(one, caused_by=rule) if rule else one for one, rule in zip(findings, causes, strict=True)]
