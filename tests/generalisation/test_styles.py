"""Seeded members, drawn as several offices would, are read as they were described."""

from dataclasses import replace
from random import Random

import pytest

from fixtures.drafting.columns import column_details
from fixtures.drafting.offices import COMMAS, LEADERS
from fixtures.drafting.sheets import Page, save
from fixtures.example import PROJECT
from fixtures.random_members import random_columns
from tests.generalisation import styles

LEAST_RECALL = 0.90  # what is asked of a set from an office that was never seen


@pytest.mark.parametrize("office", styles.STYLES)
@pytest.mark.parametrize("topic", styles.TOPICS)
def test_a_style_is_read_with_no_false_fact(topic, office, tmp_path):
    """Each office has a seed of its own; `measure` gives every seed to each."""
    score = styles.examine(topic, office, styles.STYLES.index(office), tmp_path)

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


def test_a_schedules_callouts_are_not_taken_for_its_names(tmp_path):
    """`8No.4` has the shape of a name."""
    columns = random_columns(Random(0), storeys=3, amount=3)
    office = replace(LEADERS, notation=COMMAS.notation)
    page = Page("COLUMNAS", column_details(columns, office))

    found = styles.read(save(page, PROJECT, office, tmp_path / "cuadro.dxf"))

    assert sorted(tuple(member.names) for member in found.members) == sorted(column.names for column in columns)
