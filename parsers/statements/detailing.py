"""What notes say of covers and ties."""

import re
from collections.abc import Iterator

from parsers.drawing.measures import NUMBER, to_number
from parsers.statements.families import PARTIAL, kinds_in, qualifiers
from parsers.statements.statement import Note, Statement

COVER = r"\bRECUBRIMIENTOS?\b|\bREC(?:UB\w*)?\b"
FIRST_TIE = r"\b(?:PRIMER|1 ?(?:ER|°))\.? (?:ESTRIBO|FLEJE)"
KEY = COVER

_LENGTH = re.compile(
    rf"(?<![\w#.,/°-])(?<!NO\. )(?<!NO )(?<!N° )(?<!# )(?P<number>{NUMBER})"
    r"(?: ?(?P<unit>MM|CMS?|MTS?|M|MILIMETROS|CENTIMETROS|METROS)\b"
    r"|(?! ?[\w/\"°%)]|[.,]\d|\. ?[A-Z-])|(?= (?:EN|PARA|Y|DE)\b))"
)
_DOT_LEADER = re.compile(r"\.{2,}|_{2,}|-{2,}")
USUAL_COVER = (15.0, 125.0)
USUAL_FIRST_TIE = (20.0, 150.0)
USUAL_HOOK = (30.0, 250.0)
AGAINST_SOIL_COVER = 70.0  # a cover this thick is a foundation's, whatever the note leaves unsaid

_SOIL = r"CONTRA (?:EL |LA )?(?:SUELO|TERRENO|TIERRA)|CONTACTO (?:\w+ )?CON (?:EL |LA )?(?:SUELO|TERRENO|TIERRA)"
_WEATHER = r"INTEMPERIE|EXPUEST\w+|EXTERIOR\w*|AGUA|MARINO|FUEGO"
_SHELTERED = re.compile(
    r"\b(?:NO|SIN) (?:EXPUEST|EN CONTACTO|CONTACTO)[^:|]*?(?:INTEMPERIE|SUELO|TERRENO)(?: NI [^:|,]*)?"
)
_NOT_CLEAR_COVER = re.compile(
    r"\bAL (?:EJE|CENTRO\w*|REFUERZO (?:PRINCIPAL|LONGITUDINAL))|TOLERANCIA|±|PINTURA|MORTERO|PANETE|GALVANIZ|MALLA"
    r"|(?:#|\bN[O°]\.?) ?\d|TRASLAP|SEPARACI|ESPESOR|GANCHO|CASCAR"
)
_SUBJECT = re.compile(rf"{_SOIL}|{_WEATHER}|RESTO|DEMAS|LATERAL|INFERIOR|SUPERIOR")
# What a first tie is measured from: `de la cara de la columna` names the support, not the member that has the tie.
_MEASURED_FROM = re.compile(
    r"\b(?:DEL?|DESDE|A PARTIR DEL?) (?:(?:LAS?|EL|LOS|CADA) )?"
    r"(?:(?:CARA|BORDE|PARAMENTO|FILO)S?(?: \w+)? DEL? (?:(?:LAS?|LOS|CADA) )?)?"
    r"(?:(?P<support>APOYO|SOPORTE|(?:ELEMENTO|MIEMBRO) DE APOYO|COLUMNA|MURO)|VIGA|LOSA|PLACA|ZAPATA)S?\b"
)


def read(note: Note) -> Iterator[Statement]:
    for offset, sentence in note.sentences():
        sentence = _DOT_LEADER.sub(lambda dots: " " * len(dots[0]), sentence)
        if re.search(COVER, sentence) or re.search(COVER, note.heading):
            for clause in re.finditer(r"[^;]+", sentence):
                yield from _covers(clause[0], offset + clause.start(), note.heading)
        yield from _first_tie(sentence, offset, note.heading)
        yield from _tie_hooks(sentence, offset, note.heading)


def millimetres(number: str, unit: str | None, usual: tuple[float, float]) -> float | None:
    """A length within its usual range. With no unit, the only one of m, cm and mm that puts it there."""
    factors = (1, 10, 1000) if not unit else (1,) if unit[:2] in ("MM", "MI") else (10,) if unit[0] == "C" else (1000,)
    readings = [round(to_number(number) * factor, 1) for factor in factors]
    plausible = [reading for reading in readings if usual[0] <= reading <= usual[1]]
    return plausible[0] if len(plausible) == 1 else None


def _covers(clause: str, offset: int, heading: str) -> Iterator[Statement]:
    lengths = [
        (match, value)
        for match in _LENGTH.finditer(clause)
        if (value := millimetres(match["number"], match["unit"], USUAL_COVER))
        and clause[: match.start()].strip(" -•")  # not the number of the note
        and not re.search(r"\d ?[OAX/-] ?$", clause[: match.start()])  # nor the end of a range
    ]
    phrases = qualifiers(clause, [match.span() for match, _ in lengths], _SUBJECT) if lengths else None
    for (match, value), words in zip(lengths, phrases or (), strict=False):
        words = _SHELTERED.sub("", words)
        kinds, soil = kinds_in(words), re.search(_SOIL, words)
        named_here = re.search(COVER, clause)
        if kinds is None and soil and not re.search(_WEATHER.replace(r"EXPUEST\w+|", ""), words):
            kinds = ("footing", "pile", "pile_cap")
        elif re.search(_WEATHER, words) or (soil and not re.search("CIM|FUND|ZAPATA|PIL|AMARRE|DADO", words)):
            continue
        elif kinds is None and named_here:
            kinds = kinds_in(heading)
        if kinds == () or _NOT_CLEAR_COVER.search(words):
            continue
        if kinds or (named_here and value < AGAINST_SOIL_COVER):
            partial = bool(PARTIAL.search(words))
            yield Statement("cover", value, offset + match.start(), kinds or (), partial, terse=not kinds)


def _first_tie(sentence: str, offset: int, heading: str) -> Iterator[Statement]:
    first = re.search(FIRST_TIE, sentence)
    length = first and _LENGTH.search(sentence, first.end())
    if not length or not (value := millimetres(length["number"], length["unit"], USUAL_FIRST_TIE)):
        return
    origin = _MEASURED_FROM.search(sentence, length.end())
    named = kinds_in(sentence.replace(origin[0], "|") if origin else sentence)
    kinds = named or kinds_in(heading) or ()
    if origin and origin["support"] and not named:  # only what spans has supports
        kinds = tuple(kind for kind in kinds or ("beam",) if "column" not in kind)
    if kinds or not origin:
        yield Statement("first_tie", value, offset + length.start(), kinds)


def _tie_hooks(sentence: str, offset: int, heading: str) -> Iterator[Statement]:
    kinds = kinds_in(sentence) or kinds_in(heading) or ()
    if not re.search(r"ESTRIBO|FLEJE|GANCHOS? SISMICO", f"{heading} {sentence}") or "GANCHO" not in sentence:
        return
    angles = list(re.finditer(r"\b(90|135|180) ?(?:°|GRADOS)", sentence))
    # Under a heading on ties, a hook of 90° may be a main bar's; under one on hooks, each is one of several.
    implied = len(angles) == 1 and angles[0][1] == "135" and "GANCHO" not in heading
    is_a_ties = len(angles) == 1 and (implied or re.search("ESTRIBO|FLEJE|SISMICO", sentence))
    if is_a_ties and not re.search("SUPLEMENTARI|GRAPA|LONGITUDINAL|PRINCIPAL", sentence):
        yield Statement("tie_hook_angle", int(angles[0][1]), offset + angles[0].start(), kinds)
        extension = re.search(r"(?:EXTENSION|LONGITUD|PATA)(?: RECTA| MINIMA| LIBRE)?(?: DE|:| ?=)? ?", sentence)
        length = extension and _LENGTH.match(sentence, extension.end())
        # "6 db, y no menos de 75 mm" gives no single length.
        if length and "DB" not in sentence and (value := millimetres(length["number"], length["unit"], USUAL_HOOK)):
            yield Statement("tie_hook", value, offset + length.start(), kinds)
