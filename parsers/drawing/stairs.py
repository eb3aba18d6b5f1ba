"""Stairs: steps, waist, landings, headroom, span, width and bars, from the details titled as one stair."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from checker.model.facts import Facts, Source
from checker.model.members import Member
from checker.model.sheet import Circle, Dimension
from parsers.drawing.beams.uprights import AXIS_NAME
from parsers.drawing.canvas import Canvas
from parsers.drawing.details import Detail, find_details
from parsers.drawing.flights import ALIKE, PARALLEL, Profile, find_profile, is_parallel
from parsers.drawing.measures import Range
from parsers.drawing.slabs import THICKNESS, add_steel, measured, written

TREAD = Range(180, 500)
RISER = Range(80, 260)
WIDTH = Range(600, 5000)
LANDING = Range(600, 5000)
HEADROOM = Range(1500, 4000)
SPAN = Range(1500, 9000)

_CAPTIONS = {
    "tread": (r"(?<!CONTRA )\bHUELLAS?|\bPASOS? ?(?==|DE)", TREAD),
    "riser": (r"\bCONTRA ?(?:HUELLA|PASO)S?|\bC\.?[HP]\b", RISER),
    # A bare h is as often the huella.
    "h": (r"\b(?:GARGANTA|ESPESOR(?: DE LA (?:LOSA|PLACA|RAMPA))?|[ET] ?=)", THICKNESS),
    "b": (r"\bANCHO(?: LIBRE| DE(?: LA)? ESCALERA| DEL TRAMO)?", WIDTH),
    # `DESCANSO 1.40` alone is as often its level, and `ANCHO DEL DESCANSO` is across the flight.
    "landing": (r"\b(?:LONGITUD|LARGO|FONDO) DEL? DESCANSO|^ ?DESCANSO (?:L ?=|DE\b)", LANDING),
    "headroom": (r"\b(?:ALTURA LIBRE|H\.? ?LIBRE|GALIBO)(?: MIN(?:IM[AO]|\.)?)?", HEADROOM),
    "span": (r"\bLUZ(?: ENTRE (?:APOYOS|EJES)| DE CALCULO)?", SPAN),
}
_NAME = re.compile(r"ESCALERAS? +(?:TIPO |N[O°]\.? ?)?(?P<name>[A-Z]{0,4}[.-]?\d{1,3}[A-Z]?\b(?![.,:]\d)|[A-Z]$)")


def recognise(canvas: Canvas) -> None:
    stairs: dict[str, Member] = {}
    for detail in find_details(canvas):
        if "ESCALERA" not in detail.key or re.search("METALIC|MADERA|VIGA|COLUMNA|ARQUITECT|BARANDA", detail.key):
            continue
        if stated := list(_facts(canvas, detail)):
            name, title = _name(detail), canvas.sheet.source(*detail.title)
            sources = (title, replace(title, box=detail.box))
            stair = stairs.setdefault(name, Member(kind="stair", names=[name], sources=sources))
            for fact, value, source in stated:
                stair.facts.add(fact, value, source)
            canvas.claim(*detail.title)
            add_steel(canvas, detail, stair)
    for stair, name in product(stairs.values(), ("landing", "headroom")):
        _keep_least(stair.facts, name)  # a stair has several, and the smallest governs
    # Steps alone are what an architect's sheet shows too.
    canvas.found.members += [stair for stair in stairs.values() if stair.bars or stair.doubts or "h" in stair.facts]


def _name(detail: Detail) -> str:
    match = _NAME.search(detail.key)
    if not match:
        return "Escalera"
    return match["name"] if re.match(r"[A-Z].*\d", match["name"]) else f"Escalera {match['name']}"


def _facts(canvas: Canvas, detail: Detail) -> Iterator[tuple[str, float, Source]]:
    sheet = canvas.sheet
    for name, (caption, plausible) in _CAPTIONS.items():
        yield from ((name, value, sheet.source(text)) for value, text in written(detail, caption, plausible))
    if not (profile := find_profile(detail)):
        return
    for name, plausible, upright, measures in _DIMENSIONED:
        for dimension, value in measured(detail, plausible, upright).items():
            if measures(dimension, profile):
                yield name, value, sheet.source(dimension)
    for dimension, value in measured(detail, THICKNESS, upright=True).items():
        if _is_as_thick_as_waist(dimension, profile):
            yield "h", value, sheet.source(dimension, derived="la garganta está dibujada con este mismo espesor")


def _keep_least(facts: Facts, name: str) -> None:
    if stated := facts.all(name):
        least = min(stated, key=lambda fact: float(fact.value))
        facts.discard(name)
        facts.add(name, least.value, *least.sources)


def _is_tread(dimension: Dimension, profile: Profile) -> bool:
    return math.isclose(dimension.length, profile.step.tread, rel_tol=ALIKE)


def _is_riser(dimension: Dimension, profile: Profile) -> bool:
    return math.isclose(dimension.length, profile.step.riser, rel_tol=ALIKE)


def _is_waist(dimension: Dimension, profile: Profile) -> bool:
    is_square = is_parallel(dimension.start, dimension.end, profile.step.slope + math.pi / 2, 5 * PARALLEL)
    return is_square and math.isclose(dimension.length, profile.waist, rel_tol=3 * ALIKE)


def _is_as_thick_as_waist(dimension: Dimension, profile: Profile) -> bool:
    """One as long as a riser must be seen to measure a slab, from its top to its soffit."""
    ends = (dimension.box.bottom, dimension.box.top)
    is_across_a_slab = all(any(abs(slab.at - y) < profile.slack for slab in profile.slabs) for y in ends)
    is_as_thick = math.isclose(dimension.length, profile.waist, rel_tol=ALIKE)
    return is_as_thick and (is_across_a_slab or not _is_riser(dimension, profile))


def _is_landing(dimension: Dimension, profile: Profile) -> bool:
    box = dimension.box
    return any(
        abs(slab.start - box.left) + abs(slab.end - box.right) < 2 * profile.slack and profile.is_landing(slab)
        for slab in profile.slabs
    )


def _is_headroom(dimension: Dimension, profile: Profile) -> bool:
    """It stands on a step's nosing and stops at the first thing overhead, which has its top above that."""
    foot = dimension.box.left, dimension.box.bottom
    overhead = profile.heights_over(foot)
    return (
        any(math.dist(foot, (riser.at, riser.end)) < profile.slack for riser in profile.risers)
        and len(overhead) > 1
        and abs(overhead[0] - dimension.box.top) < profile.slack
    )


def _is_span(dimension: Dimension, profile: Profile) -> bool:
    """Between the detail's only two axes, with every step in between."""
    circles = [item for item in profile.detail.items if isinstance(item, Circle)]
    names = [text for text in profile.detail.texts if AXIS_NAME.fullmatch(text.string.strip())]
    axes = sorted(circle.centre[0] for circle in circles if any(circle.box.encloses(text.box) for text in names))
    box = dimension.box.grown(profile.slack)
    return (
        len(axes) == 2
        and abs(axes[0] - dimension.box.left) + abs(axes[1] - dimension.box.right) < 2 * profile.slack
        and all(box.left < riser.at < box.right for riser in profile.risers)
    )


# Each fact with its range, whether its dimension is plumb (None: at any angle), and how that is known.
_DIMENSIONED = (
    ("tread", TREAD, False, _is_tread),
    ("riser", RISER, True, _is_riser),
    ("h", THICKNESS, None, _is_waist),
    ("landing", LANDING, False, _is_landing),
    ("headroom", HEADROOM, True, _is_headroom),
    ("span", SPAN, False, _is_span),
)
