"""A review as one self-contained HTML file."""

from reports.html.page import render_html

__all__ = ["render_html"]
