"""Joins runs of characters into the lines that a person reads."""

import bisect
import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property

import shapely

from checker.model.sheet import Text
from parsers.formats.pdf.ink import Ink, turned
from parsers.formats.pdf.runs import WORD_GAP, Run

# All in text heights.
OVERLAP = 0.3  # kerning, or a width that the font misstates
SPACE = 1.1  # the widest gap that is still one space, as in a monospaced font
SPACE_AFTER_FIGURE = 0.65  # a callout ends in a figure, and the next may stand close by
SAME_BASELINE = 0.12
RAISED = 0.75  # exponents and subscripts
OVERPRINT = 0.15  # how far a copy is shifted to make text look bold
SAME_HEIGHT = 0.85  # the least ratio of two heights
FRACTION = re.compile(r"[1357]/[248]|\d{1,2}/16")


@dataclass(slots=True)
class _Line:
    whole: Run
    last: Run


class _Rules:
    """The page's straight lines: text on either side of one belongs to two cells."""

    def __init__(self, inks: list[Ink]) -> None:
        self._inks = inks

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree([shapely.LineString(ink.points) for ink in self._inks if len(ink.points) <= 5])

    def part(self, left: Run, right: Run) -> bool:
        if right.start - left.end <= WORD_GAP * right.height or len(left.string) == 1 or len(right.string) == 1:
            return False
        middle = right.base + right.height / 2
        gap = shapely.LineString([turned((along, middle), right.angle) for along in (left.end, right.start)])
        return len(self._tree.query(gap, predicate="intersects")) > 0


def text_lines(runs: list[Run], inks: list[Ink]) -> list[Text]:
    rules = _Rules(inks)
    by_angle: dict[float, list[Run]] = defaultdict(list)
    for run in _with_fractions(sorted(runs, key=lambda run: run.order)):
        by_angle[run.angle].append(run)
    lines = [line for parallel in by_angle.values() for line in _joined(parallel, rules)]
    return [_text(line) for line in sorted(lines, key=lambda line: line.order)]


def _text(line: Run) -> Text:
    x, y = turned((line.start, line.base), line.angle)
    string = unicodedata.normalize("NFC", line.string)
    return Text(string, x, y, line.height, line.end - line.start, line.angle, layer=line.layer)


def _with_fractions(runs: list[Run]) -> list[Run]:
    """A stacked fraction is written as its numerator and then its denominator; it becomes one run."""
    result: list[Run] = []
    for run in runs:
        if result and _stacked(result[-1], run) and (host := _host(result[-2:-1], result[-1])):
            top = result.pop()
            space = " " if host.string[-1].isdigit() and top.start - host.end <= WORD_GAP * host.height else ""
            start, end = min(top.start, run.start), max(top.end, run.end)
            run = replace(host, string=f"{space}{top.string}/{run.string}", start=start, end=end, order=run.order)
        result.append(run)
    return result


def _stacked(top: Run, bottom: Run) -> bool:
    return (
        top.angle == bottom.angle
        and bool(FRACTION.fullmatch(f"{top.string}/{bottom.string}"))
        and 0.3 * top.height < top.base - bottom.base < 2 * top.height
        and -top.height < bottom.start - top.start < 2 * top.height
    )


def _host(before: list[Run], top: Run) -> Run | None:
    """The run that a numerator follows, raised above its baseline. Two cells of a column have none."""
    for run in before:
        beside = run.angle == top.angle and -OVERLAP * run.height < top.start - run.end < SPACE * run.height
        if beside and SAME_BASELINE * run.height < top.base - run.base < 1.5 * run.height:
            return run
    return None


def _joined(runs: list[Run], rules: _Rules) -> list[Run]:
    lines: list[_Line] = []  # kept in order of baseline
    for run in sorted(runs, key=lambda run: run.start):
        low = bisect.bisect_left(lines, run.base - 2 * run.height, key=lambda line: line.whole.base)
        high = bisect.bisect_right(lines, run.base + 2 * run.height, key=lambda line: line.whole.base)
        near = [line for line in lines[low:high] if line.whole.end > run.start - 2 * run.height]
        if any(_overprints(line.last, run) for line in near):
            continue
        if continued := [line for line in near if _continues(line, run) and not rules.part(line.last, run)]:
            _extend(min(continued, key=lambda line: abs(line.last.order - run.order)), run)
        else:
            bisect.insort(lines, _Line(replace(run), run), key=lambda line: line.whole.base)
    return [line.whole for line in lines]


def _overprints(first: Run, second: Run) -> bool:
    shift = max(abs(first.start - second.start), abs(first.base - second.base), abs(first.end - second.end))
    return first.string == second.string and shift < OVERPRINT * first.height


def _continues(line: _Line, run: Run) -> bool:
    whole, last = line.whole, line.last
    height = max(whole.height, run.height)
    gap, rise = (run.start - whole.end) / height, abs(run.base - whole.base) / height
    alike = min(whole.height, run.height) >= SAME_HEIGHT * height
    follows = 0 < run.order - last.order <= 3  # spaces, underlines and fraction bars may be objects in between
    glyphs = len(last.string) == 1 and len(run.string) == 1
    if not -OVERLAP <= gap <= (SPACE_AFTER_FIGURE if last.string[-1].isdigit() and not glyphs else SPACE):
        return False
    if rise > SAME_BASELINE:
        return follows and not alike and rise < RAISED and gap <= WORD_GAP and len(run.string) <= 4
    if not glyphs and _two_values(last.string, run.string):
        return follows and -WORD_GAP < gap < WORD_GAP / 3  # one number, split where it is kerned
    return follows or (alike and gap <= WORD_GAP and (glyphs or gap > -WORD_GAP / 2))


def _two_values(left: str, right: str) -> bool:
    """Neighbouring callouts, dimensions and cells end and begin with figures; the words of one line seldom do."""
    return left[-1].isdigit() and bool(re.match(r"[.,]?\d|[A-Za-z.]{0,4} ?[#Øφ]", right))


def _extend(line: _Line, run: Run) -> None:
    whole = line.whole
    spaced = run.start - whole.end > WORD_GAP * max(whole.height, run.height)
    if len(run.string) > len(whole.string) and abs(run.base - whole.base) < SAME_BASELINE * run.height:
        whole.height = run.height  # a leading symbol in another font does not set the line's height
    whole.string += (" " if spaced else "") + run.string
    whole.end = max(whole.end, run.end)
    line.last = run
