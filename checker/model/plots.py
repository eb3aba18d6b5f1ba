"""What a report can plot."""

from dataclasses import dataclass

from checker.model.facts import Source

Curve = tuple[tuple[float, float], ...]  # (T in s, Sa in g), by increasing T; empty when it cannot be worked out


@dataclass(frozen=True, kw_only=True)
class SpectrumPlot:
    label: str | None  # "dirección X"; None when one plot serves both
    required: Curve  # the regulation's, for the site and the use group
    stated: Curve  # from the documents' own coefficients, where it is another
    period: tuple[float, float] | None  # the least and the most that the design's period may be; often equal
    stated_Sa: float | None


@dataclass(frozen=True)
class StoreyDrift:
    label: str
    ratio: float


@dataclass(frozen=True)
class DriftPlot:
    label: str | None  # the direction and load case
    storeys: tuple[StoreyDrift, ...]  # from the bottom up
    limit: tuple[float, float]  # the least and the most that it may be, given what is known; often equal
    source: Source
