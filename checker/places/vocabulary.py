"""The sorts of place, and the names that each adds to those of the places around it."""

from dataclasses import dataclass, field

from checker.model.vocabulary import (
    CONTENTS,
    DOCUMENT_NAMES,
    KIND_NAMES,
    SPACES,
    STANDARD_FACTS,
    VOCABULARY,
    Meaning,
    count,
    flag,
    length,
    text,
)


def area(label: str, symbol: str) -> Meaning:
    return Meaning(label, symbol, "mm²")


@dataclass(frozen=True)
class Sort:
    description: str
    within: tuple[str, ...] = ()
    names: dict[str, Meaning] = field(default_factory=dict)


_DIRECTION = {"direction": text("dirección", "b", "h")}
_BAR = {"bar_diameter": length("diámetro de la barra", "db")}
_ROUNDING = {"hook_rounding": length("redondeo de la tabla de ganchos", "±")}
_AGREEMENT = {"agrees": flag("los documentos concuerdan")}
_FIGURES = {"stated": Meaning("valor escrito", "escrito"), "recomputed": Meaning("valor recalculado", "recalculado")}
_ROUNDED_FIGURES = _FIGURES | {"rounding": Meaning("redondeo", "±")}
_DOCUMENT = {"document": text("documento", *DOCUMENT_NAMES)}
_FOUND = {"found": flag("se encontró en los documentos")}
_SHEAR = {"storey_shear": Meaning("cortante del piso", "Vx", "kN")}
_ADDED_FORCES = {"added_Fx": Meaning("suma de las fuerzas de los pisos", "ΣFx", "kN")}

SORTS = {
    "project": Sort(
        "The project as a whole.",
        names={
            "concrete_drawn": flag("los planos muestran elementos de concreto"),
            "foundation_fc": Meaning("resistencia del concreto de la cimentación", "f'c,cim", "MPa"),
            "has_documents": flag("se recibieron planos o memoria"),
            "annexes_only": flag("solo se recibieron estudios de suelos o tablas de un programa"),
            "has_memoria": flag("se recibió la memoria"),
            "has_soil_study": flag("se recibió el estudio de suelos"),
            "irregularities_listed": flag("los documentos evalúan las irregularidades"),
            "combinations": Meaning("combinaciones de carga mayoradas", "combinaciones", type="text"),
            "has_roof_load": flag("las combinaciones incluyen carga de cubierta, granizo o empozamiento"),
            "tabulated_height": length("suma de las alturas de los pisos", "Σhp"),
            "tabulated_weight": Meaning("suma de los pesos de los pisos", "Σw", "kN"),
        },
    ),
    "direction": Sort(
        "X and Y, or both at once when nothing differs.", ("project",), {"axis": text("dirección", "x", "y")}
    ),
    "lone_direction": Sort("Figures that were found for one direction only.", ("project",), _FOUND),
    "storey_table": Sort(
        "A table of storeys; rules are judged at its parts.",
        ("direction",),
        {
            "earthquake": text("sismo de la tabla", "design", "damage_threshold", "reduced"),
            "drift_discounted": flag("las derivas ya vienen multiplicadas por 0.7"),
        },
    ),
    "storey": Sort(
        "A storey's drift and stability index, or the largest that is stated.",
        ("storey_table",),
        _SHEAR
        | {
            "drift": Meaning("deriva, como fracción de la altura del piso", "Δ/hp"),
            "has_drift": flag("la tabla da la deriva del piso"),
            "drift_rounding": Meaning("redondeo de la deriva", "±"),
            "storey_index": Meaning("índice de estabilidad", "Q"),
            "vertical_load": Meaning("carga vertical sobre el piso", "P", "kN"),
        },
    ),
    "storey_force": Sort(
        "A level of the equivalent force method's table.",
        ("storey_table",),
        _SHEAR
        | _ADDED_FORCES
        | {
            "levels": Meaning("pesos y alturas de los niveles", "m·h", type="text"),
            "level": count("nivel, desde abajo", "x"),
            "top_level": count("último nivel", "n"),
            "Cvx": Meaning("coeficiente de distribución del nivel", "Cvx"),
            "rounding": _ROUNDED_FIGURES["rounding"],
        },
    ),
    "storey_totals": Sort(
        "What the rows of the equivalent force method's table add up to.",
        ("storey_table",),
        _ADDED_FORCES | {"added_weight": Meaning("suma de los pesos de los pisos", "Σw", "kN")},
    ),
    "storey_sum": Sort("A printed sum of a column.", ("storey_table",), _ROUNDED_FIGURES),
    "storey_displacement": Sort("A drift, and the one from its displacements.", ("storey_table",), _ROUNDED_FIGURES),
    "torsion": Sort(
        "The storey of a table that twists most.",
        ("storey_table",),
        {"torsion_ratio": Meaning("mayor deriva de un extremo sobre el promedio de ambos", "Δmáx/Δprom")},
    ),
    "load": Sort(
        "A uniform load.",
        ("project",),
        {
            "load": Meaning("carga adoptada", "q", "kPa"),
            "load_sort": text("tipo de carga", "live", "partitions", "finish", "dead", "hail"),
            "space": text("espacio donde actúa la carga", *SPACES),
            "itemised": flag("la carga viene de un avalúo detallado"),
            "heaviest_floor_load": Meaning("mayor carga viva de los pisos", "L,máx", "kPa"),
        },
    ),
    "soil_column": Sort(
        "The soil's stated averages, or a boring's.", ("project",), {"one_boring": flag("es un solo sondeo")}
    ),
    "calculation": Sort("A printed total or substitution.", ("project",), _ROUNDED_FIGURES),
    "program_warning": Sort("A warning in a program's table.", ("project",), _AGREEMENT),
    "content": Sort(
        "Something that a document must contain.",
        ("project",),
        _DOCUMENT | _FOUND | {"item": text("contenido", *CONTENTS)},
    ),
    "designed_section": Sort(
        "A section that the memoria designs.",
        ("member",),
        _BAR
        | {
            "face": text("cara", "top", "bottom"),
            "chosen_area": area("refuerzo que elige la memoria", "As"),
            "required_area": area("refuerzo que calcula la memoria", "As,req"),
            "designed_moment": Meaning("momento mayorado", "Mu", "kN·m"),
            "clear_spacing": length("distancia libre entre barras según la memoria", "sl"),
        },
    ),
    "stated_length": Sort(
        "A development length that the memoria works out.",
        ("member",),
        _BAR
        | {
            "stated_length": length("longitud de desarrollo de la memoria", "ld"),
            "hooked": flag("la barra termina en gancho"),
            "top_bars": flag("son barras superiores"),
            "stated_confinement": Meaning("término de confinamiento, (cb + Ktr)/db", "K"),
            "stated_reduction": Meaning("reducción que aplica la memoria", "m"),
        },
    ),
    "comparison": Sort(
        "Something that both the drawings and the memoria state.",
        ("member",),
        {
            "compared": text("dato", "fc", "fy", "ductility", "side", "area", "spacing", "load"),
            "drawn": Meaning("valor en los planos", "planos"),
            "designed": Meaning("valor en la memoria", "memoria"),
            "drawn_ductility": text("capacidad de disipación en los planos", "DMI", "DMO", "DES"),
            "designed_ductility": text("capacidad de disipación en la memoria", "DMI", "DMO", "DES"),
            "tie_diameter": length("diámetro del estribo", "de"),
            "designed_tie_diameter": length("diámetro del estribo en la memoria", "de,mem"),
        },
    ),
    "member": Sort("A member.", ("project",), {"kind": text("tipo de elemento", *KIND_NAMES)}),
    "concrete": Sort("Each statement of f'c: for the project, a kind of member or a member.", ("member",)),
    "steel": Sort("Each statement of fy, likewise.", ("member",)),
    "segment": Sort(
        "A span, cantilever or storey.",
        ("member",),
        {
            "smallest_bar_diameter": length("diámetro de la barra longitudinal menor", "db"),
            "largest_bar_diameter": length("diámetro de la barra longitudinal mayor", "db,máx"),
            "main_bar_diameter": length("diámetro de la barra mayor del tramo", "db,máx"),
            "second_layer_share": Meaning("fracción del refuerzo en la segunda capa", "f2"),
            "tie_diameter": length("diámetro del estribo", "de"),
            "has_ties": flag("tiene estribos"),
            "end_tie_spacing": length("separación de estribos en los extremos", "s,ext"),
            "end_tie_diameter": length("diámetro del estribo en los extremos", "de,ext"),
            "end_tie_legs": count("ramas del estribo en los extremos", "n,ext"),
            "end_zone_length": length("longitud de la zona de estribos del extremo", "Lext"),
            "largest_tie_spacing": length("mayor separación de estribos del tramo", "s,máx"),
            "tied_length": length("longitud que cubren los estribos rotulados", "Σn·s"),
            "top_support_area": area("refuerzo superior en el apoyo", "As⁻"),
            "bottom_support_area": area("refuerzo inferior en el apoyo", "As⁺,ap"),
            "top_span_area": area("refuerzo superior en la luz", "As⁻,luz"),
            "bottom_span_area": area("refuerzo inferior en la luz", "As⁺"),
            "greatest_support_area": area("mayor refuerzo en la cara de un apoyo", "As,máx"),
            "floors_carried": count("pisos que soporta el tramo", "Np"),
            "side_bar_count": count("barras laterales", "Nl", least=0),
            "passing_bar_diameter": length("diámetro de la barra mayor que atraviesa el nudo", "db"),
        },
    ),
    "section": Sort(
        "Each distinct arrangement of bars along a segment; in a beam, always its supports and midspan too.",
        ("segment",),
        {
            "position": text("posición", "support", "span", "other"),
            "steel_area": area("área de refuerzo longitudinal", "Ast"),
            "bar_count": count("número de barras", "N", least=0),
            "top_area": area("refuerzo superior", "As⁻"),
            "bottom_area": area("refuerzo inferior", "As⁺"),
            "drawn_hx": length("distancia entre ramas medida en la sección", "hx,dib"),
        },
    ),
    "section_direction": Sort("A column's section, along b and along h.", ("section",), _DIRECTION),
    "face": Sort(
        "The top and the bottom of a beam's section.",
        ("section",),
        {
            "face": text("cara", "top", "bottom"),
            "face_area": area("área de refuerzo de la cara", "As"),
            "opposite_area": area("área de refuerzo de la cara opuesta", "A's"),
            "outer_bar_count": count("barras de la capa exterior", "N", least=0),
        },
    ),
    "layer": Sort(
        "A layer of a face. Drawn bars whose layer is not written are taken as one.",
        ("face",),
        {
            "diameter_sum": length("suma de los diámetros de la capa", "Σdb"),
            "may_stack": flag("el plano no dice en cuántas capas van las barras"),
            "stacked_count": count("barras de la capa más llena, en dos capas", "N2", least=0),
            "stacked_diameter_sum": length("suma de diámetros de esa capa", "Σdb2"),
        },
    ),
    "run": Sort(
        "The top and the bottom of a beam's segment, from face to face.",
        ("segment",),
        {
            "face": text("cara", "top", "bottom"),
            "continuous_bars": Meaning("barras continuas", type="text"),
            "continuous_area": area("área de las barras continuas", "As,cont"),
        },
    ),
    "zone": Sort(
        "Each callout of ties between the faces of a segment.",
        ("segment",),
        _ROUNDING
        | {
            "spacing": length("separación de los estribos", "s"),
            "tie_area": area("área de una rama del estribo", "Ae"),
            "zone": text("zona", "end", "middle", "splice", "joint"),
            "drawn_hx": length("distancia entre ramas medida en la sección", "hx,dib"),
        },
    ),
    "end_zone": Sort("The ties next to a joint or support.", ("zone",)),
    "end_zone_direction": Sort(
        "A column's end zone, or a zone that may prolong it, along b and along h.", ("zone",), _DIRECTION
    ),
    "middle_zone": Sort("The ties between the end zones, those over laps included.", ("zone",)),
    "joint_zone": Sort("The ties inside a joint or the foundation.", ("zone",)),
    "end": Sort(
        "Each supported end of a segment.",
        ("zone",),
        {"zones_from_face": Meaning("estribos desde la cara del nudo", type="text")},
    ),
    "lap": Sort(
        "A lap splice. One between two sizes is a place for each of them.",
        ("face",),
        _BAR
        | {
            "lap": STANDARD_FACTS["lap"],
            "lap_at": length("distancia del traslapo a la cara del nudo", "x", least=float("-inf")),
            "lapped_sizes": text("barra del traslapo", "equal", "larger", "smaller"),
            "lap_tie_spacing": length("separación de los estribos sobre el traslapo", "s"),
            "tie_area": area("área de una rama del estribo", "Ae"),
        },
    ),
    "hook": Sort("A bar whose hook is dimensioned.", ("segment",), _BAR),
    "anchorage": Sort(
        "A bar that ends in an end support or in the foundation.",
        ("face",),
        _BAR
        | {
            "anchorage": length("longitud de anclaje", "La"),
            "anchorage_room": length("mayor anclaje que cabe en el apoyo", "La,máx"),
            "hooked": flag("la barra termina en gancho"),
        },
    ),
    "envelope": Sort("All the sections of a column's segment at once, as bounds.", ("section",)),
    "sway": Sort(
        "Ties under the shear of a yielding frame: each end of a beam, and each zone of a column along b and along h.",
        ("zone", "section"),
        _DIRECTION
        | {
            "near_top_area": area("refuerzo superior en este apoyo", "As⁻"),
            "far_bottom_area": area("refuerzo inferior en el apoyo opuesto", "As⁺"),
        },
    ),
    "mat": Sort(
        "The bars that run one way in a footing, pile cap, slab, stair or topping.",
        ("segment",),
        _BAR
        | {
            "bar_direction": text("dirección de las barras", "b", "l", "main", "cross"),
            "face": text("cara", "top", "bottom"),
            "mat_area": Meaning("refuerzo por metro", "As", "mm²/m"),
            "both_faces_area": Meaning("refuerzo por metro en las dos caras", "As,tot", "mm²/m"),
            "mat_spacing": length("separación de las barras", "s"),
            "evenly_spread": flag("las barras se reparten por igual en todo el ancho"),
            "hooked": flag("la barra termina en gancho"),
        },
    ),
    "cage": Sort(
        "The longitudinal bars of a pile.",
        ("section",),
        {"cage_length": length("longitud armada", "Lr"), "anchorage": length("longitud de anclaje", "La")},
    ),
    "head": Sort("The ties at the top of a pile.", ("end",), {"either_end": flag("no se sabe cuál es la cabeza")}),
    "standard": Sort(
        "A row of a general table of laps or hooks.",
        ("project",),
        _BAR | _ROUNDING | {"for_ties": flag("la tabla es de estribos"), "top_bars": flag("son barras superiores")},
    ),
    "conflict": Sort("A fact stated with different values.", ("member",), _AGREEMENT | _DOCUMENT),
    "discrepancy": Sort(
        "Two things on a drawing that should agree and do not.",
        ("member",),
        _AGREEMENT | {"discrepancy": text("tipo de discrepancia", "dimension", "section", "label", "ties")},
    ),
    "placement": Sort("A member shown on a plan.", ("member",), {"detailed": flag("tiene despiece o detalle")}),
    "sheet_number": Sort("The numbering of the sheets.", ("project",), _AGREEMENT | {"repeated": flag("repetido")}),
    "schedule_figure": Sort(
        "A figure of a bar schedule that can be recomputed, or compared with a despiece.",
        ("project",),
        _ROUNDED_FIGURES | {"figure": text("dato", "length", "weight", "count", "size")},
    ),
}

# What is lacking when a place's own values are unknown.
GAPS = {
    "bars": "refuerzo longitudinal (número, diámetro y cara de las barras)",
    "bar_positions": "ubicación de las barras a lo largo del elemento",
    "bar_layers": "distribución de las barras en capas",
    "tie_zones": "estribos (diámetro, separación y extensión de cada zona)",
    "laps": "ubicación y longitud de los traslapos",
    "mat_bars": "refuerzo de la parrilla o malla (diámetro y separación en cada dirección)",
    "bar_lengths": "longitud de las barras dentro del pilote",
    "storey_heights": "altura de cada piso",
    "drift_unit": "unidad de las derivas (fracción, porcentaje o longitud)",
    "other_direction": "resultados del análisis en la otra dirección",
    "absent_combination": "las combinaciones exigidas que no están en la lista leída",
    "contents": "contenidos exigidos que no se encontraron en los documentos",
    "designed_place": "tramo o sección del elemento que diseña la memoria",
    "detail": "despiece o detalle del elemento",
}

MEANINGS = VOCABULARY | {name: meaning for sort in SORTS.values() for name, meaning in sort.names.items()}


def names_at(sort: str) -> set[str]:
    return set(VOCABULARY).union(SORTS[sort].names, *map(names_at, SORTS[sort].within))
