"""Finds the text that a page shows and its file does not spell: scans, outlines and fonts with no character map."""

from dataclasses import dataclass

import shapely

from checker.model.geometry import Box
from checker.model.sheet import Text
from parsers.formats.pdf.content import Content, area_of
from parsers.formats.pdf.ink import GRAIN, Ink
from parsers.formats.pdf.runs import UNKNOWN

LARGEST_GLYPH = 30.0  # points
SMALLEST_GLYPH = 1.0
WORD_SPACE = 1.1  # in glyph sizes
FEWEST_GLYPHS = 3
SOLIDITY = 0.85  # a filled letter covers less of its convex hull than this; a dot or an arrowhead covers all
FEWEST_STROKE_POINTS = 4
# Shares of the page.
PASTED_PICTURE = 0.04  # a logo or a signature is smaller
SCANNED_PAGE = 0.35
# A page is substantially unread from this share of its letters, if they are more than a logo's.
SUBSTANTIAL_SHARE = 0.15
FEWEST_LETTERS = 25
LETTERS_OF_A_READ_PAGE = 1000  # with as many, a large picture is a background or a photograph


@dataclass
class Word:
    """A row of glyphs."""

    box: Box
    angle: float
    letters: int
    inks: list[Ink]


@dataclass
class Unread:
    words: list[Word]
    pictures: list[Box]
    substantial: bool
    recovered: int = 0  # lines that OCR read


@dataclass
class _Glyph:
    box: Box
    inks: list[Ink]

    @property
    def size(self) -> float:
        return max(self.box.width, self.box.height)


def is_garbled(line: Text) -> bool:
    return line.string.count(UNKNOWN) > len(line.string.replace(" ", "")) / 2


def find_unread(content: Content, inks: list[Ink], garbled: list[Text], letters_read: int) -> Unread:
    words = [word for row in _rows(_glyphs(inks)) if (word := _word(row))]
    words += [Word(line.box, line.angle, len(line.string), []) for line in garbled]
    letters = sum(word.letters for word in words)
    paper = content.box.width * content.box.height
    # Scanners and printer drivers cut one picture into strips.
    areas = shapely.get_parts(shapely.union_all([shapely.box(*image.grown(1)) for image in content.images]))
    pictures = [area for area in areas if area.area >= PASTED_PICTURE * paper]
    covered = sum(area.area for area in pictures) / paper
    scanned = letters_read < (LETTERS_OF_A_READ_PAGE if covered >= SCANNED_PAGE else FEWEST_LETTERS) and covered > 0
    outlined = letters >= SUBSTANTIAL_SHARE * (letters + letters_read) and letters >= min(
        FEWEST_LETTERS, letters_read + 1
    )
    return Unread(words, [Box(*area.bounds) for area in pictures], scanned or outlined)


def _glyphs(inks: list[Ink]) -> list[_Glyph | None]:
    """Small pieces that are painted in turn and touch; None wherever something larger comes between."""
    glyphs: list[_Glyph | None] = []
    for ink in inks:
        if ink.size > LARGEST_GLYPH:
            glyphs.append(None)
            continue
        glyph = _Glyph(ink.box, [ink])
        while glyphs and (last := glyphs[-1]) and last.box.distance(glyph.box) <= GRAIN / 2:
            glyphs.pop()
            last.inks += glyph.inks
            glyph = _Glyph(Box.union([last.box, glyph.box]), last.inks)
        glyphs.append(glyph)
    return glyphs


def _rows(glyphs: list[_Glyph | None]) -> list[list[_Glyph]]:
    rows: list[list[_Glyph]] = [[]]
    for glyph in glyphs:
        if glyph is None or (rows[-1] and not _follows(rows[-1], glyph)):
            rows.append([])
        if glyph:
            rows[-1].append(glyph)
    return [row for row in rows if len(row) >= FEWEST_GLYPHS]


def _follows(row: list[_Glyph], glyph: _Glyph) -> bool:
    recent = [*row[-4:], glyph]
    size = max(each.size for each in recent)
    box = Box.union(each.box for each in recent)
    return (
        row[-1].inks[0].pen[:2] == glyph.inks[0].pen[:2]
        and row[-1].box.distance(glyph.box) <= WORD_SPACE * size
        and min(box.width, box.height) <= 1.5 * size
    )


def _word(row: list[_Glyph]) -> Word | None:
    """Letters stand as tall as their row and differ from each other; hatches and rows of symbols repeat themselves."""
    box = Box.union(glyph.box for glyph in row)
    (x0, y0), (x1, y1) = row[0].box.centre, row[-1].box.centre
    level = box.width >= box.height
    depth = box.height if level else box.width
    if not SMALLEST_GLYPH <= depth <= LARGEST_GLYPH:
        return None
    tall = [glyph for glyph in row if (glyph.box.height if level else glyph.box.width) >= depth / 2]
    shapes = {shape for glyph in tall if (shape := _letter_shape(glyph))}
    if len(shapes) < 2 or len(tall) < len(row) / 3:
        return None
    angle = (0 if x1 > x0 else 180) if level else (90 if y1 > y0 else 270)
    return Word(box, angle, len(row), [ink for glyph in row for ink in glyph.inks])


def _letter_shape(glyph: _Glyph) -> int | None:
    """A number that tells shapes apart, or None for one too plain to be a letter."""
    points = sum(len(ink.points) for ink in glyph.inks)
    fills = [ink.points for ink in glyph.inks if ink.pen.filled]
    if not fills:
        bent = any(len(ink.points) >= FEWEST_STROKE_POINTS and not ink.closed for ink in glyph.inks)
        return points if bent else None
    area = area_of(fills)
    return points if area.area < SOLIDITY * area.convex_hull.area else None
