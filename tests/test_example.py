"""The example building fails for its documented mistakes, and for nothing else."""

import pytest

import plomada
from fixtures import example
from fixtures.drafting.offices import CLASSIC
from tests.generalisation.described import Truth
from tests.generalisation.styles import read


@pytest.fixture(scope="module")
def sheets(tmp_path_factory):
    return example.draw(tmp_path_factory.mktemp("example"))


@pytest.fixture(scope="module")
def review(sheets):
    return plomada.check([sheets[0].parent])


def failures(review):
    return [finding for finding in review.findings if finding.status == "fail"]


def test_only_the_mistakes_fail(review):
    allowed = {(mistake.member, clause) for mistake in example.MISTAKES for clause in (mistake.clause, *mistake.also)}

    assert [(f.subject, f.clause, f.message) for f in failures(review) if (f.subject, f.clause) not in allowed] == []


@pytest.mark.parametrize("mistake", example.MISTAKES, ids=lambda mistake: mistake.clause)
def test_a_mistake_fails_with_the_figures_worked_out_by_hand(review, mistake):
    found = [f for f in failures(review) if (f.subject, f.clause) == (mistake.member, mistake.clause)]

    assert found
    for finding in found:
        assert (finding.provided, finding.required) == pytest.approx((mistake.provided, mistake.required), rel=1e-3)


def test_nothing_else_draws_a_warning(review):
    assert [(f.subject, f.clause, f.message) for f in review.findings if f.status == "warning"] == []


def test_every_beam_and_column_is_read_as_it_was_drawn(sheets):
    truth = Truth()
    for beam in example.BEAMS:
        truth.beam(beam, CLASSIC)
    for column in example.COLUMNS:
        truth.column(column, CLASSIC)
    drawn = {fact.subject for fact in truth.shown}

    score = truth.score(read(*sheets))

    assert score.missed == []
    assert [fact for fact in score.false if fact.subject in drawn] == []
