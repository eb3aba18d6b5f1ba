"""Memorias de cálculo and other written reports: pages of text in, facts out."""
