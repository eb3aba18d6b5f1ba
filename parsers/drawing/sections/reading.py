"""A drawn section as facts: its sides, its cover, the layout of its steel and its callouts."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.model.facts import Source
from checker.model.members import Bar, CrossSection, Face, TieZone
from checker.model.sheet import Dimension, Text
from checker.model.vocabulary import VOCABULARY
from parsers.drawing.attachment import Tag
from parsers.drawing.callouts import looks_like_steel, parse_callouts
from parsers.drawing.canvas import Canvas
from parsers.drawing.hoops import COVER
from parsers.drawing.labels import SECTION_SIDE, Section, dimension_mm, parse_sections
from parsers.drawing.measures import NUMBER, UNIT
from parsers.drawing.sections.captions import DrawnSection, cut_key
from parsers.drawing.steel import bar_of, zone_of
from parsers.statements import read_statements

# As shares of the side.
SAME_EDGE = 0.025
FACE_DEPTH = 1 / 3

SAME_SCALE = 0.05  # of the two sides
COVER_STEP = 5  # mm
SQUARE = 1.04  # sides drawn within this ratio do not tell which is the longer

_TERSE_COVER = re.compile(rf"(?:r\.? ?[=:]|rec(?:ub(?:rimiento)?)?\.? ?[=:]?) ?({NUMBER} ?(?:{UNIT})?)", re.IGNORECASE)

Sides = tuple[float | None, float | None]


class Written(NamedTuple):
    value: float
    source: Source


def read_section(canvas: Canvas, drawn: DrawnSection, sides: Sides = (None, None)) -> CrossSection:
    """All but its callouts. `sides` are the b and h of a column, whose section may be drawn either way round."""
    sheet, layout = canvas.sheet, drawn.layout
    title = next((text for text in drawn.texts if cut_key(text)), None)
    figure = Source(
        sheet.file,
        "",
        "derived",
        sheet.name,
        sheet.page,
        None,
        drawn.outline.edge.handle,
        drawn.box,
        "Contado o medido en la sección dibujada.",
    )
    sources = (sheet.source(title), figure) if title else (figure,)
    section = CrossSection(label=title.string.strip() if title else "Sección", sources=sources, drawn_bars=layout.dots)
    for cover in _covers(canvas, drawn):
        section.facts.add("cover", *cover)
    if layout.largest_group == 1:
        section.facts.add("bundle", 1, figure)
    across, up = written_sides(canvas, drawn)
    if not layout.across or not layout.up:
        for diameter in across + up:
            section.facts.add("diameter", *diameter)
        return section
    names = _side_names(drawn, (across[0].value if across else None, up[0].value if up else None), sides)
    if names is None and (layout.across.bars, layout.across.legs) != (layout.up.bars, layout.up.legs):
        return section
    gaps = []
    for name, written, side in zip(names or "bh", (across, up), (layout.across, layout.up), strict=True):
        for value in written:
            section.facts.add(name, *value)
        section.facts.add(f"bars_{name}", side.bars, figure)
        length = written[0].value if written else sides["bh".index(name)]
        if side.legs and side.widest_gap:
            section.facts.add(f"legs_{name}", side.legs, figure)
            gaps += [round(side.widest_gap * length)] if length and names else []
    if len(gaps) == 2 and VOCABULARY["hx"].admits(max(gaps)):
        section.facts.add("hx", max(gaps), figure)
    if across and up and (measured := _measured_cover(drawn, across[0].value, up[0].value)):
        section.facts.add("drawn_cover", measured, figure)
    return section


def _measured_cover(drawn: DrawnSection, width: float, height: float) -> float | None:
    """The thinnest, from the concrete to the hoop, in a section that is drawn in proportion."""
    across, up = (side.margin if side else None for side in (drawn.layout.across, drawn.layout.up))
    if not across or not up or not math.isclose(width / height, _drawn_ratio(drawn), rel_tol=SAME_SCALE):
        return None
    cover = round(min(across * width, up * height) / COVER_STEP) * COVER_STEP
    return cover if VOCABULARY["drawn_cover"].admits(cover) else None


def written_sides(canvas: Canvas, drawn: DrawnSection) -> tuple[list[Written], list[Written]]:
    """What the dimensions say across and up the section or, failing those, a text such as `30x40`."""
    sheet = canvas.sheet
    labels = [_side_label(drawn, axis) for axis in (0, 1)]
    strings = [" ".join(text.string for text in label) for label in labels]
    pair = parse_sections("x".join(strings)) if all(labels) else []
    values = (pair[0].b, pair[0].h) if pair else [dimension_mm(one, plausible=SECTION_SIDE) for one in strings]
    across, up = (
        [Written(value, sheet.source(*label))] if value else [] for value, label in zip(values, labels, strict=True)
    )
    if across and up:
        return across, up
    for text in free_texts(canvas, drawn):
        for size in _sizes_in(text):
            if size.diameter and drawn.outline.round:
                return [Written(size.diameter, sheet.source(text))], []
            if size.b and size.h and not drawn.outline.round:
                wide, high = size.b, size.h
                if (_drawn_ratio(drawn) > SQUARE and wide < high) or (_drawn_ratio(drawn) < 1 / SQUARE and wide > high):
                    wide, high = high, wide
                return [*across, Written(wide, sheet.source(text))], [*up, Written(high, sheet.source(text))]
    return across, up


def _sizes_in(text: Text) -> list[Section]:
    """`40x40 8#6` gives the concrete's sides; next to a tie, they may be the hoop's."""
    roles = {callout.role for callout in parse_callouts(text.string)}
    if not looks_like_steel(text.string):
        return parse_sections(text.string)
    return [size for size in parse_sections(text.string) if roles == {"bar"} and not size.diameter]


def free_texts(canvas: Canvas, drawn: DrawnSection) -> list[Text]:
    free = set(canvas.unclaimed(drawn.extent))
    return [text for text in drawn.texts if text in free]


def section_bars(canvas: Canvas, drawn: DrawnSection, tags: list[Tag], *, with_faces: bool) -> list[Bar]:
    bars: dict[Bar, Tag] = {
        bar_of(callout, canvas.sheet.source(*tag.texts)): tag
        for tag in tags
        for callout in tag.callouts
        if callout.role == "bar"
    }
    if with_faces:
        guessed = {bar: _face(drawn, [tag.box.centre[1]]) for bar, tag in bars.items()}
        for bar, tag in bars.items():
            tips = [tip[1] for text in tag.texts for tip in drawn.tips.get(text, ())]
            # With no leader, a callout's height tells its face only if the dots there add up to it.
            called = sum(other.count or 0 for other, face in guessed.items() if face == guessed[bar])
            dots = sum(_face(drawn, [dot.centre[1]]) == guessed[bar] for dot in drawn.outline.dots)
            bar.face = bar.face or (_face(drawn, tips) if tips else guessed[bar] if called == dots else None)
    return list(bars)


def section_ties(canvas: Canvas, tags: list[Tag], *, crossties: bool = False) -> list[TieZone]:
    return [
        zone_of(callout, canvas.sheet.source(*tag.texts))
        for tag in tags
        for callout in tag.callouts
        if callout.may_be_tie and (crossties or not callout.crosstie)
    ]


def _face(drawn: DrawnSection, heights: list[float]) -> Face | None:
    shares = [(y - drawn.box.bottom) / drawn.box.height for y in heights]
    faces: set[Face] = {
        "top" if share > 1 - FACE_DEPTH else "bottom" if share < FACE_DEPTH else "side" for share in shares
    }
    return faces.pop() if len(faces) == 1 else None


def _drawn_ratio(drawn: DrawnSection) -> float:
    return drawn.box.width / drawn.box.height


def _side_names(drawn: DrawnSection, written: Sides, sides: Sides) -> str | None:
    """Which of b and h lies across and which up; None if nothing tells."""
    b, h = sides
    if not b or not h or b == h:
        return "bh"
    if any(written):
        straight, turned = (
            sum(abs(value - side) for value, side in zip(written, order, strict=True) if value)
            for order in ((b, h), (h, b))
        )
        return "hb" if turned < straight else "bh"
    if 1 / SQUARE <= _drawn_ratio(drawn) <= SQUARE:
        return None
    return "bh" if (_drawn_ratio(drawn) > 1) == (b > h) else "hb"


def _along(drawn: DrawnSection, axis: int) -> Iterator[tuple[Dimension, float, float]]:
    """The dimensions along an axis, with their ends as shares of the side."""
    low, high = drawn.box[axis], drawn.box[axis + 2]
    for line in drawn.dimensions:
        if (line.box.width > line.box.height) == (axis == 0):
            yield line, (line.box[axis] - low) / (high - low), (line.box[axis + 2] - low) / (high - low)


def _side_label(drawn: DrawnSection, axis: int) -> tuple[Text, ...]:
    whole = [line for line, start, end in _along(drawn, axis) if start < SAME_EDGE and end > 1 - SAME_EDGE]
    if whole:
        return min(whole, key=lambda line: drawn.box.distance(line.box)).label
    # A bare figure at the middle of a side, with no dimension line.
    box = drawn.box
    figures = [
        text
        for text in drawn.texts
        if re.fullmatch(NUMBER, text.string.strip())
        and len(text.string.strip()) > 1
        and abs(text.box.centre[axis] - box.centre[axis]) < text.height
        and 0 < box.distance(text.box) < 3 * text.height
    ]
    return tuple(figures[:1])


def _covers(canvas: Canvas, drawn: DrawnSection) -> list[Written]:
    """Dimensions from an edge that stop short of the bars, and notes such as `Rec. 4 cm`."""
    found = []
    for axis in (0, 1):
        low, size = drawn.box[axis], (drawn.box.width, drawn.box.height)[axis]
        first = min(dot.box[axis] - low for dot in drawn.outline.dots) / size
        last = max(dot.box[axis + 2] - low for dot in drawn.outline.dots) / size
        for line, start, end in _along(drawn, axis):
            is_cover = (start < SAME_EDGE and end < first) or (end > 1 - SAME_EDGE and start > last)
            if (
                is_cover
                and (value := dimension_mm(line.string, plausible=COVER))
                and COVER.least <= value <= COVER.most
            ):
                found.append(Written(value, canvas.sheet.source(line)))
    for text in free_texts(canvas, drawn):
        stated = (one.value for one in read_statements(text.string) if one.name == "cover")
        found += [Written(float(value), canvas.sheet.source(text)) for value in stated]
        terse = _TERSE_COVER.fullmatch(text.string.strip())
        if terse and (value := dimension_mm(terse[1], plausible=COVER)) and COVER.least <= value <= COVER.most:
            found.append(Written(value, canvas.sheet.source(text)))
    return found
