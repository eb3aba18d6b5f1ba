"""Facts, each with the source that states it."""

import math
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from checker.model.geometry import Box
from checker.model.vocabulary import VOCABULARY, Scalar

# "scanned" is OCR: such a value counts for nothing until a person gives it in the project file.
Origin = Literal["read", "derived", "given", "scanned"]
DocumentSort = Literal["drawing", "memoria", "soil_study", "export"]


@dataclass(frozen=True, slots=True)
class Source:
    file: str
    text: str = ""  # as the document has it
    origin: Origin = "read"
    sheet: str | None = None  # `Sheet.name`
    page: int | None = None
    line: int | None = None
    handle: str | None = None
    box: Box | None = None
    note: str | None = None  # how a derived value was worked out, in Spanish
    document: DocumentSort = "drawing"  # means nothing when the origin is "given"


@dataclass(frozen=True, slots=True)
class Fact:
    value: Scalar
    sources: tuple[Source, ...]


def fold(text: str) -> str:
    """Upper case, with no accents."""
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)).upper()


def same(one: Scalar, other: Scalar) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return fold(str(one)) == fold(str(other))
    return math.isclose(one, other, rel_tol=1e-6)


class Facts:
    """Everything stated about one subject, by the names of the vocabulary.

    Nothing is overwritten: a name that was stated with two values holds both, and that is a conflict.
    """

    def __init__(self) -> None:
        self._stated: dict[str, list[Fact]] = {}

    def add(self, name: str, value: Scalar, *sources: Source) -> None:
        if not sources:
            raise ValueError(f"{name} has no source")
        if not VOCABULARY[name].admits(value):
            raise ValueError(f"{value!r} is no value for {name}")
        stated = self._stated.setdefault(name, [])
        for index, fact in enumerate(stated):
            if same(fact.value, value):
                stated[index] = Fact(fact.value, tuple(dict.fromkeys((*fact.sources, *sources))))
                return
        stated.append(Fact(value, sources))

    def extend(self, other: "Facts") -> None:
        for name in other:
            for fact in other.all(name):
                self.add(name, fact.value, *fact.sources)

    def override(self, other: "Facts") -> None:
        """Take `other`'s values in place of ours, wherever it has any."""
        self._stated.update({name: other.all(name) for name in other})

    def discard(self, name: str) -> None:
        self._stated.pop(name, None)

    def all(self, name: str) -> list[Fact]:
        return list(self._stated.get(name, ()))

    def value(self, name: str) -> Scalar | None:
        """The value, unless it is absent or contradicted."""
        stated = self._stated.get(name, ())
        return stated[0].value if len(stated) == 1 else None

    def number(self, name: str) -> float | None:
        value = self.value(name)
        return None if value is None or isinstance(value, str) else float(value)

    def __contains__(self, name: str) -> bool:
        return name in self._stated

    def __iter__(self) -> Iterator[str]:
        return iter(list(self._stated))

    def __len__(self) -> int:
        return len(self._stated)

    def __repr__(self) -> str:
        return repr({name: [fact.value for fact in stated] for name, stated in self._stated.items()})
