"""Finds the framed sheets that are drawn side by side in one space, and turns a sheet upright."""

import re
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise

from checker.model.facts import fold
from checker.model.geometry import Box
from checker.model.sheet import Item, Sheet, Text
from parsers.formats.cad.affine import Affine

SHORTEST_SIDE = 60  # text heights: an A4 page lettered 3 mm high
LONGEST_PROPORTION = 2.2
CORNER_SLACK = 0.5  # text heights
MARGIN = 0.06  # of the frame's size: zone letters and plot stamps lie just outside it
MOST_LINES_ALIKE = 60  # more lines than this between the same two ends are a ruled table
# A box round a despiece or a table may say ESCALA; only a title block has several of these.
CAPTION = re.compile(
    r"(proyecto|obra|propietario|contiene|contenido|diseno|calculo|dibujo|reviso|aprobo|fecha|escala|archivo"
    r"|plano|plancha|lamina|hoja|matricula)s?\b"
)
FEWEST_CAPTIONS = 3
# Upright sheets have vertical text too, which reads upwards.
WEIGHT_OF_VERTICAL_TEXT = 0.8
QUARTER_TURNS = {90: Affine(0, -1, 1, 0), 180: Affine(-1, 0, 0, -1), 270: Affine(0, 1, -1, 0)}


def find_frames(sheet: Sheet) -> list[Box]:
    """Rectangles shaped like paper that hold a title block, in reading order."""
    captions = [(text, match[1]) for text in sheet.texts if (match := CAPTION.match(fold(text.string).lower()))]
    if len(captions) < FEWEST_CAPTIONS:
        return []
    small_height = statistics.quantiles([text.height for text in sheet.texts], n=10, method="inclusive")[0]
    candidates = [
        box
        for box in _rectangles(sheet, small_height)
        if len({word for text, word in captions if box.contains(text.box.centre)}) >= FEWEST_CAPTIONS
        and _is_paper(box, sheet.texts)
    ]
    # What holds two frames is a border round the whole set, or the space between the edges of two sheets.
    singles = [box for box in candidates if not _holds_two(box, candidates, small_height)]
    frames: list[Box] = []
    for box in sorted(singles, key=lambda box: -box.width * box.height):
        if not any(_overlap(box, frame, small_height) for frame in frames):
            frames.append(box)
    return _in_reading_order(frames)


def split(sheet: Sheet, frames: Sequence[Box]) -> list[Sheet]:
    """One sheet for each frame, and last what lies outside them all."""
    sheets = [Sheet(sheet.file, sheet.name) for _ in range(len(frames) + 1)]
    margins = [frame.grown(MARGIN * frame.width, MARGIN * frame.height) for frame in frames]

    def owner(item: Item) -> Sheet:
        centre = Box(*item.box.centre, *item.box.centre)
        holders = [position for position, margin in enumerate(margins) if margin.encloses(item.box)]
        if isinstance(item, Text):
            holders += [position for position, frame in enumerate(frames) if frame.touches(centre)]
        return sheets[min(holders, key=lambda position: frames[position].distance(centre), default=-1)]

    for text in sheet.texts:
        owner(text).texts.append(text)
    for stroke in sheet.strokes:
        owner(stroke).strokes.append(stroke)
    for circle in sheet.circles:
        owner(circle).circles.append(circle)
    for dimension in sheet.dimensions:
        owner(dimension.label[0]).dimensions.append(dimension)
    return sheets


def upright(sheet: Sheet) -> Sheet:
    """Turned by quarters so that its text reads from left to right."""
    letters: Counter[int] = Counter()
    for text in sheet.texts:
        letters[round(text.angle / 90) % 4 * 90] += len(text.string)
    plausible = [0, *(angle for angle in QUARTER_TURNS if letters[angle] > letters[0])]
    angle = max(plausible, key=lambda angle: letters[angle] + WEIGHT_OF_VERTICAL_TEXT * letters[(angle + 90) % 360])
    if not angle:
        return sheet
    turn = QUARTER_TURNS[angle]
    texts = {}
    for text in sheet.texts:
        x, y = turn.point((text.x, text.y))
        texts[text] = replace(text, x=x, y=y, angle=(text.angle - angle) % 360)
    return replace(
        sheet,
        texts=list(texts.values()),
        strokes=[replace(stroke, points=turn.points(stroke.points)) for stroke in sheet.strokes],
        circles=[replace(circle, centre=turn.point(circle.centre)) for circle in sheet.circles],
        dimensions=[
            replace(
                item,
                start=turn.point(item.start),
                end=turn.point(item.end),
                label=tuple(map(texts.__getitem__, item.label)),
            )
            for item in sheet.dimensions
        ],
    )


def _rectangles(sheet: Sheet, height: float) -> Iterator[Box]:
    """Large ones, whether drawn as one polyline or as loose lines."""
    shortest, slack = SHORTEST_SIDE * height, CORNER_SLACK * height
    levels: defaultdict[tuple[int, int], dict[int, Box]] = defaultdict(dict)
    uprights: list[Box] = []
    for stroke in sheet.strokes:
        if max(stroke.box.width, stroke.box.height) < shortest:
            continue
        for side in map(Box.around, pairwise(stroke.points)):
            if side.width >= shortest and side.height <= slack:
                levels[round(side.left / slack), round(side.right / slack)][round(side.top / slack)] = side
            elif side.height >= shortest and side.width <= slack:
                uprights.append(side.grown(slack))
    for sides in levels.values():
        for pair in combinations(sides.values(), 2) if len(sides) <= MOST_LINES_ALIKE else ():
            box = Box.union(pair)
            edges = box._replace(right=box.left), box._replace(left=box.right)
            if all(any(side.encloses(edge) for side in uprights) for edge in edges):
                yield box


def _is_paper(box: Box, texts: Sequence[Text]) -> bool:
    short, long = sorted((box.width, box.height))
    height = statistics.median(text.height for text in texts if box.contains(text.box.centre))
    return short >= SHORTEST_SIDE * height and long <= LONGEST_PROPORTION * short


def _holds_two(box: Box, candidates: Sequence[Box], slack: float) -> bool:
    inner = [other for other in candidates if box.grown(slack).encloses(other)]
    return any(not _overlap(first, second, slack) for first, second in combinations(inner, 2))


def _overlap(first: Box, second: Box, slack: float) -> bool:
    return first.grown(-slack).touches(second)


def _in_reading_order(frames: Sequence[Box]) -> list[Box]:
    rows: list[list[Box]] = []
    for frame in sorted(frames, key=lambda box: -box.centre[1]):
        if not rows or frame.centre[1] < rows[-1][0].bottom:
            rows.append([])
        rows[-1].append(frame)
    return [frame for row in rows for frame in sorted(row)]
