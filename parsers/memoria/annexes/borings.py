"""The exploration: how many borings were made, how deep, and the category that they answer to."""

import re
from collections.abc import Iterator
from dataclasses import replace

from checker.model.building import Boring
from checker.model.submission import Submission
from parsers.memoria.annexes.logs import layers_of
from parsers.memoria.annexes.wording import COUNT, NUMERALS
from parsers.memoria.candidates import Candidate, add_all, is_hypothetical, without_decoys
from parsers.memoria.document import Document
from parsers.memoria.numbers import NUMBER, Habit, unit_at, unit_in
from parsers.memoria.phrases import Phrase
from parsers.memoria.tables import Table
from parsers.statements.statement import plain

SHALLOWEST, DEEPEST = 1.0, 120.0  # m
METRES = r" ?(?:M|MTS?|METROS)\b(?!/)"
_BORING = r"(?:SONDEOS?|PERFORACION(?:ES)?)"
_COUNTED = re.compile(rf"{COUNT}\)?(?: \(\w+\))? {_BORING}\b")
_COUNT_KEY = re.compile(rf"(?:NUMERO|CANTIDAD|N[O°]\.?|TOTAL) DE {_BORING}(?: \w+ADOS| \w+ADAS)? ?[:=] ?{COUNT}\W*$")
_DONE = re.compile(
    r"REALIZ|EJECUT|EFECTU|HICIERON|PRACTIC|LLEV\w+ A CABO|CONSIST|CONSTO|COMPREND|ADELANT|PERFORARON|MEDIANTE|EXPLOR"
)
_DEMANDED = re.compile(
    r"MINIM|EXIG|REQUIER|REQUERID|DEBE|RECOMIEND|ESTABLECE|ANTERIOR|PREVI[OA]|VECIN|ADICIONAL|\bNO SE"
)
_DEPTHS = re.compile(rf"((?:{NUMBER}(?:{METRES})?(?:, | Y | A ))*{NUMBER})\)?{METRES}")
_NOT_A_BORINGS = re.compile(r"FREATIC|AGUA|MUESTR|CADA \d|ENSAYO|SPT|APIQUE|SEPARAD|DISTAN|ESTRATO|CAPA|TOTAL|LINEALES")
_NAME = re.compile(rf"(?:{_BORING} ?(?:N[O°]\.?|#)? ?|(?=[SP]))((?:S|P|PM|PT|SM|SPT|PF)?[ -]?\d{{1,2}}[A-Z]?)")
_LOG = re.compile(rf"\W*(?:EL |LA )?(?={_BORING}){_NAME.pattern}\b")
_REACHED = re.compile(
    rf"(?:PROFUNDIDAD(?: TOTAL| FINAL| ALCANZADA)?(?: DE|:| =)|ALCANZO(?: LOS)?|LLEGO(?: A| HASTA)(?: LOS)?)"
    rf" ({NUMBER}){METRES}"
)
_NOT_A_DEPTH = re.compile(r"FREATIC|\bN\.? ?F\b|AGUA|MINIM|ROCA|RELLENO|DESPLANTE")
_OF_SAMPLES = re.compile(r"MUESTRA\b|HUMEDAD|GOLPES|\b(?:LL|IP|USCS|SUCS|SU|QU|N|N60)\b(?![°.+])")
_OTHER_DEPTHS = re.compile(r"(?:TABLA|CUADRO|\d|NIVEL|RESU).*(?:FREATIC|MUESTRA|LABORATORIO|ENSAYO|ROCA|RELLENO)")
_REFUSAL = re.compile(r"(?<!SIN )(?<!NO SE PRESENTO )\bRECHAZO\b|(?:HASTA|AL) (?:ENCONTRAR|ALCANZAR) (?:LA )?ROCA")
_CATEGORIES = {"BAJA": "low", "MEDIA": "medium", "ALTA": "high", "ESPECIAL": "special"}
_CATEGORY = re.compile(
    r"CATEGORIA(?: DE (?:LA )?(?:UNIDAD(?: DE CONSTRUCCION)?|EDIFICACION)| DEL PROYECTO)?(?: ?[:=]| ES| COMO)?[ \"]+"
    r"(BAJA|MEDIA|ALTA|ESPECIAL)\b(?!,? (?:[YO] )?(?:MEDIA|ALTA|ESPECIAL))"
    r"|UNIDAD DE CONSTRUCCION[^.;]{0,40} COMO \"?(BAJA|MEDIA|ALTA|ESPECIAL)\b"
)


def read(document: Document, found: Submission) -> None:
    phrases = [phrase for phrase in document.phrases if re.search("SONDEO|PERFORACI|CATEGORIA|UNIDAD DE", phrase.plain)]
    if not phrases and document.sort != "soil_study":
        return
    told = [one for phrase in phrases for one in _told(phrase, document.habit_at(phrase.line))]
    listed = _listed(document, phrases)
    if len({one.value for one in told if one.name == "boring_count"}) > 1:
        told = [one for one in told if one.name == "boring_refusal"]  # several campaigns, which may or may not add up
    counts = [one.value for one in told if one.name == "boring_count"]
    if listed and all(count == len(listed) for count in counts):
        told = [one for one in told if one.name != "boring_depth"]
    found.borings += (replace(one, layers=layers_of(document, one.name)) for one in listed)
    categories = without_decoys(one for phrase in phrases for one in _category(phrase))
    add_all([*told, *categories], document, found)


def _category(phrase: Phrase) -> Iterator[Candidate]:
    match = _CATEGORY.search(phrase.plain)
    if match and not is_hypothetical(phrase.plain, match.start()) and not phrase.plain.startswith("PARA "):
        yield Candidate("soil_category", _CATEGORIES[match[1] or match[2]], phrase, *match.span())


def _told(phrase: Phrase, habit: Habit) -> Iterator[Candidate]:
    words = phrase.plain
    if (refusal := _REFUSAL.search(words)) and not re.search(r"\bNO\b|\bSI\b|\bO\b|CUANDO", words[: refusal.start()]):
        yield Candidate("boring_refusal", True, phrase, *refusal.span())
    if key := _COUNT_KEY.search(words):
        yield Candidate("boring_count", _count(key[1]), phrase)
    elif re.match(rf"\W*PROFUNDIDAD DE (?:LOS |LAS )?{_BORING}(?: \(M\))? ?[:=]", words):
        yield from _depth(phrase, re.sub(r"\(M\)(.*)", r"\1 M", words), None, habit)
    counted = list(_COUNTED.finditer(words))
    if len(counted) == 1:
        (match,) = counted
        clause = re.split(r"[;,] ", words[: match.start()])[-1]
        is_demanded = _DEMANDED.search(clause) or re.match(r" (?:COMO MINIMO|ADICIONAL|MAS\b)", words[match.end() :])
        # "Dos sondeos de 15 m y dos de 6 m" counts more than its first figure.
        more = re.search(rf"(?:,| Y) (?:OTR[OA]S? )?(?:{COUNT}|UNO)\)?(?: \(\w+\))?(?: MAS)? (?:DE|A|HASTA) \d", words)
        if _DONE.search(words) and not is_demanded and not more:
            yield Candidate("boring_count", _count(match[1]), phrase, *match.span())
            yield from _depth(phrase, words[match.end() :], _count(match[1]), habit)


def _count(written: str) -> int:
    return NUMERALS.get(written) or int(written)


def _depth(phrase: Phrase, words: str, count: int | None, habit: Habit) -> Iterator[Candidate]:
    """The depth that half of them reach: from one for all, or from one for each. A range does not tell it."""
    match = _DEPTHS.search(words)
    if not match or _NOT_A_BORINGS.search(words[: match.start()].replace("ENSAYO SPT", "")):
        return
    if (
        re.search(
            r"ENTRE|MAXIM|PROMEDIO|VARI|DE ELL[OA]S|CUALES|\bUNO\b(?<!CADA UNO)|PROFUND[OA]\b", words[: match.end()]
        )
        or " A " in match[1]
    ):
        return
    figures = [habit.figure(one, SHALLOWEST, DEEPEST) for one in re.findall(NUMBER, match[1])]
    depths = sorted((one.value for one in figures if one), reverse=True)
    if len(depths) == len(figures) and len(depths) in (1, count):
        yield Candidate("boring_depth", 1000 * depths[(len(depths) - 1) // 2], phrase)


def _listed(document: Document, phrases: list[Phrase]) -> list[Boring]:
    """From the table that lists most of them or, with none, from a line about each."""
    tabulated = max((_tabulated(document, table) for table in document.tables), key=len, default=[])
    described = {}
    for phrase in phrases:
        log, reached = _LOG.match(phrase.plain), _REACHED.search(phrase.plain)
        if log and reached and not _NOT_A_BORINGS.search(phrase.plain, log.end(), reached.end()):
            depth = document.habit_at(phrase.line).figure(reached[1], SHALLOWEST, DEEPEST)
            name = log[1].strip()
            described[name] = Boring(name=name, source=document.cite(phrase), depth=depth and 1000 * depth.value)
    return tabulated or (list(described.values()) if len(described) > 1 else [])


def _tabulated(document: Document, table: Table) -> list[Boring]:
    headings = table.headings
    names = next((at for at, one in enumerate(headings) if re.match(rf"{_BORING}|EXPLORACION|PUNTO", one)), None)
    depths = [at for at, one in enumerate(headings) if re.match(r"PROF", one) and not _NOT_A_DEPTH.search(one)]
    if names is None or len(depths) != 1 or any(_OF_SAMPLES.search(one) for one in headings):
        return []
    unit = unit_in(headings[depths[0]]) or table.unit(depths[0]) or unit_at("M")
    borings = []
    for row in table.rows:
        name, depth = row.cells[names], table.figure(row, depths[0])
        if re.fullmatch(r"\d{1,2}", name) or _NAME.fullmatch(plain(name)):
            length = depth.value * unit.factor if depth and unit else 0
            is_plausible = 1000 * SHALLOWEST <= length <= 1000 * DEEPEST
            borings.append(Boring(name=name, source=document.source(row.line), depth=length if is_plausible else None))
    caption = plain(table.captions[-1].text) if table.captions else ""
    is_of_something_else = _OTHER_DEPTHS.match(caption)
    return borings if len({one.name for one in borings}) == len(borings) and not is_of_something_else else []
