"""The page in a real browser, where there is one."""

import shutil

import pytest

from reports.html import render_html

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
BROWSER = shutil.which("chromium") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(BROWSER is None, reason="needs Chromium or Chrome")


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=BROWSER)


@pytest.fixture
def opened(browser, review, tmp_path):
    """Opens the review's report, and fails the test on any script error or request for another file."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    path = tmp_path / "informe.html"
    troubles = []
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("console", lambda message: troubles.append(message.text))
    page.on("request", lambda request: request.url == path.as_uri() or troubles.append(request.url))

    def open_report(shown=review):
        path.write_text(render_html(shown), encoding="utf-8")
        page.goto(path.as_uri())
        return page

    yield open_report
    page.close()
    assert troubles == []


def test_filters_narrow_the_list(opened):
    page = opened()
    rows = page.locator(".row")
    expect(rows).to_have_count(5)
    page.click(".count.fail")
    expect(rows.locator(".what")).to_contain_text(["Separación de estribos", "Cortante", "Cuantía mínima"])
    page.select_option("[name=member]", "Viga V-1, V-2")
    page.select_option("[name=clause]", "C.10.5.1")
    expect(rows).to_have_count(1)
    page.click("[type=reset]")
    page.fill("[name=words]", "MINIM")
    expect(rows.locator(".what")).to_contain_text(["Cuantía mínima", "Ancho mínimo"])
    expect(rows).to_have_count(2)


def test_a_finding_opens_to_its_calculation_and_its_evidence(opened):
    row = opened().locator(".row").first
    row.locator("summary").click()
    expect(row.locator(".governs")).to_contain_text("d/4 = 340/4")
    expect(row).to_contain_text("Exposición interior.")
    expect(row.locator(".beside text")).to_have_text(["f'c = 28 MPa"])
    mark = row.locator("figure .strongest").bounding_box()
    callout = row.locator("figure text", has_text="20#3 c/15").bounding_box()
    assert mark["x"] < callout["x"] < callout["x"] + callout["width"] < mark["x"] + mark["width"]
    assert mark["y"] < callout["y"] + callout["height"] / 2 < mark["y"] + mark["height"]

    row.get_by_label("Acercar").click()
    assert row.locator("figure .strongest").bounding_box()["width"] == pytest.approx(1.5 * mark["width"], rel=0.1)


def test_printing_draws_the_observations_and_both_sides_of_a_conflict(opened):
    page = opened()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    expect(page.locator(".observation figure:visible")).to_have_count(2)
    expect(page.locator(".conflict text")).to_have_text(["f'c = 28 MPa", "f'c = 21 MPa"])
    expect(page.locator(".members")).to_be_visible()
    expect(page.locator("#verificaciones")).to_be_hidden()


def test_it_fits_a_phone(opened):
    page = opened()
    page.set_viewport_size({"width": 360, "height": 740})
    page.evaluate("document.querySelectorAll('details').forEach((details) => (details.open = true))")
    expect(page.locator(".row figure")).to_have_count(5)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_markup_in_a_drawing_is_drawn_as_text(opened, marked_up):
    page = opened()
    page.locator(".cases tbody tr").first.click()
    expect(page.locator("#observacion-1 figure text").last).to_have_text(marked_up)
    assert page.title().startswith(marked_up)
    expect(page.locator("img")).to_have_count(0)


def test_a_recomputed_figure_opens_to_its_line_in_the_memoria(opened, memoria):
    page = opened(memoria)
    page.set_viewport_size({"width": 360, "height": 740})
    page.locator("#recalculo").get_by_text("Coeficiente Fv").click()
    finding = page.locator(".unfolded")
    expect(finding).to_contain_text("Fv es el de la tabla.")
    expect(finding.locator("figcaption")).to_contain_text(memoria.documents[0].file)
    frame, mark = (finding.locator(part).bounding_box() for part in (".frame", ".strongest"))
    longest, cited = (finding.locator("text", has_text=words).bounding_box() for words in ("Parámetros", "Fv = 2.0"))
    assert mark["y"] < cited["y"] + cited["height"] / 2 < mark["y"] + mark["height"]
    assert frame["x"] < longest["x"] < longest["x"] + longest["width"] < frame["x"] + frame["width"]
    page.evaluate("document.querySelectorAll('details').forEach((details) => (details.open = true))")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    page.locator("[data-unfold]").get_by_text("Coeficiente Fv").click()
    expect(finding).to_have_count(0)
