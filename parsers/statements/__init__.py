"""What a note or a paragraph states: strings in, facts out. Knows nothing of sheets or pages."""

import re

from checker.model.vocabulary import VOCABULARY
from parsers.statements import detailing, materials, seismic, site
from parsers.statements.statement import Note, Statement

__all__ = ["Statement", "names_a_fact", "read_statements"]

_TOPICS = (site, seismic, materials, detailing)
_KEY = re.compile("|".join(f"(?:{topic.KEY})" for topic in _TOPICS))


def read_statements(text: str, heading: str = "") -> list[Statement]:
    """The facts in `text`, in order. `heading` is what it stands under, and may say what a bare value is."""
    note = Note.of(text, heading)
    found = (statement for topic in _TOPICS for statement in topic.read(note))
    plausible = (statement for statement in found if VOCABULARY[statement.name].admits(statement.value))
    return sorted(plausible, key=lambda statement: statement.at)


def names_a_fact(text: str) -> bool:
    """Whether the text mentions something that notes give a value for, as a caption or a heading does."""
    return bool(_KEY.search(Note.of(text).plain))
