"""A verdict's calculation: each formula, with its numbers substituted and its result."""

from collections.abc import Iterator
from dataclasses import replace

from checker.engine.scope import Scope
from checker.engine.verdict import Verdict
from checker.expressions import printing
from checker.expressions.language import Expression
from checker.expressions.values import Data, Range
from checker.model import wording
from checker.model.review import Step


def steps_of(verdict: Verdict) -> tuple[Step, ...]:
    if verdict.applies is False:
        return ()
    rule, scope = verdict.rule, verdict.scope
    definitions = dict(_definitions(verdict))
    if rule.holds:
        # A bare yes or no is no calculation: the message says it.
        compared = [] if rule.holds.name else [replace(_step(scope, "Condición", rule.holds), role="provided")]
    else:
        assert rule.provided is not None
        provided = definitions.pop(rule.provided.name or "", None)
        compared = [
            replace(provided or _step(scope, verdict.provided_label, rule.provided, verdict.unit), role="provided")
        ]
    for label, term in rule.limits.items():
        governs = verdict.met is not None and label == verdict.governing
        limit = _step(scope, wording.capitalised(label) or "Límite", term, verdict.unit)
        compared.append(replace(limit, role="limit", governs=governs))
    if verdict.proviso and verdict.proviso.when.names and not verdict.proviso.when.name:
        compared.append(_step(scope, "Se cumple la salvedad", verdict.proviso.when))
    return (*definitions.values(), *compared)


def _definitions(verdict: Verdict) -> Iterator[tuple[str, Step]]:
    scope = verdict.scope
    for one in scope.trace(verdict.used):
        value = one.known.value
        if one.definition and not one.definition.assumption and isinstance(value, Range):
            meaning = scope.pack.meaning(one.name)
            label = wording.capitalised(meaning.label) + (f", {meaning.symbol}" if meaning.symbol else "")
            step = _step(scope, label, one.definition.formula, meaning.unit)
            idle = step.result == "?" and not value.missing & verdict.missing
            if step.formula != meaning.symbol and not idle:
                yield one.name, step


def _step(scope: Scope, label: str, expression: Expression, unit: str = "") -> Step:
    def symbol(name: str) -> str:
        meaning = scope.pack.meaning(name)
        return "" if name in scope.pack.tables else meaning.symbol or meaning.label

    used: list[str] = []
    result = printing.described(scope.evaluate(expression, used), unit)
    for name in used:
        known = scope.resolve(name).known
        if isinstance(known.value, Data) and known.sources:  # counted from callouts, with no formula to show
            callouts = wording.listed(dict.fromkeys(f"«{source.text}»" for source in known.sources if source.text))
            return Step(label, symbol(name), callouts, result, "definition")
    formula = printing.written(expression, scope.value, symbol)
    substituted = printing.written(expression, scope.value, lambda name: printing.as_operand(scope.value(name)))
    return Step(label, formula, substituted, result, "definition")
