"""Text in SHX fonts: the plotter draws it as strokes and keeps its string in an invisible square annotation."""

import math
import re
import statistics
from dataclasses import dataclass, field

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
import shapely

from checker.model.geometry import Box
from checker.model.sheet import Text
from parsers.formats.pdf import objects
from parsers.formats.pdf.ink import GRAIN, Ink, corners, turned

ROUNDING = 1.0  # annotation boxes are given in whole points
# Plotters leave a margin round the glyphs. All in points.
INSETS = (-ROUNDING, 0.5, 2.0)
EVEN_MARGINS = 1.7
WIDEST_MARGIN = 5.0
SQUARE_WITHIN = 20  # degrees: the order of a few glyphs' strokes gives no finer direction than this
LOWER_CASE = 0.68  # the height of an "x", in text heights
LETTER_GAP = 0.25
LINE_PITCH = 1.6
UPRIGHT_BIAS = 0.5  # how much better, as a logarithm, a box's shape must suit text that lies on its side
CODES = {"%%c": "Ø", "%%d": "°", "%%p": "±", "%%u": "", "%%o": "", "%%%": "%"}


@dataclass(eq=False)
class Lettering:
    string: str
    box: Box
    inks: list[Ink] = field(default_factory=list)
    blank: bool = False  # nothing at all is painted in its box
    angle: float | None = None  # unknown for one or two characters, or when nothing is drawn beneath


def page_letterings(page: pypdfium2.PdfPage) -> list[Lettering]:
    letterings = {}
    for position in range(pdfium.FPDFPage_GetAnnotCount(page)):
        annotation = pdfium.FPDFPage_GetAnnot(page, position)
        try:
            if _holds_drawn_text(annotation):
                rect = pdfium.FS_RECTF()
                pdfium.FPDFAnnot_GetRect(annotation, rect)
                string = _decoded(objects.wide_string(pdfium.FPDFAnnot_GetStringValue, annotation, b"Contents"))
                box = Box.around([(rect.left, rect.bottom), (rect.right, rect.top)])
                letterings[string, box] = Lettering(string, box)
        finally:
            pdfium.FPDFPage_CloseAnnot(annotation)
    return [lettering for lettering in letterings.values() if lettering.string]


def _holds_drawn_text(annotation: objects.Handle) -> bool:
    """A reviewer's comment is a square annotation too, but it has an author and is meant to be seen."""
    if pdfium.FPDFAnnot_GetSubtype(annotation) != pdfium.FPDF_ANNOT_SQUARE:
        return False
    author = objects.wide_string(pdfium.FPDFAnnot_GetStringValue, annotation, b"T")
    seen = any(pdfium.FPDFAnnot_HasKey(annotation, key) for key in (b"AP", b"C", b"IC"))
    return "SHX" in author.upper() or not (author or seen)


def _decoded(string: str) -> str:
    string = re.sub(r"%%[cdpuo%]", lambda code: CODES[code[0].lower()], string, flags=re.IGNORECASE)
    string = re.sub(r"%%(\d{3})", lambda code: chr(int(code[1])), string)
    return re.sub(r"\\U\+([0-9A-Ca-cEeFf][0-9A-Fa-f]{3})", lambda code: chr(int(code[1], 16)), string).strip()


def claim_strokes(letterings: list[Lettering], inks: list[Ink]) -> list[Ink]:
    """Give each lettering the strokes of its glyphs and their direction. Returns the inks that are left."""
    if not letterings:
        return inks
    tree = shapely.STRtree(shapely.box(*np.array([ink.box for ink in inks]).reshape(-1, 4).T))
    positions = {ink: position for position, ink in enumerate(inks)}
    claimed: set[Ink] = set()
    for lettering in sorted(letterings, key=lambda lettering: lettering.box.width * lettering.box.height):
        reach = lettering.box.grown(ROUNDING)
        near = [inks[position] for position in sorted(tree.query(shapely.box(*reach)))]
        lettering.blank = not any(reach.encloses(ink.box) for ink in near)
        inside = [ink for ink in near if reach.encloses(ink.box) and ink not in claimed]
        lettering.inks = _glyphs(lettering.box, inside, positions)
        lettering.angle = _direction(lettering)
        claimed.update(lettering.inks)
        claimed.update(_copies(lettering.inks, inside))
    return [ink for ink in inks if ink not in claimed]


def shown(letterings: list[Lettering]) -> list[Lettering]:
    """The annotation of a text that is clipped away, or on a hidden layer, is left behind with no glyphs under it."""
    drawn = [lettering for lettering in letterings if not lettering.blank]
    return drawn or letterings


def _glyphs(frame: Box, inside: list[Ink], positions: dict[Ink, int]) -> list[Ink]:
    """Glyphs are drawn one after another and leave an even margin in their box; a tick or a hatch in it does not."""
    stretches: list[list[Ink]] = []
    for inset in INSETS:
        last, core = None, frame.grown(-inset)
        for ink in [ink for ink in inside if core.encloses(ink.box)]:
            if last is None or positions[ink] != positions[last] + 1 or ink.pen.layer != last.pen.layer:
                stretches.append([])
            stretches[-1].append(ink)
            last = ink

    def merit(stretch: list[Ink]) -> tuple[bool, float]:
        box = Box.union(ink.box for ink in stretch)
        margins = (box.left - frame.left, box.bottom - frame.bottom, frame.right - box.right, frame.top - box.top)
        even = max(margins) - min(margins) <= EVEN_MARGINS and max(margins) <= WIDEST_MARGIN
        return even, (box.width + 1) * (box.height + 1) * math.sqrt(sum(len(ink.points) for ink in stretch))

    return max(stretches, key=merit, default=[])


def _copies(glyphs: list[Ink], inside: list[Ink]) -> list[Ink]:
    boxes = {ink.box for ink in glyphs}
    return [ink for ink in inside if ink.box in boxes]


def _direction(lettering: Lettering) -> float | None:
    """Glyphs are drawn in reading order, so the pen mostly advances in the direction of the text."""
    if len(lettering.string.replace(" ", "")) < 3 or len(lettering.inks) < 2:
        return None
    centres = np.array([ink.box.centre for ink in lettering.inks])
    steps = np.diff(centres, axis=0)
    lengths = np.hypot(*steps.T)
    across, up = steps[lengths <= 4 * max(ink.size for ink in lettering.inks)].sum(axis=0)  # not the line returns
    rough = math.degrees(math.atan2(up, across))
    square = round(rough / 90) * 90
    points = np.array([point for ink in lettering.inks for point in ink.points])
    angles = np.radians([square, *np.arange(rough - SQUARE_WITHIN, rough + SQUARE_WITHIN, 0.5)])
    depths = np.ptp(points @ np.array([-np.sin(angles), np.cos(angles)]), axis=0)
    slanted = len(lettering.string) > 3 and depths.min() < 0.85 * depths[0]
    return float(math.degrees(angles[depths.argmin()]) if slanted else square) % 360


def lettering_texts(lettering: Lettering, upright: float) -> list[Text]:
    """Its lines. `upright` is the direction in which the page reads."""
    angle = _angle_by_shape(lettering, upright) if lettering.angle is None else lettering.angle
    glyphs = [Box.around(turned(point, -angle) for point in ink.points) for ink in lettering.inks]
    frame = Box.around(turned(corner, -angle) for corner in corners(lettering.box))
    rows = _rows(glyphs) if glyphs and Box.union(glyphs).height > frame.height / 10 else _equal_rows(lettering, frame)
    layer = lettering.inks[0].pen.layer if lettering.inks else ""
    texts = []
    for row, (string, wrapped) in zip(rows, _shared_out(lettering.string, rows), strict=False):
        x, y = turned((row.left, row.bottom), angle)
        tall = re.search(r"[^acemnorsuvwxz .,]", string) or not glyphs
        height = row.height if tall else row.height / LOWER_CASE
        texts.append(Text(string, x, y, height, row.width, angle, layer=layer, wrapped=wrapped))
    return texts


def _angle_by_shape(lettering: Lettering, upright: float) -> float:
    points = [point for ink in lettering.inks for point in ink.points] or corners(lettering.box)
    box = Box.around(turned(point, -upright) for point in points).grown(GRAIN)
    lines = lettering.string.splitlines()
    expected = math.log((max(map(_width, lines)) - LETTER_GAP) / (len(lines) * LINE_PITCH - LINE_PITCH + 1))
    seen = math.log(box.width / box.height)
    lying = abs(-seen - expected) + UPRIGHT_BIAS < abs(seen - expected) and any(map(str.isalnum, lettering.string))
    return (upright + 90 * lying) % 360


def _width(string: str) -> float:
    """Roughly, in text heights."""
    return sum(0.45 if letter in "iIjl.,:;'!|" else 0.7 if letter in " 1frt()" else 0.95 for letter in string)


def _equal_rows(lettering: Lettering, frame: Box) -> list[Box]:
    count = len(lettering.string.splitlines())
    pitch = frame.height / count
    return [frame._replace(bottom=frame.top - pitch * (row + 1), top=frame.top - pitch * row) for row in range(count)]


def _rows(glyphs: list[Box]) -> list[Box]:
    """Each row of glyphs, from its baseline to the top of its capitals."""
    tallest = max(glyph.height for glyph in glyphs)
    rows: list[list[Box]] = []
    for glyph in glyphs:
        if not rows or (_tall(rows[-1], tallest) and glyph.top < _body(rows[-1]).bottom - 0.2 * tallest):
            rows.append([])
        rows[-1].append(glyph)
    return [_body(row) for row in rows if _tall(row, tallest)]


def _tall(row: list[Box], tallest: float) -> bool:
    return any(glyph.height >= 0.4 * tallest for glyph in row)


def _body(row: list[Box]) -> Box:
    whole = Box.union(row)
    tallest = max(glyph.height for glyph in row)
    # Medians, because brackets, slashes, accents and descenders reach beyond the capitals.
    base = statistics.median_high(glyph.bottom for glyph in row if glyph.height >= 0.45 * tallest)
    tops = [glyph.top for glyph in row if glyph.top - base >= 0.72 * (whole.top - base)]
    return whole._replace(bottom=base, top=statistics.median_low(tops))


def _shared_out(string: str, rows: list[Box]) -> list[tuple[str, bool]]:
    """The part of a paragraph that each row shows, and whether it only continues the row before."""
    lines = [line.strip() for line in string.splitlines() if line.strip()]
    if len(lines) == len(rows):
        return [(line, False) for line in lines]
    words = string.split()
    if len(rows) >= len(words):
        return [(word, position > 0) for position, word in enumerate(words)]
    parts = []
    for position, row in enumerate(rows[:-1]):
        later = rows[position + 1 :]
        share = row.width / (row.width + sum(each.width for each in later))
        widths = [_width(" ".join(words[:count])) for count in range(1, len(words) - len(later) + 1)]
        wanted = share * (_width(" ".join(words)) - len(later) * _width(" "))
        count = 1 + int(np.abs(np.array(widths) - wanted).argmin())
        parts.append(words[:count])
        words = words[count:]
    return [(" ".join(part), position > 0) for position, part in enumerate([*parts, words])]
