"""A place, and what is known there."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from checker.expressions import values
from checker.expressions.values import Range, Value
from checker.model.facts import Fact, Facts, Source
from checker.model.members import Bar, Member, TieZone
from checker.model.vocabulary import Scalar
from checker.places.vocabulary import MEANINGS

Provenance = Literal["read", "derived", "given", "assumed", "missing", "contradicted"]


@dataclass(frozen=True, slots=True)
class Known:
    value: Value
    origin: Provenance
    sources: tuple[Source, ...] = ()


@dataclass(eq=False)
class Place:
    """A name that a place does not hold is looked up in the place around it."""

    sort: str
    label: str | None = None
    known: dict[str, Known] = field(default_factory=dict)
    parent: "Place | None" = None
    member: Member | None = None
    subject: str = "project"
    detail: str = ""  # a sentence that the place itself adds to its findings
    sources: tuple[Source, ...] = ()
    unit: str = ""  # of its own figures, where they have no fixed one

    def child(self, sort: str, label: str | None = None, /, **known: Known | None) -> "Place":
        present = {name: one for name, one in known.items() if one is not None}
        return Place(sort, label, present, self, self.member, self.subject, sources=self.sources)

    def outwards(self) -> Iterator["Place"]:
        place: Place | None = self
        while place is not None:
            yield place
            place = place.parent

    def stated(self, name: str) -> Known | None:
        return next((place.known[name] for place in self.outwards() if name in place.known), None)

    def number(self, name: str) -> Range:
        found = self.stated(name)
        return values.as_range(found.value if found else values.unknown(name, MEANINGS[name]))

    @property
    def segment(self) -> "Place | None":
        return next((place for place in self.outwards() if place.sort == "segment"), None)

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(reversed([place.label for place in self.outwards() if place.label]))


def worked_out(value: Value | Scalar, sources: Iterable[Source] = ()) -> Known:
    """A value that follows from callouts and geometry."""
    value = values.exactly(value) if isinstance(value, int | float | str) else value
    sources = tuple(dict.fromkeys(sources))
    if not value.known and not sources:
        return Known(value, "missing")
    by_person = bool(sources) and all(source.origin == "given" for source in sources)
    return Known(value, "given" if by_person else "derived", sources)


def written(value: Scalar | None, sources: tuple[Source, ...]) -> Known | None:
    """A field of a callout, if the callout has it."""
    if value is None or is_scanned(sources):
        return None
    return Known(values.exactly(value), "given" if is_given(sources) else "read", sources)


def lacking(gap: str, low: float = 0.0) -> Known:
    return Known(Range(low, float("inf"), frozenset([gap])), "missing")


def is_given(sources: Iterable[Source]) -> bool:
    return any(source.origin == "given" for source in sources)


def is_scanned(sources: Iterable[Source]) -> bool:
    return any(source.origin == "scanned" for source in sources)


def is_doubted(member: Member, topic: str, callouts: Iterable[Bar | TieZone]) -> bool:
    """Part of the detail was not understood, and no person has given these callouts in its place."""
    by_person = is_given(source for callout in callouts for source in callout.sources)
    return not by_person and any(doubt.topic == topic for doubt in member.doubts)


def known_facts(facts: Facts) -> dict[str, Known]:
    return {name: known_statements(name, facts.all(name)) for name in facts}


def known_statements(name: str, statements: list[Fact]) -> Known:
    sources = tuple(source for fact in statements for source in fact.sources)
    if all(source.origin == "scanned" for source in sources):
        return Known(values.unknown(name, MEANINGS[name]), "missing", sources)
    value = values.any_of([values.exactly(fact.value) for fact in statements], frozenset([name]))
    if len(statements) > 1:
        return Known(value, "contradicted", sources)
    origins = {source.origin for source in sources}
    return Known(value, "given" if "given" in origins else "read" if "read" in origins else "derived", sources)
