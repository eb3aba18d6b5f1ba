"""Read one sheet: every recogniser in turn."""

from collections.abc import Callable
from functools import partial

from checker.model.sheet import Sheet
from checker.model.submission import Diagnostic, Submission
from parsers.drawing import beams, leftovers, plans, remarks, schedules, slabs, stairs, turned
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns import reader as columns
from parsers.drawing.dimensions import add_dimensions
from parsers.drawing.notes import general, loads, standards, title_block, typical
from parsers.drawing.sections import members as sections

Recogniser = Callable[[Canvas], None]

# Each with what it reads, in Spanish. Order matters, since a claimed text is left alone by those that follow:
# title block, legends, typical details and notes; then schedules and despieces; then plans; last, what is left over.
RECOGNISERS: list[tuple[str, Recogniser]] = [
    ("el rótulo", title_block.recognise),
    ("las convenciones y los detalles típicos", typical.recognise),
    ("las tablas de traslapos y ganchos", standards.recognise),
    ("las notas generales", general.recognise),
    ("las cargas", loads.recognise),
    ("los detalles girados", turned.recognise),
    ("los cuadros", schedules.recognise),
    ("los despieces de vigas", beams.recognise),
    ("los despieces de columnas", columns.recognise),
    ("las secciones dibujadas", sections.recognise),
    ("las escaleras", stairs.recognise),
    ("las secciones de losa", slabs.recognise),
    ("las notas de cada detalle", remarks.recognise),
    ("las notas sobre el primer estribo", general.assign_first_ties),
    ("las plantas", plans.recognise),
    ("lo que quedó sin interpretar", leftovers.recognise),
]
# A section repeats a member that these find. If one of them fails, the section would pass for the whole member.
_OF_MEMBERS = (turned.recognise, schedules.recognise, beams.recognise, columns.recognise)


def read_sheet(sheet: Sheet) -> Submission:
    failures = _attempt("las cotas", partial(add_dimensions, sheet), sheet)
    canvas = Canvas(sheet)
    has_every_member = not failures
    for subject, recognise in RECOGNISERS:
        if has_every_member or recognise is not sections.recognise:
            failed = _attempt(subject, partial(recognise, canvas), sheet)
            has_every_member &= not (failed and recognise in _OF_MEMBERS)
            failures += failed
    canvas.found.diagnostics += failures
    return canvas.found


def _attempt(subject: str, read: Callable[[], None], sheet: Sheet) -> list[Diagnostic]:
    try:
        read()
    except Exception as error:  # One odd detail must not cost the rest of the sheet.
        message = (
            f"Falló la lectura de {subject} en «{sheet.file}», hoja «{sheet.name}» "
            f"({type(error).__name__}: {error}). Se leyó lo que no depende de ella."
        )
        return [Diagnostic("recogniser_failed", sheet.file, message, "error")]
    return []
