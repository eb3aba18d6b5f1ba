"""Whether a despiece is of a beam, a tie beam or a joist."""

import re
from collections.abc import Sequence
from functools import lru_cache

from checker.model.members import fold
from checker.model.sheet import Text
from parsers.drawing.beams.titles import BEAM_KINDS, LONGEST_TITLE, Title
from parsers.drawing.labels import named_kind, parse_levels, parse_names

HIGHEST_FOUNDATION = 1500  # mm above level zero
_HEADING = re.compile(r"\s*(?:DESPIECES?|REFUERZO|ARMADO|VIGAS|VIGUETAS|NERVIOS)\b")

_FOUNDATION = re.compile(r"\b(?:FUNDACION|CIMENTACION)")


def kind_of(title: Title, lines: Sequence[Text], texts: Sequence[Text]) -> str:
    """By the label's words, then by the sheet's key to its prefixes or its nearest heading, then by the prefix."""
    words = [named_kind(line.string) for line in lines]
    if special := next((kind for kind in words if kind in BEAM_KINDS[1:]), None):
        return special
    if any(_FOUNDATION.search(fold(line.string)) for line in lines) and title.kind != "joist":
        return "tie_beam"
    said = _defined(title, texts) or _headed(title, texts)
    in_the_air = any(level.elevation > HIGHEST_FOUNDATION for line in lines for level in parse_levels(line.string))
    if said == "tie_beam" and (in_the_air or title.kind == "joist"):
        said = None
    if said in BEAM_KINDS[1:] and not (said == "joist" and "beam" in words):
        return str(said)
    return title.kind or "beam"


def _defined(title: Title, texts: Sequence[Text]) -> str | None:
    """What a key such as `VC = Viga de cimentación` says of the name's prefix."""
    prefix = re.split(r"[^A-Z]", fold(title.names[0]))[0]
    key = re.compile(rf"\s*{prefix}\s*[=:]\s*[A-Z]", re.IGNORECASE)
    return next((named_kind(text.string) for text in texts if prefix and key.match(text.string)), None)


@lru_cache(maxsize=8192)
def _is_heading(string: str) -> bool:
    if len(string) > LONGEST_TITLE or not _HEADING.match(fold(string)):
        return False
    return named_kind(string) in BEAM_KINDS and not parse_names(string)


def _headed(title: Title, texts: Sequence[Text]) -> str | None:
    """The kind in the nearest heading over several beams, if it names only one."""
    headings = [text for text in texts if _is_heading(text.string)]
    # A heading stands over its details, or is the sheet's own, so one that is lower down counts as further away.
    heading = min(
        headings, key=lambda text: text.box.distance(title.box) * (1 if text.y > title.box.bottom else 4), default=None
    )
    if heading is None:
        return None
    parts = re.split(r",| Y | E ", fold(heading.string))
    mixed = any(named_kind(part) in BEAM_KINDS or re.search(r"AERE|PISO|CUBIERTA|LOSA", part) for part in parts[1:])
    return None if mixed else named_kind(heading.string)
