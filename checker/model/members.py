"""Structural members and their steel.

Positions (`start`, `end`, `at`) are real millimetres along the member, left to right or bottom to top, from any
origin that the whole member shares. None always means "not known", never zero.
"""

import re
from dataclasses import dataclass, field
from typing import Literal

from checker.model.facts import Facts, Source, fold

Face = Literal["top", "bottom", "side"]
Zone = Literal["end", "middle", "splice", "joint"]
# "unknown" is a support that is drawn, of a sort that the drawing does not tell; "free" is a cantilever's tip.
Bearing = Literal["column", "beam", "foundation", "unknown", "free"]


@dataclass(eq=False, kw_only=True)
class Bar:
    """One callout of longitudinal bars."""

    sources: tuple[Source, ...]
    size: str | None = None
    count: int | None = None
    length: float | None = None  # as cut, hooks included
    spacing: float | None = None
    face: Face | None = None
    layer: int | None = None  # only where the document says so
    direction: str | None = None
    mark: str | None = None  # points to a bar schedule
    # For bars with no positions. "throughout" is every section: a row of a schedule, a member's only cross-section.
    at: Literal["support", "span", "throughout"] | None = None
    start: float | None = None  # where its straight run is drawn
    end: float | None = None
    start_hooked: bool | None = None
    end_hooked: bool | None = None
    continues: "Bar | None" = field(default=None, repr=False)  # the earlier bar of the same run, lapped onto this one
    lap: float | None = None  # with `continues`, only if it is written; otherwise the overlap is measured
    lap_at: float | None = None
    hook: float | None = None  # straight extension
    hook_leg: float | None = None  # outside length of the hook, only if it is written
    hook_angle: float | None = None
    anchorage: float | None = None


@dataclass(eq=False, kw_only=True)
class TieZone:
    """One callout of ties. A segment's only zone, with no `zone` of its own, runs over the whole segment."""

    sources: tuple[Source, ...]
    size: str | None = None
    count: int | None = None
    spacing: float | None = None
    length: float | None = None  # of the zone, only if it is written or dimensioned
    zone: Zone | None = None  # "joint" also inside the foundation
    segment: int | None = None  # index into `Member.segments`; a joint takes the segment below it, or the first
    mark: str | None = None
    cut_length: float | None = None
    legs: int | None = None
    legs_b: int | None = None
    legs_h: int | None = None
    hx: float | None = None
    hook: float | None = None
    hook_angle: float | None = None


@dataclass(eq=False, kw_only=True)
class Segment:
    """A span, cantilever or storey. Its facts override the member's."""

    label: str
    facts: Facts = field(default_factory=Facts)
    start: float | None = None  # the faces of its supports or joints
    end: float | None = None
    start_bearing: Bearing | None = None
    end_bearing: Bearing | None = None
    start_width: float | None = None  # of the support or joint beyond that face, along the member
    end_width: float | None = None
    bars: list[Bar] | None = None  # a project file may give a segment steel of its own
    tie_zones: list[TieZone] | None = None
    variable: tuple[str, ...] = ()  # sides ("b", "h") that vary here, so that the member's value does not hold


@dataclass(eq=False, kw_only=True)
class CrossSection:
    """A drawn section of a member. Its bars repeat the member's, and are never added to them.

    Its facts are b, h, diameter, cover (only if written), bars_b and bars_h (a bundle or a lapped pair counts once),
    bundle, legs_b, legs_h and hx.
    """

    label: str
    sources: tuple[Source, ...]
    at: float | None = None
    facts: Facts = field(default_factory=Facts)
    bars: list[Bar] = field(default_factory=list)
    drawn_bars: int | None = None  # dots counted


@dataclass(frozen=True)
class Doubt:
    """Something in a member's detail that was not understood. No verdict that it could change is given."""

    topic: Literal["bars", "tie_zones"]
    reason: str  # in Spanish
    source: Source


@dataclass(eq=False, kw_only=True)
class Member:
    """One detail, which may stand for several labels. With no segments, the member is one segment."""

    kind: str  # a key of KIND_NAMES
    names: list[str]
    sources: tuple[Source, ...]  # its label first, then the whole detail
    id: str = ""  # given once the whole set is known
    level: str | None = None
    quantity: int | None = None  # "Son 4"
    facts: Facts = field(default_factory=Facts)
    bars: list[Bar] = field(default_factory=list)
    tie_zones: list[TieZone] = field(default_factory=list)  # in drawing order
    segments: list[Segment] = field(default_factory=list)
    sections: list[CrossSection] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.names[0]

    def is_named(self, name: str) -> bool:
        return name_key(name) in map(name_key, self.names)


def name_key(name: str) -> str:
    """`Z-1` and `z01` are one name; `VF-1(1)` is not `VF-11`, nor `V-1-1` `V-11`."""
    parts = re.findall(r"[A-Z]+'*|\d+'*", fold(re.sub("[´’′`]", "'", name)))
    return ".".join(re.sub(r"^0+(?=\d)", "", part) for part in parts) or fold(name)
