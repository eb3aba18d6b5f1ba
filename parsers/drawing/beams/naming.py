"""Which label goes with each despiece."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Literal, NamedTuple, get_args

from checker.model.geometry import Box
from checker.model.sheet import Text
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.gathering import AXIS_REACH
from parsers.drawing.beams.titles import BEAM_KINDS, Title, describes
from parsers.drawing.canvas import Index
from parsers.drawing.labels import parse_label, parse_quantity, parse_sections

Side = Literal["left", "above", "below", "inside", "right"]

# In text heights.
REACH = 28.0
VERTICAL_REACH = 16.0
LINE_GAP = 2.5
WORD_GAP = 5.0
FIELD_GAP = 15.0  # the section or `Son 2` may stand further along the name's line
AT_AN_AXIS = 1.5
SMALL_TEXT = 1.1
# Costs, in text heights of distance.
UNUSUAL_SIDE_COST = 16.0
RIGHT_COST = 12.0
UNKNOWN_PREFIX_COST = 10.0
IN_A_ROW_COST = 15.0
TURNED_COST = 40.0
DESCRIPTION_COST = 50.0
UNNAMED_COST = 100.0
SIZE_BONUS = 5.0


@dataclass(frozen=True)
class Heading:
    titles: list[Title]  # one, or one for each span
    lines: list[Text]  # theirs first, then the rest of the label


class _Option(NamedTuple):
    cost: float
    side: Side
    elevation: Elevation
    title: Title


def name_elevations(
    elevations: Sequence[Elevation], titles: Index[Title], texts: Index[Text]
) -> dict[Elevation, Heading]:
    """A name between two despieces goes with the one that has it on the side where the rest of the sheet has it."""
    options = [option for elevation in elevations for option in _options(elevation, elevations, titles)]
    beside = {option.title for option in options if option.side in ("left", "right")}
    options = [option for option in options if option.title not in beside or not _is_diagonal(option)]
    trials = (_choose(options, side) for side in get_args(Side))
    chosen = min(trials, key=lambda trial: sum(option.cost - UNNAMED_COST for option in trial))
    taken = {option.title for option in chosen}
    names = {line for title in titles.all if not title.is_description for line in title.lines}
    headings = {}
    for _, _, elevation, title in chosen:
        free = [option.title for option in options if option.elevation is elevation and option.title not in taken]
        row = sorted([title, *_in_row_with(title, free, elevation)], key=lambda one: one.box.left)
        headings[elevation] = Heading(row, _label_lines(row, elevation, texts, names))
    return headings


def is_another_member(elevation: Elevation, texts: Index[Text]) -> bool:
    """Whether a detail with no beam's name has that of a column, a wall or a stair."""
    labels = (parse_label(text.string) for text in texts.touching(elevation.extent.grown(WORD_GAP * elevation.height)))
    return any(label.names and label.kind not in (*BEAM_KINDS, "slab", None) for label in labels)


def _is_diagonal(option: _Option) -> bool:
    """Past the right end of a despiece and not level with it, as the name beside the next one in a stack is."""
    return option.side in ("above", "below") and option.title.box.left > option.elevation.steel.right


def _choose(options: Sequence[_Option], usual: Side) -> list[_Option]:
    ranked = [option._replace(cost=option.cost + UNUSUAL_SIDE_COST * (option.side != usual)) for option in options]
    chosen, taken = [], set[Elevation | Title]()
    for option in sorted(ranked, key=lambda option: option.cost):
        if taken.isdisjoint((option.elevation, option.title)):
            taken |= {option.elevation, option.title}
            chosen.append(option)
    return chosen


def _reach(elevation: Elevation, elevations: Sequence[Elevation]) -> Box:
    """A name may stand beyond the bubbles. Those that stacked beams share count for the nearest."""
    boxes = [elevation.frame, *(one.box for one in elevation.dimensions), *(tag.box for tag in elevation.ties)]
    for box in (axis.box for axis in elevation.axes):
        is_nearest = all(elevation.frame.distance(box) <= other.frame.distance(box) for other in elevations)
        if is_nearest and elevation.frame.distance(box) <= AXIS_REACH * elevation.height:
            boxes.append(box)
    return Box.union(boxes)


def _options(elevation: Elevation, elevations: Sequence[Elevation], titles: Index[Title]) -> list[_Option]:
    height, frame = elevation.height, _reach(elevation, elevations)
    near = titles.touching(frame.grown(REACH * height, VERTICAL_REACH * height))
    near = [title for title in near if _may_name(title, elevation)]
    options = []
    for title in near:
        side = _side(title.box, elevation)
        across = max(frame.left - title.box.right, title.box.left - frame.right, 0) / height
        cost = frame.distance(title.box) / height + (across if side in ("above", "below") else 0)
        cost += RIGHT_COST * (side == "right") + UNKNOWN_PREFIX_COST * (title.kind is None)
        if cost <= REACH:
            cost += IN_A_ROW_COST * bool(_in_row_with(title, near, elevation)) + DESCRIPTION_COST * title.is_description
            cost += TURNED_COST * title.is_turned
            options.append(_Option(cost - SIZE_BONUS * min(title.height / height - 1, 1), side, elevation, title))
    return options


def _may_name(title: Title, elevation: Elevation) -> bool:
    """A small label on an axis is that of the support. One that does not say "beam" needs ties to bear it out."""
    height = elevation.height
    if title.is_turned and (title.height <= SMALL_TEXT * height or _side(title.box, elevation) != "left"):
        return False  # beams that cross are named so
    on_axis = any(abs(axis.box.centre[0] - title.box.centre[0]) <= AT_AN_AXIS * height for axis in elevation.axes)
    if title.height <= SMALL_TEXT * height and (on_axis or title.is_description):
        return False
    return title.lines[0] not in elevation.axes and bool(title.kind or elevation.ties)


def _in_row_with(title: Title, others: Sequence[Title], elevation: Elevation) -> list[Title]:
    steel, slack = elevation.steel, elevation.height
    row = [
        other
        for other in (title, *others)
        if steel.left + WORD_GAP * slack < other.box.centre[0] < steel.right - WORD_GAP * slack
        and abs(other.box.bottom - title.box.bottom) < slack
        and other.kind == title.kind
    ]
    return [other for other in row if other is not title] if title in row else []


def _side(box: Box, elevation: Elevation) -> Side:
    x, y = box.centre
    steel, frame = elevation.steel, elevation.frame.grown(elevation.height)
    if frame.bottom <= y <= frame.top and not steel.left <= x <= steel.right:
        return "left" if x < steel.left else "right"
    return "above" if y > steel.top else "below" if y < steel.bottom else "inside"


def _label_lines(row: Sequence[Title], elevation: Elevation, texts: Index[Text], names: set[Text]) -> list[Text]:
    """The names, and the lines stacked with them or in the same cell."""
    title = row[0]
    height = max(title.height, elevation.height)
    lines = [line for one in row for line in one.lines]

    def take(box: Box) -> None:
        lines.extend(
            text for text in texts.touching(box) if text not in lines and text not in names and describes(text)
        )

    if _side(title.box, elevation) in ("left", "right"):
        take(title.box._replace(bottom=elevation.frame.bottom, top=elevation.frame.top))
    for line in lines:
        take(line.box.grown(0, LINE_GAP * height))
        take(line.box.grown(WORD_GAP * height, 0))
    others = names.difference(lines)
    for parse in (parse_sections, parse_quantity):
        if not any(parse(line.string) for line in lines):
            end = max(line.box.right for line in lines if abs(line.y - title.lines[0].y) < height)
            along = texts.touching(title.box._replace(left=end, right=end + FIELD_GAP * height))
            own = takewhile(lambda text: text not in others, sorted(along, key=lambda text: text.x))
            lines += [text for text in own if describes(text) and parse(text.string)][:1]
    return lines
