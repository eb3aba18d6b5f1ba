"""The page's visible characters, as the runs in which the file wrote them."""

import ctypes
import math
import statistics
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from itertools import groupby

import pypdfium2
import pypdfium2.raw as pdfium
import shapely

from checker.model.geometry import Point
from parsers.formats.pdf import objects
from parsers.formats.pdf.content import Content, Setting, area_of
from parsers.formats.pdf.ink import turned

UNKNOWN = "\ufffd"  # stands for a glyph whose font does not say which character it is
CAPITAL_HEIGHT = 0.72  # of the font size, for a font that the page never uses for a capital or a digit
# Gaps between characters of one run, in text heights.
WORD_GAP = 0.22
CELL_GAP = 1.3
TYPED_GAP = 3.0  # where spaces were typed
# Symbol fonts keep their glyphs in a private range; these are the ones that drawings use.
SYMBOLS = {0xF066: "φ", 0xF046: "Φ", 0xF06A: "φ", 0xF0C6: "Ø", 0xF0B3: "≥", 0xF0A3: "≤", 0xF0B4: "×", 0xF0B7: "•"}
SYMBOLS |= {0xF000 + ord(same): same for same in " #%()+,./0123456789:;<=>°±"}


@dataclass(slots=True)
class Run:
    """Characters on one baseline. `start`, `end` and `base` are measured along and across the direction of reading."""

    string: str
    angle: float
    start: float
    end: float
    base: float
    height: float
    order: int
    layer: str

    @property
    def centre(self) -> Point:
        return turned(((self.start + self.end) / 2, self.base + self.height / 2), self.angle)


def page_runs(page: pypdfium2.PdfPage, content: Content) -> list[Run]:
    text_page = page.get_textpage()
    try:
        written = _characters(text_page, content)
    finally:
        text_page.close()
    backdrop = _Backdrop(content)
    return [run for setting, characters in written for run in _runs(characters) if backdrop.shows(run, setting)]


def _characters(text_page: pypdfium2.PdfTextPage, content: Content) -> list[tuple[Setting, list[Run]]]:
    """The characters of each text object, with the height of their font's capitals."""
    real = [at for at in range(text_page.count_chars()) if not pdfium.FPDFText_IsGenerated(text_page, at)]
    handles = {at: pdfium.FPDFText_GetTextObject(text_page, at) for at in real}
    capitals: dict[int, list[float]] = defaultdict(list)
    written = []
    for key, group in groupby(real, lambda at: objects.address(handles[at])):
        if (setting := content.texts.get(key)) is None:
            continue
        positions = list(group)
        font = objects.address(pdfium.FPDFTextObj_GetFont(handles[positions[0]]))
        characters = [_character(text_page, at, setting) for at in positions]
        for at, character in zip(positions, characters, strict=True):
            if character.string in "0123456789ABCDEFGHIKLMNOPRSTUVXYZ" and character.height:
                middle = _middle(text_page.get_charbox(at), character.angle)[1]
                capitals[font].append(2 * (middle - character.base) / character.height)
        written.append((setting, font, characters))
    ratios = {font: abs(statistics.median(seen)) for font, seen in capitals.items()}
    for _, font, characters in written:
        for character in characters:
            character.height *= ratios.get(font) or CAPITAL_HEIGHT
    return [(setting, characters) for setting, _, characters in written]


def _character(text_page: pypdfium2.PdfTextPage, at: int, setting: Setting) -> Run:
    a, b, c, d, _, _ = setting.matrix
    size = pdfium.FPDFText_GetFontSize(text_page, at)
    angle = round(math.degrees(math.atan2(b * size, a * size)), 1) % 360
    x, y = ctypes.c_double(), ctypes.c_double()
    pdfium.FPDFText_GetCharOrigin(text_page, at, x, y)
    start, base = turned((x.value, y.value), -angle)
    # Boxes are square to the page whatever the text's angle, but their middle is still the glyph's middle.
    end = 2 * _middle(text_page.get_charbox(at, loose=True), angle)[0] - start
    height = abs(size * turned((c, d), -angle)[1])
    return Run(_letter(text_page, at), angle, start, max(start, end), base, height, setting.order, setting.layer)


def _middle(box: tuple[float, float, float, float], angle: float) -> Point:
    return turned(((box[0] + box[2]) / 2, (box[1] + box[3]) / 2), -angle)


def _letter(text_page: pypdfium2.PdfTextPage, at: int) -> str:
    code = pdfium.FPDFText_GetUnicode(text_page, at)
    if pdfium.FPDFText_IsHyphen(text_page, at):
        return "-"
    if code > 0x10FFFF or pdfium.FPDFText_HasUnicodeMapError(text_page, at):
        return UNKNOWN
    letter = SYMBOLS.get(code, chr(code))
    if letter.isspace():
        return " "
    return UNKNOWN if unicodedata.category(letter) in ("Cc", "Co", "Cs", "Cn") else letter.replace("\xad", "-")


def _runs(characters: list[Run]) -> list[Run]:
    """One text object may hold a whole row of a table, so it is split at wide gaps."""
    runs: list[Run] = []
    typed_space = False
    for character in characters:
        if character.string == " " or not character.height:
            typed_space = True
            continue
        gap = (character.start - runs[-1].end) / character.height if runs else math.inf
        if -CELL_GAP < gap < (TYPED_GAP if typed_space else CELL_GAP):
            runs[-1].string += (" " if typed_space or gap > WORD_GAP else "") + character.string
            runs[-1].end = max(runs[-1].end, character.end)
        else:
            runs.append(character)
        typed_space = False
    return runs


class _Backdrop:
    """What lies under and over the texts."""

    def __init__(self, content: Content) -> None:
        self._content = content
        self._masks = shapely.STRtree([area_of([mask.points]) for mask in content.masks])
        self._dark = [*content.images, *(ink.box for ink in content.inks if ink.pen.filled)]

    def shows(self, run: Run, setting: Setting) -> bool:
        if not setting.clip.shows(run.centre):
            return False
        if setting.white and not any(box.contains(run.centre) for box in self._dark):
            return False
        return not self._content.masks or not self._covered(run)

    def _covered(self, run: Run) -> bool:
        margin = min(run.height, run.end - run.start) / 4
        core = shapely.LineString(
            [turned((along, run.base + run.height / 2), run.angle) for along in (run.start + margin, run.end - margin)]
        )
        later = [at for at in self._masks.query(core) if self._content.masks[at].order > run.order]
        return bool(later) and bool(shapely.union_all(self._masks.geometries[later]).covers(core))
