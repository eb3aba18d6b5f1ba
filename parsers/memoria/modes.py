"""The table of modes: the mass that they gather, and the fundamental period, in each direction."""

import re
from collections.abc import Iterator

from checker.model.building import DIRECTIONS, Direction
from checker.model.submission import Submission
from parsers.formats.pages import Line
from parsers.memoria.document import Document
from parsers.memoria.storeys import TOTAL
from parsers.memoria.tables import Table
from parsers.statements.statement import plain

WHOLE = 1.001
_PERIOD = r"PERIODO?\b.*|T(?: S\w*)?"
_SUM = r"(?:SUM\w*?\.?|Σ|ACUM\w*\.?)"


def read(document: Document, found: Submission) -> None:
    tables = [table for table in document.tables if any(re.match(r"MOD[EO]|STEPNUM", one) for one in table.headings)]
    unread = {direction: [line for one in tables for line in _unread(one, direction)] for direction in DIRECTIONS}
    lines = dict.fromkeys(line for lines in unread.values() for line in lines)
    found.diagnostics += [document.unread_row(line, "modos de vibración") for line in lines]
    # The row that was not read may be the fundamental mode, or the last.
    for direction in (one for one in DIRECTIONS if not unread[one]):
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


def _headed(table: Table, pattern: str) -> list[int]:
    """The first column with such a heading, if there is one."""
    bare = (re.sub(r"[(\[].*[)\]]|%|UNITLESS", "", heading).strip() for heading in table.headings)
    return [at for at, heading in enumerate(bare) if re.fullmatch(pattern, heading)][:1]


def _column(table: Table, pattern: str) -> list[tuple[float, Line]]:
    cells = ((table.figure(row, at), row.line) for at in _headed(table, pattern) for row in table.rows)
    return [(figure.value, line) for figure, line in cells if figure]


def _share(direction: Direction) -> str:
    return rf"(?:MASA )?(?:EN )?[UM]?{direction.upper()}"


def _sum(direction: Direction) -> str:
    return rf"(?:MASA )?{_SUM} ?{_share(direction)}|{_share(direction)} {_SUM}"


def _unread(table: Table, direction: Direction) -> Iterator[Line]:
    patterns = (_PERIOD, _share(direction), _sum(direction))
    columns = [at for pattern in patterns if _column(table, pattern) for at in _headed(table, pattern)]
    for row in (row for row in table.rows if not TOTAL.search(plain(row.line.text))):
        if not all(table.figure(row, at) or table.is_blank(row, at) for at in columns):
            yield row.line


def _gathered(table: Table, direction: Direction) -> Iterator[tuple[float, Line]]:
    if sums := _column(table, _sum(direction)):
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
    periods = {line: period for period, line in _column(table, _PERIOD)}
    shares = _column(table, _share(direction))
    yield from ((share, periods[line], line) for share, line in shares if periods.get(line, 0) > 0)
