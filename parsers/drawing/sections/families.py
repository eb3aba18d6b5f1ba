"""A section whose members are drawn elsewhere: `SECCIÓN VF` speaks for VF-1, VF-2 and the rest, on any sheet."""

import re
from dataclasses import replace

from checker.model.members import Member, TieZone, name_key
from checker.model.sheet import Text
from checker.model.submission import Discrepancy, Remark, Submission
from checker.model.wording import listed, number
from parsers.drawing.callouts import parse_callouts
from parsers.drawing.canvas import Canvas
from parsers.drawing.sections.owners import BEAM_KINDS, Titled
from parsers.drawing.sections.reading import read_section

_AS_DETAILED = re.compile(r"\s*\(?\b(?:seg[uú]n|ver) (?:el )?(?:despiece|cuadro).*", re.IGNORECASE)
_SHOWN = {"b": "b", "h": "h", "diameter": "diámetro", "cover": "recubrimiento"}


def add_family_section(canvas: Canvas, titled: Titled, texts: list[Text]) -> None:
    if not (titled.label and titled.kind):
        return
    label, section = canvas.sheet.source(titled.label), read_section(canvas, titled.drawn)
    family = Member(kind=titled.kind, names=list(titled.names), sources=(label,), facts=section.facts)
    for text in texts:
        for callout in parse_callouts(_AS_DETAILED.sub("", text.string)):
            if callout.role == "tie" and callout.size and not callout.crosstie and not callout.spacing:
                family.tie_zones.append(TieZone(sources=(canvas.sheet.source(text),), size=callout.size))
                canvas.claim(text)
    said = [f"{word} {number(value)} mm" for name, word in _SHOWN.items() if (value := family.facts.number(name))]
    said += [f"estribos {zone.size}" for zone in family.tie_zones]
    if said:
        canvas.claim(titled.label)
        canvas.found.typical_details.append(family)
        remark = f"Sección de {listed(family.names)}: {listed(said)}"
        canvas.reading.read.append(Remark(remark, replace(label, box=titled.drawn.extent)))


def link_family_sections(submission: Submission) -> None:
    """Its written cover holds for the family's members of that size, and its ties are set against theirs."""
    for family in submission.typical_details:
        for member in (member for member in submission.members if _belongs(member, family)):
            for fact in family.facts.all("cover"):
                member.facts.add("cover", fact.value, *fact.sources)
            sizes = {zone.size or "" for zone in family.tie_zones}
            if sizes and (others := [zone for zone in member.tie_zones if zone.size and zone.size not in sizes]):
                message = (
                    f"«{family.sources[0].text}» indica estribos {listed(sorted(sizes))}, "
                    f"y el despiece de {member.name} los tiene {others[0].size}."
                )
                sources = (others[0].sources[0], family.tie_zones[0].sources[0])
                submission.discrepancies.append(Discrepancy("section", message, sources, member))


def _belongs(member: Member, family: Member) -> bool:
    keys = [name_key(name) for name in family.names]
    is_named = any(key in (own, own.split(".")[0]) for own in map(name_key, member.names) for key in keys)
    is_alike = all(member.facts.number(side) == family.facts.number(side) for side in ("b", "h", "diameter"))
    return is_named and is_alike and (member.kind == family.kind or {member.kind, family.kind} <= set(BEAM_KINDS))
