"""Unfold storey tables into their sums, forces, drifts, torsion and stability."""

import itertools
from collections.abc import Iterator
from dataclasses import replace

from checker.expressions import values
from checker.expressions.values import Data, Range
from checker.formulas import storeys
from checker.model import wording
from checker.model.building import Storey, StoreyTable
from checker.model.submission import Submission
from checker.places.building import direction_place, direction_places, figure_place
from checker.places.place import Known, Place, is_scanned, worked_out, written

SUMS = {
    "weight": ("Suma de los pesos", "kN"),
    "Cvx": ("Suma de Cvx, que debe ser 1", ""),
    "Fx": ("Suma de las fuerzas", "kN"),
}
UNKNOWN_DRIFT = Range(0, float("inf"), frozenset(["drift"]))
UNKNOWN_HEIGHT = Range(0, float("inf"), frozenset(["storey_heights"]))


def readable_tables(submission: Submission) -> list[StoreyTable]:
    return [
        table for table in submission.storey_tables if table.rows and not is_scanned(row.source for row in table.rows)
    ]


def storey_places(project: Place, submission: Submission) -> Iterator[Place]:
    for table in readable_tables(submission):
        yield from drift_places(project, submission, table)
        around = _table_place(direction_place(project, submission, table.direction), table)
        yield from _torsion(around, table)
        if not table.partial:
            yield from _sums(around, table)
            yield from _displacements(around, submission, table)
            own = [direction_place(project, submission, table.direction)]
            for direction in own if table.direction else direction_places(project, submission):
                yield from _forces(_table_place(direction, table), submission, table)
    for direction in direction_places(project, submission):
        if drift := direction.stated("max_drift"):
            yield direction.child("storey", "valor máximo declarado", drift=drift)
        if index := direction.stated("stability_index"):
            yield direction.child("storey", "valor máximo declarado", storey_index=index)


def tabulated_facts(submission: Submission) -> dict[str, Known]:
    """The height and the weight that the tables add up to."""
    tables = [table for table in readable_tables(submission) if not table.partial]
    sums = {
        "tabulated_height": [(_total(_own_heights(table), table), table) for table in tables],
        "tabulated_weight": [
            (_total([row.weight for row in table.rows], table), table) for table in tables if _distributes(table)
        ],
    }
    known = {}
    for name, totals in sums.items():
        if found := [(total, table) for total, table in totals if total is not None]:
            value = values.any_of([Range(total, total) for total, _ in found], frozenset([name]))
            known[name] = worked_out(value, (table.source for _, table in found))
    return known


def _total(figures: list[float | None], table: StoreyTable) -> float | None:
    present = [figure * row.count for figure, row in zip(figures, table.rows, strict=True) if figure is not None]
    return sum(present) if len(present) == len(figures) else None


def _distributes(table: StoreyTable) -> bool:
    """It is the table of the equivalent force method."""
    return all(row.Cvx is not None or (row.Fx is not None and row.weight is not None) for row in table.rows)


def _table_place(direction: Place, table: StoreyTable) -> Place:
    return direction.child(
        "storey_table",
        table.case or None,
        earthquake=worked_out(table.earthquake),
        drift_discounted=worked_out(table.discounted),
    )


def _label(row: Storey) -> str:
    return f"Piso {row.label}" if row.label.isdigit() else row.label


def _row_place(around: Place, sort: str, row: Storey, /, **known: Known | None) -> Place:
    place = around.child(sort, _label(row), **known)
    place.sources = (row.source,)
    return place


def _own_heights(table: StoreyTable) -> list[float | None]:
    below = [None if table.partial else 0.0, *(row.elevation for row in table.rows)]
    return [
        row.height
        or (
            None
            if row.elevation is None or floor is None or row.elevation <= floor
            else (row.elevation - floor) / row.count
        )
        for row, floor in zip(table.rows, below, strict=False)
    ]


def _heights(submission: Submission, table: StoreyTable) -> list[float | None]:
    """Its own, or those on which every other table of as many storeys agrees."""
    own = _own_heights(table)
    if None not in own or table.partial or any(row.count > 1 for row in table.rows):
        return own
    lent = {
        tuple(
            round(height) for height, row in zip(heights, other.rows, strict=True) for _ in range(row.count) if height
        )
        for other in readable_tables(submission)
        if not other.partial and None not in (heights := _own_heights(other))
    }
    fitting = [heights for heights in lent if len(heights) == len(own)]
    return [mine or theirs for mine, theirs in zip(own, fitting[0], strict=True)] if len(fitting) == 1 else own


def _over_height(length: float, height: float | None) -> Range:
    return values.divide(Range(length, length), Range(height, height) if height else UNKNOWN_HEIGHT)


def _printed_drifts(table: StoreyTable, heights: list[float | None]) -> list[tuple[Range, float] | None]:
    """Each row's drift as a ratio, with its rounding."""
    rows = list(zip(table.rows, heights, strict=True))
    worst, its_height = max(rows, key=lambda pair: abs(pair[0].drift_figure or 0))
    unitless = storeys.drift_scales(abs(worst.drift_figure or 0), worst.drift_limit_figure, its_height)
    scales = {"drift": [(1.0, False)], "drift_length": [(1.0, True)], "drift_figure": unitless}

    def ratio(figure: float, field: str, height: float | None) -> Range:
        readings = (
            _over_height(abs(figure) * factor, height if is_length else 1) for factor, is_length in scales[field]
        )
        return values.as_range(values.any_of(readings, frozenset(["drift_unit"] if len(scales[field]) > 1 else [])))

    def printed(row: Storey, height: float | None) -> tuple[Range, float] | None:
        field = next((field for field in scales if getattr(row, field) is not None), None)
        if field is None:
            return None
        return ratio(getattr(row, field), field, height), ratio(table.rounding.get(field, 0), field, height).low

    return [printed(row, height) for row, height in rows]


def _displaced_drifts(table: StoreyTable, heights: list[float | None]) -> list[tuple[Range, float] | None]:
    """Each row's drift from the displacements of its two floors (A.6.3.1), with its rounding."""
    below = [None if table.partial else 0.0, *(None if table.partial else row.displacement for row in table.rows)]
    rounding = 2 * table.rounding.get("displacement", 0)
    return [
        None
        if row.displacement is None or floor is None or row.count > 1
        else (_over_height(abs(row.displacement - floor), height), _over_height(rounding, height).low)
        for row, floor, height in zip(table.rows, below, heights, strict=False)
    ]


def _drift(printed: tuple[Range, float] | None, displaced: tuple[Range, float] | None) -> tuple[Range, float] | None:
    """A printed drift that its own displacements exceed may be either."""
    if printed and displaced and displaced[0].low > printed[0].high + printed[1] + displaced[1]:
        return Range(printed[0].low, displaced[0].low, UNKNOWN_DRIFT.missing), printed[1]
    return printed or displaced


def _shears(table: StoreyTable) -> list[float | None]:
    def added(rows: list[Storey]) -> float | None:
        forces = [row.Fx for row in rows if row.Fx is not None and row.count == 1]
        return sum(forces) if len(forces) == len(rows) and not table.partial else None

    return [added(table.rows[index:]) if row.shear is None else abs(row.shear) for index, row in enumerate(table.rows)]


def drift_places(project: Place, submission: Submission, table: StoreyTable) -> Iterator[Place]:
    around = _table_place(direction_place(project, submission, table.direction), table)
    heights = _heights(submission, table)
    pairs = zip(_printed_drifts(table, heights), _displaced_drifts(table, heights), strict=True)
    drifts = [_drift(printed, displaced) for printed, displaced in pairs]
    largest = max((drift[0].high for drift in drifts if drift), default=0)
    for row, drift, shear in zip(table.rows, drifts, _shears(table), strict=True):
        sources = (row.source,)
        known = {
            "storey_index": written(row.stability_index, sources),
            "vertical_load": written(row.vertical_load, sources),
            "storey_shear": worked_out(shear, sources) if shear else None,
        }
        if drift:
            worst = drift[0].high == largest and not table.partial
            known |= {"drift": worked_out(drift[0], sources), "drift_rounding": worked_out(drift[1])}
            known |= {"has_drift": worked_out(True), "worst_storey": worked_out(worst)}
        if drift or known["storey_index"]:
            yield _row_place(around, "storey", row, **known)
    if table.partial and any(drifts):
        unread = {
            "drift": Known(UNKNOWN_DRIFT, "missing"),
            "has_drift": worked_out(True),
            "worst_storey": worked_out(True),
        }
        place = around.child("storey", "pisos que no se leyeron", **unread)
        place.sources = (table.source,)
        yield place


def _displacements(around: Place, submission: Submission, table: StoreyTable) -> Iterator[Place]:
    heights = _heights(submission, table)
    pairs = zip(table.rows, _printed_drifts(table, heights), _displaced_drifts(table, heights), strict=True)
    for row, printed, displaced in pairs:
        if printed and displaced and printed[0].exact and displaced[0].exact:
            figures = printed[0].low, displaced[0].low, printed[1] + displaced[1]
            yield figure_place(around, "storey_displacement", _label(row), *figures, "", (row.source,))


def _torsion(around: Place, table: StoreyTable) -> Iterator[Place]:
    ratios = [
        (storeys.torsion_ratio(*row.end_drifts), row) for row in table.rows if row.end_drifts and any(row.end_drifts)
    ]
    if ratios:
        ratio, row = max(ratios, key=lambda pair: pair[0])
        ends = wording.listed(map(wording.number, row.end_drifts or ()))
        source = replace(row.source, note=f"derivas en los extremos: {ends}")
        yield _row_place(around, "torsion", row, torsion_ratio=worked_out(ratio, [source]))


def _sums(around: Place, table: StoreyTable) -> Iterator[Place]:
    sources = (table.total_source or table.source, *(row.source for row in table.rows))
    terms = sum(row.count for row in table.rows) + 1
    added = {field: _total([getattr(row, field) for row in table.rows], table) for field in SUMS}
    if any(row.count > 1 for row in table.rows):
        added |= {"Cvx": None, "Fx": None}  # nothing says whether such a row's force is of one storey or of all
    for field, (label, unit) in SUMS.items():
        stated, total = table.totals.get(field, 1.0 if field == "Cvx" else None), added[field]
        if stated is not None and total is not None:
            rounding = terms * table.rounding.get(field, 0)
            yield figure_place(around, "storey_sum", label, stated, total, rounding, unit, sources)
    if _distributes(table):
        known = {
            f"added_{field}": worked_out(total, sources[1:]) for field in ("weight", "Fx") if (total := added[field])
        }
        place = around.child("storey_totals", **known)
        place.sources = (table.source,)
        yield place


def _forces(around: Place, submission: Submission, table: StoreyTable) -> Iterator[Place]:
    heights = [height for height in _heights(submission, table) if height]
    weights = [row.weight for row in table.rows if row.weight and row.count == 1]
    if not _distributes(table) or not len(heights) == len(weights) == len(table.rows):
        return
    levels = Known(Data(tuple(zip(weights, itertools.accumulate(heights), strict=True))), "read", (table.source,))
    shears = _shears(table)
    for index, (row, shear) in enumerate(zip(table.rows, shears, strict=True)):
        yield _row_place(
            around,
            "storey_force",
            row,
            levels=levels,
            level=worked_out(index + 1),
            top_level=worked_out(len(table.rows)),
            Cvx=written(row.Cvx, (row.source,)),
            rounding=worked_out(table.rounding.get("Cvx", 0)),
            storey_shear=None if shear is None else worked_out(shear, [row.source]),
            added_Fx=None if shears[0] is None else worked_out(shears[0], [table.source]),
        )
