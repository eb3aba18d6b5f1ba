"""Part of a sheet laid on its side, bottom to the left, so that a column is read with the same code as a beam.

A height on the sheet is then an x on the copy.
"""

from collections.abc import Iterable
from dataclasses import replace

from checker.model.facts import Source
from checker.model.geometry import Box, Point
from checker.model.sheet import Dimension, Item, Sheet, Stroke, Text
from parsers.drawing.attachment import Tag
from parsers.drawing.runs import Run
from parsers.drawing.tags import is_upright

LEADER_MARGIN = 0.8  # text heights; a leader starts a little off the end of a horizontal text


class Sideways(Sheet):
    """Evidence cited from it points at the upright sheet."""

    def __init__(
        self, sheet: Sheet, strokes: Iterable[Stroke], dimensions: Iterable[Dimension], texts: Iterable[Text] = ()
    ) -> None:
        super().__init__(sheet.file, sheet.name, sheet.page)
        self.strokes = [replace(stroke, points=tuple(map(_turned, stroke.points))) for stroke in strokes]
        self._upright: dict[Item, Item] = {}
        for dimension in dimensions:
            self.dimensions.append(replace(dimension, start=_turned(dimension.start), end=_turned(dimension.end)))
            self._upright[self.dimensions[-1]] = dimension
        for text in texts:
            self.texts.append(_turned_text(text))
            self._upright[self.texts[-1]] = text

    def source(self, *items: Item, derived: str | None = None) -> Source:
        return super().source(*(self._upright.get(item, item) for item in items), derived=derived)


def turned_tag(tag: Tag) -> Tag:
    return Tag(tuple(_turned_text(text, LEADER_MARGIN * is_upright(text)) for text in tag.texts), tag.callouts)


def upright_box(run: Run) -> Box:
    return Box(-run.y, run.left, -run.y, run.right)


def _turned_text(text: Text, margin: float = 0) -> Text:
    x, y = _turned((text.x - margin * text.height, text.y))
    return replace(text, x=x, y=y, width=text.width + 2 * margin * text.height, angle=(text.angle - 90) % 360)


def _turned(point: Point) -> Point:
    return point[1], -point[0]
