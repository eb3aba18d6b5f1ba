"""The cage of a cast-in-place pile, and the ties at its head."""

import math
from collections.abc import Iterator
from dataclasses import replace

from checker.expressions.values import Range, between
from checker.model.members import Bar
from checker.places.place import Place, is_given, lacking, worked_out, written
from checker.places.steel import SegmentSteel, Steel, diameter_of
from checker.places.ties import SegmentTies

UNMEASURED = frozenset(["bar_lengths"])
CAP_ALLOWANCE = 75  # bar diameters of a cut length that may lie in the cap, hook included


def pile_places(segment: Place, steel: SegmentSteel, ties: SegmentTies) -> Iterator[Place]:
    # Several drawn callouts may be one bundle, or lengths lapped one below the other.
    together = len(steel.bars) == 1 or all(is_given(bar.sources) for bar in steel.bars)
    bars = tuple(steel.bars)
    cage = Steel(bars, (), steel.incomplete) if together else Steel((), bars, steel.incomplete)
    segment.known |= ties.summary()
    segment.known["largest_bar_diameter"] = cage.cite_size(cage.largest)
    anchored = min(bars, key=lambda bar: bar.anchorage or 0, default=Bar(sources=()))
    yield segment.child(
        "cage",
        steel_area=cage.cite(cage.area),
        bar_count=cage.cite(cage.count),
        cage_length=cage.cite(_cage_length(cage)) if bars else lacking("bars"),
        anchorage=written(anchored.anchorage, anchored.sources),
    )
    places = list(ties.places(steel))
    for zone in (place for place in places if place.sort in ("zone", "middle_zone")):
        yield replace(zone, label=zone.label and ("cabeza" if zone.label.startswith("extremo") else "fuste"))
    ends = [place for place in places if place.sort == "end"]
    for end in ends if ties.in_order else ends[:1]:
        yield replace(end, sort="head", label="cabeza", known=end.known | {"either_end": worked_out(ties.in_order)})


def _cage_length(cage: Steel) -> Range:
    """How far down the bars go. A person gives that; a drawing gives the cut length."""
    bars = (*cage.sure, *cage.maybe)
    inside = [(bar.length or 0) - (0 if is_given(bar.sources) else CAP_ALLOWANCE * diameter_of(bar)) for bar in bars]
    longest = math.inf if cage.incomplete else sum(bar.length or math.inf for bar in bars)
    return between(max(min(inside), 0), longest, UNMEASURED)
