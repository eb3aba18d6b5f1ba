"""The lengths that are written beside the hooks of drawn bars."""

from collections.abc import Sequence

from checker.model.geometry import Box
from checker.model.sheet import Sheet, Text
from parsers.drawing.labels import dimension_mm
from parsers.drawing.laps import Placed
from parsers.drawing.measures import Range

HOOK_LEG = Range(80, 790)
BESIDE = 2.5  # text heights
LENGTH_SLACK = 110  # mm


def read_hook_legs(placed: Sequence[Placed], texts: Sequence[Text], sheet: Sheet) -> list[Text]:
    """The figures must make up the bar's length, if that is written. Returns the texts used."""
    figures = {text: mm for text in texts if (mm := dimension_mm(text.string, plausible=HOOK_LEG))}
    used = []
    for one in placed:
        bar, run = one.bar, one.run
        ends = ((run.left, run.left_leg, bar.start_hooked), (run.right, run.right_leg, bar.end_hooked))
        legs = [Box.around(((x, run.y), (x, run.y + leg))) for x, leg, hooked in ends if hooked]
        written = [text for leg in legs if (text := _beside(leg, list(figures)))]
        if not written or len(written) < len(legs):
            continue
        total = one.end - one.start + sum(figures[text] for text in written)
        if bar.length is None or abs(bar.length - total) <= LENGTH_SLACK:
            bar.hook_leg = min(figures[text] for text in written)
            bar.sources += tuple(sheet.source(text) for text in written)
            used += written
    return used


def _beside(leg: Box, texts: Sequence[Text]) -> Text | None:
    near = (text for text in texts if leg.grown(BESIDE * text.height, 0).touches(text.box))
    return min(near, key=lambda text: leg.distance(text.box) + abs(leg.centre[1] - text.box.centre[1]), default=None)
