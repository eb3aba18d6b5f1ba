"""A review as result.json. docs/result.md describes it; keys may be added, never renamed or removed."""

from dataclasses import asdict, fields, is_dataclass, replace
from typing import Any

from checker.model.building import ExportTable
from checker.model.facts import Fact, Facts, Source
from checker.model.members import Bar, Member, Segment, TieZone
from checker.model.review import Finding, Review
from checker.model.submission import Remark, ScheduleRow, SheetReading, Submission
from checker.model.takeoff import take_off
from checker.model.vocabulary import INHERITED_FACTS, IRREGULARITIES

Json = dict[str, Any]
SCHEMA = 1
_FINDING_KEYS = (
    *("rule", "clause", "basis", "title", "subject", "member", "location", "status", "provided", "required"),
    *("relation", "unit", "governing", "marginal", "message", "fix", "assumptions", "missing", "caused_by"),
)
_RECOMPUTED_KEYS = ("rule", "clause", "title", "subject", "location", "provided", "required", "unit", "status")
_RECORDS = ("storey_tables", "loads", "combinations", "borings", "calculations", "designs", "contents")


def result_of(review: Review) -> Json:
    submission = review.submission
    project = _project_facts(submission)
    assumed_code = {} if "code" in project else {"code": review.packs[0].code}
    directions = {key: facts for key, facts in submission.directions.items() if facts}
    steel = take_off(submission)
    result = {
        "schema": SCHEMA,
        "version": review.version,
        "complete": review.complete,
        "counts": review.counts,
        "packs": [asdict(pack) for pack in review.packs],
        "documents": [asdict(document) for document in review.documents],
        "project": assumed_code | _project(project) | {key: _values(facts) for key, facts in directions.items()},
        "project_sources": _sources(project) | {key: _sources(facts) for key, facts in directions.items()},
        "defaults": {kind: _values(facts) for kind, facts in submission.typical.items() if facts},
        "defaults_sources": {kind: _sources(facts) for kind, facts in submission.typical.items() if facts},
        "conflicts": [
            {"fact": one.fact, "member": one.member, "kind": one.kind, "direction": one.direction}
            | {"values": list(map(_statement, one.values))}
            for one in review.conflicts
        ],
        "sheets": [_sheet(reading) for reading in submission.sheets],
        "members": [_member(member, submission) for member in submission.members],
        "schedules": [_schedule_row(row) for row in submission.schedules],
        **{name: _record(getattr(submission, name)) for name in _RECORDS},
        "exports": [_export(table) for table in submission.exports],
        "reports": [_record(replace(report, cited=[])) for report in submission.reports],
        "plots": {"spectra": _record(review.spectra), "drifts": _record(review.drifts)},
        "recomputed": [{key: getattr(one, key) for key in _RECOMPUTED_KEYS} for one in review.recomputed],
        "takeoff": {
            "weight": steel.mass,
            "by_size": steel.masses,
            "members": [{"name": one.name, "weight": one.mass, "by_size": one.masses} for one in steel.members],
        },
        "findings": [_finding(finding) for finding in review.findings],
        "questions": [asdict(question) for question in review.questions],
        "not_reviewed": review.not_reviewed,
        "diagnostics": [asdict(diagnostic) for diagnostic in submission.diagnostics],
    }
    plain: Json = _plain(result)
    return plain


def _plain(item: Any) -> Any:
    """Lists for tuples, and numbers without floating-point noise."""
    if isinstance(item, dict):
        return {key: _plain(value) for key, value in item.items()}
    if isinstance(item, list | tuple):
        return [_plain(value) for value in item]
    if isinstance(item, float):
        rounded = float(f"{item:.10g}")
        return int(rounded) if rounded.is_integer() else rounded
    return item


def _project_facts(submission: Submission) -> Facts:
    """A strength stated only by kind or by member is the project's too when every statement agrees."""
    project = Facts()
    project.extend(submission.project)
    holders = [*submission.typical.values(), *(member.facts for member in submission.members)]
    for name in ("fc", "fy"):
        everywhere = Facts()
        for fact in (fact for facts in holders for fact in facts.all(name)):
            everywhere.add(name, fact.value, *(source for source in fact.sources))
        read = all(source.origin != "given" for fact in everywhere.all(name) for source in fact.sources)
        if name not in project and everywhere.value(name) is not None and read:
            project.extend(everywhere)
    return project


def _project(facts: Facts) -> Json:
    stated = _values(facts)
    assessed = {key: stated.pop(f"has_{key}") for key in IRREGULARITIES if f"has_{key}" in stated}
    return stated | ({"irregularities": [key for key, present in assessed.items() if present]} if assessed else {})


def _record(item: Any) -> Any:
    """A record of the model, field by field, without what it does not state."""
    if isinstance(item, Source):
        return _evidence(item)
    if isinstance(item, Facts):
        return _values(item)
    if is_dataclass(item):
        stated = ((field.name, getattr(item, field.name)) for field in fields(item))
        return {name: _record(value) for name, value in stated if value is not None and value != []}
    return [_record(one) for one in item] if isinstance(item, list | tuple) else item


def _export(table: ExportTable) -> Json:
    described = {"file": table.source.file, "name": table.name, "sort": table.sort, "rows": table.rows}
    return described | {"units": table.units, "summary": table.summary, "warnings": table.warnings}


def _is_confirmed(fact: Fact) -> bool:
    return any(source.origin != "scanned" for source in fact.sources)


def _values(facts: Facts) -> Json:
    return {
        name: value for name in facts if (value := facts.value(name)) is not None and _is_confirmed(facts.all(name)[0])
    }


def _sources(facts: Facts) -> Json:
    return {name: [_evidence(source) for fact in facts.all(name) for source in fact.sources] for name in facts}


def _statement(fact: Fact) -> Json:
    return {"value": fact.value, "evidence": [_evidence(source) for source in fact.sources]}


def _evidence(source: Source) -> Json:
    more = {"sheet": source.sheet, "line": source.line, "note": source.note}
    more["box"] = source.box and [float(f"{edge:.6g}") for edge in source.box]  # type: ignore[assignment]
    always = {"file": source.file, "handle": source.handle, "page": source.page, "text": source.text}
    always |= {} if source.origin == "given" else {"document": source.document}
    return always | {"origin": source.origin} | {key: value for key, value in more.items() if value is not None}


def _remarks(remarks: list[Remark]) -> list[Json]:
    return [{"text": remark.text, "evidence": [_evidence(remark.source)]} for remark in remarks]


def _sheet(reading: SheetReading) -> Json:
    block = reading.title_block
    return {
        "file": reading.sheet.file,
        "name": reading.sheet.name,
        "page": reading.sheet.page,
        "title_block": {name: fact.value for name, fact in block.items() if _is_confirmed(fact)},
        "title_block_sources": {name: _statement(fact)["evidence"] for name, fact in block.items()},
        "read": _remarks(reading.read),
        "not_understood": _remarks(reading.not_understood),
        "out_of_scope": _remarks(reading.out_of_scope),
    }


def _callout(callout: Bar | TieZone, siblings: list[Bar]) -> Json:
    stated = {field.name: getattr(callout, field.name) for field in fields(callout) if field.name != "sources"}
    if isinstance(callout, Bar):
        stated["continues"] = siblings.index(callout.continues) if callout.continues in siblings else None
    evidence = [_evidence(source) for source in callout.sources]
    return {name: value for name, value in stated.items() if value is not None} | {"evidence": evidence}


def _steel(bars: list[Bar] | None, zones: list[TieZone] | None) -> Json:
    lists: dict[str, list[Bar] | list[TieZone] | None] = {"bars": bars, "tie_zones": zones}
    return {key: [_callout(one, bars or []) for one in items] for key, items in lists.items() if items is not None}


def _segment(segment: Segment) -> Json:
    geometry = {name: getattr(segment, name) for name in ("start", "end", "start_bearing", "end_bearing")}
    return (
        {"label": segment.label}
        | _values(segment.facts)
        | dict.fromkeys(side for side in segment.variable if side not in segment.facts)
        | {name: value for name, value in geometry.items() if value is not None}
        | _steel(segment.bars, segment.tie_zones)
        | {"sources": _sources(segment.facts)}
    )


def _member(member: Member, submission: Submission) -> Json:
    facts = Facts()
    facts.extend(submission.typical.get(member.kind) or Facts())
    for name in (name for name in INHERITED_FACTS if facts.value(name) == submission.project.value(name)):
        facts.discard(name)
    facts.override(member.facts)
    first = _values(member.segments[0].facts) if member.segments else {}
    section = {side: first[side] for side in ("b", "h", "diameter") if side in first and side not in facts}
    bars = member.bars or [bar for segment in member.segments for bar in segment.bars or ()]
    zones = member.tie_zones or [zone for segment in member.segments for zone in segment.tie_zones or ()]
    return (
        {"id": member.id, "kind": member.kind, "names": member.names, "level": member.level}
        | ({"quantity": member.quantity} if member.quantity else {})
        | section
        | _values(facts)
        | _steel(bars, zones)
        | {
            "segments": [_segment(segment) for segment in member.segments],
            "sections": [{"label": one.label, "at": one.at} | _values(one.facts) for one in member.sections],
            "doubts": [{"text": doubt.reason, "evidence": [_evidence(doubt.source)]} for doubt in member.doubts],
            "sources": _sources(facts),
            "evidence": [_evidence(source) for source in member.sources],
        }
    )


def _schedule_row(row: ScheduleRow) -> Json:
    stated = {field.name: getattr(row, field.name) for field in fields(row) if field.name != "source"}
    return {"file": row.source.file} | stated | {"evidence": [_evidence(row.source)]}


def _finding(finding: Finding) -> Json:
    return {key: getattr(finding, key) for key in _FINDING_KEYS} | {
        "calculation": [{field.name: getattr(step, field.name) for field in fields(step)} for step in finding.steps],
        "evidence": [_evidence(source) for source in finding.evidence],
    }
