"""What belongs to one despiece, before it is read."""

from dataclasses import dataclass, field
from statistics import median

from checker.model.geometry import Box
from checker.model.sheet import Dimension, Text
from parsers.drawing.attachment import Tag
from parsers.drawing.beams.uprights import Upright
from parsers.drawing.runs import Run


@dataclass(eq=False)
class Elevation:
    runs: dict[Tag, Run]  # the bar callouts that were matched to a line
    frame: Box  # as far as its own support lines and axes reach
    uprights: list[Upright] = field(default_factory=list)
    axes: list[Text] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    loose_bars: list[Tag] = field(default_factory=list)
    ties: dict[Tag, float] = field(default_factory=dict)  # with the x that each one points at
    tie_notes: list[Tag] = field(default_factory=list)  # a size or a sketch, with no spacing
    texts: list[Text] = field(default_factory=list)  # all the others

    @property
    def steel(self) -> Box:
        return Box.union(run.box for run in self.runs.values())

    @property
    def height(self) -> float:
        return median(tag.height for tag in self.runs)

    @property
    def tags(self) -> list[Tag]:
        return [*self.runs, *self.loose_bars, *self.ties, *self.tie_notes]
