"""Flexure of a rectangular or T section by strain compatibility (C.10.2)."""

from functools import lru_cache

STEEL_MODULUS = 200_000  # MPa, C.8.5.2
CRUSHING_STRAIN = 0.003  # C.10.2.3


def block_factor(fc: float) -> float:
    """β1, C.10.2.7.3."""
    return min(0.85, max(0.65, 0.85 - 0.05 * (fc - 28) / 7))


def net_tensile_strain(
    tension_area: float, compression_area: float, b: float, d: float, inset: float, fc: float, fy: float
) -> float:
    """εt at nominal strength (C.10.3.4). `inset` is the depth of the compression bars."""
    depth, _ = _equilibrium(tension_area, compression_area, b, d, inset, fc, fy, b, 0)
    return CRUSHING_STRAIN * (d - depth) / depth


def nominal_moment(
    tension_area: float,
    compression_area: float,
    b: float,
    d: float,
    inset: float,
    fc: float,
    fy: float,
    flange_width: float,
    flange_thickness: float,
) -> float:
    """Mn in kN·m, counting the compression bars and a flange in compression."""
    return _equilibrium(tension_area, compression_area, b, d, inset, fc, fy, flange_width, flange_thickness)[1] / 1e6


@lru_cache(maxsize=4096)
def _equilibrium(
    tension_area: float,
    compression_area: float,
    b: float,
    d: float,
    inset: float,
    fc: float,
    fy: float,
    flange_width: float,
    flange_thickness: float,
) -> tuple[float, float]:
    """The depth of the neutral axis, and the moment about the tension bars."""

    def stress(depth: float, level: float) -> float:
        return max(-fy, min(fy, STEEL_MODULUS * CRUSHING_STRAIN * (depth - level) / depth))

    def compressions(depth: float) -> list[tuple[float, float]]:
        block = block_factor(fc) * depth
        flange = min(block, flange_thickness)
        displaced = 0.85 * fc if inset < block else 0
        return [
            (0.85 * fc * b * block, block / 2),
            (0.85 * fc * max(flange_width - b, 0) * flange, flange / 2),
            # Bars that end up in tension are left out, so that they never add strength.
            (compression_area * max(stress(depth, inset) - displaced, 0), inset),
        ]

    shallow, deep = 1e-6, max(d, 1e-6)
    for _ in range(50):
        depth = (shallow + deep) / 2
        if sum(force for force, _ in compressions(depth)) > -tension_area * stress(depth, d):
            deep = depth
        else:
            shallow = depth
    return depth, sum(force * (d - level) for force, level in compressions(depth))
