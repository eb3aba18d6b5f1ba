"""From callouts to verdicts on footings, piles, slabs and yielding frames. Figures are worked by hand."""

import pytest

from checker.engine.review import review
from checker.model.corrections import Corrections, MemberCorrection
from checker.model.facts import Facts, Source
from checker.model.members import Bar, Doubt, Member, Segment, TieZone
from checker.model.submission import Submission
from plomada.packs import packs_named

READ, GIVEN = Source("plano.dxf", "texto"), Source("proyecto.yaml", origin="given")
PACKS = packs_named()


def member(kind, bars=(), ties=(), source=READ, **stated):
    one = Member(kind=kind, names=["X-1"], sources=(source,))
    for name, value in stated.items():
        one.facts.add(name, value, source)
    one.bars = [Bar(sources=(source,), **{"at": "throughout"} | bar) for bar in bars]
    one.tie_zones = [TieZone(sources=(source,), **zone) for zone in ties]
    return one


def findings(one, rule, corrections=None):
    project = Facts()
    for name, value in {"ductility": "DMO", "fc": 28, "fy": 420}.items():
        project.add(name, value, READ)
    result = review(Submission(project, members=[one]), PACKS, corrections)
    assert not result.submission.diagnostics
    return [finding for finding in result.findings if finding.rule == rule]


def statuses(one, rule):
    return sorted(finding.status for finding in findings(one, rule))


def footing(*bars):
    return member("footing", bars, b=1500, l=2500, h=400, cover=75)


def test_counted_bars_are_spread_over_the_side_that_they_cross():
    found = findings(footing({"size": "#4", "count": 10}), "footing.least_steel")

    assert {(one.location, one.status): one.provided for one in found} == pytest.approx(
        {("barras paralelas a B", "fail"): 1290 / (2500 * 400), ("barras paralelas a L", "pass"): 1290 / (1500 * 400)}
    )


def test_the_spacing_of_counted_bars_leaves_out_the_cover():
    found = findings(footing({"size": "#6", "count": 6}), "footing.bar_spacing")

    assert [one.provided for one in found if one.status == "fail"] == pytest.approx([(2500 - 150 - 19.1) / 5])


def test_a_direction_with_no_callout_is_not_verified():
    one_way = footing({"size": "#5", "spacing": 150, "direction": "l"})

    assert statuses(one_way, "footing.least_steel") == ["pass", "unverified"]


def test_top_bars_never_make_a_footing_pass():
    mats = ({"size": "#4", "spacing": 250, "face": face} for face in ("top", "bottom"))

    assert statuses(footing(*mats), "footing.least_steel") == ["unverified"]


def test_a_doubt_about_the_bars_withholds_the_verdict():
    doubted = footing({"size": "#5", "spacing": 150})
    doubted.doubts.append(Doubt("bars", "No se interpretó un rótulo.", READ))

    assert statuses(doubted, "footing.least_steel") == ["unverified"]


@pytest.mark.parametrize(("source", "expected"), [(READ, "unverified"), (GIVEN, "pass")])
def test_two_callouts_of_a_slab_add_up_only_when_a_person_gives_them(source, expected):
    slab = member("slab", [{"size": "#3", "spacing": 300}] * 2, source=source, h=200)  # 237 each, against 360

    assert statuses(slab, "slab.least_steel") == [expected]


def test_shrinkage_steel_counts_both_faces():
    bars = [{"size": "#3", "spacing": 300, "direction": "cross", "face": face} for face in ("top", "bottom")]

    assert statuses(member("stair", bars, h=200), "slab.shrinkage_steel") == ["pass"]
    assert statuses(member("stair", bars[:1], h=200), "slab.shrinkage_steel") == ["fail"]


def test_bottom_bars_do_not_resist_a_negative_moment():
    slab = member("slab", [{"size": "#4", "spacing": 200}], h=150, cover=20, Mu_pos=10, Mu_neg=10)

    assert statuses(slab, "slab.flexure") == ["pass", "unverified"]


def test_the_mesh_of_a_topping_is_no_part_of_the_rib():
    bars = [{"size": "#4", "count": 1, "face": face} for face in ("top", "bottom")]
    bars.append({"size": "5mm", "spacing": 150, "direction": "cross"})
    joist = member("joist", bars, source=GIVEN, b=120, h=300, topping=50, cover=20, Mu_pos=5)

    assert [one.provided for one in findings(joist, "slab.shrinkage_steel")] == pytest.approx([0.002618], rel=1e-3)
    assert statuses(joist, "beam.flexure.positive") == ["pass"]


@pytest.mark.parametrize(
    ("source", "length", "expected"),
    [(GIVEN, 6000, "pass"), (READ, 6000, "unverified"), (READ, 7500, "pass"), (READ, 5900, "fail")],
)
def test_part_of_a_drawn_bar_may_lie_in_the_cap(source, length, expected):
    pile = member("pile", [{"size": "#5", "count": 16, "length": length}], source=source, diameter=800, l=10_000)

    assert statuses(pile, "pile.cage_length") == [expected]


def test_drawn_callouts_of_a_pile_may_follow_one_another():
    pile = member("pile", [{"size": "#5", "count": 8}] * 2, diameter=800)  # 1592 each, against 2513

    assert statuses(pile, "pile.least_steel") == ["unverified"]


@pytest.mark.parametrize(("spacing", "expected"), [(75, ["pass", "pass"]), (200, ["fail", "pass"])])
def test_a_pile_with_one_spacing_has_it_at_its_head(spacing, expected):
    pile = member("pile", [{"size": "#5", "count": 16}], [{"size": "#4", "spacing": spacing}], diameter=800)

    assert statuses(pile, "pile.head_spacing") + statuses(pile, "pile.tie_spacing") == expected


def column(**stated):
    ties = [{"size": "#3", "spacing": 100, "zone": "end"}, {"size": "#3", "spacing": 200, "zone": "middle"}]
    return member("column", [{"size": "#8", "count": 4}], ties, b=400, h=400, cover=37.8, legs=2, **stated)


@pytest.mark.parametrize(("moment", "expected"), [(196, "pass"), (197, "fail")])
def test_the_interaction_of_a_column_from_its_callouts(moment, expected):
    assert statuses(column(Pu=541.2, Mu=moment), "column.interaction") == [expected]  # φMn = 196.5


def test_a_column_does_not_borrow_the_compression_of_another_with_the_same_detail():
    shared = column()
    shared.names.append("X-2")
    entries = [
        MemberCorrection(source=GIVEN, names=[name], facts=member("column", source=GIVEN, Pu=load, Mu=moment).facts)
        for name, load, moment in (("X-1", 0, 190), ("X-2", 541.2, 20))  # φMn is about 125 and 196.5
    ]

    assert [one.status for one in findings(shared, "column.interaction", Corrections(members=entries))] == [
        "unverified"
    ]


def test_a_storey_keeps_the_greater_moment_of_two_columns_with_the_same_detail():
    shared = column()
    shared.names.append("X-2")
    shared.segments = [Segment(label="Piso 1")]
    storeys = [Segment(label="Piso 1", facts=column(source=GIVEN, Pu=541.2, Mu=moment).facts) for moment in (200, 20)]
    entries = [
        MemberCorrection(source=GIVEN, names=[name], segments=[storey])
        for name, storey in zip(shared.names, storeys, strict=True)
    ]

    (found,) = findings(shared, "column.interaction", Corrections(members=entries))

    assert (found.status, found.required) == ("fail", 200)


def test_a_moment_that_only_some_layouts_resist_asks_for_the_layout():
    eight = column(Pu=541, Mu=285)  # φMn is about 300 with four bars on each extreme face, and 255 with two
    eight.bars[0].count = 8

    (found,) = findings(eight, "column.interaction")

    assert (found.status, found.missing) == ("unverified", ("bars_b", "bars_h"))


def test_a_column_meets_its_capacity_shear_in_every_zone():
    # Ve = 2·302.7/H. The ends resist 243.8 kN and the middle 167.8.
    assert statuses(column(clear_height=3700), "column.capacity_shear.dmo") == ["pass"]
    assert statuses(column(clear_height=3500), "column.capacity_shear.dmo") == ["pass", "unverified"]


def test_each_end_of_a_beam_pairs_its_top_with_the_other_bottom():
    through = [{"size": "#6", "count": 2, "face": face, "start": -350, "end": 5350} for face in ("top", "bottom")]
    added = {"size": "#6", "count": 2, "face": "top", "start": -350, "end": 1500}
    ties = [{"size": "#3", "spacing": 100}]
    beam = member("beam", [*through, added], ties, b=300, h=500, d=440, cover=40, legs=2, clear_span=5000)
    beam.segments = [Segment(label="Luz", start=0, end=5000, start_width=400, end_width=400)]
    beam.facts.add("ductility", "DES", READ)
    beam.facts.add("Vg", 300, GIVEN)

    found = findings(beam, "beam.capacity_shear.des")

    # Mpr is 237.5 kN·m with 4#6 and 125.0 with 2#6.
    assert {one.location: one.required for one in found} == pytest.approx(
        {"Luz, extremo izquierdo": 372.5, "Luz, extremo derecho": 350.0}, rel=1e-3
    )
