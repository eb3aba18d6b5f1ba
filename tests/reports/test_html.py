"""The page as it is written, before any script runs."""

import json
import re
from dataclasses import replace
from html.parser import HTMLParser

import pytest
import yaml

from checker.model.building import Report
from checker.model.facts import Source
from checker.model.review import Document, Observation, Question, Review
from checker.model.sheet import Sheet, Text
from checker.model.submission import Diagnostic, Submission
from reports.html import render_html
from reports.html.phrases import comparison
from reports.html.summary import grouped_observations, heading, project_file_entry


class Page(HTMLParser):
    def __init__(self, review):
        super().__init__()
        self.tags, self._words = [], []
        self.feed(render_html(review))
        self.text = " ".join("".join(self._words).split())

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        if self.cdata_elem is None:
            self._words.append(data)


def test_the_summary_is_readable_without_a_script(review):
    summary = Page(review).text.split("Cada una reúne")[0]
    for expected in (
        "Casa de ejemplo",
        "3NO CUMPLE",
        "1NO VERIFICABLE",
        "Separación de estribos C.21.3.4.6",
        "V-1, V-2",
        "Cuantía mínima C.10.5.1 marginal",
        "¿Cuál es el recubrimiento?",
        "No se revisó la cimentación.",
        "no reemplaza, la revisión del ingeniero responsable",
    ):
        assert expected in summary
    assert summary.index("Separación de estribos") < summary.index("Cuantía mínima")


def test_it_tells_what_was_read(review):
    text = Page(review).text
    for expected in ("300 × 400", "2#5 L=6000", "20#3 c/150", "Luz 1: 5200", "Parece un refuerzo", "ab" * 32):
        assert expected in text
    assert "37.2" in text  # 2 beams × 2 bars × 6 m × 1.552 kg/m
    assert "Falta la longitud de corte: 1 anotación" in text


def test_it_never_approves_and_points_nowhere_outside(review):
    assert not re.search(r"aprobad|https?:|@import|url\(", render_html(review), re.IGNORECASE)
    targets = [attrs[name] for _, attrs in Page(review).tags for name in ("href", "src") if name in attrs]
    assert all(target.startswith(("#", "data:")) for target in targets)


def test_every_link_has_its_target(review):
    tags = [attrs for _, attrs in Page(review).tags]
    links = {attrs["href"][1:] for attrs in tags if attrs.get("href", "").startswith("#")}
    assert links <= {attrs.get("id") for attrs in tags}


@pytest.mark.parametrize("trouble", ["unread", "rule", "undecided"])
def test_an_incomplete_review_never_looks_clean(review, trouble):
    review.findings = [finding for finding in review.findings if finding.status == "pass"]
    review.observations = []
    assert "Sin incumplimientos" in Page(review).text
    if trouble == "unread":
        review.documents.append(Document("roto.dwg", "unread"))
    elif trouble == "rule":
        review.submission.diagnostics.append(Diagnostic("rule-error", None, "La regla falló.", "error"))
    else:
        review.findings = []
    text = Page(review).text
    assert "Revisión incompleta" in text
    assert "Sin incumplimientos" not in text


def test_the_heading_says_which_facts_a_person_gave(review):
    review.submission.project.add("ductility", "DMO", Source("proyecto.yaml", origin="given"))
    assert heading(review).particulars == [
        ("Disipación", "DMO (dado por una persona)"),
        ("f'c", "28 MPa o 21 MPa (en conflicto)"),
    ]


def test_a_memoria_is_named_and_its_cited_page_can_be_shown(review):
    page = Sheet("memoria.pdf", "7", page=7, texts=[Text("Vs = 2500 kN", 0, 0, height=2, width=20)])
    review.submission.reports.append(Report(file=page.file, sort="memoria", pages=40, cited=[page]))
    review.submission.directions["x"].add("Vs", 2500, page.source(*page.texts))
    review.documents.append(Document(page.file, "read"))
    assert re.search(r"data-enlarge=[^>]+>memoria.pdf, pág. 7<", render_html(review))
    text = Page(review).text
    assert "Memoria de cálculo, 40 páginas" in text
    assert "En la dirección X Cortante sísmico en la base (Vs) 2500 kN" in text


def test_an_empty_review_still_renders():
    lists = {name: [] for name in ("findings", "observations", "questions", "conflicts", "not_reviewed", "packs")}
    assert "No se pudo decidir ninguna verificación" in Page(Review(submission=Submission(), **lists)).text


def test_markup_in_a_drawing_stays_text(review, marked_up):
    page = Page(review)
    assert marked_up in page.text
    assert [tag for tag, _ in page.tags].count("script") == 3  # the sheet, the data and the code
    assert "img" not in dict(page.tags)


def test_a_lone_surrogate_can_be_written(review):
    review.submission.sheets[0].sheet.texts[0].string = "V\udcd1"
    assert b"V?" in render_html(review).encode("utf-8")


def test_repeated_text_is_stored_once(review):
    review.findings += [replace(review.findings[0], location=f"Luz {span}") for span in range(200)]
    data = re.search(r'id="data">(.*?)</script>', render_html(review))[1]
    assert len(json.loads(data)["findings"]) == 205
    assert data.count("un cuarto de la altura efectiva") == 1


def test_an_inherited_failure_stands_under_its_cause(review):
    first, second = grouped_observations(review)
    assert (first.own.worst.rule, second.own.worst.rule) == ("beam.hoops", "beam.ratio")
    assert [each.worst.rule for each in first.consequences] == ["beam.shear"]


def test_a_failure_whose_cause_is_no_observation_is_kept(review):
    orphan = replace(review.observations[1].worst, caused_by="beam.other")
    review.findings, review.observations = [orphan], [Observation((orphan,))]
    assert [group.own.worst for group in grouped_observations(review)] == [orphan]


def test_a_marginal_failure_shows_two_different_numbers(review):
    finding = replace(review.observations[0].worst, provided=100.02, required=100)
    assert comparison(finding) == ("100.02 mm", "≤ 100 mm")


@pytest.mark.parametrize(
    ("kind", "asked", "expected"),
    [
        (None, (), {"project": {"fc": None}}),
        ("beam", ("beam:V-1",), {"members": [{"id": "beam:V-1", "fc": None}]}),
        ("beam", (), {"defaults": {"beam": {"fc": None}}}),
    ],
)
def test_a_question_comes_with_its_yaml(review, kind, asked, expected):
    members = {member.id: member for member in review.submission.members}
    question = Question("fc", kind, "¿f'c?", asked, 1, 1, (), answerable=True)
    assert yaml.safe_load(project_file_entry(question, members)) == expected


def test_the_plots_say_their_figures_in_words(memoria):
    text = Page(memoria).text
    for expected in (
        "Periodo, T (s)",
        "Aceleración espectral, Sa (g)",
        "en el periodo del proyecto: 0.48 g",
        "Sa declarada: 0.4 g",
        "Deriva (% de la altura del piso)",
        "Mayor deriva: 1.6 % (Cubierta); ✕ supera el límite",
        "Límite: 1 %",
    ):
        assert expected in text


def test_recomputed_figures_lead_to_their_observation_with_the_wrong_ones_first(memoria):
    table = Page(memoria).text.split("Cifras declaradas y recalculadas")[1]
    rows = r"Coeficiente Fa .*? 1.2≥ 1.4 NO CUMPLE observación 1 Aceleración Sa .*? por la observación 1 Coeficiente Fv"
    assert re.search(rows, table)


def test_it_tells_what_was_read_in_a_memoria(memoria):
    text = Page(memoria).text.split("Lo que se leyó en la memoria")[1]
    for expected in (
        "solo imágenes y no se leyeron: 2–4.",
        "si una persona los confirma: 9.",
        "Cubierta2.8—1.6 Piso 1320000.5 Total impreso3100",
        "(Tm)Y0.41 s",
        "viviendaAlcobas1.8",
        "1.2D + 1.6L",
        "S-162.5 m (N = 8)",
        "Viga V-7",
        "Apoyo85.53405603#5 (597 mm²)",
        "Column Forces2 Fuerzas en vigas o columnas",
        "O/S #2 en C1, C4",
    ):
        assert expected in text


def test_a_conflict_names_its_direction(memoria):
    assert "(Tm) · Proyecto, dirección Y" in Page(memoria).text


def test_a_memoria_alone_has_a_name_and_nothing_about_drawings(memoria):
    page = Page(memoria)
    assert "Edificación de 2 pisos en Tunja" in page.text
    assert not re.search("plano|acero|0 elementos", page.text, re.IGNORECASE)
    test_every_link_has_its_target(memoria)


def test_another_code_is_said_to_be_out_of_scope(memoria):
    memoria.submission.project.add("code", "E.030", Source("memoria.pdf"))
    memoria.findings, memoria.observations = [replace(memoria.findings[0], status="not_applicable")], []
    text = Page(memoria).text
    assert "Fuera de alcance: el diseño se rige por E.030" in text
    assert "Sin incumplimientos" not in text
