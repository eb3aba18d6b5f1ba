"""Finds linear dimensions in loose lines and text, as a PDF or an exploded drawing has them.

A label in the middle of two marks is taken as it is written. One that stands elsewhere is taken if its number agrees
with the scale of the dimensions around it, or if it can belong to only one stretch of line.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, islice

import numpy as np

from checker.model.geometry import Box, Point
from checker.model.sheet import Dimension, Sheet, Text
from parsers.drawing.callouts import parse_callouts
from parsers.drawing.canvas import Index
from parsers.drawing.dimension_lines import SAME_MARK, Array, Frame, Linework, Rail, Strength
from parsers.drawing.labels import parse_label

# All in heights of the label.
FARTHEST_LINE = 2.0  # from the middle of a label to its own line
FARTHEST_PUSH = 3.5  # of a label that did not fit between its marks
CENTRED = 0.35
BESIDE = 1.2
CLEARLY_FARTHER = 0.5
UNUSUAL_SIDE = 1.0  # between two lines, a label belongs to the one that it stands on
LINE_PITCH = 2.3  # the most between the lines of one label

CENTRED_SHARE = 0.02  # of the dimension's length
ROUGHLY_CENTRED_SHARE = 0.2
SCALE_TOLERANCE = 0.04
NEIGHBOURS = 6
CLOSEST_STOPS = 8
TITLE = re.compile(r"(?:corte|secci[oó]n|detalle|planta|alzado|esc|escala)\b", re.IGNORECASE)
NUMBER = re.compile(r"(?:[A-Za-z]{1,2} ?= ?)?(\d*[.,]?\d+) ?(?:[cm]?m|mts?|cms)?\.?", re.IGNORECASE)


@dataclass(frozen=True)
class _Reading:
    """A label and two marks that it may belong to."""

    text: Text
    rail: Rail
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def ends(self) -> tuple[Point, Point]:
        return self.rail.frame.point(self.start, self.rail.across), self.rail.frame.point(self.end, self.rail.across)

    @cached_property
    def offset(self) -> Point:
        """Of the label's middle from the dimension's."""
        along, across = self.rail.frame.local(self.text.box.centre)
        return along - (self.start + self.end) / 2, across - self.rail.across

    @property
    def strength(self) -> Strength:
        marked = self.start in self.rail.marks and self.end in self.rail.marks
        skips = any(self.start < mark < self.end for mark in self.rail.marks)
        return self.rail.strength if marked and not skips else Strength.BARE

    @property
    def crosswise(self) -> bool:
        return self.rail.frame.angle != self.text.angle

    @property
    def holds_label(self) -> bool:
        return abs(self.offset[0]) < self.length / 2

    @property
    def clearance(self) -> float:
        """Between the label and the dimension line, in heights of the label."""
        return Box.around(self.ends).distance(self.text.box) / self.text.height

    @property
    def cost(self) -> float:
        along, across = (part / self.text.height for part in self.offset)
        unusual = abs(across) > 0.5 if self.crosswise else across < -0.5
        return abs(across) + min(abs(along), abs(along) * self.text.height / self.length * 2) + UNUSUAL_SIDE * unusual


def add_dimensions(sheet: Sheet) -> None:
    """Give the sheet the dimensions that it lacks, and tell their labels, lines and ticks from the drawing proper."""
    linework = Linework(sheet)
    for dimension in recover_dimensions(sheet, linework):
        sheet.dimensions.append(dimension)
        for line in dimension.label:
            line.role = "dimension"
        for stroke in linework.strokes_of(dimension.start, dimension.end, dimension.label[0].height):
            stroke.role = "dimension"


def recover_dimensions(sheet: Sheet, linework: Linework | None = None) -> list[Dimension]:
    """The dimensions that are drawn on the sheet and are not among its own."""
    linework = linework or Linework(sheet)
    found = _Found(sheet.dimensions)
    circles = Index(sheet.circles)
    texts = [
        text
        for text in sheet.texts
        if text not in found.labels
        and text.role != "leader"
        and text.height > 0
        and not _describes_something_else(text.string)
        and not any(_in_bubble(text, each.centre, each.radius) for each in circles.touching(text.box))
    ]
    rails = {text: list(_rails_near(text, linework)) for text in texts}
    centred = _by_cost(reading for text in texts for rail in rails[text] if (reading := _centred(text, rail)))
    others = _by_cost(reading for text in texts for rail in rails[text] for reading in _nearby(text, rail))
    _choose(found, centred, others)
    return _with_whole_labels(found, Index(texts))


def _choose(found: "_Found", centred: list[_Reading], others: list[_Reading]) -> None:
    """From the surest readings to the least sure, since each label and each stretch of line is used once."""
    numbers = [reading for reading in centred if _value(reading.text)]
    short = list(filter(_is_short, others))
    for reading in filter(_beyond_doubt, numbers):
        found.add(reading)
    _add_to_scale(found, numbers, list(filter(_stands_on_its_line, others)))
    for reading in filter(_is_bracket, short):
        if found.has_room_for(reading):
            found.add(reading)
    _add_to_scale(found, numbers, others)
    for reading in [*centred, *filter(_placed_as_usual, others)]:
        if reading.strength > Strength.EXTENSION and found.has_room_for(reading) and not found.crosses(reading):
            found.add(reading)
    for readings in _by_label(each for each in short if each.rail.marks and found.has_room_for(each)):
        if len(readings) == 1 and found.has_room_for(readings[0]):
            found.add(readings[0])


def _by_cost(readings: Iterable[_Reading]) -> list[_Reading]:
    return sorted(readings, key=lambda reading: reading.cost)


def _by_label(readings: Iterable[_Reading]) -> list[list[_Reading]]:
    choices: dict[Text, list[_Reading]] = defaultdict(list)
    for reading in readings:
        choices[reading.text].append(reading)
    return list(choices.values())


def _add_to_scale(found: "_Found", centred: list[_Reading], others: list[_Reading]) -> None:
    unticked = [reading for reading in centred if reading.strength == Strength.EXTENSION]
    choices = _by_label(
        reading
        for reading in _by_cost(dict.fromkeys([*centred, *others]))
        if _value(reading.text)
        and found.has_room_for(reading)
        and (_to_scale(reading, found) or _agrees(reading, unticked))
    )
    for readings in choices * 2:  # a label that is placed may leave its neighbour with one choice
        if (free := list(filter(found.has_room_for, readings))) and _stands_out(*free):
            found.add(free[0])


def _stands_out(best: _Reading, *rivals: _Reading) -> bool:
    return best.holds_label or all(
        rival.strength < best.strength or rival.clearance > best.clearance + CLEARLY_FARTHER for rival in rivals
    )


class _Found:
    def __init__(self, known: list[Dimension]) -> None:
        self._all = list(known)
        self._near: dict[Text, list[Dimension]] = {}
        self.new: list[Dimension] = []
        self.labels = {line for dimension in known for line in dimension.label}
        self._ends = np.array([(each.start, each.end) for each in known], dtype=float).reshape(-1, 2, 2)

    def add(self, reading: _Reading) -> None:
        ends, slack = self._local(reading)
        same = (np.abs(ends - ((reading.start, 0), (reading.end, 0))) <= slack).all(axis=(1, 2))
        if reading.text not in self.labels and not same.any():
            self.new.append(Dimension(*reading.ends, (reading.text,), reading.text.handle))
            self._all.append(self.new[-1])
            self.labels.add(reading.text)
            self._near.clear()
            self._ends = np.concatenate([self._ends, [reading.ends]])

    def has_room_for(self, reading: _Reading) -> bool:
        """Its label is not taken, and no dimension lies on the same stretch of its line."""
        if reading.text in self.labels:
            return False
        ends, slack = self._local(reading)
        on_line = ends[(np.abs(ends[:, :, 1]) <= slack).all(axis=1), :, 0]
        return not ((on_line[:, 0] < reading.end - slack) & (on_line[:, 1] > reading.start + slack)).any()

    def crosses(self, reading: _Reading) -> bool:
        """One of its marks ends a dimension that runs another way, so its line may be only an extension line."""
        ends, slack = self._local(reading)
        across = ends[(np.abs(ends[:, :, 1]) > slack).any(axis=1)]
        return any((np.abs(across - (at, 0)) <= slack).all(axis=2).any() for at in (reading.start, reading.end))

    def numbers_near(self, text: Text) -> list[Dimension]:
        if text not in self._near:
            centre = np.array(text.box.centre)
            starts, ends = self._ends[:, 0], self._ends[:, 1]
            gaps = centre - np.clip(centre, np.minimum(starts, ends), np.maximum(starts, ends))
            nearest = (self._all[position] for position in np.argsort(np.hypot(*gaps.T)))
            numbers = (each for each in nearest if len(each.label) == 1 and _value(each.label[0]))
            self._near[text] = list(islice(numbers, NEIGHBOURS))
        return self._near[text]

    def _local(self, reading: _Reading) -> tuple[Array, float]:
        """The dimensions that end on the reading's line, in its frame, and how near two ends are to be one."""
        slack = SAME_MARK * reading.text.height
        ends = (self._ends.reshape(-1, 2) @ reading.rail.frame.axes).reshape(-1, 2, 2)
        ends[:, :, 1] -= reading.rail.across
        ends = ends[(np.abs(ends[:, 0, 1]) <= slack) | (np.abs(ends[:, 1, 1]) <= slack)]
        backwards = ends[:, 0, 0] > ends[:, 1, 0]
        ends[backwards] = ends[backwards, ::-1]
        return ends, slack


def _value(text: Text) -> float | None:
    match = NUMBER.fullmatch(text.string.strip())
    return float(match[1].replace(",", ".")) or None if match else None


def _describes_something_else(string: str) -> bool:
    """Titles, members' labels and bars' callouts also stand by a line, which may well have marks at its ends."""
    if NUMBER.fullmatch(string.strip()):
        return False
    label = parse_label(string)
    titled = bool(TITLE.match(string.strip()) or (label.names and label.sections))
    return titled or any(each.role == "bar" for each in parse_callouts(string))


def _in_bubble(text: Text, centre: Point, radius: float) -> bool:
    return math.dist(text.box.centre, centre) < radius / 3 and text.height / 2 < radius < 2.5 * text.height


def _rails_near(text: Text, linework: Linework) -> Iterator[Rail]:
    height, centre = text.height, text.box.centre
    if _value(text) is None:
        yield from linework.rails(
            Frame(text.angle), centre, (text.width / 2 + 2 * height, 2 * height), height, text.width
        )
        yield from linework.rails(Frame((text.angle + 90) % 360), centre, (2 * height, height / 2), height, height)
        return
    push = FARTHEST_PUSH * height
    yield from linework.rails(Frame(text.angle), centre, (text.width / 2 + push, push), height, text.width)
    # Some offices keep every label level, also on vertical dimensions.
    yield from linework.rails(Frame((text.angle + 90) % 360), centre, (push, text.width / 2 + height), height, height)
    for slope in linework.slopes_through(text):
        yield from linework.rails(Frame(slope), centre, (text.width, height / 2), height, text.width)


def _centred(text: Text, rail: Rail) -> _Reading | None:
    """The nearest two marks that have the label midway between them."""
    along, across = rail.frame.local(text.box.centre)
    number = _value(text) is not None
    above = number and across > rail.across
    if not above and abs(across - rail.across) > FARTHEST_LINE * text.height:
        return None
    before = [mark for mark in reversed(rail.marks) if mark < along]
    after = [mark for mark in rail.marks if mark > along]
    # Something else may have left a mark on the line, so the second marks out are tried as well.
    for first, second in ((0, 0), (0, 1), (1, 0), (1, 1)):
        if first < len(before) and second < len(after):
            reading = _Reading(text, rail, before[first], after[second])
            slack = CENTRED * text.height + (CENTRED_SHARE * reading.length if first + second == 0 else 0)
            if abs(reading.offset[0]) <= slack and (number or (first + second == 0 and _holds_words(reading))):
                return reading
    return None


def _beyond_doubt(reading: _Reading) -> bool:
    reach = 0.5 if reading.crosswise else FARTHEST_LINE
    return reading.strength > Strength.EXTENSION and abs(reading.offset[1]) <= reach * reading.text.height


def _stands_on_its_line(reading: _Reading) -> bool:
    above = not reading.crosswise and reading.offset[1] > 0 and reading.clearance <= BESIDE
    through = abs(reading.offset[1]) < reading.text.height / 2
    return (above or through) and reading.holds_label and bool(reading.rail.marks)


def _is_bracket(reading: _Reading) -> bool:
    """A line too short for ticks, alone between two extension lines."""
    rail = reading.rail
    return not rail.marks and rail.end - rail.start - reading.length <= SAME_MARK * reading.text.height


def _is_short(reading: _Reading) -> bool:
    """Too short to hold its label, a decimal number that stands right beside it. These are seldom drawn to scale."""
    text = reading.text
    return 0 < (_value(text) or 0) < 1 and reading.length < text.width and reading.clearance <= BESIDE


def _holds_words(reading: _Reading) -> bool:
    """Words stand over all sorts of lines, so their dimension must be beyond doubt."""
    rail, slack = reading.rail, SAME_MARK * reading.text.height
    whole = reading.start - rail.start <= slack and rail.end - reading.end <= slack
    fits = reading.crosswise or reading.text.width <= 2 * reading.length
    return fits and (rail.strength == Strength.TERMINATOR or (rail.strength == Strength.CROSS and whole))


def _nearby(text: Text, rail: Rail) -> Iterator[_Reading]:
    slack = SAME_MARK * text.height
    along, _ = rail.frame.local(text.box.centre)
    closest = sorted(rail.stops, key=lambda stop: abs(stop - along))[:CLOSEST_STOPS]
    places = {*rail.marks, *(stop for stop in closest if all(abs(stop - mark) > slack for mark in rail.marks))}
    if _value(text) is None:
        places = set(rail.marks)
    for start, end in combinations(sorted(places), 2):
        if any(start < mark < end for mark in rail.marks):
            continue
        reading = _Reading(text, rail, start, end)
        outside = abs(reading.offset[0]) - reading.length / 2
        if outside <= 0 or outside <= text.width / 2 + FARTHEST_PUSH * text.height > reading.length / 2:
            yield reading


def _placed_as_usual(reading: _Reading) -> bool:
    """It stands on its line: near the middle or, if it does not fit there, just past the end of the chain."""
    (along, across), text, rail = reading.offset, reading.text, reading.rail
    if reading.strength < Strength.TERMINATOR or reading.crosswise or not 0 <= across <= FARTHEST_LINE * text.height:
        return False
    if text.width < reading.length:
        return _value(text) is not None and abs(along) <= ROUGHLY_CENTRED_SHARE * reading.length
    outermost = reading.end == rail.marks[-1] if along > 0 else reading.start == rail.marks[0]
    clearance = abs(along) - (reading.length + text.width) / 2
    return outermost and len(rail.marks) > 2 and 0 <= clearance <= text.height and across <= text.height * 1.3


def _same_scale(reading: _Reading, label: Text, length: float) -> bool:
    own, other = _value(reading.text), _value(label)
    if not own or not other or not math.isclose(reading.text.height, label.height, rel_tol=0.25):
        return False
    expected = length * own / other
    return abs(expected - reading.length) <= SCALE_TOLERANCE * expected + SAME_MARK * reading.text.height / 2


def _to_scale(reading: _Reading, found: _Found) -> bool:
    return any(_same_scale(reading, each.label[0], each.length) for each in found.numbers_near(reading.text))


def _agrees(reading: _Reading, plain: list[_Reading]) -> bool:
    """Dimensions with no ticks at all vouch for each other, if they differ in value and agree in scale."""
    return reading in plain and any(
        not math.isclose(other.length, reading.length, rel_tol=5 * SCALE_TOLERANCE)
        and _same_scale(reading, other.text, other.length)
        for other in plain
    )


def _with_whole_labels(found: _Found, texts: Index[Text]) -> list[Dimension]:
    """A label in words may run over several lines, centred on each other."""
    for dimension in found.new:
        first = dimension.label[0]
        if _value(first) is not None:
            continue
        frame, lines = Frame(first.angle), [first]
        for line in lines:  # grows as it goes
            along, across = frame.local(line.box.centre)
            for other in texts.touching(line.box.grown(LINE_PITCH * first.height)):
                at, level = frame.local(other.box.centre)
                alike = other.angle == first.angle and math.isclose(other.height, first.height, rel_tol=0.1)
                stacked = abs(at - along) <= first.height and abs(level - across) <= LINE_PITCH * first.height
                if alike and stacked and other not in found.labels and _value(other) is None:
                    found.labels.add(other)
                    lines.append(other)
        dimension.label = tuple(sorted(lines, key=lambda line: -frame.local(line.box.centre)[1]))
    return found.new
