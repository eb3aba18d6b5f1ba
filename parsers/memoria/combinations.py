"""Load combinations: written as sums, as a grid of factors, or as a program lists them."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Literal

from checker.model.building import Combination
from checker.model.submission import Submission
from parsers.drawing.measures import to_number
from parsers.formats.pages import Line
from parsers.memoria.document import Document
from parsers.memoria.passages import Passage
from parsers.memoria.tables import Table
from parsers.statements.statement import plain

LONGEST = 160  # letters
LIST_REACH = 4  # lines between two combinations of one list
FEWEST_UNTITLED = 4  # fewer, under no title that says so, are a member's own loads
MOST_READINGS = 16
LARGEST_FACTOR = 4.0
_QUAKE = r"(?:E|S|FS|EQ|SISMO|SIS|SPEC|ESPECTRO|FHE|Q)[ _]?"
_CASES = {
    "Ex": rf"{_QUAKE}X",
    "Ey": rf"{_QUAKE}Y",
    "Lr": r"LR|CVC|LROOF",
    "Le": r"LE",
    "D": r"DEAD|(?:CARGA )?MUERTA|C\.?M\.?|PP|SDL?|SCP|CMS|DL?",
    "L": r"LIVE|(?:CARGA )?VIVA|C\.?V\.?|LL?",
    "W": r"(?:W|VIENTO|WIND)[ _]?[XY]?",
    "E": r"SISMO|FS|E",
    "G": r"GRANIZO|G",
    **{case: case for case in "FHT"},
}
_CASE = re.compile(
    "(?:" + "|".join(f"(?P<{case}>{written})" for case, written in _CASES.items()) + r")(?![A-Z\d])(?: ?/ ?R\b)?"
)
_FACTOR = re.compile(r" ?(\+ ?/ ?-|[-+±])? ?(\d?[.,]\d+|\d)? ?[*×·X]? ?")
_OR = re.compile(r" ?(?:\b[OU]\b|[;,]) ?")
_START = re.compile(r"(?<![\w.,-])(?:\d?[.,]\d+ ?[*×·X]? ?\(? ?|1 ?|)(?:D|DEAD|C\.?M|PP|MUERTA)(?![A-Z])")
_REFERENCE = re.compile(r"\.? *(?:\(?(?:EC\.? ?)?B\.? ?2[\d. -]*\)?|\(\d+\))?$")

Factors = dict[str, float]


def read(document: Document, found: Submission) -> None:
    written = [one for passage in document.passages for line in passage.lines for one in _sums(line)]
    runs: list[list[tuple[str, Factors, Line]]] = []
    for one in written:
        if not runs or one[2].index - runs[-1][-1][2].index > LIST_REACH:
            runs.append([])
        runs[-1].append(one)
    listed = [one for run in runs if len(run) >= FEWEST_UNTITLED or _is_titled(document, run[0][2]) for one in run]
    listed += [one for table in document.tables for one in (*_grid(table), *_by_case(table))]
    for name, factors, line in listed:
        purpose = _purpose(document.passage_of(line))
        found.combinations.append(
            Combination(name=name, source=document.source(line), factors=factors, purpose=purpose)
        )


def _is_titled(document: Document, line: Line) -> bool:
    passage = document.passage_of(line)
    return passage.topic not in ("member", "stair") and "COMBINACI" in " ".join((passage.title, *passage.headings))


def _purpose(passage: Passage) -> Literal["strength", "service", "drift"] | None:
    if "DERIVA" in passage.title:
        return "drift"
    service, strength = (re.search(words, passage.title) for words in ("SERVICIO|DE TRABAJO", "RESISTENCIA|MAYORAD"))
    return None if bool(service) == bool(strength) else "service" if service else "strength"


def _sums(line: Line) -> Iterator[tuple[str, Factors, Line]]:
    side_by_side = [list(_sum_in(cell.text, line)) for cell in line.cells if "+" in cell.text]
    if sum(map(bool, side_by_side)) > 1:
        return (one for in_a_cell in side_by_side for one in in_a_cell)
    return _sum_in(line.text, line)


def _sum_in(text: str, line: Line) -> Iterator[tuple[str, Factors, Line]]:
    words = plain(text) if len(text) <= LONGEST and re.search(r"[-+±]|1[.,]4", text) else ""
    for start in _START.finditer(words):
        before = words[: start.start()].rstrip()
        alternatives, end = _sum(words, start.start())
        is_whole = _REFERENCE.match(words, end) and not before.endswith(("+", "(", "*", "×"))
        if alternatives and is_whole and (len(alternatives[0]) > 1 or alternatives[0].get("D") == 1.4):
            name = text[: len(before)].strip(" •:=-") or text[start.start() : end]
            yield from ((name, factors, line) for factors in alternatives)
            return


def _sum(words: str, at: int) -> tuple[list[Factors], int]:
    """Every reading of the terms that start there: `±` and `(L ó 0.5W)` each give two."""
    terms: list[list[Factors]] = []
    while (lead := _FACTOR.match(words, at)) and (lead[1] or not terms):
        options, end = _operand(words, lead.end())
        if not options:
            break
        size = to_number(lead[2]) if lead[2] else 1.0
        signs = (1, -1) if lead[1] not in (None, "+", "-") else (-1,) if lead[1] == "-" else (1,)
        terms.append(
            [{case: round(sign * size * f, 6) for case, f in one.items()} for sign in signs for one in options]
        )
        at = end
    is_plausible = terms and math.prod(map(len, terms)) <= MOST_READINGS
    return [_merged(parts) for parts in product(*terms)] if is_plausible else [], at


def _operand(words: str, at: int) -> tuple[list[Factors], int]:
    if case := _CASE.match(words, at):
        return [{str(case.lastgroup): 1.0}], case.end()
    options: list[Factors] = []
    end = at + 1
    while words[at : at + 1] in ("(", "[") and (inner := _sum(words, end))[0]:
        options += inner[0]
        if closing := re.match(r" ?[)\]]", words[inner[1] :]):
            on_the_roof = [one for one in options if set(one) <= {"Lr", "G", "Le"}]
            return [one for one in options if one not in on_the_roof[1:]], inner[1] + closing.end()
        if not (alternative := _OR.match(words, inner[1])):
            break
        end = alternative.end()
    return [], at


def _merged(parts: tuple[Factors, ...] | list[Factors]) -> Factors:
    """Several cases of one sort give their smallest factor."""
    factors: Factors = {}
    for case, factor in (pair for part in parts for pair in part.items()):
        factors[case] = min(factors.get(case, factor), factor, key=abs)
    return factors


def _case_named(words: str) -> str | None:
    case = _CASE.fullmatch(words)
    return case.lastgroup if case else None


def _grid(table: Table) -> Iterator[tuple[str, Factors, Line]]:
    cases = {at: case for at, heading in enumerate(table.headings) if (case := _case_named(heading))}
    if not {"D", "L"} <= set(cases.values()) or "COMB" not in f"{table.headings[0]} {table.caption}":
        return
    for row in table.rows:
        figures = {at: table.figure(row, at) for at in cases if row.cells[at].strip("-")}
        parts = [{cases[at]: one.value} for at, one in figures.items() if one and 0 < abs(one.value) < LARGEST_FACTOR]
        if parts and all(one and abs(one.value) < LARGEST_FACTOR for one in figures.values()):
            yield row.cells[0], _merged(parts), row.line


def _by_case(table: Table) -> Iterator[tuple[str, Factors, Line]]:
    """A row for each load case of each combination. One with a case that is not recognised is left out."""
    factor = next((at for at, one in enumerate(table.headings) if re.match(r"SCALE ?FACTOR|SF$|FACTOR$", one)), None)
    case = next((at for at, one in enumerate(table.headings) if re.match(r"LOAD|CASE ?NAME|CASE$|CASO", one)), None)
    if not factor or not case or not re.match("NAME|COMB", table.headings[0]):
        return
    parts, lines, name = defaultdict[str, list[Factors]](list), dict[str, Line](), ""
    for row in table.rows:
        name = row.cells[0] or name
        lines.setdefault(name, row.line)
        sort, figure = _case_named(plain(row.cells[case])), table.figure(row, factor)
        parts[name].append({sort: figure.value} if sort and figure else {})
    yield from ((name, _merged(factors), lines[name]) for name, factors in parts.items() if all(factors))
