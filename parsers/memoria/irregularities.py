"""Which irregularities a memoria finds and which it rules out. A type that is only listed is neither."""

import re
from collections.abc import Iterator

from checker.model.submission import Submission
from checker.model.vocabulary import IRREGULARITIES
from parsers.memoria.candidates import is_hypothetical
from parsers.memoria.document import Document
from parsers.memoria.passages import Passage
from parsers.memoria.phrases import Phrase
from parsers.statements.statement import plain

_KEYS = {key.upper(): key for key in IRREGULARITIES}
TYPE = re.compile(r"(?<![\w.,#-])(1 ?[ab] ?[PA]|5 ?[ab] ?A|[2-5]P|[2-4]A)(?![\w-])")
_ABSENT = re.compile(r"\|(?:NO(?: (?:APLICA|PRESENTA|EXISTE|TIENE|HAY|SE PRESENTA))?|N/?\.?A)\.?\|")
_PRESENT = re.compile(r"\|(?:SI|(?:SI )?(?:APLICA|PRESENTA|EXISTE))\.?\|")
_FINDS = re.compile(
    r"\b(NO )?(?:SE )?(?:PRESENTAN?|TIENE|POSEE|EXISTEN?|IDENTIFIC\w+|EVIDENCIAN?) (?:\w+ ){0,2}IRREGULARIDAD"
)
_HAS = re.compile(
    r"\b(?:(?:PRESENTA[NR]?|GENERAN?|PRODUCEN?|TIENEN?|TENER|POSEE[NR]?|EXIST(?:EN?|IR)|HAY|HABER"
    r"|(?:IDENTIFIC|EVIDENCI|DETECT)(?:AN?|O|ARON))|DEBIDO AL?|POR (?:LA )?(?:PRESENCIA|EXISTENCIA) DE"
    r"|(?P<without>SIN|NI|PERO NO|Y NO|CARECE DE|SE DESCARTAN?))\b"
)
_NOT_A_FINDING = re.compile(
    r"\b(?:CUANDO|SI|SE CONSIDERA QUE|VERIFIC\w+|REVIS\w+|EVIT\w+|DESCARTAR|PARA QUE|PODRIA|POSIBLES?"
    r"|LOS? QUE|LAS QUE|AQUELL\w+|A CONTINUACION|TABLA|CHEQUEO|CALCULO|EVALUACION|ANALISIS DE)\b"
)
# Corners are cut back in many a regular plan, so the words alone do not make that one.
_NAMES = {
    key: re.compile(rf"\b(?:{words})")
    for key, words in {
        "1aP": r"IRREGULARIDAD(?: EN PLANTA)?(?: DE TIPO| POR)? TORSION(?:AL)?\b(?! EXTREMA)",
        "1bP": r"TORSION(?:AL)? EXTREMA",
        "2P": r"RETROCESOS? EXCESIVOS?|IRREGULARIDAD(?: EN PLANTA)? POR RETROCESOS",
        "3P": r"DISCONTINUIDAD(?:ES)? (?:DEL|EN EL) DIAFRAGMA",
        "4P": r"DESPLAZAMIENTOS? DEL? (?:LOS )?PLANOS? DE ACCION",
        "5P": r"(?:SISTEMAS|EJES) NO PARALELOS",
        "1aA": r"PISO (?:FLEXIBLE|BLANDO)(?! EXTREM| \(IRREGULARIDAD EXTREMA)",
        "1bA": r"PISO (?:FLEXIBLE|BLANDO) (?:EXTREMO|\(IRREGULARIDAD EXTREMA)",
        "2A": r"IRREGULARIDAD (?:DE|EN LA DISTRIBUCION DE(?: LAS)?) MASAS?",
        "3A": r"IRREGULARIDAD GEOMETRICA",
        "5aA": r"PISO DEBIL(?! EXTREM| \(DISCONTINUIDAD EXTREMA)",
        "5bA": r"PISO DEBIL (?:EXTREMO|\(DISCONTINUIDAD EXTREMA)",
    }.items()
}
_MAY_NAME_ONE = re.compile(r"IRREGULAR|TORSION|RETROCESO|DIAFRAGMA|DE ACCION|PARALELOS|PISO (?:FLEX|BLANDO|DEBIL)")
VERB_REACH = 110  # letters from the verb to the irregularity


def read(document: Document, found: Submission) -> None:
    _read_by_type(document, found)
    listed = {key for key in IRREGULARITIES if f"has_{key}" in found.project}
    for phrase in document.phrases:
        if phrase.offset is not None and _MAY_NAME_ONE.search(phrase.plain):
            for key, present, at in _in_prose(phrase):
                # A finding in prose also stands against a table that denies it.
                if key not in listed or (present and found.project.value(f"has_{key}") is False):
                    found.project.add(f"has_{key}", present, document.cite(phrase, at, at + 1))


def _in_prose(phrase: Phrase) -> Iterator[tuple[str, bool, int]]:
    """`Por tener retrocesos en las esquinas (tipo 2P)…`, `presenta piso flexible`."""
    words = phrase.plain
    named = {_key(written): written.start() for written in TYPE.finditer(phrase.text)}
    for key, name in _NAMES.items():
        # The type that is written tells 1aP from 1bP better than the words do.
        if (match := name.search(words)) and not any(key[0] + key[-1] == other[0] + other[-1] for other in named):
            named[key] = match.start()
    for key, at in named.items():
        verbs = list(_HAS.finditer(words, 0, at))
        if not verbs or at - verbs[-1].end() > VERB_REACH:
            continue
        denial = re.search(r"\b(?:NO|NI|SIN) (?:SE )?$", words[: verbs[-1].start()])
        if is_hypothetical(words.replace("NO SE ", " " * 6), verbs[-1].start()):  # a denial is a finding here
            continue
        is_ruled_out = re.search(r"\b(?:CUANDO|NO APLICA|SE DESCARTA|NO SE PRESENTA)", words[at:])
        if not _NOT_A_FINDING.search(words, 0, at) and not is_ruled_out:
            yield key, not (denial or verbs[-1]["without"]), at


def _key(written: re.Match[str]) -> str:
    return _KEYS[written[1].replace(" ", "").upper()]


def _read_by_type(document: Document, found: Submission) -> None:
    for passage in document.passages:
        types = list(TYPE.finditer(passage.text))
        if not types or "irregular" not in f"{document.around(passage.lines[0], 14)} {passage.title}".lower():
            continue
        for written in types:
            present = _verdict(passage.plain, written.start(), last=_last_cells(passage) if len(types) == 1 else "")
            if present is not None:
                found.project.add(f"has_{_key(written)}", present, document.source(*passage.lines_at(*written.span())))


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
