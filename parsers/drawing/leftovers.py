"""What no recogniser took: steel, sections and details that were not understood, and systems that are not reviewed."""

import re
from dataclasses import replace

from checker.model.facts import Source
from checker.model.geometry import Box
from checker.model.sheet import Text
from checker.model.submission import Remark
from checker.model.wording import counted, listed
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Canvas
from parsers.drawing.details import Detail, find_details
from parsers.drawing.labels import parse_sections
from parsers.drawing.notes.layout import stacked, walk
from parsers.statements.materials import is_of_another_material
from parsers.statements.statement import plain

EXAMPLES = 4
MOST_NOTE_LINES = 80
LONGEST_LABEL = 12  # words; longer texts are prose, such as an office's standing notes

_DRAWING = re.compile(r"\b(?:DETALLES?|SECCION|CORTE|DESPIECES?|ALZADO|ELEVACION|ARMADO|CUADRO|TABLA|PLANILLA)\b")
_NOTES = re.compile(r"(?:NOTAS?|ESPECIFICACIONES|MATERIALES)(?: [A-Z]+){0,3} ?:?")
_MEASURE = re.compile(r"[A-Z]{3}.*\d ?(?:[CM]?M|MTS?|METROS|[MK]PA|PSI|KN|KGF?|TON|TN)\b")
_STRENGTH = re.compile(r"\bF ?'? ?[CY] ?=")
_SYSTEMS = {
    "Estructura metálica": r"(?:ESTRUCTURA|CUBIERTA|VIGA|COLUMNA|CERCHA|CORREA|ESCALERA)S? METALICAS?"
    r"|PERFIL(?:ES)? METALICO"
    r"|\b(?:IPE|HE[AB]|UPN|PHR|PTE|HSS) ?-?C? ?\d|\bW ?\d{1,2} ?X ?\d|PERLIN|(?:STEEL|METAL) ?DECK|LAMINA COLABORANTE",
    "Estructura de madera o guadua": r"(?:VIGA|VIGUETA|COLUMNA|CERCHA|CORREA|ESTRUCTURA|ALFARDA)S? (?:DE|EN) MADERA"
    r"|MADERA LAMINADA|(?<!CASETON DE )(?<!CASETON EN )\bGUADUA",
    "Concreto preesforzado": r"\b(?:POST?|PRE)-?TENS(?:AD|IONAD)[OA]|PREESF(?:ORZAD|UERZO)|\bTORON(?:ES)?\b",
    "Muros de contención": r"(?:MUROS?|ESTRUCTURAS?|PANTALLAS?) DE CONTENCION|GAVION",
    "Mampostería": r"(?:MUROS?|DETALLES?) (?:DE |EN )?MAMPOSTERIA|^\W*MAMPOSTERIA|MAMPOSTERIA (?:CONFINADA|REFORZADA)"
    r"|\bDOVELAS?\b|\bCOLUMNETAS?\b|BLOQUE ESTRUCTURAL|PARED(?:ES)? SOPORTANTE",
}
_A_REFERENCE = re.compile(r"\b(?:NTC|ASTM|A-?\d{3}M)\b")


def recognise(canvas: Canvas) -> None:
    unclaimed = set(canvas.unclaimed())
    for detail in find_details(canvas):
        if remark := _not_understood(canvas, detail, unclaimed):
            canvas.reading.not_understood.append(remark)
    if notes := _unread_notes(canvas, unclaimed):
        amount = counted(len(notes), "nota con cifras", "notas con cifras")
        text = f"Sin interpretar: {amount} ({_examples(notes)})."
        canvas.reading.not_understood.append(Remark(text, canvas.sheet.source(*notes)))
    labels = [(text, plain(text.string)) for text in canvas.texts.all if len(text.string.split()) <= LONGEST_LABEL]
    for system, pattern in _SYSTEMS.items():
        signs = [text for text, written in labels if re.search(pattern, written) and not _A_REFERENCE.search(written)]
        if signs:
            largest = max(signs, key=lambda text: text.height)
            text = f"{system}: aparece en el plano («{largest.string.strip()}») y no se revisa."
            canvas.reading.out_of_scope.append(Remark(text, canvas.sheet.source(largest)))


def _not_understood(canvas: Canvas, detail: Detail, unclaimed: set[Text]) -> Remark | None:
    left = [text for text in detail.texts if text in unclaimed and _is_data(text.string)]
    if left:
        place = f"En «{detail.name}»" if detail.title else "En un dibujo sin título"
        amount = counted(len(left), "texto de refuerzo, sección o material", "textos de refuerzo, sección o material")
        return Remark(f"{place}, sin interpretar: {amount} ({_examples(left)}).", _cite(canvas, detail, left))
    is_untouched = all(text in unclaimed for text in (*detail.title, *detail.texts))
    if is_untouched and _DRAWING.search(detail.key) and len(detail.linework) > 1:
        return Remark(f"No se interpretó «{detail.name}».", _cite(canvas, detail, list(detail.title)))
    return None


def _examples(texts: list[Text]) -> str:
    strings = list(dict.fromkeys(f"«{text.string.strip()}»" for text in texts))
    return listed([*strings[:EXAMPLES], *(["otros"] if len(strings) > EXAMPLES else [])])


def _unread_notes(canvas: Canvas, unclaimed: set[Text]) -> list[Text]:
    """The lines under a heading of notes that give a measure, and that nothing read or lists."""
    headings = [text for text in canvas.texts.all if _NOTES.fullmatch(plain(text.string).strip())]
    lines = (line for text in headings for line in walk(lambda one: stacked(canvas, one, -1), text, MOST_NOTE_LINES))
    return [
        line
        for line in dict.fromkeys(lines)
        if line in unclaimed and _MEASURE.search(written := plain(line.string))
        if not _is_data(line.string) and not is_of_another_material(written)
    ]


def _is_data(string: str) -> bool:
    written = plain(string)
    if len(string.split()) > LONGEST_LABEL or _A_REFERENCE.search(written):
        return False
    is_a_strength = _STRENGTH.search(written) and not is_of_another_material(written)
    return looks_like_steel(string) or bool(parse_sections(string) or is_a_strength)


def _cite(canvas: Canvas, detail: Detail, texts: list[Text]) -> Source:
    source = canvas.sheet.source(*texts[:EXAMPLES])
    return replace(source, box=Box.union([detail.box, *(text.box for text in texts)]))
