"""The figures behind the report's plots, worked out by the same definitions that the rules use."""

from collections.abc import Iterator

from checker.catalogue.pack import Pack
from checker.engine.scope import Scope
from checker.expressions.values import Range, as_range, truth
from checker.model.plots import DriftPlot, SpectrumPlot, StoreyDrift
from checker.model.submission import Submission
from checker.places.building import direction_places
from checker.places.place import Place, worked_out
from checker.places.project import project_place
from checker.places.storeys import drift_places, readable_tables

LAST_PERIOD = 5.0  # s
STEPS = 250


def spectra(pack: Pack, submission: Submission) -> Iterator[SpectrumPlot]:
    if "code_Sa" not in pack.definitions:
        return
    for place in direction_places(project_place(submission), submission):
        scope = Scope(pack, place)
        required = _curve(scope, "code_Sa", "design_period") if truth(scope.value("tabulated_spectrum")) else ()
        stated = _curve(scope, "stated_Sa", "stated_period")
        if required or stated:
            period = as_range(scope.value("design_period"))
            yield SpectrumPlot(
                label=place.label,
                required=required,
                stated=stated if stated != required else (),
                period=(period.low, period.high) if period.known else None,
                stated_Sa=_exact(place.number("Sa")),
            )


def _curve(scope: Scope, name: str, period_name: str) -> tuple[tuple[float, float], ...]:
    # What does not depend on the period is worked out once.
    steady = {one.name: one.known for one in scope.trace([name]) if not _rests_on(scope, one.name, period_name)}
    points = []
    for step in range(STEPS + 1):
        period = max(LAST_PERIOD * step / STEPS, 1e-6)
        place = Place("direction", None, steady | {period_name: worked_out(period)}, scope.place)
        if (ordinate := _exact(as_range(Scope(scope.pack, place).value(name)))) is None:
            return ()
        points.append((round(period, 3), round(ordinate, 4)))
    last = len(points) - 1
    return tuple(one for i, one in enumerate(points) if i in (0, last) or points[i - 1][1] != points[i + 1][1])


def _rests_on(scope: Scope, name: str, other: str) -> bool:
    return any(one.name == other for one in scope.trace([name]))


def drifts(pack: Pack, submission: Submission) -> Iterator[DriftPlot]:
    if "drift_limit" not in pack.definitions:
        return
    project = project_place(submission)
    for table in readable_tables(submission):
        scopes = [Scope(pack, place) for place in drift_places(project, submission, table)]
        ratios = [_exact(as_range(scope.value("design_drift"))) for scope in scopes]
        storeys = tuple(
            StoreyDrift(scope.place.label or "", ratio)
            for scope, ratio in zip(scopes, ratios, strict=True)
            if ratio is not None
        )
        if storeys:
            limit = as_range(scopes[0].value("drift_limit"))
            yield DriftPlot(
                ", ".join(scopes[0].place.labels[:-1]) or None, storeys, (limit.low, limit.high), table.source
            )


def _exact(value: Range) -> float | None:
    return value.low if value.exact and value.known else None
