import random

import pytest

SEISMIC = "3. ANÁLISIS SÍSMICO"
TONNE = 9.807

STATED = [
    ("Aa = 0,25   Av = 0,20", {"Aa": 0.25, "Av": 0.2}),
    ("Aa = Av = 0.25", {"Aa": 0.25, "Av": 0.25}),
    ("Aa=0.15g; Av=0.20g; Fa=1.5; Fv=2.0", {"Aa": 0.15, "Av": 0.2, "Fa": 1.5, "Fv": 2}),
    ("Los valores de Aa y Av son 0.15 y 0.20 respectivamente.", {"Aa": 0.15, "Av": 0.2}),
    ("Se tiene un valor de Aa de 0.15 y un Av igual a 0.20.", {"Aa": 0.15, "Av": 0.2}),
    ("Fa / Fv | 1.2 / 1.6", {"Fa": 1.2, "Fv": 1.6}),
    ("Aceleración pico efectiva | Aa | 0.30 | Tabla A.2.3-2", {"Aa": 0.3}),
    ("Aa | 0.30 | Coeficiente de aceleración pico efectiva", {"Aa": 0.3}),
    ("Aa | = | 0.30 | Fa | = | 1.20", {"Aa": 0.3, "Fa": 1.2}),
    ("Aa (A.2.2): 0.30", {"Aa": 0.3}),
    ("Coeficiente de amplificación Fa (periodos cortos): 1.30", {"Fa": 1.3}),
    ("Aa | Av | Fa | Fv | I\n0.25 | 0.25 | 1.3 | 1.9 | 1.0", {"Aa": 0.25, "Av": 0.25, "Fa": 1.3, "Fv": 1.9, "I": 1}),
    ("Aa | Av | Fa\n0.25 | 0.25 | 1.3\nR0 | R\n7 | 6.3", {"Aa": 0.25, "Av": 0.25, "Fa": 1.3, "R0": 7, "R": 6.3}),
    ("Coeficiente de importancia ......... 1.25", {"I": 1.25}),
    ("El coeficiente de importancia, I, tiene un valor de 1.10.", {"I": 1.1}),
    ("R = φa·φp·φr·Ro = 1.0 x 0.9 x 0.75 x 7.0 = 4.73", {"R": 4.73, "phi_a": 1, "phi_p": 0.9, "phi_r": 0.75, "R0": 7}),
    ("R = (1.0)(0.9)(0.75)(5) = 3.38", {"R": 3.38}),
    ("R = 0.75 Ro = 3.75", {"R": 3.75}),
    ("Øa = 1.0, Øp = 0.9, Ør = 0.75", {"phi_a": 1, "phi_p": 0.9, "phi_r": 0.75}),
    ("Rx = Ry = 5.0", {"x.R": 5, "y.R": 5}),
    ("Parámetro | X | Y\nRo | 7.0 | 5.0\nR | 6.3 | 4.5", {"x.R0": 7, "y.R0": 5, "x.R": 6.3, "y.R": 4.5}),
    ("Ro = 7 en X y 5 en Y", {"x.R0": 7, "y.R0": 5}),
    ("No se presentan irregularidades, φa = 1.0 y φp = 1.0.", {"phi_a": 1, "phi_p": 1}),
    ("Grupo de uso: III, edificaciones de atención a la comunidad, I = 1.25", {"use_group": "III", "I": 1.25}),
    ("Como Ta es menor que 0.5 s, k = 1.0", {"k": 1}),
    ("T = Ct·h^α = 0.44 s", {"Ta": 0.44}),
    ("V = Sa·W = 1200 kN", {"Vs": 1200}),
    ("Ct | 0.047\nAltura (m) | 12\nAltura de entrepiso h = 3 m", {"Ct": 0.047, "height": 12000}),
    ("Cargas:\n1. Muerta\n2. Viento\nResultados del sismo\nR = 5", {"R": 5}),
    ("Ro | 5,00\nRdiseño | 4,50\n1/R | 0,222", {"R0": 5, "R": 4.5}),
    ("Cortante dinámico en X | Vtx = | 380,2 | kN", {"x.Vt_unscaled": 380.2}),
    ("Las derivas máximas fueron de 0.66% en X y 0.59% en Y.", {"x.max_drift": 0.0066, "y.max_drift": 0.0059}),
    ("La estructura se resolvió mediante pórticos de concreto.", {"system": "moment_frame", "material": "concrete"}),
    ("Por lo anterior la estructura debe tener capacidad especial (DES).", {"ductility": "DES"}),
    ("Para Manizales se tiene Aa = 0.25.", {"municipality": "Manizales", "Aa": 0.25}),
    ("Resistencia del concreto [MPa] | 28 | Planos", {"fc": 28}),
    ("Case | Item | Static | Dynamic\nModal | UX | 100 | 96.5\nModal | UZ | 0 | 0", {"x.mass_participation": 0.965}),
    ("Ωo = 3.0", {"Omega0": 3}),
    ("TL = 2.4 Fv = 4.56 s", {"TL": 4.56}),
    ("Tc = 0.48 Av Fv / (Aa Fa) = 0.70 s", {"Tc": 0.7}),
    ("Ta = Ct·h^α = 0.047 × 12^0.9 = 0.44 s", {"Ta": 0.44, "Ct": 0.047, "height": 12000, "alpha": 0.9}),
    ("Ta = 0,047 (12,0 m)^0,9\n= 0,44 seg", {"Ta": 0.44, "Ct": 0.047, "height": 12000, "alpha": 0.9}),
    ("Ta = 0.1 N = 0.4 s", {"Ta": 0.4}),
    ("Ct = 0.047   α = 0.9   hn = 9.0 m", {"Ct": 0.047, "alpha": 0.9, "height": 9000}),
    ("El periodo fundamental aproximado de la estructura es de 0.52 segundos.", {"Ta": 0.52}),
    ("Cu = 1.75 - 1.2 Av Fv = 1.27", {"Cu": 1.27}),
    ("Tx = 0.61 s, Ty = 0.55 s", {"x.T": 0.61, "y.T": 0.55}),
    ("Sa = 2.5 Aa Fa I = 0.8125 g", {"Sa": 0.8125}),
    ("Sa (g) | 0.56", {"Sa": 0.56}),
    ("Sa = 0.56\nVs = Sa·W = 0.56 × 5000 = 2800 kN", {"Sa": 0.56, "Vs": 2800}),
    ("Vs = Sa g M = 285,5 Ton", {"Vs": 285.5 * TONNE}),
    ("El cortante sísmico en la base es de 2.450,5 kN.", {"Vs": 2450.5}),
    ("Cortante basal | Vs | 1 516.9 | kN", {"Vs": 1516.9}),
    ("Cortante basal | Vs | kN | 1516.9", {"Vs": 1516.9}),
    ("Peso total de la edificación: W = 1,250,300 kgf", {"W": 1250.3 * TONNE}),
    ("Sa = 0,56\nPeso sísmico = 12.345 kN", {"Sa": 0.56, "W": 12345}),
    ("Dirección X\nVs = 900 kN\nDirección Y\nVs = 850 kN", {"x.Vs": 900, "y.Vs": 850}),
    (
        "Dirección | Vs (kN) | Vt (kN) | Factor de ajuste\nX | 1000 | 700 | 1.14\nY | 1000 | 640 | 1.25",
        {"x.Vs": 1000, "y.Vs": 1000, "x.Vt_unscaled": 700, "y.Vt_unscaled": 640}
        | {"x.scale_factor": 1.14, "y.scale_factor": 1.25},
    ),
    ("Cortante dinámico ajustado en X = 810 kN", {"x.Vt": 810}),
    ("La participación de masa alcanzada en la dirección Y es de 93.5 %.", {"y.mass_participation": 0.935}),
    ("La deriva máxima obtenida es de 0.82 %, menor que el 1.0 % permitido.", {"max_drift": 0.0082}),
    ("Área total construida: 2.350 m²", {"built_area": 2350}),
    ("Zona de amenaza sísmica | Alta", {"hazard_zone": "high"}),
    ("Tipo de perfil de suelo | D | Grupo de uso | II", {"soil_profile": "D", "use_group": "II"}),
    ("Según el estudio de suelos, el perfil del subsuelo se clasifica como tipo E.", {"soil_profile": "E"}),
    ("Grupo de uso: I (estructuras de ocupación normal)", {"use_group": "I"}),
    ("La edificación pertenece al grupo III, por ser un colegio.", {"use_group": "III", "occupancy": "education"}),
    ("Capacidad de disipación de energía | Especial (DES)", {"ductility": "DES"}),
    (
        "Sistema estructural: pórticos de concreto resistentes a momentos con capacidad moderada de disipación (DMO)",
        {"system": "moment_frame", "material": "concrete", "ductility": "DMO"},
    ),
    ("Microzonificación sísmica: Lacustre 200", {"microzone": "Lacustre 200"}),
    ("Se trata de un edificio de seis (6) pisos y un sótano.", {"storeys": 6, "basements": 1}),
    ("Número de pisos | 12", {"storeys": 12}),
    ("Municipio | Pasto (Nariño)", {"municipality": "Pasto", "department": "Nariño"}),
    ("El lote está ubicado en la calle 5 No. 3-20 del municipio de Chía y es plano.", {"municipality": "Chía"}),
    ("El proyecto se localiza en Santiago de Cali.", {"municipality": "Cali"}),
    ("Localización: Calle 100 # 8-20, Bogotá D.C.", {"municipality": "Bogotá"}),
    ("Método de análisis: fuerza horizontal equivalente", {"analysis_method": "equivalent_force"}),
    (
        "Se realizó un análisis dinámico elástico, ajustado con la fuerza horizontal equivalente.",
        {"analysis_method": "modal"},
    ),
    ("Concreto: f'c = 3000 psi\nAcero de refuerzo | fy | 4200 | kg/cm2", {"fc": 21, "fy": 420}),
    ("Elemento | f'c (MPa)\nColumnas | 28\nVigas | 21", {"column.fc": 28, "beam.fc": 21}),
    ("Concreto de vigas y columnas: 28 MPa", {"fc": 28}),
    ("Capacidad portante admisible | 15 | Ton/m2", {"qa": 150}),
    ("Irregularidad torsional | 1aP | 0.9 | SÍ\nRetrocesos | 2P | 0.9 | NO", {"has_1aP": True, "has_2P": False}),
    ("La estructura presenta irregularidad en planta tipo 2P, por lo que φp = 0.9.", {"has_2P": True, "phi_p": 0.9}),
    ("I = 1.1\nTexto.\nI = 1", {"I": [1.1, 1]}),
]

DECOYS = [
    "Sa = 2.5 Aa Fa I",
    "Sa = 1.2·Av·Fv·I/T",
    "Cu = 1.75 - 1.2AvFv",
    "k = 0.75 + 0.5 T",
    "Cu*Ta = 0.86 s",
    "Tc = 0.48",
    "A.3.3.8.1 — " + "Al coeficiente por ausencia de redundancia del sistema se le asigna la unidad, " * 2 + "φr = 1.0",
    "Cu Ta | 0.86",
    "Tmax = 0.86 s",
    "0.9 Vs = 900 kN",
    "90% Vs (kN) | 900",
    "Vs/R = 300 kN",
    "Cortante basal reducido = 300 kN",
    "Vs = 300",
    "Vs = 250 m/s",
    "Cuando Aa = 0.10 no se requiere.",
    "Para T menor o igual a 0.5 s, k = 1.0",
    "Para el cálculo de derivas se usa I = 1.0.",
    "La deriva máxima permitida es de 1.0 %.",
    "Deriva máxima: 1.0% hpi",
    "Aa = 0.15 o 0.20",
    "Ciudad | Aa | Av\nArauca | 0.15 | 0.15\nArmenia | 0.25 | 0.25\nCali | 0.25 | 0.25",
    "Tipo de perfil | Aa ≤ 0.1 | Aa = 0.2 | Aa = 0.3 | Aa = 0.4 | Aa ≥ 0.5\nA | 0.8 | 0.8 | 0.8 | 0.8 | 0.8"
    "\nB | 1.0 | 1.0 | 1.0 | 1.0 | 1.0",
    "Grupo de uso | Coeficiente de importancia, I\nIV | 1.50\nIII | 1.25\nII | 1.10\nI | 1.00",
    "Grupo de uso I: ocupación normal\nGrupo de uso II: ocupación especial\nGrupo de uso III: atención",
    "Perfil tipo C: suelos muy densos\nPerfil tipo D: suelos rígidos",
    "Pórticos de concreto | Ct = 0.047 | α = 0.9\nPórticos de acero | Ct = 0.072 | α = 0.8\nMuros | Ct = 0.049 | α = "
    "0.75",
    "Irregularidad 1aP | φp = 0.9\nIrregularidad 1bP | φp = 0.8\nIrregularidad 2P | φp = 0.9",
    "En zonas de amenaza sísmica alta se exige capacidad especial de disipación DES.",
    "Las edificaciones de más de 20 pisos requieren análisis dinámico.",
    "T (s) | Sa (g)\n0.00 | 0.81\n0.70 | 0.81\n1.00 | 0.57",
    "4. CARGA DE VIENTO\nI = 1.15\nVs = 30 kN",
    "4. ELEMENTOS NO ESTRUCTURALES\n4.1 Fuerza sísmica\nR = 1.5\nSa = 0.9\nGrupo de uso: II",
    "4. DISEÑO DE VIGAS\nVs = 85 kN\nAv = 0.25\nh = 4 m\nk = 1.0\nR = 2.1",
    "Vu = 120 kN\nVc = 60 kN\nVs = 100 kN",
    "4. UMBRAL DE DAÑO\nSa = 0.20\nVs = 400 kN",
    "Concreto de limpieza: f'c = 14 MPa",
    "Oficina 301, ciudad de Medellín. Tel. 555 0000",
]


@pytest.mark.parametrize(("text", "expected"), STATED, ids=[text[:40] for text, _ in STATED])
def test_what_is_stated_is_read_and_nothing_else(facts, text, expected):
    found = facts(SEISMIC, *text.split("\n"))
    if "Vt_unscaled" not in str(expected):
        assert found.keys() == expected.keys()
    assert {name: found.get(name) for name in expected} == {
        name: value if isinstance(value, str | bool) else pytest.approx(value) for name, value in expected.items()
    }


@pytest.mark.parametrize("text", DECOYS, ids=lambda text: text[:40])
def test_a_decoy_gives_nothing(facts, text):
    assert facts(SEISMIC, *text.split("\n")) == {}


def test_the_group_that_is_chosen_is_told_from_those_described(facts):
    described = [f"Grupo de uso {group}: véase el reglamento." for group in ("I", "II", "III", "IV")]
    assert facts(*described, "Para el proyecto se adopta el grupo de uso III.") == {"use_group": "III"}


def test_the_plateau_is_not_a_second_design_acceleration(facts):
    lines = ("Aa = 0.25", "Fa = 1.3", "I = 1", "Sa = 2.5 Aa Fa I = 0.8125", "Sa = 0.60", "W = 1000 kN", "Vs = 600 kN")
    assert facts(SEISMIC, *lines)["Sa"] == 0.6


def test_a_weight_with_no_unit_counts_only_if_the_base_shear_confirms_it(facts):
    assert facts(SEISMIC, "Sa | 0.5", "Vs (kN) | 600", "m | 1200")["W"] == 1200
    assert "W" not in facts(SEISMIC, "Sa | 0.5", "Vs (kN) | 600", "m | 122.4")


@pytest.mark.parametrize(("cited", "code"), [("Norma E.030", "E.030"), ("CCP-14", "CCP-14"), ("NEC-SE-DS", "NEC")])
def test_another_code_is_named_and_its_symbols_are_left_alone(facts, cited, code):
    assert facts(f"Se diseña según {cited}.", SEISMIC, "Ro = 8", "Fa = 1.2", "Municipio: Tunja") == {"code": code}


def test_shuffled_fragments_never_break_a_reader(read):
    chance = random.Random(0)
    pieces = [piece for text in (*DECOYS, *(text for text, _ in STATED)) for piece in text.split()]
    pieces += ["|"] * 150 + ["9" * 400, "1e99", "±D" * 40, "Piso", "Total", "Deriva", "Cvx", "kN/m2", "Huella"] * 5
    lines = ["x " + " ".join(chance.choices(pieces, k=chance.randint(1, 9))) for _ in range(1500)]
    assert read(*(line[chance.choice((0, 2)) if line[2] != "|" else 0 :] for line in lines)).reports


def test_a_fact_cites_its_own_line(read):
    (source,) = read(SEISMIC, "Texto.", "Aa | 0.15").project.all("Aa")[0].sources
    assert (source.text, source.page, source.document, source.box.bottom) == ("Aa 0.15", 1, "memoria", 1967.5)
