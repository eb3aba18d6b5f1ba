"""The quantities of a design sheet, in the model's units. One with no unit is left out."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from parsers.memoria.annexes.wording import quantity_of
from parsers.memoria.document import Document
from parsers.memoria.numbers import Habit, Unit, unit_in
from parsers.memoria.phrases import Phrase
from parsers.statements.statement import plain


class _Measure(NamedTuple):
    dimension: str
    least: float
    most: float
    factor: float = 1.0  # from the unit in which printed units are given


_AREA = _Measure("area", 20, 60_000, 1e6)
_LENGTH = _Measure("length", 50, 5000)
_MEASURES = {
    **dict.fromkeys(("b", "h", "d", "straight", "hook"), _LENGTH),
    **dict.fromkeys(("chosen", "required", "area"), _AREA),
    **dict.fromkeys(("Vu", "Pu"), _Measure("force", 0.1, 1e5)),
    **dict.fromkeys(("s", "clear_spacing"), _Measure("length", 0, 1000)),
    **dict.fromkeys(("l", "clear_span"), _Measure("length", 300, 20_000)),
    "Mu": _Measure("moment", 0.05, 2e4),
    "fc": _Measure("pressure", 10, 100, 1e-3),
    "fy": _Measure("pressure", 200, 700, 1e-3),
    "db": _Measure("length", 6, 58),
}


class Value(NamedTuple):
    name: str
    value: float
    label: str  # plain
    formula: str = ""


def measured(name: str, number: str, unit: Unit | None, habit: Habit) -> float | None:
    measure = _MEASURES[name]
    if unit is None or unit.dimension != measure.dimension:
        return None
    factor = unit.factor * measure.factor
    figure = habit.figure(number.lstrip("-"), measure.least / factor, measure.most / factor)
    return round(figure.value * factor, 6) if figure else None


def values_in(document: Document, phrase: Phrase) -> Iterator[Value]:
    # Mathcad brackets a power of ten, and leaves the unit outside.
    if "10^" in phrase.text:
        text = re.sub(r"\(([\d.,]+ ?· ?10\^-?\d+) ?\)", r"\1", phrase.text)
        assignments = Phrase(phrase.passage, text, plain(text)).assignments
    else:
        assignments = phrase.assignments
    for one in assignments:
        if name := quantity_of(one.label):
            label = plain(one.label)
            value = measured(name, one.number, one.unit or unit_in(label), document.habit_at(phrase.line))
            if value is not None:
                yield Value(name, value, label, one.formula)
