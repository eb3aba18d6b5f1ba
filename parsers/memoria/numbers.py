"""Printed numbers, read by the habit of the text around them, and the units that follow them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from parsers.formats.pages import FIGURE

# Unsigned, and not part of a name or of a clause's number.
NUMBER = (
    r"(?<![\w.,^])(?:\d{1,3}(?:(?:[ ']\d{3}(?!\d))+|(?:[.,]\d{3}(?!\d))+)(?:[.,]\d+)?|\d+(?:[.,]\d+)?|[.,]\d+)"
    r"(?:[Ee][-+]?\d{1,3}(?!\d)| ?[x×*·X] ?10\^-?\d{1,2})?(?![.,]?\d)"
)
TONNE = 9.807  # kN
MOST_DIGITS = 60
SURE_HABIT = 0.85  # the share of telling numbers that must agree

_POWER = re.compile(r"(?:[Ee]| ?[x×*·X] ?10\^)([-+]?\d+)$")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_TELLING = re.compile(r"(?<![\w.,+-])(?:0([.,])\d+|\d+([.,])(?:\d{2}|\d{4,})|\d{1,3}[.,]\d{3}([.,])\d{1,2})(?![.,]?\w)")


class Figure(NamedTuple):
    value: float
    rounding: float  # half of its last printed digit

    def times(self, factor: float) -> "Figure":
        return Figure(self.value * factor, self.rounding * abs(factor))


@dataclass(frozen=True)
class Habit:
    """Which sign marks decimals; None where both do, or nothing tells."""

    decimal: str | None = None

    def within(self, texts: Iterable[str]) -> "Habit":
        """The habit of a page or a table, which may be pasted from elsewhere. With nothing to go by, this one."""
        marks = ["".join(groups) for text in texts for groups in _TELLING.findall(text)]
        if not marks:
            return self
        return Habit(next((mark for mark in ".," if marks.count(mark) >= SURE_HABIT * len(marks)), None))

    def figure(self, written: str, least: float = -math.inf, most: float = math.inf) -> Figure | None:
        """`12.345` is settled by what is plausible, then by habit. None if it is no number, or stays in doubt."""
        options = {mark: one for mark, one in readings(written).items() if least <= one.value <= most}
        return next(iter(options.values())) if len(options) == 1 else options.get(self.decimal or "")


def readings(written: str) -> dict[str, Figure]:
    """By the decimal mark that each supposes."""
    written = written.strip()
    power = _POWER.search(written)
    digits = written[: power.start()] if power else written
    exponent = int(power[1]) if power else 0
    if not FIGURE.fullmatch(digits) or abs(exponent) + len(digits) > MOST_DIGITS:
        return {}
    digits = re.sub("[ ']", "", digits)
    marks = re.findall("[.,]", digits)
    if not power and _EITHER.fullmatch(digits.lstrip("+-")):
        decimals = ".,"
    elif len(marks) > 1 and len(set(marks)) == 1:
        decimals = "." if marks[0] == "," else ","
    else:
        decimals = marks[-1] if marks else "."
    found = {}
    for mark in decimals:
        whole, _, fraction = digits.replace("." if mark == "," else ",", "").partition(mark)
        if mark not in fraction:
            found[mark] = Figure(float(f"{whole or 0}.{fraction}e{exponent}"), 10.0 ** (exponent - len(fraction)) / 2)
    return found


class Unit(NamedTuple):
    dimension: str
    factor: float  # to the model's: mm, m², kN, kN·m, kN/m, kPa (stresses too), kg/m³, s, a plain ratio
    end: int = 0  # where it ends in the text


_FORCES = {r"KN": 1.0, r"T(?:ON(?:ELADAS?|S)?|N)?[ .-]?F?": TONNE, r"KGS?[ .-]?F?": TONNE / 1000, r"MN": 1e3, "N": 1e-3}
_PER = r"\.? ?[/(] ?"
# Loads, stresses and densities follow the regulation's tables, in which 100 kgf/m² is 1 kPa.
_ROUNDED = {
    force: 10 * factor / TONNE if force[0] == "T" or "KG" in force else factor for force, factor in _FORCES.items()
}
_UNITS = [
    (re.compile(rf" ?[(\[]? ?(?:{pattern})(?![A-Z\d/])[)\]]?", re.IGNORECASE), dimension, factor)
    for pattern, dimension, factor in (
        *((rf"{force}{_PER}M ?2", "pressure", factor) for force, factor in _ROUNDED.items()),
        *((rf"{force}{_PER}CM ?2", "pressure", 1e4 * factor) for force, factor in _ROUNDED.items()),
        *((rf"{force}{_PER}M ?3", "density", 100 * factor) for force, factor in _ROUNDED.items()),
        *((rf"{force}[ .*·-]*S(?:EG)?2 ?/ ?M", "mass", 1e3 * factor) for force, factor in _FORCES.items()),
        *((rf"{force}{_PER}ML?", "line_load", factor) for force, factor in _FORCES.items()),
        *((rf"{force}[ .*·X-]{{0,3}}M", "moment", factor) for force, factor in _FORCES.items()),
        (r"N[ .*·-]{0,3}MM", "moment", 1e-6),
        ("KPA", "pressure", 1.0),
        (r"MPA|N ?/ ?MM2", "pressure", 1e3),
        ("PSI", "pressure", 7.0),
        ("KSI", "pressure", 7e3),
        (r"MG(?=\b)", "mass", 1e3),
        *((force, "force", factor) for force, factor in _FORCES.items()),
        (r"M ?/ ?S(?:EG)? ?2", "acceleration", 1 / TONNE),
        (r"CM ?/ ?S(?:EG)? ?2", "acceleration", 0.01 / TONNE),
        ("G", "acceleration", 1.0),
        (r"M ?/ ?S(?:EG)?", "speed", 1.0),
        (r"M(?:TS?)? ?2|METROS CUADRADOS", "area", 1.0),
        ("CM ?2", "area", 1e-4),
        ("MM ?2", "area", 1e-6),
        ("MM|MILIMETROS", "length", 1.0),
        ("CMS?|CENTIMETROS", "length", 10.0),
        ("M|MTS?|METROS?", "length", 1e3),
        ("S|SE[GC]S?|SEGUNDOS?", "time", 1.0),
        ("%", "ratio", 0.01),
    )
]


def unit_at(text: str, position: int = 0) -> Unit | None:
    """The unit that starts there. `kg` and `t` are forces; a mass (`Mg`, `kN·s²/m`) is in kg."""
    for pattern, dimension, factor in _UNITS:
        if match := pattern.match(text, position):
            return Unit(dimension, factor, match.end())
    return None


def unit_in(heading: str) -> Unit | None:
    """The unit of a heading or a caption: in brackets, or as its last word."""
    for bracket in reversed(list(re.finditer(r"[(\[]", heading))):
        if (unit := unit_at(heading, bracket.start())) and heading[unit.end - 1] in ")]":
            return unit
    for space in re.finditer(r" |(?=%)", heading):
        if (unit := unit_at(heading, space.start())) and not heading[unit.end :].strip(" .:"):
            return unit
    return None
