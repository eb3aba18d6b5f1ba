"""Writes what a sheet shows into a new file, with a change.

A copy is flat: it has no blocks, viewports, dimension entities or paragraphs, so each one is also an explosion.
"""

import math
import re
from dataclasses import dataclass, replace
from random import Random

import ezdxf
from ezdxf.math import Matrix44
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from checker.model.sheet import Circle, Stroke, Text
from fixtures.drafting.notation import INCHES

CAPITAL_HEIGHT = 0.718  # of Helvetica and Arial, in ems
PAGE_SIDE = 2400  # points
BOTTOM_LEFT = 7  # an MTEXT's attachment point
COUNTED_TIES = re.compile(r"\b(\d+)#([2-8])/(\d+(?:\.\d)?)\b")
SIZE = re.compile(r"(?<=[\dE])#([2-8])(?![\d./-])")


def in_inches(string):
    """`7#3/7.5` becomes `7 Fl. 3/8" @0.075`, and `4#5` becomes `4Ø5/8"`."""
    string = COUNTED_TIES.sub(lambda m: f'{m[1]} Fl. {INCHES[int(m[2])]}" @{float(m[3]) / 100:.3f}', string)
    return SIZE.sub(lambda m: f'Ø{INCHES[int(m[1])]}"', string)


def in_numbers(string):
    """`7#3/7.5` becomes `7E N°3 c/7,5`, `4#5` becomes `4 N°5`, and the callout's decimals take a comma."""
    rewritten = SIZE.sub(r" N°\1", COUNTED_TIES.sub(r"\1E N°\2 c/\3", string))
    return string if rewritten == string else re.sub(r"(?<=\d)\.(?=\d)", ",", rewritten)


def stretch(text):
    """The width factor that makes Arial as wide as the original lettering."""
    natural = stringWidth(text.string, "Helvetica", text.height / CAPITAL_HEIGHT)
    return text.width / natural if natural and text.width else 1.0


@dataclass(frozen=True)
class DxfCopy:
    layers: str = "kept"  # or "renamed", or "merged"
    scale: float = 1
    shift: tuple[float, float] = (0, 0)
    turn: float = 0
    mtext: bool = False
    shuffled: bool = False
    rewrite: object = str
    suffix = ".dxf"

    def write(self, sheet, path):
        document = ezdxf.new()
        document.styles.add("ARIAL", font="arial.ttf")
        document.linetypes.add("DASHED", [3, 2, -1])
        items = [*sheet.strokes, *sheet.circles, *sheet.texts]
        if self.shuffled:
            Random(0).shuffle(items)
        matrix = Matrix44.chain(
            Matrix44.scale(self.scale), Matrix44.z_rotate(math.radians(self.turn)), Matrix44.translate(*self.shift, 0)
        )
        numbers = {name: number for number, name in enumerate(sorted({item.layer for item in items}))}
        add = {Stroke: self._stroke, Circle: self._circle, Text: self._text}
        for item in items:
            names = {"kept": re.sub(r"\W", "_", item.layer) or "0", "renamed": f"C{numbers[item.layer]}", "merged": "0"}
            add[type(item)](document.modelspace(), item, matrix, {"layer": names[self.layers]})
        document.saveas(path)

    def _stroke(self, space, stroke, matrix, style):
        points = [point.vec2 for point in matrix.transform_vertices(stroke.points)]
        if stroke.filled:
            space.add_hatch(dxfattribs=style).paths.add_polyline_path(points)
            return
        style |= {"linetype": "DASHED"} if stroke.dashed else {}
        if len(points) == 2:
            space.add_line(*points, dxfattribs=style)
        else:
            space.add_lwpolyline(points, dxfattribs=style)

    def _circle(self, space, circle, matrix, style):
        centre, radius = matrix.transform(circle.centre), circle.radius * self.scale
        if circle.filled:
            donut = [(centre.x + side * radius / 2, centre.y, 1) for side in (-1, 1)]
            space.add_lwpolyline(donut, "xyb", close=True, dxfattribs=style | {"const_width": radius})
        else:
            space.add_circle(centre, radius, dxfattribs=style)

    def _text(self, space, text, matrix, style):
        text = replace(text, string=self.rewrite(text.string))
        style |= {"style": "ARIAL", "insert": matrix.transform((text.x, text.y)), "rotation": text.angle + self.turn}
        if self.mtext:
            escaped = re.sub(r"([\\{}])", r"\\\1", text.string)
            style |= {"char_height": text.height * self.scale, "attachment_point": BOTTOM_LEFT}
            space.add_mtext(rf"{{\W{stretch(text):.3f};{escaped}}}", dxfattribs=style)
        else:
            space.add_text(text.string, dxfattribs=style | {"height": text.height * self.scale, "width": stretch(text)})


@dataclass(frozen=True)
class PdfCopy:
    """Printed with real text, in black."""

    sideways: bool = False  # a landscape sheet on a portrait page
    suffix = ".pdf"

    def write(self, sheet, path):
        box = sheet.box.grown(sheet.box.width / 100)
        scale = PAGE_SIDE / max(box.width, box.height)
        width, height = box.width * scale, box.height * scale
        page = Canvas(str(path), (height, width) if self.sideways else (width, height))
        if self.sideways:
            page.translate(height, 0)
            page.rotate(90)

        def on_page(x, y):
            return (x - box.left) * scale, (y - box.bottom) * scale

        for stroke in sheet.strokes:
            line = page.beginPath()
            line.moveTo(*on_page(*stroke.points[0]))
            for point in stroke.points[1:]:
                line.lineTo(*on_page(*point))
            page.setLineWidth(max(stroke.width * scale, 0.25))
            page.setDash([6, 3] if stroke.dashed else [])
            page.drawPath(line, stroke=not stroke.filled, fill=stroke.filled)
        page.setLineWidth(0.25)
        page.setDash([])
        for circle in sheet.circles:
            page.circle(*on_page(*circle.centre), circle.radius * scale, stroke=not circle.filled, fill=circle.filled)
        for text in sheet.texts:
            cos, sin = math.cos(math.radians(text.angle)), math.sin(math.radians(text.angle))
            lettering = page.beginText()
            lettering.setTextTransform(cos, sin, -sin, cos, *on_page(text.x, text.y))
            lettering.setFont("Helvetica", text.height * scale / CAPITAL_HEIGHT)
            lettering.setHorizScale(100 * stretch(text))
            lettering.textOut(text.string)
            page.drawText(lettering)
        page.save()


COPIES = {
    "exploded": DxfCopy(),
    "renamed": DxfCopy(layers="renamed"),
    "merged": DxfCopy(layers="merged"),
    "scaled": DxfCopy(scale=1000),
    "moved": DxfCopy(shift=(1_004_321.5, -987_654.25)),
    "rotated": DxfCopy(turn=90),
    "mtext": DxfCopy(mtext=True),
    "shuffled": DxfCopy(shuffled=True),
    "inches": DxfCopy(rewrite=in_inches),
    "numbers": DxfCopy(rewrite=in_numbers),
    "pdf": PdfCopy(),
    "pdf_sideways": PdfCopy(sideways=True),
}
