"""Bar sizes in the regulation's limits."""

_METRIC_EQUALS = {6: 6.4, 10: 9.5, 12: 12.7, 16: 15.9, 20: 19.1, 22: 22.2, 25: 25.4, 30: 28.7, 32: 32.3, 36: 35.8}
_METRIC_EQUALS |= {45: 43.0, 55: 57.3}


def nominal_diameter(diameter: float) -> float:
    """The diameter, in mm, that a bar counts as in a size limit: the regulation pairs 12M with #4, and so on."""
    return _METRIC_EQUALS.get(int(diameter), diameter) if diameter == int(diameter) else diameter
