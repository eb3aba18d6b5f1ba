"""What a load case's name tells of it. An export never gives a case's factors."""

import re
from collections.abc import Iterable
from typing import Literal

from checker.model.building import Direction
from checker.model.facts import fold

Earthquake = Literal["design", "damage_threshold", "reduced"]

_NOT_SEISMIC = re.compile(
    r"(?:DEAD|LIVE|MUERTA|VIVA|PESO|PP|CM|CV|SC|SDL?|DL?|LL?|LR|G|GRANIZO|MODAL)(?:[ _-]?\d)?$|W(?:IND)?[ _-]?[XY]?\d?$"
    r"|.*(?:VIENTO|WIND)"
)
_THRESHOLD = re.compile(r"UMBRAL|DANO|(?<![A-Z])(?:UD|UMB)")
_REDUCED = re.compile(r"/ ?R\b|REDUC|(?<![A-Z])RED(?![A-Z])")
_FOR_DRIFT = re.compile(r"DERIV|DRIFT|(?<![A-Z])DER")
_MAY_BE_REDUCED = re.compile(r"DIS|COMB|ENV|CIM|SERV|ULT|^[A-Z]{0,2}U ?\d|\d[.,]\d|(?<![A-Z])R(?![A-Z])|[XY]R$|R[XY]$")
_SEISMIC = re.compile(r"SISM|QUAKE|SPEC|ESPEC|FHE|(?<![A-Z])(?:EQ|[A-Z]{1,4}[ _-]?[XY])(?![A-Z])")


def is_lateral(case: str) -> bool:
    return not _NOT_SEISMIC.match(_bare(case))


def earthquakes(cases: Iterable[str]) -> dict[str, Earthquake]:
    """Of the cases whose names tell. Where some are meant for drifts, the rest may well be divided by R."""
    names = {case: _bare(case) for case in cases if is_lateral(case)}
    for_drift = any(_FOR_DRIFT.search(name) and not _THRESHOLD.search(name) for name in names.values())
    told: dict[str, Earthquake] = {}
    for case, name in names.items():
        if _THRESHOLD.search(name):
            told[case] = "damage_threshold"
        elif _REDUCED.search(name):
            told[case] = "reduced"
        elif _FOR_DRIFT.search(name) or (not for_drift and _SEISMIC.search(name) and not _MAY_BE_REDUCED.search(name)):
            told[case] = "design"
    return told


def direction_of(name: str) -> Direction | None:
    axes = set(re.findall(r"[XY](?![A-Z])", _bare(name).replace("MAX", "")))
    return None if len(axes) != 1 else "x" if "X" in axes else "y"


def without_envelope(case: str) -> str:
    return re.sub(r"(?i) (?:max|min)$", "", case)


def _bare(case: str) -> str:
    return fold(without_envelope(case))
