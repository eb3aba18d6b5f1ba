"""Tables with a row for each storey: heights, weights, seismic forces, displacements, drifts and stability."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal

from checker.model.building import DIRECTIONS, Direction, Storey, StoreyTable
from checker.model.submission import Submission
from parsers.formats.pages import Line
from parsers.memoria.document import Document
from parsers.memoria.numbers import Figure, Unit, unit_in
from parsers.memoria.parameters import GRAVITY
from parsers.memoria.passages import direction_in
from parsers.memoria.storey_columns import Column, column_at
from parsers.memoria.tables import Row, Table
from parsers.statements.statement import plain

STOREY_HEIGHTS = (1500.0, 12_000.0)  # mm
LARGEST_RATIO = 0.1  # of a drift
MOST_CASES = 4  # of more, only the envelope is kept
TOTAL = re.compile(r"(?:SUB ?-?)?TOTAL|\bSUMA|Σ")
_HEADING = re.compile(r"(?:STORY|PISOS?|NIVEL(?:ES)?|LEVEL|ENTREPISO|PLACA|LOSA)\b")
_TOP = r"CUB\w*|TERRAZA|AZOTEA|TECHO$|ROOF"
_LABEL = re.compile(rf"(?:PISOS?|NIVEL|STORY|N(?:IV|E)?\.?|P|LOSA|PLACA|TECHO|ENTREPISO) ?[+-]? ?\d|{_TOP}")
_BASE = re.compile(r"BASE|CIMENT|FUNDAC|(?:N|NIVEL|NE)? ?[+±]? ?0(?:[.,]0+)?$")
_GRAVITY_CASE = re.compile(r"(?:DEAD|LIVE|MUERTA|VIVA|CM|CV|[DL]|LR|PP|MODAL|[DL]TOTAL|(?:VIENTO|WIND|W).*)")
_DIMENSIONS = {"weight": "force", "Fx": "force", "shear": "force", "vertical_load": "force", "displacement": "length"}
_TELLING = {
    "Cvx",
    "Fx",
    "weight",
    "drift",
    "drift_length",
    "drift_figure",
    "stability_index",
    "end_drifts",
    "displacement",
}
_DRIFTS = ("drift", "drift_length", "drift_figure")

Values = dict[str, list[Figure | None]]  # by field of Storey, one for each row


@dataclass
class _Block:
    """The columns from one that names storeys to the next: tables may stand side by side."""

    table: Table
    labels: int
    columns: list[Column]
    context: str  # plain: its caption and the title above it
    used: set[Column] = field(default_factory=set)  # whose figures went into the table being read
    unread: dict[Line, None] = field(default_factory=dict)  # rows, in order

    def of(self, role: str, direction: Direction | None = None) -> list[Column]:
        """`Fx` names the storey's force, not that along X, unless there is an `Fy` too."""
        columns = [column for column in self.columns if column.role == role]
        if role in ("drift", "component", "displacement") or _has_both(columns):
            return [column for column in columns if column.direction in (direction, None)]
        return columns

    def figures(self, column: Column, rows: list[Row], factor: float = 1.0) -> list[Figure | None]:
        figures = (self.table.figure(row, column.at) for row in rows)
        return [one and Figure(abs(one.value), one.rounding).times(factor) for one in figures]


def _has_both(columns: list[Column]) -> bool:
    return {column.direction for column in columns} >= set(DIRECTIONS)


def read(document: Document, found: Submission) -> None:
    for table in document.tables:
        passage = document.passage_of(table.rows[0].line)
        if not table.heading_lines or passage.topic in ("foreign", "member", "stair"):
            continue
        for block in _blocks(table, f"{passage.title} {table.caption[-100:]}"):
            tables = list(_tables(document, block, passage.direction))
            found.storey_tables += tables
            found.diagnostics += [document.unread_row(line, "valores por piso") for line in block.unread]
            _add_weight(document, block, tables, found)


def _blocks(table: Table, context: str) -> Iterator[_Block]:
    starts = [
        at
        for at, heading in enumerate(table.headings)
        if (at < 2 and _HEADING.match(heading)) or all(_LABEL.match(plain(row.cells[at])) for row in table.rows[:2])
    ]
    starts = [at for at in starts if at - 1 not in starts]
    for start, end in pairwise([*starts, len(table.headings)]):
        yield _Block(table, start, [column_at(table, at) for at in range(start + 1, end)], context)


def _is_total(block: _Block, row: Row) -> bool:
    label = plain(row.cells[block.labels])
    has_no_level = _rank(label) is None and any(not row.cells[column.at] for column in block.of("level"))
    is_last_and_unnamed = row is block.table.rows[-1] and (not label or has_no_level) and not _BASE.match(label)
    return is_last_and_unnamed or bool(TOTAL.search(plain(" ".join(row.cells[: block.labels + 1]))))


def _cases(block: _Block) -> dict[tuple[str, Direction | None], list[Row]]:
    cases = defaultdict(list)
    for row in (row for row in block.table.rows if not _is_total(block, row)):
        case, axis = ("".join(row.cells[column.at] for column in block.of(role)[:1]) for role in ("case", "direction"))
        if not _GRAVITY_CASE.fullmatch(plain(case)):
            cases[case, direction_in(plain(axis))].append(row)
    if len({case for case, _ in cases}) <= MOST_CASES:
        return cases
    envelopes: dict[tuple[str, Direction | None], list[Row]] = defaultdict(list)
    for (_, direction), rows in cases.items():
        envelopes["envolvente", direction] += rows
    return envelopes


def _tables(document: Document, block: _Block, titled: Direction | None) -> Iterator[StoreyTable]:
    roles = {column.role for column in block.columns if column.role not in ("", "level", "weight")}
    has_resultant = block.of("resultant") or any(column.direction is None for column in block.of("drift"))
    by_axis = any(_has_both([one for one in block.columns if one.role == role]) for role in roles) and not has_resultant
    lone = {column.direction for column in block.columns if column.role in ("drift", "displacement")}
    heading = block.table.printed_headings[block.labels]
    for (case, stated), rows in _cases(block).items():
        case = case or ("" if _HEADING.match(plain(heading)) else heading)
        axes = set(re.findall(r"(?:[SEF]|SISMO|DER\w*?|SPEC|ESP\w*?|EQ)[ _-]?([XY])(?![A-Z])", plain(case)))
        named = stated or direction_in(" ".join(axes)) or (lone.copy().pop() if len(lone) == 1 else None)
        directions = DIRECTIONS if by_axis and not stated else [named or direction_in(block.context) or titled]
        for direction in directions:
            if table := _table(document, block, rows, direction):
                table.case = case
                yield table


def _table(document: Document, block: _Block, rows: list[Row], direction: Direction | None) -> StoreyTable | None:
    block.used.clear()
    values = _values(block, rows, direction)
    labels = [plain(row.cells[block.labels]) for row in rows]
    levels = _levels(block, rows)
    if not _TELLING & set(values) and not levels:
        return None
    values |= levels
    heights = values.get("elevation", [None] * len(rows))
    above_base = [at for at, one in enumerate(heights) if not _BASE.match(labels[at]) and (not one or one.value > 0)]
    kept = _one_for_each(above_base, labels, values)
    order = _bottom_up(kept, labels, values)
    counts = [_count(labels[at]) for at in order]
    unread = _unread(block, rows, above_base, order, values)
    block.unread |= dict.fromkeys(unread)
    if not order or "" in (labels[at] for at in kept) or (max(counts) > 1 and "weight" in values and "Cvx" in values):
        return None
    storeys = [
        Storey(
            label=rows[at].cells[block.labels],
            source=document.source(rows[at].line),
            count=count,
            **_fields(values, at),
        )
        for at, count in zip(order, counts, strict=True)
    ]
    table = StoreyTable(
        source=document.source(*block.table.heading_lines),
        rows=storeys,
        direction=direction,
        earthquake=_earthquake(block.context),
        rounding={name: max((one.rounding for one in figures if one), default=0.0) for name, figures in values.items()},
        partial=bool(unread)
        or _has_gaps([labels[at] for at in order])
        or any(values[name][at] is None for name in ("weight", "Cvx", "Fx") if name in values for at in order),
    )
    left_out = [at for at in range(len(rows)) if at not in order]
    if total := next((row for row in block.table.rows if _is_total(block, row)), None):
        for name, (figure,) in _values(block, [total], direction).items():
            is_whole = not any((one := values[name][at]) and one.value for at in left_out) if name in values else False
            if figure and name in ("weight", "Cvx", "Fx") and is_whole:
                table.totals[name], table.total_source = figure.value, document.source(total.line)
    return table


def _unread(block: _Block, rows: list[Row], above_base: list[int], order: list[int], values: Values) -> list[Line]:
    """Rows with something other than a figure in a column that is used, and storeys left without their drift."""
    table = block.table
    illegible = {
        at
        for at in above_base
        for column in block.used
        if not (table.is_blank(rows[at], column.at) or table.figure(rows[at], column.at))
        and not (column.role == "drift" and values.get("drift", [None] * len(rows))[at])
    }
    if drifts := [values[name] for name in _DRIFTS if name in values]:
        # The lowest row may be the ground floor, with a dash for its drift.
        illegible |= {at for at in order[1:] if not any(figures[at] for figures in drifts)}
    return [rows[at].line for at in sorted(illegible)]


def _fields(values: Values, at: int) -> dict[str, Any]:
    fields: dict[str, Any] = {name: one.value for name, figures in values.items() if (one := figures[at])}
    ends = fields.pop("end_drifts", None), fields.pop("other_end", None)
    return fields | ({"end_drifts": ends} if all(ends) else {})


def _factor(block: _Block, column: Column) -> float | None:
    unit = column.unit or (_unit_of_caption(block.context) if column.role == "weight" else None)
    if unit and unit.dimension == "mass" and column.role == "weight":
        return unit.factor * GRAVITY / 1000
    return unit.factor if unit and unit.dimension == _DIMENSIONS[column.role] else None


def _unit_of_caption(context: str) -> Unit | None:
    return unit_in(context.rstrip(". "))


def _values(block: _Block, rows: list[Row], direction: Direction | None) -> Values:
    values: Values = {}
    for role in ("Cvx", "stability_index", *_DIMENSIONS):
        for column in block.of(role, direction):
            factor = _factor(block, column) if role in _DIMENSIONS else column.unit.factor if column.unit else 1.0
            if factor and role not in values and any(figures := block.figures(column, rows, factor)):
                values[role] = figures
                block.used |= {column} if role in ("Cvx", "stability_index", "weight", "displacement") else set()
    # Without its neighbours, F may be any force, and V and P a program's, divided by R or factored.
    if not (block.of("Cvx") or block.of("weight")):
        values.pop("Fx", None)
    if "stability_index" not in values:
        values.pop("vertical_load", None)
    if not {"Fx", "stability_index"} & set(values):
        values.pop("shear", None)
    if len(ends := block.of("end")) == 2:
        values["end_drifts"], values["other_end"] = (block.figures(column, rows) for column in ends)
    if "Fx" in values:
        block.used.update(block.of("Fx", direction)[:1])
    return values | _drifts(block, rows, direction)


def _drifts(block: _Block, rows: list[Row], direction: Direction | None) -> Values:
    columns = block.of("drift", direction)
    columns = [column for column in columns if column.direction is None] or columns
    if not columns and block.of("limit") and re.search("DERIVA|DRIFT", block.context):
        columns = block.of("resultant") or block.of("component", direction)
    if not columns:
        return {}
    column, values = _printed_drifts(block, columns, rows, direction)
    fractions = [block.table.fraction(row, column.at) for row in rows]
    if any(fractions):  # a ratio, whatever the column's unit
        ratios = values.get("drift", [None] * len(rows))
        values["drift"] = [fraction or ratio for fraction, ratio in zip(fractions, ratios, strict=True)]
    if values:
        block.used.add(column)
    return values


def _printed_drifts(
    block: _Block, columns: list[Column], rows: list[Row], direction: Direction | None
) -> tuple[Column, Values]:
    # Of two with one unit, the last is the one held against the limit.
    for dimension, name in (("ratio", "drift"), ("length", "drift_length")):
        for column in reversed(columns):
            if column.unit and column.unit.dimension == dimension:
                figures = block.figures(column, rows, column.unit.factor)
                is_plausible = name != "drift" or all(one.value < LARGEST_RATIO for one in figures if one)
                if any(figures) and is_plausible:
                    return column, {name: figures}
    if not any(figures := block.figures(columns[-1], rows)):
        return columns[-1], {}
    limits = [column for column in block.of("limit", direction) if column.at > columns[-1].at and not column.unit]
    limit = {"drift_limit_figure": block.figures(limits[0], rows)} if limits else {}
    return columns[-1], {"drift_figure": figures} | limit


def _levels(block: _Block, rows: list[Row]) -> Values:
    """`h` is a storey's own height in some tables and its height above the base in others: its figures tell."""
    values: Values = {}
    for column in block.of("level"):
        for factor in (column.unit.factor,) if column.unit else (1000.0, 10.0, 1.0):
            figures = block.figures(column, rows, factor)
            heights = list(dict.fromkeys(one.value for one in figures if one and one.value))
            steps = [abs(upper - lower) for lower, upper in pairwise(heights)]
            is_sorted = heights in (sorted(heights), sorted(heights, reverse=True))
            labels = {row.cells[block.labels] for row, one in zip(rows, figures, strict=True) if one and one.value}
            if len(heights) == len(labels) > 1 and is_sorted and _are_storey_heights(steps):
                values.setdefault("elevation", figures)
            elif heights and _are_storey_heights(heights):
                values.setdefault("height", figures)
    return values


def _are_storey_heights(heights: list[float]) -> bool:
    return all(STOREY_HEIGHTS[0] <= height <= STOREY_HEIGHTS[1] for height in heights)


def _one_for_each(rows: list[int], labels: list[str], values: Values) -> list[int]:
    """Of a storey's several points or cases, the one with the largest drift."""
    telling = next((values[name] for name in _DRIFTS if name in values), None)
    groups = defaultdict(list)
    for at in rows:
        groups[labels[at]].append(at)
    if telling is None:
        return rows if len(groups) == len(rows) else []
    return [max(group, key=lambda at: one.value if (one := telling[at]) else 0) for group in groups.values()]


def _rank(label: str) -> float | None:
    if number := re.search(r"(?:(?<=[N ])-)?\d+(?:[.,]\d+)?", label):
        return float(number[0].replace(",", ".")) * (-1 if "SOT" in label else 1)
    return math.inf if re.match(_TOP, label) else None


def _bottom_up(rows: list[int], labels: list[str], values: Values) -> list[int]:
    if "elevation" in values:
        ranks = [one.value for at in rows if (one := values["elevation"][at])]
    else:
        ranks = [rank for at in rows if (rank := _rank(labels[at])) is not None]
    if len(rows) > 1 and len(ranks) < 2:
        return []
    return rows[::-1] if ranks and ranks[0] > ranks[-1] else rows


def _count(label: str) -> int:
    several = re.search(r"(?<![\d.,+])(\d{1,2}) ?(?:-|AL?) ?(\d{1,2})$", label)
    return max(int(several[2]) - int(several[1]) + 1, 1) if several and label.startswith(("PISO", "NIVEL")) else 1


def _has_gaps(labels: list[str]) -> bool:
    numbers = [
        rank for label in labels if (rank := _rank(label)) and rank.is_integer() and not re.search("[.,+-]", label)
    ]
    return len(numbers) == len(labels) and (
        numbers[0] > 2 or any(upper - lower > 1 for lower, upper in pairwise(numbers))
    )


def _earthquake(context: str) -> Literal["design", "damage_threshold", "reduced"]:
    if "UMBRAL" in context:
        return "damage_threshold"
    return "reduced" if re.search(r"(?<!NO )REDUCID|(?<!SIN )DIVIDID[AO]S? POR R\b", context) else "design"


def _add_weight(document: Document, block: _Block, tables: list[StoreyTable], found: Submission) -> None:
    """The total of the storeys' weights is the building's."""
    weights = [(table.totals["weight"], table.total_source) for table in tables if "weight" in table.totals]
    last, unit = block.table.rows[-1], _unit_of_caption(block.context)
    if not weights and unit and unit.dimension == "force" and "PESO" in block.context:
        figure = block.table.figure(last, len(last.cells) - 1)
        if figure and re.search(r"TOTAL (?:DE LA |DEL )?(?:EDIFIC|ESTRUCTURA)", plain(last.line.text)):
            weights = [(figure.value * unit.factor, document.source(last.line))]
    for weight, source in weights[:1]:
        if source and (block.of("Cvx") or not re.search("LOSA|COLUMNA|VIGA|MURO|VIVA|ACABADO", block.context)):
            found.project.add("W", weight, source)
