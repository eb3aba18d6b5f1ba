"""A plotted sheet, whatever file it came from.

Everything is in one plane, upright as a person would hold it: blocks are expanded, viewports are projected and
clipped, and formatting codes are decoded. The unit is arbitrary and each detail has a scale of its own, so readers
judge distances in text heights and take scales from written dimensions.
"""

import math
from dataclasses import dataclass, field
from typing import Literal

from checker.model.facts import Source
from checker.model.geometry import Box, Point

# What the file says an item is part of. Only a hint: a PDF or an exploded drawing has nothing but "plain".
Role = Literal["plain", "dimension", "leader", "hatch"]


@dataclass(slots=True, eq=False)
class Text:
    """One line of text. The lines of a multi-line text follow each other in `Sheet.texts` and share a handle."""

    string: str
    x: float  # start of the baseline
    y: float
    height: float  # of a capital letter
    width: float
    angle: float = 0.0  # degrees anticlockwise, in [0, 360)
    handle: str | None = None
    layer: str = ""
    role: Role = "plain"
    wrapped: bool = False  # continues the line before it, which ran out of width
    scanned: bool = False  # read by OCR
    box: Box = field(init=False)

    def __post_init__(self) -> None:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        corners = ((0.0, 0.0), (self.width, 0.0), (self.width, self.height), (0.0, self.height))
        self.box = Box.around((self.x + u * cos - v * sin, self.y + u * sin + v * cos) for u, v in corners)


@dataclass(slots=True, eq=False)
class Stroke:
    """A polyline, with its curves flattened. A closed one repeats its first point; a leader starts at its tip."""

    points: tuple[Point, ...]
    handle: str | None = None
    layer: str = ""
    role: Role = "plain"
    filled: bool = False
    width: float = 0.0  # of a thick polyline or pen; 0 when unknown
    dashed: bool = False
    box: Box = field(init=False)

    def __post_init__(self) -> None:
        self.box = Box.around(self.points)


@dataclass(slots=True, eq=False)
class Circle:
    """A whole circle. A filled one is a dot, however it was drawn (donut, hatch, filled path)."""

    centre: Point
    radius: float
    handle: str | None = None
    layer: str = ""
    filled: bool = False
    box: Box = field(init=False)

    def __post_init__(self) -> None:
        self.box = Box(*self.centre, *self.centre).grown(self.radius)


@dataclass(slots=True, eq=False)
class Dimension:
    """A linear dimension. Its label and its lines are also among the sheet's texts and strokes."""

    start: Point  # the ends of the dimension line
    end: Point
    label: tuple[Text, ...]  # the lines that the sheet shows, so an override wins over the measurement
    handle: str | None = None
    box: Box = field(init=False)

    def __post_init__(self) -> None:
        self.box = Box.around((self.start, self.end))

    @property
    def string(self) -> str:
        return " ".join(line.string for line in self.label)

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


Item = Text | Stroke | Circle | Dimension


@dataclass(eq=False)
class Sheet:
    file: str
    name: str  # the layout, page or frame; unique within the file
    page: int | None = None  # of a PDF, from 1
    texts: list[Text] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)
    circles: list[Circle] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)

    @property
    def box(self) -> Box:
        items: list[Item] = [*self.texts, *self.strokes, *self.circles]
        return Box.union(item.box for item in items) if items else Box(0, 0, 1, 1)

    def source(self, *items: Item, derived: str | None = None) -> Source:
        """Cite items of this sheet as one piece of evidence. `derived` says, in Spanish, how a value was worked out."""
        lines = [line for item in items for line in _lines(item)]
        scanned = any(line.scanned for line in lines)
        return Source(
            file=self.file,
            text=" ".join(line.string.strip() for line in lines),
            origin="scanned" if scanned else "derived" if derived else "read",
            sheet=self.name,
            page=self.page,
            handle=items[0].handle,
            box=Box.union(item.box for item in (*items, *lines)),
            note=derived,
        )


def _lines(item: Item) -> tuple[Text, ...]:
    if isinstance(item, Dimension):
        return item.label
    return (item,) if isinstance(item, Text) else ()
