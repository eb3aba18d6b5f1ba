"""The shared scorers, on real documents."""

import os
import shlex
import subprocess
import sys
from collections import defaultdict

import pytest

import plomada

COLUMN_CLAUSES = [f"C.21.3.5.{n}" for n in (1, 2, 3, 6, 7, 8, 11)] + ["C.7.6", "C.7.7.1"]
BEAM_CLAUSES = [f"C.21.3.4.{n}" for n in (1, 3, 4, 5, 6, 8)] + ["C.7.6", "C.7.7.1"]


def scorer(shared, tool, *arguments):
    command = [sys.executable, str(shared / "tools" / tool), *map(str, arguments)]
    environment = os.environ | {"PLOMADA": shlex.join([sys.executable, "-m", "plomada"]), "PYTHONUTF8": "1"}
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, check=False)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize(
    "pattern",
    ["tivoli/*.truth.yaml", "modulo1/*.truth.yaml", "other/cartilla*.truth.yaml", "other/ecuador*.truth.yaml"],
)
def test_labelled_drawings_are_read(shared, pattern):
    scorer(shared, "score.py", "-v", *sorted((shared / "corpus").glob(pattern)))


def test_labelled_memorias_are_read_and_their_mistakes_reported(shared):
    truths = ("santamarta/santamarta_memoria", "other/santamarta_viga_mathcad", "other/peru_e030_sismo")
    scorer(shared, "score.py", "-v", *(shared / "corpus" / f"{truth}.truth.yaml" for truth in truths))


def test_verdicts_on_the_real_set(shared):
    scorer(shared, "cases.py", shared / "corpus" / "tivoli" / "verdicts.yaml")


def test_dwg_and_dxf_agree_and_most_checks_are_decided(shared):
    dxf, dwg = (plomada.check(shared / "corpus" / folder) for folder in ("tivoli", "tivoli_dwg"))

    def verdicts(result):
        return sorted((f.rule, f.member or "", f.status, round(f.provided or 0, 3)) for f in result.findings)

    assert verdicts(dwg) == verdicts(dxf)

    statuses = defaultdict(set)
    clauses = {"column": COLUMN_CLAUSES, "beam": BEAM_CLAUSES}
    checks = [(m["id"], clause) for m in dxf.to_dict()["members"] for clause in clauses.get(m["kind"], ())]
    for finding in dxf.findings:
        for clause in {finding.clause, finding.clause.rpartition(".")[0]}:
            statuses[finding.member, clause].add(finding.status)
    decided = [
        check for check in checks if "fail" in statuses[check] or statuses[check] - {"not_applicable"} == {"pass"}
    ]
    print(f"{len(decided)} of {len(checks)} checks decided")
    assert len(decided) >= 0.8 * len(checks)
