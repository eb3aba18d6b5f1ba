"""How a design sheet names its member, a section of it, its bars and its quantities."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from checker.model.members import Face
from checker.model.rebar import NUMBERED
from parsers.drawing.labels import named_kind, parse_names
from parsers.statements.statement import plain

NUMERALS = {"UN": 1, "UNA": 1} | {
    word: at for at, word in enumerate(("DOS", "TRES", "CUATRO", "CINCO", "SEIS", "SIETE", "OCHO", "NUEVE", "DIEZ"), 2)
}
COUNT = rf"(?<![\w.,/+-])(\d{{1,2}}|{'|'.join(NUMERALS)})"
_INCHES = {"1/4": 2, "3/8": 3, "1/2": 4, "5/8": 5, "3/4": 6, "7/8": 7, "1": 8}
SIZE = (
    r"(?:(?:#|N[O°]?\.?|NUM(?:ERO|\.)?) ?(?P<number>\d{1,2})(?![\d/]|[.,]\d)"
    r"|(?:[ØΦ∅]|DE) ?(?P<inches>[1357]/[248]|1(?= ?[\"”]))(?!\d) ?[\"”]?)"
)
_SIZE = re.compile(rf"(?<![A-DF-Z]){SIZE}")
_BARS = re.compile(rf"(?:{COUNT}|(?<=\+)(\d{{1,2}})) ?(?:(?:BARRAS?|VARILLAS?) |[ØΦ] ?(?=[#N]))?{SIZE}")
_AND = re.compile(r" ?(?:\+|Y|MAS) ?")
_DESIGN_OF = (
    r"(?:(?:DISENO|REVISION|CHEQUEO|VERIFICACION|CALCULO|REFUERZO|DATOS|MEMORIA|ELEMENTO:?)"
    r"(?: (?:ESTRUCTURAL|DEL?|LAS?|A|POR|Y|PARA|FLEXION|CORTANTE|FLEXO\w+|REFUERZO|LONGITUDINAL|-))*:? )?"
)
_MEMBER_TITLE = re.compile(
    rf"(?:\d[\d.]*\.? ?)?{_DESIGN_OF}(?=(?:VIGA|VIGUETA|NERVIO|COLUMNA|ZAPATA|LOSA|PLACA|MURO|ESCALERA|PIL[AO]\w*)S?\b)"
)
_NAME = re.compile(r"(?<![\w.])(?:[A-Z]{1,4}[-.]?\d{1,4}[A-Z]?|(?<=[AO] )\d{1,4}[A-Z]?)(?![\w.,]*\d| ?[X=#])")
_AFTER_THE_NAME = re.compile(r"\b(?:EJES?|PISO|NIVEL|ENTRE|TRAMO|LUZ|APOYO|SEGUN|NSR|ACI|DE \d|N ?[+-] ?\d+[.,])|[(=]")
_SUPPORT = re.compile(r"\bAPOYO|\bEXTREMO|(?<![A-Z])(?:IZQ|DER\b|DERECH)")
_SPAN = re.compile(r"\bCENTRO (?:DEL? )?(?:LA )?(?:LUZ|TRAMO|VANO)|\bCENTRO\b(?! DE)|\bEN LA LUZ\b|^LUZ$")
_TOP = re.compile(r"NEGATIV|SUPERIOR|\bSUP\b|\b(?:MU?|AS) ?\(?-(?! ?\d)")
_BOTTOM = re.compile(r"POSITIV|INFERIOR|\bINF\b|\b(?:MU?|AS) ?\(?\+")

TRIAL = re.compile(r"SUP(?:UEST|ON)|ASUM|TENTAT|PRUEBA|INICIAL|ESTIMAD|APROX|PRELIM|TANTEO|PREDIM")
# Symbols are in their own case; what follows one may be in any.
_SYMBOLS = {
    "b": r"[bB]|[bB]_?[wv]",
    "h": r"[hH]|h_?v?_?tot(?:al)?",
    "l": r"L",
    "d": r"d(?:_?(?:real|ef\w*|def|final))?_?v?\d?",
    "clear_span": r"[Ll]_?n",
    "fc": r"[fF] ?['´’`]? ?_?c['´’]?",
    "fy": r"[fF]_?y",
    "Mu": r"M_?[uU](?:_?(?:\d|m[aá]x|pos|neg|izq|der|centro))?[+-]?|M_?(?:izq|der|centro|pos|neg)",
    "Vu": r"V_?[uU](?:_?(?:\d|m[aá]x))?",
    "Pu": r"P_?[uU](?:_?(?:\d|m[aá]x))?",
    "chosen": r"A_?[sS]t?[ _,.]*(?i:real|sum|col|prov|prop|adop|disp|usad)\w*\.?",
    "required": r"A_?[sS]t?[ _,.]*(?i:req|calc|nec|dis)\w*\.?[+-]?",
    "area": r"A_?[sS]t?_?\d?[+-]?",
    "straight": r"[lLℓ]_?d",
    "hook": r"[lLℓ]_?dh",
    "clear_spacing": r"[sS][ _]?(?i:lib)\w*",
    "s": r"[sS]",
    "db": r"d_?b",
}
_SYMBOL = re.compile(rf"(?:^|(?<=[\s:,;(]))(?:{'|'.join(f'(?P<{name}>{one})' for name, one in _SYMBOLS.items())})$")
_WORDS = {
    "b": r"(?:BASE|ANCHO)(?: DE (?:LA )?(?:VIGA|SECCION|COLUMNA))?",
    "h": r"(?:ALTURA|PERALTE)(?: TOTAL)?(?: DE (?:LA )?(?:VIGA|SECCION))",
    "d": r"(?:ALTURA|PERALTE) (?:EFECTIV[AO]|UTIL)",
    "Mu": r"MU|MOMENTO (?:ULTIMO|MAYORADO|DE DISENO)",
    "required": r"(?:AREA DE )?(?:ACERO|REFUERZO|AREA) (?:REQUERID|NECESARI|CALCULAD)[OA]",
    "chosen": r"(?:AREA DE )?(?:ACERO|REFUERZO|AREA) (?:SUMINISTRAD|COLOCAD|PROVIST)[OA]",
    "clear_spacing": r"(?:SEPARACION|DISTANCIA|ESPACIAMIENTO) LIBRE(?: ENTRE BARRAS)?",
}
_WORDED = re.compile("|".join(f"(?P<{name}>{one})" for name, one in _WORDS.items()))
_BRACKETS = re.compile(r"(?: ?[(\[][^()\[\]]*[)\]])+$")
_NOT_THE_DESIGNS = re.compile(r"\bMIN|MINIM|DISPONIBLE|RESISTENTE|NOMINAL|COMPRESION|\bALA\b|LOSETA|[Φ*·×/] ?\w+$")


class Place(NamedTuple):
    face: Face | None
    at: Literal["support", "span"] | None


class Group(NamedTuple):
    number: int
    size: str


def member_in(title: str) -> tuple[str, list[str]] | None:
    """The kind and the names in a title such as `3.1 Diseño a flexión de la viga V-101`."""
    words = plain(title)
    opening = _MEMBER_TITLE.match(words)
    kind = named_kind(words[opening.end() :]) if opening else None
    if not opening or not kind:
        return None
    named = _AFTER_THE_NAME.split(words[opening.end() :])[0]
    return kind, [name for one in _NAME.findall(named) for name in parse_names(one) or [one]]


def place_in(words: str) -> Place | None:
    top, bottom, support, span = (bool(one.search(words)) for one in (_TOP, _BOTTOM, _SUPPORT, _SPAN))
    if not (top or bottom or support or span):
        return None
    return Place(
        None if top == bottom else "top" if top else "bottom",
        None if support == span else "support" if support else "span",
    )


def size_of(match: re.Match[str]) -> str | None:
    size = f"#{match['number'] or _INCHES.get(match['inches'])}"
    return size if size in NUMBERED else None


def sizes_in(words: str) -> set[str]:
    return {size for match in _SIZE.finditer(words) if (size := size_of(match))}


def bars_in(words: str) -> list[Group]:
    """The one list of bars in plain words: `2#4 + 2#5`, `1 BARRA NUMERO 2 Y DOS NUMERO 3`. Alternatives give none."""
    groups, end = [], None
    for match in _BARS.finditer(words):
        size, count = size_of(match), match[1] or match[2]
        if not size or (end is not None and not _AND.fullmatch(words, end, match.start())):
            return []
        groups.append(Group(NUMERALS.get(count) or int(count), size))
        end = match.end()
    is_spaced = end is not None and re.match(r" ?(?:@|C/|CADA|A \d)", words[end:])
    return [] if is_spaced or re.search(r"POR (?:CARA|CAPA|FILA|LADO)|CADA (?:CARA|CAPA|FILA|LADO)", words) else groups


@lru_cache(maxsize=4096)
def quantity_of(label: str) -> str | None:
    """What the left of an equals sign, or a heading, stands for. A trial value stands for nothing."""
    label = label.strip(" :=•")
    bare = _BRACKETS.sub("", label)
    if TRIAL.search(plain(label)) or _NOT_THE_DESIGNS.search(plain(bare)):
        return None
    in_brackets = re.findall(r"\(([^()]*)\)", label) if re.match(r"[^\W\d]{4}", bare) else []
    match = _SYMBOL.search(bare) or _WORDED.fullmatch(plain(bare))
    match = match or next(filter(None, map(_SYMBOL.fullmatch, in_brackets)), None)
    return match.lastgroup if match else None
