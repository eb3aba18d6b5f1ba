"""A boring's log, where it is a table of layers under the boring's name."""

import re

from checker.model.building import SoilLayer
from parsers.memoria.document import Document
from parsers.memoria.numbers import unit_in
from parsers.memoria.tables import Row, Table

_PROPERTIES = {
    "vs": (re.compile(r"VSI?\b(?! ?/)|VELOCIDAD"), "speed"),
    "N": (re.compile(r"(?:N(?:I|60| ?SPT)?|SPT)(?: CAMPO)?(?: \(GOLPES.*)?$|GOLPES ?/ ?PIE"), None),
    "su": (re.compile(r"SUI?\b(?! ?/)"), "pressure"),
}


def layers_of(document: Document, name: str) -> tuple[SoilLayer, ...]:
    """None unless exactly one table is that boring's, and each of its rows has a thickness."""
    numbers = re.findall(r"\d+", name)
    caption = re.compile(rf"(?:SONDEO|PERFORACION) [^\d,]{{0,8}}0?{int(numbers[0]) if numbers else '(?!)'}\)?\.?$")
    logs = [layers for table in document.tables if caption.search(table.caption) and (layers := _layers(table))]
    return logs[0] if len(logs) == 1 else ()


def _layers(table: Table) -> tuple[SoilLayer, ...]:
    layers = []
    for row in table.rows:
        top, bottom = (_figure(table, row, re.compile(words), "length") for words in ("DESDE", "HASTA"))
        thickness = _figure(table, row, re.compile("ESPESOR"), "length")
        thickness = bottom - top if bottom and top is not None else thickness
        properties = {name: _figure(table, row, *column) for name, column in _PROPERTIES.items()}
        if not thickness or thickness < 0 or not any(properties.values()):
            return ()
        layers.append(SoilLayer(thickness=thickness, **properties))
    return tuple(layers)


def _figure(table: Table, row: Row, heading: re.Pattern[str], dimension: str | None) -> float | None:
    columns = [at for at, one in enumerate(table.headings) if heading.match(one)]
    figure = table.figure(row, columns[0]) if len(columns) == 1 else None
    if figure is None or dimension is None:
        return figure.value if figure else None
    unit = unit_in(table.headings[columns[0]])
    return figure.value * unit.factor if unit and unit.dimension == dimension else None
