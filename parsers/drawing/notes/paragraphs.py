"""Lines of text put back together into the paragraphs that a person reads."""

import re
from dataclasses import dataclass
from itertools import pairwise

from checker.model.sheet import Text
from parsers.drawing.canvas import Canvas
from parsers.drawing.notes.layout import INDENT, beside, local, stacked
from parsers.statements.statement import plain

LINE_GAP = 1.4  # text heights of white between the lines of a paragraph, at most
OPEN_LINE_GAP = 3.0  # after a comma, which leaves no doubt that the sentence goes on
WORD_GAP = 1.2
FULL_LINE = 10  # words

BULLET = re.compile(r"\s*(?:[-–•·*▪●]\s|\(?(?:\d{1,2}(?:\.\d{1,2})*|[a-z])(?:\.-?|\))\s)")
_LEFT_OPEN = re.compile(r"(?:[,=(]|\w \b(?:PARA|DEL?|EN|Y|O|CON|LAS?|LOS|EL|AL|SERA|SERAN|ES|EXCEPTO|SALVO|QUE))\s*$")
_CARRIES_ON = re.compile(r"\s*(?:(?:PARA|DEL?|EN|Y|CON|EXCEPTO|SALVO|MPA|PSI)\b|KGF?/|\()[^=:]*$")
_OWN_SUBJECT = re.compile(r"\s*(?:EL|LA|LOS|LAS|SE|TOD[OA]S?|CONCRETO|ACERO|RECUBRIMIENTOS?)\b")
_SMALL_WORD = re.compile(r"\s*[a-záéíóúñ]{3,}\b[^=:]*$")


@dataclass(frozen=True)
class Paragraph:
    lines: tuple[Text, ...]

    @property
    def string(self) -> str:
        return " ".join(line.string for line in self.lines)

    @property
    def first(self) -> Text:
        return self.lines[0]

    def line_at(self, position: int) -> Text:
        for line in self.lines:
            position -= len(line.string) + 1
            if position < 0:
                return line
        return self.lines[-1]


def paragraphs(canvas: Canvas) -> list[Paragraph]:
    texts = [text for text in canvas.texts.all if text.height > 0 and text.string.strip()]
    following = {one: other for one, other in pairwise(texts) if other.wrapped}
    continued = set(following.values())
    for text in texts:
        if text not in following and (rest := _continuation(canvas, text)) and rest not in continued:
            following[text] = rest
            continued.add(rest)
    found = []
    for text in texts:
        if text not in continued:
            lines = [text]
            while lines[-1] in following:
                lines.append(following[lines[-1]])
            found.append(Paragraph(tuple(lines)))
    return found


def _continuation(canvas: Canvas, text: Text) -> Text | None:
    """The rest of a line that was written in pieces, or the next line of a sentence that was broken by hand."""
    written = plain(text.string).rstrip()
    if not re.search(r"[A-Z]{2}|=|F'C", written) or written.endswith((".", ":", ";")):
        return None
    piece = beside(canvas, text, 1, WORD_GAP)
    if piece and (
        written.endswith("=") or piece.string.lstrip().startswith("=") or _CARRIES_ON.match(plain(piece.string))
    ):
        return piece
    below = stacked(canvas, text, -1, OPEN_LINE_GAP if written.endswith(",") else LINE_GAP)
    if not below or BULLET.match(below.string) or abs(local(text, below).height - 1) > 0.15:
        return None
    aligned = abs(local(text, below).left) < INDENT
    # A long line of prose with no full stop ran out of room, unless the next one has a caption of its own.
    is_prose = len(written.split()) >= FULL_LINE and not re.search(":", written + below.string)
    runs_on = _SMALL_WORD.match(below.string) or (is_prose and not _OWN_SUBJECT.match(plain(below.string)))
    carries_on = _CARRIES_ON.match(plain(below.string)) and not re.search(
        r"\d ?(?:MPA|PSI|KG|CM|MM)", plain(below.string)
    )
    return below if _LEFT_OPEN.search(written) or carries_on or (aligned and runs_on) else None
