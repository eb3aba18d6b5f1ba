"""The shared boundary cases, each a project file with the verdicts that it must get."""

import re

import pytest
import yaml

import plomada
from tests.conftest import SHARED

FILES = [SHARED / "spec" / "cases" / name for name in ("frames.yaml", "building.yaml")]
CASES = [case for path in FILES if path.exists() for case in yaml.safe_load(path.read_text(encoding="utf-8"))]
ABSENT = pytest.param(None, marks=pytest.mark.skip(reason="../shared, with its cases, is not beside this checkout"))


@pytest.mark.parametrize("case", [pytest.param(case, id=case["id"]) for case in CASES] or [ABSENT])
def test_case(tmp_path, case):
    path = tmp_path / "proyecto.yaml"
    path.write_text(yaml.safe_dump(case["input"]), encoding="utf-8")
    findings = plomada.check(path).findings
    for expected in case["expect"]:
        under = re.compile(re.escape(expected["clause"]) + r"(?!\d)")
        found = [f for f in findings if under.match(f.clause) and f.subject == expected["subject"]]
        assert expected["status"] in {finding.status for finding in found}
        failed = [finding.required for finding in found if finding.status == "fail"]
        assert bool(failed) == (expected["status"] == "fail")
        if "required" in expected:
            assert pytest.approx(expected["required"], rel=0.01) in failed
