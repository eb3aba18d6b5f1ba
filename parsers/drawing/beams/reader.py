"""Find the despieces of a sheet, from their bar callouts outwards."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from checker.model.geometry import Box
from checker.model.sheet import Dimension, Item
from checker.model.submission import Remark
from parsers.drawing.attachment import Linework, Measure, Tag
from parsers.drawing.beams import gathering
from parsers.drawing.beams.elevation import Elevation
from parsers.drawing.beams.grouping import Clues, group_runs
from parsers.drawing.beams.member import extent, read_member
from parsers.drawing.beams.naming import find_titles, label_lines, name_elevations
from parsers.drawing.beams.uprights import find_axes, find_uprights
from parsers.drawing.callouts import Callout, notation_of
from parsers.drawing.canvas import Canvas, Index
from parsers.drawing.labels import dimension_mm
from parsers.drawing.ruler import Ruler
from parsers.drawing.sections.captions import find_sections
from parsers.drawing.tags import find_tags, is_upright

# In text heights.
SCALE_REACH = 25.0
SHORTEST_BEAM = 7.0
LOOSE_REACH = 2.0
LARGEST_SECTION = 60.0
NEAREST_DIMENSIONS = 7


def recognise(canvas: Canvas) -> None:
    texts = canvas.unclaimed()
    tags = find_tags(texts, notation_of(text.string for text in canvas.texts.all))
    bars, ties = _only(tags, ties=False), _only(tags, ties=True)
    level = [tag for tag in bars if is_upright(tag.texts[0])]
    if not level:
        return
    height = median(tag.height for tag in level)
    sections = [section for section in find_sections(canvas) if section.outline.size <= LARGEST_SECTION * height]
    of_sections: set[Item] = {dimension for section in sections for dimension in section.dimensions}
    of_sections |= {text for section in sections for text in section.texts if not dimension_mm(text.string)}
    dimensions = Index([dimension for dimension in canvas.dimensions.all if dimension not in of_sections])
    # A section repeats the callouts of its despiece. One that gives a length may still lie along its own bar.
    pointed = {text for section in sections for text in section.tips}
    level = [tag for tag in level if tag.texts[0] not in (pointed if tag.length else of_sections)]
    bars, ties = ([tag for tag in group if tag.texts[0] not in of_sections] for group in (bars, ties))
    linework = Linework(canvas.strokes.all, canvas.dimensions.all, height)
    attached = linework.attach(level, lambda tag: _local_measure(tag, dimensions))
    if not attached:
        return
    titles = find_titles([text for text in texts if is_upright(text)])
    uprights = Index(find_uprights(canvas.strokes.all, height))
    names = Index([title.text for title in titles if title.kind])
    clues = Clues(uprights, Index(find_axes(canvas, uprights)), names, Index(ties))
    elevations = gathering.frame_elevations(group_runs(attached, clues), clues)
    elevations = [elevation for elevation in elevations if _is_elevation(elevation, bars, clues)]
    gathering.share_dimensions(dimensions.all, elevations)
    gathering.share_ties(ties, elevations, linework)
    _share_loose_bars(bars, elevations, linework)
    gathering.share_texts([text for text in texts if text not in of_sections], elevations)
    elevations = [one for one in elevations if one.ties or sum(bool(tag.length) for tag in one.runs) > 1]
    named = name_elevations(elevations, Index(titles))
    index = Index(texts)
    for elevation in sorted(
        elevations, key=lambda one: (-round(one.frame.top / (SCALE_REACH * height)), one.frame.left)
    ):
        if title := named.get(elevation):
            ruler = _measure_again(elevation, linework)
            label = label_lines(title, elevation, index, titles)
            further = uprights.inside(extent(elevation).grown(elevation.height))
            canvas.found.members.append(read_member(elevation, title, label, ruler, further, canvas))
        elif elevation.ties:
            _report_unnamed(elevation, canvas)


def _is_tie(callout: Callout) -> bool:
    return callout.may_be_tie and (callout.role == "tie" or callout.spacing is not None or bool(callout.ambiguity))


def _only(tags: Sequence[Tag], ties: bool) -> list[Tag]:
    parts = (Tag(tag.texts, [c for c in tag.callouts if _is_tie(c) == ties and c.role != "mesh"]) for tag in tags)
    return [tag for tag in parts if tag.callouts and (ties or not any(callout.spacing for callout in tag.callouts))]


def _local_measure(tag: Tag, dimensions: Index[Dimension]) -> Measure | None:
    near = sorted(dimensions.touching(tag.box.grown(SCALE_REACH * tag.height)), key=lambda d: d.box.distance(tag.box))
    ruler = Ruler.read(near[:NEAREST_DIMENSIONS], [], tag.height)
    return (lambda run: run.length * ruler.scale) if ruler else None


def _is_elevation(elevation: Elevation, bars: Sequence[Tag], clues: Clues) -> bool:
    """A plan has steel and names both ways, and the rules of a table are all alike."""
    steel, height = elevation.steel, elevation.height
    across = [tag for tag in bars if tag.length and not is_upright(tag.texts[0]) and steel.touches(tag.box)]
    if steel.width < SHORTEST_BEAM * height or len(across) > 1 or len(clues.names.inside(steel)) > 2:
        return False
    runs = elevation.runs.values()
    is_table = len(runs) > 3 and all(not run.legs and run.length > steel.width - height for run in runs)
    return steel.height > height / 2 and not is_table


def _share_loose_bars(bars: Sequence[Tag], elevations: Sequence[Elevation], linework: Linework) -> None:
    attached = {tag for elevation in elevations for tag in elevation.runs}
    for tag in (tag for tag in bars if tag not in attached):
        tips = (Box(*tip.point, *tip.point) for tip in linework.tips(tag) if tip.certain)
        place = next(tips, tag.box)
        if owner := gathering.owner_of(place, elevations, LOOSE_REACH):
            owner.loose_bars.append(tag)


def _measure_again(elevation: Elevation, linework: Linework) -> Ruler | None:
    """Match callouts and bars once more, now by the despiece's own dimensions."""
    lengths = [(run.length + sum(map(abs, run.legs)), tag.length) for tag, run in elevation.runs.items() if tag.length]
    ruler = Ruler.read(elevation.dimensions, lengths, elevation.height)
    if ruler:
        tags = [*elevation.runs, *elevation.loose_bars]
        runs = linework.attach(tags, lambda _: lambda run: ruler.at(run.right) - ruler.at(run.left))
        room = elevation.frame.grown(gathering.MARGIN * elevation.height)
        elevation.runs = {tag: run for tag, run in runs.items() if room.touches(run.box)} or elevation.runs
        elevation.loose_bars = [tag for tag in tags if tag not in elevation.runs]
    return ruler


def _report_unnamed(elevation: Elevation, canvas: Canvas) -> None:
    texts = [text for tag in elevation.tags for text in tag.texts]
    source = replace(canvas.sheet.source(*texts), box=extent(elevation))
    canvas.reading.not_understood.append(Remark("Despiece de viga sin un nombre reconocible: no se revisó.", source))
    canvas.claim(*texts)
