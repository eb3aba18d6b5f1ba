"""A sheet that is redrawn mechanically gives the same facts. `measure` tries every change on every sheet."""

import pytest

from fixtures import example
from tests.generalisation import redrawings
from tests.generalisation.copies import COPIES
from tests.generalisation.edits import EDITS

LEAST_KEPT = 0.98
# Every sheet is exploded and printed; the other changes are shared out, to keep the run short.
COPIED = [
    *((sheet, change) for sheet in redrawings.REAL_SHEETS for change in ("exploded", "pdf")),
    *(("tivoli_03", change) for change in COPIES if change not in ("exploded", "pdf")),
    *(("tivoli_02", change) for change in ("scaled", "rotated", "shuffled", "inches", "numbers")),
    *(("modulo1_cimentacion", change) for change in ("merged", "mtext", "shuffled")),
]
EDITED = [("tivoli_03", change) for change in ("edit_merged", "edit_exploded", "edit_scaled", "edit_rotated")]


def assert_same_facts(path, change, folder):
    score = redrawings.examine(path, change, folder)

    assert score.expected
    assert not score.false, str(score)
    assert score.recall >= LEAST_KEPT, str(score)


@pytest.fixture(scope="module")
def example_sheets(tmp_path_factory):
    return example.draw(tmp_path_factory.mktemp("example"))


@pytest.mark.parametrize(("sheet", "change"), COPIED + EDITED)
def test_a_real_sheet_keeps_its_facts(shared, sheet, change, tmp_path):
    assert_same_facts(shared / "corpus" / redrawings.REAL_SHEETS[sheet], change, tmp_path)


@pytest.mark.parametrize("change", [*EDITS, "inches", "pdf"])
def test_the_example_keeps_its_facts(example_sheets, change, tmp_path):
    foundation, _, columns, _ = example_sheets
    for path in (foundation, columns):
        assert_same_facts(path, change, tmp_path)
