"""The data that the page's script works from. Whatever repeats is stored once, and cited by its position."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import asdict
from typing import Generic, TypeVar

from checker.model.facts import Source
from checker.model.members import Member
from checker.model.review import BASIS_NAMES, STATUS_NAMES, Finding, Input, Review, Step
from checker.model.wording import capitalised
from reports.html import phrases
from reports.html.crops import Crop, Cropper, evidence_to_show

Key = TypeVar("Key", bound=Hashable)
Record = dict[str, object]
RULE_FIELDS = ("rule", "clause", "basis", "title", "requirement")


class Table(Generic[Key]):
    def __init__(self, record: Callable[[Key], object]) -> None:
        self.rows: list[object] = []
        self._record = record
        self._positions: dict[Key, int] = {}

    def cite(self, key: Key) -> int:
        position = self._positions.get(key)
        if position is None:
            position = self._positions[key] = len(self.rows)
            self.rows.append(self._record(key))
        return position


class Payload:
    """The templates cite findings and crops as they go, and ask for `data` last."""

    def __init__(self, review: Review) -> None:
        self._review = review
        self._members = {member.id: member for member in review.submission.members}
        pages = (page for report in review.submission.reports for page in report.cited)
        self._cropper = Cropper((reading.sheet for reading in review.submission.sheets), pages)
        self._texts: Table[str] = Table(str)
        self._rules: Table[tuple[str, ...]] = Table(lambda values: dict(zip(RULE_FIELDS, values, strict=True)))
        self._steps: Table[Step] = Table(asdict)
        self._inputs = Table(self._input)
        self._sources = Table(self._source)
        self._crops = Table(self._crop)
        self._evidence = Table(self._crops_of)
        self._findings = [self._finding(finding) for finding in review.findings]
        self._cited = {f: at for at, f in enumerate(review.findings) if f.recomputes or f.status in ("fail", "warning")}

    def finding(self, finding: Finding) -> int:
        return self._cited[finding]

    def crop(self, sources: Iterable[Source], member: Member | None = None) -> int | None:
        """The first place on a sheet that shows these sources, if there is any."""
        crops = self._cropper.crops(sources, member)
        return self._crops.cite(crops[0]) if crops else None

    def drawings(self) -> list[Record]:
        return [drawing.data() for drawing in self._cropper.drawings]

    def data(self) -> Record:
        return {
            "statuses": STATUS_NAMES,
            "bases": BASIS_NAMES,
            "origins": phrases.ORIGINS,
            "sheets": [self._sheet_name(index) for index in range(len(self._cropper.drawings))],
            "firstPage": self._cropper.first_page,
            "compared": phrases.COMPARED,
            "findings": self._findings,
            "rules": self._rules.rows,
            "steps": self._steps.rows,
            "inputs": self._inputs.rows,
            "sources": self._sources.rows,
            "evidence": self._evidence.rows,
            "crops": self._crops.rows,
            "texts": self._texts.rows,
        }

    def _sheet_name(self, index: int) -> str:
        sheet = self._cropper.drawings[index].sheet
        return phrases.page_name(sheet) if self._cropper.is_page(index) else phrases.sheet_name(sheet, self._review)

    def _finding(self, finding: Finding) -> Record:
        member = self._members.get(finding.member or "")
        provided, required = phrases.comparison(finding)
        texts = {
            "subject": phrases.subject(finding, self._members),
            "kind": capitalised(phrases.kind_name(member.kind)) if member else None,
            "location": finding.location,
            "message": finding.message,
            "provided": provided,
            "required": required,
            "shortfall": phrases.shortfall(finding),
            "governing": finding.governing,
            "fix": finding.fix,
            "cause": finding.caused_by,
        }
        record: Record = {
            "status": finding.status,
            "rule": self._rules.cite(tuple(getattr(finding, name) for name in RULE_FIELDS)),
            "texts": {name: self._texts.cite(text) for name, text in texts.items() if text},
            "steps": [self._steps.cite(step) for step in finding.steps],
            "inputs": [self._inputs.cite(each) for each in finding.inputs],
            "evidence": self._evidence.cite((evidence_to_show(finding, member), member)),
        }
        if finding.assumptions:
            record["assumptions"] = [self._texts.cite(text) for text in finding.assumptions]
        if finding.recomputes:
            record["recomputes"] = True
        if finding.marginal:
            record["marginal"] = True
        return record

    def _crops_of(self, key: tuple[tuple[Source, ...], Member | None]) -> Record:
        evidence, member = key
        return {
            "sources": [self._sources.cite(source) for source in evidence],
            "crops": [self._crops.cite(crop) for crop in self._cropper.crops(evidence, member)],
        }

    def _input(self, given: Input) -> Record:
        return {
            "label": capitalised(given.label),
            "symbol": given.symbol,
            "shown": given.shown,
            "origin": given.origin,
            "sources": [self._sources.cite(source) for source in phrases.distinct(given.sources)],
        }

    def _source(self, source: Source) -> Record:
        record: Record = {"place": self._texts.cite(phrases.place(source)), "text": source.text}
        if source.note:
            record["note"] = self._texts.cite(source.note)
        sheet = self._cropper.sheet_of(source)
        if sheet is not None and source.box:
            drawing = self._cropper.drawings[sheet]
            height = drawing.steps(drawing.text_height(source.box))
            record |= {"sheet": sheet, "box": drawing.rectangle(source.box), "textHeight": height}
        return record

    def _crop(self, crop: Crop) -> Record:
        drawing = self._cropper.drawings[crop.sheet]
        return {
            "sheet": crop.sheet,
            "box": drawing.rectangle(crop.context),
            "textHeight": drawing.steps(drawing.text_height(crop.context)),
            "marks": [self._sources.cite(source) for source in crop.marks],
            "detail": crop.detail,
        }
