"""Vector PDF: each page that is a drawing or a bar schedule becomes a Sheet, measured in points."""

from parsers.formats.pdf.document import read_pdf

__all__ = ["read_pdf"]
