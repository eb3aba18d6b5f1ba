"""One page as a Sheet, upright."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import pypdfium2

from checker.model.geometry import Box, Point
from checker.model.sheet import Sheet, Text
from parsers.formats.pdf import ocr
from parsers.formats.pdf.content import page_content
from parsers.formats.pdf.ink import Ink, corners, turned
from parsers.formats.pdf.lines import text_lines
from parsers.formats.pdf.runs import page_runs
from parsers.formats.pdf.shapes import shapes_of
from parsers.formats.pdf.shx import claim_strokes, lettering_texts, page_letterings, shown
from parsers.formats.pdf.unread import Unread, find_unread, is_garbled

# Drafters write vertical text from the bottom up, so such text also speaks for the direction a quarter turn before it.
VERTICAL_VOTE = 0.8


def read_page(page: pypdfium2.PdfPage, file: str, number: int) -> tuple[Sheet, Unread]:
    content = page_content(page)
    lines = text_lines(page_runs(page, content), content.inks)
    letterings = [each for each in page_letterings(page) if content.box.contains(each.box.centre)]
    inks = claim_strokes(letterings, content.inks)
    letterings = shown(letterings)
    texts = [line for line in lines if not is_garbled(line)]
    letters = sum(len(each.string) for each in texts) + sum(len(each.string) for each in letterings)
    unread = find_unread(content, inks, [line for line in lines if is_garbled(line)], letters)
    if unread.substantial:
        glyphs = {ink for word in unread.words for ink in word.inks}
        inks = [ink for ink in inks if ink not in glyphs]
    texts += _by_ocr(page, unread, [*(text.box for text in texts), *(each.box for each in letterings)])

    directions = [(text.angle, len(text.string)) for text in texts]
    directions += [(each.angle, len(each.string)) for each in letterings if each.angle is not None]
    directions += [(word.angle, word.letters) for word in unread.words if not unread.recovered]
    upright = reading_direction(directions, page.get_rotation())
    texts += [text for lettering in letterings for text in lettering_texts(lettering, upright)]
    turn = _Turn(content.box, upright)
    strokes, circles = shapes_of([turn.ink(ink) for ink in inks])
    return Sheet(file, f"Página {number}", number, [turn.text(text) for text in texts], strokes, circles), unread


def _by_ocr(page: pypdfium2.PdfPage, unread: Unread, known: list[Box]) -> list[Text]:
    if not unread.substantial or not ocr.is_installed():
        return []
    texts = [text for word in unread.words if (text := ocr.read_line(page, word.box, word.angle))]
    for area in unread.pictures:
        texts += [text for text in ocr.read_area(page, area) if not any(box.contains(text.box.centre) for box in known)]
    unread.recovered = len(texts)
    return texts


def reading_direction(texts: Iterable[tuple[float, int]], declared: int) -> int:
    """The quarter turn in which most of the page reads; the one that the page declares when it has no text."""
    letters: Counter[int] = Counter()
    for angle, count in texts:
        letters[round(angle / 90) * 90 % 360] += count
    return max(
        (0, 90, 180, 270),
        key=lambda angle: (letters[angle] + VERTICAL_VOTE * letters[(angle + 90) % 360], angle == declared),
    )


class _Turn:
    """From the page's own coordinates to the upright sheet's, whose lower left corner is the origin."""

    def __init__(self, paper: Box, upright: int) -> None:
        self._upright = upright
        self._cos, self._sin = (round(part) for part in turned((1, 0), -upright))
        self._left, self._bottom, _, _ = Box.around(turned(corner, -upright) for corner in corners(paper))

    def point(self, point: Point) -> Point:
        x, y = point
        return (
            round(x * self._cos - y * self._sin - self._left, 3),
            round(x * self._sin + y * self._cos - self._bottom, 3),
        )

    def ink(self, ink: Ink) -> Ink:
        return Ink([self.point(point) for point in ink.points], ink.pen, ink.order)

    def text(self, text: Text) -> Text:
        x, y = self.point((text.x, text.y))
        return replace(text, x=x, y=y, angle=round(text.angle - self._upright, 1) % 360)
