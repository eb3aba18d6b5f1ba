"""Draws tables from rows written as `a | b | c`. A `<` merges with the left, a `^` with above; `\\` breaks a line."""

from itertools import accumulate, pairwise

from checker.model.sheet import Sheet, Stroke, Text

GLYPH = 0.8  # width of a character of height 1
STYLES = ("grid", "columns", "rows", "none")  # which lines are drawn


def text(string, x, y, angle=0.0, height=1.0):
    return Text(string, x, y, height, GLYPH * height * len(string), angle)


def draw(*rows, title=None, style="grid", sheet=None, at=(0.0, 0.0), widths=None):
    sheet = sheet or Sheet("plano.dxf", "1")
    cells = [[cell.strip() for cell in row.split("|")] for row in rows]
    columns = zip(*cells, strict=True)
    widths = widths or [
        3 + GLYPH * max(len(line) for cell in column for line in cell.split("\\")) for column in columns
    ]
    xs = list(accumulate(widths, initial=at[0]))
    ys = list(accumulate((-1 - 1.5 * max(cell.count("\\") + 1 for cell in row) for row in cells), initial=at[1]))
    for r, row in enumerate(cells):
        for c, cell in enumerate(row):
            if cell != "<" and style in ("grid", "columns"):
                sheet.strokes.append(Stroke(((xs[c], ys[r]), (xs[c], ys[r + 1]))))
            if cell != "^" and (style in ("grid", "rows") or (style == "columns" and r < 2)):
                sheet.strokes.append(Stroke(((xs[c], ys[r]), (xs[c + 1], ys[r]))))
            if cell not in ("", "<", "^"):
                end = next((other for other in range(c + 1, len(row)) if row[other] != "<"), len(row))
                for index, line in enumerate(cell.split("\\")):
                    x = (xs[c] + xs[end] - GLYPH * len(line)) / 2
                    sheet.texts.append(text(line, x, ys[r] - 1.75 - 1.5 * index))
    if style in ("grid", "columns"):
        corners = ((xs[0], ys[-1]), (xs[-1], ys[-1]), (xs[-1], ys[0]))
        sheet.strokes += [Stroke(side) for side in pairwise(corners)]
    if title:
        sheet.texts.append(text(title, at[0], at[1] + 2))
    return sheet
