"""Find the despieces of a sheet, from their bar callouts outwards."""

import re
from collections import Counter
from dataclasses import replace
from statistics import median

from checker.model.sheet import Dimension
from checker.model.submission import Remark
from parsers.drawing.attachment import NEAR, Linework, Measure, Tag
from parsers.drawing.beams import gathering
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.grouping import Clues, group_runs
from parsers.drawing.beams.material import Material, sort_material
from parsers.drawing.beams.member import read_member
from parsers.drawing.beams.naming import is_another_member, name_elevations
from parsers.drawing.beams.titles import find_titles
from parsers.drawing.beams.uprights import find_axes, find_uprights
from parsers.drawing.callouts import parse_callouts
from parsers.drawing.canvas import Canvas, Index
from parsers.drawing.measures import NUMBER, UNIT
from parsers.drawing.ruler import Ruler
from parsers.drawing.tags import is_upright

# In text heights.
SCALE_REACH = 50.0
SHORTEST_BEAM = 4.0
ROW_OF_DETAILS = 25.0

_LENGTH = re.compile(rf"L ?= ?{NUMBER} ?(?:{UNIT})?", re.IGNORECASE)
NEAREST_DIMENSIONS = 7
MOST_ALIKE = 2  # rows of bars, or of names, that are all the same


def recognise(canvas: Canvas) -> None:
    material = sort_material(canvas)
    if not material.along:
        return
    height = median(tag.height for tag in material.along)
    linework = Linework(canvas.strokes.all, canvas.dimensions.all, height)
    attached = linework.attach(material.along, lambda tag: _local_measure(tag, material.dimensions))
    if not attached:
        return
    texts = Index(canvas.unclaimed())
    titles = Index(find_titles(texts))
    uprights = Index(find_uprights(canvas.strokes.all, height))
    names = Index(
        [title.lines[0] for title in titles.all if title.kind and not (title.is_description or title.is_turned)]
    )
    clues = Clues(uprights, Index(find_axes(canvas, uprights)), names, Index(material.ties))
    framed = gathering.frame_elevations(group_runs(attached, clues), clues)
    elevations = [one for one in framed if not _is_plan_or_table(one, material, clues)]
    gathering.share_out(material, elevations, linework, uprights)
    elevations = [one for one in elevations if one.ties or sum(map(_gives_length, one.runs)) > 1]
    headings = name_elevations(elevations, titles, texts)
    elevations.sort(key=lambda one: (-round(one.frame.top / (ROW_OF_DETAILS * height)), one.frame.left))
    for elevation in elevations:
        if heading := headings.get(elevation):
            gathering.add_label_notes(elevation, heading.lines, material, elevations)
            canvas.found.members.append(read_member(elevation, heading, _measure_again(elevation, linework), canvas))
        elif elevation.ties and not is_another_member(elevation, texts):
            _report_unnamed(elevation, canvas)


def _gives_length(tag: Tag) -> bool:
    return bool(tag.length) or any(callout.size and callout.ambiguity for callout in tag.callouts)


def _local_measure(tag: Tag, dimensions: Index[Dimension]) -> Measure | None:
    near = sorted(dimensions.touching(tag.box.grown(SCALE_REACH * tag.height)), key=lambda d: d.box.distance(tag.box))
    ruler = Ruler.read(near[:NEAREST_DIMENSIONS], [], tag.height)
    return (lambda run: run.length * ruler.scale) if ruler else None


def _is_plan_or_table(elevation: Elevation, material: Material, clues: Clues) -> bool:
    """A plan has steel and names both ways and repeats its bars rib after rib; the rules of a table are all alike."""
    steel, height = elevation.steel, elevation.height
    if steel.width < SHORTEST_BEAM * height or steel.height < height / 2:
        return True
    across = [tag for tag in material.bars if tag.length and not is_upright(tag.texts[0]) and steel.touches(tag.box)]
    rows_of_names = {round(name.y / height) for name in clues.names.inside(steel)}
    repeats = Counter(
        (*tag.callouts, round((run.left - steel.left) / height), run.left_leg > 0, run.left_leg < 0)
        for tag, run in elevation.runs.items()
    )
    rules = [run for run in elevation.runs.values() if not run.legs and run.length > steel.width - height]
    is_table = len(rules) == len(elevation.runs) > MOST_ALIKE + 1
    return is_table or len(across) > 1 or max(len(rows_of_names), *repeats.values()) > MOST_ALIKE


def _measure_again(elevation: Elevation, linework: Linework) -> Ruler | None:
    """Match callouts and bars once more, now by the despiece's own dimensions."""
    _join_lengths(elevation)
    lengths = [(run.length + sum(map(abs, run.legs)), tag.length) for tag, run in elevation.runs.items() if tag.length]
    ruler = Ruler.read(elevation.dimensions, lengths, elevation.height)
    if ruler:
        tags = [*elevation.runs, *elevation.loose_bars]
        runs = linework.attach(tags, lambda _: lambda run: ruler.at(run.right) - ruler.at(run.left))
        room = elevation.frame.grown(gathering.MARGIN * elevation.height)
        elevation.match({tag: run for tag, run in runs.items() if room.touches(run.box)} or elevation.runs)
        elevation.loose_bars = [tag for tag in tags if tag not in elevation.runs]
    return ruler


def _join_lengths(elevation: Elevation) -> None:
    """`2#5` at one place along a bar and `L=6.00` at another are one callout."""
    taken = {text for tag in elevation.tags for text in tag.texts}
    for text in elevation.texts:
        if text not in taken and _LENGTH.fullmatch(text.string.strip()):
            tag, run = min(elevation.runs.items(), key=lambda pair: pair[1].box.distance(text.box))
            if run.box.distance(text.box) <= NEAR * text.height and len(tag.callouts) == 1 and not tag.length:
                whole = parse_callouts(f"{tag.string} {text.string}")
                if len(whole) == 1:
                    tag.texts, tag.callouts = (*tag.texts, text), whole


def _report_unnamed(elevation: Elevation, canvas: Canvas) -> None:
    texts = [text for tag in elevation.tags for text in tag.texts]
    source = replace(canvas.sheet.source(*texts), box=elevation.extent)
    canvas.reading.not_understood.append(Remark("Despiece de viga sin un nombre reconocible: no se revisó.", source))
    canvas.claim(*texts)
