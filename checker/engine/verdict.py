"""Judge one rule at one place."""

import math
from dataclasses import dataclass, field

from checker.catalogue.schema import Proviso, Rule
from checker.engine.scope import Scope
from checker.expressions import values
from checker.expressions.values import NOTHING, Names, Range, Value, as_range, truth
from checker.model import wording
from checker.model.review import Status


@dataclass(slots=True)
class Verdict:
    rule: Rule
    scope: Scope
    status: Status = "unverified"
    applies: bool | None = True
    met: bool | None = None  # the comparison itself, before any proviso
    provided: Range | None = None
    required: Range | None = None
    terms: dict[str, Range] = field(default_factory=dict)
    proviso: Proviso | None = None
    missing: Names = NOTHING
    used: list[str] = field(default_factory=list)  # by the comparison and its provisos
    conditions: list[str] = field(default_factory=list)  # used to tell whether the rule applies

    @property
    def figures(self) -> tuple[float | None, float | None]:
        """Provided and required. Of a range, the harshest end for a pass and the kindest for a failure."""
        if self.provided is None or self.required is None:
            return None, None
        if self.met is None:
            return _if_exact(self.provided), _if_exact(self.required)
        provided_low = (self.rule.relation == "≥") == self.met
        provided = self.provided.low if provided_low else self.provided.high
        if self.rule.relation == "≥" and self.provided.known and not self.provided.missing:
            provided = self.provided.low  # nothing more can be learnt, so show what is surely there
        required = self.required.high if provided_low else self.required.low
        return _finite(provided), _finite(required)

    @property
    def unit(self) -> str:
        return self.rule.unit or self.scope.place.unit

    @property
    def governing(self) -> str:
        """The label of the term that sets the required figure."""
        _, required = self.figures
        return next((label for label, term in self.terms.items() if required in (term.low, term.high)), "")

    @property
    def provided_label(self) -> str:
        name = self.rule.provided.name if self.rule.provided else None
        return wording.capitalised(self.scope.pack.meaning(name).label) if name else self.rule.title

    @property
    def margin(self) -> float:
        """How far the figure lies on the safe side, as a share of its limit."""
        provided, required = self.figures
        if provided is None or required is None:
            return math.inf
        ahead = {"≥": provided - required, "≤": required - provided}.get(self.rule.relation or "")
        return (-abs(provided - required) if ahead is None else ahead) / (abs(required) or 1)


def judge(rule: Rule, scope: Scope) -> Verdict | None:
    """None where the rule passes over the place."""
    verdict = Verdict(rule, scope)
    for condition in (rule.where, rule.when):
        if condition is None:
            continue
        used: list[str] = []
        outcome = scope.evaluate(condition, used)
        verdict.conditions += used
        if truth(outcome) is False:
            verdict.status, verdict.applies, verdict.conditions = "not_applicable", False, used
            return verdict if condition is rule.when else None
        if truth(outcome) is None:
            verdict.applies, verdict.missing = None, verdict.missing | outcome.missing
    comparison = _compare(verdict)
    verdict.met = truth(comparison)
    verdict.missing |= comparison.missing
    if verdict.applies:
        _settle(verdict)
    if verdict.status != "unverified":
        verdict.missing = NOTHING
    return verdict


def _compare(verdict: Verdict) -> Value:
    rule, scope = verdict.rule, verdict.scope
    if rule.provided is not None and rule.holds is None:
        provided = verdict.provided = as_range(scope.evaluate(rule.provided, verdict.used))
        verdict.terms = {label: as_range(scope.evaluate(term, verdict.used)) for label, term in rule.limits.items()}
        required = verdict.required = (values.least if rule.at_most else values.greatest)(*verdict.terms.values())
        slack = as_range(scope.evaluate(rule.tolerance)) if rule.tolerance else Range(0, 0)
        enough = values.at_most(required, values.add(provided, slack)) if not rule.at_most else values.TRUE
        within = values.at_most(provided, values.add(required, slack)) if not rule.at_least else values.TRUE
        return enough if truth(within) or truth(enough) is False else within
    assert rule.holds is not None
    return scope.evaluate(rule.holds, verdict.used)


def _settle(verdict: Verdict) -> None:
    rule = verdict.rule
    binding = rule.basis in ("code", "owner")
    if verdict.met is not None:
        verdict.status = "pass" if verdict.met else "fail" if binding else "warning"
    in_doubt = verdict.met is None
    for proviso in rule.if_met if verdict.met else rule.if_short:
        used: list[str] = []
        condition = verdict.scope.evaluate(proviso.when, used)
        holds = truth(condition)
        excuses = proviso.status in ("pass", "not_applicable")
        if holds is False or (in_doubt and not excuses):
            continue
        verdict.used += used
        if holds is None and verdict.met is None:
            continue
        verdict.proviso = proviso
        verdict.status = proviso.status if holds else "unverified"
        verdict.missing |= condition.missing
        if holds:
            return
        in_doubt = True


def _if_exact(value: Range) -> float | None:
    return _finite(value.low) if value.exact else None


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None
