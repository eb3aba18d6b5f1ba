"""Straight lines that carry ticks, arrowheads, dots or extension lines: what a dimension is drawn with."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from checker.model.geometry import Point
from checker.model.sheet import Sheet, Stroke, Text

# All in heights of the label.
ON_LINE = 0.07
SAME_MARK = 0.22
SHORTEST_ARM = 0.04  # of a tick or an arrowhead, across the line
LONGEST_ARM = 2.6
LARGEST_DOT = 0.55
LONGEST_OVERSHOOT = 1.3  # of an extension line; a table's rule runs on for a whole row
LONGEST_EXTENSION = 15
LONGEST_LINE = 600
LONGEST_BARE_LINE = 6
WIDEST_BREAK = 1.5  # at either side of a label that interrupts its line
PARALLEL = math.sin(math.radians(1.0))
SQUARE = math.sin(math.radians(6))

Array = NDArray[np.float64]
Places = tuple[float, ...]
Stretches = list[list[float]]  # each its start and its end along a line


class Strength(IntEnum):
    """How surely a mark is the end of a dimension."""

    BARE = 0  # another line meets it, and no more
    EXTENSION = 1  # a long line that crosses and stops just beyond
    CROSS = 2  # a short square stroke
    TERMINATOR = 3  # an oblique tick, an arrowhead or a dot


@dataclass(frozen=True)
class Frame:
    """Coordinates along and across a direction."""

    angle: float

    @cached_property
    def axes(self) -> Array:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return np.array([[cos, -sin], [sin, cos]])

    def local(self, point: Point) -> Point:
        along, across = (np.array(point) @ self.axes).tolist()
        return along, across

    def point(self, along: float, across: float) -> Point:
        x, y = (self.axes @ np.array([along, across])).tolist()
        return x, y

    def strip(self, start: float, end: float, low: float, high: float) -> shapely.Polygon:
        return shapely.Polygon(np.array([(start, low), (end, low), (end, high), (start, high)]) @ self.axes.T)


@dataclass(frozen=True)
class Rail:
    """An unbroken straight line, and where it is marked."""

    frame: Frame
    across: float
    start: float
    end: float
    marks: tuple[float, ...]
    strength: Strength
    stops: tuple[float, ...]  # where a piece of it ends on a square line: short dimensions often lack their ticks


class Linework:
    """A sheet's strokes as single segments."""

    def __init__(self, sheet: Sheet) -> None:
        self._strokes = [stroke for stroke in sheet.strokes if stroke.role != "hatch" or len(stroke.points) == 4]
        pairs = [pair for stroke in self._strokes for pair in pairwise(stroke.points)]
        self._segments = np.array(pairs, dtype=float).reshape(-1, 2, 2)
        self._owners = np.repeat(np.arange(len(self._strokes)), [len(each.points) - 1 for each in self._strokes])
        self._solid = np.array([not (each.dashed or each.filled) for each in self._strokes], dtype=bool)[self._owners]
        self._tree = shapely.STRtree(shapely.linestrings(self._segments))
        self._circles = np.array([(*each.centre, each.radius) for each in sheet.circles], dtype=float).reshape(-1, 3)

    def rails(self, frame: Frame, centre: Point, reach: Point, height: float, label_length: float) -> list[Rail]:
        """The marked lines in the frame's direction that pass within `reach` (along, across) of a label's centre."""
        along, across = frame.local(centre)
        near = self._tree.query(frame.strip(along - reach[0], along + reach[0], across - reach[1], across + reach[1]))
        segments = self._segments[near[self._solid[near]]] @ frame.axes
        spans = np.abs(segments[:, 1] - segments[:, 0])
        parallel = segments[(spans[:, 1] <= PARALLEL * spans[:, 0]) & (spans[:, 0] > 2 * SAME_MARK * height)]
        rails = []
        for level in _clustered(parallel[:, :, 1].mean(axis=1).tolist(), ON_LINE * height):
            if abs(level - across) <= reach[1]:
                interrupted = abs(level - across) < height
                gap = (along - label_length / 2, along + label_length / 2) if interrupted else None
                rails += self._rails_at(frame, level, (along - reach[0], along + reach[0]), height, gap)
        return rails

    def slopes_through(self, text: Text) -> set[float]:
        """The directions of the sloping lines that break off at a label and would run through its middle."""
        near = self._tree.query(shapely.box(*text.box.grown(WIDEST_BREAK * text.height)))
        slopes = set()
        for start, end in (self._segments[near[self._solid[near]]] - text.box.centre).tolist():
            length = math.dist(start, end)
            if length > text.height and abs(start[0] * end[1] - start[1] * end[0]) < length * text.height / 4:
                slopes.add(round(math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) % 180, 2))
        return {slope for slope in slopes if abs(math.sin(math.radians(2 * (slope - text.angle)))) > PARALLEL}

    def strokes_of(self, start: Point, end: Point, height: float) -> list[Stroke]:
        """The strokes that make a dimension's own line and its end marks."""
        frame = Frame(math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])))
        (first, level), (last, _) = frame.local(start), frame.local(end)
        arm, own = LONGEST_ARM * height, []
        near = self._tree.query(frame.strip(first, last, level - ON_LINE * height, level + ON_LINE * height))
        for stroke in (self._strokes[owner] for owner in np.unique(self._owners[near])):
            points = np.array(stroke.points) @ frame.axes - (0, level)
            flat = np.abs(points[:, 1]).max() <= ON_LINE * height and points[:, 0].min() < last
            if (flat and points[:, 0].max() > first) or any(
                np.abs(points - (at, 0)).max() <= arm / 2 for at in (first, last)
            ):
                own.append(stroke)
        return own

    def _rails_at(self, frame: Frame, level: float, window: Point, height: float, gap: Point | None) -> list[Rail]:
        slack, far = ON_LINE * height, LONGEST_LINE * height
        near = self._tree.query(frame.strip(window[0] - far, window[1] + far, level - slack, level + slack))
        segments = self._segments[near] @ frame.axes - (0, level)
        spans = np.abs(segments[:, 1] - segments[:, 0])
        flat = (np.abs(segments[:, :, 1]).max(axis=1) <= slack) & (spans[:, 1] <= spans[:, 0])
        pieces = np.sort(segments[flat & self._solid[near]][:, :, 0], axis=1).tolist()
        if gap:
            pieces += _bridge(pieces, gap, WIDEST_BREAK * height)
        arms = segments[~flat & (segments[:, :, 1].min(axis=1) <= slack) & (segments[:, :, 1].max(axis=1) >= -slack)]
        # Only the lines that reach the window matter, and arrowheads or dots may fill the gaps in them.
        reach = LONGEST_ARM * height
        wanted = [piece for piece in _merged(pieces, 2 * reach) if piece[0] <= window[1] and piece[1] >= window[0]]
        if not wanted:
            return []
        extent = (wanted[0][0] - reach, wanted[-1][1] + reach)
        arms = arms[np.abs(_crossings(arms) - sum(extent) / 2) <= (extent[1] - extent[0]) / 2]
        dots = self._dots(frame, level, height)
        if len(arms) + len(dots) < 2:
            return []
        return _marked_rails(frame, level, window, height, pieces, arms, dots)

    def _dots(self, frame: Frame, level: float, height: float) -> Stretches:
        centres, radii = self._circles[:, :2] @ frame.axes, self._circles[:, 2]
        on_line = (np.abs(centres[:, 1] - level) <= ON_LINE * height) & (radii <= LARGEST_DOT * height)
        return [[at - radius, at + radius] for at, radius in zip(centres[on_line, 0], radii[on_line], strict=True)]


def _marked_rails(
    frame: Frame, level: float, window: Point, height: float, pieces: Stretches, arms: Array, dots: Stretches
) -> list[Rail]:
    terminators, heads = _terminators(arms, height)
    terminators += [(left + right) / 2 for left, right in dots]
    slack, joints, rails = SAME_MARK * height, np.ravel(pieces), []
    for start, end in _merged([*pieces, *heads, *dots], slack):
        if start <= window[1] and end >= window[0]:
            marks, strength, crossings = _marks(terminators, arms, (start - slack, end + slack), height)
            stops = tuple(each for each in crossings if (np.abs(joints - each) <= slack).any())
            if len({*marks, *stops}) > 1 and (marks or end - start <= LONGEST_BARE_LINE * height):
                rails.append(Rail(frame, level, start, end, marks, strength, stops))
    return rails


def _bridge(pieces: Stretches, gap: Point, widest: float) -> Stretches:
    before = [end for _, end in pieces if gap[0] - widest <= end <= sum(gap) / 2]
    after = [start for start, _ in pieces if sum(gap) / 2 <= start <= gap[1] + widest]
    return [[max(before), min(after)]] if before and after else []


def _merged(pieces: Stretches, slack: float) -> Stretches:
    merged: Stretches = []
    for start, end in sorted(pieces):
        if merged and start <= merged[-1][1] + slack:
            merged[-1][1] = max(merged[-1][1], end)
        else:
            merged.append([start, end])
    return merged


def _clustered(values: list[float], slack: float) -> list[float]:
    return [(low + high) / 2 for low, high in _merged([[value, value] for value in values], slack)]


def _crossings(arms: Array) -> Array:
    (x0, y0), (x1, y1) = arms[:, 0].T, arms[:, 1].T
    share = np.clip(np.divide(y0, y0 - y1, out=np.zeros_like(y0), where=y0 != y1), 0, 1)
    return np.asarray(x0 + share * (x1 - x0))


def _terminators(arms: Array, height: float) -> tuple[list[float], Stretches]:
    """Where two like oblique arms leave the line on opposite sides, and the stretches that arrowheads cover."""
    spans = np.abs(arms[:, 1] - arms[:, 0])
    lengths = np.hypot(*spans.T)
    oblique = arms[(spans[:, 0] > 2 * SQUARE * lengths) & (lengths <= 2 * LONGEST_ARM * height)]
    at = np.repeat(_crossings(oblique), 2)
    tips = oblique.reshape(-1, 2) - np.column_stack([at, np.zeros_like(at)])
    fits = np.hypot(*tips.T) <= LONGEST_ARM * height
    up, down = (fits & (side * tips[:, 1] >= SHORTEST_ARM * height) for side in (1, -1))
    together = np.abs(at[up, None] - at[down]) <= 2 * ON_LINE * height
    sizes = np.abs(tips[up, None]), np.abs(tips[down])
    alike = (np.abs(sizes[0] - sizes[1]) <= 0.25 * (sizes[0] + sizes[1]) + ON_LINE * height / 2).all(axis=2)
    found, heads = [], []
    for upper, lower in zip(*np.nonzero(together & alike), strict=True):
        place, back = float(at[up][upper] + at[down][lower]) / 2, float(tips[up][upper, 0])
        found.append(place)
        if back * tips[down][lower, 0] > 0:
            heads.append(sorted([place, place + back]))
    return found, heads


def _marks(strong: list[float], arms: Array, extent: Point, height: float) -> tuple[Places, Strength, Places]:
    """The surest kind of mark of which the line has two (else its one terminator), and its square crossings."""
    spans = np.abs(arms[:, 1] - arms[:, 0])
    square = arms[spans[:, 0] <= SQUARE * spans[:, 1]]
    at, reaches = _crossings(square), np.column_stack([square[:, :, 1].max(axis=1), -square[:, :, 1].min(axis=1)])
    shorter, longer = reaches.min(axis=1) / height, reaches.max(axis=1) / height
    crossing = (shorter >= SHORTEST_ARM) & (shorter <= LONGEST_OVERSHOOT)

    def within(places: Iterable[float]) -> Places:
        return tuple(_clustered([float(each) for each in places if extent[0] <= each <= extent[1]], SAME_MARK * height))

    kinds = [
        (within(strong), Strength.TERMINATOR),
        (within(at[crossing & (longer <= LONGEST_OVERSHOOT)]), Strength.CROSS),
        (within(at[crossing]), Strength.EXTENSION),
    ]
    marks, strength = next((kind for kind in kinds if len(kind[0]) > 1), kinds[0])
    if marks:
        return marks, strength, within(at[longer >= SAME_MARK])
    # An unmarked line at the very end of a long one is a bar's hook, which often has its length written beside it.
    hooked = (shorter < SHORTEST_ARM) & (longer > LONGEST_EXTENSION)
    return marks, Strength.BARE, within(at[(longer >= SAME_MARK) & ~hooked])
