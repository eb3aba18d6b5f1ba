import pytest
from pytest import approx

UP, DOWN, UPSIDE_DOWN = "0 1 -1 0", "0 -1 1 0", "-1 0 0 -1"


def test_a_text_has_its_baseline_width_and_capital_height(pdf):
    (text,) = pdf.sheet(pdf.text("4#5 L=6.00", 100, 200)).texts
    assert (text.string, text.x, text.y, text.angle) == ("4#5 L=6.00", 100, 200, 0)
    assert text.width == approx(60, abs=1)
    assert 5.5 < text.height < 7.5


def test_slanted_text_keeps_its_angle_and_length(pdf):
    (text,) = pdf.sheet(pdf.text("2#4 L=3.50", 100, 200, axes="0.866 0.5 -0.5 0.866")).texts
    assert (text.angle, text.width) == (approx(30, abs=0.1), approx(60, abs=1))


@pytest.mark.parametrize("order", [1, -1])
def test_single_glyphs_make_one_line(pdf, order):
    glyphs = [pdf.text(letter, 100 + 6 * at, 200) for at, letter in enumerate("4#5L=6.00")]
    assert pdf.strings("".join(glyphs[::order])) == ["4#5L=6.00"]


def test_glyphs_a_space_apart_are_two_words_of_a_line(pdf):
    glyphs = [pdf.text(letter, 100 + 6 * at, 200) for at, letter in enumerate("4#5 L=6.00") if letter != " "]
    assert pdf.strings("".join(glyphs)) == ["4#5 L=6.00"]


def test_a_number_split_where_it_is_kerned_stays_whole(pdf):
    assert pdf.strings(pdf.text("1", 100, 200) + pdf.text("14", 105.3, 200)) == ["114"]


def test_words_written_apart_make_one_line(pdf):
    assert pdf.strings(pdf.text("VIGA", 100, 200) + pdf.text("V-1", 128, 200)) == ["VIGA V-1"]


def test_neighbouring_callouts_stay_apart(pdf):
    assert pdf.strings(pdf.text("7#3/7.5", 100, 200) + pdf.text("11#3/15", 145, 200)) == ["7#3/7.5", "11#3/15"]


def test_a_callout_that_starts_with_a_letter_stays_apart_too(pdf):
    assert pdf.strings(pdf.text("L=3.00", 100, 200) + pdf.text("E#3", 139, 200)) == ["L=3.00", "E#3"]


def test_a_rule_parts_two_cells(pdf):
    content = pdf.text("Marca", 100, 200) + pdf.text("Peso", 134, 200) + "132 190 m 132 215 l S"
    assert pdf.strings(content) == ["Marca", "Peso"]


def test_a_row_written_as_one_object_is_split_into_cells(pdf):
    assert pdf.strings("BT /F 10 Tf 100 200 Td [(12) -3000 (#5) -3000 (7.30)] TJ ET") == ["12", "#5", "7.30"]


def test_a_stacked_fraction_is_read_in_line(pdf):
    content = (
        pdf.text("4Ø", 100, 200) + pdf.text("5", 112, 204, 7) + pdf.text("8", 112, 197, 7) + pdf.text('"', 116.5, 200)
    )
    assert pdf.strings(content) == ['4Ø5/8"']


def test_two_cells_of_a_column_are_no_fraction(pdf):
    assert pdf.strings(pdf.text("3", 100, 210) + pdf.text("4", 100, 200)) == ["3", "4"]


def test_overprinted_text_is_read_once(pdf):
    others = "".join(pdf.text(f"N{row}", 300, 20 * row) for row in range(1, 9))
    assert pdf.strings(pdf.text("4#5", 100, 200) + others + pdf.text("4#5", 100.3, 200)).count("4#5") == 1


@pytest.mark.parametrize(
    "hiding",
    [
        "q 3 Tr {} Q",
        "q 1 g {} Q",
        "q 0 0 50 50 re W n {} Q",
        "{} 1 g 90 190 80 30 re f 0 g",
        "q 1 0 0 1 -900 0 cm {} Q",
    ],
    ids=["invisible", "white", "clipped", "masked", "off the page"],
)
def test_text_that_does_not_show_is_not_read(pdf, hiding):
    assert pdf.strings(hiding.format(pdf.text("8#8", 100, 200)) + " " + pdf.text("4#5", 400, 400)) == ["4#5"]


def test_text_over_a_mask_or_white_on_dark_is_read(pdf):
    masked = "1 g 90 190 80 30 re f 0 g " + pdf.text("4#5", 100, 200)
    assert pdf.strings(masked + "90 90 80 30 re f 1 g " + pdf.text("CUADRO", 100, 100)) == ["4#5", "CUADRO"]


@pytest.mark.parametrize(
    ("axes", "rotate", "place"), [(UP, 90, (300, 1400)), (DOWN, 0, (700, 200)), (UPSIDE_DOWN, 0, (1400, 700))]
)
def test_a_page_is_turned_to_read_upright(pdf, axes, rotate, place):
    sheet = pdf.sheet(pdf.text("VIGA V-1", 200, 300, axes=axes) + "200 300 m 9 9 l S", f"{pdf.LARGE} /Rotate {rotate}")
    assert (sheet.texts[0].x, sheet.texts[0].y, sheet.texts[0].angle) == (*place, 0)
    assert sheet.strokes[0].points[0] == place


def test_many_vertical_callouts_do_not_turn_the_page(pdf):
    callouts = "".join(pdf.text("4#5 L=6.00", 100 * column, 300, axes=UP) for column in (1, 2, 3))
    sheet = pdf.sheet(pdf.text("COLUMNA C-1", 100, 100) + callouts)
    assert sorted(text.angle for text in sheet.texts) == [0, 90, 90, 90]


def _drawn_text(pdf, rect, author="AutoCAD SHX Text", string="7.70"):
    return f"{pdf.LARGE} /Annots [<< /Subtype /Square /Rect [{rect}] /T ({author}) /Contents ({string}) >>]"


def _sevens(count, y=0):
    """Glyphs 6 wide and 9 high, at a pitch of 8."""
    return "".join(f"{8 * at} {y + 9} m {8 * at + 6} {y + 9} l {8 * at + 2} {y} l S " for at in range(count))


def test_shx_text_takes_its_place_from_its_strokes_which_leave_the_geometry(pdf):
    content = f"q 1 0 0 1 100 200 cm {_sevens(4)} Q 50 195 m 300 195 l S 99 198 m 101 200 l S"
    sheet = pdf.sheet(content, _drawn_text(pdf, "133 197 97 212"))
    (text,) = sheet.texts
    assert (text.string, text.x, text.y, text.height, text.width, text.angle) == ("7.70", 100, 200, 9, 30, 0)
    assert [stroke.points[0] for stroke in sheet.strokes] == [(50, 195), (99, 198)]


def test_shx_text_reads_in_the_order_of_its_strokes(pdf):
    content = pdf.text("PLANTA", 500, 500) + f"q {UP} 100 200 cm {_sevens(4)} Q"
    text = pdf.sheet(content, _drawn_text(pdf, "88 197 103 233")).texts[1]
    assert (text.x, text.y, text.height, text.angle) == (100, 200, approx(9), 90)


def test_an_shx_paragraph_is_shared_among_its_rows(pdf):
    content = f"q 1 0 0 1 100 200 cm {_sevens(7, 15)} {_sevens(4)} Q"
    texts = pdf.sheet(content, _drawn_text(pdf, "97 197 157 227", string="ESTRIBO %%c3/8")).texts
    assert [(text.string, text.y, text.wrapped) for text in texts] == [("ESTRIBO", 215, False), ("Ø3/8", 200, True)]


def test_a_reviewers_comment_is_not_text_of_the_sheet(pdf):
    entries = _drawn_text(pdf, "97 197 133 212", author="Revisor de ejemplo", string="Poner 4#6")
    assert pdf.strings(pdf.text("4#5", 400, 400), entries=entries) == ["4#5"]
