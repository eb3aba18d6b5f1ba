"""Which irregularities a memoria finds and which it rules out. A type that is only listed is neither."""

import re
from collections.abc import Iterator

from checker.model.submission import Submission
from checker.model.vocabulary import IRREGULARITIES
from parsers.memoria.candidates import LIST_REACH, is_hypothetical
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
_REDUCTION = re.compile(r"(?:Φ|\bPHI|\bFI)[ _]?([PA])\)? ?(?:[=:]|ES|DE) ?0[.,]\d")
_DENIES = re.compile(r"\b(?:NO(?! PARALELOS)|NI|SIN|N/A|DESCART\w+)\b")
MOST_REASONS = 3  # for one reduction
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
    for phrase in document.phrases:
        for key, at in _penalised(document, phrase) if _REDUCTION.search(phrase.plain) else ():
            if f"has_{key}" not in found.project:
                found.project.add(f"has_{key}", True, document.cite(phrase, at, at + 1))


def _penalised(document: Document, phrase: Phrase) -> Iterator[tuple[str, int]]:
    """`φp = 0.9 (torsional, 1aP)`: the reason given for a reduction, unless it is an item of the list of types."""
    whole = phrase.passage if phrase.offset is None else phrase  # a row's verdict may be in any of its cells
    for clause in re.finditer(r"[^;]+", whole.plain):
        if _DENIES.search(clause[0]) or _NOT_A_FINDING.search(clause[0]) or is_hypothetical(whole.plain, clause.end()):
            continue
        reduced = {match[1] for match in _REDUCTION.finditer(clause[0])}
        own = _named(whole.text[slice(*clause.span())])
        around = _named(document.around(phrase.line, LIST_REACH))
        for key, at in own.items():
            is_listed = any(other[-1] == key[-1] and other not in own for other in around)
            if key[-1] in reduced and not is_listed and len(own) <= MOST_REASONS:
                yield key, clause.start() + at


def _named(text: str) -> dict[str, int]:
    """The irregularities that a text names, and where."""
    words = plain(text)
    named = {_key(written): written.start() for written in TYPE.finditer(text)}
    for key, name in _NAMES.items():
        # The type that is written tells 1aP from 1bP better than the words do.
        if (match := name.search(words)) and not any(key[0] + key[-1] == other[0] + other[-1] for other in named):
            named[key] = match.start()
    return named


def _in_prose(phrase: Phrase) -> Iterator[tuple[str, bool, int]]:
    """`Por tener retrocesos en las esquinas (tipo 2P)…`, `presenta piso flexible`."""
    words = phrase.plain
    for key, at in _named(phrase.text).items():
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
