"""Where a memoria has each thing that A.1.5.3.1 asks of it. Its list of contents does not count."""

import re

from checker.model.building import Content
from checker.model.facts import Source
from checker.model.submission import Submission
from parsers.memoria.document import Document
from parsers.memoria.use import BUILDING
from parsers.statements.statement import plain

# Found in the words of a line.
_WORDS = {
    "software": r"\b(?:ETABS|SAP ?2000|SAP\b|MIDAS|CYPE\w*|STAAD|ROBOT STRUCT|RCBE?|ENGSOLUTIONS|DC-?CAD|RISA"
    r"|OPENSEES|RAM ELEMENTS)",
    "model_description": r"MODELO (?:\w+ )?(?:MATEMATICO|TRIDIMENSIONAL|ESTRUCTURAL|3D|DE ANALISIS)"
    r"|ELEMENTOS FINITOS|DATOS DE ENTRADA",
    "nonstructural": r"(?:DISENO|CALCULO) (?:SISMICO )?DE (?:LOS )?ELEMENTOS NO ESTRUCTURALES|GRADO DE DESEMPENO"
    r"|^[\d. ]*ELEMENTOS NO ESTRUCTURALES$",
    "licence": r"\b(?:MATRICULA|MAT\.|M\. ?P\b|T\. ?P\b|TARJETA PROFESIONAL|MP\b)[^\d]{0,25}\d{4}",
    "independent_review": r"REVIS(?:ION|OR) (?:ESTRUCTURAL )?INDEPENDIENTE",
    "supervision": r"SUPERVISION TECNICA",
    "analysis_type": r"FUERZA HORIZONTAL EQUIVALENTE|ANALISIS (?:DINAMICO|MODAL|ESTATICO|CRONOLOGICO)",
    "system_description": r"SISTEMA (?:ESTRUCTURAL|DE RESISTENCIA SISMICA)",
    "vertical_loads": r"CARGAS? (?:MUERTAS?|VIVAS?)\b.*\d[.,]\d",
    "drift_check": r"(?:VERIFICACION|CHEQUEO|CONTROL|REVISION|CALCULO) DE (?:LAS? )?DERIVAS?",
}
_LEADS_TO_THE_DESIGNER = re.compile(
    r"\bING(?:\.|ENIER[OA](?: CIVIL)?:) ?|(?<!DE )(?<!DEL )\b(?:DISENADOR(?: ESTRUCTURAL)?|CALCULISTA|DISENO|ELABORO"
    r"|CALCULO|INGENIER[OA] RESPONSABLE): ?(?:ING(?:ENIER[OA])?\b\.? ?)?"
)
_PROPER_NAME = re.compile(r"[A-ZÁÉÍÓÚÑ][^\W\d]{2,}(?: (?:de |del |la |[A-Z]\. )*[A-ZÁÉÍÓÚÑ][^\W\d]+){1,3}")
# What else is written with capitals after such a caption: the work, a firm, a degree, a subject, a blank.
_NO_PERSON = re.compile(
    rf"\b(?:{BUILDING}|(?:CONJUNTO|BODEGA|CIVIL|ESPECIALISTA|RESIDENTE|RESPONSABLE|SAS|LTDA|POR|NOMBRE|SEGUN|X+)\b"
    r"|INGENIER|CONSULTOR|CONSTRUCT|ESTRUCTUR|PORTICO|MURO|VIGA|COLUMNA|LOSA|ZAPATA|CONCRETO|ACERO|FUERZA|METODO"
    r"|ANALISIS|CARGA|SISM|RESISTENCIA|ESTADO|NORMA|DISENO|CALCULO|FECHA|REVISO)"
)
_ANOTHER_ENGINEER = re.compile(r"GEOTECN|SUELOS|REVIS|INTERVENT|SUPERVIS|PROPIETARI|CLIENTE|CURAD|SENOR")


def read(document: Document, found: Submission) -> None:
    sources = _from_figures(found)
    passages = document.passages
    running = [plain(line.text) for line in document.running]
    text = "\n".join([*(passage.plain for passage in passages), *running])
    for item, words in _WORDS.items():
        if item not in sources and (match := re.search(words, text, re.MULTILINE)):
            at, start = text.count("\n", 0, match.start()), match.start() - text.rfind("\n", 0, match.start()) - 1
            lines = (
                passages[at].lines_at(start, start + 1)
                if at < len(passages)
                else [document.running[at - len(passages)]]
            )
            sources[item] = document.source(*lines)
    if line := next((line for line in (*document.lines, *document.running) if _names_the_designer(line.text)), None):
        sources["designer"] = document.source(line)
    found.contents += [Content(item, source) for item, source in sources.items()]


def _names_the_designer(text: str) -> bool:
    words = plain(text) if ":" in text or "ing." in text.lower() else ""
    for lead in _LEADS_TO_THE_DESIGNER.finditer(words):
        name = _PROPER_NAME.match(text, lead.end())
        is_anothers = lead[0].startswith("ING") and _ANOTHER_ENGINEER.search(words, 0, lead.start())
        if name and not is_anothers and not _NO_PERSON.search(" ".join(plain(name[0]).split()[:3])):
            return True
    return False


def _from_figures(found: Submission) -> dict[str, Source]:
    """What the other readers found is the best evidence."""

    def stating(*names: str) -> list[Source]:
        every = (found.project, *found.directions.values())
        return [fact.sources[0] for name in names for facts in every for fact in facts.all(name)]

    def tables(*fields: str) -> list[Source]:
        return [table.source for table in found.storey_tables if set(fields) & set(table.rounding)]

    evidence = {
        "system_description": stating("system"),
        "vertical_loads": [load.source for load in found.loads],
        "seismic_force": stating("Vs", "Vt", "Vt_unscaled", "Sa") + tables("Fx"),
        "analysis_type": stating("analysis_method"),
        "drift_check": tables("drift", "drift_length", "drift_figure") + stating("max_drift"),
    }
    return {item: sources[0] for item, sources in evidence.items() if sources}
