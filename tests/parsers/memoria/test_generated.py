"""Memorias of random buildings, by random authors, on paper and in Word."""

import random

import pypdfium2
import pytest

import plomada
from fixtures import example as drawings
from fixtures.memorias import example
from fixtures.memorias.authors import LIVE_LOADS, Author
from fixtures.memorias.blocks import Heading, Paragraph
from fixtures.memorias.building import random_building
from fixtures.memorias.paper import Typography, write_pdf
from fixtures.memorias.word import write_docx
from parsers.memoria.reader import read_docx_memoria, read_pdf_memoria

HAZARDS = {"intermedia": "intermediate", "alta": "high"}


def written(seed, folder):
    chance = random.Random(seed)
    building = random_building(chance)
    blocks = Author(chance).write(building)
    if seed % 3 == 0:
        return building, write_docx(blocks, folder / "memoria.docx")
    font, size = chance.choice(("Helvetica", "Times-Roman")), chance.choice((9, 10, 12))
    look = Typography(font, size, chance.random() < 0.5, chance.random() < 0.5)
    return building, write_pdf(blocks, folder / "memoria.pdf", look)


def expected_facts(building):
    site = building.site
    words = {
        "code": "NSR-10",
        "municipality": site.town,
        "department": site.department,
        "hazard_zone": HAZARDS[site.hazard],
        "soil_profile": site.soil,
        "use_group": building.group,
        "occupancy": "residential",
        "system": "moment_frame",
        "material": "concrete",
        "ductility": building.ductility,
        "analysis_method": "equivalent_force",
    }
    figures = {
        "Aa": site.aa,
        "Av": site.av,
        "Fa": site.fa,
        "Fv": site.fv,
        "I": building.importance,
        "R0": building.r0,
        "phi_a": 1,
        "phi_p": 1,
        "phi_r": building.phi_r,
        "R": building.phi_r * building.r0,
        "Ct": 0.047,
        "alpha": 0.9,
        "Ta": building.period,
        "Sa": building.acceleration,
        "Vs": building.base_shear,
        "W": sum(building.weights),
        "storeys": len(building.weights),
        "height": 1000 * building.elevations[-1],
        "fc": building.fc,
        "fy": 420,
    }
    return words | {name: pytest.approx(value, rel=0.005) for name, value in figures.items()}


@pytest.mark.parametrize("seed", range(24))
def test_a_generated_memoria_is_read_whole(seed, tmp_path):
    building, path = written(seed, tmp_path)
    found = (read_docx_memoria if path.suffix == ".docx" else read_pdf_memoria)(path, path.name)
    assert {name: found.project.value(name) for name in found.project} == expected_facts(building)
    assert not (found.diagnostics or found.typical or any(found.directions.values()))

    forces, *drifts = found.storey_tables
    assert [row.Fx for row in forces.rows] == pytest.approx(
        [building.base_shear * one for one in building.shares], 0.005
    )
    assert [table.direction for table in drifts] == ["x", "y"]
    for table, ratios in zip(drifts, building.drifts, strict=True):
        assert [row.drift or row.drift_length / row.height for row in table.rows] == pytest.approx(ratios, 0.01)

    assert [load.value for load in found.loads] == [7.2, 3.0, 1.6, *LIVE_LOADS.values()]
    assert [load.space for load in found.loads if load.sort == "live"] == ["floor", "stair", "balcony"]
    assert len(found.combinations) == 7
    assert {one.sort for one in found.calculations} == {"total", "substitution"}
    assert all(abs(one.stated - one.recomputed) <= one.rounding for one in found.calculations)


@pytest.mark.parametrize("seed", range(3))
def test_a_sound_memoria_fails_nothing(seed, tmp_path):
    statuses = {finding["status"] for finding in plomada.check(written(seed, tmp_path)[1]).to_dict()["findings"]}
    assert "pass" in statuses
    assert "fail" not in statuses


def test_the_example_has_exactly_its_documented_mistakes(tmp_path):
    result = plomada.check([*drawings.draw(tmp_path), *example.write(tmp_path)])
    flagged = [one for one in result.findings if one.status in ("fail", "warning") and not one.caused_by]
    mistakes = (*drawings.MISTAKES, *example.MISTAKES)
    assert sorted((one.subject, one.clause, round(one.provided, 4)) for one in flagged) == sorted(
        (one.member, one.clause, one.provided) for one in mistakes
    )
    assert result.complete
    assert not result.to_dict()["conflicts"]


def test_a_soil_study_bound_into_a_memoria_is_a_document_of_its_own(tmp_path):
    memoria = written(1, tmp_path)[1]
    study = [
        Heading("ESTUDIO DE SUELOS"),
        Paragraph("Este estudio geotécnico presenta la exploración del subsuelo y los ensayos de laboratorio."),
        Paragraph("Se hicieron tres sondeos de 6 m de profundidad, con ensayo de penetración estándar (SPT)."),
        Paragraph("No se halló el nivel freático. La capacidad portante admisible es de 150 kPa."),
    ]
    bound = pypdfium2.PdfDocument(memoria.read_bytes())
    bound.import_pages(pypdfium2.PdfDocument(write_pdf(study, tmp_path / "suelos.pdf", Typography()).read_bytes()))
    bound.save(tmp_path / "todo.pdf")
    found = read_pdf_memoria(tmp_path / "todo.pdf", "todo.pdf")
    assert [report.sort for report in found.reports] == ["memoria", "soil_study"]
    assert [found.project.all(name)[0].sources[0].document for name in ("Aa", "qa")] == ["memoria", "soil_study"]
