"""Designs in tables, as Excel prints them: a row for each section, or a column for each."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.model.design import DesignedSteel, DesignSheet, StatedLength
from checker.model.facts import Source
from parsers.drawing.labels import named_kind, parse_names, parse_sections
from parsers.formats.pages import Line
from parsers.memoria.annexes.lengths import size_with
from parsers.memoria.annexes.steel import chosen_bars, settled
from parsers.memoria.annexes.values import measured
from parsers.memoria.annexes.wording import bars_in, place_in, quantity_of, sizes_in
from parsers.memoria.document import Document
from parsers.memoria.numbers import NUMBER, Habit, unit_at, unit_in
from parsers.memoria.tables import Table
from parsers.statements.statement import plain

_KINDS = ("beam", "tie_beam", "joist", "column")
_STEEL = ("required", "area")
_LENGTHS = ("straight", "hook")
_NAMES = re.compile(r"VIGA|VIGUETA|COLUMNA|ELEMENTO|NOMBRE")
_BARS = re.compile(r"REFUERZO|BARRAS|VARILLAS|ARMADO|ACERO")
_FIGURE = re.compile(rf"-?{NUMBER}")


class _Record(NamedTuple):
    cells: list[tuple[str, str]]  # each with its heading
    lines: list[Line]


def holds_designs(table: Table) -> bool:
    named = {quantity_of(heading) for heading in table.printed_headings}
    return _is_by_columns(table) or (len(table.headings) > 2 and bool(named & {*_STEEL, *_LENGTHS}))


def _is_by_columns(table: Table) -> bool:
    is_headed = sum(place_in(heading) is not None for heading in table.headings[1:]) > 1
    return is_headed and any(quantity_of(row.cells[0]) in _STEEL for row in table.rows)


def _headings(table: Table) -> list[str]:
    """Where headings are set close, a unit may be left alone over its column, and its symbol over the one before."""
    headings = list(table.printed_headings)
    for at in range(1, len(headings)):
        if re.fullmatch(r"\(\w+\)", headings[at]) and re.search(r" \w+$", headings[at - 1]):
            headings[at - 1], symbol = headings[at - 1].rsplit(" ", 1)
            headings[at] = f"{symbol} {headings[at]}"
    return headings


def _records(document: Document, table: Table) -> Iterator[_Record]:
    if not _is_by_columns(table):
        for row in table.rows:
            yield _Record(list(zip(_headings(table), row.cells, strict=True)), [row.line])
        return
    rows = [(row.cells, row.line) for row in table.rows]
    # A last row of bars has no figure, so it is not among the table's.
    for line in document.lines[rows[-1][1].index + 1 :][:1]:
        if len(line.cells) == len(table.headings) and _BARS.match(plain(line.text)):
            rows.append(([cell.text for cell in line.cells], line))
    for at, heading in enumerate(table.printed_headings):
        if at and place_in(plain(heading)):
            yield _Record([("", heading), *((cells[0], cells[at]) for cells, _ in rows)], [line for _, line in rows])


def read(document: Document, table: Table, around: DesignSheet | None) -> list[DesignSheet]:
    """Rows that name their member give new sheets; the others are added to the sheet that holds the table."""
    names = next((heading for heading in table.headings if _NAMES.match(heading)), "")
    kind = named_kind(names) or (around.kind if around else named_kind(table.caption))
    sheets = []
    for record in _records(document, table) if kind in _KINDS else ():
        source = document.source(*record.lines)
        values = _values(record, table.habit)
        name = next((cell for heading, cell in record.cells if names and plain(heading) == names), "")
        if name and kind:
            sheets.append(DesignSheet(kind=kind, names=parse_names(name), sources=(source,)))
            _add_sides(sheets[-1], record, values, source)
        if design := sheets[-1] if sheets else around:
            design.steel += _steel(record, values, source, design.kind)
            design.lengths += _lengths(record, values, source)
    return [sheet for sheet in sheets if sheet.steel or sheet.lengths]


def _values(record: _Record, habit: Habit) -> dict[str, list[tuple[str, float]]]:
    """By quantity, each with its plain heading."""
    values: dict[str, list[tuple[str, float]]] = {}
    for heading, cell in record.cells:
        if (name := quantity_of(heading)) and (figure := _FIGURE.match(cell)):
            unit = unit_at(cell, figure.end())
            is_whole = (unit.end if unit else figure.end()) == len(cell)
            if is_whole and (value := measured(name, figure[0], unit or unit_in(plain(heading)), habit)):
                values.setdefault(name, []).append((plain(heading), value))
    return values


def _only(values: dict[str, list[tuple[str, float]]], name: str) -> float | None:
    return values[name][0][1] if len(values.get(name, ())) == 1 else None


def _add_sides(
    design: DesignSheet, record: _Record, values: dict[str, list[tuple[str, float]]], source: Source
) -> None:
    sides = {name: _only(values, name) for name in ("b", "h", "fc", "fy", "Vu", "Pu")}
    for heading, cell in record.cells:
        if plain(heading).startswith("SECCION") and len(sections := parse_sections(cell)) == 1:
            sides |= {"b": sections[0].b, "h": sections[0].h}
    for name, value in sides.items():
        if value:
            design.facts.add(name, value, source)


def _steel(
    record: _Record, values: dict[str, list[tuple[str, float]]], source: Source, kind: str
) -> Iterator[DesignedSteel]:
    needs = values.get("required") or values.get("area", [])
    labels = [cell for heading, cell in record.cells if not quantity_of(heading) and place_in(plain(cell))]
    choices = [bars_in(plain(cell)) for heading, cell in record.cells if _BARS.match(plain(heading))]
    choices = [groups for groups in choices if groups]
    for heading, area in needs:
        label = " ".join(labels)
        place = None if kind == "column" else place_in(f"{plain(label)} {heading}".strip())
        steel = DesignedSteel(label=label or heading.capitalize(), sources=(source,), required_area=area)
        steel.face, steel.at = place or (None, None)
        # With several areas in a row, nothing ties a moment or bars to one of them.
        if len(needs) == 1:
            steel.Mu, steel.d, steel.chosen_area = (_only(values, name) for name in ("Mu", "d", "chosen"))
            steel.bars = chosen_bars(choices[0], source) if len(choices) == 1 else []
        yield settled(steel)


def _lengths(record: _Record, values: dict[str, list[tuple[str, float]]], source: Source) -> Iterator[StatedLength]:
    diameter = _only(values, "db")
    sizes = {size_with(diameter)} if diameter else {one for _, cell in record.cells for one in sizes_in(plain(cell))}
    size = sizes.pop() if len(sizes) == 1 else None
    place = place_in(plain(" ".join(cell for _, cell in record.cells)))
    for name in _LENGTHS:
        if size and (length := _only(values, name)):
            yield StatedLength(
                sort="hook" if name == "hook" else "straight",
                label=f"{record.cells[0][1]}, {size}",
                size=size,
                length=length,
                source=source,
                top_bars=False if place and place.face == "bottom" else None,
            )
