"""Notes that give, for every column of a schedule, the confined length and the clear height."""

import re

from checker.model.facts import Source, fold
from checker.model.members import Member, Segment
from parsers.drawing.canvas import Canvas
from parsers.drawing.measures import NUMBER, UNIT, Range, plain, readings, settle
from parsers.drawing.schedules.layouts import Schedule
from parsers.drawing.schedules.sizes import STOREY_OR_SPAN
from parsers.drawing.schedules.steel import CONFINED

FOOT_REACH = 15  # text heights below the table

_LEAD = r"\W*(?:NOTAS?:? ?)?(?:\d{1,2}[.)] )?"
_OF_COLUMNS = r"(?: (?:DE|EN)(?: LAS)? COLUMNAS)?"
_VALUE = rf"{_OF_COLUMNS}(?: \(?(?:L[O0]|HN)\)?)? ?[=:]? ?(?P<value>{NUMBER} ?(?:{UNIT})?)"
_TAIL = rf"(?: EN (?:AMBOS|CADA|LOS) EXTREMOS?)?{_OF_COLUMNS}\.?"
# What a note is about. The words in the group `whole` show that it is general even far from the table.
_LO = r"(?P<whole>(?:LONG(?:ITUD|\.)|ZONA)(?: DE)? CONFINA(?:MIENTO|DA))|\bL[O0](?= ?[=:])"
_CLEAR_HEIGHT = r"(?:ALTURA|\bH\.?) LIBRE(?P<whole> (?:DE ENTREPISOS?|ENTRE PISOS|DE(?: LAS)? COLUMNAS))?|\bHN(?= ?=)"


def add_column_notes(canvas: Canvas, schedule: Schedule, members: list[Member]) -> None:
    """What a cell states goes before a note."""
    if schedule.kind != "column":
        return
    parts: list[Member | Segment] = [member for member in members if not member.segments]
    parts += [segment for member in members for segment in member.segments]
    if height := _stated(canvas, schedule, _CLEAR_HEIGHT, STOREY_OR_SPAN):
        for part in (part for part in parts if "clear_height" not in part.facts):
            part.facts.add("clear_height", *height)
    if confined := _stated(canvas, schedule, _LO, CONFINED):
        for part in parts:
            ends = [zone for zone in part.tie_zones or () if zone.zone == "end"]
            if len(ends) == 1 and not ends[0].length and not ends[0].count:
                ends[0].length, ends[0].sources = confined[0], (*ends[0].sources, confined[1])


def _stated(canvas: Canvas, schedule: Schedule, subject: str, plausible: Range) -> tuple[float, Source] | None:
    """The one value of the sheet. Any other figure on the same subject may be an exception to it."""
    table = schedule.table
    values = {}
    for text in (text for text in canvas.texts.all if text not in table.texts):
        key = fold(plain(text.string))
        if not re.search(rf"(?:{subject}).*\d", key):
            continue
        match = re.fullmatch(rf"{_LEAD}(?:{subject}){_VALUE}{_TAIL}", key, re.IGNORECASE)
        is_near = table.box and table.box.grown(text.height, FOOT_REACH * text.height).touches(text.box)
        if not match or not (match["whole"] or is_near):
            return None
        values[text] = settle(readings(match["value"].lower(), plausible))
    if len(set(values.values())) != 1 or not (value := next(iter(values.values()))):
        return None
    canvas.claim(*values)
    return value, canvas.sheet.source(*values)
