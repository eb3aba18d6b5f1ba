"""The outcome of a review: what every report is made from."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Literal

from checker.model.facts import Fact, Source
from checker.model.plots import DriftPlot, SpectrumPlot
from checker.model.submission import Submission

Status = Literal["fail", "warning", "unverified", "pass", "not_applicable"]
Basis = Literal["code", "commentary", "practice", "owner"]

STATUS_NAMES: dict[Status, str] = {
    "fail": "NO CUMPLE",
    "warning": "ADVERTENCIA",
    "unverified": "NO VERIFICABLE",
    "pass": "CUMPLE",
    "not_applicable": "N/A",
}
BASIS_NAMES: dict[Basis, str] = {
    "code": "reglamento",
    "commentary": "comentario del reglamento",
    "practice": "buena práctica",
    "owner": "requisito del propietario",
}
MARGINAL = 0.01


@dataclass(frozen=True, slots=True)
class Step:
    """One line of a calculation, ready to print."""

    label: str  # "8 diámetros de la barra longitudinal menor"
    formula: str  # "8·db"
    substituted: str  # "8·12.7"
    result: str  # "101.6 mm", a range, or "?"
    role: Literal["definition", "provided", "limit"]
    governs: bool = False


@dataclass(frozen=True, slots=True)
class Input:
    """A fact that a finding rests on, ready to print."""

    name: str
    label: str
    symbol: str
    shown: str  # "300 mm"
    origin: Literal["read", "derived", "given", "assumed", "missing", "contradicted"]
    sources: tuple[Source, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    rule: str
    clause: str
    basis: Basis
    title: str
    requirement: str
    status: Status
    message: str
    subject: str  # a member's first name, a file's name or "project"
    member: str | None = None  # `Member.id`
    location: str | None = None
    provided: float | None = None
    required: float | None = None
    relation: Literal["≥", "≤", "="] | None = None
    unit: str = ""
    governing: str | None = None  # the label of the limit that governs
    steps: tuple[Step, ...] = ()
    inputs: tuple[Input, ...] = ()
    fix: str | None = None
    assumptions: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()  # names of the facts that would decide it
    caused_by: str | None = None
    evidence: tuple[Source, ...] = ()  # what `provided` was read from comes first
    weight: int = 2  # how much the rule matters to safety, 1 to 3
    recomputes: bool = False  # `provided` is a figure of the documents, and `required` the same one worked out again

    @property
    def shortfall(self) -> float | None:
        """By how much a limit is missed, as a share of the limit."""
        if self.status not in ("fail", "warning") or self.provided is None or not self.required:
            return None
        return abs(self.provided - self.required) / abs(self.required)

    @property
    def marginal(self) -> bool:
        return self.shortfall is not None and self.shortfall < MARGINAL


@dataclass(frozen=True)
class Observation:
    """The findings that break one rule, worst first."""

    findings: tuple[Finding, ...]

    @property
    def worst(self) -> Finding:
        return self.findings[0]

    @property
    def marginal(self) -> bool:
        return all(finding.marginal for finding in self.findings)


@dataclass(frozen=True)
class Question:
    """A missing fact, and the checks that wait for it."""

    fact: str
    kind: str | None  # the kind of member that lacks it; None for the project
    text: str
    members: tuple[str, ...]  # ids
    unlocks: int  # findings that wait for this fact alone
    affects: int  # findings that wait for it, alone or with others
    clauses: tuple[str, ...]
    answerable: bool  # the project file has a key of this name; otherwise only the designer can settle it


@dataclass(frozen=True)
class Conflict:
    fact: str
    values: tuple[Fact, ...]
    member: str | None = None
    kind: str | None = None
    direction: str | None = None


@dataclass(frozen=True)
class Document:
    file: str
    state: Literal["read", "unread", "ignored", "project_file"]
    sha256: str | None = None


@dataclass(frozen=True)
class PackInfo:
    name: str
    version: str
    title: str
    code: str | None = None


@dataclass(eq=False, kw_only=True)
class Review:
    submission: Submission  # with the project file applied
    findings: list[Finding]
    observations: list[Observation]  # failures, then warnings; what matters most comes first
    questions: list[Question]  # what unlocks most comes first
    conflicts: list[Conflict]
    not_reviewed: list[str]  # sentences in Spanish
    packs: list[PackInfo]
    documents: list[Document] = field(default_factory=list)
    version: str = ""
    spectra: list[SpectrumPlot] = field(default_factory=list)
    drifts: list[DriftPlot] = field(default_factory=list)

    @property
    def recomputed(self) -> list[Finding]:
        """The rows of a table of stated against recomputed figures."""
        return [one for one in self.findings if one.recomputes and None not in (one.provided, one.required)]

    @property
    def counts(self) -> dict[Status, int]:
        counted = Counter(finding.status for finding in self.findings)
        return {status: counted[status] for status in STATUS_NAMES}

    @property
    def complete(self) -> bool:
        """Every document was read, every rule ran, and something was decided."""
        counts = self.counts
        troubled = any(diagnostic.severity == "error" for diagnostic in self.submission.diagnostics)
        return not troubled and counts["pass"] + counts["fail"] > 0
