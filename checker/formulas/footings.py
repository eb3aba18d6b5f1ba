"""What the soil does to the overhang of a rigid footing (C.15.4, C.15.5). Loads in kN and kN·m, lengths in mm."""


def overhang_shear(load: float, moment: float, length: float, reach: float) -> float | None:
    """The soil's push, in kN, on the outer `reach` of the more loaded side. None if the footing overturns."""
    push = _push(load, moment, length, reach)
    return push[0] if push else None


def overhang_moment(load: float, moment: float, length: float, reach: float) -> float | None:
    """The moment of that push, in kN·m, about the section at `reach` from the edge."""
    push = _push(load, moment, length, reach)
    return push[1] / 1000 if push else None


def _push(load: float, moment: float, length: float, reach: float) -> tuple[float, float] | None:
    if 1000 * moment >= load * length / 2:
        return None
    eccentricity = 1000 * moment / load
    if eccentricity <= length / 6:
        contact, peak = length, load / length * (1 + 6 * eccentricity / length)
        slope = 12 * load * eccentricity / length**3
    else:  # soil takes no tension, so the far side lifts
        contact = 3 * (length / 2 - eccentricity)
        peak = 2 * load / contact
        slope = peak / contact
    loaded = min(max(reach, 0), contact)
    force = peak * loaded - slope * loaded**2 / 2
    return force, force * reach - (peak * loaded**2 / 2 - slope * loaded**3 / 3)
