"""What opening a DXF and opening a DWG have in common."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from checker.model.submission import UnreadableError

HEAD_BYTES = 4096


def head(path: Path) -> bytes:
    """The first bytes of a file that has some."""
    try:
        with path.open("rb") as file:
            start = file.read(HEAD_BYTES)
    except OSError as error:
        raise UnreadableError(
            "unreadable_file",
            "No se pudo abrir el archivo: no existe, falta permiso o está bloqueado.",
        ) from error
    if not start.strip():
        raise UnreadableError("empty_file", "El archivo está vacío.")
    return start


@contextmanager
def collector_paused() -> Iterator[None]:
    """A drawing is millions of small objects that all stay alive, and looking for garbage among them is slow."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
