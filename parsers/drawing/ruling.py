"""The cells that horizontal and vertical lines enclose."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from itertools import pairwise

import shapely

from checker.model.geometry import Box
from checker.model.sheet import Stroke, Text
from parsers.drawing.canvas import Canvas

# In text heights.
SNAP = 0.4  # lines nearer than this meet, or are one line drawn twice
SHORTEST_RULE = 1.1  # below it are the strokes of letters
WIDEST_CELL = 40

SLOPE = 0.01
MOST_RULES = 6000  # a larger mesh is a plan or a hatch
RECTANGULAR = 0.9  # of its bounding box


class Ruling:
    """Follows the lines around a text to all those that they touch, so a sketch inside a cell is left out."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._rules: dict[Stroke, list[Box]] = {}
        self._meshes: dict[Box, list[Box]] = {}

    def cells_around(self, text: Text) -> list[Box]:
        """The cells of the mesh that a text lies in; none if it lies in no cell."""
        x, y = text.box.centre
        reach = Box(x, y, x, y).grown(WIDEST_CELL * text.height, 0)
        walls = [rule for rule in self._touching(reach, text.height) if rule.height > rule.width]
        for wall in sorted(walls, key=lambda rule: abs(rule.left - x))[:2]:
            if wall not in self._meshes:
                mesh = self._mesh(wall, text.height)
                cells = _cells(mesh, SNAP * text.height) if len(mesh) <= MOST_RULES else []
                self._meshes.update(dict.fromkeys(mesh, cells))
            if any(cell.contains((x, y)) for cell in self._meshes[wall]):
                return self._meshes[wall]
        return []

    def _touching(self, box: Box, height: float) -> list[Box]:
        found = []
        for stroke in self._canvas.strokes.touching(box):
            if stroke not in self._rules:
                self._rules[stroke] = _straight_pieces(stroke)
            found += [
                rule
                for rule in self._rules[stroke]
                if rule.width + rule.height >= SHORTEST_RULE * height and rule.touches(box)
            ]
        return found

    def _mesh(self, first: Box, height: float) -> set[Box]:
        mesh, waiting = {first}, [first]
        while waiting and len(mesh) <= MOST_RULES:
            reached = set(self._touching(waiting.pop().grown(SNAP * height), height)) - mesh
            mesh |= reached
            waiting += reached
        return mesh


def _straight_pieces(stroke: Stroke) -> list[Box]:
    if stroke.role != "plain":
        return []
    boxes = (Box.around(piece) for piece in pairwise(stroke.points))
    return [box for box in boxes if min(box.width, box.height) <= SLOPE * max(box.width, box.height)]


def _snapper(values: Iterable[float], tolerance: float) -> Callable[[float], float]:
    lines: list[float] = []
    for value in sorted(values):
        if not lines or value - lines[-1] > tolerance:
            lines.append(value)

    def snap(value: float) -> float:
        index = bisect_left(lines, value)
        nearest = min(lines[max(index - 1, 0) : index + 1], key=lambda line: abs(line - value))
        return nearest if abs(nearest - value) <= 2 * tolerance else value

    return snap


def _cells(mesh: set[Box], tolerance: float) -> list[Box]:
    frame = Box.union(mesh)  # closes tables that are drawn with no outer border
    walls = [rule for rule in mesh if rule.height > rule.width]
    floors = [rule for rule in mesh if rule.height <= rule.width]
    across = _snapper([frame.left, frame.right, *(wall.left for wall in walls)], tolerance)
    up = _snapper([frame.bottom, frame.top, *(floor.bottom for floor in floors)], tolerance)
    lines = [[(across(w.left), up(w.bottom)), (across(w.left), up(w.top))] for w in walls]
    lines += [[(across(f.left), up(f.bottom)), (across(f.right), up(f.bottom))] for f in floors]
    border = shapely.box(across(frame.left), up(frame.bottom), across(frame.right), up(frame.top)).exterior
    faces = shapely.polygonize([shapely.union_all([border, *shapely.linestrings(lines)])]).geoms
    return [Box(*face.bounds) for face in faces if face.area >= RECTANGULAR * face.envelope.area]
