"""What a page paints, in points, before it is understood as texts, strokes and circles."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.model.geometry import Box, Point

# Plotters round coordinates to their own grid, commonly 600 dots an inch.
GRAIN = 0.13


class Pen(NamedTuple):
    layer: str
    colour: tuple[int, int, int]
    filled: bool
    width: float = 0.0
    dashed: bool = False


@dataclass(slots=True, eq=False)
class Ink:
    """One unbroken piece of a path."""

    points: list[Point]
    pen: Pen
    order: int  # of its path among the page's objects
    box: Box = field(init=False)

    def __post_init__(self) -> None:
        self.box = Box.around(self.points)

    @property
    def size(self) -> float:
        return max(self.box.width, self.box.height)

    @property
    def closed(self) -> bool:
        return len(self.points) > 3 and math.dist(self.points[0], self.points[-1]) <= GRAIN


def turned(point: Point, degrees: float) -> Point:
    """The point, turned anticlockwise about the origin."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def corners(box: Box) -> list[Point]:
    return [(box.left, box.bottom), (box.right, box.bottom), (box.right, box.top), (box.left, box.top)]
