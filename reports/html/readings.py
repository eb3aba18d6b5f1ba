"""What was read of each member, in a few words."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from checker.model.facts import Facts
from checker.model.members import Bar, Member, TieZone
from checker.model.sheet import Sheet
from checker.model.submission import Submission
from checker.model.vocabulary import CHOICE_NAMES, VOCABULARY
from checker.model.wording import capitalised, number
from reports.html import phrases

SECTION_FACTS = ("b", "h", "l", "diameter")
LENGTH_FACTS = ("clear_span", "clear_height")


def members_by_sheet(submission: Submission) -> dict[Sheet | None, list[Member]]:
    """None holds the members that no sheet draws."""
    sheets = {(reading.sheet.file, reading.sheet.name): reading.sheet for reading in submission.sheets}
    grouped: dict[Sheet | None, list[Member]] = defaultdict(list)
    for member in submission.members:
        drawn_on = (sheets.get((source.file, source.sheet or "")) for source in member.sources)
        grouped[next(filter(None, drawn_on), None)].append(member)
    return dict(grouped)


def is_detailed(member: Member) -> bool:
    return bool(member.bars or member.tie_zones or member.segments or member.doubts)


def sections(member: Member) -> list[str]:
    stated = [_section(segment.facts, member.facts, segment.variable) for segment in member.segments]
    return list(dict.fromkeys(filter(None, stated or [_section(member.facts, member.facts)])))


def _section(own: Facts, inherited: Facts, variable: tuple[str, ...] = ()) -> str:
    sides = {
        name: _values(own, name) or ("variable" if name in variable else _values(inherited, name))
        for name in SECTION_FACTS
    }
    if sides["diameter"]:
        return f"Ø {sides['diameter']}"
    if not any(sides.values()):
        return ""
    return " × ".join(filter(None, (sides["b"] or "?", sides["l"], sides["h"] or "?")))


def _values(facts: Facts, name: str) -> str:
    return " o ".join(number(float(fact.value)) for fact in facts.all(name))


def bars(member: Member) -> dict[str, list[str]]:
    """Callouts by face."""
    faces: dict[str, list[str]] = defaultdict(list)
    for bar in (*member.bars, *(bar for segment in member.segments for bar in segment.bars or ())):
        length = f" L={number(bar.length)}" if bar.length else ""
        faces[capitalised(CHOICE_NAMES[bar.face]) if bar.face else ""].append(callout(bar) + length)
    return {face: _tallied(callouts) for face, callouts in faces.items()}


def ties(member: Member) -> list[str]:
    zones = (*member.tie_zones, *(zone for segment in member.segments for zone in segment.tie_zones or ()))
    return _tallied(map(callout, zones))


def callout(steel: Bar | TieZone) -> str:
    size = steel.size or "(diámetro sin leer)"
    spacing = f" c/{number(steel.spacing)}" if steel.spacing else ""
    return f"{steel.count or ''}{'Ø' if size.endswith('mm') else ''}{size}{spacing}"


def _tallied(callouts: Iterable[str]) -> list[str]:
    return [each if times == 1 else f"{each} (×{times})" for each, times in Counter(callouts).items()]


def spans(member: Member) -> list[str]:
    if not member.segments:
        return [length] if (length := _length(member.facts)) else []
    return [f"{segment.label}: {_length(segment.facts) or _length(member.facts) or '?'}" for segment in member.segments]


def _length(facts: Facts) -> str:
    return next(filter(None, (_values(facts, name) for name in LENGTH_FACTS)), "")


def other_facts(member: Member) -> list[str]:
    return [
        f"{VOCABULARY[name].symbol or capitalised(VOCABULARY[name].label)}: "
        + " o ".join(phrases.fact_value(name, fact.value) for fact in member.facts.all(name))
        for name in member.facts
        if name not in (*SECTION_FACTS, *LENGTH_FACTS)
    ]


def given_by_a_person(member: Member) -> bool:
    every = (member.facts, *(segment.facts for segment in member.segments))
    steel: list[Bar | TieZone] = [*member.bars, *member.tie_zones]
    sources = [source for facts in every for name in facts for fact in facts.all(name) for source in fact.sources]
    return any(source.origin == "given" for source in (*sources, *(s for each in steel for s in each.sources)))
