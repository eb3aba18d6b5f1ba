"""The title block: a cluster of known captions, each with its value after it, in its cell, or next to it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from checker.model.facts import Fact
from checker.model.geometry import Box
from checker.model.sheet import Text
from parsers.drawing.canvas import Canvas
from parsers.drawing.notes.layout import around, beside, cell_around, local, stacked
from parsers.drawing.notes.title_values import SHEET_CODE, fields_of, split_caption

LEAST_FIELDS = 3
CAPTION_GAP = 25.0  # text heights between neighbouring captions of one block
CELL_REACH = 140.0
TALLEST_CELL = 22.0
VALUE_REACH = 14.0
LINES_OF = {"project": 3, "title": 4, "address": 2, "owner": 2}


@dataclass(frozen=True)
class _Caption:
    text: Text
    field: str
    rest: str  # what follows the caption on its own line


def recognise(canvas: Canvas) -> None:
    captions = [
        _Caption(text, *parts)
        for text in canvas.texts.all
        if text.height > 0 and text.role == "plain" and (parts := split_caption(text.string))
    ]
    block = max(_clusters(captions), key=_variety, default=[])
    if _variety(block) < LEAST_FIELDS:
        return
    fields, used = canvas.reading.title_block, []
    # Every detail has a scale of its own, so the block's is the one amid the other captions.
    core = Box.union(caption.text.box for caption in block if caption.field != "scale")
    for caption in sorted(block, key=lambda caption: (core.distance(caption.text.box), -caption.text.y)):
        if caption.field == "scale" and core.distance(caption.text.box) > VALUE_REACH * caption.text.height:
            continue
        for written, lines in _candidates(canvas, caption):
            if found := fields_of(caption.field, written):
                if not found.keys() & fields.keys():
                    used += [caption.text, *lines]
                for name, value in found.items():
                    fields.setdefault(name, Fact(value, (canvas.sheet.source(*lines),)))
                break
    if "number" not in fields:
        used += _uncaptioned_number(canvas, core, block[0].text.height)
    canvas.claim(*used)


def _variety(captions: list[_Caption]) -> int:
    return len({caption.field for caption in captions} - {"other"})


def _clusters(captions: list[_Caption]) -> Iterator[list[_Caption]]:
    waiting = list(captions)
    while seed := next((caption for caption in waiting if caption.field != "scale"), None):
        cluster = [seed]
        waiting.remove(seed)
        for member in cluster:
            if member.field != "scale":
                reach = member.text.box.grown(CAPTION_GAP * member.text.height)
                near = [one for one in waiting if reach.touches(one.text.box) or _in_one_strip(member.text, one.text)]
                cluster += near
                waiting = [caption for caption in waiting if caption not in near]
        yield cluster


def _in_one_strip(one: Text, other: Text) -> bool:
    """A block that runs along an edge of the sheet has wide cells, with their captions in line."""
    place = local(one, other)
    in_line = abs(place.bottom) < 1 and abs(place.height - 1) < 0.05 and abs(one.angle - other.angle) < 1
    return in_line and abs(place.left) < CELL_REACH


def _is_caption(text: Text) -> bool:
    return bool(split_caption(text.string) or re.match(r"[^:\d]{2,40}:", text.string))


def _candidates(canvas: Canvas, caption: _Caption) -> Iterator[tuple[str, list[Text]]]:
    """Where the value may be, the likeliest place first."""
    text, most = caption.text, LINES_OF.get(caption.field, 1)
    if caption.rest:
        yield caption.rest, [text]
        return
    cell = cell_around(canvas, text, CELL_REACH)
    inside = _cell_mates(canvas, text, cell) if cell and cell.height < TALLEST_CELL else []
    groups = [inside[:2]] if caption.field == "number" and len(inside) > 1 else []
    groups += [inside[:most]] if most > 1 else [[line] for line in inside]
    if not inside:
        for neighbour in (beside(canvas, text, 1, VALUE_REACH), stacked(canvas, text, -1)):
            if neighbour and not _is_caption(neighbour) and not _is_taken(canvas, neighbour, text):
                after = beside(canvas, neighbour, 1, VALUE_REACH) if caption.field == "number" else None
                groups += [[neighbour, after], [neighbour]] if after else [[neighbour]]
    for lines in filter(None, groups):
        yield " ".join(line.string.strip() for line in lines), lines


def _is_taken(canvas: Canvas, value: Text, caption: Text) -> bool:
    """It shares a cell with another caption, so it is not the value of this one, whose own cell is empty."""
    cell = cell_around(canvas, value, CELL_REACH)
    if not cell or cell.contains(local(value, caption).centre):
        return False
    mates = around(canvas, value, cell.width, cell.height)
    return cell.height < TALLEST_CELL and any(_is_caption(text) and cell.contains(at.centre) for text, at in mates)


def _cell_mates(canvas: Canvas, caption: Text, cell: Box) -> list[Text]:
    """The texts of a caption's cell that are its own, in reading order."""
    mates = [(text, at) for text, at in around(canvas, caption, cell.width, cell.height) if cell.contains(at.centre)]
    others = [at for text, at in mates if _is_caption(text)]
    floor = max((at.top for at in others if at.top < 0), default=cell.bottom)
    wall = min((at.left for at in others if at.left > 0 and abs(at.bottom) < 1), default=cell.right)
    first = not any(at.bottom > 1 or (at.left < 0 and abs(at.bottom) < 1) for at in others)
    own = [
        (text, at)
        for text, at in mates
        if not _is_caption(text)
        and at.centre[1] > floor
        and at.left < wall
        and (first or (at.bottom < 1 and at.right > 0))
    ]
    rows = sorted(own, key=lambda entry: -entry[1].bottom)
    if rows and all(at.top > rows[0][1].bottom for _, at in rows):
        rows.sort(key=lambda entry: entry[1].left)
    return [text for text, _ in rows]


def _uncaptioned_number(canvas: Canvas, core: Box, height: float) -> list[Text]:
    """Many blocks give the sheet's code no caption, only a larger letter."""
    codes = [
        text
        for text in canvas.texts.touching(core.grown(CAPTION_GAP * height, VALUE_REACH * height / 2))
        if text.height > 1.5 * height and SHEET_CODE.match(text.string.strip()) and fields_of("number", text.string)
    ]
    if len(codes) != 1:
        return []
    for name, value in fields_of("number", codes[0].string).items():
        canvas.reading.title_block.setdefault(name, Fact(value, (canvas.sheet.source(*codes),)))
    return codes
