"""The live and dead loads that the design adopts, and whether each list of them adds up to its total."""

import math
import re
import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from checker.model.building import Load
from checker.model.submission import Diagnostic, Submission
from parsers.formats.pages import FIGURE, Line
from parsers.memoria.arithmetic import total_of
from parsers.memoria.candidates import is_hypothetical
from parsers.memoria.document import Document
from parsers.memoria.numbers import NUMBER, Figure, unit_at, unit_in
from parsers.memoria.occupancies import occupancies_in, places_in, spaces_in
from parsers.memoria.passages import Passage
from parsers.memoria.storeys import TOTAL
from parsers.memoria.tables import ILLEGIBLE, MARK, Row, Table, unmarked
from parsers.statements.statement import plain

HEAVIEST = 30.0  # kPa; more is a pressure on the soil or a strength
LONGEST_LABEL = 70
LIST_GAP = 2  # lines between two items
MOST_OCCUPANCIES = 3  # in one list; more is the regulation's table
MOST_LIVE_LOADS = 12
DEAD_LOAD_FACTORS = (1.2, 1.4)
FACTOR_AGREEMENT = 0.004
_PER_AREA = re.compile(r"[/(] ?M ?2|KPA")
_FIGURE = re.compile(NUMBER)
_MARKED = re.compile(rf"(?:{MARK}(?= [KT]))?")
_LIVE = re.compile(r"\bVIVAS?\b|SOBRECARGA DE USO|\bC\.? ?V\b|^\W*(?:[WQ] ?)?LR?\W*$")
_DEAD = re.compile(r"\bMUERTAS?\b|\bC\.? ?M\b|AVALUO|PERMANENTE|SOBRE ?IMPUESTA|^\W*(?:[WQ] ?)?D\W*$")
_DEAD_LOAD = re.compile(r"C\.? ?M\.?|CARGA MUERTA(?: \(?(?:D|CM)\)?)?|[WQ]? ?D")
_PARTITIONS = re.compile(r"MUROS?|PARTICION|FACHADA|DIVISI|TABIQUE")
_FINISH = re.compile(
    r"ACABADO(?!S? (?:DE )?TECHO)|AFINADO|ALISTADO|MORTERO|ENCHAPE|BALDOS|^\W*PISOS?\b(?! (?:TIPO|\d))"
)
_NO_LOAD = re.compile(
    r"ULTIM|MAYORAD|FACTOR(?:IZ)?AD|\b[WQC] ?U\b|ADMISIBLE|PORTANTE|PRESION|ESFUERZO|VIENTO|SUELO|REDUCID|SERVICIO"
    r"|1[.,][246] ?[X*×·]? ?[DLC]\b"
)
_FACTORED_TITLE = re.compile(r"CARGAS? (?:\w+ ){0,2}(?<!NO )(?:MAYORADA|ULTIMA|FACTOR(?:IZ)?ADA)")
_FACTORED_LIVE = re.compile(r"(?<![\d.,])1[.,][67]0? ?[X*×·(] ?\(?\d|[X*×·] ?1[.,][67]0?(?![\d.,]| ?[A-Z])")
_THE_REGULATIONS = re.compile(r"MINIMAS UNIFORMEMENTE|MUERTAS MINIMAS|MINIMOS ALTERNATIVOS")
# With no other word, a live load is that of the floors.
_GENERAL = re.compile(
    r"(?:\W|\d|\b(?:CARGAS?|VIVAS?|C\.? ?V|[WQ]? ?L|DEL?|LA|EL|LOS|LAS|EN|ES|SE|UNA?|PARA|POR|USO|TIPO|TIPICO|PISOS?"
    r"|ENTREPISOS?|LOSAS?|PLACAS?|DISENO|TOTAL|ADOPT\w+|UTILIZ\w+|EMPLE\w+|CONSIDER\w+|NIVEL(?:ES)?|OCUPACION|Y)\b|Σ)*"
)


class _Item(NamedTuple):
    label: str
    load: Figure  # kPa
    line: Line
    passage: Passage
    context: str  # plain: what its column or its sentence says of it
    is_worked: bool = False  # comes from a thickness and a density
    is_read: bool = True  # otherwise its cell is no figure, and `load` means nothing


def read(document: Document, found: Submission) -> None:
    items = [item for table in document.tables for item in _in_columns(document, table)]
    tabled = {item.line for item in items}
    for passage in document.passages:
        if passage.lines[0] not in tabled and _PER_AREA.search(passage.plain):
            items += _in_passage(document, passage)
    usable = (item for item in items if item.passage.topic != "foreign" or "GRANIZO" in plain(item.label))
    seen = set()
    for run in _lists(sorted(usable, key=lambda item: item.line.index)):
        if _THE_REGULATIONS.search(run[0].passage.title):
            continue
        for load in _adopted(document, run, found):
            if (key := (load.sort, load.value, load.space, load.occupancy)) not in seen:
                seen.add(key)
                found.loads.append(load)


def _adopted(document: Document, run: list[_Item], found: Submission) -> Iterator[Load]:
    dead = _dead_items(run)
    unread = [item for item in run if not item.is_read and (item in dead or _sort(item))]
    found.diagnostics += [document.unread_row(item.line, "cargas") for item in unread]
    if _is_factored(dead) or _FACTORED_TITLE.search(run[0].passage.title):
        if live := next((item for item in run if _sort(item) == "live"), None):
            message = f"La carga «{live.line.text}» está entre cargas mayoradas, y no se tomó como de servicio."
            diagnostic = Diagnostic("factored_load", document.file, message, "info")
            found.diagnostics += [] if diagnostic in found.diagnostics else [diagnostic]
        return
    yield from _live(document, [item for item in run if item.is_read])
    if all(item.is_read for item in dead):
        _check_totals(document, dead, found)
        yield from _dead(document, dead)


def _dead_items(run: list[_Item]) -> list[_Item]:
    """Whatever stands over a total of dead load is dead too, though nothing else says so."""
    dead, is_added = [], False
    for item in reversed(run):
        sort = _sort(item)
        if sort == "dead" or (is_added and sort is None and not _NO_LOAD.search(plain(item.label))):
            dead.append(item)
        is_added = (is_added and sort in ("dead", None)) or (sort == "dead" and _is_total(item))
    return dead[::-1]


def _is_factored(dead: list[_Item]) -> bool:
    """A total that is its items times a load factor shows that the list's results are factored."""
    at = next((at for at, item in enumerate(dead) if _is_total(item)), 0)
    added = sum(item.load.value for item in dead[:at])
    return at > 1 and any(
        math.isclose(dead[at].load.value, factor * added, rel_tol=FACTOR_AGREEMENT) for factor in DEAD_LOAD_FACTORS
    )


def _in_columns(document: Document, table: Table) -> Iterator[_Item]:
    """Where the unit is in the headings. Of one load in two units, the first is taken."""
    captioned = unit_in(table.caption)
    by_sort: dict[tuple[bool, bool], tuple[int, float]] = {}
    for at, heading in enumerate(table.headings):
        sort = bool(_LIVE.search(heading)), bool(_DEAD.search(heading))
        unit = unit_in(f" {heading}") or (captioned if any(sort) or len(table.headings) == 2 else None)
        if at and unit and unit.dimension == "pressure" and unit.factor <= 10 and not _NO_LOAD.search(heading):
            by_sort.setdefault(sort, (at, unit.factor))
    if any(map(any, by_sort)):
        by_sort.pop((False, False), None)
    for at, factor in by_sort.values():
        is_of_figures = any(table.figure(row, at) for row in table.rows)
        for row in table.rows:
            figure = table.habit.figure(unmarked(row.cells[at]), 0, HEAVIEST / factor)
            words = " ".join(cell for cell in row.cells[:at] if re.search(r"[^\W\d]{2}|^[DLΣ]$", cell))
            is_illegible = bool(words) and is_of_figures and _is_illegible(table, row, at)
            if figure or is_illegible:
                is_worked = any(re.search("ESPESOR|DENSIDAD|M3", heading) for heading in table.headings)
                context = f"{table.headings[0]} | {table.headings[at]}"
                load = figure.times(factor) if figure else Figure(0, 0)
                yield _Item(words, load, row.line, document.passage_of(row.line), context, is_worked, bool(figure))


def _is_illegible(table: Table, row: Row, at: int) -> bool:
    """A row with units of its own is read as a passage."""
    has_units = any(_PER_AREA.search(plain(cell)) for cell in row.cells[1:])
    return not (table.figure(row, at) or table.is_blank(row, at) or has_units)


def _in_passage(document: Document, passage: Passage) -> Iterator[_Item]:
    words, start, context = passage.plain, 0, ""
    items: list[_Item] = []
    is_prose = len(passage.lines[0].cells) == 1 and (len(passage.lines) > 1 or passage.text.endswith("."))
    for match in _FIGURE.finditer(words):
        lead = words[start : match.start()]
        before = unit_in(lead.rstrip(" :=")) if not is_prose or re.search(r"[)\]] ?[:=] ?$", lead) else None
        mark = _MARKED.match(words, match.end())
        unit = unit_at(words, mark.end() if mark else match.end()) or before
        if not unit or unit.dimension != "pressure" or unit.factor > 10:
            continue
        figure = document.habit_at(passage.lines[0]).figure(match[0], 0, HEAVIEST / unit.factor)
        label, start = (
            passage.text[start : match.start()].split(". " if is_prose else "\n")[-1],
            max(unit.end, match.end()),
        )
        line = passage.lines_at(match.start(), match.end())[0]
        if figure is None or is_hypothetical(words, match.start()):
            continue
        if is_prose and (
            purpose := re.match(r"(?: \([^)]*\))? (?:PARA|EN) (?:(?! Y DE | Y \d)[^,.;\d])+", words[start:])
        ):
            label, start = label + passage.text[start : start + purpose.end()], start + purpose.end()
        if _FACTORED_LIVE.search(plain(label)) and _LIVE.search(f"{plain(label)} {passage.title}"):
            continue
        if items and not re.search(r"[^\W\d]{3}|\b[DL]\b", label):
            # The same load in other units, or the result of a product.
            items[-1] = items[-1]._replace(load=figure.times(unit.factor))
            continue
        context = plain(label) if _LIVE.search(plain(label)) or _DEAD.search(plain(label)) else context
        is_worked = bool(re.search(r"\d.* ?[x×*·] ?\d", label))
        name = re.split(r"[=:]| (?=[\d.,]+ ?(?:c?m|[x×*·]|[kKtT]))", label)[0] if is_worked or not is_prose else label
        name = label if not re.search(r"[^\W\d]", name) or (":" in label and not is_worked) else name
        items.append(_Item(name.strip(" •:=.,(-"), figure.times(unit.factor), line, passage, context, is_worked))
    yield from items or _illegible_item(passage)


def _illegible_item(passage: Passage) -> Iterator[_Item]:
    """`Oficinas | ### | kgf/m²`."""
    line = passage.lines[0]
    if len(line.cells) == 3 and ILLEGIBLE.fullmatch(plain(line.cells[1].text)):
        unit = unit_at(line.cells[2].text)
        if unit and unit.dimension == "pressure" and not FIGURE.fullmatch(line.cells[1].text):
            yield _Item(line.cells[0].text, Figure(0, 0), line, passage, "", is_read=False)


def _lists(items: list[_Item]) -> Iterator[list[_Item]]:
    run: list[_Item] = []
    for item in items:
        if run and (item.line.index - run[-1].line.index > LIST_GAP or item.passage.title != run[-1].passage.title):
            yield run
            run = []
        run.append(item)
    if run:
        yield run


def _sort(item: _Item) -> str | None:
    """What the nearest words that tell say."""
    label = plain(item.label)
    if _NO_LOAD.search(label):
        return None
    if "GRANIZO" in label:
        return "hail"
    for words in (label, *item.context.split(" | ")[::-1], item.passage.title, *item.passage.headings[::-1]):
        live, dead = bool(_LIVE.search(words)), bool(_DEAD.search(words))
        if live != dead:
            return "live" if live else "dead"
        if words is label and (_PARTITIONS.search(label) or _FINISH.search(label) or "PESO" in label):
            return "dead"
    return None


def _live(document: Document, run: list[_Item]) -> Iterator[Load]:
    for item in (item for item in run if _sort(item) == "hail"):
        yield Load(sort="hail", value=round(item.load.value, 4), source=document.source(item.line), label=item.label)
    live = [item for item in run if _sort(item) == "live" and item.load.value]
    if (
        len(live) > MOST_LIVE_LOADS
        or len({use for item in live for use in occupancies_in(plain(item.label))}) > MOST_OCCUPANCIES
    ):
        return
    for item in live:
        label, passage = plain(item.label), item.passage
        uses, spaces = occupancies_in(label), spaces_in(label)
        if not spaces and (uses or _GENERAL.fullmatch(label)):
            above = f"{passage.title} {item.context.split(' | ')[0]}"
            spaces = ["stair"] if passage.topic == "stair" else (not uses and spaces_in(above)[:1]) or ["floor"]
            if spaces == ["floor"] and passage.topic == "member":
                continue  # one member's, which may be under a roof
        for space, use in places_in(label, spaces):
            yield Load(
                sort="live",
                value=round(item.load.value, 4),
                source=document.source(item.line),
                label=_short(item.label),
                occupancy=use,
                space=space,
            )


def _is_total(item: _Item) -> bool:
    return bool(TOTAL.search(words := plain(item.label)) or _DEAD_LOAD.fullmatch(words))


def _dead(document: Document, items: list[_Item]) -> Iterator[Load]:
    """The table's minima are for all the partitions of a floor and all its finishes, so a list's are added."""
    if not items or items[0].passage.topic in ("stair", "member"):
        return
    for item in filter(_is_total, items):
        yield Load(sort="dead", value=round(item.load.value, 4), source=document.source(item.line), label=item.label)
    place = f"{items[0].passage.title} {items[0].context}"
    if spaces_in(place) or sum(map(_is_total, items)) > 2:
        return
    for sort, pattern in (("partitions", _PARTITIONS), ("finish", _FINISH)):
        named = [item for item in items if pattern.search(plain(item.label)) and not _is_total(item)]
        parts = [item for item in named if not spaces_in(plain(item.label))]
        is_mixed = any(_PARTITIONS.search(plain(item.label)) and _FINISH.search(plain(item.label)) for item in parts)
        if parts and not is_mixed and len({item.label for item in parts}) == len(parts):
            how = " + ".join(f"{item.load.value:g}" for item in parts)
            yield Load(
                sort="partitions" if sort == "partitions" else "finish",
                value=round(sum(item.load.value for item in parts), 4),
                source=document.source(*(item.line for item in parts), derived=f"Suma: {how}" if parts[1:] else None),
                label=", ".join(_short(item.label) for item in parts),
                itemised=any(item.is_worked for item in parts)
                or (False if "B.3.4.3" in _around(document, parts) else None),
            )


def _short(label: str) -> str:
    return textwrap.shorten(label, LONGEST_LABEL, placeholder="…")


def _around(document: Document, items: list[_Item]) -> str:
    return " ".join(document.around(item.line, 3) for item in items)


def _check_totals(document: Document, items: list[_Item], found: Submission) -> None:
    for at, total in enumerate(items):
        above = items[:at]
        if not _is_total(total) or len(above) < 2:
            continue
        # A line between the items, or just above them, that has figures and was not read may be one of them.
        lines = document.lines[max(above[0].line.index - 1, 0) : total.line.index]
        read = {item.line for item in above}
        is_whole = not any(re.search(r"\d[.,]\d+\b(?![.-]\d)", line.text[4:]) for line in lines if line not in read)
        parts = [(item.load, item.line, _is_total(item)) for item in above]
        label = f"{total.label} (suma de sus partidas)"
        if calculation := total_of(document, label, (total.load, total.line), parts, "kPa", is_whole=is_whole):
            found.calculations.append(calculation)
