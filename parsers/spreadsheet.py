"""Excel and CSV files: bar schedules, and the tables that analysis programs export."""

import csv
import io
import warnings
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path

from checker.model.submission import Diagnostic, Submission, UnreadableError
from parsers.decoding import decode_text
from parsers.drawing.callouts import NO_HABITS
from parsers.drawing.grid import Cell, Row, Table
from parsers.drawing.labels import parse_names
from parsers.drawing.schedules import bar_rows
from parsers.exports.layout import LOOK_AHEAD, Tab, likeness

DELIMITERS = (";", "\t", ",", "|")
MOST_COLUMNS = 100
MOST_EMPTY_ROWS = 1000  # formatting alone can stretch a sheet to a million rows
HEADING_WITHIN = 200  # rows; a long table with no schedule is not read to its end
ZIP_SIGNATURE = b"PK\x03\x04"
OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"


def read_spreadsheet(path: Path, name: str) -> Submission:
    data = path.read_bytes()
    if not data.strip():
        raise UnreadableError("empty_file", "El archivo está vacío.")
    if data.startswith(OLD_OFFICE_SIGNATURE):
        message = "Es un libro de Excel antiguo (.xls) o protegido con contraseña. Guárdelo como .xlsx sin contraseña."
        raise UnreadableError("unsupported_format", message)
    is_workbook = data.startswith(ZIP_SIGNATURE) or path.suffix.lower() in (".xlsx", ".xlsm")
    found = Submission()
    tabs = _workbook_tabs(data, name) if is_workbook else [_text_tab(decode_text(data), name)]
    for table in (tab for tab in tabs if isinstance(tab, Table)):
        _read_table(table, found)
    if exported := [tab for tab in tabs if isinstance(tab, Tab)]:
        from parsers.exports.reader import read_exports  # pandas is slow to import

        found.extend(read_exports(exported, name))
    if not (found.schedules or found.reports or found.diagnostics):
        message = (
            f"«{name}» no tiene un cuadro de hierros (columnas de cantidad, diámetro y longitud) "
            "ni tablas de ETABS o SAP2000; no se revisó."
        )
        found.diagnostics.append(Diagnostic("no_schedule", name, message, "info"))
    return found


def _read_table(table: Table, found: Submission) -> None:
    tab_member = ", ".join(parse_names(table.tab or "")) or None
    for block in table.blocks(bar_rows.HEADING):
        reading = bar_rows.read_block(table, block, NO_HABITS)
        found.schedules += [replace(row, member=row.member or tab_member) for row in reading.rows]
        for problem in reading.problems:
            place = f"hoja «{table.tab}», fila" if table.tab else "línea"
            message = f"«{table.file}», {place} {problem.source.line} («{problem.source.text}»). {problem.text}"
            found.diagnostics.append(Diagnostic("schedule_row", table.file, message))


def _text_tab(text: str, name: str) -> Table | Tab:
    """Split by the delimiter that yields most headings: counting would take decimal commas for delimiters."""
    try:
        likenesses = {one: likeness(list(islice(_split(text, one), LOOK_AHEAD))) for one in DELIMITERS}
        if any(likenesses.values()):
            return Tab(None, list(_split(text, max(likenesses, key=likenesses.__getitem__))))
        splits = [list(_text_rows(text, delimiter)) for delimiter in DELIMITERS]
    except csv.Error as error:
        raise UnreadableError("damaged_file", f"No es un CSV válido ({error}).") from error
    return Table(_padded(max(splits, key=lambda rows: max(map(_headings_in, rows), default=0))), name)


def _split(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)


def _text_rows(text: str, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    yield from _while_promising([_cell(value, reader.line_num) for value in row[:MOST_COLUMNS]] for row in reader)


def _workbook_tabs(data: bytes, name: str) -> list[Table | Tab]:
    import openpyxl  # slow to import, and most reviews have no workbook

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions that it drops
            workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            tabs = []
            for tab in (tab for tab in workbook.worksheets if tab.sheet_state == "visible"):
                tab.reset_dimensions()  # some programs record a wrong size
                rows = map(_trimmed, tab.iter_rows(max_col=MOST_COLUMNS, values_only=True))
                tabs.append(_workbook_tab(rows, name, tab.title))
            return tabs
    except Exception as error:  # a damaged workbook fails in the ZIP, XML or openpyxl layers, each in its own way
        raise UnreadableError("damaged_file", f"El libro de Excel está dañado ({type(error).__name__}).") from error


def _workbook_tab(rows: Iterator[tuple[object, ...]], name: str, title: str) -> Table | Tab:
    first = list(islice(rows, LOOK_AHEAD))
    if likeness(first):
        return Tab(title, [*first, *rows])
    cells = ([_cell(value, line) for value in row] for line, row in enumerate(chain(first, rows), 1))
    return Table(_padded(list(_while_promising(cells))), name, tab=title)


def _trimmed(row: tuple[object, ...]) -> tuple[object, ...]:
    return row[: max((index + 1 for index, value in enumerate(row) if value is not None), default=0)]


def _cell(value: object, line: int) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell((f"{value:.10g}",), line=line, number=float(value))
    return Cell(tuple(str("" if value is None else value).strip().splitlines()), line=line)


def _headings_in(row: Row) -> int:
    return sum(bool(bar_rows.HEADING.search(cell.key)) for cell in row if cell.number is None)


def _while_promising(rows: Iterator[Row]) -> Iterator[Row]:
    is_headed, empty = False, 0
    for index, row in enumerate(rows):
        is_headed = is_headed or _headings_in(row) > 0
        empty = 0 if any(cell.string for cell in row) else empty + 1
        if empty > MOST_EMPTY_ROWS or (index > HEADING_WITHIN and not is_headed):
            return
        yield row


def _padded(rows: list[Row]) -> list[Row]:
    width = max(map(len, rows), default=0)
    return [row + [Cell() for _ in range(width - len(row))] for row in rows]
