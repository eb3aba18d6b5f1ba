"""Bars placed along a member from their drawn runs, and the laps between them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, permutations

from checker.model.members import Bar
from checker.model.sheet import Dimension, Sheet
from parsers.drawing.attachment import LENGTH_SLACK, LONGEST_HOOK, fits
from parsers.drawing.ruler import SNAP, Ruler
from parsers.drawing.runs import Run

SAME_ROW = 1.0  # text heights
END_SLACK = 600  # mm; a chain of bars that starts and ends this close to the ends of the steel is continuous
LONGEST_LAP = 3000  # mm


@dataclass(eq=False)
class Placed:
    bar: Bar
    run: Run
    start: float
    end: float


def place(bar: Bar, run: Run, ruler: Ruler, outer_ends: int = 0) -> Placed | None:
    """Put a bar where its run is drawn, unless its written length says that the drawing cannot be trusted.

    `outer_ends` of the run are at the ends of the member, where a hook may be counted and not drawn.
    """
    start, end = ruler.at(run.left), ruler.at(run.right)
    if bar.length and not fits(bar.length, run, end - start):
        if run.legs or not 0 < bar.length - (end - start) <= outer_ends * LONGEST_HOOK:
            return None
        bar.start, bar.end = start, end
        return Placed(bar, run, start, end)
    # A tick or an extension line at the end of a bar is no hook if the length leaves no room for one.
    room = bar.length is None or bar.length - (end - start) > LENGTH_SLACK
    bar.start, bar.end = start, end
    bar.start_hooked, bar.end_hooked = room and bool(run.left_leg), room and bool(run.right_leg)
    return Placed(bar, run, start, end)


def link_laps(placed: Sequence[Placed], ruler: Ruler, sheet: Sheet) -> None:
    """Mark the laps among the bars of one face.

    An overlap is a lap if it is dimensioned, if a bar jogs into it, or if it carries steel from end to end.
    """
    link_written_laps(placed, ruler, sheet)
    pairs = _overlaps(placed, ruler)
    pairs = [(first, second) for first, second in pairs if not first.bar.end_hooked and not second.bar.start_hooked]
    for first, second in pairs:
        jogs = first.run.jogged or second.run.jogged
        if jogs and _in_row(first, second, ruler) and _are_free(first, second, placed):
            _link(first, second)
    _link_chains(placed, pairs, ruler)


def link_written_laps(placed: Sequence[Placed], ruler: Ruler, sheet: Sheet) -> None:
    """A lap's figure holds even over a bar that has no position, since it is not drawn as long as it is written."""
    for first, second in _overlaps(placed, ruler):
        if _are_free(first, second, placed) and (dimension := _lap_dimension(first, second, ruler)):
            _link(first, second)
            second.bar.lap = ruler.figures[dimension]
            second.bar.sources += (sheet.source(dimension),)
            if second.bar.start is not None and abs(first.end - second.bar.lap - second.start) <= 2 * SNAP:
                second.bar.start = first.end - second.bar.lap


def _overlaps(placed: Sequence[Placed], ruler: Ruler) -> list[tuple[Placed, Placed]]:
    """The likeliest laps first."""
    pairs = [
        (first, second)
        for first, second in permutations(placed, 2)
        if first.start < second.start < first.end < second.end and first.end - second.start <= LONGEST_LAP
    ]
    return sorted(pairs, key=lambda pair: _unlikeness(pair[0], pair[1], ruler))


def _link_chains(placed: Sequence[Placed], pairs: list[tuple[Placed, Placed]], ruler: Ruler) -> None:
    left, right = min(one.start for one in placed), max(one.end for one in placed)
    pairs = [pair for pair in pairs if _are_free(*pair, placed)]
    pairs += [(first, second) for first, second in permutations(placed, 2) if second.bar.continues is first.bar]
    remaining = sorted(placed, key=lambda one: -one.end)
    while True:
        onward: dict[Placed, tuple[float, list[Placed]]] = {}  # the likeliest way from each bar to the far end
        for one in remaining:
            ways = [
                (onward[second][0] + 1 + _unlikeness(one, second, ruler), [one, *onward[second][1]])
                for first, second in pairs
                if first is one and second in onward
            ]
            if one.end >= right - END_SLACK:
                ways.append((0, [one]))
            if ways:
                onward[one] = min(ways, key=lambda way: way[0])
        chains = [way for one, way in onward.items() if one.start <= left + END_SLACK]
        if not chains:
            return
        chain = min(chains, key=lambda way: way[0])[1]
        for first, second in pairwise(chain):
            _link(first, second)
        remaining = [one for one in remaining if one not in chain]
        # Once the face has continuous steel, bars in different rows that overlap are just added bars.
        pairs = [pair for pair in pairs if _in_row(*pair, ruler) or pair[1].bar.continues is pair[0].bar]


def _lap_dimension(first: Placed, second: Placed, ruler: Ruler) -> Dimension | None:
    found = ruler.between(second.run.left, first.run.right)
    return min(found, key=lambda dimension: abs(dimension.start[1] - first.run.y), default=None)


def _in_row(first: Placed, second: Placed, ruler: Ruler) -> bool:
    return abs(first.run.y - second.run.y) <= SAME_ROW * ruler.height


def _unlikeness(first: Placed, second: Placed, ruler: Ruler) -> float:
    rows = abs(first.run.y - second.run.y) / ruler.height
    return rows + (first.bar.count != second.bar.count) + (first.bar.size != second.bar.size)


def _are_free(first: Placed, second: Placed, placed: Sequence[Placed]) -> bool:
    return second.bar.continues is None and all(other.bar.continues is not first.bar for other in placed)


def _link(first: Placed, second: Placed) -> None:
    second.bar.continues = first.bar
    first.bar.end_hooked = second.bar.start_hooked = False
