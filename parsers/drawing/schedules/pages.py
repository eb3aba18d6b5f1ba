"""Bar schedules that run on to the next page without repeating their title, or their heading."""

import math
import re
from dataclasses import replace
from itertools import pairwise, takewhile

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
    run: list[Sheet] = []  # the pages so far of one schedule
    for before, reading in pairwise(submission.sheets):
        last, page = before.sheet, reading.sheet
        earlier = _rows_on(submission, last)
        if not earlier or last.file != page.file or page.page != (last.page or -1) + 1 or len(page.texts) > MOST_TEXTS:
            run = []
            continue
        run.append(last)
        position = submission.schedules.index(earlier[-1]) + 1
        submission.schedules[position:position] = _rows_with_no_heading(reading, run)
        owner = _last_owner(last, earlier[-1])
        for row in takewhile(lambda row: not row.member, _rows_on(submission, page)):
            owned = replace(row, member=owner.name, member_weight=owner.weight)
            submission.schedules[submission.schedules.index(row)] = owned


def _rows_on(submission: Submission, sheet: Sheet) -> list[ScheduleRow]:
    return [row for row in submission.schedules if (row.source.file, row.source.sheet) == (sheet.file, sheet.name)]


def _last_owner(sheet: Sheet, last: ScheduleRow) -> Owner:
    """The last row's member, unless a title like its own stands alone at the foot of the page."""
    foot = [text for text in sheet.texts if last.source.box and text.box.top < last.source.box.bottom]
    for line in text_lines(foot) if last.member else ():
        owner = owner_in(" ".join(text.string for text in line))
        if owner and (owner.weight or (owner.name or "")[:1] == (last.member or "")[:1]):
            return owner
    return Owner(last.member, last.member_weight)


def _last_heading(pages: list[Sheet]) -> list[Row]:
    for page in reversed(pages):
        tables = find_tables(Canvas(page), bar_rows.SEED)
        if blocks := [block for table in tables for block in table.blocks(bar_rows.HEADING)]:
            return blocks[-1].heading
    return []


def _rows_with_no_heading(reading: SheetReading, earlier: list[Sheet]) -> list[ScheduleRow]:
    """The rows at the top of a page whose cells stand under the columns of the pages before."""
    texts = reading.sheet.texts
    floor = max((text.y for text in texts if bar_rows.SEED.match(text.string.upper())), default=-math.inf)
    figures = text_lines(text for text in texts if text.y > floor and _ANY_FIGURE.match(text.string.strip()))
    if not any(len(line) > 1 for line in figures) or not (heading := _last_heading(earlier)):
        return []
    for table in find_tables(Canvas(reading.sheet), _ANY_FIGURE):
        block = Block(table.titles, heading, _under(heading, table, floor))
        if (found := bar_rows.read_block(table, block, NO_HABITS)).rows:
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
