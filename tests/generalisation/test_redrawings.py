"""A sheet that is redrawn mechanically gives the same facts. `measure` tries every change on every sheet."""

import pytest

from fixtures import example
from tests.generalisation import redrawings
from tests.generalisation.edits import EDITS

LEAST_KEPT = 0.98
# The changes are shared out among the sheets, to keep the run short.
COPIED = [
    *(("tivoli_02", change) for change in ("pdf", "scaled", "rotated", "numbers")),
    *(("tivoli_03", change) for change in ("exploded", "renamed", "mtext", "inches")),
    *(("modulo1_cimentacion", change) for change in ("merged", "shuffled")),
    *(("modulo1_columnas", change) for change in ("moved", "pdf_sideways")),
]
EDITED = [("tivoli_03", "edit_exploded")]


def assert_same_facts(path, change, folder):
    score = redrawings.examine(path, change, folder)

    assert any(fact.aspect == "bars" for fact in redrawings.original(path)[1])
    assert not score.false, str(score)
    assert score.recall >= LEAST_KEPT, str(score)


@pytest.fixture(scope="module")
def foundation_sheet(tmp_path_factory):
    """The example's most varied sheet: notes, a plan, a schedule and despieces."""
    return example.draw(tmp_path_factory.mktemp("example"))[0]


@pytest.mark.parametrize(("sheet", "change"), COPIED + EDITED)
def test_a_real_sheet_keeps_its_facts(shared, sheet, change, tmp_path):
    assert_same_facts(shared / "corpus" / redrawings.REAL_SHEETS[sheet], change, tmp_path)


@pytest.mark.parametrize("change", EDITS)
def test_the_example_keeps_its_facts(foundation_sheet, change, tmp_path):
    assert_same_facts(foundation_sheet, change, tmp_path)
