"""Reads a DXF file."""

import math
from pathlib import Path
from typing import Any

import ezdxf

from parsers.formats.cad import shapes
from parsers.formats.cad.parts import CadFile, Layer, Layout, Viewport
from parsers.formats.cad.sheets import plot
from parsers.formats.drawing import Drawing
from parsers.formats.dxf_entities import Translator, xy


def read_dxf(path: Path, name: str) -> Drawing:
    document = ezdxf.readfile(path)
    return plot(_translated(document), name)


def _translated(document: Any) -> CadFile:
    translator = Translator(document)
    layers = {
        layer.dxf.name.upper(): Layer(
            off=layer.is_off(),
            frozen=layer.is_frozen() or not (layer.dxf.plot or layer.dxf.name.upper() == "DEFPOINTS"),
            dashed=translator.dashed.get(layer.dxf.linetype.upper(), False),
        )
        for layer in document.layers
    }
    papers = [document.layouts.get(name) for name in document.layouts.names_in_taborder()]
    layouts = [
        Layout(
            paper.name,
            translator.entities(paper),
            [_viewport(v, translator) for v in paper.query("VIEWPORT") if v.dxf.id != 1 and not v.dxf.flags & 0x20000],
        )
        for paper in papers
        if not paper.is_modelspace
    ]
    return CadFile(translator.entities(document.modelspace()), layouts, layers, translator.block)


def _viewport(viewport: Any, translator: Translator) -> Viewport:
    dxf = viewport.dxf
    boundary = viewport.doc.entitydb.get(dxf.clipping_boundary_handle) if dxf.flags & 0x10000 else None
    return shapes.viewport(
        centre=xy(dxf.center),
        size=(dxf.width, dxf.height),
        target=xy(dxf.view_target_point),
        view_centre=xy(dxf.view_center_point),
        view_height=dxf.view_height,
        twist=math.radians(dxf.view_twist_angle),
        boundary=translator.parts(boundary) if boundary else (),
        frozen=viewport.frozen_layers,
    )
