"""The longitudinal bars of a despiece."""

from collections.abc import Sequence

from checker.model.members import Doubt, Member
from checker.model.sheet import Sheet, Text
from parsers.drawing.attachment import Tag, fits
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.faces import Faces
from parsers.drawing.beams.supports import Support
from parsers.drawing.callouts import Callout, Notation, parse_callouts
from parsers.drawing.hooks import read_hook_legs
from parsers.drawing.laps import Placed, link_laps, link_written_laps, place
from parsers.drawing.ruler import Ruler
from parsers.drawing.runs import SAME_POINT, Run
from parsers.drawing.steel import bar_of


def add_bars(
    member: Member, elevation: Elevation, supports: Sequence[Support], ruler: Ruler | None, sheet: Sheet
) -> list[Text]:
    """Top to bottom and left to right. Returns the texts used besides the callouts."""
    faces = Faces(elevation, supports)
    placed: list[Placed] = []
    misdrawn: list[Placed] = []
    tags = [*elevation.runs, *elevation.loose_bars]
    for tag in sorted(
        tags, key=lambda tag: (round((elevation.steel.top - tag.box.bottom) / tag.height / 2), tag.box.left)
    ):
        run, source = elevation.runs.get(tag), sheet.source(*tag.texts)
        for callout in _settled(tag, run, ruler):
            bar = bar_of(callout, source)
            bar.face = bar.face or ("side" if callout.per_face else faces.of(tag))
            member.bars.append(bar)
            if callout.ambiguity:
                member.doubts.append(Doubt("bars", callout.ambiguity, source))
            is_doubtful = run is not None and not bar.length and _is_edge(run, elevation, supports)
            if run and ruler and not is_doubtful:
                if drawn := place(bar, run, ruler, _outer_ends(run, elevation)):
                    placed.append(drawn)
                else:
                    misdrawn.append(Placed(bar, run, ruler.at(run.left), ruler.at(run.right)))
    for face in ("top", "bottom", "side"):
        if ruler and (alike := [one for one in placed if one.bar.face == face]):
            link_laps(alike, ruler, sheet)
        if ruler and misdrawn:
            link_written_laps([one for one in (*placed, *misdrawn) if one.bar.face == face], ruler, sheet)
    return read_hook_legs(placed, elevation.texts, sheet)


def _settled(tag: Tag, run: Run | None, ruler: Ruler | None) -> list[Callout]:
    """`L=600` is in centimetres or in millimetres, whichever the drawn bar measures."""
    if run and ruler and tag.length is None and any(callout.ambiguity for callout in tag.callouts):
        for unit in ("cm", "mm"):
            reading = parse_callouts(tag.string, Notation(length_unit=unit))
            if len(reading) == len(tag.callouts) and all(
                one.length and not one.ambiguity and fits(one.length, run, run.length * ruler.scale) for one in reading
            ):
                return reading
    return tag.callouts


def _is_edge(run: Run, elevation: Elevation, supports: Sequence[Support]) -> bool:
    """A line that stops at a support face or a corner at both ends may be the concrete, not a bar."""
    slack = SAME_POINT * elevation.height
    lines = [line for support in supports for line in support.lines] or [*elevation.uprights, *elevation.further]
    boxes = [line.box.grown(slack) for line in lines]
    return not run.legs and all(any(box.contains((x, run.y)) for box in boxes) for x in (run.left, run.right))


def _outer_ends(run: Run, elevation: Elevation) -> int:
    steel = elevation.steel
    return (run.left - steel.left < elevation.height) + (steel.right - run.right < elevation.height)
