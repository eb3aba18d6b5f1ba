import pytest

from checker.formulas import soil, storeys
from checker.formulas.combinations import covers
from checker.model.combinations import factors_of, spelled

LEVELS = [(2000, 3000), (2000, 6000), (1000, 9000)]


def test_forces_grow_with_weight_times_height():
    # m·h: 6, 12 and 9, of 27.
    assert storeys.force_share(LEVELS, 2, 2, 1) == pytest.approx(12 / 27)
    assert storeys.force_share(LEVELS, 2, 3, 1) == pytest.approx(21 / 27)


def test_a_larger_exponent_moves_force_to_the_roof():
    # m·h²: 18, 72 and 81, of 171.
    assert storeys.force_share(LEVELS, 3, 3, 2) == pytest.approx(81 / 171)


def test_torsion_is_the_larger_end_over_the_mean():
    assert storeys.torsion_ratio(14, 26) == pytest.approx(1.3)


@pytest.mark.parametrize(
    ("largest", "limit", "scales"),
    [
        (0.0087, 0.01, [(1, False)]),
        (0.87, 1, [(0.01, False)]),
        (0.0287, 0.03, [(1000, True)]),
        (2.87, 3, [(10, True)]),
        (28.7, 30, [(1, True)]),
        (28.7, None, [(10, True), (1, True)]),
    ],
)
def test_the_printed_limit_tells_the_unit_of_drifts(largest, limit, scales):
    assert storeys.drift_scales(largest, limit, 3000) == scales


def test_soil_average_is_harmonic_capped_and_stops_at_30_m():
    layers = [(10_000, 10), (30_000, 250), (5000, 1)]
    assert soil.harmonic_mean(layers, 100) == pytest.approx(30 / (10 / 10 + 20 / 100))


def test_soil_average_leaves_out_layers_with_no_value():
    assert soil.harmonic_mean([(2000, None), (4000, 20)], 100) == pytest.approx(20)
    assert soil.harmonic_mean([(2000, None)], 100) is None


def test_a_combination_is_read_and_written():
    assert factors_of("1,2 D + L - 0.3*Ey + 0.5Lr") == {"D": 1.2, "L": 1, "Ey": -0.3, "Lr": 0.5}
    assert spelled({"D": 0.9, "Ex": -1}) == "0.9D − 1Ex"


def test_an_unknown_load_is_refused():
    with pytest.raises(ValueError, match="no es una combinación"):
        factors_of("1.2D + 1.6Q")


@pytest.mark.parametrize(
    ("listed", "required", "reduction", "answer"),
    [
        ("1.4D + 1.7L", "1.2D + 1.6L + 0.5Lr", None, [True]),
        ("1.2D + 1.6Lr + L", "1.2D + 1.6L + 0.5Lr", None, []),
        ("1.2D + L + E", "0.9D + 1E", None, []),
        ("0.95D + E", "0.9D + 1E", None, [False]),
        ("0.9D + 0.7E", "0.9D + 1E", 5, [False]),
        ("0.9D + 0.222E", "0.9D + 1E", 4.5, [True]),
        ("0.9D + 0.222E", "0.9D + 1E", None, []),
        ("0.9D + Ex + 0.3Ey; 0.9D + 0.3Ex + 0.8Ey", "0.9D + 1E", None, [False]),
    ],
)
def test_a_list_covers_a_combination(listed, required, reduction, answer):
    assert covers(listed, required, reduction, None) == answer
