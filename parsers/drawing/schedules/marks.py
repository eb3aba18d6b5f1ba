"""Callouts with a mark (`4Ø12Mc100`) leave their length to a bar schedule."""

from collections import defaultdict

from checker.model.members import Bar, Member, TieZone, name_key
from checker.model.submission import ScheduleRow, Submission


def fill_lengths(submission: Submission) -> None:
    """Give each marked callout the length of its row. Its size and count stay as called out."""
    marked: dict[str, list[ScheduleRow]] = defaultdict(list)
    for listed in submission.schedules:
        if listed.mark:
            marked[name_key(listed.mark)].append(listed)
    for member in submission.members:
        for steel in _steel_of(member):
            row = _row_for(steel, member, marked.get(name_key(steel.mark), [])) if steel.mark else None
            if row and isinstance(steel, Bar) and steel.length is None:
                steel.length, steel.sources = row.length, (*steel.sources, row.source)
            elif row and isinstance(steel, TieZone) and steel.cut_length is None:
                steel.cut_length, steel.sources = row.length, (*steel.sources, row.source)


def _steel_of(member: Member) -> list[Bar | TieZone]:
    steel: list[Bar | TieZone] = [*member.bars, *member.tie_zones]
    for segment in member.segments:
        steel += [*(segment.bars or ()), *(segment.tie_zones or ())]
    return steel


def _row_for(steel: Bar | TieZone, member: Member, rows: list[ScheduleRow]) -> ScheduleRow | None:
    """Marks may start again for each member or sheet, so the nearest rows count, and they must agree."""
    own = [row for row in rows if row.member and any(map(member.is_named, row.member.replace(",", " ").split()))]
    own = own or [row for row in rows if row.member and member.is_named(row.member)]
    shared = [row for row in rows if not row.member or not any(character.isdigit() for character in row.member)]
    callout = steel.sources[0]
    beside = [row for row in shared if (row.source.file, row.source.sheet) == (callout.file, callout.sheet)]
    nearest = own or beside or shared
    return nearest[0] if len({row.length for row in nearest}) == 1 and nearest[0].length else None
