"""Opens a PDF and reads the pages that are drawings or bar schedules."""

from pathlib import Path

import pypdfium2

from parsers.formats.drawing import Drawing
from parsers.formats.pdf.page import read_page


def read_pdf(path: Path, name: str) -> Drawing:
    with pypdfium2.PdfDocument(path) as document:
        return Drawing([read_page(page, name, number) for number, page in enumerate(document, 1)])
