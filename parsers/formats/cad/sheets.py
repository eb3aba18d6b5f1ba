"""Decides which sheets a CAD file holds."""

from parsers.formats.cad.parts import CadFile
from parsers.formats.cad.plotter import Plotter
from parsers.formats.drawing import Drawing


def plot(cad: CadFile, file: str) -> Drawing:
    plotter = Plotter(cad, file)
    sheets = [plotter.layout(layout)[0] for layout in cad.layouts]
    return Drawing([sheet for sheet in sheets if sheet.texts] or [plotter.model("Modelo")[0]])
