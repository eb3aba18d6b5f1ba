"""What the building is used for: as the memoria declares it, or else as it speaks of the building."""

import re
from collections import Counter
from collections.abc import Iterator

from parsers.memoria.candidates import Candidate, is_hypothetical
from parsers.memoria.occupancies import occupancies_in
from parsers.memoria.passages import COVER_PASSAGES
from parsers.memoria.phrases import Phrase

_BY_ITS_USE = (
    r"COLEGIO|ESCUELA|(?:INSTITUCION|CENTRO|SEDE) EDUCATIV[AO]|JARDIN INFANTIL|HOSPITAL|(?:CENTRO|PUESTO) DE SALUD"
    r"|ESTACION DE (?:BOMBEROS|POLICIA)|IGLESIA|COLISEO|CENTRO COMERCIAL|CONJUNTO RESIDENCIAL"
)
BUILDING = rf"(?:EDIFICIO|EDIFICACION|ESTRUCTURA|VIVIENDA|CASA|TORRE|PROYECTO|BLOQUE|CONSTRUCCION|{_BY_ITS_USE})\b"
_USE = re.compile(
    rf"(?:\bUSO(?: PRINCIPAL| PREVISTO)?(?: DEL? (?:LA )?{BUILDING})?(?: ?[:=]| ES| SERA)"
    r"|\bOCUPACION ?[:=]|\bDE USO|\bUN USO"
    rf"|{BUILDING}(?: \w+){{0,5}} DESTINAD[OA] AL?|\bEDIFICI?(?:O|ACION)(?: DE| PARA)?"
    r"|\bPROYECTO ?[:=]) ([^.;,]{4,40})"
)
_USE_AS_SUBJECT = re.compile(
    rf"^(?:EL|LA|ESTE|ESTA) ({_BY_ITS_USE})\b[^.;,]{{0,40}}? (?:TIENE|TENDRA|CONSTA|CUENTA|POSEE|SE (?:DESARROLL|DISEN"
    rf"|COMPON|PROYECT|CONSTRUI))|\bSE TRATA DE UNA? ({_BY_ITS_USE})"
)
# An engineering school on a cover is the author's.
_USE_ON_THE_COVER = re.compile(
    rf"(?:(?:AMPLIACION|CONSTRUCCION|NUEV[AO])(?: DEL?)?(?: LA)? )?({_BY_ITS_USE}|VIVIENDA)\b(?!.*INGENIER)"
)
_ABOUT_THE_BUILDING = re.compile(rf"\b(?:{BUILDING}|PISOS|PLANTAS|NIVELES|MEMORIAS?|OBRA|AMPLIACION)")
# The regulation's lists, a load's row, a letterhead.
_ABOUT_SOMETHING_ELSE = re.compile(
    r"\bGRUPO (?:IV|I{1,3}) ?[-:]|\bTABLA\b|\bCARGAS? VIVA|/ ?M ?2|KPA|\b(?:TEL|NIT)\b|@"
)
# Words of a use that name a landmark, a district, an author or an owner.
_ANOTHERS = re.compile(
    r"\b(?:FRENTE|JUNTO|CERCA(?:N[AO])?|CONTIGU[AO]|ALEDAN[AO]|(?:CO)?LINDA\w*|LIMITA|VECIN[AO]S?|AL LADO|DETRAS"
    r"|CUADRAS?|BARRIO|VEREDA|SECTOR|ZONA|AVENIDA|CALLE|VIA|MUNICIPIO|MINISTERIO|SECRETARIA|CAMARA|CAJA|FONDO|CLIENTE"
    r"|GUIA|LEY|DECRETO|MANUAL|NO ES|NO SERA|(?:ELABORAD|PRESENTAD|REALIZAD|PUBLICAD)[OA] POR"
    r"|PROPIETARIO|ANTIGU[AO])\b[^,;]*|\b(?:ESCUELA|COLEGIO|FACULTAD)\b[^,;]*INGENIER|\bMESITAS DEL COLEGIO"
    r"|(?:PROGRAMA|SOFTWARE|ACERO|DIAMETRO|PERFIL|TAMANO|LONGITUD|MEDIDA)\w* COMERCIAL"
)
# These are the building's use only where it is declared: in passing they are a lesser room, or the author's seat.
_LESSER = re.compile(
    r"\b(?:UNIVERSIDAD|OFICINA\b|(?<=CON )OFICINAS EN|GARAJE|PARQUEADERO|ESTACIONAMIENTO|GIMNASIO|REUNION"
    r"|SALON (?:COMUNAL|SOCIAL))"
)


def main_use(phrases: list[Phrase]) -> list[Candidate]:
    """The use that is named most often, if it stands out."""
    named = [one for phrase in phrases for one in _declared(phrase)]
    named = named or [one for phrase in phrases[:COVER_PASSAGES] for one in _as_a_title(phrase)]
    named = named or [one for phrase in phrases for one in _in_passing(phrase)]
    (use, times), *others = Counter(one.value for one in named).most_common(2) or [("", 0)]
    return [one for one in named if one.value == use] if not others or times > 2 * others[0][1] else []


def _without(decoys: re.Pattern[str], words: str) -> str:
    return decoys.sub(lambda decoy: " " * len(decoy[0]), words)


def _declared(phrase: Phrase) -> Iterator[Candidate]:
    for match in _USE.finditer(phrase.plain) if re.search("USO|EDIFIC|DESTIN|OCUP|PROYECTO", phrase.plain) else ():
        own = _without(_ANOTHERS, phrase.plain)[match.start(1) :]
        uses = occupancies_in(own[: len(match[1])])
        is_mixed = len(occupancies_in(_without(_LESSER, re.split("[.;,]", own)[0]))) > 1
        if (
            len(uses) == 1
            and not is_mixed
            and "GRUPO" not in match[0]
            and not is_hypothetical(phrase.plain, match.start())
        ):
            yield Candidate("occupancy", uses[0], phrase, *match.span())
    if subject := _USE_AS_SUBJECT.search(phrase.plain):
        for use in occupancies_in(subject[1] or subject[2]):
            yield Candidate("occupancy", use, phrase, *subject.span())


def _as_a_title(phrase: Phrase) -> Iterator[Candidate]:
    if (title := _USE_ON_THE_COVER.match(phrase.plain)) and len(uses := occupancies_in(phrase.plain)) == 1:
        yield Candidate("occupancy", uses[0], phrase, *title.span())


def _in_passing(phrase: Phrase) -> Iterator[Candidate]:
    """Any word of a use, wherever it stands in a sentence about the building."""
    words = phrase.plain
    if phrase.passage.topic in ("member", "stair", "loads") or not _ABOUT_THE_BUILDING.search(words):
        return
    if _ABOUT_SOMETHING_ELSE.search(words):
        return
    own = _without(_LESSER, _without(_ANOTHERS, words))
    for clause in re.finditer(r"[^,;]+", own):
        for use in occupancies_in(clause[0]):
            if not is_hypothetical(words, clause.end()):
                yield Candidate("occupancy", use, phrase, *clause.span())
