"""A CAD file reduced to what is plotted. The DXF and DWG readers both translate their entities into these parts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.model.geometry import Point
from checker.model.sheet import Role
from parsers.formats.cad.affine import Affine

DEFPOINTS = "DEFPOINTS"


class Line(NamedTuple):
    points: tuple[Point, ...]
    filled: bool = False
    width: float = 0.0


class Round(NamedTuple):
    centre: Point
    radius: float
    filled: bool = False


class Words(NamedTuple):
    """One decoded line of text."""

    string: str
    frame: tuple[Point, ...]  # the start of the baseline, its end, and the top of the first capital
    wrapped: bool = False


class Grid(NamedTuple):
    """The copies of an array."""

    columns: int = 1
    rows: int = 1
    across: Point = (0, 0)  # from one column to the next
    up: Point = (0, 0)


class Insert(NamedTuple):
    block: str
    placement: Affine  # of the block's base point and axes
    outline: tuple[Point, ...] = ()  # what is kept of a clipped block, in the block's coordinates
    grid: Grid = Grid()


class Measure(NamedTuple):
    """A linear dimension: the ends of its line, and what draws it."""

    ends: tuple[Point, ...]
    parts: Sequence["Part"]


class Moved(NamedTuple):
    """Parts stored in coordinates of their own."""

    parts: Sequence["Part"]
    placement: Affine
    grid: Grid = Grid()


class Unread(NamedTuple):
    """Something that is plotted but cannot be read. It has no points when its place is unknown."""

    kind: Literal["image", "ole", "underlay", "custom", "damaged"]
    points: tuple[Point, ...] = ()


class Entity(NamedTuple):
    handle: str | None
    layer: str
    parts: Sequence["Part"]
    role: Role = "plain"
    dashed: bool | None = None  # None: as its layer


Part = Line | Round | Words | Insert | Measure | Moved | Unread | Entity


class Block(NamedTuple):
    entities: Sequence[Entity]
    base: Point = (0.0, 0.0)
    external: str | None = None  # the path of an external reference


class Layer(NamedTuple):
    off: bool = False  # hides what is on it, but not what a block inserted on it has on other layers
    frozen: bool = False  # or not plotted: hides the whole block too
    dashed: bool = False


def layer(name: str, *, on: bool, frozen: bool, plots: bool, dashed: bool) -> tuple[str, Layer]:
    """An entry of `CadFile.layers`. Defpoints never plots, yet a block inserted on it does."""
    return name.upper(), Layer(not on, frozen or not (plots or name.upper() == DEFPOINTS), dashed)


@dataclass
class Viewport:
    outline: tuple[Point, ...]  # on the paper
    projection: Affine  # from model space to the paper
    frozen: frozenset[str] = frozenset()  # layers, in capitals


@dataclass
class Layout:
    name: str
    entities: Sequence[Entity]
    viewports: list[Viewport] = field(default_factory=list)


@dataclass
class CadFile:
    model: Sequence[Entity]
    layouts: list[Layout]
    layers: dict[str, Layer]  # by name in capitals
    block: Callable[[str], Block | None]  # translates a block, so that those never inserted cost nothing
