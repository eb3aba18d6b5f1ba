import pickle

import pytest
from ezdxf.xclip import XClip
from pytest import approx

from checker.model.submission import UnreadableError


def write(layout, string, at=(0, 0), **attributes):
    return layout.add_text(string, height=1, dxfattribs={"insert": at, **attributes})


def strings(drawing):
    return [text.string for text in drawing.sheets[0].texts]


def test_nested_scaled_turned_and_mirrored_blocks(doc, model, read):
    doc.blocks.new("barra", base_point=(1, 0)).add_line((1, 0), (3, 1))
    doc.blocks.new("viga").add_blockref("barra", (10, 0), {"xscale": 2, "yscale": 2, "rotation": 90})
    model.add_blockref("viga", (100, 0), {"xscale": -1})
    [stroke] = read().sheets[0].strokes
    assert stroke.points == (approx((90, 0)), approx((92, 4)))


def test_an_array_repeats_its_block_and_attributes(doc, model, as_dxf):
    doc.blocks.new("punto").add_circle((0, 0), 1)
    array = model.add_blockref("punto", (0, 0), {"xscale": 2, "yscale": 2}).grid((2, 3), (20, 10))
    array.add_attrib("EJE", "A")
    sheet = as_dxf().sheets[0]
    places = [(x, y) for x in (0, 10, 20) for y in (0, 20)]
    assert sorted(circle.centre for circle in sheet.circles) == sorted((t.x, t.y) for t in sheet.texts) == places
    assert {circle.radius for circle in sheet.circles} == {2}


def test_attributes_show_their_values_unless_invisible(doc, model, read):
    block = doc.blocks.new("titulo")
    block.add_attdef("NOMBRE", text="XXX")
    block.add_attdef("FIJO", text="ESCALA", dxfattribs={"flags": 2})
    insert = model.add_blockref("titulo", (0, 0))
    name = insert.add_attrib("NOMBRE", "V-1")
    insert.add_attrib("OCULTO", "V-9", dxfattribs={"flags": 1})
    texts = {text.string: text.handle for text in read().sheets[0].texts}
    assert texts.keys() == {"ESCALA", "V-1"}
    assert texts["V-1"] == name.dxf.handle


def test_a_clipped_block_shows_only_what_its_boundary_holds(doc, model, read):
    block = doc.blocks.new("planta")
    block.add_line((0, 0), (100, 0))
    write(block, "dentro", (2, 2))
    write(block, "fuera", (50, 2))
    XClip(model.add_blockref("planta", (200, 50), {"xscale": 2, "yscale": 2})).set_wcs_clipping_path(
        [(190, 40), (240, 70)]
    )
    drawing = read()
    assert strings(drawing) == ["dentro"]
    assert drawing.sheets[0].strokes[0].box == approx((200, 50, 240, 50))


def test_what_does_not_plot_is_left_out(doc, model, read):
    doc.layers.add("apagada").off()
    doc.layers.add("congelada").freeze()
    doc.layers.add("sin imprimir", plot=False)
    for layer in ("apagada", "congelada", "sin imprimir", "Defpoints"):
        write(model, layer, layer=layer)
    write(model, "invisible", invisible=1)
    write(model, "visible")
    assert strings(read()) == ["visible"]


@pytest.mark.parametrize(("hide", "seen"), [("off", ["modelo", "propia"]), ("freeze", ["modelo"])])
def test_the_layer_of_an_insert(doc, model, read, hide, seen):
    getattr(doc.layers.add("oculta"), hide)()
    doc.layers.add("otra")
    block = doc.blocks.new("detalle")
    write(block, "heredada")
    write(block, "propia", layer="otra")
    write(model, "modelo")
    model.add_blockref("detalle", (0, 0), {"layer": "oculta"})
    assert strings(read()) == seen


def test_a_viewport_projects_and_clips(model, paper, read):
    viewport = paper.add_viewport((100, 100), (80, 40), (10, 0), 20)
    viewport.dxf.view_target_point = (1000, 500)
    write(model, "dentro", (1010, 500))
    write(model, "fuera", (1040, 500))
    model.add_line((1010, 505), (2000, 505))
    [sheet] = read().sheets
    assert sheet.name == "Layout1"
    assert [(text.string, text.x, text.y, text.height) for text in sheet.texts] == [("dentro", 100, 100, 2)]
    assert sheet.strokes[0].points == (approx((100, 110)), approx((140, 110)))


def test_a_twisted_viewport(model, paper, read):
    paper.add_viewport((100, 100), (80, 80), (10, 0), 80).dxf.view_twist_angle = 90
    write(model, "V-1", (0, -10), rotation=270)
    [text] = read().sheets[0].texts
    assert (text.x, text.y, text.angle) == approx((100, 100, 0))


def test_a_viewport_has_its_own_frozen_layers_and_outline(doc, model, paper, as_dxf):
    doc.layers.add("cotas")
    viewport = paper.add_viewport((50, 50), (100, 100), (50, 50), 100)
    viewport.frozen_layers = ["cotas"]
    viewport.dxf.clipping_boundary_handle = paper.add_lwpolyline([(0, 0), (100, 0), (0, 100)], close=True).dxf.handle
    viewport.dxf.flags |= 0x10000
    write(model, "dentro", (10, 10))
    write(model, "congelado", (10, 20), layer="cotas")
    write(model, "recortado", (80, 80))
    assert strings(as_dxf()) == ["dentro"]


def test_a_viewport_that_is_off_shows_nothing(model, paper, read):
    paper.add_viewport((0, 0), (50, 50), (0, 0), 50)
    paper.add_viewport((100, 0), (50, 50), (100, 0), 50).dxf.flags |= 0x20000
    write(model, "uno")
    write(model, "dos", (100, 0))
    assert strings(read()) == ["uno"]


@pytest.mark.parametrize("number", [float("nan"), float("inf"), 1e308])
def test_a_viewport_with_absurd_numbers_costs_only_itself(model, paper, as_dxf, number):
    paper.add_viewport((0, 0), (50, 50), (0, 0), 50)
    paper.add_viewport((number, 0), (50, 50), (0, 0), 50)
    write(model, "uno")
    assert strings(as_dxf()) == ["uno"]


def test_a_block_that_contains_itself_is_drawn_once(doc, model, as_dxf):
    outer, inner = doc.blocks.new("a"), doc.blocks.new("b")
    write(outer, "uno")
    outer.add_blockref("b", (0, 0))
    inner.add_blockref("a", (5, 0))
    model.add_blockref("a", (0, 0))
    drawing = as_dxf()
    assert strings(drawing) == ["uno"]
    assert "broken_block" in [diagnostic.code for diagnostic in drawing.diagnostics]


@pytest.mark.parametrize(("levels", "copies", "cause"), [(12, 10, "millones"), (70, 1, "anidados")])
def test_block_expansion_is_bounded(doc, model, as_dxf, levels, copies, cause):
    doc.blocks.new("0").add_line((0, 0), (1, 1))
    for level in range(1, levels):
        block = doc.blocks.new(str(level))
        for _ in range(copies):
            block.add_blockref(str(level - 1), (0, 0))
    model.add_blockref(str(levels - 1), (0, 0))
    with pytest.raises(UnreadableError, match=cause):
        as_dxf()


def test_a_sheet_survives_pickling(model, as_dxf):
    model.add_linear_dim((0, 2), (0, 0), (4, 0)).render()
    [sheet] = pickle.loads(pickle.dumps(as_dxf().sheets))
    assert sheet.dimensions[0].label[0] is sheet.texts[0]
