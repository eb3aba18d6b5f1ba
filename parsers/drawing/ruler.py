"""From a horizontal place on a detail to real millimetres, by its written dimensions."""

import math
import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from statistics import median

from checker.model.members import TieZone
from checker.model.sheet import Dimension, Sheet
from parsers.drawing.labels import DIMENSION, chain_unit, dimension_mm
from parsers.drawing.runs import is_level

SAME_PLACE = 0.15  # text heights
SCALE_SPREAD = 0.03
STEP = 5  # mm; a measured position is rounded to it
SNAP = 15  # mm; this close to a dimensioned point is that point
CLEAR_GAP = 30  # mm; a smaller disagreement is rounding
TO_SCALE_SHARE = 0.65  # two dimensions in three
UNITS = ("m", "cm", "mm")


@dataclass(frozen=True)
class Ruler:
    scale: float  # mm for each unit of the sheet
    height: float  # of the detail's text
    figures: dict[Dimension, float]  # what each horizontal dimension says, in mm
    knots: list[tuple[float, float]]  # (x, mm) at the ticks of the main chain
    bars_agree: bool = False  # the written lengths of its bars give the same scale

    @classmethod
    def read(
        cls, dimensions: Iterable[Dimension], bars: Sequence[tuple[float, float]], height: float
    ) -> "Ruler | None":
        """`bars` are (drawn, written mm). They settle the dimensions' unit, and give the scale if there are none."""
        level = [d for d in dimensions if is_level(d.start, d.end) and _readings(d)]
        by_bars = [written / drawn for drawn, written in bars]
        scale = _scale_of(level, median(by_bars) if by_bars else None) or _consensus(by_bars, least=2)
        if scale is None:
            return None
        figures = {d: min(_readings(d).values(), key=lambda mm: abs(math.log(mm / d.length / scale))) for d in level}
        agreeing = sum(abs(ratio / scale - 1) <= SCALE_SPREAD for ratio in by_bars)
        return cls(scale, height, figures, _knots(figures, scale, height) or [(0.0, 0.0)], agreeing > 1)

    def at(self, x: float) -> float:
        index = bisect_right(self.knots, (x, math.inf))
        x0, mm0 = self.knots[max(index - 1, 0)]
        x1, mm1 = self.knots[min(index, len(self.knots) - 1)]
        position = mm0 + (x - x0) * ((mm1 - mm0) / (x1 - x0) if x1 > x0 else self.scale)
        nearest = min(mm0, mm1, key=lambda mm: abs(mm - position))
        return nearest if abs(nearest - position) <= SNAP else float(round(position / STEP) * STEP)

    def between(self, left: float, right: float) -> list[Dimension]:
        """The dimensions that run from one place to the other."""
        slack = SAME_PLACE * self.height
        return [d for d in self.figures if abs(d.box.left - left) <= slack and abs(d.box.right - right) <= slack]

    def measure_zone(self, zone: TieZone, dimension: Dimension, sheet: Sheet) -> None:
        """Give ties the figure of their dimension or, if nothing else tells their reach, its drawn length."""
        if dimension in self.figures:
            zone.length = self.figures[dimension]
            zone.sources += (sheet.source(dimension),)
        elif not zone.length and not zone.count and self.to_scale:
            zone.length = self.at(dimension.box.right) - self.at(dimension.box.left)
            zone.sources += (sheet.source(dimension, derived="Longitud medida sobre la cota de la zona."),)

    def agrees(self, dimension: Dimension) -> bool:
        written = self.figures[dimension]
        slack = max(CLEAR_GAP, SCALE_SPREAD * written, SAME_PLACE * self.height * self.scale)
        return abs(written - dimension.length * self.scale) <= slack

    @property
    def to_scale(self) -> bool:
        is_borne_out = len(self.figures) > 1 or (bool(self.figures) and self.bars_agree)
        return is_borne_out and sum(map(self.agrees, self.figures)) >= TO_SCALE_SHARE * len(self.figures)

    def disagreements(self) -> list[Dimension]:
        """The dimensions that are not drawn as they read, in a detail that is otherwise to scale."""
        return [dimension for dimension in self.figures if not self.agrees(dimension)] if self.to_scale else []


def _readings(dimension: Dimension) -> dict[str, float]:
    return _read(dimension.string, *(line.string for line in dimension.label))


@lru_cache(maxsize=4096)
def _read(*strings: str) -> dict[str, float]:
    """The first of the strings that is a figure, in each unit that it could be in."""
    for string in strings:
        string = re.sub(r"(?i)^\s*(?:traslapo|empalme|luz|ln)\.?\s+(?=[\d.])", "", string)
        found = {unit: mm for unit in UNITS if (mm := dimension_mm(string, unit, DIMENSION))}
        if found:
            return found
    return {}


def _consensus(ratios: Sequence[float], least: int = 1) -> float | None:
    groups = ([other for other in ratios if abs(other / ratio - 1) <= SCALE_SPREAD] for ratio in ratios)
    best = max(groups, key=len, default=[])
    return median(best) if len(best) >= least else None


def _scale_of(dimensions: Sequence[Dimension], hint: float | None) -> float | None:
    """The scale that most dimensions share. Long ones are listed first, as they are the more exact."""
    dimensions = sorted(dimensions, key=lambda dimension: -dimension.length)
    if hint:
        values = [min(_readings(d).values(), key=lambda mm: abs(math.log(mm / d.length / hint))) for d in dimensions]
        pairs = list(zip(values, dimensions, strict=True))
    else:
        unit = chain_unit(dimension.string for dimension in dimensions)
        pairs = [(mm, d) for d in dimensions if (mm := _readings(d).get(unit or "") or dimension_mm(d.string))]
    scale = _consensus([mm / dimension.length for mm, dimension in pairs])
    if scale is None:
        return None
    agreeing = [(mm, d.length) for mm, d in pairs if abs(mm / d.length / scale - 1) <= 2 * SCALE_SPREAD]
    return agreeing[0][0] / agreeing[0][1] if len(agreeing) < 3 else median(mm / drawn for mm, drawn in agreeing[:3])


def _knots(figures: dict[Dimension, float], scale: float, height: float) -> list[tuple[float, float]]:
    """The ticks of the row of dimensions that tells most, with its gaps measured."""
    slack = SAME_PLACE * height
    rows = ([d for d in figures if abs(d.start[1] - first.start[1]) <= 2 * slack] for first in figures)
    row = max(rows, key=lambda row: sum(d.length for d in row) * math.sqrt(len(row)), default=[])
    knots: list[tuple[float, float]] = []
    for dimension in sorted(row, key=lambda dimension: dimension.box.left):
        x, mm = knots[-1] if knots else (dimension.box.left, 0.0)
        gap = dimension.box.left - x
        if gap < -slack:
            continue
        if gap > slack or not knots:
            mm += round(gap * scale / STEP) * STEP
            knots.append((dimension.box.left, mm))
        knots.append((dimension.box.right, mm + figures[dimension]))
    return knots
