"""The grid of a plan, from its bubbles, and the columns drawn at its crossings."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, pairwise, product
from statistics import median
from typing import NamedTuple

from checker.model.geometry import Box, Point
from checker.model.sheet import Circle, Stroke, Text
from parsers.drawing.canvas import Canvas
from parsers.drawing.grouping import connected
from parsers.drawing.lines import Line, level_lines, plumb_lines

# In bubble radii.
IN_LINE = 0.5
AXIS_START = 4.0
CORNER_REACH = 22.0
# In usual bays.
NEAR_A_CROSSING = 0.35
OFF_AXIS = 0.15
COLUMN_SIDE = (0.02, 0.3)

_AXIS_NAME = re.compile(r"(?:[A-Z]{1,2}\d?|\d{1,2}[A-Za-z]?)['´’\"]{0,2}")


class Bubble(NamedTuple):
    label: Text
    centre: Point
    radius: float

    @property
    def name(self) -> str:
        return self.label.string.strip()


@dataclass(frozen=True)
class Grid:
    across: list[Bubble]  # of the axes that run up the sheet, left to right
    upwards: list[Bubble]

    @property
    def labels(self) -> set[Text]:
        return {bubble.label for bubble in (*self.across, *self.upwards)}

    @property
    def axes(self) -> Box:
        return Box(
            self.across[0].centre[0], self.upwards[0].centre[1], self.across[-1].centre[0], self.upwards[-1].centre[1]
        )

    @property
    def box(self) -> Box:
        """The building reaches past its outer axes about as far as the bubbles stand off."""
        row, column = Box.around(b.centre for b in self.across), Box.around(b.centre for b in self.upwards)
        return self.axes.grown(self.axes.distance(column), self.axes.distance(row))

    @property
    def bay(self) -> float:
        return median(math.dist(a.centre, b.centre) for line in (self.across, self.upwards) for a, b in pairwise(line))

    def crossing_near(self, point: Point, reach: float = NEAR_A_CROSSING) -> str | None:
        """The nearest crossing, unless another is about as near."""
        near = self.crossings_near(point, reach)
        return near[0][1] if near and (len(near) == 1 or near[1][0] > 2 * near[0][0]) else None

    def crossings_near(self, point: Point, reach: float = NEAR_A_CROSSING) -> list[tuple[float, str]]:
        """Their distances and names (`A-1`), nearest first."""
        limit = reach * self.bay
        return sorted(
            (distance, "-".join(sorted((one.name, other.name), key=lambda name: name[0].isdigit())))
            for one, other in product(self.across, self.upwards)
            if (distance := math.dist(point, (one.centre[0], other.centre[1]))) <= limit
        )


def find_grids(canvas: Canvas) -> list[Grid]:
    bubbles = list(_bubbles(canvas))
    rows, columns = (_lines_of(canvas, bubbles, along) for along in (0, 1))
    candidates = [Grid(row, column) for row, column in product(rows, columns)]
    grids: list[Grid] = []
    for grid in sorted(filter(_meets_at_a_corner, candidates), key=lambda grid: _unlikeliness(canvas, grid)):
        if not any(grid.labels & other.labels or grid.axes.touches(other.axes) for other in grids):
            grids.append(grid)
    return grids


def _unlikeliness(canvas: Canvas, grid: Grid) -> tuple[int, int, float]:
    """A despiece next to the plan repeats a row of its bubbles, but their axes run away from the plan."""
    astray = 0
    for along, bubble in enumerate((grid.across[0], grid.upwards[0])):
        own = bubble.centre[1 - along]
        towards = grid.axes.centre[1 - along] - own
        astray += all((line.start + line.end - 2 * own) * towards < 0 for line in _axis_lines(canvas, bubble, along))
    return astray, -len(grid.labels), sum(_gaps(grid))


def _bubbles(canvas: Canvas) -> Iterator[Bubble]:
    for text in canvas.texts.all:
        if text.role == "plain" and _AXIS_NAME.fullmatch(text.string.strip()):
            around = Box(*text.box.centre, *text.box.centre)
            rings: list[Circle | Stroke] = [*canvas.circles.touching(around)]
            rings += [stroke for stroke in canvas.strokes.touching(around) if len(stroke.points) > 6]
            for box in (ring.box for ring in rings):
                centred = math.dist(box.centre, text.box.centre) < 0.35 * box.width
                if centred and 1.2 < box.height / text.height < 6 and math.isclose(box.width, box.height, rel_tol=0.2):
                    yield Bubble(text, box.centre, box.width / 2)
                    break


def _lines_of(canvas: Canvas, bubbles: list[Bubble], along: int) -> list[list[Bubble]]:
    """Rows (0) or columns (1) of bubbles. A name that comes again starts the next plan."""

    def in_line(one: Bubble, other: Bubble) -> bool:
        alike = math.isclose(one.radius, other.radius, rel_tol=0.1)
        return alike and abs(one.centre[1 - along] - other.centre[1 - along]) < IN_LINE * one.radius

    lines: list[list[Bubble]] = []
    for group in connected((bubble for bubble in bubbles if _axis_lines(canvas, bubble, along)), in_line):
        lines.append([])
        for bubble in sorted(group, key=lambda bubble: bubble.centre[along]):
            if any(bubble.name == other.name for other in lines[-1]):
                lines.append([])
            lines[-1].append(bubble)
    return [line for line in lines if len(line) > 1]


def _axis_lines(canvas: Canvas, bubble: Bubble, along: int) -> list[Line]:
    strokes = canvas.strokes.touching(Box(*bubble.centre, *bubble.centre).grown(AXIS_START * bubble.radius))
    lines = (level_lines if along else plumb_lines)(strokes, bubble.radius / 2)
    return [line for line in lines if abs(line.at - bubble.centre[along]) < 0.1 * bubble.radius]


def _gaps(grid: Grid) -> tuple[float, float]:
    """How far the column of bubbles, and the row, stand off the outer axes."""
    (x, _), (_, y), axes = grid.upwards[0].centre, grid.across[0].centre, grid.axes
    return max(axes.left - x, x - axes.right), max(axes.bottom - y, y - axes.top)


def _meets_at_a_corner(grid: Grid) -> bool:
    distinct = not {bubble.name for bubble in grid.across} & {bubble.name for bubble in grid.upwards}
    return distinct and all(0 < gap < CORNER_REACH * grid.across[0].radius for gap in _gaps(grid))


def drawn_columns(canvas: Canvas, grid: Grid) -> dict[str, Stroke | Circle]:
    """A small rectangle or circle at a crossing, by the crossing's name."""
    least, most = (share * grid.bay for share in COLUMN_SIDE)
    found: dict[str, Stroke | Circle] = {}
    for one, other in product(grid.across, grid.upwards):
        point = one.centre[0], other.centre[1]
        window = Box(*point, *point).grown(most)
        shapes: list[tuple[Box, Stroke | Circle]] = [*_rectangles(canvas.strokes.inside(window), least)]
        shapes += [(circle.box, circle) for circle in canvas.circles.inside(window) if circle.radius > least]
        for box, item in shapes:
            if max(box.width, box.height) <= most and (crossing := grid.crossing_near(box.centre, OFF_AXIS)):
                found.setdefault(crossing, item)
    return found


def _rectangles(strokes: list[Stroke], least: float) -> Iterator[tuple[Box, Stroke]]:
    drawn = [stroke for stroke in strokes if stroke.role in ("plain", "hatch") and not stroke.dashed]
    sides, slack = plumb_lines(drawn, least), least / 4
    for low, high in combinations(sorted(level_lines(drawn, least), key=lambda line: line.at), 2):
        box = Box(low.start, low.at, low.end, high.at)
        alike = abs(low.start - high.start) < slack and abs(low.end - high.end) < slack and box.height >= least
        if alike and all(
            any(abs(side.at - x) + abs(side.start - low.at) + abs(side.end - high.at) < 2 * slack for side in sides)
            for x in (box.left, box.right)
        ):
            yield box, low.stroke
