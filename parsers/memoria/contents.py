"""Where a memoria has each thing that A.1.5.3.1 asks of it. Its list of contents does not count."""

import re

from checker.model.building import Content
from checker.model.facts import Source
from checker.model.submission import Submission
from parsers.memoria.document import Document
from parsers.statements.statement import plain

# Found in the words of a line.
_WORDS = {
    "software": r"\b(?:ETABS|SAP ?2000|SAP\b|MIDAS|CYPE\w*|STAAD|ROBOT STRUCT|RCBE?|ENGSOLUTIONS|DC-?CAD|RISA"
    r"|OPENSEES|RAM ELEMENTS)",
    "model_description": r"MODELO (?:\w+ )?(?:MATEMATICO|TRIDIMENSIONAL|ESTRUCTURAL|3D|DE ANALISIS)"
    r"|ELEMENTOS FINITOS|DATOS DE ENTRADA",
    "nonstructural": r"(?:DISENO|CALCULO) (?:SISMICO )?DE (?:LOS )?ELEMENTOS NO ESTRUCTURALES|GRADO DE DESEMPENO"
    r"|^[\d. ]*ELEMENTOS NO ESTRUCTURALES$",
    "designer": r"\bING(?:\.|ENIER[OA](?: CIVIL)?:) [A-Z]{3,} [A-Z]{2}|\b(?:DISENADOR(?: ESTRUCTURAL)?|CALCULISTA"
    r"|DISENO|ELABORO"
    r"|CALCULO|INGENIER[OA] RESPONSABLE): ?(?:ING|[A-Z]{3,} [A-Z]{2,} [A-Z]{3})",
    "licence": r"\b(?:MATRICULA|MAT\.|M\. ?P\b|T\. ?P\b|TARJETA PROFESIONAL|MP\b)[^\d]{0,25}\d{4}",
    "independent_review": r"REVIS(?:ION|OR) (?:ESTRUCTURAL )?INDEPENDIENTE",
    "supervision": r"SUPERVISION TECNICA",
    "analysis_type": r"FUERZA HORIZONTAL EQUIVALENTE|ANALISIS (?:DINAMICO|MODAL|ESTATICO|CRONOLOGICO)",
    "system_description": r"SISTEMA (?:ESTRUCTURAL|DE RESISTENCIA SISMICA)",
    "vertical_loads": r"CARGAS? (?:MUERTAS?|VIVAS?)\b.*\d[.,]\d",
    "drift_check": r"(?:VERIFICACION|CHEQUEO|CONTROL|REVISION|CALCULO) DE (?:LAS? )?DERIVAS?",
}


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
    found.contents += [Content(item, source) for item, source in sources.items()]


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
