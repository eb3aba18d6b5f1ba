"""A load combination as text: "1.2D + 1.0L − 0.3Ey"."""

import re

from checker.model import wording

Factors = dict[str, float]
LOADS = ("Lr", "Le", "Ex", "Ey", "D", "L", "G", "W", "F", "H", "T", "E")
_TERM = re.compile(rf"(^|[+\-−±])(\d*[.,]?\d+)?[*·]?({'|'.join(LOADS)})")


def factors_of(text: str) -> Factors:
    """Raises ValueError, with the cause in Spanish."""
    compact = "".join(text.split())
    terms = _TERM.findall(compact)
    if not terms or _TERM.sub("", compact):
        raise ValueError(f"«{text}» no es una combinación como 1.2D + 1.6L; se admiten {', '.join(sorted(LOADS))}.")
    return {
        load: float((figure or "1").replace(",", ".")) * (-1 if sign in ("-", "−") else 1)
        for sign, figure, load in terms
    }


def spelled(factors: Factors) -> str:
    terms = (f"{wording.number(factor)}{load}" for load, factor in factors.items() if factor and load in LOADS)
    return " + ".join(terms).replace("+ −", "− ")
