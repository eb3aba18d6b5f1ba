"""The code that a memoria follows, and the municipality where its building stands."""

import csv
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from pathlib import Path

from checker.model.submission import Submission
from parsers.formats.pages import Line
from parsers.memoria.candidates import Candidate, add_all, is_hypothetical, without_decoys
from parsers.memoria.document import Document
from parsers.memoria.phrases import Phrase
from parsers.memoria.use import BUILDING
from parsers.statements import read_statements
from parsers.statements.site import codes_in
from parsers.statements.statement import plain

GAZETTEER = Path(__file__).resolve().parents[2] / "rules" / "nsr10" / "tables" / "municipalities.csv"
LONGEST_NAME = 6  # words
MOST_DEPARTMENTS = 2  # more are a list of the regulation's
COVER_PAGES = 2
# A bridge's memoria also cites NSR-10, for its materials and its hazard.
_WEIGHTS = {"CCP-14": 2.0, "NSR-98": 0.3, "ACI 318": 0.01, "E.060": 0.5}
_NAMES_A_CODE = re.compile(r"N\.? ?S\.? ?R|C\.?B\.?H|E[ .-]*0[36]0|NEC\b|NCH|CIRSOC|COVENIN|CCP|NTC|RCDF|ACI")
_NAMES_A_PLACE = re.compile(
    r"MUNICIPIO|CIUDAD|UBICA|LOCALIZA|SITUAD|DEPARTAMENTO|DE?PTO|DIRECCION|LUGAR|CONSTRUIR|\bAA\b|AMENAZA"
)
_LEADS_TO_A_TOWN = re.compile(
    r"(?P<firm>\b(?:MUNICIPIO|CIUDAD|LOCALIZACION|UBICACION|LUGAR)(?: DEL? (?:LA )?(?:PROYECTO|OBRA))? ?[:=] ?"
    r"|(?:UBICA|LOCALIZA|SITUAD|CONSTRUIRA|SE ENCUENTRA)[^;]{0,130}?\b(?:MUNICIPIO|CIUDAD|URBAN[OA]|RURAL) DEL? "
    r"(?:MUNICIPIO DE )?|(?:UBICAD?[OA]?|LOCALIZAD?[OA]?|SITUAD[OA]|CONSTRUIRA) EN )|\b(?:MUNICIPIO|CIUDAD) DE "
)
_ADDRESS = re.compile(r"\W*(?:LOCALIZACION|UBICACION|DIRECCION DEL? (?:LA )?(?:PROYECTO|OBRA|PREDIO))[^:]{0,15}:")
_STREET = re.compile(r"(?:CALLE|CLL?|CARRERA|CRA?|KR|AVENIDA|AV|DIAGONAL|DG|TRANSVERSAL|TV|VEREDA|BARRIO|LOTE)\b")
_A_BUILDING = re.compile(
    r"(?:PROYECTO|OBRA|EDIFICIO|CONJUNTO|TORRES?|URBANIZACION|CONDOMINIO|VIVIENDA|CASA|COLEGIO|INSTITUCION|SEDE|BODEGA"
    r"|HOSPITAL|CENTRO)\b"
)
_PROJECT_NAME = re.compile(
    r"(?:NOMBRE DEL? (?:LA )?)?(?:PROYECTO|OBRA) ?: ?(?=.*[A-Z]{3})(.{4,120}?)(?:\.| \d+[/-]\d+[/-]\d+)?$"
)
_DATED = re.compile(r"(?:ENERO|BRERO|MARZO|ABRIL|MAYO|JUNIO|JULIO|AGOSTO|BRE)\b.{0,8}\b(?:19|20)\d\d\b")
_NOT_THE_SITE = re.compile(
    r"\b(?:TEL|TELEFONO|PBX|CEL|NIT|OFICINA \d|EXPEDID[AO]|CEDULA|DOMICILI\w+|FIRMA|UNIVERSIDAD|LABORATORIO|CERCAN[AO]"
    r"|KM DE|KILOMETROS|VIA A|CANTERA)\b|@"
)
_ABOUT_THE_SITE = re.compile(
    rf"\b(?:{BUILDING}|(?:OBRA|LOTE|PREDIO|SITIO|TERRENO|LOCALIDAD|COMUNA|PISOS|BODEGA|AMENAZA)\b|MICROZON)"
)
# What makes the town that follows another place's name, or someone's seat.
_OF_ANOTHER_PLACE = re.compile(
    r"\b(?:BARRIO|LOCALIDAD|COMUNA|VEREDA|SECTOR|URBANIZACION|CORREGIMIENTO|CALLE|AVENIDA|AUTOPISTA|VIA|RIO|SABANA"
    r"|HORAS?|MINUTOS|AFUERAS|AL (?:SUR|NORTE|ORIENTE|OCCIDENTE)\w*|ESPECTRO"
    r"|OFICINAS?(?= EN)(?<!DE OFICINAS)|SEDE|EMPRESA|CERCA|COMO|SISMO|TRAID[OA]S?|FABRICAD[OA]S?)(?: (?:DE|EN|A))? $"
)


@dataclass
class _Town:
    name: str
    departments: set[str] = field(default_factory=set)  # that have a town of this name
    is_capital: bool = False


def governing_code(document: Document) -> tuple[str, Line] | None:
    """The one cited most, and where it first is."""
    cited = defaultdict(list)
    for line in (*document.running, *document.lines):
        if _NAMES_A_CODE.search(line.text.upper()):
            for code, _ in codes_in(plain(line.text)):
                cited[code].append(line)
    most = max(cited, key=lambda code: len(cited[code]) * _WEIGHTS.get(code, 1), default=None)
    return (most, cited[most][0]) if most else None


@cache
def _towns() -> dict[str, _Town]:
    """By each way of writing its name."""
    towns: dict[str, _Town] = {}
    with GAZETTEER.open(encoding="utf-8", newline="") as stream:
        for row in csv.DictReader(stream):
            name = row["municipality"].removesuffix(" D. C.")
            for written in filter(None, (name, *row["other_names"].split("|"))):
                town = towns.setdefault(plain(written), _Town(name))
                town.departments.add(row["department"])
                town.is_capital |= row["dane_code"].endswith("001")
    return towns


def read(document: Document, found: Submission) -> None:
    stated = [one for phrase in document.phrases if _NAMES_A_PLACE.search(phrase.plain) for one in _stated(phrase)]
    cover = [one for one in document.phrases if one.passage.lines[0].page < document.pages[0].number + COVER_PAGES]
    stated += [one for phrase in cover for one in _with_department(phrase)]
    stated = stated or [one for above, phrase in pairwise(cover) for one in _in_the_address(above, phrase)]
    stated = stated or [one for phrase in cover for one in _in_the_name(phrase)]
    if not any(one.name == "municipality" for one in stated):
        stated += [one for phrase in document.phrases for one in _in_passing(phrase)]
    candidates = without_decoys(stated)
    if document.sort == "memoria":
        add_all([one for phrase in cover for one in _project_name(phrase)][:1], document, found)
    departments = {one.value for one in candidates if one.name == "department"}
    if len({plain(str(name)) for name in departments}) > MOST_DEPARTMENTS:
        candidates = [one for one in candidates if one.name != "department"]
    in_passing = {one.value for one in candidates if one.name == "municipality" and one.weak}
    add_all(candidates if len(in_passing) < 2 else [], document, found)


def _town_at(phrase: Phrase, start: int, *, weak: bool) -> list[Candidate]:
    words = re.match(rf"[A-Z]+(?: [A-Z]+){{0,{LONGEST_NAME - 1}}}", phrase.plain[start:])
    parts = words[0].split() if words and phrase.text[start].isupper() else []
    written = next((name for count in range(len(parts), 0, -1) if (name := " ".join(parts[:count])) in _towns()), None)
    if written is None:
        return []
    town, end = _towns()[written], start + len(written)
    found = [Candidate("municipality", town.name, phrase, start, end, weak=weak)]
    for department in town.departments:
        short = plain(department).removeprefix("LA ").removesuffix(" DEL CAUCA")
        if re.match(
            rf"\W+(?:(?:EN EL |DEL )?(?:DEPARTAMENTO|DE?PTO\.?):? (?:DEL? )?)?(?:LA )?{short}\b", phrase.plain[end:]
        ):
            found.append(Candidate("department", department, phrase, start, end, weak=weak))
    return found


def _ends_there(town: Candidate) -> bool:
    return bool(re.match(r",? D\.? ?C|$| ?[,.()-]", town.phrase.plain[town.end :]))


def _town_of_address(phrase: Phrase, *, weak: bool) -> list[Candidate]:
    """The last one: a district before it may have a town's name."""
    parts = (_town_at(phrase, part.end(), weak=weak) for part in re.finditer(r"[,(-] ?", phrase.plain))
    towns = [town for town in parts if town and _ends_there(town[0])]
    return next((town for town in towns if len(town) > 1), towns[-1] if towns else [])


def _in_the_address(above: Phrase, phrase: Phrase) -> list[Candidate]:
    """An address with no caption is the site's only right under the building's name."""
    is_the_sites = _STREET.match(phrase.plain) and _A_BUILDING.match(above.passage.plain)
    return _town_of_address(phrase, weak=True) if is_the_sites and not _NOT_THE_SITE.search(phrase.plain) else []


def _project_name(phrase: Phrase) -> list[Candidate]:
    match = _PROJECT_NAME.match(phrase.plain)
    is_alone = match and ":" not in match[1]
    return [Candidate("name", phrase.text[slice(*match.span(1))].strip('" “”'), phrase)] if match and is_alone else []


def _stated(phrase: Phrase) -> Iterator[Candidate]:
    if _NOT_THE_SITE.search(phrase.passage.plain if len(phrase.passage.lines) == 1 else phrase.plain):
        return
    known = []
    for lead in _LEADS_TO_A_TOWN.finditer(phrase.plain):
        town = _town_at(phrase, lead.end(), weak=not lead["firm"])
        # Many districts have the names of towns, so "ubicado en La Esperanza" needs its department.
        is_bare = lead[0].endswith(" EN ") and len(town) == 1
        known += _town_at(phrase, lead.end(), weak=True) if is_bare else town
    if not known and re.search(r"\bAA\b|AMENAZA", phrase.plain):
        leads = re.finditer(r"\bPARA ", phrase.plain)
        known = [one for lead in leads for one in _town_at(phrase, lead.end(), weak=True)]
    if not known and _ADDRESS.match(phrase.plain):
        known = _town_of_address(phrase, weak=False)
    yield from known
    for statement in read_statements(phrase.text):
        if statement.name == "municipality" and not known:
            as_written = Candidate("municipality", statement.value, phrase, statement.at, statement.at + 1, weak=True)
            is_a_key = re.match(r"\W*(?:MUNICIPIO|CIUDAD) ?:", phrase.passage.plain)
            yield from _town_at(phrase, statement.at, weak=False) or ([as_written] if is_a_key else [])
        elif statement.name == "department" and not any(one.name == "department" for one in known):
            yield Candidate(
                "department", statement.value, phrase, statement.at, statement.at + 1, weak=len(phrase.text) > 40
            )


def _in_the_name(phrase: Phrase) -> list[Candidate]:
    """A project named after a department's capital, when nothing else says where it is."""
    if not re.match(r"(?:PROYECTO|OBRA) ?:", phrase.plain):
        return []
    towns = (_town_at(phrase, word.start(), weak=True) for word in re.finditer(r"\b[A-Z]", phrase.plain))
    return [town[0] for town in towns if town and _towns()[plain(str(town[0].value))].is_capital]


def _in_passing(phrase: Phrase) -> list[Candidate]:
    """A capital, or a town with its department, wherever it stands in a sentence about the site."""
    words = phrase.plain
    if not _ABOUT_THE_SITE.search(words) or _NOT_THE_SITE.search(words) or _DATED.search(words):
        return []
    found = []
    for lead in re.finditer(r"(?:\b(?:EN|DE|PARA)|[,(-]) ?\b(?=[A-Z])", words):
        town = _town_at(phrase, lead.end(), weak=True)
        if not town or _OF_ANOTHER_PLACE.search(words, 0, lead.end()) or is_hypothetical(words, lead.end()):
            continue
        # "Banco de Bogotá" and "Armenia Plaza" are names of their own.
        follows_a_name = lead[0].startswith("DE") and re.search(r"\b[A-ZÁÉÍÓÚ]\w+ $", phrase.text[: lead.start()])
        ends_a_name = follows_a_name and not re.search(r"\b(?:LOCALIDAD|COMUNA|BARRIO) [^,]*$", words[: lead.start()])
        starts_a_name = not _ends_there(town[0]) and re.match(r" [A-Z\d]", phrase.text[town[0].end :])
        is_capital = _towns()[words[lead.end() : town[0].end]].is_capital
        if len(town) > 1 or (is_capital and not ends_a_name and not starts_a_name):
            found += town
        elif lead[0].startswith("EN") and not starts_a_name and words[town[0].end :][:2] not in (" (", ", "):
            return []  # a lesser town may be the site, and the capital only a reference
    return found


def _with_department(phrase: Phrase) -> list[Candidate]:
    """`TUNJA - BOYACÁ` on a cover. With a date after it, it is where the memoria was signed."""
    if re.search(r"\b(?:19|20)\d\d\b", phrase.plain) or _NOT_THE_SITE.search(phrase.plain):
        return []
    towns = (_town_at(phrase, word.start(), weak=True) for word in re.finditer(r"\b[A-Z]", phrase.plain))
    return next((town for town in towns if len(town) > 1), [])
