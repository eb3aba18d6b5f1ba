"""Notes on steel, put together from the lines and pieces of text that they were written in."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.model.geometry import Box
from checker.model.sheet import Text
from parsers.drawing.attachment import Tag
from parsers.drawing.callouts import Notation, looks_like_steel, notation_of, parse_callouts
from parsers.drawing.canvas import Index

# In text heights.
LINE_GAP = 1.5
WORD_GAP = 2.0
MOST_PIECES = 5


def is_upright(text: Text) -> bool:
    return min(text.angle, 360 - text.angle) < 10


def find_tags(texts: Sequence[Text], notation: Notation) -> list[Tag]:
    """Every callout among the texts. `2#5` over `L=6.00`, or `E#3` beside `c/10`, is one."""
    index = Index(texts)
    tags: list[Tag] = []
    used: set[Text] = set()
    for seed in sorted((text for text in texts if looks_like_steel(text.string)), key=lambda text: (-text.y, text.x)):
        if seed in used:
            continue
        pieces = _grow((seed,), index, used, notation)
        if callouts := parse_callouts(_joined(pieces), notation):
            copies = [text for piece in pieces for text in index.touching(piece.box) if _overprints(text, piece)]
            used.update(copies)
            tags.append(Tag(pieces, callouts))
    # Lengths that were written apart from their bars had no say in the sheet's habits.
    unit = notation.length_unit or notation_of(_joined(tag.texts) for tag in tags).length_unit
    return [Tag(tag.texts, parse_callouts(_joined(tag.texts), replace(notation, length_unit=unit))) for tag in tags]


def _joined(pieces: Sequence[Text]) -> str:
    return " ".join(piece.string.strip() for piece in pieces)


def _overprints(text: Text, other: Text) -> bool:
    return text.string == other.string and abs(text.x - other.x) + abs(text.y - other.y) < 0.2 * text.height


def _grow(pieces: tuple[Text, ...], index: Index[Text], used: set[Text], notation: Notation) -> tuple[Text, ...]:
    """The longest reading that takes in neighbours which say nothing on their own."""
    if len(pieces) >= MOST_PIECES:
        return pieces
    whole = bool(parse_callouts(_joined(pieces), notation))
    for longer, added in _extensions(pieces, index):
        if added in used or added in pieces or re.fullmatch(r"[\d.,\s]+", added.string):
            continue
        alone = parse_callouts(added.string, notation)
        together = parse_callouts(_joined(longer), notation)
        # `8@.10` under `Ø3/8" 1@.05` goes on with the list.
        goes_on = bool(alone) and added is longer[-1] and not alone[0].size and added.y < pieces[-1].y - added.height
        if together and (not alone or (goes_on and together[0].size) or (not whole and len(together) == len(alone))):
            return _grow(longer, index, used, notation)
    return pieces


def _extensions(pieces: tuple[Text, ...], index: Index[Text]) -> Iterator[tuple[tuple[Text, ...], Text]]:
    first, last = pieces[0], pieces[-1]
    around = index.touching(Box.union(piece.box for piece in pieces).grown(WORD_GAP * first.height))
    around.sort(key=lambda text: text.box.distance(last.box))
    yield from (((*pieces, text), text) for text in around if follows(last, text))
    yield from (((text, *pieces), text) for text in around if follows(text, first))


def follows(one: Text, other: Text) -> bool:
    """Whether `other` is read next: further along the same line, or on the line below."""
    if is_upright(one) != is_upright(other) or not 0.6 < other.height / one.height < 1.6:
        return False
    a, b = (text.box if is_upright(text) else _turned(text.box) for text in (one, other))
    if abs(a.bottom - b.bottom) < 0.4 * one.height:
        return b.left > a.centre[0] and b.left - a.right <= WORD_GAP * one.height
    shared = min(a.right, b.right) - max(a.left, b.left)
    return -0.2 <= (a.bottom - b.top) / one.height <= LINE_GAP and shared > 0.5 * min(a.width, b.width)


def _turned(box: Box) -> Box:
    return Box(box.bottom, -box.right, box.top, -box.left)
