"""What stands beside, above and around a line of text, along its own direction and in its own height."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

from checker.model.geometry import Box, Point
from checker.model.sheet import Text
from parsers.drawing.canvas import Canvas

SAME_ANGLE = 2.0  # degrees
SAME_ROW = 0.7
ROW_REACH = 35.0
COLUMN_REACH = 3.5
INDENT = 4.0
STRAIGHT = 0.1  # how far a ruled line may stray from level or plumb


def local_point(text: Text, point: Point) -> Point:
    cos, sin = math.cos(math.radians(text.angle)), math.sin(math.radians(text.angle))
    x, y = (point[0] - text.x) / text.height, (point[1] - text.y) / text.height
    return x * cos + y * sin, y * cos - x * sin


def local(text: Text, other: Text) -> Box:
    """Where a parallel text lies, from the start of `text`'s baseline."""
    x, y = local_point(text, (other.x, other.y))
    return Box(x, y, x + other.width / text.height, y + other.height / text.height)


def around(canvas: Canvas, text: Text, along: float, across: float) -> Iterator[tuple[Text, Box]]:
    """The parallel texts within reach, each with its place."""
    cos, sin = abs(math.cos(math.radians(text.angle))), abs(math.sin(math.radians(text.angle)))
    reach = text.box.grown((along * cos + across * sin) * text.height, (along * sin + across * cos) * text.height)
    for other in canvas.texts.touching(reach) if text.height > 0 else ():
        if other is not text and other.height > 0 and abs((other.angle - text.angle + 180) % 360 - 180) < SAME_ANGLE:
            yield other, local(text, other)


def beside(canvas: Canvas, text: Text, side: int, reach: float = ROW_REACH) -> Text | None:
    """The next text of the row, to the right (1) or to the left (-1)."""
    row = [
        (side * place.left, other)
        for other, place in around(canvas, text, reach, 0.5)
        if side * place.left > 0 and (abs(place.centre[1] - 0.5) < SAME_ROW or abs(place.bottom) < SAME_ROW / 2)
    ]
    return min(row, key=lambda entry: entry[0])[1] if row else None


def stacked(canvas: Canvas, text: Text, side: int, reach: float = COLUMN_REACH) -> Text | None:
    """The next text of the column, above (1) or below (-1)."""
    column = [
        (round(side * place.bottom), abs(place.left), other)
        for other, place in around(canvas, text, INDENT, reach)
        if side * (place.centre[1] - 0.5) > SAME_ROW
        and ((place.right > 0 and place.left < text.width / text.height) or abs(place.left) < INDENT / 2)
    ]
    return min(column, key=lambda entry: entry[:2])[2] if column else None


def walk(step: Callable[[Text], Text | None], start: Text, most: int) -> Iterator[Text]:
    for _ in range(most):
        if (following := step(start)) is None:
            return
        yield (start := following)


def cell_around(canvas: Canvas, text: Text, reach: float) -> Box | None:
    """The ruled cell that holds the start of a text, in the text's own terms."""
    x, y = min(1.0, text.width / text.height / 2), 0.5
    uprights, levels = [], []
    for stroke in canvas.strokes.touching(text.box.grown(reach * text.height)):
        if max(stroke.box.width, stroke.box.height) < 1.5 * text.height:
            continue
        for (x1, y1), (x2, y2) in pairwise(local_point(text, point) for point in stroke.points):
            if abs(x1 - x2) < STRAIGHT and min(y1, y2) < y < max(y1, y2):
                uprights.append(x1)
            elif abs(y1 - y2) < STRAIGHT and min(x1, x2) < x < max(x1, x2):
                levels.append(y1)
    sides = (
        [at for at in uprights if at < x],
        [at for at in levels if at < 0],
        [at for at in uprights if at > x],
        [at for at in levels if at > y],
    )
    return Box(max(sides[0]), max(sides[1]), min(sides[2]), min(sides[3])) if all(sides) else None
