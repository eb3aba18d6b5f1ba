"""Despieces of beams, tie beams and joists. docs/reading-beams.md describes the method."""

from parsers.drawing.beams.reader import recognise

__all__ = ["recognise"]
