"""Reads text from the picture of a page, with the `ocr` extra. Any page will do, a report's as well as a drawing's.

Texts come in the page's own coordinates and are marked as scanned: OCR reads Ø as 0 and loses fractions.
"""

import os
from functools import cache
from importlib.util import find_spec
from typing import Any

import numpy as np
import pypdfium2

from checker.model.geometry import Box
from checker.model.sheet import Text
from parsers.formats.pdf.ink import corners, turned
from parsers.formats.pdf.objects import picture

LINE_PIXELS = 48  # the height that the recognition model works at
LINE_MARGIN = 0.2  # in line heights
SEARCH_SCALE = 200 / 72  # pixels a point
TILE = 520.0  # points
TILE_OVERLAP = 40.0
DETECTED_MARGIN = 0.15  # what the detector adds round a line, in heights of its box
LEAST_CONFIDENCE = 0.6
SURE = 0.95  # no need to try the line upside down


def is_installed() -> bool:
    return all(find_spec(package) for package in ("rapidocr", "onnxruntime"))


@cache
def _engine() -> Any:
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    from rapidocr import RapidOCR

    threads = min(os.cpu_count() or 1, 4)
    return RapidOCR(params={"Global.log_level": "error", "EngineConfig.onnxruntime.intra_op_num_threads": threads})


def read_line(page: pypdfium2.PdfPage, box: Box, angle: float) -> Text | None:
    """The one line of text in a box, which reads in the quarter turn nearest to `angle`."""
    return _best_reading(page, box, [round(angle / 90) * 90 % 360])


def read_area(page: pypdfium2.PdfPage, area: Box) -> list[Text]:
    """Every level or vertical line of text in part of a page, whichever way up it is."""
    boxes: list[Box] = []
    for left in np.arange(area.left, max(area.right - TILE_OVERLAP, area.left + 1), TILE - TILE_OVERLAP).tolist():
        for bottom in np.arange(
            area.bottom, max(area.top - TILE_OVERLAP, area.bottom + 1), TILE - TILE_OVERLAP
        ).tolist():
            tile = Box(left, bottom, min(left + TILE, area.right), min(bottom + TILE, area.top))
            boxes = _stitched(boxes, _detected(page, tile))
    readings = (_best_reading(page, box, [0, 180] if box.width >= 0.7 * box.height else [90, 270]) for box in boxes)
    return [text for text in readings if text]


def _detected(page: pypdfium2.PdfPage, tile: Box) -> list[Box]:
    pixels = np.ascontiguousarray(picture(page, tile, SEARCH_SCALE)[:, :, :3])
    if pixels.min() == pixels.max():
        return []
    quads = _engine()(pixels, use_det=True, use_cls=False, use_rec=False).boxes
    boxes = [
        Box.around((tile.left + x / SEARCH_SCALE, tile.top - y / SEARCH_SCALE) for x, y in quad)
        for quad in ([] if quads is None else quads.tolist())
    ]
    return [box.grown(-DETECTED_MARGIN * min(box.width, box.height)) for box in boxes]


def _stitched(earlier: list[Box], new: list[Box]) -> list[Box]:
    """A line on the seam of two tiles is found in both, whole or in part."""
    result = []
    for box in new:
        core = box.grown(-min(box.width, box.height) / 3)
        result.append(Box.union([box, *(other for other in earlier if other.touches(core))]))
        earlier = [other for other in earlier if not other.touches(core)]
    return [*earlier, *result]


def _best_reading(page: pypdfium2.PdfPage, box: Box, angles: list[int]) -> Text | None:
    depth = box.width if angles[0] % 180 else box.height
    if depth <= 0:
        return None
    pixels = picture(page, box.grown(LINE_MARGIN * depth), LINE_PIXELS / (depth * (1 + 2 * LINE_MARGIN)))[:, :, :3]
    best = (0.0, "", 0)
    for angle in angles:
        upright = np.ascontiguousarray(np.rot90(pixels, -angle // 90))
        result = _engine()(upright, use_det=False, use_cls=False, use_rec=True)
        if result.txts:
            best = max(best, (float(result.scores[0]), result.txts[0].strip(), angle))
        if best[0] >= SURE:
            break
    confidence, string, angle = best
    if confidence < LEAST_CONFIDENCE or not string:
        return None
    frame = Box.around(turned(corner, -angle) for corner in corners(box))
    return Text(string, *turned((frame.left, frame.bottom), angle), frame.height, frame.width, angle, scanned=True)
