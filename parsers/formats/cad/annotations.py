"""Dimensions and leaders, from the numbers that DXF and DWG store."""

import math
from collections.abc import Sequence
from dataclasses import replace

from checker.model.geometry import Point
from parsers.formats.cad import shapes
from parsers.formats.cad.affine import Affine
from parsers.formats.cad.lettering import Paragraphs
from parsers.formats.cad.parts import Part, Words

MEASUREMENT = "<>"


def overridden(label: Paragraphs, override: str) -> Paragraphs:
    """A dimension's block is only a cached picture: where the override spells the whole text, it has the last word."""
    if not override or MEASUREMENT in override:
        return label
    return replace(label, raw=override.replace("\\X", "\\P"))


def leader(vertices: Sequence[Point], landing: Point, dogleg: Point) -> list[Part]:
    """One line of a multileader, from its tip to the text."""
    points = [*vertices, landing]
    if math.hypot(*dogleg):
        points.append((landing[0] + dogleg[0], landing[1] + dogleg[1]))
    return shapes.line(points)


def placed(parts: Sequence[Part], placement: Affine) -> list[Part]:
    """The attributes of a multileader's block, which are stored in the block's own coordinates."""
    return [part._replace(frame=placement.points(part.frame)) for part in parts if isinstance(part, Words)]
