"""A sheet being read: a spatial index over it, and a record of which texts are already understood."""

from collections.abc import Sequence
from typing import Generic, Protocol, TypeVar

import numpy as np
import shapely

from checker.model.facts import Facts
from checker.model.geometry import Box
from checker.model.sheet import Sheet, Text
from checker.model.submission import SheetReading, Submission


class Boxed(Protocol):
    @property
    def box(self) -> Box: ...


AnyItem = TypeVar("AnyItem", bound=Boxed)


class Index(Generic[AnyItem]):
    def __init__(self, items: Sequence[AnyItem]) -> None:
        self.all = items
        bounds = np.array([item.box for item in items], dtype=float).reshape(-1, 4)
        self._tree = shapely.STRtree(shapely.box(*bounds.T))

    def touching(self, box: Box) -> list[AnyItem]:
        return [self.all[position] for position in sorted(self._tree.query(shapely.box(*box)))]

    def inside(self, box: Box) -> list[AnyItem]:
        return [item for item in self.touching(box) if box.encloses(item.box)]


class Canvas:
    """What a recogniser is handed. It adds what it finds to `found` and `reading`, and claims the texts it used."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.texts = Index(sheet.texts)
        self.strokes = Index(sheet.strokes)
        self.circles = Index(sheet.circles)
        self.dimensions = Index(sheet.dimensions)
        self.reading = SheetReading(sheet)
        self.found = Submission(sheets=[self.reading])
        self.schedule_cells: list[Box] = []  # what is drawn in one speaks of that cell alone
        self.first_ties: dict[str, Facts] = {}  # by kind: from notes that name no member, until the members are known
        self._claimed: set[Text] = set()

    def claim(self, *texts: Text) -> None:
        self._claimed.update(texts)

    def unclaimed(self, box: Box | None = None) -> list[Text]:
        texts = self.texts.all if box is None else self.texts.touching(box)
        return [text for text in texts if text not in self._claimed]
