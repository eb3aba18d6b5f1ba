"""The tie callouts of a column's despiece, and the height that each one speaks of."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.model.members import TieZone
from checker.model.sheet import Dimension
from parsers.drawing.attachment import Linework, Tag
from parsers.drawing.callouts import Callout
from parsers.drawing.columns.sideways import Sideways, turned_tag
from parsers.drawing.steel import zone_of

FILLED = 0.8  # share of a height that its ties must cover


@dataclass(frozen=True, eq=False)
class Ties:
    zone: TieZone
    callout: Callout
    tag: Tag
    y: float
    carrier: Dimension | None  # the dimension, on its side, that has this callout for a label

    @property
    def reach(self) -> float | None:
        zone = self.zone
        return zone.length or (zone.count * zone.spacing if zone.count and zone.spacing else None)


def read_ties(tags: Sequence[Tag], linework: Linework, sheet: Sideways) -> list[Ties]:
    """Bottom to top. Crossties go with the hoops, and make no zone of their own."""
    carriers = {text: line for line in sheet.dimensions if line.box.width > line.box.height for text in line.label}
    found = []
    for tag in tags:
        carrier = carriers.get(tag.texts[0])
        tips = [tip.point[0] for tip in linework.tips(turned_tag(tag)) if tip.certain]
        y = carrier.box.centre[0] if carrier else tips[0] if len(tips) == 1 else tag.box.centre[1]
        source = sheet.source(*tag.texts)
        found += [Ties(zone_of(one, source), one, tag, y, carrier) for one in tag.callouts if not one.crosstie]
    return sorted(found, key=lambda ties: ties.y)


def fills(ties: Sequence[Ties], height: float) -> bool | None:
    """None when the callouts do not say how far they reach."""
    reaches = [one.reach for one in ties if one.reach]
    return sum(reaches) >= FILLED * height if len(reaches) == len(ties) else None
