"""Plan views: which member stands where. A false placement would be reported as a member with no detail."""

import re
from collections.abc import Iterator

from checker.model.sheet import Text
from checker.model.submission import Placement, Remark
from checker.model.wording import counted
from parsers.drawing.canvas import Canvas
from parsers.drawing.details import find_details
from parsers.drawing.labels import Section, parse_label, parse_levels, parse_sections, suggested_kind
from parsers.drawing.notes.layout import stacked
from parsers.drawing.plans.axes import Grid, drawn_columns, find_grids
from parsers.statements.statement import plain

TITLE_REACH = 25.0  # title heights from the plan
DEEPEST_BEAM = 1200.0  # mm; a larger `V-1 (1.20x1.50)` is a window
BEAM_KINDS = ("beam", "tie_beam", "joist")
AT_CROSSINGS = ("column", "footing", "pile", "pile_cap")

_PLAN = re.compile(r"PLANTA|LOCALIZACION|UBICACION|LOSA|PLACA|ENTREPISO|CIMENTACION|ENCOFRADO|FORMALETA")
_FOUNDATION = re.compile(r"CIMENTACI|FUNDACI|CIMIENTO")
_STRUCTURAL = re.compile(rf"ESTRUCTUR|VIGAS|COLUMNAS|ZAPATAS|PILAS|PILOTES|LOSA|PLACA|ENTREPISO|{_FOUNDATION.pattern}")
_OTHER_TRADE = re.compile(r"ARQUITECT|MAMPOSTER|CONFINAMIENTO|METALIC|MADERA|HIDR|SANITARI|ELECTRIC|DEMOLICI|EXISTENTE")


def recognise(canvas: Canvas) -> None:
    for grid in find_grids(canvas):
        title = _title(canvas, grid)
        heading = " ".join(line.string.strip() for line in title)
        if _OTHER_TRADE.search(plain(heading)):
            continue
        level = _level(canvas, title)
        placements = list(_labelled(canvas, grid, plain(heading), level))
        # Unlabelled columns go by their crossing, but only a plan of columns says so.
        if "COLUMNA" in plain(heading) and not any(placement.kind == "column" for placement in placements):
            for crossing, item in drawn_columns(canvas, grid).items():
                source = canvas.sheet.source(item, derived=f"columna dibujada en el cruce de ejes {crossing}")
                placements.append(Placement(kind="column", name=crossing, source=source, level=level, grid=crossing))
        if placements:
            canvas.claim(*title)
            canvas.found.placements += dict.fromkeys(placements)
            amount = counted(len({(one.kind, one.name) for one in placements}), "elemento", "elementos")
            source = canvas.sheet.source(*title) if title else placements[0].source
            canvas.reading.read.append(Remark(f"{heading or 'Planta'}: {amount}", source))


def _title(canvas: Canvas, grid: Grid) -> tuple[Text, ...]:
    titles = [
        (grid.box.distance(first.box) * (1 if first.y < grid.box.centre[1] else 2), detail.title)
        for detail in find_details(canvas)
        if _PLAN.search(detail.key) and not re.match("DETALLE|CORTE|SECCION|DESPIECE", detail.key)
        for first in detail.title[:1]
        if grid.box.grown(0, TITLE_REACH * first.height).touches(first.box)
    ]
    return min(titles, key=lambda entry: entry[0])[1] if titles else ()


def _level(canvas: Canvas, title: tuple[Text, ...]) -> str | None:
    lines = [*title, *(canvas.texts.touching(title[-1].box.grown(0, 3 * title[-1].height)) if title else ())]
    levels = {level.text for line in lines for level in parse_levels(line.string)}
    return levels.pop() if len(levels) == 1 else None


def _labelled(canvas: Canvas, grid: Grid, title: str, level: str | None) -> Iterator[Placement]:
    texts = [text for text in canvas.unclaimed(grid.box) if text.role != "dimension" and text not in grid.labels]
    labels = [(text, label, _section(canvas, text)) for text in texts if (label := parse_label(text.string)).names]
    is_structural = _STRUCTURAL.search(title) or any(
        section and (section.h or 0) <= DEEPEST_BEAM for _, _, (section, _) in labels
    )
    for text, label, (section, lines) in labels if is_structural else ():
        kind = suggested_kind(text.string)
        crossing = grid.crossing_near(text.box.centre) if kind in AT_CROSSINGS else None
        if kind not in BEAM_KINDS and not (
            kind in AT_CROSSINGS and (label.kind or grid.crossings_near(text.box.centre))
        ):
            continue
        if kind == "column" and not (label.kind or section or "COLUMNA" in title):
            continue  # `C-1` may as well name a crossing, a cut or a confining column
        if kind == "beam" and _FOUNDATION.search(title):
            kind = "tie_beam"
        sides = section if section and (kind in BEAM_KINDS or kind == "column") else Section()
        canvas.claim(*lines)
        for name in label.names:
            source = canvas.sheet.source(*lines)
            yield Placement(kind=kind, name=name, source=source, level=level, grid=crossing, b=sides.b, h=sides.h)


def _section(canvas: Canvas, text: Text) -> tuple[Section | None, list[Text]]:
    """The section written with a name, on its line or right under it."""
    lines = [text]
    below = stacked(canvas, text, -1, 1.2)
    if not parse_sections(text.string) and below and re.fullmatch(r"\s*\(?[\w.,]+ ?[xX×] ?[\w.,]+\)?\s*", below.string):
        lines.append(below)
    sections = parse_sections(lines[-1].string)
    return sections[0] if len(sections) == 1 else None, lines
