"""A note prepared for matching, and what it is found to state."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from checker.model.members import fold
from checker.model.vocabulary import Scalar

# Æ is what φ looks like when a Symbol font is lost.
_LOOKALIKES = {
    **dict.fromkeys("´’‘′`ʼ", "'"),
    **dict.fromkeys("”“″", '"'),
    **dict.fromkeys("–—−‑", "-"),
    **dict.fromkeys("ÆæØø∅⌀φϕ\uf066\uf0c6", "Φ"),
    **dict.fromkeys("º˚", "°"),
}
_SENTENCE_END = re.compile(r"(?<!\.)\.\s+(?=[A-Z\-•])")
_ABBREVIATION = re.compile(r"(?:\b[A-Z]|\b(?:NO|MIN|MAX|REC|RECUB|COEF|CAP|ADM|RESIST|REF|DPTO|CONC|TAM|EST))$")

# What may stand between a caption and its value.
LINK = r"(?:[\s:=\-\"(_]|\.(?!\d))*"


@dataclass(frozen=True)
class Statement:
    name: str
    value: Scalar
    at: int  # where the value stands in the text
    kinds: tuple[str, ...] = ()  # the kinds of member it is given for; empty when none is named
    partial: bool = False  # holds for some storeys, axes or bar sizes only
    terse: bool = False  # `R=1.50`, `f'c=21`: it speaks of the project only among other notes


@dataclass(frozen=True)
class Note:
    written: str
    plain: str  # as `plain` gives it, so positions in both agree
    heading: str  # also plain

    @classmethod
    def of(cls, text: str, heading: str = "") -> "Note":
        return cls(text, plain(text), plain(heading))

    def sentences(self) -> Iterator[tuple[int, str]]:
        start = 0
        for end in _SENTENCE_END.finditer(self.plain):
            if not _ABBREVIATION.search(self.plain[start : end.start()]) or self.plain[end.start() - 2] == ":":
                yield start, self.plain[start : end.start()]
                start = end.end()
        yield start, self.plain[start:]


def plain(text: str) -> str:
    """Upper case, with no accents and one form of each sign, letter for letter."""
    return "".join(map(_plain_letter, text))


@cache
def _plain_letter(letter: str) -> str:
    return " " if letter.isspace() else _LOOKALIKES.get(letter) or fold(letter)[:1] or " "
