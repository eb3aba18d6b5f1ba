import pytest

from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.notes.sketches import blank, rectangle, typical, values, write
from tests.parsers.drawing.table_sheets import draw


def notes(*lines):
    sheet = blank()
    write(sheet, 0, 0, *lines)
    return read_sheet(sheet)


def cells(*rows):
    sheet = blank()
    for row, strings in enumerate(rows):
        for column, string in enumerate(strings.split("|")):
            if string:
                write(sheet, 28 * column, -3 * row, string)
    return read_sheet(sheet)


def test_a_source_is_the_very_line():
    found = notes("PARÁMETROS", "Aa = 0.15", "Av = 0.20")
    assert [source.text for source in found.project.all("Av")[0].sources] == ["Av = 0.20"]


@pytest.mark.parametrize(
    "lines",
    [
        ("Concreto de f'c=28 MPa para", "columnas."),
        ("CONCRETO DE f'c=28 MPa", "PARA COLUMNAS"),
        ("COLUMNAS:", "f'c=28 MPa"),
        ("RESISTENCIA DEL CONCRETO", "- Columnas: 28 MPa"),
    ],
)
def test_a_value_keeps_its_members_across_lines(lines):
    found = notes(*lines)
    assert (values(found.project), typical(found)) == ({}, {"column": {"fc": 28}})


def test_separate_notes_do_not_share_their_members():
    found = notes("NOTAS", "- Concreto f'c=21 MPa", "- Recubrimiento en columnas 4 cm")
    assert (values(found.project), typical(found)) == ({"fc": 21}, {"column": {"cover": 40}})


def test_two_values_are_both_kept():
    found = notes("Aa = 0.15", "Aa = 0.20")
    assert [fact.value for fact in found.project.all("Aa")] == [0.15, 0.20]


def test_values_beside_and_below_their_captions():
    found = cells("Perfil de suelo|D", "Grupo de uso:", "II", "Amenaza sísmica|Alta")
    assert values(found.project) == {"soil_profile": "D", "use_group": "II", "hazard_zone": "high"}


def test_an_empty_cell_does_not_take_its_neighbour():
    found = cells("MUNICIPIO:|COEFICIENTE DE IMPORTANCIA", "PERFIL DE SUELO:|TIPO DE CIMENTACIÓN:|A")
    assert values(found.project) == {}


def test_a_row_of_symbols_over_a_row_of_values():
    found = cells("Aa|Av|Fa|Fv", "0.25|0.20|1.30|2.00")
    assert values(found.project) == {"Aa": 0.25, "Av": 0.2, "Fa": 1.3, "Fv": 2.0}


@pytest.mark.parametrize("rows", [("Aa|Fa", "0.10|1.6", "0.20|1.4"), ("Disipación de energía|DMI|DMO|DES",)])
def test_tables_of_the_code_and_lists_of_options_state_nothing(rows):
    assert values(cells(*rows).project) == {}


def test_a_table_of_materials_by_member():
    found = cells("Elemento|f'c (MPa)|Recubrimiento (cm)", "Columnas|28|4", "Zapatas|21|7.5", "Solado|14")
    assert typical(found) == {"column": {"fc": 28, "cover": 40}, "footing": {"fc": 21, "cover": 75}}
    assert values(found.project) == {}


@pytest.mark.parametrize(
    "rows", [("Mallas|fy = 490 MPa", "Barras|fy = 420 MPa"), ("fy = 490 MPa|Mallas", "fy = 420 MPa|Barras")]
)
def test_the_next_cell_says_what_a_strength_is_for(rows):
    assert values(cells(*rows).project) == {"fy": 420}


@pytest.mark.parametrize("string", ["f'c=28 MPa", "R=1.50", "Rec. 4 cm"])
def test_a_terse_text_on_its_own_belongs_to_its_detail(string):
    found = notes(string)
    assert (values(found.project), typical(found)) == ({}, {})


def test_a_general_cover_yields_to_a_particular_one():
    found = notes("NOTAS:", "- Recubrimiento: 4 cm", "- Recubrimiento en columnas: 5 cm")
    assert typical(found) == {"beam": {"cover": 40}, "column": {"cover": 50}}


def test_a_strength_for_some_storeys_leaves_the_kind_in_doubt():
    found = notes("- Concreto f'c=21 MPa.", "- Columnas del piso 1: f'c=28 MPa.")
    assert {fact.value for fact in found.typical["column"].all("fc")} == {21, 28}
    assert "solo para algunos" in found.sheets[0].not_understood[0].text


def test_other_codes_are_references_beside_nsr10():
    assert values(notes("- Norma E.030.", "- Reglamento NSR-10.").project) == {"code": "NSR-10"}


def test_materials_under_a_members_label_are_not_the_projects():
    assert "fc" not in notes("COLUMNA C-1 (40x40)", "f'c=28 MPa", "fy=420 MPa").project


@pytest.mark.parametrize(
    ("title", "expected"),
    [("DETALLE TÍPICO DE ZAPATA", {"footing": {"cover": 50, "fc": 28}}), ("DETALLE ZAPATA Z-1", {})],
)
def test_notes_within_a_drawing_speak_of_what_it_shows(title, expected):
    sheet = blank()
    for inset in (0, 1):
        rectangle(sheet, inset, inset, 30 - inset, 10 - inset)
    write(sheet, 2, 6, "Concreto f'c=28 MPa.", "Recubrimiento 5 cm")
    write(sheet, 0, -4, title, height=1.5)
    found = read_sheet(sheet)
    assert (values(found.project), typical(found)) == ({}, expected)


def test_a_note_goes_on_after_a_comma_however_wide_its_lines_are_spaced():
    sheet = blank()
    write(sheet, 0, 0, "Recubrimientos: zapatas 7.5 cm,")
    write(sheet, 0, -3.4, "vigas de amarre 5 cm")
    assert typical(read_sheet(sheet))["tie_beam"] == {"cover": 50}


@pytest.mark.parametrize(
    ("title", "name", "kinds"),
    [("VIGAS", "V-1", ["beam"]), ("COLUMNAS", "C-1", ["column"]), (None, None, ["beam", "column"])],
)
def test_a_first_tie_that_names_no_member_is_of_those_on_its_sheet(title, name, kinds):
    sheet = blank()
    write(sheet, 0, 0, "NOTAS", "1. Primer estribo a 5 cm")
    if title:
        rows = ("TIPO | SECCIÓN | REFUERZO | ESTRIBOS", f"{name} | 30x40 | 4#5 | E#3 c/10")
        draw(*rows, title=f"CUADRO DE {title}", sheet=sheet, at=(200, 0))
    assert typical(read_sheet(sheet)) == {kind: {"first_tie": 50} for kind in kinds}
