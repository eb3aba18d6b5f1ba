"""Bar sizes: `#2` to `#18` (Table C.3.5.3-2), or a metric diameter such as `12mm`."""

import math
import re
from typing import NamedTuple


class BarSize(NamedTuple):
    diameter: float  # mm
    area: float  # mm²
    mass: float  # kg/m


NUMBERED = {
    "#2": BarSize(6.4, 32, 0.250),
    "#3": BarSize(9.5, 71, 0.560),
    "#4": BarSize(12.7, 129, 0.994),
    "#5": BarSize(15.9, 199, 1.552),
    "#6": BarSize(19.1, 284, 2.235),
    "#7": BarSize(22.2, 387, 3.042),
    "#8": BarSize(25.4, 510, 3.973),
    "#9": BarSize(28.7, 645, 5.060),
    "#10": BarSize(32.3, 819, 6.404),
    "#11": BarSize(35.8, 1006, 7.907),
    "#14": BarSize(43.0, 1452, 11.380),
    "#18": BarSize(57.3, 2581, 20.240),
}
STEEL_DENSITY = 7850e-6  # kg per mm² and metre


def bar_size(size: str) -> BarSize:
    if size in NUMBERED:
        return NUMBERED[size]
    metric = re.fullmatch(r"(\d{1,2}(?:\.\d{1,2})?)mm", size)
    if not metric or not 3 <= float(metric[1]) <= 60:
        raise ValueError(f"{size!r} is no bar size")
    diameter = float(metric[1])
    area = math.pi * diameter**2 / 4
    return BarSize(diameter, area, area * STEEL_DENSITY)
