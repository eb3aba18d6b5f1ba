"""Stairs: steps, waist, width and bars, from the details titled as one stair."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from checker.model.facts import Source
from checker.model.geometry import Point
from checker.model.members import Member
from parsers.drawing.canvas import Canvas
from parsers.drawing.details import Detail, find_details
from parsers.drawing.lines import level_lines, plumb_lines
from parsers.drawing.measures import Range
from parsers.drawing.slabs import THICKNESS, add_steel, measured, written

TREAD = Range(180, 500)
RISER = Range(80, 260)
WIDTH = Range(600, 5000)
LEAST_STEPS = 3
ALIKE = 0.03
PARALLEL = math.radians(2)

_CAPTIONS = {
    "tread": (r"(?<!CONTRA )\bHUELLAS?|\bPASOS? ?(?==|DE)", TREAD),
    "riser": (r"\bCONTRA ?(?:HUELLA|PASO)S?|\bC\.?[HP]\b", RISER),
    # A bare h is as often the huella.
    "h": (r"\b(?:GARGANTA|ESPESOR(?: DE LA (?:LOSA|PLACA|RAMPA))?|[ET] ?=)", THICKNESS),
    "b": (r"\bANCHO(?: LIBRE| DE(?: LA)? ESCALERA| DEL TRAMO)?", WIDTH),
}
_NAME = re.compile(r"ESCALERAS? +(?:TIPO |N[O°]\.? ?)?(?P<name>[A-Z]{0,4}[.-]?\d{1,3}[A-Z]?\b(?![.,:]\d)|[A-Z]$)")


class Flight(NamedTuple):
    tread: float  # as drawn
    riser: float
    corner: Point  # where a tread meets the riser above it
    slope: float  # radians; negative when it climbs to the left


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
    # Steps alone are what an architect's sheet shows too.
    canvas.found.members += [stair for stair in stairs.values() if stair.bars or stair.doubts or "h" in stair.facts]


def _name(detail: Detail) -> str:
    match = _NAME.search(detail.key)
    if not match:
        return "Escalera"
    return match["name"] if re.match(r"[A-Z].*\d", match["name"]) else f"Escalera {match['name']}"


def _facts(canvas: Canvas, detail: Detail) -> Iterator[tuple[str, float, Source]]:
    for name, (caption, plausible) in _CAPTIONS.items():
        yield from ((name, value, canvas.sheet.source(text)) for value, text in written(detail, caption, plausible))
    if not (flight := _flight(detail)):
        return
    for name, drawn, plausible, upright in (
        ("tread", flight.tread, TREAD, False),
        ("riser", flight.riser, RISER, True),
    ):
        for dimension, value in measured(detail, plausible, upright).items():
            if math.isclose(dimension.length, drawn, rel_tol=ALIKE):
                yield name, value, canvas.sheet.source(dimension)
    waist = _waist(detail, flight)
    for dimension, value in measured(detail, THICKNESS).items():
        is_a_step = dimension in measured(detail, TREAD, upright=False) or math.isclose(
            waist, flight.riser, rel_tol=ALIKE
        )
        if _is_parallel(dimension.start, dimension.end, flight.slope + math.pi / 2, 5 * PARALLEL):
            if math.isclose(dimension.length, waist, rel_tol=3 * ALIKE):
                yield "h", value, canvas.sheet.source(dimension)
        elif math.isclose(dimension.length, waist, rel_tol=ALIKE) and not is_a_step:
            yield "h", value, canvas.sheet.source(dimension, derived="la garganta está dibujada con este mismo espesor")


def _flight(detail: Detail) -> Flight | None:
    """The step that is drawn most often: a riser that stands on one end of a tread."""
    shortest = min(text.height for text in detail.title) / 2
    treads = level_lines(detail.linework, shortest)
    steps = [
        Flight(tread.length, riser.length, (riser.at, riser.start), side * math.atan2(riser.length, tread.length))
        for riser in plumb_lines(detail.linework, shortest)
        for tread in treads
        for side, end in ((1, tread.end), (-1, tread.start))
        if math.dist((end, tread.at), (riser.at, riser.start)) < 0.1 * riser.length
        and 1 < tread.length / riser.length < 4
    ]

    def repeats(step: Flight) -> int:
        alike = (
            one for one in steps if abs(one.slope - step.slope) < PARALLEL and abs(one.riser / step.riser - 1) < ALIKE
        )
        return len({one.corner[1] for one in alike})

    usual = max(steps, key=repeats, default=None)
    return usual if usual and repeats(usual) >= LEAST_STEPS else None


def _waist(detail: Detail, flight: Flight) -> float:
    """As drawn: from the root of a step to the soffit, the lowest long line that runs with the flight."""
    x, y = flight.corner
    depths = [
        (start[0] - x) * math.sin(flight.slope) - (start[1] - y) * math.cos(flight.slope)
        for stroke in detail.linework
        for start, end in pairwise(stroke.points)
        if math.dist(start, end) > 2 * flight.tread and _is_parallel(start, end, flight.slope, PARALLEL)
    ]
    return max((depth for depth in depths if depth < 2 * flight.riser), default=0.0)


def _is_parallel(start: Point, end: Point, slope: float, slack: float) -> bool:
    return abs(math.sin(math.atan2(end[1] - start[1], end[0] - start[0]) - slope)) < slack
