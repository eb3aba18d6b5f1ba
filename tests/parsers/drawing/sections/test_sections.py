import math

import pytest

from checker.model.sheet import Circle
from parsers.drawing import beams
from parsers.drawing.canvas import Canvas
from parsers.drawing.recognise import read_sheet
from parsers.drawing.schedules import link_schedules
from parsers.drawing.sections import members
from tests.parsers.drawing.beams.drafts import Draft
from tests.parsers.drawing.columns.drafts import ColumnDraft, facts_of

ACROSS = ((45, 212), (355, 212))  # a crosstie beside the middle bars of a side 400 long


def lone_section(title="COLUMNA C-1", callout="8#5", **options):
    draft = ColumnDraft()
    draft.section(0, 0, title=title, callout=callout, **options)
    return draft


@pytest.mark.parametrize("unit", [1, 0.001])
@pytest.mark.parametrize("loose", [False, True])
def test_a_section_is_measured_at_its_own_scale_and_cuts_the_despiece_at_its_mark(unit, loose):
    draft = ColumnDraft(unit, loose).column()
    draft.cut("A", 2300)
    draft.section(5000, 1000, crossties=[ACROSS], title="SECCIÓN A-A", callout="8#5")
    member = draft.member()
    (section,) = member.sections
    assert facts_of(section) == {
        "b": 400,
        "h": 400,
        "bars_b": 3,
        "bars_h": 3,
        "legs_b": 2,
        "legs_h": 3,
        "hx": 310,
        "drawn_cover": 45,
        "bundle": 1,
    }
    assert (section.label, section.at, section.drawn_bars) == ("SECCIÓN A-A", 2300, 8)
    assert (len(member.bars), [bar.count for bar in section.bars], draft.discrepancies) == (2, [8], [])


def test_a_column_section_drawn_sideways_is_turned_to_the_members_sides():
    draft = ColumnDraft().column("COLUMNA C-1 (30x50)")
    draft.section(4000, 1000, b=500, h=300, across=4, up=2)
    facts = facts_of(draft.member().sections[0])
    assert (facts["b"], facts["h"], facts["bars_b"], facts["bars_h"]) == (300, 500, 2, 4)


def test_a_section_between_two_despieces_is_on_the_side_that_the_others_are():
    draft = ColumnDraft()
    for index, side in enumerate((300, 350, 400)):
        draft.at(7500 * index, 0).column(f"COLUMNA C-{index}")
        draft.cut("A", 2300)
        draft.section(4300, 1000, b=side, h=side, title="SECCIÓN A-A")
    assert {member.name: member.facts.value("b") for member in draft.read()} == {"C-0": 300, "C-1": 350, "C-2": 400}


def test_sections_beside_their_storeys_give_each_its_size():
    draft = ColumnDraft().column("COLUMNA C-1")
    draft.section(3600, 900, b=450)
    draft.section(3600, 3900, b=350)
    member = draft.member()
    assert [member.facts.value("b")] + [one.facts.value("b") for one in member.segments] == [450, 450, 350]


@pytest.mark.parametrize(("cut", "bundle"), [(2300, 2), (4700, None)])
def test_touching_dots_are_a_bundle_unless_the_cut_crosses_a_lap(cut, bundle):
    draft = ColumnDraft().column()
    draft.upright_bar("4#5 L=3.50", 1700, 5200, 2700)
    draft.cut("A", cut)
    draft.section(5000, 1000, title="SECCIÓN A-A", callout="12#5")
    for x in (5292, 6308):
        for y in (1292, 2308):
            draft.dot(x, y)
    facts = draft.member().sections[0].facts
    assert (facts.value("bundle"), facts.value("bars_b")) == (bundle, 3)


def test_dots_that_disagree_with_the_callouts_are_a_discrepancy():
    draft = lone_section(callout="6#5")
    assert "bars_b" not in draft.member().sections[0].facts
    assert draft.discrepancies == [("section", 6, 8)]


def test_callouts_that_disagree_with_the_despiece_are_a_discrepancy():
    draft = ColumnDraft().column()
    draft.cut("A", 2300)
    draft.section(5000, 1000, title="SECCIÓN A-A", callout="8#6")
    draft.read()
    assert [one.message for one in draft.canvas.found.discrepancies] == [
        "La sección de C-1 («SECCIÓN A-A») rotula 8#6, y en ese punto el despiece tiene 8#5."
    ]


def test_a_side_that_is_not_drawn_as_written_is_a_discrepancy():
    draft = lone_section(written=False)
    draft.dimension(0, 1600, 1800, "0.40")
    draft.height_dimension(0, 1600, -200, "0.60")
    assert draft.member().facts.value("h") == 600
    assert draft.discrepancies == [("dimension", 600, 400)]


def test_cover_counts_only_where_it_is_written():
    draft = lone_section()
    assert "cover" not in draft.member().sections[0].facts
    draft.dimension(0, 160, -150, "0.04")
    draft.dimension(1360, 1600, -150, "0.06")  # to the centre of a bar
    assert draft.member().sections[0].facts.value("cover") == 40


def test_a_diamond_tie_leaves_the_legs_unknown():
    corners = [(200, 45), (355, 200), (200, 355), (45, 200)]
    section = lone_section(crossties=zip(corners, corners[1:] + corners[:1], strict=True)).member().sections[0]
    assert not {"legs_b", "legs_h", "hx"} & set(section.facts)


def test_a_named_section_is_a_member_with_its_faces_and_ties():
    draft = lone_section("V-2", "2#5", b=300, across=2, up=2)
    draft.leader("2#6", (960, 240), 1600, 100)
    draft.leader("E#3 c/15", (1020, 800), 1600, 800)
    member = draft.member()
    assert (member.kind, facts_of(member), member.segments) == ("beam", {"b": 300, "h": 400}, [])
    assert {(bar.size, bar.face, bar.at) for bar in member.bars} == {
        ("#5", "top", "throughout"),
        ("#6", "bottom", "throughout"),
    }
    assert [(zone.size, zone.spacing) for zone in member.tie_zones] == [("#3", 150)]


def test_namesake_sections_with_different_steel_leave_it_in_doubt():
    draft = lone_section("V-2")
    draft.section(5000, 0, title="V-2", callout="8#6")
    member = draft.member()
    assert (len(member.sections), [doubt.topic for doubt in member.doubts]) == (2, ["bars"])


def test_a_round_section_gives_its_diameter():
    draft = ColumnDraft()
    draft.sheet.circles += [Circle((0, 0), 800), Circle((0, 0), 630)]
    for step in range(6):
        draft.dot(570 * math.cos(step * math.pi / 3), 570 * math.sin(step * math.pi / 3))
    draft.dimension(-800, 800, 1000, "0.40")
    draft.text("6#6", 1300, 0)
    draft.text("COLUMNA C-4", 0, -1200, 130)
    member = draft.member()
    assert (facts_of(member), member.sections[0].drawn_bars) == ({"diameter": 400}, 6)


@pytest.mark.parametrize("title", ["SECCIÓN TÍPICA C-1", "CORTE A-A", "ZAPATA Z-1", None])
def test_a_sample_or_nameless_section_is_no_member(title):
    assert lone_section(title).read() == []


def test_a_section_with_neither_size_nor_callouts_is_not_given_to_its_neighbour():
    draft = ColumnDraft().column()
    draft.section(4000, 1000, written=False)
    assert draft.member().sections == []


def test_an_elevation_with_only_ties_takes_each_storeys_bars_from_its_section():
    draft = ColumnDraft()
    draft.concrete()
    draft.heights()
    draft.ties()
    draft.text("COLUMNA C-1", 0, -700, 140)
    for key, y, callout in (("A", 900, "8#6"), ("B", 3900, "8#5")):
        draft.cut(key, y + 1400)
        draft.section(3000, y, title=f"SECCIÓN {key}-{key}", callout=callout)
    member = draft.member()
    assert ([[bar.size for bar in one.bars] for one in member.segments], member.doubts) == ([["#6"], ["#5"]], [])


def test_a_bare_name_takes_its_kind_from_the_title_of_the_group():
    draft = lone_section("A-3")
    draft.text("SECCIONES DE COLUMNAS", 4000, 3500, 200)
    assert (draft.member().kind, draft.member().names) == ("column", ["A-3"])


def test_a_callout_beside_a_section_whose_leader_goes_to_the_despiece_is_the_despieces():
    draft = ColumnDraft().column(lower=None)
    draft.leader("8#5 L=5.30", (2100, 1400), 2700, 1600)
    draft.section(4100, 900, title="SECCIÓN A-A")
    member = draft.member()
    assert ([bar.length for bar in member.bars], member.sections[0].bars) == ([5300, 2200], [])


def test_a_beams_section_lies_where_its_marks_cut_the_span():
    draft = ColumnDraft().beam(bottom="3#6 L=10.70")
    for y in (-300, 2600):
        draft.line((7000, y - 150), (7000, y + 150))
        draft.text("1", 7120, y)
    draft.section(12000, 0, b=300, up=2, title="CORTE 1-1")
    canvas = Canvas(draft.sheet)
    beams.recognise(canvas)
    members.recognise(canvas)
    (member,) = canvas.found.members
    (section,) = member.sections
    assert (section.at - member.segments[1].start, section.facts.value("bars_b")) == (2200, 3)


def test_a_measured_cover_is_kept_apart_from_the_written_one():
    draft = lone_section()
    draft.text("r = 2.5 cm", 2300, 500)
    facts = draft.member().sections[0].facts
    assert (facts.value("cover"), facts.value("drawn_cover")) == (25, 45)


@pytest.mark.parametrize(
    ("caption", "topics"), [('8Ø5/8" (piso 1)', []), ('8Ø1/2" (piso 2)', ["bars"]), ('+ 2 ganchos Ø3/8" L=52', [])]
)
def test_a_caption_that_repeats_a_storey_or_adds_crossties_is_no_doubt(caption, topics):
    draft = ColumnDraft().column()
    draft.cut("A", 2300)
    draft.section(5000, 1000, title="SECCIÓN A-A", callout=caption)
    assert [doubt.topic for doubt in draft.member().doubts] == topics


def test_a_familys_section_speaks_for_its_members_on_another_sheet():
    typical = lone_section("SECCIÓN VF (30x40)", "E#4 según despiece", b=300, across=2, up=2)
    typical.text("Rec. 7.5 cm", 2000, 300)
    found = read_sheet(typical.sheet)
    assert (found.members, found.sheets[0].not_understood) == ([], [])
    for label in ("VF-1 (30x40)", "VF-2 (40x40)", "V-3 (30x40)"):
        found.extend(read_sheet(Draft().beam(label).sheet))
    link_schedules(found)
    assert [member.facts.value("cover") for member in found.members] == [75, None, None]
    assert [(one.sort, one.member.name) for one in found.discrepancies] == [("section", "VF-1")]


@pytest.mark.parametrize(("storeys", "names"), [((), ["C-1"]), (("PISOS 3 Y 4", "PISOS 1 Y 2"), [])])
def test_one_cell_of_an_unread_schedule_by_storeys_is_no_member(storeys, names):
    draft = lone_section()
    draft.line((-2500, -900), (4000, -900), (4000, 2500), (-2500, 2500), (-2500, -900))
    draft.text("CUADRO DE COLUMNAS", 700, 2700, 160)
    for label, y in zip(storeys, (1500, -500), strict=False):
        draft.text(label, -1800, y)
    assert [member.name for member in draft.read()] == names


@pytest.mark.parametrize(("side", "agrees"), [(40, True), (35, False)])
def test_a_caption_may_give_the_sides_and_the_bars_in_one_text(side, agrees):
    draft = ColumnDraft().column()
    draft.section(3500, 2500, title="SECCIÓN C-1", written=False)
    draft.text(f"{side}x{side}  8N°5", 4300, 1900)
    member = draft.member()
    (section,) = member.sections
    assert (section.facts.value("b"), [(bar.count, bar.size) for bar in section.bars]) == (10 * side, [(8, "#5")])
    assert not member.doubts
    assert (not draft.discrepancies) == agrees
