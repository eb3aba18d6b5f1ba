"""The facts model, the rule engine and the recomputations. Knows no file format."""
