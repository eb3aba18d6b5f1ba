"""What a callout says, as the model's bars and tie zones. Where they lie is for the recogniser to add."""

import re
from dataclasses import replace
from typing import Literal

from checker.model.facts import Source
from checker.model.members import Bar, Doubt, TieZone, fold
from checker.model.rebar import bar_size
from parsers.drawing.attachment import Tag
from parsers.drawing.callouts import Callout

FEWEST_TIES = 25
FEWEST_THIN_TIES = 12
# In mm.
THIN_TIE = 10
THICKEST_TIE = 13
LONGEST_TIE = 2800

_OF_TIES = re.compile(
    r"ESTR|FLEJE|GANCHO|RAMA|(?<![A-Z])(?:E|FL?|G)\.? ?[#Ø]|@|C/"
    r"|(?!Ø ?[1357]/[248]\b)[#Ø] ?\d+ ?(?:/(?![248] ?\")|A [\d.,])"  # the slash of `Ø5/8"` is no spacing
)


def bar_of(callout: Callout, source: Source) -> Bar:
    return Bar(
        sources=(source,),
        size=callout.size,
        count=callout.count,
        length=callout.length,
        face=callout.face,
        layer=callout.layer,
        mark=callout.mark,
    )


def zone_of(callout: Callout, source: Source) -> TieZone:
    return TieZone(
        sources=(source,),
        size=callout.size,
        count=callout.count,
        spacing=callout.spacing,
        length=callout.zone_length,
        zone=callout.zone or ("middle" if callout.rest else None),
        mark=callout.mark,
        cut_length=callout.length,
        legs=callout.legs,
    )


def with_tie_sketches(tag: Tag) -> Tag:
    """`42#3 L=1.48` has no word for ties, but no member has so many short, thin bars along it."""

    def is_sketch(callout: Callout) -> bool:
        if callout.role != "bar" or not (callout.count and callout.size and callout.length):
            return False
        fewest = FEWEST_THIN_TIES if bar_size(callout.size).diameter <= THIN_TIE else FEWEST_TIES
        return (
            callout.count >= fewest
            and callout.length <= LONGEST_TIE
            and bar_size(callout.size).diameter <= THICKEST_TIE
        )

    return Tag(tag.texts, [replace(one, role="tie") if is_sketch(one) else one for one in tag.callouts])


def doubt_about(source: Source) -> Doubt:
    """For a text in a detail that speaks of steel and is no callout."""
    topic: Literal["bars", "tie_zones"] = "tie_zones" if _OF_TIES.search(fold(source.text)) else "bars"
    return Doubt(topic, f"No se entendió «{source.text}» en el detalle.", source)


def name_listed_zones(zones: list[TieZone]) -> None:
    """In `1@.05, 8@.10, Rto.@.20`, or beside `c/15 en el centro`, the zones with no name are those of the ends."""
    has_middle = any(zone.zone == "middle" for zone in zones)
    for zone in zones:
        zone.zone = zone.zone or ("end" if has_middle else "middle")


def size_from_sketches(zones: list[TieZone], sketches: list[TieZone]) -> None:
    """Zones such as `6a10` only count ties. Their size is in the sketch of the tie, if all the sketches agree."""
    if len({sketch.size for sketch in sketches}) != 1:
        return
    for zone in zones:
        if zone.size is None:
            zone.size = sketches[0].size
            zone.sources += sketches[0].sources
