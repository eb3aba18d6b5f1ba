"""A sheet as compact vector data, which static/sheet.js draws."""

from itertools import chain

import numpy as np
from numpy.typing import NDArray

from checker.model.geometry import Box
from checker.model.sheet import Sheet, Stroke

STEPS_PER_TEXT_HEIGHT = 40
TEXT_HEIGHTS_PER_SHEET = 300  # stands in for the text height of a sheet that has no text
FARTHEST = 2**40  # steps; keeps stray coordinates within what JavaScript counts exactly
DIGIT_BITS = 5
FIRST_CHARACTER = 63  # "?": the 64 characters from here on hold nothing that means anything to HTML


class Drawing:
    """A sheet on a grid of whole numbers, with y downwards as on a screen."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        texts = np.array([(*text.box.centre, text.height) for text in sheet.texts if text.height > 0]).reshape(-1, 3)
        self._texts = texts[np.isfinite(texts).all(axis=1)]
        if len(self._texts):
            *self._origin, self._usual_height = np.median(self._texts, axis=0).tolist()
        else:
            box = sheet.box
            self._origin = list(box.centre)
            self._usual_height = max(box.width, box.height) / TEXT_HEIGHTS_PER_SHEET or 1.0
        self._step = self._usual_height / STEPS_PER_TEXT_HEIGHT
        self._heights: dict[Box, float] = {}

    def text_height(self, box: Box) -> float:
        """The usual height of the text in a box: each detail may have a scale of its own."""
        if box not in self._heights:
            x, y, heights = self._texts.T
            inside = heights[(x >= box.left) & (x <= box.right) & (y >= box.bottom) & (y <= box.top)]
            self._heights[box] = float(np.quantile(inside, 0.5, method="lower")) if len(inside) else self._usual_height
        return self._heights[box]

    def rectangle(self, box: Box) -> list[int]:
        """Left, top, right and bottom on the grid."""
        corners: list[int] = self._on_grid([(box.left, box.top), (box.right, box.bottom)]).ravel().tolist()
        return corners

    def steps(self, length: float) -> int:
        return max(1, round(length / self._step))

    def data(self) -> dict[str, object]:
        texts, circles = self.sheet.texts, self.sheet.circles
        strokes = [stroke for stroke in self.sheet.strokes if len(stroke.points) > 1]
        points = self._on_grid(list(chain.from_iterable(stroke.points for stroke in strokes)))
        text_columns = (
            self._on_grid([(text.x, text.y) for text in texts]),
            _whole(np.array([(text.height, text.width) for text in texts]).reshape(-1, 2) / self._step),
            _whole(np.array([10 * text.angle for text in texts])),
        )
        circle_columns = (
            self._on_grid([circle.centre for circle in circles]),
            _whole(np.array([circle.radius for circle in circles]) / self._step),
            _whole(np.array([circle.filled for circle in circles], dtype=float)),
        )
        pens = [(len(stroke.points), _pen(stroke), stroke.width / self._step) for stroke in strokes]
        return {
            "strokes": packed(_whole(np.array(pens))),
            "points": packed(np.diff(points, axis=0, prepend=0)),
            "circles": packed(np.column_stack(circle_columns)),
            "texts": packed(np.column_stack(text_columns)),
            "strings": [text.string for text in texts],
        }

    def _on_grid(self, points: list[tuple[float, float]]) -> NDArray[np.int64]:
        coordinates = np.fromiter(chain.from_iterable(points), dtype=float).reshape(-1, 2)
        return _whole((coordinates - self._origin) / (self._step, -self._step))


def _pen(stroke: Stroke) -> int:
    """An index into PENS in static/sheet.js."""
    if stroke.filled:
        return 0
    if stroke.role == "hatch":
        return 1
    if stroke.dashed:
        return 2
    return 4 if stroke.role == "plain" else 3


def _whole(values: NDArray[np.float64]) -> NDArray[np.int64]:
    return np.asarray(np.rint(np.nan_to_num(values).clip(-FARTHEST, FARTHEST)), dtype=np.int64)


def packed(numbers: NDArray[np.int64]) -> str:
    """Whole numbers in the encoded polyline format: one character for a small number, more for a larger one."""
    values = numbers.ravel()
    if not len(values):
        return ""
    unsigned = np.where(values < 0, ~(values << 1), values << 1)
    shifts = np.arange(0, max(1, int(unsigned.max()).bit_length()), DIGIT_BITS)
    rest = unsigned[:, None] >> shifts
    more = 1 << DIGIT_BITS
    characters = rest % more + more * (rest >= more) + FIRST_CHARACTER
    return bytes(characters[(rest > 0) | (shifts == 0)].astype(np.uint8)).decode("ascii")
