"""Schedules: tables of members (cuadros) and of bars (cartillas)."""

from checker.model.members import Member
from checker.model.sheet import Text
from checker.model.submission import Remark, Submission
from checker.model.vocabulary import KIND_NAMES
from parsers.drawing.callouts import notation_of
from parsers.drawing.canvas import Canvas
from parsers.drawing.hoops import settle_covers
from parsers.drawing.schedules import bar_rows, layouts
from parsers.drawing.schedules.column_notes import add_column_notes
from parsers.drawing.schedules.marks import fill_lengths
from parsers.drawing.schedules.members import build_members
from parsers.drawing.schedules.pages import continue_over_pages
from parsers.drawing.schedules.pile_detail import add_typical_ties, link_typical_piles
from parsers.drawing.sections.families import link_family_sections
from parsers.drawing.tables import find_tables

__all__ = ["link_schedules", "recognise"]


def recognise(canvas: Canvas) -> None:
    notation = notation_of(text.string for text in canvas.texts.all)
    of_bars: set[Text] = set()
    for table in find_tables(canvas, bar_rows.SEED):
        for block in table.blocks(bar_rows.HEADING):
            reading = bar_rows.read_block(table, block, notation)
            if reading.rows:
                canvas.found.schedules += reading.rows
                canvas.reading.read.append(Remark("Cuadro de hierros", table.source(*block.heading[-1])))
                canvas.reading.not_understood += reading.problems
                of_bars.update(text for cell in reading.cells for text in cell.texts)
    canvas.claim(*of_bars)

    members: list[Member] = []
    for table in layouts.member_tables(canvas):
        for schedule in layouts.member_schedules(canvas, table):
            is_free = of_bars.isdisjoint(text for entry in schedule.entries for text in entry.cell.texts)
            if is_free and (built := build_members(canvas, schedule, notation)):
                members += built
                canvas.schedule_cells += [cell.box for cell in schedule.cells if cell.box]
                add_column_notes(canvas, schedule, built)
                title = f"Cuadro de {KIND_NAMES[schedule.kind][1]}"
                canvas.reading.read.append(Remark(title, table.source(*schedule.cells)))
                canvas.claim(*(text for cell in schedule.cells for text in cell.texts))
    add_typical_ties(canvas, [member for member in members if member.kind == "pile"], notation)
    canvas.found.members += members


def link_schedules(submission: Submission) -> None:
    """What needs more than one sheet: tables that run over pages, marks, and details that speak for others."""
    continue_over_pages(submission)
    fill_lengths(submission)
    link_typical_piles(submission)
    link_family_sections(submission)
    settle_covers(submission)
