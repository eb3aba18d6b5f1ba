"""Which dimensions and texts belong to each drawn section."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from weakref import WeakKeyDictionary

from checker.model.geometry import Box, Point
from checker.model.members import fold
from checker.model.sheet import Dimension, Stroke, Text
from parsers.drawing.callouts import looks_like_steel, parse_callouts
from parsers.drawing.canvas import Canvas
from parsers.drawing.labels import parse_names
from parsers.drawing.lines import level_lines, plumb_lines
from parsers.drawing.sections.layout import Layout, read_layout
from parsers.drawing.sections.outlines import Outline, find_outlines

# In text heights.
NEAR = 7.0
LEADER_GAP = 1.5
UNDERLINE = 1.3
BESIDE_A_BAR = 1.5
# As shares of the section's size.
REACH = 1.25
LEADER_REACH = 3.0
LONG_LINE = 2.5  # longer lines belong to something else

MOST_LEADER_PARTS = 3

_TITLE = re.compile(r"\b(?:SECCION|SECC?\.|CORTE)\s*\"?(\w{1,2})'?\s*-\s*\1\b'?\"?|^(?:SECCION|CORTE) (\w{1,2})$")


@dataclass(eq=False)
class DrawnSection:
    outline: Outline
    layout: Layout
    dimensions: list[Dimension] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)  # nearest first, whether claimed or not
    tips: dict[Text, list[Point]] = field(default_factory=dict)  # where a text's leaders point

    @property
    def box(self) -> Box:
        """Of the concrete alone."""
        return self.outline.box

    @cached_property
    def extent(self) -> Box:
        texts = [*self.texts, *(text for line in self.dimensions for text in line.label)]
        return Box.union([self.box, *(line.box for line in self.dimensions), *(text.box for text in texts)])


def cut_key(text: Text) -> str | None:
    """The `A` of `SECCIÓN A-A`."""
    match = _TITLE.search(fold(text.string).strip())
    return (match[1] or match[2]) if match else None


def without_cut(text: Text) -> str:
    return _TITLE.sub(" ", fold(text.string).strip()) if cut_key(text) else text.string


_FOUND: WeakKeyDictionary[Canvas, list[DrawnSection]] = WeakKeyDictionary()


def find_sections(canvas: Canvas) -> list[DrawnSection]:
    """Every cross-section drawn on a sheet, with the texts around it. Claims nothing."""
    if canvas not in _FOUND:
        sections = [DrawnSection(outline, read_layout(canvas, outline)) for outline in find_outlines(canvas)]
        for section in sections:
            section.dimensions = _dimensions(canvas, section.outline)
        _share_texts(canvas, sections)
        _FOUND[canvas] = sections
    return _FOUND[canvas]


def _dimensions(canvas: Canvas, outline: Outline) -> list[Dimension]:
    box = outline.box.grown(0.03 * outline.size)
    return [
        line
        for line in canvas.dimensions.touching(box.grown(REACH * outline.size))
        if line.label
        and box.distance(line.box) <= NEAR * line.label[0].height
        and (
            box.left <= line.box.left and line.box.right <= box.right
            if line.box.width > line.box.height
            else box.bottom <= line.box.bottom and line.box.top <= box.top
        )
    ]


def _share_texts(canvas: Canvas, sections: Sequence[DrawnSection]) -> None:
    """A text goes to the section that its leader points at, or else to the nearest."""
    bids: dict[Text, tuple[float, DrawnSection]] = {}
    for section in sections:
        for text in canvas.texts.touching(section.box.grown(LEADER_REACH * section.outline.size)):
            if text.role == "dimension":
                continue
            distance = section.box.distance(text.box)
            if looks_like_steel(text.string) and (tips := _tips(canvas, text, section.outline)):
                section.tips[text], distance = tips, -1 / (1 + distance)
            elif not _is_caption(canvas, text, section.outline):
                continue
            if text not in bids or distance < bids[text][0]:
                bids[text] = distance, section
    owners = {text: section for text, (_, section) in bids.items()}
    for is_title in (cut_key, lambda text: parse_names(text.string)):
        owners |= _deal_titles([text for text in owners if is_title(text)], sections)
    for text, section in sorted(owners.items(), key=lambda owner: owner[1].box.distance(owner[0].box)):
        section.texts.append(text)


def _deal_titles(titles: Sequence[Text], sections: Sequence[DrawnSection]) -> dict[Text, DrawnSection]:
    """In a stack of sections a title lies between two. It is under each of them, or else over each."""
    trials: list[dict[Text, DrawnSection]] = []
    for side in (1, -1):
        pairs = [
            (text, section)
            for text in titles
            for section in sections
            if side * (section.box.centre[1] - text.box.centre[1]) > 0
            and section.box.grown(0, max(REACH * section.outline.size, NEAR * text.height)).touches(text.box)
        ]
        trials.append({})
        for text, section in sorted(pairs, key=lambda pair: pair[1].box.distance(pair[0].box)):
            if text not in trials[-1] and section not in trials[-1].values():
                trials[-1][text] = section
    return {} if len(trials[0]) == len(trials[1]) else max(trials, key=len)


def _is_caption(canvas: Canvas, text: Text, outline: Outline) -> bool:
    box = outline.box
    if box.distance(text.box) > max(REACH * outline.size, NEAR * text.height):
        return False
    if not looks_like_steel(text.string):
        return True
    in_line = text.box.left < box.right and text.box.right > box.left
    if text.box.height > text.box.width or (not in_line and _is_tie_zone(canvas, text, outline)):
        return False
    return not _is_cut_off(canvas, text, outline) and not _leads_away(canvas, text, outline)


def _is_tie_zone(canvas: Canvas, text: Text, outline: Outline) -> bool:
    """A despiece counts its ties, or lists their spacings one over the other."""
    spaced = [callout for callout in parse_callouts(text.string) if callout.spacing]
    others = [
        other
        for other in canvas.texts.touching(text.box.grown(0, outline.size))
        if text.box.distance(other.box) > 2 * text.height and any(one.spacing for one in parse_callouts(other.string))
    ]
    return bool(spaced) and (any(callout.count for callout in spaced) or bool(others))


def _leads_away(canvas: Canvas, text: Text, outline: Outline) -> bool:
    """Whether a leader runs from the far end of a text to something else."""
    near = outline.box.distance(text.box)
    zone = text.box.grown(LEADER_GAP * text.height, 0)
    for stroke in filter(_may_lead, canvas.strokes.touching(zone)):
        start, tip = sorted((_end(stroke, 0), _end(stroke, -1)), key=text.box.distance)
        if (
            zone.touches(start)
            and text.box.distance(tip) > 2 * text.height
            and outline.box.distance(tip) > near + text.box.width
        ):
            return True
    return False


def _is_cut_off(canvas: Canvas, text: Text, outline: Outline) -> bool:
    """Whether a callout lies along or beyond a long line, and so belongs to the despiece next to the section."""
    (x0, y0), (x1, y1) = outline.box.centre, text.box.centre
    beside = text.box.grown(0, BESIDE_A_BAR * text.height)
    strokes = canvas.strokes.touching(Box.union([beside, outline.box]))
    shortest = max(LONG_LINE * outline.size, 2 * text.box.width)
    low, high = min(y0, beside.bottom), max(y0, beside.top)
    return any(
        low < line.at < high and line.start < x1 < line.end and not line.start < x0 < line.end
        for line in level_lines(strokes, shortest)
    ) or any(
        min(x0, x1) < line.at < max(x0, x1) and line.start < y1 < line.end for line in plumb_lines(strokes, shortest)
    )


def _tips(canvas: Canvas, text: Text, outline: Outline) -> list[Point]:
    """Follow the lines that start by a text, or underline it, to where they end inside the section."""
    zone = text.box.grown(LEADER_GAP * text.height, UNDERLINE * text.height)
    inside = outline.box.grown(-0.01 * outline.size)
    parts = [
        stroke
        for stroke in canvas.strokes.touching(zone)
        if _may_lead(stroke) and (zone.touches(_end(stroke, 0)) or zone.touches(_end(stroke, -1)) or _is_shelf(stroke))
    ]
    seen, tips = set(parts), []
    for _ in range(MOST_LEADER_PARTS):
        ends = [point for stroke in parts for point in (stroke.points[0], stroke.points[-1])]
        tips += [point for point in ends if inside.contains(point)]
        joints = [Box(*point, *point).grown(0.2 * text.height) for point in ends if not outline.box.contains(point)]
        parts = [
            stroke
            for joint in joints
            for stroke in canvas.strokes.touching(joint)
            if stroke not in seen and _may_lead(stroke) and any(joint.touches(_end(stroke, end)) for end in (0, -1))
        ]
        seen.update(parts)
    return tips


def _end(stroke: Stroke, index: int) -> Box:
    return Box(*stroke.points[index], *stroke.points[index])


def _may_lead(stroke: Stroke) -> bool:
    is_open = stroke.points[0] != stroke.points[-1]
    return is_open and (stroke.role == "leader" or (stroke.role == "plain" and len(stroke.points) <= 4))


def _is_shelf(stroke: Stroke) -> bool:
    return stroke.box.height < 0.01 * stroke.box.width
