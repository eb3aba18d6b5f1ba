"""Walks a page's objects, through its forms, and keeps what its clip paths let show."""

import ctypes
from dataclasses import dataclass, field
from functools import reduce

import pypdfium2
import pypdfium2.raw as pdfium
import shapely

from checker.model.geometry import Box, Point
from parsers.formats.pdf import objects
from parsers.formats.pdf.hidden import hidden_objects
from parsers.formats.pdf.ink import GRAIN, Ink, Pen, corners
from parsers.formats.pdf.objects import Handle, Matrix

WHITE = (255, 255, 255)
UNPAINTED_TEXT = (pdfium.FPDF_TEXTRENDERMODE_INVISIBLE, pdfium.FPDF_TEXTRENDERMODE_CLIP)


class Clip:
    def __init__(self, area: shapely.Geometry) -> None:
        self.area = area
        self._reach = area.buffer(GRAIN, join_style="mitre")  # a line along the edge still shows
        self._box = Box(*self._reach.bounds)
        self._rectangular = not area.is_empty and self._reach.area >= self._box.width * self._box.height * (1 - 1e-9)
        shapely.prepare(self._reach)

    def shows(self, point: Point) -> bool:
        return bool(shapely.contains_xy(self._reach, *point))

    def cut(self, ink: Ink) -> list[Ink]:
        if self._rectangular and self._box.encloses(ink.box):
            return [ink]
        line = shapely.LineString(ink.points)
        if self._reach.covers(line):
            return [ink]
        if ink.pen.filled:
            parts = shapely.get_parts(area_of([ink.points]).intersection(self.area))
            pieces = [part.exterior for part in parts if part.geom_type == "Polygon"]
        else:
            pieces = shapely.get_parts(shapely.line_merge(line.intersection(self._reach), directed=True))
        return [Ink(list(piece.coords), ink.pen, ink.order) for piece in pieces if piece.length > 2 * GRAIN]


@dataclass(frozen=True, slots=True)
class Setting:
    """Where and how an object is painted."""

    matrix: Matrix
    clip: Clip
    layer: str = ""
    order: int = 0
    white: bool = False


@dataclass
class Content:
    box: Box
    inks: list[Ink] = field(default_factory=list)
    masks: list[Ink] = field(default_factory=list)  # opaque white fills, which hide what was painted before
    images: list[Box] = field(default_factory=list)
    texts: dict[int, Setting] = field(default_factory=dict)  # by the address of the text object


def area_of(rings: list[list[Point]]) -> shapely.Geometry:
    """What the rings enclose; one inside another is a hole."""
    areas = [
        shapely.make_valid(shapely.Polygon(ring), method="structure", keep_collapsed=False)
        for ring in rings
        if len(ring) > 2
    ]
    return reduce(shapely.symmetric_difference, areas) if areas else shapely.Polygon()


def page_content(page: pypdfium2.PdfPage) -> Content:
    content = Content(Box(*page.get_bbox()))
    hidden = hidden_objects(page)
    walk = _Walk(content, hidden)
    paper = Setting(objects.IDENTITY, Clip(shapely.box(*content.box)))
    for handle in objects.page_objects(page):
        walk.visit(handle, paper)
    return content


class _Walk:
    def __init__(self, content: Content, hidden: set[int]) -> None:
        self.content = content
        self._hidden = hidden
        self._order = 0
        self._clips: dict[tuple[Clip, int], Clip] = {}

    def visit(self, handle: Handle, outer: Setting) -> None:
        if objects.address(handle) in self._hidden:
            return
        self._order += 1
        kind = pdfium.FPDFPageObj_GetType(handle)
        matrix, clip = objects.matrix_of(handle, outer.matrix), self._clip(handle, outer)
        layer = objects.layer_of(handle) or outer.layer
        if kind == pdfium.FPDF_PAGEOBJ_PATH:
            self._path(handle, matrix, clip, layer)
        elif kind == pdfium.FPDF_PAGEOBJ_TEXT:
            mode = pdfium.FPDFTextObj_GetTextRenderMode(handle)
            colour = objects.colour_of(handle, filled=mode != pdfium.FPDF_TEXTRENDERMODE_STROKE)
            if colour and mode not in UNPAINTED_TEXT:
                self.content.texts[objects.address(handle)] = Setting(matrix, clip, layer, self._order, colour == WHITE)
        elif kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            shown = area_of([objects.placed(corners(Box(0, 0, 1, 1)), matrix)]).intersection(clip.area)
            if not shown.is_empty:
                self.content.images.append(Box(*shown.bounds))
        elif kind == pdfium.FPDF_PAGEOBJ_FORM:
            form = Setting(matrix, clip, layer)
            for child in objects.form_objects(handle):
                self.visit(child, form)

    def _clip(self, handle: Handle, outer: Setting) -> Clip:
        paths = objects.clips_of(handle, outer.matrix)
        if not paths:
            return outer.clip
        key = outer.clip, hash(tuple(point for rings in paths for ring in rings for point in ring))
        if key not in self._clips:
            self._clips[key] = Clip(shapely.intersection_all([outer.clip.area, *map(area_of, paths)]))
        return self._clips[key]

    def _path(self, handle: Handle, matrix: Matrix, clip: Clip, layer: str) -> None:
        fills, strokes = ctypes.c_int(), ctypes.c_int()
        pdfium.FPDFPath_GetDrawMode(handle, fills, strokes)
        fill = objects.colour_of(handle, filled=True) if fills.value else None
        stroke = objects.colour_of(handle, filled=False) if strokes.value else None
        pieces = objects.path_of(handle, matrix)
        if fill and (fill != WHITE or not pdfium.FPDFPageObj_HasTransparency(handle)):
            pen = Pen(layer, fill, filled=True)
            rings = [piece if piece[0] == piece[-1] else [*piece, piece[0]] for piece in pieces if len(piece) > 2]
            painted = self.content.masks if fill == WHITE else self.content.inks
            painted += [part for ring in rings for part in clip.cut(Ink(ring, pen, self._order))]
            if fill != WHITE:
                pieces = [piece for piece in pieces if len(piece) == 2]  # the outline of a fill says nothing more
        if stroke and stroke != WHITE:
            dashed = pdfium.FPDFPageObj_GetDashCount(handle) > 0
            pen = Pen(layer, stroke, False, objects.pen_width(handle, matrix), dashed)
            self.content.inks += [part for piece in pieces for part in clip.cut(Ink(piece, pen, self._order))]
