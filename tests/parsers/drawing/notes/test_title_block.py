import pytest

from checker.model.sheet import Text
from parsers.drawing.notes.title_values import fields_of
from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.notes.sketches import blank, rectangle, write

ROWS = {"PROYECTO:": "Casa Azul", "FECHA:": "3 de mayo de 2021", "ESCALA:": "1 : 50", "PLANO No.": "03/05"}
EXPECTED = {"project": "Casa Azul", "date": "2021-05-03", "scale": "1:50", "number": "03", "total": "05"}


def block(sheet):
    return {name: fact.value for name, fact in read_sheet(sheet).sheets[0].title_block.items()}


def ruled(rows, across=3, up=-3):
    sheet = blank()
    for row, (caption, value) in enumerate(rows.items()):
        rectangle(sheet, -1, -8 * row - 5, 40, -8 * row + 3)
        write(sheet, 0, -8 * row, caption)
        if value:
            write(sheet, across, -8 * row + up, value)
    return sheet


@pytest.mark.parametrize(("across", "up"), [(3, -3), (20, 0), (5, 1.5)])
def test_a_value_anywhere_in_its_captions_cell(across, up):
    assert block(ruled(ROWS, across, up)) == EXPECTED


@pytest.mark.parametrize("angle", [0, 90])
def test_values_on_the_line_of_their_captions(angle):
    sheet = blank()
    for row, pair in enumerate(ROWS.items()):
        sheet.texts.append(Text(" ".join(pair), *((3 * row, 0) if angle else (0, -3 * row)), 1, 20, angle))
    assert block(sheet) == EXPECTED


def test_an_empty_cell_has_no_value():
    assert "project" not in block(ruled(ROWS | {"PROYECTO:": ""}))


def test_the_scale_of_a_detail_is_not_the_sheets():
    sheet = ruled(ROWS)
    write(sheet, 0, 12, "ESC. 1:20")
    assert block(sheet)["scale"] == "1:50"


def test_a_large_code_needs_no_caption():
    sheet = ruled({"OBRA:": "Casa Azul", "FECHA:": "", "DISEÑÓ:": "Ingeniero de ejemplo"})
    write(sheet, 20, -26, "E-07", height=3)
    assert block(sheet)["number"] == "E-07"


def test_stray_captions_make_no_title_block():
    sheet = blank()
    write(sheet, 0, 0, "LOCALIZACIÓN: Pasto", "ESC 1:50")
    assert block(sheet) == {}


@pytest.mark.parametrize(
    ("written", "iso"),
    [
        ("ABRIL 12 DE 2019", "2019-04-12"),
        ("12/04/2019", "2019-04-12"),
        ("2019-04-12", "2019-04-12"),
        ("12-abr-19", "2019-04-12"),
        ("Sept. 2020", "2020-09"),
        ("31/02/2019", None),
        ("DD/MM/AAAA", None),
    ],
)
def test_dates(written, iso):
    assert fields_of("date", written).get("date") == iso
