import pytest

from checker.model.sheet import Circle
from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.notes.sketches import blank, line, rectangle, write


def plan(title, sheet=None, left=0):
    """Axes A and B, 40 apart, crossed by 1 and 2."""
    sheet = sheet or blank()
    bubbles = {"A": (left, 52), "B": (left + 40, 52), "1": (left - 12, 40), "2": (left - 12, 0)}
    for name, (x, y) in bubbles.items():
        sheet.circles.append(Circle((x, y), 2))
        write(sheet, x - 0.35, y - 0.5, name)
        line(sheet, *([(x, 50), (x, -5)] if name.isalpha() else [(x + 2, y), (left + 45, y)]))
    write(sheet, left, -10, title, height=1.5)
    return sheet


def placed(sheet):
    return {(one.kind, one.name, one.level, one.b, one.h) for one in read_sheet(sheet).placements}


def test_labels_with_their_sections_and_the_level():
    sheet = plan("PLANTA PISO 2 N+3.00")
    write(sheet, 12, 41, "V-1 (30x40)")
    write(sheet, 12, 20, "N-3", "(12x40)")
    write(sheet, 90, 20, "V-9 (30x40)")
    assert placed(sheet) == {("beam", "V-1", "N+3.00", 300, 400), ("joist", "N-3", "N+3.00", 120, 400)}


def test_columns_go_by_the_crossing_where_they_are_drawn():
    sheet = plan("PLANTA DE COLUMNAS")
    rectangle(sheet, -1.5, 38.5, 1.5, 41.5)
    rectangle(sheet, 40, 0, 43, 4)
    rectangle(sheet, 19, 19, 22, 22)
    assert {name for _, name, *_ in placed(sheet)} == {"A-1", "B-2"}


def test_a_labelled_column_goes_by_its_label():
    sheet = plan("PLANTA DE COLUMNAS")
    rectangle(sheet, -1.5, 38.5, 1.5, 41.5)
    write(sheet, 2, 42, "C-7")
    assert [(one.name, one.grid) for one in read_sheet(sheet).placements] == [("C-7", "A-1")]


def test_plans_side_by_side_keep_their_own_titles():
    sheet = plan("PLANTA DE VIGAS N+3.00", plan("PLANTA DE CIMENTACIÓN"), left=80)
    write(sheet, 12, 41, "V-1")
    write(sheet, 92, 41, "V-2")
    assert placed(sheet) == {("tie_beam", "V-1", None, None, None), ("beam", "V-2", "N+3.00", None, None)}


@pytest.mark.parametrize(("title", "label"), [("PLANTA ARQUITECTÓNICA", "V-1 (60x60)"), ("PLANTA PISO 1", "V-1")])
def test_windows_are_not_beams(title, label):
    sheet = plan(title)
    write(sheet, 12, 41, label)
    assert placed(sheet) == set()


@pytest.mark.parametrize("names", ["AB", "ABC"])
def test_the_bubbles_of_a_despiece_under_the_plan_are_not_the_plans(names):
    sheet = plan("PLANTA DE VIGAS")
    for name, x in zip(names, (-8, 8, 24), strict=False):
        sheet.circles.append(Circle((x, -20), 2))
        write(sheet, x - 0.35, -20.5, name)
        line(sheet, (x, -22), (x, -40))
    write(sheet, 41, 15, "V-B (35x40)", angle=90)
    assert placed(sheet) == {("beam", "V-B", None, 350, 400)}
