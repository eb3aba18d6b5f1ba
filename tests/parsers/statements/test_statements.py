import pytest
from hypothesis import given
from hypothesis import strategies as st

from parsers.statements import read_statements

FOUNDATION = ("footing", "pile", "pile_cap", "tie_beam")


def facts(text, heading=""):
    """`name=value`, with `@kind` for each kind that it is given for."""
    return {
        f"{one.name}={one.value if isinstance(one.value, str) else f'{one.value:g}'}{kind and '@' + kind}"
        for one in read_statements(text, heading)
        for kind in one.kinds or [""]
    }


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Concreto f'c = 21 MPa", "fc=21"),
        ("CONCRETO DE 3.000 PSI", "fc=21"),
        ("Concreto de 3500 p.s.i. a los 28 días", "fc=24.5"),
        ("f´c=280 Kg/cm2 (4000 psi)", "fc=28"),
        ("F`C: 24,5 Mpa", "fc=24.5"),
        ("fc' = 210", "fc=21"),
        ("f'c=21.0 MPa = 210 kgf/cm² = 3000 psi", "fc=21"),
        ("f'c = 21 MPa (4000 psi)", "fc=21 fc=28"),
        ("La resistencia a la compresión a los 28 días será de 28 MPa.", "fc=28"),
        ("f'c ≥ 21 MPa", "fc=21"),
        ("f'c=14 MPa para vigas", "fc=14@beam"),
        ("f'c=210 kgf/cm² para las losas, vigas y nervios.", "fc=21@slab fc=21@beam fc=21@joist"),
        ("f'c=210 kgf/cm² para vigas de fundación y pilas", "fc=21@tie_beam fc=21@pile"),
        ("f'c=28 MPa en columnas y f'c=21 MPa en vigas", "fc=28@column fc=21@beam"),
        ("Columnas: f'c=28 MPa, vigas: f'c=21 MPa", "fc=28@column fc=21@beam"),
        ("Concreto: 28 MPa (columnas); 21 MPa (vigas)", "fc=28@column fc=21@beam"),
        ("f'c=28 MPa para columnas y 21 MPa para los demás elementos", "fc=28@column fc=21"),
        ("f'c=21 MPa, excepto en columnas, donde será f'c=28 MPa", "fc=21 fc=28@column"),
        ("Concreto estructural f'c=21 MPa, solado f'c=14 MPa", "fc=21"),
        ("Concreto de cimentación f'c=21 MPa", " ".join(f"fc=21@{kind}" for kind in FOUNDATION)),
        ("Concreto f'c=21 MPa para vigas, acero fy=420 MPa", "fc=21@beam fy=420"),
        ("Acero de refuerzo fy=4.200 kg/cm²", "fy=420"),
        ("f'c=21 MPa en general, salvo columnas f'c=28 MPa", "fc=21 fc=28@column"),
        ('Concreto de 21 MPa con tamaño máximo de agregado de 1"', "fc=21 aggregate_size=25.4"),
        ("Acero de refuerzo grado 60", "fy=420"),
        ("Fy = 60.000 psi", "fy=420"),
        ("fy=60 ksi", "fy=420"),
        ("fy = 4220 kgf/cm2", "fy=420"),
        ("Barras corrugadas NTC 2289 (ASTM A706) fy=420 MPa", "fy=420"),
        ("fy=420 MPa para barras y 490 MPa para mallas", "fy=420"),
        ('fy=420 MPa para Ø ≥ 3/8"', "fy=420"),
        ("Acero de estribos fy=240 MPa", "fyt=240"),
        ("Refuerzo longitudinal y transversal fy=420 MPa", "fy=420"),
        ("fy=420 MPa, Es=200000 MPa, fu=550 MPa", "fy=420"),
        ('Tamaño máximo del agregado 3/4"', "aggregate_size=19.05"),
        ("TMN = 12,5 mm", "aggregate_size=12.5"),
        ("Clase de exposición: F0, S0, P0, C1", "exposure_class=C1"),
        ("Resistencia requerida contra el fuego: una (1) hora", "fire_rating=1"),
        ("Resistencia al fuego de 120 minutos", "fire_rating=2"),
        ("Capacidad portante del suelo: 15 ton/m2", "qa=150"),
        ("qadm = 1,2 kg/cm²", "qa=120"),
        ("Capacidad admisible en pilas= 28 tf/m²", "qa=280@pile"),
    ],
)
def test_materials(text, expected):
    assert facts(text) == set(expected.split())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Diseño según N.S.R. 10.", "code=NSR-10"),
        ("ver C.5.6 de la NSR-1O", "code=NSR-10"),
        ("Norma NSR-98", "code=NSR-98"),
        ("Norma técnica E-030", "code=E.030"),
        ("Aa= 0.15, Av= 0.20.", "Aa=0.15 Av=0.2"),
        ("Aa = Av = 0,25", "Aa=0.25 Av=0.25"),
        ("Aa: 0.15 - Av: 0.20", "Aa=0.15 Av=0.2"),
        ("Aa=0.15g", "Aa=0.15"),
        ("Aa 0.15 Av 0.20", "Aa=0.15 Av=0.2"),
        ("Ro= 5.00, R=  3.75.", "R0=5 R=3.75"),
        ("Øa=0.9 Øp=0.9 Ør=0.75", "phi_a=0.9 phi_p=0.9 phi_r=0.75"),
        ("R = φa·φp·φr·R0 = 5.25", "R=5.25"),
        ("R = φa φp φr Ro = 1.0 x 0.9 x 0.75 x 7 = 4.73", "R=4.73"),
        ("Coeficiente de importancia 1.25", "I=1.25"),
        ("Coeficiente de capacidad de disipación de energía básico: 7.0", "R0=7"),
        ("Zona de amenaza sísmica ALTA", "hazard_zone=high"),
        ("Suelo tipo E, grupo de uso II", "soil_profile=E use_group=II"),
        ("Grupo de uso IV (I=1.5)", "use_group=IV I=1.5"),
        ("Capacidad de disipación: moderada", "ductility=DMO"),
        ("Sistema estructural: pórticos de concreto (D.E.S.)", "system=moment_frame material=concrete ductility=DES"),
        ("Sistema estructural combinado, de muros y pórticos", "system=combined"),
        ("Estructura con capacidad especial de disipación de energía", "ductility=DES"),
        ("Número de pisos: 5", "storeys=5"),
        ("Municipio: Pasto", "municipality=Pasto"),
        ("Proyecto ubicado en el municipio de Chía, Cundinamarca.", "municipality=Chía department=Cundinamarca"),
        ("LOCALIZACIÓN: Calle 5 # 10-20, Cali - Valle", "municipality=Cali department=Valle"),
        ("Microzonificación sísmica: Lacustre-200", "microzone=Lacustre-200"),
    ],
)
def test_site_and_seismic_design(text, expected):
    assert facts(text) == set(expected.split())


@pytest.mark.parametrize(
    ("text", "heading", "expected"),
    [
        ("Recubrimiento en columnas 4 cm", "", "cover=40@column"),
        ("Recubrimientos: vigas 0.04, zapatas 0.075", "", "cover=40@beam cover=75@footing"),
        ("Recubrimiento de 4cm en vigas y 2,5cm en losas.", "", "cover=40@beam cover=25@slab"),
        (
            "Recubrimiento en vigas de amarre: 75 mm abajo y 50 mm a los lados",
            "",
            "cover=75@tie_beam cover=50@tie_beam",
        ),
        ("Columnas ........ 40 mm", "RECUBRIMIENTOS", "cover=40@column"),
        ("2. Vigas: 4.0 cm.", "RECUBRIMIENTOS", "cover=40@beam"),
        ("Contra el suelo: 7.5 cm", "RECUBRIMIENTOS", "cover=75@footing cover=75@pile cover=75@pile_cap"),
        ("Vigas expuestas a la intemperie: 5 cm", "RECUBRIMIENTOS", ""),
        ("Vigas 30x40", "RECUBRIMIENTOS", ""),
        ("Columnas: 28 MPa", "CONCRETO", "fc=28@column"),
        ("f'c = 28 MPa", "COLUMNAS:", "fc=28@column"),
        ("f'c = 17.5 MPa", "MORTERO DE PEGA", ""),
        ("fy = 350 MPa", "ACERO ESTRUCTURAL", ""),
        ("Primer estribo a 5 cm de la cara del apoyo", "", "first_tie=50@beam"),
        ("Primer estribo a 5 cm de la cara de la columna", "", "first_tie=50@beam"),
        ("Primer estribo a 5 cm del apoyo", "VIGAS Y COLUMNAS", "first_tie=50@beam"),
        ("En columnas, primer estribo a 5 cm de la cara de la viga", "", "first_tie=50@column"),
        ("Primer estribo a 5 cm de la cara de la viga", "", ""),
        ("El primer estribo de las vigas irá a 5 cm de la cara", "", "first_tie=50@beam"),
        ("Estribos con gancho a 135° y extensión de 7.5 cm", "", "tie_hook_angle=135 tie_hook=75"),
    ],
)
def test_covers_ties_and_headings(text, heading, expected):
    assert facts(text, heading) == set(expected.split())


@pytest.mark.parametrize(
    "text",
    [
        "Concreto de limpieza f'c=14 MPa",
        "Solado en concreto de 2000 psi",
        "Concreto ciclópeo: 60% concreto de 2500 psi",
        "Pedestales f'c=28 MPa",
        "Concreto de la estructura existente f'c=17.5 MPa",
        "Elementos no estructurales: R=3.0",
        "Grout f'c=12.5 MPa",
        "Placa de contrapiso f'c=17.5 MPa",
        "f'c=17.5 MPa para cunetas",
        "Mampostería f'm=10 MPa",
        "Malla electrosoldada fy=485 MPa",
        "Perfiles ASTM A572 Fy=350 MPa",
        "Módulo de elasticidad del concreto 21500 MPa",
        "Desencofrar cuando el concreto alcance 14 MPa",
        "f'c = 21 ó 28 MPa",
        "f'c = 21 MPa ó 28 MPa",
        "Traslapos para f'c=28 MPa",
        "Para f'c=28 MPa multiplique por 0.87",
        "Capacidad de disipación: DMI, DMO o DES",
        "Disipación de energía: mínima, moderada o especial",
        "Perfil de suelo: A B C D E",
        "Grupo de uso I, II, III o IV",
        "El tipo de suelo a encontrar lo dirá el ingeniero",
        "En zonas de amenaza sísmica alta se usará gancho sísmico",
        "Fa 1.6 1.4 1.2 1.1 1.0",
        "R = 0.75 Ro",
        "r=0.04",
        "Av. 68 # 25-10",
        "Ciudad: Medellín Tel. 555 0000",
        "Localización: ver plano general",
        "Ubicación: Barrio El Prado",
        "Sistema estructural:",
        "Plano E-030",
        "Concreto según ACI 318",
        "Recubrimiento de 5 cm al eje de la barra en vigas",
        "Recubrimiento 7.5 cm",
        "Recubrimiento en vigas 3 ó 4 cm",
    ],
)
def test_what_states_nothing_of_the_project(text):
    assert facts(text) == set()


def test_a_statement_points_at_its_value():
    text = "Parámetros: Aa = 0.15 y concreto de 21 MPa"
    assert [text[one.at :].split()[0] for one in read_statements(text)] == ["0.15", "21"]


@pytest.mark.parametrize("text", ["Columnas del piso 1 al 3: f'c=28 MPa", 'fy=240 MPa para Ø 1/4"'])
def test_a_value_for_some_members_only_is_marked(text):
    assert [one.partial for one in read_statements(text)] == [True]


WORDS = (
    "f'c|fy|=|:|,|;|.|(|)|21|0|4.200|,5|1/0|3/4|MPa|psi|cm|kg/m2|recubrimiento|vigas|y|Aa|R|Ø|qa|TMA|municipio|ß|½| "
)


@given(st.lists(st.sampled_from(WORDS.split("|")), max_size=20), st.sampled_from(["", " "]))
def test_any_jumble_is_read_without_error_and_points_within_itself(words, space):
    text = space.join(words)
    assert all(0 <= one.at < len(text) for one in read_statements(text))


def test_structural_design_is_not_a_non_structural_element():
    assert [one.name for one in read_statements("Ro = 7.0", "DISEÑO ESTRUCTURAL")] == ["R0"]
    assert not read_statements("Ro = 7.0", "ELEMENTOS NO ESTRUCTURALES")


def test_a_load_is_not_a_strength():
    assert not read_statements("Escaleras: fy = 300 kgf/m2")


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("Norma NSR-10 (DMO)", {"code": "NSR-10", "ductility": "DMO"}),
        ("Pórticos con capacidad especial de disipación de energía", {"system": "moment_frame", "ductility": "DES"}),
        ("PÓRTICOS DE CONCRETO DES", {"system": "moment_frame", "material": "concrete", "ductility": "DES"}),
        ("Muros de concreto. Pórticos de concreto DES", {"ductility": "DES"}),
        ("Pórticos de concreto", {}),
        ("Ganchos de estribos a 135° con longitud 10 cm", {"tie_hook_angle": 135, "tie_hook": 100}),
        ("Profundidad de desplante 1.50 m", {"foundation_depth": 1500}),
        ("Profundidad de desplante 1.50 m a 2.00 m", {}),
    ],
)
def test_notes_with_no_caption(note, expected):
    assert {one.name: one.value for one in read_statements(note)} == expected
