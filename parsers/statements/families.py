"""Which members a phrase speaks of."""

import re
from collections.abc import Sequence

from checker.model.vocabulary import KIND_NAMES

FOUNDATION = ("footing", "pile", "pile_cap", "tie_beam")
_BELOW = r"(?:CIMENTACI\w+|FUNDACI\w+|CIMIENTOS?)"

# Longer phrases come first, and each is used up by the first entry that matches it.
_FAMILIES = [
    (re.compile(rf"\b(?:{pattern})\b"), kinds)
    for pattern, kinds in (
        (rf"(?:LOSAS?|PLACAS?) (?:DE |SOBRE )?(?:CONTRA ?PISO|PISO|TERRENO|{_BELOW})|CONTRA ?PISOS?", ()),
        (r"MUROS? (?:DE |EN )?(?:CONTENCION|MAMPOSTERIA|NO ESTRUCTURAL\w*|DIVISORIOS?)", ()),
        (r"(?:VIGAS Y COLUMNAS|COLUMNAS Y VIGAS|ELEMENTOS) DE CONFINAMIENTO", ("confining_column", "confining_beam")),
        (r"COLUMNAS? DE (?:CONFINAMIENTO|AMARRE)|COLUMNETAS?", ("confining_column",)),
        (r"VIGAS? DE CONFINAMIENTO|VIGAS? CINTAS?", ("confining_beam",)),
        (rf"VIGAS? (?:DE )?(?:AMARRE(?: DE {_BELOW})?|{_BELOW}|ENLACE|CIM|FUND)", ("tie_beam",)),
        (r"VIGAS?(?: DE ENTREPISOS?)?", ("beam",)),
        (r"COLUMNAS?", ("column",)),
        (r"VIGUETAS?|NERVIOS?|NERVADURAS?", ("joist",)),
        (r"(?:LOSAS?|PLACAS?) (?:ALIGERADAS?|NERVADAS?)|ALIGERADOS?", ("slab", "joist")),
        (r"(?:LOSAS?|PLACAS?)(?: DE ENTREPISOS?)?|ENTREPISOS?", ("slab",)),
        (rf"ZAPATAS?(?: DE {_BELOW})?", ("footing",)),
        (rf"(?:PILAS?|PILOTES?|CAISSONS?)(?: DE {_BELOW})?", ("pile",)),
        (rf"(?:DADOS|DADO DE|CABEZAL(?:ES)?)(?: DE {_BELOW})?", ("pile_cap",)),
        (r"MUROS?|PANTALLAS?", ("wall",)),
        (r"ESCALERAS?", ("stair",)),
        (r"PEDESTAL(?:ES)?|DINTEL(?:ES)?|MENSULAS?|RAMPAS?|FOSOS?|CUNETAS?|CAJAS|SOBRECIMIENTOS?", ()),
        (r"TREMIE", ("pile",)),
        (r"ELEMENTOS VERTICALES", ("column", "wall")),
        (r"ELEMENTOS HORIZONTALES", ("beam", "joist", "slab")),
        (r"PORTICOS?", ("beam", "column")),
        (r"SUPERESTRUCTURA", ("beam", "column", "joist", "slab", "wall", "stair")),
        (_BELOW, FOUNDATION),
    )
]
_EXCEPT = re.compile(r"\b(?:EXCEPTO|EXCEPTUANDO|SALVO|CON EXCEPCION|A EXCEPCION)\b")
# Only some members of the kind: those of a storey, of an axis, or one by its name.
PARTIAL = re.compile(
    r"\b(?:PISOS?|NIVEL(?:ES)?|EJES?|TORRE|BLOQUE) +(?:N ?[+-]|\d|[A-Z]\b)|\bN ?[+-] ?\d|\bSOTANOS?\b|\bCUBIERTA\b"
    r"|\b(?:PRIMER|SEGUNDO|TERCER|CUARTO|ULTIMO|\d+ ?(?:ER|DO|TO|°))\w* (?:PISO|NIVEL)"
    r"|\b(?:COLUMNA|VIGA|ZAPATA|MURO|PILA|PILOTE)S? (?:TIPO \w{1,2}\b|[A-Z]{1,3}-?\d)"
)


def kinds_in(phrase: str) -> tuple[str, ...] | None:
    """The kinds that a plain phrase names. None if it names no member; empty if only ones that are not reviewed."""
    wanted, *excepted = _EXCEPT.split(phrase, maxsplit=1)
    named, left_out = _named(wanted), _named("".join(excepted))
    if left_out:
        return tuple(kind for kind in (KIND_NAMES if named is None else named) if kind not in left_out)
    return named


def _named(phrase: str) -> tuple[str, ...] | None:
    found: list[tuple[str, ...]] = []
    phrase = " ".join(phrase.split())
    for pattern, kinds in _FAMILIES:
        phrase, count = pattern.subn("|", phrase)
        if count:
            found.append(kinds)
    return tuple(dict.fromkeys(kind for kinds in found for kind in kinds)) if found else None


def qualifiers(clause: str, values: Sequence[tuple[int, int]], subject: re.Pattern[str]) -> list[str] | None:
    """The words that go with each value of a clause, or None when they could go with either neighbour.

    `subject` finds what a value may be given for, besides members.
    """
    if len(values) == 1:
        return [f"{clause[: values[0][0]]} | {clause[values[0][1] :]}"]
    edges = [0, *(edge for span in values for edge in span), len(clause)]
    pieces = [clause[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
    if any(re.fullmatch(r"\s*(?:[OUA/,Y-]|HASTA)?\s*", piece) for piece in pieces[1:-1]):
        return None  # alternatives, a range or a row of a table
    telling = [kinds_in(piece) is not None or bool(subject.search(piece)) for piece in pieces]
    rule, *exception = _EXCEPT.split(pieces[1], maxsplit=1)
    if len(values) == 2 and exception and not telling[-1] and not _EXCEPT.search(pieces[0]):
        return [pieces[0] + rule, exception[0]]
    # In "21 MPa, solado 14 MPa" the comma hands the subject to the second value.
    handed_on = not telling[-1] and all(re.match(r"\)?\s*(?:[,;/-]|Y )", piece) for piece in pieces[1:-1])
    if not telling[0]:
        return pieces[:-1] if handed_on else pieces[1:]
    if not telling[-1]:
        # "Vigas de cimentación: 7.5 cm abajo y 5 cm a los lados" keeps its subject.
        return [piece if tells else pieces[0] + piece for piece, tells in zip(pieces[:-1], telling, strict=False)]
    if all(kinds_in(piece) is None for piece in pieces[1:]) and kinds_in(pieces[0]) is not None:
        return [pieces[0] + piece for piece in pieces[1:]]
    return None
