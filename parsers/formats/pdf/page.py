"""One page as a Sheet, upright."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import pypdfium2

from checker.model.geometry import Box, Point
from checker.model.sheet import Sheet, Text
from parsers.formats.pdf.content import page_content
from parsers.formats.pdf.ink import corners, turned
from parsers.formats.pdf.lines import text_lines
from parsers.formats.pdf.runs import page_runs
from parsers.formats.pdf.shapes import shapes_of
from parsers.formats.pdf.shx import claim_strokes, lettering_texts, page_letterings

# Drafters write vertical text from the bottom up, so such text also speaks for the direction a quarter turn before it.
VERTICAL_VOTE = 0.8


def read_page(page: pypdfium2.PdfPage, file: str, number: int) -> Sheet:
    content = page_content(page)
    texts = text_lines(page_runs(page, content), content.inks)
    letterings = [each for each in page_letterings(page) if content.box.contains(each.box.centre)]
    inks = claim_strokes(letterings, content.inks)
    directions = [(text.angle, text.string) for text in texts]
    directions += [(each.angle, each.string) for each in letterings if each.angle is not None]
    upright = reading_direction(directions, page.get_rotation())
    texts += [text for lettering in letterings for text in lettering_texts(lettering, upright)]
    turn = _Turn(content.box, upright)
    for ink in inks:
        ink.points = [turn.point(point) for point in ink.points]
        ink.box = Box.around(ink.points)
    strokes, circles = shapes_of(inks)
    return Sheet(file, f"Página {number}", number, [turn.text(text) for text in texts], strokes, circles)


def reading_direction(texts: Iterable[tuple[float, str]], declared: int) -> int:
    """The quarter turn in which most of the page reads; the one that the page declares when it has no text."""
    letters: Counter[int] = Counter()
    for angle, string in texts:
        letters[round(angle / 90) * 90 % 360] += len(string)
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

    def text(self, text: Text) -> Text:
        x, y = self.point((text.x, text.y))
        return replace(text, x=x, y=y, angle=round(text.angle - self._upright, 1) % 360)
