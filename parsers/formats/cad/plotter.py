"""Draws entities on a Sheet: expands blocks, projects viewports, clips, and leaves out hidden layers."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.model.geometry import Box, Point
from checker.model.sheet import Circle, Dimension, Role, Sheet, Stroke, Text
from checker.model.submission import UnreadableError
from parsers.formats.cad import shapes
from parsers.formats.cad.affine import IDENTITY, LARGEST, Affine
from parsers.formats.cad.clip import Clip
from parsers.formats.cad.fonts import repaired
from parsers.formats.cad.parts import (
    DEFPOINTS,
    CadFile,
    Entity,
    Insert,
    Layer,
    Layout,
    Line,
    Measure,
    Moved,
    Part,
    Round,
    Unread,
    Words,
)

MOST_PARTS = 3_000_000  # drawn from one file; a crowded sheet has some 50,000
DEEPEST_NESTING = 64
EVERYWHERE = Box(0, 0, 0, 0).grown(LARGEST)
UNKNOWN_LAYER = Layer()


@dataclass
class Plot:
    """A sheet, and what it should show but was not read."""

    sheet: Sheet
    unread: dict[str, list[Box]] = field(default_factory=dict)  # by kind
    external: set[str] = field(default_factory=set)
    broken_blocks: set[str] = field(default_factory=set)

    @property
    def omits(self) -> bool:
        return bool(self.unread or self.external or self.broken_blocks)


class _Extent(NamedTuple):
    box: Box | None  # None when nothing is drawn
    parts: int


class _Expanded(NamedTuple):
    entities: Sequence[Entity]
    origin: Affine  # takes the base point to (0, 0)
    extent: _Extent
    external: str | None


class _Pen(NamedTuple):
    matrix: Affine = IDENTITY
    clip: Clip | None = None
    frozen: frozenset[str] = frozenset()
    inside: tuple[str, ...] = ()  # the blocks being drawn
    texts_only: bool = False
    handle: str | None = None
    layer: str = "0"
    role: Role = "plain"
    dashed: bool = False
    off: bool = False


class Plotter:
    def __init__(self, cad: CadFile, file: str) -> None:
        self._cad = cad
        self._file = file
        self._blocks: dict[str, _Expanded | None] = {}
        self._drawn = 0
        self._plot = Plot(Sheet(file, ""))
        extents = [self._extent(entity.parts, 0) for entity in cad.model]
        self._model = [(entity, extent) for entity, extent in zip(cad.model, extents, strict=True) if extent.box]
        self._bounds = np.array([extent.box for _, extent in self._model], dtype=float).reshape(-1, 4)

    def layout(self, layout: Layout) -> Plot:
        self._plot = Plot(Sheet(self._file, repaired(layout.name)))
        self._draw(((entity, self._extent(entity.parts, 0)) for entity in layout.entities), _Pen())
        for viewport in layout.viewports:
            clip = Clip.within(viewport.outline)
            pen = _Pen(viewport.projection, clip, viewport.frozen)
            left, bottom, right, top = viewport.projection.inverse().box(clip.box)
            lefts, bottoms, rights, tops = self._bounds.T
            near = np.flatnonzero((lefts <= right) & (rights >= left) & (bottoms <= top) & (tops >= bottom))
            self._draw((self._model[position] for position in near), pen)
        return self._plot

    def model(self, name: str, texts_only: bool = False) -> Plot:
        self._plot = Plot(Sheet(self._file, name))
        self._draw(self._model, _Pen(texts_only=texts_only))
        return self._plot

    def _draw(self, entities: Iterable[tuple[Entity, _Extent]], pen: _Pen) -> None:
        for entity, extent in entities:
            self._drawn += extent.parts
            if self._drawn > MOST_PARTS:
                raise _too_big(f"al expandir sus bloques pasa de {MOST_PARTS // 10**6} millones de objetos")
            self._entity(entity, pen)

    def _block(self, name: str, depth: int) -> _Expanded | None:
        if name not in self._blocks:
            if depth > DEEPEST_NESTING:
                raise _too_big(f"tiene bloques anidados en más de {DEEPEST_NESTING} niveles")
            self._blocks[name] = None  # what a block that contains itself finds
            if block := self._cad.block(name):
                extent = _Extent(EVERYWHERE, 1) if block.external else self._extent(block.entities, depth + 1)
                origin = Affine(e=-block.base[0], f=-block.base[1])
                self._blocks[name] = _Expanded(block.entities, origin, extent, block.external)
        return self._blocks[name]

    def _extent(self, parts: Sequence[Part], depth: int) -> _Extent:
        points: list[Point] = []
        count = 0
        for part in parts:
            count += 1
            if isinstance(part, Line):
                points += part.points
            elif isinstance(part, Words):
                points += part.frame
            elif isinstance(part, Round):
                points += _diagonal(Box(*part.centre, *part.centre).grown(part.radius))
            elif isinstance(part, Unread):
                points += part.points or _diagonal(EVERYWHERE)
            else:
                box, inner = self._group_extent(part, depth)
                points += _diagonal(box) if box else ()
                count += inner
        return _Extent(Box.around(points) if points else None, count)

    def _group_extent(self, group: Entity | Measure | Moved | Insert, depth: int) -> _Extent:
        if isinstance(group, Entity | Measure):
            return self._extent(group.parts, depth)
        if isinstance(group, Moved):
            origin, (box, parts) = IDENTITY, self._extent(group.parts, depth)
        elif block := self._block(group.block, depth):
            origin, (box, parts) = block.origin, block.extent
        else:
            return _Extent(EVERYWHERE, 1)
        columns, rows = group.grid[:2]
        if box is not None:
            outermost = _copies(group, product({0, columns - 1}, {0, rows - 1}))
            box = Box.union([origin.then(placement).box(box) for placement in outermost])
        return _Extent(box, (parts + 1) * columns * rows)

    def _entity(self, entity: Entity, outer: _Pen) -> None:
        name = outer.layer if entity.layer == "0" else entity.layer  # in a block, layer 0 follows the insert
        key = name.upper()
        layer = self._cad.layers.get(key, UNKNOWN_LAYER)
        if layer.frozen or key in outer.frozen:
            return
        role = entity.role if outer.role == "plain" else outer.role
        dashed = layer.dashed if entity.dashed is None else entity.dashed
        handle = outer.handle if outer.role in ("dimension", "leader") else entity.handle
        off = layer.off or key == DEFPOINTS
        self._parts(entity.parts, outer._replace(handle=handle, layer=name, role=role, dashed=dashed, off=off))

    def _parts(self, parts: Sequence[Part], pen: _Pen) -> None:
        for part in parts:
            if isinstance(part, Entity):
                self._entity(part, pen)
            elif isinstance(part, Insert):
                self._insert(part, pen)
            elif isinstance(part, Measure):
                self._measure(part, pen)
            elif isinstance(part, Moved):
                for placement in _copies(part):
                    self._parts(part.parts, pen._replace(matrix=placement.then(pen.matrix)))
            elif pen.off or (pen.texts_only and not isinstance(part, Words)):
                continue
            elif isinstance(part, Line):
                self._line(part, pen)
            elif isinstance(part, Words):
                self._words(part, pen)
            elif isinstance(part, Round):
                self._round(part, pen)
            else:
                self._unread(part, pen)

    def _unread(self, unread: Unread, pen: _Pen) -> None:
        box = Box.around(pen.matrix.points(unread.points)) if unread.points else EVERYWHERE
        if pen.clip is None or pen.clip.box.touches(box):
            self._plot.unread.setdefault(unread.kind, []).append(box)

    def _insert(self, insert: Insert, pen: _Pen) -> None:
        block = self._block(insert.block, 0)
        if block is None or insert.block in pen.inside:
            self._plot.broken_blocks.add(insert.block)
            return
        if block.external:
            self._plot.external.add(block.external)
            return
        if block.extent.box is None:
            return
        for placement in _copies(insert):
            matrix, clip = block.origin.then(placement).then(pen.matrix), pen.clip
            if len(insert.outline) > 2:
                clip = Clip.within(matrix.points(insert.outline), clip)
            if clip is None or clip.box.touches(matrix.box(block.extent.box)):
                self._parts(block.entities, pen._replace(matrix=matrix, clip=clip, inside=(*pen.inside, insert.block)))

    def _measure(self, measure: Measure, pen: _Pen) -> None:
        before = len(self._plot.sheet.texts)
        self._parts(measure.parts, pen)
        if label := tuple(self._plot.sheet.texts[before:]):
            start, end = pen.matrix.points(measure.ends)
            self._plot.sheet.dimensions.append(Dimension(start, end, label, pen.handle))

    def _line(self, line: Line, pen: _Pen) -> None:
        width = line.width and line.width * pen.matrix.scale
        style = pen.handle, pen.layer, pen.role, line.filled, width, pen.dashed
        stroke = Stroke(pen.matrix.points(line.points), *style)
        if not 0 < stroke.box.width + stroke.box.height < LARGEST:
            return
        if pen.clip is None or pen.clip.encloses(stroke.box):
            self._plot.sheet.strokes.append(stroke)
        else:
            self._plot.sheet.strokes += [Stroke(piece, *style) for piece in pen.clip.pieces(stroke)]

    def _round(self, circle: Round, pen: _Pen) -> None:
        whole = Circle(
            pen.matrix.point(circle.centre), circle.radius * pen.matrix.scale, pen.handle, pen.layer, circle.filled
        )
        if not 0 < whole.box.width < LARGEST:
            return
        if pen.matrix.keeps_circles and (pen.clip is None or pen.clip.encloses(whole.box)):
            self._plot.sheet.circles.append(whole)
        else:
            self._line(Line(shapes.arc(circle.centre, circle.radius, 0, math.tau), circle.filled), pen)

    def _words(self, words: Words, pen: _Pen) -> None:
        start, end, top = pen.matrix.points(words.frame)
        width = math.dist(start, end)
        area = (end[0] - start[0]) * (top[1] - start[1]) - (end[1] - start[1]) * (top[0] - start[0])
        if not 0 < abs(area) < LARGEST:
            return
        if pen.clip and not pen.clip.contains(((end[0] + top[0]) / 2, (end[1] + top[1]) / 2)):
            return
        if area < 0:  # mirror writing covers the same box
            start, end = end, start
        angle = round(math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])), 6) % 360
        self._plot.sheet.texts.append(
            Text(words.string, *start, abs(area) / width, width, angle, pen.handle, pen.layer, pen.role, words.wrapped)
        )


def _copies(group: Insert | Moved, cells: Iterable[tuple[int, int]] | None = None) -> Iterator[Affine]:
    """Where the given cells of an array go, or all of them."""
    columns, rows, across, up = group.grid
    for column, row in cells or product(range(columns), range(rows)):
        yield group.placement.then(Affine(e=column * across[0] + row * up[0], f=column * across[1] + row * up[1]))


def _diagonal(box: Box) -> tuple[Point, Point]:
    return (box.left, box.bottom), (box.right, box.top)


def _too_big(cause: str) -> UnreadableError:
    return UnreadableError("drawing_too_big", f"El dibujo excede el límite de lectura: {cause}.")
