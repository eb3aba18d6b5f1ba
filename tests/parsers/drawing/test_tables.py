import re

import pytest

from checker.model.sheet import Stroke
from parsers.drawing.canvas import Canvas
from parsers.drawing.tables import find_tables
from tests.parsers.drawing.table_sheets import STYLES, draw, text

HEADING = re.compile("^BARRA")
LAPS = ("Barra | Traslapo | Gancho", "#4 | 0.60 | 0.20", "#5 | 0.75 | ", "#6 | 0.90 | 0.30")
LAP_ROWS = [["#4", "0.60", "0.20"], ["#5", "0.75", ""], ["#6", "0.90", "0.30"]]


def blocks(sheet):
    return [block for table in find_tables(Canvas(sheet), HEADING) for block in table.blocks(HEADING)]


def strings(block):
    return [[cell.string for cell in row] for row in block.rows]


@pytest.mark.parametrize("style", STYLES)
def test_a_table_is_the_same_however_it_is_ruled(style):
    (block,) = blocks(draw(*LAPS, title="TRASLAPOS", style=style))
    assert block.headings == ["BARRA", "TRASLAPO", "GANCHO"]
    assert strings(block) == LAP_ROWS
    assert [cell.string for cell in block.captions] == ["TRASLAPOS"]


def test_merged_and_multi_line_headings():
    sheet = draw("Ganchos | < | <", "Barra | Longitud | <", "^ | recta\\(cm) | total\\(cm)", "#4 | 15 | 22")
    (block,) = blocks(sheet)
    assert block.headings == ["BARRA", "LONGITUD RECTA (CM)", "LONGITUD TOTAL (CM)"]
    assert block.captions[-1].string == "Ganchos"


def test_stacked_tables_keep_their_own_columns():
    sheet = draw(*LAPS, widths=[10, 10, 10])
    draw("Barra | Diámetro", "#3 | 9.5", sheet=sheet, at=(0, -10), widths=[15, 15])
    assert [strings(block) for block in blocks(sheet)] == [LAP_ROWS, [["#3", "9.5"]]]


def test_a_sketch_in_a_cell_and_the_sheets_frame_are_no_rules():
    sheet = draw("Barra | Figura | L", "#4 | 0.20\\ \\ | 1.10", widths=[10, 14, 10])
    sheet.strokes.append(Stroke(((12, -7), (22, -7), (22, -5), (12, -5), (12, -7))))
    sheet.strokes.append(Stroke(((-200, -100), (34, -100), (34, 0), (-200, 0), (-200, -100))))
    sheet.texts.append(text("PLANTA", -100, -50))
    assert [strings(block) for block in blocks(sheet)] == [[["#4", "0.20", "1.10"]]]


def test_lines_that_nearly_meet_still_enclose_cells():
    sheet = draw(*LAPS)
    for index, stroke in enumerate(sheet.strokes):
        sheet.strokes[index] = Stroke(tuple((x + 0.1 * (index % 3), y + 0.1 * (index % 2)) for x, y in stroke.points))
    assert [strings(block) for block in blocks(sheet)] == [LAP_ROWS]


def test_words_that_ran_together_go_back_to_their_cells():
    sheet = draw("Barra | L", " | ", widths=[6, 6])
    sheet.texts.append(text("#4 0.60", 4, -4.25))
    assert [strings(block) for block in blocks(sheet)] == [[["#4", "0.60"]]]


def test_a_lone_word_is_no_table():
    sheet = draw("Barra")
    assert blocks(sheet) == []
