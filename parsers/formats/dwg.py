"""Reads a DWG file, R14 to 2018, through ACadSharp."""

import re
from pathlib import Path
from typing import Any

from checker.model.submission import Diagnostic, UnreadableError
from parsers.formats.cad import files, shapes
from parsers.formats.cad.parts import CadFile, Layout, Viewport, layer
from parsers.formats.cad.sheets import plot
from parsers.formats.drawing import Drawing
from parsers.formats.dwg_entities import Translator, kind_of, numbers, xy

VERSIONS = (b"AC1014", b"AC1015", b"AC1018", b"AC1021", b"AC1024", b"AC1027", b"AC1032")
FROZEN_LAYER = 1
USE_ANOTHER_FORMAT = "Guárdelo como DXF o imprímalo en PDF."


def read_dwg(path: Path, name: str) -> Drawing:
    _check_version(files.head(path))
    with files.collector_paused(), _runtime() as runtime:
        document, diagnostics = _open(runtime, path, name)
        drawing = plot(_translated(document), name)
    drawing.diagnostics[:0] = diagnostics
    return drawing


def _check_version(head: bytes) -> None:
    if not re.match(rb"AC\d[\d.]", head):
        raise UnreadableError("not_dwg", "El archivo no es un DWG: no empieza con la firma de ese formato.")
    if not head.startswith(VERSIONS):
        version = head[:6].decode("ascii", "ignore").rstrip("\0")
        raise UnreadableError(
            "dwg_version", f"Se leen los DWG de R14 a 2018, y este es de la versión {version}. {USE_ANOTHER_FORMAT}"
        )


def _runtime() -> Any:
    try:
        from acadsharp import native

        return native.load()
    except (ImportError, OSError) as error:
        raise UnreadableError(
            "dwg_reader_missing",
            f"El lector de DWG (acadsharp-native) no está instalado o no existe para este equipo. {USE_ANOTHER_FORMAT}",
        ) from error


def _open(runtime: Any, path: Path, name: str) -> tuple[Any, list[Diagnostic]]:
    """A lenient read skips damaged objects without a word, so it is only the second try."""
    try:
        return _read(runtime, path, lenient=False), []
    except RuntimeError:
        try:
            document = _read(runtime, path, lenient=True)
        except RuntimeError as error:
            raise UnreadableError(
                "damaged_file", "El DWG está dañado o incompleto. Ábralo con RECOVER en AutoCAD o pida otra copia."
            ) from error
    message = "El DWG tiene objetos dañados que no se pudieron leer: puede faltar parte del dibujo."
    return document, [Diagnostic("recovered_file", name, f"{message} {USE_ANOTHER_FORMAT}", "error")]


def _read(runtime: Any, path: Path, lenient: bool) -> Any:
    settings = runtime.ACadSharp.IO.DwgReaderConfiguration()
    settings.Failsafe = lenient
    settings.KeepUnknownEntities = True
    settings.ReadSummaryInfo = False
    return runtime.ACadSharp.IO.DwgReader.Read(str(path.resolve()), settings, None)


def _translated(document: Any) -> CadFile:
    translator = Translator(document)
    layers = dict(
        layer(
            entry.Name,
            on=entry.IsOn,
            frozen=bool(entry.Flags & FROZEN_LAYER),
            plots=entry.PlotFlag,
            dashed=translator.dashed.get(entry.LineType.Name.upper(), False),
        )
        for entry in document.Layers
    )
    papers = sorted((paper for paper in document.Layouts if paper.IsPaperSpace), key=lambda paper: paper.TabOrder)
    layouts = [_layout(paper, translator) for paper in papers if paper.AssociatedBlock]
    return CadFile(translator.entities(document.ModelSpace.Entities), layouts, layers, translator.block)


def _layout(paper: Any, translator: Translator) -> Layout:
    entities = list(paper.AssociatedBlock.Entities)
    # The first viewport is the paper itself.
    windows = [entity for entity in entities if kind_of(entity) == "Viewport"][1:]
    viewports = [found for window in windows if (found := _viewport(window, translator))]
    return Layout(paper.Name, translator.entities(entities), viewports)


def _viewport(viewport: Any, translator: Translator) -> Viewport | None:
    boundary = viewport.Boundary
    return shapes.viewport(
        flags=viewport.Status,
        centre=xy(viewport.Center),
        size=(viewport.Width, viewport.Height),
        direction=numbers(viewport.ViewDirection),
        target=xy(viewport.ViewTarget),
        view_centre=xy(viewport.ViewCenter),
        view_height=viewport.ViewHeight,
        twist=viewport.TwistAngle,
        boundary=translator.parts(boundary) if boundary else (),
        frozen=[entry.Name for entry in viewport.FrozenLayers],
    )
