"""Members from the entries of a schedule."""

import re
from collections import defaultdict
from dataclasses import replace

from checker.model.facts import Source
from checker.model.geometry import Box
from checker.model.members import Member, Segment, fold
from checker.model.submission import Remark
from parsers.drawing.callouts import Notation
from parsers.drawing.canvas import Canvas
from parsers.drawing.grid import Cell
from parsers.drawing.labels import parse_levels, parse_quantity
from parsers.drawing.schedules.layouts import Entry, Schedule, names_in
from parsers.drawing.schedules.sizes import read_facts
from parsers.drawing.schedules.steel import read_steel

FOUNDATIONS = ("pile", "footing", "pile_cap")
_ORDINALS = ("PRIMER", "SEGUNDO", "TERCER", "CUARTO", "QUINTO")
ROOF = 1000  # ranks above any storey


def build_members(canvas: Canvas, schedule: Schedule, notation: Notation) -> list[Member]:
    """Nothing for a table with no steel in it, unless it gives the size of foundations."""
    by_name: dict[str | Cell, list[Entry]] = defaultdict(list)
    has_storeys = any(entry.storey for entry in schedule.entries)
    for entry in schedule.entries:
        # A name that comes again with no storey is another detail, to be compared with the first.
        by_name[entry.name.key if has_storeys else entry.name].append(entry)
    members = [_member(schedule, entries, notation) for entries in by_name.values()]
    if not any(_has_steel(member) or (member.kind in FOUNDATIONS and len(member.facts) > 1) for member in members):
        return []
    remarks = (Remark(doubt.reason, doubt.source) for member in members for doubt in member.doubts)
    canvas.reading.not_understood += dict.fromkeys(remarks)
    return [member for member in members if _has_steel(member) or member.facts or member.doubts]


def _has_steel(member: Member) -> bool:
    return bool(member.bars or member.tie_zones) or any(part.bars or part.tie_zones for part in member.segments)


def _member(schedule: Schedule, entries: list[Entry], notation: Notation) -> Member:
    name = entries[0].name
    member = Member(
        kind=schedule.kind,
        names=names_in(name) or [name.string],
        sources=(schedule.table.source(name), _whole(schedule, entries)),
        level=schedule.level,
        quantity=_quantity(entries),
    )
    shared = [entry for entry in entries if not entry.storey]
    storeys = _ordered([entry.storey for entry in entries if entry.storey], upwards="column" in schedule.kind)
    if len(storeys) <= 1:
        member.level = next(iter(storeys), member.level)
        member.facts = read_facts(schedule, entries)
        member.bars, member.tie_zones, member.doubts = read_steel(schedule, entries, member.facts, notation)
        return member
    for storey in storeys:
        own = shared + [entry for entry in entries if entry.storey == storey]
        facts = read_facts(schedule, own)
        bars, ties, doubts = read_steel(schedule, own, facts, notation)
        # What a storey does not state is unknown there, and is not that of the storey below.
        unstated = tuple(side for side in ("b", "h") if side not in facts and "diameter" not in facts)
        member.segments.append(Segment(label=storey, facts=facts, bars=bars, tie_zones=ties, variable=unstated))
        member.doubts += [doubt for doubt in doubts if doubt not in member.doubts]
    first = member.segments[0].facts
    for side in ("b", "h", "diameter"):
        if side != "diameter" or all(side in segment.facts for segment in member.segments):
            for fact in first.all(side):
                member.facts.add(side, fact.value, *fact.sources)
    return member


def _whole(schedule: Schedule, entries: list[Entry]) -> Source:
    cells = [entries[0].name, *(entry.cell for entry in entries)]
    return replace(schedule.table.source(*cells), box=Box.union(cell.box for cell in cells if cell.box))


def _quantity(entries: list[Entry]) -> int | None:
    counted = [e.cell.key for e in entries if re.fullmatch(r"CANT(?:IDAD|\.)?(?: DE \w+)?|SON|UNIDADES", e.heading)]
    if len(counted) == 1 and not any(re.match(r"Ø|DIAM|BARRA|VARILLA", entry.heading) for entry in entries):
        return parse_quantity(f"Son {counted[0]}")
    return parse_quantity(entries[0].name.string)


def _ordered(storeys: list[str], *, upwards: bool) -> list[str]:
    """From the bottom, or from the left. Storeys that tell no order are taken to be drawn as they are built."""
    listed = list(dict.fromkeys(storeys))
    ranks = [rank for storey in listed if (rank := _rank(storey)) is not None]
    ascending = ranks[0] < ranks[-1] if len(set(ranks)) > 1 else not upwards
    return listed if ascending else listed[::-1]


def _rank(storey: str) -> float | None:
    key = fold(storey)
    if levels := parse_levels(storey):
        return levels[0].elevation / 1000
    if re.search("CUBIERTA|AZOTEA|TERRAZA", key):
        return ROOF
    digits = re.search(r"\d+", key)
    number = int(digits[0]) if digits else next((n for n, word in enumerate(_ORDINALS, 1) if word in key), None)
    return -(number or 1) if "SOTANO" in key else number
