"""Sections of slabs: a ribbed one gives what all joists share, and a solid one is a member."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations

from checker.model.facts import Facts
from checker.model.members import Bar, Doubt, Member
from checker.model.sheet import Circle, Dimension, Text
from checker.model.submission import Remark
from parsers.drawing.attachment import Linework, Tag
from parsers.drawing.callouts import looks_like_steel, notation_of
from parsers.drawing.canvas import Canvas
from parsers.drawing.details import Detail, find_details
from parsers.drawing.labels import dimension_mm
from parsers.drawing.lines import SLOPE
from parsers.drawing.measures import NUMBER, UNIT, Range, readings, settle
from parsers.drawing.tags import find_tags
from parsers.statements.statement import plain

TOPPING = Range(30, 120)
RIB = Range(80, 250)
VOID = Range(300, 1400)
RIBBED_DEPTH = Range(150, 900)
THICKNESS = Range(70, 400)
SAME_POINT = 0.3  # text heights
SAME_SCALE = 0.35  # sections are seldom drawn exactly to scale

THICKNESS_WORDS = r"\b(?:ESPESOR(?: DE)?|ESP\.?|[EHT] ?=)"
_SLAB = re.compile(r"\b(?:LOSAS?|PLACAS?|ENTREPISOS?)\b")
_NO_FLOOR = re.compile(
    r"PLANTA|CONTRA ?PISO|DE PISO\b(?! \d)|CIMENTACI|FUNDACI|DECK|COLABORANTE|ESCALERA|VIGAS?\b|DESPIECE"
)
_RIBBED = re.compile(r"ALIGERA|NERVAD|CASETON|VIGUETA|NERVIO")
_CROSS_STEEL = re.compile(r"REPARTICI|TEMPERATURA|RETRACCI|TRANSVERSAL|DISTRIBUCI")


def recognise(canvas: Canvas) -> None:
    for detail in find_details(canvas):
        if _SLAB.search(detail.key) and not _NO_FLOOR.search(detail.key) and detail.linework:
            words = plain(" ".join(text.string for text in detail.texts))
            if "MACIZA" in detail.key:
                _solid(canvas, detail)
            elif _RIBBED.search(f"{detail.key} {words}"):
                _ribbed(canvas, detail)


def written(detail: Detail, caption: str, plausible: Range) -> Iterator[tuple[float, Text]]:
    """The lengths that follow a caption, as in `e = 0.12` or `huella de 28 cm`."""
    for text in (*detail.title, *detail.texts):
        pattern = rf"(?:{caption})[ :=.]*(?:DE )?({NUMBER}(?: ?{UNIT})?)(?![\d.,]* ?[X#/@])"
        for match in re.finditer(pattern, plain(text.string), re.IGNORECASE):
            value = settle(readings(match[1], plausible))
            if value and plausible.least <= value <= plausible.most:
                yield value, text


def measured(detail: Detail, plausible: Range, upright: bool | None = None) -> dict[Dimension, float]:
    """The dimensions that may be read within a range: the plumb ones, the level ones, or all."""
    found = {}
    for dimension in detail.dimensions:
        aside = dimension.box.width if upright else dimension.box.height
        value = dimension_mm(dimension.string, plausible=plausible)
        if (
            value
            and plausible.least <= value <= plausible.most
            and (upright is None or aside < SLOPE * dimension.length)
        ):
            found[dimension] = value
    return found


def add_steel(canvas: Canvas, detail: Detail, member: Member) -> None:
    """Bars at a spacing. Those that run across the section are drawn as dots, or named for what they do."""
    for tag in _free_tags(canvas, detail):
        source = canvas.sheet.source(*tag.texts)
        if all(callout.size and callout.spacing and not callout.ambiguity for callout in tag.callouts):
            canvas.claim(*tag.texts)
            member.bars += [
                Bar(
                    sources=(source,),
                    size=one.size,
                    count=one.count,
                    length=one.length,
                    spacing=one.spacing,
                    face=one.face,
                    mark=one.mark,
                    direction=direction,
                    at="throughout",
                )
                for one in tag.callouts
                for direction in _directions(canvas, detail, tag, one.direction)
            ]
    for text in canvas.unclaimed(detail.box):
        if text in detail.texts and looks_like_steel(text.string):
            reason = f"No se interpretó el refuerzo «{text.string.strip()}»."
            member.doubts.append(Doubt("bars", reason, canvas.sheet.source(text)))
            canvas.claim(text)  # it is listed as a doubt


def _free_tags(canvas: Canvas, detail: Detail) -> list[Tag]:
    texts = [text for text in canvas.unclaimed(detail.box) if text in detail.texts]
    return find_tags(texts, notation_of(text.string for text in canvas.texts.all))


def _directions(canvas: Canvas, detail: Detail, tag: Tag, stated: str | None) -> tuple[str, ...]:
    if stated == "both":
        return "main", "cross"
    beside = canvas.texts.touching(tag.box.grown(0, tag.height))
    words = plain(" ".join(text.string for text in beside if text in tag.texts or not looks_like_steel(text.string)))
    if stated == "transverse" or _CROSS_STEEL.search(words):
        return ("cross",)
    dots = [item for item in detail.items if isinstance(item, Circle) and item.radius < tag.height]
    tips = Linework(canvas.strokes.touching(detail.box), detail.dimensions, tag.height).tips(tag)
    at_a_dot = any(math.dist(tip.point, dot.centre) < 1.5 * dot.radius for tip in tips for dot in dots)
    return ("cross",) if at_a_dot and len(dots) > 3 and stated != "longitudinal" else ("main",)


def _solid(canvas: Canvas, detail: Detail) -> None:
    title = canvas.sheet.source(*detail.title)
    name = re.sub(r"(?i)^.*?(?=losa|placa|entrepiso)|\s*\(?\b(?:[eht] ?=|esc\b).*", "", detail.name)
    member = Member(kind="slab", names=[name], sources=(title, replace(title, box=detail.box)))
    for value, text in written(detail, THICKNESS_WORDS, THICKNESS):
        member.facts.add("h", value, canvas.sheet.source(text))
    depths = measured(detail, THICKNESS, upright=True)
    if "h" not in member.facts and len(set(depths.values())) == 1:  # a second depth may be a beam's
        member.facts.add("h", max(depths.values()), canvas.sheet.source(*depths))
    if "h" in member.facts:
        canvas.claim(*detail.title)
        add_steel(canvas, detail, member)
        canvas.found.members.append(member)


def _ribbed(canvas: Canvas, detail: Detail) -> None:
    facts = Facts()
    for name, value, dimensions in (*_depths(detail), *_widths(detail)):
        facts.add(name, value, canvas.sheet.source(*dimensions))
    for name, caption, plausible in (
        ("topping", rf"(?:LOSETA|PLAQUETA|TORTA SUPERIOR)(?: SUPERIOR)? ?(?:{THICKNESS_WORDS})?", TOPPING),
        ("rib_spacing", r"(?:VIGUETAS|NERVIOS) (?:CADA|C/|@)", VOID),
    ):
        for value, text in written(detail, caption, plausible):
            facts.add(name, value, canvas.sheet.source(text))
    if facts:
        canvas.claim(*detail.title)
        canvas.found.typical_of("joist").extend(facts)
        canvas.reading.read.append(Remark(f"{detail.name}: loseta y viguetas", canvas.sheet.source(*detail.title)))
        _note_mesh(canvas, detail)


def _note_mesh(canvas: Canvas, detail: Detail) -> None:
    """The topping's mesh belongs to no joist."""
    for tag in _free_tags(canvas, detail):
        if all(callout.role == "mesh" and not callout.ambiguity for callout in tag.callouts):
            canvas.claim(*tag.texts)
            remark = f"Malla de la loseta: «{tag.string}». Su cuantía no se verifica."
            canvas.reading.read.append(Remark(remark, canvas.sheet.source(*tag.texts)))


def _depths(detail: Detail) -> Iterator[tuple[str, float, tuple[Dimension, ...]]]:
    """The topping is the thin layer at the top, over the rib or within the whole depth."""
    ribs = measured(detail, Range(TOPPING.most, RIBBED_DEPTH.most), upright=True)
    for layer, topping in measured(detail, TOPPING, upright=True).items():
        slack = SAME_POINT * layer.label[0].height
        alike = {
            rib: depth for rib, depth in ribs.items() if rib is not layer and _same_scale(layer, topping, rib, depth)
        }
        whole = [rib for rib in alike if abs(rib.box.top - layer.box.top) < slack]
        if any(abs(rib.box.top - layer.box.bottom) < slack for rib in alike):
            yield "topping", topping, (layer,)
            yield from (("h", alike[rib], (rib,)) for rib in whole)


def _widths(detail: Detail) -> Iterator[tuple[str, float, tuple[Dimension, ...]]]:
    ribs, voids = measured(detail, RIB, upright=False), measured(detail, VOID, upright=False)
    for rib, width in ribs.items():
        beside = [void for void in voids if _chained(rib, void) and _same_scale(rib, width, void, voids[void])]
        # The first and last of a chain may be a beam and a half bay, so a rib has a whole void on each side.
        if len(beside) == 2 and voids[beside[0]] == voids[beside[1]]:
            yield "b", width, (rib,)
            yield "rib_spacing", width + voids[beside[0]], (rib, beside[0])
    for one, other in permutations(voids, 2):
        if _chained(one, other) and voids[one] == voids[other]:
            yield "rib_spacing", voids[one], (one,)


def _chained(one: Dimension, other: Dimension) -> bool:
    gap = min(math.dist(a, b) for a in (one.start, one.end) for b in (other.start, other.end))
    return one is not other and gap < SAME_POINT * one.label[0].height


def _same_scale(one: Dimension, value: float, other: Dimension, other_value: float) -> bool:
    return math.isclose(value * other.length, other_value * one.length, rel_tol=SAME_SCALE)
