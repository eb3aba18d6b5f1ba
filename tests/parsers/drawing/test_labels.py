import pytest
from hypothesis import given
from hypothesis import strategies as st

from parsers.drawing.labels import (
    Label,
    Level,
    Section,
    chain_unit,
    dimension_mm,
    parse_label,
    parse_levels,
    parse_names,
    parse_quantity,
    parse_scale,
    parse_sections,
    suggested_kind,
)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("A-3, A-4", ["A-3", "A-4"]),
        ("1A-1B-3'B-4A", ["1A", "1B", "3'B", "4A"]),
        ("VC-3', VC-4", ["VC-3'", "VC-4"]),
        ("VF-A(1)", ["VF-A(1)"]),
        ("VIGA 101", ["VIGA 101"]),
        ("Columnas A-3, B-3 y C-3", ["A-3", "B-3", "C-3"]),
        ("DESPIECE VIGA V - 2 (30x40)", ["V-2"]),
        ("N-1", ["N-1"]),
        ("V.C.-1", ["V.C.-1"]),
        ("VIGA V-101 (Son 2)", ["V-101"]),
        *((text, []) for text in ("N-0.20", "DESPIECE 1", "A", "2.50", "6a10", "4#5", "SECCIÓN A-A", "NSR-10")),
        ("Ver detalle de la viga V-1 en el plano 3", []),
    ],
)
def test_names(text, names):
    assert parse_names(text) == names


def test_a_whole_label():
    assert parse_label("VIGA V-101 (.25x.40) N+2,80 Son 2") == Label(
        ("V-101",), "beam", (Section(250, 400),), (Level("N+2,80", 2800),), 2
    )


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("DESPIECE VIGAS DE CIMENTACIÓN", "tie_beam"),
        ("Viguetas", "joist"),
        ("ARMADO RIOSTRAS VERTICALES", "confining_column"),
        ("Pila C-1", "pile"),
        ("VF-2", "tie_beam"),
        ("VC-2", "beam"),
        ("Z1", "footing"),
        ("A-3, C-3", None),
    ],
)
def test_kinds(text, kind):
    assert suggested_kind(text) == kind


@pytest.mark.parametrize(
    ("text", "sections"),
    [
        ("(30x30) (20x30)", [Section(300, 300), Section(200, 300)]),
        ("S = B=0.40 H=0.45 m.", [Section(400, 450)]),
        ("(Vblex40)", [Section(h=400, variable=("b",))]),
        ("Ø40", [Section(diameter=400)]),
        ("80x120", [Section(800, 1200)]),
        *((text, []) for text in ("Ø12", "4Ø40", "150x150", "2x4", "1.50x1.50x0.30")),
    ],
)
def test_sections(text, sections):
    assert parse_sections(text) == sections


@given(st.integers(20, 95), st.integers(20, 95), st.sampled_from(["x", "X", " x ", "×"]), st.sampled_from(".,"))
def test_a_section_is_the_same_in_any_unit(b, h, times, mark):
    forms = [f"{b}{times}{h}", f"0{mark}{b}{times}0{mark}{h}", f"{b}0{times}{h}0", f"{b}cm{times}{h}cm"]
    assert [parse_sections(f"V-1 ({form})") for form in forms] == [[Section(10 * b, 10 * h)]] * 4


def test_levels():
    written = ["N+2.80", "N-0.20", "NE -1.1", "N.P.T. ±0.00", "+3,15", "Losa 2 N+5.40", "N-1", "2.80", "V-1.5"]
    assert [[level.elevation for level in parse_levels(text)] for text in written] == [
        *([2800], [-200], [-1100], [0], [3150], [5400]),
        *([], [], []),
    ]


def test_quantities_and_scales():
    assert [parse_quantity(text) for text in ("Es 1", "SON 4", "Cant.: 12", "Son #")] == [1, 4, 12, None]
    assert [parse_scale(text) for text in ("ESC. 1:50", "ESCALA 1/20", "1 : 75", "01/05")] == [50, 20, 75, None]


def test_a_bare_dimension_needs_its_chain():
    assert [dimension_mm(text) for text in ("2.50", ".3", "45 cm", "Lt=0,75", "Vble")] == [2500, 300, 450, 750, None]
    assert dimension_mm("300") is None
    assert dimension_mm("300", "cm") == 3000
    chains = (["0.30", "4.2"], ["30", "420"], ["300", "4200"], ["300", "400"])
    assert [chain_unit(chain) for chain in chains] == ["m", "cm", "mm", None]


@pytest.mark.parametrize("callout", ["8No.4", "4No5", "6 No. 5", "4No.7, 2No.6", "VIGA 8No.4", "8No.4 (30x30)"])
def test_a_callout_is_never_a_name(callout):
    assert parse_names(callout) == []


def test_a_heading_for_two_kinds_names_nothing():
    assert (parse_names("DESPIECE DE VIGAS Y VIGUETAS"), parse_names("VIGA Y")) == ([], ["VIGA Y"])


@pytest.mark.parametrize(
    ("string", "names"),
    [
        ("COLUMNA C-1 (A-1, A-3)", ("C-1", "A-1", "A-3")),
        ("C-1 (EJES B-2 y C-2)", ("C-1", "B-2")),
        ("VIGA V-1 (A-4)", ("V-1",)),
    ],
)
def test_a_column_also_goes_by_its_crossings_unless_one_may_be_another_type(string, names):
    assert parse_label(string).names == names


@pytest.mark.parametrize("string", ["V-1 4 UNIDADES", "V-1 (4 UND)", "V-1 (x4)"])
def test_a_quantity_may_come_before_its_word(string):
    label = parse_label(string)
    assert (label.names, label.quantity) == (("V-1",), 4)


def test_a_diameter_may_follow_a_name():
    label = parse_label("COLUMNA C-8 Ø40")
    assert (label.names, [section.diameter for section in label.sections]) == (("C-8",), [400])
