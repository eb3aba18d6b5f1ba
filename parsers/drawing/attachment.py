"""Which drawn bar each callout speaks of: by its leader or its nearness, and by its written length."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, permutations
from typing import NamedTuple

from checker.model.geometry import Box, Point
from checker.model.sheet import Dimension, Stroke, Text
from parsers.drawing.callouts import Callout
from parsers.drawing.canvas import Index
from parsers.drawing.runs import Run, Trace, find_runs, find_traces, is_level

# In text heights.
NEAR = 2.0  # a callout this close to a line may be its own, whatever the lengths
REACH = 6.0  # and this close, if the lengths agree
LEADER_GAP = 1.5
LONGEST_LANDING = 4.0  # beyond the text's own width
LONGEST_SHELF = 12.0  # likewise, for a leader that underlines its text
LARGEST_ARROW = 2.0
ON_THE_LINE = 0.35
# Costs, in text heights of distance.
OUTLINE_COST = 6.0
MISFIT_COST = 8.0
BARE_LEADER_COST = 1.0
OTHER_SIDE_COST = 1.5
# In mm.
USUAL_HOOK = 250
LONGEST_HOOK = 650
LENGTH_SLACK = 60  # lengths are rounded to 5 or 10 cm
LENGTH_SLACK_SHARE = 0.01
MISFIT_PER_COST = 150

Measure = Callable[[Run], float]  # the real length of a run, in mm


@dataclass(eq=False)
class Tag:
    """The lines of text that make up one note on steel, and what they say."""

    texts: tuple[Text, ...]
    callouts: list[Callout]

    @property
    def box(self) -> Box:
        return Box.union(text.box for text in self.texts)

    @property
    def string(self) -> str:
        return " ".join(text.string.strip() for text in self.texts)

    @property
    def height(self) -> float:
        return self.texts[0].height

    @property
    def length(self) -> float | None:
        return max((callout.length for callout in self.callouts if callout.length), default=None)


class Tip(NamedTuple):
    point: Point
    certain: bool  # of a leader entity or an arrow, not of any line that starts by the text


class _Option(NamedTuple):
    cost: float
    tag: Tag
    run: Run
    side: int  # 1 with the text above the run, -1 below it, 0 on a leader
    fitting: bool


def fits(written: float, run: Run, drawn: float) -> bool:
    """Whether a bar cut `written` long can be the run that measures `drawn`, with the hooks that it shows."""
    slack = LENGTH_SLACK + LENGTH_SLACK_SHARE * written
    return -slack <= written - drawn <= slack + LONGEST_HOOK * len(run.legs)


class Linework:
    """The runs and leaders among some strokes. `height` is that of the callouts."""

    def __init__(self, strokes: Iterable[Stroke], dimensions: Sequence[Dimension], height: float) -> None:
        lines = Index(dimensions)
        traces = find_traces((stroke for stroke in strokes if not _is_extension(stroke, lines, height)), height)
        self.traces = Index(traces)
        self.runs = Index([run for run in find_runs(traces, height) if not _is_dimension(run, lines, height)])

    def tips(self, tag: Tag) -> list[Tip]:
        """Where the leaders that start at a callout point."""
        zone = tag.box.grown(LEADER_GAP * tag.height, ON_THE_LINE * 2 * tag.height)
        tips = []
        for trace in self.traces.touching(zone):
            role = trace.strokes[0].role
            if role == "plain" and (tip := self._tip_of_shelf(trace, tag)):
                tips.append(Tip(tip, certain=True))
                continue
            if trace.closed or role == "dimension" or (role == "plain" and not _may_lead(trace, tag)):
                continue
            start, end = sorted((trace.points[0], trace.points[-1]), key=lambda p: tag.box.distance(Box(*p, *p)))
            if zone.contains(start) and not tag.box.contains(end):
                arrow = self._arrow(start, end, tag.height)
                tips.append(Tip(arrow or end, role == "leader" or arrow is not None))
        return tips

    def attach(self, tags: Iterable[Tag], measure_for: Callable[[Tag], Measure | None]) -> dict[Tag, Run]:
        """Give each callout its run. An office writes above its bars, below them, or on whichever side is free."""
        options = [option for tag in tags for option in self._options(tag, measure_for(tag))]
        trials = [_assign(options, side) for side in (1, -1, 0)]
        best = min(trials, key=lambda chosen: (-len(chosen), round(sum(option.cost for option in chosen), 1)))
        attached = {option.tag: option.run for option in best}
        owners = {option.run: option.tag for option in best}
        for option in sorted(options, key=lambda option: option.cost):
            # One line may stand for two groups of one length; the same words twice may be one group or two.
            if option.tag not in attached and option.fitting and owners[option.run].callouts != option.tag.callouts:
                attached[option.tag] = option.run
        return attached

    def _tip_of_shelf(self, trace: Trace, tag: Tag) -> Point | None:
        """A line that underlines a callout, however far past it, and turns away to end on a bar."""
        if len(trace.points) != 3:
            return None
        height = tag.height
        end, elbow, tip = trace.points if is_level(*trace.points[:2]) else trace.points[::-1]
        shelf = Box.around((end, elbow))
        carries = shelf.grown(LEADER_GAP * height, 2 * height).encloses(tag.box) and shelf.top < tag.box.centre[1]
        if not is_level(end, elbow) or not carries or abs(tip[1] - elbow[1]) <= LEADER_GAP * height:
            return None
        slants = abs(tip[0] - elbow[0]) > ON_THE_LINE * height
        # With a square corner, it may be a short bar and its hook; the written length then tells.
        longest = LONGEST_SHELF if slants else LONGEST_LANDING
        if (tag.length and not slants) or shelf.width > tag.box.width + longest * height:
            return None
        tip = self._arrow(elbow, tip, height) or tip
        reached = self.runs.touching(Box(*tip, *tip).grown(ON_THE_LINE * height))
        return tip if any(run.trace is not trace for run in reached) else None

    def _broken_for(self, tag: Tag) -> Run | None:
        """The whole of a line that is broken to let its callout in."""
        box = tag.box
        level = [run for run in self.runs.touching(box.grown(NEAR * tag.height, 0)) if not run.outline]
        for before, after in permutations(level, 2):
            around = before.right < box.left + tag.height and after.left > box.right - tag.height
            if around and abs(before.y - after.y) < 0.05 * tag.height and not (before.right_leg or after.left_leg):
                trace = Trace(before.trace.points + after.trace.points, before.trace.strokes + after.trace.strokes)
                return replace(before, right=after.right, right_leg=after.right_leg, trace=trace)
        return None

    def _arrow(self, start: Point, end: Point, height: float) -> Point | None:
        for head in self.traces.touching(Box(*end, *end).grown(0.1 * height)):
            if head.closed and max(head.box.width, head.box.height) <= LARGEST_ARROW * height:
                is_dot = len(head.points) > 6
                return head.box.centre if is_dot else max(head.points, key=lambda point: math.dist(point, start))
        return None

    def _options(self, tag: Tag, measure: Measure | None) -> Iterable[_Option]:
        height, box = tag.height, tag.box
        tips = self.tips(tag)
        places: list[tuple[Run, float, int]] = []
        for tip, certain in tips:
            for run in self.runs.touching(Box(*tip, *tip).grown(ON_THE_LINE * height)):
                places.append((run, 4 * abs(run.y - tip[1]) / height + (-1 if certain else BARE_LEADER_COST), 0))
        if broken := self._broken_for(tag):
            places.append((broken, -1, 0))
        led = any(tip.certain for tip in tips)
        for run in self.runs.touching(box.grown(NEAR * height, REACH * height)):
            if self._tip_of_shelf(run.trace, tag):
                continue
            overhang = max(run.left - box.left, box.right - run.right, 0) / box.width if box.width else 0
            distance = box.distance(run.box) / height + overhang + (NEAR if led else 0)
            places.append((run, distance, 1 if box.centre[1] > run.y else -1))
        for run, distance, side in places:
            cost = distance + OUTLINE_COST * run.outline
            if tag.length and measure and fits(tag.length, run, measure(run)):
                yield _Option(cost + _misfit(tag.length, run, measure(run)), tag, run, side, True)
            elif distance <= NEAR and not run.outline and not _underlines(run, tag):
                yield _Option(cost + (MISFIT_COST if tag.length and measure else 0), tag, run, side, False)


def _assign(options: list[_Option], side: int) -> list[_Option]:
    chosen, taken = [], set[Tag | Run]()
    for option in sorted(options, key=lambda option: option.cost + OTHER_SIDE_COST * (option.side * side < 0)):
        if option.tag not in taken and option.run not in taken:
            taken |= {option.tag, option.run}
            chosen.append(option)
    return chosen


def _misfit(written: float, run: Run, drawn: float) -> float:
    """Hooks are drawn to scale, or as a token of any size."""
    legs = sum(map(abs, run.legs)) * drawn / run.length
    return min(abs(written - drawn - hooks) for hooks in (legs, USUAL_HOOK * len(run.legs), 0)) / MISFIT_PER_COST


def _underlines(run: Run, tag: Tag) -> bool:
    return tag.box.grown(tag.height).encloses(run.box) and run.length > 0.8 * tag.box.width


def _may_lead(trace: Trace, tag: Tag) -> bool:
    edges = list(pairwise(trace.points))
    level = sum(math.dist(*edge) for edge in edges if is_level(*edge))
    turns = not all(is_level(*edge) for edge in edges)
    return turns and len(edges) <= 4 and level <= tag.box.width + LONGEST_LANDING * tag.height


def _is_extension(stroke: Stroke, dimensions: Index[Dimension], height: float) -> bool:
    """A loose line from the end of a bar to its dimension would pass for a hook."""
    if len(stroke.points) != 2 or stroke.box.height < height / 2 or stroke.box.width > 0.01 * height:
        return False
    line = stroke.box.grown(0.05 * height)
    return any(
        line.contains(one.start) != line.contains(one.end)
        for one in dimensions.touching(line)
        if is_level(one.start, one.end)
    )


def _is_dimension(run: Run, dimensions: Index[Dimension], height: float) -> bool:
    return not run.legs and any(
        line.box.height < 0.1 * height and abs(line.box.left - run.left) + abs(line.box.right - run.right) < 3 * height
        for line in dimensions.touching(run.box.grown(0.05 * height))
    )
