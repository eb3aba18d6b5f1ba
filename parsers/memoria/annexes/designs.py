"""Design sheets, read from top to bottom as a reviewer does: which member, which section, then its figures."""

import re

from checker.model.design import DesignSheet
from checker.model.submission import Submission
from checker.model.vocabulary import VOCABULARY
from parsers.drawing.labels import named_kind, parse_sections
from parsers.memoria.annexes import design_tables
from parsers.memoria.annexes.lengths import Lengths
from parsers.memoria.annexes.steel import Steel, ties_in
from parsers.memoria.annexes.values import Value, values_in
from parsers.memoria.annexes.wording import TRIAL, member_in
from parsers.memoria.document import Document
from parsers.memoria.passages import Passage
from parsers.memoria.phrases import Phrase

LONGEST_TITLE = 110
KINDS = ("beam", "tie_beam", "joist", "column", "footing")
_SIDES = ("b", "h", "l")
_DEMANDS = ("Vu", "Pu")
_NUMBERED = re.compile(r"\d{1,2}(?:\.\d{1,2})+\.? ")
_PART_OF_A_DESIGN = re.compile(
    r"FLEXI|FLEXO|CORTANTE(?! BASAL| SISMIC)|DESARROLLO|DATOS|MOMENTO|SECCION|REFUERZO|ACERO|MATERIAL|GEOMETR|ESTRIBO"
    r"|APOYO|CENTRO|SOLICITAC|CUANTIA|GANCHO|SEPARACION|DEFLEX|TORSION\b|RESULTADO|PROPIEDADES|DIMENSIONES"
)


class _Sheet:
    """A design sheet while it is read."""

    def __init__(self, document: Document, title: Passage, kind: str, names: list[str]) -> None:
        self.document, self.title = document, title
        self.design = DesignSheet(kind=kind, names=names, sources=())
        self.steel = Steel(document, self.design)
        self.lengths = Lengths(document, self.design)
        self.stated: dict[str, tuple[float, Phrase]] = {}

    def is_left_by(self, values: list[Value]) -> bool:
        """Other sides or materials, once steel was chosen, are those of a member whose title went unnoticed."""
        own = (one for one in values if one.name in ("b", "h", "fc", "fy") and one.name in self.stated)
        return self.steel.has_begun and any(self.stated[one.name][0] != one.value for one in own)

    def read(self, phrase: Phrase, values: list[Value]) -> None:
        for one in (*_section_in(phrase, self.design.kind, phrase.passage is self.title), *values):
            self._state(one, phrase)
        if self.design.kind != "footing":
            self.steel.read(phrase, values)
            self.lengths.read(phrase, values)
            self.design.tie_zones += ties_in(self.document, phrase)

    def _state(self, one: Value, phrase: Phrase) -> None:
        if one.name in _DEMANDS:
            is_kept = one.value > self.stated.get(one.name, (0,))[0]
        elif one.name in _SIDES:
            # A side that is worked out is the least that would do, unless it only adds up its parts.
            is_kept = not re.search(r"[/√^]", one.formula) and self._is_own_side(one, phrase)
        else:
            is_kept = one.name in ("fc", "fy", "clear_span")
        if is_kept and VOCABULARY[one.name].admits(one.value):
            self.stated[one.name] = one.value, phrase

    def _is_own_side(self, one: Value, phrase: Phrase) -> bool:
        if self.design.kind == "footing":  # b and h may be its column's
            return one.name != "h" and bool(re.search(rf"\b{one.name.upper()}\b", phrase.text))
        return one.name != "l" and named_kind(one.label) in (None, self.design.kind)

    def finished(self) -> DesignSheet | None:
        design = self.design
        self.steel.close()
        self.lengths.close()
        if not (design.steel or design.lengths or design.tie_zones or (design.names and "b" in self.stated)):
            return None
        design.sources = (self.document.source(*self.title.lines),)
        for name, (value, phrase) in self.stated.items():
            design.facts.add(name, value, self.document.cite(phrase))
        return design


def read(document: Document, found: Submission) -> None:
    tables = {table.rows[0].line: table for table in document.tables if design_tables.holds_designs(table)}
    tabulated = {line for table in tables.values() for line in table.lines}
    phrases: dict[Passage, list[Phrase]] = {}
    for phrase in document.phrases:
        phrases.setdefault(phrase.passage, []).append(phrase)
    sheets: list[_Sheet] = []
    sheet = None
    for passage in document.passages:
        for table in (tables[line] for line in passage.lines if line in tables):
            found.designs += design_tables.read(document, table, sheet.design if sheet else None)
        if passage.lines[0] in tabulated:
            continue
        sheet = _sheet_at(document, passage, sheet, sheets)
        if sheet and (passage.is_heading or _NUMBERED.match(passage.text)):
            sheet.lengths.close()
        for phrase in _statements(passage, phrases.get(passage, [])):
            if sheet:
                values = list(values_in(document, phrase))
                if sheet.is_left_by(values):
                    sheets.append(sheet := _Sheet(document, passage, sheet.design.kind, []))
                sheet.read(phrase, values)
    found.designs += filter(None, (one.finished() for one in sheets))


def _statements(passage: Passage, phrases: list[Phrase]) -> list[Phrase]:
    """An equation is one statement, though it holds an abbreviation's point."""
    is_equation = len(passage.lines) == 1 and len(passage.lines[0].cells) == 1 and "=" in passage.text
    return [Phrase(passage, passage.text, passage.plain, 0)] if is_equation and len(phrases) > 1 else phrases


def _sheet_at(document: Document, passage: Passage, sheet: _Sheet | None, sheets: list[_Sheet]) -> _Sheet | None:
    is_marked = passage.is_heading or bool(_NUMBERED.match(passage.text))
    is_label = len(passage.text) <= LONGEST_TITLE and len(passage.lines[0].cells) <= 4 and passage.text[0].isupper()
    member = member_in(passage.text) if is_marked or is_label else None
    if member and (is_marked or member[1] or passage.plain.startswith("DISENO")):
        kind, names = member
        if kind not in KINDS or any(TRIAL.search(title) for title in (*passage.headings, passage.plain)):
            return None
        if sheet and sheet.design.kind == kind and names in ([], sheet.design.names):
            # "Viga eje B" after "Viga eje A" is another, though neither has a name.
            if names or not re.search(r"\bEJE|\bTIPO|\bPISO|\bNIVEL", passage.plain):
                return sheet
        elif not names:
            namesakes = [one for one in sheets if one.design.kind == kind]
            if len(namesakes) == 1 and not namesakes[0].design.names:
                return namesakes[0]
        sheets.append(_Sheet(document, passage, kind, names))
        return sheets[-1]
    if sheet and passage.is_heading and not _PART_OF_A_DESIGN.search(passage.plain):
        is_inside = sheet.title.plain in passage.headings[:-1] or re.search("VIGA|VIGUETA|COLUMNA", passage.plain)
        is_elsewhere = passage.plain[0].isdigit() or passage.topic not in ("member", "")
        return None if is_elsewhere and not is_inside else sheet
    return sheet


def _section_in(phrase: Phrase, kind: str, is_title: bool) -> list[Value]:
    """`Sección: 30x40`, or the same in the title."""
    is_stated = re.match(r"\W*(?:SECCION|DIMENSIONES)\b", phrase.plain) or is_title
    if not is_stated or kind == "footing" or not re.search(r"\d ?(?:C?M ?)?[X×]", phrase.plain):
        return []
    sections = [] if TRIAL.search(phrase.plain) else parse_sections(phrase.text)
    sides = {"b": sections[0].b, "h": sections[0].h} if len(sections) == 1 else {}
    return [Value(name, side, "") for name, side in sides.items() if side]
