"""Where a program's tables lie among the rows of a sheet, and what each is, by its headings."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from checker.model.facts import fold
from parsers.exports.units import is_unit

Cells = Sequence[object]

LOOK_AHEAD = 30  # rows within which the first table begins
_TITLE = re.compile(r"\W*TABLE: +\"?([^\";,\t]+)")
# By the name that every version shares: the headings in capitals, with nothing but letters and digits.
_HEADINGS = {
    "story": "STORY|STOREY|PISO|NIVEL",
    "label": "LABEL|COLUMN|BEAM|BRACE|FRAME|COLLINE|BAYID|POINT|JOINT|JOINTLABEL|NUDO",
    "pier": "PIER|PIERLABEL|PIERLBL",
    "case": "LOAD|CASE|LOADCASE|LOADCASECOMBO|OUTPUTCASE|COMBO|CASO|CASODECARGA|COMBINACION",
    "case_type": "CASETYPE",
    "step": "STEPTYPE",
    "station": "LOC|STNLOC|STATION|LOCATION",
    "section": "SECID|SECTION|DESIGNSECT|DESIGNSECTION|SECTIONNAME",
    "material": "MATERIAL",
    "direction": "DIRECTION|DIRECCION|ITEM",
    "drift": "DRIFT|MAXDRIFT|DERIVA",
    "drift_x": "DRIFTX|DERIVAX",
    "drift_y": "DRIFTY|DERIVAY",
    "ratio": "RATIO",
    "mode": "MODE|MODO|STEPNUM",
    "period": "PERIODO?",
    "x": "X|CENTERX|GLOBALX|XORR",
    "y": "Y|CENTERY|GLOBALY",
    "z": "Z|CENTERZ|GLOBALZ",
    "mass_source": "MASSSOURCE",
    "UX": "UX|U1|MASSX",
    "UY": "UY|U2|MASSY",
    "UZ": "UZ|U3",
    "SumUX": "SUMUX",
    "SumUY": "SUMUY",
    "FX": "FX|F1|GLOBALFX",
    "FY": "FY|F2|GLOBALFY",
    "FZ": "FZ|F3|GLOBALFZ",
    **{name: name for name in ("P", "V2", "V3", "VX", "VY", "T", "M1", "M2", "M3", "MX", "MY", "MZ")},
    "As": "AS|PMMAREA",
    "As_min": "ASMIN",
    "As_top": "ASTOP|FTOPAREA",
    "As_bottom": "ASBOT|ASBOTTOM|FBOTAREA",
    "pmm_ratio": "PMMRATIO",
    "shear_steel": "VMAJREBAR|VREBAR|SHEARREBAR",
    "required_percent": "REQUIREDREINF|REQUIREDREINFPERCENTAGE",
    "length": "WIDTHBOTTOM|WIDTHBOT",
    "thickness": "THICKNESSBOTTOM|THICKBOT",
    "bottom": "CGBOTTOMZ|CGBOTZ",
    "top": "CGTOPZ",
    "depth": "T3",
    "width": "T2",
    "status": "STATUS",
    "warning": "WARNMSG|WARNINGS?",
    "error": "ERRMSG|ERRORS?",
}
_HEADING = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _HEADINGS.items()))
TEXTS = frozenset(
    {"story", "label", "pier", "case", "case_type", "step", "station", "section", "material", "direction"}
    | {"mass_source", "status", "warning", "error"}
)
# The first whose columns are all there: its sort, and its usual name.
_SORTS = [
    (frozenset(columns.split()), sort, name)
    for columns, sort, name in (
        ("period SumUX SumUY", "modes", "Modal Participating Mass Ratios"),
        ("story case direction ratio", "torsion", "Max Over Avg Drifts"),
        ("story case drift", "drifts", "Story Drifts"),
        ("story case drift_x drift_y", "drifts", "Story Drifts"),
        ("story case VX VY", "storey_forces", "Story Forces"),
        ("pier case P V2 M3", "pier_forces", "Pier Forces"),
        ("pier length thickness", "pier_sections", "Pier Section Properties"),
        ("pier required_percent", "pier_design", "Shear Wall Pier Summary"),
        ("label case P V2 M3", "frame_forces", "Frame Forces"),
        ("label section station As", "frame_design", "Column Design"),
        ("label section As_top As_bottom", "frame_design", "Beam Design"),
        ("case FX FY FZ", "reactions", "Support Reactions"),
        ("label case UX UY", "displacements", "Joint Displacements"),
        ("label mass_source UX", "masses", "Assembled Joint Masses"),
        ("section depth width", "sections", "Frame Section Properties"),
    )
]
# These headings are too plain to tell a table that has no title.
_TITLED_SORTS = [
    (frozenset(("UX", "UY")), "masses", "MASS"),
    (frozenset(("label", "x", "y", "z")), "coordinates", "COORDINATES|POINT OBJECT CONNECTIVITY"),
    (frozenset(("label", "section")), "sections", "SECTION"),
]


class Tab(NamedTuple):
    title: str | None  # None in a CSV
    rows: Sequence[Cells]


@dataclass
class Block:
    name: str
    sort: str  # "other" is not read
    tab: str | None
    line: int
    headings: list[str] = field(default_factory=list)  # as printed
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)  # as printed
    rows: dict[int, Cells] = field(default_factory=dict)  # by line


def text_of(cell: object) -> str:
    return "" if cell is None else " ".join(str(cell).split())


@lru_cache(maxsize=4096)
def _heading(text: str) -> tuple[str | None, str]:
    """Its shared name, and the unit that it carries."""
    words, unit = text, ""
    if (ending := re.fullmatch(r"(.+?) ?(?:[(\[](.+)[)\]]| (\S+))", text)) and (ending[2] or is_unit(ending[3])):
        words, unit = ending[1], ending[2] or ending[3]
    match = _HEADING.fullmatch(re.sub("[^A-Z0-9]", "", fold(words)))
    return match.lastgroup if match else None, unit


def _columns(row: Cells) -> dict[str, int]:
    named = [(_heading(text_of(cell))[0], at) for at, cell in enumerate(row) if isinstance(cell, str)]
    return {name: at for name, at in reversed(named) if name}


def _sort(columns: dict[str, int], title: str) -> tuple[str, str] | None:
    known = next(((sort, name) for needed, sort, name in _SORTS if needed <= columns.keys()), None)
    titled = (sort for needed, sort, words in _TITLED_SORTS if needed <= columns.keys() and re.search(words, title))
    if known and known[1] == "Frame Forces" and "story" in columns:
        return known[0], "Column Forces"
    return known or next(((sort, "") for sort in titled), None)


def _title(row: Cells) -> str | None:
    match = _TITLE.match(row[0]) if row and isinstance(row[0], str) else None
    return match[1].strip() if match else None


def likeness(rows: Sequence[Cells]) -> int:
    """How much the first rows of a sheet look like a program's table; 0 is not at all."""
    headed = [len(columns) for columns in map(_columns, rows) if _sort(columns, "")]
    if headed or not any(map(_title, rows)):
        return 100 * max(headed, default=0)
    return min(max(map(len, rows)), 99)


def blocks(tab: Tab) -> Iterator[Block]:
    block: Block | None = None
    for line, row in enumerate(tab.rows, 1):
        if title := _title(row):
            yield from filter(None, [block])
            block = Block(title, "other", tab.title, line)
        elif _has_figures(row):
            if block and block.columns:
                block.rows[line] = row
        elif known := _sort(columns := _columns(row), block.name.upper() if block else ""):
            headings = list(map(text_of, row))
            if block and block.headings not in ([], headings):
                yield block
                block = None
            block = block or Block(known[1], known[0], tab.title, line)
            if not block.headings:  # they may repeat further down
                block.sort, block.headings, block.columns = known[0], headings, columns
                block.units = {name: unit for name, at in columns.items() if (unit := _heading(headings[at])[1])}
        elif block and block.columns:
            _add_wordy_row(block, line, row)
    yield from filter(None, [block])


def _has_figures(row: Cells) -> bool:
    return any(isinstance(cell, int | float) or str(cell)[:2].lstrip("-")[:1].isdigit() for cell in row[::-1])


def _add_wordy_row(block: Block, line: int, row: Cells) -> None:
    texts = {name: text_of(row[at]) for name, at in block.columns.items() if at < len(row)}
    figures = {name: text for name, text in texts.items() if name not in TEXTS and text}
    if not block.rows and not any(texts.get(name, "") not in ("", "Text") for name in ("story", "label", "case")):
        block.units |= figures
    elif figures and figures != block.units:
        block.rows[line] = row
