"""Remarks written on or next to one member's detail. Each is a fact of that member, a doubt about it, or is listed."""

import re
from collections.abc import Iterator
from typing import Literal

from checker.model.facts import Source
from checker.model.members import Doubt, Member
from checker.model.sheet import Text
from checker.model.submission import Remark
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.heading import COLUMN_KINDS
from parsers.drawing.columns.statements import STATED
from parsers.drawing.labels import dimension_mm
from parsers.drawing.laps import LONGEST_LAP
from parsers.drawing.measures import NUMBER, UNIT, Range
from parsers.drawing.notes.layout import stacked
from parsers.drawing.notes.paragraphs import LINE_GAP, paragraphs
from parsers.drawing.sections.owners import BEAM_KINDS
from parsers.statements import read_statements
from parsers.statements.materials import is_of_another_material
from parsers.statements.statement import plain

# In text heights.
BY_A_DESPIECE = 4.0
BY_A_SECTION = 7.0
LAP = Range(200, LONGEST_LAP)
SAME_LAP = 30  # mm

_TOPICS: dict[Literal["bars", "tie_zones"], re.Pattern[str]] = {
    "tie_zones": re.compile(r"\b(?:ESTRIBOS?|FLEJES?|AROS?|RAMAS?)\b"),
    "bars": re.compile(r"\b(?:TRASLAP\w+|EMPALM\w+|BARRAS?|VARILLAS?|BASTON(?:ES)?|HIERROS?|REFUERZO)\b"),
}
_MATERIAL = re.compile(r"\b(?:CONCRETO|HORMIGON|REC(?:UB\w*)?|F ?'? ?[CY]|PSI|MPA|PRIMER)\b")
_MEASURE = re.compile(r"\d?[.,]\d|\d ?(?:[CM]?M|RAMAS?|DB|BARRAS|VARILLAS)\b|(?:CADA|@|C/|[#Φ=]|\bA) ?\d+(?![\d°])")
_SPACING = re.compile(r"(?:CADA|@|C/) ?[.,]?\d")
_FIGURE = re.compile(r"\d(?!\d* DIAS)")
_LAP = re.compile(rf"\W*(?:TRASLAP[OE]|EMPALME)(?: DE| L)?[ :=]*({NUMBER} ?(?:{UNIT})?)\W*", re.IGNORECASE)


def recognise(canvas: Canvas) -> None:
    members = [member for member in canvas.found.members if member.kind in (*BEAM_KINDS, *COLUMN_KINDS)]
    free = set(canvas.unclaimed())
    owners = {text: owner for text in free if _has_a_topic(text) and (owner := _owner(text, members))}
    for paragraph in paragraphs(canvas) if owners else ():
        lines = [line for line in paragraph.lines if line in free]
        if member := next((owners[line] for line in lines if line in owners), None):
            below = stacked(canvas, lines[-1], -1, LINE_GAP)
            goes_on = below in free and below not in owners and not lines[-1].string.rstrip().endswith(".")
            _read(canvas, member, [*lines, below] if below and goes_on and _is_worded(below) else lines)
    listed = {remark.source for remark in canvas.reading.not_understood}
    doubts = (doubt for member in canvas.found.members for doubt in member.doubts if doubt.source not in listed)
    canvas.reading.not_understood += dict.fromkeys(Remark(doubt.reason, doubt.source) for doubt in doubts)


def _has_a_topic(text: Text) -> bool:
    written = plain(text.string)
    return any(pattern.search(written) for pattern in (_MATERIAL, *_TOPICS.values()))


def _is_worded(text: Text) -> bool:
    return bool(re.search("[A-Z]{2}", plain(text.string))) and not looks_like_steel(text.string)


def _owner(text: Text, members: list[Member]) -> Member | None:
    def gaps(member: Member) -> Iterator[float]:
        places = [(source.box, BY_A_DESPIECE) for source in member.sources]
        places += [(source.box, BY_A_SECTION) for section in member.sections for source in section.sources]
        return (gap for box, reach in places if box and (gap := box.distance(text.box)) <= reach * text.height)

    near = [(gap, member) for member in members for gap in gaps(member)]
    return min(near, key=lambda pair: pair[0])[1] if near else None


def _read(canvas: Canvas, member: Member, lines: list[Text]) -> None:
    source = canvas.sheet.source(*lines)
    written = plain(source.text)
    family = BEAM_KINDS if member.kind in BEAM_KINDS else COLUMN_KINDS
    statements = [one for one in read_statements(source.text) if one.name in STATED]
    own = [one for one in statements if not one.kinds or set(one.kinds) & set(family)]
    for statement in own:
        if not statement.partial:
            member.facts.add(statement.name, statement.value, source)
    topic = next((topic for topic, pattern in _TOPICS.items() if pattern.search(written)), None)
    if topic and (_SPACING if statements else _MEASURE).search(written):
        if not _is_a_drawn_lap(member, source):
            member.doubts.append(Doubt(topic, f"No se interpretó la nota «{source.text}» de {member.name}.", source))
    elif any(one.partial for one in own) or (not statements and _is_unread_material(written)):
        remark = f"No se interpretó la nota «{source.text}» de {member.name}; rigen las notas generales."
        canvas.reading.not_understood.append(Remark(remark, source))
    elif not own:
        return
    canvas.claim(*lines)


def _is_unread_material(written: str) -> bool:
    return bool(_MATERIAL.search(written) and _FIGURE.search(written)) and not is_of_another_material(written)


def _is_a_drawn_lap(member: Member, source: Source) -> bool:
    """`Traslapo 0.80` only repeats the drawing if a lap is that long."""
    match = _LAP.fullmatch(source.text)
    length = dimension_mm(match[1], plausible=LAP) if match else None
    return length is not None and any(
        abs((bar.lap or bar.continues.end - bar.start) - length) <= SAME_LAP
        for bar in member.bars
        if bar.continues and bar.start is not None and bar.continues.end is not None
    )
