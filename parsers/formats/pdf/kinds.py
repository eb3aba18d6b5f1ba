"""Tells drawings, bar schedules and calculation reports apart, page by page, from the text and a count of objects."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import closing
from itertools import islice
from typing import Literal

import pypdfium2
import pypdfium2.raw as pdfium

from parsers.formats.pdf import objects
from parsers.formats.pdf.shx import page_letterings

PageKind = Literal["drawing", "schedule", "report", "blank", "damaged"]
# A sketch has lines and callouts and nothing else of a sheet: it is a drawing, except in a report.
_Seen = PageKind | Literal["sketch"] | None

LARGEST_REPORT_PAGE = 1300  # points along the longer side: A3 and tabloid are smaller
FEWEST_DRAWN_LINES = 4
PROSE_WORDS = 8  # in a line
PROSE_SHARE = 0.3  # of a page's letters
SHORTEST_PROSE = 300  # letters
LONGEST_SILENT_SET = 10  # more small pages than this with nothing to go by, such as scans, are taken for a report

SIZE = r"(?:#|n[o°º]\.? ?|[øφ⌀∅] ?)\d"
CALLOUT = re.compile(rf"{SIZE}[^\n]{{0,9}}?(?:l ?=|c ?/|@|/\d+\b(?!\")| a [\d.]|mc)|\d ?(?:#|[øφ⌀∅]) ?\d")
SHEET_WORDS = re.compile(
    r"\besc(?:ala)?\b\.?:? ?(?:1 ?[:/] ?\d|indicada)|sin escala|\bdespiece|\bdetalles? de"
    r"|\b(?:plano|plancha|lamina) ?(?:n[o°º]|:)"
    r"|\bcontiene\b ?:|\bcontenido:|\bdibujo ?:|notas generales|especificaciones tecnicas|cuadro de (?:colum|zapat|pil)"
)
REPORT_WORDS = re.compile(
    r"\bmemorias?\b|\b(?:tabla|figura|ilustracion|capitulo) \d|\bcombinacion|\bderivas?\b|\b[mvp]u\b|\bcortantes?\b"
    r"|\bmomentos?\b|\betabs\b|\bsap ?2000|\bespectr|\bavaluo|\bcumple\b|\bas ?\(?(?:req|min|calc)|\bstory\b|\bload\b"
)
SCHEDULE_HEADINGS = (
    re.compile(r"\bcant|\bno\. ?(?:de )?(?:barras|varillas|piezas)"),
    re.compile(r"\blong"),
    re.compile(r"\bpeso|\bkg\b"),
    re.compile(r"esquema|figura|forma\b|diagrama|nomenc|marca|diam|calibre|cartilla|hierros|planilla|\bbarra|varilla"),
)


def page_kinds(document: pypdfium2.PdfDocument) -> list[PageKind]:
    """What each page is. One that does not say, such as a cover or a full-page figure, goes with those around it."""
    seen = [_own_kind(document, index) for index in range(len(document))]
    mostly_report = seen.count("report") > max(seen.count("drawing"), seen.count("sketch") / 2)
    sketch: PageKind = "report" if mostly_report else "drawing"
    own = [sketch if kind == "sketch" else kind for kind in seen]
    stated = [kind for kind in own if kind is not None and kind not in ("blank", "damaged")]
    default: PageKind = "report" if len(own) > LONGEST_SILENT_SET else "drawing"
    running = stated[0] if stated else default
    kinds = []
    for kind in own:
        if kind in ("drawing", "schedule", "report"):
            # A drawing bound into a report does not make drawings of the pages that follow it.
            running = sketch if kind == "drawing" else kind
        kinds.append(kind or running)
    return kinds


def _own_kind(document: pypdfium2.PdfDocument, index: int) -> _Seen:
    try:
        with closing(document[index]) as page:
            return _kind(page)
    except pypdfium2.PdfiumError:
        return "damaged"


def _kind(page: pypdfium2.PdfPage) -> _Seen:
    if page_letterings(page):
        return "drawing"
    if not pdfium.FPDFPage_CountObjects(page):
        return "blank"
    with closing(page.get_textpage()) as text_page:
        text = _folded(text_page.get_text_range())
    if max(page.get_size()) > LARGEST_REPORT_PAGE:
        return "drawing"
    prose = _prose_letters(text) > max(PROSE_SHARE * len(text), SHORTEST_PROSE)
    calculation = len(set(REPORT_WORDS.findall(text)))
    if not prose and calculation < 2 and all(heading.search(text) for heading in SCHEDULE_HEADINGS):
        return "schedule"
    sheet_words, callouts = len(set(SHEET_WORDS.findall(text))), len(CALLOUT.findall(text))
    # A sheet of notes is prose too, and speaks of loads and drifts, but it has a title block.
    if sheet_words + min(callouts, 2) > prose + min(calculation, 2) and _is_drawn(page):
        return "drawing" if sheet_words > calculation or sheet_words > 2 else "sketch"
    return "report" if prose or calculation else None


def _folded(text: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFD", text.lower()) if not unicodedata.combining(letter))


def _prose_letters(text: str) -> int:
    return sum(len(line) for line in text.splitlines() if len(re.findall(r"\b[a-z]{2,}\b", line)) >= PROSE_WORDS)


def _is_drawn(page: pypdfium2.PdfPage) -> bool:
    return sum(islice(_segment_counts(objects.page_objects(page)), FEWEST_DRAWN_LINES)) >= FEWEST_DRAWN_LINES


def _segment_counts(handles: Iterable[objects.Handle]) -> Iterable[int]:
    for handle in handles:
        kind = pdfium.FPDFPageObj_GetType(handle)
        if kind == pdfium.FPDF_PAGEOBJ_PATH:
            yield pdfium.FPDFPath_CountSegments(handle) - 1
        elif kind == pdfium.FPDF_PAGEOBJ_FORM:
            yield from _segment_counts(objects.form_objects(handle))
