"""What a member schedule says besides steel: sides, lengths, cover and concrete."""

import re
from collections import defaultdict
from collections.abc import Iterator

from checker.model.facts import Facts
from checker.model.vocabulary import VOCABULARY
from parsers.drawing.grid import Cell
from parsers.drawing.labels import parse_sections
from parsers.drawing.measures import NUMBER, Range
from parsers.drawing.schedules import figures
from parsers.drawing.schedules.layouts import Entry, Schedule
from parsers.statements import read_statements

SECTION_SIDE = Range(80, 2500)
PLAN_SIDE = Range(500, 15_000)
THICKNESS = Range(150, 2500)
STOREY_OR_SPAN = Range(1000, 15_000)

# Fact, the heading that gives it once its unit and its group are dropped, and what it can be.
_ANY = [("cover", r"REC(?:UB\w*)?\.?", Range(15, 150))]
_SECTION = [
    ("b", r"B|A|BW|BX|ANCHO(?: B)?|BASE(?: B)?", SECTION_SIDE),
    ("h", r"H|T|BY|(?:LARGO|PERALTE|ALTO|ALTURA)(?: H)?", SECTION_SIDE._replace(most=1900)),
    ("diameter", r"D|DIAM(?:ETRO|\.)?", Range(200, 2500)),
]
_COLUMN = [*_SECTION, ("clear_height", r"(?:ALTURA|H\.?) LIBRE|HN", STOREY_OR_SPAN)]
_BEAM = [
    *_SECTION[:2],
    ("clear_span", r"LUZ LIBRE|LN", STOREY_OR_SPAN),
    ("span", r"LUZ(?: ENTRE EJES)?", STOREY_OR_SPAN),
]
_FOOTING = [
    ("h", r"(?:(?:ALTURA|ESPESOR|PERALTE|CANTO)(?: DE(?: LA|L)?)?(?: ZAPATA| DADO)? ?[HET]?|H|HZ|E|T)", THICKNESS),
]
# A pile's least depth (`Hmín`) is not its length.
_PILE = [
    (
        "diameter",
        r"D|DF|Ø|(?:D|Ø|DIAM(?:ETRO|\.)?)(?: DE(?: LA|L)?)?(?: FUSTE| PILA| PILOTE)?(?: DF?)?|FUSTE",
        Range(150, 3000),
    ),
    ("l", r"L|LONG(?:ITUD|\.)?(?: TOTAL| L)?", Range(1500, 80_000)),
]
_HEADINGS = {"pile": _PILE, "footing": _FOOTING, "pile_cap": _FOOTING, "column": _COLUMN, "confining_column": _COLUMN}
_PLAN_SIDE = re.compile(r"(?:(?:ANCHO|LARGO|LADO|LONGITUD|BASE) ?)?(?:[ABL][XY12]?|[XY])?")
_SECTION_HEADING = re.compile(r"|SECCION.*|DIMENSION\w*|MEDIDAS|[ABL] ?X ?[BHLT](?: ?X ?[HE])?")
_CONCRETE = re.compile(r"F ?'? ?C\b|RESISTENCIA|CONCRETO|HORMIGON")
_NOT_A_STRENGTH = re.compile(r"M3|VOL|SUELO|TERRENO|ACERO|FY|SOLADO|LIMPIEZA|CICLOPEO")


def bare(heading: str) -> str:
    """`DIMENSIONES B (M)` is `B`."""
    text = re.sub(r"[(\[]?(?<![A-Z])(?:MM|CMS?|MTS?|M)\b\.?[)\]]?|[()=:]", " ", heading)
    return re.sub(
        r"^(?:DIMENSION\w*|SECCION|GEOMETRIA|MEDIDAS|ZAPATA)(?: EN PLANTA)? (?=\S)", "", " ".join(text.split())
    )


def read_facts(schedule: Schedule, entries: list[Entry]) -> Facts:
    facts = Facts()
    offered: dict[str, list[tuple[Entry, Range]]] = defaultdict(list)
    for entry in entries:
        for name, pattern, plausible in (*_HEADINGS.get(schedule.kind, _BEAM), *_ANY):
            if re.fullmatch(pattern, bare(entry.heading)):
                offered[name].append((entry, plausible))
        for name, value in (*_section(schedule, entry), *_strength(entry)):
            if VOCABULARY[name].admits(value):
                facts.add(name, value, schedule.table.source(entry.cell))
    for name, entry in plan_sides(schedule, entries).items():
        offered[name].append((entry, PLAN_SIDE))
    for name, options in offered.items():
        lengths = [(entry, length) for entry, plausible in options if (length := _length(schedule, entry, plausible))]
        # `H` and `h` are two things, and only a sketch tells which is which.
        if len(lengths) == 1 and VOCABULARY[name].admits(lengths[0][1]):
            facts.add(name, lengths[0][1], schedule.table.source(lengths[0][0].cell))
    return facts


def plan_sides(schedule: Schedule, entries: list[Entry]) -> dict[str, Entry]:
    """The entries that give a footing's `b` and `l`."""
    if schedule.kind not in ("footing", "pile_cap"):
        return {}
    sides = [entry for entry in entries if bare(entry.heading) and _PLAN_SIDE.fullmatch(bare(entry.heading))]
    if len(sides) > 2:  # the others are the pedestal's
        sides = [entry for entry in sides if _length(schedule, entry, PLAN_SIDE)]
    if len(sides) == 1 and bare(sides[0].heading).startswith("LADO"):
        sides *= 2
    if len(sides) != 2:
        return {}
    sides.sort(key=lambda entry: bool(re.match(r"L$|LARGO|LONG", bare(entry.heading))))
    return {"b": sides[0], "l": sides[1]}


def _length(schedule: Schedule, entry: Entry, plausible: Range) -> float | None:
    column = [other.cell for other in schedule.entries if other.heading == entry.heading]
    unit = figures.column_unit(entry.heading, column, None, plausible)
    return figures.cell_length(Cell((entry.cell.key.lstrip("Ø "),)), unit, None, plausible)


def _section(schedule: Schedule, entry: Entry) -> Iterator[tuple[str, float]]:
    if not _SECTION_HEADING.fullmatch(bare(entry.heading)):
        return
    if schedule.kind in ("footing", "pile_cap"):
        yield from _block(entry)
        return
    unit = figures.heading_unit(entry.heading) or ""
    for line in entry.cell.lines:
        for section in parse_sections(line + unit if line[-1:].isdigit() else line):
            sides = {"b": section.b, "h": section.h, "diameter": section.diameter}
            yield from ((name, side) for name, side in sides.items() if side)


def _block(entry: Entry) -> Iterator[tuple[str, float]]:
    """`1.50x1.80` or `150x180x35`."""
    match = re.fullmatch(rf"({NUMBER}) ?X ?({NUMBER})(?: ?X ?({NUMBER}))? ?(MM|CM|M)?", entry.cell.key)
    if not match:
        return
    cells = [Cell((written,)) for written in match.groups()[:3] if written]
    unit = figures.column_unit(match[4] or entry.heading, cells[:2], None, PLAN_SIDE)
    for name, cell, plausible in zip(("b", "l", "h"), cells, (PLAN_SIDE, PLAN_SIDE, THICKNESS), strict=False):
        if length := figures.cell_length(cell, unit, None, plausible):
            yield name, length


def _strength(entry: Entry) -> Iterator[tuple[str, float]]:
    if _CONCRETE.search(entry.heading) and not _NOT_A_STRENGTH.search(entry.heading):
        unit = re.search(r"MPA|PSI|KGF? ?/ ?CM2", entry.heading)
        said = [f"f'c = {entry.cell.string} {unit[0] if unit else ''}"]
    else:
        said = [line for line in entry.cell.lines if re.match(r"f ?['´’]? ?c\b", line, re.IGNORECASE)]
    for statement in (statement for text in said for statement in read_statements(text)):
        if statement.name == "fc":
            yield "fc", float(statement.value)
