import pytest

from parsers.formats.pages import Cell, Line, Page, normalised
from parsers.memoria.document import Document
from parsers.memoria.reader import read_memoria

COLUMN = 200


def _document(*lines: str) -> Document:
    """One page, with a paragraph or a row on each line. `|` parts the cells of a row."""
    rows = []
    for at, line in enumerate(lines):
        texts = [normalised(text.strip()) for text in line.split("|")]
        cells = [Cell(text, COLUMN * column, COLUMN * column + 150) for column, text in enumerate(texts) if text]
        rows.append(Line(tuple(cells), 2000 - 15 * at, 10))
    return Document("memoria.pdf", [Page(1, rows)])


def _read(*lines: str):
    found = read_memoria(_document(*lines))
    assert not found.diagnostics
    return found


def _facts(*lines: str) -> dict:
    """Every value of every fact, as `Aa` or `x.Vs`. A contradicted one is a list."""
    found = _read(*lines)
    groups = {"": found.project, **{f"{key}.": facts for key, facts in (found.directions | found.typical).items()}}
    stated = {
        prefix + name: [one.value for one in facts.all(name)] for prefix, facts in groups.items() for name in facts
    }
    return {name: values if len(values) > 1 else values[0] for name, values in stated.items()}


@pytest.fixture
def document():
    return _document


@pytest.fixture
def read():
    return _read


@pytest.fixture
def facts():
    return _facts
