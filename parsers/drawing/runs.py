"""Horizontal runs: the lines of a sheet that could be bars, whether drawn as polylines or as loose lines."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from checker.model.geometry import Box, Point
from checker.model.sheet import Stroke

LEVEL_SLOPE = 0.01
# In text heights.
SAME_POINT = 0.0173  # not a round figure, so that round coordinates never fall on the edge of a cell
SHORTEST_RUN = 2.0
TALLEST_JOG = 0.9
LONGEST_JOG = 2.5
LONGEST_HOOK_RETURN = 3.0
SHORTEST_LEG = 0.25
THICKEST_BAR = 0.4


@dataclass(eq=False, slots=True)
class Trace:
    """Strokes that a pen would draw without lifting."""

    points: list[Point]
    strokes: list[Stroke]
    box: Box = field(init=False)

    def __post_init__(self) -> None:
        self.box = Box.around(self.points)

    @property
    def closed(self) -> bool:
        return len(self.points) > 3 and math.dist(self.points[0], self.points[-1]) < 1e-4 * self.box.width


@dataclass(eq=False, slots=True)
class Run:
    """A straight horizontal stretch, jogs included. A leg is how far its end turns up (positive) or down."""

    left: float
    right: float
    y: float
    left_leg: float
    right_leg: float
    jogged: bool
    outline: bool  # part of a larger figure, as the edge of a beam or of a box is
    trace: Trace
    box: Box = field(init=False)

    def __post_init__(self) -> None:
        self.box = Box(self.left, self.y, self.right, self.y)

    @property
    def length(self) -> float:
        return self.right - self.left

    @property
    def legs(self) -> list[float]:
        return [leg for leg in (self.left_leg, self.right_leg) if leg]


def is_level(one: Point, other: Point) -> bool:
    return abs(one[1] - other[1]) < LEVEL_SLOPE * abs(one[0] - other[0])


def find_traces(strokes: Iterable[Stroke], height: float) -> list[Trace]:
    """Join the strokes that meet end to end, two at a time, and are drawn with one pen."""
    unique = {_shape(stroke): stroke for stroke in strokes if stroke.role != "hatch" and len(stroke.points) > 1}
    cell = SAME_POINT * height

    def node(stroke: Stroke, point: Point) -> tuple[object, ...]:
        return round(point[0] / cell), round(point[1] / cell), stroke.role, stroke.layer, stroke.width

    meeting: dict[tuple[object, ...], list[Stroke]] = defaultdict(list)
    for stroke in unique.values():
        if stroke.points[0] != stroke.points[-1]:
            for end in (stroke.points[0], stroke.points[-1]):
                meeting[node(stroke, end)].append(stroke)
    used: set[Stroke] = set()

    def extend(points: list[Point], members: list[Stroke]) -> None:
        while len(pair := meeting.get(key := node(members[0], points[-1]), [])) == 2:
            following = next((stroke for stroke in pair if stroke not in used), None)
            if following is None:
                return
            onward = following.points if node(following, following.points[0]) == key else following.points[::-1]
            if _butts(points[-2], points[-1], onward[1], height) or _hooks_meet(pair, points[-1]):
                return
            used.add(following)
            members.append(following)
            points += onward[1:]

    traces = []
    for stroke in unique.values():
        if stroke not in used:
            used.add(stroke)
            points, members = list(stroke.points), [stroke]
            for _ in range(2 if points[0] != points[-1] else 0):
                extend(points, members)
                points.reverse()
            traces.append(Trace(points, members))
    return traces


def find_runs(traces: Iterable[Trace], height: float) -> list[Run]:
    runs: list[Run] = []
    for trace in traces:
        if trace.strokes[0].role == "plain" and trace.box.width >= SHORTEST_RUN * height:
            runs += _thick_bar(trace, height) if _is_sliver(trace, height) else _runs_of(trace, height)
    return runs


def _shape(stroke: Stroke) -> tuple[Point, ...]:
    return min(stroke.points, stroke.points[::-1])


def _butts(before: Point, joint: Point, after: Point, height: float) -> bool:
    """Two long lines in a row are two bars, or a chain of dimensions."""
    return all(is_level(joint, end) and abs(end[0] - joint[0]) > SHORTEST_RUN * height for end in (before, after))


def _hooks_meet(pair: Sequence[Stroke], joint: Point) -> bool:
    """A top bar's hook may end just where the bottom bar's does."""
    lines = (min(one.points, one.points[::-1], key=lambda line: math.dist(line[0], joint)) for one in pair)
    return all(len(line) > 2 and is_level(line[0][::-1], line[1][::-1]) for line in lines)


def _is_sliver(trace: Trace, height: float) -> bool:
    """A closed figure as thin as a bar: how a thick line is printed, and how some programs draw steel."""
    if not trace.closed:
        return False
    x, y = trace.points[0]
    edges = list(pairwise(trace.points))
    area = abs(sum((a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y) for a, b in edges)) / 2
    return 2 * area < THICKEST_BAR * height * sum(math.dist(a, b) for a, b in edges)


def _thick_bar(trace: Trace, height: float) -> Iterator[Run]:
    level = [edge for edge in pairwise(trace.points) if is_level(*edge)]
    if level:
        y = max(level, key=lambda edge: math.dist(*edge))[0][1]
        box = trace.box
        left, right = (
            _leg([point for point in trace.points if abs(point[0] - end) < height], y, 2 * height)
            for end in (box.left, box.right)
        )
        yield Run(box.left, box.right, y, left, right, False, False, trace)


def _stretches(points: Sequence[Point], height: float) -> list[list[int]]:
    """The level edges, by index, grouped where only a jog parts them."""
    groups: list[list[int]] = []
    for index, (start, end) in enumerate(pairwise(points)):
        if not is_level(start, end):
            continue
        if groups:
            before, last = points[groups[-1][-1]], points[groups[-1][-1] + 1]
            between = Box.around(points[groups[-1][-1] + 1 : index + 1])
            onward = (last[0] - before[0]) * (end[0] - start[0]) > 0
            if onward and between.height <= TALLEST_JOG * height and between.width <= LONGEST_JOG * height:
                groups[-1].append(index)
                continue
        groups.append([index])
    return groups


def _runs_of(trace: Trace, height: float) -> Iterator[Run]:
    points = trace.points
    for edges in _stretches(points, height):
        first, last = edges[0], edges[-1] + 1
        if abs(points[last][0] - points[first][0]) < SHORTEST_RUN * height:
            continue
        y = points[max(edges, key=lambda index: math.dist(points[index], points[index + 1]))][1]
        tails = sorted((points[first::-1], points[last:]), key=lambda tail: tail[0][0])
        boxes = [Box.around(tail) for tail in tails]
        outline = trace.closed or any(box.width > LONGEST_HOOK_RETURN * height for box in boxes)
        left, right = (tails[0][0][0], tails[1][0][0]) if outline else (boxes[0].left, boxes[1].right)
        left_leg, right_leg = (_leg(tail, tail[0][1], height) for tail in tails)
        jogged = Box.around(points[first : last + 1]).height > SAME_POINT * height * 2
        yield Run(left, right, y, left_leg, right_leg, jogged, outline, trace)


def _leg(tail: Sequence[Point], y: float, height: float) -> float:
    reach = max((point[1] - y for point in tail), key=abs, default=0.0)
    return reach if abs(reach) >= SHORTEST_LEG * height else 0.0
