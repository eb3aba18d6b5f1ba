import pytest

from checker.model.sheet import Sheet
from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.table_sheets import text


def read(*lines):
    texts = [
        text(cell, 40 * column, -3 * row)
        for row, line in enumerate(lines)
        for column, cell in enumerate(line.split("|"))
    ]
    return read_sheet(Sheet("plano.dxf", "1", texts=texts))


def loads(*lines):
    return [(load.sort, load.value, load.space) for load in read(*lines).loads]


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("Carga viva escaleras 3.0 kN/m2", [("live", 3.0, "stair")]),
        ("2. Carga viva de diseño: 180 kgf/m².", [("live", 1.8, "floor")]),
        ("Carga viva en el altillo = 0.3 tf/m2", [("live", 3.0, None)]),
        ("Carga muerta 4,5 kPa", [("dead", 4.5, None)]),
        ("Carga viva mayorada 2.88 kN/m2", []),
        ("Carga viva 1.8 kN/m2, escaleras 3.0 kN/m2", []),
        ("Carga viva 1.200 kgf/m2", []),
    ],
)
def test_a_note_gives_a_load(note, expected):
    assert loads("NOTAS", note) == expected


def test_a_box_gives_its_heading_to_its_lines():
    box = ("CARGAS VIVAS:", "Oficinas:|0.20 tn/m²", "Balcones:|0.50 tn/m²", "OTROS DATOS", "Relleno:|1.00 tn/m²")
    assert loads(*box) == [("live", 2.0, "floor"), ("live", 5.0, "balcony")]


def test_unread_notes_with_a_measure_are_listed_together():
    found = read("NOTAS", "1. Contraflecha de 15 mm", "2. fy = 420 MPa", "3. Juntas cada 6 m", "4. Ver plano 2")
    assert [remark.text for remark in found.sheets[0].not_understood] == [
        "Sin interpretar: 2 notas con cifras («1. Contraflecha de 15 mm» y «3. Juntas cada 6 m»)."
    ]
