"""Which parts of which sheets show a finding's evidence."""

from collections.abc import Iterable
from dataclasses import dataclass

from checker.model.facts import Source
from checker.model.geometry import Box
from checker.model.members import Member
from checker.model.review import Finding
from checker.model.sheet import Sheet
from reports.html.drawing import Drawing

# In text heights.
DETAIL_MARGIN = 4
SMALL_CROP_WIDTH = 60
SMALL_CROP_HEIGHT = 14


@dataclass(frozen=True)
class Crop:
    sheet: int
    context: Box  # what to show whole if its text stays legible: a member's detail, or else the marks
    marks: tuple[Source, ...]  # to highlight; the view starts at the first
    detail: bool = False  # the context is a member's detail


def evidence_to_show(finding: Finding, member: Member | None) -> tuple[Source, ...]:
    """A value that is read in fifty places is shown in one, and the member's own label and outline in none."""
    repeats = {source for each in finding.inputs if each.origin == "read" for source in each.sources[1:]}
    repeats.update(member.sources if member else ())
    evidence = (source for index, source in enumerate(finding.evidence) if not index or source not in repeats)
    return tuple(dict.fromkeys((*evidence, *(each.sources[0] for each in finding.inputs if each.sources))))


class Cropper:
    def __init__(self, sheets: Iterable[Sheet], pages: Iterable[Sheet] = ()) -> None:
        """`pages` are those of written reports."""
        self.drawings = [Drawing(sheet) for sheet in sheets]
        self.first_page = len(self.drawings)
        self.drawings += map(Drawing, pages)
        self._positions = {(each.sheet.file, each.sheet.name): index for index, each in enumerate(self.drawings)}

    def is_page(self, sheet: int) -> bool:
        return sheet >= self.first_page

    def sheet_of(self, source: Source) -> int | None:
        return self._positions.get((source.file, source.sheet or "")) if source.box else None

    def crops(self, evidence: Iterable[Source], member: Member | None = None) -> list[Crop]:
        """The member's detail with the evidence that lies in it, then a crop for each other place."""
        crops = [detail] if member and (detail := self._detail(member)) else []
        for source in dict.fromkeys(evidence) or (member.sources[:1] if member and not crops else ()):
            sheet = self.sheet_of(source)
            if sheet is None or source.box is None:
                continue
            for index, crop in enumerate(crops):
                if crop.sheet == sheet and self._has_room(crop, source.box):
                    context = Box.union((crop.context, source.box))
                    crops[index] = Crop(sheet, context, (*crop.marks, source), crop.detail)
                    break
            else:
                crops.append(Crop(sheet, source.box, (source,)))
        if member and crops and not crops[0].marks:
            label = next(source for source in member.sources if self.sheet_of(source) is not None)
            crops[0] = Crop(crops[0].sheet, crops[0].context, (label,), detail=True)
        return crops

    def _detail(self, member: Member) -> Crop | None:
        placed = [(sheet, s.box) for s in member.sources if s.box and (sheet := self.sheet_of(s)) is not None]
        if not placed or self.is_page(placed[0][0]):
            return None
        # Sources after the label and the detail are other places that show the member.
        sheet = placed[0][0]
        return Crop(sheet, Box.union(box for other, box in placed[:2] if other == sheet), (), detail=True)

    def _has_room(self, crop: Crop, box: Box) -> bool:
        height = self.drawings[crop.sheet].text_height(crop.context)
        if crop.detail:
            return crop.context.distance(box) <= DETAIL_MARGIN * height
        both = Box.union((crop.context, box))
        narrow = self.is_page(crop.sheet) or both.width <= SMALL_CROP_WIDTH * height
        fits = narrow and both.height <= SMALL_CROP_HEIGHT * height
        return fits or crop.context.encloses(box)
