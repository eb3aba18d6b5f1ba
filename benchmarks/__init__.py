"""Measurements against the targets in the documentation. Each module runs with `python -m`."""
