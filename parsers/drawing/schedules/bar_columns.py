"""What each column of a bar schedule holds."""

import re

from parsers.drawing.callouts import Notation, parse_callouts, parse_size
from parsers.drawing.grid import Cell, Row
from parsers.drawing.measures import numbered_size

_NUMBER_OF = r"(?:NO\.?|N°|NRO\.?|NUM(?:ERO|\.)?|#|CANT(?:IDAD|\.)?)(?: DE)? ?"
_LENGTH = r"(?:\bLONG|\bLARGO|^L\b)"
_WEIGHT = r"(?:\bPESO|\bMASA|^KG\b|^W\b)"
_EACH = r"(?:UNIT|UNID|\bUND?\b|C/U|\bU\b|PARCIAL|BARRA|PIEZA|VARILLA)"
# The first that matches wins. None marks a column that would be mistaken for another.
_MEANINGS: list[tuple[str | None, str]] = [
    (None, r"KG ?/ ?M|POR METRO|LINEAL|NOMINAL.*KG|PRECIO|COSTO|VALOR|AREA|TRASLAP|GANCHO|DOBL|SEPARA|ESPACIA|DESPERD"),
    ("copies", rf"{_NUMBER_OF}(?:ELEM|VECES)|^VECES|REPETIC|ELEMENTOS IGUALES"),
    ("unit_weight", rf"{_WEIGHT}.*{_EACH}"),
    ("total_weight", rf"{_WEIGHT}.*TOT|TOTAL.*\bKG"),
    ("weight", _WEIGHT),
    ("total_length", rf"{_LENGTH}.*TOT|^TOTAL.*\bM(?:L|ETROS)?\b"),
    ("leg", r"^(?:DIMENSIONES|MEDIDAS|LONGITUDES|TRAMOS)?(?: ?\(\w+\))? ?[A-HJK]\d?(?: ?\(\w+\))?$"),
    ("length", rf"{_LENGTH}|DESARROLL|\bCORTE\b"),
    ("total_count", rf"{_NUMBER_OF}.*TOT|TOTAL (?:DE )?(?:BARRAS|PIEZAS|VARILLAS)"),
    ("count", rf"\bCANT|^UNIDADES|^PIEZAS|^{_NUMBER_OF}(?:BARRAS|VARILLAS|PIEZAS|UNID)|^QTY"),
    ("mark", r"^MCA?\b|\bMARCA|^POS\b|^POSICION|^CODIGO"),
    ("size", r"Ø|\bDIAM|^NOMENC|CALIBRE|DESIGNAC|\bBARRA\b|\bVARILLA\b|^(?:ACERO|HIERRO|REFUERZO|FI|DB)\b"),
    ("member", r"ELEMENTO|MIEMBRO|^(?:VIGA|VIGUETA|COLUMNA|ZAPATA|MURO|PILA|PILOTE)S?$"),
    ("place", r"UBICACION|LOCALIZACION"),
    ("number", rf"^{_NUMBER_OF}$"),
    ("shape", r"^TIPO|^FORMA|^FIGURA"),
]
_COMPILED = [(meaning, re.compile(pattern)) for meaning, pattern in _MEANINGS]
_OF_MEMBERS = re.compile(r"SECCION|ESTRIBOS|FLEJES|ESPESOR|PERALTE|ALTURA|FUSTE|RESISTENCIA")
Columns = dict[str, list[int]]


def meaning_of(heading: str) -> str | None:
    return next((meaning for meaning, pattern in _COMPILED if pattern.search(heading)), None)


def describes_members(headings: list[str], rows: list[Row]) -> bool:
    """A table of footings may also give a count, a size and an `L`, but it gives sections or whole callouts too."""
    letters = {heading.removeprefix("DIMENSIONES ").split(" ")[0].split("(")[0] for heading in headings}
    steel = [index for index, heading in enumerate(headings) if re.match(r"REFUERZO|ARMAD|AS\b", heading)]
    return (
        any(_OF_MEMBERS.match(heading) for heading in headings)
        or ("H" in letters and "C" not in letters)
        or any(callout.count for index in steel for row in rows for callout in parse_callouts(row[index].string))
    )


def side_by_side(headings: list[str]) -> list[range]:
    """A long schedule is often set in two or three halves, each with the whole heading."""
    starts = [index for index, heading in enumerate(headings) if heading and heading == next(filter(None, headings))]
    halves = [range(start, end) for start, end in zip(starts, [*starts[1:], len(headings)], strict=False)]
    return halves if halves and min(map(len, halves)) >= 3 else [range(len(headings))]


def columns_of(headings: list[str], span: range, rows: list[Row], notation: Notation) -> Columns:
    """The columns of each meaning; nothing unless they give a size, a count and a length."""
    columns: Columns = {}
    for index in span:
        if (meaning := meaning_of(headings[index])) and any(row[index].string for row in rows):
            columns.setdefault(meaning, []).append(index)

    def sizes_in(index: int) -> int:
        return sum(bool(size_in(row[index], headings[index], notation)) for row in rows)

    # A bare `No.` or `#` is the count, or else the size, or else it only numbers the rows.
    numbers = columns.pop("number", [])
    if numbers and not columns.keys() & {"count", "total_count"}:
        columns["count"] = [numbers.pop()]
    if sizes := columns.get("size") or [index for index in numbers if not _counts_rows(index, rows)]:
        columns["size"] = [max(sizes, key=sizes_in)]
    for meaning, stand_in in (("count", "total_count"), ("member", "place")):
        if meaning not in columns and stand_in in columns:
            columns[meaning] = columns.pop(stand_in)
            columns.pop("copies" if meaning == "count" else "", None)
    if "total_weight" in columns:
        columns.setdefault("unit_weight", columns.get("weight", []))
        columns["weight"] = columns.pop("total_weight")
    # Of two columns with one meaning, neither is known to be the right one.
    columns = {meaning: found for meaning, found in columns.items() if len(found) == 1 or meaning in ("leg", "member")}
    is_schedule = {"size", "count"} <= columns.keys() and columns.keys() & {"length", "total_length"}
    return columns if is_schedule and sizes_in(columns["size"][0]) else {}


def size_in(cell: Cell, heading: str, notation: Notation) -> str | None:
    """A cell's bar size. The heading tells what a bare number is."""
    written = cell.key if cell.number is None else f"{cell.number:g}"
    if re.fullmatch(r"\d+(?:[.,]\d+)?", written):
        if re.search(r"\bMM\b", heading):
            written += "mm"
        elif re.search('PULG|PLG|"', heading) and written == "1":
            written += '"'
        elif re.search(r"#|N°|\bN(?:O|RO|UM\w*)\b|OCTAVOS|CALIBRE|DESIGNAC|NOMENC", heading):
            return numbered_size(written)
        else:
            written = f"Ø{written}"
    callouts = parse_callouts(written, notation)
    return parse_size(written, notation) or (callouts[0].size if len(callouts) == 1 and not callouts[0].count else None)


def _counts_rows(index: int, rows: list[Row]) -> bool:
    return [row[index].key for row in rows[:3]] == ["1", "2", "3"][: len(rows)]
