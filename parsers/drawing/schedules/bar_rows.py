"""The rows of a bar schedule (cuadro de hierros, planilla, cartilla), from a sheet or a spreadsheet alike."""

import math
import re
from dataclasses import dataclass, field, replace

from checker.model.members import fold
from checker.model.rebar import bar_size
from checker.model.submission import Remark, ScheduleRow
from checker.model.wording import listed
from parsers.drawing.callouts import Notation, notation_of
from parsers.drawing.grid import Block, Cell, Row, Table, distinct
from parsers.drawing.labels import named_kind, parse_names
from parsers.drawing.measures import Range, plain
from parsers.drawing.schedules import figures
from parsers.drawing.schedules.bar_columns import (
    Columns,
    columns_of,
    describes_members,
    meaning_of,
    side_by_side,
    size_in,
)

SEED = re.compile(r"^(?:LONG|LARGO\b|L\.? ?(?:\(|TOT|UNIT|CORTE|$))")
HEADING = re.compile(r"^(?:LONG|LARGO\b|CANT|DIAM|PESO\b|MC$|MARCA$|Ø)")
BAR_LENGTH = Range(100, 18_000)
LEG_LENGTH = Range(0, 18_000)
TOTAL_LENGTH = Range(100, math.inf)
SAME_WEIGHT = 0.03  # offices round the mass of a metre of bar

_STATED_WEIGHT = re.compile(r"\bPESO(?: TOTAL)? ?[=:]? ?(\d[\d.,]*) ?\(?(?:KGS?)?\.?\)?", re.IGNORECASE)
_TOTAL = re.compile(r"^(?:SUB ?-?|PESO |GRAN )?TOTAL|^SUMA")
_SUMMARY = re.compile(r"RESUMEN|CONSOLIDADO")
_SINGLE_LEGGED_SHAPES = ("L", "I", "RECTA")  # in other shapes a listed leg may count twice
_FIELD_NAMES = {"count": "la cantidad", "size": "el diámetro", "length": "la longitud"}


@dataclass(frozen=True)
class Owner:
    """The member that a title names, and the weight that it states for it."""

    name: str | None = None
    weight: float | None = None


@dataclass
class Reading:
    rows: list[ScheduleRow] = field(default_factory=list)
    problems: list[Remark] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)  # all that were understood


def owner_in(title: str, mark: str | None = None) -> Owner | None:
    """`C1 Peso= 434.58(kg)`, `Elemento: Viga 101`."""
    text = plain(title)
    stated = _STATED_WEIGHT.search(text)
    label = re.sub(r"^.*\bELEMENTO ?:|^ELEMENTO ", "", _STATED_WEIGHT.sub("", text), flags=re.IGNORECASE).strip()
    weights = figures.values(stated[1], mark) if stated else []
    names = parse_names(label)
    if not names and not (label and label != text and not _TOTAL.match(label.upper())):
        return None
    return Owner(", ".join(names) or label, weights[0] if len(weights) == 1 else None)


def read_block(table: Table, block: Block, notation: Notation) -> Reading:
    reading = Reading()
    headings = block.headings
    data = [row for row in block.rows if len(distinct(row)) > 2]
    # A summary for the order repeats the bars of the tables before it.
    is_summary = any(_SUMMARY.search(title) for title in (*(c.key for c in block.captions[-2:]), fold(table.tab or "")))
    if describes_members(headings, data) or (is_summary and "member" not in map(meaning_of, headings)):
        return reading
    for span in side_by_side(headings):
        habits = notation if notation.metric else _habits(headings, span, data)
        if columns := columns_of(headings, span, data, habits):
            _Reader(table, headings, columns, data, habits).read(block, span, reading)
    return reading


def _habits(headings: list[str], span: range, rows: list[Row]) -> Notation:
    """A column that holds a 12 or a 16 is in millimetres, and so are its 6 and its 8."""
    cells = (row[index].key for index in span if meaning_of(headings[index]) == "size" for row in rows)
    return notation_of(f"1Ø{written.lstrip('Ø')}" for written in cells)


class _Reader:
    def __init__(
        self, table: Table, headings: list[str], columns: Columns, data: list[Row], notation: Notation
    ) -> None:
        self.table, self.headings, self.columns, self.notation = table, headings, columns, notation
        self.mark = figures.decimal_mark(cell for row in data for cell in row)
        self.unit = self._unit("length", data) if "length" in columns else self._unit("total_length", data)
        if "length" not in columns and self._totals_are_of_one_bar(data):
            columns["length"] = columns.pop("total_length")

    def read(self, block: Block, span: range, reading: Reading) -> None:
        title = block.captions[-1:]
        owner = (owner_in(title[0].string, self.mark) if title else None) or Owner()
        reading.cells += [*(title if owner.name else ()), *(cell for row in block.heading for cell in row)]
        for row in block.rows:
            cells = distinct(row[span.start : span.stop])
            steel = distinct(self._cell(row, meaning) for meaning in ("count", "size", "length", "total_length"))
            named = self._cell(row, "member")
            if not cells or any(_TOTAL.match(cell.key) for cell in cells):
                continue
            if len(steel) < 2:
                heading = " ".join(cell.string for cell in cells)
                if following := owner_in(heading, self.mark) or (Owner() if named_kind(heading) else None):
                    owner = following
                    reading.cells += cells
                elif cells == [named] and row.count(named) == 1:
                    owner = Owner(named.string)
            elif cells[0] is row[span.start] and row[span.start : span.stop].count(cells[0]) > 2:
                break  # the columns have changed: a summary follows
            else:
                owner = Owner(plain(named.string)) if named.string and named.string != '"' else owner
                self._add(row, cells, owner, reading)

    def _add(self, row: Row, cells: list[Cell], owner: Owner, reading: Reading) -> None:
        read = self._row(row, cells, owner)
        unread = [name for key, name in _FIELD_NAMES.items() if key in self.columns and getattr(read, key) is None]
        if unread:
            reading.problems.append(
                Remark(f"Fila del cuadro de hierros: no se entendió {listed(unread, 'ni')}.", read.source)
            )
        if len(unread) < 2:
            reading.rows.append(read)
        reading.cells += cells

    def _row(self, row: Row, cells: list[Cell], owner: Owner) -> ScheduleRow:
        size = self._size(row)
        unit_weight, weight = self._weights(row, size)
        total_unit = figures.heading_unit(self._heading("total_length")) or self.unit
        read = ScheduleRow(
            source=self.table.source(*cells),
            member=owner.name,
            mark=re.sub(r"^(?:MCA?|MARCA|POS)\.? ?-?|\.0$", "", self._cell(row, "mark").key) or None,
            count=figures.whole_number(self._cell(row, "count"), self.mark),
            size=size,
            length=figures.cell_length(self._cell(row, "length"), self.unit, self.mark, BAR_LENGTH),
            legs=self._legs(row),
            total_length=figures.cell_length(self._cell(row, "total_length"), total_unit, self.mark, TOTAL_LENGTH),
            unit_weight=unit_weight,
            weight=weight,
            member_weight=owner.weight,
        )
        return self._for_one_member(read, row)

    def _for_one_member(self, read: ScheduleRow, row: Row) -> ScheduleRow:
        """A row's count is of one member, while its totals may take in every copy of that member."""
        copies = figures.whole_number(self._cell(row, "copies"), self.mark) or 1
        if copies == 1 or not (read.count and read.length and read.size):
            return read
        length = read.count * read.length

        def share(stated: float | None, of_one: float) -> float | None:
            return stated and min(stated, stated / copies, key=lambda value: abs(value - of_one))

        weight = share(read.weight, length / 1000 * bar_size(read.size).mass)
        return replace(read, total_length=share(read.total_length, length), weight=weight, member_weight=None)

    def _cell(self, row: Row, meaning: str) -> Cell:
        return row[self.columns[meaning][-1]] if meaning in self.columns else Cell()

    def _heading(self, meaning: str) -> str:
        return self.headings[self.columns[meaning][-1]] if meaning in self.columns else ""

    def _unit(self, meaning: str, data: list[Row]) -> str | None:
        cells = [self._cell(row, meaning) for row in data]
        return figures.column_unit(self._heading(meaning), cells, self.mark, BAR_LENGTH)

    def _size(self, row: Row) -> str | None:
        return size_in(self._cell(row, "size"), self._heading("size"), self.notation)

    def _totals_are_of_one_bar(self, data: list[Row]) -> bool:
        """Some call a bar's length with its hooks `Longitud total`. The weights tell."""
        votes = []
        for row in data:
            size, count = self._size(row), figures.whole_number(self._cell(row, "count"), self.mark)
            length = figures.cell_length(self._cell(row, "total_length"), self.unit, self.mark, TOTAL_LENGTH)
            if size and length and count and count > 1 and (weight := self._weights(row, size)[1]):
                votes.append(math.isclose(weight, count * length / 1000 * bar_size(size).mass, rel_tol=SAME_WEIGHT))
        return 2 * sum(votes) > len(votes)

    def _weights(self, row: Row, size: str | None) -> tuple[float | None, float | None]:
        """Of one bar and of the row. One cell may hold both: `11.388 (136.656)`."""
        each, whole = (self._cell(row, meaning) for meaning in ("unit_weight", "weight"))
        if both := re.fullmatch(r"([\d.,]+) ?\(([\d.,]+)\)", whole.key):
            return _only(figures.values(both[1], self.mark)), _only(figures.values(both[2], self.mark))
        unit_weight, weight = (_only(figures.cell_values(cell, self.mark)) for cell in (each, whole))
        if unit_weight and size and math.isclose(unit_weight, bar_size(size).mass, rel_tol=SAME_WEIGHT):
            unit_weight = None  # of a metre, not of a bar
        return unit_weight, weight and weight * (1000 if re.search(r"\bTON|\(T\)", self._heading("weight")) else 1)

    def _legs(self, row: Row) -> tuple[float, ...]:
        if self._cell(row, "shape").key not in _SINGLE_LEGGED_SHAPES:
            return ()
        legs = []
        for index in (index for index in self.columns.get("leg", ()) if row[index].key.strip("-")):
            unit = figures.heading_unit(self.headings[index]) or self.unit
            leg = figures.cell_length(row[index], unit, self.mark, LEG_LENGTH)
            if leg is None or (leg and re.search(r"\bG\d?\b", self.headings[index])):  # there may be one hook or two
                return ()
            legs += [leg] if leg else []
        return tuple(legs)


def _only(options: list[float]) -> float | None:
    return options[0] if len(options) == 1 else None
