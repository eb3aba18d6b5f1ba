"""One column's despiece as a member."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from checker.model.facts import Source
from checker.model.geometry import Box
from checker.model.members import Member, Segment
from checker.model.sheet import Dimension, Text
from checker.model.submission import Discrepancy
from checker.model.wording import number
from parsers.drawing.attachment import Linework, Tag
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.bars import add_bars
from parsers.drawing.columns.finding import Despiece, is_bar, is_zone
from parsers.drawing.columns.heading import is_floor_name
from parsers.drawing.columns.levels import Mark, find_marks
from parsers.drawing.columns.sideways import Sideways, turned_tag
from parsers.drawing.columns.statements import add_statements
from parsers.drawing.columns.storeys import LOWEST_STOREY, SAME_LEVEL, Storey, StoreyFinder
from parsers.drawing.columns.ties import read_ties
from parsers.drawing.columns.zones import LARGEST_FIRST_TIE, add_zones
from parsers.drawing.labels import named_kind, parse_quantity
from parsers.drawing.lines import level_lines
from parsers.drawing.ruler import SCALE_SPREAD, Ruler
from parsers.drawing.runs import Run
from parsers.drawing.steel import doubt_about, size_from_sketches, zone_of

OVERSHOOT = 12.0  # text heights; a footing and its dimension reach this far below the steel


class ColumnReader:
    """`texts` and `dimensions` are those of the sheet that no other detail has taken."""

    def __init__(self, canvas: Canvas, despiece: Despiece, texts: Sequence[Text], dimensions: Sequence[Dimension]):
        self.canvas, self.despiece = canvas, despiece
        box, height = despiece.box, despiece.height
        self.texts = [text for text in texts if box.grown(0, 4 * height).contains(text.box.centre)]
        lines = [line for line in dimensions if box.touches(line.box) and box.left <= line.box.centre[0] <= box.right]
        self.strokes = canvas.strokes.touching(box.grown(0, OVERSHOOT * height))
        self.sheet = Sideways(canvas.sheet, self.strokes, lines, [text for text in self.texts if text.role == "plain"])
        self.linework = Linework(self.sheet.strokes, self.sheet.dimensions, height)
        self.marks = find_marks(canvas, self.texts)
        self.bars = {turned_tag(tag): tag for tag in despiece.tags if is_bar(tag)}
        self.ruler = self._ruler()

    def read(self, sketches: Sequence[Tag]) -> Member | None:
        """None if the detail, once measured, is no column."""
        despiece, ruler = self.despiece, self.ruler
        runs = self._attach(ruler)
        ties = read_ties([tag for tag in despiece.tags if is_zone(tag)], self.linework, self.sheet)
        ends = [end for run in runs.values() if run for end in (run.left, run.right)] + [one.y for one in ties]
        steel = (min(ends), max(ends)) if any(runs.values()) else (despiece.body.bottom, despiece.body.top)
        lines = level_lines(self.strokes, despiece.height)
        storeys = StoreyFinder(ruler, self.marks, ties, steel).find(lines) if ruler else []
        if ruler and ruler.at(steel[1]) - ruler.at(steel[0]) < LOWEST_STOREY:
            return None
        if not (despiece.heading.kind or (ties and (storeys or any(runs.values())))):
            return None
        member = self._member()
        if ruler:
            member.segments = [self._segment(index, storeys, ruler) for index in range(len(storeys))]
            self._tell_labels_apart(member.segments)
            self.canvas.found.discrepancies += self._discrepancies(member, storeys, ruler)
        add_statements(member, despiece, self.texts, storeys, self.canvas)
        add_bars(member, runs, ruler, self.sheet)
        add_zones(member, ties, storeys, ruler, self.sheet)
        self._take_the_rest(member, [tag for tag in sketches if despiece.box.touches(tag.box)])
        return member

    def _attach(self, ruler: Ruler | None) -> dict[Tag, Run | None]:
        def measure(run: Run) -> float:
            return ruler.at(run.right) - ruler.at(run.left) if ruler else 0

        runs = self.linework.attach(self.bars, lambda _: measure if ruler else None)
        return {tag: runs.get(turned) for turned, tag in self.bars.items()}

    def _ruler(self) -> Ruler | None:
        lengths = [
            (run.length + sum(map(abs, run.legs)), tag.length)
            for tag, run in self._attach(None).items()
            if run and tag.length
        ]
        ruler = Ruler.read(self.sheet.dimensions, lengths, self.despiece.height)
        steps = [(upper.elevation - lower.elevation, upper.y - lower.y) for lower, upper in pairwise(self.marks)]
        is_dimensioned = ruler and any(figure >= LOWEST_STOREY for figure in ruler.figures.values())
        if is_dimensioned or not steps or any(rise <= 0 or drawn <= 0 for rise, drawn in steps):
            return ruler
        knots = [(mark.y, mark.elevation) for mark in self.marks]
        rise, drawn = max(steps)
        return Ruler(rise / drawn, self.despiece.height, ruler.figures if ruler else {}, knots)

    def _member(self) -> Member:
        heading = self.despiece.heading
        label = self.canvas.sheet.source(*heading.texts)
        whole = replace(label, text="", box=Box.union([self.despiece.box, heading.box]))
        quantity = next(filter(None, (parse_quantity(text.string) for text in heading.texts)), None)
        return Member(
            kind=heading.kind or "column", names=list(heading.names), sources=(label, whole), quantity=quantity
        )

    def _segment(self, index: int, storeys: Sequence[Storey], ruler: Ruler) -> Segment:
        storey = storeys[index]
        start = ruler.at(storey.bottom)
        segment = Segment(
            label=self._storey_name(storey, ruler) or f"Piso {index + 1}",
            start=start,
            start_bearing="beam" if index else "foundation",
            end_bearing="beam",
            start_width=start - ruler.at(storey.base) or None,
        )
        if storey.top is not None:
            segment.end = ruler.at(storey.top)
            segment.end_width = ruler.at(storey.floor) - segment.end
            self._add_clear_height(segment, storey.bottom, storey.top, ruler)
        return segment

    def _add_clear_height(self, segment: Segment, bottom: float, top: float, ruler: Ruler) -> None:
        start, end = ruler.at(bottom), ruler.at(top)
        inside = [line for line in ruler.figures if start <= ruler.at(line.box.left) < ruler.at(line.box.right) <= end]
        if written := ruler.between(bottom, top):
            clear, source = ruler.figures[written[0]], self.sheet.source(written[0])
        else:
            body = self.despiece.body
            note = "Distancia entre las caras de los nudos, según las cotas y los niveles del despiece."
            source = self.canvas.sheet.source(*self.despiece.heading.texts[:1], derived=note)
            clear, source = end - start, replace(source, text="", box=Box(body.left, bottom, body.right, top))
        segment.facts.add("clear_height", clear, source)
        for line in inside:
            ends = {ruler.at(line.box.left), ruler.at(line.box.right)}
            is_level = any(ruler.at(mark.y) in ends - {start, end} for mark in self.marks)
            if ruler.figures[line] <= LARGEST_FIRST_TIE and ends & {start, end} and not is_level:
                segment.facts.add("first_tie", ruler.figures[line], self.sheet.source(line))

    def _storey_name(self, storey: Storey, ruler: Ruler) -> str | None:
        marks = self._marks_at(storey.bottom, ruler)
        names = [text.string.strip() for mark in marks for text in mark.texts[1:] if is_floor_name(text.string)]
        return names[0].capitalize() if names and not named_kind(names[0]) and not marks[0].is_foundation else None

    @staticmethod
    def _tell_labels_apart(segments: Sequence[Segment]) -> None:
        if len({segment.label for segment in segments}) < len(segments):
            for index, segment in enumerate(segments, 1):
                segment.label = f"Tramo {index}"

    def _marks_at(self, y: float, ruler: Ruler) -> list[Mark]:
        return [mark for mark in self.marks if abs(ruler.at(mark.y) - ruler.at(y)) <= SAME_LEVEL]

    def _discrepancies(self, member: Member, storeys: Sequence[Storey], ruler: Ruler) -> list[Discrepancy]:
        found = []
        for line in ruler.disagreements():
            stated, drawn = ruler.figures[line], round(line.length * ruler.scale, -1)
            message = f"La cota dice {number(stated)} mm y está dibujada con {number(drawn)} mm."
            found.append(Discrepancy("dimension", message, (self.sheet.source(line),), member, stated, drawn))
        for storey in storeys if ruler.figures else ():
            lower, upper = (self._marks_at(y, ruler) for y in (storey.bottom, storey.floor))
            if len(lower) == len(upper) == 1:
                stated, drawn = upper[0].elevation - lower[0].elevation, ruler.at(upper[0].y) - ruler.at(lower[0].y)
                if not math.isclose(stated, drawn, rel_tol=SCALE_SPREAD / 3, abs_tol=SAME_LEVEL):
                    message = f"Entre los niveles hay {number(stated)} mm y las cotas suman {number(drawn)} mm."
                    sources = tuple(self._cite(mark) for mark in (*lower, *upper))
                    found.append(Discrepancy("dimension", message, sources, member, stated, drawn))
        return found

    def _cite(self, mark: Mark) -> Source:
        return self.canvas.sheet.source(*mark.texts)

    def _take_the_rest(self, member: Member, sketches: Sequence[Tag]) -> None:
        """Claim what was understood. Any other text about steel casts doubt on the member."""
        sheet, despiece = self.canvas.sheet, self.despiece
        drawn = [zone_of(one, sheet.source(*tag.texts)) for tag in sketches for one in tag.callouts]
        size_from_sketches(member.tie_zones, drawn)
        understood = {text for tag in (*despiece.tags, *sketches) for text in tag.texts}
        for text in self.texts:
            if text not in understood and looks_like_steel(text.string) and despiece.box.touches(text.box):
                member.doubts.append(doubt_about(sheet.source(text)))
                self.canvas.claim(text)
        self.canvas.claim(*understood, *despiece.heading.texts, *(text for mark in self.marks for text in mark.texts))
