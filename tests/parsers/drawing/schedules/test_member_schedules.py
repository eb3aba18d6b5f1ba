import pytest

from checker.model.sheet import Circle, Dimension, Sheet, Stroke
from parsers.drawing.canvas import Canvas
from parsers.drawing.recognise import read_sheet
from parsers.drawing.schedules import link_schedules, recognise
from tests.parsers.drawing.table_sheets import STYLES, draw, text


def members(sheet):
    canvas = Canvas(sheet)
    recognise(canvas)
    return canvas.found.members


def facts(part):
    return {name: part.facts.value(name) for name in part.facts}


def bars(part, *fields):
    return [tuple(getattr(bar, name) for name in ("count", "size", *fields)) for bar in part.bars]


def ties(part):
    return [(zone.size, zone.spacing, zone.zone) for zone in part.tie_zones]


PILES = ("PILA | Ø fuste (m) | Hmín (m) | As | f'c", "P-1 | 0.90 | 5 | 16#5 | 210", "P-2, P-3 | 1.20 | 6 | 20#6 | 280")


def with_pile_detail(sheet, x=200):
    sheet.texts.append(text("DETALLE TÍPICO DE PILA", x - 9, -4))
    sheet.strokes += [Stroke(((x + side, 0), (x + side, 50))) for side in (-4, 4)]
    for offset, bottom, top, string in ((-7, 38, 50, "E#4 a 0.075"), (-7, 0, 38, "E#4 a 0.25"), (7, 38, 50, "1.20")):
        label = text(string, x + offset - 0.5, bottom + 1, angle=90)
        sheet.texts.append(label)
        sheet.dimensions.append(Dimension((x + offset, bottom), (x + offset, top), (label,)))
    return sheet


@pytest.mark.parametrize("style", STYLES)
def test_piles(style):
    first, second = members(with_pile_detail(draw(*PILES, style=style)))
    assert (first.kind, first.names, facts(first)) == ("pile", ["P-1"], {"diameter": 900, "fc": 21})
    assert (second.names, facts(second)) == (["P-2", "P-3"], {"diameter": 1200, "fc": 28})
    assert bars(second, "at") == [(20, "#6", "throughout")]
    assert ties(first) == ties(second) == [("#4", 75, "end"), ("#4", 250, "middle")]
    assert [zone.length for zone in first.tie_zones] == [1200, None]


def test_with_two_pile_details_no_row_gets_ties():
    assert [pile.tie_zones for pile in members(with_pile_detail(with_pile_detail(draw(*PILES)), x=400))] == [[], []]


@pytest.mark.parametrize(("details", "spacings", "listed"), [(1, [75, 250], 0), (2, [], 2)])
def test_the_sets_only_pile_detail_may_be_on_another_sheet(details, spacings, listed):
    found = read_sheet(draw(*PILES))
    for number in range(details):
        found.extend(read_sheet(with_pile_detail(Sheet("detalles.dxf", str(number)))))
    link_schedules(found)
    assert [[zone.spacing for zone in pile.tie_zones] for pile in found.members] == [spacings] * 2
    assert sum(len(reading.not_understood) for reading in found.sheets) == listed


def test_footing_bars_spread_over_columns():
    (footing,) = members(
        draw(
            "TIPO | Lx (cm) | Ly (cm) | H (cm) | Refuerzo Y | < | < | Refuerzo X | < | < | Cant.",
            "^ | ^ | ^ | ^ | Cant. | Barra N° | Sep. | Cant. | Barra N° | Sep. | ^",
            "Z-1 | 150 | 200 | 35 | 8 | 5 | 20 | 13 | 4 | 15 | 6",
            title="CUADRO DE ZAPATAS",
        )
    )
    assert (facts(footing), footing.quantity) == ({"b": 1500, "l": 2000, "h": 350}, 6)
    assert bars(footing, "spacing", "direction") == [(8, "#5", 200, "l"), (13, "#4", 150, "b")]
    assert not footing.doubts


def test_footing_bars_of_unknown_direction_are_a_doubt_only_where_it_matters():
    square, oblong = members(
        draw(
            "ZAPATA | DIMENSIONES | REFUERZO 1 | REFUERZO 2",
            "Z1 | 1,50x1,50x0,30 | #4@0,20 | #5@0,20",
            "Z2 | 1,50x2,00x0,30 | #4@0,20 | #5@0,20",
        )
    )
    assert facts(oblong) == {"b": 1500, "l": 2000, "h": 300}
    assert (len(square.doubts), len(oblong.doubts)) == (0, 1)


def test_a_footing_takes_nothing_of_its_pedestal_and_no_depth_that_is_given_twice():
    (footing,) = members(
        draw("ZAPATA | B | L | H | h | PARRILLA | REFUERZO PEDESTAL", "Z1 | 1.5 | 1.8 | 1.20 | 0.35 | #4@0.20 | 8#5")
    )
    assert facts(footing) == {"b": 1500, "l": 1800}
    assert bars(footing, "direction") == [(None, "#4", None)]


COLUMN_LAYOUTS = {
    "a row for each storey": (
        "COLUMNA | PISO | SECCIÓN | REFUERZO | ESTRIBOS | <",
        "^ | ^ | ^ | ^ | Zona confinada | Zona no confinada",
        "C-1 | 1 | 40x40 | 8#6 | #3 c/10 | #3 c/20",
        " | 2 | 30x40 | 4#6+4#5 | #3 c/7.5 | #3 c/15",
    ),
    "storeys across": (
        "COLUMNA | PISO 1 | < | < | PISO 2 | < | <",
        "^ | Sección | Refuerzo | Flejes | Sección | Refuerzo | Flejes",
        "C-1 | 40x40 | 8#6 | #3 @10/20 | 30x40 | 4#6+4#5 | #3 @7.5/15",
    ),
    "a column for each member": (
        "NIVEL | TIPO | C-1",
        "2° PISO | b x t | .30x.40",
        "^ | ACERO | 4#6+4#5",
        "^ | ESTRIBOS | #3 @.075/.15",
        "1° PISO | b x t | .40x.40",
        "^ | ACERO | 8#6",
        "^ | ESTRIBOS | #3 @.10/.20",
    ),
    "all in one cell, names at the foot": (
        "N+3.00 a N+6.00 | 30x40\\4#6+4#5\\E#3 @7.5/15",
        "N+0.00 a N+3.00 | 40x40\\8#6\\E#3 @10/20",
        "COLUMNA | C-1",
    ),
}


@pytest.mark.parametrize("layout", COLUMN_LAYOUTS)
def test_columns_storey_by_storey(layout):
    (column,) = members(draw(*COLUMN_LAYOUTS[layout], title="CUADRO DE COLUMNAS"))
    lower, upper = column.segments
    assert (column.kind, column.names, facts(column)) == ("column", ["C-1"], {"b": 400, "h": 400})
    assert (facts(lower), bars(lower)) == ({"b": 400, "h": 400}, [(8, "#6")])
    assert (facts(upper), bars(upper)) == ({"b": 300, "h": 400}, [(4, "#6"), (4, "#5")])
    assert ties(lower) == [("#3", 100, "end"), ("#3", 200, "middle")]
    assert ties(upper) == [("#3", 75, "end"), ("#3", 150, "middle")]
    assert not column.doubts


def with_section(sheet, left, bottom):
    """A 30 × 30 column, 9 units wide, with a hoop and a bar in each corner."""
    for inset in (0, 1):
        low, high = inset, 9 - inset
        corners = ((low, low), (high, low), (high, high), (low, high), (low, low))
        sheet.strokes.append(Stroke(tuple((left + x, bottom + y) for x, y in corners)))
    sheet.circles += [Circle((left + x, bottom + y), 0.25, filled=True) for x in (1.4, 7.6) for y in (1.4, 7.6)]
    return sheet


@pytest.mark.parametrize(("called", "doubts"), [("4#5", []), ("8#5", ["bars"])])
def test_a_drawn_section_adds_no_bars_and_must_agree_with_them(called, doubts):
    rows = ("COLUMNA | C-1", "SECCIÓN | 4#5" + "\\" * 9, "b x h | 30x30", f"REFUERZO | {called}")
    (column,) = members(with_section(draw(*rows, widths=[12, 16], title="CUADRO DE COLUMNAS"), 15, -16))
    assert bars(column) == [(int(called[0]), "#5")]
    assert [(section.drawn_bars, section.facts.value("legs_b")) for section in column.sections] == [(4, 2)]
    assert [doubt.topic for doubt in column.doubts] == doubts


def test_a_storey_that_a_column_does_not_reach_is_no_segment():
    rows = (
        "NIVEL | C-1 | C-2",
        "PISO 3 | 30x30\\4#5 | ",
        "PISO 2 | 30x30\\4#5 | 30x30\\4#5",
        "PISO 1 | 30x30\\4#6 | 30x30\\4#6",
    )
    labels = [
        [segment.label for segment in column.segments] for column in members(draw(*rows, title="CUADRO DE COLUMNAS"))
    ]
    assert labels == [["PISO 1", "PISO 2", "PISO 3"], ["PISO 1", "PISO 2"]]


def test_one_tie_size_for_two_spacings_and_dittos():
    columns = members(
        draw(
            "COLUMNA | SECCIÓN | REFUERZO | ESTRIBOS | < | < | Lo (cm)",
            "^ | ^ | ^ | Ø | Sep. extremos | Sep. centro | ^",
            'C-1 | 30x40 | 8#5 | 3/8" | 0.10 | 0.20 | 60',
            'C-2 | Ídem | " | " | " | " | "',
        )
    )
    for column in columns:
        assert (facts(column), bars(column), column.doubts) == ({"b": 300, "h": 400}, [(8, "#5")], [])
        assert ties(column) == [("#3", 100, "end"), ("#3", 200, "middle")]
    assert [column.tie_zones[0].length for column in columns] == [600, 600]


@pytest.mark.parametrize(
    ("headings", "placed"),
    [
        ("Refuerzo esquinas | Refuerzo intermedio", [(4, "#6", "throughout"), (2, "#5", "throughout")]),
        ("Refuerzo esquinas | Refuerzo por cara", [(4, "#6", "throughout"), (None, "#5", "throughout")]),
        ("Refuerzo 1 | Refuerzo 2", [(4, "#6", None), (2, "#5", None)]),
        ("Refuerzo | Arranque", [(4, "#6", "throughout")]),
    ],
)
def test_bars_under_two_headings_add_up_only_where_the_headings_say_so(headings, placed):
    (column,) = members(draw(f"COLUMNA | SECCIÓN | {headings}", "C-1 | 30x40 | 4#6 | 2#5"))
    assert bars(column, "at") == placed


def test_steel_on_a_line_with_no_name_is_a_doubt_for_its_neighbours():
    rows = ("COLUMNA | SECCIÓN | REFUERZO", "C-1 | 30x30 | 4#5", " | | 4#4", "C-2 | 30x30 | 4#5", "C-3 | 30x30 | 4#5")
    assert [bool(column.doubts) for column in members(draw(*rows))] == [True, True, False]


def test_footings_named_after_their_columns():
    rows = (
        "Referencias | Dimensiones (cm) | Canto (cm) | Armado inf. X | Armado inf. Y",
        "C1 y C2 | 150x150 | 35 | 7Ø12c/20 | 7Ø12c/20",
    )
    (footing,) = members(draw(*rows, title="CUADRO DE ELEMENTOS DE CIMENTACIÓN"))
    assert (footing.kind, footing.names, facts(footing)) == ("footing", ["C1", "C2"], {"b": 1500, "l": 1500, "h": 350})


def test_a_storey_in_doubt_has_no_steel_of_its_own():
    rows = ("COLUMNA | PISO | REFUERZO", "C-1 | 1 | 4#5+4Ø6", "C-1 | 2 | 4#5")
    (column,) = members(draw(*rows))
    assert (column.segments[0].bars, bars(column.segments[1]), len(column.doubts)) == (None, [(4, "#5")], 1)


def test_beams():
    (beam,) = members(
        draw(
            "VIGA | b | h | Superior | Inferior | Superior adicional | Estribos",
            'V-1 | 0.30 | 0.45 | 2#5 | 3#5 | 1#5 | Ø3/8": 1@.05, 8@.10, Rto.@.20',
            title="CUADRO DE VIGAS DE AMARRE N-0.20",
        )
    )
    assert (beam.kind, beam.level, facts(beam)) == ("tie_beam", "N-0.20", {"b": 300, "h": 450})
    assert bars(beam, "face", "at") == [
        (2, "#5", "top", "throughout"),
        (3, "#5", "bottom", "throughout"),
        (1, "#5", "top", None),
    ]
    assert ties(beam) == [("#3", 50, "end"), ("#3", 100, "end"), ("#3", 200, "middle")]


def test_the_bars_of_two_supports_are_never_added_up():
    (beam,) = members(draw("VIGA | Sup. izq. | Sup. centro | Sup. der. | Estribos", "V-1 | 4#5 | 2#5 | 3#5 | #3@10"))
    assert bars(beam, "at") == [(4, "#5", None), (2, "#5", "span"), (3, "#5", None)]


def test_a_cell_that_is_not_understood_is_a_doubt():
    first, second = members(
        draw(
            "COLUMNA | SECCIÓN | REFUERZO | ESTRIBOS",
            "C-1 | 30x30 | 8#5 ver nota | E#3@10",
            "C-2 | 30x30 | 8#5 | E#3@50",
        )
    )
    assert ([doubt.topic for doubt in first.doubts], first.bars) == (["bars"], [])
    assert ([doubt.topic for doubt in second.doubts], ties(second)) == (["tie_zones"], [("#3", None, None)])


@pytest.mark.parametrize(
    "rows",
    [
        ("PILA | df | As", "XXX | X.XX | XX#X"),
        ("PILA | df | As", "A-1 | X.XX | XX#X"),
        ("COLUMNA | SECCIÓN | CONCRETO (m3) | ACERO (kg)", "C-1 | 30x30 | 0.27 | 54.2"),
        ("TIPO | ANCHO | ALTO | REFUERZO", "V-1 | 1.20 | 1.50 | Aluminio"),
    ],
)
def test_templates_and_other_tables_give_no_member(rows):
    assert members(draw(*rows)) == []


def test_despieces_in_a_frame_are_left_alone():
    sheet = draw("NIVEL | C-1 | C-2", "PISO 1 | 8#3/10\\ \\ \\ \\ \\ | 8#3/10", title="CUADRO DE COLUMNAS")
    sheet.texts.append(text("4#5 L=3.00", 12, -12, angle=90))
    assert members(sheet) == []


def test_a_spiral_by_its_pitch_and_the_number_of_piles():
    (pile,) = members(
        draw(
            "PILOTE | DIÁMETRO (m) | CANT. | REF. LONGITUDINAL | ESPIRAL PRIMEROS 3 m | ESPIRAL RESTO",
            "P-1 | 0.50 | 4 | 8#5 | #3 paso 0.075 | #3 paso 0.20",
        )
    )
    assert (pile.quantity, ties(pile)) == (4, [("#3", 75, "end"), ("#3", 200, "middle")])
    assert [zone.length for zone in pile.tie_zones] == [3000, None]


def test_a_title_may_stand_over_its_scale_and_a_cell_may_spell_out_its_zones():
    cell = "\\Flejes N°3 c/0.10 en zona confinada (Lo=0.60)\\Flejes N°3 c/0.15 en el resto"
    sheet = draw("NIVEL | C-1", f"PISO 2 | 8 N°5{cell}", f"PISO 1 | 8 N°6{cell}")
    sheet.texts += [text("CUADRO DE COLUMNAS", 10, 6.5), text("ESCALA 1:20", 10, 3)]
    (column,) = members(sheet)
    assert [[bar.size for bar in storey.bars] for storey in column.segments] == [["#6"], ["#5"]]
    zones = [(zone.zone, zone.spacing, zone.length) for zone in column.segments[0].tie_zones]
    assert zones == [("end", 100, 600), ("middle", 150, None)]
