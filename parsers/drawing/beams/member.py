"""One despiece, read into a member."""

import re
from collections.abc import Sequence
from dataclasses import replace

from checker.model.geometry import Box
from checker.model.members import Doubt, Member, fold
from checker.model.sheet import Sheet, Text
from checker.model.submission import Discrepancy
from checker.model.wording import number
from parsers.drawing.beams.bars import add_bars
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.faces import Faces
from parsers.drawing.beams.naming import Title, kind_of, level_of
from parsers.drawing.beams.spans import add_sections, find_spans
from parsers.drawing.beams.supports import find_supports
from parsers.drawing.beams.ties import add_ties
from parsers.drawing.beams.uprights import Upright
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Canvas
from parsers.drawing.labels import dimension_mm, parse_quantity
from parsers.drawing.measures import NUMBER, UNIT, Range
from parsers.drawing.ruler import Ruler

_FIGURE = rf"\D{{0,6}}?({NUMBER} ?(?:{UNIT})?)"
WRITTEN_FACTS = {
    "cover": (re.compile(rf"\bREC(?:UB(?:RIMIENTO)?)?\b(?: LIBRE)?{_FIGURE}", re.IGNORECASE), Range(15, 100)),
    "first_tie": (re.compile(rf"\b(?:PRIMER|1ER\.?) (?:ESTRIBO|FLEJE){_FIGURE}", re.IGNORECASE), Range(20, 190)),
}
_TIE_WORDS = re.compile(r"ESTRIBO|FLEJE|RAMAS?\b|@|C/|\d ?/ ?\d+(?![\"\d])|\b(?:E|FL|EST)\b|\dE ?[#Ø]")


def read_member(
    elevation: Elevation,
    title: Title,
    label: Sequence[Text],
    ruler: Ruler | None,
    further: Sequence[Upright],
    canvas: Canvas,
) -> Member:
    sheet = canvas.sheet
    member = Member(
        kind=kind_of(title, label, sheet.texts),
        names=title.names,
        sources=(sheet.source(*label), replace(sheet.source(title.text), box=extent(elevation, label))),
        level=level_of(label),
        quantity=next(filter(None, (parse_quantity(line.string) for line in label)), None),
    )
    elevation.texts = [text for text in elevation.texts if text not in label]
    supports = find_supports(elevation, ruler, further) if ruler else []
    spans = find_spans(supports, elevation, ruler, sheet) if ruler else []
    member.segments = [span.segment for span in spans]
    used = [*label, *add_sections(member, spans, label, elevation, sheet), *elevation.axes]
    used += [text for tag in elevation.tags for text in tag.texts]
    used += add_bars(member, elevation, Faces(elevation, supports), ruler, sheet)
    add_ties(member, elevation, spans, ruler, sheet)
    for text in elevation.texts:
        if text not in used and (_add_written(member, text, sheet) or _add_doubt(member, text, sheet)):
            used.append(text)
    if ruler:
        used += [line for dimension in ruler.figures for line in dimension.label]
        canvas.found.discrepancies += _discrepancies(member, ruler, sheet)
    canvas.claim(*used)
    return member


def extent(elevation: Elevation, label: Sequence[Text] = ()) -> Box:
    near = elevation.frame.grown(20 * elevation.height)
    boxes = [line.box for line in label] + [tag.box for tag in elevation.tags]
    boxes += [box for dimension in elevation.dimensions for box in (dimension.box, *(t.box for t in dimension.label))]
    boxes += [axis.box.grown(axis.height) for axis in elevation.axes]
    return Box.union([elevation.frame, *(box for box in boxes if near.touches(box))])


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
    reason = f"No se entendió «{text.string.strip()}» en el despiece."
    of_ties = _TIE_WORDS.search(fold(text.string))
    member.doubts.append(Doubt("tie_zones" if of_ties else "bars", reason, sheet.source(text)))
    return True


def _discrepancies(member: Member, ruler: Ruler, sheet: Sheet) -> list[Discrepancy]:
    found = []
    for dimension in ruler.disagreements():
        stated, drawn = ruler.figures[dimension], round(dimension.length * ruler.scale, -1)
        message = f"En {member.name}, una cota dice {number(stated)} mm y está dibujada de {number(drawn)} mm."
        found.append(Discrepancy("dimension", message, (sheet.source(dimension),), member, stated, drawn))
    return found
