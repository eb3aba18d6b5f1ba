"""Reads every table of an exported file."""

from array import array
from collections.abc import Callable, Iterator

import pandas as pd

from checker.model import wording
from checker.model.building import ExportTable, Report
from checker.model.submission import Diagnostic, Submission
from parsers.exports import joints, storeys
from parsers.exports.frames import Export, export_of
from parsers.exports.layout import TEXTS, Tab, blocks

_READERS: dict[str, Callable[[Export, Submission], None]] = {
    "modes": storeys.read_modes,
    "drifts": storeys.read_drifts,
    "torsion": storeys.read_torsion,
    "storey_forces": storeys.read_shears,
}
_COUNTED = {"story": "stories", "label": "labels", "pier": "piers"}
_LISTED = {"case": "cases", "section": "sections", "material": "materials", "thickness": "thicknesses"}
_NO_MESSAGE = r"(?i)(?:no messages?|ok|none|see (?:err|warn).*|n/?a)?"


def read_exports(tabs: list[Tab], file: str) -> Submission:
    found = Submission()
    every = [block for tab in tabs for block in blocks(tab)]
    exports = [export_of(block, file) for block in every if block.rows]
    for export in (one for one in exports if len(one.frame)):
        found.exports.append(_table(export))
        if export.block.sort == "displacements":
            joints.read_displacements(export, exports, found)
        elif read := _READERS.get(export.block.sort):
            read(export, found)
    found.diagnostics += (diagnostic for export in exports for diagnostic in export.diagnostics)
    if unread := [f"«{block.name}»" for block in every if not block.rows]:
        message = f"«{file}» tiene tablas vacías o que no se usan en la revisión: {wording.listed(unread)}."
        found.diagnostics.append(Diagnostic("export_unused", file, message, "info" if exports else "warning"))
    if found.exports:
        found.reports.append(Report(file=file, sort="export"))
    return found


def _table(export: Export) -> ExportTable:
    frame = export.frame
    return ExportTable(
        name=export.block.name,
        sort=export.block.sort,
        source=export.source(),
        columns={name: frame[name].tolist() if name in TEXTS else array("d", frame[name]) for name in frame.columns},
        units=export.units,
        summary=dict(_summary(frame, export.block.sort)),
        warnings=_warnings(frame),
    )


def _summary(frame: pd.DataFrame, sort: str) -> Iterator[tuple[str, object]]:
    """Figures are in their column's unit."""
    yield from ((key, int(frame[name].nunique())) for name, key in _COUNTED.items() if name in frame)
    yield from ((key, sorted(set(frame[name].dropna().tolist()))) for name, key in _LISTED.items() if name in frame)
    figures = frame[[name for name in frame.columns if name not in TEXTS]].dropna(axis=1, how="all")
    yield "max", {name: float(value) for name, value in figures.max().items()}
    yield "min", {name: float(value) for name, value in figures.min().items()}
    if sort == "reactions":
        totals = frame.groupby("case")[["FX", "FY", "FZ"]].sum()
        # The peaks of an envelope or a spectrum do not add up.
        is_peak = totals.index.str.contains(r"(?i) (?:max|min)$")
        if "step" in frame:
            is_peak |= totals.index.isin(frame["case"][frame["step"] != ""])
        yield "totals", totals[~is_peak].round(3).to_dict("index")


def _warnings(frame: pd.DataFrame) -> dict[str, tuple[str, ...]]:
    label = next((name for name in ("label", "pier") if name in frame), None)
    warnings = {}
    for column in (name for name in ("error", "warning", "status") if name in frame and label):
        for message, rows in frame[~frame[column].str.fullmatch(_NO_MESSAGE)].groupby(column):
            warnings[str(message)] = tuple(dict.fromkeys(rows[label]))
    return warnings
