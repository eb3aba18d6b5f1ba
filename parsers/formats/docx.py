"""A Word document as pages of lines: its paragraphs, tables, text boxes and equations."""

import textwrap
import zipfile
import zlib
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, fromstring

from checker.model.submission import UnreadableError
from parsers.formats.pages import Cell, Line, Page, normalised

LARGEST_TEXT = 150 * 2**20  # bytes of XML once unpacked
# Word keeps no positions, so the text is laid out again, in points.
FONT_SIZE = 10.0
HEADING_SIZES = {"1": 14.0, "2": 13.0}
LEAST_HEADING_SIZE = 12.0
LETTER_WIDTH = 5.0
LINE_SPACING = 14.0
LETTERS_A_LINE = 100
LINES_A_PAGE = 50
MOST_COLUMNS = 63  # Word's own limit
_ENCRYPTED = b"\xd0\xcf\x11\xe0"  # the container of a protected document, and of a .doc
# Deleted text, field codes, the second copy of a text box, and formatting.
_UNSHOWN = {"del", "moveFrom", "instrText", "Fallback", "txbxContent", "pPr", "rPr"}
_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}


class WordFile(NamedTuple):
    pages: list[Page]
    pictures: int


def read_docx(path: Path) -> WordFile:
    root = _parsed(path)
    try:
        lines = list(_lines(root))
    except RecursionError:
        raise UnreadableError("damaged_file", "El documento de Word está dañado.") from None
    pages: list[Page] = []
    for start in range(0, len(lines), LINES_A_PAGE):
        pages.append(Page(len(pages) + 1, lines[start : start + LINES_A_PAGE], printed=False))
        for position, line in enumerate(pages[-1].lines):
            line.base = (LINES_A_PAGE - position) * LINE_SPACING
    return WordFile(pages, sum(_name(element) in ("blip", "OLEObject") for element in root.iter()))


def _parsed(path: Path) -> Element:
    with path.open("rb") as stream:
        start = stream.read(4)
    if start == _ENCRYPTED:
        message = "El documento está protegido con contraseña, o es un .doc antiguo. Guárdelo como .docx o PDF."
        raise UnreadableError("encrypted_file", message)
    try:
        with zipfile.ZipFile(path) as package:
            names = (name for name in package.namelist() if name.startswith("word/document") and name.endswith(".xml"))
            part = package.getinfo(next(names, "word/document.xml"))
            if part.file_size > LARGEST_TEXT:
                raise UnreadableError("file_too_large", "El texto del documento es demasiado extenso. Divídalo.")
            xml = package.read(part)
        if b"<!DOCTYPE" in xml:  # Word writes none, and entities can expand without end
            raise ParseError
        return fromstring(xml)
    except (zipfile.BadZipFile, zlib.error, KeyError, ParseError, RuntimeError, NotImplementedError) as error:
        if start.startswith(b"PK") and not zipfile.is_zipfile(path):
            message = "El documento de Word está incompleto: le falta el final. Solicite otra copia."
            raise UnreadableError("truncated_file", message) from error
        raise UnreadableError("damaged_file", "El archivo está dañado o no es un documento de Word.") from error


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attribute(element: Element | None, name: str = "val") -> str | None:
    if element is None:
        return None
    return next((value for key, value in element.attrib.items() if key.rpartition("}")[2] == name), "")


def _outermost(element: Element, *names: str) -> Iterator[Element]:
    for child in element:
        if _name(child) in names:
            yield child
        elif _name(child) not in _UNSHOWN:
            yield from _outermost(child, *names)


def _lines(container: Element) -> Iterator[Line]:
    for block in _outermost(container, "p", "tbl"):
        if _name(block) == "p":
            for text in normalised(_text(block)).split("\n"):
                yield from _paragraph(text, _size(block))
            for box in _outermost(block, "txbxContent"):
                yield from _lines(box)
        elif block.find(".//{*}tbl") is not None or all(len(row) == 1 for row in _grid(block)):
            yield from _lines(block)  # a frame round other things
        else:
            yield from _table(block)


def _size(paragraph: Element) -> float:
    style = _attribute(paragraph.find("{*}pPr/{*}pStyle")) or ""
    is_heading = style.lower().startswith(("heading", "ttulo", "titulo"))
    return HEADING_SIZES.get(style[-1], LEAST_HEADING_SIZE) if is_heading else FONT_SIZE


def _paragraph(text: str, size: float) -> Iterator[Line]:
    parts = [" ".join(part.split()) for part in text.replace("   ", "\t").split("\t") if part.strip()]
    if len(parts) > 1:
        cells: list[Cell] = []
        for part in parts:
            stop = 12 * LETTER_WIDTH
            left = (cells[-1].right // stop + 1) * stop if cells else 0.0
            cells.append(Cell(part, left, left + len(part) * LETTER_WIDTH))
        yield Line(tuple(cells), 0, size)
        return
    for at, part in enumerate(textwrap.wrap("".join(parts), LETTERS_A_LINE, break_on_hyphens=False)):
        yield Line((Cell(part, 0, len(part) * LETTER_WIDTH),), 0, size, wrapped=at > 0)


def _grid(table: Element) -> list[list[tuple[int, int, str]]]:
    """For each cell: its first column, the one after its last, and its text."""
    rows = []
    for row in _outermost(table, "tr"):
        cells, column = [], _count(row.find("{*}trPr/{*}gridBefore"), 0)
        for cell in _outermost(row, "tc"):
            span = _count(cell.find("{*}tcPr/{*}gridSpan"), 1) or 1
            text = " ".join(normalised(" ".join(map(_text, _outermost(cell, "p")))).split())
            cells.append((column, column + span, text))
            column += span
        rows.append(cells)
    return rows


def _count(element: Element | None, default: int) -> int:
    written = _attribute(element) or ""
    return min(int(written), MOST_COLUMNS) if written.isdecimal() else default


def _table(table: Element) -> Iterator[Line]:
    rows = _grid(table)
    widths = [1.0] * max((end for row in rows for _, end, _ in row), default=0)
    for start, end, text in (cell for row in rows for cell in row):
        widths[start:end] = [max(width, len(text) / (end - start)) for width in widths[start:end]]
    edges = [0.0, *accumulate((width + 2) * LETTER_WIDTH for width in widths)]
    for row in rows:
        if cells := tuple(Cell(text, edges[start], edges[end] - 2 * LETTER_WIDTH) for start, end, text in row if text):
            yield Line(cells, 0, FONT_SIZE)


def _text(element: Element | None) -> str:
    if element is None or (name := _name(element)) in _UNSHOWN:
        return ""
    if name == "t":
        return element.text or ""
    if name == "sym":
        code = _attribute(element, "char") or ""
        return chr(int(code, 16)) if len(code) == 4 and not code.upper().strip("0123456789ABCDEF") else ""
    if (equation := _equation(name, element)) is not None:
        return equation
    text = _SIGNS.get(name) or "".join(map(_text, element))
    if name == "r" and _attribute(element.find("{*}rPr/{*}vanish")) in ("", "1", "true"):
        return ""
    raised = name == "r" and _attribute(element.find("{*}rPr/{*}vertAlign")) == "superscript"
    return f"^{text}" if raised and text.strip() else text


def _equation(name: str, element: Element) -> str | None:
    def part(tag: str) -> str:
        text = _text(element.find(f"{{*}}{tag}")).strip()
        return text if text.replace(".", "").replace(",", "").isalnum() else f"({text})"

    match name:
        case "f":
            return f"({part('num')}/{part('den')})"
        case "sSup":
            return f"{_text(element.find('{*}e'))}^{part('sup')} "
        case "sSubSup":
            return f"{_text(element.find('{*}e'))}{_text(element.find('{*}sub'))}^{part('sup')} "
        case "rad":
            return f"{_text(element.find('{*}deg')) and '∛'}√({_text(element.find('{*}e'))})"
        case "d":
            return f"({','.join(map(_text, element.findall('{*}e')))})"
        case "nary":
            return f"Σ{_text(element.find('{*}e'))}"
    return None
