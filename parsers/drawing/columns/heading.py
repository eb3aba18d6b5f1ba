"""The label of a column's despiece: its names, and the lines written with them."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from checker.model.geometry import Box
from checker.model.members import fold
from checker.model.sheet import Text
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.grouping import connected
from parsers.drawing.labels import named_kind, parse_label, parse_levels, suggested_kind
from parsers.drawing.tables import text_lines
from parsers.drawing.titles import is_a_side, names_in_title, without_reference

COLUMN_KINDS = ("column", "confining_column")
# In the label's own text heights.
LINE_GAP = 1.6
WORD_GAP = 14.0  # to `Son 4` or the section, on the same line
NOTE_GAP = 3.5  # in a note's, from the label that it is written with
# Costs, in the callouts' text heights of distance.
BESIDE_COST = 25.0  # a label is nearly always over or under its despiece
WORD_BONUS = 6.0

_FLOOR = re.compile(r"\b(?:PISO|NIVEL|SOTANO|PLANTA|CUBIERTA|TERRAZA|MEZZ?ANINE?|ENTREPISO|LOSA|PLACA)")
_CUT = re.compile(r"^\W*SECCION\b|\b(?:SECCION|CORTE)\b(?! ?[:=]? ?\(?[\d.,]+ ?X)")


@dataclass(frozen=True, eq=False)
class Heading:
    texts: tuple[Text, ...]  # the one with the first name comes first
    names: tuple[str, ...]
    kind: str | None  # only if a word says it

    @property
    def box(self) -> Box:
        return Box.union(text.box for text in self.texts)

    def has_note(self, box: Box, height: float) -> bool:
        return self.box.grown(0, NOTE_GAP * height).touches(box)

    @property
    def of_a_column(self) -> bool:
        """`A-3` may name anything, but `V-3` is no column unless a word says so."""
        if self.kind:
            return self.kind in COLUMN_KINDS
        return all(suggested_kind(name) in (None, *COLUMN_KINDS) for name in self.names)


def find_headings(texts: Sequence[Text]) -> list[Heading]:
    """Every block of text that names members, or that titles a detail with a kind of member."""
    texts = [text for text in texts if text.role == "plain" and not looks_like_steel(text.string)]
    seeds = [text for text in texts if _names(text) or _is_title(text)]
    headings = []
    for block in connected(seeds, _stacked):
        block = [text for line in text_lines(block) for text in line]
        named = [text for text in block if _names(text)]
        kind = next(filter(None, (named_kind(text.string) for text in (*named, *block))), None)
        names = _all_names(named) or [text.string.strip() for text in block if _is_type(text)]
        extras = [text for text in texts if text not in block and _adds_to(text, block)]
        headings.append(Heading(tuple(dict.fromkeys((*named, *block, *extras))), tuple(names), kind))
    return headings


def heading_of(body: Box, headings: Sequence[Heading], height: float) -> Heading | None:
    """The likeliest label of the steel in `body`."""

    def cost(heading: Heading) -> float:
        box = heading.box
        prominence = max(text.height for text in heading.texts) / height
        bonus = WORD_BONUS * (heading.kind in COLUMN_KINDS) + 2 * prominence
        aside = max(body.left - box.centre[0], box.centre[0] - body.right, 0)
        return (body.distance(box) + aside) / height + BESIDE_COST * _is_beside(heading, body) - bonus

    # Beams and slabs that frame into a column are named beside it, and its footing just under it.
    titles = [one for one in labels_of(body, headings) if one.of_a_column or not _is_beside(one, body)]
    largest = max((one.texts[0].height for one in titles), default=0)
    own = [one for one in titles if one.kind in COLUMN_KINDS and one.texts[0].height >= largest]
    return min(own or titles, key=cost, default=None)


def labels_of(body: Box, headings: Sequence[Heading]) -> list[Heading]:
    """Those with names, but not a file of bare names up the side (`P1`, `P2`), which are floors or beams."""
    bare = [one for one in headings if one.names and not one.kind]
    floors = [
        one
        for one in bare
        if any(
            other is not one
            and _is_beside(other, body)
            and abs(other.box.left - one.box.left) < one.texts[0].height
            and math.isclose(other.texts[0].height, one.texts[0].height, rel_tol=0.05)
            for other in bare
        )
    ]
    return [one for one in headings if one.names and one not in floors]


def _is_beside(heading: Heading, body: Box) -> bool:
    return body.bottom < heading.box.centre[1] < body.top


def is_floor_name(string: str) -> bool:
    return bool(_FLOOR.search(fold(string))) and named_kind(string) not in COLUMN_KINDS


def _names(text: Text) -> tuple[str, ...]:
    string = without_reference(text.string)
    if is_floor_name(string) or _CUT.search(fold(string)):
        return ()
    return tuple(names_in_title(string) or names_in_title(re.sub(r" \(|\)", ", ", string)))


def _all_names(named: Sequence[Text]) -> list[str]:
    """`COLUMNA TIPO 1` is only a title when the crossings that it stands for are listed with it."""
    names = list(dict.fromkeys(name for text in named for name in _names(text)))
    return [name for name in names if not named_kind(name)] or names


def _is_title(text: Text) -> bool:
    return named_kind(text.string) is not None and not is_floor_name(text.string) and len(text.string) <= 60


def _is_type(text: Text) -> bool:
    """`Columna tipo bloque 2` names something; `Despiece de columnas` does not."""
    folded = fold(text.string)
    return bool(re.search(r"\d|\b(?:DETALLE|DESPIECE|TIPO)\b", folded)) and not re.search(r"\bCOLUMNAS\b", folded)


def _stacked(one: Text, other: Text) -> bool:
    height = min(one.height, other.height)
    return one.angle == other.angle and one.box.grown(height, LINE_GAP * height).touches(other.box)


def _adds_to(text: Text, block: Sequence[Text]) -> bool:
    if not any(line.box.grown(WORD_GAP * line.height, 2 * LINE_GAP * line.height).touches(text.box) for line in block):
        return False
    if is_a_side(text):
        return True
    label = parse_label(text.string)
    names_another = label.names and not fold(text.string).startswith("EJE")  # `EJES A-1, A-2 (SON 2)` only places it
    return bool(label.sections or label.quantity) and not names_another and not parse_levels(text.string)
