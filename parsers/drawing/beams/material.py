"""The callouts, texts and dimensions of a sheet that a beam despiece could be made of."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from checker.model.sheet import Dimension, Text
from parsers.drawing.attachment import Tag
from parsers.drawing.callouts import Callout, notation_of
from parsers.drawing.canvas import Canvas, Index
from parsers.drawing.measures import NUMBER
from parsers.drawing.sections.captions import find_sections
from parsers.drawing.steel import with_tie_sketches
from parsers.drawing.tags import find_tags, is_upright

LARGEST_SECTION = 60.0  # text heights


@dataclass(frozen=True)
class Material:
    bars: list[Tag]
    along: list[Tag]  # the bar callouts that may lie along a horizontal bar
    ties: list[Tag]
    texts: Index[Text]
    dimensions: Index[Dimension]
    captions: set[Text]  # near a drawn cross-section, so a despiece's only if they are within it


def sort_material(canvas: Canvas) -> Material:
    """Leave out what belongs to drawn cross-sections, which repeat the callouts of their despiece."""
    texts = canvas.unclaimed()
    tags = find_tags(texts, notation_of(text.string for text in canvas.texts.all))
    largest = LARGEST_SECTION * median([tag.height for tag in tags] or [0])
    sections = [section for section in find_sections(canvas) if section.outline.size <= largest] if tags else []
    pointed = {text for section in sections for text in section.tips}
    captions = {text for section in sections for text in section.texts if not re.fullmatch(NUMBER, text.string)}
    measuring = {dimension for section in sections for dimension in section.dimensions}
    tags = [with_tie_sketches(tag) for tag in tags if pointed.isdisjoint(tag.texts)]
    bars = [tag for tag in _parts(tags, ties=False) if not any(callout.spacing for callout in tag.callouts)]
    return Material(
        bars=bars,
        along=[tag for tag in bars if is_upright(tag.texts[0]) and (tag.length or captions.isdisjoint(tag.texts))],
        ties=_parts(tags, ties=True),
        texts=Index([text for text in texts if text not in pointed]),
        dimensions=Index([dimension for dimension in canvas.dimensions.all if dimension not in measuring]),
        captions=captions,
    )


def _is_tie(callout: Callout) -> bool:
    return callout.may_be_tie and (callout.role == "tie" or callout.spacing is not None or bool(callout.ambiguity))


def _parts(tags: Sequence[Tag], ties: bool) -> list[Tag]:
    parts = (Tag(tag.texts, [c for c in tag.callouts if _is_tie(c) == ties and c.role != "mesh"]) for tag in tags)
    return [tag for tag in parts if tag.callouts]
