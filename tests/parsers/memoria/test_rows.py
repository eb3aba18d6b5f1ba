"""No row of a table is lost without a word, and a load answers for every space that its row names."""

import pytest

from parsers.memoria.reader import read_memoria

STOREYS = (3, 2, 1)


def drift_table(storey: int, cell: str, heading: str = "Drift") -> list[str]:
    cells = {(storey, "X"): cell}
    rows = [f"Story{at} | DER{axis} | {axis} | {cells.get((at, axis), '0.0050')}" for axis in "XY" for at in STOREYS]
    return ["Derivas", f"Story | Output Case | Direction | {heading}", *rows]


def unread(found) -> list[str]:
    return [one.message for one in found.diagnostics if (one.code, one.severity) == ("unread_row", "error")]


@pytest.mark.parametrize(
    "cell", ["0.0125*", "0.0125 (*)", "0.0125 (1)", "0.0125¹", "†0.0125", "≈0.0125", "1/80", "h/80"]
)
def test_footnote_marks_and_fractions_are_read(read, cell):
    x, y = read(*drift_table(2, cell)).storey_tables
    assert [row.drift for row in x.rows] == pytest.approx([0.005, 0.0125, 0.005])
    assert (x.partial, y.partial, len(y.rows)) == (False, False, 3)


def test_a_fraction_is_a_ratio_under_any_unit(read):
    x, _ = read(*drift_table(2, "1/80", "Deriva (cm)")).storey_tables
    assert (x.rows[1].drift, x.rows[1].drift_length, x.partial) == (0.0125, None, False)


@pytest.mark.parametrize("storey", STOREYS)
@pytest.mark.parametrize("cell", ["#¡REF!", "ver anexo", "s/d", "0.009 - 0.012", "0.0O9"])
def test_an_unreadable_drift_makes_its_table_partial(document, storey, cell):
    found = read_memoria(document(*drift_table(storey, cell)))
    x, y = found.storey_tables
    assert (x.partial, x.rows[storey - 1].drift) == (True, None)
    assert (y.partial, len(y.rows)) == (False, 3)
    (message,) = unread(found)
    assert cell in message


def test_a_storey_with_no_drift_is_unread_but_the_ground_floor_may_have_none(document, read):
    def table(top: str) -> list[str]:
        return ["Piso | h (m) | Deriva (%)", f"Piso 3 | 3.00 | {top}", "Piso 2 | 3.00 | 0.80", "Piso 1 | 3.00 | -"]

    assert not read(*table("0.70")).storey_tables[0].partial
    assert read_memoria(document(*table("-"))).storey_tables[0].partial


def test_an_unreadable_weight_makes_its_table_partial(document):
    found = read_memoria(document("Piso | W (kN) | Cvx", "2 | 2100 | 0.55", "1 | 34OO | 0.45"))
    assert found.storey_tables[0].partial
    assert len(unread(found)) == 1


def test_an_unreadable_mode_leaves_its_direction_without_facts(document):
    rows = (
        "Modo | T (s) | UX | UY | SumUX | SumUY",
        "1 | 0.85 | 0.68 | ? | 0.68 | 0.70",
        "2 | 0.22 | 0.23 | 0.21 | 0.91* | 0.91",
    )
    found = read_memoria(document(*rows))
    assert found.directions["x"].value("mass_participation") == 0.91
    assert not list(found.directions["y"])
    assert len(unread(found)) == 1


@pytest.mark.parametrize(
    "rows",
    [
        ("Zona | kN/m²", "Escaleras | 3.0*", "Balcones | por definir", "Vivienda | 1.8"),
        ("Escaleras | 300* | kgf/m²", "Balcones | 5OO | kgf/m²", "Vivienda | 180 | kgf/m²"),
    ],
)
def test_an_unreadable_load_is_told_and_the_rest_are_read(document, rows):
    found = read_memoria(document("Cargas vivas", *rows))
    assert [(one.space, one.value) for one in found.loads] == [("stair", 3.0), ("floor", 1.8)]
    (message,) = unread(found)
    assert "Balcones" in message


@pytest.mark.parametrize(
    ("label", "places"),
    [
        ("Terrazas y balcones", [("roof_terrace", None), ("balcony", None)]),
        ("Balcón terraza", [("roof_terrace", None), ("balcony", None)]),
        ("Aulas y corredores", [("floor", "education"), ("corridor", "education")]),
        ("Oficinas, corredores y escaleras", [("floor", "office"), ("corridor", "office"), ("stair", "office")]),
        ("Oficinas y comercio", [("floor", "office"), ("floor", "retail")]),
        ("Vivienda y parqueaderos", [("floor", "residential"), ("parking", "residential")]),
        ("Cuartos privados y sus corredores", [("floor", None)]),
        ("Corredores de las aulas", [("corridor", "education")]),
        ("Cubierta de aulas y corredores", [("roof", "education")]),
    ],
)
def test_a_row_is_each_of_the_spaces_that_it_names(read, label, places):
    loads = read("Carga viva | kg/m²", f"{label} | 180").loads
    assert [(one.space, one.occupancy) for one in loads] == places


def test_every_row_over_a_dead_total_is_added(read):
    rows = ("Concepto | kg/m²", "Placa aligerada | 320", "Muros | 300", "Acabados | 160", "Total carga muerta | 780")
    (total,) = read(*rows).calculations
    assert (total.stated, total.recomputed) == pytest.approx((7.8, 7.8))


@pytest.mark.parametrize(
    "lines",
    [
        ("Escalera", "Tipo | kN/m²", "Peso losa | 4.0", "Acabado | 1.0", "Σ Carga muerta | 6.0", "Σ Carga viva | 4.8"),
        ("Cargas últimas", "Tipo | kN/m²", "Carga muerta | 8.4", "Carga viva | 3.2"),
        ("CV balcones = 1.6 × 5.0 = 8.0 kN/m²",),
    ],
)
def test_a_factored_load_is_not_the_service_load(document, lines):
    assert not read_memoria(document(*lines)).loads


def test_a_long_label_keeps_whole_words(read):
    label = "Fachadas en bloque de arcilla de perforación horizontal, pañetadas y pintadas en ambas caras"
    (load,) = read("Cargas muertas", f"{label} | 3.0 | kN/m²").loads
    assert label.startswith(load.label.removesuffix("…") + " ")


def test_a_line_of_text_above_a_table_is_not_its_heading(facts):
    found = facts("f'c = 3000 psi | fy = 60000 psi", "CARGAS VIVAS", "Espacio | Carga (kgf/m2)", "Escaleras | 300")
    assert found == {"fc": 21, "fy": 420}
