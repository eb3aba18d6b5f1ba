"""The bars and ties in the cells of a member schedule."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from checker.model.facts import Facts, Source
from checker.model.members import Bar, Doubt, Face, TieZone, Zone, fold
from parsers.drawing.callouts import ZONE_LENGTH, Callout, Notation, looks_like_steel, parse_callouts
from parsers.drawing.labels import parse_names
from parsers.drawing.measures import NUMBER, UNIT, Range, plain, readings, settle
from parsers.drawing.schedules.figures import cell_length, heading_unit
from parsers.drawing.schedules.layouts import Entry, Schedule
from parsers.drawing.schedules.phrases import CONFINED_LENGTH, EMPTY, STATED_LO, STEEL, TIES, phrases
from parsers.drawing.schedules.sizes import bare, plan_sides
from parsers.drawing.steel import bar_of, zone_of
from parsers.statements import read_statements

CONFINED = Range(300, 2900)  # mm

_REMARKS = re.compile(r"OBSERV|NOTA")
_FIRST_STRETCH = re.compile(rf"PRIMEROS ({NUMBER} ?(?:{UNIT})?)", re.IGNORECASE)
_HARMLESS = re.compile(
    r"\b(?:SECCION|SECC?|CORTE|ESC(?:ALA)?|SIN|DIMENSION(?:ES)?|DIAM(?:ETRO)?|CMS|MTS|SON|CANT(?:IDAD)?|NIVEL|PISO"
    r"|COL(?:UMNA)?|VIGA|ZAPATA|TIPO|EJES?|REF(?:UERZO)?|ACERO|LONG(?:ITUDINAL)?|TRANSVERSAL|ESTRIBOS?|FLEJES?|CUANTIA)\b"
)
_EXTRA = re.compile(r"ADIC|BASTON")
_SIZE_SIGN = r"(?:#|Ø|N°|NO\.) ?\d"
_TIE_WORD = r"(?:ESTR(?:IBOS?)?|EST|FLEJES?|E)(?![A-Z])"
_OF_BARS = re.compile(rf"BARRA|VARILLA|HIERRO|ACERO|\bREF|LONGITUDINAL|CARA|{_EXTRA.pattern}|\d ?{_SIZE_SIGN}")
_OF_TIES = re.compile(rf"{TIES.pattern}|(?<![A-Z]){_TIE_WORD}|GRAPA|RAMA|CADA|[@/]|\bA ?[\d.]")
_ZONES: dict[Zone, str] = {
    "middle": r"NO CONF|CENTR|RESTO|\bZ\.?N\.?C\b",
    "end": r"\bCONF|\bZ\.?C\b|EXTREMO|APOYO|CABEZA|PRIMEROS|\bLO\b",
    "joint": r"\bN[UO]DO",
    "splice": r"TRASLAP|EMPALME",
}
_FACES: dict[Face, str] = {"top": r"\bSUP|ARRIBA|NEGATIVO", "bottom": r"\bINF|ABAJO|POSITIVO", "side": r"LATERAL|PIEL"}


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
    for heading, strings, source in phrases(schedule, entries, notation):
        of_ties = bool(TIES.search(heading) or (not is_footing and "TRANSV" in heading))
        # A remark may add steel, or only mention some.
        read = {string: [] if _REMARKS.search(heading) else parse_callouts(string, notation) for string in strings}
        said = _Said(heading, [callout for string in strings for callout in read[string]], source)
        for string in (one for one in strings if not read[one] and _is_lost_steel(one, heading, len(strings))):
            reason = f"No se entendió «{string}» en el cuadro."
            spares_bars = of_ties or (_is_only_of_ties(string) and any(one.role == "bar" for one in said.callouts))
            doubts += [] if spares_bars else [Doubt("bars", reason, source)]
            spares_ties = _is_only_of_bars(string) and any(one.role == "tie" for one in said.callouts)
            if of_ties or not (STEEL.search(heading) or spares_ties):
                doubts.append(Doubt("tie_zones", reason, source))
        for callout in said.callouts:
            is_tie = of_ties or callout.role == "tie" or (callout.role == "undecided" and not is_footing)
            if callout.ambiguity or _is_per_face(said, callout) or callout.role == "mesh":
                reason = callout.ambiguity or f"No se sabe cuántas barras son en total en «{source.text}»."
                doubts.append(Doubt("tie_zones" if is_tie else "bars", reason, source))
            if is_tie:
                ties.append(_tie(said, callout))
            elif callout.role != "mesh":
                bars.append((said, callout))
    _add_confined_length(schedule, entries, ties)
    if is_footing:
        placed, unsure = _footing_bars(bars, plan_sides(schedule, entries), facts)
        return placed, ties, doubts + unsure
    return _frame_bars(bars), ties, doubts


def _is_lost_steel(string: str, heading: str, lines: int) -> bool:
    is_expected = lines == 1 and bool(STEEL.search(heading)) and not re.search(r"X{2}|#X", string.upper())
    if (not heading or (lines > 1 and STEEL.search(heading))) and _says_something_else(string):
        return True
    return looks_like_steel(string) or (is_expected and not EMPTY.fullmatch(string.upper()))


def _is_only_of_ties(string: str) -> bool:
    """A line that opens with ties and mentions no bar leaves the bars of the cell's other lines standing."""
    key = fold(plain(string))
    opening = re.match(rf"\d* ?{_TIE_WORD}", key)
    return bool(opening) and not _OF_BARS.search(key) and len(re.findall(rf'{_SIZE_SIGN}|\d"', key)) <= 1


def _is_only_of_bars(string: str) -> bool:
    key = fold(plain(string))
    return bool(re.match(rf"\d+ ?{_SIZE_SIGN}", key)) and not _OF_TIES.search(key)


def _says_something_else(string: str) -> bool:
    """Beside the callouts, words that are no label or caption may change the steel: `más dos barras en el nudo`."""
    key = fold(string)
    if EMPTY.fullmatch(key) or parse_names(string) or read_statements(string):
        return False
    return bool(re.search(r"[A-Z]{3}", _HARMLESS.sub("", key)))


def _is_per_face(said: _Said, callout: Callout) -> bool:
    return callout.per_face or bool(re.search(r"\bCARAS?\b(?! (?:SUP|INF))", said.heading))


def _add_confined_length(schedule: Schedule, entries: list[Entry], ties: list[TieZone]) -> None:
    ends = [zone for zone in ties if zone.zone == "end"]
    for entry in entries:
        if len(ends) == 1 and not ends[0].length and CONFINED_LENGTH.fullmatch(bare(entry.heading)):
            ends[0].length = cell_length(entry.cell, heading_unit(entry.heading), None, CONFINED)
            ends[0].sources += (schedule.table.source(entry.cell),)
        for text in entry.cell.texts:
            if len(ends) == 1 and not ends[0].length and (stated := STATED_LO.fullmatch(text.string.strip())):
                ends[0].length = settle(readings(stated[1], CONFINED))


def _tie(said: _Said, callout: Callout) -> TieZone:
    zone = callout.zone or next((zone for zone, words in _ZONES.items() if re.search(words, said.heading)), None)
    if zone is None and any(other.rest for other in said.callouts):
        zone = "middle" if callout.rest else "end"
    first = _FIRST_STRETCH.search(said.heading)
    length = callout.zone_length or (settle(readings(first[1], ZONE_LENGTH)) if first else None)
    return replace(zone_of(callout, said.source), zone=zone, length=length)


def _bar(said: _Said, callout: Callout) -> Bar:
    return replace(
        bar_of(callout, said.source),
        count=None if _is_per_face(said, callout) else callout.count,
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
            other.heading
            for other, its in found
            if (_place(other.heading), _bar(other, its).face) == (place, bar.face) and not _EXTRA.search(other.heading)
        }
        # Two headings may be two places, or a part and the whole. Corner bars and the rest do add up.
        is_rival = len(alike) > 1 and not _are_corners_and_rest(alike)
        one_end = re.search(r"IZQ|\bDER|INICI|FINAL", said.heading)
        is_extra = place == "throughout" and _EXTRA.search(said.heading)
        lengths = {other.length for other in said.callouts if other.may_be_bar}
        bars.append(replace(bar, at=None if is_rival or one_end or is_extra or len(lengths) > 1 else place))
    return bars


def _are_corners_and_rest(headings: set[str]) -> bool:
    return all(re.search("ESQUINA|INTERMEDI|CARA", heading) for heading in headings)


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
