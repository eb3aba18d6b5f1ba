"""A reading as a flat list of facts, so that two readings can be compared whatever their order and origin."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.model.members import fold, name_key

# What is measured on the drawing, rather than read, may be off by this many real mm.
MEASURED = {"start": 30, "end": 30, "lap": 30, "support width": 30, "hx": 15}
BAR_DETAILS = ("face", "spacing", "layer", "direction", "mark", "start_hooked", "end_hooked", "hook_leg")
TIE_DETAILS = ("length", "cut_length", "legs", "legs_b", "legs_h", "hx")


class Fact(NamedTuple):
    subject: str
    part: str
    aspect: str
    value: object

    def __str__(self):
        return " | ".join(filter(None, self[:3])) + f" = {self.value}"

    def agrees(self, other):
        if isinstance(self.value, int | float) and isinstance(other.value, int | float):
            return abs(self.value - other.value) <= MEASURED.get(self.aspect, 0.002 * abs(self.value))
        return self.value == other.value


@dataclass
class Score:
    kept: int = 0
    missed: list[Fact] = field(default_factory=list)
    false: list[Fact] = field(default_factory=list)

    @property
    def expected(self):
        return self.kept + len(self.missed)

    @property
    def recall(self):
        return self.kept / self.expected if self.expected else 1.0

    def __add__(self, other):
        return Score(self.kept + other.kept, self.missed + other.missed, self.false + other.false)

    def __str__(self):
        return "\n".join([*(f"FALSE   {fact}" for fact in self.false), *(f"missed  {fact}" for fact in self.missed)])


def compare(expected, read, allowed=()):
    """`allowed` facts are true, but a reader need not find them."""
    waiting = defaultdict(list)
    for fact in read:
        waiting[fact[:3]].append(fact)
    score = Score()
    for fact in expected:
        match = next((other for other in waiting[fact[:3]] if fact.agrees(other)), None)
        if match is None:
            score.missed.append(fact)
        else:
            waiting[fact[:3]].remove(match)
            score.kept += 1
    for left in waiting.values():
        score.false += [
            fact for fact in left if not any(fact[:3] == true[:3] and true.agrees(fact) for true in allowed)
        ]
    return score


def bar_part(count, size, length):
    return f"{count}{size}" + (f" L={length:.0f}" if length else "")


def tie_part(count, size, spacing):
    return f"{count or ''}E{size or ''}" + (f"@{spacing:.0f}" if spacing else "")


def facts_read(submission):
    facts = list(_stated("project", "", submission.project))
    for kind, typical in submission.typical.items():
        facts += _stated(f"typical {kind}", "", typical)
    for standard in submission.standards:
        facts += _stated("standard", f"{standard.use} {standard.size}", standard.facts)
    for reading in submission.sheets:
        facts += [Fact("title block", "", name, _plain(fact.value)) for name, fact in reading.title_block.items()]
    for row in submission.schedules:
        part = bar_part(row.count, row.size, row.length)
        facts += [
            Fact("schedule", part, "member", name_key(row.member or "")),
            Fact("schedule", part, "weight", row.weight),
        ]
    facts += {Fact("plan", placed.kind, "shows", name_key(placed.name)) for placed in submission.placements}
    for member in submission.members:
        facts += _member(member)
    return [fact for fact in facts if fact.value is not None]


def _plain(value):
    return fold(value) if isinstance(value, str) else value


def _stated(subject, part, stated):
    return (Fact(subject, part, name, _plain(fact.value)) for name in stated for fact in stated.all(name))


def _member(member):
    """Positions are measured from the first support's inner face."""
    subject = name_key(member.name)
    origin = next((s.start for s in member.segments if s.start_bearing != "free" and s.start is not None), None)

    def position(at):
        return None if at is None or origin is None else round(at - origin)

    yield Fact(subject, "", "kind", member.kind)
    yield from (Fact(subject, "", "name", name_key(name)) for name in member.names)
    yield from _stated(subject, "", member.facts)
    for index, segment in enumerate(member.segments):
        part = f"segment {index}"
        yield from _stated(subject, part, segment.facts)
        for side in ("b", "h"):
            if side not in segment.facts and side not in segment.variable:
                yield Fact(subject, part, side, member.facts.value(side))
        yield Fact(subject, part, "start", position(segment.start))
        yield Fact(subject, part, "end", position(segment.end))
        yield Fact(subject, part, "support width", segment.end_width or None)
        yield Fact(subject, part, "cantilever", "free" in (segment.start_bearing, segment.end_bearing) or None)
        for bar in segment.bars or ():
            yield Fact(subject, part, "bars", bar_part(bar.count, bar.size, bar.length))
        yield from (fact for zone in segment.tie_zones or () for fact in _ties(subject, zone, index))
    for bar in member.bars:
        yield from _bar(subject, bar, position)
    for zone in member.tie_zones:
        yield from _ties(subject, zone, zone.segment)
    for section in member.sections:
        yield from _stated(subject, "section", section.facts)
        yield Fact(subject, "section", "drawn_bars", section.drawn_bars)


def _bar(subject, bar, position):
    part = bar_part(bar.count, bar.size, bar.length)
    yield Fact(subject, "", "bars", part)
    yield from (Fact(subject, part, name, getattr(bar, name)) for name in BAR_DETAILS)
    yield Fact(subject, part, "start", position(bar.start))
    yield Fact(subject, part, "end", position(bar.end))
    if bar.continues:
        earlier = bar.continues
        overlap = None if None in (earlier.end, bar.start) else round(earlier.end - bar.start)
        yield Fact(subject, part, "continues", bar_part(earlier.count, earlier.size, earlier.length))
        yield Fact(subject, part, "lap", bar.lap or overlap)


def _ties(subject, zone, segment):
    part = tie_part(zone.count, zone.size, zone.spacing)
    yield Fact(subject, "", "ties", part)
    yield Fact(subject, part, "segment", segment)
    yield Fact(subject, part, "zone", zone.zone)
    yield from (Fact(subject, part, name, getattr(zone, name)) for name in TIE_DETAILS)
