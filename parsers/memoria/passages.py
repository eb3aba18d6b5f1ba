"""Paragraphs, the headings that they stand under, and what each stretch of a memoria is about."""

import re
from bisect import bisect_right
from collections import Counter
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

from checker.model.building import Direction
from parsers.formats.pages import Line
from parsers.statements.statement import plain

# "foreign" has seismic figures of its own that are not the building's: wind, a tank, non-structural elements.
Topic = Literal["", "foreign", "threshold", "drift", "stair", "member", "seismic", "loads"]

LONGEST_HEADING = 90
UNNUMBERED = 100  # such a heading ranks below all that have a number, and above those in a smaller font
LARGER_FONT = 1.12
TITLE_REACH = 40  # passages over which a title that is no heading holds
COVER_PASSAGES = 12
# Together, they show that the document designs a building, whatever its cover says.
_OF_A_BUILDING = (
    re.compile(r"\b(?:DERIVA|DRIFT)S?\b|CORTANTE BASAL"),
    re.compile(r"\b(?:PISOS?|NIVELES|PLANTAS|STORY)"),
)
_NAMES_THE_WORK = re.compile(
    r"\W*(?:MEMORIAS?|INFORME|PROYECTO|OBRA|EDIFICIO|CONJUNTO|TORRES?|URBANIZACION|CONDOMINIO|VIVIENDA|CASA|COLEGIO"
    r"|(?:DISENO|CALCULO|ANALISIS) (?:\w+ ){0,2}ESTRUCTURAL)\b"
)
_NUMBERED = re.compile(r"(?:\d{1,2}(?:\.\d{1,2})*\.?|(?:CAPITULO|ANEXO) \w{1,4}[.:]?)[ -]+[A-Z]{3}")
_LETTERED = re.compile(r"(?:[A-Z]|[IVX]{2,4})[.)] [A-ZÁÉÍÓÚ]\D+$")  # a heading that a full line above runs into
_TITLE = re.compile(r"(?:(?:TABLA|CUADRO|TABLE:?) ?[\d.-]*|[\d.]+)?[A-Z ,.:()/-]{5,}\d?")
_TOPICS: dict[Topic, re.Pattern[str]] = {
    "foreign": re.compile(
        r"\bVIENTO\b|EOLIC|\bNO ESTRUCTURAL|CONTENCION|\bTANQUES?\b|PISCINA|CERRAMIENTO|ANTEPECHO|EMPUJE"
        r"|\bEJEMPLO DE\b"
    ),
    "threshold": re.compile(r"UMBRAL"),
    "stair": re.compile(r"ESCALERA"),
    "member": re.compile(
        r"(?:DISENO|REVISION|CHEQUEO|VERIFICACION|CALCULO|REFUERZO) (?:(?!CARGA|PESO|MASA|DERIVA)\w+ ){0,3}"
        r"(?:VIG|COLUMN|ZAPAT|LOSA|PLACA|MURO|PIL[AO]|NUDO|CORREA|CERCHA|CONEXION|FLEXION|ELEMENTOS|CIMENTACI)"
        r"|DISENO (?:A|POR) CORTANTE|^[\d. ]*(?:VIGA|VIGUETA|COLUMNA|ZAPATA)\b|PUNZONAMIENTO"
    ),
    "drift": re.compile(r"DERIVA|DRIFT"),
    "seismic": re.compile(r"SISM|ESPECTR|PERIODO|BASAL|FUERZA HORIZONTAL|\bFHE\b|DINAMIC|MODAL|IRREGULARIDAD"),
    "loads": re.compile(r"\bCARGAS?\b|AVALUO|MATERIALES|COMBINACION"),
}
_INHERITED = ("foreign", "threshold", "stair", "member")  # a subsection is about what its section is
_AXIS = r"(?:DIRECCION|DIR\.?|SENTIDO|EJE|SISMO|SISMO EN|ESPECTRO|FHE)(?: PRINCIPAL)? [\"(]?"
_DIRECTION = re.compile(rf"(?:{_AXIS}|\bEN |\()([XY])\b(?![ -]?\d)|(?<![A-Z])X(?=$|\))|(?<![^ (])Y(?=$|\))")
_BOTH = re.compile(r"\bX ?(?:[EY,/&=-]|Y EN) ?Y\b|AMBAS|AMBOS|DOS DIRECCIONES")


@dataclass(eq=False)
class Passage:
    """A paragraph with its lines joined, or a line that stands alone, such as an equation or a row of a table."""

    lines: list[Line]
    text: str
    plain: str  # upper case with no accents, letter for letter, so that positions in both agree
    is_heading: bool = False
    headings: tuple[str, ...] = ()  # plain, of the sections that hold it, the nearest last
    title: str = ""  # plain: the nearest heading, caption or short line of words
    topic: Topic = ""
    direction: Direction | None = None  # that a title above it names

    def lines_at(self, start: int, end: int) -> list[Line]:
        ends = list(accumulate(len(line.text) + 1 for line in self.lines))
        return self.lines[min(bisect_right(ends, start), len(ends) - 1) : bisect_right(ends, max(end - 1, start)) + 1]


def direction_in(words: str) -> Direction | None:
    """The one direction that plain words name."""
    named = {match[1] or match[0] for match in _DIRECTION.finditer(words)}
    if len(named) != 1 or _BOTH.search(words):
        return None
    return "x" if "X" in named else "y"


def passages_of(lines: list[Line]) -> list[Passage]:
    groups: list[list[Line]] = []
    for line in lines:
        carries_on = line.text.startswith("=") and len(line.cells) == 1 and groups and "=" in groups[-1][-1].text
        is_lettered = groups and _LETTERED.match(line.text) and re.search(r"[\d.]$", groups[-1][-1].text)
        if not groups or is_lettered or not (line.wrapped or carries_on):
            groups.append([])
        groups[-1].append(line)
    texts = [" ".join(line.text for line in group) for group in groups]
    passages = [Passage(group, text, plain(text)) for group, text in zip(groups, texts, strict=True)]
    _give_headings(passages)
    _give_topics(passages, _names_of_the_work(passages))
    return passages


def _names_of_the_work(passages: list[Passage]) -> set[str]:
    """`EDIFICIO Y TANQUE` or `TORRES DEL VIENTO` on a building's cover does not say what its pages are about."""
    if not all(any(words.search(passage.plain) for passage in passages) for words in _OF_A_BUILDING):
        return set()
    return {passage.plain for passage in passages[:COVER_PASSAGES] if _NAMES_THE_WORK.match(passage.plain)}


def _give_headings(passages: list[Passage]) -> None:
    sizes = Counter(round(line.size) for passage in passages if len(passage.lines) > 1 for line in passage.lines)
    usual = Counter(round(passage.lines[0].size) for passage in passages).most_common(1)
    body = max(size for size, _ in (*sizes.most_common(1), *usual, (0, 0)))
    depths = [_heading_depth(passage, body) for passage in passages]
    open_sections: list[tuple[int, str]] = []
    titles: tuple[str, ...] = ()
    for at, (passage, depth) in enumerate(zip(passages, depths, strict=True)):
        is_listed = depth == 1 and 1 in (*depths[max(at - 1, 0) : at], *depths[at + 1 : at + 2])
        if depth and (not is_listed or _stands_out(passage, body)):
            passage.is_heading = True
            open_sections = [one for one in open_sections if one[0] < depth and _holds(one[1], passage.plain)]
            open_sections.append((depth, passage.plain))
            titles = tuple(title for _, title in open_sections)
        passage.headings = titles


def _holds(section: str, heading: str) -> bool:
    """4.1 is no part of 3."""
    outer, inner = (re.match(r"[\d.]*", title) for title in (section, heading))
    return not (outer and inner and inner[0]) or inner[0].startswith(outer[0].rstrip("."))


def _stands_out(passage: Passage, body: int) -> bool:
    return passage.text.isupper() or passage.lines[0].size > LARGER_FONT * body


def _heading_depth(passage: Passage, body: int) -> int | None:
    text, line = passage.text, passage.lines[0]
    if len(text) > LONGEST_HEADING or len(line.cells) > 2 or re.search(r"=|: *\S|^\(", text):
        return None
    if _NUMBERED.match(passage.plain) and not re.search(r"[A-Z].*(?<![\w.])\d+[.,]\d+(?: \S+)?$", passage.plain):
        is_an_item = len(line.cells) == 2 and re.fullmatch(r"\d+ \w+", text) and not text.isupper()
        is_in_prose = next(letter for letter in text if letter.isalpha()).islower()
        return None if is_an_item or is_in_prose else len(re.findall(r"\d+", text.split()[0])) or 1
    is_words = len(line.cells) == 1 and re.fullmatch(r"\D*[A-Z]{5}\D*\d?", passage.plain)
    # A cover's large titles hold nothing.
    rank = UNNUMBERED - (min(round(line.size), 20) if line.page > 1 else 0)
    return rank if is_words and _stands_out(passage, body) else None


def _topic_of(title: str) -> Topic:
    topic: Topic = next((topic for topic, words in _TOPICS.items() if words.search(title)), "")
    # "Cargas de sismo y viento" holds both.
    is_shared = topic == "foreign" and re.search(r"SISM\w+ [YE] |(?: [YE] |, )(?:DE )?SISM|ESTRUCTURALES Y NO", title)
    return "" if is_shared else topic


def _section_topic(headings: tuple[str, ...]) -> Topic:
    topics = [topic for topic in map(_topic_of, headings) if topic]
    inherited = [topic for topic in topics if topic in _INHERITED]
    return inherited[0] if inherited else topics[-1] if topics else ""


def _give_topics(passages: list[Passage], names: set[str]) -> None:
    section: Topic = ""
    topic: Topic = ""
    title, age, section_age = "", 0, 0
    direction: Direction | None = None
    for passage in passages:
        age, section_age = age + 1, 0 if passage.is_heading else section_age + 1
        if passage.is_heading:
            section = topic = _section_topic(tuple(one for one in passage.headings if one not in names))
            title, age = passage.plain, 0
            direction = next(filter(None, map(direction_in, reversed(passage.headings))), None)
        elif _is_title(passage) and passage.plain not in names:
            title, age = passage.plain, 0
            direction = direction_in(title) or (None if _topic_of(title) or _BOTH.search(title) else direction)
            named = _topic_of(title)
            # Past a heading with no number, the next may well have gone unnoticed.
            is_open = section_age < TITLE_REACH or any(heading[0].isdigit() for heading in passage.headings)
            is_held = is_open and (section in _INHERITED[:2] or (named == "loads" and section in _INHERITED))
            section = section if is_open else ""
            topic = section if is_held else named or topic
        elif age > TITLE_REACH:
            topic, direction = section, None
        passage.title, passage.topic, passage.direction = title, topic, direction


def _is_title(passage: Passage) -> bool:
    is_short = len(passage.text) <= LONGEST_HEADING and len(passage.lines[0].cells) == 1
    if not is_short or not passage.text[0].isupper() or re.search(r": *\S", passage.text[7:]):
        return False
    is_sentence = passage.text.endswith(".") and not passage.plain.startswith(("TABLA", "CUADRO"))
    return not is_sentence and bool(_TITLE.fullmatch(passage.plain))
