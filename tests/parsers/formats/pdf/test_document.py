from contextlib import closing

import pypdfium2
import pytest

from checker.model.submission import UnreadableError
from parsers.formats.pdf import document, ocr, open_pdf, page_kinds, read_pdf

FRAME = "20 20 570 750 re S "
# An L, a T and a U, filled, 10 points high.
OUTLINES = (
    "0 0 m 6 0 l 6 2 l 2 2 l 2 10 l 0 10 l h f "
    "10 0 m 12 0 l 12 8 l 14 8 l 14 10 l 8 10 l 8 8 l 10 8 l h f "
    "16 0 m 22 0 l 22 10 l 20 10 l 20 2 l 18 2 l 18 10 l 16 10 l h f "
)
PICTURE = "q {} 0 0 {} 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q "


def _lines(pdf, *lines):
    return "".join(pdf.text(line, 30, 700 - 14 * row, 8) for row, line in enumerate(lines))


def _prose(pdf, *headings):
    return _lines(pdf, *headings, *["La estructura se compone de pórticos de concreto en las dos direcciones"] * 8)


def _kinds(pdf, *pages):
    for content in pages:
        pdf.page(content, pdf.LETTER)
    with closing(open_pdf(pdf.save())) as opened:
        return page_kinds(opened)


def _codes(drawing):
    return [(diagnostic.code, diagnostic.severity) for diagnostic in drawing.diagnostics]


def test_each_page_is_a_sheet(pdf):
    drawing = pdf.page(pdf.text("V-1", 9, 9)).page("").page(pdf.text("V-2", 9, 9)).read()
    assert [(sheet.file, sheet.name, sheet.page, sheet.texts[0].string) for sheet in drawing.sheets] == [
        ("plano.pdf", "Página 1", 1, "V-1"),
        ("plano.pdf", "Página 3", 3, "V-2"),
    ]
    assert not drawing.diagnostics


def test_small_pages_are_told_apart_by_content(pdf):
    detail = FRAME + _lines(pdf, "VIGA V-1", "ESC 1:50", "4#5 L=6.00")
    schedule = _lines(pdf, "Marca  Cantidad  Longitud  Peso", "1  12  7.30  136.6")
    notes = FRAME + _prose(pdf, "NOTAS GENERALES", "PLANO No. 1", "ESCALA: INDICADA")
    assert _kinds(pdf, _prose(pdf), detail, schedule, notes) == ["report", "drawing", "schedule", "drawing"]


def test_a_cover_and_a_sketch_in_a_report_belong_to_it(pdf):
    sketch = FRAME + _lines(pdf, "3#5", "2#4")
    assert _kinds(pdf, _lines(pdf, "Edificio de ejemplo"), _prose(pdf), sketch, _prose(pdf)) == ["report"] * 4


def test_a_sketch_on_its_own_is_a_drawing(pdf):
    assert _kinds(pdf, FRAME + _lines(pdf, "3#5", "2#4")) == ["drawing"]


def test_a_report_is_named_and_its_pages_are_not_walked(pdf, monkeypatch):
    monkeypatch.delattr(document, "read_page")
    drawing = pdf.page(_prose(pdf), pdf.LETTER).page(_prose(pdf), pdf.LETTER).read()
    assert (drawing.sheets, _codes(drawing)) == ([], [])
    assert drawing.report_pages == [1, 2]


def test_outlined_text_is_an_error_and_leaves_no_geometry(pdf):
    drawing = pdf.page("".join(f"q 1 0 0 1 100 {50 * row} cm {OUTLINES} Q " for row in range(1, 11))).read()
    assert (_codes(drawing), drawing.sheets[0].strokes) == ([("text_as_outlines", "error")], [])
    assert "plomada[ocr]" in drawing.diagnostics[0].message


def test_one_outlined_word_is_a_warning(pdf):
    assert _codes(pdf.page(_prose(pdf) + OUTLINES).read()) == [("text_as_outlines", "warning")]


def test_a_row_of_like_symbols_is_no_text(pdf):
    hooks = "".join(f"{x} 10 m {x} 20 l {x + 5} 20 l {x + 5} 17 l S " for x in range(10, 300, 8))
    assert not pdf.page(hooks).read().diagnostics


@pytest.mark.parametrize(
    ("size", "codes"),
    [((1600, 1000), [("scanned_page", "error")]), ((400, 300), [("scanned_page", "warning")]), ((90, 60), [])],
    ids=["scan", "pasted table", "logo"],
)
def test_pictures_are_reported_by_their_size(pdf, size, codes):
    assert _codes(pdf.page(PICTURE.format(*size) + _prose(pdf)).read()) == codes


def test_a_scan_is_read_by_ocr_and_marked(pdf, monkeypatch):
    pytest.importorskip("rapidocr")
    source = pdf.page(pdf.text("COLUMNA 30x40", 30, 40, 20), "/MediaBox [0 0 220 100]").save()
    with closing(pypdfium2.PdfDocument(source)) as opened:
        scan = opened[0].render(scale=2, rotation=90, grayscale=True).to_numpy().copy()
    entries = f"/Subtype /Image /Width {scan.shape[1]} /Height {scan.shape[0]} /ColorSpace /DeviceGray"
    image = pdf.stream(scan.tobytes().hex() + ">", f"{entries} /BitsPerComponent 8 /Filter /ASCIIHexDecode")
    monkeypatch.setattr(ocr, "is_installed", lambda: True)
    drawing = pdf.page("100 0 0 220 0 0 cm /I Do", "/MediaBox [0 0 100 220]", f"/XObject << /I {image} >>").read()
    (text,) = drawing.sheets[1].texts
    assert (text.string, text.scanned, text.angle) == ("COLUMNA 30x40", True, 0)
    assert (text.x, text.y) == pytest.approx((30, 40), abs=5)
    assert _codes(drawing) == [("scanned_page", "error")]


@pytest.mark.parametrize(
    ("spoil", "code"),
    [
        (lambda data: b"", "empty_file"),
        (lambda data: b"Esto es una carta.", "damaged_file"),
        (lambda data: data[: len(data) // 2], "truncated_file"),
        (lambda data: b"%PDF-1.5\nnada\n%%EOF", "damaged_file"),
    ],
)
def test_a_spoilt_file_names_its_cause(pdf, spoil, code):
    path = pdf.page(FRAME).save()
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(UnreadableError) as raised:
        read_pdf(path, "plano.pdf")
    assert raised.value.code == code


def test_an_encrypted_file_says_so(pdf):
    lock = pdf.add(f"<< /Filter /Standard /V 1 /R 2 /P -4 /O <{'11' * 32}> /U <{'22' * 32}> >>")
    with pytest.raises(UnreadableError, match="contraseña"):
        read_pdf(pdf.page(FRAME).save(trailer=f"/Encrypt {lock} /ID [<00> <00>]"), "plano.pdf")


def test_a_file_of_blank_pages_is_empty(pdf):
    with pytest.raises(UnreadableError, match="en blanco"):
        pdf.page("").read()


@pytest.mark.parametrize(
    ("file", "kind"),
    [
        ("modulo1/modulo1_columnas.pdf", "drawing"),
        ("other/peru_aligerado_vigas.pdf", "drawing"),
        ("other/cartilla_dlnet.pdf", "schedule"),
        ("other/peru_e030_sismo.pdf", "report"),
        ("other/santamarta_viga_mathcad.pdf", "report"),
        ("santamarta/santamarta_memoria.pdf", "report"),
    ],
)
def test_real_documents_are_what_their_source_says(shared, file, kind):
    with closing(open_pdf(shared / "corpus" / file)) as opened:
        assert set(page_kinds(opened)) == {kind}
