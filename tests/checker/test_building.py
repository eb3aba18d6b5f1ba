"""Building-level places, from a submission to its findings. Expected figures are worked by hand."""

import pytest

from checker.engine.review import review
from checker.model.building import Boring, Calculation, Content, Load, Report, Storey, StoreyTable
from checker.model.design import DesignedSteel, DesignSheet, StatedLength
from checker.model.facts import Source
from checker.model.members import Bar, Member, TieZone
from checker.model.submission import Submission
from plomada.packs import packs_named

MEMORIA = Source("memoria.pdf", "texto", page=3, document="memoria")
STUDY = Source("suelos.pdf", "texto", page=1, document="soil_study")
DRAWING = Source("E-01.dxf", "texto")
# Tunja, soil D: the plateau is 2.5 × 0.2 × 1.4 = 0.7 up to 0.686 s.
FRAME = {"municipality": "Tunja", "Aa": 0.2, "Av": 0.2, "soil_profile": "D", "Fa": 1.4, "Fv": 2.0, "use_group": "I"}
FRAME |= {"I": 1.0, "fc": 28, "Ct": 0.047, "alpha": 0.9, "storeys": 3, "height": 9000, "Ta": 0.34, "Sa": 0.7}


def state(facts, source=MEMORIA, **values):
    for name, value in values.items():
        facts.add(name, value, source)


def memoria(**facts):
    submission = Submission(reports=[Report(file="memoria.pdf", sort="memoria")])
    state(submission.project, **facts)
    return submission


def table(columns, **keys):
    cells = zip(*columns.values(), strict=True)
    rows = [
        Storey(label=f"N{n}", source=MEMORIA, **dict(zip(columns, row, strict=True))) for n, row in enumerate(cells, 1)
    ]
    return StoreyTable(source=MEMORIA, rows=rows, **keys)


def reviewed(submission):
    done = review(submission, packs_named())
    assert not submission.diagnostics
    return done


def under(done, rule):
    return [finding for finding in done.findings if finding.rule == rule]


def outcomes(done, rule):
    return [
        (one.status, pytest.approx(one.provided, 0.002), pytest.approx(one.required, 0.002))
        for one in under(done, rule)
    ]


def test_a_low_fa_is_the_one_observation_for_all_that_follows_from_it():
    done = reviewed(memoria(**FRAME | {"Fa": 1.2, "Sa": 0.6, "W": 5000, "Vs": 3000}))
    failed = {finding.rule: finding.caused_by for finding in done.findings if finding.status == "fail"}
    assert failed == {"site.Fa": None, "spectrum.Sa": "site.Fa", "forces.base_shear": "site.Fa"}
    assert [one.worst.rule for one in done.observations] == ["site.Fa"]


def test_a_shear_below_its_own_sa_is_a_mistake_of_its_own():
    done = reviewed(memoria(**FRAME | {"Fa": 1.2, "Sa": 0.6, "W": 5000, "Vs": 2000}))
    assert [(one.status, one.caused_by) for one in under(done, "forces.base_shear")] == [("fail", None)]


def test_an_uncapped_modal_period_is_not_blamed_on_another_mistake():
    # 1.2 × 0.2 × 2.0 / 1.2 s, where Cu·Ta is 0.43 s; I is wrong too, but that is not why Sa is so low.
    done = reviewed(memoria(**FRAME | {"use_group": "II", "modal_period": 1.2, "Sa": 0.4}))
    assert [(one.status, one.caused_by) for one in under(done, "spectrum.Sa")] == [("fail", None)]


def test_a_roof_left_out_of_the_weight_is_found():
    submission = memoria(**FRAME, W=4000, Vs=2800)
    columns = {"height": [3000] * 3, "weight": [2000, 2000, 1000], "Cvx": [1 / 3, 2 / 3, 0.5]}
    submission.storey_tables = [table(columns, totals={"weight": 4000, "Cvx": 1})]
    done = reviewed(submission)
    assert outcomes(done, "forces.weight") == [("fail", 4000, 5000)]
    assert outcomes(done, "memoria.storey_sum") == [("warning", 4000, 5000), ("warning", 1, 1.5)]
    assert [(one.required, one.caused_by) for one in under(done, "forces.base_shear")] == [
        (pytest.approx(3500), "forces.weight")
    ]


def test_forces_spread_evenly_leave_the_upper_storeys_short():
    submission = memoria(**FRAME, Vs=2700)
    submission.storey_tables = [
        table({"elevation": [3000, 6000, 9000], "weight": [2000, 2000, 1000], "Fx": [900, 1000, 800]})
    ]
    # m·h is 6, 12 and 9, of 27.
    assert outcomes(reviewed(submission), "forces.storey_shear") == [
        ("pass", 2700, 2700),
        ("fail", 1800, 2100),
        ("fail", 800, 900),
    ]


def test_each_direction_is_judged():
    submission = memoria(**FRAME, W=5000)
    state(submission.directions["x"], Vs=3500, R0=5)
    state(submission.directions["y"], Vs=3000, R0=5)
    done = reviewed(submission)
    assert [(one.location, one.status) for one in under(done, "forces.base_shear")] == [
        ("dirección X", "pass"),
        ("dirección Y", "fail"),
    ]
    assert submission.project.value("R0") == 5
    assert not done.conflicts


def test_a_figure_of_one_direction_does_not_answer_for_the_other():
    submission = memoria()
    state(submission.directions["x"], mass_participation=0.95)
    assert [one.status for one in under(reviewed(submission), "memoria.both_directions")] == ["unverified"]


def test_a_rounded_figure_is_no_contradiction_but_another_figure_is():
    submission = memoria(Ta=0.55, I=1.0)
    state(submission.project, Ta=0.5539, I=1.1)
    done = reviewed(submission)
    assert submission.project.value("Ta") == 0.5539
    assert [conflict.fact for conflict in done.conflicts] == ["I"]
    assert [one.clause for one in under(done, "memoria.contradiction")] == ["A.1.5.3.1"]


def test_drifts_in_metres_take_their_heights_from_another_table():
    submission = memoria(fc=28, cracked_sections=False)
    submission.storey_tables = [
        table({"elevation": [3500, 6500]}),
        table({"drift_figure": [0.0336, 0.0315], "drift_limit_figure": [0.035, 0.03]}, direction="x"),
    ]
    done = reviewed(submission)
    assert outcomes(done, "drift.limit") == [("fail", 0.0105, 0.01)]
    assert [storey.ratio for storey in done.drifts[0].storeys] == pytest.approx([0.0096, 0.0105])


@pytest.mark.parametrize("columns", [{"drift_figure": [0.02]}, {"drift_length": [20.0]}])
def test_a_drift_with_no_unit_or_no_height_is_not_decided(columns):
    submission = memoria(fc=28)
    submission.storey_tables = [table(columns)]
    assert [one.status for one in under(reviewed(submission), "drift.limit")] == ["unverified"]


def test_an_undecided_table_shows_its_worst_storey():
    submission = memoria()
    submission.storey_tables = [table({"drift": [0.007, 0.0102, 0.004]})]
    found = under(reviewed(submission), "drift.limit")
    assert [(one.status, one.provided, one.location) for one in found] == [("unverified", 0.0102, "N2")]


def test_a_drift_smaller_than_its_displacements_give_is_noticed():
    submission = memoria(fc=28)
    submission.storey_tables = [table({"height": [3000, 3000], "displacement": [15, 51], "drift": [0.005, 0.009]})]
    assert ("warning", 0.009, 0.012) in outcomes(reviewed(submission), "memoria.drift_from_displacements")
    assert "unverified" in {finding.status for finding in under(reviewed(submission), "drift.limit")}


def test_a_table_of_drifts_that_was_read_in_part_leaves_the_limit_open():
    submission = memoria(fc=28)
    submission.storey_tables = [table({"drift": [0.005, 0.009]}, partial=True)]
    assert {finding.status for finding in under(reviewed(submission), "drift.limit")} == {"unverified"}


def test_end_drifts_show_a_torsion_that_phi_ignores():
    submission = memoria(phi_p=1.0)
    submission.storey_tables = [table({"end_drifts": [(10, 11), (14, 26)]})]
    assert outcomes(reviewed(submission), "irregularity.torsion") == [("fail", 1, 0.9)]


def test_the_spectrum_is_plotted_with_the_period():
    (plot,) = reviewed(memoria(**FRAME, T=0.34)).spectra
    curve = dict(plot.required)
    # 1.2 × 0.2 × 2.0 / T, and past TL = 4.8 s times TL / T.
    assert [curve[0], curve[1], curve[5]] == pytest.approx([0.7, 0.48, 0.0922], abs=1e-4)
    assert plot.period == (0.34, 0.34)
    assert plot.stated == ()


def test_nothing_is_recomputed_under_another_code():
    done = reviewed(memoria(**FRAME, code="E.030"))
    assert {finding.status for finding in done.findings} == {"not_applicable"}
    assert not done.spectra


def test_what_ocr_read_decides_nothing():
    scanned = Source("memoria.pdf", origin="scanned", document="memoria")
    submission = memoria(occupancy="residential")
    submission.loads = [Load(sort="live", value=1.8, space="floor", source=scanned)]
    submission.calculations = [
        Calculation(sort="total", label="x", stated=1, recomputed=2, rounding=0, sources=(scanned,))
    ]
    done = reviewed(submission)
    assert not under(done, "loads.live") + under(done, "memoria.arithmetic")


@pytest.mark.parametrize(("design", "status"), [(150, "pass"), (250, "warning")])
def test_a_design_may_use_less_pressure_than_the_study_allows(design, status):
    submission = memoria(qa=design)
    state(submission.project, STUDY, qa=200)
    done = reviewed(submission)
    assert outcomes(done, "soil.pressure") == [(status, design, 200)]
    assert not done.conflicts


@pytest.mark.parametrize(("depths", "status"), [((15, 15, 6, 6), "pass"), ((15, 15, 6, 6, 6), "fail")])
def test_half_of_the_borings_must_be_deep_enough(depths, status):
    submission = memoria(storeys=5, column_load=1500)
    submission.borings = [Boring(name=f"S{n}", source=STUDY, depth=1000 * depth) for n, depth in enumerate(depths)]
    assert [one.status for one in under(reviewed(submission), "soil.boring_depth")] == [status]


@pytest.mark.parametrize(("complete", "status"), [(False, "unverified"), (True, "fail")])
def test_missing_contents_fail_only_in_a_complete_set(complete, status):
    submission = memoria(ductility="DMO", documents_complete=complete)
    items = ("system_description", "vertical_loads", "seismic_force", "analysis_type")
    submission.contents = [Content(item, MEMORIA) for item in items]
    unmet = [one for one in under(reviewed(submission), "contents.memoria") if one.status != "pass"]
    assert [(one.status, "derivas" in one.message) for one in unmet] == [(status, True)]


@pytest.mark.parametrize(("drawn", "status"), [(21, "fail"), (35, "pass")])
def test_drawn_concrete_may_not_be_weaker_than_the_design(drawn, status):
    submission = memoria(fc=28)
    state(submission.project, DRAWING, fc=drawn)
    assert outcomes(reviewed(submission), "drawn.materials") == [(status, drawn, 28)]


def designed_member(kind, drawn, designed, bars, steel):
    submission = memoria(fc=28, fy=420)
    member = Member(kind=kind, names=["E-1"], sources=(DRAWING,), bars=bars)
    member.tie_zones = [TieZone(sources=(DRAWING,), size="#3", spacing=150)]
    design = DesignSheet(kind=kind, names=["E1"], sources=(MEMORIA,), steel=steel)
    design.tie_zones = [TieZone(sources=(MEMORIA,), size="#3", spacing=100)]
    state(member.facts, DRAWING, **drawn)
    state(design.facts, **designed)
    submission.members, submission.designs = [member], [design]
    return reviewed(submission)


def test_a_beam_is_held_against_its_design():
    bars = [Bar(sources=(DRAWING,), count=3, size="#5", face=face, at="throughout") for face in ("top", "bottom")]
    steel = [
        DesignedSteel(label="Apoyo", sources=(MEMORIA,), face="top", at="support", required_area=700),
        DesignedSteel(label="Centro", sources=(MEMORIA,), face="bottom", at="span", required_area=500),
    ]
    done = designed_member("beam", {"b": 300, "h": 400}, {"b": 300, "h": 450}, bars, steel)
    assert outcomes(done, "drawn.steel") == [("fail", 597, 700), ("pass", 597, 500)]
    assert outcomes(done, "drawn.section") == [("pass", 300, 300), ("fail", 400, 450)]
    assert outcomes(done, "drawn.ties") == [("fail", 150, 100)]
    assert {one.member for one in under(done, "drawn.steel")} == {"beam:E-1"}


def test_a_column_may_name_its_sides_in_either_order():
    bars = [Bar(sources=(DRAWING,), count=8, size="#6", at="throughout")]
    steel = [DesignedSteel(label="Base", sources=(MEMORIA,), required_area=2000)]
    done = designed_member("column", {"b": 300, "h": 500}, {"b": 500, "h": 300}, bars, steel)
    assert {one.status for one in under(done, "drawn.section")} == {"pass"}
    assert outcomes(done, "drawn.steel") == [("pass", 2272, 2000)]


def test_a_design_with_no_drawn_member_is_judged_on_its_own():
    submission = memoria(fc=28, fy=420)
    length = StatedLength(
        sort="straight", label="5#4", size="#4", length=305, source=MEMORIA, top_bars=True, confinement=3.8
    )
    submission.designs = [DesignSheet(kind="beam", names=[], sources=(MEMORIA,), lengths=[length])]
    # 420 × 1.3 × 0.8 × 12.7 / (1.1 × √28 × 2.5)
    assert outcomes(reviewed(submission), "design.development_length") == [("fail", 305, 381.2)]


def test_with_no_memoria_its_rules_keep_quiet():
    submission = Submission()
    state(submission.project, DRAWING, Aa=0.2, ductility="DMO")
    done = reviewed(submission)
    families = {finding.rule.partition(".")[0] for finding in done.findings}
    assert not families & {
        "spectrum",
        "period",
        "forces",
        "dynamic",
        "drift",
        "loads",
        "combination",
        "soil",
        "memoria",
    }
    assert sum("No se recibió la memoria" in line for line in done.not_reviewed) == 1


@pytest.mark.parametrize(("direction", "doubts"), [("x", 1), ("y", 0)])
def test_a_table_of_drifts_answers_for_its_direction(direction, doubts):
    submission = memoria(fc=28)
    state(submission.directions["x"], max_drift=0.008)
    submission.storey_tables = [table({"drift": [0.005, 0.007]}, direction=direction)]
    assert sum("other_direction" in finding.missing for finding in reviewed(submission).findings) == doubts
