import pytest

from tests.parsers.drawing.beams.drafts import laps_of
from tests.parsers.drawing.columns.drafts import STOREYS, ZONES, ColumnDraft, facts_of, runs_of, storeys_of, zones_of

RUNS = {(5300, 50, 5100), (2200, 4300, 6250)}


def without_bars(**options):
    draft = ColumnDraft(**options)
    draft.concrete()
    draft.heights()
    draft.ties()
    draft.text("COLUMNA C-1 (40x40)", 0, -700, 140)
    return draft


@pytest.mark.parametrize("unit", [1, 0.001, 0.0378])
@pytest.mark.parametrize("loose", [False, True])
def test_a_despiece_is_read_whatever_the_unit_and_the_lines(unit, loose):
    member = ColumnDraft(unit, loose).column().member()
    assert (member.kind, member.names, facts_of(member)) == ("column", ["C-1"], {"b": 400, "h": 400})
    assert (storeys_of(member), zones_of(member), runs_of(member)) == (STOREYS, ZONES, RUNS)
    assert [(bar.start_hooked, bar.end_hooked) for bar in member.bars] == [(True, False), (False, True)]
    assert laps_of(member) == {(5300, 2200, None)}
    assert not member.doubts


@pytest.mark.parametrize(
    ("label", "where", "names"),
    [
        ("A-3, B-3, C-4", (0, 6900), ["A-3", "B-3", "C-4"]),
        ("Columnas 1A-1B", (0, -700), ["1A", "1B"]),
        ("COLUMNA TIPO 2", (-2500, 3000), ["COLUMNA 2"]),
    ],
)
def test_the_label_may_be_above_below_or_beside(label, where, names):
    assert ColumnDraft().column(label, where).member().names == names


def test_names_run_on_over_lines_and_replace_the_type():
    draft = ColumnDraft().column("COLUMNA TIPO 1")
    draft.text("A-1, A-2,", 0, -950, 140)
    draft.text("B-1", 0, -1200, 140)
    draft.text("Son 3", 1500, -1200)
    member = draft.member()
    assert (member.names, member.quantity) == (["A-1", "A-2", "B-1"], 3)


def test_beams_and_footings_named_on_the_despiece_lend_it_neither_name_nor_section():
    draft = ColumnDraft().column(where=(0, -1200))
    draft.text("V-101 (30x45)", -1800, 3250)
    draft.text("Zapata Z-1 (1.20x1.20)", 0, -300)
    member = draft.member()
    assert (member.names, facts_of(member)) == (["C-1"], {"b": 400, "h": 400})


@pytest.mark.parametrize("label", ["PILA P-1", "DETALLE DE PILOTE", "MURO M-2", "V-3 (30x40)", "DESPIECE DE COLUMNAS"])
def test_upright_steel_of_anything_else_is_no_column(label):
    assert ColumnDraft().column(label).read() == []


@pytest.mark.parametrize("pitch", [4200, 9000])
@pytest.mark.parametrize("shared_levels", [False, True])
def test_despieces_in_rows_keep_their_own_steel(pitch, shared_levels):
    draft = ColumnDraft()
    for index in range(6):
        size = f"#{index + 4}"
        draft.at(pitch * (index % 3), -8600 * (index // 3))
        draft.column(f"C-{index}", lower=f"8{size} L=5.30", upper=f"8{size} L=2.20")
    for y in (500, 3500, 6300) if shared_levels else ():
        draft.at(0, 0).line((-1500, y), (3 * pitch, y))
    read = {one.name: ([bar.size for bar in one.bars], zones_of(one), storeys_of(one)) for one in draft.read()}
    assert read == {f"C-{index}": ([f"#{index + 4}"] * 2, ZONES, STOREYS) for index in range(6)}


@pytest.mark.parametrize("loose", [False, True])
def test_horizontal_callouts_follow_their_leaders_to_bars_inside_the_outline(loose):
    draft = without_bars(loose=loose)
    for side in (-1, 1):
        draft.upright_bar(None, 50, 5100, 140 * side, (250 * side, 0))
        draft.upright_bar(None, 4300, 6250, 110 * side, (0, -200 * side))
    draft.leader("8#5 L=5.30", (140, 2200), 1900, 2350)
    draft.leader("8#5 L=2.20", (110, 5300), 1900, 5200)
    member = draft.member()
    assert (runs_of(member), laps_of(member), zones_of(member)) == (RUNS, {(5300, 2200, None)}, ZONES)


def test_a_dimensioned_overlap_is_the_lap_and_an_added_bar_is_none():
    draft = ColumnDraft().column()
    draft.height_dimension(4300, 5100, 2450)
    draft.upright_bar("4#4 L=2.00", 2500, 4500, 2900)
    member = draft.member()
    assert laps_of(member) == {(5300, 2200, 800)}
    assert [source.text for bar in member.bars if bar.continues for source in bar.sources][1:] == ["0.80"]
    assert runs_of(member) == {*RUNS, (2000, 2500, 4500)}


def test_two_groups_are_each_lapped_though_no_lap_is_dimensioned():
    draft = ColumnDraft().column()
    draft.upright_bar("4#6 L=2.50", 50, 2250, 2700, (300, 0))
    draft.upright_bar("4#6 L=5.20", 1350, 6250, 3000, (0, 300))
    assert laps_of(draft.member()) == {(5300, 2200, None), (2500, 5200, None)}


def test_a_bar_that_stands_on_the_footing_is_lapped_with_its_starter():
    draft = without_bars()
    draft.upright_bar("8#5 L=1.50", 50, 1300, 2100, (250, 0))
    draft.upright_bar("8#5 L=6.00", 500, 6250, 2160, (0, 250))
    assert laps_of(draft.member()) == {(1500, 6000, None)}


def test_a_bar_that_is_not_drawn_as_long_as_written_stays_unplaced():
    member = ColumnDraft().column(upper="8#5 L=4.00").member()
    assert {bar.length: bar.start for bar in member.bars} == {5300: 50, 4000: None}


@pytest.mark.parametrize(("text", "topic"), [("4#5 a criterio de obra", "bars"), ("E#3 c/10 o menos", "tie_zones")])
def test_steel_that_is_not_understood_is_a_doubt(text, topic):
    draft = ColumnDraft().column()
    draft.text(text, 1200, 2300)
    assert [(doubt.topic, doubt.source.text) for doubt in draft.member().doubts] == [(topic, text)]


def test_sections_and_strengths_written_by_storey_go_to_their_segments():
    draft = ColumnDraft().column("COLUMNA C-1")
    draft.upended("S = 40x50", -400, 1800)
    draft.upended("S = 35x50", -400, 4700)
    draft.height_dimension(500, 6300, 2900, "f'c=28 MPa")
    member = draft.member()
    assert facts_of(member) == {"b": 400, "h": 500, "fc": 28}
    assert [segment.facts.value("b") for segment in member.segments] == [400, 350]


def test_a_section_at_the_foot_that_differs_from_the_label_is_a_conflict():
    draft = ColumnDraft().column()
    draft.upended("30x40", -400, 1800)
    assert {fact.value for fact in draft.member().facts.all("b")} == {300, 400}


def test_evidence_points_at_the_upright_sheet():
    member = ColumnDraft().column().member()
    label, whole = member.sources
    clear = member.segments[1].facts.all("clear_height")[0].sources[0]
    assert (label.text, clear.text, clear.box.bottom, clear.box.top) == ("COLUMNA C-1 (40x40)", "2.40", 3500, 5900)
    assert all(whole.box.encloses(one.sources[0].box) for one in (*member.bars, *member.tie_zones))


def test_floors_named_like_columns_are_not_the_label():
    draft = ColumnDraft().column("A-3", (1200, 7400))
    for name, y in (("P1", 500), ("P2", 3500), ("P3", 6300)):
        draft.text(name, -400, y + 100, 140)
    assert draft.member().names == ["A-3"]


def test_the_total_of_ties_written_like_a_bar_is_not_added_to_the_bars():
    draft = ColumnDraft().column()
    draft.text("50#3 L=1.48", 3000, 3000)
    assert [bar.count for bar in draft.member().bars] == [8, 8]


def test_an_elevation_with_a_bare_name_and_mesh_is_a_wall():
    draft = ColumnDraft().column("3A")
    draft.text("Doble malla", 1200, 2300)
    assert draft.read() == []


def test_the_line_of_axes_under_a_title_gives_the_quantity():
    draft = ColumnDraft().column()
    title = next(text for text in draft.sheet.texts if text.string.startswith("COLUMNA"))
    draft.text("EJES A-1, D-2 (SON 2)", title.box.centre[0], title.y - 300, 90)
    member = draft.member()
    assert (member.name, member.quantity) == ("C-1", 2)
