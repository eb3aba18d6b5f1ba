import copy

import pytest
import yaml

import plomada
from checker.engine.review import review
from checker.model.facts import Source
from checker.model.members import Member, Segment
from checker.model.submission import Submission
from parsers.project_file import read_project_file
from plomada.packs import packs_named

COMPLETE = """\
project: {ductility: DMO, fc: 21, fy: 420, municipality: Tunja, Aa: 0.2}
members:
  - name: C-1
    kind: column
    b: 300
    h: 300
    cover: 35
    clear_height: 2500
    first_tie: 60
    bars: [{count: 4, size: "#5", lap: 500, lap_at: 300}]
    tie_zones:
      - {zone: end, size: "#3", spacing: 110, length: 450, legs: 2}
      - {zone: middle, size: "#3", spacing: 260, legs: 2}
  - name: V-1
    kind: beam
    b: 190
    h: 400
    cover: 40
    clear_span: 5000
    Mu_pos: 90
    bars: [{count: 2, size: "#3", face: top}, {count: 3, size: "#6", face: bottom}]
    tie_zones: [{zone: end, size: "#3", spacing: 90, length: 700}, {zone: middle, size: "#3", spacing: 180}]
"""


def check(folder, text, encoding="utf-8"):
    path = folder / "proyecto.yaml"
    path.write_text(text, encoding=encoding)
    return plomada.check([path])


def verdicts(result):
    return [(f.rule, f.subject, f.status, f.provided, f.required) for f in result.findings]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("    cover: 35", "    covr: 35", "línea 7: no existe la clave «covr». ¿Quiso decir «cover»?"),
        ("members:", "member:", "línea 2: no existe la clave «member». ¿Quiso decir «members»?"),
        ("spacing: 110", "spaceing: 110", "línea 12: no existe la clave «spaceing». ¿Quiso decir «spacing»?"),
        ("kind: column", "kind: colum", "línea 4: en «kind», «colum» no es válido"),
        ("b: 300", "b: 0.30", "línea 5: en «b», «0.3» no es verosímil"),
        ("fc: 21", "fc: 210", "línea 1: en «fc», «210» no es verosímil"),
        ("b: 300", "b: 30 cm", "línea 5: en «b», «30 cm» no es un número"),
        ('size: "#5"', 'size: "#12"', "línea 10: en «size», «#12» no es un diámetro de barra"),
        ('size: "#5"', "size: #5", "línea 10: el texto no es YAML válido. Escriba el número de barra entre comillas"),
        ("    h: 300\n", "    h: 300\n    h: 350\n", "línea 7: la clave «h» está repetida"),
        ("    kind: column\n", "", "línea 3: los documentos no tienen el elemento «C-1»"),
    ],
)
def test_a_mistake_gets_its_line(tmp_path, old, new, expected):
    with pytest.raises(plomada.InvalidInputError) as caught:
        check(tmp_path, COMPLETE.replace(old, new))
    assert f"proyecto.yaml, {expected}" in str(caught.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_changes_nothing(tmp_path, encoding):
    text = COMPLETE.replace("Tunja", "Ibagué")
    assert verdicts(check(tmp_path, text, encoding)) == verdicts(check(tmp_path, text))


def test_spanish_spellings_change_nothing(tmp_path):
    text = (
        COMPLETE.replace("kind: column", "kind: Columna").replace("DMO", "dmo").replace("face: top", "face: superior")
    )
    assert verdicts(check(tmp_path, text)) == verdicts(check(tmp_path, COMPLETE))


@pytest.mark.parametrize(
    ("zones", "status"),
    [
        ("", "unverified"),
        (", {zone: middle, spacing: 140}", "fail"),
        (", {zone: middle, spacing: 140}, {zone: splice, spacing: 100}", "pass"),
    ],
)
def test_a_lap_is_judged_with_the_ties_that_lie_over_it(tmp_path, zones, status):
    bars = "bars: [{count: 8, size: '#8', lap: 1300, lap_at: 750}]"
    ties = f"tie_zones: [{{zone: end, spacing: 100, length: 500}}{zones}]"
    column = f"{{name: C-1, kind: column, b: 400, h: 400, {bars}, {ties}}}"
    result = check(tmp_path, f"project: {{ductility: DES}}\nmembers: [{column}]")
    assert [finding.status for finding in result.findings if finding.rule == "column.lap_hoops.des"] == [status]


def addresses(node, trail=()):
    for key, value in enumerate(node) if isinstance(node, list) else node.items():
        if isinstance(key, str) and key not in ("name", "kind"):
            yield (*trail, key)
        if isinstance(value, list | dict):
            yield from addresses(value, (*trail, key))


@pytest.mark.parametrize("address", list(addresses(yaml.safe_load(COMPLETE))), ids=str)
def test_removing_an_input_never_makes_a_rule_pass(tmp_path, address):
    def passing(data):
        statuses = {}
        for finding in check(tmp_path, yaml.safe_dump(data)).findings:
            statuses.setdefault((finding.rule, finding.subject), set()).add(finding.status)
        return {key for key, seen in statuses.items() if seen == {"pass"}}

    whole = yaml.safe_load(COMPLETE)
    holder = reduced = copy.deepcopy(whole)
    for key in address[:-1]:
        holder = holder[key]
    del holder[address[-1]]
    assert passing(reduced) <= passing(whole)


def corrected(folder, text):
    read = Source("plano.dxf")
    submission = Submission()
    submission.project.add("fc", 21, read)
    submission.typical_of("beam").add("cover", 40, read)
    for kind in ("column", "pile", "beam"):
        member = Member(kind=kind, names=["V-1"] if kind == "beam" else ["A-1", "A-2"], sources=(read,))
        member.facts.add("b", 300, read)
        member.segments = [Segment(label="Tramo 1"), Segment(label="Tramo 2")]
        member.segments[1].facts.add("b", 250, read)
        submission.members.append(member)
    (folder / "proyecto.yaml").write_text(text, encoding="utf-8")
    return review(submission, packs_named(), read_project_file(folder / "proyecto.yaml", "proyecto.yaml"))


def provided(result, rule, member=None):
    return {finding.provided for finding in result.findings if finding.rule == rule and finding.member == member}


def test_project_values_win_and_defaults_only_fill_gaps(tmp_path):
    result = corrected(tmp_path, "project: {fc: 28}\ndefaults: {beam: {cover: 30}, column: {cover: 35}}")
    assert provided(result, "concrete.strength") == {28}
    assert provided(result, "cover.minimum", "beam:V-1") == {40}
    assert provided(result, "cover.minimum", "column:A-1") == {35}
    (finding,) = [f for f in result.findings if f.rule == "cover.minimum" and f.member == "column:A-1"]
    assert (finding.evidence[0].origin, finding.evidence[0].line) == ("given", 2)


def test_a_member_value_wins_in_every_segment_and_a_segment_value_in_its_own(tmp_path):
    text = "project: {ductility: DMO}\nmembers: [{name: v1, b: 220%s}]"
    assert provided(corrected(tmp_path, text % ""), "beam.width.dmo", "beam:V-1") == {220}
    both = corrected(tmp_path, text % ", segments: [{label: tramo 2, b: 180}]")
    assert provided(both, "beam.width.dmo", "beam:V-1") == {220, 180}


def test_a_name_that_two_members_share_asks_for_the_id(tmp_path):
    with pytest.raises(plomada.InvalidInputError, match="«column:A-1» o «pile:A-1»"):
        corrected(tmp_path, "members: [{name: A-2, cover: 40}]")


def test_a_shared_detail_takes_the_greater_demand(tmp_path):
    result = corrected(tmp_path, "members: [{name: A-1, kind: column, Pu: 900}, {name: A-2, kind: column, Pu: 400}]")
    assert result.submission.members[0].facts.value("Pu") == 900


def test_a_later_entry_for_the_same_detail_keeps_a_greater_demand_of_one_storey(tmp_path):
    first = "{name: A-1, kind: column, segments: [{label: Tramo 1, Pu: 900}]}"
    result = corrected(tmp_path, f"members: [{first}, {{name: A-2, kind: column, Pu: 400}}]")
    assert result.submission.members[0].segments[0].facts.value("Pu") == 900
