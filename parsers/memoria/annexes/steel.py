"""The steel of a design sheet: what each section needs, the bars chosen for it, and the ties."""

import math
import re
from collections.abc import Iterator

from checker.model.design import DesignedSteel, DesignSheet
from checker.model.facts import Source
from checker.model.members import Bar, TieZone, Zone
from checker.model.rebar import bar_size
from parsers.memoria.annexes.values import Value
from parsers.memoria.annexes.wording import SIZE, TRIAL, Group, Place, bars_in, place_in, size_of, sizes_in
from parsers.memoria.document import Document
from parsers.memoria.numbers import NUMBER, unit_at
from parsers.memoria.phrases import Phrase

LONGEST_LABEL = 60
TRIAL_REACH = 4  # statements
AREA_AGREEMENT = 0.04  # tables of bars differ by less
CLOSEST_TIES, WIDEST_TIES = 40, 600  # mm
_CHOSEN = re.compile(
    r"\b(?:SE (?:OPT|ADOPT|TOM|US|UTILIZ|EMPLE|COLOC|DISPON|ESCOG|SELECCION|ELIG|SUMINISTR|REFUERZ|ARM)|TOMAMOS|USAMOS"
    r"|USAR|COLOCAR|UTILIZAR|USE\b|ADOPTAD|SELECCIONAD|SUMINISTRAD|COLOCAD)|(?:→|=>) ?(?:\d|E ?#|ESTRIBO|FLEJE)"
    r"|^\W*(?:REFUERZO|ARMADO|ACERO|BARRAS|ESTRIBOS?|FLEJES?)[A-Z ]{0,25}[:=]"
)
_REJECTED = re.compile(r"NO (?:CUMPLE|CABE|ES SUFICIENTE)|INSUFICIENTE")
_SOME_BARS = re.compile(r"ADICION|BASTON|CORRID|CONTINU[AO]S|COMPLEMENT")
_ALL_ALONG = re.compile(
    r"UNIFORMI[ZC]\w+ EL (?:REFUERZO|ACERO)|MISMO (?:REFUERZO|ACERO|ARMADO) (?:\w+ )?(?:EN|PARA|A LO LARGO DE) TOD"
)
_RESISTS = re.compile(r"\bMN\w* ?[>≥]=? ?(M\w+)")
_LAYERED = re.compile(r"(?:DOS|2) (?:CAPAS|FILAS)|SEGUNDA (?:CAPA|FILA)|PAQUETE")
_CLEAR = re.compile(r"(?:SEPARACION|DISTANCIA|ESPACI\w+) LIBRE(?! (?:MINIM|MAXIM|ENTRE (?:ESTRIB|VIG|APOYO|NERV)))")
_TIE = re.compile(r"ESTRIBO|FLEJE|\bE ?#")
_TIES = re.compile(rf"{SIZE}[^\d]{{0,12}}(?:\d RAMAS\W*)?(?:@|C/|CADA|\bA) ?(?P<spacing>{NUMBER.split(')', 1)[1]})")
_ZONES: dict[Zone, re.Pattern[str]] = {
    "end": re.compile(r"CONFINA|EXTREMO|APOYO"),
    "middle": re.compile(r"CENTR|RESTO|NO CONFINA|FUERA DE"),
    "splice": re.compile(r"TRASLAP|EMPALME"),
    "joint": re.compile(r"\bNUDO"),
}


def chosen_bars(groups: list[Group], source: Source) -> list[Bar]:
    return [Bar(sources=(source,), count=count, size=size) for count, size in groups]


def settled(steel: DesignedSteel) -> DesignedSteel:
    """Bars that do not give the area printed for them were read in part, or are a mistake: neither counts."""
    area = sum(bar.count * bar_size(bar.size).area for bar in steel.bars if bar.count and bar.size)
    if area and steel.chosen_area and not math.isclose(area, steel.chosen_area, rel_tol=AREA_AGREEMENT):
        steel.bars, steel.chosen_area = [], None
    return steel


class Steel:
    """Gathers one section at a time. A place's name, or a moment after the steel, begins the next."""

    def __init__(self, document: Document, design: DesignSheet) -> None:
        self._document, self._design = document, design
        self._depth: float | None = None  # stated for the whole member
        self._bars_of: list[tuple[list[Group], DesignedSteel]] = []
        self._mentioned: list[Group] = []
        self._spaced: DesignedSteel | None = None
        self._spaced_bars: list[Group] = []
        self._since_spacing = 0
        self._previous = ""
        self._stated: dict[str, tuple[float, Phrase]] = {}  # every moment of the sheet, by its label
        self._begin("", None)

    @property
    def has_begun(self) -> bool:
        return bool(self._design.steel) or self._has_steel

    @property
    def _has_steel(self) -> bool:
        return bool(self._choices) or "required" in self._values

    def _begin(self, label: str, place: Place | None) -> None:
        self._label, self._place = label, place
        self._values: dict[str, float] = {}
        self._moments: set[float] = set()
        self._served: set[str] = set()  # labels of other sections' moments, which its bars also resist
        self._choices: list[list[Group]] = []
        self._phrases: list[Phrase] = []
        self._is_partial = False  # the bars named are only some of the section's

    def read(self, phrase: Phrase, values: list[Value]) -> None:
        words = phrase.plain
        groups = [] if _TIE.search(words) else bars_in(words)
        self._mentioned = groups or self._mentioned
        self._is_partial |= bool(groups and _SOME_BARS.search(words))
        head = re.split(r"[:=]", re.sub(r"^\d[\d.]* ", "", phrase.text))[0].strip()
        is_label = len(head) <= LONGEST_LABEL and head[:1].isalpha() and not phrase.line.broken
        place = place_in(re.split(r"[:=]", words)[0]) if is_label else None
        if place and (self._has_steel and not self._goes_on(place)):
            self.close()
        if place and not self._has_steel and not (values and self._place and self._goes_on(place)):
            self._depth = self._depth if self._place else self._values.get("d", self._depth)
            self._begin(head, place)
        if _REJECTED.search(words):
            self._choices = []
            self._values.pop("chosen", None)
        for one in values:
            self._take(one, phrase)
        is_choice = bool(groups and _CHOSEN.search(words) and not TRIAL.search(words.rpartition("=")[2]))
        is_choice = is_choice and not _SOME_BARS.search(words)
        self._reconsider_spacing(bool(_LAYERED.search(words)) or (is_choice and groups != self._spaced_bars))
        if is_choice and groups not in self._choices:
            self._choices.append(groups)
            self._phrases.insert(0, phrase)
        if self._choices:
            self._served |= self._stated.keys() & (
                self._stated if _ALL_ALONG.search(words) else _RESISTS.findall(words)
            )
        self._previous = words

    def _goes_on(self, place: Place) -> bool:
        """`Refuerzo superior: 3#5` closes the section of the negative moment, and begins no other."""
        own = self._place or place
        return not self._choices and place.at is None and own.face in (None, place.face)

    def _reconsider_spacing(self, is_rearranged: bool) -> None:
        """A clear spacing was a trial if other bars, or two layers, come right after it."""
        self._since_spacing += 1
        if self._spaced and is_rearranged and self._since_spacing <= TRIAL_REACH:
            self._spaced.clear_spacing = None

    def _take(self, one: Value, phrase: Phrase) -> None:
        name = one.name
        if name == "area" and sizes_in(phrase.plain) and not bars_in(phrase.plain):
            return  # the area of one bar
        if name == "area":
            name = "chosen" if self._choices or re.search(r"\bAB|^\d+ ?[·×X*] ?[\d.,]+$", one.formula) else "required"
        is_next = (name == "Mu" and self._has_steel and one.value not in self._moments) or (
            name == "required" and bool(self._choices)
        )
        if is_next:
            self.close()
        if name == "Mu":
            self._moments.add(one.value)
            self._stated[one.label.strip()] = one.value, phrase
        elif name in ("d", "required", "chosen"):
            self._values[name] = one.value
            if name == "d" and not self._place and not self.has_begun:
                self._depth = one.value
        elif name == "clear_spacing" or (name == "s" and _CLEAR.search(f"{self._previous} {one.label}")):
            self._space(one.value, phrase)
            return
        else:
            return
        self._phrases.append(phrase)

    def _space(self, clear: float, phrase: Phrase) -> None:
        self.close()
        steel = next((one for groups, one in self._bars_of[::-1] if groups == self._mentioned), None)
        source = self._document.cite(phrase)
        if steel is None:
            steel = DesignedSteel(label="Separación libre", sources=())
            self._design.steel.append(steel)
        steel.clear_spacing, steel.sources = clear, (source, *steel.sources)
        self._spaced, self._spaced_bars, self._since_spacing = steel, self._mentioned, 0

    def close(self) -> None:
        if self._has_steel:
            self._take_largest_served()
            sources = tuple(dict.fromkeys(self._document.cite(phrase) for phrase in self._phrases))
            groups = self._choices[0] if len(self._choices) == 1 and not self._is_partial else []
            is_column = self._design.kind == "column"
            face, at = self._place if self._place and not is_column else (None, None)
            steel = DesignedSteel(
                label=self._label or "Sección diseñada",
                sources=sources,
                face=face,
                at=at,
                Mu=next(iter(self._moments)) if len(self._moments) == 1 else None,
                d=self._values.get("d", self._depth),
                required_area=self._values.get("required"),
                bars=chosen_bars(groups, sources[0]),
                chosen_area=self._values.get("chosen"),
            )
            self._bars_of.append((groups, self._kept(settled(steel))))
        self._begin("", None)

    def _take_largest_served(self) -> None:
        """Bars that serve several sections answer for the largest of their moments."""
        label = max(self._served, key=lambda one: self._stated[one][0], default=None)
        if label and self._stated[label][0] > max(self._moments, default=0):
            moment, phrase = self._stated[label]
            self._moments, self._label, self._place = {moment}, "Sección de mayor momento", None
            self._phrases.append(phrase)

    def _kept(self, steel: DesignedSteel) -> DesignedSteel:
        """Bars may be chosen at the end, for faces that were worked out before."""
        of_face = [one for one in self._design.steel if one.face == steel.face]
        if steel.face and steel.required_area is None and steel.Mu is None and len(of_face) == 1:
            (earlier,) = of_face
            if not earlier.bars and not earlier.chosen_area and steel.at in (None, earlier.at):
                earlier.bars, earlier.chosen_area = steel.bars, steel.chosen_area
                earlier.sources += steel.sources
                return earlier
        self._design.steel.append(steel)
        return steel


def ties_in(document: Document, phrase: Phrase) -> Iterator[TieZone]:
    words = phrase.plain
    if not _TIE.search(words) or not _CHOSEN.search(words) or TRIAL.search(words):
        return
    matches = list(_TIES.finditer(words))
    if len(matches) > 1 and any(zone.search(words, 0, matches[0].start()) for zone in _ZONES.values()):
        return
    legs = re.search(r"\b([1-6]) RAMAS", words)
    ends = [*(match.start() for match in matches[1:]), len(words)]
    for match, end in zip(matches, ends, strict=False):
        # Of several, each must be followed by its own zone.
        where = words[match.end() : end] if len(matches) > 1 else words
        unit, habit = unit_at(words, match.end()), document.habit_at(phrase.line)
        factors = [unit.factor] if unit and unit.dimension == "length" else [1.0, 10.0, 1000.0]
        figures = ((habit.figure(match["spacing"], CLOSEST_TIES / one, WIDEST_TIES / one), one) for one in factors)
        spacings = [figure.value * factor for figure, factor in figures if figure]
        zones = [zone for zone, pattern in _ZONES.items() if pattern.search(where)]
        zones = ["middle"] if re.search("NO CONFINA|FUERA DE", where) else zones
        if len(spacings) == 1 and (len(zones) == 1 or (not zones and len(matches) == 1)):
            yield TieZone(
                sources=(document.cite(phrase),),
                size=size_of(match),
                spacing=round(spacings[0], 1),
                zone=zones[0] if zones else None,
                legs=int(legs[1]) if legs else None,
            )
