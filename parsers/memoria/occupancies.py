"""The words for what a building, or a part of it, is used for."""

import re

_OCCUPANCIES = {
    "residential": r"RESIDENCIAL(?:ES)?|VIVIENDAS?|APARTAMENTOS?|HABITACIONAL|(?:MULTI|UNI|BI)FAMILIAR|ALCOBAS",
    "office": r"OFICINAS?",
    "education": r"EDUCATIV[OA]S?|EDUCACION|COLEGIO|ESCUELA|UNIVERSIDAD|AULAS?|SALONES DE CLASES?|ESCOLAR"
    r"|JARDIN INFANTIL",
    "hospital": r"HOSPITAL(?:ES|ARIO)?",
    "health": r"(?:CENTRO|PUESTO) DE SALUD",
    "emergency": r"ESTACION DE (?:BOMBEROS|POLICIA)",
    "institutional": r"INSTITUCIONAL(?! EDUC)",
    "assembly": r"REUNION|AUDITORIO|IGLESIA|TEATRO|GIMNASIOS?|SALON (?:COMUNAL|SOCIAL)",
    "wholesale": r"MAYORISTA",
    "retail": r"(?:COMERCIO|COMERCIAL(?:ES)?)(?! MAYORISTA)|MINORISTA",
    "light_industry": r"INDUSTRIAL? LIVIAN[AO]",
    "heavy_industry": r"INDUSTRIAL? PESAD[AO]",
    "light_storage": r"(?:ALMACENAMIENTO|BODEGA) LIVIAN[AO]",
    "heavy_storage": r"(?:ALMACENAMIENTO|BODEGA) PESAD[AO]",
    "garage": r"GARAJES?|PARQUEADEROS?|ESTACIONAMIENTOS?",
    "stadium": r"COLISEOS?|ESTADIOS?|GRADERIAS?",
}
# Of the roofs, the first that fits is the one.
_SPACES = {
    "roof_garden": r"CUBIERTAS? (?:VERDE|\w* ?JARDIN)",
    "light_roof": r"CUBIERTAS? (?:LIVIANA|METALICA|INCLINADA|EN TEJA)S?",
    "roof_terrace": r"(?<!NO )TRANSITABLE|TERRAZAS?",
    "roof": r"CUBIERTAS?|AZOTEAS?|TECHOS?|LR",
    "balcony": r"BALCON(?:ES)?",
    "stair": r"ESCALERAS?",
    "floor": r"CUARTOS(?! DE)|HABITACIONES|ALCOBAS|CONSULTORIOS|AULAS|SALONES DE CLASES?",
    "corridor": r"CORREDOR(?:ES)?|PASILLOS?|CIRCULACION(?:ES)?",
    "restaurant": r"RESTAURANTES?",
    "library_stacks": r"ESTANTERIAS?",
    "laboratory": r"LABORATORIOS?|CIRUGIA|QUIROFANOS?",
    "fixed_seats": r"SILLETERIA FIJA",
    "stage": r"ESCENARIOS?",
    "parking": _OCCUPANCIES["garage"],
}
_OCCUPANCY_WORDS, _SPACE_WORDS = (
    {key: re.compile(rf"\b(?:{words})\b") for key, words in table.items()} for table in (_OCCUPANCIES, _SPACES)
)

_AND = re.compile(r"[,;/+&]| [YEOU] ")
_OF = re.compile(r"\b(?:DEL?|PARA|SOBRE|EN)\b")
# "Corredores de las aulas" are no classrooms, and the table's "cuartos privados y sus corredores" are rooms.
_BELONGING = re.compile(r"\b(?:(?:DEL?|PARA|SOBRE)(?: L[AO]S?)?|SUS) $")


def occupancies_in(words: str) -> list[str]:
    return [key for key, pattern in _OCCUPANCY_WORDS.items() if pattern.search(words)]


def spaces_in(words: str) -> list[str]:
    """A row may give one load for several spaces: `Oficinas, terrazas y balcones`."""
    spaces: list[str] = []
    is_qualified = False  # after "escaleras de", a use says whose they are
    for part in (part.strip() for part in _AND.split(words)):
        named = _spaces_of_one(part, is_first=not spaces)
        if not named and " Y " in words and occupancies_in(part) and not is_qualified:
            named = ["floor"]
        spaces += named
        is_qualified = is_qualified or bool(named and _OF.search(part))
        if named in (["roof"], ["light_roof"]) and re.search(r"\b(?:DEL?|SOBRE)\b", part.partition("CUBIERTA")[2]):
            break  # what follows is under that roof
    return list(dict.fromkeys(spaces))


def _spaces_of_one(words: str, *, is_first: bool) -> list[str]:
    found = {key: match.start() for key, pattern in _SPACE_WORDS.items() if (match := pattern.search(words))}
    own = [key for key, at in found.items() if not _BELONGING.search(words[:at])]
    own = own or (sorted(found, key=found.__getitem__)[:1] if is_first or "SUS " not in words else [])
    if not any("roof" in key for key in own):
        return own
    roof = next(key for key in found if "roof" in key)
    return [roof, "balcony"] if "balcony" in own else [roof]


def places_in(words: str, spaces: list[str]) -> list[tuple[str | None, str | None]]:
    """Each of a row's spaces with its use. `Vivienda y oficinas` are two floors."""
    uses = occupancies_in(words)
    if "parking" in spaces and len(spaces) > 1:
        uses = [use for use in uses if use != "garage"]
    if spaces == ["floor"] and len(uses) > 1 and _AND.search(words):
        return [("floor", use) for use in uses]
    use = uses[0] if len(uses) == 1 else None
    return [(space, use) for space in spaces] or [(None, use)]
