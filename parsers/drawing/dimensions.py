"""Finds linear dimensions in loose lines and text, as a PDF or an exploded drawing has them.

A label in the middle of two marks is taken as it is written. One that stands anywhere else is taken only if its number
agrees with the scale of the dimensions around it.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from checker.model.geometry import Point
from checker.model.sheet import Dimension, Sheet, Text
from parsers.drawing.canvas import Index
from parsers.drawing.dimension_lines import SAME_MARK, Frame, Linework, Rail, Strength

# All in heights of the label.
FARTHEST_LINE = 2.0  # from the middle of a label to its own line
FARTHEST_PUSH = 3.5  # of a label that did not fit between its marks
CENTRED = 0.35
BELOW_PENALTY = 1.0  # between two lines, a label belongs to the one that it stands on
LINE_PITCH = 2.3  # the most between the lines of one label

CENTRED_SHARE = 0.02  # of the dimension's length
ROUGHLY_CENTRED_SHARE = 0.2
SCALE_TOLERANCE = 0.04
NEIGHBOURS = 6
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

    @property
    def offset(self) -> Point:
        """Of the label's middle from the dimension's."""
        along, across = self.rail.frame.local(self.text.box.centre)
        return along - (self.start + self.end) / 2, across - self.rail.across

    @property
    def cost(self) -> float:
        along, across = (part / self.text.height for part in self.offset)
        crosswise = self.rail.frame.angle != self.text.angle
        return abs(across) + min(abs(along), 3) + BELOW_PENALTY * (across < -0.5 or crosswise) - self.rail.strength


def add_dimensions(sheet: Sheet) -> None:
    """Give the sheet the dimensions that it lacks, and tell their labels, lines and ticks from the drawing proper."""
    linework = Linework(sheet)
    for dimension in recover_dimensions(sheet, linework):
        sheet.dimensions.append(dimension)
        for item in (*dimension.label, *linework.strokes_of(dimension.start, dimension.end, dimension.label[0].height)):
            item.role = "dimension"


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
        and not any(_in_bubble(text, each.centre, each.radius) for each in circles.touching(text.box))
    ]
    rails = {text: list(_rails_near(text, linework)) for text in texts}
    centred = [reading for text in texts for rail in rails[text] if (reading := _centred(text, rail))]
    for reading in sorted(centred, key=lambda reading: (_value(reading.text) is None, reading.cost)):
        if reading.rail.strength > Strength.EXTENSION:
            found.add(reading)
    others = [reading for text in texts if _value(text) for rail in rails[text] for reading in _nearby(text, rail)]
    others.sort(key=lambda reading: reading.cost)
    plain = [reading for reading in centred if reading.rail.strength == Strength.EXTENSION]
    for reading in [*plain, *others]:
        if found.is_free(reading) and (_to_scale(reading, found.all) or _agrees(reading, plain)):
            found.add(reading)
    for reading in filter(_roughly_centred, others):
        found.add(reading)
    return _with_whole_labels(found, Index(texts))


class _Found:
    def __init__(self, known: list[Dimension]) -> None:
        self.all = list(known)
        self.new: list[Dimension] = []
        self.labels = {line for dimension in known for line in dimension.label}

    def is_free(self, reading: _Reading) -> bool:
        if reading.text in self.labels:
            return False
        (start, end), slack = reading.ends, SAME_MARK * reading.text.height
        return not any(
            math.dist(start, one) <= slack and math.dist(end, other) <= slack
            for each in self.all
            for one, other in ((each.start, each.end), (each.end, each.start))
        )

    def add(self, reading: _Reading) -> None:
        if self.is_free(reading):
            self.new.append(Dimension(*reading.ends, (reading.text,), reading.text.handle))
            self.all.append(self.new[-1])
            self.labels.add(reading.text)


def _value(text: Text) -> float | None:
    match = NUMBER.fullmatch(text.string.strip())
    return float(match[1].replace(",", ".")) or None if match else None


def _in_bubble(text: Text, centre: Point, radius: float) -> bool:
    return math.dist(text.box.centre, centre) < radius / 3 and text.height / 2 < radius < 2.5 * text.height


def _rails_near(text: Text, linework: Linework) -> Iterator[Rail]:
    height, centre = text.height, text.box.centre
    if _value(text) is None:
        yield from linework.rails(Frame(text.angle), centre, (text.width / 2 + height, 2 * height), height, text.width)
        return
    push = FARTHEST_PUSH * height
    yield from linework.rails(Frame(text.angle), centre, (text.width / 2 + push, push), height, text.width)
    # Some offices keep every label level, also on vertical dimensions.
    yield from linework.rails(Frame((text.angle + 90) % 360), centre, (push, text.width / 2 + height), height, height)


def _centred(text: Text, rail: Rail) -> _Reading | None:
    """The nearest two marks that have the label midway between them."""
    along, across = rail.frame.local(text.box.centre)
    crosswise = rail.frame.angle != text.angle
    if not crosswise and abs(across - rail.across) > FARTHEST_LINE * text.height:
        return None
    before = [mark for mark in reversed(rail.marks) if mark < along]
    after = [mark for mark in rail.marks if mark > along]
    number = _value(text) is not None
    # Dimensions that share a line may overlap, so the second marks out are tried as well.
    for first, second in ((0, 0), (0, 1), (1, 0), (1, 1)):
        if first < len(before) and second < len(after):
            reading = _Reading(text, rail, before[first], after[second])
            slack = CENTRED * text.height + (CENTRED_SHARE * reading.length if first + second == 0 else 0)
            if abs(reading.offset[0]) <= slack and (number or _holds_words(reading)):
                return reading
    return None


def _holds_words(reading: _Reading) -> bool:
    """Words stand over all sorts of lines, so their dimension must be beyond doubt."""
    rail, slack = reading.rail, SAME_MARK * reading.text.height
    whole = reading.start - rail.start <= slack and rail.end - reading.end <= slack
    fits = reading.text.width <= 2 * reading.length
    return fits and (rail.strength == Strength.TERMINATOR or (rail.strength == Strength.CROSS and whole))


def _nearby(text: Text, rail: Rail) -> Iterator[_Reading]:
    for start, end in pairwise(rail.marks):
        reading = _Reading(text, rail, start, end)
        outside = abs(reading.offset[0]) - reading.length / 2
        if outside <= 0 or outside <= text.width / 2 + FARTHEST_PUSH * text.height > reading.length / 2:
            yield reading


def _roughly_centred(reading: _Reading) -> bool:
    along, across = reading.offset
    return (
        reading.rail.strength == Strength.TERMINATOR
        and reading.rail.frame.angle == reading.text.angle
        and abs(along) <= ROUGHLY_CENTRED_SHARE * reading.length
        and 0 <= across <= FARTHEST_LINE * reading.text.height
    )


def _same_scale(reading: _Reading, label: Text, length: float) -> bool:
    own, other = _value(reading.text), _value(label)
    if not own or not other or not math.isclose(reading.text.height, label.height, rel_tol=0.25):
        return False
    expected = length * own / other
    return abs(expected - reading.length) <= SCALE_TOLERANCE * expected + SAME_MARK * reading.text.height / 2


def _to_scale(reading: _Reading, dimensions: list[Dimension]) -> bool:
    numeric = [each for each in dimensions if len(each.label) == 1 and _value(each.label[0])]
    numeric.sort(key=lambda each: each.box.distance(reading.text.box))
    return any(_same_scale(reading, each.label[0], each.length) for each in numeric[:NEIGHBOURS])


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
