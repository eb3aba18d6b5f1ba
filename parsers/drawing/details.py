"""A sheet as a person takes it in: figures set apart by white space, each under or over its title."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median
from weakref import WeakKeyDictionary

import numpy as np
import numpy.typing as npt

from checker.model.geometry import Box
from checker.model.sheet import Dimension, Item, Stroke, Text
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Canvas, Index
from parsers.drawing.notes.layout import stacked
from parsers.statements.statement import plain

# In the sheet's usual text height.
WHITE_SPACE = 1.5
LONGEST_DETAIL_LINE = 170.0  # longer ones frame the sheet
LARGER = 1.35
MOST_CELLS = 1500
# In a title's own height.
TITLE_LINE_GAP = 1.6
TITLE_REACH = 8.0
SATELLITE_REACH = 5.0
WRONG_SIDE = 4.0

HEADS_A_BOX = r"CONVENCI|NOMENCLATURA|SIMBOLOGIA|LEYENDA|CUADRO|TABLA|PLANILLA|RESUMEN|ESPECIFICACI|NOTAS? GENERAL"
_TITLE = re.compile(
    rf"\W*(?:DETALLES?|SECCION|CORTE|PLANTA|DESPIECES?|ALZADO|ELEVACION|ESQUEMA|ARMADO|ESCALERA|{HEADS_A_BOX})"
)
_SCALE = re.compile(r"\W*(?:ESC(?:ALA)?\b|SIN ESCALA|1 ?: ?\d)")


@dataclass(eq=False)
class Figure:
    box: Box
    items: list[Item]
    adopted: bool = False  # near another figure of its detail, and not near the title

    @property
    def texts(self) -> list[Text]:
        return [item for item in self.items if isinstance(item, Text)]


@dataclass(eq=False)
class Detail:
    title: tuple[Text, ...]  # empty for a figure that no title is near
    figures: list[Figure] = field(default_factory=list)

    @property
    def name(self) -> str:
        return " ".join(" ".join(line.string for line in self.title).split())

    @property
    def key(self) -> str:
        return plain(self.name)

    @property
    def texts(self) -> list[Text]:
        return [text for figure in self.figures for text in figure.texts]

    @property
    def items(self) -> list[Item]:
        return [item for figure in self.figures for item in figure.items]

    @property
    def dimensions(self) -> list[Dimension]:
        return [item for item in self.items if isinstance(item, Dimension)]

    @property
    def linework(self) -> list[Stroke]:
        return [item for item in self.items if isinstance(item, Stroke) and item.role in ("plain", "hatch")]

    @property
    def box(self) -> Box:
        return Box.union([*(line.box for line in self.title), *(figure.box for figure in self.figures)])


_FOUND: WeakKeyDictionary[Canvas, list[Detail]] = WeakKeyDictionary()


def find_details(canvas: Canvas) -> list[Detail]:
    if canvas not in _FOUND:
        heights = [text.height for text in canvas.texts.all if text.height > 0]
        _FOUND[canvas] = _details(canvas, median(heights)) if heights else []
    return _FOUND[canvas]


def _details(canvas: Canvas, height: float) -> list[Detail]:
    details = [Detail(title) for title in _titles(canvas, height)]
    titles = Index([Figure(detail.box, list(detail.title)) for detail in details])
    owners = dict(zip(titles.all, details, strict=True))
    reach = TITLE_REACH * max((detail.title[0].height for detail in details), default=0)
    loose = []
    for figure in _figures(canvas, titles, height):
        inner = titles.inside(figure.box)
        if len(inner) > 1:
            # Details that are ruled together, or drawn too close, are shared out piece by piece.
            boxed = 2 * sum(map(_heads_a_box, inner)) >= len(inner)
            for item in figure.items:
                costs = [
                    _cost_in_a_box(title, item.box) if boxed else _cost(title, item.box, _heads_a_box(title))
                    for title in inner
                ]
                owners[inner[costs.index(min(costs))]].figures.append(Figure(item.box, [item]))
            continue
        near = titles.touching(figure.box.grown(reach))
        costs = [_cost(title, figure.box, _heads_a_box(title)) for title in near]
        if costs and min(costs) < TITLE_REACH:
            owners[near[costs.index(min(costs))]].figures.append(figure)
        else:
            loose.append(figure)
    for detail in details:
        _look_below(detail, loose)
    return details + [Detail((), [figure]) for figure in _adopt(details, loose)]


def _look_below(detail: Detail, loose: list[Figure]) -> None:
    """Some offices put the title over the drawing."""
    title = Box.union(line.box for line in detail.title)
    if not any(len(figure.items) > 2 for figure in detail.figures):
        below = title._replace(bottom=title.bottom - TITLE_REACH * detail.title[0].height)
        for figure in [figure for figure in loose if below.touches(figure.box)]:
            detail.figures.append(figure)
            loose.remove(figure)


def _titles(canvas: Canvas, height: float) -> Iterator[tuple[Text, ...]]:
    title_block = [source.box for fact in canvas.reading.title_block.values() for source in fact.sources if source.box]
    used = {text for box in title_block for text in canvas.texts.inside(box)}
    for text in sorted(canvas.texts.all, key=lambda text: -text.y):
        if text not in used and _may_be_title(text, height):
            lines = [text]
            while (below := stacked(canvas, lines[-1], -1, TITLE_LINE_GAP)) and _goes_on(lines, below):
                lines.append(below)
            written = plain(" ".join(line.string for line in lines))
            is_phrase = len(written.split()) > 1
            is_named = _TITLE.match(written) and (is_phrase or re.match(HEADS_A_BOX, written))
            stands_out = text.string[:5].isupper() or text.height > 1.1 * height
            is_large = text.height >= LARGER * height and is_phrase and written[0].isalnum()
            if (is_named and stands_out) or is_large or _has_scale(canvas, lines[-1]):
                used.update(lines)
                yield tuple(lines)


def _may_be_title(text: Text, height: float) -> bool:
    written = plain(text.string)
    is_level = min(text.angle, 360 - text.angle) < 1
    worded = re.search("[A-Z]{4}", written) and not _SCALE.match(written) and not looks_like_steel(text.string)
    return bool(text.role == "plain" and is_level and worded and not text.wrapped and text.height >= 0.95 * height)


def _goes_on(lines: list[Text], below: Text) -> bool:
    line, written = lines[-1], plain(below.string)
    alike = math.isclose(line.height, below.height, rel_tol=0.05) and line.string.isupper()
    is_a_title = (
        _TITLE.match(written)
        and _TITLE.match(plain(lines[0].string))
        and not re.search(r"\b(?:DEL?|EN|Y|PARA)\s*$", line.string)
    )
    centred = abs(line.box.centre[0] - below.box.centre[0]) < 2 * line.height or abs(line.x - below.x) < line.height
    return alike and centred and not is_a_title and not _SCALE.match(written) and not re.search("[=:#]", written)


def _has_scale(canvas: Canvas, line: Text) -> bool:
    below = stacked(canvas, line, -1, TITLE_LINE_GAP)
    return bool(below and _SCALE.match(plain(below.string)) and below.height <= line.height and ":" not in line.string)


def _heads_a_box(title: Figure) -> bool:
    return bool(re.match(rf"\W*(?:{HEADS_A_BOX})", plain(title.texts[0].string)))


def _cost(title: Figure, box: Box, heads_a_box: bool) -> float:
    """How ill a figure goes with a title, in title heights. A drawing's title stands below it, a box's above."""
    height = title.texts[0].height
    gap = title.box.distance(box) / height
    if box.encloses(title.box):
        return 0.0
    is_above = box.centre[1] > title.box.centre[1]
    aside = max(box.left - title.box.right, title.box.left - box.right, 0) / height
    if is_above == heads_a_box:
        return 2 * gap + min(aside, WRONG_SIDE) + WRONG_SIDE
    # Between two headings of one box, the lines belong to the upper one.
    return gap + min(aside, WRONG_SIDE) - (TITLE_LINE_GAP if heads_a_box and not aside else 0)


def _cost_in_a_box(title: Figure, box: Box) -> float:
    """In a box of headed sections, nothing belongs to a title below it."""
    return title.box.distance(box) if box.centre[1] < title.box.top else math.inf


def _adopt(details: list[Detail], loose: list[Figure]) -> list[Figure]:
    """A detail may be several figures in a row, of which only some are near its title. Gives back the rest."""
    while True:
        adopted: dict[Figure, tuple[float, Detail]] = {}
        index = Index(loose)
        for detail in details:
            for figure in detail.figures:
                for other in index.touching(figure.box.grown(SATELLITE_REACH * detail.title[0].height)):
                    gap = figure.box.distance(other.box)
                    if other not in adopted or gap < adopted[other][0]:
                        adopted[other] = gap, detail
        if not adopted:
            return loose
        for figure, (_, detail) in adopted.items():
            figure.adopted = True
            detail.figures.append(figure)
        loose = [figure for figure in loose if figure not in adopted]


def _figures(canvas: Canvas, titles: Index[Figure], height: float) -> list[Figure]:
    """Ink a coarse grid with everything but titles and frames; each patch of ink is a figure."""
    sheet, extent = canvas.sheet, canvas.sheet.box
    title_lines = {line for title in titles.all for line in title.texts}
    items: list[Item] = [text for text in sheet.texts if text not in title_lines]
    items += [*sheet.circles, *sheet.dimensions]
    items += [stroke for stroke in sheet.strokes if not _is_frame(stroke, titles, height)]
    cell = max(WHITE_SPACE * height / 2, max(extent.width, extent.height) / MOST_CELLS)
    extent = Box.union([extent, *(item.box for item in items)])

    def cells(box: Box) -> tuple[slice, slice]:
        rows = slice(int((box.bottom - extent.bottom) / cell), int((box.top - extent.bottom) / cell) + 2)
        return rows, slice(int((box.left - extent.left) / cell), int((box.right - extent.left) / cell) + 2)

    ink = np.zeros([span.stop for span in cells(extent)], dtype=np.int8)
    for item in items:
        ink[cells(item.box)] = 1
    patches = _patches(ink)
    grouped: dict[int, list[Item]] = defaultdict(list)
    for item in items:
        rows, columns = cells(item.box)
        grouped[int(patches[rows.start, columns.start])].append(item)
    return [Figure(Box.union(item.box for item in group), group) for group in grouped.values()]


def _is_frame(stroke: Stroke, titles: Index[Figure], height: float) -> bool:
    """It runs round the sheet or round a title, or underlines one."""
    box = stroke.box
    if max(box.width, box.height) < 3 * height:
        return False
    if max(box.width, box.height) > LONGEST_DETAIL_LINE * height:
        return True
    near = [title.box for title in titles.touching(box.grown(height))]
    return any(box.encloses(title) or (box.height < height and box.width < 1.2 * title.width) for title in near)


def _patches(ink: npt.NDArray[np.int8]) -> npt.NDArray[np.int32]:
    """Number the connected patches, by joining the runs of ink that overlap from row to row."""
    starts = np.diff(ink, axis=1, prepend=0) == 1
    runs = np.cumsum(starts, dtype=np.int32).reshape(ink.shape) * ink
    parent = list(range(int(runs.max()) + 1))

    def root(run: int) -> int:
        while parent[run] != run:
            parent[run] = run = parent[parent[run]]
        return run

    for lower, upper in pairwise(runs):
        both = (lower > 0) & (upper > 0)
        for one, other in set(zip(lower[both].tolist(), upper[both].tolist(), strict=True)):
            parent[root(one)] = root(other)
    roots = np.array([root(run) for run in range(len(parent))], dtype=np.int32)
    return np.asarray(roots[runs], dtype=np.int32)
