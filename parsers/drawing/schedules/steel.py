"""The bars and ties in the cells of a member schedule."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from checker.model.facts import Facts, Source
from checker.model.members import Bar, Doubt, Face, TieZone, Zone
from parsers.drawing.callouts import Callout, Notation, looks_like_steel, parse_callouts
from parsers.drawing.grid import Cell
from parsers.drawing.schedules.bar_columns import size_in
from parsers.drawing.schedules.figures import heading_unit
from parsers.drawing.schedules.layouts import Entry, Schedule
from parsers.drawing.schedules.sizes import bare, plan_sides
from parsers.drawing.steel import bar_of, zone_of

_TIES = re.compile(r"ESTRIBO|\bEST\b|FLEJE|ESPIRAL|ZUNCHO|CONFINA|GANCHO")
_STEEL = re.compile(
    rf"{_TIES.pattern}|REF(?:UERZO|\.)|ACERO|ARMAD|PARRILLA|\bAS[XY12]?\b|BARRAS|VARILLAS|SUPERIOR|INFERIOR"
)
_OTHER_MEMBER = re.compile(r"PEDESTAL|ARRANQUE|DOVELA|CAMPANA|ANILLO|COLUMNA")
_REMARKS = re.compile(r"OBSERV|NOTA")
_NOT_A_CALLOUT = re.compile(r"CM2|MM2|KG|PESO|CUANTIA|%|\bFY\b|RECUB|TRASLAP")
# A callout may be spread over columns, whose headings end in these.
_PARTS = {
    "count": r"CANT(?:IDAD|\.)?|(?:NO\.?|N°|#|NUMERO) (?:DE )?(?:BARRAS|VARILLAS)",
    "size": r"Ø|DIAM(?:ETRO|\.)?|(?:BARRA|VARILLA)(?: ?(?:#|N°|NO\.?))?|CALIBRE|#|N°|NO\.?",
    "spacing": r"SEP(?:ARACION|\.)?|ESP(?:ACIAMIENTO|\.)|S|@|C/|CADA",
    "length": r"LONG(?:ITUD|\.)?|(?<!SENTIDO )(?<!PARALELO A )(?<!DIRECCION )L",
    "legs": r"(?:(?:NO\.?|N°|#) (?:DE )?)?RAMAS",
}
_ZONES: dict[Zone, str] = {
    "middle": r"NO CONFINAD|CENTR|RESTO",
    "end": r"CONFINA|EXTREMO|APOYO|CABEZA|\bLO\b",
    "joint": r"\bN[UO]DO",
    "splice": r"TRASLAP|EMPALME",
}
_FACES: dict[Face, str] = {"top": r"\bSUP|ARRIBA|NEGATIVO", "bottom": r"\bINF|ABAJO|POSITIVO", "side": r"LATERAL|PIEL"}
_EMPTY = re.compile(r"[-_. ]*|N\.?[/ ]?A\.?|NO(?: APLICA| LLEVA)?|0")


@dataclass(frozen=True)
class _Said:
    """The callouts under one heading."""

    heading: str
    callouts: list[Callout]
    source: Source


def read_steel(
    schedule: Schedule, entries: list[Entry], facts: Facts, notation: Notation
) -> tuple[list[Bar], list[TieZone], list[Doubt]]:
    is_footing = schedule.kind in ("footing", "pile_cap")
    bars: list[tuple[_Said, Callout]] = []
    ties: list[TieZone] = []
    doubts: list[Doubt] = []
    for heading, strings, source in _written(schedule, entries, notation):
        of_ties = bool(_TIES.search(heading) or (not is_footing and "TRANSV" in heading))
        said = _Said(heading, [callout for string in strings for callout in parse_callouts(string, notation)], source)
        for string in strings:
            if not parse_callouts(string, notation) and _is_lost_steel(string, heading, len(strings)):
                reason = f"No se entendió «{string}» en el cuadro."
                doubts += [] if of_ties else [Doubt("bars", reason, source)]
                doubts += [Doubt("tie_zones", reason, source)] if of_ties or not _STEEL.search(heading) else []
        for callout in said.callouts:
            is_tie = of_ties or callout.role == "tie" or (callout.role == "undecided" and not is_footing)
            if callout.ambiguity or callout.per_face or callout.role == "mesh":
                reason = callout.ambiguity or f"No se sabe cuántas barras son en total en «{source.text}»."
                doubts.append(Doubt("tie_zones" if is_tie else "bars", reason, source))
            if is_tie:
                ties.append(_tie(said, callout))
            elif callout.role != "mesh":
                bars.append((said, callout))
    if is_footing:
        placed, unsure = _footing_bars(bars, plan_sides(schedule, entries), facts)
        return placed, ties, doubts + unsure
    return _frame_bars(bars), ties, doubts


def _is_lost_steel(string: str, heading: str, lines: int) -> bool:
    is_expected = lines == 1 and bool(_STEEL.search(heading)) and not re.search(r"X{2}|#X", string.upper())
    return looks_like_steel(string) or (is_expected and not _EMPTY.fullmatch(string.upper()))


def _written(schedule: Schedule, entries: list[Entry], notation: Notation) -> Iterator[tuple[str, list[str], Source]]:
    """Each heading that may hold steel, with its texts."""
    spread: dict[str, dict[str, Entry]] = {}
    whole: list[Entry] = []
    for entry in entries:
        if _NOT_A_CALLOUT.search(entry.heading) and not parse_callouts(entry.cell.string):
            continue
        if "column" not in schedule.kind and _OTHER_MEMBER.search(entry.heading):
            continue
        ends = (
            (part, re.fullmatch(rf"(.*?) ?(?<![A-Z])(?:{end})", bare(entry.heading))) for part, end in _PARTS.items()
        )
        part, match = next(((part, match) for part, match in ends if match), ("", None))
        if match and not parse_callouts(entry.cell.string):
            spread.setdefault(match[1], {})[part] = entry
        else:
            whole.append(entry)
    for entry in whole:
        parts = spread.pop(bare(entry.heading), {}) if bare(entry.heading) else {}
        strings = [_joined(parts, notation, entry.cell.string)] if parts else _strings(entry.cell, notation)
        source = schedule.table.source(entry.cell, *(part.cell for part in parts.values()))
        # A remark may add steel, or only mention some.
        yield entry.heading, [f"({s})?" if _REMARKS.search(entry.heading) else s for s in strings], source
    for heading, parts in spread.items():
        if (heading or schedule.kind != "pile") and "size" in parts and len(parts) > 1:
            yield heading, [_joined(parts, notation)], schedule.table.source(*(part.cell for part in parts.values()))
        elif _STEEL.search(heading):
            yield (
                heading,
                [" ".join(e.cell.string for e in parts.values())],
                schedule.table.source(*(e.cell for e in parts.values())),
            )


def _strings(cell: Cell, notation: Notation) -> list[str]:
    """A cell is one callout over several lines, or several texts of which some are callouts."""
    if parse_callouts(cell.string, notation) or len(cell.texts) < 2:
        return [cell.string]
    strings: list[str] = []
    for text in cell.texts:
        joined = f"{strings[-1]} {text.string}" if strings else ""
        if strings and not re.fullmatch(r"[\d., ]+", text.string) and parse_callouts(joined, notation):
            strings[-1] = joined
        else:
            strings.append(text.string)
    return strings


def _joined(parts: dict[str, Entry], notation: Notation, callout: str = "") -> str:
    """The callout that several columns spell out."""

    def term(part: str, form: str) -> str:
        if part not in parts or _EMPTY.fullmatch(parts[part].cell.key):
            return ""
        written = parts[part].cell.string.lstrip("@cC/ ")
        is_measure = part in ("spacing", "length") and written[-1:].isdigit()
        return form.format(written + (heading_unit(parts[part].heading) or "" if is_measure else ""))

    if "size" in parts:
        size = size_in(parts["size"].cell, parts["size"].heading, notation) or parts["size"].cell.string
        callout += size if size.startswith(("#", "Ø")) else f"Ø{size}"
    terms = (term("count", "{}"), callout, term("spacing", "@{}"), term("length", "L={}"), term("legs", "{} ramas"))
    return " ".join(filter(None, terms))


def _tie(said: _Said, callout: Callout) -> TieZone:
    zone = callout.zone or next((zone for zone, words in _ZONES.items() if re.search(words, said.heading)), None)
    if zone is None and any(other.rest for other in said.callouts):
        zone = "middle" if callout.rest else "end"
    return replace(zone_of(callout, said.source), zone=zone)


def _bar(said: _Said, callout: Callout) -> Bar:
    return replace(
        bar_of(callout, said.source),
        count=None if callout.per_face else callout.count,
        spacing=callout.spacing,
        face=callout.face or next((face for face, words in _FACES.items() if re.search(words, said.heading)), None),
        at="throughout",
    )


def _frame_bars(found: list[tuple[_Said, Callout]]) -> list[Bar]:
    """Bars that are not known to share a section are left unplaced, so that they are never added up."""
    bars = []
    for said, callout in found:
        bar = _bar(said, callout)
        place = _place(said.heading)
        alike = {
            other.heading for other, c in found if _place(other.heading) == place and _bar(other, c).face == bar.face
        }
        one_end = place == "support" and (len(alike) > 1 or re.search(r"IZQ|\bDER|INICI|FINAL", said.heading))
        is_extra = place == "throughout" and re.search(r"ADIC|BASTON", said.heading)
        lengths = {other.length for other in said.callouts if other.may_be_bar}
        bars.append(replace(bar, at=None if one_end or is_extra or len(lengths) > 1 else place))
    return bars


def _place(heading: str) -> Literal["support", "span", "throughout"]:
    if re.search(r"APOYO|EXTREMO|IZQ|\bDER|INICI|FINAL", heading):
        return "support"
    return "span" if re.search(r"CENTR|\bLUZ|VANO", heading) else "throughout"


def _footing_bars(
    found: list[tuple[_Said, Callout]], sides: dict[str, Entry], facts: Facts
) -> tuple[list[Bar], list[Doubt]]:
    """A bar with no direction stands for both, so two that cannot be told apart get one each, and a doubt."""
    bars = [replace(_bar(said, c), direction=_direction(said.heading, c, sides, facts)) for said, c in found]
    doubts = []
    for face in {bar.face for bar in bars}:
        mat = [
            (bar, s, c) for bar, (s, c) in zip(bars, found, strict=True) if bar.face == face and not _both(s.heading, c)
        ]
        undirected = [bar for bar, _, _ in mat if bar.direction is None]
        one_way = any(c.direction or re.search(r"\b(?:AS|R)?[XY12]\b", s.heading) for _, s, c in mat)
        if not undirected or (len(mat) == 1 and not one_way):
            continue
        for (bar, _, _), direction in zip(mat, "bl" * len(mat), strict=False):
            bar.direction = direction
        is_square = facts.number("b") is not None and facts.number("b") == facts.number("l")
        same = len({(bar.count, bar.size, bar.spacing) for bar, _, _ in mat}) == 1
        if len(mat) != 2 or not (is_square or same):
            reason = "El cuadro no dice a qué lado de la zapata es paralelo cada refuerzo."
            doubts.append(Doubt("bars", reason, undirected[0].sources[0]))
    return bars, doubts


def _both(heading: str, callout: Callout) -> bool:
    return callout.direction == "both" or bool(re.search(r"AMB[OA]S|CADA (?:SENTIDO|DIRECCION)|X ?[YE,-] ?Y", heading))


def _direction(heading: str, callout: Callout, sides: dict[str, Entry], facts: Facts) -> str | None:
    """The side, `b` or `l`, that the bars run parallel to."""
    words = f"{heading} {(callout.direction or '').upper()}"
    if _both(heading, callout):
        return None
    b, length = facts.number("b"), facts.number("l")
    if b and length and (extent := re.search(r"\b(?:(LARG[OA]|LONG\w*)|CORT[OA]|SHORT|TRANSV\w*)\b", words)):
        return "l" if bool(extent[1]) == (length >= b) else "b"
    # `ASX` goes with `LX`, and `PARALELO A B` with `B`. `R1` and `L1` may only share their number.
    axis = re.search(r"\b(?:AS)?([XY])\b|(?:PARALEL\w+ AL?|SENTIDO|DIRECCION|//) ?(?:LADO )?([ABL][12]?)\b", words)
    named = [name for name, side in sides.items() if axis and bare(side.heading).endswith(axis[1] or axis[2])]
    return named[0] if len(named) == 1 else None
