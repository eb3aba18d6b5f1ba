"""Averages of a soil column, A.2.4.3."""

from collections.abc import Iterable

COLUMN_DEPTH = 30_000  # mm
GREATEST = {"vs": float("inf"), "N": 100.0, "su": 250.0}  # m/s, blows per foot, kPa


def harmonic_mean(layers: Iterable[tuple[float, float | None]], cap: float) -> float | None:
    """Σd / Σ(d/x) over the top 30 m, from (thickness in mm, x). Layers with no x are left out, as A.2.4.3.3 does."""
    depth = measured = slowness = 0.0
    for thickness, value in layers:
        counted = min(thickness, COLUMN_DEPTH - depth)
        depth += counted
        if value is not None and counted > 0:
            if value <= 0:
                return 0.0
            measured, slowness = measured + counted, slowness + counted / min(value, cap)
    return measured / slowness if slowness else None
