"""Run the examples that a rule carries."""

from checker.catalogue.pack import Pack
from checker.catalogue.schema import Example, Rule
from checker.engine.scope import Scope
from checker.engine.verdict import Verdict, judge
from checker.model.facts import Source
from checker.places.place import Place, written

_EXAMPLE = (Source("ejemplo", origin="given"),)


def run_example(pack: Pack, rule: Rule, example: Example) -> Verdict | None:
    """The example's facts are one place. They may name a definition, which is then not worked out; null removes one."""
    facts = {"kind": rule.applies_to[0]} if rule.applies_to[0] not in ("any", "project") else {}
    given = {**facts, **rule.example_facts, **example.given}
    known = {name: fact for name, value in given.items() if (fact := written(value, _EXAMPLE))}
    return judge(rule, Scope(pack, Place(rule.sort, known=known)))
