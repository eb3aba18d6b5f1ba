"""What a rule pack may contain. docs/rules.md describes each key."""

from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, model_validator

from checker.expressions.language import Expression, parse
from checker.model.review import Basis, Status
from checker.model.vocabulary import Scalar


def _expression(text: Any) -> Expression:
    if not isinstance(text, str | int | float):
        raise ValueError("se esperaba una expresión.")
    try:
        return parse(str(text))
    except ValueError as error:
        raise ValueError(f"{error}.") from None


Formula = Annotated[Expression, PlainValidator(_expression, json_schema_input_type=str | float)]
Limits = Annotated[dict[str, Formula], BeforeValidator(lambda terms: terms if isinstance(terms, dict) else {"": terms})]
Words = Annotated[tuple[str, ...], BeforeValidator(lambda words: [words] if isinstance(words, str) else words)]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Definition(Strict):
    """A name worked out from others. A stated fact wins over it; of several definitions, the first that holds."""

    name: str
    formula: Formula
    when: Formula | None = None
    label: str | None = None
    symbol: str = ""
    unit: str = ""
    assumption: str | None = None  # shown with every verdict that rests on it


class Proviso(Strict):
    """A condition that changes what a comparison means."""

    when: Formula
    status: Literal["pass", "not_applicable", "warning", "unverified", "fail"]
    because: str


class Inheritance(Strict):
    """A breach that may only carry another rule's mistake forward."""

    rules: Words  # the first of them that is breached is the cause
    when: Formula | None = None  # the figure does follow from what the documents state


class Example(Strict):
    given: dict[str, Scalar | None] = {}
    status: Status
    required: float | None = None


class Rule(Strict):
    id: str
    clause: str
    basis: Basis
    title: str
    requirement: str
    applies_to: Words  # kinds of member, "any" of them, or "project"
    for_each: str | None = None  # a sort of place; by default a member's segments, or the project
    where: Formula | None = None  # places that fail this are passed over in silence
    when: Formula | None = None  # places that fail this are reported as not applicable
    provided: Formula | None = None
    at_least: Limits | None = None
    at_most: Limits | None = None
    equal_to: Limits | None = None
    holds: Formula | None = None
    tolerance: Formula | None = None
    unit: str = ""
    if_short: tuple[Proviso, ...] = ()
    if_met: tuple[Proviso, ...] = ()
    if_none: str | None = None  # a member with no such place passes, for this reason
    fix: str
    weight: Literal[1, 2, 3] = 2
    repeats: Words = ()  # rules whose failure, on the same figure, is the cause of this one's
    follows: Inheritance | None = None
    recomputes: bool = False  # goes in the table of stated against recomputed figures
    example_facts: dict[str, Scalar] = {}
    examples: tuple[Example, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _one_comparison(self) -> Self:
        if sum(test is not None for test in (self.at_least, self.at_most, self.equal_to, self.holds)) != 1:
            raise ValueError("una regla lleva una sola de las claves at_least, at_most, equal_to y holds.")
        if self.holds is None and (self.provided is None or not self.limits):
            raise ValueError("una comparación necesita «provided» y al menos un límite.")
        return self

    @property
    def sort(self) -> str:
        return self.for_each or ("project" if "project" in self.applies_to else "segment")

    @property
    def limits(self) -> dict[str, Expression]:
        return self.at_least or self.at_most or self.equal_to or {}

    @property
    def relation(self) -> Literal["≥", "≤", "="] | None:
        return "≥" if self.at_least else "≤" if self.at_most else "=" if self.equal_to else None


class RuleFile(Strict):
    definitions: tuple[Definition, ...] = ()
    rules: tuple[Rule, ...] = ()


class Manifest(Strict):
    name: str
    version: str
    title: str
    code: str | None = None  # the pack is set aside when the documents cite another
    not_covered: tuple[str, ...] = ()
