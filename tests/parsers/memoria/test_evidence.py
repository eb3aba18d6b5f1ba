"""Facts that no caption declares, and the decoys that look like them."""

from dataclasses import replace

import pytest

from parsers.memoria.passages import passages_of

SEISMIC = "Análisis sísmico"


@pytest.mark.parametrize(
    ("sentence", "use"),
    [
        ("Bloque de aulas de tres pisos para el colegio.", "education"),
        ("Memorias de cálculo: Colegio del Norte", "education"),
        ("Las nuevas aulas quedan frente al hospital, y tendrán 4 pisos.", "education"),
        ("Se trata de una vivienda unifamiliar de dos pisos con garaje.", "residential"),
        ("USO = Vivienda", "residential"),
        ("Edificio de parqueaderos.", "garage"),
        ("El edificio queda junto al colegio.", None),
        ("Edificio de 5 pisos en Tunja con locales comerciales y apartamentos.", None),
        ("La estructura lleva barras de diámetros comerciales.", None),
        ("El proyecto se revisó según la guía del Colegio de Arquitectos.", None),
        ("El proyecto no es un colegio.", None),
        ("Proyecto de grado, Universidad del Norte", None),
        ("La estructura debe ser del grupo III si es un colegio.", None),
    ],
)
def test_the_use(facts, sentence, use):
    assert facts(sentence).get("occupancy") == use


@pytest.mark.parametrize(
    ("sentence", "town"),
    [
        ("Bloque de tres pisos, en la localidad de Suba, Bogotá D.C.", "Bogotá"),
        ("El predio está en la localidad de Kennedy de Bogotá D.C.", "Bogotá"),
        ("El proyecto queda en Usaquén (Bogotá).", "Bogotá"),
        ("Estudio estructural - Jardín infantil Los Pinos, Medellín", "Medellín"),
        ("El edificio queda en el barrio Armenia.", None),
        ("El proyecto está a dos horas de Bogotá.", None),
        ("El lote queda en Soacha y se parece a los de Bogotá.", None),
        ("Edificio del Banco de Bogotá.", None),
        ("Proyecto de una firma con oficinas en Cali.", None),
        ("Proyecto entregado en Bogotá, 12 de marzo de 2024", None),
        ("El edificio sirve en Tunja y en Pasto.", None),
    ],
)
def test_the_municipality(facts, sentence, town):
    assert facts(sentence).get("municipality") == town


@pytest.mark.parametrize(
    ("line", "is_named"),
    [
        ("Calculista: Persona De Ejemplo", True),
        ("Diseñó: Ing. Persona Ejemplo", True),
        ("ING. PERSONA EJEMPLO", True),
        ("Memorias de cálculo: Colegio San Jorge, bloque de aulas", False),
        ("Diseño: Pórticos Resistentes A Momento", False),
        ("Cálculo: fuerza horizontal equivalente", False),
        ("Elaboró: Departamento de Ingeniería", False),
        ("Estudio de suelos del Ing. Persona Ejemplo", False),
        ("Ing. Civil Especialista", False),
    ],
)
def test_the_designer_is_a_person(read, line, is_named):
    assert any(content.item == "designer" for content in read(line).contents) == is_named


@pytest.mark.parametrize(
    ("lines", "found"),
    [
        (["φa = 1,0; φp = 0,9 (irregularidad torsional extrema 1bP); φr = 0,75"], {"has_1bP"}),
        (["Por la irregularidad 3P se aplica Øp = 0,9."], {"has_3P"}),
        (["Irregularidad en planta | 1aP | φp = 0.9"], {"has_1aP"}),
        (["Tipo 1aP, torsional: φp = 0.9", "Tipo 1bP, torsional extrema: φp = 0.8"], set()),
        (["Cuando hay irregularidad 3P, φp = 0.9."], set()),
        (["Irregularidad 3P: φp = 1.0"], set()),
    ],
)
def test_the_reason_for_a_reduction(facts, lines, found):
    assert {name for name in facts(*lines) if name.startswith("has_")} == found


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["Perfil Av ≤ 0.1 Av = 0.2 Av = 0.3 Av ≥ 0.5", "Se adopta Av = 0.25."], {"Av": 0.25}),
        (["Se interpola entre Aa = 0.2 y Aa = 0.3."], {}),
        (["Con Aa y Av iguales a 0,20."], {"Aa": 0.2, "Av": 0.2}),
        (["Aa y Av toman los valores 0,30 y 0,15."], {"Aa": 0.3, "Av": 0.15}),
        (
            ["Clasificó el perfil como tipo D, de donde Fa y Fv valen 1,40 y 2,00 respectivamente."],
            {"soil_profile": "D", "Fa": 1.4, "Fv": 2.0},
        ),
        (["Para nuestro caso, suelo D, se interpola."], {"soil_profile": "D"}),
        (["Las correas son en perfil tipo C."], {}),
        (["El suelo es tipo D o E según la profundidad."], {}),
        (["Por ser de ocupación normal (grupo I), no se aumenta."], {"use_group": "I"}),
        (["Es menor que Tc = 0,686 s, luego Sa = 2,5 × 0,20 × 1,40 × 1,00 = 0,70."], {"Tc": 0.686, "Sa": 0.7}),
        (["La mayor deriva es de 2,1 cm (0,75 % de su altura), inferior al 1,0 %."], {"max_drift": 0.0075}),
        (["La mayor deriva es de 2,1 cm, inferior al 0,9 %."], {}),
        (["La mayor deriva es de 2,1 cm (0,75 %) y, en el otro sentido, 3,5 cm (1,25 %)."], {}),
        (["Deriva máxima 0.93 % en X y 1.2 % en Y."], {"x.max_drift": 0.0093, "y.max_drift": 0.012}),
        (["La deriva más alta llega a 0,62 %."], {"max_drift": 0.0062}),
        (["Altura total 20.0 m, con entrepisos de 2.50 m."], {"height": 20_000}),
        (["Edificio de 4 pisos, hn = 12.0 m."], {"storeys": 4, "height": 12_000}),
        (["Ct = 0.072", "Ct = 0.049", "Tomamos Ct = 0.047."], {"Ct": 0.047}),
        (["Por fuerza horizontal equivalente Vs = 7800 kN."], {"Vs": 7800, "analysis_method": "equivalent_force"}),
        (["Por fuerza horizontal equivalente Vs = 7800 kN.", "Se usan doce modos."], {"Vs": 7800}),
        (["ZONA = Alta", "GRUPO = I", "DPTO = Meta"], {"hazard_zone": "high", "use_group": "I", "department": "Meta"}),
        (["SISTEMA = Porticos concreto"], {"system": "moment_frame", "material": "concrete"}),
    ],
)
def test_values_in_any_wording(facts, lines, expected):
    assert facts(SEISMIC, *lines) == expected


@pytest.mark.parametrize("headings", ["Factor | V ajustado (kN)", "F. ajuste | V final (kN)"])
def test_a_table_of_scaled_shears(facts, headings):
    found = facts(SEISMIC, f"Dirección | V dinámico (kN) | {headings}", "X | 900 | 1.20 | 1080", "Y | 800 | 1.10 | 880")
    assert [found[name] for name in ("x.scale_factor", "x.Vt", "y.scale_factor", "y.Vt")] == [1.2, 1080, 1.1, 880]


def test_a_loads_unit_may_stand_before_its_sign(read):
    assert [load.value for load in read("CV vivienda [kgf/m2] = 150.").loads] == [1.5]


def test_a_live_load_by_another_name(read):
    assert [(load.sort, load.value) for load in read("Sobrecarga de uso en aulas: 200 kg/m2").loads] == [("live", 2)]


def test_a_lettered_heading_is_no_part_of_the_full_line_above(document):
    lines = document("Ro = 5,0; R = 3,38", "D. Control de derivas").lines
    assert len(passages_of([lines[0], replace(lines[1], wrapped=True)])) == 2
