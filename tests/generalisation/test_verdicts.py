"""The example building gets the same verdicts whoever draws it, and on paper."""

import pytest

import plomada
from fixtures import example
from fixtures.drafting.offices import OFFICES
from tests.generalisation.redrawings import redraw

MISTAKES = {(mistake.member, clause) for mistake in example.MISTAKES for clause in (mistake.clause, *mistake.also)}
COLUMN_LAP = ("B-2", "C.21.3.5.3")  # a schedule of columns does not show it


def failures(folder):
    return {(f.subject, f.clause) for f in plomada.check([folder]).findings if f.status == "fail"}


# Every style is read in test_styles.py. These differ most in what the rules are given: positions, counts and lengths.
@pytest.mark.parametrize("style", ["leaders", "by_hand", "shorthand"])
def test_another_office_gets_the_same_failures(style, tmp_path):
    example.draw(tmp_path, OFFICES[style])

    assert failures(tmp_path) == MISTAKES - ({COLUMN_LAP} if OFFICES[style].schedules_columns else set())


def test_the_printed_set_gets_the_same_failures(tmp_path):
    printed = tmp_path / "pdf"
    printed.mkdir()
    for sheet in example.draw(tmp_path / "dxf"):
        redraw(sheet, "pdf", printed)

    assert failures(printed) == MISTAKES
