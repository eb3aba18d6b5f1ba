"""The label of each despiece: its names, and the lines around them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from checker.model.geometry import Box
from checker.model.members import fold
from checker.model.sheet import Text
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Index
from parsers.drawing.labels import named_kind, parse_label, parse_levels, parse_names, suggested_kind

Side = Literal["left", "above", "below", "inside", "right"]

BEAM_KINDS = ("beam", "tie_beam", "joist", "confining_beam")
# In text heights.
REACH = 28.0
VERTICAL_REACH = 16.0
LINE_GAP = 2.5
WORD_GAP = 5.0
# Costs, in text heights of distance.
RIGHT_COST = 12.0
WEAK_NAME_COST = 10.0
IN_A_ROW_COST = 15.0
SIZE_BONUS = 5.0
HIGHEST_FOUNDATION = 1500  # mm above level zero
LONGEST_NAME = 60

FLOOR = re.compile(
    r"\b(?:(?:PISOS?|LOSA|PLACA|NIVEL|ENTREPISO|SOTANO) ?(?:N[O°.]+ ?)?(?:\d{1,2}(?![\d.,x])(?: (?:AL?|Y) \d+)?|TIPO)"
    r"|(?:PRIMER|SEGUNDO|TERCER|CUARTO|QUINTO) PISO|CUBIERTA|ENTREPISO|MEZZANINE|FUNDACION(?:ES)?|CIMENTACION)\b"
)
_FOUNDATION = re.compile(r"\b(?:FUNDACION|CIMENTACION)")
_OTHER_VIEW = re.compile(r"\b(?:CORTE|SECC(?:ION)?|PLANTA|VER|TIPIC[OA]S?)\b(?! ?[:=]? ?\(?[\d.,]+ ?X)")
_SPELT_OUT = re.compile(r"(?:DESPIECE (?:DE )?)?((?:VIGA|VIGUETA|NERVIO|RIOSTRA)\b[^(]*)")
_NAME_INSIDE = re.compile(r"\b[VN][A-Z]{0,3}(?:-[A-Z\d]{1,4}|\d{1,4}[A-Z]?)\b'*(?![.,]\d)")


@dataclass(eq=False)
class Title:
    text: Text
    names: list[str]
    kind: str | None  # by its words or its prefix

    @property
    def box(self) -> Box:
        return self.text.box


def find_titles(texts: Sequence[Text]) -> list[Title]:
    """The texts that could name a beam."""
    titles = []
    for text in texts:
        folded = fold(text.string).strip()
        if len(folded) > 2 * LONGEST_NAME or _OTHER_VIEW.search(folded) or FLOOR.fullmatch(folded):
            continue
        names = parse_names(text.string) or parse_names(FLOOR.sub(" ", folded)) or _spelt_out(folded)
        kind = suggested_kind(FLOOR.sub(" ", folded)) or suggested_kind(", ".join(names)) if names else None
        if names and kind in (*BEAM_KINDS, None) and not looks_like_steel(text.string):
            titles.append(Title(text, names, kind))
    return titles


def name_elevations(elevations: Sequence[Elevation], titles: Index[Title]) -> dict[Elevation, Title]:
    """A name between two despieces goes with the one that has it on the side where the rest of the sheet has it."""
    options = sorted(
        (option for elevation in elevations for option in _options(elevation, titles)), key=lambda option: option[0]
    )

    def choose(favoured: Side) -> tuple[float, dict[Elevation, Title]]:
        chosen: dict[Elevation, Title] = {}
        total = 0.0
        ranked = [(cost + (side != favoured) * VERTICAL_REACH, e, title) for cost, side, e, title in options]
        for cost, elevation, title in sorted(ranked, key=lambda option: option[0]):
            if elevation not in chosen and title not in chosen.values():
                chosen[elevation] = title
                total += cost
        return total + 2 * REACH * (len(elevations) - len(chosen)), chosen

    return min(map(choose, get_args(Side)), key=lambda outcome: outcome[0])[1]


def label_lines(title: Title, elevation: Elevation, texts: Index[Text], titles: Sequence[Title]) -> list[Text]:
    """The name, and the lines stacked with it or in the same cell."""
    height = max(title.text.height, elevation.height)
    names = {other.text for other in titles}
    lines = [title.text]
    if _side(title.box, elevation) in ("left", "right"):
        cell = title.box._replace(bottom=elevation.frame.bottom, top=elevation.frame.top)
        lines += [text for text in texts.touching(cell) if text not in names and _describes(text)]
    for line in lines:
        around = texts.touching(line.box.grown(0, LINE_GAP * height)) + texts.touching(
            line.box.grown(WORD_GAP * height, 0)
        )
        lines += [
            text for text in dict.fromkeys(around) if text not in lines and text not in names and _describes(text)
        ]
    return lines


def kind_of(title: Title, lines: Sequence[Text], texts: Sequence[Text]) -> str:
    """By the label's words, then by the sheet's key to its prefixes or its nearest heading, then by the prefix."""
    words = [named_kind(line.string) for line in lines]
    if special := next((kind for kind in words if kind in BEAM_KINDS[1:]), None):
        return special
    if any(_FOUNDATION.search(fold(line.string)) for line in lines) and title.kind != "joist":
        return "tie_beam"
    said = _defined(title, texts) or _headed(title, texts)
    in_the_air = any(level.elevation > HIGHEST_FOUNDATION for line in lines for level in parse_levels(line.string))
    if said == "tie_beam" and (in_the_air or title.kind == "joist"):
        said = None
    if said in BEAM_KINDS[1:] and not (said == "joist" and "beam" in words):
        return str(said)
    return title.kind or "beam"


def level_of(lines: Sequence[Text]) -> str | None:
    levels = [level.text for line in lines for level in parse_levels(line.string)]
    floors = [match[0].capitalize() for line in lines if (match := FLOOR.search(fold(line.string)))]
    return ", ".join(levels or floors[:1]) or None


def _spelt_out(folded: str) -> list[str]:
    """`VIGA DE CARGA V-12`, `VIGA EJE 3 ENTRE A Y D`."""
    match = _SPELT_OUT.match(folded)
    if not match or len(match[1]) > LONGEST_NAME:
        return []
    return _NAME_INSIDE.findall(match[1]) or ([match[1].strip()] if re.search(r"\bEJES? \w", match[1]) else [])


def _describes(text: Text) -> bool:
    label = parse_label(text.string)
    folded = fold(text.string).strip()
    if _OTHER_VIEW.search(folded) or looks_like_steel(text.string):
        return False
    if FLOOR.fullmatch(folded):
        return True
    if label.kind:
        return label.kind in BEAM_KINDS and not re.search(r"\b(?:VIGAS|VIGUETAS|NERVIOS)\b", folded)
    return not label.names and bool(label.sections or label.levels or label.quantity or FLOOR.search(folded))


def _side(box: Box, elevation: Elevation) -> Side:
    x, y = box.centre
    steel, frame = elevation.steel, elevation.frame.grown(elevation.height)
    if frame.bottom <= y <= frame.top and not steel.left <= x <= steel.right:
        return "left" if x < steel.left else "right"
    return "above" if y > steel.top else "below" if y < steel.bottom else "inside"


def _options(elevation: Elevation, titles: Index[Title]) -> list[tuple[float, Side, Elevation, Title]]:
    height = elevation.height
    frame = Box.union(
        [elevation.frame, *(one.box for one in elevation.dimensions), *(tag.box for tag in elevation.ties)]
    )
    near = [
        title
        for title in titles.touching(frame.grown(REACH * height, VERTICAL_REACH * height))
        if title.text not in elevation.axes
    ]
    over = [title for title in near if frame.left <= title.box.centre[0] <= frame.right]
    options = []
    for title in near:
        side = _side(title.box, elevation)
        across = max(frame.left - title.box.right, title.box.left - frame.right, 0) / height
        cost = frame.distance(title.box) / height + (across if side in ("above", "below") else 0)
        if cost > REACH:
            continue
        cost += RIGHT_COST * (side == "right") + WEAK_NAME_COST * (title.kind is None)
        # Names in a row along the beam are those of its supports.
        cost += IN_A_ROW_COST * (title in over and sum(abs(other.text.y - title.text.y) < height for other in over) > 1)
        options.append((cost - SIZE_BONUS * min(title.text.height / height - 1, 1), side, elevation, title))
    return options


def _defined(title: Title, texts: Sequence[Text]) -> str | None:
    """What a key such as `VC = Viga de cimentación` says of the name's prefix."""
    prefix = re.split(r"[^A-Z]", fold(title.names[0]))[0]
    key = re.compile(rf"\s*{prefix}\s*[=:]\s*[A-Z]", re.IGNORECASE)
    return next((named_kind(text.string) for text in texts if prefix and key.match(text.string)), None)


def _headed(title: Title, texts: Sequence[Text]) -> str | None:
    """The kind in the nearest heading over several beams, if it names only one."""
    headings = [
        text
        for text in texts
        if re.match(r"\s*(?:DESPIECES?|REFUERZO|ARMADO|VIGAS|VIGUETAS|NERVIOS)\b", fold(text.string))
        and len(text.string) <= 2 * LONGEST_NAME
        and named_kind(text.string) in BEAM_KINDS
        and not parse_names(text.string)
    ]
    # A heading stands over its details, or is the sheet's own, so one that is lower down counts as further away.
    heading = min(
        headings, key=lambda text: text.box.distance(title.box) * (1 if text.y > title.text.y else 4), default=None
    )
    if heading is None:
        return None
    parts = re.split(r",| Y | E ", fold(heading.string))
    mixed = any(named_kind(part) in BEAM_KINDS or re.search(r"AERE|PISO|CUBIERTA|LOSA", part) for part in parts[1:])
    return None if mixed else named_kind(heading.string)
