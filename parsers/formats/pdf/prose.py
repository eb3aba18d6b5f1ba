"""A page of a report as lines of text. Lean: PDFium is asked for the place of words, not of every letter."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import closing

import pypdfium2
import pypdfium2.raw as pdfium

from checker.model.geometry import Box
from parsers.formats.pages import FIGURE, Page
from parsers.formats.pdf import ocr
from parsers.formats.pdf.ink import corners, turned
from parsers.formats.typeset import Word, lines_of

LITTLE_TEXT = 400  # letters; with fewer, a page may be a picture under a heading
SAMPLES = 25  # letters that vote for the direction of reading
LINE_HEIGHT = 1.15  # of a letter's loose box, in font sizes
_BREAK = "\ufffe"  # PDFium's mark for a hyphen that ends a line
_WORD = re.compile(r"[^\s\x00-\x1f]+")
_FORMULA = re.compile(r"[\d=≔―]")


def read_prose(page: pypdfium2.PdfPage, number: int) -> Page:
    with closing(page.get_textpage()) as text_page:
        letters = _Letters(text_page)
        words = list(letters.words())
    pictured = _pictured(page) if len(letters.text) < LITTLE_TEXT else 0.0
    return Page(number, lines_of(words), pictured=pictured)


def scan_prose(page: pypdfium2.PdfPage, number: int) -> Page:
    """By OCR, which must be installed."""
    texts = ocr.read_area(page, Box(*page.get_bbox()))
    angles = Counter(text.angle for text in texts for _ in text.string)
    words = []
    for text in (text for text in texts if text.angle == angles.most_common(1)[0][0]):
        left, base = turned((text.x, text.y), -text.angle)
        words.append(Word(text.string, left, left + text.width, base, 1.3 * text.height))
    # Each scanned line has a height of its own, which must not make a subscript of it.
    usual = sorted(word.size for word in words)[len(words) // 2] if words else 0
    for word in words:
        word.base, word.size = word.base + (word.size - usual) / 2.6, usual
    return Page(number, lines_of(words, scanned=True), pictured=1.0)


def _pictured(page: pypdfium2.PdfPage) -> float:
    width, height = page.get_size()
    boxes = (Box(*image.get_bounds()) for image in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE], max_depth=3))
    return min(sum(box.width * box.height for box in boxes) / max(width * height, 1), 1.0)


class _Letters:
    def __init__(self, text_page: pypdfium2.PdfTextPage) -> None:
        self._raw = text_page.raw
        self._rect = pdfium.FS_RECTF()
        self._x, self._y = ctypes.c_double(), ctypes.c_double()
        self.text = self._text(text_page.count_chars())
        self._turn = self._direction()

    def _text(self, count: int) -> str:
        """One character for each of PDFium's, so that their positions agree."""
        buffer = (ctypes.c_ushort * (2 * count + 2))()
        if count > 0 and pdfium.FPDFText_GetText(self._raw, 0, count, buffer) - 1 == count:
            return "".join(map(chr, buffer[:count]))
        codes = (pdfium.FPDFText_GetUnicode(self._raw, at) for at in range(count))
        return "".join(chr(min(code, 0x10FFFF)) for code in codes).replace("\x02", _BREAK)

    def _direction(self) -> int:
        """In degrees anticlockwise."""
        sampled = range(0, len(self.text), len(self.text) // SAMPLES + 1)
        angles = (pdfium.FPDFText_GetCharAngle(self._raw, at) for at in sampled if self.text[at].isalnum())
        votes = Counter(-round(math.degrees(angle) / 90) * 90 % 360 for angle in angles)
        return votes.most_common(1)[0][0] if votes else 0

    def _letter(self, at: int) -> Word:
        rect = self._rect
        pdfium.FPDFText_GetLooseCharBox(self._raw, at, rect)
        pdfium.FPDFText_GetCharOrigin(self._raw, at, self._x, self._y)
        left, bottom, right, top, base = rect.left, rect.bottom, rect.right, rect.top, self._y.value
        if self._turn:
            paper = Box(left, bottom, right, top)
            left, bottom, right, top = Box.around(turned(corner, -self._turn) for corner in corners(paper))
            base = turned((self._x.value, base), -self._turn)[1]
        return Word(self.text[at], left, right, base, self._size(at, top - bottom))

    def _size(self, at: int, box_height: float) -> float:
        """The size that the file declares may be scaled by its matrices, and a math font's box is far too tall."""
        declared = pdfium.FPDFText_GetFontSize(self._raw, at)
        if 0.5 * box_height < declared < 1.25 * box_height:
            return float(declared)
        matrix = pdfium.FS_MATRIX()
        pdfium.FPDFText_GetMatrix(self._raw, at, matrix)
        return float(abs(declared) * math.hypot(matrix.c, matrix.d) or max(box_height / LINE_HEIGHT, 1))

    def words(self) -> Iterator[Word]:
        for match in _WORD.finditer(self.text):
            for position, word in enumerate(self._word(match[0], match.start())):
                word.spaced = not position and self.text[match.start() - 1] == " "
                if not word.text.isascii():
                    word.text = word.text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
                yield word

    def _word(self, text: str, start: int) -> list[Word]:
        word = self._letter(start)
        if len(text) == 1:
            return [] if text == _BREAK else [word]
        if _BREAK in text:
            return [self._hyphenated(word, text, start)]
        last = self._letter(start + len(text) - 1)
        even = abs(last.base - word.base) < 0.5 and last.right > word.left
        if not even or (_FORMULA.search(text) and not FIGURE.fullmatch(text)):
            return self._pieces(start, start + len(text))
        word.text, word.right = text, last.right
        return [word]

    def _hyphenated(self, word: Word, text: str, start: int) -> Word:
        """A word cut at the end of a line stays whole on that line; a number cut in its cell stands at mid-height."""
        word.text = re.sub(f"(?<=[a-záéíóúñ]){_BREAK}(?=[a-záéíóúñ])", "", text).replace(_BREAK, "-")
        word.right = self._letter(start + text.index(_BREAK)).right
        if FIGURE.fullmatch(word.text):
            word.base = (word.base + self._letter(start + len(text) - 1).base) / 2
        return word

    def _pieces(self, start: int, end: int) -> list[Word]:
        """A formula with no spaces, cut wherever its letters leave the baseline or stand apart."""
        pieces = [self._letter(start)]
        for letter in map(self._letter, range(start + 1, end)):
            piece = pieces[-1]
            follows = -piece.size < letter.left - piece.right < piece.size / 3
            same_sort = (letter.text == "―") == (piece.text[-1] == "―")
            if follows and same_sort and abs(letter.base - piece.base) < 0.5:
                piece.text += letter.text
                piece.right = max(piece.right, letter.right)
            else:
                pieces.append(letter)
        return pieces
