"""Optional content that is switched off.

PDFium obeys a layer's state when it paints but does not tell it, so each layer and each form is painted alone.
"""

from collections import defaultdict
from collections.abc import Iterable

import pypdfium2
import pypdfium2.raw as pdfium

from checker.model.geometry import Box
from parsers.formats.pdf import objects
from parsers.formats.pdf.objects import Handle, Matrix

PROOF_SIZES = (32, 2000)  # pixels: round the first object, which nearly always settles it, then the whole page

Group = tuple[str, tuple[int, ...]]  # a layer, and the forms that lead to it


def hidden_objects(page: pypdfium2.PdfPage) -> set[int]:
    """The addresses of the objects that a viewer does not paint."""
    survey = _Survey()
    survey.add(objects.page_objects(page), (), objects.IDENTITY)
    optional = [group for group in survey.groups if group != ("", ())]
    if not optional:
        return set()
    everything = [*survey.forms.values(), *(handle for handles in survey.groups.values() for handle in handles)]
    _switch(everything, on=False)
    hidden = {
        objects.address(each) for group in optional if not survey.paints(page, group) for each in survey.groups[group]
    }
    _switch(everything, on=True)
    return hidden


def _switch(handles: Iterable[Handle], *, on: bool) -> None:
    for handle in handles:
        pdfium.FPDFPageObj_SetIsActive(handle, on)


class _Survey:
    def __init__(self) -> None:
        self.groups: dict[Group, list[Handle]] = defaultdict(list)
        self.forms: dict[int, Handle] = {}
        self._matrices: dict[tuple[int, ...], Matrix] = {}

    def add(self, handles: Iterable[Handle], forms: tuple[int, ...], matrix: Matrix) -> None:
        self._matrices[forms] = matrix
        for handle in handles:
            if pdfium.FPDFPageObj_GetType(handle) == pdfium.FPDF_PAGEOBJ_FORM:
                self.forms[objects.address(handle)] = handle
                self.add(
                    objects.form_objects(handle), (*forms, objects.address(handle)), objects.matrix_of(handle, matrix)
                )
            else:
                self.groups[objects.layer_of(handle), forms].append(handle)

    def paints(self, page: pypdfium2.PdfPage, group: Group) -> bool:
        members, matrix = self.groups[group], self._matrices[group[1]]
        handles = [*members, *(self.forms[form] for form in group[1])]
        first = Box.around(objects.bounds_of(members[0], matrix)).grown(1)
        proofs = zip((first, Box(*page.get_bbox())), PROOF_SIZES, strict=True)
        _switch(handles, on=True)
        painted = any(
            objects.picture(page, box, size / max(box.width, box.height), on_paper=False)[:, :, 3].any()
            for box, size in proofs
        )
        _switch(handles, on=False)
        return painted
