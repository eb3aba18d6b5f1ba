"""The equivalent force's distribution in height (A.4.3.2), torsion (Table A.3-6) and drifts (A.6)."""

import math
from collections.abc import Sequence

Level = tuple[float, float]  # weight, and elevation above the base

DRIFT_LIMITS = (0.01, 0.005, 0.004, 0.002, 0.01 / 0.7)  # Tables A.6.4-1 and A.12.5-1, and A.6.4.1.1
PLAUSIBLE_DRIFT = (0.0002, 0.1)
PLAUSIBLE_LIMIT = (0.003, 0.016)
MILLIMETRES_IN = (1000, 10, 1)  # m, cm, mm


def force_share(levels: Sequence[Level], first: float, last: float, k: float) -> float:
    """ΣCvx of the levels from `first` to `last`, counted from 1 at the bottom (equation A.4.3-3)."""
    moments = [weight * math.pow(elevation, k) for weight, elevation in levels]
    return sum(moments[int(first) - 1 : int(last)]) / sum(moments)


def torsion_ratio(one_end: float, other_end: float) -> float:
    """The larger end drift over the mean of both."""
    return 2 * max(abs(one_end), abs(other_end)) / (abs(one_end) + abs(other_end))


def drift_scales(largest: float, limit: float | None, height: float | None) -> list[tuple[float, bool]]:
    """What a table of drifts with no unit may be in, as (factor, whether that gives mm and not a ratio).

    `largest` is its largest figure, `limit` the one printed beside it, and `height` that storey's, in mm.
    """
    shares = [(1.0, False), (0.01, False)]
    lengths = [(float(factor), True) for factor in MILLIMETRES_IN]

    def fitting(
        scales: list[tuple[float, bool]], figure: float, bounds: tuple[float, float]
    ) -> list[tuple[float, bool]]:
        return [
            (factor, is_length)
            for factor, is_length in scales
            if (is_length and not height)
            or bounds[0] <= figure * factor / (height if is_length and height else 1) <= bounds[1]
        ]

    if limit:
        named = [one for one in shares if any(math.isclose(limit * one[0], x, rel_tol=0.005) for x in DRIFT_LIMITS)]
        if scales := named or fitting(lengths, limit, PLAUSIBLE_LIMIT):
            return scales
    return fitting(shares + lengths, largest, PLAUSIBLE_DRIFT) or shares + lengths
