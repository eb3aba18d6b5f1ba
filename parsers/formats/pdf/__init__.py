"""Vector PDF: each page that is a drawing or a bar schedule becomes a Sheet, measured in points."""

from parsers.formats.pdf.document import open_pdf, read_pdf
from parsers.formats.pdf.kinds import PageKind, page_kinds

__all__ = ["PageKind", "open_pdf", "page_kinds", "read_pdf"]
