import pytest

from tests.parsers.drawing.beams.drafts import FACES, Draft, bars_of, spans_of


def facts_of(member, *names):
    return [tuple(segment.facts.value(name) for name in names) for segment in member.segments]


def test_spans_run_between_the_faces_of_the_supports():
    member = Draft().beam().member()
    assert spans_of(member) == [(400, 4400), (4800, 9800)]
    assert [segment.label for segment in member.segments] == ["Luz A–B", "Luz B–C"]
    assert facts_of(member, "clear_span", "span", "support") == [(4000, 4400, "one_end"), (5000, 5400, "one_end")]
    assert facts_of(member, "column_h") == [(None,), (None,)]


def test_an_axis_may_cross_with_no_support():
    draft = Draft().beam()
    draft.axis("X", 7000, 2500, 0)
    assert spans_of(draft.member()) == [(400, 4400), (4800, 9800)]


def test_supports_need_no_axes():
    draft = Draft()
    draft.supports(axes="")
    draft.continuous_bars()
    draft.text("N-1", -1200, 1000, 140)
    member = draft.member()
    assert spans_of(member) == [(400, 4400), (4800, 9800)]
    assert [segment.label for segment in member.segments] == ["Luz 1", "Luz 2"]


def test_steel_past_the_last_support_is_a_cantilever_and_gives_no_continuity():
    draft = Draft()
    draft.supports((0, 400, 8300, 8700), "AB")
    draft.dimension(8700, 10200, 2200)
    draft.continuous_bars()
    draft.text("V-1 (30x40)", -1200, 1000, 140)
    member = draft.member()
    assert facts_of(member, "span", "support") == [(8300, "simple"), (1500, "cantilever")]
    assert (member.segments[1].label, member.segments[1].end_bearing) == ("Voladizo en B", "free")


def test_a_written_dimension_wins_and_its_disagreement_is_reported():
    draft = Draft().beam()
    draft.sheet.dimensions[1].label[0].string = "4.60"
    member = draft.member()
    assert facts_of(member, "clear_span") == [(4600,), (5000,)]
    assert [(one.stated, one.drawn) for one in draft.canvas.found.discrepancies] == [(4600, 4000)]


def test_a_schematic_despiece_is_measured_by_its_figures_alone():
    draft = Draft()
    faces = (0, 400, 4900, 5300, 9800, 10200)
    draft.supports(faces, dimensioned=False)
    for left, right, figure in zip(faces, faces[1:], ("30", "300", "30", "620", "30"), strict=False):
        draft.dimension(left, right, 2200, figure)
    draft.continuous_bars("3#5 L=10.50", "2#6 L=10.60")
    draft.text("V-1 (30x40)", -1200, 1000, 140)
    assert spans_of(draft.member()) == [(300, 3300), (3600, 9800)]
    assert not draft.canvas.found.discrepancies


def test_with_no_dimensions_the_bars_place_each_other_but_no_span_is_stated():
    draft = Draft()
    draft.supports(dimensioned=False)
    draft.continuous_bars()
    draft.text("V-1 (30x40)", -1200, 1000, 140)
    member = draft.member()
    assert {end - start for *_, start, end in bars_of(member)} == {10100}
    assert facts_of(member, "clear_span", "support") == [(None, "one_end"), (None, "one_end")]


def test_each_span_takes_the_section_written_along_it():
    draft = Draft().beam("V-1")
    draft.dimension(FACES[0], FACES[3], -300, "(Vblex40)")
    draft.dimension(FACES[3], FACES[5], -300, "(20x30)")
    member = draft.member()
    assert (member.facts.value("b"), member.facts.value("h")) == (None, 400)
    assert facts_of(member, "b", "h") == [(None, 400), (200, 300)]
    assert [segment.variable for segment in member.segments] == [("b",), ()]


def test_two_sections_with_no_place_contradict_each_other():
    draft = Draft().beam("V-1 (30x40)")
    draft.text("(20x40)", -1200, 800)
    member = draft.member()
    assert (member.facts.value("b"), member.facts.value("h")) == (None, 400)


def test_a_label_on_a_support_says_what_it_is():
    draft = Draft().beam("N-1 (12x40)")
    for label, x in (("V-1", 200), ("C-2", 4600)):
        draft.text(label, x, -250, 80)
    member = draft.member()
    assert member.names == ["N-1"]
    assert [(one.start_bearing, one.end_bearing) for one in member.segments] == [
        ("beam", "column"),
        ("column", "unknown"),
    ]


def test_a_long_stretch_with_one_support_is_not_taken_for_a_cantilever():
    draft = Draft()
    draft.supports(FACES[:4], "AB")
    draft.continuous_bars()
    draft.text("V-1 (30x40)", -1200, 1000, 140)
    last = draft.member().segments[-1]
    assert (last.end_bearing, list(last.facts)) == (None, [])


SHORT_LAST = (0, 400, 4400, 4800, 8400, 8800, 9800, 10200)


def beam_on(faces, labels=()):
    draft = Draft()
    draft.supports(faces, "ABCD")
    draft.continuous_bars()
    draft.text("V-1 (30x40)", -1200, 1000, 140)
    for label, x in labels:
        draft.text(label, x, -250, 80)
    return draft.member()


@pytest.mark.parametrize(
    ("faces", "labels", "conditions"),
    [
        (SHORT_LAST, (), ["one_end", None, None]),
        ([10200 - x for x in reversed(SHORT_LAST)], (), [None, None, "one_end"]),
        (SHORT_LAST, [("V-7", 10000)], ["one_end", None, None]),
        ((0, 400, 3400, 3800, 6600, 7000, 9800, 10200), [("C-1", 200), ("C-3", 6800)], ["one_end", None, None]),
        (SHORT_LAST, [("C-4", 10000)], ["one_end", "both_ends", "one_end"]),
        ((0, 400, 4400, 4800, 7900, 8300, 9300, 10200), (), ["one_end", "both_ends", "one_end"]),
    ],
    ids=["right", "left", "named a beam", "past the last column", "named a column", "too wide for a beam"],
)
def test_what_may_be_an_edge_beam_on_a_cantilever_leaves_the_condition_unknown(faces, labels, conditions):
    assert [segment.facts.value("support") for segment in beam_on(faces, labels).segments] == conditions


def on_points(axes="", triangles=(), ties=None, **options):
    """Centres at 200, 4600 and 10000, and no faces."""
    draft = Draft(**options)
    for name, x in zip(axes, (200, 4600, 10000), strict=False):
        draft.axis(name, x, 2500, 0)
    for x in triangles:
        draft.line((x, 100), (x - 150, -150), (x + 150, -150), (x, 100))
    draft.chain((200, 4600, 10000), 2200)
    draft.continuous_bars()
    draft.tie_row(*([ties] if ties else []))
    draft.text("V-1 (30x40)", -1200, 1000, 140)
    return draft


@pytest.mark.parametrize(
    "drawn",
    [{"axes": "ABC"}, {"triangles": (200, 4600, 10000)}, {"triangles": (200, 4600, 10000), "loose": True}],
)
def test_axes_or_triangles_give_spans_and_no_faces(drawn):
    member = on_points(**drawn).member()
    assert facts_of(member, "span", "clear_span", "support") == [(4400, None, "one_end"), (5400, None, "one_end")]
    assert spans_of(member) == [(None, None)] * 2
    assert [(zone.segment, zone.zone) for zone in member.tie_zones] == [
        (span, zone) for span in (0, 1) for zone in ("end", "middle", "end")
    ]


def test_an_axis_with_no_closer_ties_by_it_may_only_cross_the_beam():
    assert on_points("ABC", ties=("10#3/10", *["8#3/20"] * 4, "10#3/10")).member().segments == []


def test_triangles_tell_which_axes_are_supports():
    member = on_points("ABC", triangles=(200, 10000)).member()
    assert [(one.label, one.facts.value("span")) for one in member.segments] == [("Luz A–C", 9800)]


def test_arrowheads_are_no_supports():
    draft = on_points()
    for x in (3000, 7000):
        draft.line((x, 240), (x - 25, 90), (x + 25, 90), (x, 240), filled=True)
    assert draft.member().segments == []


def test_the_concrete_over_the_bars_may_end_in_a_cantilever():
    draft = Draft()
    draft.line((0, 2500), (10200, 2500), (10200, 3000), (0, 3000))
    draft.line((0, 2200), (0, 3300))
    for x in (400, 8300, 8700):
        draft.line((x, 2200), (x, 2500))
        draft.line((x, 3000), (x, 3300))
    draft.chain((0, 400, 8300, 8700, 10200), 3500)
    draft.continuous_bars()
    draft.text("V-1 (30x40)", 1200, 4200, 140)
    assert facts_of(draft.member(), "support") == [("simple",), ("cantilever",)]


@pytest.mark.parametrize(("length", "clear"), [(" L=5.20", 4000), ("", None)])
def test_a_single_span_with_one_dimension_is_measured_only_if_its_bars_bear_it_out(length, clear):
    draft = Draft()
    draft.supports(FACES[:4], "AB", dimensioned=False)
    draft.dimension(200, 4600, 2200)
    draft.bar(f"2#5{length}", 50, 4750, 1750, (-250, -250))
    draft.bar(f"3#5{length}", 50, 4750, 250, (250, 250))
    draft.text("E#3 c/15", 2400, 950)
    draft.text("V-1 (30x40)", -1200, 1000, 140)
    (segment,) = draft.member().segments
    assert (segment.facts.value("span"), segment.facts.value("clear_span")) == (4400, clear)


def test_a_title_whose_section_no_span_has_is_a_contradiction():
    draft = Draft().beam("V-1 (30x40)")
    for x in (2400, 7300):
        draft.text("14x20", x, 1300)
    assert [[fact.value for fact in one.facts.all("h")] for one in draft.member().segments] == [[400, 200]] * 2
