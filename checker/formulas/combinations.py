"""Whether a list of load combinations covers one that B.2.4.2 demands."""

import math

from checker.model.combinations import Factors, factors_of

ROOF_LOADS = ("Lr", "G", "Le")
SEISMIC_SLACK = 0.02  # 1/R is printed with two or three digits
LARGEST_RECIPROCAL = 1 / 1.5  # a seismic factor above this is no 1/R
LARGEST_SEISMIC = 1.45  # and neither is a smaller one that R would take above this
UNTOLD = math.nan  # a seismic factor that may or may not be 1/R; it reaches no limit


def covers(listed: str | None, required: str | None, reduction: float | None, axis: str | None) -> list[bool]:
    """True if one is at least as severe; False if those with the same loads are all milder; no answer otherwise.

    `listed` has the combinations apart by ";". `reduction` is R, and `axis` the direction of E, or None for both.
    """
    if listed is None or required is None:
        return []
    combinations = [factors_of(one) for one in listed.split(";")]
    wanted = factors_of(required)
    if not any(load in one for one in combinations for load in ROOF_LOADS):
        wanted.pop("Lr", None)
    outcomes = [
        _covered([plain for one in combinations if (plain := _along(one, direction, reduction))], wanted)
        for direction in axis or "xy"
    ]
    return [False] if False in outcomes else [] if None in outcomes else [True]


def _along(factors: Factors, direction: str, reduction: float | None) -> Factors | None:
    """The factors on D, L, Lr, W and E = Fs/R. None for a combination that serves the other direction."""
    seismic = {one: abs(factors.get(f"E{one}", factors.get("E", 0))) for one in "xy"}
    own = seismic[direction]
    if own < max(seismic.values()):
        return None
    if 0 < own <= LARGEST_RECIPROCAL:
        own = own * reduction if reduction and own * reduction <= LARGEST_SEISMIC else UNTOLD
    plain = {load: abs(factors.get(load, 0)) for load in ("D", "L", "W")}
    plain |= {"Lr": max(factors.get(load, 0) for load in ROOF_LOADS), "E": own}
    return {load: factor for load, factor in plain.items() if factor}


def _covered(combinations: list[Factors], wanted: Factors) -> bool | None:
    relieving = wanted["D"] < 1

    def suffices(load: str, factor: float) -> bool:
        if load == "D" and relieving:
            return factor <= wanted[load]
        return factor >= wanted[load] - (SEISMIC_SLACK if load == "E" else 0)

    # Another lateral load, or gravity load where the dead load relieves, makes it a different combination.
    foreign = {"W", "E", *(("L", "Lr") if relieving else ())} - wanted.keys()
    candidates = [one for one in combinations if wanted.keys() <= one.keys() and not foreign & one.keys()]
    if any(all(suffices(load, one[load]) for load in wanted) for one in candidates):
        return True

    alike = [
        one
        for one in candidates
        if one.keys() == wanted.keys() and (one["D"] < 1) == relieving and _roof_leads(one) == _roof_leads(wanted)
    ]
    return False if alike and not any(math.isnan(one.get("E", 0)) for one in alike) else None


def _roof_leads(factors: Factors) -> bool:
    """1.2D + 1.6Lr + L is another combination than 1.2D + 1.6L + 0.5Lr, not a milder one."""
    return factors.get("Lr", 0) > factors.get("L", 0)
