"""Small reviews built by hand: one of a beam with general notes far from it, and one of a memoria."""

from dataclasses import replace

import pytest

from checker.model.building import Boring, Combination, ExportTable, Load, Report, SoilLayer, Storey, StoreyTable
from checker.model.design import DesignedSteel, DesignSheet
from checker.model.facts import Fact, Source
from checker.model.members import Bar, Member, Segment, TieZone
from checker.model.plots import DriftPlot, SpectrumPlot, StoreyDrift
from checker.model.review import Conflict, Document, Finding, Input, Observation, PackInfo, Question, Review, Step
from checker.model.sheet import Circle, Sheet, Stroke, Text
from checker.model.submission import Remark, SheetReading, Submission


def _text(string: str, x: float, y: float) -> Text:
    return Text(string, x, y, height=2, width=1.5 * len(string))


@pytest.fixture
def review() -> Review:
    label, bars, ties = _text("V-1, V-2", 0, 30), _text("2#5 L=6.00", 40, 22), _text("20#3 c/15", 40, -6)
    strong, weak, odd = _text("f'c = 28 MPa", 500, 300), _text("f'c = 21 MPa", 500, 100), _text("3#? var.", 300, 0)
    outline = Stroke(((0, 0), (100, 0), (100, 20), (0, 20), (0, 0)))
    sheet = Sheet(
        "E-01.dxf", "Model", None, [label, bars, ties, strong, weak, odd], [outline], [Circle((5, 5), 1, filled=True)]
    )
    cite = sheet.source
    beam = Member(
        kind="beam",
        names=["V-1", "V-2"],
        id="beam:V-1",
        sources=(cite(label), cite(outline, label, ties)),
        bars=[Bar(sources=(cite(bars),), size="#5", count=2, length=6000, face="top")],
        tie_zones=[TieZone(sources=(cite(ties),), size="#3", count=20, spacing=150)],
        segments=[Segment(label="Luz 1")],
    )
    beam.facts.add("b", 300, cite(label))
    beam.facts.add("h", 400, cite(label))
    beam.segments[0].facts.add("clear_span", 5200, cite(outline, derived="medida entre apoyos"))
    reading = SheetReading(sheet, {"project": Fact("Casa de ejemplo", (cite(label),))})
    reading.not_understood.append(Remark("Parece un refuerzo", cite(odd)))
    submission = Submission(members=[beam], sheets=[reading])
    submission.project.add("fc", 28, cite(strong))
    submission.project.add("fc", 21, cite(weak))

    spacing = Finding(
        rule="beam.hoops",
        clause="C.21.3.4.6",
        basis="code",
        title="Separación de estribos",
        requirement="Los estribos van juntos en los extremos.",
        status="fail",
        message="Están a 150 mm.",
        subject="V-1",
        member=beam.id,
        location="Luz 1",
        provided=150,
        required=85,
        relation="≤",
        unit="mm",
        steps=(
            Step("un cuarto de la altura efectiva", "d/4", "340/4", "85 mm", "limit", governs=True),
            Step("límite absoluto", "300", "300", "300 mm", "limit"),
        ),
        inputs=(Input("s", "separación", "s", "150 mm", "read", (cite(ties),)),),
        fix="Reducir la separación a 85 mm.",
        assumptions=("Exposición interior.",),
        evidence=(cite(ties), cite(strong)),
    )
    ratio = replace(spacing, rule="beam.ratio", clause="C.10.5.1", title="Cuantía mínima", relation="≥")
    ratio = replace(ratio, provided=398, required=400, unit="mm²", message="Faltan 2 mm².", evidence=(cite(bars),))
    shear = replace(spacing, rule="beam.shear", clause="C.11.4.5", title="Cortante", caused_by="beam.hoops")
    width = replace(spacing, rule="beam.width", clause="C.21.3.4.1", title="Ancho mínimo", status="pass", fix=None)
    cover = replace(width, rule="beam.cover", clause="C.7.7.1", title="Recubrimiento", status="unverified")
    return Review(
        submission=submission,
        findings=[width, shear, spacing, ratio, cover],
        observations=[Observation((spacing,)), Observation((shear,)), Observation((ratio,))],
        questions=[Question("cover", "beam", "¿Cuál es el recubrimiento?", (beam.id,), 1, 3, ("C.7.7.1",), True)],
        conflicts=[Conflict("fc", tuple(submission.project.all("fc")))],
        not_reviewed=["No se revisó la cimentación."],
        packs=[PackInfo("nsr10", "1", "NSR-10")],
        documents=[Document("E-01.dxf", "read", "ab" * 32)],
        version="0.1.0",
    )


@pytest.fixture
def marked_up(review: Review) -> str:
    """Writes markup into the review wherever a document's text goes, and returns it."""
    markup = "</script><script>document.title='x'</script><!--<img src=x>"
    reading, beam = review.submission.sheets[0], review.submission.members[0]
    reading.sheet.texts[2].string = markup
    source = reading.sheet.source(reading.sheet.texts[2])
    reading.title_block["project"] = Fact(markup, (source,))
    reading.not_understood.append(Remark(markup, source))
    beam.names.append(markup)
    finding = replace(review.observations[0].worst, message=markup, location=markup, evidence=(source,))
    review.findings.append(finding)
    review.observations[0] = Observation((finding,))
    review.documents.append(Document(markup, "ignored"))
    return markup


@pytest.fixture(params=[7, None], ids=["pdf", "docx"])
def memoria(request) -> Review:
    """A review of a memoria alone. A Word document has no page numbers."""
    lines = ["Parámetros del sitio, según el estudio de suelos del proyecto", "Fa = 1.2", "Fv = 2.0", "Piso 1 3.0 2000"]
    texts = [Text(line, 0, -14 * row, height=7, width=5 * len(line)) for row, line in enumerate(lines)]
    page = Sheet("memoria.pdf" if request.param else "memoria.docx", "Página", request.param, texts)
    caption, fa, fv, row = (replace(page.source(text), document="memoria") for text in texts)
    storeys = [
        Storey(label="Piso 1", source=row, height=3000, weight=2000, drift=0.005),
        Storey(label="Cubierta", source=row, height=2800, drift=0.016),
    ]
    bars = [Bar(sources=(row,), size="#5", count=3)]
    steel = DesignedSteel(label="Apoyo", sources=(row,), Mu=85.5, d=340, required_area=560, bars=bars, chosen_area=597)
    forces = {"columns": {"P": [1.0, 2.0]}, "units": {"P": "kN"}, "warnings": {"O/S #2": ("C1", "C4")}}
    submission = Submission(
        reports=[Report(file=page.file, sort="memoria", picture_pages=(2, 3, 4, 9), scanned_pages=(9,), cited=[page])],
        storey_tables=[StoreyTable(source=caption, rows=storeys, direction="x", totals={"weight": 3100})],
        loads=[Load(sort="live", value=1.8, source=row, label="Alcobas", occupancy="residential")],
        combinations=[Combination(name="U2", source=row, factors={"D": 1.2, "L": 1.6})],
        borings=[Boring(name="S-1", source=row, depth=6000, layers=(SoilLayer(thickness=2500, N=8),))],
        designs=[DesignSheet(kind="beam", names=["V-7"], sources=(row,), steel=[steel])],
        exports=[ExportTable(name="Column Forces", sort="frame_forces", source=Source("fuerzas.csv"), **forces)],
    )
    submission.project.add("municipality", "Tunja", caption)
    submission.project.add("storeys", 2, caption)
    submission.directions["y"].add("modal_period", 0.41, fa)
    submission.directions["y"].add("modal_period", 0.47, fv)
    common = {"basis": "code", "requirement": "", "subject": "project", "relation": "≥", "recomputes": True}
    wrong = Finding(
        rule="site.Fa",
        clause="A.2.4.5.5",
        title="Coeficiente Fa",
        status="fail",
        message="Fa es menor que el de la tabla.",
        provided=1.2,
        required=1.4,
        evidence=(fa,),
        **common,
    )
    right = replace(wrong, rule="site.Fv", title="Coeficiente Fv", status="pass", provided=2, required=2)
    right = replace(right, message="Fv es el de la tabla.", evidence=(fv,))
    inherited = replace(wrong, rule="site.Sa", title="Aceleración Sa", provided=0.6, required=0.7, caused_by="site.Fa")
    curve = ((0, 0.7), (0.7, 0.7), (1, 0.48), (2, 0.24), (5, 0.09))
    return Review(
        submission=submission,
        findings=[right, wrong, inherited],
        observations=[Observation((wrong,))],
        questions=[],
        conflicts=[Conflict("modal_period", tuple(submission.directions["y"].all("modal_period")), direction="y")],
        not_reviewed=[],
        packs=[PackInfo("nsr10", "1", "NSR-10", "NSR-10")],
        documents=[Document(page.file, "read")],
        spectra=[SpectrumPlot(label=None, required=curve, stated=(), period=(1, 1), stated_Sa=0.4)],
        drifts=[
            DriftPlot("dirección X", tuple(StoreyDrift(one.label, one.drift) for one in storeys), (0.01, 0.01), caption)
        ],
    )
