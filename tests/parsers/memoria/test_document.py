"""From a PDF's positioned text to lines, passages and tables."""

import pypdfium2
import pytest
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

import plomada
from fixtures.memorias.blocks import Grid, Heading, Paragraph
from fixtures.memorias.paper import Typography, write_pdf
from parsers.formats.pdf import ocr
from parsers.memoria import opening
from parsers.memoria.numbers import Habit, unit_at
from parsers.memoria.opening import open_pdf_pages
from parsers.memoria.reader import read_pdf_memoria

PROSE = "La memoria presenta el diseño de la estructura y de cada uno de los elementos que la componen. " * 8


def drawn(path, *pages, turned=False, **options):
    """Each page is a list of (x, y, text) or (x, y, text, size)."""
    canvas = Canvas(str(path), **options)
    for page in pages:
        if turned:
            canvas.translate(595, 0)
            canvas.rotate(90)
        for x, y, text, *size in page:
            canvas.setFont("Helvetica", *size or [10])
            canvas.drawString(x, y, text)
        canvas.showPage()
    canvas.save()
    return path


def cells(path):
    return [[cell.text for cell in line.cells] for line in open_pdf_pages(path, "m.pdf")[0].lines]


@pytest.mark.parametrize("turned", [False, True])
def test_lines_follow_the_page_and_not_the_order_of_writing(tmp_path, turned):
    page = [(200, 480, "0.20"), (100, 500, "Zona alta"), (100, 480, "Av")]
    assert cells(drawn(tmp_path / "m.pdf", page, turned=turned)) == [["Zona alta"], ["Av", "0.20"]]


def test_an_exponent_does_not_run_into_its_base(tmp_path):
    page = [(100, 500, "T"), (106, 498, "a", 7), (113, 500, "= 15.5"), (141.5, 504, "0.9", 7)]
    assert cells(drawn(tmp_path / "m.pdf", page)) == [["Ta = 15.5^0.9"]]


def test_a_fraction_is_put_on_its_equations_line(tmp_path):
    page = [(100, 500, "Sa ="), (125, 507, "1.2 x 0.4"), (137, 493, "0.8"), (168, 500, "= 0.6")]
    assert cells(drawn(tmp_path / "m.pdf", page)) == [["Sa = ((1.2 x 0.4)/0.8) = 0.6"]]


@pytest.mark.parametrize(("first", "second"), [(506, 494), (500, 488)])
def test_a_wrapped_cell_is_made_whole(tmp_path, first, second):
    page = [(100, first, "Coeficiente de"), (100, second, "importancia"), (250, 500, "1.25")]
    assert cells(drawn(tmp_path / "m.pdf", page)) == [["Coeficiente de importancia", "1.25"]]


def test_figures_one_space_apart_are_two_cells_unless_they_are_thousands(tmp_path):
    assert cells(drawn(tmp_path / "m.pdf", [(100, 500, "0.15 0.20 1 516.9")])) == [["0.15", "0.20", "1 516.9"]]


def test_a_table_runs_over_pages_past_its_repeated_heading_and_the_running_header(tmp_path):
    rows = [(f"Piso {number}", f"{number}.50") for number in range(1, 121)]
    document, _ = open_pdf_pages(
        write_pdf([Grid([("Nivel", "Peso (kN)"), *rows])], tmp_path / "m.pdf", Typography()), ""
    )
    (table,) = document.tables
    assert len(document.pages) > 2
    assert (table.headings, [tuple(row.cells) for row in table.rows]) == (["NIVEL", "PESO (KN)"], rows)


def test_the_list_of_contents_is_set_aside(tmp_path):
    entries = [
        (72, 700 - 14 * at, f"{title} {'.' * 40} {at + 1}") for at, title in enumerate(("Valor de Aa", "R", "Fa"))
    ]
    path = drawn(tmp_path / "m.pdf", entries, [(72, 700, "Aa = 0.15")])
    assert cells(path) == [["Aa = 0.15"]]


def test_only_cited_pages_are_kept_for_crops(tmp_path):
    found = read_pdf_memoria(drawn(tmp_path / "m.pdf", [(72, 700, "Nada")], [(72, 700, "Aa = 0.15")]), "m.pdf")
    (sheet,), (source,) = found.reports[0].cited, found.project.all("Aa")[0].sources
    assert (sheet.name, sheet.page) == (source.sheet, 2)
    assert source.box.encloses(sheet.texts[0].box)


def scanned(path, pages):
    """Pages that are each a picture of some text."""
    picture = pypdfium2.PdfDocument(drawn(path, [(72, 700, "Zona de amenaza: alta", 16)]).read_bytes())[0].render(2)
    canvas = Canvas(str(path))
    for _ in range(pages):
        canvas.drawImage(ImageReader(picture.to_pil()), 0, 0, 595, 842)
        canvas.showPage()
    canvas.save()
    return path


def test_a_scanned_memoria_names_its_cause(tmp_path, monkeypatch):
    monkeypatch.setattr(ocr, "is_installed", lambda: False)
    result = plomada.check(scanned(tmp_path / "m.pdf", 12))
    (diagnostic,) = result.to_dict()["diagnostics"]
    assert (diagnostic["code"], result.complete) == ("scanned_page", False)
    assert "Páginas 1 a 12" in diagnostic["message"]
    assert "plomada[ocr]" in diagnostic["message"]


@pytest.mark.skipif(not ocr.is_installed(), reason="needs the ocr extra")
def test_ocr_gives_values_to_confirm_and_says_which_pages_it_left(tmp_path, monkeypatch):
    clock = iter([0, 0, opening.OCR_SECONDS])
    monkeypatch.setattr(opening, "monotonic", lambda: next(clock))
    found = read_pdf_memoria(scanned(tmp_path / "m.pdf", 3), "m.pdf")
    (fact,) = found.project.all("hazard_zone")
    assert (fact.value, fact.sources[0].origin, found.reports[0].scanned_pages) == ("high", "scanned", (1,))
    assert "Páginas 2 a 3" in found.diagnostics[0].message


def test_encrypted_and_truncated_memorias_name_their_cause(tmp_path):
    drawn(tmp_path / "cifrada.pdf", [(72, 700, "Memoria")], encrypt=StandardEncryption("clave"))
    cut = write_pdf([Heading("Memoria"), Paragraph(PROSE)], tmp_path / "cortada.pdf", Typography())
    cut.write_bytes(cut.read_bytes()[:-300])
    diagnostics = plomada.check(tmp_path).to_dict()["diagnostics"]
    assert [one["code"] for one in diagnostics] == ["encrypted_file", "truncated_file"]


@pytest.mark.parametrize(
    ("written", "mark", "value"),
    [
        ("0,125", ".", 0.125),
        (".8", ",", 0.8),
        ("12.345", ".", 12.345),
        ("12.345", ",", 12345),
        ("12.345", None, None),
        ("1.234,5", ".", 1234.5),
        ("1,234,567", ",", 1234567),
        ("1 516.9", None, 1516.9),
        ("1.66E-02", ",", 0.0166),
        ("78.68·10^6", None, 78.68e6),
        ("1.2.3", ".", None),
    ],
)
def test_numbers_by_habit(written, mark, value):
    figure = Habit(mark).figure(written)
    assert (figure and figure.value) == value


def test_magnitude_settles_a_number_before_habit_does():
    assert Habit(",").figure("1.546", most=2) == (1.546, 0.0005)


@pytest.mark.parametrize(
    ("written", "dimension", "factor"),
    [
        ("KN", "force", 1),
        ("Ton", "force", 9.807),
        ("kg/cm2", "pressure", 100),
        ("Ton/m2", "pressure", 10),
        ("kN(m2", "pressure", 1),
        ("Kn*m", "moment", 1),
        ("kN/m3", "density", 100),
        ("cm", "length", 10),
    ],
)
def test_units(written, dimension, factor):
    assert unit_at(written)[:2] == (dimension, pytest.approx(factor))


def test_pictures_beside_text_are_listed_but_not_a_letterhead(tmp_path):
    picture = ImageReader(Image.new("RGB", (4, 4)))
    canvas = Canvas(str(path := tmp_path / "memoria.pdf"))
    for number in range(1, 6):
        canvas.drawImage(picture, 50, 740, 500, 80)
        if number == 3:
            canvas.drawImage(picture, 50, 100, 400, 300)
        for line in range(8):
            canvas.drawString(50, 700 - 14 * line, PROSE[:80])
        canvas.showPage()
    canvas.save()
    (diagnostic,) = open_pdf_pages(path, "memoria.pdf")[1]
    assert diagnostic.message.startswith("Página 3: hay imágenes")
