"""Cuadros de columnas, in the manners of different offices."""

import pytest

from checker.model.sheet import Circle, Dimension, Stroke
from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.table_sheets import draw, text

TITLE = "CUADRO DE COLUMNAS"
CELL = r"40 x 40\8 # 6\E#3 c/10 (confin.)\E#3 c/15 (centro)"
STEEL = ([(8, "#6")], [("#3", 100, "end"), ("#3", 150, "middle")])


def columns(*rows, notes=()):
    sheet = draw(*rows, title=TITLE)
    foot = min(y for stroke in sheet.strokes for _, y in stroke.points)
    sheet.texts += [text(note, 0, foot - 7 - 2 * line) for line, note in enumerate(notes)]
    return read_sheet(sheet).members


def steel(part):
    return [(bar.count, bar.size) for bar in part.bars], [(tie.size, tie.spacing, tie.zone) for tie in part.tie_zones]


@pytest.mark.parametrize(
    "cell",
    [
        CELL,
        r"Sección: 40x40\Ref.: 8Ø3/4\Flejes #3 @ 0.10 (Z.C.)\Flejes #3 @ 0.15 (resto)",
        r"40x40 8N°6\Estribos N°3\c/10 en extremos\c/15 en el centro",
        r"b=40 h=40\8#6\Estribos:\#3 @10/15\Esc. 1:25",
    ],
)
def test_a_cell_of_several_lines_gives_its_storey(cell):
    (column,) = columns("NIVEL | K-1", f"PISO 2 | {cell}", f"PISO 1 | {cell}")
    assert [(part.label, part.facts.number("b"), steel(part)) for part in column.segments] == [
        ("PISO 1", 400, STEEL),
        ("PISO 2", 400, STEEL),
    ]


def test_storeys_may_run_across_and_be_only_levels():
    cell = f"Sección {CELL}"
    (column,) = columns("COLUMNA | N+0.00 a N+3.00 | N+3.00 a N+6.00", f"C-1 (A-1, A-3) | {cell} | {cell}")
    assert (column.names, column.quantity) == (["C-1", "A-1", "A-3"], 2)
    assert [steel(part) for part in column.segments] == [STEEL, STEEL]


def test_storeys_with_unknown_names_are_never_added_up():
    (column,) = columns("NIVEL | C-1", f"TANQUE | {CELL}", f"LOBBY | {CELL}")
    assert [(part.label, steel(part)) for part in column.segments] == [("LOBBY", STEEL), ("TANQUE", STEEL)]


def test_the_title_alone_finds_a_table_with_no_side_labels():
    found = columns("TIPO 1 | TIPO 2", f"{CELL} | {CELL}")
    assert [(column.name, steel(column)) for column in found] == [("TIPO 1", STEEL), ("TIPO 2", STEEL)]


@pytest.mark.parametrize("cell", ["VER DETALLE 5", "", "40x40", CELL + r"\más dos barras por cara"])
def test_a_cell_that_is_not_understood_keeps_its_column_from_passing(cell):
    (column,) = columns("NIVEL | C-1", f"PISO 3 | {CELL}", f"PISO 2 | {cell}", f"PISO 1 | {CELL}")
    assert [part.bars is None for part in column.segments] == [False, True, False]
    assert {doubt.topic for doubt in column.doubts} == {"bars", "tie_zones"}


def test_a_table_whose_steel_is_all_in_doubt_still_gives_its_sections():
    cell = r"20x30\4#5 ancladas con epóxico"
    (column,) = columns("NIVEL | C-1", f"PISO 2 | {cell}", f"PISO 1 | {cell}")
    assert [(part.facts.number("b"), part.bars) for part in column.segments] == [(200, None), (200, None)]


@pytest.mark.parametrize(
    ("notes", "expected"),
    [
        (("- Longitud de confinamiento Lo = 0.60 m", "- Altura libre de entrepiso 2.40 m"), (600, 2400)),
        (("NOTA: Lo = 50 cm en ambos extremos", "Altura libre = 2.60 m"), (500, 2600)),
        (("Lo = 0.60 m", "En el piso 1, Lo = 0.45 m", "Altura libre 2.40 salvo en el piso 1"), (None, None)),
    ],
)
def test_notes_give_the_confined_length_and_the_clear_height(notes, expected):
    (column,) = columns("NIVEL | C-1", f"PISO 2 | {CELL}", f"PISO 1 | {CELL}", notes=notes)
    assert [(part.tie_zones[0].length, part.facts.number("clear_height")) for part in column.segments] == [expected] * 2


def test_lo_on_the_last_line_of_a_cell_is_of_the_confined_zone():
    (column,) = columns("NIVEL | C-1", rf"PISO 1 | {CELL}\Lo=0.60")
    assert [zone.length for zone in column.tie_zones] == [600, None]


def test_cells_whose_lines_are_level_with_each_other_are_not_cut_into_rows():
    cell = r"40x40\8#6\Estribos N°3\c/10 en extremos\c/15 en el centro"
    assert [steel(column) for column in columns("C-1 | C-2", f"{cell} | {cell}")] == [STEEL, STEEL]


def test_one_label_may_caption_every_line_of_its_row():
    (column,) = columns("COLUMNA | C-1", rf"SECCIÓN\REFUERZO\ESTRIBOS | {CELL}")
    assert (column.facts.number("b"), steel(column)) == (400, STEEL)


def test_storeys_across_the_top_may_be_ordinals():
    (column,) = columns("TIPO | 1er PISO | 2do y 3er PISO", f"C-1 | {CELL} | {CELL}")
    assert [(part.label, steel(part)) for part in column.segments] == [("1ER PISO", STEEL), ("2DO Y 3ER PISO", STEEL)]


@pytest.mark.parametrize(
    "rows",
    [
        ("C-1 | C-2", r"30x30\4#5\E#3 c/10 c/15 | -", f"{CELL} | {CELL}"),
        (
            "COLUMNA | C-1",
            *("SECCIÓN | 30x30", "REFUERZO | 4#5", "ESTRIBOS | #3 @10/15"),
            *("SECCIÓN | 40x40", "REFUERZO | 8#6", "ESTRIBOS | #3 @10/15"),
        ),
    ],
)
def test_storeys_with_no_label_are_never_added_up(rows):
    assert [(part.label, steel(part)) for part in columns(*rows)[0].segments] == [
        ("Tramo 1", STEEL),
        ("Tramo 2", ([(4, "#5")], STEEL[1])),
    ]


@pytest.mark.parametrize(
    ("lines", "doubted"),
    [
        (r"8 No.7\Estr. No.3 según se indique", {"tie_zones"}),
        (r"8#7 ancladas con epóxico\E#3 c/10", {"bars"}),
        (r"8 No.7\Estr. No.3 y 2#5 donde se indique", {"bars", "tie_zones"}),
    ],
)
def test_a_line_that_is_not_understood_costs_only_what_it_may_speak_of(lines, doubted):
    (column,) = columns("NIVEL | C-1", rf"PISO 2 | 40x40\{lines}", f"PISO 1 | {CELL}")
    upper = column.segments[1]
    assert {doubt.topic for doubt in column.doubts} == doubted
    assert (upper.bars is None, upper.tie_zones is None) == ("bars" in doubted, "tie_zones" in doubted)


def test_a_section_in_a_cell_is_of_that_cell_alone():
    cell = "\\" * 8 + r"40x40\4#5 y estribos por definir"
    rows = ("NIVEL | C-1 | C-2", f"PISO 2 | {cell} | {cell}", f"PISO 1 | {cell} | {cell}")
    sheet = draw(*rows, title=TITLE, widths=[10, 24, 24])
    sheet.texts[:] = [one for one in sheet.texts if one.string]
    for x, y in ((x, y) for x in (22, 46) for y in (-9, -25)):
        for half in (5, 4):
            corners = [(x + dx * half, y + dy * half) for dx, dy in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))]
            sheet.strokes.append(Stroke(tuple(corners)))
        sheet.circles += [Circle((x + dx, y + dy), 0.25) for dx in (-3.6, 3.6) for dy in (-3.6, 3.6)]
        width, depth = text("0.40", x - 1.6, y + 5.7), text("0.40", x - 6.2, y - 1.6, angle=90)
        sheet.dimensions += [
            Dimension((x - 5, y + 5.5), (x + 5, y + 5.5), (width,)),
            Dimension((x - 6, y - 5), (x - 6, y + 5), (depth,)),
        ]
    found = read_sheet(sheet).members
    assert [[part.facts.number("bars_b") for part in column.segments] for column in found] == [[2, 2], [2, 2]]
    assert [column.sections for column in found] == [[], []]
