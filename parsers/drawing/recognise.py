"""Read one sheet: every recogniser in turn."""

from collections.abc import Callable

from checker.model.sheet import Sheet
from checker.model.submission import Diagnostic, Submission
from parsers.drawing import beams, leftovers, plans, schedules, slabs, stairs
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns import reader as columns
from parsers.drawing.dimensions import add_dimensions
from parsers.drawing.notes import general, standards, title_block, typical
from parsers.drawing.sections import members as sections

Recogniser = Callable[[Canvas], None]

# Each with what it reads, in Spanish. Order matters, since a claimed text is left alone by those that follow:
# title block, legends, typical details and notes; then schedules and despieces; then plans; last, what is left over.
RECOGNISERS: list[tuple[str, Recogniser]] = [
    ("el rótulo", title_block.recognise),
    ("las convenciones y los detalles típicos", typical.recognise),
    ("las tablas de traslapos y ganchos", standards.recognise),
    ("las notas generales", general.recognise),
    ("los cuadros", schedules.recognise),
    ("los despieces de vigas", beams.recognise),
    ("los despieces de columnas", columns.recognise),
    ("las secciones dibujadas", sections.recognise),
    ("las escaleras", stairs.recognise),
    ("las secciones de losa", slabs.recognise),
    ("las plantas", plans.recognise),
    ("lo que quedó sin interpretar", leftovers.recognise),
]


def read_sheet(sheet: Sheet) -> Submission:
    add_dimensions(sheet)
    canvas = Canvas(sheet)
    for subject, recognise in RECOGNISERS:
        try:
            recognise(canvas)
        except Exception as error:  # One odd detail must not cost the rest of the sheet.
            message = (
                f"Falló la lectura de {subject} en «{sheet.file}», hoja «{sheet.name}» "
                f"({type(error).__name__}: {error}). El resto de la hoja sí se leyó."
            )
            canvas.found.diagnostics.append(Diagnostic("recogniser_failed", sheet.file, message, "error"))
    return canvas.found
