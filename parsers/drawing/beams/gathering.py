"""Share out the lines, dimensions and texts around the despieces of a sheet."""

from collections.abc import Sequence

from checker.model.geometry import Box
from checker.model.sheet import Dimension, Text
from parsers.drawing.attachment import Linework, Tag
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.grouping import Clues
from parsers.drawing.beams.material import Material
from parsers.drawing.beams.uprights import Upright, lines_of
from parsers.drawing.canvas import Index
from parsers.drawing.ruler import SAME_PLACE
from parsers.drawing.runs import Run, is_level

# In text heights.
MARGIN = 4.0  # beyond the ends of the steel
TOUCH = 2.0
LONGEST_STUB = 25.0
REACH = 12.0
AXIS_REACH = 20.0
SKETCH_REACH = 25.0
ROW_DEPTH = 3.5
STUB_REACH = 5.0
ADRIFT_COST = 5.0  # for each end of a dimension that marks nothing


def frame_elevations(groups: Sequence[dict[Tag, Run]], clues: Clues) -> list[Elevation]:
    elevations = [Elevation(runs, Box.union(item.box for pair in runs.items() for item in pair)) for runs in groups]
    for elevation in elevations:
        height, steel = elevation.height, elevation.steel
        near = clues.uprights.touching(steel.grown(MARGIN * height, TOUCH * height))
        elevation.uprights = _without_hooks(near, elevation)
        others = [other.steel for other in elevations if other is not elevation]
        room = steel.grown(MARGIN * height, LONGEST_STUB * height)
        own = [
            line.box
            for line in elevation.uprights
            if room.encloses(line.box) and not any(line.box.grown(height, 0).touches(other) for other in others)
        ]
        elevation.frame = Box.union([elevation.frame, *own])
    for elevation in elevations:
        elevation.frame = Box.union([elevation.frame, *_concrete_apart(elevation, elevations, clues)])
    for elevation in elevations:
        elevation.axes = _axes_of(elevation, elevations, clues)
    return elevations


def share_out(
    material: Material, elevations: Sequence[Elevation], linework: Linework, uprights: Index[Upright]
) -> None:
    def is_caption(texts: Sequence[Text]) -> bool:
        inside = any(elevation.frame.touches(texts[0].box) for elevation in elevations)
        return not inside and not material.captions.isdisjoint(texts)

    _share_dimensions(material.dimensions.all, elevations)
    _share_ties([tag for tag in material.ties if not is_caption(tag.texts)], elevations, linework)
    attached = {tag for elevation in elevations for tag in elevation.runs}
    for tag in material.bars:
        if tag not in attached and not is_caption(tag.texts):
            place = next(iter(_pointed_at(tag, linework)), tag.box)
            if owner := _owner_of(place, elevations, TOUCH):
                owner.loose_bars.append(tag)
    carried = {line: one for one in elevations for dimension in one.dimensions for line in dimension.label}
    for text in material.texts.all:
        if (owner := carried.get(text) or _owner_of(text.box, elevations, MARGIN)) and not is_caption([text]):
            owner.texts.append(text)
    for elevation in elevations:
        around = elevation.steel.grown(MARGIN * elevation.height, STUB_REACH * elevation.height)
        lines = uprights.inside(elevation.extent.grown(elevation.height)) + uprights.touching(around)
        elevation.further = _without_hooks(lines, elevation)


def add_label_notes(
    elevation: Elevation, label: Sequence[Text], material: Material, elevations: Sequence[Elevation]
) -> None:
    """What is written with the name is about the despiece too."""
    near = material.texts.touching(Box.union(line.box for line in label).grown(0, ROW_DEPTH * elevation.height))
    owned = {text for one in elevations for tag in one.tags for text in tag.texts}
    owned.update(text for one in elevations if one is not elevation for text in one.texts)
    notes = [text for text in near if text not in owned and text not in material.captions]
    elevation.texts = list(dict.fromkeys((*elevation.texts, *notes)))
    written = [tag for tag in material.ties if tag.texts[0] in notes]
    elevation.tie_notes += [tag for tag in written if not elevation.ties or not _is_zone(tag)]


def _owner_of(box: Box, elevations: Sequence[Elevation], reach: float = REACH) -> Elevation | None:
    """The nearest despiece that the box is in, over or under."""
    x = box.centre[0]
    near = (
        one
        for one in elevations
        if one.frame.left - MARGIN * one.height <= x <= one.frame.right + MARGIN * one.height
        and max(one.frame.bottom - box.top, box.bottom - one.frame.top) <= reach * one.height
    )
    return min(near, key=lambda one: _distance(box, one), default=None)


def _share_dimensions(dimensions: Sequence[Dimension], elevations: Sequence[Elevation]) -> None:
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


def _without_hooks(lines: Sequence[Upright], elevation: Elevation) -> list[Upright]:
    bars = {stroke for run in elevation.runs.values() for stroke in run.trace.strokes}
    return [line for line in lines if line.stroke not in bars]


def _pointed_at(tag: Tag, linework: Linework) -> list[Box]:
    return [Box(*tip.point, *tip.point) for tip in linework.tips(tag) if tip.certain]


def _share_ties(tags: Sequence[Tag], elevations: Sequence[Elevation], linework: Linework) -> None:
    carried = {line: (one, d.box) for one in elevations for d in one.dimensions for line in d.label}
    places: dict[Elevation, dict[Tag, Box]] = {elevation: {} for elevation in elevations}
    rest = []
    for tag in tags:
        owner, place = carried.get(tag.texts[0], (None, tag.box))
        place = next((tip for tip in _pointed_at(tag, linework) if _owner_of(tip, elevations, TOUCH)), place)
        if _is_zone(tag) and (owner := owner or _owner_of(place, elevations)):
            places[owner][tag] = place
        else:
            rest.append(tag)
    for elevation, own in places.items():
        # Outside the frame only the nearest row is the beam's; the next may be another detail's.
        gaps = {tag: elevation.frame.distance(place) for tag, place in own.items()}
        furthest = min(gaps.values(), default=0) + ROW_DEPTH * elevation.height
        elevation.ties = {tag: own[tag].centre[0] for tag, gap in gaps.items() if gap <= furthest}
    wanting = [one for one in elevations if not one.ties or any(not tag.callouts[0].size for tag in one.ties)]
    bare = [one for one in wanting if not one.ties]
    for tag in rest:
        if owner := _owner_of(tag.box, elevations, TOUCH) or _beside(tag, wanting):
            if owner in bare and _is_zone(tag):
                owner.ties[tag] = tag.box.centre[0]
            else:
                owner.tie_notes.append(tag)
    for elevation in bare:
        if (
            sum(bool(tag.callouts[0].count) for tag in elevation.ties) > 2
        ):  # the zones of a column that stands next to it
            elevation.ties = {}


def _is_zone(tag: Tag) -> bool:
    return any(callout.spacing or callout.ambiguity for callout in tag.callouts)


def _beside(tag: Tag, elevations: Sequence[Elevation]) -> Elevation | None:
    """The despiece that a note or a tie's sketch stands by: the one with as many ties, or else the nearest."""

    def rank(elevation: Elevation) -> tuple[bool, float]:
        counted = sum(callout.count or 0 for one in elevation.ties for callout in one.callouts)
        return counted != tag.callouts[0].count, elevation.frame.distance(tag.box)

    near = [
        one
        for one in elevations
        if one.frame.grown(SKETCH_REACH * one.height, MARGIN * one.height).touches(tag.box) or _owner_of(tag.box, [one])
    ]
    return min(near, key=rank, default=None)


def _concrete_apart(elevation: Elevation, elevations: Sequence[Elevation], clues: Clues) -> list[Box]:
    """The two ends of a beam that is drawn just over or under its bars."""
    steel, height = elevation.steel, elevation.height
    ends = []
    for x in (steel.left, steel.right):
        lines = clues.uprights.touching(steel._replace(left=x, right=x).grown(TOUCH * height, REACH * height))
        boxes = [line.box for line in lines if TOUCH * height < line.box.height < LONGEST_STUB * height]
        ends.append([box for box in boxes if min(elevations, key=lambda one: one.steel.distance(box)) is elevation])
    return [Box.union((left, right)) for left in ends[0] for right in ends[1] if _are_ends(left, right, height)]


def _are_ends(one: Box, other: Box, height: float) -> bool:
    """They are level at the top, or one is a cantilever's tip, in the middle of the column at the other end."""
    return abs(one.top - other.top) < height or abs(one.centre[1] - other.centre[1]) < height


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
    found = found or [axis for axis in over if _owner_of(axis.box, elevations, AXIS_REACH) is elevation]
    return sorted((axis for axis in found if abs(axis.y - found[0].y) < MARGIN * height), key=lambda axis: axis.x)
