"""Drawn cross-sections of columns and beams."""
