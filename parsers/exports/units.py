"""The units that the programs print, as factors to the model's."""

import re
import unicodedata

GRAVITY = 9.80665
_FORCES = {
    "N": 1e-3,
    "KN": 1.0,
    "KGF": GRAVITY / 1000,
    "TONF": GRAVITY,
    "TON": GRAVITY,
    "KIP": 4.448222,
    "LB": 4.448222e-3,
}
_LENGTHS = {"MM": 1.0, "CM": 10.0, "M": 1000.0, "IN": 25.4, "FT": 304.8}
_PAIRS = [(force, length, kn, mm) for force, kn in _FORCES.items() for length, mm in _LENGTHS.items()]
# By the model's unit.
_FACTORS = {
    "kN": _FORCES,
    "mm": _LENGTHS,
    "kN·m": {f"{force}-{length}": kn * mm / 1000 for force, length, kn, mm in _PAIRS},
    "mm²": {f"{length}2": mm**2 for length, mm in _LENGTHS.items()},
    "mm²/m": {f"{one}2/{per}": mm**2 * 1000 / _LENGTHS[per] for one, mm in _LENGTHS.items() for per in _LENGTHS},
    "kg": {"KG": 1.0, "TON": 1000.0} | {f"{force}-S2/{length}": 1e6 * kn / mm for force, length, kn, mm in _PAIRS},
    "s": {"S": 1.0, "SEC": 1.0, "SEG": 1.0},
    "%": {"%": 1.0},
}
_BY_COLUMN = {
    column: unit
    for unit, columns in {
        "kN": "P V2 V3 VX VY FX FY FZ",
        "kN·m": "T M1 M2 M3 MX MY MZ",
        "mm": "x y z UX UY UZ length thickness bottom top depth width",
        "mm²": "As As_min As_top As_bottom",
        "mm²/m": "shear_steel",
        "s": "period",
        "%": "required_percent",
    }.items()
    for column in columns.split()
}


def _key(printed: str) -> str:
    return re.sub(r"[ .*·-]+", "-", unicodedata.normalize("NFKC", printed).upper().replace("^", "").strip("()[] "))


def is_unit(printed: str) -> bool:
    return any(_key(printed) in factors for factors in _FACTORS.values())


def factor_to(unit: str, printed: str) -> float | None:
    return _FACTORS[unit].get(_key(printed))


def model_unit(column: str, sort: str) -> str | None:
    """None for a plain number."""
    if column in ("UX", "UY", "UZ") and sort != "displacements":
        return "kg" if sort == "masses" else None
    return _BY_COLUMN.get(column)
