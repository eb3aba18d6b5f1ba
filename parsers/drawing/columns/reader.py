"""Reads every column despiece of a sheet."""

from parsers.drawing.callouts import looks_like_steel, notation_of
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.finding import find_despieces, is_bar, is_zone
from parsers.drawing.columns.member import ColumnReader
from parsers.drawing.labels import parse_sections
from parsers.drawing.sections.captions import find_sections
from parsers.drawing.steel import with_tie_sketches
from parsers.drawing.tags import find_tags


def recognise(canvas: Canvas) -> None:
    sections = find_sections(canvas)
    dimensions = {line for section in sections for line in section.dimensions}
    theirs = {text for line in dimensions for text in line.label}
    captions = {text for section in sections for text in section.texts}
    theirs |= {text for text in captions if looks_like_steel(text.string)}
    free = [text for text in canvas.unclaimed() if text not in theirs]
    tags = [with_tie_sketches(tag) for tag in find_tags(free, notation_of(text.string for text in canvas.texts.all))]
    sketches = [
        tag for tag in tags if not is_bar(tag) and not is_zone(tag) and all(one.may_be_tie for one in tag.callouts)
    ]
    # A size written by a section is that section's, unless it is part of the column's label.
    texts = [text for text in free if text not in captions or not parse_sections(text.string)]
    lines = [line for line in canvas.sheet.dimensions if line not in dimensions]
    despieces = find_despieces(canvas, tags, free)
    placed = {tag for despiece in despieces for tag in despiece.tags}
    notes = [tag for tag in tags if is_zone(tag) and tag not in placed]
    for despiece in despieces:
        if not any(map(is_zone, despiece.tags)):  # its ties may be written with its label
            despiece.tags.extend(tag for tag in notes if despiece.heading.has_note(tag.box, tag.height))
        if member := ColumnReader(canvas, despiece, texts, lines).read(sketches):
            canvas.found.members.append(member)
