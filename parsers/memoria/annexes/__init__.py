"""What is bound with a memoria: the design sheets of its members, and the soil study."""

from checker.model.submission import Submission
from parsers.memoria.annexes import borings, designs, soil
from parsers.memoria.annexes.study_pages import soil_study_pages
from parsers.memoria.document import Document

__all__ = ["read", "soil_study_pages"]


def read(document: Document, submission: Submission) -> None:
    # A memoria often sums up the exploration, and is then the only document that tells of it.
    borings.read(document, submission)
    if document.sort == "soil_study":
        soil.read(document, submission)
    else:
        designs.read(document, submission)
