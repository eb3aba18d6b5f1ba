"""The strengths of concrete and steel and the soil's bearing capacity, for the project or for a kind of member."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from checker.model.facts import same
from checker.model.submission import Submission
from parsers.formats.pages import Line
from parsers.memoria.candidates import MOST_SOURCES, is_hypothetical
from parsers.memoria.document import Document
from parsers.statements import Statement, read_statements
from parsers.statements.families import kinds_in
from parsers.statements.statement import plain

_SYMBOL = r"\bF ?'? ?[CY]"
_NAMES_A_STRENGTH = re.compile(rf"{_SYMBOL}|MPA|PSI\b|KGF?/CM|GRADO (?:60|420)|PORTANTE|ADMISIBLE|DE SOPORTE")
_IN_A_FORMULA = re.compile(rf"[√*·×/] ?\(?{_SYMBOL}")
_UNIT_FIRST = re.compile(r"(.*?) ?[(\[]([^()\[\]]*(?i:MPa|psi|kPa|m2))[)\]] ?[=:] ?([\d.,]+)$")
_FRAME = {"beam", "column", "wall"}


class _Said(NamedTuple):
    statement: Statement
    lines: list[Line]
    in_a_design: bool  # of one member, whose concrete may be its own


def read(document: Document, found: Submission) -> None:
    by_name = defaultdict(list)
    for said in (*_in_phrases(document), *_in_tables(document)):
        if not said.statement.partial and (document.sort == "memoria" or said.statement.name == "qa"):
            by_name[said.statement.name].append(said)
    for name, all_said in by_name.items():
        specified = [said for said in all_said if not said.in_a_design]
        is_one_value = all(same(said.statement.value, all_said[0].statement.value) for said in all_said)
        counted: dict[object, int] = defaultdict(int)
        for statement, lines, _ in specified or (all_said if is_one_value else []):
            for_all = not statement.kinds or (is_one_value and bool(_FRAME & set(statement.kinds)))
            counted[statement.value, statement.kinds] += 1
            if counted[statement.value, statement.kinds] <= MOST_SOURCES:
                for facts in [found.project] if for_all else map(found.typical_of, statement.kinds):
                    facts.add(name, statement.value, document.source(*lines))


def _in_phrases(document: Document) -> Iterator[_Said]:
    known: dict[tuple[str, str], list[Statement]] = {}
    for phrase in document.phrases:
        passage = phrase.passage
        if (
            passage.topic == "foreign"
            or not _NAMES_A_STRENGTH.search(phrase.plain)
            or _IN_A_FORMULA.search(phrase.plain)
        ):
            continue
        # A row keeps the words that follow its figure: "f'c = 21 MPa | para vigas".
        text = (
            passage.text
            if phrase.offset is None and passage.text.count("=") < 2 and _is_worded(passage.text)
            else phrase.text
        )
        text = _UNIT_FIRST.sub(r"\1 = \3 \2", text)
        heading = passage.title if len(passage.title) < 45 and len(text) < 60 else ""
        if (text, heading) not in known:
            known[text, heading] = read_statements(text, heading)
        for statement in known[text, heading]:
            if statement.name in ("fc", "fy", "fyt", "qa") and not is_hypothetical(plain(text), statement.at):
                in_a_design = passage.topic in ("member", "stair") and statement.name != "qa"
                yield _Said(statement, phrase.lines_at(statement.at, statement.at + 1), in_a_design)


def _is_worded(row: str) -> bool:
    return bool(re.search(r"(?i:MPa|psi|cm2)\W+[^\W\d]{4}", row))


def _in_tables(document: Document) -> Iterator[_Said]:
    """A row for each kind of member, under `f'c (MPa)`."""
    for table in document.tables:
        for column, heading in enumerate(table.headings):
            if not re.search(rf"{_SYMBOL}\b|^RESISTENCIA", heading) or len(table.headings) > 6:
                continue
            if re.search(r"= ?\d|/ ?M ?2", heading):  # a line of text above the table, or a load
                continue
            symbol = "" if re.search(_SYMBOL, heading) else "f'c "
            unit = "".join(re.findall(r"\((.*?)\)", heading)[-1:])
            for row in table.rows:
                words = plain(row.cells[0])
                if column and (kinds_in(words) or re.search("REFUERZO|^CONCRETO", words)):
                    subject = "fy" if re.search(r"F ?Y|REFUERZO", heading + words * bool(symbol)) else "f'c"
                    text = f"{row.cells[0]}: {subject} = {row.cells[column]} {unit}"
                    in_a_design = document.passage_of(row.line).topic in ("member", "stair", "foreign")
                    yield from (_Said(statement, [row.line], in_a_design) for statement in read_statements(text))
