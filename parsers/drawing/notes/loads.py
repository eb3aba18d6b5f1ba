"""Loads in the notes: `Carga viva escaleras 3.0 kN/m²`, or a line of a box headed `CARGAS VIVAS`."""

import re
from collections.abc import Iterator

from checker.model.building import Load
from checker.model.sheet import Text
from checker.model.submission import Remark
from parsers.drawing.canvas import Canvas
from parsers.drawing.notes.layout import beside, stacked, walk
from parsers.drawing.notes.paragraphs import BULLET, paragraphs
from parsers.memoria.occupancies import occupancies_in, places_in, spaces_in
from parsers.statements.statement import plain

HEAVIEST = 30.0  # kPa
LIST_LINES = 8  # how far up a heading is looked for
MOST_OCCUPANCIES = 3  # more is the regulation's table

# As the regulation's tables round them.
_KPA = {"KN|KPA": 1.0, "KG": 0.01, "T": 10.0}
# `1.200` may be thousands, and is not read.
_LOAD = r"(?P<value>\d{1,4}(?:[.,]\d\d?)?) ?(?P<unit>KPA|(?:KN|KGF?|TF?|TNF?|TONF?) ?/ ?M ?2)\.?"
_LINE = re.compile(rf"(?P<label>[^=]*?[A-Z)°])[ .]*[:= ] *{_LOAD}")
_HEADING = re.compile(r"\W*CARGAS? (VIVA|MUERTA)S?(?: DE DISENO)?\W*")
_LIVE = re.compile(r"\bVIVAS?\b|\bC\.? ?V\b")
_DEAD = re.compile(r"\bMUERTAS?\b|\bC\.? ?M\b")
_NOT_ADOPTED = re.compile(
    r"ULTIM|MAYORAD|FACTOR|REDUCID|MAXIM|CONSTRUCCION|GRANIZO|VIENTO|SUELO|EXCEPTO|SALVO|\bNO\b|\+"
)
_OF_FLOORS = re.compile(r"(?:\W|\b(?:CARGAS?|VIVAS?|C\.? ?V|L|DE|EN|DISENO|ENTREPISOS?|LOSAS?|PISOS?|TIPO)\b)*")


def recognise(canvas: Canvas) -> None:
    found = list(_stated(canvas))
    if not found or len({load.occupancy for load, _ in found} - {None}) > MOST_OCCUPANCIES:
        return
    lines = dict.fromkeys(line for _, its in found for line in its)
    canvas.found.loads += [load for load, _ in found]
    canvas.claim(*lines)
    canvas.reading.read.append(Remark("Cargas", canvas.sheet.source(*lines)))


def _stated(canvas: Canvas) -> Iterator[tuple[Load, tuple[Text, ...]]]:
    if not any(re.search("VIVA|MUERTA|C\\.? ?[VM]", text.string.upper()) for text in canvas.texts.all):
        return
    for paragraph in paragraphs(canvas):
        lines, string = paragraph.lines, paragraph.string
        if re.fullmatch(_LOAD, plain(string).strip()) and (caption := beside(canvas, paragraph.first, -1)):
            lines, string = (caption, *lines), f"{caption.string} {string}"
        string = string[bullet.end() :] if (bullet := BULLET.match(string)) else string
        match = _LINE.fullmatch(plain(string).strip())
        if not match or _NOT_ADOPTED.search(words := match["label"]) or re.search(r"/ ?M|KPA", words):
            continue
        factor = next(factor for unit, factor in _KPA.items() if re.match(unit, match["unit"]))
        value = round(float(match["value"].replace(",", ".")) * factor, 4)
        said = words if _LIVE.search(words) or _DEAD.search(words) else _heading(canvas, lines[0])
        if not 0 < value <= HEAVIEST or bool(_LIVE.search(said)) == bool(_DEAD.search(said)):
            continue
        source, label = canvas.sheet.source(*lines), string.strip()[: match.end("label")]
        if _DEAD.search(said):  # an item or a total: a note does not show that it is all of the finishes or partitions
            yield Load(sort="dead", value=value, source=source, label=label), lines
            continue
        spaces = spaces_in(words) or (["floor"] if occupancies_in(words) or _OF_FLOORS.fullmatch(words) else [])
        for space, use in places_in(words, spaces):
            yield Load(sort="live", value=value, source=source, label=label, occupancy=use, space=space), lines


def _heading(canvas: Canvas, text: Text) -> str:
    """The heading of a list, if nothing but its other items lies in between."""
    for line in walk(lambda line: stacked(canvas, line, 1), text, LIST_LINES):
        if _HEADING.fullmatch(words := plain(line.string)):
            return words
        value = beside(canvas, line, 1)
        if not re.search(_LOAD, f"{words} {plain(value.string) if value else ''}") or "CARGA" in words:
            break
    return ""
