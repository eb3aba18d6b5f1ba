"""Values that may be only partly known.

A missing number is the range from zero up, and a contradicted one the range between its statements. Every operation
returns all that its operands allow, so a comparison is decided only when it holds whatever the unknowns are.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from checker.model.vocabulary import Meaning, Scalar

Names = frozenset[str]
NOTHING: Names = frozenset()
SLACK = 1e-9  # floating point only: limits are inclusive and are never rounded


@dataclass(frozen=True, slots=True)
class Range:
    low: float
    high: float
    missing: Names = NOTHING  # the facts that would narrow it

    @property
    def exact(self) -> bool:
        return self.low == self.high

    @property
    def known(self) -> bool:
        return math.isfinite(self.low) and math.isfinite(self.high)


@dataclass(frozen=True, slots=True)
class Choice:
    """A text or a truth value. With no options it could be anything."""

    options: frozenset[str | bool]
    missing: Names = NOTHING
    known: bool = True

    @property
    def exact(self) -> bool:
        return len(self.options) == 1


@dataclass(frozen=True, slots=True)
class Data:
    """A table or a list, which rules can only hand to a function."""

    content: object
    missing: Names = NOTHING
    exact = True
    known = True


Value = Range | Choice | Data
TRUE, FALSE = Choice(frozenset([True])), Choice(frozenset([False]))


def between(low: float, high: float, missing: Names = NOTHING) -> Range:
    return Range(low, high, NOTHING if low == high else missing)


def exactly(value: Scalar) -> Value:
    if isinstance(value, str | bool):
        return Choice(frozenset([value]))
    return Range(value, value)


def unknown(name: str, meaning: Meaning) -> Value:
    if meaning.type in ("number", "count"):
        return Range(min(meaning.least, 0), math.inf, frozenset([name]))
    options = (True, False) if meaning.type == "flag" else meaning.choices
    return Choice(frozenset(options), frozenset([name]), known=False)


def missing_of(values: Iterable[Value]) -> Names:
    return NOTHING.union(*(value.missing for value in values))


def any_of(values: Iterable[Value], missing: Names = NOTHING) -> Value:
    """A value that is one of these, and `missing` says why it is not known which."""
    values = list(values)
    missing |= missing_of(values)
    if isinstance(values[0], Range):
        ranges = [as_range(value) for value in values]
        return between(min(one.low for one in ranges), max(one.high for one in ranges), missing)
    choices = [as_choice(value) for value in values]
    if not all(choice.options for choice in choices):
        return Choice(frozenset(), missing, known=False)
    options = frozenset(option for choice in choices for option in choice.options)
    return Choice(options, missing if len(options) > 1 else NOTHING, all(choice.known for choice in choices))


def as_range(value: Value) -> Range:
    if not isinstance(value, Range):
        raise TypeError("se esperaba un número")
    return value


def as_choice(value: Value) -> Choice:
    if not isinstance(value, Choice):
        raise TypeError("se esperaba un texto o una condición")
    return value


def truth(value: Value) -> bool | None:
    options = as_choice(value).options
    if any(isinstance(option, str) for option in options):
        raise TypeError("se esperaba una condición")
    return True in options if len(options) == 1 else None


def decided(outcome: bool | None, missing: Names) -> Choice:
    if outcome is None:
        return Choice(frozenset([True, False]), missing)
    return TRUE if outcome else FALSE


def negation(value: Value) -> Choice:
    outcome = truth(value)
    return decided(None if outcome is None else not outcome, value.missing)


def add(one: Range, other: Range) -> Range:
    return between(one.low + other.low, one.high + other.high, one.missing | other.missing)


def subtract(one: Range, other: Range) -> Range:
    return between(one.low - other.high, one.high - other.low, one.missing | other.missing)


def multiply(one: Range, other: Range) -> Range:
    products = [a * b if a and b else 0.0 for a in (one.low, one.high) for b in (other.low, other.high)]
    return between(min(products), max(products), one.missing | other.missing)


def divide(one: Range, other: Range) -> Range:
    if one.exact and other.exact and other.low:
        return Range(one.low / other.low, one.low / other.low)
    if other.low < 0 <= other.high or other.high == 0:
        return Range(-math.inf, math.inf, one.missing | other.missing)
    return multiply(one, Range(1 / other.high, 1 / other.low if other.low else math.inf, other.missing))


def power(base: Range, exponent: Range) -> Range:
    """Bases are lengths, strengths and periods, so only their positive part counts."""
    if not exponent.known:
        return Range(0, math.inf, base.missing | exponent.missing)
    corners = [_power(max(a, 0), b) for a in (base.low, base.high) for b in (exponent.low, exponent.high)]
    return between(min(corners), max(corners), base.missing | exponent.missing)


def _power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except (OverflowError, ValueError):
        return math.inf


def least(*values: Range) -> Range:
    high = min(value.high for value in values)
    contenders = [value for value in values if value.low < high]
    return between(min(value.low for value in values), high, missing_of(contenders))


def greatest(*values: Range) -> Range:
    low = max(value.low for value in values)
    contenders = [value for value in values if value.high > low]
    return between(low, max(value.high for value in values), missing_of(contenders))


def at_most(one: Range, other: Range) -> Choice:
    if _not_above(one.high, other.low):
        return TRUE
    return decided(None if _not_above(one.low, other.high) else False, one.missing | other.missing)


def _not_above(one: float, other: float) -> bool:
    return one <= other or math.isclose(one, other, rel_tol=SLACK, abs_tol=SLACK)


def equal(one: Value, other: Value) -> Choice:
    missing = one.missing | other.missing
    if isinstance(one, Range):
        both = {truth(at_most(one, as_range(other))), truth(at_most(as_range(other), one))}
        return decided(False if False in both else None if None in both else True, missing)
    these, those = as_choice(one).options, as_choice(other).options
    if these and those and not these & those:
        return FALSE
    return decided(True if one.exact and other.exact else None, missing)


def among(one: Value, others: Iterable[Value]) -> Choice:
    these = as_choice(one).options
    those = frozenset(option for other in others for option in as_choice(other).options)
    if these and (these <= those or not these & those):
        return decided(these <= those, NOTHING)
    return decided(None, one.missing)
