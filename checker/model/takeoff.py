"""The steel take-off: from each member's despiece, or else from the bar schedules, never from both."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.model.members import Member, name_key
from checker.model.rebar import bar_size
from checker.model.submission import ScheduleRow, Submission

UNNAMED = "Sin elemento"


@dataclass(frozen=True)
class MemberSteel:
    name: str
    member: str | None  # `Member.id`; None for one that only a schedule names
    origin: Literal["drawing", "schedule"]
    copies: int
    lengths: dict[str, float]  # mm by bar size, of all the copies

    @property
    def masses(self) -> dict[str, float]:
        return {size: _mass(size, length) for size, length in self.lengths.items()}

    @property
    def mass(self) -> float:
        return sum(self.masses.values())


@dataclass(frozen=True)
class Omission:
    """Callouts or schedule rows that could not be weighed."""

    name: str
    reason: str  # in Spanish
    texts: tuple[str, ...]  # as the document has them


@dataclass
class Takeoff:
    members: list[MemberSteel] = field(default_factory=list)
    omissions: list[Omission] = field(default_factory=list)

    @property
    def lengths(self) -> dict[str, float]:
        """mm by bar size, thinnest first."""
        total = _by_size(pair for steel in self.members for pair in steel.lengths.items())
        return dict(sorted(total.items(), key=lambda pair: bar_size(pair[0]).diameter))

    @property
    def masses(self) -> dict[str, float]:
        return {size: _mass(size, length) for size, length in self.lengths.items()}

    @property
    def mass(self) -> float:
        return sum(self.masses.values())


class _Piece(NamedTuple):
    size: str | None
    length: float | None  # of all its bars
    lack: str  # why there is no length
    text: str


def take_off(submission: Submission) -> Takeoff:
    takeoff = Takeoff()
    scheduled = _rows_by_member(submission.schedules)
    drawn: list[Member] = []
    for member in submission.members:
        pieces = list(_callouts(member))
        if any(piece.size and piece.length for piece in pieces):
            drawn.append(member)
        elif any(_stands_for(name, member) for name in scheduled):
            continue
        copies = member.quantity or len(member.names)
        _add(takeoff, MemberSteel(", ".join(member.names), member.id, "drawing", copies, {}), pieces)

    for name, rows in scheduled.items():
        if name == UNNAMED and drawn:
            reason = "la fila no dice de qué elemento es y podría repetir un despiece"
            takeoff.omissions.append(Omission(name, reason, tuple(row.source.text for row in rows)))
        elif not any(_stands_for(name, member) for member in drawn):
            owner = next((member.id for member in submission.members if _stands_for(name, member)), None)
            _add(takeoff, MemberSteel(name, owner, "schedule", 1, {}), map(_row_piece, rows))
    return takeoff


def _add(takeoff: Takeoff, steel: MemberSteel, pieces: Iterable[_Piece]) -> None:
    lacking: dict[str, list[str]] = defaultdict(list)
    for size, length, lack, text in pieces:
        if size and length:
            steel.lengths[size] = steel.lengths.get(size, 0) + length * steel.copies
        else:
            lacking[lack if size else "falta el diámetro"].append(text)
    if steel.lengths:
        takeoff.members.append(steel)
    takeoff.omissions += [Omission(steel.name, reason, tuple(texts)) for reason, texts in lacking.items()]


def _callouts(member: Member) -> Iterator[_Piece]:
    for bar in (*member.bars, *(bar for segment in member.segments for bar in segment.bars or ())):
        yield _piece(bar.size, bar.count, bar.length, bar.sources[0].text if bar.sources else "")
    for ties in (*member.tie_zones, *(ties for segment in member.segments for ties in segment.tie_zones or ())):
        yield _piece(ties.size, ties.count, ties.cut_length, ties.sources[0].text if ties.sources else "")
    for section in member.sections:
        if any((section.facts.number(legs) or 0) > 2 for legs in ("legs_b", "legs_h")):
            yield _Piece("?", None, "no se cuentan los ganchos suplementarios", section.label)
    for doubt in member.doubts:
        yield _Piece("?", None, "no se entendió", doubt.source.text)


def _piece(size: str | None, count: int | None, length: float | None, text: str) -> _Piece:
    lack = "falta la cantidad" if length else "falta la longitud de corte"
    return _Piece(size, count * length if count and length else None, lack, text)


def _row_piece(row: ScheduleRow) -> _Piece:
    piece = _piece(row.size, row.count, row.length, row.source.text)
    return piece if piece.length else piece._replace(length=row.total_length)


def _rows_by_member(rows: list[ScheduleRow]) -> dict[str, list[ScheduleRow]]:
    """A schedule is often handed in twice, as PDF and as Excel: only the first file that names a member counts."""
    grouped: dict[str, list[ScheduleRow]] = {}
    for row in rows:
        own = grouped.setdefault(name_key(row.member or UNNAMED), [])
        if not own or not row.member or own[0].source.file == row.source.file:
            own.append(row)
    return {own[0].member or UNNAMED: own for own in grouped.values()}


def _stands_for(scheduled_name: str, member: Member) -> bool:
    """A schedule may put words before the name, as in `Viga V-1`."""
    words = scheduled_name.split()
    while words:
        if member.is_named(" ".join(words)):
            return True
        if not words.pop(0).isalpha():
            break
    return False


def _by_size(lengths: Iterable[tuple[str, float]]) -> dict[str, float]:
    total: dict[str, float] = defaultdict(float)
    for size, length in lengths:
        total[size] += length
    return total


def _mass(size: str, length: float) -> float:
    return bar_size(size).mass * length / 1000
