"""The building as a whole: its directions, loads, soil, arithmetic and contents."""

from collections.abc import Iterator

from checker.expressions import values
from checker.expressions.values import Choice
from checker.formulas import soil
from checker.formulas.combinations import ROOF_LOADS
from checker.model import wording
from checker.model.building import DIRECTIONS, Combination, Direction
from checker.model.combinations import spelled
from checker.model.facts import DocumentSort, Source
from checker.model.submission import Submission
from checker.model.vocabulary import CONTENTS, DOCUMENT_NAMES, IRREGULARITIES, SPACES, VOCABULARY
from checker.places.documents import remark
from checker.places.place import Known, Place, is_scanned, known_facts, worked_out, written

DEMANDED: dict[DocumentSort, tuple[str, ...]] = {
    "drawing": (
        "concrete",
        "steel",
        "ductility",
        "live_loads",
        "finish_loads",
        "use_group",
        "code",
        "designer",
        "licence",
    ),
    "memoria": (
        *("system_description", "vertical_loads", "ductility", "seismic_force", "analysis_type", "drift_check"),
        *("model_description", "nonstructural", "designer", "licence"),
    ),
}
DIRECTION_LABELS = {"x": "dirección X", "y": "dirección Y"}
SERVICE_DEAD_FACTORS = (1.0, 0.6)  # B.2.3.1


def building_facts(submission: Submission) -> dict[str, Known]:
    """What the lists of a submission add to the project's facts."""
    sorts = {report.sort for report in submission.reports}
    known = {
        "has_documents": worked_out(bool(submission.sheets) or "memoria" in sorts),
        "annexes_only": worked_out(bool(sorts) and not submission.sheets and "memoria" not in sorts),
        "has_memoria": worked_out("memoria" in sorts),
        "has_soil_study": worked_out("soil_study" in sorts or bool(submission.borings)),
        "irregularities_listed": worked_out(any(f"has_{key}" in submission.project for key in IRREGULARITIES)),
    }
    return known | _combinations(submission.combinations) | _borings(submission)


def direction_place(project: Place, submission: Submission, direction: Direction | None) -> Place:
    if direction is None:
        return project.child("direction")
    facts = known_facts(submission.directions[direction])
    return project.child("direction", DIRECTION_LABELS[direction], axis=worked_out(direction), **facts)


def direction_places(project: Place, submission: Submission) -> list[Place]:
    """X and Y where anything differs between them, and otherwise one place for both."""
    apart = any(submission.directions.values())
    return [direction_place(project, submission, one) for one in (DIRECTIONS if apart else (None,))]


def building_places(project: Place, submission: Submission) -> Iterator[Place]:
    yield from direction_places(project, submission)
    yield from _lone_directions(project, submission)
    yield from _loads(project, submission)
    yield from _soil_columns(project, submission)
    yield from _contents(project, submission)
    for one in (one for one in submission.calculations if not is_scanned(one.sources)):
        yield figure_place(
            project, "calculation", one.label, one.stated, one.recomputed, one.rounding, one.unit, one.sources
        )
    for table in submission.exports:
        for warning, labels in table.warnings.items():
            where = f" en {wording.listed(labels)}" if labels else ""
            detail = f"El programa de análisis advierte «{warning}»{where} (tabla «{table.name}»)."
            yield remark(project, "program_warning", detail, (table.source,), agrees=worked_out(False))


def figure_place(
    around: Place,
    sort: str,
    label: str,
    stated: float,
    recomputed: float,
    rounding: float,
    unit: str,
    sources: tuple[Source, ...],
) -> Place:
    place = around.child(
        sort,
        label,
        stated=written(stated, sources[:1]),
        recomputed=worked_out(recomputed, sources[1:]),
        rounding=worked_out(rounding),
    )
    place.unit, place.sources = unit, sources
    return place


def _undecided(project: Place, sort: str, detail: str, sources: tuple[Source, ...], gap: str, **known: Known) -> Place:
    found = Known(values.decided(None, frozenset([gap])), "missing")
    return remark(project, sort, detail, sources, found=found, **known)


def _lone_directions(project: Place, submission: Submission) -> Iterator[Place]:
    for direction, other in (DIRECTIONS, DIRECTIONS[::-1]):
        facts = submission.directions[direction]
        rows = (row for table in submission.storey_tables if table.direction == other for row in table.rows)
        tabulated = any(row.drift or row.drift_length or row.drift_figure for row in rows)
        found = {*submission.directions[other], *(["max_drift"] if tabulated else [])}
        if lone := [name for name in facts if name not in found]:
            labels = "; ".join(VOCABULARY[name].label for name in lone)
            detail = f"Se encontró para la dirección {direction.upper()}, pero no para {other.upper()}: {labels}."
            sources = tuple(facts.all(name)[0].sources[0] for name in lone)
            yield _undecided(project, "lone_direction", detail, sources, "other_direction")


def _combinations(combinations: list[Combination]) -> dict[str, Known]:
    def for_strength(one: Combination) -> bool:
        return one.purpose == "strength" if one.purpose else one.factors.get("D", 1.0) not in SERVICE_DEAD_FACTORS

    kept = [one for one in combinations if for_strength(one) and spelled(one.factors) and not is_scanned([one.source])]
    if not kept:
        return {}
    listed = "; ".join(dict.fromkeys(spelled(one.factors) for one in kept))
    value = Choice(frozenset([listed]), frozenset(["absent_combination"]))
    roofed = any(one.factors.get(load) for one in kept for load in ROOF_LOADS)
    return {"combinations": worked_out(value, (one.source for one in kept)), "has_roof_load": worked_out(roofed)}


def _borings(submission: Submission) -> dict[str, Known]:
    borings = {one.name: one for one in submission.borings if not is_scanned([one.source])}.values()
    sources = [one.source for one in borings]
    known = {"boring_count": worked_out(len(borings), sources)} if borings else {}
    depths = sorted((one.depth for one in borings if one.depth is not None), reverse=True)
    count = int(submission.project.number("boring_count") or len(borings))
    if depths and len(depths) >= count:
        known["boring_depth"] = worked_out(depths[(len(depths) - 1) // 2], sources)
    return known


def _loads(project: Place, submission: Submission) -> Iterator[Place]:
    loads = [load for load in submission.loads if not is_scanned([load.source])]
    floors = [load for load in loads if load.sort == "live" and load.space == "floor"]
    heaviest = max(floors, key=lambda load: load.value, default=None)
    for load in loads:
        sources = (load.source,)
        place = project.child(
            "load",
            load.label or SPACES.get(load.space or ""),
            load=written(load.value, sources),
            load_sort=worked_out(load.sort),
            occupancy=written(load.occupancy, sources),
            space=written(load.space, sources),
            itemised=written(load.itemised, sources),
            heaviest_floor_load=written(heaviest.value, (heaviest.source,)) if heaviest else worked_out(0),
        )
        place.sources = sources
        yield place


def _soil_columns(project: Place, submission: Submission) -> Iterator[Place]:
    """The averages that the study states; if it states none, those of each boring."""
    if any(f"soil_{name}" in submission.project for name in ("vs", "N", "su")):
        yield project.child("soil_column", one_boring=worked_out(False))
        return
    for boring in (one for one in submission.borings if not is_scanned([one.source])):
        means = {
            f"soil_{name}": soil.harmonic_mean(((one.thickness, getattr(one, name)) for one in boring.layers), cap)
            for name, cap in soil.GREATEST.items()
        }
        known = {name: worked_out(mean, [boring.source]) for name, mean in means.items() if mean is not None}
        if known:
            yield project.child("soil_column", boring.name, one_boring=worked_out(True), **known)


def _contents(project: Place, submission: Submission) -> Iterator[Place]:
    present = {report.sort for report in submission.reports} | ({"drawing"} if submission.sheets else set())
    unread = any(one.severity == "error" for one in submission.diagnostics) or any(
        report.picture_pages for report in submission.reports
    )
    conclusive = submission.project.value("documents_complete") is True and not unread
    for document in (document for document in DEMANDED if document in present):
        found = {
            one.item: one.source
            for one in reversed(submission.contents)
            if one.source.document == document and not is_scanned([one.source])
        }
        for item in DEMANDED[document]:
            known = {"document": worked_out(document), "item": worked_out(item)}
            what = f"en {DOCUMENT_NAMES[document]}: {CONTENTS[item]}."
            if item in found:
                yield remark(project, "content", f"Se encontró {what}", (found[item],), found=worked_out(True), **known)
            elif item == "model_description" and "software" not in found:
                continue
            elif conclusive:
                yield remark(project, "content", f"Falta {what}", (), found=worked_out(False), **known)
            else:
                yield _undecided(
                    project, "content", f"No se encontró, o no se pudo leer, {what}", (), "contents", **known
                )
