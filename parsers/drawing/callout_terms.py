"""Cuts the text of a callout into terms, and groups the terms by callout. `callouts` gives them their meaning."""

import re
from collections.abc import Callable

from parsers.drawing.measures import NUMBER, UNIT, inch_size, metric_size, numbered_size

Terms = dict[str, str]

_END = r"(?![a-z])\.?"
# In `1@5,8@10` the comma parts two zones; in `c/7,5` it is decimal.
_MEASURE = rf"(?:(?:\d*\.\d+|\d*,\d+(?!\d| ?[@#Ø])|\d+)(?!\d)(?: ?{UNIT})?)"
_HASH = r"(?:Ø ?)?(?:#|n(?:o|ro|um)?\.? ?°\.?|n(?:o|ro|um)\.?|(?<=\d)n(?=\d)|(?<=\d )n(?=\d))"
_INCHES = r"(?:1[ .-]1/[48]|1[ .-]3/8|1/[24]|3/[48]|[57]/8)(?![\d]|[.,]\d)"
_INCH_MARK = r'(?: ?(?:"|pulg\.?|plg\.?))'
_AT = r"(?:@|c ?/|c\.(?= ?\d)|a cada|cada|paso(?: de)? ?=?|sep\.? ?=?|s ?=|a(?= ?[\d.,])|c(?=[\d.]))"
_TIE = rf"(?:estribos?|estr?|flejes?|flj?|aros?|cercos?|zunchos?|espiral|e|f|[□▢☐])(?:{_END}|(?={_HASH}))"
_CROSSTIE = rf"(?:ganchos?|gchos?|grapas?|g)(?:{_END}|(?={_HASH}))"
_BAR = rf"(?:varillas?|barras?|vars?|vs|hierros?|dovelas?|pelos){_END}"
_CONFINED = r"(?:(?:la )?zona (?:de )?)?conf(?:in(?:ad[oa]s?|amiento)?)?"
_SIZE = rf"(?:{_HASH} ?\d|Ø ?\d|{_INCHES}|1\"|{NUMBER} ?mm)"

PLACEHOLDER = re.compile(
    r"(?<![a-z.])(?:xx+ ?[#Ø/]|x ?#|x ramas)|[#Ø/@] ?x+(?![a-z])|##|segun (?:despiece|cuadro)|^e ?#\d o e ?#\d$",
    re.IGNORECASE,
)
_NAMED_ROUND = r"(?:(?<=[a-z])|(?<=[a-z]-))\d+ Ø ?(?:[3-9]\d|\d{3}|0[.,])"  # `C-8 Ø40`
STEEL_SIGN = re.compile(
    rf"(?<![\d.,])(?!{_NAMED_ROUND})"
    rf"\d{{1,3}} ?(?:{_TIE}|{_CROSSTIE})? ?(?:#|Ø|n°|no\.) ?\d|(?<![a-z]){_TIE} ?(?:de )?{_SIZE}"
    rf"|(?:#|Ø) ?\d[\d/\"]* ?(?:mm ?)?(?:{_AT}|l ?=|/ ?[\d.])|\d\"? ?(?:@|c/) ?[.,]?\d",
    re.IGNORECASE,
)
ADDRESS = re.compile(
    r"\b(?:calle|cll?|carrera|cra?|kr|avenida|av|diagonal)\.? ?\d+ ?[a-z]? ?(?:#|n°|no)", re.IGNORECASE
)

_WORDS = {
    ("tie", ""): _TIE,
    ("crosstie", ""): _CROSSTIE,
    ("mesh", ""): rf"(?:doble )?mallas?(?: electro ?soldadas?)?{_END}|m\.e\.|grafil(?:es)?{_END}",
    ("rest", ""): rf"(?:en )?(?:el )?(?:resto|rto|rest|rsto|r){_END}",
    ("each_end", ""): rf"(?:c ?/ ?|(?:en |a |desde )?(?:cada|ambos) )(?:extremos?|extr?|e){_END}",
    ("qualified", ""): rf"(?:adicional(?:es)?|adic|bastones|baston|corrid[oa]s?|continu[oa]s?){_END}",
    ("whole", ""): rf"(?:en )?tod[oa] (?:el|la|su) (?:tramo|luz|longitud|altura|viga|columna){_END}",
    ("per_face", ""): rf"(?:c ?/ ?|(?:en )?(?:cada|ambas) |por |x )(?:caras?|lado){_END}",
    ("direction", "both"): rf"(?:en )?(?:ambos sentidos|(?:ambas|las dos) direcciones|cada (?:sentido|direccion)"
    rf"|a[./] ?[sd]){_END}",
    ("direction", "x"): rf"(?:en|(?:en )?(?:sentido|direccion|dir\.?)) x{_END}",
    ("direction", "y"): rf"(?:en|(?:en )?(?:sentido|direccion|dir\.?)) y{_END}",
    ("direction", "long"): r"(?:en )?(?:sentido|lado) largo",
    ("direction", "short"): r"(?:en )?(?:sentido|lado) corto",
    ("direction", "longitudinal"): rf"(?:longitudinal(?:es)?|long){_END}",
    ("direction", "transverse"): rf"(?:transversal(?:es)?|transv?){_END}",
    ("distribution", ""): r"(?<=\()(?:de )?(?:reparticion|repart\.?|distribucion|temperatura|retraccion)(?=\))",
    ("purpose", ""): r"(?<=\()(?:principal(?:es)?|ppal\.?|(?:en (?:las )?)?esquinas|esq\.?|intermedi[oa]s)(?=\))",
    ("direction", "horizontal"): rf"(?:horizontal(?:es)?|horiz|hor){_END}",
    ("direction", "vertical"): rf"(?:vertical(?:es)?|vert){_END}",
    ("face", "top"): rf"(?:superior(?:es)?|sup|arriba){_END}",
    ("face", "bottom"): rf"(?:inferior(?:es)?|inf|abajo){_END}",
    ("face", "side"): rf"(?:lateral(?:es)?|lat|(?:de )?piel){_END}",
    ("zone", "end"): rf"(?:en )?(?:(?:los )?extremos|{_CONFINED}|z\.? ?c|(?<=\()(?:lo|extremo|ext)(?=\.?\))){_END}",
    ("zone", "middle"): rf"(?:en )?(?:(?:el )?centro|(?:(?:la )?zona )?(?:central|no {_CONFINED})|z\.?n\.?c){_END}",
    ("zone", "splice"): rf"en (?:el |los )?trasla[pe]+os?{_END}",
    ("zone", "joint"): rf"(?:en )?(?:el |los )?n[uo]dos?{_END}",
}
_FILLER = re.compile(
    rf"(?:[ :()\[\]]|\.(?!\d)|{_BAR}|as ?=|(?:de|con|refuerzo|ref|acero|corrugad[oa]s?|cerrados?|tipico|tip){_END})*",
    re.IGNORECASE,
)
_SEPARATOR = re.compile(r"[+;]|,|y(?![a-z])", re.IGNORECASE)
_OR = re.compile(r"[ou](?![a-z])", re.IGNORECASE)

Reader = Callable[[re.Match[str], Terms], Terms | None]


def is_sized(terms: Terms) -> bool:
    return "size" in terms or "diameter" in terms


def _size(size: str | None, **more: str) -> Terms | None:
    return {"size": size, **more} if size else None


def _inches_after_hash(match: re.Match[str], terms: Terms) -> Terms | None:
    """`#3/8` is a #3 at 8 cm, unless something shows that it is a fraction of an inch."""
    after = match.string[match.end() :]
    if match[2] or match[1].startswith("1") or re.match(rf" ?(?:{_AT}|/|l ?= ?(?:[3-9]|1\d)[.,]\d)", after, re.I):
        return _size(inch_size(match[1]))
    return {"size": "#3", "or_size": "#6", "spacing": "4", "slash": ""} if match[1] == "3/4" else None


def _count(match: re.Match[str], terms: Terms) -> Terms | None:
    return {"count": match[1]} if int(match[1]) else None


def _after_size(name: str, **more: str) -> Reader:
    return lambda match, terms: {name: match[1], **more} if is_sized(terms) and name not in terms else None


def _after_slash(match: re.Match[str], terms: Terms) -> Terms | None:
    if "spacing" in terms:
        return {"middle_spacing": match[1]}
    return {"spacing": match[1], "slash": ""} if is_sized(terms) else None


def _second_spacing(match: re.Match[str], terms: Terms) -> Terms | None:
    """`E#3 c/10 c/20` is `E#3 c/10/20`."""
    return {"middle_spacing": match[1]} if {"tie", "spacing"} <= terms.keys() and "zone" not in terms else None


def _term(name: str) -> Reader:
    return lambda match, terms: {name: match[1]}


def _word(name: str, value: str) -> Reader:
    return lambda match, terms: {name: value}


_READERS: list[tuple[str, Reader]] = [
    # Other letters may name a member, as in `C1 8#6`.
    (r"^\(?(m-?\d{1,3}[a-z]?)(?:\)|:| -(?= )|(?= ))", _term("leading_mark")),
    (r"(?<=^\()(\d{1,3})\)(?= ?\d{1,3} ?[#Øn])", _term("leading_mark")),
    (r"(\d{1,3})(?= ?s ?[#Ø])", _count),
    (r"(?<![a-z])s(?= ?[#Ø])", lambda match, _: {"tie": "", "s_shaped": ""}),
    (rf"(?:de )?([1-9]) ?(?:ramas?{_END}|r(?![a-z.])(?! ?{_AT}))", _term("legs")),
    (r"([1-3]) ?(?:a|da|ra|era|°)\.? ?(?:capa|fila)", _term("layer")),
    (rf"({_INCHES}){_INCH_MARK}?|(1){_INCH_MARK}", lambda match, _: _size(inch_size(match[1] or match[2]))),
    # Upper case would take the grid crossing `3A4` for ties.
    (r"(\d{1,3})(?= ?(?:(?-i:a) ?[\d.,]|A ?\d?[.,]\d|@|c ?/|c[\d.]|cada))", _count),
    (rf"(\d{{1,4}})(?: ?-)?(?= ?(?:{_TIE}|{_CROSSTIE}|{_BAR}|{_HASH}|Ø|baston|de {_SIZE}|p\d+ ?Ø))", _count),
    (rf"(\d{{1,4}})[ -](?={_INCHES}{_INCH_MARK} ?(?:l ?=|{_AT}))", _count),  # alone, `2 1/2"` may be a pipe
    (r"(\d{1,3}) ?x ?1(?= ?e ?Ø)", _count),
    (r"(p\d+)(?= ?Ø)", _term("mark")),
    (rf"{_HASH} ?({_INCHES})({_INCH_MARK})?", _inches_after_hash),
    (rf"Ø ?(?:({_INCHES}){_INCH_MARK}?|(1){_INCH_MARK})", lambda match, _: _size(inch_size(match[1] or match[2]))),
    (rf"(?:Ø ?|{_HASH} ?)?({NUMBER}) ?mm(?:{_END}|(?=l ?=|c/|mc))", lambda match, _: _size(metric_size(match[1]))),
    # Some programs print the length hard against the size: `42#31.48`, `62#3.54`.
    (
        r"#(1[01]|[2-9])(\d{0,2}\.\d\d)(?!\d)",
        lambda match, terms: _size(f"#{match[1]}", length=match[2] + "m", run_on="") if "count" in terms else None,
    ),
    (rf"{_HASH} ?(\d{{1,2}})(?!\d|\.\d)", lambda match, _: _size(numbered_size(match[1]))),
    (r"Ø ?(\d{1,2}(?:\.\d|,5)?)(?!\d|\.\d)", _term("diameter")),
    (rf"l[o0] ?= ?({_MEASURE})", _term("zone_length")),
    (rf"(?:longitud|long\.?|lt|l) ?[=:.]? ?(?<![a-z]\.)({_MEASURE})", _term("length")),
    (rf"(?:[-/] ?)?(?:@|c ?/) ?({_MEASURE})$", _second_spacing),
    (rf"{_AT} ?({_MEASURE})", _term("spacing")),
    (rf"/ ?({_MEASURE})", _after_slash),
    (r"(?:mca?|marca|pos)\.? ?[:=-]? ?([a-z]?\d+[a-z]?)(?![a-z\d])", _term("mark")),
    (rf"b ?= ?({NUMBER}) ?h ?= ?({NUMBER})", lambda match, _: {"sides": f"{match[1]}x{match[2]}"}),
    (rf"[bh] ?= ?({NUMBER})", _after_size("sides")),
    (r"l ?= ?x+(?:[.,]x+)?", lambda match, _: {"blank_length": ""}),
    (rf"({NUMBER} ?x ?{NUMBER})(?=\))|(?<=\()(\d+)(?=\) ?-)", lambda match, _: {"sides": match[1] or match[2]}),
    (r"- ?(\d+ ?cm)", _after_size("length", run_on="")),
    (r"(?<=\))- ?(\d+)(?![\d.,])", lambda match, terms: {"length": match[1] + "cm"} if "sides" in terms else None),
    (rf"(?:[-x] ?|(?<=[ (]))(\d{{1,2}}[.,]\d\d?(?!\d)(?: ?{UNIT})?|\d+ ?{UNIT})", _after_size("length")),
    (r"- ?(\d{3,4})$", _after_size("length")),
    (r"(?<=\()(\d{3,4})(?=\))", _after_size("length")),
    (rf"en (?:los primeros )?({_MEASURE})", _term("zone_length")),
    (r"([a-z]{1,2}-? ?\d{2,3})(?!\d)", lambda match, terms: {"mesh_name": match[1]} if "mesh" in terms else None),
    *((pattern, _word(name, value)) for (name, value), pattern in _WORDS.items()),
]
_COMPILED = [(re.compile(pattern, re.IGNORECASE), reader) for pattern, reader in _READERS]


def scan(text: str) -> list[Terms]:
    """The terms of each callout in a plain text; nothing if any part of it is no term."""
    groups: list[Terms] = [{}]
    position = 0
    while True:
        filler = _FILLER.match(text, position)
        position = filler.end() if filler else position
        if position == len(text):
            return _fold_alternatives(groups) if groups[-1] else []
        if step := _next_term(text, position, groups[-1]):
            position, terms = step
            if _starts_another(terms, groups[-1]):
                if not terms.keys() & {"count", "rest"}:
                    return []
                groups.append({})
            groups[-1].update(terms)
        elif groups[-1] and (match := _SEPARATOR.match(text, position) or _OR.match(text, position)):
            position = match.end()
            if match[0] != "," or _opens_callout(text, position, groups[-1]):
                groups.append({"plus": ""} if match[0] == "+" else {"or": ""} if _OR.match(match[0]) else {})
        elif text[position] == "/" and {"zone", "spacing"} <= groups[-1].keys():  # `@10 (conf.) / @20 (centro)`
            position += 1
            groups.append({})
        else:
            return []


def _next_term(text: str, position: int, terms: Terms) -> tuple[int, Terms] | None:
    for pattern, reader in _COMPILED:
        if (match := pattern.match(text, position)) and (found := reader(match, terms)):
            return match.end(), found
    return None


def _opens_callout(text: str, position: int, group: Terms) -> bool:
    """After a comma comes another callout, or more about the same one: `4#5, L=6.00`."""
    step = _next_term(text, position + text.startswith(" ", position), {})
    return bool(step and step[1].keys() & {"count", "rest", "size", "diameter", "tie", "crosstie", *group})


def _starts_another(terms: Terms, group: Terms) -> bool:
    if terms.keys() & {"count", "rest"} and "spacing" in group:
        return "count" in terms or "count" in group
    return bool(terms.keys() & group.keys()) or (is_sized(terms) and is_sized(group))


def _fold_alternatives(groups: list[Terms]) -> list[Terms]:
    """`4Ø10 ó 4Ø12` is one callout of doubtful size."""
    if not any("or" in terms for terms in groups):
        return groups
    if len(groups) != 2 or not all("count" in terms and is_sized(terms) for terms in groups):
        return []
    sizes = [terms.get("size") or f"Ø{terms['diameter']}" for terms in groups]
    shared = dict(groups[0].items() & groups[1].items()) | {"count": groups[0]["count"]}
    if sizes[0] != sizes[1]:
        shared |= {"size": sizes[0], "or_size": sizes[1]}
    if groups[0]["count"] != groups[1]["count"]:
        shared["or_count"] = groups[1]["count"]
    return [shared]
