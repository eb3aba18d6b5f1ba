"""A sheet that is redrawn mechanically gives the same facts. `measure` tries every change on every sheet."""

import pytest

from fixtures import example
from tests.generalisation import redrawings
from tests.generalisation.edits import EDITS

LEAST_KEPT = 0.98
# Every sheet is printed; the other changes are shared out, to keep the run short.
COPIED = [
    *((sheet, "pdf") for sheet in redrawings.REAL_SHEETS),
    ("tivoli_01", "exploded"),
    *(("tivoli_02", change) for change in ("scaled", "rotated", "shuffled", "numbers")),
    *(("tivoli_03", change) for change in ("renamed", "moved", "mtext", "inches")),
    *(("modulo1_cimentacion", change) for change in ("merged", "shuffled", "pdf_sideways")),
]
EDITED = [("tivoli_03", change) for change in ("edit_exploded", "edit_scaled", "edit_rotated")]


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
