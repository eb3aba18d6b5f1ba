"""Sorts the steel callouts of a sheet into column despieces.

Callouts whose bars stand side by side form a row. A row is cut where least is drawn, as long as each part is left with
what a despiece has: a label, bars and ties.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

import numpy as np

from checker.model.geometry import Box
from checker.model.sheet import Stroke, Text
from parsers.drawing.attachment import ON_THE_LINE, REACH, Linework, Tag
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.heading import Heading, find_headings, heading_of, labels_of
from parsers.drawing.columns.sideways import Sideways, turned_tag, upright_box
from parsers.drawing.grouping import connected
from parsers.drawing.lines import level_lines
from parsers.drawing.sections.captions import find_sections

# In text heights.
ROW_GAP = 40.0  # between things of one despiece, across
STACK_GAP = 2.0  # and upwards
TIE_REACH = 15.0  # from a tie callout to the column's edge
LABEL_REACH = 22.0
WIDEST_BLANK = 9.0  # a despiece ends where nothing is drawn over this width
WIDEST_MARGIN = 45.0  # from its steel to its furthest level mark
SHORTEST_COLUMN = 7.0


@dataclass(frozen=True)
class Despiece:
    heading: Heading
    tags: list[Tag]
    body: Box  # its callouts and their bars
    box: Box  # with its dimensions and levels, but not its label
    height: float  # of its callouts


@dataclass(frozen=True, eq=False)
class _Piece:
    """A callout with the line that it stands by."""

    tag: Tag
    box: Box
    upright: bool  # such a line was found


def is_bar(tag: Tag) -> bool:
    return all(callout.role == "bar" for callout in tag.callouts)


def is_zone(tag: Tag) -> bool:
    return any(callout.may_be_tie and (callout.spacing or callout.ambiguity) for callout in tag.callouts)


def find_despieces(canvas: Canvas, tags: Sequence[Tag], free: Sequence[Text]) -> list[Despiece]:
    """`free` are the texts that may be labels."""
    pieces = _pieces(canvas, [tag for tag in tags if is_bar(tag) or is_zone(tag)])
    if not any(piece.upright for piece in pieces):
        return []
    cutter = _Cutter(canvas, find_headings(free), median(piece.tag.height for piece in pieces if piece.upright))
    return list(cutter.despieces(pieces, -np.inf, np.inf))


def _pieces(canvas: Canvas, tags: Sequence[Tag]) -> list[_Piece]:
    if not tags:
        return []
    near = {stroke: None for tag in tags for stroke in canvas.strokes.touching(tag.box.grown(ROW_GAP * tag.height))}
    sideways = Sideways(canvas.sheet, near, canvas.sheet.dimensions)
    linework = Linework(sideways.strokes, sideways.dimensions, median(tag.height for tag in tags))
    pieces = [_piece(tag, linework, REACH) if is_bar(tag) else _Piece(tag, tag.box, False) for tag in tags]
    # Ties take the height of the nearest line only where no bars give it, as that line may be the sheet's frame.
    rows = [
        piece.box.grown(ROW_GAP * piece.tag.height, STACK_GAP * piece.tag.height) for piece in pieces if piece.upright
    ]
    return [
        piece if is_bar(piece.tag) or any(map(piece.box.touches, rows)) else _piece(piece.tag, linework, TIE_REACH)
        for piece in pieces
    ]


def _piece(tag: Tag, linework: Linework, reach: float) -> _Piece:
    turned = turned_tag(tag)
    places = [Box(*tip.point, *tip.point).grown(ON_THE_LINE * tag.height) for tip in linework.tips(turned)]
    for place in (*places, turned.box.grown(0, reach * tag.height)):
        runs = [run for run in linework.runs.touching(place) if run.length >= 2 * STACK_GAP * tag.height]
        if runs:
            nearest = min(runs, key=lambda run: (run.outline and is_bar(tag), turned.box.distance(run.box)))
            return _Piece(tag, Box.union([tag.box, upright_box(nearest)]), True)
    return _Piece(tag, tag.box, False)


class _Cutter:
    def __init__(self, canvas: Canvas, headings: list[Heading], height: float) -> None:
        self.canvas = canvas
        self.headings = headings
        self.height = height
        # A section may lie nearer to the next despiece than to its own, so it counts as blank.
        self.of_sections: set[Text | Stroke] = set()
        for section in find_sections(canvas):
            figure = Box.union([section.box, *(line.box for line in section.dimensions)])
            self.of_sections.update(section.texts, canvas.texts.inside(figure.grown(2 * height)))
            self.of_sections.update(canvas.strokes.inside(section.extent.grown(height)))

    def despieces(self, pieces: list[_Piece], left: float, right: float) -> Iterator[Despiece]:
        for row in connected(sorted(pieces, key=lambda piece: not piece.upright), self._side_by_side):
            if not any(piece.upright for piece in row):
                continue
            body = Box.union(piece.box for piece in row)
            band = body.grown(WIDEST_MARGIN * self.height, STACK_GAP * self.height)
            band = band._replace(left=max(band.left, left), right=min(band.right, right))
            ink = self._ink(band)
            box = self._spread(body, band, ink)
            reach = box.grown(WIDEST_BLANK * self.height, LABEL_REACH * self.height)
            headings = [one for one in self.headings if reach.touches(one.box) and left < one.box.centre[0] < right]
            if (cut := _best_cut(row, ink, [one for one in labels_of(body, headings) if one.of_a_column])) is not None:
                yield from self.despieces([piece for piece in row if piece.box.left < cut], left, cut)
                yield from self.despieces([piece for piece in row if piece.box.left >= cut], cut, right)
            elif body.height >= SHORTEST_COLUMN * self.height:
                heading = heading_of(body, headings, self.height)
                if heading and heading.of_a_column:
                    yield Despiece(heading, [piece.tag for piece in row], body, box, self.height)

    def _side_by_side(self, one: _Piece, other: _Piece) -> bool:
        a, b = one.box, other.box
        return (
            max(a.left - b.right, b.left - a.right) <= ROW_GAP * self.height
            and max(a.bottom - b.top, b.bottom - a.top) <= STACK_GAP * self.height
        )

    def _ink(self, band: Box) -> list[tuple[float, float]]:
        """The widths taken by the texts and the level lines of a band."""
        strokes = [stroke for stroke in self.canvas.strokes.touching(band) if stroke not in self.of_sections]
        lines = level_lines(strokes, self.height / 2)
        spans = [(line.start, line.end) for line in lines if band.bottom <= line.at <= band.top]
        return spans + [
            (text.box.left, text.box.right) for text in self.canvas.texts.touching(band) if text not in self.of_sections
        ]

    def _spread(self, body: Box, band: Box, ink: list[tuple[float, float]]) -> Box:
        blank = WIDEST_BLANK * self.height
        left, right = body.left, body.right
        for start, end in sorted(ink):
            if start <= right + blank:
                right = max(right, end)
        for start, end in sorted(ink, key=lambda span: -span[1]):
            if end >= left - blank:
                left = min(left, start)
        return band._replace(left=max(left - self.height, band.left), right=min(right + self.height, band.right))


def _best_cut(row: list[_Piece], ink: list[tuple[float, float]], headings: list[Heading]) -> float | None:
    starts, ends = np.array([*ink, *((piece.box.left, piece.box.right) for piece in row)]).T
    edges = np.unique(np.concatenate([starts, ends]))
    row = sorted(row, key=lambda piece: piece.box.left)
    has_ties = any(is_zone(piece.tag) for piece in row)
    cuts = []
    for index in range(1, len(row)):
        low, high = max(piece.box.right for piece in row[:index]), row[index].box.left
        gaps = [
            (int(((starts <= start) & (ends >= end)).sum()), start - end, (start + end) / 2)
            for start, end in pairwise(edges[(edges >= low) & (edges <= high)])
        ]
        if not gaps:
            continue
        crossed, narrowness, cut = min(gaps)
        labelled = len({heading.box.centre[0] < cut for heading in headings}) == 2
        whole = all(
            any(is_bar(piece.tag) for piece in part) and any(is_zone(piece.tag) for piece in part)
            for part in (row[:index], row[index:])
        )
        if labelled + whole + (not crossed or not has_ties) >= 2:
            # The despieces of a row are laid out alike: each starts as the first does, and ends as the last.
            unlike = sum(is_bar(row[one].tag) != is_bar(row[other].tag) for one, other in ((0, index), (index - 1, -1)))
            cuts.append((crossed, not whole, not labelled, unlike, narrowness, float(cut)))
    return min(cuts)[-1] if cuts else None
