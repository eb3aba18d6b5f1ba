"""What each column of a storey table holds, from its heading."""

import re
from typing import NamedTuple

from checker.model.building import Direction
from parsers.memoria.numbers import Unit, unit_in
from parsers.memoria.passages import direction_in
from parsers.memoria.tables import Table

_AXIS = r"(?:[ _-]?[XY])?"
# In order: the first that fits.
_ROLES = {
    "case": r"(?:OUTPUT ?|LOAD ?)CASE.*|LOAD|CASO.*|COMB\w*.*",
    "direction": r"DIRECTION|DIRECCION|DIR\.?|ITEM|SENTIDO",
    "": r".*(?:FLEXIBILIDAD|AVG|PROM|RATIO|RELACION|\^|\*|/ ?R\b|30 ?%|0[.,]3|REDUCID|CHEQUEO|CUMPLE).*",
    "limit": r".*(?:PERM|LIM|ADM).*|1 ?% ?H.*|0[.,]010? ?H.*",
    "stability_index": rf"QI?{_AXIS}|.*ESTABILIDAD.*",
    "end": r"(?:Δ|DERIVA|D) ?[12]",
    "drift": r"(?:MAX\.? |STORY )?(?:DERIVAS?|DRIFTS?|Δ)(?:[ _]?(?:MAX\w*\.?|RELATIVA|DE PISO|CALCULADA|TOTAL|I"
    rf"|R))*{_AXIS}"
    r"(?: ?/ ?H\w*)?",
    "resultant": r"DR?|DT|DMAX",
    "component": r"D[ _]?[XY]",
    "displacement": rf"(?:DESPLAZAMIENTOS?|DESPL?A?Z?\.?)(?: \w{{3,}}| CM)*{_AXIS}|U[XY12]",
    "Cvx": r"C ?[VU] ?[XYI]?",
    "Fx": rf"F[SI]?{_AXIS}(?: ?= ?F[XY])?|FUERZA(?: SISMICA| HORIZONTAL| LATERAL| DE PISO"
    rf"| POR PISO)*(?: F[XYI])?{_AXIS}",
    "shear": rf"VI?{_AXIS}|CORTANTE(?: DE PISO| ACUMULADO)?(?: V[XYI]?)?{_AXIS}",
    "weight": r"[WM] ?[IXJ]?|(?:PESO|MASA)(?: TOTAL| SISMIC[OA]| DEL? PISO| POR PISO| PISO)*(?: [WM][IX]?)?|MASS X",
    "vertical_load": r"PI?|P ACUM\w*\.?|CARGA VERTICAL.*",
    "level": r"H ?(?:[IXNJ]|PI?|PISO|ACUM\w*\.?|ENTREPISO)?|ALTURA(?! LIBRE).*|ELEVA[CT]ION|HEIGHT|COTA",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
_GROUP = re.compile(r"(?:SISMO |DIRECCION |SENTIDO |EJE |EN )+[XY]\b")


class Column(NamedTuple):
    at: int
    role: str
    unit: Unit | None
    direction: Direction | None


def column_at(table: Table, at: int) -> Column:
    heading, unit = table.headings[at], table.unit(at)
    words = re.sub(r"[(\[][^)\]]*[)\]]|(?<![\d ]) ?%$|^% ", "", heading).strip()
    if unit and (last := re.search(r" \S+$", words)) and unit_in(last[0]):
        words = words[: last.start()]
    if "%" in heading and not unit:
        unit = Unit("ratio", 0.01)
    if len(words) == 1 and not re.search(r"[(\[ ]", heading) and unit and unit_in(heading):
        unit = None
    group = _GROUP.search(words)
    words = " ".join(_GROUP.sub("", words).replace("UNITLESS", "").split())
    role = next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(words)), "")
    if role == "drift" and "δ" in table.printed_headings[at] and "Δ" not in table.printed_headings[at]:
        role = "displacement"
    if role == "drift" and not unit and _is_ratio(words, table):
        unit = Unit("ratio", 1.0)
    axis = re.search(r"([XY])(?: ?/ ?H\w*)?$", re.sub(r"MAX\b|^U1$|^U2$", _axis_of, words))
    named = axis[1] if axis and "=" not in words else group[0] if group else ""
    return Column(at, role, unit, direction_in(group[0] if group else named))


def _axis_of(match: re.Match[str]) -> str:
    return {"U1": "X", "U2": "Y"}.get(match[0], "")


def _is_ratio(words: str, table: Table) -> bool:
    """A program's `Drift` is one, and so is `Δ/h`."""
    return "/" in words or (words.startswith("DRIFT") and table.headings[0] == "STORY")
