"""Translates ACadSharp's entities into the parts that are plotted.

Every property is a call into native code, so each is read once and only if it is needed.
"""

import math
from collections.abc import Callable, Iterable
from typing import Any

from checker.model.geometry import Point
from checker.model.sheet import Role
from parsers.formats.cad import annotations, lettering, shapes
from parsers.formats.cad.affine import IDENTITY, Affine
from parsers.formats.cad.fonts import font_named
from parsers.formats.cad.lettering import Columns, Paragraphs, Style
from parsers.formats.cad.parts import Block, Entity, Insert, Measure, Moved, Part, Round, Unread

DIMENSIONS = ("Linear", "Aligned", "Angular2Line", "Angular3Pt", "Arc", "Diameter", "Ordinate", "Radius")
ROLES: dict[str, Role] = {
    **{f"Dimension{name}": "dimension" for name in DIMENSIONS},
    "Leader": "leader",
    "MultiLeader": "leader",
    "Hatch": "hatch",
}
INVISIBLE_ATTRIBUTE, CONSTANT_ATTRIBUTE = 1, 2
EXTERNAL_BLOCK = 4 | 8  # attached or overlaid
CLOSED_MULTILINE = 2


def numbers(vector: Any) -> list[float]:
    """One call for the whole vector, which prints as "x,y,z" with every digit."""
    return [float(number) for number in str(vector).split(",")]


def xy(vector: Any) -> Point:
    x, y, *_ = numbers(vector)
    return x, y


def kind_of(item: Any) -> str:
    return str(item.type_name.rpartition(".")[2])


def listed(collection: Any) -> list[Any]:
    """Indexing a list takes fewer calls than iterating over it."""
    return [collection[position] for position in range(len(collection))]


def _plane(entity: Any) -> Affine:
    return Affine.facing(numbers(entity.Normal))


class Translator:
    def __init__(self, document: Any) -> None:
        self._records = {record.Name: record for record in document.BlockRecords}
        self._styles = {
            style.Name: Style(font_named(style.Filename or ""), style.Width or 1.0) for style in document.TextStyles
        }
        self.dashed = {
            linetype.Name.upper(): any(segment.Length < 0 for segment in linetype.Segments)
            for linetype in document.LineTypes
        }
        self._translators: dict[str, Callable[[Any], list[Part]]] = {
            "Line": lambda line: shapes.line((xy(line.StartPoint), xy(line.EndPoint))),
            "LwPolyline": _light_polyline,
            "Polyline2D": _polyline,
            "Polyline3D": _polyline,
            "Circle": lambda circle: [Round(_plane(circle).point(xy(circle.Center)), circle.Radius)],
            "Arc": lambda arc: shapes.line(
                shapes.arc(xy(arc.Center), arc.Radius, arc.StartAngle, arc.EndAngle), _plane(arc)
            ),
            "Ellipse": _ellipse,
            "Spline": lambda spline: shapes.line(_spline(spline)),
            "Solid": _solid,
            "Hatch": _hatch,
            "MLine": _multiline,
            "Leader": lambda leader: shapes.line(map(xy, listed(leader.Vertices))),
            "TextEntity": lambda text: self._text(text, text.Value),
            "AttributeEntity": self._attribute,
            "AttributeDefinition": lambda tag: self._attribute(tag) if tag.Flags & CONSTANT_ATTRIBUTE else [],
            "MText": lambda mtext: self._paragraphs(mtext).lines(),
            "Insert": self._insert,
            "TableEntity": lambda table: [
                annotations.table(table.Block.Name, xy(table.InsertPoint), xy(table.HorizontalDirection))
            ],
            "MultiLeader": self._multileader,
            "RasterImage": _image,
            "Ole2Frame": lambda frame: [Unread("ole", (xy(frame.UpperLeftCorner), xy(frame.LowerRightCorner)))],
            "PdfUnderlay": lambda _: [Unread("underlay")],
            **dict.fromkeys(("ProxyEntity", "UnknownEntity", "Wall"), lambda _: [Unread("custom")]),
            **{kind: self._dimension for kind, role in ROLES.items() if role == "dimension"},
        }

    def block(self, name: str) -> Block | None:
        record = self._records.get(name)
        if record is None:
            return None
        header = record.BlockEntity
        external = (header.XRefPath or name) if header.Flags & EXTERNAL_BLOCK else None
        return Block(self.entities(record.Entities), xy(header.BasePoint), external)

    def entities(self, entities: Iterable[Any]) -> list[Entity]:
        return [found for entity in entities if (found := self._entity(entity))]

    def parts(self, entity: Any) -> list[Part]:
        translate = self._translators.get(kind_of(entity))
        try:
            return translate(entity) if translate else []
        except Exception:  # a value that is missing or absurd fails in many ways, here or in native code
            return [Unread("damaged")]

    def _entity(self, entity: Any, parts: list[Part] | None = None) -> Entity | None:
        kind = kind_of(entity)
        if kind not in self._translators or entity.IsInvisible:
            return None
        parts = self.parts(entity) if parts is None else parts
        if not parts:
            return None
        dashed = self.dashed.get(linetype, False) if (linetype := entity.LineType.Name.upper()) != "BYLAYER" else None
        return Entity(f"{entity.Handle:X}", entity.Layer.Name, parts, ROLES.get(kind, "plain"), dashed)

    def _style(self, style: Any) -> Style:
        return self._styles.get(style.Name, Style()) if style else Style()

    def _text(self, text: Any, string: str) -> list[Part]:
        return lettering.text(
            string,
            Style(self._style(text.Style).font, text.WidthFactor or 1.0),
            start=xy(text.InsertPoint),
            anchor=xy(text.AlignmentPoint),
            height=text.Height,
            angle=text.Rotation,
            alignment=(text.HorizontalAlignment, text.VerticalAlignment),
            mirroring=text.Mirror,
            plane=_plane(text),
        )

    def _attribute(self, attribute: Any, string: str | None = None) -> list[Part]:
        if attribute.Flags & INVISIBLE_ATTRIBUTE:
            return []
        if not (mtext := attribute.MText):
            return self._text(attribute, attribute.Value if string is None else string)
        alignment = attribute.HorizontalAlignment, attribute.VerticalAlignment
        return annotations.attribute(
            self._paragraphs(mtext), string, self._style(attribute.Style), attribute.Height, alignment
        )

    def _paragraphs(self, mtext: Any) -> Paragraphs:
        paragraphs = Paragraphs(
            mtext.Value,
            self._style(mtext.Style),
            xy(mtext.InsertPoint),
            xy(mtext.AlignmentPoint),
            mtext.Height,
            mtext.RectangleWidth,
            mtext.AttachmentPoint,
            mtext.LineSpacing or 1.0,
            mirrored=mtext.Normal.Z < 0,
        )
        if mtext.HasColumns and (columns := mtext.ColumnData).Width:
            paragraphs.width = columns.Width
            paragraphs.columns = Columns(columns.Width + columns.Gutter, tuple(columns.Heights), mtext.RectangleHeight)
        return paragraphs

    def _insert(self, insert: Any) -> list[Part]:
        is_array = insert.IsMultiple
        reference = shapes.insert(
            insert.Block.Name,
            Affine.placing(xy(insert.InsertPoint), insert.Rotation).then(_plane(insert)),
            (insert.XScale, insert.YScale),
            _kept(insert.SpatialFilter),
            (insert.ColumnCount, insert.RowCount) if is_array else (1, 1),
            (insert.ColumnSpacing, insert.RowSpacing) if is_array else (0, 0),
        )
        return annotations.with_attributes(reference, self.entities(insert.Attributes))

    def _dimension(self, dimension: Any) -> list[Part]:
        if not (block := dimension.Block) or not (picture := list(block.Entities)):
            dimension.UpdateBlock()
            picture = list(dimension.Block.Entities)
        labels = [entity for entity in picture if kind_of(entity) == "MText"]
        parts: list[Part] = []
        for entity in picture:
            label = None
            if labels == [entity]:
                label = annotations.overridden(self._paragraphs(entity), dimension.Text or "").lines()
            if found := self._entity(entity, label):
                parts.append(found)
        parts = [Moved(parts, Affine.placing(xy(dimension.InsertionPoint)).then(_plane(dimension)))]
        kind = kind_of(dimension)
        if kind not in ("DimensionLinear", "DimensionAligned"):
            return parts
        points = xy(dimension.FirstPoint), xy(dimension.SecondPoint), xy(dimension.DefinitionPoint)
        return [
            Measure(shapes.dimension_ends(*points, dimension.Rotation if kind == "DimensionLinear" else None), parts)
        ]

    def _multileader(self, multileader: Any) -> list[Part]:
        context = multileader.ContextData
        parts: list[Part] = []
        for root in listed(context.LeaderRoots) if multileader.PathType else ():
            length = root.LandingDistance if multileader.EnableDogleg else 0
            x, y = xy(root.Direction)
            for line in listed(root.Lines):
                vertices = list(map(xy, listed(line.Points)))
                parts += annotations.leader(vertices, xy(root.ConnectionPoint), (x * length, y * length))
        if context.HasTextContents:
            parts += Paragraphs(
                context.TextLabel,
                self._style(context.TextStyle),
                xy(context.TextLocation),
                xy(context.Direction),
                context.TextHeight,
                context.BoundaryWidth,
                context.TextAttachmentPoint,
                context.LineSpacingFactor or 1.0,
            ).lines()
        elif context.HasContentsBlock and (record := context.BlockContent):
            placement = Affine.placing(
                xy(context.BlockContentLocation), context.BlockContentRotation, xy(context.BlockContentScale)
            )
            parts.append(Insert(record.Name, placement))
            for value in listed(multileader.BlockAttributes):
                if definition := value.AttributeDefinition:
                    parts.append(Moved(self._attribute(definition, value.Text), placement))
        return parts


def _kept(clip: Any) -> tuple[Point, ...]:
    """The boundary of a clipped block, in the block's coordinates."""
    if not clip or not clip.DisplayBoundary:
        return ()
    matrix = clip.InverseInsertTransform
    to_block = Affine(matrix.M00, matrix.M10, matrix.M01, matrix.M11, matrix.M03, matrix.M13)
    return to_block.points(shapes.outline(list(map(xy, listed(clip.BoundaryPoints)))))


def _vertices(vertices: list[Any]) -> list[shapes.Vertex]:
    return [(*xy(vertex.Location), vertex.Bulge) for vertex in vertices]


def _narrowest(vertices: list[Any]) -> float:
    if not vertices or not vertices[0].StartWidth:
        return 0.0
    return float(min(min(vertex.StartWidth, vertex.EndWidth) for vertex in vertices[:-1] or vertices))


def _light_polyline(polyline: Any) -> list[Part]:
    vertices = listed(polyline.Vertices)
    width = polyline.ConstantWidth or _narrowest(vertices)
    return shapes.polyline(_vertices(vertices), polyline.IsClosed, width, _plane(polyline))


def _polyline(polyline: Any) -> list[Part]:
    vertices = [vertex for vertex in polyline.Vertices if not vertex.Flags & shapes.SPLINE_FRAME_VERTEX]
    width = min(polyline.StartWidth, polyline.EndWidth) or _narrowest(vertices)
    plane = _plane(polyline) if kind_of(polyline) == "Polyline2D" else IDENTITY
    return shapes.polyline(_vertices(vertices), polyline.IsClosed, width, plane)


def _multiline(multiline: Any) -> list[Part]:
    corners = [
        (xy(vertex.Position), xy(vertex.Miter), [segment.Parameters[0] for segment in listed(vertex.Segments)])
        for vertex in listed(multiline.Vertices)
    ]
    return shapes.multiline(corners, bool(multiline.Flags & CLOSED_MULTILINE))


def _ellipse(ellipse: Any) -> list[Part]:
    ratio = math.copysign(ellipse.RadiusRatio, ellipse.Normal.Z)
    centre, major = xy(ellipse.Center), xy(ellipse.MajorAxisEndPoint)
    return shapes.line(shapes.ellipse(centre, major, ratio, ellipse.StartParameter, ellipse.EndParameter))


def _spline(spline: Any) -> tuple[Point, ...]:
    controls, fit = list(map(xy, spline.ControlPoints)), list(map(xy, spline.FitPoints))
    weights = list(spline.Weights)
    return shapes.spline(spline.Degree, controls, list(spline.Knots), weights if all(weights) else [], fit)


def _solid(solid: Any) -> list[Part]:
    points = solid.FirstCorner, solid.SecondCorner, solid.ThirdCorner, solid.FourthCorner
    return shapes.solid(list(map(xy, points)), _plane(solid))


def _hatch(hatch: Any) -> list[Part]:
    loops = [shapes.chained(map(_edge, path.Edges)) for path in listed(hatch.Paths)]
    return shapes.hatch(loops, hatch.IsSolid, _plane(hatch))


def _edge(edge: Any) -> tuple[Point, ...]:
    kind = kind_of(edge).rpartition("+")[2]
    if kind == "Line":
        return xy(edge.Start), xy(edge.End)
    if kind == "Polyline":
        return shapes.flattened([(x, y, bulge) for x, y, bulge in map(numbers, listed(edge.Vertices))], is_closed=True)
    if kind == "Spline":
        return _spline(edge)
    start, end = edge.StartAngle, edge.EndAngle
    if not edge.CounterClockWise:
        start, end = -end, -start
    if kind == "Arc":
        return shapes.arc(xy(edge.Center), edge.Radius, start, end)
    return shapes.ellipse(xy(edge.Center), xy(edge.MajorAxisEndPoint), edge.RadiusRatio, start, end)


def _image(image: Any) -> list[Part]:
    width, height = xy(image.Size)
    pixels = Affine(*xy(image.UVector), *xy(image.VVector), *xy(image.InsertPoint))
    return [Unread("image", pixels.points(shapes.outline(((0, 0), (width, height)))))]
