"""The sorts of place, and the names that each adds to those of the places around it."""

from dataclasses import dataclass, field

from checker.model.vocabulary import KIND_NAMES, STANDARD_FACTS, VOCABULARY, Meaning, count, flag, length, text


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

SORTS = {
    "project": Sort(
        "The project as a whole.",
        names={"concrete_drawn": flag("los planos muestran elementos de concreto")},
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
    "end_zone_direction": Sort("A column's end zone, along b and along h.", ("zone",), _DIRECTION),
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
    "standard": Sort(
        "A row of a general table of laps or hooks.",
        ("project",),
        _BAR | _ROUNDING | {"for_ties": flag("la tabla es de estribos"), "top_bars": flag("son barras superiores")},
    ),
    "conflict": Sort("A fact stated with different values.", ("member",), _AGREEMENT),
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
        _FIGURES | {"figure": text("dato", "length", "weight", "count", "size"), "rounding": Meaning("redondeo", "±")},
    ),
}

# What is lacking when a place's own values are unknown.
GAPS = {
    "bars": "refuerzo longitudinal (número, diámetro y cara de las barras)",
    "bar_positions": "ubicación de las barras a lo largo del elemento",
    "bar_layers": "distribución de las barras en capas",
    "tie_zones": "estribos (diámetro, separación y extensión de cada zona)",
    "laps": "ubicación y longitud de los traslapos",
    "detail": "despiece o detalle del elemento",
}

MEANINGS = VOCABULARY | {name: meaning for sort in SORTS.values() for name, meaning in sort.names.items()}


def names_at(sort: str) -> set[str]:
    return set(VOCABULARY).union(SORTS[sort].names, *map(names_at, SORTS[sort].within))
