"""Points and boxes on a sheet: x to the right, y upwards."""

import math
from collections.abc import Iterable
from typing import NamedTuple

Point = tuple[float, float]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def union(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return cls(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def grown(self, across: float, up: float | None = None) -> "Box":
        up = across if up is None else up
        return Box(self.left - across, self.bottom - up, self.right + across, self.top + up)

    def contains(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.bottom <= point[1] <= self.top

    def encloses(self, other: "Box") -> bool:
        return self.contains((other.left, other.bottom)) and self.contains((other.right, other.top))

    def touches(self, other: "Box") -> bool:
        return self.distance(other) == 0

    def distance(self, other: "Box") -> float:
        """The gap between the nearest edges; 0 when the boxes touch."""
        across = max(other.left - self.right, self.left - other.right, 0)
        up = max(other.bottom - self.top, self.bottom - other.top, 0)
        return math.hypot(across, up)
