"""A memoria's design of one member. It is held against the drawn member of that name, and judged on its own."""

from dataclasses import dataclass, field
from typing import Literal

from checker.model.facts import Facts, Source
from checker.model.members import Bar, Face, TieZone


@dataclass(eq=False, kw_only=True)
class DesignedSteel:
    """The longitudinal steel of one section: a face of a beam at a support or midspan, or all of a column's."""

    label: str  # as printed: "Apoyo izquierdo"
    sources: tuple[Source, ...]
    face: Face | None = None  # None for a column
    at: Literal["support", "span"] | None = None
    Mu: float | None = None  # kN·m, positive
    d: float | None = None  # the final effective depth, never a trial one
    required_area: float | None = None  # mm², the one that governs: the minimum, if it replaces a smaller one
    bars: list[Bar] = field(default_factory=list)  # chosen, each with its count and size
    chosen_area: float | None = None  # mm², as printed
    clear_spacing: float | None = None  # between the bars of a layer, as printed


@dataclass(frozen=True, kw_only=True)
class StatedLength:
    """A development length that the memoria works out."""

    sort: Literal["straight", "hook"]  # ld of C.12.2, ldh of C.12.5
    label: str  # as printed: "Centro, 3#5"
    size: str
    length: float
    source: Source
    top_bars: bool | None = None  # more than 300 mm of fresh concrete below: ψt = 1.3
    confinement: float | None = None  # (cb + Ktr)/db, as printed
    reduction: float | None = None  # the product of the factors of C.12.2.5 or C.12.5.3 that it applies


@dataclass(eq=False, kw_only=True)
class DesignSheet:
    kind: str  # a key of KIND_NAMES
    names: list[str]  # the labels that it designs, as printed; empty when it gives none
    sources: tuple[Source, ...]  # its heading first
    level: str | None = None
    facts: Facts = field(default_factory=Facts)  # MEMBER_FACTS: b, h, cover, clear_span, fc, fy, Pu, Vu…
    steel: list[DesignedSteel] = field(default_factory=list)
    tie_zones: list[TieZone] = field(default_factory=list)  # chosen: size, spacing, legs, and zone if it is said
    lengths: list[StatedLength] = field(default_factory=list)
