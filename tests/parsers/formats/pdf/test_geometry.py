import math

import pytest
from pytest import approx


def _polygon(sides, radius=5):
    turns = [2 * math.pi * (at % sides) / sides for at in range(sides + 1)]
    return [f"{100 + radius * math.cos(turn):.3f} {100 + radius * math.sin(turn):.3f}" for turn in turns]


def _outline(sides):
    first, *rest = _polygon(sides)
    return f"{first} m {' l '.join(rest)} l"


def _fan(sides):
    rim = _polygon(sides)
    return "".join(f"100 100 m {rim[at]} l {rim[at + 1]} l h f " for at in range(sides))


CURVES = (
    "105 100 m 105 102.76 102.76 105 100 105 c 97.24 105 95 102.76 95 100 c "
    "95 97.24 97.24 95 100 95 c 102.76 95 105 97.24 105 100 c"
)


@pytest.mark.parametrize(
    ("content", "filled"),
    [
        (f"{CURVES} S", False),
        (f"{CURVES} f", True),
        (f"{_outline(16)} S", False),
        (f"{_outline(12)} B", True),
        (_fan(12), True),
        ("1 J 10 w 100 100 m 100 100 l S", True),
    ],
    ids=["curves", "filled curves", "polygon", "filled polygon", "triangle fan", "round pen"],
)
def test_circles_and_dots(pdf, content, filled):
    sheet = pdf.sheet(content)
    (circle,) = sheet.circles
    assert (circle.centre, circle.radius) == (approx((100, 100), abs=0.05), approx(5, abs=0.05))
    assert (circle.filled, sheet.strokes) == (filled, [])


def test_a_chamfered_square_is_no_circle(pdf):
    assert not pdf.sheet("11 10 m 19 10 l 20 11 l 20 19 l 19 20 l 11 20 l 10 19 l 10 11 l h S").circles


def test_consecutive_segments_are_one_bar(pdf):
    sheet = pdf.sheet("10 80 m 10 100 l S 10 100 m 300 100 l S 300 100 m 300 80 l S 250 98 m 400 98 l S")
    assert [stroke.points for stroke in sheet.strokes] == [
        ((10, 80), (10, 100), (300, 100), (300, 80)),
        ((250, 98), (400, 98)),
    ]


@pytest.mark.parametrize(
    "content",
    ["[6 3] 0 d 10 50 m 52 50 l S", "".join(f"{x} 50 m {x + 6} 50 l S " for x in range(10, 50, 9))],
    ids=["pattern", "loose dashes"],
)
def test_a_dashed_line_is_one_stroke(pdf, content):
    assert [(stroke.points, stroke.dashed) for stroke in pdf.sheet(content).strokes] == [(((10, 50), (52, 50)), True)]


@pytest.mark.parametrize(
    ("content", "axis"),
    [
        ("10 99 200 2 re f", [(10, 100), (210, 100)]),
        ("10 99 m 210 99 l 210 101 l h f 10 99 m 210 101 l 10 101 l h f", [(10, 100), (210, 100)]),
        ("9 80 m 9 101 l 210 101 l 210 99 l 11 99 l 11 80 l h f", [(10, 80), (10, 100), (210, 100)]),
    ],
    ids=["rectangle", "triangles", "hooked"],
)
def test_a_thin_filled_band_is_a_thick_line(pdf, content, axis):
    (stroke,) = pdf.sheet(content).strokes
    assert (sorted(stroke.points), stroke.width, stroke.filled) == (axis, approx(2), False)


@pytest.mark.parametrize("content", ["10 10 30 40 re f", "10 10 m 25 12 l 25 8 l h f"], ids=["column", "arrowhead"])
def test_other_fills_stay_filled(pdf, content):
    assert [stroke.filled for stroke in pdf.sheet(content).strokes] == [True]


def test_what_is_clipped_away_is_not_on_the_sheet(pdf):
    (stroke,) = pdf.sheet("100 0 100 100 re W n 0 50 m 500 50 l S 0 300 m 500 300 l S").strokes
    assert tuple(stroke.box) == approx((100, 50, 200, 50), abs=0.2)


def test_a_form_is_placed_scaled_and_cut_to_its_box(pdf):
    form = pdf.form("0 10 m 900 10 l S " + pdf.text("4#5", 20, 30) + pdf.text("8#8", 700, 30), "/Matrix [1 0 0 1 5 0]")
    sheet = pdf.sheet("2 0 0 2 100 200 cm /A Do", resources=f"/XObject << /A {form} >>")
    assert [(text.string, text.x, text.y) for text in sheet.texts] == [("4#5", 150, 260)]
    assert sheet.texts[0].width == approx(36, abs=1)
    assert tuple(sheet.strokes[0].box) == approx((110, 220, 1110, 220), abs=0.2)


def test_layers_that_are_switched_off_are_not_read(pdf):
    on, off = pdf.add("<< /Type /OCG /Name (Acero) >>"), pdf.add("<< /Type /OCG /Name (Anterior) >>")
    form = pdf.form(pdf.text("6#6", 20, 30), f"/OC {off}")
    sheet = pdf.sheet(
        f"/OC /On BDC {pdf.text('4#5', 100, 200)} EMC "
        f"/OC /Off BDC {pdf.text('8#8', 100, 300)} 0 9 m 90 9 l S EMC /A Do",
        resources=f"/Properties << /On {on} /Off {off} >> /XObject << /A {form} >>",
        catalogue=f"/OCProperties << /OCGs [{on} {off}] /D << /OFF [{off}] >> >>",
    )
    assert ([(text.string, text.layer) for text in sheet.texts], sheet.strokes) == ([("4#5", "Acero")], [])
