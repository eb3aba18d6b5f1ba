"""Strengths of concrete and steel, and what else is specified of the concrete and the soil."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from parsers.drawing.measures import NUMBER, to_number
from parsers.statements.families import PARTIAL, kinds_in, qualifiers
from parsers.statements.statement import LINK, Note, Statement

_FC = r"(?<![A-Z])F ?['\"]{0,2} ?C'?(?![A-Z])"
_FY = r"(?<![A-Z])F ?'? ?Y[TH]?(?![A-Z])"
_CONCRETE = rf"{_FC}|\bCONCRETOS?\b|\bHORMIGON(?:ES)?\b|\bCOMPRESION\b"
_STEEL = rf"{_FY}|\bACEROS?\b|\bHIERROS?\b|\bFLUENCIA\b|\bMALLAS?\b|\bREFUERZOS?\b"
_BEARING = (
    r"(?:CAPACIDAD|PRESION|ESFUERZO|CARGA)(?: [A-Z]+){0,3} (?:PORTANTE|ADMISIBLE|DE SOPORTE)"
    r"|(?<![A-Z])[QΣ] ?(?:A|ADM)\b"
)
_AGGREGATE = r"TAM(?:ANO|\.) MAX(?:IMO|\.)?(?: NOMINAL)?(?: DEL?)?(?: LOS)? AGREGADOS?(?: GRUESO)?|\bT\.?M\.?[AN]\b"
_EXPOSURE = r"(?:CLASES?|CATEGORIAS?|TIPO|GRADO) DE EXPOSICION"
_FIRE = r"RESISTENCIA(?: [A-Z]+){0,2} (?:AL|CONTRA(?: EL)?) FUEGO"
KEY = "|".join((_CONCRETE, _STEEL, _BEARING, _AGGREGATE, _EXPOSURE, _FIRE))

_UNIT = r"MPA|N ?/ ?MM\^?2|K(?:GF?|GS|P)?\.? ?/ ?CM ?\^?2?|P\.?S\.?I|LBS? ?/ ?(?:PULG?|IN)\.?2|KSI"
_STRESS = re.compile(
    rf"(?<![\d#.,/])(?P<number>\d{{1,3}}[.,' ]\d00(?!\d)|{NUMBER})(?:[.,]00?)?\s*(?P<unit>{_UNIT})?(?![\d/])"
)
_AFTER_SYMBOL = re.compile(rf"(?:{_FC}|{_FY})\)? ?(?:\(?(?P<unit>{_UNIT})\)?)?(?:[\s:=≥>]|\.(?!\d))*$")
_PER_SQUARE_METRE = re.compile(r"\s*\(?(?:KGF?|KN) ?/ ?M ?\^?2")
_RESTATED = re.compile(r"[\s.]*[(\[=≈/O-]?\s*")
# As the trade rounds them: 210 kgf/cm² and 3000 psi are both 21 MPa.
_MPA_PER = {"MPa": 1.0, "kgf/cm²": 0.1, "psi": 0.007, "ksi": 7.0}
_EXACT_CONVERSIONS: dict[float, float] = {211: 210, 281: 280, 4218: 4200, 4220: 4200}  # of psi grades, in kgf/cm²
_USUAL_MPA = {"fc": (10.5, 85.0), "fy": (200.0, 700.0)}
SAME_STRENGTH = 0.05  # the most that rounding a conversion moves a strength

_NOT_STRUCTURAL = (
    r"SOLADOS?|LIMPIEZA|POBRE|CICLOPEO|SIMPLE|REPLANTILLO|MORTEROS?|GROUT\w*|LECHADA|RELLENOS?|DOVELAS?|MAMPOSTERIA"
    r"|BLOQUES|LADRILLOS?|ANDEN(?:ES)?|BORDILLOS?|PAVIMENTOS?|NO ESTRUCTURAL\w*|PREFABRICAD\w+|TANQUES?|PISCINAS?"
    r"|P(?:OS|RE)T?ENSAD\w+|DESENCOFR\w+|DESCIMBR\w+|TENSIONAMIENTO|ALCANCE|ALCANZADO|(?:3|7|14) DIAS"
    r"|LANZADO|NIVELACION|SANEAMIENTO|EXISTENTES?|FLUIDO"
)
_NOT_REBAR = (
    r"MALLAS?|ELECTRO\w+|GRAFIL\w*|ALAMBRES?|PERFIL\w*|PLATINAS?|LAMINAS?|PERNOS?|TORNILL\w+|ANCLAJES?|TUB[OU]\w*"
    r"|PERLIN\w*|CORREAS|ANGULOS|METALIC\w+|ACEROS? ESTRUCTURAL\w*|SOLDADURAS?|TORON\w*|CABLES?|DECK|CONECTORES"
    r"|A[ -]?(?:36|53|185|307|325|490|497|500|572|653|992|1011|1064)|PREESFUERZO"
)
_FOREIGN = {"fc": re.compile(rf"\b(?:{_NOT_STRUCTURAL})\b"), "fy": re.compile(rf"\b(?:{_NOT_REBAR})\b")}
_OTHER_STRESS = re.compile(
    r"(?:(?<![A-Z])(?:F ?'? ?(?:M|U|S|R|CP|CR|CU|CI|PU|PY)|E[CS]?|MR)\s*[=:≥]\s*$)"
    rf"|(?:MODULO|ELASTICIDAD|ROTURA|TRACCION|ULTIM[AO]|{_BEARING})[^,;]*$"
)
_COMPARISON = re.compile(
    r"\b(?:SI|CUANDO|HASTA|EXCEDA|SUPERE|TRASLAP\w+|DESARROLLO|EMPALMES?)\b|(?:[<≤]|MAXIM[OA](?: DE)?) *\|"
)
_PURPOSE = re.compile(
    r"\bPARA (?!(?:[A-Z]{2,3} )?(?:TOD|RESTO|DEMAS|OTROS|ELEMENTOS|ESTRUCTURA|PROYECTO|EDIFIC|DISENO|CONCRETO))"
)
_TIES = re.compile(r"\b(?:ESTRIBOS?|FLEJES?|TRANSVERSAL|FY[TH])\b")
_MAIN_BARS = re.compile(r"\b(?:LONGITUDINAL\w*|PRINCIPAL\w*|TOD[AO]S?|(?:BARRAS|VARILLAS) Y)\b")
_UPWARDS = re.compile(r"[>≥]|\b(?:MAYOR|SUPERIOR|ADELANTE|DESDE|PARTIR)")
_SIZE_MARK = r"(?:#|N[O°]\.?) ?"
_UP_TO_THREE = re.compile(rf"3/8|{_SIZE_MARK}3\b")
_ONLY_TWO = re.compile(
    rf"1/4|{_SIZE_MARK}2\b|\bLIS[AO]S?\b|(?:<|MENOR(?:ES)? (?:A|DE|QUE)) ?Φ? ?(?:3/8|{_SIZE_MARK}3\b)"
)
_SUBJECT = re.compile(
    rf"\b(?:{_NOT_STRUCTURAL}|{_NOT_REBAR}|RESTO|DEMAS|ESTRIBOS|FLEJES|LONGITUDINAL|TRANSVERSAL|BARRAS|VARILLAS)\b"
    rf"|Φ|\d/\d|{_SIZE_MARK}\d"
)
_KPA_PER = {
    r"KPA|KN ?/ ?M2": 1.0,
    r"T(?:ON|N)?F?\.? ?/ ?M2": 10.0,
    r"KGF? ?/ ?CM2": 100.0,
    r"KGF? ?/ ?M2": 0.01,
    "MPA": 1e3,
}
MM_PER_INCH = 25.4


class _Strength(NamedTuple):
    topic: str  # "fc" or "fy"
    start: int
    end: int
    readings: tuple[float, ...]  # two, when it is restated in other units and they disagree


def read(note: Note) -> Iterator[Statement]:
    for offset, sentence in note.sentences():
        for start, end, strengths in _clauses(sentence, _strengths(sentence, note.heading)):
            spans = [(strength.start - start, strength.end - start) for strength in strengths]
            for strength, words in zip(strengths, qualifiers(sentence[start:end], spans, _SUBJECT) or (), strict=False):
                yield from _stated(strength, words, note.heading, offset)
        grade = re.search(r"\b(?:REFUERZO|BARRAS|VARILLAS)\b[^;]*\bGRADO (60|420)\b", sentence)
        if grade and not re.search(_FY, sentence) and not is_of_another_material(sentence):
            yield Statement("fy", 420.0, offset + grade.start(1))
        yield from _bearing(sentence, offset)
        yield from _concrete_properties(sentence, offset)


def is_of_another_material(words: str) -> bool:
    """Whether plain words speak of mesh, mortar, lean concrete, structural steel or the like."""
    return any(foreign.search(words) for foreign in _FOREIGN.values())


def _topic(before: str) -> str | None:
    """The last material named."""
    named = list(re.finditer(rf"(?P<fc>{_CONCRETE})|(?P<fy>{_STEEL})", before))
    return named[-1].lastgroup if named else None


def _strengths(sentence: str, heading: str) -> list[_Strength]:
    found: list[_Strength] = []
    last_unit = None
    for match in _STRESS.finditer(sentence):
        before = sentence[: match.start()]
        symbol = _AFTER_SYMBOL.search(before)
        topic, unit = _topic(before) or _topic(heading), match["unit"] or (symbol and symbol["unit"])
        since_last = before[found[-1].end :] if found else before
        if not topic or not (unit or symbol) or (not symbol and _OTHER_STRESS.search(since_last)):
            continue
        value = _megapascals(match["number"], unit, topic)
        if value is None or (not unit and _PER_SQUARE_METRE.match(sentence, match.end())):
            continue
        if found and unit != last_unit and _RESTATED.fullmatch(since_last):
            first = found.pop()
            agrees = math.isclose(value, first.readings[0], rel_tol=SAME_STRENGTH)
            found.append(first._replace(end=match.end(), readings=first.readings + (() if agrees else (value,))))
        elif symbol or _is_usual(value, topic):
            listed = not match["unit"] and re.match(r"\s*(?:[O/,*X-]|A )\s*\d", sentence[match.end() :])
            if not listed and not re.search(r"\d\s*[O/,A-]\s*$", since_last):
                found.append(_Strength(topic, match.start(), match.end(), (value,)))
        last_unit = unit
    return found


def _is_usual(value: float, topic: str) -> bool:
    return _USUAL_MPA[topic][0] <= value <= _USUAL_MPA[topic][1]


def _megapascals(written: str, unit: str | None, topic: str) -> float | None:
    thousands = re.fullmatch(r"\d{1,3}[.,' ]\d00", written) and unit != "MPA"
    number = to_number(re.sub(r"\D" if thousands else "[' ]", "", written))
    if unit:
        name = "MPa" if unit[0] in "MN" else "ksi" if unit == "KSI" else "kgf/cm²" if unit[0] == "K" else "psi"
        return _converted(number, name)
    readings = (_converted(number, name) for name in ("MPa", "kgf/cm²", "psi"))
    return next((reading for reading in readings if _is_usual(reading, topic)), None)


def _converted(number: float, unit: str) -> float:
    if unit == "kgf/cm²":
        number = _EXACT_CONVERSIONS.get(number, number)
    return round(number * _MPA_PER[unit], 2)


def _clauses(sentence: str, strengths: list[_Strength]) -> Iterator[tuple[int, int, list[_Strength]]]:
    """Cut at a semicolon, and where the sentence turns from one material to another."""
    start, group = 0, strengths[:1]
    for strength in strengths[1:]:
        turn = ";"
        if strength.topic != group[-1].topic:
            turn += "|" + (_CONCRETE if strength.topic == "fc" else _STEEL)
        if cut := re.compile(turn).search(sentence, group[-1].end, strength.start):
            yield start, cut.start(), group
            start, group = cut.start(), []
        group.append(strength)
    if group:
        yield start, len(sentence), group


def _stated(strength: _Strength, words: str, heading: str, offset: int) -> Iterator[Statement]:
    foreign = _FOREIGN[strength.topic]
    names_rebar = strength.topic == "fy" and re.search(
        r"\b(?:BARRAS|VARILLAS|REFUERZO) Y\b|\bY (?:BARRAS|VARILLAS)", words
    )
    kinds = kinds_in(words)
    if kinds is None and not _SUBJECT.search(words):
        words = f"{heading} {words}"
        kinds = kinds_in(words)
    if kinds == () or _COMPARISON.search(words) or (foreign.search(words) and not names_rebar and not _shared(words)):
        return
    name, partial = strength.topic, bool(PARTIAL.search(words))
    if name == "fy":
        name, few_sizes = _steel_use(words)
        partial = partial or few_sizes
    elif kinds is None and _PURPOSE.search(words):
        return
    terse = strength.topic == "fc" and not kinds and not re.search("CONCRETO|HORMIGON|COMPRESION", words)
    for value in strength.readings:
        yield Statement(name, value, offset + strength.start, kinds or (), partial, terse)


def _shared(words: str) -> bool:
    """`para vigas, columnas y tanques`: the members are listed beside the thing that is not reviewed."""
    first = re.split(r",| Y ", words)[0]
    return bool(kinds_in(first)) and not is_of_another_material(first)


def _steel_use(words: str) -> tuple[str, bool]:
    """The fact that a yield strength gives, and whether it holds for the thinnest bars only."""
    if _TIES.search(words) and not _MAIN_BARS.search(words):
        return "fyt", False
    if _UPWARDS.search(words) or re.search(rf"1/2|[57]/8|3/4|{_SIZE_MARK}(?:[4-9]|1\d)\b", words):
        return "fy", False
    if _ONLY_TWO.search(words):
        return "fyt", True
    return "fyt" if _UP_TO_THREE.search(words) else "fy", False


def _bearing(sentence: str, offset: int) -> Iterator[Statement]:
    for unit, factor in _KPA_PER.items():
        match = re.search(rf"(?:{_BEARING})\D{{0,60}}?({NUMBER}) ?(?:{unit})", sentence)
        if match and not re.search(r"ULTIM|ACERO|CONCRETO|MADERA|LOSA|VIVA|FRICCION", match[0]):
            deep = ("pile",) if kinds_in(match[0]) == ("pile",) else ()
            number = re.sub(r"\D", "", match[1]) if factor < 1 else match[1]
            yield Statement("qa", round(to_number(number) * factor, 2), offset + match.start(1), deep)


def _concrete_properties(sentence: str, offset: int) -> Iterator[Statement]:
    kinds = kinds_in(sentence)
    if kinds == () or _FOREIGN["fc"].search(sentence):
        return
    size = rf"(?:(?P<whole>\d)[ -])?(?P<over>\d)/(?P<under>[248])|(?P<number>{NUMBER}) ?(?P<unit>MM|CM|\"|PULG)"
    if match := re.search(rf"(?:{_AGGREGATE})\D{{0,40}}?(?P<size>{size})", sentence):
        if match["over"]:
            millimetres = (int(match["whole"] or 0) + int(match["over"]) / int(match["under"])) * MM_PER_INCH
        else:
            millimetres = to_number(match["number"]) * {"MM": 1, "CM": 10}.get(match["unit"], MM_PER_INCH)
        yield Statement("aggregate_size", round(millimetres, 2), offset + match.start("size"), kinds or ())
    if match := re.search(rf"(?:{_EXPOSURE})[A-Z ]{{0,30}}?{LINK}\b([FSPC][0-3])\b(.*)", sentence):
        # One class of each category is given, and class 0 asks for nothing.
        classes = re.findall(r"\b[FSPC][0-3]\b", match[0])
        if len({name[0] for name in classes}) == len(classes):
            for name in [name for name in classes if name[1] != "0"] or classes[:1]:
                yield Statement("exposure_class", name, offset + match.start(1), kinds or ())
    hours = rf"(?:{_FIRE})\D{{0,60}}?({NUMBER}|UNA|DOS|TRES)\)? ?(?:\(\d\) )?(HORAS?|HR?S?|MIN\w*)\b"
    if match := re.search(hours, sentence):
        amount = {"UNA": 1, "DOS": 2, "TRES": 3}.get(match[1]) or to_number(match[1])
        yield Statement("fire_rating", amount / (60 if match[2][0] == "M" else 1), offset + match.start(1), kinds or ())
