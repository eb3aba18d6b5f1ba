"""The facts that a drawing shows, worked out from the description that was drawn."""

from dataclasses import dataclass, field

from checker.model.members import fold, name_key
from fixtures.drafting import sheets
from fixtures.members import DIAMETER, FIRST_TIE, MASS_PER_METRE
from tests.generalisation.facts import Fact, bar_part, compare, facts_read, tie_part

HAZARD = {"baja": "low", "intermedia": "intermediate", "alta": "high"}
# Whatever else a reader finds is outside these descriptions, and is not judged.
JUDGED = {
    *("kind", "name", "b", "h", "clear_span", "span", "clear_height", "support width", "cantilever", "cover"),
    *("bars", "face", "start", "end", "start_hooked", "end_hooked", "hook_leg", "continues", "lap"),
    *("ties", "segment", "zone", "length", "legs_b", "legs_h", "bars_b", "bars_h", "drawn_bars", "hx"),
    *("municipality", "department", "hazard_zone", "ductility", "soil_profile", "use_group", "system", "code"),
    *("Aa", "Av", "Fa", "Fv", "I", "R0", "R", "fc", "fy", "first_tie", "tie_hook", "tie_hook_angle"),
    *("project", "number", "date", "designer", "licence"),
    *("riser", "tread", "landing", "flight_rise", "topping", "rib_spacing", "member", "weight"),
}


@dataclass
class Truth:
    shown: list[Fact] = field(default_factory=list)  # must be read
    implied: list[Fact] = field(default_factory=list)  # may be read

    def show(self, subject, part, **values):
        self.shown += _facts(subject, part, values)

    def imply(self, subject, part, **values):
        self.implied += _facts(subject, part, values)

    def score(self, submission):
        read = [fact for fact in facts_read(submission) if fact.aspect in JUDGED]
        return compare(self.shown, read, self.shown_once + self.implied)

    @property
    def shown_once(self):
        """A section may be attached at each of its cuts; a callout read twice is false."""
        return [fact for fact in self.shown if fact.part == "section"]

    def title_block(self, project, page, office, *, examined):
        number = str(page.number) if office.title_block == "foot" else page.code
        values = {"project": project.name, "number": number, "date": sheets.DATE, "designer": sheets.DESIGNER}
        (self.show if examined else self.imply)("title block", "", **values, licence=sheets.LICENCE)
        self.imply("project", "", name=project.name, municipality=project.municipality, department=project.department)

    def notes(self, project, office):
        self.show("project", "", code="NSR-10", municipality=project.municipality, department=project.department)
        self.show("project", "", hazard_zone=HAZARD[project.hazard], ductility=project.ductility, system="moment_frame")
        self.show("project", "", Aa=project.aa, Av=project.av, Fa=project.fa, Fv=project.fv, soil_profile=project.soil)
        self.show("project", "", use_group=project.group, I=project.importance, R0=project.r0, R=project.r)
        self.show("project", "", fc=project.fc, fy=project.fy)
        covers = {"beam": project.cover, "column": project.cover, "joist": project.joist_cover}
        for kind, cover in (covers | {"tie_beam": project.soil_cover}).items():
            self.show(f"typical {kind}", "", cover=cover)
        if office.notes == "list":
            self.show("typical slab", "", cover=project.joist_cover)
            self.show("typical footing", "", cover=project.soil_cover)
            for kind in ("beam", "column", "tie_beam", "joist"):
                state = self.show if kind in ("beam", "column") else self.imply
                state(f"typical {kind}", "", first_tie=FIRST_TIE, tie_hook=80, tie_hook_angle=135)

    def beam(self, beam, office):
        subject, origin = name_key(beam.name), beam.supports[0].right
        self.show(subject, "", kind=beam.kind, name=subject, b=beam.b, h=beam.h)
        for index, span in enumerate(beam.spans):
            part = f"segment {index}"
            before = next((support for support in beam.supports if support.right == span.start), None)
            after = next((support for support in beam.supports if support.left == span.end), None)
            self.show(subject, part, b=beam.b, h=beam.h, start=span.start - origin, end=span.end - origin)
            self.show(subject, part, cantilever=None if before and after else True)
            (self.imply if office.clear_spans == "unwritten" else self.show)(
                subject, part, clear_span=span.end - span.start
            )
            self.show(subject, part, **{"support width": after and after.width})
            self.imply(subject, part, span=after.centre - before.centre if before and after else span.end - span.start)
            if office.ties == "shorthand":
                self._shorthand(subject, span.ties, index)
                continue
            for ties in span.ties:
                self._ties(subject, ties, index, counted=office.ties != "zones")
        self._bars(subject, beam.bars, origin, office, legs_written=office.bars != "true_depth")
        self._beam_section(subject, beam)

    def _beam_section(self, subject, beam):
        at = beam.supports[0].right + 60
        cut = [
            [bar for bar in beam.bars if bar.face == face and bar.start < at < bar.end] for face in ("top", "bottom")
        ]
        counts = [sum(bar.count for bar in bars) for bars in cut]
        legs = 1 if beam.kind == "joist" else 2
        self.imply(subject, "section", b=beam.b, h=beam.h, drawn_bars=sum(counts), bars_b=max(counts), bars_h=2)
        self.imply(subject, "section", legs_b=legs, legs_h=2)
        for side in (beam.b, beam.h):
            self.imply(subject, "section", hx=side - 2 * beam.cover - DIAMETER[3])

    def column(self, column, office):
        subject, origin, first = name_key(column.names[0]), column.storeys[0].floor, column.storeys[0].section
        self.show(subject, "", kind="column", b=first.b, h=first.h)
        for name in column.names:
            self.show(subject, "", name=name_key(name))
        for section in dict.fromkeys(storey.section for storey in column.storeys):
            self._column_section(subject, section, column.cover, self.imply if office.schedules_columns else self.show)
        if office.schedules_columns:
            self._scheduled(subject, column, office)
            return
        self._ties(subject, column.footing_ties, 0)
        for index, storey in enumerate(column.storeys):
            part = f"segment {index}"
            self.show(subject, part, b=storey.section.b, h=storey.section.h, clear_height=storey.soffit - storey.floor)
            self.show(subject, part, start=storey.floor - origin, end=storey.soffit - origin)
            self.show(subject, part, **{"support width": storey.top - storey.soffit})
            self._column_section(subject, storey.section, column.cover, self.imply, part)
            for ties in storey.ties:
                self._ties(subject, ties, index)
        copies = 2 if office.columns == "inside" else 1
        for _ in range(copies):
            self._bars(subject, column.bars, origin, office, legs_written=True, share=copies)

    def _column_section(self, subject, section, cover, state, part="section"):
        sides = ((section.b, section.bars_b), (section.h, section.bars_h))
        hx = max((side - 2 * cover - DIAMETER[3]) / (legs - 1) for side, legs in sides)
        counted = {
            "bars_b": section.bars_b,
            "bars_h": section.bars_h,
            "legs_b": section.bars_b,
            "legs_h": section.bars_h,
        }
        state(subject, part, b=section.b, h=section.h, drawn_bars=section.count, **counted)
        self.imply(subject, part, hx=hx)
        self.imply(subject, "", hx=hx, **counted)

    def _scheduled(self, subject, column, office):
        for index, storey in enumerate(column.storeys):
            section, part, (end, middle, *_) = storey.section, f"segment {index}", storey.ties
            bars = bar_part(section.count, f"#{section.size}", None)
            # A schedule of one storey needs no segments.
            alone = len(column.storeys) == 1
            self.show(subject, "" if alone else part, bars=bars, **({} if alone else {"b": section.b, "h": section.h}))
            self.imply(subject, part, b=section.b, h=section.h)
            self.imply(subject, "", bars=bars)
            self._column_section(subject, section, column.cover, self.imply, part)
            if office.columns == "rows":
                self._shorthand(subject, storey.ties[:-1], None if alone else index)
                continue
            for count, ties in ((end.count, end), (None, middle)):
                callout = tie_part(count, f"#{ties.size}", ties.spacing)
                self.show(subject, "", ties=callout)
                self.show(subject, callout, zone=ties.zone, segment=None if alone else index)
                self.imply(subject, callout, segment=index, legs_b=section.bars_b, legs_h=section.bars_h)

    def _bars(self, subject, bars, origin, office, legs_written, share=1):
        measured = bool(office.notation.length_template)
        parts = {bar: bar_part(bar.count // share, f"#{bar.size}", measured and bar.length) for bar in bars}
        for bar, part in parts.items():
            self.show(subject, "", bars=part)
            self.show(subject, part, face=bar.face, start=bar.start - origin, end=bar.end - origin)
            self.show(subject, part, start_hooked=bool(bar.start_hook), end_hooked=bool(bar.end_hook))
            (self.show if legs_written else self.imply)(subject, part, hook_leg=bar.start_hook or bar.end_hook or None)
            if bar.lap:
                earlier = next(o for o in bars if o.face == bar.face and not o.added and o.end == bar.start + bar.lap)
                self.show(subject, part, continues=parts[earlier], lap=bar.lap)

    def _ties(self, subject, ties, segment, counted=True):
        part = tie_part(counted and ties.count, f"#{ties.size}", ties.spacing)
        self.show(subject, "", ties=part)
        self.show(subject, part, segment=segment, zone=None if ties.zone == "whole" else ties.zone)
        (self.imply if counted else self.show)(subject, part, length=ties.end - ties.start)

    def _shorthand(self, subject, zones, segment):
        """One note names the first tie, then the rest of an end zone, then the middle."""
        end, size = zones[0], f"#{zones[0].size}"
        if len(zones) == 1:
            named = {tie_part(None, size, end.spacing): None}
            self.imply(subject, tie_part(None, size, end.spacing), length=end.end - end.start)
        else:
            named = {tie_part(1, size, FIRST_TIE): "end", tie_part(end.count - 1, size, end.spacing): "end"}
            named[tie_part(None, size, zones[1].spacing)] = "middle"
        for part, zone in named.items():
            self.show(subject, "", ties=part)
            self.show(subject, part, zone=zone, segment=segment)
            self.imply(subject, "", ties=part, first_tie=FIRST_TIE)
            self.imply(subject, part, zone=zone, segment=segment or 0)
        self.imply(subject, f"segment {segment or 0}", first_tie=FIRST_TIE)

    def stair(self, stair):
        subject = name_key(stair.name)
        self.show(subject, "", kind="stair", name=subject, riser=stair.riser, tread=stair.tread, h=stair.waist)
        self.show(subject, "", bars=bar_part(None, f"#{stair.size}", None))
        self.show(subject, "", landing=stair.landing)
        self.imply(subject, "", flight_rise=stair.steps * stair.riser)

    def slab(self, slab):
        self.show("typical joist", "", topping=slab.topping, rib_spacing=slab.rib_spacing)
        self.imply("typical joist", "", b=slab.rib, h=slab.h)

    def bar_schedule(self, beams):
        for beam in beams:
            for bar in beam.bars:
                weight = round(bar.count * bar.length / 1000 * MASS_PER_METRE[bar.size], 2)
                part = bar_part(bar.count, f"#{bar.size}", bar.length)
                self.show("schedule", part, member=name_key(beam.name), weight=weight)


def _facts(subject, part, values):
    literal = ("kind", "face", "zone", "bars", "ties", "continues")
    return [
        Fact(subject, part, aspect, fold(value) if isinstance(value, str) and aspect not in literal else value)
        for aspect, value in values.items()
        if value is not None
    ]
