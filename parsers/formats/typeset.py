"""Puts positioned words together as a reader does: into lines, with their exponents, fractions and cells."""

import re
import statistics
from dataclasses import dataclass, replace
from itertools import pairwise

from parsers.formats.pages import FIGURE, Cell, Line, normalised

# In font sizes.
SAME_BASE = 0.3
SCRIPT_SIZE = 0.87
SCRIPT_REACH = (-0.6, 0.75)  # of a subscript's and a superscript's baseline
RAISED = 0.18
WORD_GAP = 0.13
PUNCTUATION_GAP = 0.2  # an equation editor leaves less than this after a decimal mark
THOUSANDS_GAP = 0.4
CELL_GAP = 0.8
FRACTION_REACH = 1.15
CENTRED_REACH = 0.85  # from a row's baseline to the lines of a cell that is centred on it
CELL_LEADING = 1.35
LINE_SPACING = 2.6  # the most between the lines of a paragraph

FEWEST_JUSTIFIED_WORDS = 5
_THOUSANDS = re.compile(r"\d{1,3} \d{3}(?:[.,]\d+)?")
_OPERATORS = "=+-*·×/(≤≥<>"
_ITEM = re.compile(r"[•✓▪○◦\-*] |\d+(?:\.\d+)*[.)] +[A-ZÁÉÍÓÚ]|\d+(?:\.\d+)+ +[A-ZÁÉÍÓÚ][^\W\d]{3}|[a-z]\) ")
_MARKER = re.compile(r"[•✓▪○◦*]|[a-z]\)|\d{1,2}(?:\.\d{1,2})*\.")
_FRACTION_BAR = "―"


@dataclass(slots=True)
class Word:
    text: str
    left: float
    right: float
    base: float
    size: float
    spaced: bool = False  # the file has a space before it


Row = list[Word]


def lines_of(words: list[Word], *, scanned: bool = False) -> list[Line]:
    """From the top down."""
    rows = _with_scripts(_rows(words))
    broken = _join_fractions(rows)
    lines = []
    for at, row in enumerate(rows):
        if cells := _cells(row):
            main = max(row, key=lambda word: word.right - word.left)
            lines.append(Line(cells, main.base, main.size, scanned=scanned, broken=at in broken))
    lines = _with_whole_cells(lines)
    _mark_wrapped(lines)
    return lines


def _rows(words: list[Word]) -> list[Row]:
    rows: list[Row] = []
    for word in sorted(words, key=lambda word: -word.base):
        first = rows[-1][0] if rows else None
        alike = first is not None and SCRIPT_SIZE < word.size / first.size < 1 / SCRIPT_SIZE
        if first and first.base - word.base < (SAME_BASE if alike else SAME_BASE / 6) * word.size:
            rows[-1].append(word)
        else:
            rows.append([word])
    for row in rows:
        row.sort(key=lambda word: word.left)
    return rows


def _with_scripts(rows: list[Row]) -> list[Row]:
    """Smaller words go to the line that they hang from, and so do cells set a little off their row's baseline."""
    for at, row in enumerate(rows):
        near = [
            other
            for other in rows[max(at - 3, 0) : at + 4]
            if row and other and other is not row and abs(other[0].base - row[0].base) < other[0].size
        ]
        if near:
            row[:] = [word for word in row if not _hang(word, near)]
    joined: list[Row] = []
    for row in filter(None, rows):
        above = joined[-1] if joined else None
        if above and above[0].base - row[0].base < SAME_BASE * max(above[0].size, row[0].size):
            joined[-1] = sorted([*above, *row], key=lambda word: word.left)
        else:
            joined.append(row)
    return joined


def _hang(word: Word, rows: list[Row]) -> bool:
    for host in (host for row in rows for host in row):
        rise, gap = (word.base - host.base) / host.size, (word.left - host.right) / host.size
        if word.size < SCRIPT_SIZE * host.size and SCRIPT_REACH[0] < rise < SCRIPT_REACH[1] and -0.5 < gap < 0.3:
            power = word.text if re.fullmatch(r"-?[\w.,]+", word.text) else f"({word.text})"
            host.text += f"^{power}" if rise > RAISED else word.text
            host.right = max(host.right, word.right)
            return True
    return False


def _join_fractions(rows: list[Row]) -> set[int]:
    """Move each numerator and denominator into its equation. Gives the equations that still have loose parts."""
    broken = set()
    for at, row in enumerate(rows):
        if not any("=" in word.text or "≔" in word.text for word in row):
            continue
        reach = FRACTION_REACH * row[0].size
        above = [other for other in rows[max(at - 2, 0) : at] if other and other[0].base - row[0].base < reach]
        below = [other for other in rows[at + 1 : at + 3] if other and row[0].base - other[0].base < reach]
        for upper, lower in ((upper, lower) for upper in reversed(above) for lower in below):
            for numerator in _groups(upper):
                denominator = next((one for one in _groups(lower) if _is_fraction(numerator, one, row)), None)
                if denominator:
                    row.append(_fraction(numerator, denominator, row[0]))
                    row.sort(key=lambda word: word.left)
                    upper[:] = [word for word in upper if word not in numerator]
                    lower[:] = [word for word in lower if word not in denominator]
        if any(abs(other[0].base - row[0].base) < 0.85 * row[0].size for other in (*above, *below) if other):
            broken.add(at)
    return broken


def _groups(row: Row) -> list[Row]:
    groups: list[Row] = []
    for word in row:
        if not groups or word.left - groups[-1][-1].right > CELL_GAP * word.size:
            groups.append([])
        groups[-1].append(word)
    return groups


def _is_fraction(numerator: Row, denominator: Row, equation: Row) -> bool:
    size = equation[0].size
    left, right = min(numerator[0].left, denominator[0].left), max(numerator[-1].right, denominator[-1].right)
    off_centre = abs(numerator[0].left + numerator[-1].right - denominator[0].left - denominator[-1].right) / 2
    written = [word for word in equation if word.text.strip(_FRACTION_BAR)]
    if off_centre > size / 2 or any(word.left < right - size / 4 and word.right > left + size / 4 for word in written):
        return False
    before = [normalised(word.text)[-1:] for word in written if 0 <= left - word.right + size / 4 < 1.5 * size]
    after = [normalised(word.text)[:1] for word in written if 0 <= word.left - right + size / 4 < 1.5 * size]
    return any(sign and sign in _OPERATORS for sign in (*before, *after))


def _fraction(numerator: Row, denominator: Row, neighbour: Word) -> Word:
    over, under = (" ".join(cell.text for cell in _cells(part)) for part in (numerator, denominator))
    over, under = (part if re.fullmatch(r"[\w.,']+", part) else f"({part})" for part in (over, under))
    left, right = min(numerator[0].left, denominator[0].left), max(numerator[-1].right, denominator[-1].right)
    return Word(f"({over}/{under})", left, right, neighbour.base, neighbour.size)


def _cells(row: Row) -> tuple[Cell, ...]:
    row = [word for word in row if word.text.strip(_FRACTION_BAR)]
    if not row:
        return ()
    gaps = [(word.left - before.right) / word.size for before, word in pairwise(row)]
    widest = CELL_GAP if max(gaps, default=0) < CELL_GAP or not _is_justified(row, gaps) else max(gaps)
    cells, text, left = [], row[0].text, row[0].left
    for (before, word), gap in zip(pairwise(row), gaps, strict=True):
        is_marker = text == row[0].text and _MARKER.fullmatch(normalised(text)) and word.text[0].isalpha()
        if (gap > widest and not is_marker) or (gap > WORD_GAP and _are_two_figures(before.text, word.text, gap)):
            cells.append(Cell(normalised(text), left, before.right))
            text, left = word.text, word.left
        elif word.text != before.text or abs(word.left - before.left) > WORD_GAP * word.size:  # not overprinted
            text += f" {word.text}" if _are_apart(before, word, gap) else word.text
    cells.append(Cell(normalised(text), left, row[-1].right))
    return tuple(cell for cell in cells if cell.text.strip())


def _are_apart(before: Word, word: Word, gap: float) -> bool:
    if gap < PUNCTUATION_GAP and before.text[-1] in ".," and before.text[-2:-1].isdigit() and word.text[0].isdigit():
        return False
    return word.spaced or gap > WORD_GAP


def _are_two_figures(one: str, other: str, gap: float) -> bool:
    if not (one[-1].isdigit() and FIGURE.fullmatch(other) and FIGURE.fullmatch(one)):
        return False
    return gap > THOUSANDS_GAP or not _THOUSANDS.fullmatch(f"{one} {other}")


def _is_justified(row: Row, gaps: list[float]) -> bool:
    in_lower_case = sum(word.text.islower() for word in row) > len(row) / 2
    return len(row) >= FEWEST_JUSTIFIED_WORDS and in_lower_case and max(gaps) < 1.15 * statistics.median(gaps)


def _with_whole_cells(lines: list[Line]) -> list[Line]:
    """A cell too narrow for its words goes on under its row, or stands half above it and half below."""
    whole: list[Line] = []
    at = 0
    while at < len(lines):
        line, three = lines[at], lines[at : at + 3]
        if len(three) == 3 and _straddles(*three):
            above, row, below = three
            cells = tuple(sorted((*row.cells, *_stacked(above, below)), key=lambda cell: cell.left))
            whole.append(replace(row, cells=cells, broken=False))
            at += 3
            continue
        if whole and _ends_its_cells(whole[-1], line, lines[at - 1].base - line.base):
            whole[-1] = replace(whole[-1], cells=_stacked(whole[-1], line))
        else:
            whole.append(line)
        at += 1
    return whole


def _under(line: Line, cell: Cell) -> list[Cell]:
    return [other for other in line.cells if other.left < cell.right and other.right > cell.left]


def _straddles(above: Line, row: Line, below: Line) -> bool:
    up, down = above.base - row.base, row.base - below.base
    if max(up, down) > CENTRED_REACH * row.size or abs(up - down) > row.size / 4 or "=" in row.text:
        return False
    is_paired = len(above.cells) == len(below.cells) and all(len(_under(below, cell)) == 1 for cell in above.cells)
    return is_paired and not any(_under(row, cell) for cell in (*above.cells, *below.cells))


def _ends_its_cells(row: Line, line: Line, drop: float) -> bool:
    if len(line.cells) >= len(row.cells) or drop > CELL_LEADING * line.size or "=" in line.text or row.broken:
        return False
    is_words = all(re.match(r"[a-záéíóú]{2}|\([^\W\d]", cell.text) for cell in line.cells)
    return is_words and all(len(_under(row, cell)) == 1 for cell in line.cells)


def _stacked(above: Line, below: Line) -> tuple[Cell, ...]:
    stacks = ([cell, *_under(below, cell)] for cell in above.cells)
    return tuple(
        Cell(" ".join(one.text for one in stack), min(one.left for one in stack), max(one.right for one in stack))
        for stack in stacks
    )


def _mark_wrapped(lines: list[Line]) -> None:
    margin = max((line.cells[-1].right for line in lines if len(line.cells) == 1), default=0)
    for above, line in pairwise(lines):
        close = above.base - line.base < LINE_SPACING * line.size and abs(above.size - line.size) < line.size / 4
        line.wrapped = close and runs_on(above, line, margin)


def runs_on(above: Line, line: Line, margin: float) -> bool:
    """Whether a line carries on the sentence of the one before it. `margin` is where the page's prose ends."""
    is_prose = len(above.cells) == 1 or (len(above.cells) == 2 and len(above.cells[0].text) <= 3)
    if not is_prose or len(line.cells) > 1 or _ITEM.match(line.text) or above.text.count(" ") < 4:
        return False
    first_word = line.text.split(" ", 1)[0]
    needed = (len(first_word) + 4) * (line.cells[0].right - line.cells[0].left) / len(line.text)
    ran_out = above.cells[-1].right + needed > margin and len(above.text) > 45
    if re.match(r"[^=:]{1,12}=", line.text) and not re.search(
        r"(?:[,;]|\b(?:[ye]|del?|es|con|una?|en|el|la|que))$", above.text
    ):
        return False
    return ran_out or (first_word.islower() and len(first_word) > 1 and above.text[-1] not in ".:")
