"""Written lengths and bar sizes. Drawings seldom give the unit, so it follows from what is plausible."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from checker.model.rebar import NUMBERED

NUMBER = r"(?:\d+[.,]\d+|[.,]\d+|\d+)"
UNIT = r"(?:mm|cms?|mts?|ml|m)(?![a-z])\.?"
MILLIMETRES = {"m": 1000.0, "cm": 10.0, "mm": 1.0}
METRIC_DIAMETERS = (3.0, 40.0)

_LOOKALIKES = str.maketrans(
    dict.fromkeys("øφΦϕ∅⌀фФɸ", "Ø")
    | dict.fromkeys("“”″¨", '"')
    | dict.fromkeys("´’‘′`", "'")
    | dict.fromkeys("‐‑‒–—−", "-")
    | {"×": "x", "⁄": "/", "º": "°", "˚": "°", "№": "N°"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)


class Range(NamedTuple):
    """What a length can plausibly be, in mm."""

    least: float
    most: float


def plain(string: str) -> str:
    """One spelling for each symbol, no accents and single spaces. Case is kept."""
    decomposed = unicodedata.normalize("NFKD", string.translate(_LOOKALIKES))
    return " ".join("".join(c for c in decomposed if not unicodedata.combining(c)).replace("''", '"').split())


def to_number(written: str) -> float:
    return float(written.replace(",", "."))


def unit_named(written: str) -> str:
    """`m`, `cm` or `mm`, for any spelling that UNIT matches."""
    return next(unit for unit in ("mm", "cm", "m") if written.lower().startswith(unit))


def readings(written: str, plausible: Range) -> dict[str, float]:
    """The millimetres that a number may stand for, by unit. A unit that is written is believed."""
    match = re.fullmatch(rf"({NUMBER}) ?({UNIT})?", written.strip(), re.IGNORECASE)
    if not match or not (value := to_number(match[1])):
        return {}
    scaled = {unit: round(value * factor, 3) for unit, factor in MILLIMETRES.items()}
    if match[2]:
        return {unit_named(match[2]): scaled[unit_named(match[2])]}
    if not match[1].isdigit():  # nobody writes fractions of a millimetre
        del scaled["mm"]
    return {unit: length for unit, length in scaled.items() if plausible.least <= length <= plausible.most}


def settle(options: dict[str, float], unit: str | None = None) -> float | None:
    """The only reading, or the one in the unit that the context uses."""
    return next(iter(options.values())) if len(options) == 1 else options.get(unit or "")


def numbered_size(digits: str) -> str | None:
    size = f"#{digits.lstrip('0')}"
    return size if size in NUMBERED else None


def metric_size(written: str) -> str | None:
    diameter = to_number(written)
    return f"{round(diameter, 2):g}mm" if METRIC_DIAMETERS[0] <= diameter <= METRIC_DIAMETERS[1] else None


def inch_size(written: str) -> str | None:
    """`5/8` is #5 and `1 1/4` is #10: the number counts eighths of an inch."""
    return numbered_size(str(8 * sum(Fraction(part) for part in re.split("[ .-]", written))))
