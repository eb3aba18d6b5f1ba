"""Small column despieces and sections, drawn in real millimetres with 100 mm text."""

from itertools import pairwise

from checker.model.sheet import Circle, Dimension, Text
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns import reader
from parsers.drawing.sections import members
from tests.parsers.drawing.beams.drafts import HEIGHT, Draft

# A footing 500 deep, then storeys of 2600 and 2400 clear under beams 400 deep.
FACES = (0, 500, 3100, 3500, 5900, 6300)
STOREYS = [(2600, 500, 400), (2400, 400, 400)]  # clear height, depth below, depth above
TIES = (
    ("5#3/10", 250),
    ("6#3/10", 780),
    ("7#3/20", 1800),
    ("6#3/10", 2820),
    ("4#3/10", 3300),
    ("6#3/10", 3780),
    ("6#3/20", 4700),
    ("6#3/10", 5620),
    ("4#3/10", 6100),
)
ZONES = [(0, "joint")] + [(storey, zone) for storey in (0, 1) for zone in ("end", "middle", "end", "joint")]


class ColumnDraft(Draft):
    def upended(self, string, x, y, height=HEIGHT):
        """Centred on y, with its baseline at x."""
        width = 0.75 * height * len(string)
        self.sheet.texts.append(Text(string, *self.point(x, y - width / 2), height * self.unit, width * self.unit, 90))
        return self.sheet.texts[-1]

    def height_dimension(self, low, high, x, string=None):
        label = self.upended(string or f"{(high - low) / 1000:.2f}", x - 30, (low + high) / 2, 80)
        label.role = "dimension"
        self.sheet.dimensions.append(Dimension(self.point(x, low), self.point(x, high), (label,)))
        self.line((x, low), (x, high), role="dimension")

    def heights(self, ticks=FACES, x=-900):
        for low, high in pairwise(ticks):
            self.height_dimension(low, high, x)

    def levels(self, marks=(("N+0.00", 500), ("N+3.00", 3500), ("N+5.80", 6300))):
        for string, y in marks:
            self.line((-2000, y), (-650, y))
            self.line((-1900, y), (-1980, y + 120), (-1820, y + 120), (-1900, y))
            self.text(string, -1500, y + 160)

    def concrete(self, faces=FACES, beams=True):
        """A column 400 wide on its footing, with the stubs of its beams and its ties."""
        self.line((-200, faces[1]), (-600, faces[1]), (-600, 0), (600, 0), (600, faces[1]), (200, faces[1]))
        for side in (-1, 1):
            self.line((200 * side, faces[1]), (200 * side, faces[-1]))
            for y in faces[2:] if beams else ():
                self.line((200 * side, y), (550 * side, y))
        for y in range(90, faces[-1], 150):
            self.line((-160, y), (160, y))

    def ties(self, callouts=TIES, x=1200):
        for string, y in callouts:
            self.text(string, x, y - HEIGHT / 2)

    def upright_bar(self, callout, low, high, x, hooks=(0, 0), at=None):
        start, end = ([(x + hook, y)] if hook else [] for hook, y in zip(hooks, (low, high), strict=True))
        self.line(*start, (x, low), (x, high), *end)
        if callout:
            self.upended(callout, x - 50, (low + high) / 2 if at is None else at)

    def lapped_bars(self, x=2100, lower="8#5 L=5.30", upper="8#5 L=2.20"):
        """Lapped over 800 from 4300."""
        self.upright_bar(lower, 50, 5100, x, (250, 0))
        self.upright_bar(upper, 4300, 6250, x + 50, (0, 250), at=5700)

    def column(self, label="COLUMNA C-1 (40x40)", where=(0, -700), ties=TIES, **bars):
        self.concrete()
        self.heights()
        self.ties(ties)
        self.lapped_bars(**bars)
        if label:
            self.text(label, *where, 140)
        return self

    def cut(self, key, y):
        for side in (-1, 1):
            self.line((260 * side, y), (480 * side, y))
            self.text(key, 400 * side, y + 40)

    def section(self, x, y, b=400, h=400, across=3, up=3, crossties=(), title=None, callout=None, written=True):
        """Four times the despiece's scale, with its lower left corner at (x, y) and 40 of cover."""

        def place(u, v):
            return x + 4 * u, y + 4 * v

        for inset in (0, 45):
            corners = [(inset, inset), (b - inset, inset), (b - inset, h - inset), (inset, h - inset)]
            self.line(*(place(*corner) for corner in (*corners, corners[0])))
        us, vs = ([60 + (side - 120) * i / (count - 1) for i in range(count)] for side, count in ((b, across), (h, up)))
        for u, v in ((u, v) for u in us for v in vs if u in (us[0], us[-1]) or v in (vs[0], vs[-1])):
            self.dot(*place(u, v))
        for start, end in crossties:
            self.line(place(*start), place(*end))
        if written:
            self.dimension(x, x + 4 * b, y + 4 * h + 200, f"{b / 1000:.2f}")
            self.height_dimension(y, y + 4 * h, x - 200, f"{h / 1000:.2f}")
        if title:
            self.text(title, x + 2 * b, y - 350, 130)
        if callout:
            self.leader(callout, place(us[-1], vs[-1]), x + 4 * b + 400, y + 4 * h + 100)

    def dot(self, x, y):
        self.sheet.circles.append(Circle(self.point(x, y), 36 * self.unit, filled=True))

    def read(self):
        self.canvas = Canvas(self.sheet)
        reader.recognise(self.canvas)
        members.recognise(self.canvas)
        return self.canvas.found.members

    @property
    def discrepancies(self):
        return [(one.sort, one.stated, one.drawn) for one in self.canvas.found.discrepancies]


def storeys_of(member):
    return [(one.facts.value("clear_height"), one.start_width, one.end_width) for one in member.segments]


def zones_of(member):
    return [(zone.segment, zone.zone) for zone in member.tie_zones]


def runs_of(member):
    """Measured from the underside of the footing, as they are drawn."""
    origin = member.segments[0].start - FACES[1]
    return {(bar.length, bar.start - origin, bar.end - origin) for bar in member.bars}


def facts_of(holder):
    return {name: holder.facts.value(name) for name in holder.facts}
