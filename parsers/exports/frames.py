"""A table's cells as a data frame: its figures parsed, and converted where their unit is printed."""

import re
from dataclasses import dataclass, field
from typing import Any, Literal

import pandas as pd

from checker.model.facts import Origin, Source
from checker.model.submission import Diagnostic
from parsers.exports.layout import TEXTS, Block, text_of
from parsers.exports.units import factor_to, model_unit
from parsers.memoria.numbers import Habit

HABIT_ROWS = 300
# What the programs print where a figure does not apply.
_NO_FIGURE = re.compile(r"|-+|N/?[AC]|N\.A\.|O/S.*|NOT .*", re.IGNORECASE)
_KEYS = ("story", "label", "pier", "case")


@dataclass
class Export:
    file: str
    block: Block
    frame: pd.DataFrame  # indexed by line
    units: dict[str, str] = field(default_factory=dict)  # of the columns converted
    diagnostics: list[Diagnostic] = field(default_factory=list)
    is_whole: bool = True  # every figure was read

    def source(self, line: int | None = None, derived: str | None = None) -> Source:
        block = self.block
        text = block.name if line is None else " | ".join(filter(None, map(text_of, block.rows[line])))
        origin: Origin = "derived" if derived else "read"
        return Source(self.file, text, origin, block.tab, line=line or block.line, note=derived, document="export")

    def tell(self, code: str, message: str, severity: Literal["error", "warning", "info"] = "warning") -> None:
        message = f"«{self.file}», tabla «{self.block.name}»: {message}"
        self.diagnostics.append(Diagnostic(code, self.file, message, severity))


def export_of(block: Block, file: str) -> Export:
    cells = pd.DataFrame(list(block.rows.values()), index=list(block.rows), dtype=object)
    cells = cells.reindex(columns=range(max(len(block.headings), cells.shape[1])))
    export = Export(file, block, pd.DataFrame(index=cells.index))
    # A delimiter inside a figure shifts every cell after it.
    spilt = cells.iloc[:, len(block.headings) :].fillna("").ne("").any(axis=1) & (block.tab is None)
    if spilt.any():
        _tell_unread(export, list(cells.index[spilt]), "tiene más celdas que encabezados")
        cells = cells[~spilt]
        export.frame = pd.DataFrame(index=cells.index)
    figures = [at for name, at in block.columns.items() if name not in TEXTS]
    sample = cells[figures].head(HABIT_ROWS).to_numpy().ravel()
    habit = Habit().within(cell.strip("- ") for cell in sample if isinstance(cell, str))
    for name, at in sorted(block.columns.items(), key=lambda column: column[1]):
        if name in TEXTS:
            export.frame[name] = cells[at].fillna("").map(text_of)
        else:
            export.frame[name] = _figures(export, cells[at], habit, block.headings[at])
    if block.sort == "drifts" and export.is_whole:
        _tell_missing_drifts(export)
    _drop_other_rows(export)
    _convert(export)
    return export


def _figures(export: Export, cells: "pd.Series[Any]", habit: Habit, heading: str) -> "pd.Series[float]":
    is_plain = cells.map(lambda cell: habit.decimal == "." or not isinstance(cell, str)).astype(bool)
    figures = pd.to_numeric(cells.where(is_plain), errors="coerce").astype(float)
    figures = figures.where(figures.abs() != float("inf"))
    others = cells[figures.isna() & cells.notna()].map(text_of)
    others = others[others.map(lambda text: not _NO_FIGURE.fullmatch(text)).astype(bool)]
    parsed = others.map({text: _figure(text, habit) for text in set(others)}).astype(float)
    if len(unread := others[parsed.isna()]):
        _tell_unread(export, list(unread.index), f"tiene «{unread.iloc[0]}» en «{heading}», que no es un número claro")
    return figures.fillna(parsed)


def _figure(text: str, habit: Habit) -> float | None:
    if inverse := re.fullmatch(r"1/([1-9]\d*)", text):  # a drift
        return 1 / int(inverse[1])
    figure = habit.figure(text.replace("\N{MINUS SIGN}", "-"))
    return figure.value if figure else None


def _tell_unread(export: Export, lines: list[int], problem: str) -> None:
    export.is_whole = False
    more = f", y hay {len(lines) - 1} más así" if len(lines) > 1 else ""
    export.tell("export_row", f"la fila {lines[0]} {problem}{more}. Expórtela de nuevo, sin editarla.", "error")


def _tell_missing_drifts(export: Export) -> None:
    frame = export.frame
    is_a_storey = (frame["case"] != "") & (frame["story"].str.upper() != "BASE")
    if len(blank := frame[is_a_storey & frame.filter(like="drift").isna().all(axis=1)]):
        _tell_unread(export, list(blank.index), "no tiene deriva")


def _drop_other_rows(export: Export) -> None:
    """Sums, and notes under the table. A merged or blank key is the one above it."""
    frame = export.frame
    figures = [name for name in frame if name not in TEXTS]
    keys = [name for name in _KEYS if name in frame]
    if figures:
        frame = frame[frame[figures].notna().any(axis=1)]
    for key in keys:
        frame = frame[~frame[key].str.match(r"(?i)sum(?:accel|mation|a\b)|totals?\b")]
    frame = frame.copy()
    frame[keys] = frame[keys].mask(frame[keys] == "").ffill().fillna("")
    export.frame = frame


def _convert(export: Export) -> None:
    block, unknown = export.block, []
    for name in map(str, export.frame):
        if unit := model_unit(name, block.sort):
            if factor := factor_to(unit, block.units.get(name, "s" if name == "period" else "")):
                export.frame[name] *= factor
                export.units[name] = unit
            elif name not in ("x", "y", "z") or block.sort == "coordinates":
                unknown.append(block.headings[block.columns[name]])
    if unknown:
        export.tell(
            "unknown_units",
            f"no se conocen las unidades de {', '.join(unknown)}. Esos valores se dejan como están y no se usan en "
            "ninguna verificación; agregue una fila de unidades bajo los encabezados.",
        )
