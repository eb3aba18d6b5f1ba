"""Everything read from a set of documents."""

from dataclasses import dataclass, field, fields
from typing import Literal

from checker.model.building import (
    DIRECTIONS,
    Boring,
    Calculation,
    Combination,
    Content,
    Direction,
    ExportTable,
    Load,
    Report,
    StoreyTable,
)
from checker.model.design import DesignSheet
from checker.model.facts import Fact, Facts, Source
from checker.model.members import Member
from checker.model.sheet import Sheet


@dataclass(frozen=True)
class Diagnostic:
    """A message about a file, in Spanish. An "error" means that a document, or part of one, went unreviewed."""

    code: str
    file: str | None
    message: str
    severity: Literal["error", "warning", "info"] = "warning"


@dataclass(frozen=True)
class Remark:
    """Something on a sheet, described in Spanish."""

    text: str
    source: Source


@dataclass(eq=False)
class SheetReading:
    sheet: Sheet
    title_block: dict[str, Fact] = field(default_factory=dict)  # by TITLE_BLOCK_FIELDS; `date` is ISO
    read: list[Remark] = field(default_factory=list)  # besides members: "Notas generales", "Cuadro de pilas"
    not_understood: list[Remark] = field(default_factory=list)
    out_of_scope: list[Remark] = field(default_factory=list)  # steel, timber, prestressing, retaining walls


@dataclass(frozen=True)
class Discrepancy:
    """Two things in the documents that should agree and do not, other than two values of one fact."""

    sort: Literal["dimension", "section", "label", "ties"]
    message: str  # in Spanish, with both figures
    sources: tuple[Source, ...]
    member: Member | None = None
    stated: float | None = None
    drawn: float | None = None
    unit: str = "mm"


@dataclass(eq=False, kw_only=True)
class BarStandard:
    """A row of a general table of laps or hooks. Its facts are STANDARD_FACTS, and `fc` if the row depends on it."""

    size: str
    use: Literal["bar", "tie"]
    kinds: tuple[str, ...] = ()  # empty: every kind of member
    top_bars: bool | None = None  # the table tells top bars from others
    facts: Facts = field(default_factory=Facts)


@dataclass(frozen=True, kw_only=True)
class Placement:
    """A member shown on a plan."""

    kind: str
    name: str
    source: Source
    level: str | None = None
    grid: str | None = None  # the crossing or axis where it stands
    b: float | None = None
    h: float | None = None


@dataclass(frozen=True, kw_only=True)
class ScheduleRow:
    """A row of a bar schedule."""

    source: Source
    member: str | None = None
    mark: str | None = None
    count: int | None = None
    size: str | None = None
    length: float | None = None  # of one bar
    legs: tuple[float, ...] = ()  # the lengths that add up to it, where the row lists them all
    total_length: float | None = None
    unit_weight: float | None = None  # of one bar, kg
    weight: float | None = None  # of the row, kg
    member_weight: float | None = None  # the total stated for its member, kg


@dataclass(eq=False)
class Submission:
    project: Facts = field(default_factory=Facts)
    typical: dict[str, Facts] = field(default_factory=dict)  # what notes and typical details say of a kind of member
    members: list[Member] = field(default_factory=list)
    # Details that speak for a family of members, on any sheet; never reviewed as members.
    typical_details: list[Member] = field(default_factory=list)
    standards: list[BarStandard] = field(default_factory=list)
    placements: list[Placement] = field(default_factory=list)
    schedules: list[ScheduleRow] = field(default_factory=list)
    discrepancies: list[Discrepancy] = field(default_factory=list)
    sheets: list[SheetReading] = field(default_factory=list)
    diagnostics: list[Diagnostic] = field(default_factory=list)
    # DIRECTIONAL_FACTS stated for one direction. The engine moves those that agree to `project`.
    directions: dict[Direction, Facts] = field(default_factory=lambda: {one: Facts() for one in DIRECTIONS})
    storey_tables: list[StoreyTable] = field(default_factory=list)
    loads: list[Load] = field(default_factory=list)
    combinations: list[Combination] = field(default_factory=list)
    borings: list[Boring] = field(default_factory=list)
    calculations: list[Calculation] = field(default_factory=list)
    designs: list[DesignSheet] = field(default_factory=list)
    exports: list[ExportTable] = field(default_factory=list)
    contents: list[Content] = field(default_factory=list)
    reports: list[Report] = field(default_factory=list)

    def typical_of(self, kind: str) -> Facts:
        return self.typical.setdefault(kind, Facts())

    def extend(self, other: "Submission") -> None:
        self.project.extend(other.project)
        for kind, facts in other.typical.items():
            self.typical_of(kind).extend(facts)
        for direction, facts in other.directions.items():
            self.directions[direction].extend(facts)
        for name in (one.name for one in fields(self)):
            if isinstance(records := getattr(self, name), list):
                records += getattr(other, name)


class UnreadableError(Exception):
    """A document cannot be read. The message gives the cause in Spanish, and the caller adds the file's name."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code
