"""What is written on a column's despiece besides its steel: its section and its materials, whole or by storey."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.model.facts import Source
from checker.model.members import Member
from checker.model.sheet import Text
from checker.model.vocabulary import Scalar
from parsers.drawing.callouts import looks_like_steel, parse_callouts
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.finding import Despiece
from parsers.drawing.columns.heading import COLUMN_KINDS
from parsers.drawing.columns.storeys import Storey
from parsers.drawing.labels import parse_label, suggested_kind
from parsers.drawing.measures import NUMBER
from parsers.drawing.titles import sides_apart
from parsers.statements import read_statements

SIDES = ("b", "h", "diameter")
STATED = ("fc", "fy", "cover", "first_tie")


class _Written(NamedTuple):
    name: str
    value: Scalar
    source: Source
    storeys: list[int]  # that it stands beside; none in the label


def add_statements(
    member: Member, despiece: Despiece, texts: Sequence[Text], storeys: Sequence[Storey], canvas: Canvas
) -> None:
    written = []
    for text in dict.fromkeys((*despiece.heading.texts, *texts)):
        if re.fullmatch(NUMBER, text.string) or parse_callouts(text.string):
            continue
        in_label = text in despiece.heading.texts
        beside = [] if in_label else _storeys_beside(text, storeys, canvas)
        values = _materials(text)
        if in_label or beside or not storeys:  # in a joint or a footing, a section is the beam's or the footing's
            values += _sides(text, in_label)
        written += [_Written(name, value, canvas.sheet.source(text), beside) for name, value in values]
        if values:
            canvas.claim(text)
    for name, side, text in sides_apart(despiece.heading.texts):
        written.append(_Written(name, side, canvas.sheet.source(text), []))
    for name in (*SIDES, *STATED):
        _add(member, name, [one for one in written if one.name == name])


def _sides(text: Text, in_label: bool) -> list[tuple[str, Scalar]]:
    if looks_like_steel(text.string) or not (in_label or suggested_kind(text.string) in (None, *COLUMN_KINDS)):
        return []
    sections = parse_label(text.string).sections
    return [(side, value) for section in sections for side in SIDES if (value := getattr(section, side))]


def _materials(text: Text) -> list[tuple[str, Scalar]]:
    return [
        (statement.name, statement.value)
        for statement in read_statements(text.string)
        if statement.name in STATED and (not statement.kinds or "column" in statement.kinds)
    ]


def _storeys_beside(text: Text, storeys: Sequence[Storey], canvas: Canvas) -> list[int]:
    carrier = next(
        (line for line in canvas.dimensions.touching(text.box.grown(4 * text.height)) if text in line.label), None
    )
    if carrier and carrier.box.height > carrier.box.width:
        box = carrier.box
        return [index for index, one in enumerate(storeys) if box.bottom < (one.bottom + one.floor) / 2 < box.top]
    y = text.box.centre[1]
    return [index for index, one in enumerate(storeys) if one.bottom < y < (one.floor if one.top is None else one.top)]


def _add(member: Member, name: str, written: list[_Written]) -> None:
    placed = [one for one in written if one.storeys]
    # The label gives the section at the foot, so a different one there is a contradiction, not a change.
    changes = len({one.value for one in written}) > 1 and any(0 not in one.storeys for one in placed)
    for one in written:
        if not changes or not one.storeys or 0 in one.storeys:
            member.facts.add(name, one.value, one.source)
    if not changes:
        return
    for index, segment in enumerate(member.segments):
        # A value holds upwards until another is written.
        own = [one for one in placed if index in one.storeys]
        below = [one for one in written if max(one.storeys, default=-1) < index]
        nearest = max((max(one.storeys, default=-1) for one in below), default=None)
        for one in own or [one for one in below if max(one.storeys, default=-1) == nearest]:
            segment.facts.add(name, one.value, one.source)
