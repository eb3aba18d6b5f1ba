"""Small PDFs, written by hand. Text is in Courier, where every letter is 0.6 of the font size wide."""

import pytest

from parsers.formats.pdf import ocr, read_pdf

FONT = "/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >> >>"


class Pdf:
    LARGE = "/MediaBox [0 0 1600 1000]"
    LETTER = "/MediaBox [0 0 612 792]"

    def __init__(self, path):
        self.path = path
        self._objects = ["", ""]  # the catalogue and the page tree come last
        self._pages = []

    @staticmethod
    def text(string, x, y, size=10, axes="1 0 0 1"):
        return f"BT /F {size} Tf {axes} {x} {y} Tm ({string}) Tj ET\n"

    def add(self, body):
        self._objects.append(body)
        return f"{len(self._objects)} 0 R"

    def stream(self, content, entries=""):
        return self.add(f"<< {entries} /Length {len(content)} >>\nstream\n{content}\nendstream")

    def form(self, content, entries=""):
        return self.stream(content, f"/Subtype /Form /BBox [0 0 500 500] /Resources << {FONT} >> {entries}")

    def page(self, content, entries=LARGE, resources=""):
        body = f"/Type /Page /Parent 2 0 R /Contents {self.stream(content)} /Resources << {FONT} {resources} >>"
        self._pages.append(self.add(f"<< {body} {entries} >>"))
        return self

    def save(self, catalogue="", trailer=""):
        self._objects[0] = f"<< /Type /Catalog /Pages 2 0 R {catalogue} >>"
        self._objects[1] = f"<< /Type /Pages /Kids [{' '.join(self._pages)}] /Count {len(self._pages)} >>"
        data, table = "%PDF-1.5\n", "0000000000 65535 f \n"
        for number, body in enumerate(self._objects, 1):
            table += f"{len(data):010} 00000 n \n"
            data += f"{number} 0 obj\n{body}\nendobj\n"
        size = len(self._objects) + 1
        data += (
            f"xref\n0 {size}\n{table}trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{len(data)}\n%%EOF\n"
        )
        self.path.write_bytes(data.encode("cp1252"))
        return self.path

    def read(self, catalogue=""):
        return read_pdf(self.save(catalogue), "plano.pdf")

    def sheet(self, content, entries=LARGE, resources="", catalogue=""):
        (sheet,) = self.page(content, entries, resources).read(catalogue).sheets
        return sheet

    def strings(self, content, **options):
        return [text.string for text in self.sheet(content, **options).texts]


@pytest.fixture
def pdf(tmp_path, monkeypatch):
    """Read as by a user who has not installed the `ocr` extra."""
    monkeypatch.setattr(ocr, "is_installed", lambda: False)
    return Pdf(tmp_path / "plano.pdf")
