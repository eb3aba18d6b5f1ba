"""A written report, whatever file it came from: pages of lines, and each line cut into cells at its wide gaps.

Positions are in points on the upright page. A file with no pages of its own is laid out on made-up ones.
"""

import re
import unicodedata
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.model.geometry import Box

FIGURE = re.compile(r"[-+]?(?:\d{1,3}(?:[ '.,]\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)?|[.,]\d+)(?:[Ee][-+]?\d{1,3})?")

# The Symbol and Wingdings fonts keep their glyphs in a private range.
_SYMBOL_FONT = dict(zip("abdfjrFDSW\xe5\xb3\xa3\xb4\xd7\xd6\xc6", "αβδφφρφΔΣΩΣ≥≤×·√Ø", strict=True))
_SYMBOL_FONT |= dict.fromkeys("\xb7\xa7\xd8\xfcv", "•") | {same: same for same in " #%()*+,-./0123456789:;<=>°±"}
_SPELLINGS = str.maketrans(
    {chr(0xF000 + ord(code)): letter for code, letter in _SYMBOL_FONT.items()}
    | dict.fromkeys("´’‘′`", "'")
    | dict.fromkeys("‐‑‒–—−\xad", "-")
    | dict.fromkeys("⋅∙", "·")
    | dict.fromkeys("фФɸ", "φ")
    | dict.fromkeys("⎛⎜⎞⎟‾\u200b\ufeff\u2061\u2062", "")
    | {"≔": "=", "∗": "*", "º": "°", "∑": "Σ", "∆": "Δ", "⁄": "/", "⎝": "(", "⎠": ")", "∝": "α"}
)
_RAISED = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_UNIT_POWER = re.compile(r"(?<![A-Za-z])((?:[cmCM]?[mM]|s|seg|in|pulg) ?)\^([234])(?![\d.,]\d)")


def normalised(text: str) -> str:
    """NFKC, with one spelling for each sign. Exponents follow a `^`, except those of units: `10^6 kN/m2`."""
    if not text.isascii():
        text = _RAISED.sub(r"^\g<0>", text.translate(_SPELLINGS))
        text = unicodedata.normalize("NFKC", text).translate(_SPELLINGS)
    return _UNIT_POWER.sub(r"\1\2", text) if "^" in text else text


class Cell(NamedTuple):
    text: str
    left: float
    right: float

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2


@dataclass(slots=True, eq=False)
class Line:
    """A line of prose is one cell; a row of a table has one for each that is not empty."""

    cells: tuple[Cell, ...]
    base: float
    size: float  # of the font
    wrapped: bool = False  # continues the line before it, which ran out of width
    scanned: bool = False  # read by OCR
    broken: bool = False  # part of an equation that could not be put on one line
    page: int = 0  # from 1
    index: int = 0  # in `Document.lines`
    text: str = field(init=False)

    def __post_init__(self) -> None:
        self.text = " ".join(cell.text for cell in self.cells)

    @property
    def box(self) -> Box:
        return Box(self.cells[0].left, self.base - self.size / 4, self.cells[-1].right, self.base + 0.8 * self.size)


@dataclass(eq=False)
class Page:
    number: int  # from 1
    lines: list[Line]  # from the top down
    printed: bool = True  # False for a made-up page, whose number means nothing to a reader
    pictured: float = 0.0  # the share of it that pictures cover; measured only on a page with little text
