import pytest

from checker.model.sheet import Circle
from tests.parsers.drawing.beams.drafts import FACES, Draft, bars_of, laps_of, spans_of

CONTINUOUS = {(3, "#5", "top", 50, 10150), (2, "#6", "bottom", 50, 10150)}


def bare_beam(**options):
    draft = Draft(**options)
    draft.supports()
    draft.tie_row()
    draft.text("V-1 (30x40)", -1200, 1000, 140)
    return draft


@pytest.mark.parametrize("unit", [1, 0.001, 0.0378])
@pytest.mark.parametrize("loose", [False, True])
def test_bars_are_placed_in_real_millimetres_whatever_the_unit_and_the_lines(unit, loose):
    draft = Draft(unit, loose).beam()
    draft.bar("1#5 L=2.40", 3400, 5800, 1450)
    draft.bar("1#4 L=1.70", 50, 1550, 1450, (-200, 0))
    member = draft.member()
    assert bars_of(member) == CONTINUOUS | {(1, "#5", "top", 3400, 5800), (1, "#4", "top", 50, 1550)}
    hooks = {bar.length: (bar.start_hooked, bar.end_hooked) for bar in member.bars}
    assert hooks == {10600: (True, True), 10700: (True, True), 2400: (False, False), 1700: (True, False)}
    assert not laps_of(member)


def test_callouts_under_their_bars_keep_to_them_although_the_lengths_are_equal():
    draft = Draft().beam()
    draft.bar("1#4 L=3.00", 5800, 8800, 700, rise=-170)
    draft.bar("1#7 L=3.00", 6000, 9000, 480, rise=-170)
    assert bars_of(draft.member()) == CONTINUOUS | {(1, "#4", "bottom", 5800, 8800), (1, "#7", "bottom", 6000, 9000)}


def test_a_callout_in_two_lines_is_one():
    draft = Draft().beam()
    draft.bar("1#4", 5800, 8800, 600)
    draft.text("L=3.00", 7300, 460)
    (bar,) = (bar for bar in draft.member().bars if bar.size == "#4")
    assert (bar.length, bar.start, bar.end) == (3000, 5800, 8800)


def test_two_groups_in_one_callout_share_their_line():
    member = Draft().beam(top="2#5+1#4 L=10.60").member()
    assert {(2, "#5", "top", 50, 10150), (1, "#4", "top", 50, 10150)} < bars_of(member)


@pytest.mark.parametrize("written", ["1#4 L=2.00", "1#4 L=4.00"])
def test_a_bar_that_is_not_drawn_as_long_as_it_is_written_stays_unplaced(written):
    draft = Draft().beam()
    draft.bar(written, 5800, 8800, 600)
    assert bars_of(draft.member()) == CONTINUOUS | {(1, "#4", "bottom", None, None)}
    assert [one.drawn for one in draft.canvas.found.discrepancies] == [3000]


def test_hooks_that_are_counted_but_not_drawn_leave_the_ends_unknown():
    draft = bare_beam()
    draft.bar("3#5 L=10.60", 50, 10150, 1750)
    draft.bar("2#6 L=10.70", 50, 10150, 250)
    member = draft.member()
    assert bars_of(member) == CONTINUOUS
    assert {bar.start_hooked for bar in member.bars} == {None}


def test_a_callout_with_no_line_is_kept_unplaced():
    draft = Draft().beam()
    draft.text("1#4 L=3.00", 7300, 500)
    assert bars_of(draft.member()) == CONTINUOUS | {(1, "#4", "bottom", None, None)}


@pytest.mark.parametrize("lap", [None, 800])
def test_bars_that_carry_a_face_from_end_to_end_are_lapped_and_an_added_bar_is_not(lap):
    draft = bare_beam()
    draft.bar("3#5 L=7.80", 50, 7600, 1750, (-250, 0))
    draft.bar("3#5 L=3.60", 6800, 10150, 1720, (0, -250))
    draft.bar("1#5 L=2.40", 5000, 7400, 1400)
    draft.bar("2#6 L=10.70", 50, 10150, 250, (300, 300))
    if lap:
        draft.dimension(6800, 7600, 1880)
    member = draft.member()
    assert laps_of(member) == {(7800, 3600, lap)}
    (lapped,) = (bar for bar in member.bars if bar.continues)
    assert [source.text for source in lapped.sources] == ["3#5 L=3.60", *(["0.80"] if lap else [])]


def test_added_bars_that_overlap_are_no_lap():
    draft = Draft().beam()
    draft.bar("1#4 L=4.20", 50, 4050, 1500, (-200, 0))
    draft.bar("1#5 L=2.40", 3400, 5800, 1280)
    assert not laps_of(draft.member())


def test_a_full_length_bar_at_mid_depth_is_a_side_bar():
    draft = Draft().beam()
    draft.bar("2#3 L=10.10", 50, 10150, 1000, at=6300)
    assert bars_of(draft.member()) == CONTINUOUS | {(2, "#3", "side", 50, 10150)}


def test_a_figure_beside_a_hook_is_its_leg_only_if_the_length_adds_up():
    draft = Draft().beam()
    for x in (-150, 10350):
        draft.text(".25", x, 1570, 80)
        draft.text(".15", x, 350, 80)
    assert {bar.face: bar.hook_leg for bar in draft.member().bars} == {"top": 250, "bottom": None}


@pytest.mark.parametrize("loose", [False, True])
def test_leaders_reach_bars_inside_an_outline_with_its_ties_drawn(loose):
    draft = Draft(loose=loose)
    draft.outline()
    draft.chain(FACES, 1500)
    for x in (*range(450, 4400, 200), *range(4850, 9800, 200)):
        draft.line((x, 40), (x, 460))
    draft.bar(None, 50, 10150, 450, (-180, -180))
    draft.bar(None, 3400, 5800, 400)
    draft.bar(None, 50, 10150, 50, (180, 180))
    draft.leader('2Ø5/8"', (1530, 450), 1900, 750)
    draft.leader('1Ø1/2"', (5330, 400), 5700, 750)
    draft.leader('3Ø5/8"', (1530, 50), 1900, -200)
    draft.dimension(400, 4400, -700, 'Ø3/8": 1@.05, 8@.10, Rto.@.20')
    draft.dimension(4800, 9800, -700, 'Ø3/8": 1@.05, 8@.10, Rto.@.20')
    draft.text("V-101 (.30x.50)", 5000, -1300, 160)
    member = draft.member()
    assert bars_of(member) == {
        (2, "#5", "top", 50, 10150),
        (1, "#4", "top", 3400, 5800),
        (3, "#5", "bottom", 50, 10150),
    }
    assert spans_of(member) == [(400, 4400), (4800, 9800)]
    assert [(segment.start_bearing, segment.facts.value("column_h")) for segment in member.segments] == [
        ("column", 400)
    ] * 2


def test_callouts_outside_the_outline_belong_to_the_bars_not_to_the_concrete():
    draft = Draft()
    draft.line((0, 0), (10200, 0), (10200, 500), (0, 500), (0, 0))
    draft.chain(FACES, 1200)
    draft.bar("3#5 L=10.60", 50, 10150, 450, (-250, -250), rise=120)
    draft.bar("2#6 L=10.70", 50, 10150, 50, (300, 300), rise=-220)
    draft.text("V-1", 5000, 1600, 160)
    assert bars_of(draft.member()) == CONTINUOUS


def test_bars_drawn_apart_under_the_concrete():
    draft = Draft()
    draft.outline()
    draft.chain(FACES, 1100)
    draft.tie_row(y=200)
    draft.text("VIGA V-1 (30x50)", 5000, 1500, 160)
    draft.at(0, -2900).continuous_bars()
    member = draft.member()
    assert bars_of(member) == CONTINUOUS
    assert spans_of(member) == [(400, 4400), (4800, 9800)]
    assert len(member.tie_zones) == 6


def test_steel_that_is_not_understood_is_a_doubt():
    draft = Draft().beam()
    draft.text("2#5 doblada hacia la losa", 7300, 1300)
    (doubt,) = draft.member().doubts
    assert (doubt.topic, doubt.source.text) == ("bars", "2#5 doblada hacia la losa")


def test_the_extension_line_of_an_exploded_dimension_is_no_hook():
    draft = Draft(loose=True).beam()
    draft.bar("1#4 L=1.70", 50, 1550, 1400, (-200, 0), rise=-170)
    draft.line((1550, 1400), (1550, 1620))
    draft.dimension(400, 1550, 1580)
    (bar,) = (bar for bar in draft.member().bars if bar.size == "#4")
    assert (bar.face, bar.start_hooked, bar.end_hooked) == ("top", True, False)


def test_a_callout_printed_twice_in_one_place_counts_once():
    draft = Draft().beam()
    draft.text("3#5 L=10.60", 2400, 1790)
    assert len(draft.member().bars) == 2


def test_the_drawn_bar_settles_the_unit_of_its_length():
    member = Draft().beam(top="3#5 L=1060", bottom="2#6 L=1070").member()
    assert [bar.length for bar in member.bars] == [10600, 10700]
    assert not member.doubts


def test_a_length_written_further_along_the_bar():
    draft = Draft().beam(top="3#5")
    draft.text("L=10.60", 7300, 1790)
    assert [bar.length for bar in draft.member().bars] == [10600, 10700]


def test_a_callout_with_no_length_is_not_placed_by_the_edge_of_the_concrete():
    draft = bare_beam()
    draft.bar("3#5", 400, 4400, 1750)
    draft.bar("2#6 L=10.70", 50, 10150, 250, (300, 300))
    assert (3, "#5", "top", None, None) in bars_of(draft.member())


def test_a_lap_shortened_by_its_figure_alone_is_read_and_reported():
    draft = bare_beam()
    draft.bar("3#5 L=6.90", 50, 7600, 1750, (-250, 0))
    draft.bar("3#5 L=4.00", 6400, 10150, 1720, (0, -250))
    draft.bar("2#6 L=10.70", 50, 10150, 250, (300, 300))
    draft.dimension(6400, 7600, 1880, "0.30")
    assert laps_of(draft.member()) == {(6900, 4000, 300)}
    assert [(one.stated, one.drawn) for one in draft.canvas.found.discrepancies] == [(300, 1200)]


def meeting_hooks(top, bottom, figures):
    """The two faces' hooks overlap, so each figure stands beside both."""
    draft = Draft()
    draft.outline()
    draft.chain(FACES, 1300)
    draft.bar(top, 50, 10150, 400, (-250, -250), at=2400, rise=150)
    draft.bar(bottom, 60, 10140, 100, (250, 250), at=2400, rise=-250)
    draft.tie_row(y=-600)
    draft.text("V-1 (30x50)", -1500, 200, 140)
    for x in (-150, 10350):
        for figure, y in figures:
            draft.text(figure, x, y, 70)
    return {bar.face: bar.hook_leg for bar in draft.member().bars}


@pytest.mark.parametrize("heights", [(240, 190), (190, 240)])
def test_where_hooks_meet_each_takes_the_figure_that_makes_up_its_length(heights):
    figures = list(zip((".15", ".25"), heights, strict=True))
    assert meeting_hooks("2#5 L=10.40", "2#4 L=10.58", figures) == {"top": 150, "bottom": 250}


def test_a_hook_with_no_figure_does_not_borrow_its_neighbours():
    assert meeting_hooks("2#5 L=10.55", "2#4 L=10.48", [(".20", 220)]) == {"top": None, "bottom": 200}


@pytest.mark.parametrize("loose", [False, True])
def test_the_long_shelf_of_a_leader_is_not_the_bar(loose):
    draft = Draft(loose=loose).beam()
    draft.bar(None, 3400, 5800, 1600)
    draft.line((3500, 1600), (3700, 2750), (5600, 2750))
    draft.text("2#5 L=2.40", 4120, 2790)
    assert bars_of(draft.member()) == CONTINUOUS | {(2, "#5", "top", 3400, 5800)}
    assert not draft.canvas.found.discrepancies


def test_a_leader_with_a_square_corner_is_not_a_hooked_bar():
    draft = Draft().beam()
    draft.bar(None, 3400, 5800, 1600)
    draft.line((3600, 1600), (3600, 2050), (4100, 2050))
    draft.text("2#6", 3850, 2080)
    assert bars_of(draft.member()) == CONTINUOUS | {(2, "#6", "top", 3400, 5800)}


def test_a_bar_may_be_broken_to_let_its_callout_in():
    draft = Draft().beam()
    draft.bar(None, 3000, 4100, 1450)
    draft.bar(None, 5100, 6200, 1450)
    draft.text("2#6 L=3.20", 4600, 1400)
    assert bars_of(draft.member()) == CONTINUOUS | {(2, "#6", "top", 3000, 6200)}


def test_the_ringed_number_of_a_bar_is_no_axis():
    draft = Draft()
    draft.tie_row(y=2500)
    draft.text("V-1 (30x40)", 5000, 3000, 140)
    for number, (callout, left, right, y) in enumerate(
        [("3#5 L=10.10", 50, 10150, 1750), ("2#6 L=2.40", 3400, 5800, 1250), ("2#5 L=10.10", 50, 10150, 450)], start=1
    ):
        draft.bar(callout, left, right, y, at=4900)
        draft.text(str(number), 4050, y + 80)
        draft.sheet.circles.append(Circle(draft.point(4050, y + 130), 110))
    assert len(draft.member().bars) == 3


def test_hooks_that_end_at_one_point_are_still_two_bars():
    draft = Draft()
    draft.outline()
    draft.chain(FACES, 1300)
    draft.bar("2#5 L=10.40", 50, 10150, 400, (-150, -150), at=2400, rise=150)
    draft.bar("2#4 L=10.40", 50, 10150, 100, (150, 150), at=2400, rise=-250)
    draft.tie_row(y=-600)
    draft.text("V-1 (30x50)", -1500, 200, 140)
    assert bars_of(draft.member()) == {(2, "#5", "top", 50, 10150), (2, "#4", "bottom", 50, 10150)}
