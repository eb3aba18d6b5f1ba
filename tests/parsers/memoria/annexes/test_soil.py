import random

import pytest

import plomada
from fixtures import example as drawings
from fixtures import soil_study
from fixtures.memorias import example as memoria
from fixtures.memorias.blocks import Grid, Heading, Paragraph
from fixtures.memorias.paper import Typography, write_pdf
from fixtures.memorias.word import write_docx
from parsers.memoria.reader import read_docx_memoria, read_pdf_memoria

TITLES = ("ESTUDIO DE SUELOS", "Informe geotécnico definitivo", "ESTUDIO GEOTÉCNICO PARA EL EDIFICIO DE EJEMPLO")
TRADE = "El subsuelo es de arcillas y limos, y no se halló el nivel freático."
WORDINGS = {
    ("boring_count", 4): (
        "Se realizaron cuatro (4) sondeos con equipo de percusión.",
        "La exploración consistió en 4 perforaciones y dos apiques.",
        "Número de sondeos: 4",
        "Para cumplir el mínimo que exige la norma, se ejecutaron 4 (cuatro) sondeos.",
    ),
    ("soil_category", "medium"): (
        "La unidad de construcción se clasifica como Media.",
        "Categoría de la unidad de construcción: media",
        "El proyecto corresponde a la categoría MEDIA.",
    ),
    ("qa", 200): (
        "La capacidad portante admisible es de 20 ton/m².",
        "Presión admisible del suelo: 2,0 kg/cm²",
        "q_{adm} = 200 kPa",
    ),
    ("foundation_type", "footings"): (
        "Se recomienda una cimentación superficial con zapatas aisladas. No se recomienda el uso de pilotes.",
        "Tipo de cimentación: zapatas",
        "La cimentación consistirá en cimientos corridos.",
    ),
    ("foundation_depth", 1800): (
        "La profundidad de desplante recomendada es de 1,80 m.",
        "Df = 1.8 m",
        "Los cimientos irán desplantados a una profundidad mínima de 1.80 metros.",
        "Nivel de fundación: -1.80 m",
    ),
    ("soil_vs", 250): (
        "Vs30 = 250 m/s",
        "La velocidad promedio de la onda de cortante en los 30 m superiores es de 250 m/s.",
    ),
    ("soil_N", 22): ("N promedio = 22", "El número medio de golpes es de 22 golpes/pie."),
    ("soil_su", 80): ("Su promedio = 0.8 kg/cm²", "La resistencia media al corte no drenado es de 80 kPa."),
    ("column_load", 981): (
        "Se estiman cargas máximas por columna de 100 toneladas.",
        "Carga máxima de servicio en columnas: 981 kN",
    ),
    ("soil_profile", "D"): ("El perfil de suelo es tipo D.", "Tipo de perfil de suelo: D"),
    ("storeys", 5): ("Se proyecta un edificio de cinco (5) pisos.", "Número de pisos: 5"),
    ("basements", 1): ("El proyecto tendrá un sótano.", "Número de sótanos: 1"),
}
DECOYS = (
    "La norma exige un mínimo de 3 sondeos de 6 m.",
    "El nivel freático se buscó en los sondeos hasta 3.5 m.",
    "Las casas vecinas están cimentadas a 0.80 m.",
    "En el estrato de arena la velocidad media es de 310 m/s.",
    "Para la categoría alta la carga por columna está entre 4001 y 8000 kN.",
)


@pytest.fixture
def study(read):
    return lambda *lines: read(TITLES[0], TRADE, *lines)


@pytest.mark.parametrize("seed", range(12))
def test_a_study_in_any_wording(seed, tmp_path):
    chance = random.Random(seed)
    lines = [*(options[seed % len(options)] for options in WORDINGS.values()), *DECOYS]
    chance.shuffle(lines)
    blocks = [Heading(chance.choice(TITLES)), *map(Paragraph, (TRADE, *lines))]
    if seed % 2:
        found = read_pdf_memoria(write_pdf(blocks, tmp_path / "e.pdf", Typography()), "e.pdf")
    else:
        found = read_docx_memoria(write_docx(blocks, tmp_path / "e.docx"), "e.docx")
    assert [report.sort for report in found.reports] == ["soil_study"]
    assert {name: found.project.value(name) for name, _ in WORDINGS} == {
        name: value if isinstance(value, str) else pytest.approx(value, rel=1e-3) for name, value in WORDINGS
    }
    assert "boring_depth" not in found.project


@pytest.mark.parametrize(
    ("sentence", "count", "depth"),
    [
        ("Se hicieron tres sondeos de 6 m de profundidad.", 3, 6000),
        ("Se ejecutaron 3 sondeos a profundidades de 8,0, 4,5 y 6,0 m.", 3, 6000),
        ("Se realizaron 4 sondeos con profundidades entre 6 y 15 m.", 4, None),
        ("Se realizaron 4 sondeos hasta una profundidad máxima de 15 m.", 4, None),
        ("Se realizaron 4 sondeos, con muestras cada 1.5 m.", 4, None),
        ("Se realizaron 4 sondeos, uno de ellos hasta 15 m.", 4, None),
        ("Se realizaron 4 sondeos, dos de 15 m y dos de 6 m.", None, None),
        ("Se realizaron dos sondeos de 15 m y dos de 6 m.", None, None),
        ("Se deben realizar 4 sondeos de 15 m.", None, None),
        ("No se realizaron los 4 sondeos de 15 m previstos.", None, None),
    ],
)
def test_the_depth_is_one_that_half_of_the_borings_surely_reach(study, sentence, count, depth):
    project = study(sentence).project
    assert (project.value("boring_count"), project.value("boring_depth")) == (count, depth)


def test_borings_told_one_by_one(study):
    found = study("El sondeo 1 alcanzó una profundidad de 8.0 m.", "Sondeo No. 2: profundidad de 6.5 m.")
    assert [(one.name, one.depth) for one in found.borings] == [("1", 8000), ("2", 6500)]


def test_a_table_of_samples_lists_no_borings(study):
    assert not study("Sondeo | Profundidad (m) | Humedad (%)", "S-1 | 1.5 | 22", "S-2 | 3.0 | 25").borings


def test_alternatives_give_no_foundation(study):
    assert "foundation_type" not in study("Se recomienda cimentar con zapatas o con pilotes.").project


def test_a_log_gives_its_borings_layers(tmp_path):
    blocks = [
        Heading(TITLES[0]),
        Paragraph(TRADE),
        Grid([("Sondeo", "Profundidad (m)"), ("S-1", "6.0"), ("S-2", "7.0")]),
        Paragraph("Tabla 2. Registro del sondeo S-2"),
        Grid([("Desde (m)", "Hasta (m)", "N", "Su (kg/cm²)"), ("0.0", "2.5", "8", "0.4"), ("2.5", "7.0", "20", "0.9")]),
    ]
    first, second = read_docx_memoria(write_docx(blocks, tmp_path / "e.docx"), "e.docx").borings
    assert not first.layers
    assert [(one.thickness, one.N, round(one.su)) for one in second.layers] == [(2500, 8, 40), (4500, 20, 90)]


def test_a_memoria_that_cites_the_study_is_not_one(read):
    found = read("MEMORIA DE CÁLCULO", "3. ESTUDIO DE SUELOS", TRADE, "Se hicieron tres sondeos de 6 m.")
    assert [report.sort for report in found.reports] == ["memoria"]
    assert found.project.value("boring_count") == 3


def test_the_example_has_exactly_its_documented_mistakes(tmp_path):
    result = plomada.check([*drawings.draw(tmp_path), *memoria.write(tmp_path), *soil_study.write(tmp_path)])
    flagged = [one for one in result.findings if one.status in ("fail", "warning") and not one.caused_by]
    mistakes = (*drawings.MISTAKES, *memoria.MISTAKES, *soil_study.MISTAKES)
    found = sorted((one.subject, one.clause, round(one.provided, 4)) for one in flagged)
    assert found == sorted((one.member, one.clause, one.provided) for one in mistakes)
    assert not result.to_dict()["conflicts"]
    assert {one.clause for one in result.findings if one.status == "pass"} >= {"A.2.4.4", "H.3.1.1"}
