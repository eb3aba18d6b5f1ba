"""The YAML offered with an open question is a project file once its value is written."""

import pytest

from checker.engine.correction import correct
from checker.model.review import Question
from checker.model.vocabulary import MEMBER_FACTS, PROJECT_FACTS
from parsers.project_file import read_project_file
from reports.html.summary import project_file_entry


def a_value(meaning):
    if meaning.type == "flag":
        return True
    if meaning.type == "text":
        return meaning.choices[0] if meaning.choices else "Tunja"
    return next(value for value in (1000, 420, 100, 30, 2, 1, 0.1, 0.01, meaning.least) if meaning.admits(value))


@pytest.fixture
def answer(review, tmp_path):
    def answered(fact, meaning, kind=None, asked=()):
        members = dict.fromkeys(asked, review.submission.members[0])
        entry = project_file_entry(Question(fact, kind, "", asked, 1, 1, (), answerable=True), members)
        path = tmp_path / "proyecto.yaml"
        path.write_text(entry.replace(f" {fact}: ", f" {fact}: {a_value(meaning)}", 1), encoding="utf-8")
        return read_project_file(path, path.name)

    return answered


def test_every_fact_of_the_project_can_be_answered(review, answer):
    for fact, meaning in PROJECT_FACTS.items():
        correct(review.submission, answer(fact, meaning))
        assert review.submission.project.value(fact) == a_value(meaning), fact


def test_every_fact_of_one_member_can_be_answered(review, answer):
    for fact, meaning in MEMBER_FACTS.items():
        correct(review.submission, answer(fact, meaning, "beam", ("beam:V-1",)))
        assert review.submission.members[0].facts.value(fact) == a_value(meaning), fact


def test_every_fact_of_several_members_can_be_answered_for_their_kind(answer):
    for fact, meaning in MEMBER_FACTS.items():
        corrections = answer(fact, meaning, "beam", ("beam:V-1", "beam:V-3"))
        assert corrections.defaults["beam"].value(fact) == a_value(meaning), fact
