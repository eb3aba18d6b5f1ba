"""The one grammar for steel callouts. docs/notation.md lists the forms.

A text is a run of terms (count, size, spacing, length, words) in almost any order. It is read whole or not at all.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from checker.model.members import Face
from checker.model.wording import listed, number
from parsers.drawing.callout_terms import ADDRESS, PLACEHOLDER, STEEL_SIGN, Terms, is_sized, scan
from parsers.drawing.measures import Range, metric_size, numbered_size, plain, readings, settle

Role = Literal["bar", "tie", "mesh", "undecided"]

SPACING = Range(30, 600)
SMALLEST_SPACING_IN_MM = 50
BAR_LENGTH = Range(500, 18000)
TIE_LENGTH = Range(200, 6000)
ANY_LENGTH = Range(100, 24000)
ANY_SPACING = Range(20, 2000)
TIE_SIDE = Range(50, 1500)
TIE_HOOKS = 600  # the most that a tie is longer than its perimeter
FIRST_TIE = 75  # the farthest that one is set from the face
ZONE_LENGTH = Range(200, 12000)
HABIT = 3  # callouts that must agree on a unit
LONGEST_CALLOUT = 200  # characters

_LEADING_PLUS = re.compile(r"^\+ ?(?=\d* ?(?:gancho|grapa)|\d+ ?[#Ø])", re.IGNORECASE)  # goes on from another line
# `40x40 8#6`. The section is for `labels.parse_sections`; `2x3 #5` is a product.
_SIDE = r"(?:\d?[.,]\d\d?|\d{2,4})"
_LEADING_SECTION = re.compile(
    rf"^(?:seccion:? )?\(?{_SIDE} ?x ?{_SIDE}(?: ?[cm]?m)?\)?(?:[,;:]| -| con)? (?=\d{{1,2}} ?(?:[#Ø]|n[°o]))",
    re.IGNORECASE,
)

FACES: dict[str, Face] = {"top": "top", "bottom": "bottom", "side": "side"}


@dataclass(frozen=True, slots=True)
class Callout:
    """Lengths are in mm. With an `ambiguity`, the field in doubt is None."""

    role: Role  # "undecided": only the place tells `8#3/15` on a beam (ties) from the same on a footing (bars)
    count: int | None = None
    size: str | None = None
    length: float | None = None  # of one bar or tie, as cut
    spacing: float | None = None
    mark: str | None = None
    legs: int | None = None
    sides: tuple[float, ...] = ()  # of the tie itself, not of the member
    crosstie: bool = False
    face: Face | None = None
    per_face: bool = False  # "c/cara": the count is that of each face
    layer: int | None = None
    direction: str | None = None  # x, y, long, short, longitudinal, transverse, horizontal, vertical or both
    rest: bool = False  # "Rto.": whatever the other zones leave
    each_end: bool = False  # "c/e": the zones are counted from both ends
    zone: Literal["end", "middle", "splice", "joint"] | None = None  # only where it is named
    zone_length: float | None = None
    mesh: str | None = None  # a catalogue name, such as "D-158"
    ambiguity: str | None = None  # in Spanish

    @property
    def may_be_tie(self) -> bool:
        return self.role in ("tie", "undecided")

    @property
    def may_be_bar(self) -> bool:
        return self.role in ("bar", "undecided")


@dataclass(frozen=True, slots=True)
class Notation:
    """The habits of one sheet, which settle what a single callout leaves open (`Ø8`, `@50`, `L=600`)."""

    metric: bool = False
    spacing_unit: str | None = None
    length_unit: str | None = None


NO_HABITS = Notation()


def parse_callouts(string: str, notation: Notation = NO_HABITS) -> list[Callout]:
    """Every callout in a text, or none if any part of the text is something else."""
    groups = _groups(string)
    if len(groups) > 1 and not notation.spacing_unit:
        notation = replace(notation, spacing_unit=_habits(groups, 1).spacing_unit)
    callouts = [_callout(terms, notation) for terms in groups]
    return [callout for callout in callouts if callout] if all(callouts) else []


def looks_like_steel(string: str) -> bool:
    """Whether a text speaks of particular bars or ties, be it a callout or not. A legend's placeholder does not."""
    text = plain(string)
    return bool(
        parse_callouts(string) or (STEEL_SIGN.search(text) and not (PLACEHOLDER.search(text) or ADDRESS.search(text)))
    )


def notation_of(strings: Iterable[str]) -> Notation:
    """The habits that all the unambiguous callouts among a sheet's texts share."""
    return _habits([terms for string in strings for terms in _groups(string)], HABIT)


def parse_size(string: str, notation: Notation = NO_HABITS) -> str | None:
    """A bar size on its own, as in a table's cell: `#4`, `N°4`, `1/2"`, `Ø12`, `12 mm`."""
    groups = scan(plain(string))
    if len(groups) != 1 or len(groups[0]) != 1:
        return None
    sizes = _sizes(groups[0], "bar", notation)
    return sizes[0] if len(sizes) == 1 else None


@lru_cache(maxsize=8192)
def _groups(string: str) -> tuple[Terms, ...]:
    text = _LEADING_SECTION.sub("", _LEADING_PLUS.sub("", plain(string)))
    if len(text) > LONGEST_CALLOUT or PLACEHOLDER.search(text):
        return ()
    groups = [zone for terms in _with_shared_size(scan(text)) for zone in _end_and_middle(terms)]
    _share_backwards(groups)
    if len(groups) == 1 and groups[0].get("count") == "1" and is_sized(groups[0]) and "slash" not in groups[0]:
        # `1E#3 c/15` is one tie every 15 cm. Only a first tie, close to the face, is one in all.
        spacings = _spacings(groups[0]).values()
        if spacings and min(spacings) > FIRST_TIE:
            del groups[0]["count"]
    return tuple(groups) if all(map(_is_callout, groups)) else ()


def _with_shared_size(groups: list[Terms]) -> list[Terms]:
    """In `Ø3/8" 1@.05, 8@.10` the size is written once for every zone."""
    shared: list[Terms] = []
    for terms in groups:
        earlier = shared[-1] if shared else {}
        is_zone = "spacing" in terms and not is_sized(terms)
        if earlier and is_zone and ("spacing" in earlier or "count" not in earlier):
            terms.update({key: earlier[key] for key in ("size", "diameter", "legs") if key in earlier})
            earlier["tie"] = terms["tie"] = ""
            if "spacing" not in earlier and "length" not in earlier:
                shared = shared[:-1]
        shared.append(terms)
    return shared


def _end_and_middle(terms: Terms) -> list[Terms]:
    """`E#3 @10/20` gives the spacing at the ends, then the wider one between them."""
    if "middle_spacing" not in terms:
        return [terms]
    middle = terms | {"spacing": terms["middle_spacing"], "zone": "middle", "tie": ""}
    close, wide = _spacings(terms), _spacings(middle)
    units = close.keys() & wide.keys()
    if "count" in terms or not units or any(close[unit] >= wide[unit] for unit in units):
        return [{}]
    return [terms | {"zone": "end", "tie": ""}, middle]


def _share_backwards(groups: list[Terms]) -> None:
    """What closes a list may hold for all of it: `c/e` after zones, the length in `2#6+2#7 L=5.95`."""
    if len(groups) < 2:
        return
    *others, last = groups
    is_sum = all("plus" in terms for terms in groups[1:]) and all(_role(terms) == "bar" for terms in groups)
    if is_sum and all(terms.keys() <= {"count", "size", "diameter", "plus"} for terms in others):
        shared = [] if "qualified" in last else ["length", "face"]
    elif {"crosstie", "plus"} <= last.keys() and all(_is_hoop_of(terms, last) for terms in others):
        shared = ["spacing"]
    else:
        shared = ["each_end"] if all("spacing" in terms for terms in groups) else []
    for terms in others:
        terms.update({key: last[key] for key in shared if key in last})


def _is_hoop_of(terms: Terms, crosstie: Terms) -> bool:
    """`7 E#3 + 7 G#3 c/10` are set together."""
    return "tie" in terms and "spacing" not in terms and terms.get("count") == crosstie.get("count")


def _is_callout(terms: Terms) -> bool:
    if "mesh_name" in terms:
        return "mesh" in terms
    if is_sized(terms):
        return any(key in terms for key in ("count", "spacing", "length", "tie", "crosstie", "mesh", "mark"))
    return "spacing" in terms and any(key in terms for key in ("count", "rest", "tie"))


def _role(terms: Terms) -> Role:
    if "mesh" in terms:
        return "mesh"
    if not is_sized(terms) or any(key in terms for key in ("tie", "crosstie", "legs", "sides", "rest", "each_end")):
        return "tie"
    if "face" in terms or "direction" in terms or "distribution" in terms:
        return "bar"
    return "undecided" if "spacing" in terms or "run_on" in terms else "bar"


def _sizes(terms: Terms, role: Role, notation: Notation) -> list[str]:
    if "size" in terms:
        return [terms["size"], *([terms["or_size"]] if "or_size" in terms else [])]
    if "diameter" not in terms:
        return []
    # A bare Ø is followed by millimetres in most of the region, and by the bar's number in some Colombian offices.
    numbered, metric = numbered_size(terms["diameter"]), metric_size(terms["diameter"])
    if not numbered or not metric:
        return [size for size in (numbered, metric) if size]
    figure = int(terms["diameter"])
    spread = role == "tie" or "spacing" in terms
    if notation.metric or role == "mesh" or "mark" in terms or figure >= (6 if role == "tie" else 8 if spread else 10):
        return [metric]
    return [numbered] if figure == 3 else [numbered, metric]


def _spacings(terms: Terms) -> dict[str, float]:
    written = terms.get("spacing", "")
    options = readings(written, SPACING)
    if len(options) > 1 and options.get("mm", SMALLEST_SPACING_IN_MM) < SMALLEST_SPACING_IN_MM:
        del options["mm"]
    return _credible(options, ANY_SPACING)


def _credible(options: dict[str, float], limits: Range) -> dict[str, float]:
    """Even a written unit is not believed in `A706M`."""
    return {unit: length for unit, length in options.items() if limits.least <= length <= limits.most}


def _lengths(terms: Terms) -> dict[str, float]:
    written = terms.get("length", "")
    if re.fullmatch(r"\d*[.,]\d\d+", written):  # `L=60.00` is a slip, not 60 cm
        return {unit: length for unit, length in readings(written, ANY_LENGTH).items() if unit == "m"}
    usual = TIE_LENGTH if _role(terms) == "tie" else BAR_LENGTH
    return _credible(readings(written, usual) or readings(written, ANY_LENGTH), ANY_LENGTH)


def _habits(groups: Sequence[Terms], witnesses: int) -> Notation:
    sizes = (_sizes(terms, _role(terms), NO_HABITS) for terms in groups if _role(terms) != "mesh")
    metric = {options[0].endswith("mm") for options in sizes if len(options) == 1}

    def unit_of(key: str, read: Callable[[Terms], dict[str, float]]) -> str | None:
        options = (read(terms) for terms in groups if terms.get(key, "")[-1:].isdigit())
        units = [unit for reading in options if len(reading) == 1 for unit in reading]
        return units[0] if len(units) >= witnesses and len(set(units)) == 1 else None

    return Notation(metric == {True}, unit_of("spacing", _spacings), unit_of("length", _lengths))


def _sides(written: str) -> tuple[float, ...]:
    options = [readings(side, TIE_SIDE) for side in re.split("[xX]", written)]
    unit = next((unit for unit in ("m", "cm", "mm") if all(unit in side for side in options)), None)
    return tuple(side[unit] for side in options) if unit else ()


def _either(what: str, options: Iterable[str]) -> str:
    return f"{what} puede ser {listed(options, 'o')}."


def _callout(terms: Terms, notation: Notation) -> Callout | None:
    role = _role(terms)
    sizes, spacings, lengths = _sizes(terms, role, notation), _spacings(terms), _lengths(terms)
    if (is_sized(terms) and not sizes) or ("spacing" in terms and not spacings) or ("length" in terms and not lengths):
        return None
    spacing, length = settle(spacings, notation.spacing_unit), settle(lengths, notation.length_unit)
    doubts = [_either("El diámetro", sizes)] if len(sizes) > 1 else []
    for what, value, options in (("La separación", spacing, spacings), ("La longitud", length, lengths)):
        if options and value is None:
            doubts.append(_either(what, (f"{number(option)} mm" for option in options.values())))
    if "or_count" in terms:
        doubts.append(_either("La cantidad", (terms["count"], terms["or_count"])))
    sides = _sides(terms.get("sides", ""))
    if "sides" in terms and "tie" not in terms and not (length and length <= 2 * sum(sides) + TIE_HOOKS):
        return None  # `8#5 (30x30)` gives a member's section
    return Callout(
        role,
        count=int(terms["count"]) if "count" in terms and "or_count" not in terms and role != "mesh" else None,
        size=sizes[0] if len(sizes) == 1 else None,
        length=length,
        spacing=None if "or_size" in terms and "slash" in terms else spacing,
        mark=terms.get("mark") or terms.get("leading_mark"),
        legs=int(terms["legs"]) if "legs" in terms else 1 if "s_shaped" in terms else None,
        sides=sides,
        crosstie="crosstie" in terms or len(sides) == 1,
        face=FACES.get(terms.get("face", "")),
        per_face="per_face" in terms,
        layer=int(terms["layer"]) if "layer" in terms else None,
        direction=terms.get("direction", "transverse" if "distribution" in terms else None),
        rest="rest" in terms,
        each_end="each_end" in terms,
        zone=next((zone for zone in ("end", "middle", "splice", "joint") if zone == terms.get("zone")), None),
        zone_length=settle(readings(terms.get("zone_length", ""), ZONE_LENGTH), notation.length_unit),
        mesh=terms.get("mesh_name"),
        ambiguity=" ".join(doubts) or None,
    )
