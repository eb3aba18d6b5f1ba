import pytest

from checker.catalogue.pack import load_pack
from checker.engine.review import review
from checker.model.facts import Source
from checker.model.located import InvalidInputError
from checker.model.members import Member
from checker.model.submission import Submission

RULE = """\
rules:
  - id: column.side
    clause: X.1
    basis: code
    title: Lado
    requirement: El lado es de al menos 300 mm.
    applies_to: column
    provided: b
    at_least: 300
    unit: mm
    fix: Aumentar a {required}.
    examples:
      - {given: {b: 300}, status: pass}
"""


def load(folder, text):
    (folder / "pack.yaml").write_text("name: prueba\nversion: '1'\ntitle: Prueba\n", encoding="utf-8")
    (folder / "reglas.yaml").write_text(text, encoding="utf-8")
    return load_pack(folder)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("    unit:", "    unidad:", "línea 10: no existe la clave «unidad». ¿Quiso decir «unit»?"),
        ("provided: b", "provided: cuver", "línea 8: el dato «cuver» no existe. ¿Quiso decir «cover»?"),
        ("provided: b", "provided: lap_at", "línea 8: el dato «lap_at» no está disponible"),
        ("at_least: 300", "at_least: mini(1, 2)", "línea 9: en «at_least», no existe la función «mini»"),
        ("applies_to: column", "applies_to: columna", "línea 7: en «applies_to», no existe «columna»"),
        ("basis: code", "basis: codigo", "línea 4: «codigo» no es válido"),
        ("    at_least: 300\n", "", "una regla lleva una sola de las claves"),
        ("{required}", "{limit}", "línea 11: en «fix», no existe «limit»"),
        ("    title: Lado\n", "    title: Lado\n    title: Otro\n", "línea 6: la clave «title» está repetida"),
    ],
)
def test_loading_is_strict_and_points_at_the_line(tmp_path, old, new, expected):
    with pytest.raises(InvalidInputError) as caught:
        load(tmp_path, RULE.replace(old, new))
    assert "reglas.yaml" in str(caught.value)
    assert expected in str(caught.value)


def test_circular_definitions_are_refused(tmp_path):
    definitions = "definitions:\n  - {name: p, label: p, formula: q}\n  - {name: q, label: q, formula: p}\n"
    with pytest.raises(InvalidInputError, match="circulares"):
        load(tmp_path, definitions + RULE)


def test_a_rule_that_raises_makes_the_review_incomplete(tmp_path):
    pack = load(tmp_path, RULE.replace("provided: b", "provided: b + ductility"))
    column = Member(kind="column", names=["C-1"], sources=(Source("plano.dxf"),))
    result = review(Submission(members=[column]), [pack])
    assert [finding.status for finding in result.findings] == ["unverified"]
    assert [diagnostic.code for diagnostic in result.submission.diagnostics] == ["rule_error"]
    assert not result.complete
