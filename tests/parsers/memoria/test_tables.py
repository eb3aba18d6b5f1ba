"""Storey tables, modes, loads, combinations, stairs and arithmetic."""

import pytest


def column(table, name):
    return [getattr(row, name) for row in table.rows]


def test_storey_forces_are_given_from_the_bottom_up_with_their_printed_sums(read):
    found = read(
        "Nivel | hx (m) | Wx (ton) | Wx·hx^k | Cvx | Fx (ton) | Vx (ton)",
        "Cubierta | 6,00 | 80,0 | 480 | 0,615 | 61,5 | 61,5",
        "Piso 2 | 3,00 | 100,0 | 300 | 0,385 | 38,5 | 100,0",
        "Base | 0,00 | 0 | 0 | 0 | 0 | 100,0",
        "Total | | 180,0 | 780 | 1,000 | 100,0",
    )
    (table,) = found.storey_tables
    assert (column(table, "label"), column(table, "elevation")) == (["Piso 2", "Cubierta"], [3000, 6000])
    assert column(table, "Fx") == pytest.approx([377.57, 603.13], abs=0.01)
    assert table.totals == pytest.approx({"weight": 1765.26, "Cvx": 1, "Fx": 980.7})
    assert (table.direction, table.partial, found.project.value("W")) == (None, False, pytest.approx(1765.26))


@pytest.mark.parametrize(
    ("heading", "printed", "name", "value"),
    [
        ("Deriva (%)", "0.85", "drift", 0.0085),
        ("Deriva", "0.85%", "drift", 0.0085),
        ("Δ/h", "0.0085", "drift", 0.0085),
        ("Deriva (cm)", "2.55", "drift_length", 25.5),
        ("Δ (m)", "0.0255", "drift_length", 25.5),
        ("Deriva", "0.0255", "drift_figure", 0.0255),
        ("Δ/h", "0.85", "drift_figure", 0.85),
    ],
)
def test_a_drift_is_a_ratio_a_length_or_a_bare_figure(read, heading, printed, name, value):
    (table,) = read(f"Piso | h (m) | {heading}", f"1 | 3.0 | {printed}", f"2 | 3.0 | {printed}").storey_tables
    assert (column(table, name), column(table, "height")) == (pytest.approx([value] * 2), [3000] * 2)


def test_columns_for_x_and_y_are_two_tables(read):
    x, y = read(
        "Piso | Deriva X (%) | Deriva Y (%) | Límite (%)", "2 | 0.5 | 0.6 | 1", "1 | 0.7 | 0.8 | 1"
    ).storey_tables
    assert (x.direction, column(x, "drift")) == ("x", pytest.approx([0.007, 0.005]))
    assert (y.direction, column(y, "drift")) == ("y", pytest.approx([0.008, 0.006]))


def test_a_programs_drifts_are_split_by_case_and_gravity_is_left_out(read):
    found = read(
        "Story | Output Case | Direction | Drift | Label | X | Y | Z",
        "Story2 | Dead | X | 0.00001 | 4 | 0 | 0 | 6",
        "Story2 | DERX Max | X | 0.0061 | 4 | 0 | 0 | 6",
        "Story2 | DERY Max | Y | 0.0052 | 4 | 0 | 0 | 6",
        "Story1 | DERX Max | X | 0.0073 | 4 | 0 | 0 | 3",
        "Story1 | DERY Max | Y | 0.0064 | 4 | 0 | 0 | 3",
    )
    drifts = [(table.direction, column(table, "drift")) for table in found.storey_tables]
    assert drifts == [("x", [0.0073, 0.0061]), ("y", [0.0064, 0.0052])]


def test_drifts_under_the_damage_threshold_are_told_apart(read):
    (table,) = read("5. DERIVAS PARA EL UMBRAL DE DAÑO", "Piso | Deriva (%)", "1 | 0.2", "2 | 0.1").storey_tables
    assert table.earthquake == "damage_threshold"


def test_the_stability_index_comes_with_its_loads(read):
    lines = (
        "Piso | P (kN) | V (kN) | Δ (m) | hp (m) | Q",
        "2 | 900 | 400 | 0.012 | 3 | 0.009",
        "1 | 2000 | 700 | 0.021 | 3 | 0.02",
    )
    row = read(*lines).storey_tables[0].rows[0]
    assert (row.vertical_load, row.shear, row.drift_length, row.stability_index) == (2000, 700, 21, 0.02)


def test_modes_give_the_mass_gathered_and_each_directions_period(facts):
    assert facts(
        "Modo | Periodo (s) | UX | UY | SumUX | SumUY",
        "1 | 0.62 | 1.0 | 80.0 | 1.0 | 80.0",
        "2 | 0.55 | 82.0 | 2.0 | 83.0 | 82.0",
        "3 | 0.20 | 5.0 | 11.0 | 88.0 | 93.0",
    ) == {"x.mass_participation": 0.88, "x.modal_period": 0.55, "y.mass_participation": 0.93, "y.modal_period": 0.62}


def loads(found):
    return [(load.sort, load.value, load.space) for load in found.loads]


@pytest.mark.parametrize(
    "lines",
    [
        ["Carga viva", "Vivienda | 1.8 kN/m2", "Balcones | 5.0 kN/m2"],
        ["Cargas vivas", "Uso | Carga (kgf/m2)", "Cuartos privados y sus corredores | 180", "Balcones | 500"],
        ["Zona | CV (Ton/m2)", "Apartamentos | 0,18", "Balcones | 0,50"],
        ["Se adopta una carga viva de 1.8 kN/m² para vivienda y de 5.0 kN/m² para balcones."],
        ["Carga viva: 180 kg/m2 = 1.8 kN/m2", "Carga viva en balcones (kPa): 5"],
    ],
)
def test_live_loads_by_space(read, lines):
    assert loads(read(*lines)) == [("live", 1.8, "floor"), ("live", 5, "balcony")]


def test_the_regulations_table_of_live_loads_is_not_adopted(read):
    rows = ["Reunión | 5.0", "Oficinas | 2.0", "Educativos | 2.0", "Comercio minorista | 5.0", "Residencial | 1.8"]
    assert not read("Cargas vivas", "Ocupación o uso | Carga uniforme (kN/m2)", *rows).loads


def test_a_take_off_gives_its_partitions_and_finishes_and_is_added_up(read):
    found = read(
        "Avalúo de carga muerta",
        "Loseta | 0.05 x 24 = | 1.20 | kN/m2",
        "Afinado | 0.04 x 22 = | 0.88 | kN/m2",
        "Acabados | | 0.60 | kN/m2",
        "Muros divisorios | | 3.00 | kN/m2",
        "Total | | 5.08 | kN/m2",
    )
    assert loads(found) == [("dead", 5.08, None), ("partitions", 3, None), ("finish", 1.48, None)]
    assert wrong(found) == [(5.08, pytest.approx(5.68))]


def wrong(found):
    return [
        (one.stated, one.recomputed) for one in found.calculations if abs(one.stated - one.recomputed) > one.rounding
    ]


@pytest.mark.parametrize(
    ("line", "result"),
    [
        ("Ta = 0.047 × 12^0.9 = 0.54 s", 0.4399),
        ("Vs = 0,45 x 8.200,0 = 3.390,0 kN", 3690),
        ("Wu = 1.2(6.5) + 1.6(1.8) = 9.68 kN/m2", 10.68),
        ("Vc = 0.17 √28 × 300 × 340 / 1000 = 71.8 kN", 91.755),
    ],
)
def test_a_wrong_result_is_worked_again(read, line, result):
    ((_, recomputed),) = wrong(read(line))
    assert recomputed == pytest.approx(result, rel=1e-3)


@pytest.mark.parametrize(
    "line",
    [
        "Ta = 0.047 × 12^0.9 = 0.44 s",
        "Vs = 0.37 × 31813 = 11718 kN",
        "Vc = 0.17 × 5.29 × 300 × 340 = 91.7 kN",
        "W = 120 ton + 80 ton = 1961 kN",
        "As = 0.004 × 500 × 340 = 632.5 mm2",
        "Sa = 0.6 / 2 × 3 = 0.1",
        "Cu = 1.75 - 1.2 × 0.25 × 3.0 = 1.2",
        "Peso de viguetas 0.12 x 0.35 x 24 = 1.10 kN/m2",
        "Sección 30 x 40 = V-101",
        "x = 9^9^9^9 = 2",
        "x = 1 / 0 = 2",
    ],
)
def test_what_closes_on_any_fair_reading_is_not_reported(read, line):
    assert not wrong(read(line))


def test_a_columns_total_is_held_against_its_rows(read):
    assert wrong(
        read("Elemento | Peso (kN)", "Vigas | 410.5", "Columnas | 220.0", "Losa | 900.0", "Total | 1310.5")
    ) == [(1310.5, 1530.5)]


def test_a_total_that_is_already_factored_is_no_mistake(read):
    assert not wrong(read("Carga muerta", "Losa | 3.00 kN/m2", "Acabados | 1.35 kN/m2", "Total | 5.22 kN/m2"))


@pytest.mark.parametrize(
    ("line", "factors"),
    [
        ("U1 = 1.4D", [{"D": 1.4}]),
        ("1,2 CM + 1,6 CV + 0,5 (Lr ó G ó Le)   (B.2.4-2)", [{"D": 1.2, "L": 1.6, "Lr": 0.5}]),
        ("COMB3 | 1.2D + 1.6Lr + (L ó 0.5W)", [{"D": 1.2, "Lr": 1.6, "L": 1}, {"D": 1.2, "Lr": 1.6, "W": 0.5}]),
        ("7. 0.9D ± 1.0E", [{"D": 0.9, "E": 1}, {"D": 0.9, "E": -1}]),
        ("C5: 1.2*D + L + Sx/R - 0.3Sy/R", [{"D": 1.2, "L": 1, "Ex": 1, "Ey": -0.3}]),
        ("D + 0.75(0.7E) + 0.75L", [{"D": 1, "E": 0.525, "L": 0.75}]),
        ("1,2D+1,6L | 0,9D+Ex", [{"D": 1.2, "L": 1.6}, {"D": 0.9, "Ex": 1}]),
        ("1.2D + 1.0 Nieve", []),
    ],
)
def test_a_combination_written_as_a_sum(read, line, factors):
    assert [one.factors for one in read("Combinaciones de carga", line).combinations] == factors


@pytest.mark.parametrize(
    "lines",
    [
        ["Combinación | D | L | Ex", "U1 | 1.4 | - | -", "U2 | 1.2 | 1.0 | 0.2"],
        ["Name | Load Case | Scale Factor", "U1 | Dead | 1.4", "U2 | Dead | 1.2", "U2 | Live | 1", "U2 | SX | 0.2"],
    ],
)
def test_combinations_in_a_table(read, lines):
    found = {one.name: one.factors for one in read(*lines).combinations}
    assert found == {"U1": {"D": 1.4}, "U2": {"D": 1.2, "L": 1, "Ex": 0.2}}


def test_one_members_factored_load_is_not_the_list_of_combinations(read):
    assert not read("4. DISEÑO DE VIGUETAS", "Wu = 1.2D + 1.6L").combinations


def test_each_stair_is_given_once(read):
    found = read(
        "6. ESCALERAS",
        "La huella mínima es de 0.28 m.",
        "Huella: 0.27 m",
        "Contrahuella (cm) | 18.4",
        "Número de huellas | 20",
        "La escalera tiene una huella de 27 cm y una contrahuella de 0.18 m.",
        "Escalera de servicio: huella = 250 mm, contrahuella = 200 mm",
    )
    assert [(one.facts.value("tread"), one.facts.value("riser")) for one in found.members] == [(270, 184), (250, 200)]


@pytest.mark.parametrize(("heading", "use"), [("6. ESCALERA DEL PUNTO FIJO", "common"), ("6. ESCALERA", None)])
def test_a_stair_has_a_use_only_if_it_is_said(read, heading, use):
    assert read(heading, "Huella: 0.28 m").members[0].facts.value("stair_use") == use
