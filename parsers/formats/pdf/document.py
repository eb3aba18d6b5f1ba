"""Opens a PDF, reads the pages that are drawings or bar schedules, and says what it left unread."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

import pypdfium2
import pypdfium2.raw as pdfium
from shapely.errors import ShapelyError

from checker.model.submission import Diagnostic, UnreadableError
from parsers.formats.drawing import Drawing
from parsers.formats.pdf import ocr
from parsers.formats.pdf.kinds import page_kinds
from parsers.formats.pdf.page import read_page
from parsers.formats.pdf.unread import Unread

MARKER_REACH = 2048  # bytes from either end of the file in which its opening and closing markers stand


@dataclass
class PdfDrawing(Drawing):
    report_pages: list[int] = field(default_factory=list)  # from 1: those of a memoria, left to its reader


def open_pdf(path: Path) -> pypdfium2.PdfDocument:
    """The caller closes it. Raises UnreadableError with the cause."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise UnreadableError("unreadable_file", f"No se pudo abrir el archivo ({error.strerror}).") from error
    if not data.strip():
        raise UnreadableError("empty_file", "El archivo está vacío.")
    if b"%PDF-" not in data[:MARKER_REACH]:
        raise UnreadableError("damaged_file", "El archivo no es un PDF, aunque su nombre lo indique.")
    # PDFium may salvage a file that was cut short, but then pages or parts of them are missing without notice.
    if b"%%EOF" not in data.rstrip(b"\0 \r\n")[-MARKER_REACH:]:
        raise UnreadableError("truncated_file", "El PDF está incompleto: le falta el final. Solicite otra copia.")
    try:
        return pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            message = "El PDF está cifrado o protegido con contraseña. Solicite una copia sin protección."
            raise UnreadableError("encrypted_file", message) from error
        raise UnreadableError("damaged_file", "El PDF está dañado o no tiene páginas.") from error


def read_pdf(path: Path, name: str) -> PdfDrawing:
    drawing = PdfDrawing()
    unread: dict[int, Unread] = {}
    with closing(open_pdf(path)) as document:
        kinds = dict(enumerate(page_kinds(document), 1))
        if set(kinds.values()) <= {"blank"}:
            raise UnreadableError("empty_file", "Todas las páginas del PDF están en blanco.")
        for number in [number for number, kind in kinds.items() if kind in ("drawing", "schedule")]:
            try:
                with closing(document[number - 1]) as page:
                    sheet, unread[number] = read_page(page, name, number)
                drawing.sheets.append(sheet)
            except (pypdfium2.PdfiumError, ShapelyError):
                kinds[number] = "damaged"
            else:
                if kinds[number] == "schedule" and not unread[number].substantial:
                    unread[number].pictures = []  # the sketches of the bars
    drawing.report_pages = [number for number, kind in kinds.items() if kind == "report"]
    if damaged := [number for number, kind in kinds.items() if kind == "damaged"]:
        message = f"{listed_pages(damaged)}: el contenido está dañado y no se pudo leer."
        drawing.diagnostics.append(Diagnostic("damaged_page", name, message, "error"))
    drawing.diagnostics += _unread_diagnostics(unread, name)
    return drawing


def _unread_diagnostics(unread: dict[int, Unread], name: str) -> Iterator[Diagnostic]:
    """One for each cause and gravity, with its pages."""
    causes = {
        "text_as_outlines": (
            "dibujado como trazos, o en una fuente sin caracteres",
            [n for n in unread if unread[n].words],
        ),
        "scanned_page": ("en imágenes escaneadas o pegadas", [n for n in unread if unread[n].pictures]),
    }
    for code, (form, numbers) in causes.items():
        if grave := [number for number in numbers if unread[number].substantial]:
            remedy = _remedy(sum(unread[number].recovered for number in grave))
            yield Diagnostic(code, name, f"{listed_pages(grave)}: buena parte del texto está {form}. {remedy}", "error")
        if slight := [number for number in numbers if not unread[number].substantial]:
            message = f"{listed_pages(slight)}: parece haber algo de texto {form}. Ese texto no se leyó; el resto, sí."
            yield Diagnostic(code, name, message, "warning")


def _remedy(recovered: int) -> str:
    if recovered:
        return (
            "Se leyó con reconocimiento óptico (OCR), que confunde símbolos y fracciones: "
            "esos valores solo cuentan cuando una persona los confirma en el archivo del proyecto."
        )
    advice = "Ese texto no se leyó. Solicite el DWG, el DXF o un PDF con texto"
    return f"{advice}." if ocr.is_installed() else f"{advice}, o instale el reconocimiento óptico: plomada[ocr]."


def listed_pages(numbers: list[int]) -> str:
    """«Página 3», or «Páginas 1 a 4, 9»."""
    stretches = [[number for _, number in group] for _, group in groupby(enumerate(numbers), lambda at: at[1] - at[0])]
    listed = ", ".join(f"{each[0]} a {each[-1]}" if len(each) > 1 else str(each[0]) for each in stretches)
    return f"Páginas {listed}" if len(numbers) > 1 else f"Página {listed}"
