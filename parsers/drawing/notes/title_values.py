"""The captions of a title block, and the values that each may have."""

import datetime
import re

from parsers.drawing.labels import parse_scale
from parsers.statements.statement import plain

_NUMERO = r"(?:N(?:[O°]|RO|UM|UMERO)?\.?|#)"
_SHEET = r"(?:PLANO|PLANCHA|LAMINA|HOJA)"
_CAPTIONS = {
    "designer": r"(?:DISENO|CALCULO|PROYECTO|ING(?:ENIERO|\.)?|DISENADOR) ESTRUCTURAL|DISENO(?: Y CALCULO)?|DISENADOR"
    r"|CALCULO|(?:ING(?:ENIERO|\.)? )?CALCULISTA|(?:DISENADO|CALCULADO) POR|INGENIERO(?: RESPONSABLE| DISENADOR)?",
    "project": r"(?:NOMBRE DEL? (?:LA )?)?(?:PROYECTO|OBRA)",
    "title": r"CONTIENE|CONTENIDO(?: DEL PLANO)?|TITULO(?: DEL PLANO)?|NOMBRE DEL PLANO",
    "total": r"TOTAL(?: DE)? (?:PLANOS|HOJAS|LAMINAS|PLANCHAS)|DE(?= ?:)",
    "number": rf"{_SHEET}(?: {_NUMERO})?|{_NUMERO}(?: DE)? {_SHEET}|CODIGO DEL? PLANO",
    "revision": rf"REV(?:ISION|\.)?(?: {_NUMERO})?|VERSION",
    "date": r"FECHA(?: DE (?:ELABORACION|EMISION|ENTREGA))?",
    "scale": r"ESC(?:ALAS?|\.)?(?: [A-Z]\b\.?| GENERAL| DE PLOTEO)?",
    "licence": rf"(?:MAT(?:RICULA|\.)?(?: ?PROF(?:ESIONAL|\.)?)?|[MT]\. ?P\.?|TARJETA PROFESIONAL)(?: {_NUMERO})?",
    "owner": r"PROPIETARIOS?|CLIENTE|CONTRATANTE|PROMOTOR",
    "address": r"(?:DIRECCION|UBICACION|LOCALIZACION)(?: DEL? (?:LA )?(?:PROYECTO|OBRA|PREDIO))?",
    "other": r"DIBUJO|DIBUJANTE|REVISO|APROBO|FIRMA(?: [A-Z]+)?|ARCHIVO|CODIGO|OBSERVACIONES|MODIFICACIONES",
}
_CAPTION = re.compile(
    r"\s*(?:" + "|".join(f"(?P<{name}>{written})" for name, written in _CAPTIONS.items()) + r")"
    r"(?:\s*:[\s:]*|\s*$|\s+(?=[A-Z]{0,4}[-.]?\d))"
)
SHEET_CODE = re.compile(r"(?:E|ES|EST|ESTR|S)[ .-]?\d{1,3}\b", re.IGNORECASE)
_SHEET_NUMBER = re.compile(
    r"(?P<number>(?:[A-Z]{1,5}[ .-]{0,3})?(?:\w{1,6}[.-]){0,4}\d{1,4}[A-Z]?)(?: ?(?:/|DE:?) ?(?P<total>\d{1,3}))?"
)
_MONTHS = ("ENE", "FEB", "MAR", "ABR", "MAY", "JUN", "JUL", "AGO", "SE[PT]", "OCT", "NOV", "DIC")


def split_caption(string: str) -> tuple[str, str] | None:
    """The field that a text is the caption of, and whatever follows the caption."""
    if re.fullmatch(r"(?:\S ){3,}\S", string.strip()):  # spaced out letter by letter
        string = string.replace(" ", "")
    match = _CAPTION.match(plain(string))
    return (str(match.lastgroup), string[match.end() :].strip()) if match else None


def fields_of(field: str, written: str) -> dict[str, str]:
    """What a text gives as the value of a caption; nothing when it cannot be that."""
    written = " ".join(written.split())
    upper = plain(written)
    if field == "other":
        return {}
    if field == "number":
        if match := _SHEET_NUMBER.fullmatch(upper):
            return {
                name: written[match.start(name) : match.end(name)] for name, found in match.groupdict().items() if found
            }
        # `PLANO:` also heads what the sheet shows.
        return {"title": written} if re.search(r"[A-Z]{5,} .*[A-Z]{3}", upper) else {}
    if field == "date":
        return {field: date} if (date := iso_date(upper)) else {}
    if field == "scale":
        scale = parse_scale(f"ESC {upper}") if len(re.findall(r"1 ?[:/]", upper)) == 1 else None
        is_scale = re.search(r"INDICAD|SIN ESC|VARIAS|S/E|1 ?[:/] ?\d", upper)
        return {field: f"1:{scale:g}" if scale else written} if is_scale else {}
    if field == "designer" and (licence := re.search(rf"\b(?:{_CAPTIONS['licence']})[ :]*(\d[\w -]{{4,}})", upper)):
        return {field: written[: licence.start()].strip(" -,"), "licence": written[licence.start(1) : licence.end(1)]}
    shape = {"total": r"^\d{1,3}$", "revision": r"^[A-Z]{0,3}[ .-]?\w{1,2}(?:\.\d)?$", "licence": r"\d{3}"}
    return {field: written} if re.search(shape.get(field, r"[A-Z]{3}"), upper) else {}


def iso_date(upper: str) -> str | None:
    """`2019-04-12`, or `2019-04` when no day is given. Figures are day first, as in Colombia."""
    numbers = re.findall(r"\d+", upper)
    months = [str(index) for index, name in enumerate(_MONTHS, 1) if re.search(rf"(?<![A-Z]){name}", upper)]
    if not numbers or len(months) > 1 or len(numbers) + len(months) not in (2, 3):
        return None
    if len(numbers[0]) == 4:
        year, month, *day = numbers[:1] + months + numbers[1:]
    else:
        *day, month, year = numbers[:-1] + months + numbers[-1:]
    if len(year) != 4 and not (day and len(year) == 2):
        return None
    try:
        date = datetime.date(int(year if len(year) == 4 else f"20{year}"), int(month), int(day[0]) if day else 1)
    except ValueError:
        return None
    return date.isoformat()[: None if day else len("2019-04")]
