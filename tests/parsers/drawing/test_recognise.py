import pytest

from parsers.drawing import recognise
from parsers.drawing.recognise import read_sheet
from tests.parsers.drawing.columns.drafts import ColumnDraft
from tests.parsers.drawing.notes.sketches import blank, rectangle, write


def test_an_empty_sheet():
    found = read_sheet(blank())
    assert (found.members, found.diagnostics, len(found.sheets)) == ([], [], 1)


def test_a_failing_recogniser_does_not_stop_the_others(monkeypatch):
    monkeypatch.setattr(recognise, "RECOGNISERS", [("la prueba", lambda _: 1 / 0), *recognise.RECOGNISERS])
    sheet = blank()
    write(sheet, 0, 0, "Aa = 0.15")
    found = read_sheet(sheet)
    assert found.project.value("Aa") == 0.15
    assert [(one.severity, one.file) for one in found.diagnostics] == [("error", "plano.dxf")]


def test_a_failure_to_recover_dimensions_does_not_stop_the_rest(monkeypatch):
    monkeypatch.setattr(recognise, "add_dimensions", lambda _: 1 / 0)
    sheet = blank()
    write(sheet, 0, 0, "Aa = 0.15")
    found = read_sheet(sheet)
    assert found.project.value("Aa") == 0.15
    assert [(one.severity, "las cotas" in one.message) for one in found.diagnostics] == [("error", True)]


@pytest.mark.parametrize(
    "step", ["schedules.notation_of", "beams.reader.sort_material", "columns.reader.find_despieces"]
)
def test_a_section_does_not_stand_in_for_a_despiece_that_failed(monkeypatch, step):
    draft = ColumnDraft()
    draft.section(0, 0, title="COLUMNA C-1", callout="8#5")
    assert [member.name for member in read_sheet(draft.sheet).members] == ["C-1"]
    monkeypatch.setattr(f"parsers.drawing.{step}", lambda *_: 1 / 0)
    found = read_sheet(draft.sheet)
    assert (found.members, [one.code for one in found.diagnostics]) == ([], ["recogniser_failed"])
    assert any("8#5" in remark.text for remark in found.sheets[0].not_understood)


def test_what_is_left_is_listed_once_for_each_detail():
    sheet = blank()
    for left, title in ((0, "DETALLE DE MÉNSULA"), (80, "DETALLE DE JUNTA")):
        rectangle(sheet, left, 0, left + 20, 10)
        rectangle(sheet, left + 1, 1, left + 19, 9)
        write(sheet, left, -4, title, height=1.5)
    write(sheet, 2, 7, "3#5", "2#4", "Apoyo")
    assert [remark.text for remark in read_sheet(sheet).sheets[0].not_understood] == [
        "En «DETALLE DE MÉNSULA», sin interpretar: 2 textos de refuerzo, sección o material («3#5» y «2#4»).",
        "No se interpretó «DETALLE DE JUNTA».",
    ]


def test_systems_that_are_not_reviewed_are_named_once():
    sheet = blank()
    write(sheet, 0, 0, "IPE 300", "Cercha metálica", "MURO DE CONTENCIÓN", "NTC 4026 Mampostería reforzada")
    systems = [remark.text.split(":")[0] for remark in read_sheet(sheet).sheets[0].out_of_scope]
    assert systems == ["Estructura metálica", "Muros de contención"]
