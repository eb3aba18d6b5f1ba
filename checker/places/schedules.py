"""The figures of a bar schedule, recomputed and held against the despieces."""

import re
from collections import defaultdict
from collections.abc import Iterator

from checker.model import wording
from checker.model.facts import Source
from checker.model.members import Bar, Member, TieZone, name_key
from checker.model.rebar import bar_size
from checker.model.submission import ScheduleRow, Submission
from checker.places.documents import remark
from checker.places.place import Place, is_scanned, worked_out

LENGTH_ROUNDING = 10  # mm: schedules print centimetres
MASS_TOLERANCE = 0.02  # offices round the table's kg/m: 1.00 for 0.994
MASS_ROUNDING = 0.06  # kg


def schedule_places(project: Place, submission: Submission) -> Iterator[Place]:
    rows = [row for row in submission.schedules if not is_scanned([row.source])]
    tables: dict[tuple[str, str], list[ScheduleRow]] = defaultdict(list)
    for row in rows:
        yield from _arithmetic(project, row)
        if row.member:
            tables[row.source.file, name_key(row.member)].append(row)
    for table in tables.values():
        weights = [row.weight for row in table if row.weight is not None]
        if (total := table[0].member_weight) is not None and len(weights) == len(table):
            what = f"Peso total de {table[0].member}, frente a la suma de sus filas"
            yield _figure(project, table[0], "weight", what, total, sum(weights), MASS_ROUNDING * len(table), "kg")
        namesakes = [member for member in submission.members if member.bars and _is_of(table[0], member)]
        if len(namesakes) == 1:
            yield from _against_despiece(project, table, namesakes[0])
    yield from _marks(project, rows, submission.members)


def _is_of(row: ScheduleRow, member: Member) -> bool:
    """A row may name several members, and its kind too: "C-1, C-2", "VIGA 101"."""
    names = re.split(r"[,;]| [yY] ", row.member or "")
    return any(member.is_named(name) or member.is_named(name.strip().partition(" ")[2] or name) for name in names)


def _figure(
    project: Place,
    row: ScheduleRow,
    figure: str,
    what: str,
    stated: float,
    recomputed: float,
    rounding: float,
    unit: str,
    member: Member | None = None,
    others: tuple[Source, ...] = (),
) -> Place:
    known = {
        "figure": worked_out(figure),
        "stated": worked_out(stated, [row.source]),
        "recomputed": worked_out(recomputed, others),
        "rounding": worked_out(rounding),
    }
    place = remark(project, "schedule_figure", "", (row.source, *others), member, **known)
    place.label, place.unit = what, unit
    place.subject = member.name if member else row.source.file
    return place


def _described(row: ScheduleRow) -> str:
    parts = (row.member, row.mark and f"marca {row.mark}", f"{row.count or ''} barras {row.size or ''}".strip())
    return ", ".join(filter(None, parts))


def _arithmetic(project: Place, row: ScheduleRow) -> Iterator[Place]:
    name = _described(row)
    if row.length and row.legs:
        rounding: float = LENGTH_ROUNDING * len(row.legs)
        yield _figure(project, row, "length", f"{name}: suma de los tramos", row.length, sum(row.legs), rounding, "mm")
    if row.length and row.count and row.total_length:
        total, rounding = row.count * row.length, max(row.count * LENGTH_ROUNDING / 2, 50)
        yield _figure(project, row, "length", f"{name}: longitud total", row.total_length, total, rounding, "mm")
    if row.length and row.size:
        one_bar = bar_size(row.size).mass * row.length / 1000
        weights = (("peso de una barra", row.unit_weight, 1), ("peso de la fila", row.weight, row.count))
        for what, stated, count in weights:
            if stated is not None and count:
                rounding = MASS_TOLERANCE * count * one_bar + MASS_ROUNDING
                yield _figure(project, row, "weight", f"{name}: {what}", stated, count * one_bar, rounding, "kg")


def _against_despiece(project: Place, table: list[ScheduleRow], member: Member) -> Iterator[Place]:
    """Each bar of the despiece is in the schedule, for one member or for all that share the detail."""
    drawn: dict[tuple[str, float], list[Bar]] = defaultdict(list)
    for bar in member.bars:
        if bar.size and bar.length and bar.count and not bar.mark:
            drawn[bar.size, bar.length].append(bar)
    for (size, length), bars in drawn.items():
        rows = [row for row in table if row.size == size and abs((row.length or 0) - length) <= LENGTH_ROUNDING]
        scheduled, count = sum(row.count or 0 for row in rows), sum(bar.count or 0 for bar in bars)
        copies = member.quantity or len(member.names)
        expected = min((count, count * copies), key=lambda option: abs(option - scheduled))
        what = f"Barras {size} de {wording.number(length / 1000)} m en el cuadro, frente al despiece"
        sources = tuple(source for bar in bars for source in bar.sources)
        yield _figure(project, (rows or table)[0], "count", what, scheduled, expected, 0, "", member, sources)


def _marks(project: Place, rows: list[ScheduleRow], members: list[Member]) -> Iterator[Place]:
    by_mark: dict[str, list[ScheduleRow]] = defaultdict(list)
    for row in (row for row in rows if row.mark and row.size):
        by_mark[name_key(row.mark or "")].append(row)
    for member in members:
        callouts: list[Bar | TieZone] = [*member.bars, *member.tie_zones]
        for callout in (callout for callout in callouts if callout.mark and callout.size):
            candidates = [row for row in by_mark[name_key(callout.mark or "")] if not row.member or _is_of(row, member)]
            if len(candidates) == 1:
                row = candidates[0]
                stated, drawn = (bar_size(size or "").diameter for size in (row.size, callout.size))
                what = f"Diámetro de la marca {row.mark} en el cuadro, frente al detalle"
                yield _figure(project, row, "size", what, stated, drawn, 0, "mm", member, callout.sources)
                # A mark's row may add up several members, so only too few is surely wrong.
                if row.count and callout.count and row.count < callout.count:
                    what = f"Cantidad de la marca {row.mark} en el cuadro, frente al detalle"
                    yield _figure(project, row, "count", what, row.count, callout.count, 0, "", member, callout.sources)
