"""Plomada reviews structural drawings against NSR-10. What this module exports is the public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from plomada.api import InvalidInputError, Result, check

__all__ = ["InvalidInputError", "Result", "check"]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `plomada --help` answers at once.
    if name in __all__:
        return getattr(import_module("plomada.api"), name)
    raise AttributeError(f"module 'plomada' has no attribute {name!r}")
