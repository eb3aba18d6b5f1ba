import math

import pytest
from ezdxf.math import Vec2
from ezdxf.render.mleader import ConnectionSide
from pytest import approx


def test_a_polyline_keeps_its_bends_width_and_dashes(doc, model, read):
    doc.layers.add("ejes", linetype="DASHED")
    model.add_lwpolyline([(0, 0, 0), (10, 0, 1), (10, 4, 0)], "xyb", dxfattribs={"const_width": 0.2, "layer": "ejes"})
    [stroke] = read().sheets[0].strokes
    assert stroke.box == approx((0, 0, 12, 4))
    assert (stroke.points[0], stroke.points[-1], stroke.width, stroke.dashed) == ((0, 0), (10, 4), approx(0.2), True)


def test_curves(model, read):
    model.add_arc((0, 0), 2, 270, 90)
    model.add_arc((10, 0), 2, 270, 90, dxfattribs={"extrusion": (0, 0, -1)})
    model.add_ellipse((0, 0), (0, 4), 0.5, 0, math.pi)
    model.add_open_spline([(0, 0), (1, 4), (3, 4), (4, 0)])
    boxes = [stroke.box for stroke in read().sheets[0].strokes]
    assert boxes == [approx(box) for box in [(0, -2, 2, 2), (-12, -2, -10, 2), (-2, -4, 0, 4), (0, 0, 4, 3)]]


def test_a_dot_is_a_filled_circle_however_it_is_drawn(model, read):
    model.add_lwpolyline([(-0.5, 0, 1), (0.5, 0, 1)], "xyb", close=True, dxfattribs={"const_width": 1})
    model.add_hatch().paths.add_edge_path().add_arc((10, 0), 1)
    model.add_hatch().paths.add_polyline_path([(19, 0, 1), (21, 0, 1)])
    model.add_circle((30, 0), 1)
    sheet = read().sheets[0]
    assert [(*circle.centre, circle.radius) for circle in sheet.circles] == [approx((x, 0, 1)) for x in (0, 10, 20, 30)]
    assert [circle.filled for circle in sheet.circles] == [True, True, True, False]
    assert not sheet.strokes


def test_a_pattern_hatch_is_only_its_outline(model, read):
    hatch = model.add_hatch()
    hatch.set_pattern_fill("ANSI31", scale=0.01)
    edges = hatch.paths.add_edge_path()
    edges.add_line((-2, 0), (2, 0))
    edges.add_arc((0, 0), 2, 180, 360, ccw=False)
    [stroke] = read().sheets[0].strokes
    assert (stroke.role, stroke.filled, stroke.box) == ("hatch", False, approx((-2, -2, 2, 0)))


def test_a_multiline_is_its_parallel_lines(model, as_dxf):
    model.add_mline([(0, 0), (10, 0)], dxfattribs={"scale_factor": 4, "justification": 1})
    assert sorted((stroke.box for stroke in as_dxf().sheets[0].strokes), key=lambda box: box.top) == [
        approx((0, y, 10, y)) for y in (-2, 2)
    ]


@pytest.mark.parametrize(("override", "shown"), [("<>", "4.5"), ("0.35", "0.35"), ("L=<>", "L=4.5")])
def test_a_dimension_shows_its_override(model, read, override, shown):
    style = model.add_linear_dim((0, 2), (1, 0), (5.5, 1), text=override, override={"dimdsep": ord("."), "dimzin": 8})
    style.render()
    sheet = read().sheets[0]
    [dimension] = sheet.dimensions
    assert (dimension.string, dimension.start, dimension.end) == (shown, approx((1, 2)), approx((5.5, 2)))
    assert list(dimension.label) == sheet.texts
    assert {(item.role, item.handle) for item in sheet.texts + sheet.strokes} == {
        ("dimension", style.dimension.dxf.handle)
    }


def test_an_override_wins_over_a_stale_picture(model, read):
    style = model.add_linear_dim((0, 2), (0, 0), (4, 0), text="7#3/7.5")
    style.render()
    style.dimension.dxf.text = "4#3/15"
    assert read().sheets[0].dimensions[0].string == "4#3/15"


def test_a_dimension_with_no_picture_is_drawn(model, as_dxf):
    model.add_linear_dim((-1, 0), (0, 0), (0, 3), angle=90, text="3.00")
    [dimension] = as_dxf().sheets[0].dimensions
    assert (dimension.string, dimension.length) == ("3.00", approx(3))


def test_a_moved_dimension_takes_its_picture_along(model, as_dxf):
    style = model.add_linear_dim((0, 2), (0, 0), (4, 0))
    style.render()
    style.dimension.dxf.insert = (100, 0)
    assert as_dxf().sheets[0].texts[0].box.centre[0] == approx(102)


def test_leaders_start_at_their_tips(model, read):
    model.add_leader([(0, 0), (3, 3), (5, 3)])
    builder = model.add_multileader_mtext("Standard")
    builder.set_content("2#5 L=3.00", char_height=1)
    builder.add_leader_line(ConnectionSide.left, [Vec2(10, 0)])
    builder.add_leader_line(ConnectionSide.left, [Vec2(12, 0)])
    builder.build(Vec2(30, 10))
    sheet = read().sheets[0]
    assert [(stroke.role, stroke.points[0]) for stroke in sheet.strokes] == [("leader", (x, 0)) for x in (0, 10, 12)]
    [text] = sheet.texts
    assert (text.string, text.handle, text.x) == ("2#5 L=3.00", sheet.strokes[1].handle, approx(30))


def test_a_fan_of_arrows_stored_as_one_line_is_parted(model, as_dxf):
    builder = model.add_multileader_mtext("Standard")
    builder.set_content("2#5", char_height=1)
    builder.add_leader_line(ConnectionSide.left, [Vec2(10, 0), Vec2(12, 0)])
    builder.build(Vec2(30, 10))
    assert len(as_dxf().sheets[0].strokes) == 1
    builder.context.leaders[0].lines[0].index = 1
    assert [stroke.points[0] for stroke in as_dxf().sheets[0].strokes] == [(10, 0), (12, 0)]
