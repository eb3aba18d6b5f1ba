"""Runs every reader over a memoria. A fault in one costs only what that one reads."""

from collections.abc import Callable, Sequence
from pathlib import Path

from checker.model.building import Report
from checker.model.submission import Diagnostic, Submission
from parsers.memoria import (
    annexes,
    arithmetic,
    combinations,
    contents,
    descriptions,
    irregularities,
    loads,
    materials,
    modes,
    parameters,
    place,
    stairs,
    storeys,
)
from parsers.memoria.document import Document
from parsers.memoria.opening import is_picture, is_scanned, open_docx, open_pdf_pages

# What each reads, in Spanish, for the message if it fails.
READERS: list[tuple[str, Callable[[Document, Submission], None]]] = [
    ("la localización", place.read),
    ("los parámetros sísmicos", parameters.read),
    ("la descripción de la estructura", descriptions.read),
    ("las irregularidades", irregularities.read),
    ("los materiales", materials.read),
    ("los modos de vibración", modes.read),
    ("las tablas por piso", storeys.read),
    ("las cargas", loads.read),
    ("las combinaciones de carga", combinations.read),
    ("las escaleras", stairs.read),
    ("los diseños de elementos y el estudio de suelos", annexes.read),
    ("las operaciones", arithmetic.read),
    ("los contenidos de la memoria", contents.read),
]
_OF_A_SOIL_STUDY = (place.read, parameters.read, descriptions.read, materials.read, annexes.read)
# Another code's symbols and tables look like NSR-10's and mean other things.
_UNDER_ANY_CODE = (materials.read,)
_COLOMBIAN = ("NSR-10", "NSR-98")


def read_pdf_memoria(path: Path, name: str, pages: Sequence[int] | None = None) -> Submission:
    """`pages` are numbered from 1; by default, all."""
    return read_memoria(*open_pdf_pages(path, name, pages))


def read_docx_memoria(path: Path, name: str) -> Submission:
    return read_memoria(*open_docx(path, name))


def read_memoria(document: Document, diagnostics: Sequence[Diagnostic] = ()) -> Submission:
    """The file may also be a soil study, or have one bound into it."""
    found = Submission(diagnostics=list(diagnostics))
    if document.lines:
        for part in _parts(document):
            found.extend(_read_part(part))
    return found


def _parts(document: Document) -> list[Document]:
    study = annexes.soil_study_pages(document)
    if not study:
        return [document]
    rest = [page for page in document.pages if page not in study]
    parts = (document.part(rest, "memoria"), document.part(study, "soil_study"))
    return [part for part in parts if part.lines]


def _read_part(document: Document) -> Submission:
    found, readers = Submission(), READERS
    if document.sort == "soil_study":
        readers = [one for one in readers if one[1] in _OF_A_SOIL_STUDY]
    if cited := place.governing_code(document):
        code, line = cited
        found.project.add("code", code, document.source(line))
        readers = [one for one in readers if code in _COLOMBIAN or one[1] in _UNDER_ANY_CODE]
    for subject, read in readers:
        try:
            read(document, found)
        except Exception as error:
            message = f"Falló la lectura de {subject}: error interno del lector ({type(error).__name__}: {error})."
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
