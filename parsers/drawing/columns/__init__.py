"""Column despieces. docs/reading-columns.md describes the method."""
