"""Attributes, dimensions, leaders and tables, from the numbers that DXF and DWG store."""

import math
from collections.abc import Sequence
from dataclasses import replace

from checker.model.geometry import Point
from parsers.formats.cad import shapes
from parsers.formats.cad.affine import IDENTITY, Affine
from parsers.formats.cad.lettering import Paragraphs, Style, attachment
from parsers.formats.cad.parts import Entity, Insert, Moved, Part

MEASUREMENT = "<>"


def overridden(label: Paragraphs, override: str) -> Paragraphs:
    """A dimension's block is only a cached picture: where the override spells the whole text, it has the last word."""
    if not override or MEASUREMENT in override:
        return label
    return replace(label, raw=override.replace("\\X", "\\P"))


def attribute(
    embedded: Paragraphs, string: str | None, style: Style, height: float, alignment: tuple[int, int]
) -> list[Part]:
    """An attribute of several lines. Converters spoil its MTEXT's size and alignment, so its own are used."""
    raw = embedded.raw if string is None else string
    return replace(embedded, raw=raw, style=style, height=height, attachment=attachment(*alignment)).lines()


def with_attributes(insert: Insert, attributes: Sequence[Entity]) -> list[Part]:
    """Every copy in an array shows the attributes of the first."""
    return [insert, Moved(attributes, IDENTITY, insert.grid)] if attributes else [insert]


def leader(vertices: Sequence[Point], landing: Point, dogleg: Point) -> list[Part]:
    """One line of a multileader, from its tip to the text."""
    points = [*vertices, landing]
    if math.hypot(*dogleg):
        points.append((landing[0] + dogleg[0], landing[1] + dogleg[1]))
    return shapes.line(points)


def table(block: str, at: Point, direction: Point) -> Insert:
    """A table carries its own picture as a block. Converters write garbage for its direction at times."""
    is_sound = math.isclose(math.hypot(*direction), 1, rel_tol=1e-3)
    return Insert(block, Affine.placing(at, math.atan2(direction[1], direction[0]) if is_sound else 0))
