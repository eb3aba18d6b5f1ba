"""Where everything goes in the plots, in SVG units with y downwards. templates/plots.html draws them."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from checker.model.facts import Source
from checker.model.plots import Curve, DriftPlot, SpectrumPlot
from checker.model.wording import capitalised, number

WIDTH = 400  # so that the lettering is still legible on a phone
TOP, RIGHT, FOOT = 20, 14, 38  # margins
SPECTRUM_LEFT, SPECTRUM_HEIGHT = 48, 180
SHORTEST_PERIOD_AXIS = 3.0  # s
HEADROOM = 1.08
MOST_TICKS = 6
FIGURES_WIDTH = 52  # the column beside the bars
STOREY_HEIGHTS = (14, 44)
DRIFT_HEIGHT = 180  # shared by the storeys, within STOREY_HEIGHTS
THICKEST_BAR = 18
LETTER_WIDTH, LONGEST_LABEL = 6.5, 14
SAME = 1e-9


@dataclass(frozen=True)
class Axis:
    """Values from zero to `most`, laid from `start` to `end`."""

    most: float
    step: float
    start: float
    end: float

    @classmethod
    def reaching(cls, value: float, start: float, end: float) -> "Axis":
        value = value or 1.0
        power = 10.0 ** math.floor(math.log10(value / MOST_TICKS))
        step = next(power * each for each in (1, 2, 2.5, 5, 10, 20) if value / (power * each) <= MOST_TICKS)
        return cls(step * math.ceil(value / step - SAME), step, start, end)

    def at(self, value: float) -> float:
        return round(self.start + (self.end - self.start) * value / self.most, 1)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        values = (self.step * index for index in range(round(self.most / self.step) + 1))
        return [(self.at(value), number(value)) for value in values]


@dataclass(frozen=True)
class SpectrumChart:
    plot: SpectrumPlot
    x: Axis
    y: Axis

    def points(self, curve: Curve) -> str:
        end = min(self.x.most, curve[-1][0])
        shown = [*(point for point in curve if point[0] < end), (end, _ordinate(curve, end))]
        return " ".join(f"{self.x.at(period)},{self.y.at(ordinate)}" for period, ordinate in shown)

    @property
    def demand(self) -> tuple[float, float] | None:
        """The least and the most that the regulation's spectrum gives over the periods that the design may have."""
        curve, period = self.plot.required, self.plot.period
        if not curve or not period or period[1] > curve[-1][0]:
            return None
        periods = (*period, *(each for each, _ in curve if period[0] < each < period[1]))
        ordinates = [_ordinate(curve, each) for each in periods]
        return min(ordinates), max(ordinates)


def _ordinate(curve: Curve, period: float) -> float:
    periods, ordinates = zip(*curve, strict=True)
    return float(np.interp(period, periods, ordinates))


def spectrum_charts(plots: list[SpectrumPlot]) -> list[SpectrumChart]:
    if len(alike := {replace(plot, label=None) for plot in plots}) == 1:
        plots = list(alike)
    return [_spectrum_chart(plot) for plot in plots]


def _spectrum_chart(plot: SpectrumPlot) -> SpectrumChart:
    if plot.period and not math.isfinite(plot.period[1]):
        plot = replace(plot, period=None)
    highest = max(plot.stated_Sa or 0, *(ordinate for _, ordinate in (*plot.required, *plot.stated)))
    longest = max(SHORTEST_PERIOD_AXIS, 1.5 * plot.period[1] if plot.period else 0)
    return SpectrumChart(
        plot,
        Axis.reaching(longest, SPECTRUM_LEFT, WIDTH - RIGHT),
        Axis.reaching(HEADROOM * highest, TOP + SPECTRUM_HEIGHT, TOP),
    )


@dataclass(frozen=True)
class DriftBar:
    label: str
    percent: float
    y: float  # of its middle
    reach: Literal["within", "between", "beyond"]  # "between" the least and the most that the limit may be


@dataclass(frozen=True)
class DriftChart:
    title: str
    source: Source
    x: Axis  # in per cent
    bars: list[DriftBar]  # from the top storey down
    thickness: float
    bottom: float
    limits: list[float]  # in per cent: none, the limit, or the least and the most that it may be

    @property
    def worst(self) -> DriftBar:
        return max(self.bars, key=lambda bar: bar.percent)


def drift_charts(plots: list[DriftPlot]) -> list[DriftChart]:
    """All to one scale, the largest drift first."""
    drifts = (100 * storey.ratio for plot in plots for storey in plot.storeys)
    longest = max((*drifts, *(one for p in plots for one in _limits(p))), default=0)
    return sorted((_drift_chart(plot, longest) for plot in plots), key=lambda chart: -chart.worst.percent)


def _limits(plot: DriftPlot) -> list[float]:
    return [100 * limit for limit in dict.fromkeys(plot.limit) if 0 < limit < math.inf]


def _drift_chart(plot: DriftPlot, longest: float) -> DriftChart:
    pitch = float(np.clip(DRIFT_HEIGHT // len(plot.storeys), *STOREY_HEIGHTS))
    least, most = (limit + SAME for limit in plot.limit)
    bars = [
        DriftBar(
            storey.label,
            100 * storey.ratio,
            TOP + pitch * (index + 0.5),
            "beyond" if storey.ratio > most else "between" if storey.ratio > least else "within",
        )
        for index, storey in enumerate(reversed(plot.storeys))
    ]
    left = 26 + LETTER_WIDTH * min(LONGEST_LABEL, max(len(bar.label) for bar in bars))
    return DriftChart(
        title=capitalised(plot.label or "sin dirección indicada"),
        source=plot.source,
        x=Axis.reaching(HEADROOM * longest, left, WIDTH - FIGURES_WIDTH),
        bars=bars,
        thickness=min(THICKEST_BAR, round(0.6 * pitch)),
        bottom=TOP + pitch * len(bars),
        limits=_limits(plot),
    )
