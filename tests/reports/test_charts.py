"""Where the plots put things."""

import math
from dataclasses import replace

import pytest

from checker.model.facts import Source
from checker.model.plots import DriftPlot, SpectrumPlot, StoreyDrift
from reports.html.charts import Axis, drift_charts, spectrum_charts

CURVE = ((0, 0.2), (0.1, 0.5), (0.5, 0.5), (1, 0.25), (5, 0.05))
SPECTRUM = SpectrumPlot(label="dirección X", required=CURVE, stated=(), period=(0.05, 0.75), stated_Sa=None)


def drifts(*ratios, limit=(0.01, 0.01), label=None):
    storeys = tuple(StoreyDrift(f"Piso {number}", ratio) for number, ratio in enumerate(ratios, 1))
    return DriftPlot(label, storeys, limit, Source("memoria.pdf"))


def test_an_axis_ends_on_a_round_number():
    axis = Axis.reaching(0.756, 200, 0)
    assert axis.ticks == [(200, "0"), (150, "0.2"), (100, "0.4"), (50, "0.6"), (0, "0.8")]


def test_the_demand_takes_in_a_plateau_between_the_two_periods():
    (chart,) = spectrum_charts([SPECTRUM])
    assert chart.demand == pytest.approx((0.35, 0.5))


def test_the_curve_stops_at_the_end_of_the_axis_which_reaches_the_period():
    (short,), (long,) = (spectrum_charts([replace(SPECTRUM, period=(T, T))]) for T in (0.5, 6))
    assert short.points(CURVE).split()[-1] == f"{short.x.at(3)},{short.y.at(0.15)}"
    assert long.x.most >= 6
    assert long.demand is None  # the curve ends at 5 s


def test_two_directions_share_a_plot_only_if_they_are_alike():
    other = replace(SPECTRUM, label="dirección Y")
    assert [chart.plot.label for chart in spectrum_charts([SPECTRUM, other])] == [None]
    assert len(spectrum_charts([SPECTRUM, replace(other, stated_Sa=0.4)])) == 2


def test_a_drift_is_held_against_both_ends_of_an_uncertain_limit():
    (chart,) = drift_charts([drifts(0.01, 0.012, 0.015, limit=(0.01, 0.0143))])
    reaches = [(bar.label, bar.reach) for bar in chart.bars]
    assert reaches == [("Piso 3", "beyond"), ("Piso 2", "between"), ("Piso 1", "within")]


def test_drift_plots_share_a_scale_and_the_worst_comes_first():
    worst, other = drift_charts([drifts(0.002, label="leve"), drifts(0.03, label="grave")])
    assert worst.title == "Grave"
    assert worst.x.most == other.x.most > 3


def test_no_drift_and_no_limit_still_give_an_axis():
    (chart,) = drift_charts([drifts(0, limit=(0, math.inf))])
    assert chart.limits == []
    assert chart.x.at(0) == chart.x.start
