"""Printed arithmetic, worked again: substitutions against their results, and totals against their rows.

Where another reading of the same print closes (other units, a lost bracket, a subtotal), nothing is reported.
"""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from checker.model.building import Calculation
from checker.model.submission import Submission
from parsers.formats.pages import Line
from parsers.memoria.document import Document
from parsers.memoria.expressions import worked
from parsers.memoria.numbers import NUMBER, TONNE, Figure, readings, unit_at
from parsers.memoria.passages import Passage
from parsers.memoria.storeys import TOTAL
from parsers.memoria.tables import Table
from parsers.statements.statement import plain

SLACK = 0.005  # authors work with more digits than they print
LOAD_FACTORS = (1.2, 1.4, 1.6)  # a total may be printed already factored
CONVERSIONS = (1.0, TONNE, 1 / TONNE)  # besides the powers of ten
PLAUSIBLE_SLIP = 3.0  # a total further than this from its rows is not theirs
MOST_THAT_CLOSE = 40  # are kept; all that do not close are
_HAS_OPERATION = re.compile(r"[\d)²%a-zA-Z] ?[-+*×·/^xX(] ?[\d(.√]")
_RESULT = re.compile(rf" ?(-?{NUMBER})")
_GOES_ON = re.compile(r" ?(?:[-+*×·/^√]|[xX] ?[\d(]|\(?[\d.]+\) ?[^ ]|\d)|[^\W\d]")
# Their results are capped or rounded up, or spread over a spacing that is not printed.
_NOT_THE_PLAIN_RESULT = re.compile(r"\b(?:CU|K|AX|N|NO|NUMERO|CANTIDAD)\W*$|VIGUETA|NERVIO|RIOSTRA|MURO|MIN|MAX")
_ADDITIVE = re.compile(r"PESO|MASA|CARGA|AREA|FUERZA|VOLUMEN|^[WF][XYI]?\b")
_NOT_ADDITIVE = re.compile(r"ACUM|/|UNITARI|ESPECIFIC|%")


def read(document: Document, found: Submission) -> None:
    checked = {calculation.sources[0].box for calculation in found.calculations}
    checked |= {table.total_source.box for table in found.storey_tables if table.total_source}
    closing = 0
    for passage in document.passages:
        for label, stated, result, unit, lines in _substitutions(document, passage):
            closes = abs(stated.value - result.value) <= result.rounding
            closing += closes
            if not closes or closing <= MOST_THAT_CLOSE:
                found.calculations.append(
                    Calculation(
                        sort="substitution",
                        label=label,
                        stated=stated.value,
                        recomputed=result.value,
                        rounding=result.rounding,
                        sources=(document.source(*lines),),
                        unit=unit,
                    )
                )
    for table in document.tables:
        if table.rows[-1].line.box not in checked:
            found.calculations += _column_totals(document, table)


def _substitutions(document: Document, passage: Passage) -> Iterator[tuple[str, Figure, Figure, str, list[Line]]]:
    text = passage.text
    if "=" not in text or any(line.broken for line in passage.lines):
        return
    signs = [-1, *(match.start() for match in re.finditer("=", text))]
    for before, sign in pairwise(signs):
        written, match = text[before + 1 : sign], _RESULT.match(text, sign + 1)
        if not match or not _HAS_OPERATION.search(written):
            continue
        unit = unit_at(text, match.end())
        end = unit.end if unit else match.end()
        name = text[:before].split("=")[0][-40:].strip() if before > 0 else ""
        if before < 0 and (worded := re.match(r"([^\d()]*[^\W\d]{3}[.:]*) (?=[\d(.])", written)):
            name, written = worded[1], written[worded.end() :]
        habit = document.habit_at(passage.lines[0])
        stated, results = habit.figure(match[1]), worked(written, habit)
        if not stated or not results or _GOES_ON.match(text, end):
            continue
        allowed = [Figure(one.value, one.rounding + 2 * stated.rounding + SLACK * abs(one.value)) for one in results]
        closing = next((one for one in allowed if abs(one.value - stated.value) <= one.rounding), None)
        is_explained = any(_in_other_units(one, other) for one in allowed for other in readings(match[1]).values())
        if closing or not (is_explained or _NOT_THE_PLAIN_RESULT.search(plain(name))):
            label = f"{name} = {written.strip()}" if name else written.strip()
            printed_unit = text[match.end() : end].strip(" ([])")
            yield label, stated, closing or allowed[0], printed_unit, passage.lines_at(before + 1, end)


def _in_other_units(result: Figure, stated: Figure) -> bool:
    if not result.value or not stated.value:
        return True
    slack = max(result.rounding - 2 * stated.rounding, 0) / abs(result.value) + 2 * stated.rounding / abs(stated.value)
    ratios = (abs(stated.value / result.value) / conversion for conversion in CONVERSIONS)
    return any(math.isclose(ratio, 10 ** round(math.log10(ratio)), rel_tol=slack) for ratio in ratios)


def total_of(
    document: Document,
    label: str,
    total: tuple[Figure, Line],
    above: Sequence[tuple[Figure, Line, bool]],
    unit: str,
    *,
    is_whole: bool,
) -> Calculation | None:
    """`above` are the rows, each with whether it is a subtotal. Unless `is_whole`, some row may be missing."""
    stated, line = total
    last_subtotal = max((at for at, (_, _, is_subtotal) in enumerate(above) if is_subtotal), default=-1)
    items = [row for row in above if not row[2]]
    groups = [items, above[last_subtotal + 1 :], above[max(last_subtotal, 0) :], [row for row in above if row[2]]]
    sums = [
        (math.fsum(one.value for one, _, _ in group), stated.rounding + sum(one.rounding for one, _, _ in group), group)
        for group in groups
        if len(group) > 1
    ]
    closing = next((one for one in sums if abs(one[0] - stated.value) <= one[1]), None)
    if not closing and (not is_whole or not sums or last_subtotal >= 0 or _has_another_reading(stated, items)):
        return None
    value, rounding, rows = closing or sums[0]
    sources = (document.source(line), document.source(*(row_line for _, row_line, _ in rows)))
    return Calculation(
        sort="total", label=label, stated=stated.value, recomputed=value, rounding=rounding, sources=sources, unit=unit
    )


def _has_another_reading(stated: Figure, rows: Sequence[tuple[Figure, Line, bool]]) -> bool:
    values = [one.value for one, _, _ in rows]
    whole = math.fsum(values)
    others = [*(factor * whole for factor in LOAD_FACTORS), max(values), whole / len(values)]
    is_far = whole <= 0 or not 1 / PLAUSIBLE_SLIP < stated.value / whole < PLAUSIBLE_SLIP
    return is_far or any(math.isclose(stated.value, other, rel_tol=SLACK / 2) for other in others)


def _column_totals(document: Document, table: Table) -> Iterator[Calculation]:
    *rows, last = table.rows
    if len(rows) < 2 or not TOTAL.search(plain(last.cells[0])):
        return
    for at, heading in enumerate(table.headings):
        stated = table.figure(last, at)
        filled = [(table.figure(row, at), row) for row in rows if row.cells[at].strip("-")]
        if at and stated and _ADDITIVE.search(heading) and not _NOT_ADDITIVE.search(heading):
            above = [(one, row.line, bool(TOTAL.search(plain(row.cells[0])))) for one, row in filled if one]
            # One row may stand for several, or have a count beside it.
            repeats = any(re.search(r"\d ?(?:-|AL?) ?\d|TIPO", plain(row.cells[0])) for row in rows)
            is_whole = len(above) == len(filled) and not repeats and not re.search("CANT", " ".join(table.headings))
            label = f"Total de «{table.printed_headings[at]}»"
            if calculation := total_of(document, label, (stated, last.line), above, "", is_whole=is_whole):
                yield calculation
