"""Places where the documents are held against each other."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from checker.expressions.values import unknown
from checker.model import wording
from checker.model.facts import Fact, Facts, Source, fold
from checker.model.members import Member, name_key
from checker.model.review import Conflict
from checker.model.submission import Placement, SheetReading, Submission
from checker.model.vocabulary import KIND_NAMES, VOCABULARY
from checker.places.place import Known, Place, worked_out
from checker.places.vocabulary import MEANINGS

_FAMILIES = {"tie_beam": "beam", "joist": "beam", "confining_beam": "beam", "confining_column": "column"}
_FAMILIES |= {"pile_cap": "footing"}
MOST_SHEETS = 500  # a larger number is a code, not a count


def members_at(placement: Placement, members: list[Member]) -> list[Member]:
    """The details that could be the one meant by a label on a plan."""

    def family(kind: str) -> str:
        return _FAMILIES.get(kind, kind)

    def crossing(name: str) -> list[str]:
        return sorted(name_key(name).split("."))  # A-1 and 1A

    labels = [crossing(name) for name in (placement.name, placement.grid) if name]
    namesakes = [
        member
        for member in members
        if family(member.kind) == family(placement.kind)
        and (member.is_named(placement.name) or any(crossing(name) in labels for name in member.names))
    ]
    namesakes = [member for member in namesakes if member.is_named(placement.name)] or namesakes
    here = [member for member in namesakes if member.sources[0].file == placement.source.file]
    level = fold(placement.level or "")
    return [member for member in namesakes if level and level in fold(member.level or "")] or here or namesakes


def conflicts_of(submission: Submission) -> list[Conflict]:
    def within(facts: Facts, member: str | None = None, kind: str | None = None) -> list[Conflict]:
        return [Conflict(name, tuple(facts.all(name)), member, kind) for name in facts if len(facts.all(name)) > 1]

    # Each document words the project's name its own way.
    conflicts = [conflict for conflict in within(submission.project) if conflict.fact != "name"]
    for direction, facts in submission.directions.items():
        conflicts += [replace(conflict, direction=direction) for conflict in within(facts)]
    for kind, facts in submission.typical.items():
        conflicts += within(facts, kind=kind)
    for member in submission.members:
        for facts in (member.facts, *(segment.facts for segment in member.segments)):
            conflicts += within(facts, member.id)
    return conflicts


def document_places(project: Place, submission: Submission) -> Iterator[Place]:
    members = {member.id: member for member in submission.members}
    for conflict in conflicts_of(submission):
        meaning = VOCABULARY[conflict.fact]
        statements = (f"{wording.shown(fact.value, meaning.unit)} ({_cited(fact)})" for fact in conflict.values)
        scope = f" de {KIND_NAMES[conflict.kind][1]}" if conflict.kind else ""
        scope += f" en {conflict.direction.upper()}" if conflict.direction else ""
        detail = f"Los documentos dan valores distintos para «{meaning.label}»{scope}: {wording.listed(statements)}."
        sources = tuple(source for fact in conflict.values for source in fact.sources[:2])
        documents = {source.document for fact in conflict.values for source in fact.sources}
        document = next((one for one in ("soil_study", "drawing") if one in documents), "memoria")
        known = {"agrees": worked_out(False), "document": worked_out(document)}
        yield remark(project, "conflict", detail, sources, members.get(conflict.member or ""), **known)
    for found in submission.discrepancies:
        member = found.member if found.member in submission.members else None
        known = {"agrees": worked_out(False), "discrepancy": worked_out(found.sort)}
        yield remark(project, "discrepancy", found.message, found.sources, member, **known)
    yield from _placements(project, submission)
    yield from _sheet_numbers(project, submission.sheets)


def remark(
    project: Place, sort: str, detail: str, sources: tuple[Source, ...], member: Member | None = None, /, **known: Known
) -> Place:
    """A place that speaks for itself, about a member or else about the project."""
    if member is not None:
        known["kind"] = worked_out(member.kind)
    subject = member.name if member else "project"
    return Place(sort, None, known, project, member, subject, detail, sources)


def _cited(fact: Fact) -> str:
    source = fact.sources[0]
    where = f"{source.file}, página {source.page}" if source.page and source.document != "drawing" else source.file
    return f"«{source.text}», {where}" if source.text else where


def undetailed(submission: Submission) -> list[Placement]:
    """Members on a plan for which no detail was read, each once."""
    lacking = [one for one in submission.placements if not members_at(one, submission.members)]
    by_crossing = [one for one in submission.placements if one.kind == "column" and one.name == one.grid]
    if set(by_crossing) <= set(lacking) and any(member.kind == "column" for member in submission.members):
        lacking = [one for one in lacking if one not in by_crossing]  # the office names its columns by type
    return list({(one.kind, name_key(one.name)): one for one in lacking}.values())


def _placements(project: Place, submission: Submission) -> Iterator[Place]:
    for placement in undetailed(submission):
        what = f"{wording.capitalised(KIND_NAMES[placement.kind][0])} {placement.name}"
        detail = f"{what}: figura en la planta, pero no se encontró su despiece ni su detalle."
        detailed = Known(unknown("detail", MEANINGS["detailed"]), "missing")
        place = remark(project, "placement", detail, (placement.source,), detailed=detailed)
        place.known["kind"], place.subject = worked_out(placement.kind), placement.name
        yield place


def _sheet_numbers(project: Place, sheets: list[SheetReading]) -> Iterator[Place]:
    numbered: dict[str, list[SheetReading]] = defaultdict(list)
    for reading in (reading for reading in sheets if "number" in reading.title_block):
        numbered[name_key(str(reading.title_block["number"].value))].append(reading)

    def place(detail: str, readings: list[SheetReading], agrees: bool, repeated: bool = False) -> Place:
        sources = tuple(source for reading in readings for source in reading.title_block["number"].sources)
        known = {"agrees": worked_out(agrees), "repeated": worked_out(repeated)}
        return remark(project, "sheet_number", detail, sources, **known)

    if numbered:
        for reading in (reading for reading in sheets if "number" not in reading.title_block and reading.title_block):
            unnumbered = place(f"No se encontró el número del plano en el rótulo de {reading.sheet.file}.", [], False)
            unnumbered.subject = reading.sheet.file
            yield unnumbered
    for readings in (readings for readings in numbered.values() if len(readings) > 1):
        where = wording.listed(f"{reading.sheet.file} ({reading.sheet.name})" for reading in readings)
        yield place(
            f"El número de plano {readings[0].title_block['number'].value} se repite en {where}.", readings, False, True
        )
    yield from (place(*gap) for gap in _gaps(numbered))


def _gaps(numbered: dict[str, list[SheetReading]]) -> Iterator[tuple[str, list[SheetReading], bool]]:
    """Each series (E-01, E-02…) should run from 1 to the total that its title blocks state."""
    series: dict[str, dict[int, SheetReading]] = defaultdict(dict)
    for key, readings in numbered.items():
        prefix, _, last = key.rpartition(".")
        if last.isdigit() and int(last) <= MOST_SHEETS:
            series[prefix][int(last)] = readings[0]
    for prefix, present in series.items():
        totals = [str(one.title_block["total"].value) for one in present.values() if "total" in one.title_block]
        stated = [int(total) for total in totals if total.isdigit() and int(total) <= MOST_SHEETS]
        expected = range(1 if stated and min(present) < 100 else min(present), max([*stated, *present]) + 1)
        absent = [f"{prefix}-{n}" if prefix else str(n) for n in expected if n not in present]
        if absent:
            yield (
                f"Según la numeración de los rótulos, no se recibió el plano {wording.listed(absent, 'ni')}.",
                [*present.values()],
                False,
            )
        elif len(expected) > 1:
            yield f"Los {len(expected)} planos están numerados sin saltos.", [*present.values()], True
