import pytest

from checker.model.facts import Source
from checker.model.members import Bar, Member, TieZone
from checker.model.sheet import Sheet
from checker.model.submission import Submission
from parsers.drawing.canvas import Canvas
from parsers.drawing.schedules import link_schedules, recognise
from tests.parsers.drawing.table_sheets import STYLES, draw, text

HEADING = "Cant. | Diámetro | Longitud | Peso"


def read(*sheets, members=()):
    found = Submission(members=list(members))
    for sheet in sheets:
        canvas = Canvas(sheet)
        recognise(canvas)
        found.extend(canvas.found)
    link_schedules(found)
    return found


def rows(found, *fields):
    return [
        tuple(getattr(row, name) for name in fields or ("member", "count", "size", "length")) for row in found.schedules
    ]


def page(number, *lines, **options):
    return draw(*lines, sheet=Sheet("cartilla.pdf", f"Página {number}", number), widths=[12] * 4, **options)


@pytest.mark.parametrize("style", STYLES)
def test_a_member_column_holds_for_the_rows_below(style):
    sheet = draw(
        "Elemento | Marca | Ø | Cantidad | Long. (cm) | Long. total (m) | Peso (kg)",
        'V-1 | 1 | 5/8" | 4 | 600 | 24,00 | 37,25',
        ' | 2 | 3/8" | 30 | 110 | 33,00 | 18,48',
        'V-2 | 3 | 1/2" | 2 | 450 | 9,00 | 8,95',
        "TOTAL | | | | | 66,00 | 64,68",
        style=style,
    )
    assert rows(read(sheet), "member", "mark", "count", "size", "length", "total_length", "weight") == [
        ("V-1", "1", 4, "#5", 6000, 24000, 37.25),
        ("V-1", "2", 30, "#3", 1100, 33000, 18.48),
        ("V-2", "3", 2, "#4", 4500, 9000, 8.95),
    ]


def test_a_title_gives_the_member_and_a_cell_both_weights():
    sheet = draw(
        "Cantida\\d | Nomenc\\latura | Longitu\\d | Peso", "4 | #5 | 2.00 | 3.104\\(12.416)", title="C1 Peso= 12.42(kg)"
    )
    assert rows(read(sheet), "member", "unit_weight", "weight", "member_weight") == [("C1", 3.104, 12.416, 12.42)]


def test_titles_between_the_rows():
    sheet = draw(
        HEADING,
        *("VIGA 101 | < | < | <", "4 | #5 | 2.00 | 12.4"),
        *("ESCALERA | < | < | <", "6 | #4 | 3.00 | 17.9"),
    )
    assert rows(read(sheet)) == [("VIGA 101", 4, "#5", 2000), (None, 6, "#4", 3000)]


def test_halves_side_by_side_and_bare_diameters():
    sheet = draw(
        "Mc | Ø | No. | Long. | Mc | Ø | No. | Long.",
        "100 | 12 | 4 | 3.15 | 102 | 10 | 2 | 1.50",
        "101 | 8 | 16 | .70 | | | | ",
    )
    assert rows(read(sheet), "mark", "count", "size") == [("100", 4, "12mm"), ("101", 16, "8mm"), ("102", 2, "10mm")]


def test_lengths_that_fit_two_units_are_asked_about():
    found = read(draw("Cant. | Barra | Longitud", "4 | #5 | 600"))
    assert rows(found) == [(None, 4, "#5", None)]
    assert "la longitud" in found.sheets[0].not_understood[0].text


def test_the_weight_tells_when_a_total_length_is_that_of_one_bar():
    heading = "Cantidad | N° de barra | Longitud total (m) | Masa total (kg)"
    of_one, of_all = (read(draw(heading, f"10 | 4 | {length} | 29.82")) for length in ("3.00", "30.00"))
    assert rows(of_one, "size", "length", "total_length") == [("#4", 3000, None)]
    assert rows(of_all, "size", "length", "total_length") == [("#4", None, 30000)]


def test_totals_over_several_copies_are_brought_to_one_member():
    sheet = draw(
        "Elemento | N° elementos | Cant. | Ø | Long. | Long. total | Peso", "C-1 | 3 | 4 | #4 | 3.00 | 36.00 | 36"
    )
    assert rows(read(sheet), "count", "total_length", "weight") == [(4, 12000, 12)]


def test_legs_only_where_each_counts_once():
    sheet = draw(
        "Tipo | Ø | No. | a | b | g | Long.",
        *("L | 12 | 4 | 3.00 | 0.15 | 0.00 | 3.15", "O | 10 | 9 | 0.10 | 0.20 | 0.05 | 0.70"),
    )
    assert rows(read(sheet), "legs") == [((3000, 150),), ((),)]


def test_a_table_is_of_bars_or_of_members_and_never_both():
    of_bars = read(draw("Viga | Ø | Cant. | Long.", "V-1 | #5 | 4 | 6.00", title="CUADRO DE HIERROS DE VIGAS"))
    assert (rows(of_bars), of_bars.members) == ([("V-1", 4, "#5", 6000)], [])
    for lines in (
        ("Zapata | B | L | H | Cant. | Ø | Sep.", "Z-1 | 1.50 | 1.50 | 0.30 | 8 | #4 | 0.20"),
        ("Pilote | Cant. | Ø (cm) | Longitud | Refuerzo", "P-1 | 12 | 40 | 9.00 | 6#5"),
    ):
        of_members = read(draw(*lines))
        assert (rows(of_members), [len(member.bars) for member in of_members.members]) == ([], [1])


def test_a_summary_repeats_no_bars():
    detail = page(1, HEADING, "4 | #5 | 2.00 | 12.4", title="C1")
    summary = page(2, HEADING, "4 | #5 | 2.00 | 12.4", title="Resumen del pedido")
    assert rows(read(detail, summary)) == [("C1", 4, "#5", 2000)]


def test_a_table_runs_over_pages():
    first = page(1, HEADING, "4 | #5 | 2.00 | 12.4", title="C1")
    second = page(2, "6 | #4 | 3.00 | 17.9", "8 | #4 | 1.00 | 7.95")
    third = page(3, HEADING, "9 | #3 | 1.00 | 5.04")
    third.texts.append(text("C2 Peso= 2.24(kg)", 0, -30))
    fourth = page(4, HEADING, "1 | #6 | 1.00 | 2.24")
    found = read(first, second, third, fourth)
    assert rows(found, "member", "count") == [("C1", 4), ("C1", 6), ("C1", 8), ("C1", 9), ("C2", 1)]


def marked(name, mark):
    sources = (Source("despiece.dxf"),)
    bar, tie = Bar(sources=sources, size="16mm", mark=mark), TieZone(sources=sources, mark="2")
    return Member(kind="beam", names=[name], sources=sources, bars=[bar], tie_zones=[tie])


def test_a_mark_gives_a_callout_its_length_and_nothing_else():
    beam = marked("V-1", "1")
    read(draw("Mc | Ø | No. | Long.", "1 | 12 | 4 | 3.15", "2 | 10 | 9 | 0.70"), members=[beam])
    assert (beam.bars[0].length, beam.bars[0].size, beam.bars[0].count) == (3150, "16mm", None)
    assert (beam.tie_zones[0].cut_length, beam.tie_zones[0].length) == (700, None)
    assert beam.bars[0].sources[-1].text == "1 12 4 3.15"


def test_a_mark_takes_no_length_from_another_member_or_from_rows_that_disagree():
    beams = [marked("V-2", "1"), marked("V-3", "1"), marked("V-4", "1")]
    lines = ("V-1 | 1 | 12 | 4 | 3.15", "V-2 | 1 | 12 | 4 | 4.00", "V-4 | 1 | 12 | 4 | 5.00", "V-4 | 1 | 12 | 4 | 6.00")
    read(draw("Elemento | Mc | Ø | No. | Long.", *lines), members=beams)
    assert [beam.bars[0].length for beam in beams] == [4000, None, None]
