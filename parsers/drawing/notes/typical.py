"""Legends and typical details: what they set for every member of a kind. Their sample callouts belong to no member."""

import re
from collections.abc import Iterator
from dataclasses import replace

from checker.model.facts import Source
from checker.model.sheet import Dimension, Text
from checker.model.submission import Remark
from checker.model.vocabulary import VOCABULARY
from checker.model.wording import listed
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Canvas
from parsers.drawing.details import Detail, Figure, find_details
from parsers.drawing.labels import named_kind, parse_label
from parsers.drawing.measures import NUMBER, Range, readings, settle
from parsers.drawing.notes.offsets import covers, first_ties
from parsers.statements.families import kinds_in
from parsers.statements.statement import plain

NARROW = Range(80, 200)
FEW_SAMPLES = 2
BEAM_KINDS = ("beam", "tie_beam", "joist")

_LEGEND = re.compile(r"CONVENCI|NOMENCLATURA|SIMBOLOGIA|LEYENDA|\bEJEMPLO DE|(?:LECTURA|INTERPRETACION) DEL? ")
_TYPICAL = re.compile(r"\bTIPIC[OA]S?\b|\bGENERAL(?:ES)?\b|\bESTANDAR\b|\bTIP\b")
_PRACTICE = re.compile(
    r"RECUBRIMIENTO|GANCHO|TRASLAP|EMPALME|DOBLA|DOBLEZ|(?:COLOCACION|LOCALIZACION|DISTRIBUCION|UBICACION|DISPOSICION"
    r"|DETALLES?) (?:DE |DEL )(?:LOS )?(?:ESTRIBOS|FLEJES|CONFINAMIENTO)"
)
_NAMES_ONE_MEMBER = re.compile(r"\b[A-Z]{1,3}-(?:\d|[A-Z]\b)|\b[VCZNP][A-Z]?\d|\bEJE\b")
# A typical pile, footing, joist, slab or stair is often the only detail of those members.
_DETAILED_ONCE = {"pile", "pile_cap", "footing", "joist", "slab", "stair", "wall", "confining_column", "confining_beam"}
_UNLESS_STATED = r"(?:NO SE (?:ESPECIFI|INDI)|SALVO|A MENOS|POR DEFECTO|TODOS LOS (?:ESTRIBOS|FLEJES))"
_LEGS = re.compile(rf"{_UNLESS_STATED}[^.]*?\b(?P<one>(?:1|UNA) O )?(?:2|DOS) RAMAS(?P<rest>[^.]*)")

Stated = tuple[tuple[str, ...], str, float, Source]


def recognise(canvas: Canvas) -> None:
    for detail in find_details(canvas):
        is_legend = bool(_LEGEND.search(detail.key))
        stated = list(_default_legs(canvas, detail))
        if is_legend or is_typical(detail):
            stated += [] if is_legend else _dimensioned(canvas, detail)
            _claim(canvas, detail, is_legend)
        elif not stated:
            continue
        for kinds, name, value, source in stated:
            for kind in kinds:
                canvas.found.typical_of(kind).add(name, value, source)
        if detail.title and (stated or is_legend):
            labels = listed(dict.fromkeys(VOCABULARY[name].label for _, name, _, _ in stated))
            remark = f"{detail.name}: {labels}" if labels else detail.name
            canvas.reading.read.append(Remark(remark, canvas.sheet.source(*detail.title)))


def is_typical(detail: Detail) -> bool:
    is_general = _TYPICAL.search(detail.key) or _PRACTICE.search(detail.key)
    is_other = re.search(r"PLANTA|DESPIECE|CUADRO|TABLA|NOTAS|ESPECIFICACI|PISO TIPICO", detail.key)
    return bool(is_general and not is_other and not _NAMES_ONE_MEMBER.search(detail.key))


def _claim(canvas: Canvas, detail: Detail, is_legend: bool) -> None:
    if not is_legend and not _PRACTICE.search(detail.key) and named_kind(detail.name) in _DETAILED_ONCE:
        return
    canvas.claim(*detail.title)
    for figure in detail.figures:
        if not _may_be_a_member(figure, is_legend):
            canvas.claim(*figure.texts)


def _may_be_a_member(figure: Figure, in_legend: bool) -> bool:
    """A despiece with no title of its own may stand close to a typical detail."""
    if figure.adopted and sum(looks_like_steel(text.string) for text in figure.texts) > FEW_SAMPLES:
        return True
    labels = (parse_label(text.string) for text in figure.texts if _NAMES_ONE_MEMBER.search(plain(text.string)))
    return (figure.adopted or not in_legend) and any(label.names for label in labels)


def _dimensioned(canvas: Canvas, detail: Detail) -> Iterator[Stated]:
    kinds = kinds_in(detail.key) or ()
    about_cover = "RECUBRIMIENTO" in detail.key and not re.search("ESTRIBO|FLEJE", detail.key)
    # A detail of several kinds does not say which of its covers is whose, unless they are all alike.
    found = list(covers(detail, bars_drawn=not about_cover))
    if len(kinds) == 1 or len({value for _, value in found}) == 1:
        for dimension, value in found:
            yield kinds, "cover", value, _cite(canvas, dimension, detail)
    for dimension, value, upright in first_ties(detail):
        if (dimension, value) not in found and (kind := _tied_kind(detail, dimension, upright, kinds)):
            yield (kind,), "first_tie", value, _cite(canvas, dimension, detail)
    for text, width in _single_leg_widths(detail):
        beams = tuple(kind for kind in BEAM_KINDS if not kinds or kind in kinds)
        yield beams, "single_leg_width", width, canvas.sheet.source(text)


def _cite(canvas: Canvas, dimension: Dimension, detail: Detail) -> Source:
    return replace(canvas.sheet.source(dimension), text=f"{dimension.string} ({detail.name})")


def _tied_kind(detail: Detail, dimension: Dimension, upright: bool, titled: tuple[str, ...]) -> str | None:
    labels = [(text, kind) for text in detail.texts for kind in kinds_in(plain(text.string)) or ()]
    named = {*titled, *(kind for _, kind in labels)}
    if upright:
        return "column" if "column" in named or not named else None
    beams = [kind for kind in titled if kind in BEAM_KINDS]
    if beams and "beam" not in beams:
        return beams[0]
    level = dimension.box.centre[1]
    nearest = sorted((abs(text.box.centre[1] - level), kind) for text, kind in labels if kind in BEAM_KINDS)
    return nearest[0][1] if nearest else "beam" if beams or not named else None


def _single_leg_widths(detail: Detail) -> Iterator[tuple[Text, float]]:
    """`b ≤ 12 cm` over the sample that is captioned `1 rama`."""
    captions = [text for text in detail.texts if re.fullmatch(r"\s*(?:\d|UNA|DOS) RAMAS?\s*", plain(text.string))]
    for text in detail.texts if captions else ():
        if limit := re.fullmatch(rf"\s*b ?(?:≤|<=) ?({NUMBER} ?[cm]*)\s*", text.string, re.IGNORECASE):
            caption = min(captions, key=lambda caption: abs(caption.box.centre[0] - text.box.centre[0]))
            width = settle(readings(limit[1], NARROW))
            if width and NARROW.least <= width <= NARROW.most and plain(caption.string).split()[0] in ("1", "UNA"):
                yield text, width


def _default_legs(canvas: Canvas, detail: Detail) -> Iterator[Stated]:
    texts = sorted(detail.texts, key=lambda text: -text.y)
    for text in texts:
        if "RAMAS" in plain(text.string):
            lines = [line for line in texts if text.box.grown(0, 1.5 * text.height).touches(line.box)]
            written = plain(" ".join(line.string for line in lines))
            match = _LEGS.search(written)
            if match and (not match["one"] or "ANCHO" in match["rest"]):
                # Columns are left to their sections, and joists may be the narrow ones that have a single leg.
                narrow_differ = match["one"] or re.search(r"(?:1|UNA) (?:SOLA )?RAMA\b", written)
                named = kinds_in(match[0]) or BEAM_KINDS
                kinds = tuple(kind for kind in named if kind in BEAM_KINDS and not (narrow_differ and kind == "joist"))
                yield kinds, "legs", 2, canvas.sheet.source(*lines)
