"""The functions that rules call by name."""

import inspect
import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from checker.expressions import values
from checker.expressions.values import Choice, Data, Range, Value
from checker.formulas import bars, combinations, flexure, footings, interaction, storeys, tables


@dataclass(frozen=True)
class Function:
    call: Callable[..., Value]
    signature: inspect.Signature
    symbol: str  # how formulas show it; empty shows just its argument


@dataclass(frozen=True)
class BarGroups:
    """Callouts as (count, diameter): those that surely belong to a set, and larger sets that bound it."""

    sure: tuple[tuple[float, float], ...]
    bounds: tuple[tuple[tuple[float, float], ...], ...]


@dataclass(frozen=True)
class ZoneRun:
    """Tie zones as (spacing, length), from the face of a joint inwards."""

    zones: tuple[tuple[Range, Range], ...]
    whole: bool  # they reach the other face
    certain: bool  # no callout was left unread


def known(value: Value) -> Value:
    """The documents or the project file state it, even if they disagree."""
    return values.exactly(value.known)


def surely(condition: Value) -> Value:
    """The condition holds; a doubt counts as no."""
    return values.exactly(values.truth(condition) is True)


def highest(value: Range) -> Range:
    """The most that a value can be."""
    return Range(value.high, value.high) if math.isfinite(value.high) else value


def lowest(value: Range) -> Range:
    """The least that a value can be, if it is known."""
    return Range(value.low, value.low) if value.known else value


def somewhere_between(one: Range, other: Range) -> Value:
    """A value of which only the bounds are known."""
    return values.any_of([one, other])


def square_root(value: Range) -> Range:
    return values.power(value, Range(0.5, 0.5))


def bars_from_size(groups: Data, diameter: Range) -> Range:
    """How many of the bars are of this nominal diameter or larger."""
    content = _content(groups, BarGroups)

    def total(callouts: tuple[tuple[float, float], ...]) -> float:
        return sum(count for count, size in callouts if bars.nominal_diameter(size) >= diameter.high)

    low = total(content.sure)
    return values.between(low, max(low, min(map(total, content.bounds), default=math.inf)), groups.missing)


def confined_length(run: Data, limit: Range) -> Range:
    """The end zone's length, with the zones after it that are also spaced at `limit` or less."""
    content = _content(run, ZoneRun)
    total, sure = content.zones[0][1], True
    for spacing, length in content.zones[1:]:
        close = values.at_most(spacing, limit)
        if values.truth(close) is False:
            break
        sure = sure and values.truth(close) is True
        total = values.add(total, length if sure else Range(0, length.high, close.missing | length.missing))
    return total if content.certain else Range(total.low, math.inf, total.missing | run.missing)


def confined_throughout(run: Data, limit: Range) -> Value:
    """Every zone from face to face is spaced at `limit` or less, the end zone's own spacing apart."""
    content = _content(run, ZoneRun)
    if not content.whole or not content.certain:
        return values.FALSE
    others = [spacing for spacing, _ in content.zones[1:]]
    return values.at_most(values.greatest(*others), limit) if others else values.TRUE


def _content(data: Value, expected: type[Any]) -> Any:
    if not isinstance(data, Data) or not isinstance(data.content, expected):
        raise TypeError("la función no admite ese argumento")
    return data.content


def _lifted(function: Callable[..., Any], unknown: Value, looks_up: bool = False) -> Callable[..., Value]:
    """Run a plain function on the extremes of its arguments, which bounds it as long as it is monotonic in each.

    A look-up is handed None for what is not known, and answers with every candidate.
    """

    def call(*arguments: Value) -> Value:
        missing = values.missing_of(arguments)
        found: list[Any] = []
        if looks_up or all(argument.known for argument in arguments):
            for corner in itertools.product(*map(_extremes, arguments)):
                result = function(*corner)
                found += (result or [None]) if isinstance(result, list) else [result]
        if not found or None in found:
            return values.any_of([unknown], missing)
        return values.any_of(map(values.exactly, found), missing)

    return call


def _extremes(value: Value) -> list[Any]:
    if isinstance(value, Data):
        return [value.content]
    if not value.known:
        return [None]
    return list({value.low, value.high}) if isinstance(value, Range) else list(value.options)


def _direct(function: Callable[..., Value], symbol: str) -> Function:
    return Function(function, inspect.signature(function), symbol)


def _formula(function: Callable[..., Any], symbol: str) -> Function:
    return Function(_lifted(function, Range(0, math.inf)), inspect.signature(function), symbol)


def _look_up(function: Callable[..., Any], symbol: str, gives_text: bool = False) -> Function:
    unknown = Choice(frozenset(), known=False) if gives_text else Range(0, math.inf)
    return Function(_lifted(function, unknown, looks_up=True), inspect.signature(function), symbol)


FUNCTIONS = {
    "min": _direct(values.least, "mín"),
    "max": _direct(values.greatest, "máx"),
    "sqrt": _direct(square_root, "√"),
    "known": _direct(known, "se conoce"),
    "surely": _direct(surely, ""),
    "highest": _direct(highest, "mayor posible"),
    "lowest": _direct(lowest, "menor posible"),
    "between": _direct(somewhere_between, "entre"),
    "bars_from_size": _direct(bars_from_size, "barras de al menos"),
    "confined_length": _direct(confined_length, "longitud con separación hasta"),
    "confined_throughout": _direct(confined_throughout, "todo el tramo con separación hasta"),
    "floor": _formula(lambda value: math.floor(value), "entero"),
    "nominal": _formula(bars.nominal_diameter, ""),
    "net_tensile_strain": _formula(flexure.net_tensile_strain, "εt"),
    "nominal_moment": _formula(flexure.nominal_moment, "Mn"),
    "design_moment": _formula(interaction.design_moment, "φMn"),
    "round_design_moment": _formula(interaction.round_design_moment, "φMn"),
    "greatest_moment": _formula(interaction.greatest_moment, "Mn,máx"),
    "round_greatest_moment": _formula(interaction.round_greatest_moment, "Mn,máx"),
    "face_steel": _formula(interaction.face_steel, "acero de la cara"),
    "overhang_shear": _formula(footings.overhang_shear, "V"),
    "overhang_moment": _formula(footings.overhang_moment, "M"),
    "force_share": _formula(storeys.force_share, "ΣCvx"),
    "covers": _look_up(combinations.covers, "incluye", gives_text=True),
    "load_number": _look_up(tables.load_number, "tabla"),
    "system_limit": _look_up(tables.system_limit, "tabla"),
    "interpolate": _look_up(tables.interpolate, "tabla"),
    "site_number": _look_up(tables.site_number, "tabla"),
    "site_text": _look_up(tables.site_text, "tabla", gives_text=True),
    "microzone_number": _look_up(tables.microzone_number, "tabla"),
    "system_number": _look_up(tables.system_number, "tabla"),
    "system_permitted": _look_up(tables.system_permitted, "tabla", gives_text=True),
}
