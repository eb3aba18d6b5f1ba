"""The table of modes: the mass that they gather, and the fundamental period, in each direction."""

import re
from collections.abc import Iterator

from checker.model.building import DIRECTIONS, Direction
from checker.model.submission import Submission
from parsers.formats.pages import Line
from parsers.memoria.document import Document
from parsers.memoria.tables import Table

WHOLE = 1.001
_SUM = r"(?:SUM\w*?\.?|Σ|ACUM\w*\.?)"


def read(document: Document, found: Submission) -> None:
    tables = [table for table in document.tables if any(re.match(r"MOD[EO]|STEPNUM", one) for one in table.headings)]
    for direction in DIRECTIONS:
        facts = found.directions[direction]
        gathered = [one for table in tables for one in _gathered(table, direction)]
        gathered += [one for table in document.tables for one in _load_participation(table, direction)]
        if gathered and "mass_participation" not in facts:
            share, line = max(gathered, key=lambda one: one[0])
            facts.add("mass_participation", round(share, 6), document.source(line))
        periods = [one for table in tables for one in _fundamental(table, direction)]
        if periods and "modal_period" not in facts:
            _, period, line = max(periods, key=lambda one: one[0])
            facts.add("modal_period", period, document.source(line))


def _column(table: Table, pattern: str) -> list[tuple[float, Line]]:
    for at, heading in enumerate(table.headings):
        if re.fullmatch(pattern, re.sub(r"[(\[].*[)\]]|%|UNITLESS", "", heading).strip()):
            return [(figure.value, row.line) for row in table.rows if (figure := table.figure(row, at))]
    return []


def _gathered(table: Table, direction: Direction) -> Iterator[tuple[float, Line]]:
    axis = rf"(?:MASA )?(?:EN )?[UM]?{direction.upper()}"
    sums = _column(table, rf"(?:MASA )?{_SUM} ?{axis}|{axis} {_SUM}")
    if sums:
        share, line = max(sums, key=lambda one: one[0])
        share /= 100 if share > WHOLE else 1
        if 0 < share <= WHOLE:
            yield share, line


def _load_participation(table: Table, direction: Direction) -> Iterator[tuple[float, Line]]:
    """A program's summary, in per cent."""
    rows = (
        {row.line for row in table.rows if f"U{direction.upper()}" in row.cells}
        if "DYNAMIC" in table.headings[-1]
        else ()
    )
    yield from ((share / 100, line) for share, line in _column(table, "DYNAMIC.*") if line in rows and share <= 100)


def _fundamental(table: Table, direction: Direction) -> Iterator[tuple[float, float, Line]]:
    periods = {line: period for period, line in _column(table, r"PERIODO?\b.*|T(?: S\w*)?")}
    shares = _column(table, rf"(?:MASA )?(?:EN )?[UM]?{direction.upper()}")
    yield from ((share, periods[line], line) for share, line in shares if periods.get(line, 0) > 0)
