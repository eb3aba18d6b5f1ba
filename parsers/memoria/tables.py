"""Tables, found from how their figures line up. They need no ruling, and may run over pages."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from parsers.formats.pages import FIGURE, Cell, Line
from parsers.memoria.numbers import Figure, Habit, Unit, unit_at, unit_in
from parsers.statements.statement import plain

MOST_HEADING_LINES = 6
CAPTION_LINES = 3
ROW_SPACING = 4.5  # the most between two rows, in font sizes
LONGEST_LABEL = 70
MARK = r" ?(?:[*†‡]+|[(\[](?:[*†‡]+|\d|[a-f])[)\]]|\^\(?[a-f*]\)?)"  # of a footnote
_FOOTNOTE = re.compile(rf"^[*†‡≈~]+ ?(?=\d)|(?<=[\d%a-zA-Z]){MARK}$|(?:(?<=[.,]\d)|(?<=[.,]\d\d)|(?<=\d{{3}})) ?\^\d$")
# An O or an l among the digits is a slip, not a unit.
_VALUE = re.compile(rf"({FIGURE.pattern})(?![OolI][\dOolI]*\b) ?(?:[%a-zA-Z][\w/]{{0,6}})?")
_FRACTION = re.compile(r"[1hH] ?/ ?([1-9]\d{1,4})")
_NOTHING = re.compile(r"[-_. ]*|N[./]? ?A\.?|NO APLICA")
# What stands where a figure should, and is no heading: a slip of the keys, a spreadsheet's error, a promise.
ILLEGIBLE = re.compile(r"[<>≤≥~≈]? ?[\dO][\dO.,/ ?*'-]*|#[#¡¿A-Z].*|\?+|X{2,}|VER .*|POR DEFINIR|PENDIENTE|N[./]?D\.?")
_NUMBERED_ROW = re.compile(r"(?:PISO|NIVEL|STORY|LOSA|PLACA|N) ?[+-]? ?[\d.,]+|CUBIERTA|TERRAZA|AZOTEA|\d{1,3}")
_STATES_A_VALUE = re.compile(r"= ?\d")
_CAPTION = re.compile(r"(?:TABL[AE]|CUADRO|FIGUR[AE]|ILUSTRACION)\b|\d+(?:\.\d+)*\.? [A-Z]{4}")


class Row(NamedTuple):
    cells: list[str]  # one for each column; "" where it is empty
    line: Line


@dataclass(eq=False)
class Table:
    """Two tables side by side are one, with their headings repeated."""

    printed_headings: list[str]  # of each column, from top to bottom; "" when it has none
    rows: list[Row]
    heading_lines: list[Line]
    captions: list[Line]  # the lines above its headings, the nearest last
    habit: Habit

    @cached_property
    def headings(self) -> list[str]:
        """Upper case, with no accents."""
        return [plain(heading) for heading in self.printed_headings]

    @property
    def caption(self) -> str:
        return plain(" ".join(line.text for line in self.captions))

    @property
    def lines(self) -> list[Line]:
        return [*self.heading_lines, *(row.line for row in self.rows)]

    def figure(self, row: Row, column: int) -> Figure | None:
        """The number in a cell, without the unit or the footnote's mark that may follow it."""
        match = _VALUE.fullmatch(unmarked(row.cells[column]))
        return self.habit.figure(match[1]) if match else None

    def fraction(self, row: Row, column: int) -> Figure | None:
        """A ratio written as `1/250` or `h/250`."""
        match = _FRACTION.fullmatch(unmarked(row.cells[column]))
        return Figure(1 / int(match[1]), 0.5 / int(match[1]) ** 2) if match else None

    def is_blank(self, row: Row, column: int) -> bool:
        return bool(_NOTHING.fullmatch(plain(row.cells[column])))

    def unit(self, column: int) -> Unit | None:
        """From the column's heading, or written after its first figure."""
        value = next(filter(None, (_VALUE.fullmatch(unmarked(row.cells[column])) for row in self.rows)), None)
        return unit_in(self.headings[column]) or (unit_at(value[0], value.end(1)) if value else None)


def unmarked(cell: str) -> str:
    """Without a footnote's mark: `4,41*`, `0.016 (1)`."""
    return _FOOTNOTE.sub("", cell)


def find_tables(lines: list[Line], habit: Habit) -> Iterator[Table]:
    at = floor = 0
    while at < len(lines):
        if not _is_row(lines[at]):
            at += 1
            continue
        first = at
        while at > floor + 1 and len(lines[at - 2].cells) > 1 and _is_illegible_row(lines[at - 1], lines[first]):
            at -= 1
        heading = _heading_lines(lines, floor, at)
        rows, end = _rows_from(lines, first, {line.text for line in heading})
        rows = [*lines[at:first], *rows]
        if len(rows) > 1 or heading:
            top = at - len(heading)
            yield _table(rows, heading, lines[max(top - CAPTION_LINES, floor) : top], habit)
        at = floor = end


def _is_row(line: Line) -> bool:
    return len(line.cells) > 1 and any(_is_value(cell.text) for cell in line.cells[1:])


def _is_value(cell: str) -> bool:
    bare = unmarked(cell)
    return bool(_VALUE.fullmatch(bare) or _FRACTION.fullmatch(bare))


def _is_illegible_row(line: Line, row: Line) -> bool:
    """It has no figure, yet it is laid out as that row is, and is not the heading of another table."""
    if len(line.cells) < max(len(row.cells) - 1, 2) or len(line.cells) > len(row.cells):
        return False
    if all(_NUMBERED_ROW.fullmatch(plain(one.cells[0].text)) for one in (line, row)):
        return True
    figures = [plain(cell.text) for cell, other in zip(line.cells, row.cells, strict=False) if _is_value(other.text)]
    return len(line.cells) == len(row.cells) and bool(figures) and all(map(ILLEGIBLE.fullmatch, figures))


def _heading_lines(lines: list[Line], floor: int, first_row: int) -> list[Line]:
    top = first_row
    while top > max(floor, first_row - MOST_HEADING_LINES):
        line, below = lines[top - 1], lines[top]
        apart = line.page == below.page and line.base - below.base > ROW_SPACING * line.size
        if apart or all(_STATES_A_VALUE.search(cell.text) for cell in line.cells):
            break
        if len(line.cells) < 3 and (len(line.text) > LONGEST_LABEL or _CAPTION.match(plain(line.text))):
            break
        top -= 1
    while top < first_row and _is_title(lines[top], lines[top + 1], lines[first_row]):
        top += 1
    return lines[top:first_row]


def _is_title(line: Line, below: Line, row: Line) -> bool:
    """A lone cell is, unless it is the top of a wrapped heading, or all the headings set close together."""
    if len(line.cells) > 1:
        return False
    under = sum(_overlap(line.cells[0], cell) > 0 for cell in row.cells)
    if below is row:
        return not 3 <= under == len(row.cells)
    return not (under == 1 and 0 < line.base - below.base < 1.25 * line.size and len(line.text) < 15)


def _rows_from(lines: list[Line], start: int, heading: set[str]) -> tuple[list[Line], int]:
    rows, end = [lines[start]], start + 1
    for at in range(start + 1, len(lines)):
        line, last = lines[at], rows[-1]
        turned = line.page != last.page and all(other.page != last.page for other in lines[end:at])
        if _is_row(line) or (line.text not in heading and _is_illegible_row(line, last)):
            if not _follows(line, lines[at - 1], rows):
                break
            rows.append(line)
            end = at + 1
        elif not (turned and line.text in heading) and not (at - end < 2 and _is_wrapped_label(line, lines[at - 1])):
            break
    return rows, end


def _is_wrapped_label(line: Line, above: Line) -> bool:
    return line.page == above.page and above.base - line.base < 1.25 * line.size and len(line.cells) == 1


def _follows(line: Line, above: Line, rows: list[Line]) -> bool:
    if line.page == above.page:
        return above.base - line.base < ROW_SPACING * line.size
    return any(all(any(_overlap(cell, other) > 0 for other in row.cells) for cell in line.cells) for row in rows[-3:])


def _overlap(one: Cell, other: Cell) -> float:
    """Negative when they stand apart."""
    return min(one.right, other.right) - max(one.left, other.left)


def _table(rows: list[Line], heading: list[Line], captions: list[Line], habit: Habit) -> Table:
    columns = _columns(rows, heading)
    headings: list[list[str]] = [[] for _ in columns]
    for line in heading:
        for column, text in _spread(line, columns):
            headings[column].append(text)
    return Table(
        [" ".join(parts) for parts in headings],
        [Row(_placed(line, columns), line) for line in rows],
        heading,
        captions,
        habit.within(line.text for line in rows),
    )


def _columns(rows: list[Line], heading: list[Line]) -> list[Cell]:
    """Those of the usual row, and any that only some rows fill."""
    counts = Counter(len(row.cells) for row in rows)
    usual = max(counts, key=lambda count: (counts[count] > 1 or len(rows) < 3, count * counts[count] ** 0.3))
    columns = []
    for cells in zip(*(row.cells for row in rows if len(row.cells) == usual), strict=True):
        middle = sorted(cells, key=lambda cell: cell.centre)[len(cells) // 2]
        aligned = [cell for cell in cells if _overlap(cell, middle) >= 0]
        columns.append(Cell("", min(cell.left for cell in aligned), max(cell.right for cell in aligned)))
    if any(len(line.cells) == usual for line in heading) and max(counts) == usual:
        return columns
    for cell in (cell for row in rows for cell in row.cells):
        if all(_overlap(cell, column) < 0 for column in columns):
            columns.append(Cell("", cell.left, cell.right))
    return sorted(columns, key=lambda column: column.left)


def _nearest(cell: Cell, columns: list[Cell]) -> int:
    return max(range(len(columns)), key=lambda at: _overlap(cell, columns[at]))


def _placed(line: Line, columns: list[Cell]) -> list[str]:
    if len(line.cells) == len(columns):
        return [cell.text for cell in line.cells]
    texts = [""] * len(columns)
    for cell in line.cells:
        at = _nearest(cell, columns)
        texts[at] = f"{texts[at]} {cell.text}".strip()
    return texts


def _spread(line: Line, columns: list[Cell]) -> Iterator[tuple[int, str]]:
    """The columns under each cell of a heading. `Dirección X` stands over several; `SumUX SumUY` are two."""
    if len(line.cells) == len(columns):
        yield from enumerate(cell.text for cell in line.cells)
        return
    grouping = _groups(line, columns)
    for cell in line.cells:
        under = [at for at, column in enumerate(columns) if _overlap(cell, column) > 0]
        if cell in grouping:
            yield from ((at, cell.text) for at in grouping[cell])
        elif len(under) > 1 and " " in cell.text:
            letter = (cell.right - cell.left) / len(cell.text)
            for word in re.finditer(r"\S+", cell.text):
                left, right = (cell.left + letter * edge for edge in word.span())
                yield _nearest(Cell("", left, right), columns), word[0]
        else:
            yield _nearest(cell, columns), cell.text


def _groups(line: Line, columns: list[Cell]) -> dict[Cell, list[int]]:
    """Headings that differ only in naming X or Y share out the columns around them, evenly."""
    cells = [cell for cell in line.cells if re.fullmatch(r"(?:.*[ .-])?[XY]", plain(cell.text))]
    if len(cells) != 2 or plain(cells[0].text)[-1] == plain(cells[1].text)[-1]:
        return {}
    reach = (cells[1].centre - cells[0].centre) / 2
    return {
        cell: [at for at, column in enumerate(columns) if abs(column.centre - cell.centre) < reach] for cell in cells
    }
