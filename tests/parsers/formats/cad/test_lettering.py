import pytest
from ezdxf.enums import TextEntityAlignment
from pytest import approx


def strings(drawing):
    return [text.string for text in drawing.sheets[0].texts]


@pytest.mark.parametrize(
    ("raw", "seen"),
    [
        ("4%%c12", "4Ø12"),
        ("%%uVIGA%%u 90%%D %%p5 100%%%", "VIGA 90° ±5 100%"),
        ("4%%12912", "4Ø12"),
        (r"SECCI\U+00D3N \U+220512", "SECCIÓN Ø12"),
        ("SECCIÃ“N", "SECCIÓN"),
    ],
)
def test_text_codes(model, as_dxf, raw, seen):
    model.add_text(raw)
    assert strings(as_dxf()) == [seen]


@pytest.mark.parametrize(
    ("raw", "seen"),
    [
        (r"{\fArial|b1;\C2;Aa=} \H1.5x;\L0.15\l", ["Aa= 0.15"]),
        (r"uno\Pdos\P\Ptres", ["uno", "dos", "tres"]),
        (r'4%%c\S1/2;"', ['4Ø1/2"']),
        (r'1{\H0.7x;\S1#4;}"', ['1 1/4"']),
        (r"kgf/cm\S2^ ;", ["kgf/cm²"]),
        (r"12\S5^ ;", ["12⁵"]),
        (r"f'\S^ c;=21", ["f'c=21"]),
        (r"{\fSymbol|c2;Æ}a= 1.00 {\fSymbol|c2;f}p", ["φa= 1.00 φp"]),
        (r"L\~=\~6.00", ["L = 6.00"]),
    ],
)
def test_mtext_codes(model, as_dxf, raw, seen):
    model.add_mtext(raw)
    assert strings(as_dxf()) == seen


def test_a_style_in_the_symbol_font(doc, model, read):
    doc.styles.add("griego", font="symbol.ttf")
    model.add_text("4f12", dxfattribs={"style": "griego"})
    assert strings(read()) == ["4φ12"]


@pytest.mark.parametrize(
    ("alignment", "across", "up"),
    [("LEFT", 0, 0), ("CENTER", 0.5, 0), ("TOP_RIGHT", 1, 1), ("MIDDLE_CENTER", 0.5, 0.5), ("MIDDLE", 0.5, 0.5)],
)
def test_text_alignment(model, read, alignment, across, up):
    entity = model.add_text("4#5 L=6.00", height=2).set_placement((30, 40), align=TextEntityAlignment[alignment])
    [text] = read().sheets[0].texts
    assert (text.x + across * text.width, text.y + up * text.height) == approx((30, 40))
    assert text.height == approx(2)
    assert 15 < text.width < 22
    assert text.handle == entity.dxf.handle


def test_fitted_text_spans_its_two_points(model, read):
    model.add_text("VIGA", height=2).set_placement((0, 0), (40, 30), align=TextEntityAlignment.FIT)
    [text] = read().sheets[0].texts
    assert (text.width, text.height, text.angle) == approx((50, 2, 36.87), abs=0.01)


def test_mirrored_text_covers_the_mirrored_box(model, read):
    model.add_text("VIGA", height=2, dxfattribs={"insert": (10, 5), "extrusion": (0, 0, -1)})
    [text] = read().sheets[0].texts
    assert (text.box.right, text.box.bottom, text.angle) == approx((-10, 5, 0))


def test_mtext_lines_hang_from_their_attachment(model, read):
    entity = model.add_mtext(r"V-1\P(30x40)", dxfattribs={"char_height": 3, "insert": (10, 20), "attachment_point": 5})
    name, size = read().sheets[0].texts
    # Baselines are 5/3 of the height apart, so the two lines are 8 high.
    assert (name.y, size.y) == approx((21, 16))
    assert (name.box.centre[0], size.box.centre[0]) == approx((10, 10))
    assert name.handle == size.handle == entity.dxf.handle
    assert not size.wrapped


def test_mtext_wraps_between_words(model, read):
    note = "Todo el refuerzo debe ser corrugado y cumplir la norma de producto"
    model.add_mtext(note, dxfattribs={"char_height": 1, "width": 25})
    lines = read().sheets[0].texts
    assert " ".join(line.string for line in lines) == note
    assert [line.wrapped for line in lines] == [False, True, True]
    assert all(line.box.right < 26.5 for line in lines)


def test_mtext_flows_into_columns(model, as_dxf):
    model.add_mtext_static_columns([r"uno\Pdos", "tres"], width=20, gutter_width=5, height=50)
    assert {text.string: text.x for text in as_dxf().sheets[0].texts} == approx({"uno": 0, "dos": 0, "tres": 25})
