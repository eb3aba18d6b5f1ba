"""Small sheets for the tests, drawn in real millimetres with 100 mm text."""

from itertools import pairwise

from checker.model.sheet import Circle, Dimension, Sheet, Stroke, Text
from parsers.drawing import beams
from parsers.drawing.canvas import Canvas

HEIGHT = 100
# Two spans of 4000 and 5000 clear between supports 400 wide.
FACES = (0, 400, 4400, 4800, 9800, 10200)


class Draft:
    def __init__(self, unit=1.0, loose=False):
        self.sheet = Sheet("vigas.dxf", "Hoja 1")
        self.unit, self.loose, self.origin = unit, loose, (0, 0)

    def at(self, x, y):
        self.origin = (x, y)
        return self

    def point(self, x, y):
        return (x + self.origin[0]) * self.unit, (y + self.origin[1]) * self.unit

    def text(self, string, x, y, height=HEIGHT):
        """Centred on x, with its baseline at y."""
        width = 0.75 * height * len(string)
        self.sheet.texts.append(Text(string, *self.point(x - width / 2, y), height * self.unit, width * self.unit))
        return self.sheet.texts[-1]

    def line(self, *points, **looks):
        placed = tuple(self.point(*point) for point in points)
        self.sheet.strokes += [Stroke(piece, **looks) for piece in (pairwise(placed) if self.loose else [placed])]

    def dimension(self, left, right, y, string=None):
        label = self.text(string or f"{(right - left) / 1000:.2f}", (left + right) / 2, y + 30, 80)
        self.sheet.dimensions.append(Dimension(self.point(left, y), self.point(right, y), (label,)))

    def chain(self, ticks, y):
        for left, right in pairwise(ticks):
            self.dimension(left, right, y)

    def axis(self, name, x, top, bottom):
        self.line((x, top), (x, bottom), dashed=True)
        self.sheet.circles.append(Circle(self.point(x, top + 200), 200 * self.unit))
        self.text(name, x, top + 150)

    def bar(self, callout, left, right, y, hooks=(0, 0), at=None, rise=40):
        start = [(left, y + hooks[0])] if hooks[0] else []
        end = [(right, y + hooks[1])] if hooks[1] else []
        self.line(*start, (left, y), (right, y), *end)
        if callout:
            self.text(callout, (left + right) / 2 if at is None else at, y + rise)

    def leader(self, string, tip, x, y):
        self.text(string, x + 50 + 0.375 * HEIGHT * len(string), y - 50)
        self.line(tip, (x - 150, y), (x, y))

    def supports(self, faces=FACES, axes="ABC", dimensioned=True):
        """Full-height support lines, 2000 high, under their chain and axes."""
        for x in faces:
            self.line((x, 0), (x, 2000))
        for name, left, right in zip(axes, faces[::2], faces[1::2], strict=False):
            self.axis(name, (left + right) / 2, 2500, 0)
        if dimensioned:
            self.chain(faces, 2200)

    def continuous_bars(self, top="3#5 L=10.60", bottom="2#6 L=10.70"):
        self.bar(top, 50, 10150, 1750, (-250, -250), at=2400)
        self.bar(bottom, 50, 10150, 250, (300, 300), at=2400)

    def tie_row(self, callouts=("10#3/10", "12#3/20", "10#3/10", "10#3/10", "16#3/20", "10#3/10"), y=950):
        for callout, x in zip(callouts, (900, 2400, 3900, 5300, 7300, 9300), strict=True):
            self.text(callout, x, y)

    def beam(self, label="V-1 (30x40)", where=(-1200, 1000), **bars):
        self.supports()
        self.continuous_bars(**bars)
        self.tie_row()
        if label:
            self.text(label, *where, 140)
        return self

    def outline(self, depth=500, stub=400):
        """The concrete of FACES to scale, with columns above and below."""
        for x in (FACES[0], FACES[-1]):
            self.line((x, -stub), (x, depth + stub))
        for left, right in (FACES[1:3], FACES[3:5]):
            self.line((left, depth + stub), (left, depth), (right, depth), (right, depth + stub))
            self.line((left, -stub), (left, 0), (right, 0), (right, -stub))

    def read(self):
        self.canvas = Canvas(self.sheet)
        beams.recognise(self.canvas)
        return self.canvas.found.members

    def member(self):
        (member,) = self.read()
        return member


def bars_of(member):
    return {(bar.count, bar.size, bar.face, bar.start, bar.end) for bar in member.bars}


def ties_of(member):
    return [(zone.segment, zone.zone, zone.count, zone.spacing) for zone in member.tie_zones]


def spans_of(member):
    return [(segment.start, segment.end) for segment in member.segments]


def laps_of(member):
    return {(bar.continues.length, bar.length, bar.lap) for bar in member.bars if bar.continues}
