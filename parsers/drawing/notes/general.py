"""General notes: prose, `key = value` lines, and boxes whose values stand in the cell beside or below a caption."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from checker.model.facts import Facts, Source, same
from checker.model.sheet import Text
from checker.model.submission import Remark
from checker.model.vocabulary import MEMBER_FACTS, PROJECT_FACTS, VOCABULARY
from checker.model.wording import listed
from parsers.drawing.canvas import Canvas
from parsers.drawing.details import HEADS_A_BOX, Detail, find_details
from parsers.drawing.labels import parse_label, parse_sections
from parsers.drawing.notes.layout import beside, stacked, walk
from parsers.drawing.notes.paragraphs import BULLET, Paragraph, paragraphs
from parsers.drawing.notes.typical import is_typical
from parsers.statements import Statement, names_a_fact, read_statements
from parsers.statements.families import kinds_in
from parsers.statements.statement import plain

HEADING_WORDS = 7
LABEL_WORDS = 9
SECTION_LINES = 15  # how far up a heading is looked for
TABLE_COLUMNS = 5
COMPANY = 12.0  # text heights within which notes belong together
FRAME_MEMBERS = ("beam", "column")  # what a note on covers or ties speaks of when it names no member

_NOTES_HEADING = re.compile(r"\b(?:NOTAS?|ESPECIFICACI\w+|MATERIAL(?:ES)?|PARAMETROS|CONCRETOS?|RECUBRIMIENTOS)\b")
_THIS_MEMBER = re.compile(r"\bEST[AE] (?:VIGA|VIGUETA|NERVIO|COLUMNA|ELEMENTO|TRAMO)\b")
_ONLY_A_FIGURE = re.compile(r"[\d\s.,()]+(?:[A-Za-z/²2\s.()]{0,9})")
_FREE_TEXT = ("municipality", "department", "microzone")


@dataclass(frozen=True)
class _Said:
    statement: Statement
    lines: tuple[Text, ...]  # the line with the value, then its captions
    heading: str


def recognise(canvas: Canvas) -> None:
    # A dimension's label speaks of the one member that it measures.
    notes = _Notes(canvas, [paragraph for paragraph in paragraphs(canvas) if paragraph.first.role != "dimension"])
    candidates = list(notes.statements())
    placed = (_given_its_scope(one, candidates, notes.drawings) for one in candidates)
    said = _one_code([one for one in placed if one])
    for one in sorted(said, key=lambda one: (one.statement.partial, not one.statement.kinds)):
        _record(canvas, one, said)
    if said:
        labels = dict.fromkeys(VOCABULARY[one.statement.name].label for one in said)
        lines = dict.fromkeys(line for one in said for line in one.lines)
        canvas.reading.read.append(Remark(f"Notas generales: {listed(labels)}", canvas.sheet.source(*lines)))


def assign_first_ties(canvas: Canvas) -> None:
    """On a sheet of beams only, a note on the first tie says nothing of columns, and the other way round."""
    drawn = {member.kind for member in canvas.found.members}
    for kind, facts in canvas.first_ties.items():
        if kind in drawn or not drawn:
            for fact in facts.all("first_tie"):
                canvas.found.typical_of(kind).add("first_tie", fact.value, *fact.sources)


class _Notes:
    def __init__(self, canvas: Canvas, found: list[Paragraph]) -> None:
        self.canvas = canvas
        self.paragraphs = found
        self.holding = {line: paragraph for paragraph in found for line in paragraph.lines}
        self.keyed = {paragraph for paragraph in found if names_a_fact(paragraph.string)}
        self.drawings = {
            text: detail
            for detail in find_details(canvas)
            if detail.title and not re.match(rf"\W*(?:{HEADS_A_BOX}|NOTA|PLANTA)", detail.key)
            for figure in detail.figures
            if not figure.adopted and len(figure.items) > len(figure.texts) + 1
            for text in figure.texts
        }

    def statements(self) -> Iterator[_Said]:
        near_a_key = {
            text
            for paragraph in self.keyed
            for text in self.canvas.texts.touching(paragraph.first.box.grown(40 * paragraph.first.height))
        }
        for paragraph in self.paragraphs:
            drawing = self.drawings.get(paragraph.first)
            if drawing and is_typical(drawing) and (said := _read(paragraph, heading=drawing.name)):
                yield from said
            elif paragraph.first in near_a_key:
                yield from self._in_its_place(paragraph)
            else:
                yield from _read(paragraph)

    def _in_its_place(self, paragraph: Paragraph) -> list[_Said]:
        label = self._label(paragraph)
        heading = self._heading(paragraph.first) or (self._heading(label.first) if label else "")
        alone = _read(paragraph, heading=heading)
        if not alone:
            return self._as_value(paragraph, label, heading)
        if len(paragraph.string.split()) > LABEL_WORDS or kinds_in(plain(paragraph.string)) is not None:
            return alone
        # `Columnas | f'c = 28 MPa`, or the other way round: the neighbour says what the value is for.
        after = self._neighbour(beside(self.canvas, paragraph.lines[-1], 1))
        attempts = [_read(paragraph, before=(label,), heading=heading)] if label else []
        if after and _is_label(after) and math.isclose(after.first.height, paragraph.first.height, rel_tol=0.2):
            attempts.append(_read(paragraph, after=after, heading=heading))
        said = next((attempt for attempt in attempts if _gist(attempt) != _gist(alone)), alone)
        if not said:  # understood, as the strength of something else
            self.canvas.claim(*paragraph.lines)
        return said

    def _as_value(self, value: Paragraph, label: Paragraph | None, heading: str) -> list[_Said]:
        if ":" in value.string or BULLET.match(value.string):
            return []
        left = self._neighbour(beside(self.canvas, value.first, -1))
        if label and label is left and (said := self._under_caption(value, label, heading, sideways=True)):
            return said
        above = self._neighbour(stacked(self.canvas, value.first, 1))
        if label and kinds_in(plain(label.string)) and _ONLY_A_FIGURE.fullmatch(value.string):
            column = map(self._neighbour, walk(lambda text: stacked(self.canvas, text, 1), value.first, SECTION_LINES))
            header = next((cell for cell in column if cell and not _ONLY_A_FIGURE.fullmatch(cell.string)), None)
            return _read(value, before=(label, header)) if header in self.keyed and header else []
        if above and above in self.keyed and _is_label(above):
            right = self._neighbour(beside(self.canvas, above.lines[-1], 1))
            if not (right and ":" not in right.string and _read(right, before=(above,))):
                return self._under_caption(value, above, "", sideways=False)
        return []

    def _under_caption(self, value: Paragraph, caption: Paragraph, heading: str, sideways: bool) -> list[_Said]:
        said = _read(value, before=(caption,), heading=heading)
        if value in self.keyed:
            said = [one for one in said if one.statement.name not in _FREE_TEXT]
        last = value.lines[-1]
        further = self._neighbour(beside(self.canvas, last, 1) if sideways else stacked(self.canvas, last, -1))
        if further and further not in self.keyed and ":" not in further.string:
            # A second value for the same caption makes it a list of options, or a table copied from the code.
            rivals = [one.statement for one in _read(further, before=(caption,), heading=heading)]
            said = [one for one in said if not any(_rivals(one.statement, rival) for rival in rivals)]
        return said

    def _neighbour(self, text: Text | None) -> Paragraph | None:
        return self.holding.get(text) if text else None

    def _label(self, paragraph: Paragraph) -> Paragraph | None:
        """The words that head its row."""
        for cell in map(
            self._neighbour, walk(lambda text: beside(self.canvas, text, -1), paragraph.first, TABLE_COLUMNS)
        ):
            if cell and cell is not paragraph and not _ONLY_A_FIGURE.fullmatch(cell.string):
                return cell if _is_label(cell) else None
        return None

    def _heading(self, text: Text) -> str:
        for line in walk(lambda line: stacked(self.canvas, line, 1), text, SECTION_LINES):
            words = re.sub(r"^\s*[\d.]+\s", "", line.string).strip()
            if _is_a_members_label(words):
                return words
            stands_out = words.endswith(":") or words.isupper() or line.height > 1.1 * text.height
            if (
                stands_out
                and len(words.split()) <= HEADING_WORDS
                and not re.search(r"[=:] *\S|\d ?[A-Za-z]|\d$", words)
            ):
                value = beside(self.canvas, line, 1)
                if not (value and re.search(r"\d", value.string) and len(value.string.split()) < HEADING_WORDS):
                    return words
        return ""


def _is_a_members_label(words: str) -> bool:
    label = parse_label(words)
    return bool(label.names and (label.kind or label.sections))


def _is_label(paragraph: Paragraph) -> bool:
    words = paragraph.string.strip()
    sentence = words.endswith(".") and not words.endswith("..") and len(words.split()) > 3
    return (
        len(words.split()) <= LABEL_WORDS
        and not sentence
        and not re.search(r"= *\S", words)
        and not read_statements(words)
    )


def _read(
    paragraph: Paragraph, before: tuple[Paragraph, ...] = (), after: Paragraph | None = None, heading: str = ""
) -> list[_Said]:
    """What a paragraph states, when read with the cells that go with it."""
    lead = " ".join(caption.string.rstrip(" :=") for caption in before) + ": " if before else ""
    text = f"{lead}{paragraph.string} {after.string if after else ''}".rstrip()
    captions = tuple(line for caption in (*before, after) if caption for line in caption.lines)
    return [
        _Said(statement, (paragraph.line_at(statement.at - len(lead)), *captions), heading)
        for statement in read_statements(text, heading)
        if 0 <= statement.at - len(lead) < len(paragraph.string)
    ]


def _gist(said: list[_Said]) -> list[tuple[object, ...]]:
    return [(one.statement.name, one.statement.value, one.statement.kinds, one.statement.partial) for one in said]


def _rivals(one: Statement, other: Statement) -> bool:
    return one.name == other.name and one.name not in _FREE_TEXT and not same(one.value, other.value)


def _given_its_scope(said: _Said, everything: list[_Said], drawings: dict[Text, Detail]) -> _Said | None:
    """A strength or a cover under a member's label, or within its drawing, is not a general note."""
    drawing, statement = drawings.get(said.lines[0]), said.statement
    if _THIS_MEMBER.search(plain(" ".join(line.string for line in said.lines))):
        return None
    if statement.name in ("fc", "cover") and not _NOTES_HEADING.search(plain(said.heading)):
        if _is_a_members_label(said.heading):
            return None
        if drawing and not statement.kinds and kinds_in(drawing.key) is not None:
            return None
    return said if _speaks_of_the_project(said, everything) else None


def _speaks_of_the_project(said: _Said, everything: list[_Said]) -> bool:
    """A terse or upended statement on its own belongs to the detail beside it."""
    line = said.lines[0]
    upended = said.statement.name == "fc" and not said.statement.kinds and round(line.angle) % 360
    if not (said.statement.terse or upended) or _NOTES_HEADING.search(plain(said.heading)):
        return True
    nearby = line.box.grown(COMPANY * line.height)
    return any(
        other.statement.name != said.statement.name and not other.statement.terse and nearby.touches(other.lines[0].box)
        for other in everything
    )


def _one_code(said: list[_Said]) -> list[_Said]:
    """Other codes are references where NSR-10 is cited, and one country's standards count as its first."""
    codes = [one.statement.value for one in said if one.statement.name == "code"]
    governing = "NSR-10" if "NSR-10" in codes else min(map(str, codes), default="")
    return [one for one in said if one.statement.name != "code" or one.statement.value == governing]


def _record(canvas: Canvas, said: _Said, everything: list[_Said]) -> None:
    statement, found = said.statement, canvas.found
    source = _source(canvas, said)
    if not parse_sections(source.text):  # or else it is also a member's label
        canvas.claim(*said.lines)
    if statement.partial:
        _record_exception(canvas, statement, source)
    elif statement.kinds and statement.name in MEMBER_FACTS:
        for kind in statement.kinds:
            found.typical_of(kind).add(statement.name, statement.value, source)
    elif statement.name in PROJECT_FACTS:
        found.project.add(statement.name, statement.value, source)
    else:
        named = {kind for one in everything if one.statement.name == statement.name for kind in one.statement.kinds}
        for kind in (kind for kind in FRAME_MEMBERS if kind not in named):
            waits = statement.name == "first_tie"
            facts = canvas.first_ties.setdefault(kind, Facts()) if waits else found.typical_of(kind)
            facts.add(statement.name, statement.value, source)


def _record_exception(canvas: Canvas, statement: Statement, source: Source) -> None:
    """A value for some members only. Which they are is not read, so it contradicts the value of the others."""
    project, name = canvas.found.project, statement.name
    general = project.all(name) or (project.all("fy") if name == "fyt" else [])
    others = [fact for kind in statement.kinds for fact in canvas.found.typical_of(kind).all(name)] or general
    if others and all(same(fact.value, statement.value) for fact in others):
        return
    for facts in [canvas.found.typical_of(kind) for kind in statement.kinds] or [project]:
        if name != "fyt" and (name in facts or general):
            for fact in facts.all(name) or general:
                facts.add(name, fact.value, *fact.sources)
            facts.add(name, statement.value, source)
    remark = f"Valor de {VOCABULARY[name].label} que rige solo para algunos elementos: «{source.text}»"
    canvas.reading.not_understood.append(Remark(remark, source))


def _source(canvas: Canvas, said: _Said) -> Source:
    value, *captions = said.lines
    in_order = sorted(said.lines, key=lambda line: (line is value) + 2 * (line.x > value.x + value.width))
    return replace(canvas.sheet.source(*in_order), handle=value.handle) if captions else canvas.sheet.source(value)
