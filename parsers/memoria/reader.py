"""Runs every reader over a memoria. A fault in one costs only what that one reads."""

from collections.abc import Callable, Sequence
from pathlib import Path

from checker.model.building import Report
from checker.model.submission import Diagnostic, Submission
from parsers.memoria.document import Document
from parsers.memoria.opening import is_picture, is_scanned, open_docx, open_pdf_pages

# What each reads, in Spanish, for the message if it fails.
READERS: list[tuple[str, Callable[[Document, Submission], None]]] = []


def read_pdf_memoria(path: Path, name: str, pages: Sequence[int] | None = None) -> Submission:
    """`pages` are numbered from 1; by default, all."""
    return read_memoria(*open_pdf_pages(path, name, pages))


def read_docx_memoria(path: Path, name: str) -> Submission:
    return read_memoria(*open_docx(path, name))


def read_memoria(document: Document, diagnostics: Sequence[Diagnostic] = ()) -> Submission:
    found = Submission(diagnostics=list(diagnostics))
    if not document.lines:
        return found
    for subject, read in READERS:
        try:
            read(document, found)
        except Exception as error:
            message = f"No se pudieron leer {subject}: error interno del lector ({type(error).__name__}: {error})."
            found.diagnostics.append(Diagnostic("internal_error", document.file, message, "error"))
    found.reports.append(_report(document))
    return found


def _report(document: Document) -> Report:
    return Report(
        file=document.file,
        sort=document.sort,
        pages=len(document.pages) if document.pages[0].printed else None,
        picture_pages=tuple(page.number for page in document.pages if is_picture(page)),
        scanned_pages=tuple(page.number for page in document.pages if is_scanned(page)),
        cited=document.cited_sheets(),
    )
