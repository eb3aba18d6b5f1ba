"""The development lengths that a design sheet works out, each with the bar and the factors stated just above it."""

import math
import re

from checker.model.design import DesignSheet, StatedLength
from checker.model.rebar import NUMBERED
from parsers.memoria.annexes.values import Value
from parsers.memoria.annexes.wording import place_in, sizes_in
from parsers.memoria.document import Document
from parsers.memoria.phrases import Phrase

DIAMETER_ROUNDING = 0.15  # mm
_DECIMAL = r"(\d(?:[.,]\d+)?)"
_TOP_FACTOR = re.compile(rf"Ψ ?_?T ?= ?{_DECIMAL}")
_CONFINEMENT = re.compile(rf"KTR\) ?/ ?DB\)? ?=(?:[^=→]*=)? ?{_DECIMAL}(?![\d.,]*\d| ?[+/*×·])")
_HOOK_FACTOR = re.compile(r"(?<![\d.,])0[.,]([78])0?(?!\d)")
_OTHER_RULE = re.compile(r"COMPRESION|EXCESO|AS\W*REQ\w*\W*/")


def size_with(diameter: float) -> str | None:
    return next((size for size, bar in NUMBERED.items() if abs(bar.diameter - diameter) <= DIAMETER_ROUNDING), None)


class Lengths:
    def __init__(self, document: Document, design: DesignSheet) -> None:
        self._document, self._design = document, design
        self._forget()

    def _forget(self) -> None:
        self._stated: dict[tuple[str, str, bool | None], StatedLength] = {}
        self._sizes: set[str] = set()
        self._top: bool | None = None
        self._confinement: float | None = None
        self._reduction: float | None = None
        self._under_another_rule = False

    def close(self) -> None:
        """What a subsection says of its bars does not hold in the next."""
        self._design.lengths += self._stated.values()
        self._forget()

    def read(self, phrase: Phrase, values: list[Value]) -> None:
        words = phrase.plain
        self._note_factors(words)
        if not re.search("ESTRIBO|FLEJE|MENORES|MAYORES", words):
            diameters = {size for one in values if one.name == "db" and (size := size_with(one.value))}
            self._sizes = diameters or sizes_in(words) or self._sizes
        for one in values:
            if one.name in ("straight", "hook") and len(self._sizes) == 1 and not self._under_another_rule:
                self._add(one, phrase)

    def _note_factors(self, words: str) -> None:
        self._under_another_rule |= bool(_OTHER_RULE.search(words))
        place = place_in(words)
        factors = {float(one.replace(",", ".")) for one in _TOP_FACTOR.findall(words)}
        if factors:
            self._top = factors.pop() > 1 if len(factors) == 1 else None
        elif place and place.face:
            # Whether top bars have 300 mm of concrete below them is for the sheet to say.
            self._top = False if place.face == "bottom" else None
        if match := _CONFINEMENT.search(words):
            self._confinement = float(match[1].replace(",", "."))

    def _add(self, one: Value, phrase: Phrase) -> None:
        (size,) = self._sizes
        is_hook = one.name == "hook"
        if is_hook and one.formula:
            factors = {int(digit) / 10 for digit in _HOOK_FACTOR.findall(one.formula)}
            self._reduction = math.prod(factors) if factors else None
        top = None if is_hook else self._top
        # A length is worked out, then rounded up or raised to its minimum.
        earlier = self._stated.get((one.name, size, top))
        if earlier is None or one.value >= earlier.length:
            self._stated[one.name, size, top] = StatedLength(
                sort="hook" if is_hook else "straight",
                label=f"{'ldh' if is_hook else 'ld'} de la barra {size}{' superior' if top else ''}",
                size=size,
                length=one.value,
                source=self._document.cite(phrase),
                top_bars=top,
                confinement=None if is_hook else self._confinement,
                reduction=self._reduction if is_hook else None,
            )
