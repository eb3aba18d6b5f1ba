"""The level marks beside a column: where each one is drawn, and what it is called."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from checker.model.geometry import Box
from checker.model.members import fold
from checker.model.sheet import Stroke, Text
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.heading import is_floor_name
from parsers.drawing.labels import parse_levels
from parsers.drawing.lines import level_lines
from parsers.drawing.measures import to_number

# In text heights.
DROP = 4.5  # from a level's text down to its line, past a name and a symbol
ASIDE = 4.0
LARGEST_SYMBOL = 2.5
TOUCH = 0.1

_FOUNDATION = re.compile(r"FUNDACI|CIMENTACI|CIMIENTO|ZAPATA|\bDADO|\bBASE\b")
_FINISH = re.compile(r"\bN\.? ?(?:P\.? ?[AT]|T\.? ?N|A)\b|ACABADO|TERRENO|TERMINADO")


@dataclass(frozen=True, eq=False)
class Mark:
    y: float
    elevation: float  # mm
    texts: tuple[Text, ...]  # the level, then its name

    @property
    def words(self) -> str:
        return " ".join(text.string for text in self.texts)

    @property
    def is_foundation(self) -> bool:
        return bool(_FOUNDATION.search(fold(self.words)))

    @property
    def is_finish(self) -> bool:
        """Of the ground or of a floor's finish, which need not be a face of the structure."""
        return bool(_FINISH.search(fold(self.words)))


def find_marks(canvas: Canvas, texts: Sequence[Text]) -> list[Mark]:
    """Bottom to top."""
    texts = [text for text in texts if text.role != "dimension" and text.box.width > text.box.height]
    elevations = {text: levels[0].elevation for text in texts if len(levels := parse_levels(text.string)) == 1}
    # Only the levels below zero may have a sign.
    for text in texts:
        in_line = any(abs(other.x - text.x) <= text.height for other in elevations)
        if in_line and re.fullmatch(r"\d{1,3}[.,]\d\d", text.string.strip()):
            elevations[text] = 1000 * to_number(text.string)
    marks = []
    for text, elevation in elevations.items():
        names = [other for other in texts if other not in elevations and _names(other, text)]
        if (y := _line_of(canvas, text)) is not None:
            marks.append(Mark(y, elevation, (text, *names)))
    return sorted(marks, key=lambda mark: mark.y)


def _names(other: Text, level: Text) -> bool:
    folded = fold(other.string)
    is_name = is_floor_name(folded) or _FOUNDATION.search(folded) or _FINISH.search(folded)
    return bool(is_name) and level.box.grown(2 * level.height).touches(other.box)


def _line_of(canvas: Canvas, text: Text) -> float | None:
    """The line that a triangle by the text stands on, or else the first line under the text."""
    height, box = text.height, text.box
    zone = Box(box.left - ASIDE * height, box.bottom - DROP * height, box.right + ASIDE * height, box.top)
    strokes = canvas.strokes.touching(zone)
    lines = [
        line.at
        for line in level_lines(strokes, 2 * height)
        if zone.touches(Box(line.start, line.at, line.end, line.at)) and line.stroke.role != "dimension"
    ]
    tips = [tip for stroke in strokes for tip in _low_ends(stroke, zone, height)]
    pointed = [y for y in lines if any(abs(y - tip) <= TOUCH * height for tip in tips)]
    return max(pointed or lines, default=None)


def _low_ends(stroke: Stroke, zone: Box, height: float) -> list[float]:
    edges = [Box.around(edge) for edge in pairwise(stroke.points) if stroke.role != "dimension"]
    return [
        edge.bottom
        for edge in edges
        if zone.touches(edge) and 0.4 * height < edge.height < LARGEST_SYMBOL * height
        if 0.2 < edge.width / edge.height < 2
    ]
