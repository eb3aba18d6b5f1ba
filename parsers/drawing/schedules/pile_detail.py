"""The ties of the typical pile, which hold for every row of a pile schedule that gives none."""

import re
from dataclasses import dataclass, replace

from checker.model.members import Doubt, Member, TieZone, Zone, fold
from checker.model.sheet import Dimension, Text
from checker.model.submission import Remark, Submission
from parsers.drawing.callouts import Callout, Notation, looks_like_steel, parse_callouts
from parsers.drawing.canvas import Canvas
from parsers.drawing.details import Detail, find_details
from parsers.drawing.labels import dimension_mm, named_kind, parse_names
from parsers.drawing.measures import Range

SAME_LEVEL = 0.3  # text heights
HEAD_LENGTH = Range(300, 10_000)
_NO_ELEVATION = re.compile(r"PLANTA|CUADRO|TABLA|LOCALIZA|ANILLO|CAMPANA")


@dataclass(frozen=True)
class _Written:
    callout: Callout
    item: Text | Dimension
    texts: tuple[Text, ...]


def add_typical_ties(canvas: Canvas, piles: list[Member], notation: Notation) -> None:
    """A sheet with no pile schedule keeps its details for one on another sheet."""
    typical = [detail for detail in find_details(canvas) if _is_typical_pile(detail.name)]
    details = [(detail, ties) for detail in typical if (ties := _ties(detail, notation))]
    if not piles:
        canvas.found.typical_details += [_read(canvas, *detail, notation) for detail in details]
    elif len(details) == 1 and any(not pile.tie_zones for pile in piles):  # with several, nothing says which is whose
        _give_ties(_read(canvas, *details[0], notation), piles)


def link_typical_piles(submission: Submission) -> None:
    details = [detail for detail in submission.typical_details if detail.kind == "pile"]
    piles = [member for member in submission.members if member.kind == "pile" and not member.tie_zones]
    if len(details) == 1 and piles:
        _give_ties(details[0], piles)
        return
    for source in (detail.sources[0] for detail in details):
        remark = Remark(f"No se sabe a qué pilas corresponde «{source.text}»: no se revisó.", source)
        for reading in submission.sheets:
            if (reading.sheet.file, reading.sheet.name) == (source.file, source.sheet):
                reading.not_understood.append(remark)


def _give_ties(typical: Member, piles: list[Member]) -> None:
    for pile in (pile for pile in piles if not pile.tie_zones):
        pile.tie_zones = [replace(zone) for zone in typical.tie_zones]
        pile.doubts += typical.doubts


def _read(canvas: Canvas, detail: Detail, written: list[_Written], notation: Notation) -> Member:
    sheet, used = canvas.sheet, [text for tie in written for text in tie.texts]
    pile = Member(kind="pile", names=[detail.name], sources=(sheet.source(*detail.title),))
    pile.tie_zones = _zones(canvas, detail, written)
    pile.doubts = [
        Doubt("tie_zones", w.callout.ambiguity, sheet.source(w.item)) for w in written if w.callout.ambiguity
    ]
    pile.doubts += [
        Doubt("tie_zones", f"No se entendió «{text.string}» en el detalle de la pila.", sheet.source(text))
        for text in detail.texts
        if text not in used and looks_like_steel(text.string) and not parse_callouts(text.string, notation)
    ]
    canvas.claim(*detail.title, *used)
    canvas.reading.read.append(Remark("Estribos del detalle típico de pila", sheet.source(*detail.title, *used)))
    return pile


def _is_typical_pile(title: str) -> bool:
    is_particular = any(re.search(r"\d", name) for name in parse_names(title))
    return named_kind(title) == "pile" and not _NO_ELEVATION.search(fold(title)) and not is_particular


def _ties(detail: Detail, notation: Notation) -> list[_Written]:
    """From top to bottom."""
    dimensions = detail.dimensions
    labels = {
        text for dimension in dimensions if parse_callouts(dimension.string, notation) for text in dimension.label
    }
    items: list[tuple[Text | Dimension, tuple[Text, ...]]] = [(d, d.label) for d in dimensions]
    items += [(text, (text,)) for text in detail.texts if text not in labels]
    return [
        _Written(callout, item, texts)
        for item, texts in sorted(items, key=lambda pair: -pair[0].box.centre[1])
        for callout in parse_callouts(item.string, notation)
        if callout.may_be_tie and (callout.spacing or callout.ambiguity)
    ]


def _zones(canvas: Canvas, detail: Detail, written: list[_Written]) -> list[TieZone]:
    """The head is what is tied more closely than the shaft. An open stretch above a counted one lies within the cap."""
    spacings = [tie.callout.spacing or 0 for tie in written]
    shaft = spacings.index(max(spacings))
    zones = []
    for index, tie in enumerate(written):
        callout = tie.callout
        measure = _measure(detail, tie) if index < shaft else None
        zone: Zone | None = None if len(written) == 1 else "end" if index < shaft else "middle"
        if index == 0 and shaft > 1 and not (callout.count or measure) and spacings[0] <= spacings[1]:
            zone = "joint"
        zones.append(
            TieZone(
                sources=tuple(canvas.sheet.source(item) for item in (tie.item, measure) if item),
                size=callout.size,
                count=callout.count,
                spacing=callout.spacing,
                length=callout.zone_length
                or (dimension_mm(measure.string, plausible=HEAD_LENGTH) if measure else None),
                zone=callout.zone or zone,
            )
        )
    return zones


def _measure(detail: Detail, tie: _Written) -> Dimension | None:
    """The dimension that gives a zone's length: level with the callout's own, to within one spacing."""
    slack = SAME_LEVEL * tie.texts[0].height
    found = []
    for dimension in detail.dimensions:
        length = dimension_mm(dimension.string, plausible=HEAD_LENGTH)
        if not length or dimension.box.width > slack:
            continue
        pitch = (tie.callout.spacing or 0) * dimension.length / length
        own, other = tie.item.box, dimension.box
        if isinstance(tie.item, Dimension):
            is_level = abs(own.top - other.top) <= slack and abs(own.bottom - other.bottom) <= pitch + slack
        else:
            is_level = other.bottom <= own.centre[1] <= other.top and other.distance(own) <= 2 * tie.texts[0].height
        found += [dimension] if is_level else []
    return found[0] if len({dimension.string for dimension in found}) == 1 else None
