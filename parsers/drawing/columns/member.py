"""One column's despiece as a member."""

import re
from collections.abc import Sequence
from dataclasses import replace

from checker.model.geometry import Box
from checker.model.members import Member, fold
from checker.model.sheet import Dimension, Text
from parsers.drawing.attachment import Linework, Tag
from parsers.drawing.callouts import looks_like_steel
from parsers.drawing.canvas import Canvas
from parsers.drawing.columns.bars import add_bars
from parsers.drawing.columns.finding import Despiece, is_bar, is_zone
from parsers.drawing.columns.levels import find_marks
from parsers.drawing.columns.scale import read_ruler
from parsers.drawing.columns.segments import add_segments, discrepancies
from parsers.drawing.columns.sideways import Sideways, turned_tag
from parsers.drawing.columns.statements import add_statements
from parsers.drawing.columns.storeys import LOWEST_STOREY, StoreyFinder
from parsers.drawing.columns.ties import read_ties
from parsers.drawing.columns.zones import add_zones
from parsers.drawing.hoops import add_hoop
from parsers.drawing.labels import parse_label
from parsers.drawing.lines import Line, level_lines
from parsers.drawing.ruler import Ruler
from parsers.drawing.runs import Run
from parsers.drawing.steel import doubt_about, size_from_sketches, zone_of

OVERSHOOT = 12.0  # text heights; a footing and its dimension reach this far below the steel

_WALL = re.compile(r"\b(?:MURO|PANTALLA|MALLA)")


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
        around = self.canvas.texts.touching(despiece.box)
        if not despiece.heading.kind and any(_WALL.search(fold(text.string)) for text in around):
            return None
        runs = self._attach(ruler)
        ties = read_ties([tag for tag in despiece.tags if is_zone(tag)], self.linework, self.sheet)
        ends = [end for run in runs.values() if run for end in (run.left, run.right)] + [one.y for one in ties]
        steel = (min(ends), max(ends)) if any(runs.values()) else (despiece.body.bottom, despiece.body.top)
        storeys = StoreyFinder(ruler, self.marks, ties, steel).find(self._floor_lines()) if ruler else []
        if ruler and ruler.at(steel[1]) - ruler.at(steel[0]) < LOWEST_STOREY:
            return None
        if not ((ties and storeys) or (any(runs.values()) and (ties or despiece.heading.kind))):
            return None
        member = self._member()
        if ruler:
            add_segments(member, storeys, self.marks, ruler, self.sheet)
            self.canvas.found.discrepancies += discrepancies(member, storeys, self.marks, ruler, self.sheet)
        add_statements(member, despiece, self.texts, storeys, self.canvas)
        add_bars(member, runs, ruler, self.sheet)
        add_zones(member, ties, storeys, ruler, self.sheet)
        self._take_the_rest(member, [tag for tag in sketches if self._has_sketch(tag)])
        return member

    def _has_sketch(self, tag: Tag) -> bool:
        return self.despiece.box.touches(tag.box) or self.despiece.heading.has_note(tag.box, tag.height)

    def _attach(self, ruler: Ruler | None) -> dict[Tag, Run | None]:
        def measure(run: Run) -> float:
            return ruler.at(run.right) - ruler.at(run.left) if ruler else 0

        runs = self.linework.attach(self.bars, lambda _: measure if ruler else None)
        return {tag: runs.get(turned) for turned, tag in self.bars.items()}

    def _ruler(self) -> Ruler | None:
        runs = self._attach(None).items()
        lengths = [(run.length + sum(map(abs, run.legs)), tag.length) for tag, run in runs if run and tag.length]
        return read_ruler(self.sheet.dimensions, self.marks, lengths, self.despiece.height)

    def _floor_lines(self) -> list[Line]:
        """The level lines, but for those that carry the letter or number of a cut."""
        marks = [text.box.grown(text.height) for text in self.texts if len(text.string.strip(" '")) <= 2]
        return [
            line
            for line in level_lines(self.strokes, self.despiece.height)
            if not any(mark.contains((x, line.at)) for mark in marks for x in (line.start, line.end))
        ]

    def _member(self) -> Member:
        heading = self.despiece.heading
        label = self.canvas.sheet.source(*heading.texts)
        whole = replace(label, text="", box=Box.union([self.despiece.box, heading.box]))
        quantity = next(filter(None, (parse_label(text.string).quantity for text in heading.texts)), None)
        return Member(
            kind=heading.kind or "column", names=list(heading.names), sources=(label, whole), quantity=quantity
        )

    def _take_the_rest(self, member: Member, sketches: Sequence[Tag]) -> None:
        """Claim what was understood. Any other text about steel casts doubt on the member."""
        sheet, despiece = self.canvas.sheet, self.despiece
        drawn = [zone_of(one, sheet.source(*tag.texts)) for tag in sketches for one in tag.callouts]
        size_from_sketches(member.tie_zones, drawn)
        add_hoop(member, sketches, sheet)
        understood = {text for tag in (*despiece.tags, *sketches) for text in tag.texts}
        for text in self.texts:
            if text not in understood and looks_like_steel(text.string) and despiece.box.touches(text.box):
                member.doubts.append(doubt_about(sheet.source(text)))
                self.canvas.claim(text)
        self.canvas.claim(*understood, *despiece.heading.texts, *(text for mark in self.marks for text in mark.texts))
