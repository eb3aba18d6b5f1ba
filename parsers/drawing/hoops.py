"""What the sketch of a member's hoop tells: the length that it is cut to and, by its sides, the cover."""

from collections.abc import Sequence

from checker.model.members import Member
from checker.model.sheet import Sheet
from checker.model.submission import Discrepancy, Submission
from checker.model.wording import number
from parsers.drawing.attachment import Tag
from parsers.drawing.measures import Range

COVER = Range(15, 100)
ROUNDING = 5  # mm


def add_hoop(member: Member, tags: Sequence[Tag], sheet: Sheet) -> None:
    """Only for one hoop and one section all along; with more, nothing says which is where."""
    hoops = {
        (callout.size, callout.length, callout.sides): tag
        for tag in tags
        for callout in tag.callouts
        if callout.may_be_tie and not callout.crosstie and not callout.spacing and (callout.length or callout.sides)
    }
    b, h = member.facts.number("b"), member.facts.number("h")
    changes = any(
        segment.variable or (segment.facts.number("b") or b, segment.facts.number("h") or h) != (b, h)
        for segment in member.segments
    )
    if len(hoops) != 1 or changes:
        return
    (((size, length, sides), tag),) = hoops.items()
    for zone in member.tie_zones:
        if zone.size == size and zone.cut_length is None:
            zone.cut_length = length
    if b and h and len(sides) == 2:
        least, most = sorted((outer - inner) / 2 for outer, inner in zip(sorted((b, h)), sorted(sides), strict=True))
        if most - least <= ROUNDING and COVER.least <= least <= COVER.most:
            source = sheet.source(*tag.texts, derived="La mitad de lo que la sección excede a los lados del estribo.")
            member.facts.add("drawn_cover", least, source)


def settle_covers(submission: Submission) -> None:
    """The hoop's cover fills a gap. It never takes the place of a written one, but is reported if it is less."""
    for member in submission.members:
        holders = [member.facts, *(part.facts for part in member.segments), *(cut.facts for cut in member.sections)]
        written = [fact for facts in holders for fact in facts.all("cover")]
        if not written and member.kind in submission.typical:
            written = submission.typical[member.kind].all("cover")
        for drawn in member.facts.all("drawn_cover"):
            if not written:
                member.facts.add("cover", drawn.value, *drawn.sources)
            elif (left := float(drawn.value)) < (stated := float(written[0].value)) - ROUNDING:
                message = (
                    f"En {member.name}, los lados del estribo dejan {number(left)} mm de recubrimiento, "
                    f"y está escrito que son {number(stated)} mm."
                )
                sources = (*drawn.sources, *written[0].sources)
                submission.discrepancies.append(Discrepancy("dimension", message, sources, member, stated, left))
