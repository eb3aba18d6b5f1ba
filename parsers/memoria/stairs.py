"""The geometry of each stair that a memoria describes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.model.members import Member
from checker.model.submission import Submission
from parsers.drawing.measures import Range, readings, settle
from parsers.memoria.candidates import is_hypothetical
from parsers.memoria.document import Document
from parsers.memoria.numbers import unit_in
from parsers.memoria.phrases import Phrase
from parsers.statements.statement import plain

ONE_LIST = 8  # lines between two figures of one stair
SAME_LENGTH = 5.0  # mm: 0.21 m and 21.43 cm
_AFTER = r"(?:[ ,]+\(?(?:[A-Z]{1,2}|ADOPTADA|ES|SERA)\)?)*$"
_SIZES = {
    "riser": (re.compile(rf"\bCONTRA ?-?HUELLAS?{_AFTER}|^CH$"), Range(100, 300)),
    "tread": (re.compile(rf"(?<!CONTRA )(?<!CONTRA-)\bHUELLAS?{_AFTER}"), Range(180, 450)),
    "b": (
        re.compile(rf"\bANCHO(?: UTIL| LIBRE)?(?: DE LA ESCALERA| DEL TRAMO| DE ESCALERA)?{_AFTER}"),
        Range(600, 5000),
    ),
    "landing": (re.compile(rf"\b(?:LONGITUD|LARGO|PROFUNDIDAD) DEL? DESCANSO{_AFTER}"), Range(500, 5000)),
}
_USES = {
    "public": re.compile(r"ESCALERAS? (?:ES )?(?:PUBLICAS?|DE USO PUBLICO)"),
    "common": re.compile(r"ESCALERAS? (?:ES )?(?:COMUN(?:ES|AL)?|DE USO COMUN|DEL PUNTO FIJO)\b"),
    "private": re.compile(
        r"ESCALERAS? (?:ES )?(?:PRIVADAS?|(?:INTERNA|INTERIOR) DE(?: LA|L) (?:VIVIENDA|APARTAMENTO))"
    ),
}
_NOT_A_SIZE = re.compile(r"#|\bN(?:UMERO|O\.?|°) |CANTIDAD|MINIM|MAXIM|\+|LONGITUD VAC|PESO|CARGA")


class _Size(NamedTuple):
    name: str
    value: float
    phrase: Phrase
    start: int
    end: int


def read(document: Document, found: Submission) -> None:
    stairs: list[dict[str, _Size]] = []
    last = -ONE_LIST - 1
    for size in (size for phrase in document.phrases for size in _sizes(phrase)):
        at = size.phrase.passage.lines[0].index
        known = stairs[-1].get(size.name) if stairs else None
        if at - last > ONE_LIST or (known and abs(known.value - size.value) > SAME_LENGTH):
            stairs.append({})
        stairs[-1].setdefault(size.name, size)
        last = at
    distinct: list[dict[str, _Size]] = []
    for stair in stairs:
        if {"riser", "tread"} & set(stair) and not any(_repeats(stair, other) for other in distinct):
            distinct.append(stair)
    for number, stair in enumerate(distinct, 1):
        sources = {name: document.cite(size.phrase, size.start, size.end) for name, size in stair.items()}
        name = f"Escalera {number} de la memoria" if len(distinct) > 1 else "Escalera de la memoria"
        member = Member(kind="stair", names=[name], sources=tuple(sources.values())[:1])
        for fact, size in stair.items():
            member.facts.add(fact, size.value, sources[fact])
        for use, phrase in _uses(document, stair):
            member.facts.add("stair_use", use, document.cite(phrase))
        found.members.append(member)


def _uses(document: Document, stair: dict[str, _Size]) -> Iterator[tuple[str, Phrase]]:
    """Whom it serves, where its own section says so just above its figures."""
    passage = next(iter(stair.values())).phrase.passage
    for phrase in document.phrases:
        above = passage.lines[0].index - phrase.passage.lines[0].index
        if 0 <= above <= ONE_LIST and phrase.passage.headings == passage.headings:
            for use, pattern in _USES.items():
                if (said := pattern.search(phrase.plain)) and not is_hypothetical(phrase.plain, said.start()):
                    yield use, phrase


def _repeats(stair: dict[str, _Size], other: dict[str, _Size]) -> bool:
    steps = (name for name in ("riser", "tread") if name in stair)
    return all(name in other and abs(other[name].value - stair[name].value) <= SAME_LENGTH for name in steps)


def _sizes(phrase: Phrase) -> Iterator[_Size]:
    in_a_stair = phrase.passage.topic == "stair"
    for assignment in phrase.assignments if in_a_stair or "HUELLA" in phrase.plain else ():
        unit = assignment.unit or unit_in(assignment.label)
        words = re.sub(r" ?[(\[](?:[CM]?M)[)\]]", "", plain(assignment.label)).strip(" •,")
        if _NOT_A_SIZE.search(words[-30:]) or is_hypothetical(phrase.plain, assignment.end):
            continue
        for name, (pattern, plausible) in _SIZES.items():
            options = readings(assignment.number, plausible)
            named = {1.0: "mm", 10.0: "cm", 1000.0: "m"}.get(unit.factor) if unit and unit.dimension == "length" else ""
            value = options.get(named or "") if unit else settle(options)
            # A bare "ancho" of one metre is the strip that is designed.
            if value and pattern.search(words) and (name != "b" or "ESCALERA" in words or "TRAMO" in words):
                yield _Size(name, value, phrase, assignment.start, assignment.end)
