"""TEXT and MTEXT as positioned lines of plain text."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ezdxf.enums import MTextParagraphAlignment
from ezdxf.tools.text import MTextContext, MTextParser, ParagraphProperties, TokenType

from checker.model.geometry import Point
from parsers.formats.cad.affine import Affine
from parsers.formats.cad.fonts import Font, font_named, unescaped
from parsers.formats.cad.parts import Part, Words

LEFT, CENTRE, RIGHT, ALIGNED, MIDDLE, FIT = range(6)
ACROSS = {CENTRE: 0.5, RIGHT: 1.0, MIDDLE: 0.5}  # share of the width that lies before the anchor
BELOW = {1: -1 / 3, 2: 0.5, 3: 1.0}  # heights from the baseline up to the anchor: bottom, middle, top
PARAGRAPH_ACROSS = {
    MTextParagraphAlignment.LEFT: 0.0,
    MTextParagraphAlignment.JUSTIFIED: 0.0,
    MTextParagraphAlignment.CENTER: 0.5,
    MTextParagraphAlignment.RIGHT: 1.0,
}
LINE_PITCH = 5 / 3  # heights
TAB_PITCH = 4.0  # heights
# Widths are estimates, and a box is often drawn tight round its text: break only a line that clearly overflows.
WRAP_SLACK = 1.03
SIDE_BEARINGS = 0.3  # heights of blank that the first and last letters bring with them
SUPERSCRIPTS = {"2": "²", "3": "³", "4": "⁴", "o": "°"}


class Style(NamedTuple):
    font: Font = font_named("")
    width_factor: float = 1.0


def text(
    raw: str,
    style: Style,
    *,
    start: Point,
    anchor: Point,
    height: float,
    angle: float,
    alignment: tuple[int, int],
    mirroring: int,
    plane: Affine,
) -> list[Part]:
    """A TEXT or ATTRIB. `anchor` counts when it is not left-aligned; `mirroring` is 2 backwards and 4 upside down."""
    string = style.font.read(unescaped(re.sub(r"[\x00-\x1f]|\^[IJM]", " ", raw).replace("^ ", "^")))
    if not string.strip() or height <= 0:
        return []
    natural = style.font.width(string)
    width = natural * height * style.width_factor
    horizontal, vertical = alignment
    if horizontal in (ALIGNED, FIT) and start != anchor:
        angle, span = math.atan2(anchor[1] - start[1], anchor[0] - start[0]), math.dist(start, anchor)
        height *= span / width if horizontal == ALIGNED else 1
        width, alignment = span, (LEFT, 0)
    left = bottom = 0.0
    if alignment != (LEFT, 0):
        share = ACROSS.get(horizontal, 0.0)
        # The CAD program stored where the text starts, which tells its true width.
        lead = (anchor[0] - start[0]) * math.cos(angle) + (anchor[1] - start[1]) * math.sin(angle)
        if share and 0.6 < lead / share / width < 1.5:
            width = lead / share
        start, left = anchor, -share * width
        bottom = -height * (0.5 if horizontal == MIDDLE else BELOW.get(vertical, 0.0))
    axes = Affine.placing(start, angle, (-1 if mirroring & 2 else 1, -1 if mirroring & 4 else 1)).then(plane)
    left += style.font.width(string[: len(string) - len(string.lstrip())]) * width / natural
    width *= style.font.width(string.strip()) / natural
    return [Words(string.strip(), axes.points(((left, bottom), (left + width, bottom), (left, bottom + height))))]


def attachment(horizontal: int, vertical: int) -> int:
    """A TEXT's alignment as an MTEXT's attachment, for an attribute of several lines."""
    return {1: 6, 2: 3}.get(vertical, 0) + {CENTRE: 2, MIDDLE: 2, RIGHT: 3}.get(horizontal, 1)


class Columns(NamedTuple):
    pitch: float
    heights: tuple[float, ...]  # of each column; the last takes what is left
    common_height: float  # when they are not listed

    def is_full(self, column: int, depth: float) -> bool:
        if self.heights:
            return column < len(self.heights) - 1 and 0 < self.heights[column] < depth
        return 0 < self.common_height < depth


@dataclass
class Paragraphs:
    """An MTEXT."""

    raw: str
    style: Style
    at: Point
    direction: Point
    height: float
    width: float = 0.0  # 0 never wraps
    attachment: int = 1  # 1 to 9, by rows from the top left
    spacing: float = 1.0
    mirrored: bool = False
    columns: Columns | None = None

    def lines(self) -> list[Part]:
        if self.height <= 0:
            return []
        down, across = divmod(min(max(self.attachment, 1), 9) - 1, 3)
        rows = list(self._rows())
        places = list(self._places(rows))
        lift = max(depth for _, depth in places) * down / 2
        last_column = places[-1][0]
        turn = math.atan2(self.direction[1], self.direction[0])
        axes = Affine.placing(self.at, turn, (1, -1 if self.mirrored else 1))
        parts: list[Part] = []
        for row, (shift, depth) in zip(rows, places, strict=True):
            if not row.string.strip():
                continue
            share = across / 2 if row.across is None else row.across
            left = shift + (self.width - row.end) * share - (self.width + last_column) * across / 2
            base = lift - depth
            frame = (left + row.start, base), (left + row.end, base), (left + row.start, base + row.height)
            parts.append(Words(row.string.strip(), axes.points(frame), row.wrapped))
        return parts

    def _places(self, rows: list["_Row"]) -> Iterator[tuple[float, float]]:
        """How far right of the first column, and how far below the top, each baseline is."""
        column, depth = 0, 0.0
        for row in rows:
            height = row.height or row.blank_height
            depth += height * LINE_PITCH * self.spacing if depth else height
            if self.columns and (row.opens_column or self.columns.is_full(column, depth)):
                column, depth = column + 1, height
            yield column * self.columns.pitch if self.columns else 0.0, depth

    def _rows(self) -> Iterator["_Row"]:
        row = _Row()
        word: list[_Run] = []
        for kind, run in self._runs():
            if not (row.string or word):
                row.cursor = (run.paragraph.left + run.paragraph.indent) * self.height
            if kind == TokenType.WORD:
                word.append(run)
                continue
            length = sum(piece.width for piece in word)
            if word and row.end and 0 < self.width * WRAP_SLACK < row.cursor + length - SIDE_BEARINGS * word[-1].height:
                yield row
                row = _Row(wrapped=True, cursor=word[0].paragraph.left * self.height)
            row.write(word)
            word = []
            if kind in (TokenType.NEW_PARAGRAPH, TokenType.NEW_COLUMN):
                row.blank_height = run.height
                yield row
                row = _Row(opens_column=kind == TokenType.NEW_COLUMN)
            elif kind == TokenType.TABULATOR:
                row.skip(self._tab_stop(row.cursor, run.paragraph))
            else:
                row.skip(row.cursor + run.width)

    def _tab_stop(self, cursor: float, paragraph: ParagraphProperties) -> float:
        stops = [paragraph.left, *(float(str(stop).lstrip("cr")) for stop in paragraph.tab_stops)]
        regular = (cursor / self.height // TAB_PITCH + 1) * TAB_PITCH
        return self.height * min((stop for stop in stops if stop * self.height > cursor), default=regular)

    def _runs(self) -> Iterator[tuple[TokenType, "_Run"]]:
        """Words, gaps and breaks, ending in a break."""
        context = MTextContext()
        context.cap_height, context.width_factor = self.height, self.style.width_factor
        inherited = context.font_face
        previous = ""
        for token in MTextParser(unescaped(self.raw).replace("\r", ""), context):
            kind, context = token.type, token.ctx
            font = self.style.font if context.font_face is inherited else font_named(context.font_face.family)
            height = abs(context.cap_height) or self.height
            string = font.read(token.data) if kind == TokenType.WORD else " "
            width = font.width(string)
            if kind == TokenType.STACK:
                string = _unstacked(token.data[0], token.data[1], after_digit=previous[-1:].isdigit())
                width = max(map(font.width, token.data[:2]))
            if kind in (TokenType.STACK, TokenType.NBSP):
                kind = TokenType.WORD
            previous = string
            yield kind, _Run(string, width * height * (context.width_factor or 1), height, context.paragraph)
        yield TokenType.NEW_PARAGRAPH, _Run("", 0, self.height, context.paragraph)


def _unstacked(upper: str, lower: str, after_digit: bool) -> str:
    upper, lower = upper.strip(), lower.strip()
    if upper and lower:
        return f"{' ' * after_digit}{upper}/{lower}"  # 1½ must not become 11/2
    if upper and after_digit:
        return upper.translate(str.maketrans("0123456789o", "⁰¹²³⁴⁵⁶⁷⁸⁹°"))  # nor 12⁵ become 125
    return SUPERSCRIPTS.get(upper, upper) or lower


class _Run(NamedTuple):
    string: str
    width: float
    height: float
    paragraph: ParagraphProperties


@dataclass
class _Row:
    wrapped: bool = False
    opens_column: bool = False
    string: str = ""
    start: float = 0.0  # of the first word
    end: float = 0.0  # of the last word
    cursor: float = 0.0
    height: float = 0.0
    blank_height: float = 0.0
    across: float | None = None

    def write(self, word: list[_Run]) -> None:
        for run in word:
            if not self.end:
                self.start = self.cursor
            self.string += run.string
            self.end = self.cursor = self.cursor + run.width
            self.height, self.across = max(self.height, run.height), PARAGRAPH_ACROSS.get(run.paragraph.align)

    def skip(self, to: float) -> None:
        self.string += " "
        self.cursor = to
