"""Gives each drawn section to its member, or makes a member of it."""

import re
from dataclasses import replace

from checker.model.members import Member, fold
from checker.model.sheet import Text
from parsers.drawing.attachment import Tag
from parsers.drawing.callouts import looks_like_steel, notation_of, parse_callouts, parse_size
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.heading import COLUMN_KINDS, is_floor_name
from parsers.drawing.details import find_details
from parsers.drawing.labels import named_kind, parse_label, suggested_kind
from parsers.drawing.sections.captions import DrawnSection, cut_key, find_sections, without_cut
from parsers.drawing.sections.comparison import compare
from parsers.drawing.sections.completion import complete
from parsers.drawing.sections.families import add_family_section
from parsers.drawing.sections.owners import BEAM_KINDS, Cut, Titled, find_owners
from parsers.drawing.sections.reading import free_texts, read_section, section_bars, written_sides
from parsers.drawing.steel import doubt_about, with_tie_sketches
from parsers.drawing.tags import find_tags

# In section sizes.
TITLE_ASIDE = 0.5  # a title is over or under its section
GROUP_REACH = 5.0

_STOREY = re.compile(r"\(?\b(?:en )?(?:pisos?|nivel(?:es)?|s[oó]tano|cubierta)\b[\d ,yal-]*\)?\s*$", re.IGNORECASE)
_TYPICAL = re.compile(r"TIPIC[OA]|\bGENERAL|\bTIP\b|CONVENCION|EJEMPLO")


def recognise(canvas: Canvas) -> None:
    taken = {source.box for member in canvas.found.members for one in member.sections for source in one.sources}
    drawn = [
        section
        for section in find_sections(canvas)
        if section.box not in taken and not any(cell.contains(section.box.centre) for cell in canvas.schedule_cells)
    ]
    titled = [one for section in drawn if (one := _titled(canvas, section))]
    if not titled:
        return
    notation = notation_of(text.string for text in canvas.texts.all)
    owners = find_owners(canvas, titled)
    ties: dict[Member, list[list[Tag]]] = {}
    for section in titled:
        texts = free_texts(canvas, section.drawn)
        tags = [with_tie_sketches(tag) for tag in find_tags(texts, notation)]
        cuts = owners.get(section) or _own_member(canvas, section, tags)
        for cut in cuts:
            _attach(canvas, section.drawn, cut, tags)
            ties.setdefault(cut.member, []).append(tags)
        if cuts:
            _claim(canvas, section, texts, tags, cuts)
        else:
            add_family_section(canvas, section, texts)
    for member, tags_by_section in ties.items():
        complete(canvas, member, tags_by_section)


def _titled(canvas: Canvas, drawn: DrawnSection) -> Titled | None:
    """None for a typical detail, and for a section of something that is no beam or column."""
    free = free_texts(canvas, drawn)
    column = drawn.box.grown(TITLE_ASIDE * drawn.outline.size)
    in_line = [text for text in drawn.texts if text.box.left < column.right and text.box.right > column.left]
    titles = [text for text in in_line if not looks_like_steel(text.string) and text.box.width > text.box.height / 2]
    cut = next((text for text in titles if cut_key(text)), None)
    if (cut and cut not in free) or any(_TYPICAL.search(fold(text.string)) for text in titles):
        return None
    titles = [text for text in titles if text in free and not is_floor_name(text.string)]
    label = next((text for text in titles if parse_label(without_cut(text)).names), None)
    names = parse_label(without_cut(label)).names if label else ()
    kind = suggested_kind(without_cut(label)) if label else None
    if label and not kind:
        kind = _kind_of_group(canvas, drawn, label)
    if kind not in (None, *COLUMN_KINDS, *BEAM_KINDS):
        return None
    particular = any(parse_callouts(text.string) for text in free) or all(written_sides(canvas, drawn))
    return Titled(drawn, cut_key(cut) if cut else None, names, kind, label, particular)


def _kind_of_group(canvas: Canvas, drawn: DrawnSection, label: Text) -> str | None:
    """`A-3` may name anything; the nearest title, such as `SECCIONES DE COLUMNAS`, says what."""
    around = canvas.texts.touching(drawn.box.grown(GROUP_REACH * drawn.outline.size))
    titles = [text for text in around if text.height >= label.height and named_kind(text.string)]
    return named_kind(min(titles, key=lambda text: drawn.box.distance(text.box)).string) if titles else None


def _own_member(canvas: Canvas, section: Titled, tags: list[Tag]) -> list[Cut]:
    if not (section.label and section.kind and any(one.role == "bar" for tag in tags for one in tag.callouts)):
        return []
    if _is_one_of_several_storeys(canvas, section.drawn):
        return []
    label = canvas.sheet.source(section.label)
    member = Member(
        kind=section.kind,
        names=list(section.names),
        sources=(label, replace(label, text="", box=section.drawn.extent)),
        quantity=parse_label(section.label.string).quantity,
    )
    # A beam is often shown at the support and at midspan, under one name.
    alike = (one for one in canvas.found.members if one.names == member.names and one.kind == member.kind)
    if twin := next(alike, None):
        return [Cut(twin, None)]
    canvas.found.members.append(member)
    return [Cut(member, None)]


def _is_one_of_several_storeys(canvas: Canvas, drawn: DrawnSection) -> bool:
    """In a schedule by storeys that was not read as one, a section would pass for the whole column."""
    return any(
        re.search("CUADRO|TABLA|PLANILLA", detail.key)
        and detail.box.encloses(drawn.box)
        and len({text.string for text in detail.texts if is_floor_name(text.string)}) > 1
        for detail in find_details(canvas)
    )


def _attach(canvas: Canvas, drawn: DrawnSection, cut: Cut, tags: list[Tag]) -> None:
    member = cut.member
    is_column = member.kind in COLUMN_KINDS
    sides = (member.facts.number("b"), member.facts.number("h")) if is_column else (None, None)
    section = read_section(canvas, drawn, sides)
    section.at = cut.at
    section.bars = section_bars(canvas, drawn, tags, with_faces=not is_column)
    member.sections.append(section)
    canvas.found.discrepancies += compare(canvas, member, section, drawn)


def _claim(canvas: Canvas, section: Titled, texts: list[Text], tags: list[Tag], cuts: list[Cut]) -> None:
    understood = {text for tag in tags for text in tag.texts}
    facts = cuts[0].member.sections[-1].facts
    cited = {source.box for name in facts for fact in facts.all(name) for source in fact.sources}
    for text in texts:
        if text in understood or text is section.label or cut_key(text) or text.box in cited:
            canvas.claim(text)
        elif looks_like_steel(text.string) and not parse_size(text.string):
            canvas.claim(text)
            for cut in cuts:
                if not _repeats_a_storey(text, cut.member):
                    cut.member.doubts.append(doubt_about(canvas.sheet.source(text)))
    canvas.claim(*(mark for cut in cuts for mark in cut.marks))


def _repeats_a_storey(text: Text, member: Member) -> bool:
    """`8#5 (piso 1)` adds nothing to a despiece that has those bars."""
    callouts = parse_callouts(_STOREY.sub("", text.string))
    bars = {(bar.count, bar.size) for bar in member.bars}
    return bool(callouts) and all(one.role == "bar" and (one.count, one.size) in bars for one in callouts)
