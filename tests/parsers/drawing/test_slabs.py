import math

import pytest

from checker.model.sheet import Circle
from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.notes.sketches import blank, dimension, line, rectangle, typical, values, write


def flight(title):
    """Five steps of 8 by 5, on a waist of 4."""
    sheet = blank()
    line(sheet, *((8 * step, 5 * (step + up)) for step in range(5) for up in (0, 1)))
    across, down = (4 * side / math.hypot(8, 5) for side in (5, 8))
    line(sheet, (across, -down), (32 + across, 20 - down))
    dimension(sheet, (8, 13), (16, 13), "0.28")
    dimension(sheet, (5, 5), (5, 10), "0.175")
    write(sheet, 0, -8, title, height=1.5)
    return sheet, ((16, 10), (16 + across, 10 - down))


def test_a_stair_section():
    sheet, waist = flight("CORTE ESCALERA 2")
    dimension(sheet, *waist, "0.14")
    write(sheet, 22, 5, "#4 c/0.15")
    write(sheet, 20, 0, "#3 c/0.25", "repartición")
    (stair,) = read_sheet(sheet).members
    assert (stair.kind, stair.name) == ("stair", "Escalera 2")
    assert values(stair.facts) == {"tread": 280, "riser": 175, "h": 140}
    assert {(bar.size, bar.spacing, bar.direction) for bar in stair.bars} == {("#4", 150, "main"), ("#3", 250, "cross")}


def test_steps_with_no_structure_are_no_member():
    assert read_sheet(flight("CORTE ESCALERA")[0]).members == []


def test_a_stair_described_in_words():
    sheet = blank()
    rectangle(sheet, 0, 0, 30, 12)
    write(sheet, 1, 10, "Huella = 30 cm", "Contrahuella = 17 cm", "Ancho 1.20", "e=0.15")
    write(sheet, 0, -4, "PLANTA DE ESCALERA", height=1.5)
    (stair,) = read_sheet(sheet).members
    assert values(stair.facts) == {"tread": 300, "riser": 170, "b": 1200, "h": 150}


def test_a_solid_slab_with_steel_that_is_not_understood():
    sheet = blank()
    rectangle(sheet, 0, 0, 50, 6)
    dimension(sheet, (52, 0), (52, 6), "0.12")
    write(sheet, 2, 7, "#4 @ 0.20")
    write(sheet, 25, 7, "bastones 2#3 donde se requiera")
    write(sheet, 0, -4, "SECCIÓN LOSA MACIZA", height=1.5)
    (slab,) = read_sheet(sheet).members
    assert (slab.kind, slab.name, values(slab.facts)) == ("slab", "LOSA MACIZA", {"h": 120})
    assert [(bar.size, bar.spacing) for bar in slab.bars] == [("#4", 200)]
    assert [doubt.topic for doubt in slab.doubts] == ["bars"]


def test_a_ribbed_slab_speaks_for_every_joist():
    sheet = blank()
    rectangle(sheet, 0, 0, 76, 20)
    for start, end, string in ((0, 35, "0.70"), (35, 41, "0.12"), (41, 76, "0.70")):
        dimension(sheet, (start, -2), (end, -2), string)
    for x, start, end, string in ((78, 0, 17.5, "0.35"), (78, 17.5, 20, "0.05"), (82, 0, 20, "0.40")):
        dimension(sheet, (x, start), (x, end), string)
    write(sheet, 0, -6, "SECCIÓN DE LOSA ALIGERADA", height=1.5)
    write(sheet, 10, 21, "Malla electrosoldada Ø5 mm c/15 en ambos sentidos")
    found = read_sheet(sheet)
    assert typical(found) == {"joist": {"topping": 50, "h": 400, "b": 120, "rib_spacing": 820}}
    assert found.sheets[0].not_understood == []
    assert any("Ø5 mm c/15" in remark.text for remark in found.sheets[0].read)


def with_landing(waist=4.0, closed=True):
    """Five steps of 8 by 5 up to a landing 40 long, as thick as the waist."""
    sheet = blank()
    drop = waist * math.hypot(8, 5) / 8
    line(sheet, *((8 * step, 5 * (step + up)) for step in range(5) for up in (0, 1)), (72, 25))
    line(sheet, (drop * 1.6, 0), ((25 - waist + drop) * 1.6, 25 - waist), (72, 25 - waist))
    if closed:
        line(sheet, (72, 25), (72, 25 - waist))
    dimension(sheet, (5, 5), (5, 10), "0.175")
    write(sheet, 30, 8, "#4 c/0.15")
    write(sheet, 0, -4, "CORTE ESCALERA 1", height=1.5)
    return sheet


def stair_fact(sheet, name):
    (stair,) = read_sheet(sheet).members
    return stair.facts.value(name)


def test_a_waist_as_thick_as_a_riser_needs_a_dimension_across_the_slab():
    sheet = with_landing(waist=5)
    assert stair_fact(sheet, "h") is None
    dimension(sheet, (73, 20), (73, 25), "0.175")
    assert stair_fact(sheet, "h") == 175


@pytest.mark.parametrize(("closed", "end", "landing"), [(True, 72, 1400), (False, 72, None), (True, 76, None)])
def test_a_landing_is_dimensioned_from_the_last_riser_to_its_edge(closed, end, landing):
    sheet = with_landing(closed=closed)
    dimension(sheet, (32, 26), (end, 26), "1.40")
    assert stair_fact(sheet, "landing") == landing


@pytest.mark.parametrize(("top", "figure", "headroom"), [(75, "2.10", 2100), (80, "2.28", None)])
def test_headroom_runs_from_a_nosing_to_the_soffit_overhead(top, figure, headroom):
    sheet = with_landing()
    rectangle(sheet, -5, 75, 25, 80)
    dimension(sheet, (16, 15), (16, top), figure)
    assert stair_fact(sheet, "headroom") == headroom


@pytest.mark.parametrize(("axes", "span"), [((-4, 72), 2660), ((-4, 32, 72), None)])
def test_a_span_is_dimensioned_between_the_only_two_axes(axes, span):
    sheet = with_landing()
    for name, x in zip("ABC", axes, strict=False):
        line(sheet, (x, 0), (x, 30))
        sheet.circles.append(Circle((x, 32), 2))
        write(sheet, x - 0.35, 31.5, name)
    dimension(sheet, (-4, 28), (72, 28), "2.66")
    assert stair_fact(sheet, "span") == span


def test_of_several_written_landings_the_shortest_counts():
    sheet = with_landing()
    write(sheet, 40, 15, "Descanso de 1.30", "Longitud del descanso: 1.10", "Altura libre mín. 2.05", "Luz = 3.80 m")
    write(sheet, 34, 26, "Descanso 0.90")
    assert [stair_fact(sheet, name) for name in ("landing", "headroom", "span")] == [1100, 2050, 3800]


def test_a_stairs_marked_bars_are_read_and_its_unread_steel_is_listed_once():
    sheet, _ = flight("CORTE ESCALERA 2")
    write(sheet, 22, 5, "M1 7#4 c/.18 L=3.90")
    write(sheet, 20, 0, "2#4 con epóxico")
    found = read_sheet(sheet)
    assert [(bar.mark, bar.count, bar.spacing) for bar in found.members[0].bars] == [("M1", 7, 180)]
    assert sum("epóxico" in remark.text for remark in found.sheets[0].not_understood) == 1
