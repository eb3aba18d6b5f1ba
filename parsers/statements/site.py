"""The code that governs, and where the building stands."""

import re
from collections.abc import Iterator

from parsers.drawing.measures import NUMBER
from parsers.statements.detailing import millimetres
from parsers.statements.statement import LINK, Note, Statement, plain

_CITED = r"(?:NORMA(?: TECNICA)?|N\.?T\.?E\.?|R\.?N\.?E\.?)[ :-]*"
_DESIGN_CODE = r"(?:NORMAS?|CODIGOS?|REGLAMENTO) DE DISENO"
_CODES = {
    "NSR-10": r"N\.? ?S\.? ?R\.?[ _/-]*(?:20)?[1IL][0O]",
    "NSR-98": r"N\.? ?S\.? ?R\.?[ _/-]*(?:19)?98",
    "CBH-87": r"C\.?B\.?H\.?[ -]*87",
    "CCP-14": r"CCP[ -]*(?:20)?14",
    "E.030": rf"{_CITED}E[ .-]*030|E\.030|(?<=SEGUN )E-?030|(?<=\bLA )E-?030",
    "E.060": rf"{_CITED}E[ .-]*060|E\.060",
    "NTC-CDMX": r"RCDF|NTC[ -]*(?:CDMX|RCDF|SISMO)",
    "NEC": r"NEC[ -]+(?:SE|(?:20)?1[15])",
    "NCh433": r"NCH ?433",
    "CIRSOC": r"CIRSOC",
    "COVENIN": r"COVENIN",
    # Colombian notes cite it as a reference, so it governs only where it is named as the design code.
    "ACI 318": rf"{_DESIGN_CODE}{LINK}ACI[ -]*318",
}
_PLACE_CAPTIONS = {
    "municipality": r"MUNICIPIO|CIUDAD|LOCALIZACION|UBICACION",
    "department": r"DEPARTAMENTO|DE?PTO\.?",
    "microzone": r"MICRO ?ZONA(?: SISMICA)?|(?:ZONA DE )?MICROZONIFICACION(?: SISMICA)?|ZONA DE RESPUESTA(?: SISMICA)?",
}
KEY = "|".join((_DESIGN_CODE, *(rf"\b(?:{caption})\b" for caption in _PLACE_CAPTIONS.values())))

_DEPARTMENTS = (
    "AMAZONAS|ANTIOQUIA|ARAUCA|ATLANTICO|BOLIVAR|BOYACA|CALDAS|CAQUETA|CASANARE|CAUCA|CESAR|CHOCO|CORDOBA"
    "|CUNDINAMARCA|GUAINIA|GUAVIARE|HUILA|(?:LA )?GUAJIRA|MAGDALENA|META|NARINO|NORTE DE SANTANDER|PUTUMAYO|QUINDIO"
    "|RISARALDA|SANTANDER|SUCRE|TOLIMA|VALLE(?: DEL CAUCA)?|VAUPES|VICHADA"
)
_NAME = r"[A-Z]{2,}(?: [A-Z]{2,}){0,4}?(?:,? D\.? ?C\b\.?)?"
_NAME_END = r"(?= *(?:$|[.,;()/-]|(?:EN EL |DEL )?DEPARTAMENTO|DE?PTO|CON |EN |ZONA |SOBRE |AA\b))"
_WITH_DEPARTMENT = rf"(?: *[,(/-] *(?:(?:DEPARTAMENTO|DE?PTO\.?) (?:DEL? )?)?(?P<department>{_DEPARTMENTS})\b)"
_OF_THE_SITE = r"(?: DEL? (?:LA )?(?:PROYECTO|OBRA|LOTE|PREDIO))?"
_TOWN = rf"(?P<municipality>{_NAME}){_NAME_END}{_WITH_DEPARTMENT}?"
_CAPTION_END = r" ?[:=][ :]*"
_PLACES = [
    re.compile(pattern)
    for pattern in (
        rf"\b(?:MUNICIPIO|CIUDAD){_OF_THE_SITE}{_CAPTION_END}{_TOWN}",
        rf"(?:UBICA|LOCALIZA|SITUAD|CONSTRUI|PROYECTO|OBRA|DISEN|^ ?(?=MUNICIPIO))"
        rf"[^;]*?\b(?:MUNICIPIO|CIUDAD) DE {_TOWN}",
        # An address ends in its town, which is known for one by the department that follows it.
        rf"\b(?:LOCALIZACION|UBICACION|DIRECCION DE(?:L PROYECTO| LA OBRA)){_OF_THE_SITE}{_CAPTION_END}"
        rf"(?:[^;:]*[,-] *)??(?P<municipality>{_NAME}){_WITH_DEPARTMENT}",
        rf"\b(?:LOCALIZACION|UBICACION){_OF_THE_SITE}{_CAPTION_END}(?P<municipality>{_NAME})(?:, COLOMBIA)?[ .]*$",
        rf"\b(?:DEPARTAMENTO|DE?PTO\.?)(?:{_CAPTION_END}| DEL? )(?P<department>{_DEPARTMENTS})\b",
    )
]
_NO_TOWN = re.compile(
    r"\b(?:VER|SEGUN|PLANOS?|PLANTA|GENERAL|EJES?|CALLE|CARRERA|AVENIDA|BARRIO|VEREDA|LOTE|SECTOR|URBANIZACION|SEDE"
    r"|TIPO|NORMA|SISTEMA|CARGAS?|VALORES|MATERIALES|ESCALA|FECHA|MUNICIPIO|CIUDAD|DEPARTAMENTO|COLOMBIA|PROYECTO|INDICADA|DEFINIR|PISO|NIVEL|CUBIERTA|NORTE|SUR|X+)\b"
)
_OFFICE = re.compile(r"\b(?:TEL|TELEFONO|TELEFAX|PBX|CEL|CELULAR|OFICINA|NIT|MAIL|WWW|ALCALDIA|CURADURIA)\b|@")
_MICROZONE = re.compile(
    rf"(?:{_PLACE_CAPTIONS['microzone']})(?: DE [A-Z]+)?{LINK}(?:ZONA )?"
    r"(CERROS|PIEDEMONTE(?: [ABC]\b)?|(?:LACUSTRE[ -]ALUVIAL|LACUSTRE|ALUVIAL)[ -]*\d{2,3}|DEPOSITOS? (?:DE )?LADERA"
    r"|[1-6][A-E]?\b(?![.,]\d))"
)
# A level (`N-1.50`) is measured from the project's zero, not from the ground.
_FOUNDATION_DEPTH = re.compile(
    r"\b(?:PROF(?:UNDIDAD|\.)(?: MINIMA)? DE (?:DESPLANTE|(?:LA )?(?:CIMENTACION|FUNDACION))|DF(?= ?=))"
    rf"(?:[ :=(),]|\b(?:DF|MINIMA|ES|SERA|DE)\b)*({NUMBER}) ?(M|MTS?|METROS|CM)\b"
    r"(?! ?(?:[AY-]|HASTA) ?\d| (?:EN|PARA) )"
)
USUAL_DEPTH = (300.0, 8000.0)


def codes_in(words: str) -> list[tuple[str, int]]:
    """The codes that plain words cite, and where."""
    found = ((code, re.search(rf"(?<![A-Z])(?:{written})(?![A-Z\d])", words)) for code, written in _CODES.items())
    return [(code, match.start()) for code, match in found if match]


def read(note: Note) -> Iterator[Statement]:
    yield from (Statement("code", code, at) for code, at in codes_in(note.plain)[:1])
    if match := _MICROZONE.search(note.plain):
        yield Statement("microzone", note.written[match.start(1) : match.end(1)], match.start(1))
    if depth := _FOUNDATION_DEPTH.search(note.plain):
        value = millimetres(depth[1], depth[2], USUAL_DEPTH)
        yield from [Statement("foundation_depth", value, depth.start(1))] if value else []
    if _OFFICE.search(note.plain):
        return
    places: dict[str, Statement] = {}
    for match in filter(None, (pattern.search(note.plain) for pattern in _PLACES)):
        for name in (name for name, found in match.groupdict().items() if found):
            written = note.written[match.start(name) : match.end(name)]
            if name == "department" or not _NO_TOWN.search(plain(written)):
                places.setdefault(name, Statement(name, written, match.start(name)))
    yield from places.values()
