"""A column's storeys as segments, in real millimetres."""

from collections.abc import Sequence
from dataclasses import replace

from checker.model.facts import Origin
from checker.model.geometry import Box
from checker.model.members import Member, Segment
from checker.model.submission import Discrepancy
from checker.model.wording import number
from parsers.drawing.columns.heading import is_floor_name
from parsers.drawing.columns.levels import Mark
from parsers.drawing.columns.sideways import Sideways
from parsers.drawing.columns.storeys import SAME_LEVEL, Storey, marks_at
from parsers.drawing.columns.zones import LARGEST_FIRST_TIE
from parsers.drawing.labels import named_kind
from parsers.drawing.ruler import Ruler

MEASURED = "Distancia entre las caras de los nudos, según las cotas y los niveles del despiece."


def add_segments(member: Member, storeys: Sequence[Storey], marks: list[Mark], ruler: Ruler, sheet: Sideways) -> None:
    labels = [_name(marks_at(marks, one.bottom, ruler)) or f"Piso {n}" for n, one in enumerate(storeys, 1)]
    if len(set(labels)) < len(labels):
        labels = [f"Tramo {index + 1}" for index in range(len(storeys))]
    for label, storey in zip(labels, storeys, strict=True):
        start = ruler.at(storey.bottom)
        segment = Segment(
            label=label,
            start=start,
            start_bearing="beam" if member.segments else "foundation",
            end_bearing="beam",
            start_width=start - ruler.at(storey.base) or None,
        )
        member.segments.append(segment)
        if storey.top is None:
            continue
        segment.end = ruler.at(storey.top)
        segment.end_width = ruler.at(storey.floor) - segment.end
        if written := ruler.between(storey.bottom, storey.top):
            segment.facts.add("clear_height", ruler.figures[written[0]], sheet.source(written[0]))
        elif whole := member.sources[1].box:
            box = Box(whole.left, storey.bottom, whole.right, storey.top)
            origin: Origin = "scanned" if member.sources[1].origin == "scanned" else "derived"
            source = replace(member.sources[1], origin=origin, note=MEASURED, box=box)
            segment.facts.add("clear_height", segment.end - start, source)
        _add_first_tie(segment, (start, segment.end), marks, ruler, sheet)


def discrepancies(
    member: Member, storeys: Sequence[Storey], marks: list[Mark], ruler: Ruler, sheet: Sideways
) -> list[Discrepancy]:
    """Dimensions that are not drawn as they read, and levels that the dimensions do not add up to."""
    found = []
    for line in ruler.disagreements():
        stated, drawn = ruler.figures[line], round(line.length * ruler.scale, -1)
        message = f"En {member.name}, una altura está acotada de {number(stated)} mm y dibujada de {number(drawn)} mm."
        found.append(Discrepancy("dimension", message, (sheet.source(line),), member, stated, drawn))
    for storey in storeys:
        lower, upper = (marks_at(marks, y, ruler) for y in (storey.bottom, storey.floor))
        if len(lower) == len(upper) == 1:
            stated, drawn = upper[0].elevation - lower[0].elevation, ruler.at(upper[0].y) - ruler.at(lower[0].y)
            if abs(stated - drawn) > SAME_LEVEL:
                message = (
                    f"En {member.name}, entre dos niveles hay {number(stated)} mm y las cotas suman {number(drawn)} mm."
                )
                sources = tuple(sheet.source(*mark.texts) for mark in (*lower, *upper))
                found.append(Discrepancy("dimension", message, sources, member, stated, drawn))
    return found


def _name(marks: Sequence[Mark]) -> str | None:
    """A storey is called after the floor that it stands on, but not after a slab's number or the foundation."""
    names = [text.string.strip() for mark in marks if not mark.is_foundation for text in mark.texts[1:]]
    return next((name.capitalize() for name in names if is_floor_name(name) and not named_kind(name)), None)


def _add_first_tie(
    segment: Segment, faces: tuple[float, float], marks: Sequence[Mark], ruler: Ruler, sheet: Sideways
) -> None:
    """A short dimension inwards from a face, unless it only reaches the level of the floor's finish."""
    levels = [ruler.at(mark.y) for mark in marks]
    for line, figure in ruler.figures.items():
        low, high = ruler.at(line.box.left), ruler.at(line.box.right)
        inner = high if low == faces[0] else low if high == faces[1] else None
        if figure <= LARGEST_FIRST_TIE and inner is not None and inner not in levels:
            segment.facts.add("first_tie", figure, sheet.source(line))
