import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import plomada
from fixtures.example import draw

COLUMN = "project: {ductility: DMO, fc: 21}\nmembers: [{name: C-1, kind: column, b: %d, h: 300}]\n"


def run(*arguments):
    command = [sys.executable, "-X", "utf8", "-m", "plomada", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


@pytest.fixture(scope="module")
def sheets(tmp_path_factory):
    return draw(tmp_path_factory.mktemp("planos"))


@pytest.mark.parametrize(
    ("text", "code"), [(COLUMN % 300, 0), (COLUMN % 200, 1), ("proyect: {}", 2), ("project: {}", 3)]
)
def test_exit_status(tmp_path, text, code):
    (tmp_path / "datos.yaml").write_text(text, encoding="utf-8")
    done = run("check", tmp_path / "datos.yaml", "-o", tmp_path / "salida")
    assert done.returncode == code
    assert "Traceback" not in done.stderr
    assert (tmp_path / "salida" / "informe.html").exists() == (code != 2)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["no-existe.dxf"], "no-existe.dxf"), ([".", "--format", "gif"], "gif"), ([".", "--rules", "otro"], "otro")],
)
def test_wrong_usage_names_the_cause(arguments, cause):
    done = run("check", *arguments)
    assert done.returncode == 2
    assert cause in done.stderr


def test_the_demo_reviews_the_example_and_says_where_the_report_is(tmp_path):
    done = run("demo", "-o", tmp_path)
    assert done.returncode == 0
    assert str((tmp_path / "informe.html").resolve()) in done.stdout
    assert json.loads((tmp_path / "result.json").read_text(encoding="utf-8"))["counts"]["fail"] > 0


def test_bad_files_are_named_and_the_rest_is_reviewed(tmp_path, sheets):
    for sheet in sheets:
        (tmp_path / sheet.name).write_bytes(sheet.read_bytes())
    bad = {
        "vacío.dxf": b"",
        "dañado.DXF": b"\x00\x01" * 99,
        "modelo.rvt": b"x",
        "roto.zip": b"PK",
        "falso.pdf": b"hola",
    }
    for name, content in (bad | {"Thumbs.db": b"x", "viejo.bak": b"AC1032", "foto.jpg": b"x"}).items():
        (tmp_path / name).write_bytes(content)
    result = plomada.check(tmp_path)
    data = result.to_dict()
    assert {one["file"] for one in data["diagnostics"] if one["severity"] == "error"} == set(bad)
    assert {one["file"] for one in data["documents"] if one["state"] == "ignored"} == {
        "Thumbs.db",
        "viejo.bak",
        "foto.jpg",
    }
    assert [one["severity"] for one in data["diagnostics"] if one["file"] == "foto.jpg"] == ["warning"]
    assert result.counts == plomada.check(sheets).counts
    assert not result.complete


def test_a_zip_with_a_project_file_is_read_like_a_folder(tmp_path, sheets):
    with zipfile.ZipFile(tmp_path / "radicación.zip", "w") as archive:
        for sheet in sheets:
            archive.write(sheet, f"../planos/{sheet.name}")
        archive.writestr("proyecto.yaml", "project: {fc: 35}")
    data = plomada.check([tmp_path / "radicación.zip"]).to_dict()
    assert (len(data["sheets"]), data["project"]["fc"]) == (len(sheets), 35)


def test_the_order_of_the_files_changes_nothing(sheets):
    assert plomada.check(sheets).to_dict() == plomada.check(sheets[::-1]).to_dict()


def test_init_writes_questions_that_can_be_answered_in_place(tmp_path, sheets):
    target = tmp_path / "proyecto.yaml"
    assert run("init", *sheets, "-o", target).returncode == 0
    before = plomada.check(sheets, project=target)
    assert before.counts == plomada.check(sheets).counts
    target.write_text(re.sub(r"# Pu: ", "Pu: 100", target.read_text(encoding="utf-8")), encoding="utf-8")
    assert plomada.check(sheets, project=target).counts["unverified"] < before.counts["unverified"]
    assert run("init", *sheets, "-o", target).returncode == 2, "answers are never overwritten"


def test_rules_searches_by_clause_and_by_words_without_accents():
    assert "column.tie_spacing.dmo" in run("rules", "C.21.3.5.6").stdout
    assert "C.21.3.5.10" not in run("rules", "C.21.3.5.1").stdout
    assert "column.least_steel" in run("rules", "cuantia", "columna").stdout


def test_explain_shows_a_rule_and_suggests_a_near_id():
    assert "8 * smallest_bar_diameter" in run("explain", "column.tie_spacing.dmo").stdout
    done = run("explain", "column.tie_spacin.dmo")
    assert (done.returncode, "column.tie_spacing.dmo" in done.stderr) == (2, True)


def test_the_rule_reference_is_current():
    page = Path(__file__).parents[2] / "docs" / "reglas.md"
    assert page.read_text(encoding="utf-8") == run("rules", "--markdown").stdout
