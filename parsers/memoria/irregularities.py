"""Which irregularities a memoria finds and which it rules out. A type that is only listed is neither."""

import re

from checker.model.submission import Submission
from checker.model.vocabulary import IRREGULARITIES
from parsers.memoria.candidates import is_hypothetical
from parsers.memoria.document import Document
from parsers.memoria.passages import Passage
from parsers.statements.statement import plain

_KEYS = {key.upper(): key for key in IRREGULARITIES}
TYPE = re.compile(r"(?<![\w.,#-])(1 ?[ab] ?[PA]|5 ?[ab] ?A|[2-5]P|[2-4]A)(?![\w-])")
_ABSENT = re.compile(r"\|(?:NO(?: (?:APLICA|PRESENTA|EXISTE|TIENE|HAY|SE PRESENTA))?|N/?\.?A)\.?\|")
_PRESENT = re.compile(r"\|(?:SI|(?:SI )?(?:APLICA|PRESENTA|EXISTE))\.?\|")
_FINDS = re.compile(
    r"\b(NO )?(?:SE )?(?:PRESENTAN?|TIENE|POSEE|EXISTEN?|IDENTIFIC\w+|EVIDENCIAN?) (?:\w+ ){0,2}IRREGULARIDAD"
)


def read(document: Document, found: Submission) -> None:
    for passage in document.passages:
        types = list(TYPE.finditer(passage.text))
        if not types or "irregular" not in f"{document.around(passage.lines[0], 14)} {passage.title}".lower():
            continue
        for written in types:
            present = _verdict(passage.plain, written.start(), last=_last_cells(passage) if len(types) == 1 else "")
            if present is not None:
                key = _KEYS[written[1].replace(" ", "").upper()]
                found.project.add(f"has_{key}", present, document.source(*passage.lines_at(*written.span())))


def _last_cells(passage: Passage) -> str:
    """Those after the first, each between bars. A colon parts cells too."""
    cells = [cell.text for cell in passage.lines[0].cells] if len(passage.lines) == 1 else []
    return plain("|" + "|".join(re.split(r"\||: ", "|".join(cells))[1:]) + "|")


def _verdict(words: str, start: int, *, last: str) -> bool | None:
    sentence = words[:start].rpartition(". ")[2]
    if said := list(_FINDS.finditer(sentence)):
        is_a_definition = re.search(r"\bCUANDO\b", words[start:].partition(". ")[0])
        return None if is_a_definition or is_hypothetical(sentence, said[-1].start()) else not said[-1][1]
    absent, present = bool(_ABSENT.search(last)), bool(_PRESENT.search(last))
    return present if absent != present else None
