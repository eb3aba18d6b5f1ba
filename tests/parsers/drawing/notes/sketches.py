"""Small sheets, drawn with text one unit high."""

from checker.model.sheet import Circle, Dimension, Sheet, Stroke, Text


def blank():
    return Sheet("plano.dxf", "1")


def write(sheet, x, y, *lines, height=1.0, **options):
    texts = [
        Text(line, x, y - 1.7 * height * row, height, 0.7 * height * len(line), **options)
        for row, line in enumerate(lines)
    ]
    sheet.texts += texts
    return texts[0]


def line(sheet, *points):
    sheet.strokes.append(Stroke(points))


def rectangle(sheet, left, bottom, right, top):
    line(sheet, (left, bottom), (right, bottom), (right, top), (left, top), (left, bottom))


def dot(sheet, x, y):
    sheet.circles.append(Circle((x, y), 0.4, filled=True))


def dimension(sheet, start, end, string):
    label = write(sheet, (start[0] + end[0]) / 2, (start[1] + end[1]) / 2 + 0.3, string, role="dimension")
    sheet.dimensions.append(Dimension(start, end, (label,)))


def values(facts):
    return {name: facts.value(name) for name in facts}


def typical(found):
    return {kind: values(facts) for kind, facts in found.typical.items() if facts}
