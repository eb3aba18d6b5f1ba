import pytest

from parsers.drawing.titles import names_in_title
from tests.parsers.drawing.beams.drafts import Draft
from tests.parsers.drawing.columns.drafts import TIES, ColumnDraft, facts_of


@pytest.mark.parametrize(
    "title",
    [
        "DETALLE 3 - VIGA V-2 (30x45)",
        "V-2 (30x45) (x2)",
        "V-2 [30x45]",
        "VIGA V-2 (30x45) 4 UNIDADES",
        "V-2 (30x45) - VER SECCIÓN A-A",
        "ALZADO VIGA CANAL V-2 30x45",
        "VIGA TÍPICA V-2 (30x45)",
    ],
)
def test_a_beam_is_named_whatever_else_its_title_says(title):
    member = Draft().beam(title, (3000, 3100)).member()
    assert (member.names, facts_of(member)) == (["V-2"], {"b": 300, "h": 450})


def test_a_strength_in_the_title_is_the_beams():
    member = Draft().beam("V-2 (30x45) f'c=28 MPa", (3000, 3100)).member()
    assert (member.names, member.facts.value("fc")) == (["V-2"], 28)


@pytest.mark.parametrize(
    "title",
    [
        "ELEMENTO: C-8",
        "COLUMNA ESQUINERA C-8 40x40",
        "COLUMNA C-8 SECCIÓN 40x40",
        "COLUMNA C-8 (40x40) PISOS 1 A 2",
        "COL. TIPO C-8 - 0.40x0.40 (x4)",
    ],
)
def test_a_column_is_named_whatever_else_its_title_says(title):
    assert ColumnDraft().column(title).member().names == ["C-8"]


@pytest.mark.parametrize("note", ["V-7 VER DETALLE 2", "VIGA APOYADA SOBRE C-1 (30x30)", "COLUMNA C-1 NACE EN LA VIGA"])
def test_a_remark_that_mentions_a_member_is_no_title(note):
    assert names_in_title(note) == []


def test_a_columns_ties_take_their_size_from_a_note_under_the_title():
    draft = ColumnDraft().column(ties=[(string.replace("#3/", " c/"), y) for string, y in TIES], where=(0, -1000))
    draft.text("Flejes #3 L=1.48", 0, -1250)
    assert {zone.size for zone in draft.member().tie_zones} == {"#3"}


@pytest.mark.parametrize("sides", [("b = 0.30", "h = 0.45"), ("Ancho: 30 cm", "Altura: 45 cm")])
def test_a_section_may_be_given_a_side_at_a_time(sides):
    for draft, x, y in (
        (Draft().beam("V-1", (3000, 3500)), 3000, 3300),
        (ColumnDraft().column("COLUMNA C-1"), 0, -900),
    ):
        draft.text(sides[0], x, y)
        draft.text(sides[1], x, y - 180)
        assert facts_of(draft.member()) == {"b": 300, "h": 450}


def test_a_columns_height_is_not_a_side():
    draft = ColumnDraft().column("COLUMNA C-1")
    draft.text("b = 0.30", 0, -900)
    draft.text("h = 2.60", 0, -1080)
    assert facts_of(draft.member()) == {}


def test_a_columns_ties_may_all_be_written_under_its_title():
    draft = ColumnDraft().column(ties=(), where=(0, -1500))
    draft.text("E#3 c/10 en extremos y c/20 en el centro", 0, -1750)
    assert [(zone.zone, zone.spacing) for zone in draft.member().tie_zones] == [("end", 100), ("middle", 200)]


@pytest.mark.parametrize(("x", "height", "names"), [(-600, 140, [["V-4"]]), (4650, 140, []), (-600, 90, [])])
def test_a_turned_name_is_the_beams_only_if_large_and_at_its_left(x, height, names):
    draft = Draft().beam(None)
    ColumnDraft.upended(draft, "V-4 (30x45)", x, 1000, height)
    assert [member.names for member in draft.read()] == names


def test_a_name_at_the_right_stays_with_the_beam_that_it_is_level_with():
    draft = Draft().beam("V-107", (10800, 300))
    draft.at(0, 3100).beam("V-207", (10800, 300), top="4#5 L=10.60")
    for index in range(8):
        draft.at(20000, 6000 * index).beam(f"V-{index + 1}", (3000, 3100))
    counts = {member.name: member.bars[0].count for member in draft.read()}
    assert (counts["V-107"], counts["V-207"]) == (3, 4)
