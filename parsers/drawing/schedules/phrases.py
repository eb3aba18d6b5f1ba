"""The texts of a member schedule that may be callouts. One may fill a cell, share it, or spread over several."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.model.facts import Source
from checker.model.sheet import Text
from parsers.drawing.callouts import Notation, parse_callouts
from parsers.drawing.grid import Cell
from parsers.drawing.measures import NUMBER, UNIT
from parsers.drawing.schedules.bar_columns import size_in
from parsers.drawing.schedules.figures import heading_unit
from parsers.drawing.schedules.layouts import Entry, Schedule
from parsers.drawing.schedules.sizes import bare

TIES = re.compile(r"ESTRIBO|\bEST\b|FLEJE|ESPIRAL|ZUNCHO|CONFINA|GANCHO")
STEEL = re.compile(
    rf"{TIES.pattern}|REF(?:UERZO|\.)|ACERO|ARMAD|PARRILLA|\bAS[XY12]?\b|BARRAS|VARILLAS|SUPERIOR|INFERIOR"
)
EMPTY = re.compile(r"[-_. ]*|N\.?[/ ]?A\.?|NO(?: APLICA| LLEVA)?|0")
CONFINED_LENGTH = re.compile(r"(?:.* )?(?:L[O0]|LONG\w*\.?(?: DE)?(?: ZONA)? CONF\w*\.?)")
STATED_LO = re.compile(rf"\(?L[O0] ?= ?({NUMBER} ?(?:{UNIT})?)\)?", re.IGNORECASE)

_BARE_FIGURE = re.compile(r"[\d., ]+")
_STARTERS = r"ARRANQUE|DOVELA|ESPERA"
_OTHER_MEMBER = rf"{_STARTERS}|PEDESTAL|CAMPANA|ANILLO|COLUMNA"
_NOT_A_CALLOUT = re.compile(rf"CM2|MM2|KG|PESO|CUANTIA|%|\bFY\b|RECUB|TRASLAP|^{CONFINED_LENGTH.pattern}(?: \(\w+\))?$")
# The short words count only at the end of a heading.
_PARTS = {
    "count": r"CANT(?:IDAD|\.)?|(?:NO\.?|N°|#|NUMERO) (?:DE )?(?:BARRAS|VARILLAS)",
    "legs": r"(?:(?:NO\.?|N°|#) (?:DE )?)?RAMAS$",
    "size": r"Ø|DIAM(?:ETRO|\.)?|(?:(?:BARRA|VARILLA)(?: ?(?:#|N°|NO\.?))?|CALIBRE|#|N°|NO\.?)$",
    "spacing": r"SEP(?:ARACION|\.)?|ESP(?:ACIAMIENTO|\.)|@|(?:S|C/|CADA)$",
    "length": r"(?:LONG(?:ITUD|\.)?|(?<!SENTIDO )(?<!PARALELO A )(?<!DIRECCION )L)$",
}
Parts = dict[str, Entry]


class Phrase(NamedTuple):
    heading: str
    strings: list[str]
    source: Source


def phrases(schedule: Schedule, entries: list[Entry], notation: Notation) -> Iterator[Phrase]:
    foreign = _STARTERS if "column" in schedule.kind else _OTHER_MEMBER
    whole: list[Entry] = []
    spread: dict[str, Parts] = {}
    for entry in (entry for entry in entries if not re.search(foreign, entry.heading)):
        if parse_callouts(entry.cell.string):
            whole.append(entry)
        elif not _NOT_A_CALLOUT.search(entry.heading):
            part, group = _part_of(entry.heading)
            if part:
                spread.setdefault(group, {})[part] = entry
            else:
                whole.append(entry)
    if schedule.kind == "pile" or any(parse_callouts(entry.cell.string) for entry in whole):
        spread.pop("", None)  # then a bare `Cant.` and `Ø` are the member's
    for entry in whole:
        parts = spread.pop(bare(entry.heading), {})
        strings = [_joined(parts, notation, entry.cell.string)] if parts else _strings(entry.cell, notation)
        yield Phrase(entry.heading, strings, schedule.table.source(entry.cell, *(one.cell for one in parts.values())))
    yield from _spelt_out(schedule, spread, notation)


def _part_of(heading: str) -> tuple[str | None, str]:
    """`ESTRIBOS SEP. CENTRO` is the spacing of `ESTRIBOS CENTRO`."""
    for part, words in _PARTS.items():
        rest, found = re.subn(rf"(?<![A-Z])(?:{words})(?![A-Z])(?: DE(?:L| LOS)?\b)?", "", bare(heading), count=1)
        if found:
            return part, " ".join(rest.split())
    return None, heading


def _spelt_out(schedule: Schedule, spread: dict[str, Parts], notation: Notation) -> Iterator[Phrase]:
    """A size under `ESTRIBOS` also holds for the spacings under `ESTRIBOS CENTRO`."""
    for group, own in spread.items():
        if group and "spacing" not in own and any(other.startswith(f"{group} ") for other in spread):
            continue
        wider = [parts for other, parts in spread.items() if other and group.startswith(f"{other} ")]
        parts = {part: entry for parts in wider for part, entry in parts.items() if part in ("size", "legs")} | own
        source = schedule.table.source(*(entry.cell for entry in parts.values()))
        if "size" in parts and len(parts) > 1:
            yield Phrase(group, [_joined(parts, notation)], source)
        elif STEEL.search(group):
            yield Phrase(group, [source.text], source)


def _strings(cell: Cell, notation: Notation) -> list[str]:
    """A cell is one callout over several lines, or several texts of which some are callouts."""
    if len(cell.texts) < 2:
        return [cell.string]
    pieces = _pieces(cell.texts)
    if parse_callouts(whole := " ".join(pieces), notation) and not any(map(_is_caption, pieces[1:])):
        return [whole]
    strings: list[str] = []
    for piece in pieces:
        glues = (" ",) if parse_callouts(piece, notation) else (" ", ", ")  # `c/20 en el centro` is one more zone
        joins = [f"{strings[-1]}{glue}{piece}" for glue in glues] if strings and not _is_caption(piece) else []
        if joined := next((one for one in joins if parse_callouts(one, notation)), None):
            strings[-1] = joined
        else:
            strings.append(piece)
    return strings


def _pieces(texts: tuple[Text, ...]) -> list[str]:
    """Without `Lo` and the dimensions of a sketch. A figure stays only if it carries on from its neighbour."""
    pieces = []
    for before, text, after in zip((None, *texts), texts, (*texts[1:], None), strict=False):
        string = text.string.strip()
        is_attached = (before and before.string.rstrip().endswith(("/", "@", "=", "#", "Ø"))) or any(
            other and text.role != "dimension" and text.box.grown(text.height, 0).touches(other.box)
            for other in (before, after)
        )
        if not STATED_LO.fullmatch(string) and (is_attached or not _BARE_FIGURE.fullmatch(string)):
            pieces.append(string)
    return pieces


def _is_caption(string: str) -> bool:
    """`Estribos:` speaks of the line below it, and not of the bars above."""
    return bool(re.fullmatch(r"(?:ESTRIBOS?|EST\.?|FLEJES?|GANCHOS?|\D+:)", string.upper()))


def _joined(parts: Parts, notation: Notation, callout: str = "") -> str:
    def term(part: str, form: str) -> str:
        if part not in parts or EMPTY.fullmatch(parts[part].cell.key):
            return ""
        written = parts[part].cell.string.lstrip("@cC/ ")
        is_measure = part in ("spacing", "length") and written[-1:].isdigit()
        return form.format(written + (heading_unit(parts[part].heading) or "" if is_measure else ""))

    if "size" in parts:
        size = size_in(parts["size"].cell, parts["size"].heading, notation) or parts["size"].cell.string
        callout += size if size.startswith(("#", "Ø")) else f"Ø{size}"
    terms = (term("count", "{}"), callout, term("spacing", "@{}"), term("length", "L={}"), term("legs", "{} ramas"))
    return " ".join(filter(None, terms))
