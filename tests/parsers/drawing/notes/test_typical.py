import pytest

from parsers.drawing.canvas import Canvas
from parsers.drawing.notes import typical as typical_details
from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.notes.sketches import blank, dimension, dot, line, rectangle, typical, values, write
from tests.parsers.drawing.table_sheets import draw


def section(title, to=2.0):
    """15 by 20, with its tie 2 inside the faces."""
    sheet = blank()
    rectangle(sheet, 0, 0, 15, 20)
    rectangle(sheet, 2, 2, 13, 18)
    for x, y in ((2.7, 2.7), (12.3, 2.7), (2.7, 17.3), (12.3, 17.3)):
        dot(sheet, x, y)
    dimension(sheet, (0, 22), (15, 22), "0.30")
    dimension(sheet, (0, -2), (to, -2), "0.04")
    write(sheet, 16, 10, "Estribos")
    write(sheet, 0, -6, title, height=1.5)
    return sheet


@pytest.mark.parametrize(
    ("title", "kind"),
    [("RECUBRIMIENTO EN COLUMNAS", "column"), ("SECCIÓN TÍPICA DE VIGA DE CIMENTACIÓN", "tie_beam")],
)
def test_cover_from_a_typical_section(title, kind):
    assert typical(read_sheet(section(title))) == {kind: {"cover": 40}}


def test_a_dimension_to_the_centre_of_a_bar_is_no_cover():
    assert typical(read_sheet(section("RECUBRIMIENTO EN COLUMNAS", to=2.7))) == {}


def test_one_members_section_is_not_typical():
    assert typical(read_sheet(section("SECCIÓN VIGA V-1"))) == {}


@pytest.mark.parametrize(("start", "end", "expected"), [(0, 2, {"beam": {"first_tie": 50}}), (2, 6, {})])
def test_the_first_tie_is_measured_from_the_face_and_not_between_ties(start, end, expected):
    sheet = blank()
    line(sheet, (0, -4), (0, 16))
    rectangle(sheet, 0, 0, 40, 12)
    for x in range(2, 30, 4):
        line(sheet, (x, 1.5), (x, 10.5))
    dimension(sheet, (start, 14), (end, 14), "5")
    write(sheet, 30, 14, "Viga")
    write(sheet, 0, -8, "DISTRIBUCIÓN DE ESTRIBOS EN VIGAS", height=1.5)
    assert typical(read_sheet(sheet)) == expected


def test_a_first_tie_dimensioned_with_no_ticks():
    sheet = blank()
    line(sheet, (-4, 0), (22, 0))
    rectangle(sheet, 0, 0, 12, 30)
    for y in range(1, 25, 3):
        line(sheet, (1.5, y), (10.5, y))
    line(sheet, (11, 1), (18, 1))
    line(sheet, (18, 0), (18, 1))
    write(sheet, 18.5, 0.3, "0.05")
    write(sheet, 13, 20, "Columna")
    write(sheet, 0, -5, "DISTRIBUCIÓN DE ESTRIBOS EN COLUMNAS", height=1.5)
    assert typical(read_sheet(sheet)) == {"column": {"first_tie": 50}}


@pytest.mark.parametrize(
    ("note", "kinds"),
    [
        ("Si no se indica, los estribos son de dos ramas", ["beam", "tie_beam", "joist"]),
        ("Si no se indica, 1 ó 2 ramas según el ancho", ["beam", "tie_beam"]),
        ("Si no se indica, 1 ó 2 ramas", []),
    ],
)
def test_default_legs(note, kinds):
    sheet = blank()
    write(sheet, 0, 0, "CONVENCIONES", "8#3/10: cantidad y separación", note)
    assert typical(read_sheet(sheet)) == {kind: {"legs": 2} for kind in kinds}


def test_a_legend_claims_its_samples_and_not_the_despiece_beside_it():
    sheet = blank()
    write(sheet, 0, 0, "CONVENCIONES", "V-101 (30x40)", "2#4 L=4.60")
    write(sheet, 14, -2, "V-8 (30x30)")
    canvas = Canvas(sheet)
    typical_details.recognise(canvas)
    assert "2#4 L=4.60" not in [text.string for text in canvas.unclaimed()]
    assert "V-8 (30x30)" in [text.string for text in canvas.unclaimed()]


def test_a_legend_keeps_its_last_line_from_the_heading_that_follows():
    sheet = blank()
    write(sheet, 0, 0, "CONVENCIONES", height=2)
    write(sheet, 0, -4, "VC = viga", "NE = nivel", "2#4L=4.60: cantidad, barra y longitud")
    write(sheet, 0, -12, "UNIDADES DE MEDIDA", height=2)
    assert read_sheet(sheet).sheets[0].not_understood == []


def standards(*rows, title):
    return [(one.size, one.use, values(one.facts)) for one in read_sheet(draw(*rows, title=title)).standards]


@pytest.mark.parametrize(
    "rows",
    [
        ("Barra | L (m)", "#4 | 0.60", "#5 | 0.75"),
        ("Diámetro | Longitud", '1/2" | 60', '5/8" | 75'),
        ("Barra No. | 4 | 5", "Traslapo (mm) | 600 | 750"),
    ],
)
def test_a_table_of_laps(rows):
    assert standards(*rows, title="TRASLAPOS") == [("#4", "bar", {"lap": 600}), ("#5", "bar", {"lap": 750})]


def test_laps_and_hooks_in_one_table():
    rows = ("Barra | Traslapo | Gancho 90°", "#4 | 0.60 | 0.20", "#5 | 0.75 | 0.25")
    assert ("#5", "bar", {"hook_leg": 250, "hook_angle": 90}) in standards(*rows, title="LONGITUDES")


def test_a_hook_measured_round_its_bend_gives_its_straight_part():
    # 12 db plus a quarter circle of diameter 7 db, for db = 12.7, 15.9 and 19.1.
    rows = ("Barra | L (mm) | D (mm)", "#4 | 222 | 76", "#5 | 278 | 95", "#6 | 334 | 115")
    hooks = [facts["hook"] for _, _, facts in standards(*rows, title="GANCHO A 90°")]
    assert hooks == pytest.approx([12 * 12.7, 12 * 15.9, 12 * 19.1], abs=1)


def test_development_lengths_are_not_laps():
    assert standards("Barra | Desarrollo", "#4 | 0.45", "#5 | 0.55", title="DESARROLLO Y TRASLAPOS") == []
