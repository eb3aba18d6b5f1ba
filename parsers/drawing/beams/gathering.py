"""Share out the lines, dimensions and texts around the despieces of a sheet."""

from collections.abc import Sequence

from checker.model.geometry import Box
from checker.model.sheet import Dimension, Text
from parsers.drawing.attachment import Linework, Tag
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.grouping import Clues
from parsers.drawing.beams.uprights import lines_of
from parsers.drawing.ruler import SAME_PLACE
from parsers.drawing.runs import Run, is_level

# In text heights.
MARGIN = 4.0  # beyond the ends of the steel
TOUCH = 2.0
LONGEST_STUB = 25.0
REACH = 12.0
AXIS_REACH = 20.0
SKETCH_REACH = 25.0
ADRIFT_COST = 5.0  # for each end of a dimension that marks nothing


def frame_elevations(groups: Sequence[dict[Tag, Run]], clues: Clues) -> list[Elevation]:
    elevations = [Elevation(runs, Box.union(item.box for pair in runs.items() for item in pair)) for runs in groups]
    for elevation in elevations:
        height, steel = elevation.height, elevation.steel
        bars = {stroke for run in elevation.runs.values() for stroke in run.trace.strokes}
        near = clues.uprights.touching(steel.grown(MARGIN * height, TOUCH * height))
        elevation.uprights = [line for line in near if line.stroke not in bars]
        others = [other.steel for other in elevations if other is not elevation]
        room = steel.grown(MARGIN * height, LONGEST_STUB * height)
        own = [
            line.box
            for line in elevation.uprights
            if room.encloses(line.box) and not any(line.box.grown(height, 0).touches(other) for other in others)
        ]
        elevation.frame = Box.union([elevation.frame, *own])
    for elevation in elevations:
        elevation.axes = _axes_of(elevation, elevations, clues)
    return elevations


def owner_of(box: Box, elevations: Sequence[Elevation], reach: float = REACH) -> Elevation | None:
    """The nearest despiece that the box is in, over or under."""
    x = box.centre[0]
    return min(
        (
            elevation
            for elevation in elevations
            if elevation.frame.grown(MARGIN * elevation.height, reach * elevation.height).touches(
                box._replace(left=x, right=x)
            )
        ),
        key=lambda elevation: _distance(box, elevation),
        default=None,
    )


def share_dimensions(dimensions: Sequence[Dimension], elevations: Sequence[Elevation]) -> None:
    for dimension in (dimension for dimension in dimensions if is_level(dimension.start, dimension.end)):
        costs = {}
        for elevation in elevations:
            height, frame = elevation.height, elevation.frame
            if (
                frame.left - MARGIN * height <= dimension.box.left
                and dimension.box.right <= frame.right + MARGIN * height
            ):
                gap = _distance(dimension.box, elevation) / height
                if _hangs_from(dimension, elevation):
                    elevation.dimensions.append(dimension)
                    costs[elevation] = -1.0
                elif gap <= REACH:
                    costs[elevation] = gap + ADRIFT_COST * _ends_adrift(dimension, elevation)
        if costs and min(costs.values()) >= 0:
            min(costs, key=costs.__getitem__).dimensions.append(dimension)


def share_ties(tags: Sequence[Tag], elevations: Sequence[Elevation], linework: Linework) -> None:
    carried = {line: (e, d) for e in elevations for d in e.dimensions for line in d.label}
    for tag in tags:
        if not any(callout.spacing or callout.ambiguity for callout in tag.callouts):
            _share_note(tag, elevations)
            continue
        if tag.texts[0] in carried:
            elevation, dimension = carried[tag.texts[0]]
            elevation.ties[tag] = dimension.box.centre[0]
            continue
        tips = [Box(*tip.point, *tip.point) for tip in linework.tips(tag) if tip.certain]
        place = next((tip for tip in tips if owner_of(tip, elevations, TOUCH)), tag.box)
        if owner := owner_of(place, elevations) or _beside(tag, elevations):
            owner.ties[tag] = place.centre[0]


def share_texts(texts: Sequence[Text], elevations: Sequence[Elevation]) -> None:
    carried = {line: e for e in elevations for d in e.dimensions for line in d.label}
    for text in texts:
        if owner := carried.get(text) or owner_of(text.box, elevations, MARGIN):
            owner.texts.append(text)


def _share_note(tag: Tag, elevations: Sequence[Elevation]) -> None:
    if owner := owner_of(tag.box, elevations, MARGIN) or _beside(tag, elevations) or owner_of(tag.box, elevations):
        owner.tie_notes.append(tag)


def _beside(tag: Tag, elevations: Sequence[Elevation]) -> Elevation | None:
    level = [e for e in elevations if e.frame.grown(SKETCH_REACH * e.height, MARGIN * e.height).touches(tag.box)]
    return min(level, key=lambda elevation: elevation.frame.distance(tag.box), default=None)


def _distance(box: Box, elevation: Elevation) -> float:
    return elevation.frame.distance(box) + 0.1 * elevation.steel.distance(box)


def _hangs_from(dimension: Dimension, elevation: Elevation) -> bool:
    """A figure between two of its lines. Stacked beams may share those lines, and so the figure."""
    slack = SAME_PLACE * elevation.height
    return (
        not any(map(str.isalpha, dimension.string))
        and "#" not in dimension.string
        and all(
            any(line.box.grown(slack).contains(end) for line in elevation.uprights)
            for end in (dimension.start, dimension.end)
        )
    )


def _ends_adrift(dimension: Dimension, elevation: Elevation) -> int:
    marks = [line.x for line in elevation.uprights] + [axis.box.centre[0] for axis in elevation.axes]
    marks += [x for run in elevation.runs.values() for x in (run.left, run.right)]
    slack = 2 * SAME_PLACE * elevation.height
    return sum(all(abs(x - mark) > slack for mark in marks) for x in (dimension.box.left, dimension.box.right))


def _axes_of(elevation: Elevation, elevations: Sequence[Elevation], clues: Clues) -> list[Text]:
    """The axes whose lines cross it or, failing those, the nearest row of bubbles."""
    steel, height = elevation.steel, elevation.height
    over = clues.axes.touching(steel.grown(MARGIN * height, 10 * AXIS_REACH * height))
    over.sort(key=lambda axis: axis.box.distance(steel))
    found = [axis for axis in over if any(line in elevation.uprights for line in lines_of(axis, clues.uprights))]
    found = found or [axis for axis in over if owner_of(axis.box, elevations, AXIS_REACH) is elevation]
    return sorted((axis for axis in found if abs(axis.y - found[0].y) < MARGIN * height), key=lambda axis: axis.x)
