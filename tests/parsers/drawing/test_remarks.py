import pytest

from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.beams.drafts import Draft
from tests.parsers.drawing.columns.drafts import ColumnDraft, facts_of

PLACES = pytest.mark.parametrize("y", [-750, 1300], ids=["under the title", "among the bars"])


def with_note(*lines, y=-750):
    """V-1 has the note, and V-2 stands above it."""
    draft = Draft().at(0, 6000).beam("V-2 (30x40)", (2000, -500)).at(0, 0).beam("V-1 (30x40)", (2000, -500))
    for row, line in enumerate(lines):
        draft.text(line, 3000, y - 160 * row)
    found = read_sheet(draft.sheet)
    other, beam = found.members
    assert (other.name, facts_of(other), other.doubts) == ("V-2", {"b": 300, "h": 400}, [])
    return beam, found


@PLACES
def test_concrete_and_cover_are_that_members_alone(y):
    beam, found = with_note("NOTA: ESTA VIGA EN CONCRETO DE 4000 PSI, RECUBRIMIENTO 2.5 cm", y=y)
    assert facts_of(beam) == {"b": 300, "h": 400, "fc": 28, "cover": 25}
    assert (list(found.project), found.typical, found.sheets[0].not_understood) == ([], {}, [])


@PLACES
@pytest.mark.parametrize(
    ("lines", "topic"),
    [
        (["NOTA: EN LA LUZ B-C LOS ESTRIBOS VAN CADA 25 cm"], "tie_zones"),
        (["En la segunda luz los flejes se ponen", "separados 25 cm"], "tie_zones"),
        (["ESTA VIGA: f'c = 28 MPa, ESTRIBOS CADA 25"], "tie_zones"),
        (["Todos los traslapos de 0.40"], "bars"),
    ],
)
def test_a_remark_on_steel_with_a_figure_is_a_doubt_and_is_listed(lines, topic, y):
    beam, found = with_note(*lines, y=y)
    assert [doubt.topic for doubt in beam.doubts] == [topic]
    assert [remark.source.text for remark in found.sheets[0].not_understood] == [" ".join(lines)]


def test_a_remark_with_no_figure_changes_nothing():
    beam, found = with_note("Ver estribos en la lámina 4")
    assert (beam.doubts, found.sheets[0].not_understood) == ([], [])


def test_a_material_that_is_not_understood_is_listed():
    beam, found = with_note("Concreto clase 3")
    assert "fc" not in beam.facts
    assert [remark.source.text for remark in found.sheets[0].not_understood] == ["Concreto clase 3"]


@pytest.mark.parametrize(("figure", "doubts"), [("0.80", 0), ("0.40", 1)])
def test_a_lap_in_words_must_be_as_long_as_the_drawn_one(figure, doubts):
    draft = ColumnDraft().column()
    draft.text(f"Traslapo {figure}", 2900, 4700)
    assert len(read_sheet(draft.sheet).members[0].doubts) == doubts
