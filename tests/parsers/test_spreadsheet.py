import openpyxl
import pytest

from checker.model.submission import UnreadableError
from parsers.spreadsheet import read_spreadsheet

CSV = 'Elemento,Diámetro,Cantidad,Longitud (m),Peso (kg)\nV-1,#5,4,6.00,37.25\n,"3/8""",3000,1.10,"1,848.00"\n'
REGIONAL = "Elemento;Diámetro;Cantidad;Longitud (m);Peso (kg)\r\nV-1;#5;4;6,00;37,25\r\n;N°3;3.000;1,10;1.848,00\r\n"
ROWS = [("V-1", "#5", 4, 6000, 37.25), ("V-1", "#3", 3000, 1100, 1848)]


def rows(found):
    return [(row.member, row.size, row.count, row.length, row.weight) for row in found.schedules]


def read(tmp_path, data, name="cartilla.csv"):
    (tmp_path / name).write_bytes(data)
    return read_spreadsheet(tmp_path / name, name)


def read_workbook(tmp_path, tabs):
    workbook = openpyxl.Workbook()
    for title, lines in tabs.items():
        tab = workbook.create_sheet(title)
        for line in lines:
            tab.append(line)
    workbook.save(tmp_path / "cartilla.xlsx")
    return read_spreadsheet(tmp_path / "cartilla.xlsx", "cartilla.xlsx")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [CSV, REGIONAL, REGIONAL.replace(";", "\t"), "sep=;\nCartilla, torre 1\n\n" + REGIONAL.replace("\r\n", "\n;;;;\n")],
    ids=["commas", "semicolons", "tabs", "title and empty rows"],
)
def test_csv_as_people_save_it(tmp_path, text, encoding):
    found = read(tmp_path, text.encode(encoding))
    assert (rows(found), found.diagnostics) == (ROWS, [])


def test_a_workbook_with_a_heading_of_two_rows_and_a_tab_for_each_member(tmp_path):
    lines = [
        ["CARTILLA DE HIERROS"],
        [],
        ["Barra N°", "Cantidad", "Longitud", None, "Peso"],
        [None, None, "Unitaria (m)", "Total (m)", "(kg)"],
        [5, 4, 1.125, 4.5, 6.984],
        ["Total", None, None, 4.5, 6.984],
    ]
    found = read_workbook(tmp_path, {"V-1": lines})
    assert rows(found) == [("V-1", "#5", 4, 1125, 6.984)]
    (row,) = found.schedules
    assert (row.total_length, row.source.sheet, row.source.line) == (4500, "V-1", 5)


def test_a_bad_row_is_named_and_the_rest_is_read(tmp_path):
    found = read(tmp_path, (CSV + "V-2,#5,cuatro,6.00,37.25\n").encode())
    assert rows(found) == [*ROWS, ("V-2", "#5", None, 6000, 37.25)]
    (diagnostic,) = found.diagnostics
    assert "línea 4" in diagnostic.message
    assert "la cantidad" in diagnostic.message


def test_a_workbook_with_no_schedule_says_so(tmp_path):
    found = read_workbook(tmp_path, {"Derivas": [["Piso", "Longitud", "Deriva"], [1, 3.0, 0.004]]})
    assert [(diagnostic.code, diagnostic.severity) for diagnostic in found.diagnostics] == [("no_schedule", "info")]


@pytest.mark.parametrize(
    ("data", "cause"), [(b"", "vacío"), (b"PK\x03\x04roto", "dañado"), (b"\xd0\xcf\x11\xe0....", "contraseña")]
)
def test_unreadable_files_name_the_cause(tmp_path, data, cause):
    with pytest.raises(UnreadableError, match=cause):
        read(tmp_path, data, "cartilla.xlsx")
