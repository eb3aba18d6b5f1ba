"""Members from the entries of a schedule."""

import re
from collections import defaultdict
from dataclasses import replace

from checker.model.facts import Facts, Source
from checker.model.geometry import Box
from checker.model.members import Doubt, Member, Segment, fold
from checker.model.submission import Remark
from parsers.drawing.callouts import Notation, looks_like_steel, parse_callouts
from parsers.drawing.canvas import Canvas
from parsers.drawing.grid import Cell
from parsers.drawing.labels import parse_label, parse_levels, parse_quantity
from parsers.drawing.schedules.layouts import Entry, Schedule, names_in
from parsers.drawing.schedules.phrases import EMPTY
from parsers.drawing.schedules.sizes import read_facts
from parsers.drawing.schedules.steel import read_steel
from parsers.drawing.sections.captions import find_sections
from parsers.drawing.sections.reading import read_section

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
    members = [_member(canvas, schedule, entries, notation) for entries in by_name.values()]
    # Steel that is all in doubt still makes a schedule, whose sections can be checked.
    in_doubt = any(looks_like_steel(doubt.source.text) for member in members for doubt in member.doubts)
    if not in_doubt and not any(_has_steel(one) or (one.kind in FOUNDATIONS and len(one.facts) > 1) for one in members):
        return []
    remarks = (Remark(doubt.reason, doubt.source) for member in members for doubt in member.doubts)
    canvas.reading.not_understood += dict.fromkeys(remarks)
    return [member for member in members if _has_steel(member) or member.facts or member.doubts]


def _has_steel(member: Member) -> bool:
    return bool(member.bars or member.tie_zones) or any(part.bars or part.tie_zones for part in member.segments)


def _member(canvas: Canvas, schedule: Schedule, entries: list[Entry], notation: Notation) -> Member:
    name = entries[0].name
    member = Member(
        kind=schedule.kind,
        names=names_in(name) or [name.string],
        sources=(schedule.table.source(name), _whole(schedule, entries)),
        level=schedule.level,
        quantity=_quantity(entries),
    )
    storeys = _ordered([entry.storey for entry in entries if entry.storey], upwards="column" in schedule.kind)
    if len(storeys) <= 1:
        member.level = next(iter(storeys), member.level)
        _describe(canvas, schedule, entries, notation, member)
        return member
    filled = [storey for storey in storeys if any(e.storey == storey and e.cell.key.strip("-") for e in entries)]
    between = storeys[storeys.index(filled[0]) : storeys.index(filled[-1])] if filled else []
    for storey in storeys:
        own = [entry for entry in entries if entry.storey in ("", storey)]
        part = Member(kind=member.kind, names=member.names, sources=member.sources)
        _describe(canvas, schedule, own, notation, part)
        said = [entry.cell for entry in own if entry.storey and not EMPTY.fullmatch(entry.cell.key)]
        if (said or storey in between) and not (_has_steel(part) or part.doubts):
            reason = f"El cuadro no da el refuerzo de {member.name} en «{storey}»."
            source = schedule.table.source(*said or [name])
            part.doubts += [Doubt("bars", reason, source), Doubt("tie_zones", reason, source)]
        if _has_steel(part) or part.facts or part.doubts:  # else the member does not reach this storey
            member.segments.append(_segment(storey, part))
            member.doubts += [doubt for doubt in part.doubts if doubt not in member.doubts]
    for side in ("b", "h", "diameter"):
        if member.segments and (side != "diameter" or all(side in segment.facts for segment in member.segments)):
            _copy(member.segments[0].facts, member.facts, side)
    return member


def _describe(canvas: Canvas, schedule: Schedule, entries: list[Entry], notation: Notation, member: Member) -> None:
    """The callouts of a drawn section repeat those of the other cells, so they count only where there are no others."""
    drawn = {
        entry: section
        for section in (find_sections(canvas) if member.kind not in FOUNDATIONS else ())
        for entry in entries
        if entry.cell.box and entry.cell.box.encloses(section.box)
    }
    written = [entry for entry in entries if entry.cell.string]
    member.facts = read_facts(schedule, written)
    plain = read_steel(schedule, [entry for entry in written if entry not in drawn], member.facts, notation)
    sketched = read_steel(schedule, [entry for entry in written if entry in drawn], member.facts, notation)
    member.bars, member.tie_zones, member.doubts = (
        plain[0] or sketched[0],
        plain[1] or sketched[1],
        plain[2] + sketched[2],
    )
    for figure in drawn.values():
        section = read_section(canvas, figure, (member.facts.number("b"), member.facts.number("h")))
        member.sections.append(section)
        for side in ("b", "h", "diameter"):
            _copy(section.facts, member.facts, side)
        if member.bars and sum(bar.count or 0 for bar in member.bars) != section.drawn_bars:
            reason = f"La sección del cuadro dibuja {section.drawn_bars} barras, y sus rótulos no suman lo mismo."
            member.doubts.append(Doubt("bars", reason, member.bars[0].sources[0]))


def _segment(storey: str, part: Member) -> Segment:
    for section in part.sections:
        for name in ("bars_b", "bars_h", "legs_b", "legs_h", "cover"):
            _copy(section.facts, part.facts, name)
    # What a storey does not state is unknown there, and is not that of the storey below.
    unstated = tuple(side for side in ("b", "h") if side not in part.facts)
    # A segment's own steel is taken to be complete, so a storey in doubt has none.
    doubted = {doubt.topic for doubt in part.doubts}
    bars, ties = None if "bars" in doubted else part.bars, None if "tie_zones" in doubted else part.tie_zones
    return Segment(label=storey, facts=part.facts, bars=bars, tie_zones=ties, variable=unstated)


def _copy(origin: Facts, target: Facts, name: str) -> None:
    for fact in origin.all(name):
        target.add(name, fact.value, *fact.sources)


def _whole(schedule: Schedule, entries: list[Entry]) -> Source:
    cells = [entries[0].name, *(entry.cell for entry in entries)]
    return replace(schedule.table.source(*cells), box=Box.union(cell.box for cell in cells if cell.box))


def _quantity(entries: list[Entry]) -> int | None:
    counted = [e.cell.key for e in entries if re.fullmatch(r"CANT(?:IDAD|\.)?(?: DE \w+)?|SON|UNIDADES", e.heading)]
    # Beside a bare `Ø`, it counts bars, unless they are called out whole.
    has_size = any(re.match(r"Ø|DIAM|BARRA|VARILLA", entry.heading) for entry in entries)
    has_callout = any(callout.count for entry in entries for callout in parse_callouts(entry.cell.string))
    if len(counted) == 1 and (has_callout or not has_size):
        return parse_quantity(f"Son {counted[0]}")
    return parse_label(entries[0].name.string).quantity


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
    if re.match("CIM|FUND|BASE|ZAPATA", key):
        return -ROOF
    if re.search(r"CUBIERTA|\bCUB\b|AZOTEA|TERRAZA", key):
        return ROOF
    digits = re.search(r"\d+", key)
    number = int(digits[0]) if digits else next((n for n, word in enumerate(_ORDINALS, 1) if word in key), None)
    return -(number or 1) if "SOTANO" in key else number
