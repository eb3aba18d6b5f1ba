import subprocess
import sys

import openpyxl
import pytest

from parsers.spreadsheet import read_spreadsheet

TONF = 9.80665
DRIFTS = """TABLE:  Story Drifts
Story,Output Case,Case Type,Step Type,Direction,Drift,Label,Z
,,,,,,,m
Story2,Dead,LinStatic,,X,0.00002,4,6
Story2,SX,LinRespSpec,Max,X,0.0061,4,6
Story2,SX,LinRespSpec,Max,Y,0.0004,4,6
Story1,SX,LinRespSpec,Max,X,0.0112,4,3
"""
PIERS = """TABLE:  Pier Forces
Story;Pier;Load Case/Combo;Location;P;V2;M3
;;;;tonf;kgf;kN-mm
Story1;M1;U1;Top;-10,5;1.200,5;2500
"""


@pytest.fixture
def read(tmp_path):
    def read_text(text, encoding="utf-8"):
        (tmp_path / "t.csv").write_text(text, encoding=encoding)
        return read_spreadsheet(tmp_path / "t.csv", "t.csv")

    return read_text


def drifts(found, field="drift"):
    return {(one.case, one.direction): [getattr(row, field) for row in one.rows] for one in found.storey_tables}


def codes(found):
    return [(one.code, one.severity) for one in found.diagnostics if one.severity != "info"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (DRIFTS, "utf-8-sig"),
        (DRIFTS.replace(",", "\t"), "utf-16"),
        (DRIFTS.replace(",", ";").replace(".", ","), "cp1252"),
        ("Edificio de ejemplo\n\n" + DRIFTS + "\nTotal,,,,,0.0179,,\n", "utf-8"),
    ],
)
def test_drifts_run_upwards_and_leave_out_gravity(read, text, encoding):
    found = read(text, encoding)
    assert drifts(found) == {("SX", "x"): [0.0112, 0.0061]}
    assert found.storey_tables[0].rows[0].source.document == "export"
    assert [report.sort for report in found.reports] == ["export"]
    assert not codes(found)


def test_etabs_9_has_a_column_for_each_direction(read):
    found = read("Story,Item,Load,Point,DriftX,DriftY\nP1,Max Drift X,DERX,3,0.007,\nP1,Max Drift Y,DERY,3,,1/200\n")
    assert drifts(found) == {("DERX", "x"): [0.007], ("DERY", "y"): [0.005]}


@pytest.mark.parametrize("case", ["COMB5", "U3 SX", "SX DIS", "1.2D+EX"])
def test_a_case_that_may_be_divided_by_r_can_only_fail(read, case):
    found = read(DRIFTS.replace("SX", case))
    assert drifts(found) == {(case, "x"): [0.0112]}
    assert codes(found) == [("export_cases", "warning")]


@pytest.mark.parametrize(("case", "earthquake"), [("SX/R", "reduced"), ("Umbral X", "damage_threshold")])
def test_a_name_may_tell_the_earthquake(read, case, earthquake):
    assert [one.earthquake for one in read(DRIFTS.replace("SX", case)).storey_tables] == [earthquake]


def test_an_edited_drift_is_not_taken_for_a_ratio(read):
    assert drifts(read("Story,Load,Drift\nP1,SX,0.61\n"), "drift_figure") == {("SX", "x"): [0.61]}
    assert drifts(read("Story,Load,Drift (%)\nP1,SX,0.5\n")) == {("SX", "x"): [0.005]}


@pytest.mark.parametrize("cell", ["#REF!", "", "n/a"])
def test_a_bad_figure_is_named_and_the_rest_is_read(read, cell):
    found = read(DRIFTS.replace("0.0112", cell))
    assert drifts(found) == {("SX", "x"): [0.0061]}
    assert found.storey_tables[0].partial
    assert codes(found) == [("export_row", "error")]
    assert "fila 7" in found.diagnostics[0].message


def test_forces_are_converted_by_the_units_row(read):
    (table,) = read(PIERS).exports
    assert [table.columns[name][0] for name in ("P", "V2", "M3")] == pytest.approx([-10.5 * TONF, 1.2005 * TONF, 2.5])
    assert table.units == {"P": "kN", "V2": "kN", "M3": "kN·m"}


def test_units_are_never_guessed(read):
    found = read(PIERS.replace(";;;;tonf;kgf;kN-mm\n", ""))
    assert (found.exports[0].columns["P"][0], found.exports[0].units) == (-10.5, {})
    assert codes(found) == [("unknown_units", "warning")]


def test_modal_mass_in_per_cent(read):
    found = read("Mode,Period,UX,UY,SumUX,SumUY\n1,0.62,2.0,70.0,2.0,70.0\n2,0.55,86.5,21.0,88.5,91.0\n")
    stated = [
        [facts.value(name) for name in ("mass_participation", "modal_period")] for facts in found.directions.values()
    ]
    assert stated == [[0.885, 0.55], [0.91, 0.62]]


def test_several_tables_in_one_file(read):
    forces = "TABLE:  Story Forces\nStory,Output Case,Location,VX,VY\n,,,kN,kN\nStory1,SX,Bottom,-850,3\n"
    found = read(DRIFTS + forces)
    assert [table.sort for table in found.exports] == ["drifts", "storey_forces"]
    assert found.storey_tables[1].rows[0].shear == 850


@pytest.mark.parametrize(("case_type", "expected"), [("LinStatic", [0.005, 0.01]), ("LinRespSpec", None)])
def test_drifts_from_joints(tmp_path, case_type, expected):
    sways = {0: (0, 0), 3: (1.5, 0), 6: (3.9, 1.8)}  # the second storey moves (2.4, 1.8), which is 3 cm
    joints = [(f"{x}{z}", x, z) for x in (1, 5, 9) for z in sways]
    workbook = openpyxl.Workbook()
    tables = {
        "Joint Coordinates": [
            ("Joint", "GlobalX", "GlobalY", "GlobalZ"),
            ("Text", "m", "m", "m"),
            *((name, x, 0, z) for name, x, z in joints),
        ],
        "Joint Displacements": [
            ("Joint", "OutputCase", "CaseType", "U1", "U2"),
            ("Text", "Text", "Text", "cm", "cm"),
            *((name, "EX", case_type, *sways[z]) for name, _, z in joints),
        ],
    }
    for title, rows in tables.items():
        tab = workbook.create_sheet(title)
        for row in [(f"TABLE:  {title}",), *rows]:
            tab.append(row)
    workbook.save(tmp_path / "t.xlsx")
    found = drifts(read_spreadsheet(tmp_path / "t.xlsx", "t.xlsx"))
    assert found == ({("EX", "x"): pytest.approx(expected)} if expected else {})


def test_pandas_is_imported_only_for_an_export():
    script = "import sys, parsers.spreadsheet; sys.exit('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
