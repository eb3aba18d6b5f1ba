"""Reads a DXF file of any version, as text or binary."""

import codecs
import logging
import math
import re
from pathlib import Path
from typing import Any

import ezdxf.recover
from ezdxf.filemanagement import read, readfile

from checker.model.submission import Diagnostic, UnreadableError
from parsers.formats.cad import files, shapes
from parsers.formats.cad.parts import CadFile, Layout, Viewport, layer
from parsers.formats.cad.sheets import plot
from parsers.formats.drawing import Drawing
from parsers.formats.dxf_entities import Translator, xy

SIGNATURE = re.compile(rb"^AutoCAD Binary DXF|0\s+SECTION\s")
END_MARK = re.compile(rb"\n\s*0\s+EOF\b|\0EOF\0")
TAIL_BYTES = 4096
DOS_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+dos(437|85[0257]|86[013569])\s", re.IGNORECASE)
UNICODE_VERSION = re.compile(rb"\$ACADVER\s+1\s+AC10(2[1-9]|[3-9])")
TRUNCATED = "El DXF está incompleto: termina antes de su marca final, como cuando se interrumpe una copia."

# Otherwise its complaints, in English, land on the terminal.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def read_dxf(path: Path, name: str) -> Drawing:
    with files.collector_paused():
        document, damage = _open(path, name)
        try:
            drawing = plot(_translated(document), name)
        except UnreadableError as error:
            if damage and error.code == "empty_drawing":
                raise _hopeless(path) from error
            raise
    drawing.diagnostics[:0] = damage
    return drawing


def _open(path: Path, name: str) -> tuple[Any, list[Diagnostic]]:
    head = files.head(path)
    if not SIGNATURE.search(head):
        cause = "es un DWG con otra extensión" if head.startswith(b"AC10") else "no empieza como los de ese formato"
        raise UnreadableError("not_dxf", f"El archivo no es un DXF: {cause}.")
    # ezdxf takes the code pages of DOS for Windows-1252.
    dos = None if UNICODE_VERSION.search(head) else DOS_CODE_PAGE.search(head)
    try:
        if head.startswith(codecs.BOM_UTF8):
            with path.open(encoding="utf-8-sig", errors="surrogateescape") as file:
                return read(file), []
        return readfile(path, encoding=f"cp{dos[1].decode()}" if dos else None), []
    except Exception:  # damage shows up as nearly any exception
        return _recover(path, name)


def _recover(path: Path, name: str) -> tuple[Any, list[Diagnostic]]:
    try:
        document, audit = ezdxf.recover.readfile(path)
    except Exception as error:
        raise _hopeless(path) from error
    if _is_truncated(path):
        return document, [Diagnostic("truncated_file", name, f"{TRUNCATED} Se leyó solo lo que queda.", "error")]
    message = "El DXF tiene errores de estructura y se reparó para leerlo: compare lo leído con el plano."
    return document, [Diagnostic("recovered_file", name, message, "error" if audit.has_errors else "warning")]


def _is_truncated(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(path.stat().st_size - TAIL_BYTES, 0))
        return not END_MARK.search(file.read())


def _hopeless(path: Path) -> UnreadableError:
    if _is_truncated(path):
        return UnreadableError("truncated_file", f"{TRUNCATED} Pida otra copia.")
    return UnreadableError("damaged_file", "El DXF está dañado y no se pudo reparar. Expórtelo de nuevo.")


def _translated(document: Any) -> CadFile:
    translator = Translator(document)
    layers = dict(
        layer(
            entry.dxf.name,
            on=entry.is_on(),
            frozen=entry.is_frozen(),
            plots=bool(entry.dxf.plot),
            dashed=translator.dashed.get(entry.dxf.linetype.upper(), False),
        )
        for entry in document.layers
    )
    papers = [document.layouts.get(name) for name in document.layouts.names_in_taborder()]
    layouts = [_layout(paper, translator) for paper in papers if not paper.is_modelspace]
    return CadFile(translator.entities(document.modelspace()), layouts, layers, translator.block)


def _layout(paper: Any, translator: Translator) -> Layout:
    windows = list(paper.query("VIEWPORT"))
    # Viewport 1 is the paper itself. Those of a layout that was not open may have no number, or all the same one.
    numbered = [window for window in windows if window.dxf.id == 1]
    own = numbered[:1] or [window for window in windows[:1] if window.dxf.id < 1]
    viewports = [found for window in windows if window not in own and (found := _viewport(window, translator))]
    return Layout(paper.name, translator.entities(paper), viewports)


def _viewport(viewport: Any, translator: Translator) -> Viewport | None:
    dxf = viewport.dxf
    boundary = viewport.doc.entitydb.get(dxf.clipping_boundary_handle)
    return shapes.viewport(
        flags=dxf.flags,
        centre=xy(dxf.center),
        size=(dxf.width, dxf.height),
        direction=dxf.view_direction_vector.xyz,
        target=xy(dxf.view_target_point),
        view_centre=xy(dxf.view_center_point),
        view_height=dxf.view_height,
        twist=math.radians(dxf.view_twist_angle),
        boundary=translator.parts(boundary) if boundary else (),
        frozen=viewport.frozen_layers,
    )
