"""Redraws a sheet mechanically, reads it again, and scores the new reading against the first."""

from functools import cache

import ezdxf

from tests.generalisation.copies import COPIES
from tests.generalisation.edits import EDITS
from tests.generalisation.facts import compare, facts_read
from tests.generalisation.styles import read, recognise, sheets_of

REAL_SHEETS = {
    "tivoli_01": "tivoli/tivoli_01_pilas_fundacion_notas.dxf",
    "tivoli_02": "tivoli/tivoli_02_vigas_fundacion.dxf",
    "tivoli_03": "tivoli/tivoli_03_columnas.dxf",
    "tivoli_04": "tivoli/tivoli_04_piso2_vigas.dxf",
    "tivoli_05": "tivoli/tivoli_05_cubierta_vigas.dxf",
    "modulo1_cimentacion": "modulo1/modulo1_cimentacion.pdf",
    "modulo1_columnas": "modulo1/modulo1_columnas.pdf",
}


@cache
def original(path):
    (sheet,) = sheets_of(path)
    return sheet, facts_read(recognise(sheet))


def redraw(path, change, folder):
    if change in COPIES:
        copy = folder / f"{path.stem}_{change}{COPIES[change].suffix}"
        COPIES[change].write(original(path)[0], copy)
        return copy
    document = ezdxf.readfile(path)
    EDITS[change](document)
    document.saveas(edited := folder / f"{path.stem}_{change}.dxf")
    return edited


def examine(path, change, folder):
    """A fact that the first reading lacks counts as false."""
    return compare(original(path)[1], facts_read(read(redraw(path, change, folder))))
