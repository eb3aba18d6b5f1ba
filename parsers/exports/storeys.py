"""The tables that speak of the whole building, as storey tables and facts."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from checker.model import wording
from checker.model.building import DIRECTIONS, Direction, Storey, StoreyTable
from checker.model.submission import Submission
from parsers.exports import cases
from parsers.exports.frames import Export
from parsers.exports.units import factor_to

DRIFT_LIMIT = 0.01  # a case of unknown factors can show that this is exceeded, never that it is met
LARGEST_RATIO = 0.05  # a larger figure under "Drift" was turned into something else by hand
MINOR_SHARE = 0.5  # of a case's largest value; less is the sideways effect of the other direction
WHOLE_MASS = 1.001


def read_modes(export: Export, found: Submission) -> None:
    frame = export.frame
    analyses = [group for _, group in frame.groupby("case")] if "case" in frame else [frame]
    whole = 100 if frame[["SumUX", "SumUY"]].max().max() > WHOLE_MASS else 1
    for direction in DIRECTIONS if export.is_whole else ():
        own, gathered = f"U{direction.upper()}", f"SumU{direction.upper()}"
        complete = (one for one in analyses if one[gathered].notna().any())
        poorest = min(complete, key=lambda one: one[gathered].max(), default=None)
        if poorest is None or not 0 < (share := poorest[gathered].max() / whole) <= WHOLE_MASS:
            continue
        facts = found.directions[direction]
        facts.add("mass_participation", round(float(share), 6), export.source(_line_of_largest(poorest, gathered)))
        if own in frame and "period" in export.units and poorest[own].notna().any():
            line = _line_of_largest(poorest, own)
            if (period := float(frame["period"][line])) > 0:
                facts.add("modal_period", period, export.source(line))


def _line_of_largest(frame: pd.DataFrame, column: str) -> int:
    return int(frame.index[int(frame[column].argmax())])


def read_drifts(export: Export, found: Submission) -> None:
    frame = export.frame
    columns = [name for name in ("drift", "drift_x", "drift_y") if name in frame]
    parts = [frame.assign(value=frame[name].abs(), axis=_axes(frame, name)) for name in columns]
    field, factor = _drift_field(export, columns[0], max(part["value"].max() for part in parts))
    values = pd.concat(parts)
    add_tables(export, values.assign(value=values["value"] * factor), field, found)


def _axes(frame: pd.DataFrame, column: str) -> "pd.Series[str] | str":
    if column != "drift":
        return column[-1]
    return frame["direction" if "direction" in frame else "case"].map(lambda name: cases.direction_of(name) or "")


def _drift_field(export: Export, column: str, largest: float) -> tuple[str, float]:
    printed = export.block.units.get(column, "")
    if factor := factor_to("mm", printed):
        return "drift_length", factor
    if factor_to("%", printed):
        return "drift", 0.01
    is_the_programs = "drift" in export.block.headings[export.block.columns[column]].lower()
    is_plain = printed.lower() in ("", "unitless", "m/m", "mm/mm")
    return "drift" if is_the_programs and is_plain and largest <= LARGEST_RATIO else "drift_figure", 1


def read_torsion(export: Export, found: Submission) -> None:
    frame = export.frame.assign(value=export.frame["ratio"], axis=_axes(export.frame, "drift"))
    # Across the direction of the load, the ratio of two tiny drifts means nothing.
    along = frame[frame["axis"] == frame["case"].map(cases.direction_of)]
    if "DISPLACEMENT" not in export.block.name.upper():
        add_tables(export, along[along["value"] >= 1], "end_drifts", found)
    # Here the largest drift is a ratio in one table and a length in another, and only the units row tells.
    if "drift" in frame and export.block.units.get("drift"):
        read_drifts(export, found)


def read_shears(export: Export, found: Submission) -> None:
    frame = export.frame
    if {"VX", "VY"} <= export.units.keys():
        parts = [frame.assign(value=frame[f"V{axis.upper()}"].abs(), axis=axis) for axis in DIRECTIONS]
        add_tables(export, pd.concat(parts), "shear", found)


def add_tables(export: Export, values: pd.DataFrame, field: str, found: Submission) -> None:
    """One table for each case and direction, from rows of `story`, `case`, `axis` and `value`, indexed by line."""
    values = values[values["value"].notna() & (values["story"].str.upper() != "BASE")]
    values = values.assign(case=values["case"].map(cases.without_envelope), line=values.index).reset_index(drop=True)
    earthquakes = cases.earthquakes(values["case"].unique())
    unknown = [case for case in values["case"].unique() if case not in earthquakes and cases.is_lateral(case)]
    for case, of_case in values.groupby("case", sort=False):
        for axis, rows in of_case.groupby("axis"):
            is_major = rows["value"].max() >= MINOR_SHARE * of_case["value"].max()
            if case in unknown and field == "drift":
                rows = rows[rows["value"] > DRIFT_LIMIT]
            elif case not in earthquakes:
                continue
            if len(rows) and (is_major or (field == "drift" and rows["value"].max() > DRIFT_LIMIT)):
                direction: Direction | None = next((one for one in DIRECTIONS if one == axis), None)
                table = StoreyTable(source=export.source(), rows=list(_storeys(export, rows, field)), case=str(case))
                table.direction, table.earthquake = direction, earthquakes.get(str(case), "design")
                table.partial = case in unknown or not export.is_whole
                found.storey_tables.append(table)
    if field.startswith("drift"):
        _tell_cases(export, [case for case, one in earthquakes.items() if one == "design"], unknown)


def _storeys(export: Export, rows: pd.DataFrame, field: str) -> Iterator[Storey]:
    worst = rows.loc[rows.groupby("story", sort=False)["value"].idxmax()]
    # The programs list storeys from the top down.
    worst = worst.sort_values("z") if "z" in worst and worst["z"].notna().all() else worst[::-1]
    for row in worst.to_dict("records"):
        value = float(row["value"])
        stated: dict[str, Any] = {field: (value, round(2 - value, 9)) if field == "end_drifts" else value}
        source = export.source(row["line"], row.get("derived"))
        yield Storey(label=row["story"], source=source, height=row.get("height"), **stated)


def _tell_cases(export: Export, taken: list[str], unknown: list[str]) -> None:
    if taken:
        export.tell(
            "export_cases", f"se supone que el sismo de {wording.listed(taken)} no está dividido por R.", "info"
        )
    if unknown:
        export.tell(
            "export_cases",
            f"el nombre de {wording.listed(unknown)} no dice si el sismo está dividido por R, así que sus derivas no "
            "demuestran que se cumple. Exporte los casos de sismo, o llame «Deriva» a sus combinaciones.",
            "info" if taken else "warning",
        )
