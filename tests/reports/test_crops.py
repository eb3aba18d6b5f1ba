from dataclasses import replace

import numpy as np

from checker.model.facts import Source
from checker.model.geometry import Box
from checker.model.review import Input
from checker.model.sheet import Sheet, Stroke
from reports.html.crops import Cropper, evidence_to_show
from reports.html.drawing import Drawing, packed


def test_numbers_are_packed_as_the_polyline_format_documents():
    assert packed(np.array([3850000, -12020000, 220000, -75000, 0])) == "_p~iF~ps|U_ulLnnqC?"


def test_a_sheet_with_no_text_keeps_its_proportions():
    drawing = Drawing(Sheet("a.dxf", "Model", strokes=[Stroke(((1e9, 0), (1e9 + 8, 2)))]))
    left, top, right, bottom = drawing.rectangle(Box(1e9, 0, 1e9 + 8, 2))
    assert right - left == 4 * (bottom - top) > 1000


def test_the_member_comes_first_and_far_evidence_gets_its_own_crop(review):
    sheet, beam = review.submission.sheets[0].sheet, review.submission.members[0]
    ties, note = review.observations[0].worst.evidence
    detail, far = Cropper([sheet]).crops([note, ties], beam)
    assert (detail.context, detail.marks) == (Box(0, -6, 100, 32), (ties,))
    assert (far.context, far.marks) == (note.box, (note,))


def test_a_member_with_no_evidence_in_its_detail_shows_its_label(review):
    sheet, beam = review.submission.sheets[0].sheet, review.submission.members[0]
    assert [crop.marks for crop in Cropper([sheet]).crops([], beam)] == [beam.sources[:1]]


def test_neighbouring_notes_share_a_crop(review):
    sheet = review.submission.sheets[0].sheet
    notes = [Source(sheet.file, sheet=sheet.name, box=Box(500, y, 520, y + 2)) for y in (300, 296, 100)]
    assert [len(crop.marks) for crop in Cropper([sheet]).crops(notes)] == [2, 1]


def test_a_value_read_in_many_places_is_shown_in_one(review):
    beam, finding = review.submission.members[0], review.observations[0].worst
    ties = finding.evidence[0]
    covers = tuple(Source("E-01.dxf", "0.04", handle=str(handle)) for handle in range(50))
    inputs = (Input("cover", "recubrimiento", "r", "40 mm", "read", covers),)
    finding = replace(finding, inputs=inputs, evidence=(ties, *covers, *beam.sources))
    assert evidence_to_show(finding, beam) == (ties, covers[0])


def test_a_source_on_no_sheet_has_no_crop(review):
    cropper = Cropper([review.submission.sheets[0].sheet])
    assert cropper.crops([Source("proyecto.yaml", origin="given", line=3)]) == []
