"""Plain Python values out of PDFium's page objects."""

import ctypes
import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from checker.model.geometry import Box, Point

Handle = Any  # a pointer into PDFium
Matrix = tuple[float, float, float, float, float, float]
IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)
CURVE_STEPS = [step / 6 for step in range(1, 7)]


def address(handle: Handle) -> int:
    return ctypes.addressof(handle.contents) if handle else 0


def page_objects(page: pypdfium2.PdfPage) -> Iterator[Handle]:
    return (pdfium.FPDFPage_GetObject(page, position) for position in range(pdfium.FPDFPage_CountObjects(page)))


def form_objects(form: Handle) -> Iterator[Handle]:
    return (pdfium.FPDFFormObj_GetObject(form, position) for position in range(pdfium.FPDFFormObj_CountObjects(form)))


def picture(page: pypdfium2.PdfPage, box: Box, scale: float, *, on_paper: bool = True) -> NDArray[np.uint8]:
    """Part of the page as rows of BGRA pixels, square to the page's own axes whatever rotation it declares."""
    paper, rotation = Box(*page.get_bbox()), page.get_rotation()
    width, height = max(math.ceil(box.width * scale), 1), max(math.ceil(box.height * scale), 1)
    bitmap = pypdfium2.PdfBitmap.new_native(width, height, pdfium.FPDFBitmap_BGRA)
    bitmap.fill_rect((255, 255, 255, 255 if on_paper else 0), 0, 0, width, height)
    matrix = pdfium.FS_MATRIX(scale, 0, 0, scale, (paper.left - box.left) * scale, (box.top - paper.top) * scale)
    page.set_rotation(0)
    pdfium.FPDF_RenderPageBitmapWithMatrix(bitmap, page, matrix, pdfium.FS_RECTF(0, 0, width, height), 0)
    page.set_rotation(rotation)
    return np.array(bitmap.to_numpy())


def wide_string(getter: Callable[..., int], *arguments: object) -> str:
    """Call one of the functions that fill a UTF-16 buffer and return its length."""
    length = getter(*arguments, None, 0)
    buffer = (ctypes.c_ushort * (length // 2 + 1))()
    getter(*arguments, buffer, length)
    return bytes(buffer).decode("utf-16-le", errors="replace").rstrip("\0")


def matrix_of(handle: Handle, outer: Matrix) -> Matrix:
    own = pdfium.FS_MATRIX(*IDENTITY)
    pdfium.FPDFPageObj_GetMatrix(handle, own)
    a, b, c, d, e, f = outer
    return (
        own.a * a + own.b * c,
        own.a * b + own.b * d,
        own.c * a + own.d * c,
        own.c * b + own.d * d,
        own.e * a + own.f * c + e,
        own.e * b + own.f * d + f,
    )


def placed(points: Iterable[Point], matrix: Matrix) -> list[Point]:
    a, b, c, d, e, f = matrix
    return [(a * x + c * y + e, b * x + d * y + f) for x, y in points]


def bounds_of(handle: Handle, outer: Matrix) -> list[Point]:
    edges = [ctypes.c_float() for _ in range(4)]
    pdfium.FPDFPageObj_GetBounds(handle, *edges)
    left, bottom, right, top = (edge.value for edge in edges)
    return placed([(left, bottom), (right, bottom), (right, top), (left, top)], outer)


def colour_of(handle: Handle, *, filled: bool) -> tuple[int, int, int] | None:
    """None when wholly transparent."""
    red, green, blue, alpha = ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint(255)
    getter = pdfium.FPDFPageObj_GetFillColor if filled else pdfium.FPDFPageObj_GetStrokeColor
    getter(handle, red, green, blue, alpha)
    return (red.value, green.value, blue.value) if alpha.value else None


def pen_width(handle: Handle, matrix: Matrix) -> float:
    width = ctypes.c_float()
    pdfium.FPDFPageObj_GetStrokeWidth(handle, width)
    return width.value * math.sqrt(abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]))


def layer_of(handle: Handle) -> str:
    """The name of the optional content group that the object is marked with."""
    for position in range(pdfium.FPDFPageObj_CountMarks(handle)):
        mark = pdfium.FPDFPageObj_GetMark(handle, position)
        buffer, length = (ctypes.c_ushort * 256)(), ctypes.c_ulong()
        if pdfium.FPDFPageObjMark_GetParamStringValue(mark, b"Name", buffer, ctypes.sizeof(buffer), length):
            return bytes(buffer)[: length.value - 2].decode("utf-16-le", errors="replace")
    return ""


def path_of(handle: Handle, matrix: Matrix) -> list[list[Point]]:
    count = pdfium.FPDFPath_CountSegments(handle)
    return _flattened((pdfium.FPDFPath_GetPathSegment(handle, position) for position in range(count)), matrix)


def clips_of(handle: Handle, outer: Matrix) -> list[list[list[Point]]]:
    """Each clip path in force for the object, as its rings."""
    clip = pdfium.FPDFPageObj_GetClipPath(handle)
    paths = []
    for path in range(pdfium.FPDFClipPath_CountPaths(clip)):
        count = pdfium.FPDFClipPath_CountPathSegments(clip, path)
        paths.append(_flattened((pdfium.FPDFClipPath_GetPathSegment(clip, path, at) for at in range(count)), outer))
    return paths


def _flattened(segments: Iterable[Handle], matrix: Matrix) -> list[list[Point]]:
    pieces: list[list[Point]] = []
    controls: list[Point] = []
    x, y = ctypes.c_float(), ctypes.c_float()
    for segment in segments:
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        point, kind = (x.value, y.value), pdfium.FPDFPathSegment_GetType(segment)
        if kind == pdfium.FPDF_SEGMENT_MOVETO or not pieces:
            pieces.append([point])
        elif kind == pdfium.FPDF_SEGMENT_LINETO:
            pieces[-1].append(point)
        else:
            controls.append(point)
            if len(controls) == 3:
                pieces[-1] += _curve(pieces[-1][-1], *controls)
                controls = []
    return [placed(piece, matrix) for piece in pieces if len(piece) > 1]


def _curve(start: Point, first: Point, second: Point, end: Point) -> list[Point]:
    weights = [((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3) for t in CURVE_STEPS]
    return [
        (
            a * start[0] + b * first[0] + c * second[0] + d * end[0],
            a * start[1] + b * first[1] + c * second[1] + d * end[1],
        )
        for a, b, c, d in weights
    ]
