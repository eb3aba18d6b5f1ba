"""Which pages are a soil study: all of a document, an annex of a memoria, or none."""

import re

from parsers.formats.pages import Page
from parsers.memoria.document import Document
from parsers.statements.statement import plain

COVER_LINES = 25
TOP_LINES = 5
LONGEST_TITLE = 140
SAMPLED_PAGES = 60
FEWEST_TERMS = 3  # of the trade, under a study's title; twice as many with no title
_STUDY = (
    r"(?:(?:ESTUDIO|INFORME|INVESTIGACION|EXPLORACION|CONCEPTO)S? (?:\w+ ){0,3}(?:SUELOS?|SUBSUELO|GEOTECNI\w+)"
    r"|(?:MEMORIAS?(?: DE CALCULOS?)?(?: DEL?)? )?(?:DISENO )?GEOTECNIC[AO]S?(?=\W*$))\b"
)
_STUDY_TITLE = re.compile(rf"\W*(?:\w+: )?{_STUDY}(?!:)")
_ANNEXED = re.compile(rf"(?:(?:ANEXO|APENDICE) ?\w{{0,4}}\W+)?{_STUDY}[^.:]*$")
_MEMORIA = re.compile(r"\W*(?:\w+: )?(?:MEMORIAS?\b(?! GEOTEC)|(?:DISENO|CALCULOS?|ANALISIS|INFORME) .*ESTRUCTURAL)")
_OTHER_ANNEX = re.compile(
    r"(?:ANEXO|APENDICE)\b(?!.*(?:SUELO|GEOTEC|SONDEO|PERFORAC|LABORAT|ENSAYO|ESTRATIG|FOTOGR|PORTANTE|ASENTAM|EXPLOR))"
)
_TERMS = re.compile(
    r"SONDEO|PERFORACION|APIQUE|ESTRATIGRAF|FREATIC|\bSPT\b|ATTERBERG|GRANULOMETR|ASENTAMIENTO|LICUA|DESPLANTE"
    r"|PORTANTE|ARCILL|LIMO|GEOLOG|SUBSUELO|GOLPES|ADMISIBLE"
)
_STRUCTURAL = re.compile(r"\bDERIVAS?\b|CORTANTE (?:BASAL|SISMICO)|\bETABS\b|\bSAP ?2000|DISENO (?:A FLEXION|DE VIGA)")


def soil_study_pages(document: Document) -> list[Page]:
    pages = document.pages
    cover = [plain(line.text) for page in pages[:3] for line in page.lines if len(line.text) <= LONGEST_TITLE]
    titles = [one for one in cover[:COVER_LINES] if _STUDY_TITLE.match(one) or _MEMORIA.match(one)]
    # "Memoria de cálculo" may have "Diseño geotécnico" under it.
    title = next((one for one in titles[:2] if one.startswith("DISENO GEOTEC")), titles[0] if titles else None)
    if title is None or _STUDY_TITLE.match(title):
        words = _words(pages)
        structural = len(set(_STRUCTURAL.findall(words)))
        if structural < (2 if title else 1) and _terms(words) >= FEWEST_TERMS * (1 if title else 2):
            return pages
    return _annexed(pages)


def _words(pages: list[Page]) -> str:
    return plain(" ".join(line.text for page in pages[:SAMPLED_PAGES] for line in page.lines))


def _terms(words: str) -> int:
    return len(set(_TERMS.findall(words)))


def _annexed(pages: list[Page]) -> list[Page]:
    """From a page headed as a study, up to the next annex or to where the structure is spoken of again."""
    tops = [[plain(line.text) for line in page.lines[:TOP_LINES]] for page in pages]
    for start in (at for at, top in enumerate(tops) if any(map(_ANNEXED.match, top))):
        end = start
        while end < len(pages) and not _STRUCTURAL.search(_words([pages[end]])):
            news = [line for line in tops[end] if line not in tops[start]]
            if any(_OTHER_ANNEX.match(line) or _MEMORIA.match(line) for line in news):
                break
            end += 1
        if _terms(_words(pages[start:end])) >= 2 * FEWEST_TERMS:
            return pages[start:end]
    return []
