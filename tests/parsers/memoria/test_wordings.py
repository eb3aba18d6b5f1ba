"""What covers and descriptions say in passing."""

import pytest

BODY = ("Edificio de 8 pisos.", "Coeficiente de importancia I = 1.0", "Perfil de suelo: C", "Se revisan las derivas.")


@pytest.mark.parametrize(
    "title", ["MEMORIA DE CÁLCULO", "INFORME DE DISEÑO ESTRUCTURAL", "TORRES DEL VIENTO", "EDIFICIO Y TANQUE"]
)
def test_a_title_does_not_hide_a_buildings_values(facts, title):
    assert facts(title, *BODY) == {"storeys": 8, "I": 1.0, "soil_profile": "C"}


def test_a_memoria_of_something_else_gives_no_buildings_values(facts):
    assert not facts("MEMORIA DE ELEMENTOS NO ESTRUCTURALES", "Coeficiente de importancia I = 1.0")


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Por tener retrocesos en las esquinas (tipo 2P) se reduce el coeficiente.", {"2P": True}),
        ("La estructura presenta piso flexible y retrocesos excesivos en las esquinas.", {"1aA": True, "2P": True}),
        ("No tiene piso flexible, pero presenta irregularidad torsional extrema.", {"1aA": False, "1bP": True}),
        ("La planta en L genera una irregularidad tipo 2P, y no hay piso débil.", {"2P": True, "5aA": False}),
        ("No se identificaron ejes no paralelos ni piso débil.", {"5P": False, "5aA": False}),
        ("Se verificó si existe irregularidad torsional.", {}),
        ("Una estructura tiene irregularidad geométrica cuando su ancho cambia.", {}),
        ("La fachada tiene retrocesos en las esquinas.", {}),
    ],
)
def test_irregularities_in_prose(facts, sentence, expected):
    assert facts(sentence) == {f"has_{key}": present for key, present in expected.items()}


FRAME = {"system": "moment_frame", "material": "concrete"}


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["INSTITUCION EDUCATIVA SAN JORGE"], {"occupancy": "education"}),
        (["ESCUELA DE INGENIERÍA CIVIL"], {}),
        (
            ["El colegio tiene tres plantas y 10.5 metros de altura."],
            {"occupancy": "education", "storeys": 3, "height": 10_500},
        ),
        (["Es una torre de 12 pisos de 2,60 m de altura."], {"storeys": 12}),
        (["La edificación tiene muros de 6 m de altura."], {}),
        (["La edificación, con una altura de 6,4 m, tiene 860 m² construidos."], {"height": 6400, "built_area": 860}),
        (["Altura hn | 24.0 m"], {"height": 24_000}),
        (["Se resuelve con pórticos de concreto resistentes a momentos."], FRAME),
        (["Se diseñó mediante pórticos en concreto reforzado."], FRAME),
        (["Se diseñó con muros combinados con pórticos de concreto."], {}),
        (["Con ese promedio, el perfil se clasifica como tipo C."], {"soil_profile": "C"}),
        (["Coeficiente de importancia I = 1,25 (grupo III)"], {"I": 1.25, "use_group": "III"}),
        (["EDIFICIO ALBA", "Calle 45 No. 7-20, localidad de Chapinero, Bogotá D.C."], {"municipality": "Bogotá"}),
        (["Ingeniero de ejemplo", "Calle 45 No. 7-20, Bogotá D.C."], {}),
        (["PROYECTO: ALTOS DEL RÍO 29/05/2026"], {"name": "ALTOS DEL RÍO"}),
        (["Análisis sísmico", "Vs FHE = 1500 kN", "V dinámico ajustado = 1350 kN"], {"Vs": 1500, "Vt": 1350}),
    ],
)
def test_what_is_said_in_passing(facts, lines, expected):
    assert facts(*lines) == expected


def test_a_studys_column_load_may_come_before_its_column(facts):
    study = ("ESTUDIO DE SUELOS", "Se hicieron sondeos con SPT hasta el nivel freático.")
    assert facts(*study, "Se esperan cargas máximas de servicio de 1.900 kN por columna.")["column_load"] == 1900
