"""The value of each name at one place, and what it rests on."""

from collections.abc import Iterable
from dataclasses import dataclass

from checker.catalogue.pack import Pack
from checker.catalogue.schema import Definition
from checker.expressions import values
from checker.expressions.language import Expression
from checker.expressions.values import Data, Value
from checker.places.place import Known, Place


@dataclass(frozen=True, slots=True)
class Resolved:
    name: str
    known: Known
    definition: Definition | None = None
    uses: tuple[str, ...] = ()


class Scope:
    def __init__(self, pack: Pack, place: Place) -> None:
        self.pack, self.place = pack, place
        self._stated = {name: known for outer in reversed([*place.outwards()]) for name, known in outer.known.items()}
        self._resolved: dict[str, Resolved] = {}

    def value(self, name: str) -> Value:
        return self.resolve(name).known.value

    def evaluate(self, expression: Expression, used: list[str] | None = None) -> Value:
        """`used` collects the names that the outcome rests on."""

        def look_up(name: str) -> Value:
            if used is not None:
                used.append(name)
            return self.value(name)

        return expression.evaluate(look_up)

    def resolve(self, name: str) -> Resolved:
        if name not in self._resolved:
            self._resolved[name] = self._resolve(name)
        return self._resolved[name]

    def trace(self, names: Iterable[str]) -> list[Resolved]:
        """These names and all that they rest on, each after its own inputs."""
        found: dict[str, Resolved] = {}

        def visit(name: str) -> None:
            if name not in found:
                resolved = self.resolve(name)
                for used in resolved.uses:
                    visit(used)
                found[name] = resolved

        for name in names:
            visit(name)
        return list(found.values())

    def _resolve(self, name: str) -> Resolved:
        if name in self._stated:
            return Resolved(name, self._stated[name])
        if name in self.pack.tables:
            return Resolved(name, Known(Data(self.pack.tables[name]), "derived"))
        for definition in self.pack.definitions.get(name, ()):
            if definition.when is None or values.truth(self.evaluate(definition.when)):
                used: list[str] = []
                value = self.evaluate(definition.formula, used)
                origin = "assumed" if definition.assumption else "derived"
                return Resolved(name, Known(value, origin), definition, tuple(used))  # type: ignore[arg-type]
        return Resolved(name, Known(values.unknown(name, self.pack.meaning(name)), "missing"))
