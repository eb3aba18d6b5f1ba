"""The ties of the typical pile, which hold for every row of a pile schedule that gives none."""

import re
from dataclasses import dataclass, replace

from checker.model.members import Doubt, Member, TieZone, Zone, fold
from checker.model.sheet import Dimension, Text
from checker.model.submission import Remark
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
    bare = [pile for pile in piles if not pile.tie_zones]
    typical = [detail for detail in find_details(canvas) if _is_typical_pile(detail.name)] if bare else []
    details = [(detail, ties) for detail in typical if (ties := _ties(detail, notation))]
    if len(details) != 1:  # with several, nothing says which is whose
        return
    detail, written = details[0]
    zones = _zones(canvas, detail, written)
    used = [text for tie in written for text in tie.texts]
    doubts = [
        Doubt("tie_zones", w.callout.ambiguity, canvas.sheet.source(w.item)) for w in written if w.callout.ambiguity
    ]
    doubts += [
        Doubt("tie_zones", f"No se entendió «{text.string}» en el detalle de la pila.", canvas.sheet.source(text))
        for text in detail.texts
        if text not in used and looks_like_steel(text.string) and not parse_callouts(text.string, notation)
    ]
    for pile in bare:
        pile.tie_zones = [replace(zone) for zone in zones]
        pile.doubts += doubts
    canvas.claim(*detail.title, *used)
    canvas.reading.read.append(Remark("Estribos del detalle típico de pila", canvas.sheet.source(*detail.title, *used)))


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
