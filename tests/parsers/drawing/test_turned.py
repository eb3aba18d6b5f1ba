import math
from dataclasses import replace

import pytest

from checker.model.sheet import Dimension
from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.beams.drafts import Draft, bars_of, spans_of
from tests.parsers.drawing.columns.drafts import STOREYS, ColumnDraft, storeys_of
from tests.parsers.drawing.table_sheets import draw

ANGLES = pytest.mark.parametrize("angle", [90, 270])


def beside_a_beam(detail, angle, scale=1):
    """An upright beam V-9, and far from it the detail, turned."""
    sheet = Draft().beam("V-9 (30x40)").sheet
    cos, sin = (scale * round(part(math.radians(angle))) for part in (math.cos, math.sin))

    def turn(x, y):
        return 30000 + x * cos - y * sin, x * sin + y * cos

    texts = {}
    for text in detail.texts:
        x, y = turn(text.x, text.y)
        size = {"height": scale * text.height, "width": scale * text.width}
        texts[text] = replace(text, x=x, y=y, angle=(text.angle + angle) % 360, **size)
    sheet.texts += texts.values()
    sheet.strokes += [replace(one, points=tuple(turn(*point) for point in one.points)) for one in detail.strokes]
    sheet.circles += [replace(one, centre=turn(*one.centre)) for one in detail.circles]
    sheet.dimensions += [
        Dimension(turn(*one.start), turn(*one.end), tuple(map(texts.get, one.label))) for one in detail.dimensions
    ]
    return sheet


def by_name(sheet):
    found = read_sheet(sheet)
    assert (found.diagnostics, found.sheets[0].not_understood) == ([], [])
    assert len({member.name for member in found.members}) == len(found.members)
    return {member.name: member for member in found.members}


@ANGLES
def test_a_turned_beam_is_read_and_cited_where_it_is_drawn(angle):
    sheet = beside_a_beam(Draft().beam(top="4#5 L=10.60").sheet, angle)
    members = by_name(sheet)
    beam = members["V-1"]
    assert (set(members), spans_of(beam)) == ({"V-1", "V-9"}, [(400, 4400), (4800, 9800)])
    assert bars_of(beam) == {(4, "#5", "top", 50, 10150), (2, "#6", "bottom", 50, 10150)}
    boxes = {text.string: text.box for text in sheet.texts}
    assert beam.bars[0].sources[0].box == pytest.approx(boxes["4#5 L=10.60"])
    assert beam.facts.all("b")[0].sources[0].box == pytest.approx(boxes["V-1 (30x40)"])


@ANGLES
def test_a_column_drawn_lying_down_with_its_texts(angle):
    column = by_name(beside_a_beam(ColumnDraft().column().sheet, angle))["C-1"]
    assert (column.kind, storeys_of(column)) == ("column", STOREYS)


@ANGLES
def test_a_turned_table(angle):
    rows = ("ZAPATA | DIMENSIONES | REFUERZO", "Z-1 | 1.50x1.50x0.30 | #4@0.20", "Z-2 | 2.00x2.00x0.40 | #5@0.20")
    members = by_name(beside_a_beam(draw(*rows, title="CUADRO DE ZAPATAS"), angle, scale=100))
    assert {name: member.facts.value("b") for name, member in members.items()} == {"V-9": 300, "Z-1": 1500, "Z-2": 2000}


def test_upright_steel_with_upended_texts_is_no_beam_unless_its_label_says_so():
    found = read_sheet(beside_a_beam(Draft().beam("A-1 (30x40)").sheet, 90))
    assert [member.name for member in found.members if member.kind == "beam"] == ["V-9"]
