"""Read each file with the reader that its content calls for. Whatever goes wrong costs that file only."""

import hashlib
import multiprocessing
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from pathlib import PurePosixPath
from typing import Literal

from checker.model.review import Document
from checker.model.submission import Diagnostic, Submission, UnreadableError
from parsers.discovery import File
from parsers.formats.drawing import Drawing

Reading = tuple[Document, Submission]

_DRAWINGS = (".dxf", ".dwg", ".pdf")
_READABLE = (*_DRAWINGS, ".docx")
_SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv")
# These may well hold part of the design, so passing over one makes the review incomplete.
_UNSUPPORTED = (".doc", ".odt", ".rtf", ".dwf", ".dwfx", ".dgn", ".rvt", ".ifc", ".tif", ".tiff")
_PICTURES = (".jpg", ".jpeg", ".png", ".bmp")  # a logo, or a photographed sheet
_ARCHIVES = (".zip", ".rar", ".7z")
WORTH_A_PROCESS = 3 * 2**20  # bytes in all; below this, starting workers costs more than it saves


def read_files(files: list[File], workers: int, on_read: Callable[[str], None]) -> tuple[list[Document], Submission]:
    readings: dict[str, Reading] = {}
    heavy = [file for file in files if _suffix(file) in _DRAWINGS]
    if workers > 1 and len(heavy) > 1 and sum(file.path.stat().st_size for file in heavy) > WORTH_A_PROCESS:
        for file, reading in _in_parallel(heavy, workers):
            readings[file.name] = reading
            on_read(file.name)
    for file in (file for file in files if file.name not in readings):
        readings[file.name] = read_file(file)
        on_read(file.name)
    submission, documents, digests = Submission(), [], dict[str, str]()
    for file in files:
        document, found = readings[file.name]
        if document.state == "read" and (twin := digests.setdefault(document.sha256 or "", file.name)) != file.name:
            document, found = _passed_over(file, f"es una copia de {twin}")
        documents.append(document)
        submission.extend(found)
    if submission.schedules or submission.sheets:
        from parsers.drawing.schedules import link_schedules

        link_schedules(submission)
    return documents, submission


def _in_parallel(files: list[File], workers: int) -> Iterator[tuple[File, Reading]]:
    crashed = []
    with ProcessPoolExecutor(min(workers, len(files)), multiprocessing.get_context("spawn")) as pool:
        largest_first = sorted(files, key=lambda file: -file.path.stat().st_size)
        jobs = {pool.submit(read_file, file): file for file in largest_first}
        for job in as_completed(jobs):
            try:
                yield jobs[job], job.result()
            except BrokenProcessPool:
                crashed.append(jobs[job])
    # A crash takes the whole pool with it, so each suspect gets a process of its own.
    for file in crashed:
        if len(files) > 1:
            yield from _in_parallel([file], 1)
        else:
            yield file, _unread(file, "reader_crashed", "el lector se cerró de forma inesperada.")


def read_file(file: File) -> Reading:
    try:
        with file.path.open("rb") as stream:
            sort = _sort(file, stream.read(1024))
            if sort is None and _suffix(file) in _PICTURES:
                return _passed_over(file, "las imágenes no se leen; si es un plano, entréguelo en PDF", "warning")
            if sort is None:
                return _passed_over(file, "no es un plano, una memoria ni un cuadro")
            stream.seek(0)
            digest = hashlib.file_digest(stream, "sha256").hexdigest()
        found = _read(file, sort)
    except UnreadableError as error:
        return _unread(file, error.code, str(error))
    except OSError as error:
        return _unread(file, "unreadable_file", f"el sistema no permite abrirlo ({error.strerror}).")
    except Exception as error:  # a fault of ours must not cost the other files
        return _unread(file, "internal_error", f"error interno del lector ({type(error).__name__}: {error}).")
    failed = not (found.sheets or found.schedules or found.reports) and any(
        one.severity == "error" for one in found.diagnostics
    )
    return Document(file.name, "unread" if failed else "read", digest), found


def _suffix(file: File) -> str:
    return PurePosixPath(file.name).suffix.lower()


def _sort(file: File, start: bytes) -> str | None:
    """The extension that the content deserves; None for a file that is no part of a submission."""
    suffix, leaf = _suffix(file), PurePosixPath(file.name).name
    candidate = suffix in (*_READABLE, *_SPREADSHEETS, *_UNSUPPORTED, *_ARCHIVES)
    if not file.named and (not candidate or leaf.startswith(("~$", "._"))):
        return None
    if not start:
        raise UnreadableError("empty_file", "el archivo está vacío.")
    if start.startswith(b"%PDF"):
        return ".pdf"
    if start.startswith(b"AC10"):
        return ".dwg"
    if start.startswith(b"AutoCAD Binary DXF") or b"SECTION" in start.split()[:12]:
        return ".dxf"
    if suffix in (*_READABLE, *_SPREADSHEETS):
        return suffix
    advice = (
        "Descomprímalo primero."
        if suffix in _ARCHIVES
        else "Se leen planos en DXF, DWG y PDF, memorias en PDF y DOCX, y cuadros en Excel o CSV."
    )
    raise UnreadableError("unsupported_format", f"su formato no se admite. {advice}")


def _read(file: File, sort: str) -> Submission:
    # Readers are imported on demand: each library takes a good part of a second.
    if sort in _SPREADSHEETS:
        from parsers.spreadsheet import read_spreadsheet

        return read_spreadsheet(file.path, file.name)
    if sort == ".docx":
        from parsers.memoria.reader import read_docx_memoria

        return read_docx_memoria(file.path, file.name)
    if sort == ".pdf":
        return _read_pdf(file)
    if sort == ".dwg":
        from parsers.formats.dwg import read_dwg as read_drawing
    else:
        from parsers.formats.dxf import read_dxf as read_drawing
    return _recognised(read_drawing(file.path, file.name))


def _read_pdf(file: File) -> Submission:
    """One file may hold both a memoria and drawings."""
    from parsers.formats.pdf import read_pdf

    drawing = read_pdf(file.path, file.name)
    found = _recognised(drawing) if drawing.sheets else Submission(diagnostics=drawing.diagnostics)
    if drawing.report_pages:
        from parsers.memoria.reader import read_pdf_memoria

        found.extend(read_pdf_memoria(file.path, file.name, drawing.report_pages))
    return found


def _recognised(drawing: Drawing) -> Submission:
    from parsers.drawing.recognise import read_sheet

    found = Submission(diagnostics=drawing.diagnostics)
    for sheet in drawing.sheets:
        found.extend(read_sheet(sheet))
    return found


def _unread(file: File, code: str, cause: str) -> Reading:
    message = f"No se pudo leer {file.name}: {cause[:1].lower()}{cause[1:]}"
    return Document(file.name, "unread"), Submission(diagnostics=[Diagnostic(code, file.name, message, "error")])


def _passed_over(file: File, reason: str, severity: Literal["warning", "info"] = "info") -> Reading:
    diagnostic = Diagnostic("ignored_file", file.name, f"Se ignoró {file.name}: {reason}.", severity)
    return Document(file.name, "ignored"), Submission(diagnostics=[diagnostic])
