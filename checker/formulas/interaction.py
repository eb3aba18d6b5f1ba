"""Axial load with bending about one axis, by strain compatibility (C.10.2, C.10.3).

Loads are in kN, compression positive, and moments in kN·m about the centre. `inset` runs from a face to the centres
of its bars. A rectangle has `face_area` on each of its two extreme faces, and the rest of its steel shared among the
other `rows`; a circle has equal bars on a ring. A section that leaves no room for its bars has no answer.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from checker.formulas.flexure import CRUSHING_STRAIN, STEEL_MODULUS, block_factor
from checker.model.rebar import NUMBERED

Curve = NDArray[np.float64]

NEUTRAL_AXES = np.geomspace(1e-3, 20, 1500)  # as shares of the section's depth
COMPRESSION_CONTROLLED, TENSION_CONTROLLED = 0.002, 0.005  # εt, C.10.3.3 and C.10.3.4


@dataclass(frozen=True)
class Section:
    depth: float
    width: float | None  # None for a circle
    bars: tuple[tuple[float, float], ...]  # distance from the compressed face, and area


@dataclass(frozen=True)
class Diagram:
    """Nominal strengths, from pure tension to pure compression."""

    loads: Curve
    moments: Curve
    strains: Curve  # of the bars furthest from the compressed face, tension positive

    def design_moment(self, load: float, spiral: bool) -> float:
        """φ·Mn where φ·Pn is `load` (C.9.3.2), and zero above the axial cap (C.10.3.6)."""
        least, cap = (0.75, 0.80) if spiral else (0.65, 0.75)
        if load > cap * least * self.loads[-1]:
            return 0.0
        factors = np.interp(self.strains, (COMPRESSION_CONTROLLED, TENSION_CONTROLLED), (least, 0.9))
        return min(_moments_at(load, factors * self.loads, factors * self.moments), default=0.0)

    def greatest_moment(self, load: float) -> float:
        """The largest Mn under any compression up to `load`."""
        within = self.moments[self.loads <= load]
        return max([float(within.max(initial=0)), *_moments_at(load, self.loads, self.moments)])


def design_moment(
    load: float,
    width: float,
    depth: float,
    inset: float,
    steel_area: float,
    face_area: float,
    rows: float,
    fc: float,
    fy: float,
    spiral: bool,
) -> float | None:
    section = rectangle(width, depth, inset, steel_area, face_area, rows)
    return diagram(section, fc, fy).design_moment(load, spiral) if section else None


def greatest_moment(
    load: float,
    width: float,
    depth: float,
    inset: float,
    steel_area: float,
    face_area: float,
    rows: float,
    fc: float,
    fy: float,
) -> float | None:
    section = rectangle(width, depth, inset, steel_area, face_area, rows)
    return diagram(section, fc, fy).greatest_moment(load) if section else None


def round_design_moment(
    load: float, diameter: float, inset: float, steel_area: float, count: float, fc: float, fy: float, spiral: bool
) -> float | None:
    """The cage may be turned any way, so the weaker of its two symmetric positions counts."""
    sections = circles(diameter, inset, steel_area, count)
    return min((diagram(section, fc, fy).design_moment(load, spiral) for section in sections), default=None)


def round_greatest_moment(
    load: float, diameter: float, inset: float, steel_area: float, count: float, fc: float, fy: float
) -> float | None:
    sections = circles(diameter, inset, steel_area, count)
    return max((diagram(section, fc, fy).greatest_moment(load) for section in sections), default=None)


def face_steel(
    steel_area: float, count: float, on_face: float, rows: float, smallest: float, largest: float, bundle: float
) -> list[float]:
    """The least and the most steel that an extreme face can hold, given the bars' smallest and largest diameters.

    Opposite faces are taken as equal, which an odd number of bars rules out.
    """
    if count < 4 or count % 2:
        return []
    light, heavy = _bar_area(smallest), _bar_area(largest) * bundle
    least = max(on_face * light, steel_area / 2 - (rows - 2) * heavy)
    most = min(on_face * heavy, steel_area / 2 - (rows - 2) * light)
    return [min(max(area, 2 * light), steel_area / 2) for area in (least, most)]


def rectangle(
    width: float, depth: float, inset: float, steel_area: float, face_area: float, rows: float
) -> Section | None:
    if 2 * inset >= depth:
        return None
    face_area = min(face_area, steel_area / 2)
    first, *inner, last = np.linspace(inset, depth - inset, max(round(rows), 3)).tolist()
    share = (steel_area - 2 * face_area) / len(inner)
    return Section(depth, width, ((first, face_area), *((level, share) for level in inner), (last, face_area)))


def circles(diameter: float, inset: float, steel_area: float, count: float) -> list[Section]:
    """With a bar nearest to the compressed edge, and with the cage turned by half a space."""
    if 2 * inset >= diameter or count < 1:
        return []
    radius, bars = diameter / 2 - inset, round(count)

    def turned(spaces: float) -> Section:
        angles = (2 * math.pi * (index + spaces) / bars for index in range(bars))
        return Section(diameter, None, tuple((diameter / 2 - radius * math.cos(a), steel_area / bars) for a in angles))

    return [turned(0), turned(0.5)]


@lru_cache(maxsize=256)
def diagram(section: Section, fc: float, fy: float) -> Diagram:
    levels, areas = np.array(section.bars).T
    axes = NEUTRAL_AXES[:, None] * section.depth
    blocks = np.minimum(block_factor(fc) * axes, section.depth)
    strains = CRUSHING_STRAIN * (axes - levels) / axes
    forces = areas * (np.clip(STEEL_MODULUS * strains, -fy, fy) - 0.85 * fc * (levels < blocks))
    area, first_moment = _compressed_concrete(section, blocks[:, 0])
    loads = 0.85 * fc * area + forces.sum(axis=1)
    moments = 0.85 * fc * first_moment + forces @ (section.depth / 2 - levels)
    return Diagram(loads / 1e3, moments / 1e6, -strains[:, levels.argmax()])


def _compressed_concrete(section: Section, blocks: Curve) -> tuple[Curve, Curve]:
    """The area of each stress block, and its first moment about the centre."""
    if section.width is not None:
        return section.width * blocks, section.width * blocks * (section.depth - blocks) / 2
    radius = section.depth / 2
    angles = np.arccos(1 - blocks / radius)
    return radius**2 * (angles - np.sin(angles) * np.cos(angles)), 2 / 3 * (radius * np.sin(angles)) ** 3


def _moments_at(load: float, loads: Curve, moments: Curve) -> list[float]:
    """Wherever the curve crosses a load: it may fold back as φ changes, or as a bar enters the stress block."""
    before = np.flatnonzero(np.diff(loads > load))
    share = (load - loads[before]) / (loads[before + 1] - loads[before])
    return [float(moment) for moment in moments[before] + share * (moments[before + 1] - moments[before])]


def _bar_area(diameter: float) -> float:
    return next((size.area for size in NUMBERED.values() if size.diameter == diameter), math.pi * diameter**2 / 4)
