"""The `tables` figures of the exports' truth files."""

import pytest
import yaml

from parsers.spreadsheet import read_spreadsheet

TONF = 9.80665


def _drift_by_case(_, found):
    drifts = [one for one in found.storey_tables if one.rows[0].drift]
    return {one.case: max(row.drift for row in one.rows) for one in drifts}


def _in_tonf(table, column, value):
    return value / TONF if column in table.units else value


def _largest(table, column):
    return _in_tonf(table, column, max(map(abs, table.columns[column])))


FIGURES = {
    "rows": lambda table, _: table.rows,
    "points": lambda table, _: table.summary["labels"],
    "columns": lambda table, _: table.summary["labels"],
    **{key: lambda table, _, key=key: table.summary[key] for key in ("stories", "piers", "sections", "cases")},
    "max_FZ": lambda table, _: table.summary["max"]["FZ"],
    "max_As_mm2": lambda table, _: table.summary["max"]["As"] * 1e6,  # left as printed, in m²
    "warning": lambda table, _: next(iter(table.warnings)),
    "warned": lambda table, _: list(next(iter(table.warnings.values()))),
    "max_compression_tonf": lambda table, _: _in_tonf(table, "P", -table.summary["min"]["P"]),
    "max_abs_M3_tonf_m": lambda table, _: _largest(table, "M3"),
    "max_abs_V2_tonf": lambda table, _: _largest(table, "V2"),
    "max_drift": _drift_by_case,
    "T1": lambda table, _: table.columns["period"][0],
    "SumUx": lambda _, found: found.directions["x"].value("mass_participation"),
    "SumUy": lambda _, found: found.directions["y"].value("mass_participation"),
    "max_required_percent": lambda table, _: table.summary["max"]["required_percent"],
    "thickness_mm": lambda table, _: table.summary["thicknesses"],
    "top_mm": lambda table, _: table.summary["max"]["top"],
    "unit": lambda table, _: "m" if table.summary["max"]["UX"] == pytest.approx(112.9, abs=0.05) else None,
    "base_shear_kN": lambda table, _: -table.summary["totals"]["Fx"]["FX"],
}
EXPORTS = (
    *("etabs9_reactions", "etabs9_tivoli_column_design", "etabs9_tivoli_column_forces", "etabs_drifts_modes_edited"),
    *("etabs_pier_design", "etabs_pier_forces", "etabs_pier_sections", "santamarta_sap2000"),
)


@pytest.mark.parametrize("stem", EXPORTS)
def test_labelled_figures(shared, stem):
    folder = shared / "corpus" / "other"
    truth = yaml.safe_load((folder / f"{stem}.truth.yaml").read_text(encoding="utf-8"))
    found = read_spreadsheet(folder / truth["file"], truth["file"])
    for name, figures in truth["tables"].items():
        (table,) = (one for one in found.exports if one.name.startswith(name) or one.source.sheet == name)
        for key, expected in figures.items():
            is_exact = isinstance(expected, str | list)
            assert FIGURES[key](table, found) == (expected if is_exact else pytest.approx(expected, rel=1e-4)), key
