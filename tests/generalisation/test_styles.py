"""Seeded members, drawn as several offices would, are read as they were described."""

import pytest

from tests.generalisation import styles
from tests.generalisation.facts import Score

SEEDS = range(2)
LEAST_RECALL = 0.90  # what is asked of a set from an office that was never seen


@pytest.mark.parametrize("office", styles.STYLES)
@pytest.mark.parametrize("topic", styles.TOPICS)
def test_a_style_is_read_with_no_false_fact(topic, office, tmp_path):
    score = sum((styles.examine(topic, office, seed, tmp_path) for seed in SEEDS), Score())

    assert score.expected
    assert not score.false, str(score)
    assert score.recall >= LEAST_RECALL, str(score)


@pytest.mark.parametrize("office", styles.STYLES)
@pytest.mark.parametrize("decoy", styles.DECOYS)
def test_a_sheet_with_no_structure_yields_no_member(decoy, office, tmp_path):
    path, _ = styles.draw(decoy, office, 0, tmp_path)

    found = styles.read(path)

    assert [member.name for member in found.members] == []
    assert [placement.name for placement in found.placements] == []
    assert found.schedules == []
