"""Fills the templates. What a reader needs first is plain HTML; the script builds the rest from embedded data."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.model import wording
from checker.model.combinations import spelled
from checker.model.review import BASIS_NAMES, STATUS_NAMES, Review
from checker.model.takeoff import take_off
from checker.model.vocabulary import TITLE_BLOCK_FIELDS, VOCABULARY
from reports.html import building, charts, phrases, readings, summary
from reports.html.payload import Payload

FOLDER = Path(__file__).parent
STYLES = ("base.css", "summary.css", "details.css", "building.css", "print.css")
SCRIPTS = ("dom.js", "sheet.js", "viewer.js", "finding.js", "list.js", "page.js")


def render_html(review: Review) -> str:
    submission = review.submission
    members = {member.id: member for member in submission.members}
    page = (
        _environment()
        .get_template("report.html")
        .render(
            review=review,
            submission=submission,
            members=members,
            heading=summary.heading(review),
            gaps=summary.gaps(review),
            observations=summary.grouped_observations(review),
            recomputed=summary.recomputed(review),
            members_by_sheet=readings.members_by_sheet(submission),
            takeoff=take_off(submission),
            payload=Payload(review),
            styles=_inlined(STYLES),
            scripts=_inlined(SCRIPTS),
        )
    )
    # A damaged drawing can hold lone surrogates, which no UTF-8 file can.
    return page.encode("utf-8", "replace").decode("utf-8")


def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(FOLDER / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.filters.update(
        capitalised=wording.capitalised,
        counted=wording.counted,
        listed=wording.listed,
        number=wording.number,
        page_ranges=wording.page_ranges,
    )
    environment.tests.update(detailed=readings.is_detailed)
    environment.globals.update(
        building=building,
        charts=charts,
        phrases=phrases,
        spelled=spelled,
        observation_of=summary.observation_of,
        readings=readings,
        project_file_entry=summary.project_file_entry,
        BASIS_NAMES=BASIS_NAMES,
        STATUS_NAMES=STATUS_NAMES,
        TITLE_BLOCK_FIELDS=TITLE_BLOCK_FIELDS,
        VOCABULARY=VOCABULARY,
    )
    return environment


def _inlined(names: tuple[str, ...]) -> Markup:
    return Markup("\n".join((FOLDER / "static" / name).read_text(encoding="utf-8") for name in names))
