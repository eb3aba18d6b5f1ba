"""Transformations of the plane."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ezdxf.math import OCS

from checker.model.geometry import Box, Point

LARGEST = 1e30  # no sound drawing has a number beyond this


class Affine(NamedTuple):
    """Takes (x, y) to (a·x + c·y + e, b·x + d·y + f)."""

    a: float = 1.0
    b: float = 0.0
    c: float = 0.0
    d: float = 1.0
    e: float = 0.0
    f: float = 0.0

    @classmethod
    def placing(cls, at: Point = (0, 0), radians: float = 0.0, scale: Point = (1, 1)) -> "Affine":
        """Scale, turn anticlockwise, then move."""
        cos, sin = math.cos(radians), math.sin(radians)
        return cls(scale[0] * cos, scale[0] * sin, -scale[1] * sin, scale[1] * cos, *at)

    @classmethod
    def facing(cls, normal: Sequence[float]) -> "Affine":
        """From the plane of an entity with this extrusion to the world. Mirrored entities have (0, 0, -1)."""
        if normal[0] == normal[1] == 0 and normal[2] >= 0:
            return IDENTITY
        plane = OCS(normal)
        return cls(plane.ux.x, plane.ux.y, plane.uy.x, plane.uy.y)

    def then(self, other: "Affine") -> "Affine":
        a, b, c, d, e, f = self
        p, q, r, s, t, u = other
        return Affine(a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s, e * p + f * r + t, e * q + f * s + u)

    def inverse(self) -> "Affine":
        a, b, c, d, e, f = self
        area = a * d - b * c
        return Affine(e=-e, f=-f).then(Affine(d / area, -b / area, -c / area, a / area))

    def point(self, point: Point) -> Point:
        a, b, c, d, e, f = self
        return a * point[0] + c * point[1] + e, b * point[0] + d * point[1] + f

    def points(self, points: Iterable[Point]) -> tuple[Point, ...]:
        a, b, c, d, e, f = self
        return tuple([(a * x + c * y + e, b * x + d * y + f) for x, y in points])

    def box(self, box: Box) -> Box:
        return Box.around(self.points(corners(box)))

    @property
    def scale(self) -> float:
        return math.sqrt(abs(self.a * self.d - self.b * self.c))

    @property
    def keeps_circles(self) -> bool:
        return math.isclose(math.hypot(self.a, self.b), math.hypot(self.c, self.d), rel_tol=0.02)


IDENTITY = Affine()


def corners(box: Box) -> tuple[Point, ...]:
    return (box.left, box.bottom), (box.right, box.bottom), (box.right, box.top), (box.left, box.top)
