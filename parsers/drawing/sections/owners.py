"""Which despiece each drawn section belongs to, and where it cuts it: by cut marks, by name, or by lying next to it."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.model.geometry import Box
from checker.model.members import Member, fold
from checker.model.sheet import Text
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.heading import COLUMN_KINDS
from parsers.drawing.lines import level_lines, plumb_lines
from parsers.drawing.sections.captions import DrawnSection

BEAM_KINDS = ("beam", "tie_beam", "joist", "confining_beam")
# In the mark's text heights.
MARK_REACH = 4.0  # outside the despiece
MARK_TO_LINE = 2.0
ADJACENT = 3.0  # section sizes
JOINT_SHARE = 0.3  # a cut this far past a face, as a share of the segment, is measured from that segment
STEP = 5  # mm

_SIDES: list[Callable[[Box, Box], bool]] = [
    lambda section, despiece: section.centre[0] > despiece.centre[0] and _level_with(section, despiece),
    lambda section, despiece: section.centre[0] < despiece.centre[0] and _level_with(section, despiece),
    lambda section, despiece: section.centre[1] < despiece.centre[1] and _in_line_with(section, despiece),
    lambda section, despiece: section.centre[1] > despiece.centre[1] and _in_line_with(section, despiece),
]


@dataclass(frozen=True, eq=False)
class Titled:
    drawn: DrawnSection
    key: str | None  # of its cut
    names: tuple[str, ...]
    kind: str | None
    label: Text | None  # that gives the names
    particular: bool  # it has callouts or a size, as a sample section has not


class Cut(NamedTuple):
    member: Member
    at: float | None
    marks: tuple[Text, ...] = ()


def find_owners(canvas: Canvas, sections: Sequence[Titled]) -> dict[Titled, list[Cut]]:
    details = {
        member: box
        for member in canvas.found.members
        if member.kind in (*COLUMN_KINDS, *BEAM_KINDS) and len(member.sources) > 1 and (box := member.sources[1].box)
        if not member.sections
    }
    cuts: dict[Titled, list[Cut]] = {}
    for key in dict.fromkeys(section.key for section in sections if section.key):
        marked = {member: found for member, box in details.items() if (found := _cuts(canvas, member, box, key))}
        namesakes = [section for section in sections if section.key == key]
        if len(namesakes) == 1:  # one section may serve many despieces
            owners = [member for member in marked if _may_own(member, namesakes[0])]
            cuts[namesakes[0]] = [cut for member in owners for cut in marked[member]]
        else:
            pairs = _pair(namesakes, {member: details[member] for member in marked}, shared=False)
            cuts |= {section: marked[member] for section, member in pairs.items()}
    rest = [section for section in sections if not cuts.get(section) and (section.names or section.particular)]
    beside: dict[Member, list[Titled]] = defaultdict(list)
    for section, member in _pair(rest, details, shared=True).items():
        beside[member].append(section)
    for member, own in beside.items():
        for section in own:
            # Several sections up the side of a column are those of the storeys that they stand by.
            by_storey = member.kind in COLUMN_KINDS and len(own) > 1 and not section.key
            cuts[section] = [Cut(member, _position(member, section.drawn.box.centre[1]) if by_storey else None)]
    return {section: found for section, found in cuts.items() if found}


def _level_with(one: Box, other: Box) -> bool:
    return one.bottom < other.top and one.top > other.bottom


def _in_line_with(one: Box, other: Box) -> bool:
    return one.left < other.right and one.right > other.left


def _may_own(member: Member, section: Titled) -> bool:
    same_family = not section.kind or (section.kind in COLUMN_KINDS) == (member.kind in COLUMN_KINDS)
    if section.names:
        return same_family and any(map(member.is_named, section.names))
    # A row of a table is not cut by a section, nor drawn next to one.
    is_listed = any(bar.at for bar in member.bars) or any(segment.bars for segment in member.segments)
    return same_family and not is_listed


def _pair(sections: Sequence[Titled], details: dict[Member, Box], *, shared: bool) -> dict[Titled, Member]:
    """An office puts its sections on one side of the despieces, so the nearest despiece may be the next one."""
    options = sorted(
        (
            (math.dist(box.centre, section.drawn.box.centre) / 100 + box.distance(section.drawn.box), section, member)
            for section in sections
            for member, box in details.items()
            if _may_own(member, section)
            and (
                not shared or section.names or box.distance(section.drawn.box) <= ADJACENT * section.drawn.outline.size
            )
        ),
        key=lambda option: option[0],
    )
    trials = []
    for preference, on_side in enumerate((*_SIDES, lambda *_: True)):
        chosen: dict[Titled, Member] = {}
        total = 0.0
        for distance, section, member in options:
            is_free = section not in chosen and (shared or member not in chosen.values())
            if is_free and on_side(section.drawn.box, details[member]):
                chosen[section] = member
                total += distance
        trials.append((-len(chosen), preference == len(_SIDES), total, preference, chosen))
    return min(trials, key=lambda trial: trial[:-1])[-1]


def _cuts(canvas: Canvas, member: Member, box: Box, key: str) -> list[Cut]:
    """A cut is marked with its letter or number at both ends of a line across the member."""
    axis = int(member.kind in COLUMN_KINDS)
    marks = [
        text
        for text in canvas.texts.touching(box.grown(0.2 * max(box.width, box.height)))
        if fold(text.string).strip(" '") == key and text.role != "dimension"
        if box.grown(MARK_REACH * text.height).contains(text.box.centre)
    ]
    bare = [text for text in marks if not _in_bubble(canvas, text)]
    cuts = []
    for mark in bare or marks:
        ends = tuple(text for text in bare or marks if abs(text.box.centre[axis] - mark.box.centre[axis]) < mark.height)
        line = _cut_line(canvas, mark, axis)
        # A lone letter in a bubble is an axis.
        if mark is ends[0] and (len(ends) > 1 or (bare and line is not None)):
            cuts.append(Cut(member, _position(member, mark.box.centre[axis] if line is None else line), ends))
    return cuts


def _in_bubble(canvas: Canvas, text: Text) -> bool:
    return any(
        circle.box.contains(text.box.centre) and circle.radius < 3 * text.height
        for circle in canvas.circles.touching(text.box)
    )


def _cut_line(canvas: Canvas, mark: Text, axis: int) -> float | None:
    """The line that ends by the mark; best, one that the mark stands on."""
    zone = mark.box.grown(MARK_TO_LINE * mark.height)
    lines = (plumb_lines, level_lines)[axis](canvas.strokes.touching(zone), mark.height)
    low, high = zone[1 - axis], zone[3 - axis]
    near = [
        line
        for line in lines
        if zone[axis] <= line.at <= zone[axis + 2] and line.stroke.role != "dimension"
        if low <= line.start <= high or low <= line.end <= high
    ]
    along, across = mark.box.centre[1 - axis], mark.box.centre[axis]
    nearest = min(near, key=lambda line: (not line.start <= along <= line.end, abs(line.at - across)), default=None)
    return nearest.at if nearest else None


def _position(member: Member, place: float) -> float | None:
    """From a place on the sheet to mm along the member, by the evidence of the nearest segment's clear length."""
    axis = int(member.kind in COLUMN_KINDS)
    found = []
    for segment in member.segments:
        stated = segment.facts.all(("clear_span", "clear_height")[axis])
        box = stated[0].sources[0].box if stated else None
        if box and segment.start is not None and segment.end is not None and box[axis + 2] > box[axis]:
            share = (place - box[axis]) / (box[axis + 2] - box[axis])
            found.append((max(-share, share - 1), segment.start + share * (segment.end - segment.start)))
    beyond, at = min(found, default=(math.inf, 0.0))
    return float(round(at / STEP) * STEP) if beyond <= JOINT_SHARE else None
