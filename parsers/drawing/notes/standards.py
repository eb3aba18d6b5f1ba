"""General tables of laps and hooks, by bar size."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from checker.model.geometry import Box
from checker.model.rebar import bar_size
from checker.model.sheet import Text
from checker.model.submission import BarStandard, Remark
from checker.model.vocabulary import VOCABULARY
from parsers.drawing.callouts import parse_size
from parsers.drawing.canvas import Canvas
from parsers.drawing.details import Detail, find_details
from parsers.drawing.grid import Block, Cell, Table, distinct
from parsers.drawing.measures import NUMBER, Range, metric_size, numbered_size, readings
from parsers.drawing.tables import find_tables
from parsers.statements import read_statements
from parsers.statements.families import kinds_in
from parsers.statements.statement import plain

LEAST_ROWS = 2
# What each may measure, in bar diameters: this settles the unit of a column that gives none.
IN_DIAMETERS = {"lap": (15, 140), "hook": (3, 28), "hook_leg": (4, 36), "bend_diameter": (2, 14)}
ANY_LENGTH = Range(0, math.inf)
WHOLE_DIAMETERS = 0.12  # how near a whole number of diameters a rounded extension comes

_SIZE = re.compile(r"^(?:BARRAS?|VARILLAS?|DIAM(?:ETRO)?|CALIBRE|DESIGNACION|TAMANO|N°|NO|DB)\b|^[Ø#]")
_TOPICS = {"lap": re.compile(r"TRASLAP|EMPALME|^L[TE]\b"), "hook": re.compile(r"GANCHO|\b(?:90|135|180) ?°")}
_BEND = re.compile(r"(?:^| )D ?(?:\(|$)|DOBLA|DOBLEZ|MANDRIL")
_OTHER_LENGTH = re.compile(
    r"DESARROLLO|ANCLAJE|\bLDH?\b|COMPRESION|CLASE A\b|AREA|PESO|MASA|PERIMETRO|(?:^| )[A-CE-KM-Z] ?(?:\(|$)"
)
_ANGLE = re.compile(r"\b(90|135|180) ?(?:°|GRADOS)")


@dataclass(frozen=True)
class _Column:
    fact: str
    words: str  # its heading, and the titles that go with it
    cells: dict[str, tuple[Cell, Cell, float]]  # by bar size: the size's cell, its own, and the length in mm


def recognise(canvas: Canvas) -> None:
    if not any(topic.search(plain(text.string)) for text in canvas.texts.all for topic in _TOPICS.values()):
        return
    for table in find_tables(canvas, _SIZE):
        turned = replace(table, rows=[list(column) for column in zip(*_without_titles(table), strict=True)])
        detail = next((detail for detail in find_details(canvas) if table.texts & set(detail.texts)), Detail(()))
        for view in (table, turned):
            columns = [column for block in view.blocks(_SIZE) for column in _columns(block, table, detail)]
            if columns:
                canvas.found.standards += _standards(canvas, table, columns)
                cells = [cell for column in columns for row in column.cells.values() for cell in row[:2]]
                used = [text for cell in distinct(cells) for text in cell.texts]
                canvas.claim(*used, *(detail.title if _topic(detail.key) or "TRASLAP" in detail.key else ()))
                subjects = dict.fromkeys("traslapos" if column.fact == "lap" else "ganchos" for column in columns)
                canvas.reading.read.append(Remark(f"Tabla de {' y '.join(subjects)}", canvas.sheet.source(*used)))
                break


def _without_titles(table: Table) -> list[list[Cell]]:
    return [row for row in table.rows if len(distinct(row)) > 1]


def _topic(words: str) -> str | None:
    topics = [name for name, pattern in _TOPICS.items() if pattern.search(words)]
    return topics[0] if len(topics) == 1 else None


def _columns(block: Block, table: Table, detail: Detail) -> Iterator[_Column]:
    sizes: dict[int, tuple[str, Cell]] = {}
    after_sizes = False
    for index, heading in enumerate(block.headings):
        cells = [row[index] for row in block.rows]
        own = block.heading[-1][index]
        if (_SIZE.search(own.key) or _SIZE.search(heading)) and not _BEND.search(heading):
            sizes = sizes if after_sizes and sizes else _sizes(cells, heading)
            after_sizes = True
            continue
        after_sizes = False
        if not own.box or _OTHER_LENGTH.search(own.key) or re.search("DESARROLLO|COMPRESION", heading):
            continue
        nearby = _nearest_first(
            [*table.texts, *(text for cell in table.titles for text in cell.texts), *detail.title], own.box
        )
        title = heading if _topic(heading) else next(filter(_topic, nearby), "")
        if not title:
            continue
        words = f"{heading} | {title} | {detail.key if _topic(detail.key) == _topic(title) else ''}"
        if _topic(title) == "hook" and not _ANGLE.search(words) and table.box:
            words += " | " + _sketch_caption(detail, table.box)
        fact = _fact(heading, title)
        if lengths := _lengths({size: (cell, cells[row]) for row, (size, cell) in sizes.items()}, heading, fact):
            yield _Column(fact, words, lengths)


def _nearest_first(texts: list[Text], box: Box) -> list[str]:
    return [plain(text.string) for text in sorted(texts, key=lambda text: (text.box.distance(box), text.x, text.y))]


def _sketch_caption(detail: Detail, table: Box) -> str:
    """Tables that stand in a row with their sketches pair off with them in order."""
    captions = sorted((text for text in detail.texts if _ANGLE.search(plain(text.string))), key=lambda text: text.x)
    headings = [text for text in detail.texts if _SIZE.search(plain(text.string)) and not text.angle]
    if len(captions) > 1 and len(captions) != len(headings):
        return ""
    place = sum(text.box.right < table.left for text in headings) if len(captions) > 1 else 0
    return plain(captions[place].string) if place < len(captions) else ""


def _fact(heading: str, title: str) -> str:
    if _topic(title) == "lap":
        return "lap"
    if _BEND.search(heading):
        return "bend_diameter"
    return "hook" if re.search(r"EXT(?:ENSION)?\b|RECT[AO]|\d ?DB", heading) else "hook_leg"


def _sizes(cells: list[Cell], heading: str) -> dict[int, tuple[str, Cell]]:
    bare = [cell.key for cell in cells if cell.key.isdigit()]
    metric = "MM" in heading or any(not numbered_size(digits) for digits in bare)
    sizes = {}
    for row, cell in enumerate(cells):
        written = re.sub(r"^[<≤]=? ?| ?\(.*\)", "", cell.key)
        if re.fullmatch(NUMBER, written):
            size = metric_size(written) if metric else numbered_size(written)
        else:
            size = parse_size(written) or parse_size(f'Ø{written.rstrip(chr(34))}"')
        if size:
            sizes[row] = size, cell
    return sizes


def _lengths(cells: dict[str, tuple[Cell, Cell]], heading: str, fact: str) -> dict[str, tuple[Cell, Cell, float]]:
    """The column in the one unit that makes every row plausible."""
    options = {size: readings(cell.key, ANY_LENGTH) for size, (_, cell) in cells.items()}
    options = {size: found for size, found in options.items() if found}
    least, most = IN_DIAMETERS[fact]
    written = re.search(r"\b(MM|CM|M)(?:TS?|S)?\b", heading)
    units = [
        unit
        for unit in ([written[1].lower()] if written else ["m", "cm", "mm"])
        if all(
            unit in found and (written or least <= found[unit] / bar_size(size).diameter <= most)
            for size, found in options.items()
        )
    ]
    if len(units) != 1 or len(options) < LEAST_ROWS:
        return {}
    lengths = {size: (*cells[size], found[units[0]]) for size, found in options.items()}
    return lengths if all(VOCABULARY[fact].admits(length) for _, _, length in lengths.values()) else {}


def _standards(canvas: Canvas, table: Table, columns: list[_Column]) -> Iterator[BarStandard]:
    for column in columns:
        if column.fact == "bend_diameter":
            continue
        angle = _angle(column)
        bend = next((one for one in columns if one.fact == "bend_diameter" and _angle(one) == angle), None)
        bend = None if column.fact == "lap" else bend
        extensions = _extensions(column, bend, angle) if bend and angle and column.fact == "hook_leg" else {}
        for size, (size_cell, cell, length) in column.cells.items():
            standard, source = _blank(canvas, size, column), table.source(size_cell, cell)
            if size in extensions:
                note = "longitud desarrollada del gancho menos el arco del doblez"
                standard.facts.add("hook", extensions[size], replace(source, origin="derived", note=note))
            elif not extensions:
                standard.facts.add(column.fact, length, source)
            if angle and column.fact != "lap":
                standard.facts.add("hook_angle", angle, source)
            if bend and size in bend.cells:
                standard.facts.add("bend_diameter", bend.cells[size][2], table.source(*bend.cells[size][:2]))
            for statement in read_statements(column.words.split(" | ")[0], "concreto"):
                if statement.name == "fc":
                    standard.facts.add("fc", statement.value, source)
            yield standard


def _angle(column: _Column) -> int | None:
    angles = next(filter(None, map(_ANGLE.findall, column.words.split(" | "))), [])
    return int(angles[0]) if len(angles) == 1 else None


def _blank(canvas: Canvas, size: str, column: _Column) -> BarStandard:
    heading = column.words.split(" | ")[0]
    for_ties = column.fact != "lap" and (re.search("ESTRIBO|FLEJE|SISMICO", column.words) or _angle(column) == 135)
    top = (
        True if re.search("SUPERIOR|ALTAS", heading) else False if re.search("INFERIOR|OTRAS|BAJAS", heading) else None
    )
    kinds = kinds_in(heading) or kinds_in(column.words) or _citing_kinds(canvas, heading)
    return BarStandard(size=size, use="tie" if for_ties else "bar", kinds=kinds, top_bars=top)


def _citing_kinds(canvas: Canvas, heading: str) -> tuple[str, ...]:
    """A table of `Lt` beside the detail of a pile that is dimensioned `Lt` is the pile's table."""
    citing = [
        kinds_in(detail.key) or ()
        for detail in find_details(canvas)
        if len(heading) > 1 and any(plain(text.string).strip() == heading for text in detail.texts)
    ]
    return tuple(dict.fromkeys(kind for kinds in citing for kind in kinds))


def _extensions(length: _Column, bend: _Column, angle: int) -> dict[str, float]:
    """The straight parts, if the lengths are measured round the bend: less the arc, whole diameters remain."""
    straight = {
        size: round(total - math.radians(angle) * (bend.cells[size][2] + bar_size(size).diameter) / 2, 1)
        for size, (_, _, total) in length.cells.items()
        if size in bend.cells
    }
    multiples = [extension / bar_size(size).diameter for size, extension in straight.items()]
    # 65 and 75 mm are the code's floors for thin bars.
    fits = [
        any(abs(multiple - whole) < WHOLE_DIAMETERS for whole in (4, 6, 8, 12)) or min(abs(mm - 65), abs(mm - 75)) < 1.5
        for multiple, mm in zip(multiples, straight.values(), strict=True)
    ]
    return straight if len(fits) > LEAST_ROWS and all(fits) else {}
