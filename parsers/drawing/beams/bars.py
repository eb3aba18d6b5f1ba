"""The longitudinal bars of a despiece: their faces, places and laps."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from checker.model.members import Bar, Doubt, Face, Member
from checker.model.sheet import Sheet
from parsers.drawing.attachment import Tag
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.laps import Placed, link_laps, place
from parsers.drawing.ruler import Ruler
from parsers.drawing.runs import Run

ONE_ROW = 0.9  # text heights
MID_DEPTH = 0.2  # share of the depth, each side of the middle
CLEARLY_WIDER = 1.5
FULL_LENGTH = 0.8


def add_bars(member: Member, elevation: Elevation, ruler: Ruler | None, sheet: Sheet) -> None:
    face_of = _faces(elevation)
    placed: list[Placed] = []
    tags = [*elevation.runs, *elevation.loose_bars]
    for tag in sorted(tags, key=lambda tag: (-round(tag.box.bottom / tag.height), tag.box.left)):
        run, source = elevation.runs.get(tag), sheet.source(*tag.texts)
        for callout in tag.callouts:
            bar = Bar(
                sources=(source,),
                size=callout.size,
                count=callout.count,
                length=callout.length,
                face=callout.face
                or ("side" if callout.per_face else face_of(run.y if run else tag.box.centre[1], run)),
                layer=callout.layer,
                mark=callout.mark,
            )
            member.bars.append(bar)
            if callout.ambiguity:
                member.doubts.append(Doubt("bars", callout.ambiguity, source))
            if run and ruler and (drawn := place(bar, run, ruler)):
                placed.append(drawn)
    for face in ("top", "bottom", "side"):
        if ruler and (alike := [one for one in placed if one.bar.face == face]):
            link_laps(alike, ruler, sheet)


def _faces(elevation: Elevation) -> Callable[[float, Run | None], Face | None]:
    runs, steel = list(elevation.runs.values()), elevation.steel
    if steel.height < ONE_ROW * elevation.height:
        return lambda _, run: None if not run or not run.legs else "top" if run.legs[0] < 0 else "bottom"
    low, high = _divide(runs, list(elevation.ties))

    def face_of(y: float, run: Run | None) -> Face | None:
        if y >= high or y <= low:
            return "top" if y >= high else "bottom"
        return "side" if run and run.length > FULL_LENGTH * steel.width else None

    return face_of


def _divide(runs: Sequence[Run], ties: Sequence[Tag]) -> tuple[float, float]:
    """The levels of the highest bottom bar and of the lowest top bar."""
    levels = sorted({run.y for run in runs})
    depth, middle = levels[-1] - levels[0], (levels[-1] + levels[0]) / 2
    gaps = list(pairwise(levels))
    down, up = ([run.y for run in runs if run.legs and all(leg * way > 0 for leg in run.legs)] for way in (-1, 1))
    gaps = [(a, b) for a, b in gaps if a >= max(up, default=a) and b <= min(down, default=b)] or gaps
    gaps.sort(key=lambda gap: gap[0] - gap[1])
    low, high = gaps[0]
    rivals = [gap for gap in gaps if CLEARLY_WIDER * (gap[1] - gap[0]) > high - low]
    if len(rivals) == 1:
        return low, high
    low, high = min(gap[0] for gap in rivals), max(gap[1] for gap in rivals)
    if all(abs(y - middle) <= MID_DEPTH * depth for y in levels if low < y < high) and len(levels) % 2:
        return low, high
    with_ties = [gap for gap in rivals if ties and all(gap[0] < tag.box.centre[1] < gap[1] for tag in ties)]
    return with_ties[0] if with_ties else (low, high)
