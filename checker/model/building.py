"""What a memoria, a soil study or a program's export says of the building as a whole.

Readers convert to the model's units and copy figures as printed, wrong ones included: they never mend or fill in.
None means "not printed". Single values (Aa, T, W, modal mass, qa…) are PROJECT_FACTS, not records of this module.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from checker.model.facts import DocumentSort, Source
from checker.model.sheet import Sheet

Direction = Literal["x", "y"]
DIRECTIONS: tuple[Direction, ...] = ("x", "y")


@dataclass(frozen=True, kw_only=True)
class Storey:
    """A row of a storey table. Its displacement, drifts and forces are in the table's direction and load case."""

    label: str  # as printed: "Piso 2-4", "Story12"
    source: Source  # the row
    count: int = 1  # storeys that the row stands for; `height` and `weight` are those of one of them
    height: float | None = None  # floor to floor, mm
    elevation: float | None = None  # of its upper floor, above the base, mm
    weight: float | None = None  # kN; a mass in t is multiplied by 9.8
    Cvx: float | None = None
    Fx: float | None = None  # the storey's own seismic force, kN, not divided by R
    shear: float | None = None  # the sum of the forces at and above it, kN, not divided by R
    displacement: float | None = None  # of its upper floor, from the base, mm
    # A drift goes in one of these three. Of several points or components, give the largest or their resultant.
    drift: float | None = None  # a ratio: 1 % is 0.01
    drift_length: float | None = None  # mm
    drift_figure: float | None = None  # as printed, when nothing tells its unit; the checker works it out
    drift_limit_figure: float | None = None  # the limit printed beside `drift_figure`, also as printed
    end_drifts: tuple[float, float] | None = None  # at both ends of the floor, for torsion; any one unit
    stability_index: float | None = None  # Q
    vertical_load: float | None = None  # dead plus live, unfactored, at and above the storey, kN


@dataclass(eq=False, kw_only=True)
class StoreyTable:
    """One printed table, for one direction and load case. Two side by side, or X and Y columns, are two tables.

    Tables need not be merged: one with no heights takes them from another that has as many storeys.
    """

    source: Source  # its caption or heading
    rows: list[Storey]  # from the bottom up, without the base
    direction: Direction | None = None  # None: both, or not said
    case: str = ""  # as printed: "D+Sx"
    # "damage_threshold" is the earthquake of A.12; "reduced" has its forces divided by R; gravity cases are left out.
    earthquake: Literal["design", "damage_threshold", "reduced"] = "design"
    totals: dict[str, float] = field(default_factory=dict)  # the printed sums, by field: "weight", "Cvx", "Fx"
    total_source: Source | None = None  # the row of sums
    rounding: dict[str, float] = field(default_factory=dict)  # by field: half of the last printed digit, converted
    discounted: bool = False  # its drifts are already multiplied by the 0.7 of A.6.4.1.1
    partial: bool = False  # some storeys were not printed or could not be read


@dataclass(frozen=True, kw_only=True)
class Load:
    """A uniform load that the design adopts, never a row of the regulation's table pasted in."""

    # "partitions" includes the façade; "finish" is the floor's; "dead" is any other item, or the total.
    sort: Literal["live", "partitions", "finish", "dead", "hail"]
    value: float  # kPa; 100 kgf/m² is 1.0, as in the regulation's tables
    source: Source
    label: str = ""  # as printed: "Balcones"
    occupancy: str | None = None  # a key of OCCUPANCIES, if the row names one; otherwise the project's holds
    space: str | None = None  # a key of SPACES, for a live load; None when it fits none, which is NO VERIFICABLE
    itemised: bool | None = None  # a dead load that comes from a take-off (avalúo), and not from Table B.3.4.3-1


@dataclass(frozen=True, kw_only=True)
class Combination:
    """A load combination with its factors. One that is only a name is left out."""

    name: str
    source: Source
    # Signed, by "D", "L", "Lr", "G", "Le", "W", "F", "H", "T" and "E", or "Ex" and "Ey". For "(Lr ó G ó Le)" give
    # "Lr"; for "(L ó 0.5W)", one combination for each. Several dead load cases give their smallest factor.
    factors: dict[str, float]
    purpose: Literal["strength", "service", "drift"] | None = None  # None: told from its factors


@dataclass(frozen=True, kw_only=True)
class SoilLayer:
    thickness: float  # mm
    vs: float | None = None  # m/s
    N: float | None = None  # blows per foot
    su: float | None = None  # kPa


@dataclass(frozen=True, kw_only=True)
class Boring:
    """A boring that the study lists. "Four borings of 6 m" with no list is `boring_count` and `boring_depth`."""

    name: str
    source: Source
    depth: float | None = None  # mm
    layers: tuple[SoilLayer, ...] = ()  # from the surface down


@dataclass(frozen=True, kw_only=True)
class Calculation:
    """Printed arithmetic that the reader worked again: a total from its items, a result from its substitution.

    Give those that close as well as those that do not, but only where every operand and operator is certain.
    The sums of a StoreyTable are not given here: the checker adds its rows.
    """

    sort: Literal["total", "substitution"]
    label: str  # in Spanish: "Carga muerta total", "Ta = 0.047 × 15.5^0.9"
    stated: float  # both in `unit`, which may be the document's own
    recomputed: float
    rounding: float  # how far apart the printed digits of the operands and of the result allow them to be
    sources: tuple[Source, ...]  # the result first
    unit: str = ""


@dataclass(frozen=True)
class Content:
    """Something that A.1.5 or the law demands, found in the document that `source.document` names."""

    item: str  # a key of CONTENTS
    source: Source


@dataclass(eq=False, kw_only=True)
class ExportTable:
    """A program's table, by columns, kept for checks of members.

    Drifts, displacements, storey forces and modal mass are also given as StoreyTables and facts.
    """

    name: str  # as printed, or the usual one when it has none: "Column Forces"
    # "frame_forces", "frame_design", "reactions", "displacements", "pier_forces", "pier_sections", "pier_design",
    # "drifts", "modes", "masses" or "other"
    sort: str
    source: Source
    # By a heading that is the same for every version ("story", "label", "case", "P", "M3"). Numbers go in an
    # `array("d")` with NaN for an empty cell; signs are the program's.
    columns: dict[str, Sequence[float] | Sequence[str]]
    units: dict[str, str] = field(default_factory=dict)  # of the columns converted; any other is as printed
    summary: dict[str, object] = field(default_factory=dict)  # plain figures for result.json
    warnings: dict[str, tuple[str, ...]] = field(default_factory=dict)  # the program's own, with the labels they hit

    @property
    def rows(self) -> int:
        return max(map(len, self.columns.values()), default=0)


@dataclass(eq=False, kw_only=True)
class Report:
    """A memoria, soil study or export that was read. A file that holds two of them gives one for each."""

    file: str
    sort: DocumentSort
    pages: int | None = None
    picture_pages: tuple[int, ...] = ()  # from 1: only pictures, so not read unless they are in `scanned_pages`
    scanned_pages: tuple[int, ...] = ()  # read by OCR
    # The pages that sources cite, for crops: `Source.sheet` is the Sheet's name and `Source.box` lies on it.
    cited: list[Sheet] = field(default_factory=list)
