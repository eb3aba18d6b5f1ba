"""What a frame member brings to its strength checks: a column's sections as one, and the ties at yielding ends."""

from collections.abc import Iterator

from checker.expressions import values
from checker.expressions.values import Range
from checker.model.members import Bearing, Segment
from checker.places.place import Known, Place, worked_out
from checker.places.ties import directions

UNPLACED = frozenset(["bar_positions"])
LAYOUT = ("steel_area", "bar_count", "smallest_bar_diameter", "largest_bar_diameter", "bars_b", "bars_h", "bundle")


def column_places(segment: Place, places: list[Place]) -> Iterator[Place]:
    """A demand is given for the whole storey, so the steel that meets it is that of any of its sections."""
    sections = [place for place in places if place.sort == "section"]
    layout = {name: known for name in LAYOUT if (known := _any_section(sections, name))}
    yield segment.child("envelope", **layout)
    for zone in (place for place in places if place.sort in ("end_zone", "middle_zone")):
        for place in directions(zone, "sway"):
            place.known |= layout
            yield place


def beam_places(segment: Segment, places: list[Place]) -> Iterator[Place]:
    """Each end yields at its top while the other yields at its bottom. A cantilever has no such mechanism."""
    ends = [place for place in places if place.sort == "end"]
    at_support = values.exactly("support")
    supports = [place for place in places if place.sort == "section" and place.known["position"].value == at_support]
    if len(ends) < 2:
        return
    sides = [(supports[0], segment.start_bearing), (supports[-1], segment.end_bearing)]
    for end, near, far in zip(ends, sides, reversed(sides), strict=True):
        yield end.child("sway", near_top_area=_yielding(*near, "top"), far_bottom_area=_yielding(*far, "bottom"))


def _yielding(section: Place, bearing: Bearing | None, face: str) -> Known:
    """An end that rests on another beam may turn before its bars yield."""
    known = section.known[f"{face}_area"]
    return worked_out(values.any_of([Range(0, 0), known.value]), known.sources) if bearing == "beam" else known


def _any_section(sections: list[Place], name: str) -> Known | None:
    stated = [known for section in sections if (known := section.stated(name))]
    if len({known.value for known in stated}) <= 1:
        return next(iter(stated), None)
    sources = (source for known in stated for source in known.sources)
    return worked_out(values.any_of((known.value for known in stated), UNPLACED), sources)
