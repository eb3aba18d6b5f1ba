import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.expressions import printing
from checker.expressions.language import parse
from checker.expressions.values import Choice, Range, exactly, truth

UNKNOWN = Range(0, math.inf, frozenset(["db"]))


def value(text, **facts):
    return parse(text).evaluate(lambda name: facts[name] if hasattr(facts[name], "missing") else exactly(facts[name]))


@pytest.mark.parametrize(("spacing", "outcome"), [(200, False), (150, None), (0, True)])
def test_known_terms_decide_what_they_can(spacing, outcome):
    assert truth(value("s <= min(8 * db, 150)", s=spacing, db=UNKNOWN)) is outcome


def test_an_undecided_comparison_names_only_what_matters():
    slack = Range(500, math.inf, frozenset(["cover"]))
    assert value("100 <= min(8 * db, other, 150)", db=UNKNOWN, other=slack).missing == {"db"}


@pytest.mark.parametrize(
    ("text", "outcome"),
    [("db > 10 or 1 < 2", True), ("db > 10 and 2 < 1", False), ("db > 10 and 1 < 2", None), ("not db > 10", None)],
)
def test_logic_has_three_outcomes(text, outcome):
    assert truth(value(text, db=UNKNOWN)) is outcome


def test_an_undecided_if_covers_both_branches():
    ductility = Choice(frozenset(["DMO", "DES"]), frozenset(["ductility"]))
    assert value('20 if ductility == "DES" else 30', ductility=ductility) == Range(20, 30, frozenset(["ductility"]))


def test_limits_are_inclusive_with_floating_point_slack_only():
    assert truth(value("0.1 + 0.2 <= 0.3")) is True
    assert truth(value("0.300001 <= 0.3")) is False


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "a.b",
        "a[0]",
        "lambda: 1",
        "[x for x in y]",
        "min(a=1)",
        "sqrt(1, 2)",
        "1 +",
        "None",
        "a % 2",
    ],
)
def test_anything_but_arithmetic_and_logic_is_refused(text):
    with pytest.raises(ValueError, match=r"expresión|función"):
        parse(text)


bounds = st.lists(st.floats(0, 1000), min_size=3, max_size=3).map(sorted)


@given(
    bounds,
    bounds,
    st.sampled_from(
        ["a + b", "a - b", "a * b", "a / (b + 1)", "min(a, b) - max(a, 3)", "sqrt(a) * b ** 2", "a if a > b else 2 * b"]
    ),
)
def test_a_range_holds_every_value_that_its_inputs_allow(a, b, text):
    wide = value(text, a=Range(a[0], a[2]), b=Range(b[0], b[2]))
    exact = value(text, a=a[1], b=b[1])
    assert wide.low - 1e-5 <= exact.low <= wide.high + 1e-5


def test_a_formula_is_written_with_the_branch_taken_and_the_brackets_it_needs():
    facts = {"h": exactly(400), "r": exactly(40), "round": exactly(False)}
    expression = parse("0.8 * h if round else (h - r) / (2 * r) ** 2")
    assert (
        printing.written(expression, facts.get, lambda name: printing.as_operand(facts[name])) == "(400 − 40)/(2·40)²"
    )
