"""Takes from a member's sections what its despiece, if it has one, does not give at all."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from checker.model.members import CrossSection, Doubt, Member, Segment
from parsers.drawing.attachment import Tag
from parsers.drawing.canvas import Canvas
from parsers.drawing.hoops import add_hoop
from parsers.drawing.sections.reading import section_ties
from parsers.drawing.steel import name_listed_zones, size_from_sketches

SIDES = ("b", "h", "diameter")


def complete(canvas: Canvas, member: Member, tags_by_section: list[list[Tag]]) -> None:
    for side in SIDES:
        if side not in member.facts and not any(side in one.facts or one.variable for one in member.segments):
            _add_side(member, side)
    tags = [tag for own in tags_by_section for tag in own]
    for section, own in zip(member.sections[-len(tags_by_section) :], tags_by_section, strict=True):
        cut = [index for index, segment in enumerate(member.segments) if _cutting(segment, [section])]
        zones = [zone for zone in member.tie_zones if zone.segment in cut]
        size_from_sketches(zones, section_ties(canvas, own, crossties=True))
    size_from_sketches(member.tie_zones, section_ties(canvas, tags, crossties=True))
    if not member.bars and not any(segment.bars for segment in member.segments):
        _add_bars(canvas, member, tags_by_section)
    if not member.tie_zones and not any(segment.tie_zones for segment in member.segments):
        member.tie_zones = section_ties(canvas, tags_by_section[0])
        if any(zone.zone for zone in member.tie_zones):
            name_listed_zones(member.tie_zones)
        _check_alike(canvas, member, "tie_zones", tags_by_section)
    add_hoop(member, tags, canvas.sheet)


def _add_bars(canvas: Canvas, member: Member, tags_by_section: list[list[Tag]]) -> None:
    """An elevation that shows only ties leaves each storey's bars to the section that cuts it."""
    called = [section for section in member.sections if section.bars]
    by_segment = [_cutting(segment, called) for segment in member.segments]
    if len(called) > 1 and by_segment and all(len(own) == 1 for own in by_segment):
        for segment, (section,) in zip(member.segments, by_segment, strict=True):
            segment.bars = [replace(bar, at="throughout") for bar in section.bars]
    elif called:
        member.bars = [replace(bar, at="throughout") for bar in called[0].bars]
        _check_alike(canvas, member, "bars", tags_by_section)


def _add_side(member: Member, side: str) -> None:
    """Where the sections differ, each segment has the size of those that cut it."""
    sections = [section for section in member.sections if side in section.facts]
    changes = len({section.facts.value(side) for section in sections}) > 1
    by_segment = [_cutting(segment, sections) for segment in member.segments] if changes else []
    for section in next(filter(None, by_segment), sections):
        for fact in section.facts.all(side):
            member.facts.add(side, fact.value, *fact.sources)
    if not any(by_segment):
        return
    for index, (segment, own) in enumerate(zip(member.segments, by_segment, strict=True)):
        before, after = (next(filter(None, part), []) for part in (by_segment[index::-1], by_segment[index:]))
        between_equals = before and after and len({one.facts.value(side) for one in before + after}) == 1
        if not own and not between_equals:
            segment.variable += (side,)
        for section in before if own or between_equals else ():
            for fact in section.facts.all(side):
                segment.facts.add(side, fact.value, *fact.sources)


def _cutting(segment: Segment, sections: Sequence[CrossSection]) -> list[CrossSection]:
    start, end = segment.start, segment.end
    if start is None or end is None:
        return []
    return [section for section in sections if section.at is not None and start <= section.at <= end]


def _check_alike(
    canvas: Canvas, member: Member, topic: Literal["bars", "tie_zones"], tags_by_section: list[list[Tag]]
) -> None:
    """Steel that only the sections give holds all along if it is clear, and the same in all of them."""
    said = [
        [(one, tag) for tag in tags for one in tag.callouts if (one.role == "bar") == (topic == "bars")]
        for tags in tags_by_section
    ]
    for own in said:
        differs = Counter(one for one, _ in own) != Counter(one for one, _ in said[0])
        for one, tag in own:
            if reason := one.ambiguity or (differs and "El refuerzo cambia de una sección a otra, y no se sabe dónde."):
                member.doubts.append(Doubt(topic, reason, canvas.sheet.source(*tag.texts)))
