"""The catalogue in words: `plomada rules`, `plomada explain` and the reference in docs/."""

import re
from collections.abc import Iterator

from checker.catalogue.pack import Pack
from checker.catalogue.schema import Rule
from checker.expressions.language import Expression
from checker.model import wording
from checker.model.facts import fold
from checker.model.located import InvalidInputError, suggestion
from checker.model.review import BASIS_NAMES, STATUS_NAMES
from checker.model.vocabulary import KIND_NAMES

_SUBJECTS = {"project": "el proyecto", "any": "cualquier elemento"} | {
    kind: names[1] for kind, names in KIND_NAMES.items()
}
_SYNONYMS = {"FLEJE": "ESTRIBO", "HIERRO": "BARRA", "VARILLA": "BARRA", "EMPALME": "TRASLAPO", "NERVIO": "VIGUETA"}
_KEYWORDS = {"and": "y", "or": "o", "not in": "no está en", "not": "no", "in": "está en", "if": "si", "else": "y si no"}
_KEYWORDS |= {"known": "se conoce", "surely": "con certeza"}


def search(pack: Pack, words: list[str]) -> list[Rule]:
    """Rules that have every word, in the order of the regulation."""

    def matches(rule: Rule, word: str) -> bool:
        if re.fullmatch(r"[A-Z]{1,2}\.?\d[\d.]*", word):
            return re.match(re.escape(word) + r"(?!\d)", rule.clause) is not None
        return word in fold(" ".join((rule.id, rule.title, rule.requirement, _subjects(rule))))

    singulars = (
        word.removesuffix("S") if word.isalpha() and len(word) > 4 else word for word in fold(" ".join(words)).split()
    )
    terms = [_SYNONYMS.get(word, word) for word in singulars]
    found = (rule for rule in pack.rules if all(matches(rule, term) for term in terms))
    return sorted(found, key=lambda rule: [part.zfill(4) for part in re.findall(r"\d+|[A-Za-z]+", rule.clause)])


def named(pack: Pack, name: str) -> list[Rule]:
    found = [rule for rule in pack.rules if fold(name) in (fold(rule.id), fold(rule.clause))]
    if not found:
        hint = suggestion(name, (rule.id for rule in pack.rules))
        raise InvalidInputError(f"No existe la regla «{name}».{hint} «plomada rules» las lista todas.")
    return found


def listing(rules: list[Rule]) -> str:
    if not rules:
        return "Ninguna regla coincide con la búsqueda."
    width = max(len(rule.id) for rule in rules)
    lines = [f"{rule.clause:<13} {rule.id:<{width}}  {rule.title}" for rule in rules]
    return "\n".join(
        [*lines, "", f"{wording.counted(len(rules), 'regla', 'reglas')}. «plomada explain ID» muestra una."]
    )


def explanation(pack: Pack, rule: Rule) -> str:
    lines = [
        f"{rule.id}: {rule.title}",
        f"{rule.clause} ({BASIS_NAMES[rule.basis]}). Se aplica a {_subjects(rule)}.",
        "",
        rule.requirement,
        "",
        *_test(rule),
        f"Corrección: {rule.fix.format(required='[límite]', provided='[valor]')}",
        "",
        "Donde:",
        *(f"  {line}" for line in _glossary(pack, rule)),
        "",
        "Ejemplos" + (f", con {_given(rule.example_facts)}:" if rule.example_facts else ":"),
        *(f"  {STATUS_NAMES[one.status]:<14} {_given(one.given) or 'sin más datos'}" for one in rule.examples),
    ]
    return "\n".join(lines)


def reference(pack: Pack, rules: list[Rule]) -> str:
    rows = (
        f"| {rule.clause} | `{rule.id}` | {_subjects(rule)} | {rule.requirement} | {BASIS_NAMES[rule.basis]} |"
        for rule in rules
    )
    return "\n".join(
        [
            "# Referencia de reglas",
            "",
            f"{pack.manifest.title}.",
            "Página generada con `plomada rules --markdown`. `plomada explain ID` da la fórmula de cada regla.",
            "",
            "| numeral | id | se aplica a | requisito | fundamento |",
            "| --- | --- | --- | --- | --- |",
            *rows,
        ]
    )


def _subjects(rule: Rule) -> str:
    return wording.listed(_SUBJECTS[subject] for subject in rule.applies_to)


def _spoken(formula: Expression) -> str:
    return re.sub(rf"\b({'|'.join(_KEYWORDS)})\b", lambda word: _KEYWORDS[word[0]], formula.text)


def _test(rule: Rule) -> Iterator[str]:
    yield from (f"Cuando: {_spoken(condition)}" for condition in (rule.where, rule.when) if condition)
    if rule.holds:
        yield f"Exige: {_spoken(rule.holds)}"
    elif rule.provided:
        several = (
            {"≥": " el mayor de", "≤": " el menor de"}.get(rule.relation or "", "") if len(rule.limits) > 1 else ""
        )
        yield f"Exige: {_spoken(rule.provided)} {rule.relation}{several}" + (f" (en {rule.unit})" if rule.unit else "")
        yield from (f"  {_spoken(term)}" + (f"   ({label})" if label else "") for label, term in rule.limits.items())
    for proviso in (*rule.if_short, *rule.if_met):
        yield f"Salvedad ({STATUS_NAMES[proviso.status]}): {proviso.because}"


def _glossary(pack: Pack, rule: Rule) -> Iterator[str]:
    """The names in the comparison, and those in their definitions."""
    formulas: list[Expression | None] = [rule.when, rule.holds, rule.provided, *rule.limits.values()]
    names = [name for formula in formulas if formula for name in sorted(formula.names)]
    for name in (names := list(dict.fromkeys(names))):
        meaning, definitions = pack.meaning(name), pack.definitions.get(name, [])
        formula = next((one.formula for one in definitions if not one.assumption), None)
        label = "tabla del reglamento" if name in pack.tables else meaning.label
        yield (
            f"{name}: {label}"
            + (f", en {meaning.unit}" if meaning.unit else "")
            + (f" = {_spoken(formula)}" if formula else "")
        )
        names += sorted(formula.names - set(names)) if formula else []


def _given(facts: dict[str, wording.Scalar | None] | dict[str, wording.Scalar]) -> str:
    return ", ".join(f"{name} = {'?' if value is None else wording.shown(value)}" for name, value in facts.items())
