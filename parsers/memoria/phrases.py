"""Prose, `key = value` lines and small tables, all brought to one form: a phrase, and the values that it assigns."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checker.model.building import DIRECTIONS, Direction
from parsers.formats.pages import Line
from parsers.memoria.numbers import NUMBER, Unit, unit_at
from parsers.memoria.passages import Passage, direction_in
from parsers.memoria.tables import Table
from parsers.statements.statement import Note, plain

_VALUE_CELL = re.compile(rf"[=:]? ?-?{NUMBER}(?: ?[^\s\d]\S{{0,8}})?")
_QUOTED_CLAUSE = re.compile(r"[A-K]\.\d+(?:\.\d+)+ - .{120}")  # the regulation's own text
_SIGNED = re.compile(rf"-?{NUMBER}")
_AFTER_A_WORD = re.compile(rf"(?<=[A-Z]{{4}} ){NUMBER}")
_LINK = re.compile(
    r"(?:[=:≈→][ =:]*|\.{3,} ?|\b(?:(?:ES|SON|SERA|SERAN|FUE|FUERON|DA|RESULTA|RESULTO|RESULTAN|VALEN?)(?: DE| EN| SER"
    r"| IGUAL A)?|DE|DEL"
    r"|IGUAL(?:ES)? AL?|(?:CORRESPONDE|CORRESPONDIENTE|EQUIVALE|EQUIVALENTE|ASCIENDE) AL?|ALCANZA(?: EL)?|COMO"
    r"|LLEGA AL?|TOMAN LOS VALORES(?: DE)?):? )"
    r"(?:APROXIMADAMENTE )?$"
)
_SYMBOL = r"(?:A[AV]|F[AV]|I|SA|W|VS|TA?|R[O0]?|HN?|Φ[APR])"
_GOES_ON = re.compile(
    rf" ?(?:[*×·/^+√Π]|- ?[\d.]|-[A-Z]|X ?[\d(.Φ]|X [A-Z]\w? ?[X=]|\)+ ?[*×·/^+=(X]"
    r"|\([^()]*\d[^()]*\) ?[*×·/^+=(]|\( ?\d*[.,]\d+ ?[)*×·X])"
    rf"|[A-ZΦ]| {_SYMBOL}\b(?! ?[=:])(?! [A-Z]{{4}})"
)
# `TL = 2.4 Fv = 4.08` is a product, though `Fa = 2.4 Fv = 3.5` is two values.
_PRODUCTS = re.compile(r"(?:TL ?= ?2[.,]40? FV|TA ?= ?0[.,]10? ?N|R ?= ?0[.,]\d+ R[O0]|= ?0[.,][89]0? VS) ?=")
_MORE = re.compile(rf"(?:(?:,? [YEOUA]|[,;]| ?/) | ?/)({NUMBER})")
_NAMED = r"(?:[A-ZΦΩΑ]{1,2}[O0]?)"
_SEVERAL = re.compile(rf"(?<![\w]){_NAMED}(?:(?:, ?| [YE] | ?/ ?){_NAMED})+\b\)?[ ,]*(?:RESPECTIVAMENTE ?)?$")
_ALIKE = re.compile(r"\b(?:IGUALES A|VALEN|SON(?: DE)?) $")
_NEW_CLAUSE = re.compile(r".*(?:[,;] |\b(?:DONDE|CON|SIENDO|PARA|SI|CUANDO|LUEGO|ENTONCES|TANTO|QUE) | Y (?=\S))")
_THEN_DIRECTION = re.compile(r"[ ,]*(?:\(|(?:EN|PARA) (?:LA |EL )?(?:DIRECCION |SENTIDO |EJE )?)([XY])\b(?! [EY] Y\b)")
_ONLY_DIRECTION = re.compile(r"(?:DIRECCION |DIR\.? |SENTIDO |EJE |SISMO |EN )?([XY])(?:-[XY])?(?: ?\(.*\))?")


class Assignment(NamedTuple):
    label: str  # as printed
    formula: str  # plain: what stands between the label and the value
    number: str
    unit: Unit | None
    start: int  # in the phrase
    end: int
    direction: Direction | None = None  # named after the value


@dataclass(eq=False)
class Phrase:
    """A sentence, or a key and its value from a table."""

    passage: Passage
    text: str
    plain: str
    offset: int | None = None  # in the passage; None for one put together from cells
    direction: Direction | None = None
    heading_lines: Sequence[Line] = ()

    @property
    def line(self) -> Line:
        return self.lines_at(0, 1)[0]

    def lines_at(self, start: int, end: int) -> list[Line]:
        if self.offset is None:
            return [
                *(line for line in self.heading_lines if line.page == self.passage.lines[0].page),
                *self.passage.lines,
            ]
        return self.passage.lines_at(self.offset + start, self.offset + end)

    @cached_property
    def assignments(self) -> list[Assignment]:
        return list(_assignments(self.text, self.plain))

    def unlinked(self) -> Iterator[Assignment]:
        """Measures that follow their words with no sign or verb between: `Altura total 20 m`."""
        for match in _AFTER_A_WORD.finditer(self.plain):
            if unit_at(self.plain, match.end()) and not _LINK.search(self.plain, 0, match.start()):
                at = match.start() - 1
                text, words = (f"{one[:at]}:{one[at + 1 :]}" for one in (self.text, self.plain))
                yield from (one for one in _assignments(text, words) if one.start <= at < one.end and not one.formula)


def phrases_of(passages: list[Passage], tables: list[Table]) -> Iterator[Phrase]:
    across = {row.line: table for table in tables if _reads_across(table) for row in table.rows}
    two_ways = -1  # the last line on which two values are those of X and of Y
    for passage in passages:
        line = passage.lines[0]
        cells = [cell.text for cell in line.cells]
        if _QUOTED_CLAUSE.match(passage.text):
            continue
        if len(passage.lines) > 1 or len(cells) == 1:
            for offset, sentence in Note(passage.text, passage.plain, "").sentences():
                yield Phrase(passage, passage.text[offset : offset + len(sentence)], sentence, offset)
            two_ways = -1 if passage.is_heading else two_ways
        elif line in across:
            yield from _under_headings(passage, across[line])
        elif [axis[1] for cell in cells if (axis := _ONLY_DIRECTION.fullmatch(plain(cell)))] == ["X", "Y"]:
            two_ways = line.index + 4
        else:
            if two_ways >= line.index:
                two_ways = line.index + 4
            yield from _pairs(passage, cells, two_ways >= line.index)


def _phrase(passage: Passage, text: str, direction: Direction | None = None, above: Sequence[Line] = ()) -> Phrase:
    return Phrase(passage, text, plain(text), None, direction, above)


def _row_direction(label: str) -> Direction | None:
    axis = re.fullmatch(r"(?:S|E|F|FS|SISMO|FHE|ESPECTRO|SPEC)[ _-]?([XY])(?: MAX)?", plain(label))
    return direction_in(axis[1] if axis else plain(label))


def _reads_across(table: Table) -> bool:
    """Several symbols, then their values: one row of them, or one for each direction."""
    if not table.heading_lines or sum(map(bool, table.headings)) < 2 or "=" in table.rows[0].line.text:
        return False
    if len(table.rows) == 2:
        return [_row_direction(row.cells[0]) for row in table.rows] == list(DIRECTIONS)
    figures = sum(bool(_VALUE_CELL.fullmatch(cell)) for cell in table.rows[0].cells)
    names_axes = any(_ONLY_DIRECTION.fullmatch(heading) for heading in table.headings)
    is_a_list = any(re.match("VALOR|PARAMETRO|SIMBOLO", heading) for heading in table.headings)
    return len(table.rows) == 1 and figures > 1 and not names_axes and not is_a_list


def _under_headings(passage: Passage, table: Table) -> Iterator[Phrase]:
    row = next(row for row in table.rows if row.line is passage.lines[0])
    for heading, cell in zip(table.printed_headings, row.cells, strict=True):
        if heading and cell:
            text = f"{heading} = {cell}" if _VALUE_CELL.fullmatch(cell) else f"{heading}: {cell}"
            yield _phrase(passage, text, _row_direction(row.cells[0]), table.heading_lines)


def _pairs(passage: Passage, cells: list[str], two_ways: bool) -> Iterator[Phrase]:
    """The words of a row go with the figure that follows them, and with its unit."""
    words: list[str] = []
    at = 0
    while at < len(cells):
        end = at
        while end < len(cells) and _VALUE_CELL.fullmatch(cells[end]) and (words or end > at):
            end += 1
        if end == at:
            words.append(cells[at])
            at += 1
            if words[-1][-1].isdigit() and re.search("[=:]", words[-1]) and cells[at : at + 1] != ["="]:
                yield _phrase(passage, _joined(words))
                words = []
            continue
        values = [cell.lstrip("=: ") for cell in cells[at:end]]
        if unit := next((cell for cell in cells[end : end + 1] if _is_unit(cell)), ""):
            end += 1
        if len(words) > 1 and _is_unit(words[-1]) and (len(words[-1]) > 1 or words[-1] in "sm%"):
            words[-1] = f"({words[-1].strip('()[]')})"
        key = " ".join(words).rstrip("=: ")
        if end < len(cells) and cells[end][0] in "=x×*·/+":  # a formula spread over cells
            words, at = [*words, *cells[at:end]], end
            continue
        if len(values) == 1 or len(set(values)) == 1:
            yield _phrase(passage, f"{key} = {values[0]} {unit}".strip())
        elif len(values) == 2 and two_ways:
            for direction, value in zip(DIRECTIONS, values, strict=True):
                yield _phrase(passage, f"{key} = {value} {unit}".strip(), direction)
        words, at = [], end
    if len(words) == 2 * (len(words) // 2) > 2 and all(word.endswith(":") for word in words[::2]):
        yield from (_phrase(passage, _joined(words[at : at + 2])) for at in range(0, len(words), 2))
    elif words:
        yield _phrase(passage, _joined(words))


def _is_unit(cell: str) -> bool:
    unit = unit_at(cell)
    return unit is not None and not cell[unit.end :].strip(". ")


def _joined(cells: list[str]) -> str:
    first, *rest = cells
    is_key = rest and not re.search(r"[=:]|^\W+$", first) and rest[0][0] not in "=:"
    return " ".join([f"{first}:" if is_key else first, *rest])


def _assignments(text: str, words: str) -> Iterator[Assignment]:
    cursor, last = 0, None
    for match in _SIGNED.finditer(words):
        if match.start() < cursor:
            continue
        before = words[cursor : match.start()]
        unit = unit_at(words, match.end())
        end = unit.end if unit else match.end()
        axis = _THEN_DIRECTION.match(words, end)
        direction = direction_in(axis[1]) if axis else None
        if last and last.direction and direction and re.fullmatch(r"[ ,;]*(?:Y )?(?:DE )?", before):
            last = Assignment(last.label, "", match[0], unit or last.unit, last.start, end, direction)
            yield last
        elif link := _LINK.search(before, max(len(before) - 40, 0)):
            head = text[cursor : cursor + link.start()]
            if several := _in_turn(head, words, match, cursor):
                yield from several
                end = several[-1].end
            elif not _is_final(words, match, end):
                continue
            elif not _MORE.match(words, end) or direction:
                for label, formula in _labels(head):
                    last = Assignment(label, formula, match[0], unit, cursor, end, direction)
                    yield last
        else:
            continue
        cursor = axis.end() if axis else end


def _is_final(words: str, number: re.Match[str], end: int) -> bool:
    """Whether a number is a result, and not the start of a formula."""
    if any(product.start() < number.start() < product.end() for product in _PRODUCTS.finditer(words)):
        return False
    restated = end > number.end() or re.match(rf" ?= ?{NUMBER} ?%", words[end:])
    return not _GOES_ON.match(words, end) and bool(restated or not re.match(" ?=", words[end:]))


def _labels(head: str) -> list[tuple[str, str]]:
    """`Aa = Av` gives two labels; `Vs = Sa·W` gives one, with its formula."""
    pieces = head.split("=")
    for at in range(len(pieces) - 1, 0, -1):
        if clause := _NEW_CLAUSE.match(plain(pieces[at])):
            pieces = [pieces[at][clause.end() :], *pieces[at + 1 :]]
            break
    first, *rest = (piece.strip() for piece in pieces)
    names = [piece for piece in rest if re.fullmatch(r"[^\W\d]\w{0,3}", piece)]
    formula = plain(" = ".join(piece for piece in rest if piece not in names))
    return [(label, formula) for label in (first, *names)]


def _in_turn(head: str, words: str, first: re.Match[str], cursor: int) -> list[Assignment]:
    """`Aa y Av son 0.15 y 0.20`."""
    several = _SEVERAL.search(plain(head))
    if not several or "=" in head:
        return []
    names = re.split(r", ?| [yeYE] | ?/ ?", head[several.start() : several.end()].split(")")[0].strip(" ,"))
    numbers, end = [first[0]], first.end()
    while len(numbers) < len(names) and (more := _MORE.match(words, end)):
        numbers.append(more[1])
        end = more.end()
    if len(numbers) == 1 and _ALIKE.search(words, cursor, first.start()):
        numbers *= len(names)
    if len(numbers) < len(names):
        return []
    return [Assignment(name, "", number, None, cursor, end) for name, number in zip(names, numbers, strict=True)]
