"""Write a review's files."""

import json
from collections.abc import Callable, Iterable
from pathlib import Path

from checker.model.located import InvalidInputError
from checker.model.review import Review
from reports.result_json import result_of


def _html(review: Review) -> bytes:
    from reports.html import render_html

    return render_html(review).encode("utf-8", errors="replace")


def _json(review: Review) -> bytes:
    return json.dumps(result_of(review), ensure_ascii=False).encode("utf-8", errors="replace")


FORMATS: dict[str, tuple[str, Callable[[Review], bytes]]] = {
    "html": ("informe.html", _html),
    "json": ("result.json", _json),
}
ALWAYS = ("html", "json")


def formats_named(names: Iterable[str]) -> list[str]:
    names = [name.strip().lower() for name in names if name.strip()]
    if unknown := [name for name in names if name not in (*FORMATS, "all")]:
        raise InvalidInputError(f"No existe el formato «{unknown[0]}». Disponibles: {', '.join(FORMATS)}, all.")
    return [name for name in FORMATS if name in (*ALWAYS, *names) or "all" in names]


def write_outputs(review: Review, folder: Path, formats: Iterable[str]) -> list[Path]:
    """The report's path comes first, but result.json is written first: it holds the whole review."""
    names = formats_named(formats)
    for file, render in (FORMATS[name] for name in sorted(names, key=lambda name: name != "json")):
        write_file(folder / file, render(review))
    return [folder / FORMATS[name][0] for name in names]


def write_file(path: Path, content: bytes) -> Path:
    """The file is whole or is not there, even if the program dies halfway."""
    partial = path.with_name(f".{path.name}.parcial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(content)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        advice = "Compruebe que la carpeta admita escritura y que el archivo no esté abierto en otro programa."
        raise InvalidInputError(f"No se pudo escribir «{path}» ({error.strerror}). {advice}") from None
    return path
