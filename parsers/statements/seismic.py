"""The seismic parameters and the classes that go with them."""

import re
from collections.abc import Iterator

from parsers.drawing.measures import NUMBER, to_number
from parsers.statements.statement import LINK, Note, Statement

_PHI = r"(?:Φ|PHI|FI)[ _]?"
_SYMBOLS = {
    "Aa": "AA",
    "Av": "AV",
    "Fa": "FA",
    "Fv": "FV",
    "phi_a": f"{_PHI}A",
    "phi_p": f"{_PHI}P",
    "phi_r": f"{_PHI}R",
    "R0": "R_?[O0°][XY]?",
    "R": "R[XY']?",
    "I": "I",
}
_IN_WORDS = {
    "Aa": r"ACELERACION(?: HORIZONTAL)? PICO(?: EFECTIVA)?",
    "Av": r"VELOCIDAD(?: HORIZONTAL)? PICO(?: EFECTIVA)?",
    "phi_a": r"IRREGULARIDAD(?:ES)? EN ALTURA",
    "phi_p": r"IRREGULARIDAD(?:ES)? EN PLANTA",
    "phi_r": r"(?:AUSENCIA DE )?REDUNDANCIA",
    "R0": r"COEF\S* (?:BASICO DE [A-Z ]*DISIPACION(?: DE ENERGIA)?|DE [A-Z ]*DISIPACION(?: DE ENERGIA)? BASICO)",
    "R": r"COEF\S* DE (?:CAPACIDAD DE )?DISIPACION(?: DE ENERGIA)?(?: DE DISENO)?",
    "I": r"(?:COEF\S*|FACTOR) (?:DE )?IMPORTANCIA",
    "storeys": r"(?:NUMERO|N[O°]\.?|CANTIDAD|#) (?:DE )?(?:PISOS|NIVELES)",
}
_ANY_SYMBOL = "|".join(_SYMBOLS.values())
_SYMBOL = re.compile(
    r"(?<![\w'/#])(?:" + "|".join(f"(?P<{name}>{symbol})" for name, symbol in _SYMBOLS.items()) + r")(?![\w'])"
)
_OPERAND = rf"(?:{_ANY_SYMBOL}|{NUMBER})"
_TIMES = r"[X*×·]"
# `= 3.75`, or `= φa·φp·φr·R0 = 0.75 x 5 = 3.75`, whose value is the last term.
_PRODUCT = rf"{_OPERAND}(?:(?: ?{_TIMES} ?|(?<!\d)[. ]){_OPERAND})*"
_CHAIN = re.compile(
    rf"\)?(?P<link>(?:[\s:=,]|\.(?!\d))+)(?:(?:(?<==)|(?<== ))(?:{_PRODUCT} ?= ?)+)?(?P<value>{NUMBER})"
)
_NOT_FINAL = re.compile(
    rf"\d|[.,]\d| ?(?:{_TIMES}|[/OA-]) ?[\d.Φ]| ?{_TIMES}? ?R[O0]\b(?! ?[=:])| ?[CM]?M\b| +{NUMBER}(?: |$)| ?[%°]"
)
_AFTER_OPERATOR = re.compile(rf"(?:[*×·/<>≤≥]|\b(?:X|SI|CUANDO)) ?$|{_PHI}[APR][ .]$")
_BARE_SYMBOLS = ("R", "I")  # also a radius, a cover, a moment of inertia
_STREET = re.compile(r"AV\.? ?\d+(?![.,]\d)")

_GRADES = {"DMI": "MINIMA", "DMO": "MODERADA", "DES": "ESPECIAL"}
_DUCTILITY = r"DISIPACION(?: DE)?(?: ENERGIA)?|DUCTILIDAD"
_SYSTEM = r"SISTEMA (?:ESTRUCTURAL|DE RESISTENCIA|SISMO ?-?RESISTENTE)|TIPO DE ESTRUCTURA"
_FILLER = r"(?:[\s:=\-\"(.]|\b(?:DE|DEL|LA|EL|ES|TIPO|ESTRUCTURA|EDIFICACION|PROYECTO|SITIO|ZONA|SISMIC[AO]|GRUPO)\b)*"
# For each class: its caption, and how each value is written.
_CLASSES = {
    "hazard_zone": (
        r"AMENAZA|ZONA SISMICA|RIESGO SISMICO|SISMICIDAD",
        {"low": "BAJ[AO]", "intermediate": "INTERMEDI[AO]", "high": "ALT[AO]"},
    ),
    "soil_profile": (
        r"PERFIL(?: DEL?)? (?:SUB)?SUELO|(?:TIPO|CLASE) DE (?:SUELO|PERFIL)|(?:SUELO|PERFIL) TIPO"
        r"|CLASIFICACION DEL SUELO",
        {letter: letter for letter in "ABCDEF"},
    ),
    "use_group": (r"GRUPO(?: DE)? USO|USO:? GRUPO", {"IV": "IV|4", "III": "III|3|LLL", "II": "II|2|LL", "I": "I|1"}),
    "ductility": (_DUCTILITY, _GRADES),
}
_SYSTEMS = {
    "moment_frame": r"PORTICOS?|APORTICAD[AO]",
    "bearing_wall": r"MUROS? (?:DE CARGA|PORTANTES?)|MAMPOSTERIA (?:ESTRUCTURAL|CONFINADA|REFORZADA)",
    "combined": r"COMBINADO",
    "dual": r"DUAL",
}
_MATERIALS = {
    "concrete": r"CONCRETO|HORMIGON",
    "masonry": r"MAMPOSTERIA",
    "steel": r"ACERO|METALIC[AO]S?",
    "timber": r"MADERA|GUADUA",
}
# With no caption, frames are the system when their grade goes with them.
_GRADED_FRAMES = re.compile(
    r"(?:^[\W\d]*|[.;:] |\b(?:DAN|PROPORCIONAN|APORTAN|SON) )"
    r"(?=[^.;]*\b(?:D\.?(?:M\.?[IO]|E\.?S)|(?:CAPACIDAD|DISIPACION) (?:MINIMA|MODERADA|ESPECIAL))\b)"
    r"(PORTICOS (?:DE|EN|CON|RESISTENTES|DM[IO]|DES)\b[^.;]*)"
)
KEY = "|".join(
    (
        rf"(?<![\w'])(?:{_ANY_SYMBOL})\)?\s*[=:]|(?:^|\()\s*(?:{_ANY_SYMBOL})\)?\s*$",
        *_IN_WORDS.values(),
        *(caption for caption, _ in _CLASSES.values()),
        _SYSTEM,
    )
)


def read(note: Note) -> Iterator[Statement]:
    # Non-structural elements have coefficients and grades of their own.
    is_secondary = re.search(r"\bNO ESTRUCTURAL", f"{note.heading} {note.plain}")
    return (one for one in _read(note) if not is_secondary or one.name in ("Aa", "Av", "Fa", "Fv", "hazard_zone"))


def _read(note: Note) -> Iterator[Statement]:
    by_symbol = list(_by_symbol(note))
    yield from by_symbol
    taken = {statement.at for statement in by_symbol if not statement.terse}
    yield from (statement for statement in _by_name(note.plain) if statement.at not in taken)
    yield from _classes(note.plain)
    for offset, sentence in note.sentences():
        yield from _ductility(sentence, offset)
    yield from _system(note.plain)


def _by_symbol(note: Note) -> Iterator[Statement]:
    text = note.plain
    for symbol in _SYMBOL.finditer(text):
        name, chain = str(symbol.lastgroup), _CHAIN.match(text, symbol.end())
        if not chain or _NOT_FINAL.match(text, chain.end()) or _AFTER_OPERATOR.search(text[: symbol.start()]):
            continue
        written = note.written[symbol.start() : symbol.end()]
        linked = bool(set(chain["link"]) & set("=:"))
        if not linked and (name in _BARE_SYMBOLS or _STREET.match(text, symbol.start())):
            continue
        # A small r is a radius or a cover, and a small fa is φa in a lost Symbol font unless fv goes with it.
        if written in ("r", "i") or (written == "fa" and "fv" not in note.written):
            continue
        yield Statement(name, to_number(chain["value"]), chain.start("value"), terse=name in _BARE_SYMBOLS)


def _by_name(text: str) -> Iterator[Statement]:
    for name, caption in _IN_WORDS.items():
        symbol = rf"(?:[ ,:(]*(?:{_SYMBOLS.get(name, 'N')})\b\)?)?"
        for match in re.finditer(rf"(?:{caption}){symbol}(?: ES| DE)*{LINK}({NUMBER})", text):
            if not _NOT_FINAL.match(text, match.end()):
                value = to_number(match[1])
                yield Statement(name, int(value) if name == "storeys" else value, match.start(1))
    if worded := re.search(r"\b(?:EDIFICIO|EDIFICACION|ESTRUCTURA|VIVIENDA|CASA) DE (\d{1,2}) PISOS\b", text):
        yield Statement("storeys", int(worded[1]), worded.start(1), terse=True)


def _classes(text: str) -> Iterator[Statement]:
    for name, (caption, values) in _CLASSES.items():
        options = "|".join(values.values())
        for match in re.finditer(rf"(?:{caption}){_FILLER}\b({options})\b(?![.,]\d)", text):
            alternative = re.match(
                rf"(?:[\s,/()X_-]|\b[OYU]\b)+(?:{options})\b(?! ?=| [A-Z]{{2}})", text[match.end() :]
            )
            conditional = re.search(r"\b(?:SI|CUANDO|PARA|EN ZONAS)\b[A-Z ]{0,20}$", text[: match.start()])
            preposition = match[1] in ("A", "E") and re.match(r" [A-Z]{2}", text[match.end() :])
            if not (alternative or preposition or (conditional and "DISEN" not in text[: match.start()])):
                value = next(value for value, written in values.items() if re.fullmatch(written, match[1]))
                yield Statement(name, value, match.start(1))


def _ductility(sentence: str, offset: int) -> Iterator[Statement]:
    grades = {
        match[0].replace(".", ""): match.start() for match in re.finditer(r"\bD\.?(?:M\.?[IO]|E\.?S)\b", sentence)
    }
    for grade, word in _GRADES.items():
        if match := re.search(rf"(?:CAPACIDAD|GRADO) ({word})(?: DE DISIPACION|\W*$)", sentence):
            grades.setdefault(grade, match.start(1))
    about_the_structure = re.search(
        rf"{_DUCTILITY}|SISTEMA|PORTICO|ESTRUCTURA|CAPACIDAD|DISEN|\bNSR|\bNORMA\b", sentence
    )
    if len(grades) == 1 and about_the_structure and not re.search(r"\b(?:SI|CUANDO)\b|^\W*(?:PARA|EN) ", sentence):
        ((grade, at),) = grades.items()
        yield Statement("ductility", grade, offset + at)


def _system(text: str) -> Iterator[Statement]:
    caption = re.search(rf"(?:{_SYSTEM}|SISTEMA(?= ?[:=]| DE PORTICO| DE MURO| DUAL| COMBINADO| APORT))([^.;]*)", text)
    if not caption and not re.search(r"MURO|PANTALLA|CUBIERTA|DUAL|COMBINAD|\b(?:SI|CUANDO)\b", text):
        caption = _GRADED_FRAMES.search(text)
    if not caption:
        return
    systems, materials = (
        {
            value: caption.start(1) + match.start()
            for value, written in table.items()
            if (match := re.search(rf"\b(?:{written})\b", caption[1]))
        }
        for table in (_SYSTEMS, _MATERIALS)
    )
    mixed = {name: at for name, at in systems.items() if name in ("combined", "dual")}
    if not mixed and "moment_frame" in systems and re.search("MURO|PANTALLA|DIAGONAL|ARRIOSTR", caption[1]):
        return
    for name, found in (("system", mixed or systems), ("material", materials)):
        if len(found) == 1:
            yield from (Statement(name, value, at) for value, at in found.items())
