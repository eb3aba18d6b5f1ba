"""The report's own words for parts of the model."""

from collections import defaultdict
from collections.abc import Iterable
from textwrap import shorten

from checker.model.facts import Source
from checker.model.members import Member
from checker.model.review import Finding, Review
from checker.model.sheet import Sheet
from checker.model.submission import Submission
from checker.model.vocabulary import DOCUMENT_NAMES, KIND_NAMES, VOCABULARY, Scalar
from checker.model.wording import capitalised, listed, number, shown, with_unit

ORIGINS = {
    "read": "leído",
    "derived": "deducido",
    "given": "dado por una persona",
    "scanned": "escaneado, sin confirmar",
    "assumed": "supuesto",
    "missing": "falta",
    "contradicted": "contradictorio",
}
DOCUMENT_STATES = {
    "read": "Leído",
    "unread": "No se pudo leer",
    "ignored": "Ignorado",
    "project_file": "Archivo de proyecto",
}
DOCUMENT_SORTS = {
    "drawing": "Planos",
    "memoria": "Memoria de cálculo",
    "soil_study": "Estudio de suelos",
    "export": "Salida de un programa",
}
SEVERITIES = {"error": "Error", "warning": "Aviso", "info": "Nota"}
COMPARED = {False: ("Suministrado", "Exigido"), True: ("Declarado", "Recalculado")}  # by `Finding.recomputes`
LONGEST_EXTENT = 110
DIGITS = range(4, 10)


def kind_name(kind: str, plural: bool = False) -> str:
    return KIND_NAMES[kind][plural] if kind in KIND_NAMES else kind


def member_names(member: Member) -> str:
    names = ", ".join(member.names)
    return f"{names} ({member.level})" if member.level else names


def subject(finding: Finding, members: dict[str, Member]) -> str:
    if finding.member in members:
        return member_names(members[finding.member])
    return "Proyecto" if finding.subject == "project" else finding.subject


def extent(finding: Finding, among: Iterable[Finding]) -> str:
    """The subject of a finding that is about no member. For the project, where it and its like are."""
    if finding.subject != "project":
        return finding.subject
    locations = dict.fromkeys(each.location for each in among if each.subject == "project" and each.location)
    return shorten(capitalised("; ".join(locations)), LONGEST_EXTENT, placeholder="…") or "Proyecto"


def roll(ids: Iterable[str | None], members: dict[str, Member]) -> dict[str, str]:
    """Every name of these members, under their kind and level: `Vigas N+2.80` has `V-1, V-2`."""
    groups: dict[tuple[str, str | None], list[str]] = defaultdict(list)
    for member in (members[each] for each in dict.fromkeys(ids) if each in members):
        groups[member.kind, member.level] += member.names
    return {
        f"{capitalised(kind_name(kind, len(names) > 1))} {level or ''}".strip(): ", ".join(names)
        for (kind, level), names in groups.items()
    }


def fact_label(name: str) -> str:
    meaning = VOCABULARY.get(name)
    if meaning is None:
        return name
    return capitalised(meaning.label) + (f" ({meaning.symbol})" if meaning.symbol else "")


def fact_value(name: str, value: Scalar) -> str:
    return shown(value, VOCABULARY[name].unit if name in VOCABULARY else "")


def place(source: Source) -> str:
    """File, and page or line."""
    page = f"pág. {source.page}" if source.page else None
    line = f"línea {source.line}" if source.line else None
    worksheet = f"hoja {source.sheet}" if source.sheet and source.document == "export" else None
    return ", ".join(filter(None, (source.file, worksheet, page, line)))


def distinct(sources: Iterable[Source]) -> list[Source]:
    """The first of the sources that would be cited with the same words."""
    first: dict[tuple[str, str, str], Source] = {}
    for source in sources:
        first.setdefault((place(source), source.text, source.origin), source)
    return list(first.values())


def comparison(finding: Finding) -> tuple[str, str]:
    """Provided and required, with digits enough that a marginal failure does not show two equal numbers."""
    provided, required = finding.provided, finding.required
    digits = DIGITS[0]
    if finding.shortfall and provided is not None and required is not None:
        digits = next((more for more in DIGITS if number(provided, more) != number(required, more)), digits)
    relation = f"{finding.relation} " if finding.relation in ("≥", "≤") else ""
    return (
        "" if provided is None else with_unit(number(provided, digits), finding.unit),
        "" if required is None else relation + with_unit(number(required, digits), finding.unit),
    )


def shortfall(finding: Finding) -> str:
    return f"{number(100 * finding.shortfall, 2)} %" if finding.shortfall else ""


def grouped(value: float, decimals: int = 0) -> str:
    """Thousands set apart by a thin space, since either a point or a comma could be read as decimals."""
    return f"{value:,.{decimals}f}".replace(",", "\N{NARROW NO-BREAK SPACE}")


def whereabouts(submission: Submission) -> str:
    """What follows "lo que se leyó", for all but the drawings."""
    sorts = {report.sort for report in submission.reports}
    names = [name for sort, name in DOCUMENT_NAMES.items() if sort in sorts]
    return f"en {listed(names)}" if names else "de la edificación"


def page_name(page: Sheet) -> str:
    """A page of a report is drawn again from its text, without its rules and figures."""
    return f"{page.file}, pág. {page.page} (solo el texto)" if page.page else f"{page.file} (solo el texto)"


def sheet_name(sheet: Sheet, review: Review) -> str:
    """The file's name, and which of its sheets unless it has no other."""
    if [other.sheet for other in review.submission.sheets if other.sheet.file == sheet.file] == [sheet]:
        return sheet.file
    return f"{sheet.file}, " + (f"pág. {sheet.page}" if sheet.page else sheet.name)
