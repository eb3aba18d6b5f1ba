"""The spans and cantilevers of a despiece, and the section of each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from checker.model.facts import Facts, Source
from checker.model.members import Bearing, Member, Segment
from checker.model.sheet import Item, Sheet, Text
from checker.model.vocabulary import VOCABULARY
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.points import PAST_THE_CENTRE
from parsers.drawing.beams.supports import Support
from parsers.drawing.beams.titles import BEAM_KINDS
from parsers.drawing.callouts import parse_callouts
from parsers.drawing.labels import Section, parse_label, parse_names, parse_sections, suggested_kind
from parsers.drawing.ruler import Ruler
from parsers.drawing.titles import sides_apart

# In mm.
SHORTEST_CANTILEVER = 100
USUAL_CANTILEVER = 2000
LONGEST_CANTILEVER = 3500
NEAR_THE_TIP = 500
THICKEST_COVER = 150
WIDEST_EDGE_BEAM = 600
# The longest that a cantilever is, as a share of the span behind it.
USUAL_OVERHANG = 0.8
LONG_OVERHANG = 0.5


@dataclass(eq=False)
class Span:
    """A segment and its place on the sheet. An end with no support is free, or has one that was not recognised."""

    left: float
    right: float
    before: Support | None
    after: Support | None
    segment: Segment
    is_cantilever: bool = False

    @property
    def has_faces(self) -> bool:
        return all(support.has_faces for support in (self.before, self.after) if support)

    @property
    def held_left(self) -> bool:
        return self.before is not None or not self.is_cantilever

    @property
    def held_right(self) -> bool:
        return self.after is not None or not self.is_cantilever


def find_spans(supports: Sequence[Support], elevation: Elevation, ruler: Ruler, sheet: Sheet) -> list[Span]:
    if not supports:
        return []
    first, last = supports[0], supports[-1]
    bounds: list[tuple[float, float, Support | None, Support | None]]
    bounds = [(before.right, after.left, before, after) for before, after in pairwise(supports)]
    overhang = SHORTEST_CANTILEVER if first.has_faces else PAST_THE_CENTRE
    if (first.left - elevation.steel.left) * ruler.scale > overhang:
        bounds.insert(0, (_tip(elevation.steel.left, -1, elevation, ruler), first.left, None, first))
    if (elevation.steel.right - last.right) * ruler.scale > overhang:
        bounds.append((last.right, _tip(elevation.steel.right, 1, elevation, ruler), last, None))
    spans = [Span(*bound, Segment(label="")) for bound in bounds]
    for span in spans:
        span.is_cantilever = _is_cantilever(span, elevation, ruler)
        _describe(span, supports, ruler, sheet, next(iter(elevation.runs)).texts[0])
    for end, behind, tip, root in _end_spans(spans):
        if _may_hang(tip, root, end, behind, ruler):
            end.segment.facts.discard("support")
            behind.segment.facts.discard("support")  # it is continuous over `root` only if `tip` holds
    return spans


def add_sections(
    member: Member, spans: Sequence[Span], label: Sequence[Text], elevation: Elevation, sheet: Sheet
) -> list[Text]:
    """Take the section from the label, or from what is written along each span. Returns the texts used."""
    written = [text for text in elevation.texts if _is_section(text)]
    if not written and not any(parse_sections(text.string) for text in label):
        written = _add_span_names(member, spans, elevation)
    everything = [(section, text) for text in (*label, *written) for section in parse_sections(text.string)]
    general = [(section, text) for section, text in everything if text in label]
    # Sections one under the other in a label do not say which span each is for.
    in_a_row = len(general) > 1 and max(t.box.left for _, t in general) > min(t.box.right for _, t in general)
    is_uniform = len({section for section, _ in everything}) == 1
    extents = {line: dimension.box for dimension in elevation.dimensions for line in dimension.label}
    along = {
        span: [
            (section, text)
            for section, text in everything
            if (text in written or in_a_row)
            and (
                extents[text].left <= (span.left + span.right) / 2 <= extents[text].right
                if text in extents
                else span.left <= text.box.centre[0] <= span.right
            )
        ]
        for span in spans
    }
    # A label whose section no span has is contradicted, not refined.
    is_contradicted = all(along.values()) and {one for one, _ in general}.isdisjoint(
        one for own in along.values() for one, _ in own
    )
    for span, own in along.items():
        stated = everything if is_uniform else general + own if is_contradicted else own or general
        is_unknown = bool(everything) and not stated
        span.segment.variable = ("b", "h") if is_unknown else tuple({s: 0 for one, _ in stated for s in one.variable})
        if span is spans[0]:
            _state(member.facts, stated, sheet)
        if not is_uniform:
            _state(span.segment.facts, stated, sheet)
    if not spans:
        _state(member.facts, everything, sheet)
    if not everything:
        for name, side, text in sides_apart(label):
            member.facts.add(name, side, sheet.source(text))
    return written


def _add_span_names(member: Member, spans: Sequence[Span], elevation: Elevation) -> list[Text]:
    """Under a frame's title, each span may have its own `V-101: 30x40`. One alone may be a beam that crosses."""
    labels = [
        text for text in elevation.texts if suggested_kind(text.string) in BEAM_KINDS and parse_sections(text.string)
    ]
    within = {span: [text for text in labels if span.left < text.box.centre[0] < span.right] for span in spans}
    if any(len(own) > 1 or not (own or span.is_cantilever) for span, own in within.items()):
        return []
    used = [text for own in within.values() for text in own]
    member.names = list(dict.fromkeys((*member.names, *(name for text in used for name in parse_names(text.string)))))
    return used


def _state(facts: Facts, sections: Sequence[tuple[Section, Text]], sheet: Sheet) -> None:
    for section, text in sections:
        for name, side in (("b", section.b), ("h", section.h)):
            if side and not any(name in other.variable for other, _ in sections):
                facts.add(name, side, sheet.source(text))


def _is_section(text: Text) -> bool:
    label = parse_label(text.string)
    is_a_beams = label.kind in (None, "beam", "tie_beam", "joist") and not parse_callouts(text.string)  # or a tie's
    return bool(label.sections) and not label.names and is_a_beams


def _tip(steel_end: float, outwards: int, elevation: Elevation, ruler: Ruler) -> float:
    """The end of the concrete, just past the end of the steel."""
    marks = [line.x for line in elevation.uprights] + [x for d in ruler.figures for x in (d.box.left, d.box.right)]
    past = [x for x in marks if 5 < (x - steel_end) * outwards * ruler.scale <= THICKEST_COVER]
    return min(past, key=lambda x: abs(x - steel_end), default=steel_end)


def _is_cantilever(span: Span, elevation: Elevation, ruler: Ruler) -> bool:
    """A long stretch with one support, above all if it ends at an axis, has more likely another that is not drawn."""
    if span.before and span.after:
        return False
    tip = span.right if span.before else span.left
    on_axis = any(abs(axis.box.centre[0] - tip) * ruler.scale < NEAR_THE_TIP for axis in elevation.axes)
    return ruler.at(span.right) - ruler.at(span.left) <= (USUAL_CANTILEVER if on_axis else LONGEST_CANTILEVER)


def _end_spans(spans: Sequence[Span]) -> Iterator[tuple[Span, Span, Support, Support]]:
    """A span that ends the beam between two supports, the span behind it, and its outer and inner supports."""
    if len(spans) > 1:
        first, last = spans[0], spans[-1]
        if first.before and first.after and spans[1].after:
            yield first, spans[1], first.before, first.after
        if last.before and last.after and spans[-2].before:
            yield last, spans[-2], last.after, last.before


def _may_hang(tip: Support, root: Support, end: Span, behind: Span, ruler: Ruler) -> bool:
    """An edge beam that a cantilever carries is drawn just like a beam that carries the end of a span."""
    width, length, next_length = (ruler.at(one.right) - ruler.at(one.left) for one in (tip, end, behind))
    holds = tip.is_certain or tip.bearing in ("column", "foundation") or width > WIDEST_EDGE_BEAM
    if holds or length > LONGEST_CANTILEVER:
        return False
    overhang = USUAL_OVERHANG if length <= USUAL_CANTILEVER else LONG_OVERHANG
    return root.bearing == "column" or length <= overhang * next_length


def _length(left: float, right: float, ruler: Ruler, sheet: Sheet, detail: Source) -> tuple[float, Source]:
    if written := ruler.between(left, right):
        return ruler.figures[written[0]], sheet.source(written[0])
    return ruler.at(right) - ruler.at(left), detail


def _describe(span: Span, supports: Sequence[Support], ruler: Ruler, sheet: Sheet, callout: Text) -> None:
    segment, ends = span.segment, [support for support in (span.before, span.after) if support]
    items: list[Item] = [line.stroke for support in ends for line in support.lines]
    items = items or list(ruler.figures) or [callout]
    measured = sheet.source(*items, derived="Medido en el despiece, a la escala de sus cotas.")
    segment.label = _label(span, supports)
    lacking: Bearing | None = "free" if span.is_cantilever else None
    segment.start_bearing, segment.end_bearing = (s.bearing if s else lacking for s in (span.before, span.after))
    widths = {support: _length(support.left, support.right, ruler, sheet, measured) for support in ends}
    if span.has_faces:  # else whatever is measured from a face stays unknown
        segment.start, segment.end = ruler.at(span.left), ruler.at(span.right)
        segment.start_width, segment.end_width = (widths[s][0] if s else None for s in (span.before, span.after))
    if len(ends) == 1 and not span.is_cantilever:
        return
    clear, source = _length(span.left, span.right, ruler, sheet, measured)
    if VOCABULARY["clear_span"].admits(clear) and (source is not measured or ruler.to_scale):
        if span.has_faces:
            segment.facts.add("clear_span", clear, source)
        if span.is_cantilever or not span.has_faces:
            segment.facts.add("span", clear, source)
        else:
            between_centres = sheet.source(*items, derived="Luz libre más medio ancho de cada apoyo.")
            segment.facts.add("span", clear + sum(width for width, _ in widths.values()) / 2, source, between_centres)
    elif len(ends) == 2 and (written := ruler.between(*((one.left + one.right) / 2 for one in ends))):
        segment.facts.add("span", ruler.figures[written[0]], sheet.source(written[0]))
    # A cantilever next door gives no continuity.
    continuous = sum(support not in (supports[0], supports[-1]) for support in ends)
    condition = "cantilever" if span.is_cantilever else ("simple", "one_end", "both_ends")[continuous]
    segment.facts.add("support", condition, sheet.source(*items, derived="Según los apoyos dibujados."))
    if all(support.bearing == "column" for support in ends) and len({width for width, _ in widths.values()}) == 1:
        segment.facts.add("column_h", *widths[ends[0]])


def _label(span: Span, supports: Sequence[Support]) -> str:
    ends = [support for support in (span.before, span.after) if support]
    axes = [support.axis.string.strip().removeprefix("EJE ") for support in ends if support.axis]
    if span.is_cantilever:
        if axes and (len(supports) > 1 or span.after is None):
            return f"Voladizo en {axes[0]}"
        return "Voladizo izquierdo" if span.before is None else "Voladizo derecho"
    if len(axes) == 1:
        return f"Luz {'desde' if ends[0].axis else 'hasta'} el eje {axes[0]}"
    return f"Luz {axes[0]}–{axes[1]}" if axes else f"Luz {supports.index(ends[0]) + 1}"
