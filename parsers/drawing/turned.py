"""Despieces and tables that are drawn a quarter turn from the rest of the sheet. They are read on an upright copy."""

from collections.abc import Sequence
from dataclasses import fields, is_dataclass, replace
from typing import Any

from checker.model.facts import Facts, Source
from checker.model.geometry import Box, Point
from checker.model.members import Bar, CrossSection, Member, Segment, TieZone
from checker.model.sheet import Circle, Dimension, Item, Sheet, Stroke, Text
from parsers.drawing import beams, schedules
from parsers.drawing.callouts import parse_callouts, parse_size
from parsers.drawing.canvas import Canvas, Index
from parsers.drawing.columns import reader as columns
from parsers.drawing.details import Figure, find_details
from parsers.drawing.labels import suggested_kind
from parsers.drawing.sections import members as sections
from parsers.drawing.sections.owners import BEAM_KINDS

SAME_ANGLE = 10  # degrees
STRAY_SHARE = 0.1  # of a figure's texts
FEWEST_CALLOUTS = 2
BESIDE = 8.0  # text heights between the parts of one detail


def recognise(canvas: Canvas) -> None:
    free = set(canvas.unclaimed())
    for angle in (90, 270):
        figures = _turned_figures(canvas, angle)
        items = [item for one in figures for item in one.items if not isinstance(item, Text) or item in free]
        strings = [item.string for item in items if isinstance(item, Text) and _runs_at(item, angle)]
        if sum(bool(parse_callouts(string) or parse_size(string)) for string in strings) >= FEWEST_CALLOUTS:
            _read(canvas, items, angle)


def _runs_at(text: Text, angle: float) -> bool:
    return abs((text.angle - angle + 180) % 360 - 180) < SAME_ANGLE


def _turned_figures(canvas: Canvas, angle: float) -> list[Figure]:
    """Those whose texts would read across or upwards. One that reads across already must lie by one that does not."""

    def fits(figure: Figure) -> bool:
        stray = sum(not _runs_at(text, angle) and not _runs_at(text, angle + 90) for text in figure.texts)
        return stray <= STRAY_SHARE * len(figure.texts)

    fitting = [figure for detail in find_details(canvas) for figure in detail.figures if fits(figure)]
    upright = {figure for figure in fitting if figure.texts and all(_runs_at(text, 0) for text in figure.texts)}
    turned = Index([figure for figure in fitting if figure.texts and figure not in upright])
    return [
        one for one in fitting if one not in upright or turned.touching(one.box.grown(BESIDE * one.texts[0].height))
    ]


def _read(canvas: Canvas, items: Sequence[Item], angle: float) -> None:
    sheet, originals = _upright_copy(canvas.sheet, items, angle)
    copy = Canvas(sheet)
    for recogniser in (schedules, beams, columns, sections):
        recogniser.recognise(copy)
    found, reading = copy.found, copy.reading
    found.members = [member for member in found.members if not _may_be_a_column(member)]
    # What gave nothing here may be an upright detail with upended texts, so it is left for the other recognisers.
    sources = [source for member in found.members for source in member.sources]
    sources += [source for member in found.members for one in member.sections for source in one.sources]
    sources += [row.source for row in found.schedules] + [remark.source for remark in reading.read]
    boxes = [source.box for source in sources if source.box]
    free = set(copy.unclaimed())
    used = [text for text in sheet.texts if text not in free and any(_is_by(text, box) for box in boxes)]
    canvas.claim(*(originals[text] for text in used))
    problems = [one for one in reading.not_understood if any(_lies_on(one.source, box) for box in boxes)]
    discrepancies = [one for one in found.discrepancies if one.member in found.members]
    seen: set[int] = set()
    canvas.found.members += _turned_back(found.members, angle, seen)
    canvas.found.typical_details += _turned_back(found.typical_details, angle, seen)
    canvas.found.schedules += _turned_back(found.schedules, angle, seen)
    canvas.found.discrepancies += _turned_back(discrepancies, angle, seen)
    canvas.reading.read += _turned_back(reading.read, angle, seen)
    canvas.reading.not_understood += _turned_back(problems, angle, seen)


def _is_by(text: Text, box: Box) -> bool:
    return box.distance(text.box) <= BESIDE * text.height


def _lies_on(source: Source, box: Box) -> bool:
    return source.box is not None and box.touches(source.box)


def _may_be_a_column(member: Member) -> bool:
    """An upright column, laid on its side, is drawn just like a beam. Only the label tells them apart."""
    is_despiece = any(bar.at is None for bar in member.bars)
    labels = (member.sources[0].text, member.name)
    return member.kind in BEAM_KINDS and is_despiece and all(suggested_kind(one) not in BEAM_KINDS for one in labels)


def _upright_copy(sheet: Sheet, items: Sequence[Item], angle: float) -> tuple[Sheet, dict[Text, Text]]:
    """The copy, and the original of each of its texts."""
    copy = Sheet(sheet.file, sheet.name, sheet.page)
    chosen = set(items)
    labels = {line for item in items if isinstance(item, Dimension) for line in item.label}
    texts: dict[Text, Text] = {}
    for text in (text for text in sheet.texts if text in chosen or text in labels):
        x, y = _turn((text.x, text.y), -angle)
        texts[text] = replace(text, x=x, y=y, angle=(text.angle - angle) % 360)
    copy.texts = list(texts.values())
    for item in items:
        if isinstance(item, Stroke):
            copy.strokes.append(replace(item, points=tuple(_turn(point, -angle) for point in item.points)))
        elif isinstance(item, Circle):
            copy.circles.append(replace(item, centre=_turn(item.centre, -angle)))
        elif isinstance(item, Dimension):
            label = tuple(texts[line] for line in item.label if line in texts)
            copy.dimensions.append(Dimension(_turn(item.start, -angle), _turn(item.end, -angle), label, item.handle))
    return copy, {turned: text for text, turned in texts.items()}


def _turn(point: Point, angle: float) -> Point:
    """A quarter turn, with no rounding."""
    x, y = point
    return (-y, x) if angle % 360 == 90 else (y, -x)


def _turned_back(value: Any, angle: float, seen: set[int]) -> Any:
    """With all its evidence pointing at the sheet as it is plotted. Records that others refer to change in place."""
    if isinstance(value, Source):
        box = value.box and Box.around(_turn(corner, angle) for corner in (value.box[:2], value.box[2:]))
        return replace(value, box=box)
    if isinstance(value, list | tuple):
        return type(value)(_turned_back(item, angle, seen) for item in value)
    if isinstance(value, Facts):
        facts = Facts()
        for name in value:
            for fact in value.all(name):
                facts.add(name, fact.value, *_turned_back(fact.sources, angle, seen))
        return facts
    if not is_dataclass(value) or isinstance(value, type) or id(value) in seen:
        return value
    is_shared = isinstance(value, Member | Segment | CrossSection | Bar | TieZone)
    if is_shared:
        seen.add(id(value))
    parts = {field.name: _turned_back(getattr(value, field.name), angle, seen) for field in fields(value)}
    if not is_shared:
        return replace(value, **parts)
    vars(value).update(parts)
    return value
