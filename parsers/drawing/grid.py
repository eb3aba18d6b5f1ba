"""A table as rows of cells, from a sheet or a spreadsheet, and its division into headings and data."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from checker.model.facts import Source
from checker.model.geometry import Box
from checker.model.members import fold
from checker.model.sheet import Sheet, Text
from parsers.drawing.measures import plain

_FIGURE = re.compile(
    r"[-+(≤≥<>]? ?(?:E ?|N° ?|NO\.? ?)?[#Ø]? ?[.,]?\d(?![\d]*° ?$)(?!\d*(?:RA|DA|ERA) )(?!.* (?:PISO|NIVEL|SOTANO))"
)
_CALLOUT = re.compile(r"(?<![\w.,])\d+ ?(?:#|Ø|N°) ?\d|(?:@|\bC/) ?[.,]?\d")  # after a caption: `Ref.: 8#6`


@dataclass(frozen=True, eq=False)
class Cell:
    lines: tuple[str, ...] = ()
    texts: tuple[Text, ...] = ()
    box: Box | None = None
    line: int | None = None  # of a spreadsheet
    number: float | None = None  # where a spreadsheet stores one, so that its decimal mark is in no doubt

    @cached_property
    def string(self) -> str:
        return " ".join(self.lines).strip()

    @cached_property
    def key(self) -> str:
        """Upper case, with no accents and one spelling for each symbol."""
        return fold(plain(self.string))


Row = list[Cell]  # a merged cell stands in every place that it covers


def distinct(cells: Iterable[Cell]) -> list[Cell]:
    """The cells that hold text, each once."""
    return [cell for cell in dict.fromkeys(cells) if cell.string]


@dataclass(eq=False)
class Block:
    """One heading and the rows under it."""

    captions: list[Cell]  # the titles above it, nearest last
    heading: list[Row]
    rows: list[Row] = field(default_factory=list)

    @property
    def headings(self) -> list[str]:
        """Each column's heading from top to bottom, as `Cell.key`: `REFUERZO` over `X` gives `REFUERZO X`."""
        return [" ".join(cell.key for cell in distinct(column)) for column in zip(*self.heading, strict=True)]


@dataclass(eq=False)
class Table:
    rows: list[Row]  # all of one length
    file: str
    sheet: Sheet | None = None
    box: Box | None = None
    titles: list[Cell] = field(default_factory=list)  # the lines of text just above it
    tab: str | None = None  # of a workbook

    @cached_property
    def texts(self) -> set[Text]:
        return {text for row in self.rows for cell in row for text in cell.texts}

    def source(self, *cells: Cell) -> Source:
        filled = distinct(cells)
        if self.sheet:
            return self.sheet.source(*dict.fromkeys(text for cell in filled for text in cell.texts))
        return Source(self.file, " | ".join(cell.string for cell in filled), sheet=self.tab, line=filled[0].line)

    def blocks(self, heading: re.Pattern[str]) -> list[Block]:
        """Tables may be stacked, or repeat their heading. A heading has no figures, and the pattern is found in it."""
        blocks: list[Block] = []
        captions = list(self.titles)
        worded: list[Row] = []  # rows of words that may be the top of the next heading
        for row in self.rows:
            cells = distinct(row)
            if not cells:
                continue
            current = blocks[-1] if blocks else None
            in_heading = current is not None and not current.rows
            fresh = [cell for cell in cells if not (in_heading and current and cell in current.heading[-1])]
            is_words = not any(_FIGURE.match(cell.key) or _CALLOUT.search(cell.key) for cell in cells)
            if current and in_heading and is_words and (len(fresh) > 1 or len(fresh) < len(cells) or _is_unit(cells)):
                current.heading.append(row)
            elif is_words and len(cells) > 1 and any(heading.search(cell.key) for cell in cells):
                above = [other for other in worded[-1:] if _spans_columns(other, row)]
                if current:
                    del current.rows[len(current.rows) - len(worded) :]
                captions += [cell for other in worded if other not in above for cell in distinct(other)]
                blocks.append(Block(captions, [*above, row]))
                captions, worded = [], []
            else:
                is_caption = is_words or len(cells) == 1 or current is None
                worded = [*worded, row] if is_caption else []
                if current:
                    current.rows.append(row)
        return [_without_repeated_columns(block) for block in blocks]


def _without_repeated_columns(block: Block) -> Block:
    """The lines of another table, above or below, cut this one's columns into slices that say the same."""
    telling = [block.heading[-1], *[row for row in block.rows if len(distinct(row)) > 1][:1]]
    kept = [i for i in range(len(telling[0])) if i == 0 or any(row[i] is not row[i - 1] for row in telling)]
    heading, rows = ([[row[index] for index in kept] for row in part] for part in (block.heading, block.rows))
    return Block(block.captions, heading, rows)


def _is_unit(cells: list[Cell]) -> bool:
    return bool(re.fullmatch(r"[(\[]?(?:M|CM|MM|KG)[)\]]?", cells[0].key))


def _spans_columns(above: Row, row: Row) -> bool:
    """Whether a row holds the headings of groups of columns (`REFUERZO` over `X` and `Y`), and not a title."""
    cells = distinct(above)
    is_title = len(cells) == 1 and all(cell is cells[0] for cell, below in zip(above, row, strict=True) if below.string)
    return not is_title and (not above[0].string or any(cell in row for cell in cells) or len(cells) > 2)
