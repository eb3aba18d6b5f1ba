"""The scale of a column's despiece: from its dimensions, else its level marks, else the written lengths of its bars."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from checker.model.sheet import Dimension
from parsers.drawing.columns.levels import Mark
from parsers.drawing.columns.storeys import LOWEST_STOREY
from parsers.drawing.ruler import SAME_PLACE, Ruler

OTHER_SCALE = 0.25  # a short dimension this far off the scale is on a sketch beside the column
BARS_AGREE = 0.005  # hooks drawn as tokens would make a scale taken from the bars a few per cent wrong


def read_ruler(
    dimensions: Sequence[Dimension], marks: Sequence[Mark], bars: Sequence[tuple[float, float]], height: float
) -> Ruler | None:
    """`dimensions` lie on their side, and `bars` are (drawn, written mm)."""
    ruler = Ruler.read(dimensions, bars, height)
    steps = [(upper.elevation - lower.elevation, upper.y - lower.y) for lower, upper in pairwise(marks)]
    has_levels = bool(steps) and all(rise > 0 and drawn > 0 for rise, drawn in steps)
    if ruler and ruler.figures:
        longest = max(ruler.figures, key=lambda line: line.length)
        reference = Ruler.read(_in_line(ruler.figures, [longest], height), bars, height)
        if reference and (max(reference.figures.values()) >= LOWEST_STOREY or not has_levels):
            return Ruler.read(_at_scale(dimensions, reference), bars, height)
    if has_levels:
        rise, drawn = max(steps)
        by_levels = Ruler(rise / drawn, height, {}, [(mark.y, mark.elevation) for mark in marks])
        short = Ruler.read(_at_scale(dimensions, by_levels), [(drawn, rise)], height)
        return Ruler(by_levels.scale, height, short.figures if short else {}, by_levels.knots)
    agreeing = [drawn for drawn, written in bars if ruler and abs(written / drawn / ruler.scale - 1) <= BARS_AGREE]
    return ruler if len(agreeing) > 1 else None


def _in_line(dimensions: Iterable[Dimension], others: Sequence[Dimension], height: float) -> list[Dimension]:
    slack = 2 * SAME_PLACE * height
    return [line for line in dimensions if any(abs(line.start[1] - other.start[1]) <= slack for other in others)]


def _at_scale(dimensions: Sequence[Dimension], reference: Ruler) -> list[Dimension]:
    """A chain of storeys counts whole, though a storey be drawn shortened."""
    read = Ruler.read(dimensions, [(1.0, reference.scale)], reference.height)
    figures = read.figures if read else {}
    chained = _in_line(figures, [line for line in figures if figures[line] >= LOWEST_STOREY], reference.height)
    return [
        line
        for line, figure in figures.items()
        if line in chained or abs(figure / line.length / reference.scale - 1) <= OTHER_SCALE
    ]
