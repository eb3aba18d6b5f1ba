import pytest

from checker.engine.examples import run_example
from plomada.packs import packs_named

PACK = packs_named()[0]
EXAMPLES = [
    pytest.param(rule, example, id=f"{rule.id}-{number}")
    for rule in PACK.rules
    for number, example in enumerate(rule.examples, 1)
]


@pytest.mark.parametrize(("rule", "example"), EXAMPLES)
def test_example_gives_its_status(rule, example):
    verdict = run_example(PACK, rule, example)
    assert verdict is not None, "the rule passed over its own example"
    assert verdict.status == example.status
    if example.required is not None:
        assert verdict.figures[1] == pytest.approx(example.required, rel=0.001)


@pytest.mark.parametrize("rule", PACK.rules, ids=lambda rule: rule.id)
def test_rule_has_an_example_on_each_side_of_its_limit(rule):
    statuses = {example.status for example in rule.examples}
    assert "pass" in statuses
    assert statuses & {"fail", "warning", "unverified"}


def test_findings_use_only_the_units_of_result_json():
    assert {rule.unit for rule in PACK.rules} <= {"", "mm", "mm²", "MPa", "kN", "kN·m", "kPa", "kg/m³", "s", "°"}
