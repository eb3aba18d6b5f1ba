"""How a member schedule is laid out: a member to a row, or a member to a column with its storeys down the side."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from parsers.drawing.callouts import looks_like_steel, parse_callouts
from parsers.drawing.canvas import Canvas
from parsers.drawing.grid import Block, Cell, Row, Table, distinct
from parsers.drawing.labels import named_kind, parse_label, parse_levels, parse_names, parse_sections, suggested_kind
from parsers.drawing.tables import find_tables, ruled_tables_near

_MEMBER = r"(?:PILA|PILOTE|CAISSON|ZAPATA|PLINTO|DADO|COLUMNA|COLUMNETA|COL|VIGA|VIGUETA|NERVIO)S?\b"
_STEEL = r"REFUERZO|REF\.|ACERO|ARMAD|PARRILLA|AS[XY12]?\b|ESTRIBO|FLEJE"
SEED = re.compile(rf"^(?:{_STEEL}|{_MEMBER}\.?(?: ?\(?(?:TIPO|EJES?|NO\.?|N°)\)?)?$|SECCION$|(?:NIVEL|PISO)(?:ES|S)?$)")
HEADING = re.compile(rf"^(?:{_STEEL}|{_MEMBER}|SECCION|DIMENSION|TIPO\b|ELEMENTO)")
KINDS = ("pile", "footing", "pile_cap", "column", "confining_column", "beam", "tie_beam", "confining_beam", "joist")
# In text heights.
TITLE_REACH = 6  # below the table
HIGH_TITLE_REACH = 10  # above it, with a scale or a remark in between

_NAME_HEADINGS = [
    re.compile(pattern)
    for pattern in (rf"^{_MEMBER}", r"^(?:TIPO|ELEMENTO|NOMBRE|MARCA|REFERENCIA|REF\.?$|ID\b|NOMENC|CODIGO)", "^EJE")
]
_STOREY_HEADING = re.compile(r"^(?:NIVEL|PISO|PLANTA|ENTREPISO|TRAMO|VANO)(?:ES|S)?$")
_ORDINAL = r"\d{1,2} ?(?:°|ER|RO|DO|TO|MO|VO|NO)?\.?"
_STOREY = re.compile(
    rf"(?:{_ORDINAL} ?(?:,|Y|AL?|-) ?)*{_ORDINAL} (?:PISO|NIVEL|SOTANO)S?"
    r"|(?:PISO|NIVEL|SOTANO|STORY|TRAMO|VANO)(?:ES|S)? ?\d{1,2}(?![.,]\d)(?: ?(?:,|Y|AL?|-) ?(?:PISO )?\d{1,2})*"
    r"|(?:PRIMER|SEGUNDO|TERCER|CUARTO|QUINTO) (?:PISO|NIVEL)|CUBIERTA|AZOTEA|TERRAZA|(?:SEMI)?SOTANO|MEZZ?ANINE"
    r"|PLANTA (?:BAJA|ALTA)"
)
_DESCRIBES = re.compile(rf"{_STEEL}|SECCION|DETALLE|ESQUEMA|DIMENSION|DESCRIPCION")
_DITTO = re.compile(r'"|IDEM\.?')
_TITLE = re.compile(r"\b(?:CUADRO|TABLA|PLANILLA|RESUMEN|LISTADO)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Entry:
    """One cell about a member. With no text, it may still hold a drawn section."""

    name: Cell
    storey: str  # empty if it holds for the whole member
    heading: str
    cell: Cell


@dataclass
class Schedule:
    table: Table
    kind: str
    entries: list[Entry] = field(default_factory=list)  # top to bottom
    cells: list[Cell] = field(default_factory=list)  # titles and headings too
    level: str | None = None


def member_tables(canvas: Canvas) -> list[Table]:
    """Those with a known heading, and those that only their title gives away."""
    titles = [text for text in canvas.texts.all if _TITLE.match(text.string) and named_kind(text.string) in KINDS]
    headed = find_tables(canvas, SEED)
    titled = [table for title in titles for table in ruled_tables_near(canvas, title)]
    return headed + [t for t in dict.fromkeys(titled) if all(t.texts.isdisjoint(other.texts) for other in headed)]


def member_schedules(canvas: Canvas, table: Table) -> list[Schedule]:
    if any(45 < text.angle < 315 and parse_callouts(text.string) for text in table.texts):
        return []  # callouts along upright bars: despieces in a frame
    by_rows = [schedule for block in table.blocks(HEADING) if (schedule := _by_rows(canvas, table, block))]
    return by_rows or list(_by_columns(canvas, table))


def names_in(cell: Cell) -> list[str]:
    """A long list of names wraps, with or without a comma."""
    if re.fullmatch(r"TIPO (?:\d{1,2}|[A-Z]|[IVX]+)", cell.key):
        return [cell.string]
    return parse_names(cell.string) or parse_names(", ".join(line.strip(" ,") for line in cell.lines))


def _by_rows(canvas: Canvas, table: Table, block: Block) -> Schedule | None:
    headings = block.headings
    rows = [row for row in block.rows if len(distinct(row)) > 1]
    candidates = (i for pattern in _NAME_HEADINGS for i, heading in enumerate(headings) if pattern.match(heading))
    named = next((index for index in candidates if any(_is_name(row[index], headings[index]) for row in rows)), None)
    if named is None:
        return None
    titles = _titles(canvas, table, block.captions)
    kind = named_kind(headings[named]) if not titles or named_kind(titles[-1].string) is None else None
    schedule = _schedule(table, titles, kind, [row[named] for row in rows])
    if schedule is None:
        return None
    storeyed = next((index for index, heading in enumerate(headings) if _STOREY_HEADING.match(heading)), None)
    schedule.cells += [cell for row in block.heading for cell in row]
    name, above, strays = Cell(), block.heading[-1], []
    for row in block.rows:
        storey = row[storeyed].string if storeyed is not None else ""
        if not row[named].string and not storey:
            # Steel on a line with no name may be of the member above or of the one below: a remark on both.
            strays += [cell for cell in distinct(row) if looks_like_steel(cell.string)]
            schedule.entries += [Entry(name, "", "NOTA", cell) for cell in strays if _is_name(name, headings[named])]
            continue
        name = row[named] if row[named].string else name
        if len(distinct(row)) < 2 or not _is_name(name, headings[named]):
            continue
        schedule.cells += row
        above = [before if _DITTO.fullmatch(cell.key) else cell for cell, before in zip(row, above, strict=True)]
        for index, cell in enumerate(above):
            if index not in (named, storeyed) and cell is not name:
                in_heading, heading = _storey_and_rest(headings[index])
                schedule.entries.append(Entry(name, in_heading or storey, heading, cell))
        schedule.entries += [Entry(name, "", "NOTA", cell) for cell in strays]
        strays = []
    return schedule


def _storey_and_rest(heading: str) -> tuple[str, str]:
    """`PISO 2 N+3.00 A N+6.00 ESTRIBOS` is a storey and `ESTRIBOS`."""
    marks = [match[0] for match in _STOREY.finditer(heading)] + [level.text for level in parse_levels(heading)]
    if not marks:
        return "", heading
    start, end = min(map(heading.find, marks)), max(heading.rfind(mark) + len(mark) for mark in marks)
    rest = f"{heading[:start]} {heading[end:]}".strip(" ()")
    return heading[start:end], "" if _STOREY_HEADING.match(rest) or rest in ("DE", "DESDE", "ENTRE") else rest


def _is_name(cell: Cell, heading: str) -> bool:
    is_numbered = bool(re.fullmatch(r"\d{1,3}|[A-Z]", cell.key) and re.match(rf"{_MEMBER}|TIPO", heading))
    return is_numbered or (bool(names_in(cell)) and not re.search(r"X{2,}|-X$", cell.key))


def _by_columns(canvas: Canvas, table: Table) -> Iterator[Schedule]:
    rows_of_names = [(index, first) for index, row in enumerate(table.rows) if (first := _first_name(row))]
    has_labels = bool(rows_of_names)
    rows_of_names = rows_of_names or [(index, 0) for index, row in enumerate(table.rows) if _is_all_names(row)]
    if not rows_of_names:
        return
    # The names head each band of the table, unless they are only at its foot.
    at_foot = len(rows_of_names) == 1 and rows_of_names[0][0] > len(table.rows) / 2
    ends = [index for index, _ in rows_of_names[1:]] + [len(table.rows)]
    captions = [cell for row in table.rows[: rows_of_names[0][0]] if len(distinct(row)) == 1 for cell in distinct(row)]
    titles = _titles(canvas, table, [*table.titles, *captions])
    if not has_labels and not any(_TITLE.search(title.string) for title in titles):
        return  # any details in a frame
    for (index, first), end in zip(rows_of_names, ends, strict=True):
        names = table.rows[index]
        corner = " ".join(cell.string for cell in distinct(names[:first]))
        kind = None if titles and named_kind(titles[-1].string) else named_kind(corner)
        if (titles or kind) and (schedule := _schedule(table, titles, kind, names[first:])):
            body = table.rows[:index] if at_foot else table.rows[index + 1 : end]
            schedule.cells += names
            _add_columns(schedule, names, first, [row for row in body if row[0] is not row[-1]])
            yield schedule


def _first_name(row: Row) -> int | None:
    """Where a row's member names begin, if it has nothing but them after its label."""
    first = next((index for index, cell in enumerate(row) if index and names_in(cell) and cell is not row[0]), None)
    if first is None or first > 3 or names_in(row[0]):
        return None
    if any(re.match("EJE|UBICA|LOCALIZA", label.key) for label in row[:first]):
        return None
    return first if all(names_in(cell) for cell in distinct(row[first:])) else None


def _is_all_names(row: Row) -> bool:
    return len(distinct(row)) > 1 and all(map(names_in, distinct(row)))


def _is_whole_storey(cell: Cell) -> bool:
    """Bars together with ties or a section. Whatever heads such a row is a storey, however it is called."""
    callouts = [callout for text in cell.texts for callout in parse_callouts(text.string)]
    has_more = any(callout.spacing for callout in callouts) or any(map(parse_sections, cell.lines))
    return has_more and any(callout.role == "bar" for callout in callouts)


def _unlabelled_storeys(body: list[Row], first: int) -> dict[int, str]:
    """The storey of each row, where levels stand outside the table and only the bars coming again part the storeys."""
    labels = [" ".join(cell.key for cell in distinct(row[:first])) for row in body]
    if not body or any(_STOREY.search(label) or parse_levels(label) for label in labels):
        return {}
    starts = [index for index, row in enumerate(body) if any(map(_is_whole_storey, row[first:]))]
    if not starts and labels[0] and labels[1:2] != labels[:1]:
        starts = [index for index, label in enumerate(labels) if label == labels[0]]
    if len(starts) < 2:
        return {}
    return {index: f"Tramo {1 + sum(start > index for start in starts[1:])}" for index in range(len(body))}


def _add_columns(schedule: Schedule, names: Row, first: int, body: list[Row]) -> None:
    storey, unlabelled = "", _unlabelled_storeys(body, first)
    for index, row in enumerate(body):
        labels = distinct(row[:first])
        storeys = [cell for cell in labels if _STOREY.search(cell.key) or parse_levels(cell.key) or cell.key.isdigit()]
        if not storeys and any(map(_is_whole_storey, row[first:])):
            storeys = [cell for cell in labels if not _DESCRIBES.search(cell.key)][:1]
        if storeys or (first > 1 and row[0] is row[first - 1] and labels):
            storey = storeys[0].string if storeys else ""
        storey = storey if storeys else unlabelled.get(index, storey)
        heading = " ".join(cell.key for cell in labels if cell not in storeys)
        if re.search("ESTRIBO|FLEJE", heading) and any(map(_is_whole_storey, row[first:])):
            heading = ""  # the captions of the cell's several lines
        schedule.cells += row
        pairs = dict.fromkeys(zip(names[first:], row[first:], strict=True))
        schedule.entries += [Entry(name, storey, heading, cell) for name, cell in pairs if name.string]


def _titles(canvas: Canvas, table: Table, captions: list[Cell]) -> list[Cell]:
    """The captions that call the table a schedule, or else the nearest such line below or above it."""
    titles = [cell for cell in captions if _TITLE.search(cell.string) or named_kind(cell.string) in KINDS]
    if titles or not table.box:
        return titles[-1:]
    box, height = table.box, max(text.height for text in table.texts)
    below = canvas.texts.touching(box._replace(bottom=box.bottom - TITLE_REACH * height, top=box.bottom))
    above = canvas.texts.touching(box._replace(bottom=box.top, top=box.top + HIGH_TITLE_REACH * height))
    near = sorted((text for text in (*below, *above) if _TITLE.search(text.string)), key=lambda t: box.distance(t.box))
    return [Cell((text.string,), (text,), text.box) for text in near[:1]]


def _schedule(table: Table, titles: list[Cell], kind: str | None, names: list[Cell]) -> Schedule | None:
    title = titles[-1].string if titles else ""
    hinted = {parse_label(cell.string).kind or suggested_kind(cell.string) for cell in names if names_in(cell)}
    if re.search("CIMENTACI|FUNDACI", title.upper()) and hinted <= {"column", None}:
        hinted = {"footing"}  # named after their columns
    kind = kind or named_kind(title) or (hinted.pop() if len(hinted) == 1 else None)
    if kind is None or kind not in KINDS:
        return None
    level = next((level.text for level in parse_levels(title)), None) or next(
        iter(_STOREY.findall(title.upper())), None
    )
    return Schedule(table, kind, cells=list(titles), level=level)
