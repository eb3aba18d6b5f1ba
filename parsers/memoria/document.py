"""A report as its readers see it: the lines that say something, as passages and tables, each of which can be cited."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, pairwise

from checker.model.facts import DocumentSort, Source
from checker.model.geometry import Box
from checker.model.sheet import Sheet, Text
from parsers.formats.pages import Line, Page
from parsers.formats.typeset import runs_on
from parsers.memoria.numbers import Habit
from parsers.memoria.tables import Table, find_tables
from parsers.statements.statement import plain

MARGIN_LINES = 6  # at the top and at the foot of a page, where running headers stand
FEWEST_REPEATS = 3
FEWEST_PARAGRAPHS = 10  # to tell the size of the body's font
LONGEST_HEADING = 90
LONGEST_QUOTE = 400
_LEADER = re.compile(r"(?:\. ?){5,}\s*[\divx]{1,4}$|…{2,}[. ]*\d+$")
_ENTRY = re.compile(r"(?:\d+(?:\.\d+)*\.?|TABLA|FIGURA|ILUSTRACION|ANEXO|CAPITULO) .*[A-Z]{3}.* \d{1,3}$")
_CONTENTS = re.compile(r"(?:TABLA DE |INDICE DE |LISTA DE )?(?:CONTENIDOS?|INDICE|TABLAS|FIGURAS|ILUSTRACIONES)$")
_NUMBERED = re.compile(r"(?:\d{1,2}(?:\.\d{1,2})*\.?|(?:CAPITULO|ANEXO) \w{1,4}[.:]?)[ -]+[A-Z]{3}")


@dataclass(eq=False)
class Passage:
    """A paragraph with its lines joined, or a line that stands alone, such as an equation or a row of a table."""

    lines: list[Line]
    text: str
    plain: str  # upper case with no accents, letter for letter, so that positions in both agree
    is_heading: bool = False
    headings: tuple[str, ...] = ()  # plain, of the sections that hold it, the nearest last

    def lines_at(self, start: int, end: int) -> list[Line]:
        ends = list(accumulate(len(line.text) + 1 for line in self.lines))
        return self.lines[min(bisect_right(ends, start), len(ends) - 1) : bisect_right(ends, max(end - 1, start)) + 1]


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
        aside = {*running, *self.contents}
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
        groups: list[list[Line]] = []
        for line in self.lines:
            if not (line.wrapped and groups):
                groups.append([])
            groups[-1].append(line)
        texts = [" ".join(line.text for line in group) for group in groups]
        passages = [Passage(group, text, plain(text)) for group, text in zip(groups, texts, strict=True)]
        _give_headings(passages)
        return passages

    @cached_property
    def tables(self) -> list[Table]:
        return list(find_tables(self.lines, self.habit))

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
    """Lines that stand at the same height in the margin of many pages, and say the same but for a page number."""

    def key(line: Line) -> tuple[str, int]:
        return re.sub(r"(?<![\d.,])\d+(?![\d.,])", "#", line.text), round(line.base / 4)

    printed = [page for page in pages if page.printed and page.lines]
    margins = [(page.lines[:MARGIN_LINES], page.lines[: -MARGIN_LINES - 1 : -1]) for page in printed]
    seen = Counter(one for top, foot in margins for one in {key(line) for line in (*top, *foot)})
    least = max(FEWEST_REPEATS, min(len(printed) / 5, 8))
    running = []
    for margin in (margin for both in margins for margin in both):
        for line in margin:
            # The heading of a table that runs over pages repeats too, and has more cells.
            if seen[key(line)] < least or len(line.cells) > 3:
                break
            running.append(line)
    return running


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


def _give_headings(passages: list[Passage]) -> None:
    sizes = Counter(round(passage.lines[0].size) for passage in passages if len(passage.lines) > 1)
    body = sizes.most_common(1)[0][0] if sizes.total() >= FEWEST_PARAGRAPHS else None
    open_sections: list[tuple[int, str]] = []
    for passage in passages:
        if depth := _heading_depth(passage, body):
            passage.is_heading = True
            open_sections = [*(one for one in open_sections if one[0] < depth), (depth, passage.plain)]
        passage.headings = tuple(title for _, title in open_sections)


def _heading_depth(passage: Passage, body: int | None) -> int | None:
    """1 for a chapter. A heading with no number ranks below all that have one."""
    text, line = passage.text, passage.lines[0]
    if len(text) > LONGEST_HEADING or len(line.cells) > 2 or re.search(r"=|: *\S|^\(", text):
        return None
    if _NUMBERED.match(passage.plain) and not re.search(r"[A-Z].*\d[.,]\d+(?: \S+)?$", passage.plain):
        is_an_item = len(line.cells) == 2 and re.fullmatch(r"\d+ \w+", text) and not text.isupper()
        return None if is_an_item else len(re.findall(r"\d+", text.split()[0])) or 1
    stands_out = text.isupper() or (body is not None and line.size > 1.12 * body)
    return 9 if stands_out and len(line.cells) == 1 and re.fullmatch(r"\D*[A-Z]{5}\D*\d?", passage.plain) else None
