import math

import pytest

from checker.model.sheet import Circle, Dimension, Sheet, Stroke, Text
from parsers.drawing.dimensions import add_dimensions, recover_dimensions


def line(*points, **options):
    return Stroke(tuple(points), **options)


def label(string, x, y=0.5):
    """One unit high, centred on x."""
    return Text(string, x - 0.4 * len(string), y, 1, 0.8 * len(string))


def tick(x, y=0):
    return line((x - 0.5, y - 0.5), (x + 0.5, y + 0.5))


def sheet_of(*items):
    texts, strokes, circles = ([item for item in items if isinstance(item, kind)] for kind in (Text, Stroke, Circle))
    return Sheet("plano", "1", None, texts, strokes, circles)


def found(*items):
    return sorted(
        (round(each.start[0], 1), round(each.end[0], 1), each.string) for each in recover_dimensions(sheet_of(*items))
    )


def chain(*places):
    return [line((places[0] - 1, 0), (places[-1] + 1, 0)), *map(tick, places)]


ENDS = {
    "ticks": lambda x, inwards: tick(x),
    "dots": lambda x, inwards: Circle((x, 0), 0.25, filled=True),
    "open arrows": lambda x, inwards: line((x + inwards, 0.3), (x, 0), (x + inwards, -0.3)),
    "filled arrows": lambda x, inwards: line((x, 0), (x + inwards, 0.2), (x + inwards, -0.2), (x, 0), filled=True),
    "square strokes": lambda x, inwards: line((x, -0.5), (x, 0.5)),
}


@pytest.mark.parametrize("end", ENDS.values(), ids=ENDS)
@pytest.mark.parametrize("y", [0.5, -1.5, 2], ids=["above", "below", "well above"])
def test_a_number_between_two_marks(end, y):
    assert found(line((0, 0), (30, 0)), end(0, 1), end(30, -1), label("3.00", 15, y)) == [(0, 30, "3.00")]


@pytest.mark.parametrize("degrees", [90, 30])
@pytest.mark.parametrize("scale", [0.002, 1000])
def test_any_direction_and_unit(degrees, scale):
    cos, sin = scale * math.cos(math.radians(degrees)), scale * math.sin(math.radians(degrees))

    def moved(x, y):
        return x * cos - y * sin, x * sin + y * cos

    strokes = [line(*(moved(*point) for point in stroke.points)) for stroke in chain(0, 30)]
    (dimension,) = recover_dimensions(sheet_of(*strokes, Text("3.00", *moved(13.4, 0.5), scale, 3.2 * scale, degrees)))
    assert dimension.end == pytest.approx(moved(30, 0), abs=scale / 100)


def test_a_level_label_that_interrupts_a_vertical_line():
    strokes = [line((0, 0), (0, 14)), line((0, 16), (0, 30)), tick(0, 0), tick(0, 30)]
    (dimension,) = recover_dimensions(sheet_of(*strokes, label("3.00", 0, 14.5)))
    assert dimension.length == pytest.approx(30)


def test_a_chain_on_one_line_with_a_label_pushed_aside():
    labels = [label("0.20", -2.5), label("4.00", 22), label("3.00", 57)]
    assert found(*chain(0, 2, 42, 72), *labels) == [(0, 2, "0.20"), (2, 42, "4.00"), (42, 72, "3.00")]


def test_a_label_off_its_middle_does_not_swallow_the_next_link():
    labels = [label("0.40", 2), label("4.00", 22), label("0.50", 46.5)]
    assert found(*chain(0, 4, 44, 49), *labels) == [(0, 4, "0.40"), (4, 44, "4.00"), (44, 49, "0.50")]


def test_a_cover_too_thin_for_ticks():
    assert found(line((0, -4), (0, 0), (0.8, 0), (0.8, -4)), label("0.04", 3, -0.5)) == [(0, 0.8, "0.04")]


def test_a_stray_number_that_is_not_to_scale_is_left_alone():
    assert found(*chain(0, 40, 70), label("4.00", 20), label("12", 44)) == [(0, 40, "4.00")]


def test_a_centred_label_is_kept_though_it_disagrees_with_the_drawing():
    assert found(*chain(0, 40, 70), label("4.00", 20), label("5.00", 55)) == [(0, 40, "4.00"), (40, 70, "5.00")]


def test_the_last_link_of_a_chain_may_lack_its_tick():
    last = [line((40, 0), (44, 0)), line((44, 0), (44, -9)), label("0.40", 42)]
    assert found(line((0, 0), (40, 0)), tick(0), tick(40), label("4.00", 20), *last)[-1] == (40, 44, "0.40")


def test_between_two_chains_a_label_belongs_to_the_one_it_stands_on():
    upper = [line((0, 2), (30, 2)), tick(0, 2), tick(30, 2)]
    (dimension,) = recover_dimensions(sheet_of(*chain(0, 30), *upper, label("3.00", 15, 0.6)))
    assert dimension.start[1] == 0


def test_extension_lines_alone_need_two_dimensions_that_agree_in_scale():
    strokes = [line((0, 0), (70, 0)), *(line((x, 0.6), (x, -9)) for x in (0, 40, 70))]
    assert found(*strokes, label("4.00", 20), label("3.00", 55)) == [(0, 40, "4.00"), (40, 70, "3.00")]
    assert found(*strokes, label("4.00", 20), label("9.00", 55)) == []


def test_words_on_a_dimension_line_with_all_their_lines():
    assert found(*chain(0, 30), label("16 E#4", 15, 2.1), label("a 0.075", 15)) == [(0, 30, "16 E#4 a 0.075")]


@pytest.mark.parametrize("string", ["4#5 L=3.00", "V-1 (30x40)", "CORTE A-A"])
def test_a_bar_a_member_or_a_title_is_no_dimension(string):
    assert found(*chain(0, 30), label(string, 15)) == []


def test_a_table_holds_no_dimension():
    rules = [*(line((0, y), (30, y)) for y in (0, 2, 4)), *(line((x, 0), (x, 4)) for x in (0, 10, 30))]
    assert found(*rules, *(label(cell, x, y) for cell, x in (("1.00", 5), ("2.00", 20)) for y in (0.5, 2.5))) == []


def test_a_number_over_a_hooked_bar_is_no_dimension():
    assert found(line((0, -2), (0, 0), (30, 0), (30, -2)), label("3.00", 15)) == []


def test_a_hook_with_its_length_beside_it_is_no_dimension():
    bar, outline = [line((0, 0), (2, 0)), line((0, 0), (0, 60))], line((2, -5), (2, 70))
    assert found(*bar, outline, label("0.20", 1, -1.5)) == []


def test_the_sheets_own_dimensions_are_not_repeated():
    sheet = sheet_of(*chain(0, 40, 70), label("4.00", 20), label("3.00", 55))
    sheet.dimensions.append(Dimension((0, 0), (40, 0), (sheet.texts[0],)))
    add_dimensions(sheet)
    add_dimensions(sheet)
    assert [dimension.string for dimension in sheet.dimensions] == ["4.00", "3.00"]


def test_a_dimensions_parts_are_told_from_the_drawing():
    bar = line((0, -3), (30, -3))
    sheet = sheet_of(*chain(0, 30), bar, label("3.00", 15))
    add_dimensions(sheet)
    assert [item for item in (*sheet.strokes, *sheet.texts) if item.role != "dimension"] == [bar]
