"""From a file to a Document, with a word on whatever stays unread."""

import ctypes
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from time import monotonic

import pypdfium2
import pypdfium2.raw as pdfium

from checker.model.submission import Diagnostic, UnreadableError
from parsers.formats.docx import read_docx
from parsers.formats.pages import Page
from parsers.formats.pdf import ocr, open_pdf
from parsers.formats.pdf.document import listed_pages
from parsers.formats.pdf.prose import read_prose, scan_prose
from parsers.memoria.document import Document

PICTURE_SHARE = 0.15  # of a page with little text, from which it is a picture
SCANNED_SHARE = 0.5  # of a file's pages, from which the review is incomplete
OCR_SECONDS = 60.0  # for one file; no page is begun after that
FULL_PAGE = 0.7  # a picture that covers as much is a scan, not a figure
GARBLED_SHARE = 0.5
FIGURE_SHARE = 0.03  # of a page; a smaller picture is a logo or a signature
LETTERHEAD_REPEATS = 4  # pages with a picture in the same place

Bounds = tuple[int, ...]


def is_picture(page: Page) -> bool:
    return page.pictured >= PICTURE_SHARE


def is_scanned(page: Page) -> bool:
    return any(line.scanned for line in page.lines)


def open_docx(path: Path, name: str) -> tuple[Document, list[Diagnostic]]:
    pages, pictures = read_docx(path)
    if not pages and not pictures:
        raise UnreadableError("empty_file", "El documento de Word no tiene texto.")
    if not pages:
        raise UnreadableError("scanned_page", "El documento de Word solo tiene imágenes. Solicite uno con texto.")
    count = "1 imagen u objeto incrustado" if pictures == 1 else f"{pictures} imágenes u objetos incrustados"
    message = f"El documento tiene {count}. Lo que solo esté ahí no se leyó."
    return Document(name, pages), [Diagnostic("picture_pages", name, message, "info")] if pictures else []


def open_pdf_pages(path: Path, name: str, numbers: Sequence[int] | None = None) -> tuple[Document, list[Diagnostic]]:
    """The pages of those numbers, from 1; by default, all."""
    pages, figures, damaged = {}, {}, []
    with closing(open_pdf(path)) as pdf:
        for number in range(1, len(pdf) + 1) if numbers is None else numbers:
            try:
                with closing(pdf[number - 1]) as page:
                    pages[number] = read_prose(page, number)
                    figures[number] = set(_figures(page))
            except pypdfium2.PdfiumError:
                damaged.append(number)
        for page in filter(_is_garbled, pages.values()):
            page.lines, page.pictured = [], 1.0
        pictures = [page for page in pages.values() if is_picture(page)]
        mostly = len(pictures) > SCANNED_SHARE * len(pages)
        if ocr.is_installed():
            pages |= _scanned(pdf, [page.number for page in pictures if mostly or page.pictured >= FULL_PAGE])
    diagnostics = _picture_diagnostics([pages[page.number] for page in pictures], name, mostly)
    if illustrated := [number for number in _illustrated(figures) if not is_picture(pages[number])]:
        message = f"{listed_pages(illustrated)}: hay imágenes junto al texto. Lo que solo esté en ellas no se leyó."
        diagnostics.append(Diagnostic("picture_pages", name, message, "info"))
    if damaged:
        message = f"{listed_pages(damaged)}: el contenido está dañado y no se pudo leer."
        diagnostics.append(Diagnostic("damaged_page", name, message, "error"))
    return Document(name, list(pages.values())), diagnostics


def _figures(page: pypdfium2.PdfPage) -> Iterator[Bounds]:
    """By PDFium's own calls: a wrapper for each of a page's objects costs more than reading its text."""
    width, height = page.get_size()
    sides = [ctypes.c_float() for _ in range(4)]
    for at in range(pdfium.FPDFPage_CountObjects(page.raw)):
        drawn = pdfium.FPDFPage_GetObject(page.raw, at)
        if _holds_a_picture(drawn) and pdfium.FPDFPageObj_GetBounds(drawn, *sides):
            left, bottom, right, top = bounds = tuple(round(side.value) for side in sides)
            if (right - left) * (top - bottom) >= FIGURE_SHARE * width * height:
                yield bounds


def _holds_a_picture(drawn: object) -> bool:
    sort = pdfium.FPDFPageObj_GetType(drawn)
    if sort != pdfium.FPDF_PAGEOBJ_FORM:
        return bool(sort == pdfium.FPDF_PAGEOBJ_IMAGE)
    parts = (pdfium.FPDFFormObj_GetObject(drawn, at) for at in range(pdfium.FPDFFormObj_CountObjects(drawn)))
    return any(pdfium.FPDFPageObj_GetType(part) == pdfium.FPDF_PAGEOBJ_IMAGE for part in parts)


def _illustrated(figures: dict[int, set[Bounds]]) -> list[int]:
    """The pages with a picture that is no letterhead or watermark."""
    seen = Counter(bounds for of_page in figures.values() for bounds in of_page)
    least = max(LETTERHEAD_REPEATS, len(figures) / 2)
    return [number for number, of_page in figures.items() if any(seen[bounds] < least for bounds in of_page)]


def _is_garbled(page: Page) -> bool:
    """Its font does not say which letters its glyphs are."""
    text = "".join(line.text for line in page.lines[:20])
    return sum(letter == "\ufffd" or "\ue000" <= letter <= "\uf8ff" for letter in text) > GARBLED_SHARE * len(text)


def _scanned(pdf: pypdfium2.PdfDocument, numbers: list[int]) -> dict[int, Page]:
    deadline, pages = monotonic() + OCR_SECONDS, {}
    for number in numbers:
        if monotonic() >= deadline:
            break
        with closing(pdf[number - 1]) as page:
            if (scan := scan_prose(page, number)).lines:
                pages[number] = scan
    return pages


def _picture_diagnostics(pictures: list[Page], name: str, mostly: bool) -> list[Diagnostic]:
    said = []
    if read := [page.number for page in pictures if is_scanned(page)]:
        said.append(
            f"{listed_pages(read)}: el contenido está escaneado y se leyó con reconocimiento óptico (OCR). "
            "Esos valores solo cuentan cuando una persona los confirma en el archivo del proyecto."
        )
    if left := [page.number for page in pictures if not is_scanned(page)]:
        said.append(f"{listed_pages(left)}: el contenido está en imágenes escaneadas o pegadas, y no se leyó.")
    if mostly and left and ocr.is_installed():
        said.append(f"El reconocimiento óptico se detiene a los {OCR_SECONDS:.0f} s. Solicite un PDF con texto.")
    elif mostly and left:
        said.append("Solicite un PDF con texto, o instale el reconocimiento óptico: plomada[ocr].")
    if mostly:
        return [Diagnostic("scanned_page", name, " ".join(said), "error")]
    return [Diagnostic("picture_pages", name, " ".join(said), "warning")] if said else []
