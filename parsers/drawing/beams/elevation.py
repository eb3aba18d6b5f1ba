"""What belongs to one despiece, before it is read."""

from dataclasses import dataclass, field
from functools import cached_property
from statistics import median

from checker.model.geometry import Box
from checker.model.sheet import Dimension, Text
from parsers.drawing.attachment import Tag
from parsers.drawing.beams.uprights import Upright
from parsers.drawing.runs import Run

FURTHEST_PART = 20.0  # text heights; a chain that stacked beams share may be further


@dataclass(eq=False)
class Elevation:
    runs: dict[Tag, Run]  # the bar callouts that were matched to a line
    frame: Box  # as far as its own support lines and axes reach
    uprights: list[Upright] = field(default_factory=list)
    further: list[Upright] = field(default_factory=list)  # lines in the detail that may not reach the bars
    axes: list[Text] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    loose_bars: list[Tag] = field(default_factory=list)
    ties: dict[Tag, float] = field(default_factory=dict)  # with the x that each one points at
    tie_notes: list[Tag] = field(default_factory=list)  # a size or a sketch, with no spacing
    texts: list[Text] = field(default_factory=list)  # all the others
    steel: Box = field(init=False)

    def __post_init__(self) -> None:
        self.match(self.runs)

    def match(self, runs: dict[Tag, Run]) -> None:
        self.runs, self.steel = runs, Box.union(run.box for run in runs.values())

    @cached_property
    def height(self) -> float:
        return median(tag.height for tag in self.runs)

    @property
    def tags(self) -> list[Tag]:
        return [*self.runs, *self.loose_bars, *self.ties, *self.tie_notes]

    @property
    def extent(self) -> Box:
        boxes = [tag.box for tag in self.tags] + [axis.box.grown(axis.height) for axis in self.axes]
        boxes += [box for one in self.dimensions for box in (one.box, *(line.box for line in one.label))]
        near = self.frame.grown(FURTHEST_PART * self.height)
        return Box.union([self.frame, *filter(near.touches, boxes)])
