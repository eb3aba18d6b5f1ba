"""The figures of the building as a whole: its coefficients, periods, weight, height and base shears."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from checker.model.submission import Submission
from parsers.formats.pages import Line
from parsers.memoria.candidates import Candidate, add_all, is_hypothetical, without_decoys
from parsers.memoria.document import Document
from parsers.memoria.irregularities import TYPE
from parsers.memoria.numbers import NUMBER, Figure, Unit
from parsers.memoria.phrases import Assignment, Phrase
from parsers.memoria.quantities import COEFFICIENTS, Named, named
from parsers.statements.statement import plain

GRAVITY = 9.8
NEAR = 8  # lines in which a symbol's neighbours stand
DRIFT_LIMITS = (0.01, 0.005, 0.004)  # a «deriva máxima» of just this is the regulation's
AGREES = 0.015


class _Measure(NamedTuple):
    least: float  # in the model's unit
    most: float
    dimension: str | None = None
    bare: tuple[float, ...] = (1.0,)  # the factors that a figure with no unit may take


_PERIOD = _Measure(0.02, 12, "time")
_SHEAR = _Measure(3, 1e6, "force", ())
_FACTOR = _Measure(0.5, 1.5)
_MEASURES = {
    **dict.fromkeys(("Aa", "Av"), _Measure(0.03, 0.6, "acceleration")),
    **dict.fromkeys(("Fa", "Fv"), _Measure(0.5, 5)),
    **dict.fromkeys(("phi_a", "phi_p", "phi_r"), _FACTOR),
    **dict.fromkeys(("R", "R0"), _Measure(0.7, 10)),
    **dict.fromkeys(("T0", "Tc", "TL", "Ta", "T", "modal_period"), _PERIOD),
    **dict.fromkeys(("Vs", "Vt", "Vt_unscaled"), _SHEAR),
    "I": _Measure(0.8, 2),
    "Omega0": _Measure(1.5, 4),
    "Ct": _Measure(0.02, 0.1),
    "alpha": _Measure(0.7, 1),
    "Cu": _Measure(0.5, 2),
    "Sa": _Measure(0.02, 2.6, "acceleration"),
    "k": _Measure(0.75, 2.5),
    "W": _Measure(20, 5e6, "force", ()),
    "height": _Measure(2000, 300_000, "length", (1000.0,)),
    "built_area": _Measure(10, 1e6, "area"),
    "scale_factor": _Measure(1, 5),
    "mass_participation": _Measure(0.4, 1.001, "ratio", (1.0, 0.01)),
    "max_drift": _Measure(0.0002, 0.06, "ratio", ()),
    "stability_index": _Measure(0, 1),
    "accidental_eccentricity": _Measure(0.01, 0.2, "ratio", ()),
    "qa": _Measure(20, 5000, "pressure", ()),
    "foundation_depth": _Measure(300, 80_000, "length", ()),
    "concrete_density": _Measure(1500, 3000, "density", ()),
    "dwellings": _Measure(1, 5000),
    "basements": _Measure(0, 10),
}
_OF_THE_SITE = ("Aa", "Av", "Fa", "Fv", "T0", "Tc", "TL", "qa", "foundation_depth", "basements", "built_area")
_THE_BUILDINGS_ALONE = ("concrete_density", "phi_a", "phi_p", "phi_r")
# All that is left of an equation whose fraction is a picture.
_LEADING_FACTORS = {("T0", "0.1"), ("Tc", "0.48"), ("TL", "2.4"), ("Sa", "2.5"), ("Sa", "1.2")}
_FOR_STRENGTH = ("I", "Sa", "Vs", "R", "Vt", "Vt_unscaled", "scale_factor", "T")  # drifts may take others
# A symbol that also means something else counts only beside these.
_SEISMIC = re.compile(
    r"\b(?:A[av]|Sa|Ta|Ct|R[o0]|Vs[xy])\b|(?i:s[ií]smic|espectr|per[ií]odo|basal|disipaci|din[aá]mic|FHE)"
    r"|(?i:coef\S* de importancia)"
)
_NEIGHBOURS = {
    **dict.fromkeys(("Av", "Fa", "Fv", "I", "R", "T", "T0", "Tc", "Cu", "Vs", "Vt_unscaled", "scale_factor"), _SEISMIC),
    "W": re.compile(r"\b(?:Sa|Vs[xy]?)\b|(?i:basal|peso s[ií]smico|peso total)"),
    "k": re.compile(r"\b(?:Sa|Ta|Cv[xi]|Vs)\b"),
    "alpha": re.compile(r"\bC[tT]\b"),
    "height": re.compile(r"\bC[tT]\b|\bTa\b"),
    "stability_index": re.compile("(?i:estabilidad)"),
    "foundation_depth": re.compile("(?i:suelo|cimentaci|desplante|zapata)"),
}
_OF_A_MEMBER = re.compile(r"\b(?:Vc|Vu|Mu|Tu|bw)\b|[φΦØ]V|(?i:estribo)")
_ROMAN_ROW = re.compile(r"(?<![\w.])(?:II|III)\b\D{0,3}1[.,][12]")
_ADJUSTED = re.compile(r"(?<!SIN )(?:AJUSTAD|ESCALAD|CORREGID|\bFINAL)|(?:DESPUES|LUEGO) DEL? (?:AJUSTE|ESCALA)")
_OF_SCALING = re.compile(r"\b(?:V|CORTANTE) ?(?:DIN|MODAL|AJUST|ESCAL)")
_LIMIT = r"INFERIOR|MENOR|SUPER|MAYOR|PERMI|ADMI|LIMITE|MAXIM|CONTRA|FRENTE|[<>≤≥]"
# Another figure before the limit may be the other direction's.
_RESTATED = re.compile(rf"(?:(?!{_LIMIT})[^%;]){{0,60}}?({NUMBER}) ?%(?![^,;)]*(?:{_LIMIT}))(?=\D*(?:$|{_LIMIT}))")
_FACTORS_OF_R = {"ΦA": "phi_a", "ΦP": "phi_p", "ΦR": "phi_r", "RO": "R0", "R0": "R0"}
_PERIOD_SUBSTITUTED = re.compile(rf"({NUMBER}) ?[X×*·]? ?\(?({NUMBER}) ?M?\)? ?\^\(?(0[.,]\d+)")


def read(document: Document, found: Submission) -> None:
    stated = [one for phrase in document.phrases for one in _stated(document, phrase)]
    candidates = without_decoys(one for one in stated if one.name != "W" or not one.weak)
    candidates += _confirmed_weights([one for one in stated if one.name == "W" and one.weak], candidates)
    candidates = _without_listed_factors(document, candidates)
    if document.sort == "soil_study":
        candidates = [one for one in candidates if one.name in _OF_THE_SITE and one.name != "foundation_depth"]
    add_all(_with_final_shears(_design_accelerations(candidates)), document, found)


def _meanings(phrase: Phrase) -> Iterator[tuple[Assignment, Named]]:
    for assignment in phrase.assignments:
        label = "Vs" if assignment.label == "V" and "SA" in assignment.formula else assignment.label
        if label.upper() == "FACTOR" and any(_OF_SCALING.search(plain(line.text)) for line in phrase.heading_lines):
            label = "Factor de ajuste"
        if meaning := named(label):
            yield _as_a_ratio(phrase, assignment) if meaning.name == "max_drift" else assignment, meaning
    for assignment in phrase.unlinked():
        if (meaning := named(assignment.label)) and not meaning.by_symbol:
            yield assignment, meaning


def _as_a_ratio(phrase: Phrase, drift: Assignment) -> Assignment:
    """A drift given as a length may be restated, before any limit, as a share of its storey."""
    share = drift.unit and drift.unit.dimension == "length" and _RESTATED.match(phrase.plain, drift.end)
    return drift._replace(number=share[1], unit=Unit("ratio", 0.01), end=share.end()) if share else drift


def _stated(document: Document, phrase: Phrase) -> Iterator[Candidate]:
    for assignment, meaning in _meanings(phrase):
        if _is_decoy(document, phrase, assignment, meaning):
            continue
        name = meaning.name
        if name in ("T", "modal_period") and re.search(r"\bCT|^0[.,]0\d\d.*\^", assignment.formula):
            name = "Ta"
        if name == "Vt_unscaled" and _ADJUSTED.search(f"{phrase.plain[: assignment.end]} {phrase.passage.title}"):
            name = "Vt"
        direction = assignment.direction or meaning.direction or phrase.direction or phrase.passage.direction
        unit = assignment.unit or meaning.unit
        # A weight with no unit may still be confirmed by the base shear.
        unsure = name == "W" and unit is None
        figure = _figure(document, phrase, assignment.number, Unit("force", 1.0) if unsure else unit, name)
        if figure is None:
            continue
        value = int(figure.value) if name in ("dwellings", "basements") else round(figure.value, 9)
        weak = unsure or (name == "height" and not meaning.by_symbol and not re.search(r"\b[hH]n?\b", assignment.label))
        weak = weak or (name in ("phi_a", "phi_p") and _is_of_one_type(phrase))
        if name == "max_drift" and value in DRIFT_LIMITS and not re.search("OBTEN|CALCULAD", phrase.plain):
            continue
        start = max(assignment.start, assignment.end - 60 - len(assignment.formula))
        candidate = Candidate(name, value, phrase, start, assignment.end, direction, weak, assignment.formula)
        yield candidate
        for term, written in _substituted(name, assignment.formula):
            if figure := _figure(document, phrase, written, None, term):
                yield replace(candidate, name=term, value=round(figure.value, 9))


def _substituted(name: str, formula: str) -> list[tuple[str, str]]:
    """The terms that a worked formula gives. Those of R need their symbols, since any order is written."""
    if name == "Ta" and (terms := _PERIOD_SUBSTITUTED.search(formula)):
        return list(zip(("Ct", "height", "alpha"), terms.groups(), strict=True))
    if name != "R" or formula.count("=") != 1:
        return []
    symbols, figures = formula.split("=")
    factor = r"Φ ?[APR]|R ?[O0]"
    names = [_FACTORS_OF_R[symbol.replace(" ", "")] for symbol in re.findall(factor, symbols)]
    numbers = re.findall(r"\d+(?:[.,]\d+)?", figures)
    is_product = not re.sub(rf"{factor}|[X×*·.() ]", "", symbols) and not re.sub(r"[\d,X×*·.() ]", "", figures)
    return list(zip(names, numbers, strict=True)) if is_product and len(names) == len(numbers) else []


def _without_listed_factors(document: Document, candidates: list[Candidate]) -> list[Candidate]:
    """Of several φ that each go with a type of irregularity, only one that the building is said to have counts."""
    aside = []
    for name in ("phi_a", "phi_p"):
        stated = [one for one in candidates if one.name == name]
        has_both = {0.8, 0.9} <= {one.value for one in stated}
        listed = [
            one for one in stated if one.weak or (has_both and TYPE.search(document.around(one.phrase.line, NEAR)))
        ]
        if len(listed) > 1 and {one.value for one in listed} != {1}:
            aside += [one for one in listed if " PRESENTA " not in one.phrase.plain]
    return [one for one in candidates if one not in aside]


def _is_of_one_type(phrase: Phrase) -> bool:
    """Each type of irregularity is listed with its φ, whether or not the building has it."""
    words = f"{phrase.passage.plain[:200]} {phrase.passage.title}"
    is_typed = TYPE.search(phrase.passage.text[:200]) or re.search(
        "TORSIONAL|RETROCESO|DIAFRAGMA|PISO (?:FLEX|DEBIL)", words
    )
    return bool(is_typed)


def _is_decoy(document: Document, phrase: Phrase, assignment: Assignment, meaning: Named) -> bool:
    name, topic, words = meaning.name, phrase.passage.topic, phrase.plain[: assignment.end]
    if is_hypothetical(phrase.plain, assignment.end) or re.search(r"/ ?R[XY]?\b", assignment.formula):
        return True
    if not (assignment.unit or assignment.formula) and (name, assignment.number.replace(",", ".")) in _LEADING_FACTORS:
        return True
    if name == "T" and "CU" in assignment.formula:  # the limit, as often as the period used
        return True
    if name in COEFFICIENTS and name != "R" and re.search("[A-Z]{2}", assignment.formula):
        return True
    if name in ("Aa", "Av") and _heads_a_column(phrase, assignment, name.upper()):
        return True
    if name in ("Aa", "Av", "Fa", "Fv") and topic != "member":
        return (topic == "threshold" and name in ("Fa", "Fv")) or (
            meaning.by_symbol and _is_astray(document, phrase, name)
        )
    if topic in ("foreign", "threshold") or re.search(r"VIENTO|\bNO ESTRUCTURAL|UMBRAL", words):
        return name not in _THE_BUILDINGS_ALONE
    if name in _FOR_STRENGTH and ("DERIVA" in phrase.plain or topic == "drift"):
        return True
    if name == "I" and assignment.label == "I" and _is_a_use_group(document, phrase.line):
        return True
    if topic in ("member", "stair") and (meaning.by_symbol or name in ("height", "W", "scale_factor")):
        return name not in ("qa", "foundation_depth", "Aa", "R0", "Omega0")
    if name == "qa":
        return not meaning.by_symbol or bool(
            re.search("PIL[AO]|CAISSON|PUNTA|NET[AO]", f"{words} {phrase.passage.title}")
        )
    is_unmistakable = name == "height" and re.search(r"\bhn\b", assignment.label) and "PISOS" in phrase.plain
    return meaning.by_symbol and not is_unmistakable and _is_astray(document, phrase, name)


def _heads_a_column(phrase: Phrase, assignment: Assignment, symbol: str) -> bool:
    """`Av ≤ 0.1 Av = 0.2 Av = 0.3` heads a table of site coefficients, and one interpolates between its columns."""
    line = plain(phrase.lines_at(assignment.end - 1, assignment.end)[-1].text)
    column = rf"{symbol} ?[=≤≥<>]=? ?0[.,][1-5]0?\b"
    is_among_others = re.search(rf"{column}[ |]+{column}|ENTRE {column} Y {column}", f"{line} ; {phrase.passage.plain}")
    return bool(is_among_others and re.fullmatch(r"0[.,][1-5]0?", assignment.number))


def _is_a_use_group(document: Document, line: Line) -> bool:
    """`I 1.00` in the regulation's table of groups, next to the row of group II."""
    before, after = document.lines[max(line.index - 4, 0) : line.index][::-1], document.lines[line.index + 1 :][:4]
    rows = (next((one.text for one in side if re.search(r"\d", one.text)), "") for side in (before, after))
    return bool(re.fullmatch(r"I 1(?:[.,]0+)?", line.text)) and any(_ROMAN_ROW.match(row) for row in rows)


def _is_astray(document: Document, phrase: Phrase, name: str) -> bool:
    if name not in _NEIGHBOURS:
        return False
    line = phrase.passage.lines[0]
    around = document.around(line, NEAR + len(phrase.passage.lines))
    if name in ("Vs", "Av", "T", "Tc", "height") and _OF_A_MEMBER.search(document.around(line, 4)):
        return True
    others = re.sub(rf"\b{name}\b", "", around)
    is_at_home = _NEIGHBOURS[name] is _SEISMIC and phrase.passage.topic == "seismic"
    return not is_at_home and not _NEIGHBOURS[name].search(others)


def _figure(document: Document, phrase: Phrase, written: str, unit: Unit | None, name: str) -> Figure | None:
    measure = _MEASURES[name]
    if unit and unit.dimension == "mass":
        unit = Unit("force", unit.factor * GRAVITY / 1000)
    if unit and unit.dimension != measure.dimension:
        return None
    written = written.lstrip("-") if measure.dimension == "force" else written
    habit = document.habit_at(phrase.passage.lines[0])
    for factor in (unit.factor,) if unit else measure.bare:
        if figure := habit.figure(written, measure.least / factor, measure.most / factor):
            return figure.times(factor)
    return None


def _values(candidates: list[Candidate], name: str) -> list[float]:
    return [float(one.value) for one in candidates if one.name == name]


def _gives_base_shear(acceleration: float, weight: float, candidates: list[Candidate]) -> bool:
    return any(math.isclose(acceleration * weight, shear, rel_tol=AGREES) for shear in _values(candidates, "Vs"))


def _confirmed_weights(unsure: list[Candidate], candidates: list[Candidate]) -> list[Candidate]:
    accelerations = _values(candidates, "Sa")
    return [one for one in unsure if any(_gives_base_shear(Sa, float(one.value), candidates) for Sa in accelerations)]


def _design_accelerations(candidates: list[Candidate]) -> list[Candidate]:
    """A memoria often works out every branch of its spectrum, or its plateau, before the Sa that it uses."""
    stated = [one for one in candidates if one.name == "Sa"]
    weights = _values(candidates, "W")
    used = {one.value for one in stated if any(_gives_base_shear(float(one.value), W, candidates) for W in weights)}
    factors = [set(_values(candidates, name)) for name in ("Aa", "Fa", "I")]
    plateau = 2.5 * math.prod(min(one) for one in factors) if all(len(one) == 1 for one in factors) else math.inf
    on_plateau = [one for one in stated if math.isclose(float(one.value), plateau, rel_tol=AGREES)]
    if used:
        aside = [one for one in stated if one.value not in used and (one.formula or one in on_plateau)]
    elif any(float(one.value) < plateau and not one.formula and one not in on_plateau for one in stated):
        aside = [one for one in on_plateau if one.direction is None]
    else:
        aside = []
    return [one for one in candidates if one not in aside]


def _with_final_shears(candidates: list[Candidate]) -> list[Candidate]:
    """A dynamic shear that is printed twice, and larger the second time, was scaled in between."""
    final = set()
    for direction in {one.direction for one in candidates}:
        shears = [one for one in candidates if one.name == "Vt_unscaled" and one.direction == direction]
        values = list(dict.fromkeys(_values(shears, "Vt_unscaled")))
        if len(values) == 2 and values[1] > (1 + AGREES) * values[0] and shears[-1].place - shears[0].place > 1:
            final |= {one for one in shears if one.value == values[1]}
    return [replace(one, name="Vt") if one in final else one for one in candidates]
