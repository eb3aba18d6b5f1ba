"""The longitudinal bars of a column's despiece: their places and laps."""

from collections.abc import Sequence

from checker.model.members import Doubt, Member
from parsers.drawing.attachment import Tag
from parsers.drawing.columns.sideways import Sideways
from parsers.drawing.hooks import read_hook_legs
from parsers.drawing.laps import END_SLACK, LONGEST_LAP, Placed, link_laps, link_written_laps, place
from parsers.drawing.ruler import SNAP, Ruler
from parsers.drawing.runs import Run
from parsers.drawing.steel import bar_of


def add_bars(member: Member, runs: dict[Tag, Run | None], ruler: Ruler | None, sheet: Sideways) -> None:
    placed: list[Placed] = []
    misdrawn: list[Placed] = []
    for tag, run in sorted(runs.items(), key=lambda item: item[1].left if item[1] else item[0].box.bottom):
        source = sheet.source(*tag.texts)
        for callout in tag.callouts:
            bar = bar_of(callout, source)
            member.bars.append(bar)
            if callout.ambiguity:
                member.doubts.append(Doubt("bars", callout.ambiguity, source))
            if callout.per_face:
                member.doubts.append(
                    Doubt("bars", "El rótulo cuenta las barras de una cara, no las de la sección.", source)
                )
            if run and ruler and (drawn := place(bar, run, ruler)):
                placed.append(drawn)
            elif run and ruler:
                misdrawn.append(Placed(bar, run, ruler.at(run.left), ruler.at(run.right)))
    if ruler and placed:
        for one in placed:
            _snap_to_dimensions(one, member, ruler)
        _link(placed, ruler, sheet)
        _link_starters(placed, member)
        read_hook_legs(placed, sheet.texts, sheet)
    if ruler and misdrawn:
        link_written_laps([*placed, *misdrawn], ruler, sheet)


def _snap_to_dimensions(one: Placed, member: Member, ruler: Ruler) -> None:
    """A bar's end that is dimensioned from a face lies exactly where the figure says."""
    faces = [face for segment in member.segments for face in (segment.start, segment.end) if face is not None]

    def written(position: float) -> float:
        for line, figure in ruler.figures.items():
            low, high = ruler.at(line.box.left), ruler.at(line.box.right)
            if low in faces and high == position and abs(low + figure - position) <= 2 * SNAP:
                return low + figure
            if high in faces and low == position and abs(high - figure - position) <= 2 * SNAP:
                return high - figure
        return position

    one.bar.start, one.bar.end = one.start, one.end = written(one.start), written(one.end)


def _link(placed: Sequence[Placed], ruler: Ruler, sheet: Sideways) -> None:
    """Each group of bars that runs from the foot to the top is lapped, however far apart its bars are drawn."""
    foot, top = min(one.start for one in placed), max(one.end for one in placed)
    while placed and min(one.start for one in placed) <= foot + END_SLACK:
        if max(one.end for one in placed) < top - END_SLACK:
            return
        link_laps(placed, ruler, sheet)
        linked = {bar for one in placed if one.bar.continues for bar in (one.bar, one.bar.continues)}
        rest = [
            one
            for one in placed
            if one.bar not in linked and (one.start > foot + END_SLACK or one.end < top - END_SLACK)
        ]
        if len(rest) == len(placed):
            return
        placed = rest


def _link_starters(placed: Sequence[Placed], member: Member) -> None:
    """A bar that only stands on the foundation is lapped with the starter that comes out of it."""
    face = member.segments[0].start if member.segments else None
    if face is None:
        return
    for one in placed:
        if one.bar.continues or one.bar.start_hooked or not face - SNAP <= one.start <= face + END_SLACK:
            continue
        starters = [
            other
            for other in placed
            if other.start < face - SNAP and one.start < other.end < min(one.end, one.start + LONGEST_LAP)
            if all(third.bar.continues is not other.bar for third in placed)
        ]
        if starters:
            one.bar.continues = min(starters, key=lambda other: abs(other.run.y - one.run.y)).bar
