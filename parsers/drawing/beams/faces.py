"""Which bars of a despiece are top bars and which are bottom bars, when their callouts do not say."""

from collections.abc import Sequence
from itertools import pairwise

from checker.model.geometry import Box
from checker.model.members import Face
from parsers.drawing.attachment import Tag
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.supports import Support
from parsers.drawing.runs import Run

ONE_ROW = 0.9  # text heights
CLEARLY_WIDER = 1.5
# Shares of the depth, each side of the middle.
MID_DEPTH = 0.04
WEB = 0.2
SHORT_BAR = 0.85  # share of the length of the steel


class Faces:
    """The faces part at the widest gap between rows that the hooks allow, or at the row of tie callouts."""

    def __init__(self, elevation: Elevation, supports: Sequence[Support]) -> None:
        self._elevation, self._supports = elevation, supports
        self._is_one_row = elevation.steel.height < ONE_ROW * elevation.height
        self._highest_bottom, self._lowest_top = (0.0, 0.0) if self._is_one_row else _divide(elevation)

    def of(self, tag: Tag) -> Face | None:
        run = self._elevation.runs.get(tag)
        if self._is_one_row:
            return None if not run or not run.legs else "top" if run.legs[0] < 0 else "bottom"
        y = run.y if run else tag.box.centre[1]
        if y >= self._lowest_top or y <= self._highest_bottom:
            return "top" if y >= self._lowest_top else "bottom"
        if run:
            return self._between(run)
        rise = (y - self._elevation.steel.centre[1]) / self._elevation.steel.height
        return "top" if rise > WEB else "bottom" if rise < -WEB else None

    def _between(self, run: Run) -> Face | None:
        """A row between the faces: side bars, or added bars, which lie on top at supports and below in spans."""
        steel = self._elevation.steel
        rise = (run.y - steel.centre[1]) / steel.height
        row = [other for other in self._elevation.runs.values() if abs(other.y - run.y) < MID_DEPTH * steel.height]
        if sum(other.length for other in row) > SHORT_BAR * steel.width and _are_joined(row):
            return "side" if abs(rise) <= WEB else None
        if not self._supports or abs(rise) <= MID_DEPTH or self._crosses_support(run) != (rise > 0):
            return None
        return "top" if rise > 0 else "bottom"

    def _crosses_support(self, run: Run) -> bool:
        return any(run.left < support.right and run.right > support.left for support in self._supports)


def _are_joined(row: Sequence[Run]) -> bool:
    return all(one.right >= other.left for one, other in pairwise(sorted(row, key=lambda run: run.left)))


def _divide(elevation: Elevation) -> tuple[float, float]:
    runs = elevation.runs.values()
    gaps = list(pairwise(sorted({run.y for run in runs})))
    down, up = ([run.y for run in runs if run.legs and all(leg * way > 0 for leg in run.legs)] for way in (-1, 1))
    gaps = [
        (low, high) for low, high in gaps if max(up, default=low) <= low and high <= min(down, default=high)
    ] or gaps
    widest = max(high - low for low, high in gaps)
    rivals = [(low, high) for low, high in gaps if CLEARLY_WIDER * (high - low) > widest]
    ties = [tag.box.centre[1] for tag in elevation.ties]
    middle = Box(*elevation.steel.centre, *elevation.steel.centre).grown(MID_DEPTH * elevation.steel.height)
    around_ties = (
        gap for gap in rivals if ties and gap[0] < min(*ties, middle.bottom) and max(*ties, middle.top) < gap[1]
    )
    return next(around_ties, (rivals[0][0], rivals[-1][1]))
