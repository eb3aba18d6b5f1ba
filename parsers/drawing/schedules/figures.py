"""The numbers of a table. Its cells settle together what one alone cannot: the decimal mark, and a column's unit."""

import re
from collections.abc import Iterable

from parsers.drawing.grid import Cell
from parsers.drawing.measures import MILLIMETRES, UNIT, Range, unit_named

_FIGURE = re.compile(rf"(?:[A-Z]{{1,2}} ?= ?)?([.,]?\d[\d.,' ]*?) ?(?:({UNIT})|KGS?\.?|UN[A-Z]*\.?)?", re.IGNORECASE)
_GROUPED = r"[1-9]\d{{0,2}}(?:[{0}' ]\d{{3}})+"


def decimal_mark(cells: Iterable[Cell]) -> str | None:
    """The mark that a table uses, if its figures show one. `1.234` does not show it; `1.23` and `0.854` do."""
    marks = {
        match[1]
        for cell in cells
        if cell.number is None and (figure := _FIGURE.fullmatch(cell.key))
        if (match := re.search(r"([.,])\d+$", figure[1])) and not re.fullmatch(_GROUPED.format(match[1]), figure[1])
    }
    return marks.pop() if len(marks) == 1 else None


def values(written: str, mark: str | None) -> list[float]:
    """What a figure may be worth: two values for `1.234` when the decimal mark is unknown, the decimal one first."""
    match = _FIGURE.fullmatch(written.strip())
    found = {}
    for decimal, group in (".,", ",."):
        if match and re.fullmatch(rf"(?:{_GROUPED.format(group)}|\d*)(?:[{decimal}]\d+)?", match[1]):
            found[decimal] = float(re.sub(f"[{group}' ]", "", match[1]).replace(",", "."))
    return [found[mark]] if mark in found else sorted(set(found.values()))


def cell_values(cell: Cell, mark: str | None) -> list[float]:
    return values(cell.key, mark) if cell.number is None else [cell.number]


def whole_number(cell: Cell, mark: str | None) -> int | None:
    options = [value for value in cell_values(cell, mark) if value.is_integer() and value > 0]
    return int(options[0]) if len(options) == 1 else None


def heading_unit(heading: str) -> str | None:
    match = re.search(r"(?<![A-Z/])(MM|CMS?|MTS?|ML|M|METROS)(?![A-Z\d/])", heading)
    return unit_named(match[1]) if match else None


def cell_lengths(cell: Cell, unit: str | None, mark: str | None, plausible: Range) -> list[float]:
    """The plausible millimetres of a cell, in its own unit if it writes one."""
    match = _FIGURE.fullmatch(cell.key)
    unit = unit_named(match[2]) if match and match[2] else unit
    lengths = {
        round(value * factor, 3)
        for value in cell_values(cell, mark)
        for name, factor in MILLIMETRES.items()
        if name == unit or (unit is None and (name != "mm" or value.is_integer()))
    }
    return sorted(length for length in lengths if plausible.least <= length <= plausible.most)


def cell_length(cell: Cell, unit: str | None, mark: str | None, plausible: Range) -> float | None:
    lengths = cell_lengths(cell, unit, mark, plausible)
    return lengths[0] if len(lengths) == 1 else None


def column_unit(heading: str, cells: Iterable[Cell], mark: str | None, plausible: Range) -> str | None:
    """The unit that the heading gives, or the one that makes more of the column plausible than any other."""
    cells = list(cells)
    fits = {unit: sum(bool(cell_lengths(cell, unit, mark, plausible)) for cell in cells) for unit in MILLIMETRES}
    best = [unit for unit, count in fits.items() if count == max(fits.values())]
    return heading_unit(heading) or (best[0] if len(best) == 1 else None)
