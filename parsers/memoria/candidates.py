"""Values that may be the project's, and how the decoys among them are told apart."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from checker.model.building import Direction
from checker.model.submission import Submission
from checker.model.vocabulary import DIRECTIONAL_FACTS, VOCABULARY, Scalar
from parsers.memoria.document import Document
from parsers.memoria.phrases import Phrase

LIST_REACH = 5  # lines between two items of a list of alternatives
MOST_SOURCES = 4  # of one value
_CHOSEN = re.compile(
    r"\b(?:PROYECTO|(?:ESTE|NUESTRO|PRESENTE) CASO|CASO DE ESTUDIO|EN ESTUDIO|SE (?:ADOPT|TOM|ESCOG|SELECCION|ELIG"
    r"|UTILIZ"
    r"|EMPLE|US|ASUM|DETERMIN|OBTUV|OBTIEN|TIEN|CLASIFIC|DISEN|TRABAJ|REALIZ)\w+\b(?<!N)|ADOPTAD[OA]|SELECCIONAD[OA]"
    r"|POR LO TANTO|NUESTR[AO]|(?:ADOPT|TOM|UTILIZ|EMPLE|US|SELECCION)AMOS|(?:ESCOG|ELEG|ASUM)IMOS"
    r"|ESTUDIO (?:DE SUELOS|GEOTECNICO))"
)
# The regulation's own wording, or a case that may not be the project's.
_NORMATIVE = re.compile(
    r"\b(?:SI(?= )|CUANDO|SIEMPRE QUE|EN CASO DE|SALVO|EXCEPTO|DEBEN?|DEBERAN?|PUEDEN?|PODRAN?|PERMITEN?|EXIGEN?"
    r"|REQUIEREN?|NO (?:SE|ES|SERA|APLICA)\b[^,:]*$|(?:MAYOR|MENOR|SUPERIOR|INFERIOR)(?:ES)? (?:O IGUAL(?:ES)? )?"
    r"(?:A|AL|DE|QUE)(?! T[C0OL] ?=)|MAS DE|MENOS DE|HASTA|AL MENOS|POR LO MENOS|POR EJEMPLO|EN TODA"
    r"|(?:EDIFICACIONES|ESTRUCTURAS(?= (?:CON|DE|QUE|(?:IR)?REGULARES)))(?! DE ATENCION| DE OCUPACION| INDISPENSABLES)"
    r"|VECIN[AO]S?|COLINDANTES?|INICIALMENTE|PRELIMINAR\w*|PRIMERA ITERACION|ALTERNATIVA)(?!\w)"
)
_CLAUSE_END = re.compile(
    r"; |,? (?:POR LO (?:QUE|CUAL|TANTO)|PERO|AL CUAL|ES DECIR|ASI QUE)|, (?:LUEGO(?! DE)|DE DONDE)"
    r"|^\W*(?:COMO|DADO QUE|YA QUE|PUESTO QUE) [^,]*, "
)


@dataclass(frozen=True, eq=False)
class Candidate:
    name: str
    value: Scalar
    phrase: Phrase
    start: int = 0  # of its words in the phrase
    end: int | None = None
    direction: Direction | None = None
    weak: bool = False  # counts only when nothing else states the fact
    formula: str = ""

    @property
    def place(self) -> int:
        return self.phrase.passage.lines[0].index


def is_chosen(words: str) -> bool:
    return bool(_CHOSEN.search(words))


def is_hypothetical(words: str, at: int) -> bool:
    """Whether the plain words before a value make it a requirement, a condition or another building's."""
    clause = _CLAUSE_END.split(words[:at])[-1]
    last = max((match.end() for match in _NORMATIVE.finditer(clause)), default=None)
    return last is not None and not _CHOSEN.search(clause, last)


def without_decoys(candidates: Iterable[Candidate]) -> list[Candidate]:
    by_fact = defaultdict(list)
    for candidate in candidates:
        if VOCABULARY[candidate.name].admits(candidate.value):
            by_fact[candidate.name, candidate.direction].append(candidate)
    kept = [one for group in by_fact.values() for run in _runs(group) for one in _chosen_of(run)]
    firm = {one.name for one in kept if not one.weak}
    return [one for one in kept if not (one.weak and one.name in firm)]


def _runs(candidates: list[Candidate]) -> Iterator[list[Candidate]]:
    run: list[Candidate] = []
    for candidate in sorted(candidates, key=lambda one: one.place):
        if run and candidate.place - run[-1].phrase.passage.lines[-1].index > LIST_REACH:
            yield run
            run = []
        run.append(candidate)
    yield run


def _chosen_of(run: list[Candidate]) -> list[Candidate]:
    """Several values close together are a list of alternatives, of which only one that is said to be chosen counts."""
    is_class = isinstance(run[0].value, str)
    if len({one.value for one in run}) < (2 if is_class else 3):
        return run
    return [one for one in run if is_chosen(one.phrase.plain[: one.end])]


def add_all(candidates: Iterable[Candidate], document: Document, found: Submission) -> None:
    cited: dict[tuple[str, Scalar, Direction | None], int] = defaultdict(int)
    for one in candidates:
        direction = one.direction if one.name in DIRECTIONAL_FACTS else None
        cited[one.name, one.value, direction] += 1
        if cited[one.name, one.value, direction] <= MOST_SOURCES:
            facts = found.directions[direction] if direction else found.project
            facts.add(one.name, one.value, document.cite(one.phrase, one.start, one.end))
