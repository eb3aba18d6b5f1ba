"""Draws entities on a Sheet: expands blocks, projects viewports, clips, and leaves out hidden layers."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.model.geometry import Box, Point
from checker.model.sheet import Circle, Dimension, Role, Sheet, Stroke, Text
from checker.model.submission import UnreadableError
from parsers.formats.cad import shapes
from parsers.formats.cad.affine import IDENTITY, Affine
from parsers.formats.cad.clip import Clip
from parsers.formats.cad.parts import CadFile, Entity, Insert, Layer, Layout, Line, Measure, Part, Round, Unread, Words

MOST_PARTS = 3_000_000  # drawn from one file; a crowded sheet has some 50,000
DEEPEST_NESTING = 64
EVERYWHERE = Box(-1e30, -1e30, 1e30, 1e30)
UNKNOWN_LAYER = Layer()


@dataclass
class Omissions:
    """What a sheet shows, or should, that was not read."""

    unread: Counter[str]
    external: set[str]
    broken_blocks: set[str]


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
        self._sheet = Sheet(file, "")
        self._omissions = Omissions(Counter(), set(), set())
        extents = [self._extent(entity.parts, 0) for entity in cad.model]
        self._model = [(entity, extent) for entity, extent in zip(cad.model, extents, strict=True) if extent.box]
        self._bounds = np.array([extent.box for _, extent in self._model], dtype=float).reshape(-1, 4)

    def layout(self, layout: Layout) -> tuple[Sheet, Omissions]:
        self._start(layout.name)
        self._plot(((entity, self._extent(entity.parts, 0)) for entity in layout.entities), _Pen())
        for viewport in layout.viewports:
            clip = Clip.within(viewport.outline)
            pen = _Pen(viewport.projection, clip, viewport.frozen)
            left, bottom, right, top = viewport.projection.inverse().box(clip.box)
            lefts, bottoms, rights, tops = self._bounds.T
            near = np.flatnonzero((lefts <= right) & (rights >= left) & (bottoms <= top) & (tops >= bottom))
            self._plot((self._model[position] for position in near), pen)
        return self._sheet, self._omissions

    def model(self, name: str) -> tuple[Sheet, Omissions]:
        self._start(name)
        self._plot(self._model, _Pen())
        return self._sheet, self._omissions

    def _start(self, name: str) -> None:
        self._sheet, self._omissions = Sheet(self._file, name), Omissions(Counter(), set(), set())

    def _plot(self, entities: Iterable[tuple[Entity, _Extent]], pen: _Pen) -> None:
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
                box, inner = (
                    self._inserted(part, depth) if isinstance(part, Insert) else self._extent(part.parts, depth)
                )
                points += _diagonal(box) if box else ()
                count += inner
        return _Extent(Box.around(points) if points else None, count)

    def _inserted(self, insert: Insert, depth: int) -> _Extent:
        block = self._block(insert.block, depth)
        if block is None:
            return _Extent(EVERYWHERE, 1)
        (columns, rows), (box, parts) = insert.grid, block.extent
        if box is not None:
            outermost = _copies(insert, product({0, columns - 1}, {0, rows - 1}))
            box = Box.union([block.origin.then(placement).box(box) for placement in outermost])
        return _Extent(box, (parts + 1) * columns * rows)

    def _entity(self, entity: Entity, outer: _Pen) -> None:
        name = outer.layer if entity.layer == "0" else entity.layer
        key = name.upper()
        layer = self._cad.layers.get(key, UNKNOWN_LAYER)
        # Layer 0 may be frozen in a viewport or switched off; what a block has on it follows the insert's layer.
        if layer.frozen or key in outer.frozen:
            return
        role = entity.role if outer.role == "plain" else outer.role
        dashed = layer.dashed if entity.dashed is None else entity.dashed
        handle = outer.handle if outer.role in ("dimension", "leader") else entity.handle
        self._parts(entity.parts, _Pen(*outer[:4], handle, name, role, dashed, layer.off or key == "DEFPOINTS"))

    def _parts(self, parts: Sequence[Part], pen: _Pen) -> None:
        for part in parts:
            if isinstance(part, Entity):
                self._entity(part, pen)
            elif isinstance(part, Insert):
                self._insert(part, pen)
            elif isinstance(part, Measure):
                self._measure(part, pen)
            elif pen.off:
                continue
            elif isinstance(part, Line):
                self._line(part, pen)
            elif isinstance(part, Words):
                self._words(part, pen)
            elif isinstance(part, Round):
                self._round(part, pen)
            elif not (pen.clip and part.points) or pen.clip.box.touches(Box.around(pen.matrix.points(part.points))):
                self._omissions.unread[part.kind] += 1

    def _insert(self, insert: Insert, pen: _Pen) -> None:
        block = self._block(insert.block, 0)
        if block is None or insert.block in pen.inside:
            self._omissions.broken_blocks.add(insert.block)
            return
        if block.external:
            self._omissions.external.add(block.external)
            return
        if block.extent.box is None:
            return
        for placement in _copies(insert, product(*map(range, insert.grid))):
            matrix, clip = block.origin.then(placement).then(pen.matrix), pen.clip
            if len(insert.outline) > 2:
                clip = Clip.within(matrix.points(insert.outline), clip)
            if clip is None or clip.box.touches(matrix.box(block.extent.box)):
                self._parts(block.entities, _Pen(matrix, clip, pen.frozen, (*pen.inside, insert.block), *pen[4:]))

    def _measure(self, measure: Measure, pen: _Pen) -> None:
        before = len(self._sheet.texts)
        self._parts(measure.parts, pen)
        if label := tuple(self._sheet.texts[before:]):
            start, end = pen.matrix.points(measure.ends)
            self._sheet.dimensions.append(Dimension(start, end, label, pen.handle))

    def _line(self, line: Line, pen: _Pen) -> None:
        width = line.width and line.width * pen.matrix.scale
        style = pen.handle, pen.layer, pen.role, line.filled, width, pen.dashed
        stroke = Stroke(pen.matrix.points(line.points), *style)
        if not 0 < stroke.box.width + stroke.box.height < math.inf:
            return
        if pen.clip is None or pen.clip.encloses(stroke.box):
            self._sheet.strokes.append(stroke)
        else:
            self._sheet.strokes += [Stroke(piece, *style) for piece in pen.clip.pieces(stroke)]

    def _round(self, circle: Round, pen: _Pen) -> None:
        whole = Circle(
            pen.matrix.point(circle.centre), circle.radius * pen.matrix.scale, pen.handle, pen.layer, circle.filled
        )
        if not 0 < whole.box.width < math.inf:
            return
        if pen.matrix.keeps_circles and (pen.clip is None or pen.clip.encloses(whole.box)):
            self._sheet.circles.append(whole)
        else:
            self._line(Line(shapes.arc(circle.centre, circle.radius, 0, math.tau), circle.filled), pen)

    def _words(self, words: Words, pen: _Pen) -> None:
        start, end, top = pen.matrix.points(words.frame)
        width = math.dist(start, end)
        area = (end[0] - start[0]) * (top[1] - start[1]) - (end[1] - start[1]) * (top[0] - start[0])
        if not 0 < abs(area) < math.inf:
            return
        if pen.clip and not pen.clip.contains(((end[0] + top[0]) / 2, (end[1] + top[1]) / 2)):
            return
        if area < 0:  # mirror writing covers the same box
            start, end = end, start
        angle = round(math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])), 6) % 360
        self._sheet.texts.append(
            Text(words.string, *start, abs(area) / width, width, angle, pen.handle, pen.layer, pen.role, words.wrapped)
        )


def _copies(insert: Insert, cells: Iterable[tuple[int, ...]]) -> Iterator[Affine]:
    across, up = insert.steps
    for column, row in cells:
        yield insert.placement.then(Affine(e=column * across[0] + row * up[0], f=column * across[1] + row * up[1]))


def _diagonal(box: Box) -> tuple[Point, Point]:
    return (box.left, box.bottom), (box.right, box.top)


def _too_big(cause: str) -> UnreadableError:
    return UnreadableError("drawing_too_big", f"El dibujo excede el límite de lectura: {cause}.")
