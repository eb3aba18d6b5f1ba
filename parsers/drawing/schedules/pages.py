"""Bar schedules that run on to the next page without repeating their title, or their heading."""

import re
from dataclasses import replace
from itertools import pairwise

from checker.model.geometry import Box
from checker.model.sheet import Sheet
from checker.model.submission import ScheduleRow, SheetReading, Submission
from parsers.drawing.callouts import NO_HABITS
from parsers.drawing.canvas import Canvas
from parsers.drawing.grid import Block, Cell, Row, Table, distinct
from parsers.drawing.schedules import bar_rows
from parsers.drawing.schedules.bar_rows import Owner, owner_in
from parsers.drawing.tables import find_tables, text_lines

_ANY_FIGURE = re.compile(r"^\d*[.,]?\d+$")
MOST_TEXTS = 3000  # a page with more is a drawing


def continue_over_pages(submission: Submission) -> None:
    heading: list[Row] = []
    for before, reading in pairwise(submission.sheets):
        last, page = before.sheet, reading.sheet
        earlier = _rows_on(submission, last)
        if not earlier or last.file != page.file or page.page != (last.page or -1) + 1 or len(page.texts) > MOST_TEXTS:
            heading = []
            continue
        heading = _last_heading(last) or heading
        position = submission.schedules.index(earlier[-1]) + 1
        submission.schedules[position:position] = _rows_with_no_heading(reading, heading)
        owner = _last_owner(last, earlier[-1])
        for row in _rows_on(submission, page):
            if row.member:
                break
            submission.schedules[submission.schedules.index(row)] = replace(
                row, member=owner.name, member_weight=owner.weight
            )


def _rows_on(submission: Submission, sheet: Sheet) -> list[ScheduleRow]:
    return [row for row in submission.schedules if (row.source.file, row.source.sheet) == (sheet.file, sheet.name)]


def _last_owner(sheet: Sheet, last: ScheduleRow) -> Owner:
    """The last row's member, unless the title of another stands alone at the foot of the page."""
    foot = [text for text in sheet.texts if last.source.box and text.box.top < last.source.box.bottom]
    owners = [owner_in(" ".join(text.string for text in line)) for line in text_lines(foot)]
    return next(filter(None, owners), Owner(last.member, last.member_weight))


def _last_heading(sheet: Sheet) -> list[Row]:
    blocks = [b for table in find_tables(Canvas(sheet), bar_rows.SEED) for b in table.blocks(bar_rows.HEADING)]
    return blocks[-1].heading if blocks else []


def _rows_with_no_heading(reading: SheetReading, heading: list[Row]) -> list[ScheduleRow]:
    """The rows at the top of a page whose cells stand under the columns of the page before."""
    canvas = Canvas(reading.sheet)
    figures = [text for text in reading.sheet.texts if _ANY_FIGURE.match(text.string.strip())]
    headings = [text.y for text in reading.sheet.texts if bar_rows.SEED.match(text.string.upper())]
    if not heading or not any(text.y > max(headings, default=-float("inf")) for text in figures):
        return []
    for table in find_tables(canvas, _ANY_FIGURE):
        rows = _under(heading, table, max(headings, default=-float("inf")))
        found = bar_rows.read_block(table, Block([], heading, rows), NO_HABITS)
        if found.rows:
            boxes = [cell.box for cell in found.cells if cell.box and table.texts.issuperset(cell.texts)]
            reading.not_understood[:] = [r for r in reading.not_understood if not _within(r.source.box, boxes)]
            reading.not_understood += found.problems
            return found.rows
    return []


def _under(heading: list[Row], table: Table, floor: float) -> list[Row]:
    rows = [row for row in table.rows if all(text.y > floor for cell in distinct(row) for text in cell.texts)]
    return [[_cell_under(cell.box, row) for cell in heading[-1]] for row in rows]


def _cell_under(column: Box | None, row: Row) -> Cell:
    def overlap(cell: Cell) -> float:
        return min(cell.box.right, column.right) - max(cell.box.left, column.left) if cell.box and column else 0

    best = max(row, key=overlap)
    return best if overlap(best) > 0 else Cell()


def _within(box: Box | None, boxes: list[Box]) -> bool:
    return box is not None and any(other.contains(box.centre) for other in boxes)
