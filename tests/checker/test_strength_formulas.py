"""Interaction diagrams and footing pressures, against hand calculations and independent sums."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.formulas import flexure, footings, interaction

# 400x400 with 4#8 at 60 from the faces, f'c 28 and fy 420.
SQUARE = (400, 400, 60, 2040, 1020, 2, 28, 420)
untimed = settings(deadline=None, max_examples=40, derandomize=True)


@st.composite
def columns(draw):
    width, depth = draw(st.integers(250, 900)), draw(st.integers(250, 900))
    steel = draw(st.floats(0.01, 0.04)) * width * depth
    face = draw(st.floats(0.2, 0.5)) * steel
    section = interaction.rectangle(width, depth, draw(st.integers(50, 75)), steel, face, draw(st.integers(2, 6)))
    return section, draw(st.integers(17, 55)), draw(st.sampled_from([280, 420, 525]))


@pytest.mark.parametrize(
    ("load", "moment"),
    [
        # c = 100: the block gives 809.2 kN at 157.5, the near bars 220.5 and the far ones −428.4, at 140.
        (0.9 * 601.3, 0.9 * 218.3),
        # c = 200: 1618.4 at 115, 404.1 and −428.4. εt = 0.0021.
        (0.6583 * 1594.1, 0.6583 * 302.7),
        # c = 300: 2427.6 at 72.5, 404.1 and −81.6.
        (0.65 * 2750.1, 0.65 * 244.0),
    ],
)
def test_a_square_column_worked_by_hand(load, moment):
    assert interaction.design_moment(load, *SQUARE, False) == pytest.approx(moment, rel=2e-3)


def test_a_spiral_raises_the_factor_and_the_cap():
    assert interaction.design_moment(0.75 * 2750.1, *SQUARE, True) == pytest.approx(0.75 * 244.0, rel=2e-3)
    # Po = 0.85·28·157960 + 420·2040 = 4616.2 kN, so the caps are 2250.4 and 2769.7.
    for spiral, cap in ((False, 2250.4), (True, 2769.7)):
        assert interaction.design_moment(cap - 1, *SQUARE, spiral) > 0
        assert interaction.design_moment(cap + 1, *SQUARE, spiral) == 0


def test_the_greatest_moment_is_the_balanced_one_unless_the_load_stays_below_it():
    assert interaction.greatest_moment(4000, *SQUARE) == pytest.approx(302.7, rel=2e-3)
    assert interaction.greatest_moment(601.3, *SQUARE) == pytest.approx(218.3, rel=2e-3)


@pytest.mark.parametrize("axis", [120, 250, 400])
def test_a_round_column_agrees_with_a_sum_over_thin_strips(axis):
    strips = np.arange(0.05, 0.85 * axis, 0.1)
    push = 0.85 * 28 * 2 * np.sqrt(250**2 - (250 - strips) ** 2) * 0.1
    load, moment = push.sum(), push @ (250 - strips)
    for arm in (190 * math.cos(math.radians(45 * index)) for index in range(8)):
        stress = max(-420, min(420, 600 * (axis - 250 + arm) / axis)) - 0.85 * 28 * (250 - arm < 0.85 * axis)
        load, moment = load + 387 * stress, moment + 387 * stress * arm
    factor = min(0.9, max(0.65, 0.65 + 0.25 * (0.003 * (440 - axis) / axis - 0.002) / 0.003))
    upright = interaction.diagram(interaction.circles(500, 60, 8 * 387, 8)[0], 28, 420)

    assert upright.design_moment(factor * load / 1e3, False) == pytest.approx(
        factor * moment / 1e6 if factor * load < 0.4875 * 5.9e6 else 0, rel=3e-3
    )
    either_way = interaction.round_design_moment(factor * load / 1e3, 500, 60, 8 * 387, 8, 28, 420, False)
    assert either_way <= upright.design_moment(factor * load / 1e3, False)


@pytest.mark.parametrize(
    ("layout", "expected"),
    [
        ((8 * 199, 8, 3, 3, 15.9, 15.9, 1), (597, 597)),
        ((4 * 284 + 4 * 199, 8, 3, 3, 15.9, 19.1, 1), (682, 767)),  # the sides hold two #6, or two #5
        ((7 * 199, 7, 3, 3, 15.9, 15.9, 1), ()),
    ],
)
def test_the_steel_of_a_face_is_bounded_by_where_each_size_may_be(layout, expected):
    assert interaction.face_steel(*layout) == pytest.approx(list(expected))


def test_a_section_with_no_room_for_its_bars_has_no_strength_figure():
    assert interaction.design_moment(100, 400, 100, 60, 2040, 1020, 2, 28, 420, False) is None
    assert interaction.round_design_moment(100, 100, 60, 2040, 6, 28, 420, False) is None


@untimed
@given(columns())
def test_the_diagram_runs_from_the_yield_of_all_bars_to_the_squash_load(column):
    section, fc, fy = column
    steel, gross = sum(area for _, area in section.bars), section.width * section.depth
    curve = interaction.diagram(section, fc, fy)
    squash = (0.85 * fc * (gross - steel) + fy * steel) / 1e3

    assert curve.loads[0] == pytest.approx(-fy * steel / 1e3, abs=1e-3 * squash)
    assert curve.loads[-1] == pytest.approx(squash)
    assert curve.moments[-1] == pytest.approx(0, abs=1e-6)
    assert curve.moments.min() > -1e-6


@untimed
@given(columns(), st.floats(0, 1), st.floats(0, 1))
def test_design_strength_stays_under_the_greatest_moment_which_grows_with_the_load(column, one, other):
    curve = interaction.diagram(*column)
    lighter, heavier = sorted(share * 0.4875 * curve.loads[-1] for share in (one, other))

    assert curve.greatest_moment(lighter) <= curve.greatest_moment(heavier) + 1e-9
    assert 0 < curve.design_moment(lighter, False) <= 0.9 * curve.greatest_moment(lighter / 0.65) + 1e-9


@untimed
@given(columns(), st.floats(0, 0.48))
def test_twice_the_size_carries_four_times_the_load_and_eight_times_the_moment(column, share):
    section, fc, fy = column
    bars = tuple((2 * level, 4 * area) for level, area in section.bars)
    small = interaction.diagram(section, fc, fy)
    large = interaction.diagram(interaction.Section(2 * section.depth, 2 * section.width, bars), fc, fy)
    load = share * small.loads[-1]

    assert large.design_moment(4 * load, False) == pytest.approx(8 * small.design_moment(load, False))


@untimed
@given(st.integers(250, 600), st.integers(400, 900), st.floats(0.003, 0.015), st.integers(21, 42))
def test_with_no_load_a_column_is_a_beam(width, depth, ratio, fc):
    area = ratio * width * depth
    section = interaction.Section(depth, width, ((depth - 60, area),))
    beam = flexure.nominal_moment(area, 0, width, depth - 60, 60, fc, 420, width, 0)

    assert interaction.diagram(section, fc, 420).greatest_moment(0) == pytest.approx(beam, rel=1e-3)


@pytest.mark.parametrize(
    ("moment", "shear", "bending"),
    [
        (0, 480, 192),  # 600 kN/m over 0.8 m
        (120, 566.4, 234.24),  # from 780 to 636
        (600, 938.67, 420.98),  # a triangle 1.5 m long, from 1600 to 746.7
        (960, 1200, 720),  # a triangle 0.6 m long, all of it on the overhang
    ],
)
def test_the_push_on_an_overhang(moment, shear, bending):
    assert footings.overhang_shear(1200, moment, 2000, 800) == pytest.approx(shear, rel=1e-4)
    assert footings.overhang_moment(1200, moment, 2000, 800) == pytest.approx(bending, rel=1e-4)


@untimed
@given(st.floats(10, 5000), st.floats(0, 0.49), st.integers(800, 6000))
def test_the_soil_balances_the_load_and_its_moment(load, offset, length):
    moment = load * offset * length / 1000

    assert footings.overhang_shear(load, moment, length, length) == pytest.approx(load)
    assert footings.overhang_moment(load, moment, length, length) == pytest.approx(moment + load * length / 2000)


def test_a_footing_that_overturns_has_no_figure():
    assert footings.overhang_moment(100, 100, 2000, 800) is None
