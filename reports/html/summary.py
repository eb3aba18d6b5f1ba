"""What the first screen says."""

import json
from collections import Counter, defaultdict
from dataclasses import dataclass

from checker.model.facts import Fact
from checker.model.members import Member
from checker.model.review import STATUS_NAMES, Finding, Observation, Question, Review
from checker.model.vocabulary import VOCABULARY
from checker.model.wording import capitalised, counted, listed
from reports.html import phrases

HEADLINE_FACTS = {
    "municipality": "Municipio",
    "hazard_zone": "Amenaza sísmica",
    "ductility": "Disipación",
    "fc": "f'c",
    "fy": "fy",
}
HEADLINE_FIELDS = {"designer": "Diseñador", "licence": "Matrícula", "date": "Fecha"}


@dataclass(frozen=True)
class Heading:
    name: str
    particulars: list[tuple[str, str]]
    read: str
    other_code: str | None


@dataclass(frozen=True)
class ObservationGroup:
    """An observation, and by rule the findings that only inherit its failure."""

    own: Observation
    consequences: list[Observation]


def heading(review: Review) -> Heading:
    project = review.submission.project
    particulars = [(label, value) for key, label in HEADLINE_FIELDS.items() if (value := _usual(review, key))]
    for name, label in HEADLINE_FACTS.items():
        if stated := project.all(name):
            values = listed((phrases.fact_value(name, fact.value) for fact in stated), "o")
            particulars.append((label, values + _caveat(stated)))
    name = str(project.value("name") or _usual(review, "project") or _description(review))
    return Heading(name, particulars, _read(review), _other_code(review))


def _description(review: Review) -> str:
    """For a project that no document names."""
    project = review.submission.project
    if town := project.value("municipality"):
        storeys = project.value("storeys")
        return (
            f"Edificación de {counted(int(storeys), 'piso', 'pisos')} en {town}" if storeys else f"Proyecto en {town}"
        )
    files = [document.file for document in review.documents if document.state != "ignored"]
    return files[0] if len(files) == 1 else "Proyecto sin identificar"


def _read(review: Review) -> str:
    submission = review.submission
    parts = [counted(len(submission.sheets), "plano", "planos")] if submission.sheets else []
    parts += dict.fromkeys(phrases.DOCUMENT_SORTS[report.sort].lower() for report in submission.reports)
    parts += ["archivo del proyecto" for document in review.documents if document.state == "project_file"]
    parts += [counted(len(submission.members), "elemento", "elementos")] if submission.members else []
    return ", ".join(parts) or "ningún documento"


def _other_code(review: Review) -> str | None:
    """The code that the documents follow, when that is why no rule applies."""
    code = review.submission.project.value("code")
    idle = review.findings and all(finding.status == "not_applicable" for finding in review.findings)
    return str(code) if code and idle and all(pack.code != code for pack in review.packs) else None


def _caveat(stated: list[Fact]) -> str:
    if len(stated) > 1:
        return " (en conflicto)"
    origins = {source.origin for source in stated[0].sources}
    return "" if origins & {"read", "derived"} else f" ({phrases.ORIGINS[min(origins)]})"


def _usual(review: Review, field: str) -> str | None:
    """What most title blocks say."""
    blocks = (reading.title_block for reading in review.submission.sheets)
    values = Counter(str(block[field].value) for block in blocks if field in block)
    return values.most_common(1)[0][0] if values else None


def gaps(review: Review) -> list[str]:
    """Why the review is incomplete; empty when it is not."""
    errors = [diagnostic for diagnostic in review.submission.diagnostics if diagnostic.severity == "error"]
    reasons = [
        f"{error.file}: {error.message}" if error.file and error.file not in error.message else error.message
        for error in errors
    ]
    explained = {error.file for error in errors}
    unread = (document.file for document in review.documents if document.state == "unread")
    reasons += [f"{file}: no se pudo leer." for file in unread if file not in explained]
    if not review.complete and not errors:
        code = _other_code(review)
        reasons.append(f"No hay reglas para {code}." if code else "No se pudo decidir ninguna verificación.")
    return list(dict.fromkeys(reasons))


def grouped_observations(review: Review) -> list[ObservationGroup]:
    """The observations in their order, with each inherited failure moved under its cause."""
    causes = {f.rule for observation in review.observations for f in observation.findings if not f.caused_by}
    inherited: dict[str, dict[str, list[Finding]]] = defaultdict(lambda: defaultdict(list))
    for finding in review.findings:
        if finding.caused_by in causes and finding.status in ("fail", "warning"):
            inherited[finding.caused_by][finding.rule].append(finding)
    groups = []
    for observation in review.observations:
        if own := tuple(finding for finding in observation.findings if finding.caused_by not in causes):
            consequences = inherited.pop(own[0].rule, {}).values()
            groups.append(ObservationGroup(Observation(own), [Observation(tuple(each)) for each in consequences]))
    return groups


def observation_of(finding: Finding, groups: list[ObservationGroup]) -> int | None:
    """The number of the observation that holds a finding, as its own or as a consequence."""
    for number, group in enumerate(groups, 1):
        for observation in (group.own, *group.consequences):
            if observation.worst.rule == finding.rule and finding in observation.findings:
                return number
    return None


def recomputed(review: Review) -> list[Finding]:
    """Those that do not hold come first."""
    return sorted(review.recomputed, key=lambda finding: list(STATUS_NAMES).index(finding.status))


def project_file_entry(question: Question, members: dict[str, Member]) -> str:
    """The YAML that answers a question, with the value left for the reader to write."""
    line = f"{question.fact}:   # {_expected(question.fact)}"
    if question.kind is None:
        return f"project:\n  {line}"
    asked = [members[member] for member in question.members if member in members]
    entries = [f"members:\n  - id: {json.dumps(member.id, ensure_ascii=False)}\n    {line}" for member in asked[:1]]
    if len(asked) == 1:
        return entries[0]
    return "\n# O bien, elemento por elemento:\n".join([f"defaults:\n  {question.kind}:\n    {line}", *entries])


def _expected(fact: str) -> str:
    meaning = VOCABULARY.get(fact)
    if meaning is None:
        return "valor"
    if meaning.type == "flag":
        return "true (sí) o false (no)"
    if meaning.choices:
        return listed(meaning.choices, "o")
    return f"en {meaning.unit}" if meaning.unit else capitalised(meaning.label)
