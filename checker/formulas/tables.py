"""Look-ups in the regulation's tables. An unknown argument is None, and the answer lists every candidate."""

import itertools
import math
import re
from functools import lru_cache

from checker.model.members import fold

Row = dict[str, str]
Table = tuple[Row, ...]
ZONES = ("low", "intermediate", "high")


def interpolate(table: Table, key: str | None, x: float | None) -> list[float]:
    """Along the row whose first cell is `key`: linear between the headings, and constant beyond the ends."""
    row = next((row for row in table if next(iter(row.values())) == key), None)
    if row is None:
        return []
    points = [(float(heading), float(cell)) for heading, cell in list(row.items())[1:]]
    if x is None:
        return [y for _, y in points]
    x = min(max(x, points[0][0]), points[-1][0])
    (x0, y0), (x1, y1) = next(pair for pair in itertools.pairwise(points) if x <= pair[1][0])
    return [y0 + (y1 - y0) * (x - x0) / (x1 - x0)]


def site_text(table: Table, column: str, municipality: str | None, department: str | None) -> list[str]:
    """A column of Appendix A-4, for every municipality that answers to the name."""
    if municipality is None:
        return []
    wanted = _place_key(municipality)
    rows = [row for row in table if wanted in _place_keys(row["municipality"], row["other_names"])]
    if department is not None:
        region = _place_key(department)
        # The capital is often placed in Cundinamarca, so a department that fits no namesake rules out none.
        rows = [row for row in rows if _place_key(row["department"]).startswith(region)] or rows
    return [row[column] for row in rows]


def site_number(table: Table, column: str, municipality: str | None, department: str | None) -> list[float]:
    return [float(cell) for cell in site_text(table, column, municipality, department)]


def microzone_number(
    table: Table, column: str, city: str | None, microzone: str | None, curve: float | None
) -> list[float]:
    """A column of a city's microzonation, for a zone's first or second spectrum. Most zones have only one."""
    if microzone is None:
        return []
    wanted = _place_key(re.sub(r"\b(MICRO)?ZONA\b", "", fold(microzone)))
    cells = [
        float(row[column])
        for row in table
        if row["city"] == city
        and wanted in map(_place_key, filter(None, (row["microzone"], row["name"], row["microzone"] + row["name"])))
    ]
    return cells if curve is None else cells[:1] if curve == 1 else cells[-1:]


def load_number(table: Table, occupancy: str | None, space: str | None) -> list[float]:
    """The least loads of Título B, in kPa. A row with no occupancy serves all, and two rows are two variants."""
    return [
        float(row["load"])
        for row in table
        if space in (None, row["space"])
        and (occupancy is None or not row["occupancy"] or occupancy in row["occupancy"].split("|"))
    ]


def system_number(
    table: Table, column: str, system: str | None, material: str | None, ductility: str | None, slab_column: bool
) -> list[float]:
    """A column of Tables A.3-1 to A.3-4."""
    return [float(row[column]) for row in _system_rows(table, system, material, ductility, slab_column)]


def system_limit(
    table: Table,
    column: str,
    system: str | None,
    material: str | None,
    ductility: str | None,
    slab_column: bool,
    zone: str | None,
) -> list[float]:
    """`max_height_m` or `max_storeys` of the rows that a hazard zone permits. An empty cell sets no limit."""
    return [
        float(row[f"{one}_{column}"] or math.inf)
        for row in _system_rows(table, system, material, ductility, slab_column)
        for one in ([zone] if zone else ZONES)
        if row[f"{one}_permitted"] != "no"
    ]


def system_permitted(
    table: Table,
    system: str | None,
    material: str | None,
    ductility: str | None,
    slab_column: bool,
    zone: str | None,
    use_group: str | None,
) -> list[bool]:
    """Whether Tables A.3-1 to A.3-4 allow the system in a hazard zone, for a use group."""
    in_group_one = [use_group == "I"] if use_group else [True, False]
    rows = _system_rows(table, system, material, ductility, slab_column)
    cells = [row[f"{one}_permitted"] for row in rows for one in ([zone] if zone else ZONES)]
    return [cell == "yes" or (cell == "group_I" and first) for cell in cells for first in in_group_one]


def _system_rows(
    table: Table, system: str | None, material: str | None, ductility: str | None, slab_column: bool
) -> list[Row]:
    return [
        row
        for row in table
        if system in (None, row["system"])
        and material in (None, row["material"])
        and (ductility is None or row["ductility"] in ("", ductility))
        and ("slab_column" in row["notes"]) == slab_column
        and "inverted_pendulum" not in row["notes"]
    ]


@lru_cache(maxsize=4096)
def _place_keys(name: str, other_names: str) -> frozenset[str]:
    return frozenset(_place_key(one) for one in (name, *other_names.split("|")) if one)


def _place_key(name: str) -> str:
    return re.sub(r"[^A-Z0-9]", "", re.sub(r"\bD\.? ?C\b|\bDISTRITO CAPITAL\b(?<!^DISTRITO CAPITAL)", "", fold(name)))
