import pytest

import plomada
from fixtures.memorias.blocks import Grid, Heading, Paragraph
from fixtures.memorias.paper import Typography, write_pdf
from fixtures.memorias.word import write_docx
from parsers.memoria.reader import read_docx_memoria, read_pdf_memoria

BEAM = ("3. DISEÑO DE LA VIGA V-101", "b = 30 cm", "h = 0.40 m", "d = 34 cm")


def bars(steel):
    return [(bar.count, bar.size) for bar in steel.bars]


def test_each_section_has_its_own_moment_and_steel(read):
    (beam,) = read(
        *BEAM,
        "f'c = 210 kgf/cm2",
        "Momento negativo en el apoyo",
        "Mu = 6,5 ton-m",
        "As req = 5,40 cm2",
        "Se colocan 3 #5",
        "Momento positivo en el centro de la luz",
        "Mu = 42 kN·m",
        "As = 340 mm2",
        'Usar 2 varillas de 1/2" + 1 No. 4',
        "Se usan estribos #3 de 2 ramas cada 8 cm en la zona confinada",
    ).designs
    assert (beam.kind, beam.names) == ("beam", ["V-101"])
    assert [beam.facts.value(name) for name in ("b", "h", "fc")] == [300, 400, 21]
    assert [(one.face, one.at, one.d, one.required_area, bars(one)) for one in beam.steel] == [
        ("top", "support", 340, 540, [(3, "#5")]),
        ("bottom", "span", 340, 340, [(2, "#4"), (1, "#4")]),
    ]
    assert [one.Mu for one in beam.steel] == pytest.approx([63.74, 42], abs=0.01)
    assert [(one.size, one.spacing, one.zone, one.legs) for one in beam.tie_zones] == [("#3", 80, "end", 2)]


def test_bars_and_ties_chosen_at_the_end(read):
    (beam,) = read(
        "Viga VG-202 (30x45)",
        "As(-) = 5.8 cm2",
        "As(+) = 2.8 cm2",
        "Refuerzo superior: 3#5",
        "Refuerzo inferior: 2#5",
        "Estribos: #3 @ 0.09 m en los extremos y #3 @ 0.18 m en el centro",
    ).designs
    assert (beam.names, beam.facts.value("h")) == (["VG-202"], 450)
    assert [(one.face, one.required_area, bars(one)) for one in beam.steel] == [
        ("top", 580, [(3, "#5")]),
        ("bottom", 280, [(2, "#5")]),
    ]
    assert [(one.zone, one.spacing) for one in beam.tie_zones] == [("end", 90), ("middle", 180)]


def test_a_footing_does_not_take_its_columns_sides(read):
    (footing,) = read("8.4 Zapata Z-1", "B = 1.5 m", "L = 1.8 m", "b = 0.40 m", "h = 0.45 m").designs
    assert {name: footing.facts.value(name) for name in footing.facts} == {"b": 1500, "l": 1800}


def test_trial_values_are_not_the_design(read):
    (beam,) = read(
        *BEAM[:3],
        "d supuesto = 350 mm",
        "As = 560 mm2",
        "Se toman 2 #5",
        "No cumple, se aumenta el refuerzo",
        "Se toman 3 #5",
        "dreal = 342.5 mm",
    ).designs
    assert [(one.d, bars(one)) for one in beam.steel] == [(342.5, [(3, "#5")])]


@pytest.mark.parametrize(
    "choice",
    [
        ["Se pueden usar 3 #5 o 2 #7"],
        ["Se colocan 2 #5", "Como bastón se coloca 1 #5"],
        ["Se colocan 3 #5 por cara"],
        ["Se colocan 2 #5", "Se adicionan 2 #5 en el apoyo"],
        ["Se colocan 2 #5 adicionales"],
        ["Se usan barras #5, As = 199 mm2"],
        ["Se colocan 2 #5", "As colocado = 597 mm2"],
    ],
)
def test_bars_in_doubt_are_left_out(read, choice):
    (steel,) = read(*BEAM, "As = 560 mm2", *choice).designs[0].steel
    assert (steel.required_area, steel.bars, steel.chosen_area) == (560, [], None)


def test_a_figure_with_no_unit_is_left_out(read):
    (steel,) = read(*BEAM, "Mu = 6.5", "As = 5.4", "Se colocan 3 #5").designs[0].steel
    assert (steel.Mu, steel.required_area, bars(steel)) == (None, None, [(3, "#5")])


def test_members_do_not_share_figures(read):
    found = read(
        *BEAM,
        "As = 560 mm2",
        "b = 25 cm",
        "As = 300 mm2",
        "4. DISEÑO DE LA COLUMNA C-2",
        "Sección: 40x50 cm",
        "Pu = 850 kN",
        "Refuerzo longitudinal: 8 #6",
        "5. DISEÑO DE LA ESCALERA",
        "As = 400 mm2",
    )
    assert [(one.names, one.facts.value("b"), [s.required_area for s in one.steel]) for one in found.designs] == [
        (["V-101"], 300, [560]),
        ([], 250, [300]),
        (["C-2"], 400, [None]),
    ]
    assert found.designs[2].facts.value("Pu") == 850


def test_a_length_takes_the_bar_and_the_factors_of_its_subsection(read):
    (beam,) = read(
        *BEAM,
        "3.1 Desarrollo de las barras #5, con ψt = 1.3",
        "(cb + Ktr)/db = 3.1",
        "ld = 477 mm",
        "ld disponible = 900 mm",
        "ld = 50 cm",
        "3.2 Gancho de las barras #4",
        "ldh = 0.7 × 0.24 × 420 × 12.7/√28 = 169 mm",
        "3.3 Desarrollo de otras barras",
        "ld = 300 mm",
    ).designs
    assert [(one.sort, one.size, one.length, one.top_bars, one.confinement, one.reduction) for one in beam.lengths] == [
        ("straight", "#5", 500, True, 3.1, None),
        ("hook", "#4", 169, None, None, 0.7),
    ]


@pytest.mark.parametrize(("after", "clear"), [("Ok", 12.8), ("No caben, se disponen en dos capas", None)])
def test_a_clear_spacing_counts_unless_the_bars_are_rearranged(read, after, clear):
    found = read(*BEAM, "Se colocan 5 #6", "Separación libre entre barras:", "s = 12.8 mm", after)
    assert [one.clear_spacing for one in found.designs[0].steel] == [clear]


@pytest.fixture(params=["pdf", "docx"])
def printed(request, tmp_path):
    if request.param == "pdf":
        return lambda *blocks: read_pdf_memoria(write_pdf(blocks, tmp_path / "m.pdf", Typography()), "m.pdf")
    return lambda *blocks: read_docx_memoria(write_docx(blocks, tmp_path / "m.docx"), "m.docx")


def test_a_table_with_a_row_for_each_section(printed):
    rows = [
        ("Viga", "Sección", "Ubicación", "Mu (kN·m)", "As req (cm²)", "Refuerzo"),
        ("V-1", "30x40", "Apoyo sup.", "65.0", "5.40", "3#5"),
        ("V-2", "30x45", "Centro inf.", "42.0", "3.40", "3#4"),
    ]
    designs = printed(Heading("7. Resumen del refuerzo"), Grid(rows)).designs
    assert [(one.names, one.facts.value("h")) for one in designs] == [(["V-1"], 400), (["V-2"], 450)]
    assert [(s.face, s.at, s.Mu, s.required_area, bars(s)) for one in designs for s in one.steel] == [
        ("top", "support", 65, 540, [(3, "#5")]),
        ("bottom", "span", 42, 340, [(3, "#4")]),
    ]


def test_a_table_with_a_column_for_each_section(printed):
    rows = [
        ("Dato", "Apoyo (M-)", "Centro (M+)"),
        ("Mu (kN·m)", "65.0", "42.0"),
        ("As (mm²)", "540", "340"),
        ("Refuerzo", "3#5", "3#4"),
    ]
    (beam,) = printed(Heading(BEAM[0]), Paragraph(BEAM[1]), Grid(rows)).designs
    assert [(one.face, one.Mu, one.required_area, bars(one)) for one in beam.steel] == [
        ("top", 65, 540, [(3, "#5")]),
        ("bottom", 42, 340, [(3, "#4")]),
    ]


def test_too_few_bars_fail(tmp_path):
    lines = (*BEAM[1:], "fc = 28 MPa", "fy = 420 MPa", "Momento negativo", "Mu = 70 kN·m", "As = 580 mm2", "Usar 2 #5")
    path = write_docx([Heading(BEAM[0]), *map(Paragraph, lines)], tmp_path / "m.docx")
    assert (398, 580) in [(one.provided, one.required) for one in plomada.check(path).findings if one.status == "fail"]


@pytest.mark.parametrize(
    ("closing", "moment"),
    [("φ·Mn>Mder", 16.83), ("Se usa el mismo refuerzo en toda la luz.", 16.83), ("φ·Mn>M_izq", 7.0)],
)
def test_bars_that_serve_several_sections_answer_for_the_largest_moment(read, closing, moment):
    moments = ("M_izq = 7.0 kN·m", "Mcentro = 15.3 kN·m", "Mder = 16.83 kN·m")
    (beam,) = read(*BEAM, *moments, "Apoyo izquierdo", moments[0], "Se colocan 2 #4", closing).designs
    assert [one.Mu for one in beam.steel] == [moment]
