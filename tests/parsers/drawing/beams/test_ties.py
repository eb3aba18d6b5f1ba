import pytest

from tests.parsers.drawing.beams.drafts import Draft, ties_of


@pytest.fixture
def draft():
    draft = Draft()
    draft.supports()
    draft.continuous_bars()
    draft.text("V-1 (30x40)", -1200, 1000, 140)
    return draft


@pytest.mark.parametrize("y", [950, -300, 2000])
def test_a_row_of_callouts_gives_each_span_its_zones(draft, y):
    draft.tie_row(y=y)
    assert ties_of(draft.member()) == [
        (0, "end", 10, 100),
        (0, "middle", 12, 200),
        (0, "end", 10, 100),
        (1, "end", 10, 100),
        (1, "middle", 16, 200),
        (1, "end", 10, 100),
    ]


def test_the_size_comes_from_the_sketch_whose_count_agrees(draft):
    draft.dimension(400, 4400, -300, "20c/20")
    draft.dimension(4800, 9800, -300, "25c/20")
    draft.text("45E#4L=118cm b=22 h=32", 12600, 300)
    draft.at(14200, 0).beam("V-2", (5000, 3100))
    first, _ = draft.read()
    assert ties_of(first) == [(0, None, 20, 200), (1, None, 25, 200)]
    assert {(zone.size, zone.cut_length) for zone in first.tie_zones} == {("#4", 1180)}


def test_one_list_for_the_whole_beam(draft):
    draft.text('Ø3/8" 1@.05, 8@.10, Rto.@.20', 5000, -400)
    member = draft.member()
    assert ties_of(member) == [(None, "end", 1, 50), (None, "end", 8, 100), (None, "middle", None, 200)]
    assert member.facts.value("first_tie") == 50


def test_one_note_in_words_under_the_name(draft):
    draft.text("E#3 c/10 en extremos, c/20 en el centro", -1700, 700)
    assert ties_of(draft.member()) == [(None, "end", None, 100), (None, "middle", None, 200)]


def test_a_counted_callout_does_not_reach_the_next_span(draft):
    draft.text("20E#3 c/20", 2400, 950)
    assert ties_of(draft.member()) == [(0, None, 20, 200)]


def test_zone_lengths_come_from_a_chain_that_fills_the_span(draft):
    draft.tie_row(["E#3 c/10", "E#3 c/20", "E#3 c/10"] * 2, y=-250)
    draft.chain((400, 1400, 3400, 4400), -450)
    draft.dimension(4800, 5700, -450)
    assert [zone.length for zone in draft.member().tie_zones] == [1000, 2000, 1000, None, None, None]


def test_legs_written_under_a_callout(draft):
    draft.tie_row()
    draft.text("3 Ramas", 900, 790)
    assert [zone.legs for zone in draft.member().tie_zones] == [3, None, None, None, None, None]


def test_a_callout_across_a_support_is_a_doubt(draft):
    for callout, x in (("10#3/10", 900), ("12#3/20", 2400), ("20#3/10", 4600), ("16#3/20", 7300), ("10#3/10", 9300)):
        draft.text(callout, x, 950)
    assert "20#3/10" in [doubt.source.text for doubt in draft.member().doubts]


def test_cover_and_first_tie_written_on_the_despiece(draft):
    draft.tie_row()
    draft.text("Recubrimiento: 4 cm", 2400, -300)
    draft.text("Primer estribo a 5 cm de la cara", 7300, -300)
    facts = draft.member().facts
    assert (facts.value("cover"), facts.value("first_tie")) == (40, 50)


def test_only_the_zone_by_the_face_is_the_end_zone_of_a_graded_list(draft):
    draft.dimension(400, 4400, -300, "E#3 1@.05, 6@.10, 3@.15")
    assert [zone.zone for zone in draft.member().tie_zones] == ["end", "end", "middle"]


def test_notes_side_by_side_that_name_their_zones_are_for_every_span(draft):
    draft.text("E#3 c/10 en extremos", 2400, -300)
    draft.text("E#3 c/20 en el centro", 7300, -300)
    assert ties_of(draft.member()) == [(None, "end", None, 100), (None, "middle", None, 200)]


def test_a_span_labelled_at_one_end_only_is_in_doubt(draft):
    draft.text("E#3 c/10", 900, 950)
    draft.text("E#3 c/20", 2400, 950)
    member = draft.member()
    assert [zone.zone for zone in member.tie_zones] == ["end", "middle"]
    assert [doubt.topic for doubt in member.doubts] == ["tie_zones"]


def test_a_wide_zone_that_reaches_the_support_is_an_end_zone(draft):
    draft.text("10E#3 c/10", 900, 950)
    draft.text("15E#3 c/20", 2800, 950)
    assert ties_of(draft.member()) == [(0, "end", 10, 100), (0, "end", 15, 200)]


@pytest.mark.parametrize("has_ties", [True, False])
def test_the_ties_of_a_column_next_to_it_are_not_the_beams(draft, has_ties):
    if has_ties:
        draft.tie_row()
    for y in (200, 900, 1600):
        draft.text("7#4/7.5", 11800, y)
    assert [zone.size for zone in draft.member().tie_zones] == ["#3"] * 6 * has_ties
    assert len(draft.canvas.unclaimed()) == 3


def test_zones_take_their_size_from_a_note_under_the_title():
    draft = Draft()
    draft.supports()
    draft.continuous_bars()
    draft.tie_row(("10 Fl. c/10", "12 Fl. c/20", "10 Fl. c/10") * 2)
    draft.text("VIGA V-1 (35x50)", 5000, -1400, 180)
    draft.text('Flejes Ø3/8" L=1.56', 5000, -1700)
    member = draft.member()
    assert {(zone.size, zone.cut_length) for zone in member.tie_zones} == {("#3", 1560)}
    assert not member.doubts
