"""The lengths that are written beside the hooks of drawn bars."""

from collections.abc import Sequence
from itertools import product

from checker.model.geometry import Box
from checker.model.sheet import Sheet, Text
from parsers.drawing.labels import dimension_mm
from parsers.drawing.laps import Placed
from parsers.drawing.measures import Range

HOOK_LEG = Range(80, 790)
BESIDE = 2.5  # text heights
# In mm, between a bar's written length and its run with its hooks.
EXACT = 20
ROUNDED = 60  # lengths are rounded to 5 or 10 cm


def read_hook_legs(placed: Sequence[Placed], texts: Sequence[Text], sheet: Sheet) -> list[Text]:
    """The figures must make up the bar's length, if that is written. Returns the texts used."""
    figures = {text: mm for text in texts if (mm := dimension_mm(text.string, plausible=HOOK_LEG))}
    beside = {one: [_beside(leg, list(figures)) for leg in _legs(one)] for one in placed}
    used: list[Text] = []
    for one, options in beside.items():
        contested = {text for other in placed if other.run is not one.run for near in beside[other] for text in near}
        if options and (written := _choose(one, options, contested, figures)):
            one.bar.hook_leg = min(figures[text] for text in written)
            one.bar.sources += tuple(sheet.source(text) for text in written)
            used += written
    return used


def _choose(
    one: Placed, options: Sequence[Sequence[Text]], contested: set[Text], figures: dict[Text, float]
) -> tuple[Text, ...]:
    """A figure for each leg. One that stands by another bar's hook too is taken only if the length adds up exactly."""
    own = [[text for text in near if text not in contested][:1] for near in options]
    if one.bar.length is None:
        return next(product(*own), ())
    left_for_hooks = one.bar.length - (one.end - one.start)
    for candidates, slack in ((options, EXACT), (own, ROUNDED)):
        for written in product(*candidates):
            if abs(sum(figures[text] for text in written) - left_for_hooks) <= slack:
                return written
    return ()


def _legs(one: Placed) -> list[Box]:
    bar, run = one.bar, one.run
    ends = ((run.left, run.left_leg, bar.start_hooked), (run.right, run.right_leg, bar.end_hooked))
    return [Box.around(((x, run.y), (x, run.y + leg))) for x, leg, hooked in ends if hooked]


def _beside(leg: Box, texts: Sequence[Text]) -> list[Text]:
    """Nearest first."""
    near = (text for text in texts if leg.grown(BESIDE * text.height, 0).touches(text.box))
    return sorted(near, key=lambda text: leg.distance(text.box) + abs(leg.centre[1] - text.box.centre[1]))
