import pytest

from tests.parsers.drawing.beams.drafts import Draft

PLACES = {"left": (-1200, 1000), "above": (1000, 3100), "below": (5000, -500), "inside": (7300, 1300)}


@pytest.mark.parametrize("where", PLACES)
def test_each_beam_of_a_crowded_sheet_keeps_its_own_name_and_steel(where):
    draft = Draft()
    for index, origin in enumerate([(0, 0), (12500, 0), (0, -3900), (12500, -3900), (0, -7800)], start=2):
        draft.at(*origin).beam(f"V-{index} (30x40)", PLACES[where], top=f"{index}#5 L=10.60")
    read = {member.name: ([bar.count for bar in member.bars], len(member.tie_zones)) for member in draft.read()}
    assert read == {f"V-{index}": ([index, 2], 6) for index in range(2, 7)}


def test_stacked_beams_may_share_their_axes_and_dimensions():
    draft = Draft()
    for x in (0, 400, 4400, 4800, 9800, 10200):
        draft.line((x, -2300), (x, 2200))
    draft.chain((0, 400, 4400, 4800, 9800, 10200), 2200)
    for name, y in (("V-201", 0), ("V-101", -2300)):
        draft.at(0, y).continuous_bars()
        draft.text(name, -1000, 1000, 140)
    read = [(member.name, [one.facts.value("clear_span") for one in member.segments]) for member in draft.read()]
    assert read == [("V-201", [4000, 5000]), ("V-101", [4000, 5000])]


def test_stacked_beams_with_straight_bars_and_no_lines_are_told_apart_by_their_names():
    draft = Draft()
    for name, y in (("VT-1", 0), ("VT-2", -1500)):
        draft.at(0, y).text(name, 3000, 1000, 140)
        draft.bar("1#4 L=6.00", 0, 6000, 600)
        draft.bar("1#5 L=6.00", 0, 6000, 0)
    assert [(member.name, len(member.bars)) for member in draft.read()] == [("VT-1", 2), ("VT-2", 2)]


def test_the_lines_under_the_name_give_section_level_and_quantity():
    draft = Draft().beam("V-1, V-3")
    for line, y in (("(30x45)", 820), ("N+2.80", 650), ("Son 4", 100)):
        draft.text(line, -1200, y)
    member = draft.member()
    assert (member.names, member.level, member.quantity) == (["V-1", "V-3"], "N+2.80", 4)
    assert (member.facts.value("b"), member.facts.value("h")) == (300, 450)
    assert all(member.sources[1].box.encloses(text.box) for text in draft.sheet.texts)
    assert not draft.canvas.unclaimed()


def test_a_name_over_each_span():
    draft = Draft().beam(None)
    draft.text("V-101 (30x40)", 2400, -300, 140)
    draft.text("V-102 (30x50)", 7300, -300, 140)
    member = draft.member()
    assert member.names == ["V-101", "V-102"]
    assert [segment.facts.value("h") for segment in member.segments] == [400, 500]


def test_a_name_in_two_pieces():
    draft = Draft().beam("VIGA")
    draft.text("101", -1200, 780, 140)
    assert draft.member().names == ["VIGA 101"]


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("DESPIECE VIGA EJE 3 ENTRE A Y C", "VIGA EJE 3 ENTRE A Y C"),
        ("VIGA DE CARGA V-12 (30x40)", "V-12"),
        ("V-201 PISO 2", "V-201"),
        ("PÓRTICO 4", "PORTICO 4"),
    ],
)
def test_names_in_words(label, name):
    assert Draft().beam(label, PLACES["above"]).member().names == [name]


@pytest.mark.parametrize(
    ("label", "heading", "kind"),
    [
        ("VC-1", "DESPIECE DE VIGAS DE CUBIERTA", "beam"),
        ("VC-1", "DESPIECE DE VIGAS DE CIMENTACIÓN", "tie_beam"),
        ("VC-1", "VC = Viga de cimentación", "tie_beam"),
        ("VC-1", "DESPIECE DE VIGAS DE CIMENTACIÓN Y AÉREAS", "beam"),
        ("VC-1 N+5.40", "DESPIECE DE VIGAS DE CIMENTACIÓN", "beam"),
        ("VIGA DE AMARRE V-1", "DESPIECE DE VIGAS", "tie_beam"),
        ("N-1", "DESPIECE DE VIGAS", "joist"),
        ("T-1", "DESPIECE DE VIGUETAS", "joist"),
    ],
)
def test_words_tell_the_kind_before_prefixes_do(label, heading, kind):
    draft = Draft().beam(label, PLACES["above"])
    draft.text(heading, 5000, 4500, 200)
    assert draft.member().kind == kind


@pytest.mark.parametrize("label", [None, "DESPIECE TÍPICO DE VIGAS"])
def test_a_despiece_with_no_name_is_listed_as_not_understood(label):
    draft = Draft().beam(label, PLACES["above"])
    assert draft.read() == []
    assert len(draft.canvas.reading.not_understood) == 1


def test_a_column_drawn_lying_down_is_left_alone():
    draft = Draft().beam("COLUMNA C-1 (30x40)", PLACES["above"])
    assert draft.read() == []
    assert "3#5 L=10.60" in [text.string for text in draft.canvas.unclaimed()]


def test_a_table_of_bars_is_no_despiece():
    draft = Draft()
    draft.text("V-1", 1500, 300, 140)
    for row in range(5):
        draft.bar(f"2#5 L={row + 3}.00", 0, 3000, -250 * row)
    assert draft.read() == []


def test_joist_bars_on_a_plan_are_no_despiece():
    draft = Draft()
    draft.chain((0, 4000, 8000), 1500)
    for name, y in (("V-1 (30x40)", 900), ("V-2 (30x40)", -4200)):
        draft.text(name, 4000, y)
    for row in range(5):
        draft.bar("1#4 L=3.00", 2500, 5500, -800 * row)
        draft.bar("1#3 L=1.70", 0, 1500, -800 * row, (-200, 0))
    assert draft.read() == []


@pytest.mark.parametrize("label", ["VG-201 / N+3.00", "VG-201 | N+3.00"])
def test_a_name_may_be_parted_from_its_level_by_a_stroke(label):
    member = Draft().beam(label, (2000, -500)).member()
    assert (member.names, member.level) == (["VG-201"], "N+3.00")


def test_a_name_and_its_quantity_may_stand_well_over_the_bubbles():
    draft = Draft().beam("VIGA VG-202", (1500, 4200))
    draft.text("Son 2", 3500, 4200)
    member = draft.member()
    assert (member.names, member.quantity) == (["VG-202"], 2)


@pytest.mark.parametrize(
    ("labels", "names", "depths"),
    [(["V-101: 30x40", "V-102: 30x50"], ["V-101", "V-102"], [400, 500]), (["V-7: 20x40"], [], [None, None])],
)
def test_each_span_of_a_frame_may_have_a_name_and_a_section(labels, names, depths):
    draft = Draft().beam(None)
    draft.text("Pórtico 1", 600, 3100, 160)
    for label, x in zip(labels, (2400, 7300), strict=False):
        draft.text(label, x, 1300, 90)
    member = draft.member()
    assert member.names == ["PORTICO 1", *names]
    assert [segment.facts.value("h") for segment in member.segments] == depths


def test_the_section_may_stand_far_along_the_line_of_a_short_name():
    draft = Draft().beam("VT-1", where=(200, 3300))
    draft.text("(0.12x0.35)", 2300, 3300, 140)
    member = draft.member()
    assert (member.facts.number("b"), member.facts.number("h")) == (120, 350)
