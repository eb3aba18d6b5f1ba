"""Every fact that a document or a person can state: its type, its unit and its name in Spanish."""

import math
from dataclasses import dataclass
from typing import Literal

Scalar = float | int | str | bool

KIND_NAMES = {
    "column": ("columna", "columnas"),
    "beam": ("viga", "vigas"),
    "tie_beam": ("viga de amarre", "vigas de amarre"),
    "joist": ("vigueta", "viguetas"),
    "joint": ("nudo", "nudos"),
    "footing": ("zapata", "zapatas"),
    "pile": ("pila o pilote", "pilas y pilotes"),
    "pile_cap": ("dado", "dados"),
    "wall": ("muro", "muros"),
    "slab": ("losa", "losas"),
    "stair": ("escalera", "escaleras"),
    "confining_column": ("columna de confinamiento", "columnas de confinamiento"),
    "confining_beam": ("viga de confinamiento", "vigas de confinamiento"),
}

DOCUMENT_NAMES = {
    "drawing": "los planos",
    "memoria": "la memoria",
    "soil_study": "el estudio de suelos",
    "export": "las tablas del programa",
}

# What the building, or a part of it, is used for: the rows of Tables B.3.4.3-1 and B.4.2.1-1, and A.2.5.1.
OCCUPANCIES = {
    "residential": "vivienda",
    "office": "oficinas",
    "education": "educación",
    "institutional": "institucional",
    "hospital": "hospital con cirugía o urgencias",
    "health": "centro de salud",
    "emergency": "atención de emergencias",
    "government": "edificio gubernamental",
    "assembly": "reunión",
    "retail": "comercio minorista",
    "wholesale": "comercio mayorista",
    "light_industry": "industria liviana",
    "heavy_industry": "industria pesada",
    "light_storage": "almacenamiento liviano",
    "heavy_storage": "almacenamiento pesado",
    "garage": "garajes",
    "stadium": "coliseo o estadio",
}

# Where a live load acts. "floor" is the occupancy's own space: rooms, offices, classrooms, a shop floor.
SPACES = {
    "floor": "área principal",
    "corridor": "corredores",
    "stair": "escaleras",
    "balcony": "balcones",
    "restaurant": "restaurantes",
    "library_stacks": "estanterías de biblioteca",
    "laboratory": "quirófanos y laboratorios",
    "fixed_seats": "silletería fija",
    "stage": "escenarios",
    "parking": "parqueaderos",
    "roof": "cubierta",
    "light_roof": "cubierta liviana",
    "roof_terrace": "terraza con acceso",
    "roof_garden": "cubierta con jardín o para reuniones",
}

# Tables A.3-6 and A.3-7.
IRREGULARITIES = {
    "1aP": "torsional",
    "1bP": "torsional extrema",
    "2P": "retrocesos en las esquinas",
    "3P": "discontinuidad del diafragma",
    "4P": "desplazamiento del plano de acción",
    "5P": "sistemas no paralelos",
    "1aA": "piso flexible",
    "1bA": "piso flexible extremo",
    "2A": "distribución de masas",
    "3A": "geométrica",
    "4A": "desplazamiento dentro del plano de acción",
    "5aA": "piso débil",
    "5bA": "piso débil extremo",
}

# What a Content can be. From "concrete" on, the engine finds them among the facts and loads.
CONTENTS = {
    "system_description": "descripción del sistema estructural",
    "vertical_loads": "cargas verticales",
    "seismic_force": "cálculo de la fuerza sísmica",
    "analysis_type": "tipo de análisis",
    "drift_check": "verificación de las derivas",
    "software": "programa de análisis",
    "model_description": "principios del modelo y datos de entrada",
    "nonstructural": "diseño de los elementos no estructurales",
    "designer": "nombre del ingeniero responsable",
    "licence": "matrícula profesional",
    "independent_review": "revisión independiente",
    "supervision": "supervisión técnica",
    "concrete": "resistencia del concreto",
    "steel": "resistencia del acero",
    "ductility": "grado de capacidad de disipación de energía",
    "use_group": "grupo de uso",
    "code": "reglamento con que se diseñó",
    "live_loads": "cargas vivas",
    "finish_loads": "cargas de acabados",
}

CHOICE_NAMES = (
    OCCUPANCIES
    | SPACES
    | {
        "equivalent_force": "fuerza horizontal equivalente",
        "modal": "análisis dinámico modal",
        "time_history": "análisis cronológico",
        "footings": "zapatas",
        "raft": "losa de cimentación",
        "piles": "pilas o pilotes",
        "medium": "media",
        "special": "especial",
        "low": "baja",
        "intermediate": "intermedia",
        "high": "alta",
        "weather": "intemperie",
        "soil": "contra el suelo",
        "simple": "simplemente apoyada",
        "one_end": "un extremo continuo",
        "both_ends": "ambos extremos continuos",
        "cantilever": "voladizo",
        "moment_frame": "pórticos",
        "bearing_wall": "muros de carga",
        "combined": "combinado",
        "concrete": "concreto",
        "masonry": "mampostería",
        "steel": "acero",
        "composite": "compuesto",
        "timber": "madera",
        "top": "superior",
        "bottom": "inferior",
        "side": "lateral",
        "end": "extremo",
        "middle": "centro",
        "splice": "traslapo",
        "joint": "nudo",
        "support": "apoyo",
        "span": "luz",
        "public": "pública",
        "common": "común",
        "private": "privada",
        "four": "cuatro caras",
        "three_or_opposite": "tres caras o dos opuestas",
        "other": "otro",
    }
    | {kind: singular for kind, (singular, _) in KIND_NAMES.items()}
)


@dataclass(frozen=True, slots=True)
class Meaning:
    label: str
    symbol: str = ""  # how formulas show it
    unit: str = ""
    type: Literal["number", "count", "flag", "text"] = "number"
    choices: tuple[str, ...] = ()
    least: float = 0.0  # the plausible range; outside it a value is a slip of units
    most: float = math.inf

    def admits(self, value: Scalar) -> bool:
        if self.type == "text":
            return isinstance(value, str) and (not self.choices or value in self.choices)
        if self.type == "flag" or isinstance(value, str | bool):
            return self.type == "flag" and isinstance(value, bool)
        whole = self.type == "number" or float(value).is_integer()
        return math.isfinite(value) and whole and self.least <= value <= self.most


def length(label: str, symbol: str = "", least: float = 0.0, most: float = math.inf) -> Meaning:
    return Meaning(label, symbol, "mm", least=least, most=most)


def count(label: str, symbol: str = "", least: float = 1) -> Meaning:
    return Meaning(label, symbol, type="count", least=least)


def flag(label: str) -> Meaning:
    return Meaning(label, type="flag")


def text(label: str, *choices: str) -> Meaning:
    return Meaning(label, type="text", choices=choices)


# Stated for the project, and overridden by a kind of member or by a member.
INHERITED_FACTS = {
    "ductility": text("capacidad de disipación de energía", "DMI", "DMO", "DES"),
    "fc": Meaning("resistencia del concreto", "f'c", "MPa", least=5, most=130),
    "fy": Meaning("fluencia del acero", "fy", "MPa", least=150, most=1000),
    "fyt": Meaning("fluencia del acero de los estribos", "fyt", "MPa", least=150, most=1000),
    "aggregate_size": length("tamaño máximo del agregado", "TMA", 4, 200),
    "exposure_class": text(
        "clase de exposición del concreto",
        *"F0 F1 F2 F3 S0 S1 S2 S3 P0 P1 C0 C1 C2".split(),  # noqa: SIM905
    ),
    "fire_rating": Meaning("resistencia al fuego exigida", "RF", "h", most=4),
    "plain_bars": flag("refuerzo longitudinal de barras lisas"),
    "wire_bars": flag("refuerzo longitudinal de alambre"),
    "wire_ties": flag("estribos de alambre"),
}

PROJECT_FACTS = INHERITED_FACTS | {
    "name": text("nombre del proyecto"),
    "code": text("reglamento"),
    "municipality": text("municipio"),
    "department": text("departamento"),
    "microzone": text("microzona sísmica"),
    "hazard_zone": text("zona de amenaza sísmica", "low", "intermediate", "high"),
    "soil_profile": text("perfil de suelo", *"ABCDEF"),
    "use_group": text("grupo de uso", "I", "II", "III", "IV"),
    "system": text("sistema estructural", "moment_frame", "bearing_wall", "combined", "dual"),
    "material": text("material del sistema sísmico", "concrete", "masonry", "steel", "composite", "timber"),
    "Aa": Meaning("aceleración horizontal pico efectiva", "Aa", least=0.01, most=1),
    "Av": Meaning("velocidad horizontal pico efectiva", "Av", least=0.01, most=1),
    "Fa": Meaning("amplificación del suelo en periodos cortos", "Fa", least=0.1, most=10),
    "Fv": Meaning("amplificación del suelo en periodos intermedios", "Fv", least=0.1, most=10),
    "I": Meaning("coeficiente de importancia", "I", least=0.1, most=5),
    "R0": Meaning("coeficiente básico de disipación de energía", "R0", least=0.1, most=20),
    "phi_a": Meaning("reducción por irregularidad en altura", "φa", least=0.1, most=5),
    "phi_p": Meaning("reducción por irregularidad en planta", "φp", least=0.1, most=5),
    "phi_r": Meaning("reducción por ausencia de redundancia", "φr", least=0.1, most=5),
    "R": Meaning("coeficiente de disipación de energía", "R", least=0.1, most=20),
    "Ct": Meaning("coeficiente del periodo aproximado", "Ct"),
    "alpha": Meaning("exponente del periodo aproximado", "α"),
    "Cu": Meaning("coeficiente del periodo máximo", "Cu"),
    "Ta": Meaning("periodo aproximado", "Ta", "s"),
    "Sa": Meaning("aceleración espectral", "Sa"),
    "storeys": count("número de pisos", "N"),
    "height": length("altura de la edificación", "hn", 1000),
    "W": Meaning("peso de la edificación", "W", "kN"),
    "Vs": Meaning("cortante sísmico en la base", "Vs", "kN"),
    "qa": Meaning("presión admisible del suelo", "qa", "kPa"),
    "occupancy": text("uso de la edificación", *OCCUPANCIES),  # the main one
    "built_area": Meaning("área construida", "A", "m²", least=1),
    "basements": count("número de sótanos", least=0),
    "dwellings": count("unidades de vivienda", least=0),
    "slab_column": flag("el sistema es losa-columna o reticular celulado"),
    "site_study": flag("el espectro viene de un estudio sísmico particular o promedia microzonas"),
    "redundancy_shown": flag("la memoria demuestra la redundancia"),
    "Omega0": Meaning("coeficiente de sobrerresistencia", "Ω0", least=0.5, most=10),
    "T0": Meaning("periodo inicial de la meseta del espectro", "T0", "s"),
    "Tc": Meaning("periodo final de la meseta del espectro", "Tc", "s"),
    "TL": Meaning("periodo largo del espectro", "TL", "s"),
    "T": Meaning("periodo con que se calculan las fuerzas", "T", "s"),  # only if the document says which it uses
    "modal_period": Meaning("periodo fundamental del modelo", "Tm", "s"),
    "k": Meaning("exponente de la distribución en altura", "k", least=0.5, most=3),
    "analysis_method": text("método de análisis", "equivalent_force", "modal", "time_history"),  # of the design
    # Base shears are not divided by R. `Vt` is the final one; `Vt_unscaled` and `scale_factor` lead to it.
    "Vt": Meaning("cortante dinámico en la base, ya ajustado", "Vt", "kN"),
    "Vt_unscaled": Meaning("cortante dinámico en la base, sin ajustar", "Vtj", "kN"),
    "scale_factor": Meaning("factor de ajuste del análisis dinámico", "fa", least=0.1, most=20),  # without g or 1/R
    "mass_participation": Meaning("fracción de la masa en los modos empleados", "ΣM", most=1.001),  # of all modes
    "accidental_eccentricity": Meaning("excentricidad accidental, como fracción de la planta", "ea", most=1),
    "orthogonal_share": Meaning("fracción del sismo en la dirección ortogonal", "fo", most=1),
    "max_drift": Meaning("deriva máxima, como fracción de la altura del piso", "Δ/h", most=0.2),
    "cracked_sections": flag("el modelo usa secciones fisuradas"),
    "stability_index": Meaning("índice de estabilidad", "Q", most=5),  # the largest
    "p_delta": flag("el análisis incluye los efectos P-Delta"),
    "concrete_density": Meaning("densidad del concreto reforzado", "ρc", "kg/m³", least=500, most=5000),
    "foundation_type": text("tipo de cimentación", "footings", "raft", "piles"),
    "foundation_depth": length("profundidad de cimentación", "Df", 100),
    "soil_category": text("categoría de la unidad de construcción", "low", "medium", "high", "special"),
    "column_load": Meaning("mayor carga de servicio en una columna", "Ps,máx", "kN"),
    "boring_count": count("número de sondeos"),
    "boring_depth": length("profundidad que alcanza al menos la mitad de los sondeos", "Ds", 300),
    "boring_refusal": flag("los sondeos terminaron en roca o suelo firme"),
    "soil_vs": Meaning("velocidad media de la onda de cortante", "vs", "m/s", least=20, most=5000),
    "soil_N": Meaning("número medio de golpes del ensayo de penetración", "N", most=200),
    "soil_su": Meaning("resistencia media al corte no drenado", "su", "kPa"),
    "supervision_required": flag("el diseñador o el geotecnista exige supervisión técnica"),
    "study_qa": Meaning("presión admisible según el estudio de suelos", "qa,est", "kPa"),  # readers give `qa`
    # Only a person can state these three.
    "review_filed": flag("se aportó el memorial de la revisión independiente"),
    "supervisor_appointed": flag("se designó un supervisor técnico independiente"),
    "documents_complete": flag("se entregaron todos los documentos"),
    # True or False only where the document decides that type; a project file lists them as `irregularities`.
    **{f"has_{key}": flag(f"irregularidad {key} ({name})") for key, name in IRREGULARITIES.items()},
}

# These may be stated for X and Y apart.
DIRECTIONAL_FACTS = {
    name: PROJECT_FACTS[name]
    for name in (
        *("system", "R0", "Omega0", "phi_a", "phi_p", "phi_r", "R", "Ct", "alpha", "Cu", "Ta", "T", "modal_period"),
        *("Sa", "k", "Vs", "Vt", "Vt_unscaled", "scale_factor", "mass_participation", "max_drift", "stability_index"),
    )
}

MEMBER_FACTS = INHERITED_FACTS | {
    "b": length("ancho de la sección", "b", 40),
    "h": length("altura de la sección", "h", 30),
    "l": length("longitud", "L", 40),
    "diameter": length("diámetro de la sección", "D", 80),
    "shape": text("forma de la sección", "rectangular", "T", "C", "I"),
    "area": Meaning("área de la sección", "Ag", "mm²", least=1000),
    "d": length("altura efectiva", "d", 20),
    "cover": length("recubrimiento", "r", 5, 300),
    "drawn_cover": length("recubrimiento medido en la sección dibujada", "r,dib", 5, 300),
    "exposure": text("exposición", "interior", "weather", "soil"),
    "seismic": flag("hace parte del sistema de resistencia sísmica"),
    "clear_span": length("luz libre", "Ln", 50),
    "span": length("luz entre ejes", "L", 50),
    "clear_height": length("altura libre", "Hn", 50),
    "support": text("condición de apoyo", "simple", "one_end", "both_ends", "cantilever"),
    "partitions": flag("soporta muros divisorios frágiles"),
    "deflection_checked": flag("la memoria calcula las deflexiones"),
    "perimeter": flag("es viga perimetral"),
    "unbraced_length": length("distancia entre apoyos laterales, sin losa", "Lb", 50),
    "takes_column_moments": flag("recibe momentos de las columnas"),
    "first_tie": length("distancia del primer estribo a la cara del nudo", "s1"),
    "spiral": flag("refuerzo en espiral"),
    "legs": count("ramas del estribo", "n"),
    "single_leg_width": length("ancho hasta el cual el estribo tiene una sola rama", "b1", 40, 250),
    "legs_b": count("ramas del estribo contadas a lo ancho de b", "nb"),
    "legs_h": count("ramas del estribo contadas a lo largo de h", "nh"),
    "hx": length("mayor distancia entre ramas", "hx", 20),
    "tie_hook": length("extensión del gancho del estribo", "ext"),
    "tie_hook_angle": Meaning("ángulo del gancho del estribo", "θ", "°", least=45, most=180),
    "hook_covered": flag("los ganchos tienen 65 mm de recubrimiento lateral y 50 mm tras la extensión"),
    "hook_confined": flag("los ganchos van dentro de estribos separados 3 diámetros o menos"),
    "lap_class": text("clase de traslapo que justifican los documentos", "A", "B", "compression"),
    "flange_width": length("ancho efectivo del ala", "bf", 40),
    "flange_thickness": length("espesor del ala", "hf", 20),
    "discontinued_wall": flag("soporta un muro discontinuo con carga axial sísmica mayor que Ag·f'c/10"),
    "cover_ties": flag("hay estribos adicionales dentro del recubrimiento"),
    "bars_b": count("barras en la cara de ancho b", "Nb"),
    "bars_h": count("barras en la cara de altura h", "Nh"),
    "bundle": count("barras del mayor paquete", "np"),
    "column_b": length("lado de la columna, transversal a la viga o paralelo al lado B de la zapata", "c2", 40),
    "column_h": length("lado de la columna, paralelo a la viga o al lado L de la zapata", "c1", 40),
    "eccentricity": length("excentricidad entre los ejes de viga y columna", "e"),
    "two_way": flag("trabaja en dos direcciones"),
    "rib_spacing": length("separación entre viguetas", "sv", 100),
    "cross_rib_spacing": length("distancia libre entre riostras", "sr", 100),
    "topping": length("espesor de la loseta", "t", 10),
    "b_mean": length("ancho promedio de la vigueta", "bm", 20),
    "permanent_filler": flag("tiene aligeramiento permanente"),
    "stair_use": text("uso de la escalera", "public", "common", "private"),
    "occupants": count("carga de ocupación", least=0),
    "floor_occupants": count("mayor carga de ocupación de un piso", least=0),
    "riser": length("contrahuella", "ch", 30),
    "tread": length("huella", "hu", 50),
    "headroom": length("altura libre de la escalera", "Hl", 500),
    "landing": length("longitud del descanso", "Ld", 100),
    "flight_rise": length("desnivel entre descansos", "Hd", 100),
    "Pu": Meaning("carga axial mayorada", "Pu", "kN"),
    "Pu_least": Meaning("menor carga axial mayorada", "Pu,mín", "kN"),
    "Ps": Meaning("carga axial de servicio", "Ps", "kN"),
    "qa": PROJECT_FACTS["qa"],
    "Mu": Meaning("momento mayorado", "Mu", "kN·m"),
    "Mu_pos": Meaning("momento positivo mayorado", "Mu⁺", "kN·m"),
    "Mu_neg": Meaning("momento negativo mayorado", "Mu⁻", "kN·m"),
    "Vu": Meaning("cortante mayorado", "Vu", "kN"),
    "Vg": Meaning("cortante por cargas de gravedad", "Vg", "kN"),
    "Ms": Meaning("momento de servicio", "Ms", "kN·m"),
    "Vu_amplified": Meaning("cortante con el sismo amplificado (2·E en vigas, Ω0·E en columnas)", "Vu,amp", "kN"),
    "V_beams": Meaning("cortante que los momentos probables de las vigas llevan a la columna", "Ve,vigas", "kN"),
    "centred": flag("la columna está centrada en la zapata"),
    "sum_Mnc": Meaning("suma de momentos nominales de las columnas", "ΣMnc", "kN·m"),
    "sum_Mnb": Meaning("suma de momentos nominales de las vigas", "ΣMnb", "kN·m"),
    "beam_b": length("ancho de la viga que llega al nudo", "bv", 40),
    "confined_faces": text("caras confinadas del nudo", "four", "three_or_opposite", "other"),
}

# What a drawing's general table says of every bar of one size.
STANDARD_FACTS = {
    "lap": length("longitud del traslapo", "Lt", 50),
    "hook": length("extensión recta del gancho", "ext"),
    "hook_leg": length("longitud exterior del gancho", "Lg"),
    "hook_angle": Meaning("ángulo del gancho", "θ", "°", least=45, most=180),
    "bend_diameter": length("diámetro interior de doblamiento", "Dd"),
}

VOCABULARY = PROJECT_FACTS | MEMBER_FACTS | STANDARD_FACTS

TITLE_BLOCK_FIELDS = {
    "project": "proyecto",
    "title": "contenido",
    "number": "plano",
    "total": "total de planos",
    "revision": "revisión",
    "date": "fecha",
    "scale": "escala",
    "designer": "diseñador",
    "licence": "matrícula",
    "owner": "propietario",
    "address": "dirección",
}
