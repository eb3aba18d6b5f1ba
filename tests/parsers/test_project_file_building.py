import pytest

from plomada.api import InvalidInputError, check


def checked(tmp_path, project):
    path = tmp_path / "proyecto.yaml"
    path.write_text(f"project:\n  {project}\n", encoding="utf-8")
    return check(path).to_dict()


def test_a_fact_that_differs_by_direction_has_no_plain_key(tmp_path):
    project = checked(tmp_path, "{Vs: 2500, x: {R0: 5}, y: {R0: 5, Vs: 2390}}")["project"]
    assert project == {"code": "NSR-10", "R0": 5, "x": {"Vs": 2500}, "y": {"Vs": 2390}}


def test_irregularities_are_a_list(tmp_path):
    assert checked(tmp_path, "irregularities: [1ap, 2A]")["project"]["irregularities"] == ["1aP", "2A"]
    assert checked(tmp_path, "irregularities: []")["project"]["irregularities"] == []


@pytest.mark.parametrize(
    ("project", "rule"),
    [
        ("x: {storey_table: [{height: 3000, displacement: 45}]}", "drift.limit"),
        ("live_loads: [{space: balcony, occupancy: residential, value: 1.8}]", "loads.live"),
        ("dead_loads: [{sort: finish, occupancy: office, value: 1, itemised: false}]", "loads.dead"),
        ("combinations: [1.2D + 1.4L]", "combination.live"),
        ("borings: [{depth: 6000, layers: [{thickness: 6000, N: 20}]}]", "soil.boring_count"),
    ],
)
def test_each_list_reaches_its_rule(tmp_path, project, rule):
    findings = checked(tmp_path, project)["findings"]
    assert [finding["rule"] for finding in findings if finding["status"] == "fail"] == [rule]


@pytest.mark.parametrize(
    ("project", "cause"),
    [
        ("live_loads: [{space: floor}]", "línea 2: falta la clave «value»"),
        ("live_loads: [{value: 180}]", "no es verosímil"),
        ("combinations: [1.2D + 1.6V]", "no es una combinación"),
        ("irregularities: [6P]", "«6P» no es válido"),
        ("x: {Aa: 0.2}", "no existe la clave «Aa»"),
    ],
)
def test_a_wrong_entry_names_its_cause(tmp_path, project, cause):
    with pytest.raises(InvalidInputError, match=cause):
        checked(tmp_path, project)


@pytest.mark.parametrize(
    "entry",
    [
        "built_area: 2.400",
        "{}\ndefaults: {column: {clear_height: 250}}",
        "{}\ndefaults: {beam: {first_tie: 5}}",
        "{}\nmembers: [{name: V-1, kind: beam, tie_zones: [{spacing: 20}]}]",
        "{}\nmembers: [{name: V-1, kind: beam, bars: [{lap_at: -1.2}]}]",
    ],
)
def test_a_slip_of_units_is_refused(tmp_path, entry):
    with pytest.raises(InvalidInputError, match="no es verosímil"):
        checked(tmp_path, entry)
