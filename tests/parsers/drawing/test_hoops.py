import pytest

from checker.model.facts import Source
from parsers.drawing.recognise import read_sheet
from parsers.drawing.schedules import link_schedules
from tests.parsers.drawing.beams.drafts import Draft
from tests.parsers.drawing.columns.drafts import ColumnDraft


def beam_with(*sketches, noted=None):
    draft = Draft().beam("V-1 (30x40)")
    for row, sketch in enumerate(sketches):
        draft.text(sketch, 6000, 1400 - 700 * row)
    found = read_sheet(draft.sheet)
    if noted:
        found.typical_of("beam").add("cover", noted, Source("notas.dxf"))
    link_schedules(found)
    return found.members[0], [(one.stated, one.drawn) for one in found.discrepancies]


@pytest.mark.parametrize(
    ("sketches", "cover", "length"),
    [
        (["68E#3L=128cm b=22 h=32"], 40, 1280),
        (["68E#3L=128cm b=22 h=25"], None, 1280),
        (["34E#3L=128cm b=22 h=32", "34E#3L=108cm b=12 h=32"], None, None),
    ],
)
def test_one_hoop_gives_the_cut_length_and_the_cover_that_both_sides_leave(sketches, cover, length):
    beam, _ = beam_with(*sketches)
    assert (beam.facts.value("cover"), {zone.cut_length for zone in beam.tie_zones}) == (cover, {length})


@pytest.mark.parametrize(("noted", "reported"), [(30, []), (50, [(50, 40)])])
def test_a_written_cover_stands_and_a_thinner_one_is_reported(noted, reported):
    beam, discrepancies = beam_with("68E#3L=128cm b=22 h=32", noted=noted)
    assert ("cover" in beam.facts, discrepancies) == (False, reported)


def test_a_columns_hoop_is_sketched_by_its_section():
    draft = ColumnDraft().column()
    draft.cut("A", 2300)
    draft.section(5000, 1000, title="SECCIÓN A-A", callout="50#3 1.48m b=0.32 h=0.32")
    column = draft.member()
    assert (column.facts.value("drawn_cover"), {zone.cut_length for zone in column.tie_zones}) == (40, {1480})
