"""Decides which sheets a CAD file holds, and says what was left unread."""

import statistics
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from checker.model.geometry import Box
from checker.model.sheet import Sheet, Text
from checker.model.submission import Diagnostic, UnreadableError
from parsers.drawing.callouts import looks_like_steel
from parsers.formats.cad.fonts import repaired
from parsers.formats.cad.frames import find_frames, split, upright
from parsers.formats.cad.parts import CadFile
from parsers.formats.cad.plotter import Plot, Plotter
from parsers.formats.drawing import Drawing

MODEL = "Modelo"
# The layouts are leftovers when they miss this many bar callouts, and twice as many as they show.
FEWEST_MISSED_CALLOUTS = 10
MISSED_PER_SHOWN = 2
STRAY_DISTANCE = 1e6  # text heights from the middle of the drawing: kilometres of paper
LOGO_AREA = 1000  # square text heights: a picture this small is a logo or a signature more often than a table
UNREAD = {
    "image": ("unread_image", "Imágenes insertadas cuyo contenido no se leyó"),
    "ole": ("unread_ole", "Objetos OLE incrustados, como tablas de Excel, cuyo contenido no se leyó"),
    "underlay": ("unread_underlay", "Calcos subyacentes (PDF, DWF o DGN) cuyo contenido no se leyó"),
    "custom": ("unread_proxy", "Objetos propios de otro programa (proxy) que no se leyeron"),
    "damaged": ("damaged_entity", "Objetos dañados que no se pudieron leer"),
}


def plot(cad: CadFile, file: str) -> Drawing:
    plotter = Plotter(cad, file)
    layouts = _worth_reading([plotter.layout(layout) for layout in cad.layouts])
    shown = _keys(text for layout in layouts for text in layout.sheet.texts)
    drawn = _keys(plotter.model(MODEL, texts_only=True).sheet.texts)
    missed = drawn - shown
    missed_callouts = _callouts(string for _, string in missed.elements())
    shown_callouts = _callouts(string for _, string in shown)
    if missed == drawn:  # no viewport shows any of the model's text, so read the fuller of the two
        reads_model = not layouts or (missed_callouts, missed.total()) > (shown_callouts, shown.total())
    else:
        reads_model = missed_callouts >= max(FEWEST_MISSED_CALLOUTS, MISSED_PER_SHOWN * shown_callouts)

    drawing = Drawing()
    plots = [plotter.model(MODEL)] if reads_model else layouts
    for each in plots:
        _add_sheets(upright(each.sheet), drawing)
        drawing.diagnostics += _omissions(each)
    if not drawing.sheets and not drawing.diagnostics:
        raise UnreadableError("empty_drawing", "El dibujo está vacío: no tiene nada que se imprima.")
    if reads_model:
        drawing.diagnostics.insert(0, _model_was_read(file, layouts))
    elif missed_callouts:
        drawing.diagnostics.append(_left_out(file, "que ninguna presentación muestra", missed_callouts, shown_callouts))
    if not any(sheet.texts for sheet in drawing.sheets):
        message = "El dibujo no tiene texto que se pueda leer: puede estar explotado en líneas o ser una imagen."
        drawing.diagnostics.append(Diagnostic("no_text", file, message, "error"))
    return drawing


def _keys(texts: Iterable[Text]) -> Counter[tuple[str | None, str]]:
    """What tells a text apart, wherever it is plotted."""
    return Counter((text.handle, text.string) for text in texts)


def _callouts(strings: Iterable[str]) -> int:
    return sum(map(looks_like_steel, strings))


def _worth_reading(layouts: Sequence[Plot]) -> list[Plot]:
    """Not the blank layouts, nor those that only repeat what another shows, as a new file's two do."""
    keys = [_keys(layout.sheet.texts) for layout in layouts]
    kept: list[int] = []
    for position in sorted(range(len(layouts)), key=lambda position: -keys[position].total()):
        if layouts[position].omits or (keys[position] and not any(keys[position] <= keys[other] for other in kept)):
            kept.append(position)
    return [layouts[position] for position in sorted(kept)]


def _add_sheets(whole: Sheet, drawing: Drawing) -> None:
    if not (whole.texts or whole.strokes or whole.circles):
        return
    if frames := find_frames(whole):
        *sheets, outside = split(whole, frames)
        total, left_out = (_callouts(text.string for text in part.texts) for part in (whole, outside))
        # Frames that hold less than half of the drawing are a template kept at hand, not the sheets.
        if 2 * left_out < total or (not total and 2 * len(outside.texts) < len(whole.texts)):
            for number, sheet in enumerate(sheets, 1):
                name = f"{whole.name}, marco {number}" if len(sheets) > 1 else whole.name
                drawing.sheets.append(replace(upright(sheet), name=name))
            if left_out:
                place = f"fuera de los marcos de «{whole.name}»"
                drawing.diagnostics.append(_left_out(whole.file, place, left_out, total - left_out))
            return
    drawing.sheets.append(_without_strays(whole, drawing))


def _without_strays(sheet: Sheet, drawing: Drawing) -> Sheet:
    """Objects flung absurdly far would shrink the sheet's picture to a dot."""
    if not sheet.texts:
        return sheet
    x, y, height = map(statistics.median, zip(*((text.x, text.y, text.height) for text in sheet.texts), strict=True))
    reach = Box(x, y, x, y).grown(STRAY_DISTANCE * height)
    if reach.encloses(sheet.box):
        return sheet
    near, far = split(sheet, [reach])
    if _callouts(text.string for text in far.texts):
        return sheet
    message = f"En «{sheet.name}» no se leyeron unos objetos sueltos, muy lejos del dibujo y sin rótulos de refuerzo."
    drawing.diagnostics.append(Diagnostic("stray_objects", sheet.file, message, "info"))
    return near


def _model_was_read(file: str, layouts: Sequence[Plot]) -> Diagnostic:
    message = "Se leyó el espacio modelo, porque ninguna presentación muestra el dibujo."
    if layouts:
        names = ", ".join(f"«{layout.sheet.name}»" for layout in layouts)
        message = f"Se leyó el espacio modelo, y no las presentaciones ({names}): muestran poco o nada del dibujo."
    return Diagnostic("model_space", file, message, "info")


def _left_out(file: str, place: str, missed: int, shown: int) -> Diagnostic:
    message = f"Rótulos de refuerzo {place}, y que por eso no se revisaron: {missed}."
    is_much = missed >= min(FEWEST_MISSED_CALLOUTS, shown / MISSED_PER_SHOWN)
    return Diagnostic("outside_sheet", file, message, "warning" if is_much else "info")


def _omissions(plot: Plot) -> Iterator[Diagnostic]:
    file, where = plot.sheet.file, f"en «{plot.sheet.name}»"
    height = statistics.median([text.height for text in plot.sheet.texts] or [0])
    for kind, boxes in sorted(plot.unread.items()):
        code, what = UNREAD[kind]
        message = f"{what}, {where}: {len(boxes)}."
        if all(0 < box.width * box.height < LOGO_AREA * height**2 for box in boxes):
            yield Diagnostic(code, file, message, "info")
        else:
            yield Diagnostic(code, file, message, "error" if kind == "damaged" else "warning")
    for path in sorted(plot.external):
        yield Diagnostic(
            "missing_xref",
            file,
            f"Falta el contenido de la referencia externa (xref) «{repaired(path)}» {where}. "
            "Únala al dibujo (XREF, Unir) o entregue el plano en PDF.",
        )
    if plot.broken_blocks:
        names = repaired(", ".join(sorted(plot.broken_blocks)))
        yield Diagnostic(
            "broken_block", file, f"Bloques sin definición o que se contienen a sí mismos {where}: {names}."
        )
