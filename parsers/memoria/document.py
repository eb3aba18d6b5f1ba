"""A report as its readers see it: the lines that say something, as passages and tables, each of which can be cited."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from checker.model.facts import DocumentSort, Source
from checker.model.geometry import Box
from checker.model.sheet import Sheet, Text
from checker.model.submission import Diagnostic
from parsers.formats.pages import FIGURE, Line, Page
from parsers.formats.typeset import runs_on
from parsers.memoria.numbers import Habit
from parsers.memoria.passages import Passage, passages_of
from parsers.memoria.phrases import Phrase, phrases_of
from parsers.memoria.tables import Table, find_tables
from parsers.statements.statement import plain

MARGIN_LINES = 6  # at the top and at the foot of a page, where running headers stand
FEWEST_REPEATS = 3
LONGEST_QUOTE = 400
_PAGE_NUMBER = re.compile(r"(?:^|(?i:p[aá]g(?:ina|e)?|hoja)\W{0,3}|[a-z|.-] )(\d{1,4})(?![\d.,])")
_NAMES_THE_PROJECT = re.compile(
    r"^(?!.*(?:p[aá]g|hoja)).*(?:proyecto|municipio|localizaci.n|ubicaci.n) ?:", re.IGNORECASE
)
_LEADER = re.compile(r"(?:\. ?){5,}\s*[\divx]{1,4}$|…{2,}[. ]*\d+$")
_ENTRY = re.compile(r"(?:\d+(?:\.\d+)*\.?|TABLA|FIGURA|ILUSTRACION|ANEXO|CAPITULO) .*[A-Z]{3}.* \d{1,3}$")
_CONTENTS = re.compile(r"(?:TABLA DE |INDICE DE |LISTA DE )?(?:CONTENIDOS?|INDICE|TABLAS|FIGURAS|ILUSTRACIONES)$")


@dataclass(eq=False)
class Document:
    file: str
    pages: list[Page]
    sort: DocumentSort = "memoria"
    lines: list[Line] = field(init=False)  # in reading order, without the two that follow
    running: list[Line] = field(init=False)  # headers and footers, each once
    contents: list[Line] = field(init=False)  # lists of contents, tables and figures

    def __post_init__(self) -> None:
        self._pages = {page.number: page for page in self.pages}
        self._cited: set[int] = set()
        self._habits: dict[int, Habit] = {}
        for page in self.pages:
            for line in page.lines:
                line.page = page.number
        running = _running(self.pages)
        self.running = list({line.text: line for line in reversed(running)}.values())[::-1]
        self.contents = [line for page in self.pages for line in _contents(page)]
        # A header that names the project or its town is read once.
        aside = {*running, *self.contents} - {line for line in self.running if _NAMES_THE_PROJECT.search(line.text)}
        self.lines = [line for page in self.pages for line in page.lines if line not in aside]
        for index, line in enumerate(self.lines):
            line.index = index
        for above, line in pairwise(self.lines):
            if above.page != line.page and self._pages[line.page].printed:
                margin = max(other.cells[-1].right for other in self._pages[above.page].lines)
                line.wrapped = above.text[-1] not in ".:" and runs_on(above, line, margin)

    def part(self, pages: list[Page], sort: DocumentSort) -> "Document":
        """Some of its pages as a document of their own, such as a soil study bound into a memoria."""
        return Document(self.file, pages, sort)

    @cached_property
    def passages(self) -> list[Passage]:
        return passages_of(self.lines)

    @cached_property
    def tables(self) -> list[Table]:
        return list(find_tables(self.lines, self.habit))

    @cached_property
    def phrases(self) -> list[Phrase]:
        return list(phrases_of(self.passages, self.tables))

    @cached_property
    def _passage_of(self) -> list[Passage]:
        return [passage for passage in self.passages for _ in passage.lines]

    def passage_of(self, line: Line) -> Passage:
        return self._passage_of[line.index]

    @cached_property
    def habit(self) -> Habit:
        return Habit().within(line.text for line in self.lines)

    def habit_at(self, line: Line) -> Habit:
        """That of the line's page."""
        if line.page not in self._habits:
            self._habits[line.page] = self.habit.within(other.text for other in self._pages[line.page].lines)
        return self._habits[line.page]

    def source(self, *lines: Line, derived: str | None = None) -> Source:
        """Cite lines as one piece of evidence, on the page of the first. `derived` says how, in Spanish."""
        page = self._pages[lines[0].page]
        self._cited.add(page.number)
        return Source(
            file=self.file,
            text=" ".join(line.text for line in lines)[:LONGEST_QUOTE],
            origin="scanned" if any(line.scanned for line in lines) else "derived" if derived else "read",
            sheet=_sheet_name(page),
            page=page.number if page.printed else None,
            box=Box.union(line.box for line in lines if line.page == page.number),
            note=derived,
            document=self.sort,
        )

    def cite(self, phrase: Phrase, start: int = 0, end: int | None = None) -> Source:
        """The lines that hold that part of the phrase."""
        return self.source(*phrase.lines_at(start, len(phrase.text) if end is None else end))

    def unread_row(self, line: Line, table: str) -> Diagnostic:
        """`table` says in Spanish what it is a table of."""
        page = f" (página {line.page})" if self._pages[line.page].printed else ""
        row = " | ".join(cell.text for cell in line.cells)[:LONGEST_QUOTE]
        message = (
            f"No se pudo leer la fila «{row}» de la tabla de {table}{page}. Esa tabla quedó revisada solo en parte."
        )
        return Diagnostic("unread_row", self.file, message, "error")

    def around(self, line: Line, reach: int) -> str:
        """The text of so many lines on each side of one, as printed."""
        return " ".join(other.text for other in self.lines[max(line.index - reach, 0) : line.index + reach + 1])

    def cited_sheets(self) -> list[Sheet]:
        """The text of the pages cited so far, from which the report draws its crops."""
        pages = (self._pages[number] for number in sorted(self._cited))
        return [
            Sheet(self.file, _sheet_name(page), page.number if page.printed else None, list(_texts(page)))
            for page in pages
        ]


def _sheet_name(page: Page) -> str:
    return f"Página {page.number}" if page.printed else f"Fragmento {page.number}"


def _texts(page: Page) -> Iterator[Text]:
    for line in page.lines:
        for cell in line.cells:
            width = min(cell.right - cell.left, 0.7 * line.size * len(cell.text))
            yield Text(cell.text, cell.left, line.base, 0.7 * line.size, width, scanned=line.scanned)


def _running(pages: list[Page]) -> list[Line]:
    """Lines that stand at the same height in the margin of many pages, and say the same but for the page's number."""

    def keys(line: Line) -> set[tuple[str, int, int]]:
        height, text = round(line.base / 4), line.text
        numbers = _PAGE_NUMBER.finditer(text)
        paged = ((text[: one.start(1)] + text[one.end(1) :], int(one[1]) - line.page, height) for one in numbers)
        return {(text, 0, height), *paged}

    printed = [page for page in pages if page.printed and page.lines]
    margins = [(page.lines[:MARGIN_LINES], page.lines[: -MARGIN_LINES - 1 : -1]) for page in printed]
    seen = Counter(key for top, foot in margins for key in {key for line in (*top, *foot) for key in keys(line)})
    least = max(FEWEST_REPEATS, min(len(printed) / 5, 8))
    running = []
    for margin in (margin for both in margins for margin in both):
        for line, following in zip(margin, [*margin[1:], None], strict=True):
            if max(seen[key] for key in keys(line)) < least or _is_content(line, following):
                break
            running.append(line)
    return running


def _is_content(line: Line, following: Line | None) -> bool:
    """The heading of a table that runs over pages repeats too, and so do the data of a design sheet."""
    below = following.cells if following and following.base < line.base else ()
    heads_a_row = len(below) == len(line.cells) > 1 and any(FIGURE.fullmatch(cell.text) for cell in below)
    return heads_a_row or len(line.cells) > 3 or "=" in line.text


def _contents(page: Page) -> list[Line]:
    entries = [at for at, line in enumerate(page.lines) if _LEADER.search(line.text)]
    titles = (at for at, line in enumerate(page.lines) if len(line.text) < 30 and _CONTENTS.match(plain(line.text)))
    if len(entries) < FEWEST_REPEATS and (title := next(titles, None)) is not None:
        entries = [title]
        for at in range(title + 1, len(page.lines)):
            if at - entries[-1] <= 2 and _ENTRY.match(plain(page.lines[at].text)):
                entries.append(at)
    # A form also leads to its values with dots, but those are not page numbers in order.
    numbers = [int(last[0]) for at in entries if (last := re.search(r"\d{1,4}$", page.lines[at].text))]
    if len(entries) < FEWEST_REPEATS or sum(one > other for one, other in pairwise(numbers)) > len(numbers) / 5:
        return []
    return page.lines[entries[0] : entries[-1] + 1]
