"""What a memoria says of the building in words: its classes, its storeys and how it was analysed."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from checker.model.submission import Submission
from checker.model.vocabulary import Scalar
from parsers.memoria.candidates import Candidate, add_all, is_chosen, is_hypothetical, without_decoys
from parsers.memoria.document import Document
from parsers.memoria.numbers import NUMBER
from parsers.memoria.passages import direction_in
from parsers.memoria.phrases import Phrase
from parsers.memoria.use import BUILDING, main_use
from parsers.statements import read_statements
from parsers.statements.families import kinds_in

_CLASSES = ("hazard_zone", "soil_profile", "use_group", "ductility", "system", "material", "microzone")
_OF_THE_SITE = ("hazard_zone", "soil_profile", "microzone", "storeys", "basements")
_NAMES_A_CLASS = re.compile(
    r"AMENAZA|ZON[AI]|SISMICIDAD|RIESGO|PERFIL|SUELO|GRUPO|DISIPACION|DUCTILIDAD|SISTEMA|PORTIC|MUROS DE CARGA"
    r"|TIPO\b|\bD\.?(?:M\.?[IO]"
    r"|E\.?S)\b"
)
_SAID_TO_BE = r"(?:[:=]|\b(?:COMO|ES|TIPO|CORRESPONDE AL?(?: UNA?)?))[ \"(]+"
_CLASS_WORDINGS = (
    ("soil_profile", rf"(?:PERFIL|TIPO) DEL? (?:SUB)?SUELO[^.;]{{0,70}}?{_SAID_TO_BE}(?:TIPO )?([A-F])\b"),
    ("soil_profile", r"(?:^\W*(?:SUELO|PERFIL)[:= ]+|\bPERFIL \"?)(?:TIPO )?([A-F])\b"),
    (
        "soil_profile",
        r"\b(?:PERFIL|(?:SUB)?SUELO|SITIO|TERRENO)\b[^.;,]{0,30}? (?:CLASIFIC\w+(?: COMO)?|CORRESPONDE AL?|ES)(?: DE)?"
        r"(?: UN)?(?: PERFIL| SUELO)? TIPO \"?([A-F])\b",
    ),
    ("hazard_zone", r"^\W*ZONA ?[:=] ?(BAJA|INTERMEDIA|ALTA)\W*$"),
    ("use_group", r"(?:CLASIFICAD?[AO]?|PERTENECE|CORRESPONDE|USO:)[^.;]{0,40}?\bGRUPO (IV|I{1,3})\b"),
    ("use_group", r"^\W*GRUPO(?: DE USO[^.;=]{0,60}?)? ?(?:[:=(]|\bES) ?(IV|I{1,3})\b(?! ?=|\) ?[=:])"),
    ("use_group", r"IMPORTANCIA[^;(]{0,20}\d \(GRUPO (IV|I{1,3})\)"),
    ("hazard_zone", rf"AMENAZA SISMICA[^.;]{{0,60}}?{_SAID_TO_BE}(BAJA|INTERMEDIA|ALTA)\b"),
)
# A class near its noun, in any wording. These count only when none of the above is found.
_CLASS_MENTIONS = (
    ("soil_profile", r"\b(?:PERFIL|SUELO)\b(?:(?!ACERO|METAL|LAMINA)[^.;,]){0,40}? (?:TIPO|CLASE|COMO) \"?([A-F])\b"),
    ("soil_profile", r"\bSUELO \"?([A-F])\b(?=\"?(?:[,;.)]|$| Y ))"),
    ("use_group", r"^(?=.*\b(?:OCUPACION|USO|IMPORTANCIA|I ?=))(?!.*FUEGO).*?\bGRUPO (IV|I{1,3})\b(?! ?[=:-])"),
)
_HAZARDS = {"BAJA": "low", "INTERMEDIA": "intermediate", "ALTA": "high"}
_ANOTHER_FOLLOWS = re.compile(
    r"\"?(?:,| [OYU]| ?[/-]) ?(?:[A-F]|IV|I{1,3}|BAJA|INTERMEDIA|ALTA)\b(?! ?=| [A-Z]{2})|\.\d| [AV] ?[≤≥=<]"
    r"| [OU] [A-F]\b"
)
_MICROZONE = re.compile(r"\b(?:PIEDEMONTE [ABC]\b|(?:LACUSTRE[ -]ALUVIAL|LACUSTRE|ALUVIAL)[ -]*(?:50|[1-5]00)\b)")
_MADE_OF = re.compile(
    r"\b(?:ESTRUCTURA(?:D[OA])?|EDIFICACION|EDIFICIO"
    r"|SE (?:RESUELV|RESOLVI|DISEN|PROYECT|CONCIB|ESTRUCTUR|PLANTE)\w+)\b"
    r"(?:(?!MURO|PANTALLA|CUBIERTA|CERCHA)[^.;]){0,60}?\b(?:MEDIANTE|POR|EN|DE|ES|CON|COMO) "
    r"(?=PORTICOS|APORTICAD|MUROS DE CARGA)"
)
_MUST_BE = re.compile(r"(?:LA ESTRUCTURA|LA EDIFICACION|EL EDIFICIO) (?:SE )?DEBE(?:RA)?")
_GRADE = re.compile(r"\b(DMI|DMO|DES)\b")

_NUMERALS = "UN DOS TRES CUATRO CINCO SEIS SIETE OCHO NUEVE DIEZ ONCE DOCE TRECE CATORCE QUINCE DIECISEIS".split()  # noqa: SIM905
_COUNTS = {word: at for at, word in enumerate([*_NUMERALS, "DIECISIETE", "DIECIOCHO", "DIECINUEVE", "VEINTE"], 1)}
_COUNT = rf"(?<![\w.,+-])(\d{{1,2}}|{'|'.join(_COUNTS)})\)?(?: \(\w+\))?(?: SOLO)?"
_STOREYS = re.compile(
    rf"{BUILDING}[^.;]{{0,90}}?\b(?:DE|CON|POR|TIENE|TENDRA|(?:DESARROLLA|DISTRIBU)\w+ EN"
    rf"|POSEE) (?:\w+ \()?{_COUNT} (PISOS?|NIVELES|PLANTAS)\b"
)
_STOREYS_KEY = re.compile(
    rf"(?:(?:NUMERO|N[O°]\.?|CANTIDAD|#) (?:TOTAL )?(?:DE )?|^\W*)(?:PISOS|NIVELES)[^:=\d]{{0,18}}(?:[:=]| ES DE"
    rf"| ES) ?{_COUNT}(?![.,]?\d| ?(?:[AY,-]|AL) ?\d)"
)
_SOME_STOREYS = re.compile(
    r" (?:TIPO|TIPICOS|SUPERIORES|INFERIORES|ADICIONALES|MAS\b|O (?:MAS|MENOS)|SUBTERR|DE (?:SOTANO|PARQ|APART|OFIC))"
)
_BASEMENTS = re.compile(rf"{_COUNT} (?:NIVEL(?:ES)? DE )?SOTANOS?\b")
# Sizes told in passing, in a sentence about the building.
_FIGURE_FIRST = {
    "built_area": (
        re.compile(rf"({NUMBER}) ?(?:M ?2|METROS CUADRADOS) (?:CONSTRUIDOS|DE (?:AREA CONSTRUIDA|CONSTRUCCION))"),
        1,
    ),
    "height": (
        re.compile(
            rf"(?:(?<=UNA ALTURA DE )|(?=[\d.,]+ ?\w+ DE ALT(?:URA|O)\b))({NUMBER}) ?(?:M|MTS?|METROS)\b(?: DE ALT\w+)?"
        ),
        1000,
    ),
}
_PLAUSIBLE = {"built_area": (10, 1e6), "height": (2, 300)}  # as written
_OF_A_PART = re.compile(
    r"(?:PISOS?|NIVEL(?:ES)?|PLANTAS?|SOTANOS?) (?:\w+ )?(?:DE|CON|TIENEN?) (?:UNA ALTURA DE )?$"
    r"|\b(?:CADA|POR PISO|LIBRE|ENTREPISOS?|MUROS?|VIGAS?"
    r"|COLUMNAS?|LOSAS?|PLACAS?|TANQUES?|ANTEPECHOS?|ESCALERAS?|CERCHAS?|TALUD|APARTAMENTOS DE)\b"
)

_MODAL = re.compile(
    r"(?:ANALISIS|METODO) (?:SISMICO )?(?:DINAMICO|MODAL ESPECTRAL|ESPECTRAL)|DINAMICO (?:ELASTICO|MODAL)"
)
_STATIC = re.compile(r"FUERZAS? (?:SISMICAS )?HORIZONTAL(?:ES)? EQUIVALENTES?|\bFHE\b")
_HINTS_AT_MODES = re.compile(r"\bMOD(?:AL|OS|E\b)|DINAMIC|CRONOLOGIC|SPECTRUM")
_METHOD_KEY = re.compile(
    r"(?:METODO|TIPO|PROCEDIMIENTO) DE (?:ANALISIS|CALCULO)[^:]{0,20}:|UTILIZANDO|SE BASA|MEDIANTE"
)
_FOUNDED_ON = (
    r"(?:CIMENTACION|FUNDACION)[^.;]{0,50}?(?::|CONSISTE|CONFORMADA|COMPUESTA|MEDIANTE|\bCON|\bES|SOBRE|BASE DE)"
)
_DONE = r"\bSE (?:INCLUY|CONSIDER|TUV|TIEN|UTILIZ|EMPLE|US|REALIZ|MODEL|TRABAJ|ADOPT)[^.;]{0,60}"
_TRAITS: list[tuple[str, Scalar, re.Pattern[str]]] = [
    (name, value, re.compile(pattern))
    for name, value, pattern in (
        ("cracked_sections", True, rf"{_DONE}(?:SECCIONES|INERCIAS|RIGIDECES) (?:FISURADAS|AGRIETADAS)"),
        ("cracked_sections", False, rf"{_DONE}(?:SECCIONES|INERCIAS) (?:BRUTAS|NO FISURADAS|SIN FISURAR)"),
        ("p_delta", True, rf"{_DONE}\bP ?- ?(?:DELTA|Δ)"),
        (
            "slab_column",
            True,
            r"SISTEMA[^.;]{0,40}(?::|ES|CONSISTE EN) [^.;]{0,20}(?:LOSA ?- ?COLUMNA|RETICULAR CELULADO)",
        ),
        ("site_study", True, rf"{_DONE}ESPECTRO[^.;]{{0,40}}ESTUDIO (?:DE RESPUESTA LOCAL|SISMICO PARTICULAR)"),
        ("orthogonal_share", 0.3, r"\b100 ?%[^.;]{0,120}\b30 ?%"),
        ("foundation_type", "footings", rf"{_FOUNDED_ON}[^.;]{{0,25}}\bZAPATAS"),
        ("foundation_type", "piles", rf"{_FOUNDED_ON}[^.;]{{0,25}}\b(?:PILOTES|PILAS|CAISSONS?)"),
        ("foundation_type", "raft", rf"{_FOUNDED_ON}[^.;]{{0,10}}\b(?:LOSA|PLACA) (?:DE CIMENTACION|FLOTANTE)"),
    )
]
_NAMES_A_TRAIT = re.compile(r"SECCIONES|INERCIAS|RIGIDECES|P ?- ?[DΔ]|SISTEMA|ESPECTRO|30 ?%|CIMENTACION|FUNDACION")


def read(document: Document, found: Submission) -> None:
    phrases = [phrase for phrase in document.phrases if phrase.passage.topic != "foreign"]
    stated = [one for phrase in phrases if _NAMES_A_CLASS.search(phrase.plain) for one in _classes(document, phrase)]
    stated = list(_without_catalogues([one for one in stated if not _is_a_steel_section(one)]))
    stated += [one for phrase in phrases for one in (*_counts(phrase), *_traits(phrase))]
    stated += [one for phrase in phrases for one in _sizes(document, phrase) if one.name not in found.project]
    stated = [one for one in stated if not is_hypothetical(one.phrase.plain, one.end or 0)]
    candidates = [*without_decoys([*stated, *_only_grade(phrases)]), *main_use(phrases), *_method(phrases, found)]
    add_all((one for one in candidates if document.sort == "memoria" or one.name in _OF_THE_SITE), document, found)


def _classes(document: Document, phrase: Phrase) -> Iterator[Candidate]:
    words = phrase.plain
    for statement in read_statements(phrase.text):
        is_a_members = statement.name == "ductility" and not {"beam", "column", "wall"} & set(
            kinds_in(words) or ["wall"]
        )
        is_a_clause = re.match(r"[A-F](?:[.-]\d| [AV] ?[≤≥=<])", words[statement.at :])
        if statement.name in _CLASSES and not (is_a_members or is_a_clause):
            direction = phrase.direction or direction_in(words)
            # With no caption, it may be a row of the regulation's tables of systems.
            weak = statement.name in ("system", "material") and not re.search("SISTEMA|TIPO DE ESTRUCTURA", words)
            yield Candidate(statement.name, statement.value, phrase, statement.at, statement.at + 1, direction, weak)
    if "SISTEMA" not in words and (made_of := _MADE_OF.search(words)):
        for statement in read_statements(f"Sistema estructural: {phrase.text[made_of.end() :]}"):
            if statement.name in ("system", "material"):
                yield Candidate(statement.name, statement.value, phrase, *made_of.span(), weak=True)
    for name, pattern in (*_CLASS_WORDINGS, *_CLASS_MENTIONS):
        match = re.search(pattern, words)
        if match and not _ANOTHER_FOLLOWS.match(words, match.end()) and not _is_a_word(phrase, match):
            weak = (name, pattern) in _CLASS_MENTIONS
            yield Candidate(name, _HAZARDS.get(match[1], match[1]), phrase, *match.span(), weak=weak)
    if (match := re.fullmatch(r"TIPO:? ([A-F])", words)) and "suelo" in document.around(phrase.line, 2).lower():
        yield Candidate("soil_profile", match[1], phrase, 0, match.end())
    if len(zones := list(_MICROZONE.finditer(words))) == 1 and "ZON" in words:
        yield Candidate("microzone", phrase.text[slice(*zones[0].span())], phrase, *zones[0].span(), weak=True)


def _is_a_steel_section(one: Candidate) -> bool:
    """`Correas en perfil tipo C`."""
    words = one.phrase.plain
    is_of_steel = re.search("CORREA|LAMINA|ACERO|METALIC|PERLIN|CERCHA", words)
    return one.name == "soil_profile" and bool(is_of_steel) and "SUELO" not in words


def _is_a_word(phrase: Phrase, match: re.Match[str]) -> bool:
    """`a` and `e` are also words, and in capitals only what follows tells."""
    if match[1] not in ("A", "E"):
        return False
    return phrase.text[match.start(1)].islower() or bool(re.match(" [A-Z]{2}", phrase.text[match.end() :]))


def _without_catalogues(stated: list[Candidate]) -> Iterator[Candidate]:
    """Where three or more classes are described, only the one that is chosen, or is a key's value, is the project's."""
    values = defaultdict(set)
    for one in stated:
        values[one.name].add(one.value)
    for one in stated:
        before = one.phrase.plain[: one.end]
        if len(values[one.name]) < 3 or is_chosen(before) or re.fullmatch(r"[^:=]{0,45}[:=][^:=]{1,15}", before):
            yield one


def _only_grade(phrases: list[Phrase]) -> list[Candidate]:
    named = [
        Candidate("ductility", match[1], phrase, *match.span(), weak=True)
        for phrase in phrases
        if (match := _GRADE.search(phrase.text))
    ]
    # "La estructura debe ser DES" is how many say that it is.
    stated = [one for one in named if not is_hypothetical(_MUST_BE.sub("", one.phrase.plain[: one.start]), one.start)]
    return stated if len({one.value for one in named}) == 1 else []


def _count(written: str) -> int:
    return _COUNTS.get(written) or int(written)


def _counts(phrase: Phrase) -> Iterator[Candidate]:
    words = phrase.plain
    if re.search("PISO|NIVELES|PLANTAS", words) and phrase.passage.topic not in ("stair", "member"):
        if match := _STOREYS_KEY.search(words):
            yield Candidate("storeys", _count(match[1]), phrase, *match.span(), weak="NIVELES" in match[0])
        elif (match := _STOREYS.search(words)) and not _SOME_STOREYS.match(words, match.end()):
            # "Niveles" may count the roof or a basement.
            yield Candidate("storeys", _count(match[1]), phrase, *match.span(), weak="PISO" not in match[2])
    if "SOTANO" in words and (match := _BASEMENTS.search(words)):
        yield Candidate("basements", _count(match[1]), phrase, *match.span())


def _sizes(document: Document, phrase: Phrase) -> Iterator[Candidate]:
    """`860 m² construidos`, `10.5 metros de altura`. `Cinco pisos de 2.8 m de altura` is a storey's."""
    words = phrase.plain
    for name, (pattern, factor) in _FIGURE_FIRST.items() if re.search("CONSTRU|ALT[OU]", words) else ():
        match = pattern.search(words)
        if not match or not re.search(BUILDING, words[: match.start()]) or phrase.passage.topic in ("stair", "member"):
            continue
        is_a_parts = _OF_A_PART.search(words[: match.start()]) or re.match(
            r",? (?:CADA|POR|LIBRE|ENTRE|DE (?:ENTRE)?PISO|EN (?:CADA|EL PRIMER))", words[match.end() :]
        )
        figure = document.habit_at(phrase.line).figure(match[1], *_PLAUSIBLE[name])
        if figure and not is_a_parts:
            yield Candidate(name, round(figure.value * factor, 6), phrase, *match.span(), weak=True)


def _traits(phrase: Phrase) -> Iterator[Candidate]:
    if _NAMES_A_TRAIT.search(phrase.plain):
        for name, value, pattern in _TRAITS:
            if (match := pattern.search(phrase.plain)) and not phrase.plain[: match.start()].endswith("NO "):
                yield Candidate(name, value, phrase, *match.span())


def _method(phrases: list[Phrase], found: Submission) -> list[Candidate]:
    """A dynamic analysis also works out the equivalent force, to scale itself by."""
    said: dict[str, list[Candidate]] = {"modal": [], "equivalent_force": []}
    for method, pattern in (("modal", _MODAL), ("equivalent_force", _STATIC)):
        for phrase in phrases:
            if (match := pattern.search(phrase.plain)) and not is_hypothetical(phrase.plain, match.start()):
                used = is_chosen(phrase.plain[: match.start()]) or _METHOD_KEY.search(phrase.plain, 0, match.end())
                said[method].append(Candidate("analysis_method", method, phrase, *match.span(), weak=not used))
    is_scaled = any(
        name in facts for facts in (found.project, *found.directions.values()) for name in ("Vt", "Vt_unscaled")
    )
    modal = [one for one in said["modal"] if is_scaled or not one.weak]
    static = [] if said["modal"] or is_scaled else said["equivalent_force"]
    is_the_only_one = not any(_HINTS_AT_MODES.search(phrase.plain) for phrase in phrases)
    static = [one for one in static if not one.weak or (is_the_only_one and re.search(r"\bVS ?=", one.phrase.plain))]
    return [replace(one, weak=False) for one in modal or static]
