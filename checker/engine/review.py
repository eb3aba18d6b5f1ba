"""A whole review: findings, grouped into observations and questions, with what was left out."""

from collections import defaultdict
from collections.abc import Iterator

from checker.catalogue.pack import Pack
from checker.engine import plots
from checker.engine.assembly import assemble
from checker.engine.correction import correct
from checker.engine.findings import findings_of, other_code
from checker.engine.reconciliation import reconcile, record_contents
from checker.model import wording
from checker.model.corrections import Corrections
from checker.model.review import Finding, Observation, PackInfo, Question, Review
from checker.model.submission import Submission
from checker.model.vocabulary import INHERITED_FACTS, KIND_NAMES, MEMBER_FACTS, PROJECT_FACTS
from checker.places.documents import conflicts_of, undetailed
from checker.places.members import FRAME_KINDS

MEMBER_TABLES = ("frame_forces", "frame_design", "reactions", "pier_forces", "pier_sections", "pier_design")
LEFT_OUT = {
    "joint": "no se revisan su confinamiento ni sus anclajes, y sus momentos y su cortante se toman tal como se dan",
    "footing": "no se revisan los arranques de las columnas ni la resistencia de las excéntricas o combinadas",
    "pile": "no se revisan la capacidad del suelo, la flexión, el levantamiento ni el confinamiento de C.21.12.4",
    "pile_cap": "solo se revisan sus materiales, su recubrimiento, su altura y su refuerzo mínimo",
    "slab": "no se revisan el punzonamiento, la flexión en la segunda dirección, los traslapos ni los anclajes",
    "stair": "no se revisan los pasamanos, los tramos curvos, los traslapos ni los anclajes",
}


def review(submission: Submission, packs: list[Pack], corrections: Corrections | None = None) -> Review:
    """Takes the submission over: it is assembled and corrected in place."""
    assemble(submission)
    record_contents(submission)
    if corrections:
        correct(submission, corrections)
    reconcile(submission)
    in_force = [pack for pack in packs if not other_code(pack, submission)]
    findings = [finding for pack in packs for finding in findings_of(pack, submission)]
    return Review(
        submission=submission,
        findings=findings,
        observations=_observations(findings),
        questions=_questions(findings, submission, packs[0]),
        conflicts=conflicts_of(submission),
        not_reviewed=list(_not_reviewed(submission, packs)),
        packs=[PackInfo(**pack.manifest.model_dump(exclude={"not_covered"})) for pack in packs],
        spectra=[plot for pack in in_force for plot in plots.spectra(pack, submission)],
        drifts=[plot for pack in in_force for plot in plots.drifts(pack, submission)],
    )


def _observations(findings: list[Finding]) -> list[Observation]:
    by_rule: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.status in ("fail", "warning") and not finding.caused_by:
            by_rule[finding.rule, finding.status].append(finding)

    def severity(finding: Finding) -> float:
        return 1 if finding.shortfall is None else finding.shortfall

    def importance(one: Observation) -> tuple[bool, bool, int, float, int]:
        return one.worst.status == "fail", not one.marginal, one.worst.weight, severity(one.worst), len(one.findings)

    observations = (Observation(tuple(sorted(group, key=severity, reverse=True))) for group in by_rule.values())
    return sorted(observations, key=importance, reverse=True)


def _questions(findings: list[Finding], submission: Submission, pack: Pack) -> list[Question]:
    members = {member.id: member for member in submission.members}
    waiting: dict[tuple[str, str | None], list[Finding]] = defaultdict(list)
    for finding in findings:
        member = members.get(finding.member or "")
        for fact in finding.missing:
            of_project = fact in INHERITED_FACTS or (fact in PROJECT_FACTS and fact not in MEMBER_FACTS)
            waiting[fact, None if of_project or member is None else member.kind].append(finding)
    questions = []
    for (fact, kind), blocked in waiting.items():
        meaning = pack.meaning(fact)
        notation = ", ".join(filter(None, (meaning.symbol, meaning.unit and f"en {meaning.unit}")))
        text = wording.capitalised(wording.asked(meaning)) + (f" ({notation})" if notation else "")
        if fact == "detail":
            text += ": " + wording.listed(dict.fromkeys(finding.subject for finding in blocked))
        questions.append(
            Question(
                fact=fact,
                kind=kind,
                text=f"{wording.capitalised(KIND_NAMES[kind][1])}: {text[0].lower()}{text[1:]}" if kind else text,
                members=tuple(dict.fromkeys(finding.member for finding in blocked if finding.member)),
                unlocks=sum(len(finding.missing) == 1 for finding in blocked),
                affects=len(blocked),
                clauses=tuple(dict.fromkeys(finding.clause for finding in blocked)),
                answerable=fact in (MEMBER_FACTS if kind else PROJECT_FACTS),
            )
        )
    return sorted(questions, key=lambda question: (question.unlocks, question.affects), reverse=True)


def _not_reviewed(submission: Submission, packs: list[Pack]) -> Iterator[str]:
    for pack in packs:
        if other := other_code(pack, submission):
            yield f"Los documentos se rigen por {other}: no se aplicó ninguna regla de {pack.manifest.code}."
    if lacking := undetailed(submission):
        names = wording.listed(f"{KIND_NAMES[one.kind][0]} {one.name}" for one in lacking)
        yield f"Figuran en planta, sin despiece ni detalle: {names}."
    for kind, (_, plural) in KIND_NAMES.items():
        amount = sum(member.kind == kind for member in submission.members)
        if amount and kind not in FRAME_KINDS:
            scope = LEFT_OUT.get(kind, "solo se revisan sus materiales y su recubrimiento")
            yield f"{wording.capitalised(plural)} ({amount}): {scope}."
    yield from _absent_documents(submission)
    yield from dict.fromkeys(remark.text for reading in submission.sheets for remark in reading.out_of_scope)
    if unread := sum(len(reading.not_understood) for reading in submission.sheets):
        yield f"Detalles o rótulos que se vieron en los planos sin poder interpretarse: {unread}."
    for pack in packs:
        yield from pack.manifest.not_covered


def _absent_documents(submission: Submission) -> Iterator[str]:
    sorts = {report.sort for report in submission.reports}
    if "memoria" not in sorts:
        yield (
            "No se recibió la memoria de cálculo: el análisis sísmico, las cargas y las derivas solo se revisan "
            "en lo que digan los demás documentos."
        )
    if "soil_study" not in sorts:
        yield "No se recibió el estudio de suelos."
    if sorts and not submission.sheets:
        yield "No se recibieron planos, así que no se revisó el detallado de los elementos."
    for report in submission.reports:
        if pages := [page for page in report.picture_pages if page not in report.scanned_pages]:
            yield f"Páginas de {report.file} que son solo imágenes y no se leyeron: {wording.page_ranges(pages)}."
    if tables := [table.name for table in submission.exports if table.sort in MEMBER_TABLES]:
        names = wording.listed(f"«{name}»" for name in dict.fromkeys(tables))
        yield f"Tablas del programa que se leyeron, pero no se cotejan con los elementos dibujados: {names}."
