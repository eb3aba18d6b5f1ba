"""Bars laid at a spacing: the mats of footings and pile caps, and the steel of slabs, stairs and toppings."""

import math
from collections.abc import Iterator

from checker.expressions import values
from checker.expressions.values import Range, between
from checker.model.members import Bar, Face
from checker.places.place import Known, Place, is_given, worked_out
from checker.places.sections import FACES
from checker.places.steel import SegmentSteel, Steel, area_of, diameter_of

UNREAD = frozenset(["mat_bars"])
UNPLACED = frozenset(["bar_positions"])
UNKNOWN = Range(0, math.inf, UNREAD)
METRE = 1000


class Mat:
    """Callouts of one face and direction. Several may be interleaved, or may each cover a part of the member."""

    def __init__(self, bars: list[Bar], incomplete: bool, width: Range = UNKNOWN, cover: Range = UNKNOWN) -> None:
        self.bars, self.width, self.cover = bars, width, cover
        self.incomplete = incomplete or not bars
        self.everywhere = [bar for bar in bars if is_given(bar.sources) and bar.at in (None, "throughout")]

    @property
    def area(self) -> Range:
        """In mm² a metre."""
        if self.incomplete:
            return UNKNOWN
        areas = {bar: values.multiply(self._per_metre(bar), _exact(area_of(bar))) for bar in self.bars}
        low = max(min(one.low for one in areas.values()), sum(areas[bar].low for bar in self.everywhere))
        return between(low, sum(one.high for one in areas.values()), self._missing(*areas.values()))

    @property
    def spacing(self) -> Range:
        if self.incomplete:
            return UNKNOWN
        spacings = [self._spacing(bar) for bar in self.bars]
        if len(spacings) == 1:
            return spacings[0]
        interleaved = min(one.low for one in spacings) / len(spacings)
        widest = min((self._spacing(bar).high for bar in self.everywhere), default=max(one.high for one in spacings))
        return between(interleaved, widest, self._missing(*spacings))

    def known(self) -> dict[str, Known]:
        steel = Steel(tuple(self.bars), (), self.incomplete)
        even = not self.incomplete and len(self.bars) == 1 and self.bars[0].spacing is not None
        hooks = [values.decided(bar.start_hooked and bar.end_hooked, frozenset(["hooked"])) for bar in self.bars]
        return {
            "mat_area": steel.cite(self.area),
            "mat_spacing": steel.cite(self.spacing),
            "bar_diameter": steel.cite_size(between(steel.largest.low, steel.largest.high, UNREAD)),
            "evenly_spread": worked_out(values.decided(even or None, UNPLACED), steel.sources),
            "hooked": worked_out(values.any_of(hooks or [values.decided(None, UNREAD)])),
        }

    def _missing(self, *parts: Range) -> frozenset[str]:
        return values.missing_of(parts) | (UNPLACED if len(self.everywhere) < len(parts) > 1 else values.NOTHING)

    def _per_metre(self, bar: Bar) -> Range:
        if bar.count and (self.width.known or not bar.spacing):
            return values.divide(_exact(METRE * bar.count), self.width)
        return _exact(METRE / bar.spacing) if bar.spacing else UNKNOWN

    def _spacing(self, bar: Bar) -> Range:
        if bar.spacing or not bar.count:
            return _exact(bar.spacing) if bar.spacing else UNKNOWN
        edges = values.add(values.add(self.cover, self.cover), _exact(diameter_of(bar)))
        spread = values.greatest(values.subtract(self.width, edges), _exact(0))
        return values.divide(spread, _exact(max(bar.count - 1, 1)))


def footing_mats(segment: Place, steel: SegmentSteel, has_ties: bool) -> Iterator[Place]:
    """The bottom bars each way. Closed ties in a cap also have legs along its bottom, which are not worked out."""
    incomplete = steel.incomplete or has_ties or any(bar.direction not in (None, "b", "l") for bar in steel.bars)
    below = [bar for bar in steel.bars if bar.face in (None, "bottom")]
    segment.known |= _sizes(below, steel.incomplete)
    for direction, across in (("b", "l"), ("l", "b")):
        bars = [bar for bar in steel.bars if bar.direction in (None, direction)]
        room = (segment.number(across), segment.number("cover"))
        bottom = Mat([bar for bar in bars if bar in below], incomplete, *room)
        top = Mat([bar for bar in bars if bar.face == "top"], incomplete, *room)
        yield _place(segment, f"barras paralelas a {direction.upper()}", direction, "bottom", bottom, top)


def slab_mats(segment: Place, steel: SegmentSteel) -> Iterator[Place]:
    """Main bars with no face are on the side in tension."""
    incomplete = steel.incomplete or any(bar.direction not in (None, "main", "cross") for bar in steel.bars)
    segment.known |= _sizes(steel.bars, steel.incomplete)
    support = segment.stated("support")
    stretched: Face = "top" if support and support.value == values.exactly("cantilever") else "bottom"
    main = [bar for bar in steel.bars if bar.direction != "cross"]
    mats = {face: Mat([bar for bar in main if (bar.face or stretched) == face], incomplete) for face in FACES}
    for face, other in zip(FACES, reversed(FACES), strict=True):
        if face == stretched or mats[face].bars or segment.stated("Mu_neg" if face == "top" else "Mu_pos"):
            yield _place(segment, f"refuerzo principal, {FACES[face]}", "main", face, mats[face], mats[other])
    yield shrinkage_mat(segment, steel.bars, incomplete)


def shrinkage_mat(segment: Place, bars: list[Bar], incomplete: bool) -> Place:
    """Both faces count towards its area."""
    cross = [bar for bar in bars if bar.direction == "cross"]
    known = Mat(cross, incomplete).known()
    top, bottom = (Mat([bar for bar in cross if bar.face == face], incomplete) for face in FACES)
    if top.bars and bottom.bars and len(top.bars) + len(bottom.bars) == len(cross):
        known["mat_area"] = worked_out(values.add(top.area, bottom.area), known["mat_area"].sources)
    return segment.child("mat", "refuerzo de repartición", bar_direction=worked_out("cross"), **known)


def _place(segment: Place, label: str, direction: str, face: Face, mat: Mat, opposite: Mat) -> Place:
    both = values.add(mat.area, opposite.area) if opposite.bars else mat.area
    return segment.child(
        "mat",
        label,
        bar_direction=worked_out(direction),
        face=worked_out(face),
        both_faces_area=worked_out(both, (source for bar in (*mat.bars, *opposite.bars) for source in bar.sources)),
        **mat.known(),
    )


def _sizes(bars: list[Bar], incomplete: bool) -> dict[str, Known]:
    steel = Steel(tuple(bars), (), incomplete)
    return {"largest_bar_diameter": steel.cite_size(between(steel.largest.low, steel.largest.high, UNREAD))}


def _exact(value: float) -> Range:
    return Range(value, value)
