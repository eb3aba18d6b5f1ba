"""Members as recognisers hand them over, with positions. Expected figures are worked by hand from Table C.3.5.3-2."""

from dataclasses import replace

import pytest

from checker.engine.review import review
from checker.model.facts import Facts, Source
from checker.model.members import Bar, CrossSection, Doubt, Member, Segment, TieZone
from checker.model.submission import BarStandard, Placement, ScheduleRow, Submission
from plomada.packs import packs_named

READ = Source("plano.dxf", "texto")


def facts(source=READ, **stated):
    result = Facts()
    for name, value in stated.items():
        result.add(name, value, source)
    return result


def bar(count, size, start, end, **more):
    return Bar(sources=(READ,), count=count, size=size, start=start, end=end, **more)


def zones(*callouts):
    return [TieZone(sources=(READ,), count=n, size="#3", spacing=s, zone=zone, segment=0) for n, s, zone in callouts]


def beam(*added, ties=((11, 80, "end"), (20, 160, "middle"), (11, 80, "end"))):
    span = Segment(label="Luz A–B", facts=facts(clear_span=5000), start=0, end=5000, start_width=400, end_width=400)
    return Member(
        kind="beam",
        names=["V-1"],
        sources=(READ,),
        facts=facts(b=300, h=400, cover=40, first_tie=50, legs=2),
        bars=[bar(2, "#5", -350, 5350, face="top"), bar(2, "#5", -350, 5350, face="bottom"), *added],
        tie_zones=zones(*ties),
        segments=[span],
    )


def column(lap_start=900):
    lower = bar(8, "#4", -800, lap_start + 750)
    storey = Segment(label="Piso 1", facts=facts(clear_height=2600), start=0, end=2600, end_width=400)
    return Member(
        kind="column",
        names=["A-1", "A-2"],
        sources=(READ,),
        facts=facts(b=300, h=300, cover=40, first_tie=50),
        bars=[lower, bar(8, "#4", lap_start, 2950, continues=lower, lap=750)],
        tie_zones=zones((7, 75, "end"), (11, 150, "middle"), (7, 75, "end")),
        segments=[storey],
    )


def reviewed(*members, **more):
    return review(Submission(facts(ductility="DMO", fc=21, fy=420), members=list(members), **more), packs_named())


def outcomes(member, rule, **more):
    found = reviewed(member, **more).findings
    return {(f.status, f.provided and round(f.provided, 1)) for f in found if f.rule == rule}


def test_lapped_bars_count_once():
    assert outcomes(column(), "column.most_steel.dmo") == {("pass", 8 * 129)}


def test_the_leanest_height_decides_the_least_steel():
    member = column()
    member.bars[1].count = 6
    assert outcomes(member, "column.least_steel.dmo") == {("fail", 6 * 129), ("pass", 8 * 129)}


def test_added_bars_count_only_where_they_are_drawn():
    member = beam(bar(4, "#8", -350, 1200, face="top"))
    assert outcomes(member, "beam.least_steel.dmo") == {("pass", 2 * 199)}
    failed = [f for f in reviewed(member).findings if f.rule == "beam.face_moment_ratio.dmo" and f.status == "fail"]
    assert [finding.location for finding in failed] == ["Luz A–B, apoyo izquierdo, cara inferior"]


def test_a_gap_in_the_bars_between_the_critical_sections_is_found():
    member = beam(bar(2, "#5", 1500, 5350, face="top"))
    member.bars[0].end = 1000
    assert ("fail", 0) in outcomes(member, "beam.least_steel.dmo")
    assert ("fail", 0) in outcomes(member, "beam.continuous_bars.dmo")


def test_bars_that_overlap_with_no_drawn_lap_are_neither_continuous_nor_cut():
    member = beam(bar(2, "#5", 2000, 5350, face="top"))
    member.bars[0].end = 3000
    assert {status for status, _ in outcomes(member, "beam.continuous_bars.dmo")} == {"unverified", "pass"}
    assert outcomes(member, "beam.lap_position.dmo") == {("unverified", None)}


def test_a_bar_that_was_not_placed_never_helps():
    member = beam(bar(2, "#5", None, None, face="bottom"))
    member.bars[1].size = "#3"
    assert ("unverified", None) in outcomes(member, "beam.least_steel.dmo")


def test_a_small_bar_limits_only_the_zone_that_it_reaches():
    member = beam(bar(1, "#3", 3800, 5350, face="top"))
    failed = [f for f in reviewed(member).findings if f.rule == "beam.hoop_spacing.dmo" and f.status == "fail"]
    assert [(finding.location, finding.required) for finding in failed] == [("Luz A–B, extremo derecho", 76)]


@pytest.mark.parametrize(
    ("ties", "statuses"),
    [
        (((9, 80, "end"), (22, 160, "middle"), (11, 80, "end")), {"fail", "pass"}),  # 50 + 8·80 = 690 < 800
        (((9, 60, "end"), (49, 80, "middle"), (9, 60, "end")), {"pass"}),  # the middle is confined too
        (((62, 80, None),), {"pass"}),
        (((5, 80, None),), {"fail"}),  # five ties do not cover a span of five metres
    ],
)
def test_confined_length(ties, statuses):
    assert {status for status, _ in outcomes(beam(ties=ties), "beam.confined_length.dmo")} == statuses


@pytest.mark.parametrize(
    ("lap_start", "rule", "expected"), [(600, "column.lap_start.dmo", 600), (1300, "column.lap_end.dmo", 2050)]
)
def test_a_column_lap_outside_the_middle_half_fails(lap_start, rule, expected):
    assert outcomes(column(lap_start), rule) == {("fail", expected)}


@pytest.mark.parametrize(("end_ties", "statuses"), [(7, {"pass"}), (4, {"pass", "fail"})])
def test_ties_that_prolong_a_short_end_zone_need_its_hoop_area(end_ties, statuses):
    member = column()  # two legs give 142 mm²; 75 mm asks 141.8 and 100 mm asks 189.1
    member.facts.add("legs", 2, READ)
    member.tie_zones = zones((end_ties, 75, "end"), (20, 100, "middle"), (end_ties, 75, "end"))
    assert {status for status, _ in outcomes(member, "column.hoop_area.dmo")} == statuses


def test_a_lap_that_passes_does_not_answer_for_a_bar_that_was_not_placed():
    member = column()
    assert outcomes(member, "column.lap_start.dmo") == {("pass", 900)}
    member.bars.append(bar(4, "#4", None, None))
    assert ("unverified", None) in outcomes(member, "column.lap_start.dmo")


def test_a_beam_lap_inside_a_joint_fails_and_no_lap_passes():
    assert outcomes(beam(), "beam.lap_position.dmo") == {("pass", None)}
    member = beam()
    member.bars[1].end = 800
    member.bars.append(bar(2, "#5", -100, 5350, face="bottom", continues=member.bars[1]))
    assert outcomes(member, "beam.lap_position.dmo") == {("fail", -100)}


@pytest.mark.parametrize(("topic", "rule"), [("bars", "beam.most_steel.dmo"), ("tie_zones", "beam.middle_spacing.dmo")])
def test_what_was_not_understood_leaves_its_rules_open(topic, rule):
    member = beam()
    member.doubts.append(Doubt(topic, "Rótulo ilegible.", READ))
    assert {status for status, _ in outcomes(member, rule)} == {"unverified"}


def test_a_callout_that_fails_still_fails_beside_a_doubt():
    member = beam(ties=((8, 120, "end"), (20, 160, "middle"), (8, 120, "end")))
    member.doubts.append(Doubt("tie_zones", "Rótulo ilegible.", READ))
    assert outcomes(member, "beam.hoop_spacing.dmo") == {("fail", 120)}


def test_a_scanned_value_counts_for_nothing():
    member = beam()
    member.facts.override(facts(replace(READ, origin="scanned"), b=300))
    assert outcomes(member, "beam.width.dmo") == {("unverified", None)}


def test_a_section_that_contradicts_the_label_is_a_conflict_judged_with_both_values():
    member = column()
    member.facts.override(facts(b=200))
    member.sections.append(CrossSection(label="1-1", sources=(READ,), at=300, facts=facts(b=300, h=300)))
    result = reviewed(member)
    assert [(c.fact, [fact.value for fact in c.values]) for c in result.conflicts] == [("b", [200, 300])]
    statuses = {finding.rule: finding.status for finding in result.findings}
    assert statuses["documents.contradiction"] == "warning"
    assert statuses["column.least_side.dmo"] == "unverified"
    assert statuses["column.most_steel.dmo"] == "pass"


def test_general_notes_reach_members_and_a_table_gives_their_hooks():
    member = beam()
    member.facts.discard("cover")
    table = BarStandard(size="#3", use="tie", facts=facts(hook=57, hook_angle=135))
    assert outcomes(member, "cover.minimum", typical={"beam": facts(cover=30)}) == {("fail", 30)}
    assert outcomes(beam(), "hoop.hook_extension", standards=[table]) == {("fail", 57)}


def test_a_member_on_a_plan_with_no_detail_is_reported():
    placements = [Placement(kind="column", name=name, source=READ) for name in ("2A", "B-7")]
    found = [
        f for f in reviewed(column(), placements=placements).findings if f.rule == "documents.member_without_detail"
    ]
    assert [(finding.subject, finding.status) for finding in found] == [("B-7", "unverified")]


def test_a_plan_that_gives_another_section_contradicts_the_despiece():
    result = reviewed(beam(), placements=[Placement(kind="beam", name="V-1", source=READ, b=300, h=500)])
    assert [(conflict.fact, conflict.member) for conflict in result.conflicts] == [("h", "beam:V-1")]


@pytest.mark.parametrize(("level", "slips"), [("PISO 2 N+2,80", 0), ("N+5.40", 1), ("CUBIERTA", 0)])
def test_a_plan_that_gives_another_level_is_reported_once(level, slips):
    placements = [Placement(kind="beam", name="V-1", source=READ, level=level)] * 2
    assert len(reviewed(replace(beam(), level="N+2.80"), placements=placements).submission.discrepancies) == slips


def test_one_layer_is_an_assumption_where_added_bars_might_take_a_second():
    def assumed(member):
        (finding,) = [f for f in reviewed(member).findings if f.rule == "beam.middle_spacing.dmo"]
        return any("una sola capa" in assumption for assumption in finding.assumptions)

    assert (assumed(beam()), assumed(beam(bar(3, "#5", -350, 1200, face="top")))) == (False, True)


def test_a_schedule_is_recomputed_and_held_against_the_despiece():
    member = beam()
    for callout in member.bars:
        callout.length = 6000
    row = ScheduleRow(source=READ, member="VIGA V-1", count=3, size="#5", length=6000, weight=30)
    warned = {
        (f.rule, f.provided, round(f.required, 1))
        for f in reviewed(member, schedules=[row]).findings
        if f.status == "warning"
    }
    assert warned == {("schedule.arithmetic", 30, round(3 * 6 * 1.552, 1)), ("schedule.against_detail", 3, 4)}


@pytest.mark.parametrize(("size", "count", "warnings"), [("#5", 2, 0), ("#5", 8, 0), ("#5", 1, 1), ("#4", 2, 1)])
def test_a_marked_bar_is_held_against_its_row(size, count, warnings):
    member = beam()
    member.bars[0].mark = "7"
    findings = reviewed(member, schedules=[ScheduleRow(source=READ, mark="7", count=count, size=size)]).findings
    assert sum(finding.status == "warning" for finding in findings) == warnings


def test_a_finding_shows_its_calculation_and_the_governing_term():
    member = beam(ties=((10, 90, "end"), (20, 160, "middle"), (10, 90, "end")))
    (finding,) = [f for f in reviewed(member).findings if f.rule == "beam.hoop_spacing.dmo"]
    assert (finding.provided, finding.required) == (90, pytest.approx((400 - 40 - 9.5 - 15.9 / 2) / 4))
    assert [(step.formula, step.substituted) for step in finding.steps if step.governs] == [("d/4", "342.6/4")]
    assert finding.fix == "Reducir la separación a 85 mm o menos."
    assert finding.evidence


def test_observations_put_a_marginal_shortfall_after_a_real_one():
    member = column()
    member.facts.override(facts(h=345, cover=30))  # 1032 against 1035 mm²
    observations = [one for one in reviewed(member).observations if one.worst.status == "fail"]
    assert (observations[-1].worst.rule, observations[-1].marginal) == ("column.least_steel.dmo", True)
    assert "column.least_steel" not in [one.worst.rule for one in observations], "it only repeats the DMO rule"


def test_members_of_one_name_on_two_levels_get_their_own_ids():
    members = [replace(beam(), level=level) for level in ("N+3.00", "N+6.00")]
    assert [member.id for member in reviewed(*members).submission.members] == ["beam:V-1@N+3.00", "beam:V-1@N+6.00"]
