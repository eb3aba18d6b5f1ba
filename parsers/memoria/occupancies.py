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
# The first that fits is the one: "cuartos privados y sus corredores" are rooms.
_SPACES = {
    "roof_garden": r"CUBIERTAS? (?:VERDE|\w* ?JARDIN)",
    "light_roof": r"CUBIERTAS? (?:LIVIANA|METALICA|INCLINADA|EN TEJA)S?",
    "roof_terrace": r"(?<!NO )TRANSITABLE|TERRAZAS?",
    "roof": r"CUBIERTAS?|AZOTEAS?|TECHOS?|LR",
    "balcony": r"BALCON(?:ES)?",
    "stair": r"ESCALERAS?",
    "floor": r"CUARTOS(?! DE)|HABITACIONES|ALCOBAS|AULAS|SALONES DE CLASES?",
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


def occupancies_in(words: str) -> list[str]:
    return [key for key, pattern in _OCCUPANCY_WORDS.items() if pattern.search(words)]


def spaces_in(words: str) -> list[str]:
    """A row may give one load for two spaces: `Corredores y escaleras`."""
    spaces = [key for key, pattern in _SPACE_WORDS.items() if pattern.search(words)]
    if "floor" in spaces and "corridor" in spaces:
        spaces.remove("corridor")
    return spaces[:1] if spaces and "roof" in spaces[0] else spaces
