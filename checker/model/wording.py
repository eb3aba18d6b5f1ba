"""Numbers, values and lists as people read them. Decimals take a point, as in NSR-10."""

import math
from collections.abc import Iterable
from itertools import groupby

from checker.model.vocabulary import CHOICE_NAMES, Meaning, Scalar


def number(value: float, digits: int = 4) -> str:
    """Rounded to `digits` significant digits, but never within the whole part."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "−∞"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
    written = f"{value:.{min(decimals, 9)}f}"
    return (written.rstrip("0").rstrip(".") if "." in written else written).replace("-", "−")


def with_unit(written: str, unit: str) -> str:
    return f"{written}{unit}" if unit in ("", "°") else f"{written} {unit}"


def shown(value: Scalar, unit: str = "") -> str:
    if isinstance(value, bool):
        return "sí" if value else "no"
    if isinstance(value, str):
        return CHOICE_NAMES.get(value, value)
    return with_unit(number(value), unit)


def asked(meaning: Meaning) -> str:
    """How a fact reads after "falta conocer"."""
    return f"si {meaning.label}" if meaning.type == "flag" else meaning.label


def listed(items: Iterable[str], last: str = "y") -> str:
    *others, final = list(items) or [""]
    return f"{', '.join(others)} {last} {final}" if others else final


def page_ranges(pages: Iterable[int]) -> str:
    runs = [[page for _, page in run] for _, run in groupby(enumerate(sorted(pages)), lambda pair: pair[1] - pair[0])]
    return listed(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def counted(amount: int, singular: str, plural: str) -> str:
    return f"{amount} {singular if amount == 1 else plural}"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
