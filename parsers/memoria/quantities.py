"""Which quantity a label names. The coefficients that drawings also state are left to `parsers.statements`."""

import re
from functools import lru_cache
from typing import NamedTuple

from checker.model.building import Direction
from parsers.memoria.numbers import Unit, unit_at, unit_in
from parsers.memoria.passages import direction_in
from parsers.statements import read_statements
from parsers.statements.statement import plain

COEFFICIENTS = ("Aa", "Av", "Fa", "Fv", "I", "R0", "R", "phi_a", "phi_p", "phi_r")
LABEL_REACH = 130  # letters before a value in which its name stands


class Named(NamedTuple):
    name: str  # of the vocabulary
    by_symbol: bool  # alone, so that it may mean something else in another part of the memoria
    unit: Unit | None
    direction: Direction | None


# Written as printed: case tells `Vs` from `vs`, and `T` from `t`.
_SYMBOLS = {
    "Omega0": r"Ω ?[o0O]?|[Oo]mega ?[o0]?",
    "R": r"R ?(?i:d|dis|diseño|final|efectivo)",
    "T0": r"T[o0O]",
    "Tc": r"T[cC]",
    "TL": r"T[lL]",
    "Ct": r"C[tT]",
    "alpha": r"α|(?i:al(?:f|ph)a)",
    "Cu": r"C[uU]",
    "Ta": r"T[aA]",
    "modal_period": r"T ?(?i:modal|mod|din|dinamico|modelo|etabs|sap|1)",
    "T": r"T(?: ?(?i:diseño|usado|adoptado|final))?",
    "Sa": r"S[aA](?: ?\(Ta?\))?",
    "k": r"[kK]",
    "Vs": r"V[sS]|V[sS]? ?(?i:basal|base|b|fhe|est|est[aá]tico)",
    "Vt_unscaled": r"V ?(?i:tj?|d|din|din[aá]mico|modal)(?: (?i:ajustado|escalado|corregido))?"
    r"|V (?i:ajustado|escalado|corregido|final)",
    "W": r"W ?(?i:t|total|s|edificio)?|[MP] ?(?i:t|total)|[mM]",
    "height": r"[hH] ?(?i:n|t|total)?|^(?i:altura)",
    "scale_factor": r"F\.? ?[EA]\.|FE|F\.? ?(?i:ajuste|escala)",
    "stability_index": r"Q ?(?i:m[aá]x\.?)",
    "qa": r"[qQσ] ?(?i:a|adm)\.?",
    "foundation_depth": r"Df",
}
_ENDS_IN = {
    name: re.compile(rf"(?<![\w'])(?:{symbol})(?:[ _,-]?(?P<axis>[xyXY]))?$") for name, symbol in _SYMBOLS.items()
}
_COEFFICIENT_AXIS = re.compile(r"(?<![\w'])(?:R_?[o0O]?|[φΦØø][apr])([ _,-]?[xyXY])$")
_SYMBOL_FONT_ALPHA = re.compile(r"(?<![\w'])a$")
_BUILDING = r"(?:EDIFIC\w+|ESTRUCTURA|PROYECTO|TORRE)"
_SHEAR = r"CORTANTE(?: \w+){0,2} (?:BASAL|(?:EN|DE) LA BASE|DE BASE)|FUERZA SISMICA TOTAL"
_WORDS = {
    "scale_factor": r"FACTOR(?:ES)? DE (?:AJUSTE|ESCALA\w*|CORRECCION)",
    "Vt_unscaled": r"CORTANTE(?: \w+){0,4} (?:DINAMIC[OA]|MODAL|ESPECTRAL)|CORTANTE (?:AJUSTADO|ESCALADO|CORREGIDO)",
    "Vs": rf"{_SHEAR}|CORTANTE (?:SISMICO )?(?:ESTATIC[OA]|(?:POR )?FHE)|CORTANTE SISMICO",
    "mass_participation": r"PARTICIPACION (?:\w+ ){0,2}MASAS?|MASA (?:\w+ )?(?:PARTICIPA\w+|EFECTIVA|ACUMULADA)",
    "W": rf"(?:PESO|MASA) (?:SISMIC[OA]|(?:PROPIO |MUERTO )?(?:TOTAL )?(?:DE LA |DEL )?{_BUILDING}|TOTAL$)",
    "Ta": r"PERIODO (?:\w+ ){0,4}APROXIMADO",
    "T": r"PERIODO (?:\w+ ){0,3}(?:DE DISENO|ADOPTADO|UTILIZADO|USADO|EMPLEADO|A (?:USAR|UTILIZAR))",
    "modal_period": r"PERIODO (?:\w+ ){0,5}(?:MODAL|DINAMICO|MODELO|PROGRAMA|ETABS|SAP\w*)|PERIODO FUNDAMENTAL",
    "Sa": r"ACELERACION (?:\w+ )?(?:ESPECTRAL|DE DISENO)",
    "Omega0": r"SOBRE ?-?R?RESISTENCIA",
    "height": rf"ALTURA (?:TOTAL|(?:MAXIMA )?(?:DE LA |DEL ){_BUILDING}|(?:MEDIDA )?DESDE LA BASE)",
    "built_area": r"AREA (?:TOTAL )?(?:CONSTRUIDA|DE CONSTRUCCION|A CONSTRUIR)",
    "max_drift": r"DERIVAS? (?:\w+ ){0,2}MAX\w*|(?:MAXIMA|MAYOR) DERIVA|DERIVA MAS (?:ALTA|GRANDE)",
    "stability_index": r"INDICE DE ESTABILIDAD",
    "accidental_eccentricity": r"(?:EXCENTRICIDAD|TORSION) ACCIDENTAL",
    "foundation_depth": r"(?:PROFUNDIDAD|NIVEL) DE (?:LA )?(?:CIMENTACION|DESPLANTE|FUNDACION)",
    "concrete_density": r"(?:DENSIDAD|PESO (?:ESPECIFICO|UNITARIO|VOLUMETRICO))(?: DEL?)? (?:CONCRETO|HORMIGON)",
    "dwellings": r"(?:NUMERO|CANTIDAD|TOTAL) DE (?:APARTAMENTOS|VIVIENDAS|UNIDADES DE VIVIENDA)",
    "basements": r"(?:NUMERO|CANTIDAD|N[O°]\.?) (?:DE )?SOTANOS|^SOTANOS",
}
_NAMED_BY = {name: re.compile(rf"\b(?:{words})") for name, words in _WORDS.items()}
# All that may stand between a name in words and its value. Any other word may make it the value of something else.
_FILLER = re.compile(
    rf"(?:[\s,.:()]|\b(?:{_BUILDING}|DEL?|LA|EL|EN|ES|SE|UN|UNA|AL?|CON|POR|PARA|QUE|SU|LOS|LAS|ESTE|TIENE|TOMA|VALOR"
    r"|OBTENID[OA]|CALCULAD[OA]|ADOPTAD[OA]|UTILIZAD[OA]|EMPLEAD[OA]|APLICAD[OA]|ALCANZAD[OA]|REGISTRAD[OA]|OBTIENE"
    r"|TOTAL|FINAL|APROXIMAD[OA]|DISENO|ANALISIS|METODO|MODELO|FUERZA|HORIZONTAL|EQUIVALENTE|FHE|ESTATICO|ELASTICO"
    r"|DINAMICO|MODAL|ESPECTRAL|SISMIC[OA]|BASAL|BASE|VIBRACION|DIRECCION|SENTIDO|EJE|SISMO|[XY]|CASO|PISO|ENTREPISO"
    r"|AJUSTAD[OA]|ESCALAD[OA]|CORREGID[OA]|SON|FUERON|OBTENID[OA]S|SIN|AJUSTAR|ACUMULADA|REFORZADO|MAXIM[OA]|AMBAS"
    r"|DIRECCIONES|V|T|Q|A|G"
    r"|SA)\b)*"
)
_REFERENCE = re.compile(
    r"[(\[][^()]*(?:[A-K]\.\d|TABLA|NSR|EC\.|ECUACION)[^()]*[)\]]|(?:SEGUN |TABLA |NSR-10 )*\b[A-K]\.\d[\d.-]*"
)
_DIRECTION_WORDS = re.compile(
    r"(?: (?:EN|PARA))?(?: LA| EL)? (?:(?:DIRECCION|DIR\.?|SENTIDO|EJE) [XY]|\([XY]\))$| EN [XY]$"
)
_VALUE_WORDS = re.compile(
    r"(?:,? (?:ES|SE|TIENE|TOMA|ADOPTA|ADOPTAD[OA]|UTILIZAD[OA]|CALCULAD[OA]|OBTENID[OA]|UN|EL|CON|VALOR|CUYO))+$"
)
_IN_A_FORMULA = re.compile(
    r"(?:[*×·/^+<>≤≥]|(?<![\w.-])\d[\d.,]* ?%?(?: DEL?)?|(?<!EN )(?<!ON )(?<!DO )\bX|\b(?:CU|CT|SA)) ?$"
)
_NOT_THE_VALUE = re.compile(
    r"PERMITID|PERMISIBLE|ADMISIBLE|LIMITE|MINIM[OA]|REDUCID|REQUERID|EXIGID|SUPUEST|ASUMID[OA] INICIAL|TANTEO|UMBRAL"
    r"|% DEL?|/ ?R\b|RELACION|POR PISO|DEL PISO"
)
_OF_A_PART = re.compile("ESCALERA|MURO|VIGA|COLUMNA|LOSA|PLACA|ZAPATA|CUBIERTA|ENTREPISO|DE PISO|LIBRE")
_MAY_BE_A_COEFFICIENT = re.compile(r"\b(?:[AF][AV]|I|R\S{0,3}|(?:Φ|PHI|FI).{1,2})$|PICO|IRREG|REDUND|DISIP|IMPORT")
_LIMITS = ("T0", "Tc", "TL", "qa", "foundation_depth")  # their own names hold those words


@lru_cache(maxsize=4096)
def named(label: str) -> Named | None:
    label, unit, direction = _stripped(label[-LABEL_REACH:])
    words = plain(label)
    if axis := _COEFFICIENT_AXIS.search(label):
        label, direction = label[: axis.start(1)], direction_in(axis[1][-1].upper())
    direction = direction or direction_in(words)
    in_words = _in_words(words)
    for name, pattern in _ENDS_IN.items():
        if symbol := pattern.search(label):
            before = words[: symbol.start()]
            if _IN_A_FORMULA.search(before) or _is_another(name, before):
                return None
            in_words = "height" if re.fullmatch("ALTURA,? H ?[NT]", words) else _in_words(before)
            # "Cortante dinámico Vs" is not the static one, and "periodo aproximado T" is Ta.
            name = in_words if in_words and name in ("T", "Vs", "height") else name
            axis_named = direction_in(symbol["axis"].upper()) if symbol["axis"] else None
            return Named(name, in_words is None, unit, axis_named or direction)
    if in_words:
        return None if _is_another(in_words, words) else Named(in_words, False, unit, direction)
    if _SYMBOL_FONT_ALPHA.fullmatch(label) and unit is None:
        return Named("alpha", True, None, direction)
    return _coefficient(label, unit, direction)


def _is_another(name: str, words: str) -> bool:
    """Whether the words make it a limit, a trial value or a member's."""
    own = re.split(r"[,;] (?=\w+ \w)", words)[-1]
    is_a_cap = name in ("T", "Ta", "modal_period", "Sa") and re.search(r"\bMAX", own)
    is_a_parts = name in ("W", "height", "Vs", "k", "built_area") and _OF_A_PART.search(own)
    return name not in _LIMITS and bool(_NOT_THE_VALUE.search(own) or is_a_cap or is_a_parts)


def _stripped(label: str) -> tuple[str, Unit | None, Direction | None]:
    """Without clauses cited, its unit, the direction that ends it and the words that lead to the value."""
    for reference in reversed(list(_REFERENCE.finditer(plain(label)))):
        label = label[: reference.start()] + label[reference.end() :]
    label, unit, direction = label.strip(" ,:•-"), None, None
    for _ in range(2):
        bracket = re.search(r" ?[(\[][^()\[\]]*[)\]]$", label)
        if bracket and bracket.start() and not re.fullmatch(r" ?\([TNM]a?\)", bracket[0]):
            if found := unit_in(bracket[0]) or (unit_at("g") if "g)" in bracket[0] else None):
                label, unit = label[: bracket.start()], found
            elif "%" in bracket[0]:
                return "", None, None
            elif re.search("[a-z]{5}", bracket[0]) and not _tells(plain(bracket[0])):
                label = label[: bracket.start()]
        if ending := _VALUE_WORDS.search(plain(label)):
            label = label[: ending.start()]
        if ending := _DIRECTION_WORDS.search(plain(label)):
            label, direction = label[: ending.start()], direction_in(ending[0])
    if symbol := re.search(r"[(\"] ?([^\W\d]\w{0,3}) ?[)\"]$", label):
        label = label if label[: symbol.start()].endswith("Sa") else f"{label[: symbol.start()]} {symbol[1]}"
    return " ".join(label.split()).strip(" ,:"), unit, direction


def _tells(aside: str) -> bool:
    """Whether words in brackets bear on which value it is."""
    return bool(_NOT_THE_VALUE.search(aside) or direction_in(aside) or re.search("MAX|AJUST|DINAM|MODAL|DERIVA", aside))


def _in_words(words: str) -> str | None:
    for name, pattern in _NAMED_BY.items():
        if any(_FILLER.fullmatch(words, match.end()) for match in pattern.finditer(words.strip(" ,:"))):
            return name
    return None


def _coefficient(label: str, unit: Unit | None, direction: Direction | None) -> Named | None:
    if not _MAY_BE_A_COEFFICIENT.search(plain(label)):
        return None
    label = re.sub(r"(?<=[RφΦØø]) (?=[o0apr]$)", "", label)
    if re.search(r"(?i:grupo(?: de uso)?|tipo|zona) I$|[1-9]$", label):
        return None
    probe = f"{label} = 1"
    for statement in read_statements(probe):
        if statement.name in COEFFICIENTS and statement.at == len(probe) - 1:
            return Named(statement.name, len(label) <= 3 or statement.terse, unit, direction)
    return None
