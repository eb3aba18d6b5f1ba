"""What labels say: member names, kinds, sections, levels, quantities, scales and the text of dimensions."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from checker.model.members import fold
from parsers.drawing.callouts import parse_callouts
from parsers.drawing.measures import NUMBER, UNIT, Range, plain, readings, settle, to_number, unit_named

SECTION_SIDE = Range(80, 4000)
DIMENSION = Range(10, 100_000)
USUAL_DIMENSION = Range(150, 14_000)  # the longest of a member's chain: a span, a storey, a side

# The first that matches wins, so the more particular come first.
_KIND_WORDS = {
    "confining_column": r"COLUMNETAS?|COLUMNAS? DE (?:CONFINAMIENTO|AMARRE)|RIOSTRAS? VERTICAL(?:ES)?",
    "confining_beam": r"VIGAS? DE CONFINAMIENTO|VIGAS? (?:SOLERA|CINTA)S?",
    "tie_beam": r"VIGAS? (?:DE )?(?:AMARRE|CIMENTACION|FUNDACION(?:ES)?|CIMIENTOS?|ENLACE|CONTRAPESO)|CADENAS?",
    "joist": r"VIGUETAS?|VGTA|VTA|NERVIOS?|NERVADURAS?|RIOSTRAS?",
    "beam": r"VIGAS?",
    "column": r"COLUMNAS?|COL|PILAR(?:ES)?|PEDESTAL(?:ES)?",
    "pile_cap": r"DADOS?|CABEZAL(?:ES)?|ENCEPADOS?",
    "pile": r"PILAS?|(?:MICRO)?PILOTES?|CAISSONS?",
    "footing": r"ZAPATAS?|PLINTOS?",
    "wall": r"MUROS?|PANTALLAS?",
    "stair": r"ESCALERAS?",
    "slab": r"LOSAS?|PLACAS?",
}
_KIND = re.compile(rf"\b(?:{'|'.join(f'(?P<{kind}>{words})' for kind, words in _KIND_WORDS.items())})\b\.?", re.I)
# `VC` is a roof beam in one office and a foundation beam in the next, so it only says "beam".
_KIND_PREFIXES = {
    "tie_beam": r"VF|VCIM|VAM",
    "joist": r"NC?|NV|VT|VGT",
    "confining_column": r"RV",
    "beam": r"V[A-Z]{0,2}",
    "column": r"CL?",
    "footing": r"Z[A-Z]?|ZAP",
}

_LEVEL = re.compile(
    r"(?<![\w.-])(?:(?:NIVEL|NIV|N(?:\.? ?[EPTAFSLC]){0,3})\.? ?[=:]? ?(?:(\+ ?/? ?-|[-+±]) ?)?|(\+ ?/? ?-|[+±]|^-) ?)"
    r"(\d{0,4}[.,]\d{1,3})(?![\d.,]\d|\d| ?x)(?: ?m\b)?",
    re.IGNORECASE,
)
_QUANTITY = re.compile(
    r"\b(?:ES|SON|CANT(?:IDAD)?\.?) ?[:=]? ?(\()?(\d{1,3})(?!\d|[.,]\d)(?(1)\))(?: ?UN(?:D|ID)?\b\.?)?"
    r"|(?<![\w.,#/-])(\d{1,3}) ?(?:UNIDAD(?:ES)?|UNIDS?|UNDS?)\b\.?|\(X ?(\d{1,3})\)",
    re.I,
)
_SCALE = re.compile(r"(?:\bESC(?:ALA)?\b[ .:=_]*1 ?[:/]|(?<![\w:.])1 ?:) ?(\d{1,4}(?:[.,]\d+)?)(?![\d:])", re.I)
_SIDE = rf"(?:{NUMBER}(?: ?(?:mm|cms?|mts?|m)(?![a-wyz]))?|v(?:ble|ariable|ar)\.?)"
_SECTIONS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?<![\w.,#/])(?<!\w-)(?P<b>{_SIDE}) ?[x*] ?(?P<h>{_SIDE})(?!\w|[.,]\d| ?[x*] ?[\d.])",
        rf"\bb ?= ?(?P<b>{_SIDE})[ ,;x]*h ?= ?(?P<h>{_SIDE})",
        rf"\bh ?= ?(?P<h>{_SIDE})[ ,;x]*b ?= ?(?P<b>{_SIDE})",
    )
]
_AFTER_A_NAME = r"(?<=[A-Z]\d )|(?<=[A-Z]-\d )|(?<=[A-Z]\d\d )|(?<=[A-Z]-\d\d )"  # in `C-8 Ø40` the 8 is no count
_ROUND = re.compile(
    rf"(?<![\w.])(?:(?<!\d )|{_AFTER_A_NAME})(?:Ø ?=?|(?:D|DIAM(?:ETRO)?\.?) ?=) ?({_SIDE})(?=$|[ )])(?! ?(?:@|c/|a ))",
    re.I,
)
SMALLEST_ROUND_SECTION = 200  # mm
LARGEST_BAR = 32  # `Ø25` on its own is a bar in mm as easily as a column in cm

_PART = r"(?:[A-Z]{1,4}'*\d{0,4}[A-Z]?|\d{1,4}'*[A-Z]{0,2})'*"
_NAME = re.compile(rf"{_PART}(?:(?:-|(?<=[A-Z])\.-?|/){_PART}){{0,2}}(?:\.\d)?(?: ?\(\w{{1,2}}\))?'*", re.IGNORECASE)
_CROSSING = r"(?:\d{1,2}'*[A-Z]'*|[A-Z]'*\d{1,2}'*)"
_PLACE = r"(?:\d{1,2}'*-?[A-Z]'*|[A-Z]'*-?\d{1,2}'*)"
_PLACES = re.compile(rf"(?P<label>.+) \((?i:ejes?:? )?(?P<places>{_PLACE}(?:(?: ?[,;] ?| [yY] ){_PLACE})*)\)")
_HEADING = re.compile(
    r"\b(?:DESPIECES?|DETALLES?|REFUERZO|ARMADO|ALZADO|ELEVACION|SECCION|TIPO|DEL?|EN|LAS?|LOS|EJES?|SOBRE|AEREAS?)\b"
    r"|\bN(?:O\.|RO\.?|°)|[:\"]",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Section:
    """Sides in mm, in the order written. A side that is given as variable is None and is listed in `variable`."""

    b: float | None = None
    h: float | None = None
    diameter: float | None = None
    variable: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Level:
    text: str  # as written: "N+2.80"
    elevation: float  # mm


@dataclass(frozen=True, slots=True)
class Label:
    names: tuple[str, ...] = ()
    kind: str | None = None  # only if a word says it; `suggested_kind` also guesses from a name's prefix
    sections: tuple[Section, ...] = ()
    levels: tuple[Level, ...] = ()
    quantity: int | None = None


def parse_label(string: str) -> Label:
    """Whatever a label gives, as in `VIGA V-101 (30x40) N+2.80 Son 2`. It has names only if nothing else is left."""
    text = plain(string)
    rest = text
    for pattern in (*_SECTIONS, _ROUND, _LEVEL, _QUANTITY, _SCALE):
        rest = pattern.sub(" ", rest)
    names, places = _names_and_places(re.sub(r"\( *\)", " ", rest))
    if names and any(map(parse_callouts, (text, *names))):  # `8No.4` and `2N5` have the shape of a name
        names = []
    quantity = parse_quantity(text) or places
    return Label(tuple(names), named_kind(text), tuple(parse_sections(text)), tuple(parse_levels(text)), quantity)


def parse_names(string: str) -> list[str]:
    """The members that a label names. `A-3` and `B2` count, so only the place tells them from a grid crossing."""
    return list(parse_label(string).names)


def named_kind(string: str) -> str | None:
    """The kind of member that a title or label names first, in words."""
    match = _KIND.search(plain(string))
    return match.lastgroup if match else None


def suggested_kind(string: str) -> str | None:
    """The kind that a word names or, failing that, the one that a name's prefix hints at. `C-3` may be a crossing."""
    if kind := named_kind(string):
        return kind
    prefixes = {re.split(r"[^A-Z]", fold(name))[0] for name in parse_names(string)}
    kinds = {next((k for k, letters in _KIND_PREFIXES.items() if re.fullmatch(letters, p)), None) for p in prefixes}
    return kinds.pop() if len(kinds) == 1 else None


def parse_sections(string: str) -> list[Section]:
    """Every section in a text: `(30x40)`, `.25x.40`, `B=0.40 H=0.45`, `Vblex40`, `Ø40`."""
    text = plain(string)
    matches = sorted((match for pattern in _SECTIONS for match in pattern.finditer(text)), key=re.Match.start)
    found = [_rectangle(match["b"], match["h"]) for match in matches] + [_circle(m[1]) for m in _ROUND.finditer(text)]
    return [section for section in found if section]


def parse_levels(string: str) -> list[Level]:
    """Every level in a text: `N+2.80`, `N-0.20`, `NE -1.1`, `N.P.T. ±0.00`, `+3.15`."""
    return [
        Level(match[0].strip(), round(to_number(match[3]) * (-1000 if "-" in (match[1], match[2]) else 1000), 1) + 0.0)
        for match in _LEVEL.finditer(plain(string))
    ]


def parse_quantity(string: str) -> int | None:
    """How many members share a detail: `Es 1`, `Son 4`, `Cant. 2`."""
    match = _QUANTITY.search(plain(string))
    return int(match[2] or match[3] or match[4]) or None if match else None


def parse_scale(string: str) -> float | None:
    """The 50 of `ESC. 1:50`."""
    match = _SCALE.search(plain(string))
    return to_number(match[1]) or None if match else None


def dimension_mm(string: str, unit: str | None = None, plausible: Range = DIMENSION) -> float | None:
    """A dimension's text (`2.50`, `.30`, `45 cm`, `Lt=0.75`) in mm.

    A bare number is in `unit` if that is given (see `chain_unit`). Otherwise it needs a single plausible reading.
    """
    written = _figure(string)
    if unit and re.fullmatch(NUMBER, written):
        written += unit
    return settle(readings(written, plausible), "m" if re.fullmatch(r"\d*[.,]\d\d", written) else None)


def chain_unit(strings: Iterable[str], longest: Range = USUAL_DIMENSION) -> str | None:
    """The unit (`m`, `cm` or `mm`) of the bare numbers among dimensions that belong together, if only one fits all."""
    figures = [figure for figure in map(_figure, strings) if re.fullmatch(NUMBER, figure) and to_number(figure)]
    if not figures:
        return None
    if 2 * sum(bool(re.fullmatch(r"\d?\d?[.,]\d\d+|0?[.,]\d", figure)) for figure in figures) > len(figures):
        return "m"
    units = set(readings(max(figures, key=to_number), longest))
    units = units.intersection(*(readings(figure, DIMENSION) for figure in figures))
    if units == {"cm", "mm"} and any(
        to_number(figure) < 40 or figure.endswith(tuple("12346789")) for figure in figures
    ):
        return "cm"  # nothing is dimensioned under 40 mm, or to the odd millimetre
    return units.pop() if len(units) == 1 else None


def _figure(string: str) -> str:
    return re.sub(r"^[^\W\d][\w.]{0,8} ?= ?", "", plain(string)).strip("() ")


def _rectangle(b: str, h: str) -> Section | None:
    sides = {name: side for name, side in (("b", b), ("h", h)) if not side.lower().startswith("v")}
    if written_unit := re.search(UNIT, h, re.IGNORECASE):
        unit = unit_named(written_unit[0])
        sides = {name: side + unit if re.fullmatch(NUMBER, side) else side for name, side in sides.items()}
    options = {name: readings(side, SECTION_SIDE) for name, side in sides.items()}
    units = [unit for unit in ("m", "cm", "mm") if options and all(unit in side for side in options.values())]
    if units == ["cm", "mm"]:  # 300x400 is in mm and 80x120 in cm; 150x150 may be a footing or a confining column
        smallest, largest = (pick(side["mm"] for side in options.values()) for pick in (min, max))
        units = ["cm"] if smallest < 100 else ["mm"] if largest >= 200 else []
    if not units or (units == ["m"] and all(side.isdigit() for side in sides.values())):
        return None
    lengths = {name: side[units[0]] for name, side in options.items()}
    return Section(lengths.get("b"), lengths.get("h"), variable=tuple(name for name in "bh" if name not in sides))


def _circle(written: str) -> Section | None:
    if written.isdigit() and int(written) <= LARGEST_BAR and int(written) != 30:
        return None
    diameter = settle(readings(written, Range(SMALLEST_ROUND_SECTION, 2500)))
    return Section(diameter=diameter) if diameter and diameter >= SMALLEST_ROUND_SECTION else None


def _names_and_places(text: str) -> tuple[list[str], int | None]:
    """`C-1 (A-1, A-3)` is two columns, which also go by their crossings so that a plan finds them.

    A crossing such as `C-2` is left out of the names, since it may be another type.
    """
    placed = _PLACES.fullmatch(text.strip())
    if not placed or not (names := _names(placed["label"])):
        return _names(text), None
    if re.match("[VN]", names[0]):  # a beam runs from one axis to another
        return names, None
    letters = {re.split(r"[^A-Z]", name)[0] for name in names}
    places = re.findall(_PLACE, placed["places"])
    return names + [place for place in places if re.sub(r"[^A-Z]", "", place) not in letters], len(places)


def _names(text: str) -> list[str]:
    kind = _KIND.search(text)
    listing = _HEADING.sub(" ", _KIND.sub(" ", text)).strip(" -,./|")
    names: list[str] = []
    for item in re.split(r" ?[,;=&] ?| [yY] | - (?=[A-Z]+-?\d)| / ", " ".join(listing.split())):
        item = re.sub(r" ?- ?", "-", item.strip())
        if kind and item.upper() == "Y" and len(_KIND.findall(text)) > 1:  # `VIGAS Y VIGUETAS`
            return []
        if re.fullmatch(rf"{_CROSSING}(?:-{_CROSSING})+", item) and not re.fullmatch(r"V\d+-\w+", item):
            names += item.split("-")
        elif _is_name(item, bool(kind or names)):
            # `VIGA 101` keeps its word: the number alone names nothing.
            names.append(f"{kind[0]} {item}" if kind and re.fullmatch(r"\d+'*|[A-Za-z]'*", item) else item)
        elif all(_is_name(word, False) for word in item.split()):
            names += item.split()
        else:
            return []
    return names


def _is_name(item: str, expected: bool) -> bool:
    if re.match(r"VER\b", item, re.IGNORECASE):  # `VER DETALLE 5`
        return False
    if re.fullmatch(r"(?:V[A-Z]{0,2}|[CZN]) \d{1,4}[A-Z]?'*|V[A-Za-z]|V[A-Z][a-z]+", item):
        return True
    if not _NAME.fullmatch(item) or re.fullmatch(r"\d+(?:a\d+|mm|cm|m)|\d+c/\d+|NSR-?\w+", item):
        return False
    has_letter, has_digit = bool(re.search("[A-Za-z]", item)), bool(re.search(r"\d", item))
    if has_letter and (has_digit or re.match(r"[A-Z]{1,3}-[A-Z]{1,2}(?![A-Za-z])", item)):
        return not re.fullmatch(r"([A-Z]'*)-\1", item) or item[0] in "VCN"  # `A-A` is a cut
    return expected and (has_digit or len(item.rstrip("'")) <= 2)
