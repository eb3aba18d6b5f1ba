"""Sets a drawn section against what is written: its dots against the callouts, its shape against its sides."""

from collections import Counter
from collections.abc import Sequence

from checker.model.members import Bar, CrossSection, Member
from checker.model.submission import Discrepancy
from checker.model.wording import listed, number
from parsers.drawing.canvas import Canvas
from parsers.drawing.sections.captions import DrawnSection
from parsers.drawing.sections.reading import written_sides

OUT_OF_PROPORTION = 0.2
NEAR_AN_END = 150  # mm; a cut mark this close to a bar's end may or may not cross it


def compare(canvas: Canvas, member: Member, section: CrossSection, drawn: DrawnSection) -> list[Discrepancy]:
    """Also settles what the drawing alone cannot: whether dots that touch are a bundle or a lap."""
    cut = _bars_cut(member, section.at)
    lapped = _may_cut_a_lap(member, section.at)
    called = section.bars or cut or []
    total = _total(called)
    layout = drawn.layout
    found = _out_of_proportion(canvas, member, section, drawn) + _of_another_size(member, section)
    once = _total([bar for bar in called if bar.continues not in called])
    if total and not {total, once} & {layout.dots, layout.places}:
        message = f"{_subject(member, section)} dibuja {layout.dots} barras y los rótulos suman {total}."
        sources = (*section.sources, *(bar.sources[0] for bar in called))
        found.append(Discrepancy("section", message, sources, member, total, layout.dots, ""))
        for name in ("bars_b", "bars_h"):
            section.facts.discard(name)
    elif total == layout.dots and layout.largest_group > 1 and not lapped:
        section.facts.add("bundle", layout.largest_group, section.sources[-1])
    if section.bars and cut and not lapped and _total(section.bars) and _by_size(section.bars) != _by_size(cut):
        ours, theirs = (listed(f"{n}{size}" for size, n in _by_size(bars).items()) for bars in (section.bars, cut))
        message = f"{_subject(member, section)} rotula {ours}, y en ese punto el despiece tiene {theirs}."
        sources = tuple(bar.sources[0] for bar in (*section.bars, *cut))
        found.append(Discrepancy("section", message, sources, member, _total(section.bars), _total(cut), ""))
    return found


def _subject(member: Member, section: CrossSection) -> str:
    return f"La sección de {member.name}" + (f" («{section.label}»)" if len(section.sources) > 1 else "")


def _total(bars: Sequence[Bar]) -> int | None:
    return sum(bar.count or 0 for bar in bars) if all(bar.count and bar.size for bar in bars) else None


def _by_size(bars: Sequence[Bar]) -> dict[str | None, int]:
    counts: Counter[str | None] = Counter()
    for bar in bars:
        counts[bar.size if str(bar.size).startswith("#") else f"Ø{bar.size}"] += bar.count or 0
    return dict(counts)


def _may_cut_a_lap(member: Member, at: float | None) -> bool:
    if any(bar.start is None for bar in member.bars):
        return True
    return any(
        at is None or (bar.start or 0) - NEAR_AN_END < at < (bar.continues.end or 0) + NEAR_AN_END
        for bar in member.bars
        if bar.continues
    )


def _bars_cut(member: Member, at: float | None) -> list[Bar] | None:
    """The despiece's bars at a cut, or anywhere if they are the same all along; None if that is not known."""
    runs = [(bar, bar.start, bar.end) for bar in member.bars if bar.start is not None and bar.end is not None]
    if not runs or len(runs) < len(member.bars) or not _total(member.bars):
        return None
    if at is None:
        alike = all(abs(start - runs[0][1]) + abs(end - runs[0][2]) <= NEAR_AN_END for _, start, end in runs)
        return list(member.bars) if alike else None
    if any(min(abs(at - start), abs(at - end)) < NEAR_AN_END for _, start, end in runs):
        return None
    return [bar for bar, start, end in runs if start < at < end]


def _of_another_size(member: Member, section: CrossSection) -> list[Discrepancy]:
    """A size that the despiece has nowhere, either way round."""
    b, h = section.facts.number("b"), section.facts.number("h")
    own_b, own_h = member.facts.number("b"), member.facts.number("h")
    if not (b and h and own_b and own_h) or any(segment.variable for segment in member.segments):
        return []
    sizes = [{one.facts.number("b") or own_b, one.facts.number("h") or own_h} for one in member.segments]
    if {b, h} in ({own_b, own_h}, *sizes):
        return []
    message = (
        f"{_subject(member, section)} mide {number(b)} × {number(h)} mm, "
        f"y el elemento está rotulado de {number(own_b)} × {number(own_h)} mm."
    )
    side, stated, shown = ("b", own_b, b) if b != own_b else ("h", own_h, h)
    sources = tuple(facts.all(side)[0].sources[0] for facts in (section.facts, member.facts))
    return [Discrepancy("section", message, sources, member, stated, shown)]


def _out_of_proportion(canvas: Canvas, member: Member, section: CrossSection, drawn: DrawnSection) -> list[Discrepancy]:
    across, up = written_sides(canvas, drawn)
    if not across or not up:
        return []
    height = round(across[0].value * drawn.box.height / drawn.box.width, -1)
    if abs(height / up[0].value - 1) <= OUT_OF_PROPORTION:
        return []
    width = number(across[0].value)
    message = (
        f"{_subject(member, section)} está acotada de {width} × {number(up[0].value)} mm "
        f"y dibujada en proporción de {width} × {number(height)} mm."
    )
    return [Discrepancy("dimension", message, (up[0].source, across[0].source), member, up[0].value, height)]
