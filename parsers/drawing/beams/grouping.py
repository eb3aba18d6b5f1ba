"""Which bars make up one despiece, on a sheet where several stand side by side and stacked."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.model.geometry import Box
from checker.model.sheet import Text
from parsers.drawing.attachment import Tag
from parsers.drawing.beams.uprights import Upright
from parsers.drawing.canvas import Index
from parsers.drawing.runs import Run

# In text heights.
NEXT_ROW = 3.5  # two despieces are never this close
UNBRIDGED_GAP = 14.0  # with no line, tie or hook to join them, rows this far apart are not one beam
DEEPEST = 40.0
END_ZONE = 4.0
NAME_REACH = 25.0


@dataclass(frozen=True)
class Clues:
    uprights: Index[Upright]
    axes: Index[Text]
    names: Index[Text]
    ties: Index[Tag]


def group_runs(attached: dict[Tag, Run], clues: Clues) -> list[dict[Tag, Run]]:
    """Join the nearest rows first, so that each later decision sees whole faces."""
    heights = {run: tag.height for tag, run in attached.items()}
    index = Index(list(heights))
    pairs = [
        (upper, lower)
        for upper, height in heights.items()
        for lower in index.touching(upper.box.grown(height, DEEPEST * height))
        if lower is not upper and lower.y <= upper.y
    ]
    groups = {run: [run] for run in heights}
    refused: set[tuple[Run, int, Run, int]] = set()
    for upper, lower in sorted(pairs, key=lambda pair: pair[0].y - pair[1].y):
        above, below = groups[upper], groups[lower]
        attempt = (above[0], len(above), below[0], len(below))
        if above is below or attempt in refused:
            continue
        if _belong_together(above, below, heights[upper], clues, index):
            above += below
            groups.update(dict.fromkeys(below, above))
        else:
            refused.add(attempt)
    distinct = {id(group): group for group in groups.values()}.values()
    return [{tag: run for tag, run in attached.items() if groups[run] is group} for group in distinct]


def _belong_together(above: list[Run], below: list[Run], height: float, clues: Clues, runs: Index[Run]) -> bool:
    upper, lower = (Box.union(run.box for run in group) for group in (above, below))
    gap = (upper.bottom - lower.top) / height
    if gap <= NEXT_ROW:
        return True
    both = Box.union((upper, lower))
    between = Box(both.left, lower.top, both.right, upper.bottom).grown(0, -0.1 * height)
    shared = between._replace(left=max(upper.left, lower.left), right=min(upper.right, lower.right))
    # Top bars hook down and bottom bars hook up.
    last_hook, first_hook = _hook_of(above, lowest=True), _hook_of(below, lowest=False)
    if both.height > DEEPEST * height or last_hook > 0 > first_hook or runs.touching(shared):
        return False
    if last_hook < 0 < first_hook:
        return True
    if clues.axes.inside(between.grown(END_ZONE * height, 0)) or _closed_apart(upper, lower, height, clues):
        return False
    if _named_apart(upper, lower, height, clues):
        return False
    has_ties = bool(clues.ties.touching(between))
    bridged = any(line.box.bottom < lower.top and line.box.top > upper.bottom for line in clues.uprights.touching(both))
    is_whole = (last_hook > 0 and _hook_of(above, lowest=False) < 0) or (first_hook < 0 < _hook_of(below, lowest=True))
    if is_whole or clues.names.inside(between.grown(END_ZONE * height, 0)):
        return bridged and not is_whole and min(upper.height, lower.height) < height
    return has_ties or bridged or gap <= UNBRIDGED_GAP


def _hook_of(group: Sequence[Run], lowest: bool) -> float:
    """Which way the lowest, or the highest, hooked bar turns; 0 with no hooks."""
    hooked = sorted((run for run in group if run.legs), key=lambda run: run.y, reverse=not lowest)
    return hooked[0].legs[0] if hooked else 0.0


def _closed_apart(upper: Box, lower: Box, height: float, clues: Clues) -> bool:
    """Each ends at lines of its own, which do not reach the other."""
    both = Box.union((upper, lower))

    def has_own_end(rows: Box, other: Box) -> bool:
        ends = (Box(x, rows.bottom, x, rows.top).grown(END_ZONE * height, 0) for x in (both.left, both.right))
        around = rows.grown(0, 0.1 * height)
        return any(
            line.box.bottom < around.bottom
            and line.box.top > around.top
            and not line.box.bottom < other.centre[1] < line.box.top
            for end in ends
            for line in clues.uprights.touching(end)
        )

    return has_own_end(upper, lower) and has_own_end(lower, upper)


def _named_apart(upper: Box, lower: Box, height: float, clues: Clues) -> bool:
    """Each is deep enough to be a beam, and has a name beside it."""
    return all(
        rows.height > height
        and clues.names.touching(rows._replace(left=rows.left - NAME_REACH * height, right=rows.left))
        for rows in (upper, lower)
    )
