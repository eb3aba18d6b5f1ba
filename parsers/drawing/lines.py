"""The horizontal and vertical stretches of strokes."""

from collections.abc import Iterable
from itertools import groupby, pairwise
from typing import NamedTuple

from checker.model.geometry import Point
from checker.model.sheet import Stroke

SLOPE = 0.025  # a line drawn by eye is seldom quite square


class Line(NamedTuple):
    at: float  # y of a level line, x of a plumb one
    start: float
    end: float
    stroke: Stroke

    @property
    def length(self) -> float:
        return self.end - self.start


def level_lines(strokes: Iterable[Stroke], shortest: float) -> list[Line]:
    return _lines(strokes, shortest, 0)


def plumb_lines(strokes: Iterable[Stroke], shortest: float) -> list[Line]:
    return _lines(strokes, shortest, 1)


def _lines(strokes: Iterable[Stroke], shortest: float, along: int) -> list[Line]:
    def is_straight(edge: tuple[Point, Point]) -> bool:
        return abs(edge[0][1 - along] - edge[1][1 - along]) <= SLOPE * abs(edge[0][along] - edge[1][along])

    lines = []
    for stroke in strokes:
        if stroke.box[along + 2] - stroke.box[along] < shortest:
            continue
        for straight, edges in groupby(pairwise(stroke.points), is_straight):
            if straight:
                points = sorted((point[along], point[1 - along]) for edge in edges for point in edge)
                (start, first), (end, last) = points[0], points[-1]
                if end - start >= shortest:
                    lines.append(Line((first + last) / 2, start, end, stroke))
    return lines
