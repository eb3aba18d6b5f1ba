"""Draws a seeded sheet on one topic in one office's style, reads it, and scores the reading."""

from random import Random

from checker.model.submission import Submission
from fixtures import random_members
from fixtures.drafting import decoys, details
from fixtures.drafting.beams import beam_detail
from fixtures.drafting.columns import column_details
from fixtures.drafting.notes import general_notes
from fixtures.drafting.offices import OFFICES, mixed_office
from fixtures.drafting.sheets import Page, save
from parsers.drawing.recognise import read_sheet
from parsers.formats.dxf import read_dxf
from parsers.formats.pdf import read_pdf
from tests.generalisation.copies import PdfCopy
from tests.generalisation.described import Truth


def _beams(random, project, office, truth):
    kinds = ("beam", "beam", "beam", "tie_beam", "joist")
    beams = [random_members.random_beam(random, kind, number) for number, kind in enumerate(kinds, start=101)]
    for beam in beams:
        truth.beam(beam, office)
    return "DESPIECE DE VIGAS", [beam_detail(beam, office) for beam in beams]


def _columns(random, project, office, truth):
    columns = random_members.random_columns(random, project.storeys, 3)
    for column in columns:
        truth.column(column, office)
    return "COLUMNAS", column_details(columns, office)


def _notes(random, project, office, truth):
    truth.notes(project, office)
    return "ESPECIFICACIONES", [general_notes(project, office)]


def _stair(random, project, office, truth):
    stair = random_members.random_stair(random)
    truth.stair(stair)
    return "ESCALERAS", [details.stair_section(stair, office)]


def _slab(random, project, office, truth):
    slab = random_members.random_slab(random)
    truth.slab(slab)
    return "DETALLES DE LOSA", [details.slab_section(slab, office)]


def _bar_schedule(random, project, office, truth):
    beams = [random_members.random_beam(random, "beam", number) for number in (101, 102, 103)]
    truth.bar_schedule(beams)
    return "CANTIDADES DE REFUERZO", [details.bar_schedule(beams, office)]


def _architecture(random, project, office, truth):
    return "PLANTA ARQUITECTÓNICA", decoys.architecture(office)


def _legend(random, project, office, truth):
    return "CONVENCIONES", decoys.legend(office)


TOPICS = {
    "beams": _beams,
    "columns": _columns,
    "notes": _notes,
    "stair": _stair,
    "slab": _slab,
    "schedule": _bar_schedule,
}
STYLES = [*OFFICES, "mixed", "printed"]  # printed: another mixed office, as a PDF
DECOYS = {"architecture": _architecture, "legend": _legend}


def draw(topic, style, seed, folder):
    """The file, and what it shows. A seed gives the same members in every style."""
    office = OFFICES.get(style) or mixed_office(Random(f"{style} {seed}"))
    random, truth = Random(seed), Truth()
    project = random_members.random_project(random)
    title, sketches = (TOPICS | DECOYS)[topic](random, project, office, truth)
    page = Page(title, sketches, number=random.randint(1, 9), total=9)
    truth.title_block(project, page, office, examined=topic == "notes")
    path = save(page, project, office, folder / f"{topic}_{style}_{seed}.dxf")
    if style == "printed":
        (sheet,) = sheets_of(path)
        PdfCopy().write(sheet, path := path.with_suffix(".pdf"))
    return path, truth


def sheets_of(path):
    return (read_pdf if path.suffix == ".pdf" else read_dxf)(path, path.name).sheets


def recognise(sheet):
    """A recogniser that breaks would read an original and its copy equally badly, so that is an error here."""
    found = read_sheet(sheet)
    assert [diagnostic.message for diagnostic in found.diagnostics if diagnostic.severity == "error"] == []
    return found


def read(*paths):
    submission = Submission()
    for path in paths:
        for sheet in sheets_of(path):
            submission.extend(recognise(sheet))
    return submission


def examine(topic, style, seed, folder):
    path, truth = draw(topic, style, seed, folder)
    return truth.score(read(path))
