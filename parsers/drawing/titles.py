"""The title of a despiece: its names, whatever else it says, and a section that is given a side at a time."""

import re
from collections.abc import Sequence

from checker.model.members import fold
from checker.model.sheet import Text
from parsers.drawing.labels import parse_names, parse_sections
from parsers.drawing.measures import NUMBER, UNIT

MOST_SLENDER = 5  # a greater `h` is more likely a storey's height

_ASIDES = re.compile(
    "|".join(
        (
            r"^(?:DETALLE|DET\.) ?(?:N[O°.]+ ?)?\w{1,2} ?[-:.] (?=\D)",
            r"^(?:ELEMENTO|NOMBRE|REFERENCIA|REF\.?|MARCA) ?:",
            r"^(?:VOLADIZO|DINTEL|MENSULA)\b(?=.*\d ?X ?[\d.])",
            r"\( ?X ?\d+ ?\)|\b\d+ ?(?:UNIDADES|UNIDAD|UNDS?|UN)\b\.?",
            rf"\b(?:F ?'? ?[CY]|L|LT|LONG\.?|REC\.?) ?= ?{NUMBER} ?(?:MPA|PSI|KGF?/CM2|[CM]?M)?\b",
            r"\bPISOS? \d{1,2}(?: (?:AL?|Y) \d{1,2})?(?![\d.,X])",
            r"\bSECCION\b(?= ?[:=]? ?\(?[\d.,]+ ?X)",
            r"[\[\]]",
        )
    )
)
_REFERENCE = re.compile(r"[ (-]*\bVER (?:SECCI[OÓ]N|CORTE|DETALLE|PLANO|NOTA)\b.*", re.IGNORECASE)
_CODED = re.compile(
    r"(?:(?:DESPIECE|ALZADO|ELEVACION|REFUERZO|DETALLE) (?:DEL? )?)?(?:VIGA|VIGUETA|NERVIO|COLUMNA) "
    r"(?:(?!EJE|SOBRE|ENTRE|CON\b)[A-Z]+ ){0,3}([VNC][A-Z]{0,3}-?\d{1,4}[A-Z]?'*)(?= |$)"
)
_SIDE = re.compile(rf"(?:(?P<b>B|BASE|ANCHO)|H|ALTO|ALTURA|PERALTE) ?[=:] ?(?P<figure>{NUMBER} ?(?:{UNIT})?)", re.I)


def without_reference(string: str) -> str:
    """`V-2 (30x45) VER CORTE A-A` is a title. With no section, it is more likely the note on a beam that crosses."""
    rest = _REFERENCE.sub("", string)
    return rest if parse_sections(rest) else string


def names_in_title(string: str) -> list[str]:
    """`DETALLE 3 - VIGA V-2`, `ELEMENTO: C-8`, `VIGA CANAL V-5 30x45`, `V-2 (30x45) f'c=28 MPa (x2)`."""
    string = without_reference(string)
    folded = fold(string).strip()
    bare = " ".join(_ASIDES.sub(" ", folded).split())
    if names := (bare != folded and parse_names(bare)) or parse_names(string):
        return names
    coded = _CODED.match(bare)
    rest = bare[coded.start(1) :] if coded else ""
    return parse_names(rest) or ([coded[1]] if coded and parse_sections(rest) else [])


def is_a_side(text: Text) -> bool:
    """`b = 0.30`, `Altura: 45 cm`."""
    return bool(_SIDE.fullmatch(text.string.strip()))


def sides_apart(label: Sequence[Text]) -> list[tuple[str, float, Text]]:
    """The b and the h of a label that has one text for each."""
    matches = [(match, text) for text in label if (match := _SIDE.fullmatch(text.string.strip()))]
    sides = {"b" if match["b"] else "h": (match["figure"], text) for match, text in matches}
    if not len(matches) == len(sides) == 2:
        return []
    return [
        (name, value, sides[name][1])
        for section in parse_sections(f"b={sides['b'][0]} h={sides['h'][0]}")
        if section.b and section.h and section.h <= MOST_SLENDER * section.b
        for name, value in (("b", section.b), ("h", section.h))
    ]
