"""Tables on a sheet, whether ruled or only aligned. A table is found from any text of its heading."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from weakref import WeakKeyDictionary

from checker.model.geometry import Box
from checker.model.members import fold
from checker.model.sheet import Text
from parsers.drawing.canvas import Canvas
from parsers.drawing.grid import Cell, Row, Table, distinct
from parsers.drawing.measures import plain
from parsers.drawing.ruling import Ruling

# In text heights.
SAME_LINE = 0.55
TITLE_GAP = 4.0
TITLE_REACH = 12.0
TALLEST_HEADING = 40.0
LOOSE_COLUMN_GAP = 18.0
LOOSE_ROW_GAP = 4.5
LOOSE_HEADING_GAP = 2.4
WRAPPED_LINE = 1.9  # from baseline to baseline within a cell

FULL_LINE = 0.6  # a line of text is a row when it fills this share of the columns
LONGEST_HEADING = 45  # characters
MOST_HEADING_TEXTS = 6
MOST_SEEDS = 8  # texts next to a title from which its table is sought

_SPACING = re.compile(r"(?:@|\bC/) ?[.,]?\d")
_TABLES: WeakKeyDictionary[Canvas, list[Table]] = WeakKeyDictionary()


def find_tables(canvas: Canvas, heading: re.Pattern[str]) -> list[Table]:
    """The tables with a column heading in which the pattern is found (upper case, no accents), top to bottom."""
    known, ruling = _TABLES.setdefault(canvas, []), Ruling(canvas)
    seeds = [t for t in canvas.texts.all if len(t.string) <= LONGEST_HEADING and heading.search(fold(plain(t.string)))]
    found: list[Table] = []
    for seed in sorted(seeds, key=lambda text: (-text.y, text.x)):
        table = next((table for table in known if _is_headed_by(table, seed)), None)
        if table is None:
            table = _ruled(canvas, seed, ruling)
            table = table if table and _is_headed_by(table, seed) else None
            known += [table] if table else []
        if table is None and not any(seed in other.texts for other in found):
            table = _loose(canvas, seed)
        if table and table not in found:
            found.append(table)
    return found


def ruled_tables_near(canvas: Canvas, title: Text) -> list[Table]:
    """The ruled tables above, below or around a title, whatever their headings say."""
    known, ruling = _TABLES.setdefault(canvas, []), Ruling(canvas)
    near = canvas.texts.touching(title.box.grown(TITLE_REACH * title.height))
    for seed in sorted(near, key=lambda text: title.box.distance(text.box))[:MOST_SEEDS]:
        if not any(seed in table.texts for table in known):
            table = _ruled(canvas, seed, ruling)
            known += [table] if table and _is_headed_by(table, seed) else []
    return [table for table in known if not table.texts.isdisjoint(near)]


def text_lines(texts: Iterable[Text]) -> list[list[Text]]:
    """Texts in reading order, grouped by line."""
    lines: list[list[Text]] = []
    for text in sorted(texts, key=lambda text: -text.box.centre[1]):
        first = lines[-1][0] if lines else None
        if first and first.box.centre[1] - text.box.centre[1] <= SAME_LINE * max(first.height, text.height):
            lines[-1].append(text)
        else:
            lines.append([text])
    return [sorted(line, key=lambda text: text.x) for line in lines]


def _is_headed_by(table: Table, text: Text) -> bool:
    """A sheet's frame and a plan's grid also enclose cells, but crowded ones."""
    cells = (cell for row in table.rows for cell in row if text in cell.texts)
    return text in table.texts and len(next(cells).texts) <= MOST_HEADING_TEXTS


def _is_level(text: Text) -> bool:
    return min(text.angle, 360 - text.angle) < 5


def _cell(texts: Sequence[Text], box: Box, strings: dict[Text, str] | None = None) -> Cell:
    if texts and not any(map(_is_level, texts)):
        lines = [[text] for text in sorted(texts, key=lambda text: text.x if text.angle < 180 else -text.x)]
    else:
        lines = text_lines(texts)
    written = (" ".join((strings or {}).get(text, text.string).strip() for text in line) for line in lines)
    return Cell(tuple(written), tuple(text for line in lines for text in line), box)


def _table(canvas: Canvas, rows: list[Row], height: float) -> Table | None:
    # Lines inside an empty cell cut the other cells of its row into slices that say the same.
    rows = [next(alike) for cells, alike in groupby(rows, key=distinct) if cells]
    if len(rows) < 2 or sum(len(distinct(row)) > 1 for row in rows) < 2:
        return None
    box = Box.union(cell.box for row in rows for cell in row if cell.box)
    above = canvas.texts.touching(Box(box.left, box.top, box.right, box.top + TITLE_GAP * height))
    lines = text_lines(text for text in above if text.box.centre[1] > box.top and _is_level(text))
    titles = [_cell(line, Box.union(text.box for text in line)) for line in lines]
    return Table(rows, canvas.sheet.file, canvas.sheet, box, titles)


def _ruled(canvas: Canvas, seed: Text, ruling: Ruling) -> Table | None:
    boxes = _block_of_cells(ruling.cells_around(seed), seed)
    own = [box for box in boxes if box.contains(seed.box.centre)]
    if not own or own[0].height > TALLEST_HEADING * seed.height:
        return None
    xs = sorted({x for box in boxes for x in (box.left, box.right)})
    ys = sorted({-y for box in boxes for y in (box.bottom, box.top)})
    grid = [[Cell(box=Box(left, -low, right, -high)) for left, right in pairwise(xs)] for high, low in pairwise(ys)]
    parts: dict[int, dict[Text, str]] = {}
    for box in boxes:
        strings = {text: part for text in canvas.texts.touching(box) if (part := _part_in(text, box))}
        cell = _cell(list(strings), box, strings)
        parts[id(cell)] = strings
        for row in grid[bisect_left(ys, -box.top) : bisect_left(ys, -box.bottom)]:
            for column in range(bisect_left(xs, box.left), bisect_left(xs, box.right)):
                row[column] = cell
    return _table(canvas, [row for band in grid for row in _unruled_rows(band, parts)], seed.height)


def _part_in(text: Text, box: Box) -> str:
    """What a cell holds of a text. A PDF may run the words of neighbouring cells together."""
    x, y = text.box.centre
    if not box.bottom <= y < box.top:
        return ""
    words = list(re.finditer(r"\S+", text.string))
    step = text.width / max(len(text.string), 1)
    gaps = [(text.x + (a.end() - 1) * step, text.x + (b.start() + 1) * step) for a, b in pairwise(words)]
    crossed = [wall for wall in (box.left, box.right) if text.box.left + step < wall < text.box.right - step]
    if _is_level(text) and crossed and all(any(low <= wall <= high for low, high in gaps) for wall in crossed):
        return " ".join(w[0] for w in words if box.left <= text.x + (w.start() + w.end()) / 2 * step < box.right)
    return text.string.strip() if box.left <= x < box.right else ""


def _block_of_cells(cells: list[Box], seed: Text) -> list[Box]:
    """Of a mesh that may take in the sheet's frame, the cells in the seed's row and all those above and below them."""
    x, y = seed.box.centre
    row = sorted(cell for cell in cells if cell.bottom <= y < cell.top)
    run = [cell for cell in row if cell.contains((x, y))][:1]
    for cell in row:
        if run and cell.left == run[-1].right:
            run.append(cell)
    for cell in reversed(row):
        if run and cell.right == run[0].left:
            run.insert(0, cell)
    if len(run) < 2:
        return []
    stack = [cell for cell in cells if run[0].left <= cell.left and cell.right <= run[-1].right]
    bottom, top = min(cell.bottom for cell in run), max(cell.top for cell in run)
    for cell in sorted(stack, key=lambda cell: -cell.top):
        bottom = min(bottom, cell.bottom) if cell.top >= bottom else bottom
    for cell in sorted(stack, key=lambda cell: cell.bottom):
        top = max(top, cell.top) if cell.bottom <= top else top
    return [cell for cell in stack if bottom <= cell.bottom and cell.top <= top]


def _unruled_rows(band: Row, parts: dict[int, dict[Text, str]]) -> list[Row]:
    """Where only the columns are ruled, one band holds several lines of figures from side to side."""
    cells = distinct(band)
    lines = text_lines({text for cell in cells for text in cell.texts})

    def is_full(line: list[Text]) -> bool:
        filled = [cell for cell in cells if any(t in line and re.search(r"\d", t.string) for t in cell.texts)]
        return len(filled) >= max(2, FULL_LINE * len(cells) - 2) and any(text in line for text in cells[0].texts)

    if len(lines) < 2 or _SPACING.search(cells[0].key):  # a row never begins with ties: each cell is a member
        return [band]
    if sum(map(is_full, lines)) < max(2, len(lines) / 2):
        return [band]
    rows = []
    for line in lines:
        extent = Box.union(text.box for text in line)
        pieces = {
            cell: _cell(
                [text for text in cell.texts if text in line],
                cell.box._replace(bottom=extent.bottom, top=extent.top),
                parts.get(id(cell)),
            )
            for cell in band
            if cell.box
        }
        rows.append([pieces[cell] for cell in band])
    return rows


def _loose(canvas: Canvas, seed: Text) -> Table | None:
    if not _is_level(seed):
        return None
    height = seed.height
    heading = _line_through(canvas, seed)
    if len(heading) < 2:
        return None
    extent = Box.union(text.box for text in heading).grown(2 * height, 0)
    above = _next_lines(canvas, extent, LOOSE_HEADING_GAP * height, upwards=True)[:2]
    below = _next_lines(canvas, extent, LOOSE_ROW_GAP * height, upwards=False)
    body = [line for line in below if len(line) >= max(2, FULL_LINE * len(heading))]
    if not body:
        return None
    columns = _columns(heading, body)
    end = below.index(body[-1]) + 1
    while end < len(below) and below[end - 1][0].y - below[end][0].y <= WRAPPED_LINE * height:
        end += 1
    lines = [*reversed(above), heading, *below[:end]]
    return _table(canvas, [_aligned(line, columns) for line in lines], height)


def _line_through(canvas: Canvas, seed: Text) -> list[Text]:
    line, gap = {seed}, LOOSE_COLUMN_GAP * seed.height
    y = seed.box.centre[1]
    while True:
        reach = Box.union(text.box for text in line).grown(gap)._replace(bottom=y, top=y)
        near = {t for t in canvas.texts.touching(reach) if _is_level(t) and 0.5 < t.height / seed.height < 2}
        if near <= line:
            return sorted(line, key=lambda text: text.x)
        line |= near


def _next_lines(canvas: Canvas, extent: Box, gap: float, *, upwards: bool) -> list[list[Text]]:
    """The lines of text that follow one another above or below a line, nearest first."""
    lines: list[list[Text]] = []
    edge = extent.top if upwards else extent.bottom
    while True:
        reach = (
            extent._replace(bottom=edge, top=edge + gap) if upwards else extent._replace(bottom=edge - gap, top=edge)
        )
        texts = [t for t in canvas.texts.touching(reach) if _is_level(t) and (t.box.centre[1] > edge) == upwards]
        seen = lines[-1] if lines else []
        if not (following := text_lines(text for text in texts if text not in seen and text.height > 0)):
            return lines
        lines.append(following[-1] if upwards else following[0])
        box = Box.union(text.box for text in lines[-1])
        edge = box.top if upwards else box.bottom


def _columns(heading: list[Text], body: list[list[Text]]) -> list[tuple[float, float]]:
    """The stretches that the body's texts cover, and those of headings over empty columns."""
    fullest = max(map(len, body))
    spans: list[tuple[float, float]] = []
    for box in sorted(text.box for line in body if len(line) >= FULL_LINE * fullest for text in line):
        if spans and box.left <= spans[-1][1]:
            spans[-1] = (spans[-1][0], max(spans[-1][1], box.right))
        else:
            spans.append((box.left, box.right))
    if len(spans) < len(heading):
        spans += [(t.box.left, t.box.right) for t in heading if not any(_gap(t, span) <= 0 for span in spans)]
    return sorted(spans)


def _gap(text: Text, span: tuple[float, float]) -> float:
    return max(span[0] - text.box.right, text.box.left - span[1])


def _aligned(line: list[Text], columns: list[tuple[float, float]]) -> Row:
    held: list[list[Text]] = [[] for _ in columns]
    for text in line:
        gaps = [_gap(text, column) for column in columns]
        for index in [index for index, gap in enumerate(gaps) if gap <= 0] or [gaps.index(min(gaps))]:
            held[index].append(text)
    cells = {tuple(texts): _cell(texts, Box.union(text.box for text in texts)) for texts in held if texts}
    return [cells.get(tuple(texts)) or Cell() for texts in held]
