"""One despiece, read into a member."""

import re
from collections.abc import Sequence
from dataclasses import replace

from checker.model.geometry import Box
from checker.model.members import Member
from checker.model.sheet import Sheet, Text
from checker.model.submission import Discrepancy
from checker.model.wording import number
from parsers.drawing.beams.bars import add_bars
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.kinds import kind_of
from parsers.drawing.beams.naming import Heading
from parsers.drawing.beams.points import find_point_supports
from parsers.drawing.beams.spans import add_sections, find_spans
from parsers.drawing.beams.supports import find_supports
from parsers.drawing.beams.ties import add_ties
from parsers.drawing.beams.titles import level_of
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.statements import STATED
from parsers.drawing.hoops import add_hoop
from parsers.drawing.labels import dimension_mm, parse_quantity
from parsers.drawing.measures import NUMBER, UNIT, Range
from parsers.drawing.ruler import Ruler
from parsers.drawing.steel import doubt_about
from parsers.statements import read_statements

_FIGURE = rf"\D{{0,6}}?({NUMBER} ?(?:{UNIT})?)"
WRITTEN_FACTS = {
    "cover": (re.compile(rf"\bREC(?:UB(?:RIMIENTO)?)?\b(?: LIBRE)?{_FIGURE}", re.IGNORECASE), Range(15, 100)),
    "first_tie": (re.compile(rf"\b(?:PRIMER|1ER\.?) (?:ESTRIBO|FLEJE){_FIGURE}", re.IGNORECASE), Range(20, 190)),
}


def read_member(elevation: Elevation, heading: Heading, ruler: Ruler | None, canvas: Canvas) -> Member:
    sheet, label = canvas.sheet, heading.lines
    whole = Box.union([elevation.extent, *(line.box for line in label)])
    member = Member(
        kind=kind_of(heading.titles[0], label, sheet.texts),
        names=list(dict.fromkeys(name for title in heading.titles for name in title.names)),
        sources=(sheet.source(*label), replace(sheet.source(label[0]), box=whole)),
        level=level_of(label),
        quantity=next(filter(None, (parse_quantity(line.string) for line in label)), None),
    )
    elevation.texts = [text for text in elevation.texts if text not in label]
    supports = (
        (find_supports(elevation, ruler) or find_point_supports(elevation, ruler, canvas.strokes)) if ruler else []
    )
    spans = find_spans(supports, elevation, ruler, sheet) if ruler else []
    member.segments = [span.segment for span in spans]
    used = [*label, *elevation.axes, *(text for tag in elevation.tags for text in tag.texts)]
    used += add_sections(member, spans, label, elevation, sheet)
    _add_materials(member, label, sheet)
    used += add_bars(member, elevation, supports, ruler, sheet)
    add_ties(member, elevation, spans, ruler, sheet)
    add_hoop(member, elevation.tie_notes, sheet)
    for text in [text for text in elevation.texts if text not in used]:
        if _add_written(member, text, sheet):
            used += [] if read_statements(text.string) else [text]  # the rest of a note is read with the remarks
        elif _add_doubt(member, text, sheet):
            used.append(text)
    if ruler:
        used += [line for dimension in ruler.figures for line in dimension.label]
        canvas.found.discrepancies += _discrepancies(member, elevation, ruler, sheet)
    canvas.claim(*used)
    return member


def _add_materials(member: Member, label: Sequence[Text], sheet: Sheet) -> None:
    for line in label:
        for statement in read_statements(line.string):
            if statement.name in STATED:
                member.facts.add(statement.name, statement.value, sheet.source(line))


def _add_written(member: Member, text: Text, sheet: Sheet) -> bool:
    found = False
    for name, (pattern, plausible) in WRITTEN_FACTS.items():
        if (match := pattern.search(text.string)) and (value := dimension_mm(match[1], plausible=plausible)):
            member.facts.add(name, value, sheet.source(text))
            found = True
    return found


def _add_doubt(member: Member, text: Text, sheet: Sheet) -> bool:
    if not looks_like_steel(text.string):
        return False
    member.doubts.append(doubt_about(sheet.source(text)))
    return True


def _discrepancies(member: Member, elevation: Elevation, ruler: Ruler, sheet: Sheet) -> list[Discrepancy]:
    cases = [
        ("una cota", sheet.source(dimension), ruler.figures[dimension], dimension.length)
        for dimension in ruler.disagreements()
    ]
    unplaced = [bar.sources[0] for bar in member.bars if bar.start is None]
    if ruler.to_scale and not cases and 2 * len(unplaced) < len(member.bars):
        cases = [
            (f"la barra «{source.text}»", source, tag.length, run.length + sum(map(abs, run.legs)))
            for tag, run in elevation.runs.items()
            if tag.length and len(tag.callouts) == 1 and (source := sheet.source(*tag.texts)) in unplaced
        ]
    found = []
    for what, source, stated, length in cases:
        drawn = round(length * ruler.scale, -1)
        message = f"En {member.name}, {what} dice {number(stated)} mm y está dibujada de {number(drawn)} mm."
        found.append(Discrepancy("dimension", message, (source,), member, stated, drawn))
    return found
