from itertools import pairwise

import pytest

from tests.parsers.drawing.columns.drafts import STOREYS, TIES, ZONES, ColumnDraft, storeys_of, zones_of

ZONE_TICKS = (0, 500, 1060, 2540, 3100, 3500, 4060, 5340, 5900, 6300)


def undimensioned(beams=True, ties=TIES):
    draft = ColumnDraft()
    draft.concrete(beams=beams)
    draft.ties(ties)
    draft.lapped_bars()
    draft.text("COLUMNA C-1 (40x40)", 0, -700, 140)
    return draft


def test_level_marks_give_the_scale_and_floor_lines_the_faces():
    draft = undimensioned()
    draft.levels()
    member = draft.member()
    assert (storeys_of(member), zones_of(member)) == (STOREYS, ZONES)
    assert member.segments[0].facts.all("clear_height")[0].sources[0].origin == "derived"


def test_a_chain_from_floor_to_floor_is_not_the_clear_height():
    draft = undimensioned()
    draft.heights((0, 500, 3500, 6300))
    assert storeys_of(draft.member()) == STOREYS


def test_with_no_beam_drawn_the_clear_height_is_unknown():
    draft = undimensioned(beams=False)
    draft.levels()
    member = draft.member()
    assert [clear for clear, _, _ in storeys_of(member)] == [None, None]
    assert zones_of(member) == ZONES


def test_the_bars_alone_give_a_scale_for_the_floor_lines():
    member = undimensioned().member()
    assert (storeys_of(member), zones_of(member)) == (STOREYS, ZONES)


def test_a_chain_of_tie_zones_gives_their_lengths_and_is_no_chain_of_storeys():
    draft = undimensioned()
    draft.heights(ZONE_TICKS, x=800)
    member = draft.member()
    assert (storeys_of(member), zones_of(member)) == (STOREYS, ZONES)
    assert [zone.length for zone in member.tie_zones[1:4]] == [560, 1480, 560]


def test_zones_on_a_chain_take_their_size_from_the_sketch():
    draft = undimensioned(ties=())
    draft.heights()
    for (low, high), (callout, _) in zip(pairwise(ZONE_TICKS), TIES, strict=True):
        draft.height_dimension(low, high, 900, callout.replace("#3/", "a"))
    draft.text("50#4(32x32)-150", 3400, 3000)
    member = draft.member()
    assert (zones_of(member), {zone.size for zone in member.tie_zones}) == (ZONES, {"#4"})


def test_written_dimensions_win_over_the_drawing():
    draft = undimensioned()
    for low, high in pairwise((0, 500, 3100, 3500, 5900, 6300)):
        draft.height_dimension(low, high, -900, "2.90" if low == 3500 else None)
    assert storeys_of(draft.member())[1] == (2900, 400, 400)
    assert draft.discrepancies == [("dimension", 2900, 2400)]


def test_levels_that_disagree_with_the_chain_are_reported():
    draft = ColumnDraft().column()
    draft.levels((("N+0.00", 500), ("N+3.20", 3500), ("N+6.00", 6300)))
    assert storeys_of(draft.member()) == STOREYS
    assert draft.discrepancies == [("dimension", 3200, 3000)]


def test_the_finished_floor_is_no_face_and_levels_name_the_storeys():
    draft = undimensioned()
    draft.heights((0, 500, 800, 3100, 3500, 5900, 6300))
    draft.levels((("N-0.30", 500), ("N.P.A. +0.00", 800), ("N+2.70", 3500)))
    draft.text("MEZANINE", -1500, 3820)
    member = draft.member()
    assert (storeys_of(member), [one.label for one in member.segments]) == (STOREYS, ["Piso 1", "Mezanine"])


def test_a_first_tie_is_dimensioned_from_the_face():
    draft = ColumnDraft().column()
    draft.height_dimension(3500, 3550, 700)
    assert [segment.facts.value("first_tie") for segment in draft.member().segments] == [None, 50]


def test_one_note_serves_every_storey():
    member = ColumnDraft().column(ties=[('Ø3/8" 1@.05, 6@.10, Rto.@.20', 1800)], x=2900).member()
    assert zones_of(member) == [(None, "end"), (None, "end"), (None, "middle")]
    assert member.facts.value("first_tie") == 50


def test_closer_ties_over_a_lap_are_a_splice_zone():
    ties = [*TIES[:6], ("1#3/20", 4180), ("8#3/10", 4700), ("1#3/20", 5230), *TIES[7:]]
    zones = [zone for segment, zone in zones_of(ColumnDraft().column(ties=ties).member()) if segment == 1]
    assert zones == ["end", "middle", "splice", "middle", "end", "joint"]


@pytest.mark.parametrize(
    "ties",
    [
        [("11#3/10", 400), ("7#3/20", 1800), ("16#3/10", 3300), ("6#3/20", 4700), ("10#3/10", 6000)],
        [*TIES[:5], ("6#3/20", 4700), TIES[-1]],
    ],
)
def test_ties_that_leave_the_confined_zones_unclear_are_a_doubt(ties):
    member = ColumnDraft().column(ties=ties).member()
    assert (storeys_of(member), {doubt.topic for doubt in member.doubts}) == (STOREYS, {"tie_zones"})


def test_zones_are_not_guessed_when_no_storey_is_found():
    member = undimensioned(beams=False).member()
    assert (member.segments, {zone.zone for zone in member.tie_zones}) == ([], {None})
    assert [doubt.topic for doubt in member.doubts] == ["tie_zones"]


def test_clear_heights_alone_are_a_chain():
    draft = undimensioned()
    draft.height_dimension(500, 3100, -900)
    draft.height_dimension(3500, 5900, -900)
    assert storeys_of(draft.member()) == STOREYS


def test_the_dimensions_of_tie_sketches_do_not_set_the_scale():
    draft = ColumnDraft().column()
    for y in range(0, 6000, 1000):
        draft.height_dimension(y, y + 900, 2800, "0.32")
    member = draft.member()
    assert (storeys_of(member), [bar.start for bar in member.bars], draft.discrepancies) == (STOREYS, [50, 4300], [])
