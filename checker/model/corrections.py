"""What a person states in the project file."""

from dataclasses import dataclass, field

from checker.model.building import Boring, Combination, Direction, Load, StoreyTable
from checker.model.facts import Facts, Source
from checker.model.members import Bar, Segment, TieZone


@dataclass(kw_only=True)
class MemberCorrection:
    """Facts for a member of the documents, or a whole member that they lack. A list given replaces the one read."""

    source: Source
    id: str | None = None
    kind: str | None = None
    names: list[str] = field(default_factory=list)
    level: str | None = None
    quantity: int | None = None
    facts: Facts = field(default_factory=Facts)
    bars: list[Bar] | None = None
    tie_zones: list[TieZone] | None = None
    segments: list[Segment] = field(default_factory=list)


@dataclass
class Corrections:
    project: Facts = field(default_factory=Facts)
    defaults: dict[str, Facts] = field(default_factory=dict)
    members: list[MemberCorrection] = field(default_factory=list)
    directions: dict[Direction, Facts] = field(default_factory=dict)
    # Each takes the place of what was read of its sort.
    storey_tables: list[StoreyTable] = field(default_factory=list)
    loads: list[Load] = field(default_factory=list)
    combinations: list[Combination] = field(default_factory=list)
    borings: list[Boring] = field(default_factory=list)
