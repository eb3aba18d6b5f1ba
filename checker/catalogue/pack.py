"""Load a rule pack strictly: an unknown key, fact or function is an error with its file and line."""

import csv
import graphlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from checker.catalogue.schema import Definition, Manifest, Rule, RuleFile
from checker.expressions.language import Expression
from checker.formulas.tables import Table
from checker.model.located import Address, InvalidInputError, LocatedYaml, suggestion
from checker.model.vocabulary import KIND_NAMES, Meaning
from checker.places.vocabulary import GAPS, MEANINGS, SORTS, names_at

MANIFEST = "pack.yaml"


@dataclass
class Pack:
    manifest: Manifest
    rules: list[Rule] = field(default_factory=list)
    definitions: dict[str, list[Definition]] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)

    def meaning(self, name: str) -> Meaning:
        if name in MEANINGS:
            return MEANINGS[name]
        if name in self.definitions:
            definition = self.definitions[name][0]
            return Meaning(definition.label or name, definition.symbol, definition.unit)
        return Meaning(GAPS.get(name, name))


def load_pack(folder: Path) -> Pack:
    pack = Pack(_read(folder / MANIFEST).validated(Manifest))
    for path in sorted(folder.glob("tables/*.csv")):
        with path.open(encoding="utf-8-sig", newline="") as table:
            pack.tables[path.stem] = tuple(csv.DictReader(table))
    files = [_read(path) for path in sorted(folder.glob("*.yaml")) if path.name != MANIFEST]
    contents = [_with_common_keys(file).validated(RuleFile) for file in files]
    for content in contents:
        for definition in content.definitions:
            pack.definitions.setdefault(definition.name, []).append(definition)
    for file, content in zip(files, contents, strict=True):
        for position, definition in enumerate(content.definitions):
            _check_definition(pack, file, ("definitions", position), definition)
        for position, rule in enumerate(content.rules):
            _check_rule(pack, file, ("rules", position), rule, {one.id for other in contents for one in other.rules})
            pack.rules.append(rule)
    _check_no_cycle(pack, folder)
    return pack


def _read(path: Path) -> LocatedYaml:
    try:
        return LocatedYaml(path.read_text(encoding="utf-8-sig"), str(path))
    except (OSError, UnicodeDecodeError):
        raise InvalidInputError(f"{path}: no existe, o no es un texto en UTF-8.") from None


def _with_common_keys(file: LocatedYaml) -> LocatedYaml:
    """`common` holds keys for every rule of the file. A rule's own win, but provisos and example facts add up."""
    common = file.data.pop("common", {}) if isinstance(file.data, dict) else {}
    if not isinstance(common, dict):
        raise file.error(("common",), "«common» debe ser un grupo de claves.")
    rules = file.data.get("rules") if common else None
    for rule in (rule for rule in rules if isinstance(rule, dict)) if isinstance(rules, list) else ():
        for key, shared in common.items():
            rule[key] = (
                _combined(rule[key], shared)
                if key in rule and key.startswith(("if_", "example_"))
                else rule.get(key, shared)
            )
    return file


def _combined(own: Any, shared: Any) -> Any:
    if isinstance(own, list) and isinstance(shared, list):
        return own + shared
    return shared | own if isinstance(own, dict) and isinstance(shared, dict) else own


def _expressions(item: Any, address: Address) -> Iterator[tuple[Address, Expression]]:
    if isinstance(item, Expression):
        yield address, item
    elif isinstance(item, BaseModel | dict | tuple):
        parts = enumerate(item) if isinstance(item, tuple) else dict(item).items()
        for key, part in parts:
            yield from _expressions(part, (*address, key))


def _check_names(file: LocatedYaml, address: Address, item: BaseModel, available: set[str]) -> None:
    for where, expression in _expressions(item, address):
        for name in sorted(expression.names - available):
            problem = "no está disponible en este tipo de lugar (for_each)" if name in MEANINGS else "no existe"
            raise file.error(where, f"el dato «{name}» {problem}.{suggestion(name, available)}")


def _check_definition(pack: Pack, file: LocatedYaml, address: Address, definition: Definition) -> None:
    _check_names(file, address, definition, {*MEANINGS, *pack.definitions, *pack.tables})
    if definition.name not in MEANINGS and not pack.definitions[definition.name][0].label:
        raise file.error(address, f"la definición de «{definition.name}» necesita «label».")


def _check_rule(pack: Pack, file: LocatedYaml, address: Address, rule: Rule, ids: set[str]) -> None:
    if any(other.id == rule.id for other in pack.rules):
        raise file.error((*address, "id"), f"la regla «{rule.id}» está repetida.")
    available = {*pack.definitions, *pack.tables}
    checks = [
        ("for_each", [rule.sort], set(SORTS)),
        ("applies_to", rule.applies_to, {*KIND_NAMES, "any", "project"}),
        ("repeats", rule.repeats, ids),
        ("follows", rule.follows.rules if rule.follows else (), ids),
        ("fix", re.findall(r"\{(.*?)\}", rule.fix), {"required", "provided"}),
        ("example_facts", rule.example_facts, available | MEANINGS.keys()),
        ("examples", [name for example in rule.examples for name in example.given], available | MEANINGS.keys()),
    ]
    for key, words, allowed in checks:
        for word in (word for word in words if word not in allowed):
            raise file.error((*address, key), f"en «{key}», no existe «{word}».{suggestion(word, allowed)}")
    _check_names(file, address, rule, available | names_at(rule.sort))


def _check_no_cycle(pack: Pack, folder: Path) -> None:
    uses = {
        name: {used for definition in variants for _, formula in _expressions(definition, ()) for used in formula.names}
        for name, variants in pack.definitions.items()
    }
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        raise InvalidInputError(f"{folder}: hay definiciones circulares: {' → '.join(error.args[1])}.") from None
