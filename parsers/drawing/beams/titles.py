"""The texts that could name a beam, and those that could go on describing it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from checker.model.geometry import Box
from checker.model.members import fold
from checker.model.sheet import Text
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Index
from parsers.drawing.labels import parse_label, parse_levels, parse_names, suggested_kind
from parsers.drawing.tags import WORD_GAP, follows, is_upright
from parsers.drawing.titles import is_a_side, names_in_title, without_reference

BEAM_KINDS = ("beam", "tie_beam", "joist", "confining_beam")
LONGEST_TITLE = 120  # characters
MOST_WORDS = 8

FLOOR = re.compile(
    r"\b(?:(?:PISOS?|LOSA|PLACA|NIVEL|ENTREPISO|SOTANO) ?(?:N[O°.]+ ?)?(?:\d{1,2}(?![\d.,x])(?: (?:AL?|Y) \d+)?|TIPO)"
    r"|(?:PRIMER|SEGUNDO|TERCER|CUARTO|QUINTO) PISO|CUBIERTA|ENTREPISO|MEZZANINE|FUNDACION(?:ES)?|CIMENTACION)\b"
)
_OTHER_VIEW = re.compile(r"\b(?:CORTE|SECC(?:ION)?|PLANTA|VER|TIPIC[OA]S?)\b(?! ?[:=]? ?\(?[\d.,]+ ?X)")
_REMARK = re.compile(r"\b(?:NOTA|ESTAS?|ESTRIBOS?|FLEJES?|TRASLAP\w+|RECUB\w*|PSI|MPA|F ?'? ?C)\b")
_KIND_WORD = r"(?:VIGA|VIGUETA|NERVIO|RIOSTRA|PORTICO)"
_SPELT_OUT = re.compile(rf"(?:DESPIECE (?:DEL? )?)?({_KIND_WORD} .+)")
_NAMED_TYPE = re.compile(rf"^{_KIND_WORD} TIPIC[OA](?= [A-Z]{{1,3}}-?\d)")  # `VIGA TÍPICA VT-2` is no typical detail
_SECTION = re.compile(r"\(?[\d.,]+ ?X ?[\d.,]+ ?(?:[CM]?M\b)?\)?.*")
_NAME_INSIDE = re.compile(r"\b[VN][A-Z]{0,3}(?:-[A-Z\d]{1,4}|\d{1,4}[A-Z]?)\b'*(?![.,]\d)")


@dataclass(eq=False)
class Title:
    lines: tuple[Text, ...]
    names: list[str]
    kind: str | None  # by its words or its prefix

    @property
    def box(self) -> Box:
        return Box.union(line.box for line in self.lines)

    @property
    def height(self) -> float:
        return self.lines[0].height

    @property
    def is_turned(self) -> bool:
        return not is_upright(self.lines[0])

    @property
    def is_description(self) -> bool:
        """`VIGA DE BORDE` is a name only for want of a better one."""
        return " " in self.names[0] and not re.search(r"\d|\bEJE|\b[A-Z]\b", self.names[0])


def find_titles(texts: Index[Text]) -> list[Title]:
    titles = []
    for text in filter(is_upright, texts.all):
        if title := _title((text,)):
            titles.append(title)
        elif re.fullmatch(_KIND_WORD, fold(text.string).strip()):  # `VIGA` over `101`
            rest = [other for other in texts.touching(text.box.grown(WORD_GAP * text.height)) if follows(text, other)]
            titles += filter(None, (_title((text, other)) for other in rest[:1] if not _title((other,))))
    turned = (_title((text,)) for text in texts.all if not is_upright(text))
    return titles + [title for title in turned if title and title.kind]


def describes(text: Text) -> bool:
    """Whether a line next to a name could be part of its label."""
    label = parse_label(text.string)
    folded = fold(text.string).strip()
    if _OTHER_VIEW.search(folded) or _REMARK.search(folded) or looks_like_steel(text.string):
        return False
    if FLOOR.fullmatch(folded) or is_a_side(text):
        return True
    if label.kind:
        return label.kind in BEAM_KINDS and not re.search(r"\b(?:VIGAS|VIGUETAS|NERVIOS)\b", folded)
    return not label.names and bool(label.sections or label.levels or label.quantity or FLOOR.search(folded))


def level_of(lines: Sequence[Text]) -> str | None:
    levels = [level.text for line in lines for level in parse_levels(line.string)]
    floors = [match[0].capitalize() for line in lines if (match := FLOOR.search(fold(line.string)))]
    return ", ".join(levels or floors[:1]) or None


def _title(lines: tuple[Text, ...]) -> Title | None:
    string = without_reference(" ".join(line.string.strip() for line in lines))
    folded = fold(string)
    if len(folded) > LONGEST_TITLE or _OTHER_VIEW.search(_NAMED_TYPE.sub("", folded)) or FLOOR.fullmatch(folded):
        return None
    bare = FLOOR.sub(" ", folded).strip(" /-") if FLOOR.search(folded) else string
    names = names_in_title(string) or parse_names(bare) or _spelt_out(folded)
    if not names or looks_like_steel(string):
        return None
    kind = "beam" if names[0].startswith("PORTICO") else suggested_kind(bare) or suggested_kind(", ".join(names))
    return Title(lines, names, kind) if kind in (*BEAM_KINDS, None) else None


def _spelt_out(folded: str) -> list[str]:
    """`VIGA DE CARGA V-12`, `VIGA EJE 3 ENTRE A Y D`, `PORTICO 4`."""
    match = _SPELT_OUT.match(_SECTION.sub("", folded).strip(" -,:"))
    if not match or len(match[1].split()) > MOST_WORDS:
        return []
    return _NAME_INSIDE.findall(match[1]) or [match[1]]
