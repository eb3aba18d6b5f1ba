import pytest
from ezdxf.math import Matrix44
from pytest import approx


def write(layout, string, x=0, y=0, rotation=0):
    layout.add_text(string, height=2.5, rotation=rotation, dxfattribs={"insert": (x, y)})


def callouts(layout, count, x=0, y=0):
    for row in range(count):
        write(layout, f"2#5 L={row + 1}.00", x, y + 5 * row)


def rectangle(layout, left, bottom, right, top, loose=False):
    corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
    polyline = layout.add_lwpolyline(corners, close=True)
    if loose:
        polyline.explode()


def frame(layout, x, number, loose=False):
    rectangle(layout, x, 0, x + 840, 594, loose)
    rectangle(layout, x + 20, 10, x + 830, 584, loose)
    for row, caption in enumerate(["PROYECTO:", "DISEÑO:", "FECHA:", f"PLANO {number}"]):
        write(layout, caption, x + 700, 20 + 10 * row)


def severities(drawing):
    return {diagnostic.code: diagnostic.severity for diagnostic in drawing.diagnostics}


def test_each_layout_with_something_on_it_is_a_sheet(doc, model, read):
    for name, x in (("E-01", 0), ("E-02", 500), ("copia", 500)):
        layout = doc.layouts.new(name)
        layout.reset_viewports()
        layout.add_viewport((0, 0), (200, 200), (x, 0), 200)
    callouts(model, 2)
    callouts(model, 3, x=500)
    drawing = read()
    assert [(sheet.file, sheet.name, len(sheet.texts)) for sheet in drawing.sheets] == [
        ("plano", "E-01", 2),
        ("plano", "E-02", 3),
    ]
    assert not drawing.diagnostics


@pytest.mark.parametrize(
    ("missed", "name", "diagnostics"),
    [
        (1, "Layout1", {"outside_sheet": "info"}),
        (8, "Layout1", {"outside_sheet": "warning"}),
        (30, "Modelo", {"model_space": "info"}),
    ],
)
def test_callouts_that_no_layout_shows(model, paper, as_dxf, missed, name, diagnostics):
    paper.add_viewport((0, 0), (200, 200), (0, 0), 200)
    callouts(model, 6)
    callouts(model, missed, x=500)
    drawing = as_dxf()
    assert [sheet.name for sheet in drawing.sheets] == [name]
    assert severities(drawing) == diagnostics


def test_a_layout_with_only_a_title_block_gives_way_to_the_model(model, paper, read):
    frame(paper, 0, 1)
    callouts(model, 2)
    drawing = read()
    assert [sheet.name for sheet in drawing.sheets] == ["Modelo"]
    assert "«Layout1»" in drawing.diagnostics[0].message


@pytest.mark.parametrize("loose", [False, True])
@pytest.mark.parametrize("pitch", [840, 900])
def test_framed_sheets_in_one_model_space_are_parted(model, as_dxf, loose, pitch):
    for position in (2, 0, 1):
        frame(model, position * pitch, position + 1, loose)
        callouts(model, position + 2, position * pitch + 100, 300)
    callouts(model, 1, y=-500)
    drawing = as_dxf()
    assert [sheet.name for sheet in drawing.sheets] == [f"Modelo, marco {number}" for number in (1, 2, 3)]
    assert [(sheet.texts[3].string, len(sheet.texts)) for sheet in drawing.sheets] == [
        ("PLANO 1", 6),
        ("PLANO 2", 7),
        ("PLANO 3", 8),
    ]
    assert "outside_sheet" in severities(drawing)


@pytest.mark.parametrize("framed", [False, True])
def test_boxes_round_details_do_not_part_a_sheet(model, as_dxf, framed):
    if framed:
        frame(model, 0, 1)
    for x in (40, 400):
        rectangle(model, x, 200, x + 300, 420)
        write(model, "ESCALA 1:50", x + 10, 210)
        callouts(model, 3, x + 50, 300)
    [sheet] = as_dxf().sheets
    assert len(sheet.texts) == 8 + 4 * framed


def test_an_empty_frame_beside_the_details_does_not_hide_them(model, as_dxf):
    frame(model, 0, 1)
    callouts(model, 3, x=2000)
    [sheet] = as_dxf().sheets
    assert len(sheet.texts) == 7


@pytest.mark.parametrize("quarters", [0, 1, 2, 3])
def test_a_turned_drawing_comes_out_upright(model, as_dxf, quarters):
    write(model, "DESPIECE DE COLUMNAS", 10, 20)
    write(model, "4#5 L=6.00", 30, 40, rotation=90)
    model.add_line((0, 0), (50, 0))
    model.add_circle((5, 6), 1)
    model.add_linear_dim((0, -5), (0, 0), (50, 0), text="5").render()
    for entity in model:
        entity.transform(Matrix44.z_rotate(quarters * 1.5707963267948966))
    [sheet] = as_dxf().sheets
    assert [(text.x, text.y, text.angle) for text in sheet.texts[:2]] == [approx((10, 20, 0)), approx((30, 40, 90))]
    assert sheet.strokes[0].points[1] == approx((50, 0))
    assert sheet.circles[0].centre == approx((5, 6))
    assert sheet.dimensions[0].end == approx((50, -5))
    assert sheet.dimensions[0].label[0] in sheet.texts


def test_many_vertical_callouts_do_not_turn_a_sheet(model, as_dxf):
    write(model, "DESPIECE DE COLUMNAS")
    for x in range(6):
        write(model, "4#5 L=6.00", 10 * x, 40, rotation=90)
    assert as_dxf().sheets[0].texts[0].angle == 0


@pytest.mark.parametrize(("far", "kept"), [("N+2.40", 3), ("4#5 L=6.00", 4)])
def test_far_strays_are_dropped_unless_they_are_steel(model, as_dxf, far, kept):
    callouts(model, 3)
    write(model, far, 1e8)
    assert len(as_dxf().sheets[0].texts) == kept


def test_an_external_reference_is_reported(doc, model, read):
    doc.add_xref_def("bases/rotulo.dwg", "rotulo")
    model.add_blockref("rotulo", (0, 0))
    callouts(model, 1)
    [diagnostic] = [diagnostic for diagnostic in read().diagnostics if diagnostic.code == "missing_xref"]
    assert "bases/rotulo.dwg" in diagnostic.message


@pytest.mark.parametrize(("size", "severity"), [(30, "info"), (300, "warning")])
def test_an_image_is_reported(doc, model, as_dxf, size, severity):
    model.add_image(doc.add_image_def("cuadro.png", (100, 100)), (0, 0), (size, size))
    callouts(model, 1)
    assert severities(as_dxf())["unread_image"] == severity


def test_a_drawing_with_no_text_is_an_error(model, read):
    model.add_line((0, 0), (1, 1))
    assert severities(read())["no_text"] == "error"
