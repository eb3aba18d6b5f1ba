"""The scorer itself: it must notice what it is there to notice."""

from tests.generalisation.copies import in_inches, in_numbers
from tests.generalisation.facts import Fact, compare

BAR = Fact("V.1", "", "bars", "2#5 L=6000")
START = Fact("V.1", "2#5 L=6000", "start", -350)


def test_a_misread_value_is_both_missed_and_false():
    misread = BAR._replace(value="2#6 L=6000")

    score = compare([BAR, START], [misread, START])

    assert (score.kept, score.missed, score.false, score.recall) == (1, [BAR], [misread], 0.5)


def test_a_callout_read_twice_is_false():
    assert compare([BAR], [BAR, BAR]).false == [BAR]


def test_only_measured_values_have_a_tolerance():
    width = Fact("V.1", "", "b", 300)

    assert compare([START], [START._replace(value=-330)]).kept == 1
    assert compare([START], [START._replace(value=-300)]).kept == 0
    assert compare([width], [width._replace(value=310)]).kept == 0


def test_an_allowed_fact_is_neither_required_nor_false():
    assert compare([], [START], allowed=[START]).false == []
    assert compare([], [], allowed=[START]).missed == []


def test_callouts_are_rewritten_and_other_text_is_left():
    written = ["4#5 L=4.61", "7#3/7.5", "16 E#4 a 0.25", "Calle 8 #5-20", "2.50"]

    assert list(map(in_inches, written)) == ['4Ø5/8" L=4.61', '7 Fl. 3/8" @0.075', '16 EØ1/2" a 0.25', *written[3:]]
    assert list(map(in_numbers, written)) == ["4 N°5 L=4,61", "7E N°3 c/7,5", "16 E N°4 a 0,25", *written[3:]]
