"""A memoria's design of members: on its own, and against what is drawn."""

from collections.abc import Iterable, Iterator

from checker.expressions import values
from checker.expressions.values import Range
from checker.model import wording
from checker.model.design import DesignedSteel, DesignSheet
from checker.model.facts import DocumentSort, Fact, Facts, Source, fold
from checker.model.members import Member
from checker.model.rebar import bar_size
from checker.model.submission import Placement, Submission
from checker.model.vocabulary import KIND_NAMES, VOCABULARY
from checker.places.documents import members_at
from checker.places.members import kind_place, member_place, member_places
from checker.places.place import Known, Place, is_scanned, known_facts, known_statements, lacking, worked_out, written

MATERIALS = ("fc", "fy", "ductility")
MAIN_KINDS = ("column", "beam")  # a memoria's general materials surely speak of these


def design_places(project: Place, submission: Submission) -> Iterator[Place]:
    yield from _materials(project, submission)
    yield from _loads(project, submission)
    for design in (one for one in submission.designs if not is_scanned(one.sources)):
        drawn = _drawn_members(design, submission)
        subject = wording.listed(design.names) or wording.capitalised(KIND_NAMES[design.kind][0])
        around = kind_place(project, submission, design.kind)
        known = known_facts(design.facts)
        yield from _on_its_own(Place("design", None, known, around, None, subject, sources=design.sources), design)
        for member in drawn:
            yield from _against(member_place(project, submission, member), member, design, submission)


def _drawn_members(design: DesignSheet, submission: Submission) -> list[Member]:
    drawn = [member for member in submission.members if member.sources[0].document == "drawing"]
    labels = (
        Placement(kind=design.kind, name=name, source=design.sources[0], level=design.level) for name in design.names
    )
    namesakes = (members_at(label, drawn) for label in labels)
    return list(dict.fromkeys(found[0] for found in namesakes if len(found) == 1))


def _chosen_area(steel: DesignedSteel) -> Known | None:
    areas = [bar.count * bar_size(bar.size).area for bar in steel.bars if bar.count and bar.size]
    if areas and len(areas) == len(steel.bars):
        return worked_out(sum(areas), (source for bar in steel.bars for source in bar.sources))
    return written(steel.chosen_area, steel.sources)


def _on_its_own(place: Place, design: DesignSheet) -> Iterator[Place]:
    for steel in design.steel:
        diameters = [bar_size(bar.size).diameter for bar in steel.bars if bar.size]
        stated = {"face": steel.face, "required_area": steel.required_area, "clear_spacing": steel.clear_spacing}
        stated |= {"designed_moment": steel.Mu, "d": steel.d}
        section = place.child(
            "designed_section",
            steel.label,
            chosen_area=_chosen_area(steel),
            bar_diameter=worked_out(max(diameters), steel.sources) if diameters else None,
            **{name: written(value, steel.sources) for name, value in stated.items()},
        )
        section.sources = steel.sources
        yield section
    for one in design.lengths:
        sources = (one.source,)
        length = place.child(
            "stated_length",
            one.label,
            stated_length=written(one.length, sources),
            hooked=worked_out(one.sort == "hook"),
            bar_diameter=worked_out(bar_size(one.size).diameter, sources),
            top_bars=written(one.top_bars, sources) or Known(values.decided(None, frozenset(["top_bars"])), "missing"),
            stated_confinement=written(one.confinement, sources),
            stated_reduction=written(one.reduction, sources),
        )
        length.sources = sources
        yield length


def _comparison(around: Place, compared: str, label: str, drawn: Known, designed: Known, unit: str) -> Place:
    names = ("drawn_ductility", "designed_ductility") if compared == "ductility" else ("drawn", "designed")
    known = dict(zip(names, (drawn, designed), strict=True))
    place = around.child("comparison", label, compared=worked_out(compared), **known)
    place.unit = unit
    return place


def _stated_in(document: DocumentSort, name: str, holders: Iterable[Facts]) -> Known | None:
    """What one sort of document says, whatever the others do."""
    own = Facts()
    for fact in (fact for facts in holders for fact in facts.all(name)):
        if sources := [one for one in fact.sources if one.document == document and one.origin in ("read", "derived")]:
            own.add(name, fact.value, *sources)
    return known_statements(name, own.all(name)) if own else None


def _materials(project: Place, submission: Submission) -> Iterator[Place]:
    for name in MATERIALS:
        meaning = VOCABULARY[name]
        general = _stated_in("memoria", name, [submission.project])
        drawn_general = _stated_in("drawing", name, [submission.project])
        if general and drawn_general:
            yield _comparison(project, name, meaning.label, drawn_general, general, meaning.unit)
        for kind, (_, plural) in KIND_NAMES.items():
            typical = submission.typical.get(kind, Facts())
            own = _stated_in("memoria", name, [typical])
            holders = [typical, *(member.facts for member in submission.members if member.kind == kind)]
            drawn = _stated_in("drawing", name, holders) or (drawn_general if own else None)
            if drawn and (designed := own or (general if kind in MAIN_KINDS else None)):
                yield _comparison(project, name, f"{meaning.label} de {plural}", drawn, designed, meaning.unit)


def _loads(project: Place, submission: Submission) -> Iterator[Place]:
    stated: dict[tuple[str, str | None], dict[DocumentSort, list[Fact]]] = {}
    for load in submission.loads:
        if load.source.origin == "read" and (load.space or load.sort in ("partitions", "finish")):
            by_document = stated.setdefault((load.sort, load.space), {})
            by_document.setdefault(load.source.document, []).append(Fact(load.value, (load.source,)))
    for by_document in stated.values():
        sides = [by_document.get("drawing", []), by_document.get("memoria", [])]
        if all(len({fact.value for fact in side}) == 1 for side in sides):
            drawn, designed = (worked_out(side[0].value, side[0].sources) for side in sides)
            yield _comparison(project, "load", sides[0][0].sources[0].text, drawn, designed, "kPa")


def _anywhere(places: list[Place], name: str, gap: str) -> Known:
    """The memoria does not say which of these places it designs, so a verdict must hold for all of them."""
    found = [place.stated(name) or lacking(gap) for place in places] or [lacking(gap)]
    sources: list[Source] = [source for one in found for source in one.sources]
    return worked_out(values.any_of((one.value for one in found), frozenset(["designed_place"])), sources)


def _against(around: Place, member: Member, design: DesignSheet, submission: Submission) -> Iterator[Place]:
    places = list(member_places(around, member, submission.standards))
    segments = [place for place in places if place.sort == "segment"]
    segments = [place for place in segments if fold(place.label or "") == fold(design.level or "?")] or segments
    sections = [place for place in places if place.sort == "section" and place.segment in segments]
    designed = known_facts(design.facts)
    for name in MATERIALS:
        drawn = _stated_in("drawing", name, [member.facts]) or _stated_in(
            "drawing", name, [submission.typical.get(member.kind, Facts())]
        )
        if name in designed and (drawn := drawn or _stated_in("drawing", name, [submission.project])):
            yield _comparison(around, name, VOCABULARY[name].label, drawn, designed[name], VOCABULARY[name].unit)
    yield from _sides(around, member, segments, designed)
    for steel in design.steel:
        if needed := written(steel.required_area, steel.sources) or _chosen_area(steel):
            yield _comparison(around, "area", steel.label, _drawn_area(sections, steel), needed, "mm²")
    for zone in design.tie_zones:
        if spacing := written(zone.spacing, zone.sources):
            name = "largest_tie_spacing" if zone.zone == "middle" else "end_tie_spacing"
            label = f"estribos del {wording.shown(zone.zone or 'end')}"
            if zone.zone in (None, "end", "middle"):
                place = _comparison(around, "spacing", label, _anywhere(segments, name, "tie_zones"), spacing, "mm")
                place.known["tie_diameter"] = _anywhere(segments, "tie_diameter", "tie_zones")
                if zone.size:
                    place.known["designed_tie_diameter"] = worked_out(bar_size(zone.size).diameter, zone.sources)
                yield place


def _sides(around: Place, member: Member, segments: list[Place], designed: dict[str, Known]) -> Iterator[Place]:
    names: list[str] = [name for name in ("b", "h", "l", "diameter") if name in designed]
    drawn = {name: _anywhere(segments, name, name) for name in names}
    turnable = {"column": ("b", "h"), "footing": ("b", "l"), "pile_cap": ("b", "l")}.get(member.kind)
    if turnable and set(turnable) <= set(names):
        # Documents name the two sides in either order.
        first, second = turnable

        def is_upright(sides: dict[str, Known]) -> bool:
            one, other = (sides[name].value for name in turnable)
            return isinstance(one, Range) and isinstance(other, Range) and one.low <= other.low

        if is_upright(drawn) != is_upright(designed):
            drawn[first], drawn[second] = drawn[second], drawn[first]
    for name in names:
        yield _comparison(around, "side", VOCABULARY[name].label, drawn[name], designed[name], "mm")


def _drawn_area(sections: list[Place], steel: DesignedSteel) -> Known:
    def is_there(section: Place) -> bool:
        position = section.known.get("position")
        return steel.at is None or position is None or position.value == values.exactly(steel.at)

    there = [section for section in sections if is_there(section)]
    for word in ("IZQ", "DER"):
        if word in fold(steel.label):
            there = [section for section in there if word in fold(section.label or "")] or there
    return _anywhere(there, f"{steel.face}_area" if steel.face in ("top", "bottom") else "steel_area", "bars")
