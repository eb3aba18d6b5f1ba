import pytest

from checker.model.facts import Source
from checker.model.members import Bar, CrossSection, Member, TieZone
from checker.model.submission import ScheduleRow, Submission
from checker.model.takeoff import take_off

DRAWN = (Source("E-01.dxf", "callout"),)


def column(*names, length=3000, quantity=None):
    bars = [Bar(sources=DRAWN, size="#5", count=4, length=length)]
    return Member(kind="column", names=list(names), id=names[0], sources=DRAWN, bars=bars, quantity=quantity)


def row(member, file="cartilla.pdf"):
    return ScheduleRow(source=Source(file, "row"), member=member, count=10, size="#4", length=2000)


@pytest.mark.parametrize(("quantity", "metres"), [(None, 24), (5, 60)])
def test_a_detail_counts_once_for_each_member_it_stands_for(quantity, metres):
    takeoff = take_off(Submission(members=[column("C-1", "C-2", quantity=quantity)]))
    assert takeoff.masses == {"#5": pytest.approx(metres * 1.552)}


def test_ties_count_by_their_cut_length_and_the_rest_is_reported():
    member = column("C-1")
    member.tie_zones = [
        TieZone(sources=DRAWN, size="#3", count=20, cut_length=1100),
        TieZone(sources=(Source("E-01.dxf", "8#3/10"),), size="#3", count=8, length=800),
    ]
    takeoff = take_off(Submission(members=[member]))
    assert list(takeoff.lengths.items()) == [("#3", 22000), ("#5", 12000)]
    assert takeoff.mass == pytest.approx(22 * 0.560 + 12 * 1.552)
    assert [(each.reason, each.texts) for each in takeoff.omissions] == [("falta la longitud de corte", ("8#3/10",))]


@pytest.mark.parametrize("name", ["C2", "Columna C-2", None])
def test_a_schedule_is_never_added_to_the_despiece(name):
    takeoff = take_off(Submission(members=[column("C-1", "C-2")], schedules=[row(name)]))
    assert takeoff.lengths == {"#5": 24000}


def test_a_schedule_stands_in_for_a_despiece_with_no_lengths():
    takeoff = take_off(Submission(members=[column("C-1", length=None)], schedules=[row("C1"), row("C-11")]))
    assert [(steel.member, steel.origin) for steel in takeoff.members] == [("C-1", "schedule"), (None, "schedule")]
    assert takeoff.lengths == {"#4": 40000}
    assert takeoff.omissions == []


def test_a_schedule_handed_in_twice_counts_once():
    takeoff = take_off(Submission(schedules=[row("V-1"), row("V-1"), row("V1", file="cartilla.xlsx")]))
    assert takeoff.lengths == {"#4": 40000}


def test_crossties_are_said_to_be_left_out():
    member = column("C-1")
    member.sections = [CrossSection(label="1-1", sources=DRAWN)]
    member.sections[0].facts.add("legs_h", 3, *DRAWN)
    (omission,) = take_off(Submission(members=[member])).omissions
    assert "ganchos suplementarios" in omission.reason
