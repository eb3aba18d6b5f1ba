"""Put a verdict into words: its message, its inputs and its evidence."""

import math
from collections.abc import Iterable

from checker.engine.calculation import steps_of
from checker.engine.scope import Resolved, Scope
from checker.engine.verdict import Verdict
from checker.expressions import printing
from checker.expressions.values import Data, Range
from checker.model import wording
from checker.model.facts import Source
from checker.model.review import Finding, Input
from checker.places.place import Place

MOST_SOURCES = 8  # of one input
_MET = {"≥": "el mínimo es", "≤": "el máximo es", "=": "debe ser"}
_BROKEN = {"≥": "no alcanza el mínimo de", "≤": "supera el máximo de", "=": "debería ser"}


def finding_of(verdict: Verdict, location: str | None) -> Finding:
    rule, scope, place = verdict.rule, verdict.scope, verdict.scope.place
    everything = scope.trace([*verdict.used, *verdict.conditions])
    provided, required = verdict.figures
    missing = _missing(verdict, everything)
    inputs = tuple(_input(scope, one) for one in everything if _is_input(one, missing))
    cited = [source for position, one in enumerate(inputs) for source in _cited(one, place, first=not position)]
    return Finding(
        rule=rule.id,
        clause=rule.clause,
        basis="practice" if verdict.status == "warning" and rule.basis in ("code", "owner") else rule.basis,
        title=rule.title,
        requirement=rule.requirement,
        status=verdict.status,
        message=_message(verdict, inputs, missing),
        subject=place.subject,
        member=place.member.id if place.member else None,
        location=location,
        provided=provided,
        required=required,
        relation=rule.relation,
        unit=verdict.unit,
        governing=verdict.governing or None,
        steps=steps_of(verdict),
        inputs=inputs,
        fix=_fix(verdict) if verdict.status in ("fail", "warning") else None,
        assumptions=tuple(
            one.definition.assumption for one in everything if one.definition and one.definition.assumption
        ),
        missing=missing,
        evidence=tuple(dict.fromkeys([*place.sources, *cited] if place.detail else [*cited, *place.sources])),
        weight=rule.weight,
    )


def _cited(stated: Input, place: Place, first: bool) -> list[Source]:
    """A fact that every sheet repeats is cited once, from the member's own sheet if it is there."""
    home = place.sources[0].file if place.sources else None
    sources = sorted(stated.sources, key=lambda source: source.file != home)
    if stated.origin == "contradicted":
        return sources
    if stated.origin == "read" and not first:
        return sources[:1]
    return [source for source in sources if source.file == sources[0].file or first][:MOST_SOURCES]


def _missing(verdict: Verdict, trace: list[Resolved]) -> tuple[str, ...]:
    if verdict.status != "unverified" or verdict.missing or verdict.proviso:
        return tuple(sorted(verdict.missing))
    # Nothing is absent, so the doubt starts at a value that has only bounds: a name that no table lists, say.
    inexact = {one.name for one in trace if not one.known.value.exact and one.known.origin != "missing"}
    return tuple(one.name for one in trace if one.name in inexact and not inexact.intersection(one.uses))[:1]


def _is_input(resolved: Resolved, missing: tuple[str, ...]) -> bool:
    known = resolved.known
    lacking = known.origin == "missing" and bool(known.value.missing.intersection(missing))
    return bool(known.sources) or known.origin == "assumed" or lacking


def _input(scope: Scope, resolved: Resolved) -> Input:
    meaning, known = scope.pack.meaning(resolved.name), resolved.known
    shown = printing.described(known.value, meaning.unit)
    if isinstance(known.value, Data):
        shown = wording.listed(dict.fromkeys(source.text for source in known.sources if source.text))
    return Input(resolved.name, meaning.label, meaning.symbol, shown, known.origin, known.sources)


def _message(verdict: Verdict, inputs: tuple[Input, ...], missing: tuple[str, ...]) -> str:
    if detail := verdict.scope.place.detail:
        return detail
    if verdict.applies is False:
        return f"No aplica. {_facts(inputs)}".strip()
    sentences = [_comparison(verdict) if verdict.provided else _facts(one for one in inputs if one.shown != "?")]
    if verdict.proviso:
        sentences.append(verdict.proviso.because)
    contradicted = {one.name for one in inputs if one.origin == "contradicted"}
    scanned = {one.name for one in inputs if one.origin == "missing" and one.sources}
    openings = {
        "Los documentos se contradicen en": [name for name in missing if name in contradicted],
        "Falta confirmar lo leído de una imagen": [name for name in missing if name in scanned],
        "Falta conocer": [name for name in missing if name not in contradicted | scanned],
    }
    for opening, names in openings.items():
        if names:
            sentences.append(
                f"{opening}: {'; '.join(wording.asked(verdict.scope.pack.meaning(name)) for name in names)}."
            )
    return " ".join(filter(None, sentences)) or verdict.rule.requirement


def _facts(inputs: Iterable[Input]) -> str:
    stated = [f"{one.label}: {one.shown}" for one in inputs if one.origin != "assumed"]
    return wording.capitalised("; ".join(stated)) + "." if stated else ""


def _comparison(verdict: Verdict) -> str:
    assert verdict.provided and verdict.required and verdict.rule.relation
    unit, relation = verdict.unit, verdict.rule.relation
    provided, required = verdict.figures
    digits = 4
    while (
        verdict.met is False
        and digits < 9
        and wording.number(provided or 0, digits) == wording.number(required or 0, digits)
    ):
        digits += 1
    shown = printing.described(verdict.provided, unit, digits)
    name = verdict.rule.provided.name if verdict.rule.provided else None
    if name and verdict.scope.resolve(name).known.origin == "contradicted":
        shown = f"varios valores, {shown}"
    limit = printing.described(verdict.required if required is None else Range(required, required), unit, digits)
    if governing := verdict.governing:
        limit += f" ({governing})"
    label = verdict.provided_label
    if shown == "?":
        return "" if required is None else f"{label}: {_MET[relation]} {limit}."
    if required is None and not verdict.required.known:
        return f"{label}: {shown}."
    rounded = ". La diferencia cabe en la tolerancia admitida" if verdict.met and verdict.margin < -0.001 else ""
    return f"{label}: {shown}; {(_BROKEN if verdict.met is False else _MET)[relation]} {limit}{rounded}."


def _fix(verdict: Verdict) -> str:
    """A limit is rounded to the safe side, so that whoever follows the advice complies."""
    provided, _ = verdict.figures
    limit = verdict.required
    harshest = None if limit is None else limit.low if verdict.rule.at_most else limit.high
    if harshest is None or not math.isfinite(harshest) or harshest <= 0:
        harshest = verdict.figures[1]
    if harshest is not None and verdict.rule.relation != "=":
        scale = 1 if harshest >= 40 else 1000 if harshest < 4 else 10
        harshest = (math.floor if verdict.rule.at_most else math.ceil)(round(harshest * scale, 6)) / scale
    figures = {"required": harshest, "provided": provided}
    text = verdict.rule.fix
    for key, figure in figures.items():
        text = text.replace(f"{{{key}}}", "?" if figure is None else wording.shown(figure, verdict.unit))
    return text
