"""What a soil study concludes: the foundation that it recommends, the soil's averages and the loads that it assumes."""

import re
from collections.abc import Iterator

from checker.model.submission import Submission
from parsers.memoria.annexes.borings import METRES
from parsers.memoria.candidates import Candidate, add_all, is_hypothetical
from parsers.memoria.document import Document
from parsers.memoria.numbers import NUMBER, Habit, unit_in
from parsers.memoria.phrases import Phrase
from parsers.statements.statement import plain

SHALLOWEST, DEEPEST = 0.3, 80.0  # m
_TYPES = {
    "footings": re.compile(r"ZAPATA|CIMIENTOS? (?:CORRIDO|AISLADO|CONTINUO)"),
    "piles": re.compile(r"PILOTE|\bPILAS\b|CAISSON"),
    "raft": re.compile(r"(?:LOSA|PLACA) (?:\w+ )?(?:DE (?:CIMENTACION|FUNDACION)|FLOTANTE)"),
}
_RECOMMENDS = re.compile(
    r"RECOMIEND|RECOMENDAD|SE (?:PROPONE|SUGIERE|ADOPT|CIMENTARA)|MAS (?:ADECUAD|CONVENIENTE)|TIPO DE (?:CIMENT|FUNDAC)"
    r"|(?:CIMENTACION|FUNDACION) (?:\w+ )?(?:CONSIST|SERA|ESTARA)|DEBERA? CIMENTARSE"
)
_NOT_THIS_ONE = re.compile(r"\bNO (?:SE|ES)\b|DESCART|VECIN|COLINDANT|CERRAMIENTO|CONTENCION|EXISTENTE")
_FOUNDED_AT = re.compile(
    r"(?:(?:PROFUNDIDAD|NIVEL)(?: MINIMA)? DE (?:LA )?(?:CIMENTACION|DESPLANTE|FUNDACION)|\bDF\b)"
    r"[A-Z ,()]{0,40}?[:= ]+-?(?=[\d.])"
    r"|(?:DESPLANTAD|CIMENTAD|FUNDAD|APOYAD)[AO]S? A (?:UNA PROFUNDIDAD (?:MINIMA )?DE )?"
    r"|(?:CIMENTAR|ZAPATAS)[A-Z ,]{0,50} A (?:UNA PROFUNDIDAD (?:MINIMA )?DE |(?=[\d.,]+ M DE PROF))"
)
_DEPTH = re.compile(rf"({NUMBER})({METRES})?(?! ?(?:A|Y|-|O) ?\d)")
_MEAN = re.compile(r"PROMEDIO|MEDI[AO]\b|PONDERAD|30 ?M|VS ?_?30|EQUIVALENTE")
_OF_A_LAYER = re.compile(r"ESTRATO|\bCAPA|SONDEO \w?-?\d|MUESTRA|RELLENO|ENTRE|RANGO|VARIA")
# Each with the words that name it, its dimension, and its plausible range.
_AVERAGES = {
    "soil_vs": (re.compile(r"\bVS(?: ?_?30)?\b|VELOCIDAD.*(?:ONDA|CORT)"), "speed", 50, 3000),
    "soil_N": (re.compile(r"\bN(?:60|CH)?\b|NUMERO (?:\w+ )?DE GOLPES"), None, 1, 100),
    "soil_su": (re.compile(r"\bSU\b\)?(?: PROMEDIO| MEDI[AO])?(?: \(.*\))?$|NO DRENAD"), "pressure", 5, 1000),
}
_COLUMN_LOAD = re.compile(r"CARGAS? (?:\w+ ){0,4}(?:POR|EN|DE|SOBRE) (?:LAS? |CADA |UNA )?COLUMNAS?")
_LOAD_PER_COLUMN = re.compile(r"CARGAS? (?=(?:\w+ ){0,8}[\d.,' ]+[A-Z]{1,9} (?:POR|EN CADA) (?:COLUMNA|APOYO))")
_FORCE = re.compile(rf"({NUMBER}) ?(KN|TON\w*|TF?)\b(?!/)")


def read(document: Document, found: Submission) -> None:
    stated: dict[str, list[Candidate]] = {}
    for phrase in document.phrases:
        habit = document.habit_at(phrase.line)
        for one in (*_foundation(phrase, habit), *_averages(phrase, habit), *_column_load(phrase, habit)):
            stated.setdefault(one.name, []).append(one)
    # A study weighs alternatives and describes layers, so two values are no contradiction, and neither is the answer.
    for candidates in stated.values():
        if len({one.value for one in candidates}) == 1:
            add_all(candidates, document, found)


def _foundation(phrase: Phrase, habit: Habit) -> Iterator[Candidate]:
    words = phrase.plain
    if _NOT_THIS_ONE.search(words):
        return
    if _RECOMMENDS.search(words):
        yield from (Candidate("foundation_type", name, phrase) for name, one in _TYPES.items() if one.search(words))
    for key in _FOUNDED_AT.finditer(words):
        depth = _DEPTH.match(words, key.end())
        is_in_metres = depth and (depth[2] or "(M)" in key[0]) and "ENTRE" not in key[0]
        if depth and is_in_metres and (figure := habit.figure(depth[1], SHALLOWEST, DEEPEST)):
            yield Candidate("foundation_depth", round(1000 * figure.value), phrase, key.start(), depth.end())


def _averages(phrase: Phrase, habit: Habit) -> Iterator[Candidate]:
    for one in phrase.assignments if _MEAN.search(phrase.plain) else ():
        sentence = phrase.plain[: one.end].rpartition(". ")[2] + phrase.plain[one.end :].partition(". ")[0]
        if not _MEAN.search(sentence) or _OF_A_LAYER.search(sentence):
            continue
        # "En los 30 m superiores" comes between the quantity and its value, and may pass for an assignment.
        label = plain(one.label)
        unit = one.unit or unit_in(label)
        for name, (named, dimension, least, most) in _AVERAGES.items():
            is_named = named.search(label) or (dimension == "speed" and named.search(sentence))
            if is_named and (unit and unit.dimension) == dimension and not is_hypothetical(phrase.plain, one.end):
                factor = unit.factor if unit else 1
                if figure := habit.figure(one.number, least / factor, most / factor):
                    yield Candidate(name, figure.value * factor, phrase, one.start, one.end)


def _column_load(phrase: Phrase, habit: Habit) -> Iterator[Candidate]:
    """A range, or a bound, is the row of Table H.3.1-1 said again."""
    words = phrase.plain
    key = _COLUMN_LOAD.search(words) or _LOAD_PER_COLUMN.search(words)
    forces = list(_FORCE.finditer(words, key.end())) if key else []
    if len(forces) == 1 and not re.search(
        r"ENTRE|MAYORAD|ULTIMA|MENOR|MAYOR(?:ES)? (?:DE|A|QUE)|INFERIOR|[<>≤]", words
    ):
        unit = unit_in(f"({forces[0][2]})")
        if unit and (figure := habit.figure(forces[0][1], 20 / unit.factor, 1e5 / unit.factor)):
            yield Candidate("column_load", round(figure.value * unit.factor, 3), phrase)
