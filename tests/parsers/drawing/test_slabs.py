import math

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
