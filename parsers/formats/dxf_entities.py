"""Translates ezdxf's entities into the parts that are plotted."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from ezdxf.entities import DXFGraphic, DXFTagStorage
from ezdxf.entities.boundary_paths import ArcEdge, EllipseEdge, LineEdge, PolylinePath
from ezdxf.xclip import XClip

from checker.model.geometry import Point
from checker.model.sheet import Role
from parsers.formats.cad import annotations, lettering, shapes
from parsers.formats.cad.affine import Affine
from parsers.formats.cad.fonts import font_named
from parsers.formats.cad.lettering import Columns, Paragraphs, Style
from parsers.formats.cad.parts import Block, Entity, Insert, Measure, Moved, Part, Round, Unread

ROLES: dict[str, Role] = {
    "DIMENSION": "dimension",
    "ARC_DIMENSION": "dimension",
    "LARGE_RADIAL_DIMENSION": "dimension",
    "LEADER": "leader",
    "MULTILEADER": "leader",
    "MLEADER": "leader",
    "HATCH": "hatch",
}
ROTATED, ALIGNED = 0, 1  # the linear kinds of dimension


def xy(vector: Any) -> Point:
    return float(vector[0]), float(vector[1])


def _plane(entity: Any) -> Affine:
    return Affine.facing(entity.dxf.extrusion.xyz)


class Translator:
    def __init__(self, document: Any) -> None:
        self._document = document
        self._styles = {
            style.dxf.name.upper(): Style(
                font_named(style.dxf.font or style.get_extended_font_data()[0]), style.dxf.width or 1.0
            )
            for style in document.styles
        }
        self.dashed = {
            linetype.dxf.name.upper(): any(tag.code == 49 and tag.value < 0 for tag in linetype.pattern_tags.tags)
            for linetype in document.linetypes
        }
        self._translators: dict[str, Callable[[Any], list[Part]]] = {
            "LINE": lambda line: shapes.line((xy(line.dxf.start), xy(line.dxf.end))),
            "LWPOLYLINE": _light_polyline,
            "POLYLINE": _polyline,
            "CIRCLE": lambda circle: [Round(_plane(circle).point(xy(circle.dxf.center)), abs(circle.dxf.radius))],
            "ARC": _arc,
            "ELLIPSE": _ellipse,
            "SPLINE": lambda spline: shapes.line(_spline(spline, spline.dxf.degree, spline.knots)),
            "SOLID": _solid,
            "TRACE": _solid,
            "HATCH": _hatch,
            "MLINE": _multiline,
            "LEADER": lambda leader: shapes.line(map(xy, leader.vertices)),
            "TEXT": self._text,
            "ATTRIB": self._attribute,
            "ATTDEF": lambda definition: self._attribute(definition) if definition.is_const else [],
            "MTEXT": lambda mtext: self._paragraphs(mtext).lines(),
            "INSERT": self._insert,
            "ACAD_TABLE": _table,
            "IMAGE": lambda image: [Unread("image", tuple(map(xy, image.boundary_path_wcs())))],
            "OLE2FRAME": _embedded,
            "ACAD_PROXY_ENTITY": lambda _: [Unread("custom")],
            **dict.fromkeys(("PDFUNDERLAY", "PDFREFERENCE", "DWFUNDERLAY", "DGNUNDERLAY"), _underlay),
            **dict.fromkeys(("MULTILEADER", "MLEADER"), self._multileader),
            **{kind: self._dimension for kind, role in ROLES.items() if role == "dimension"},
        }

    def block(self, name: str) -> Block | None:
        layout = self._document.blocks.get(name)
        if layout is None:
            return None
        header = layout.block
        external = (header.dxf.xref_path or name) if header.is_xref or header.is_xref_overlay else None
        return Block(self.entities(layout), xy(header.dxf.base_point), external)

    def entities(self, entities: Iterable[Any]) -> list[Entity]:
        return [found for entity in entities if (found := self._entity(entity))]

    def parts(self, entity: Any) -> list[Part]:
        translate = self._translators.get(entity.dxftype())
        try:
            return translate(entity) if translate else []
        except Exception:  # ezdxf fails in many ways on an entity whose values are missing or absurd
            return [Unread("damaged")]

    def _entity(self, entity: Any, parts: list[Part] | None = None) -> Entity | None:
        if isinstance(entity, DXFTagStorage):
            return self._stored(entity)
        if not isinstance(entity, DXFGraphic) or entity.dxf.get("invisible"):
            return None
        dxf = entity.dxf
        parts = self.parts(entity) if parts is None else parts
        dashed = self.dashed.get(linetype, False) if (linetype := dxf.linetype.upper()) != "BYLAYER" else None
        return Entity(dxf.handle, dxf.layer, parts, ROLES.get(entity.dxftype(), "plain"), dashed) if parts else None

    def _stored(self, entity: Any) -> Entity | None:
        """Tables and other programs' own objects, which ezdxf keeps as bare tags."""
        properties = entity.graphic_properties()
        if properties.get("invisible"):
            return None
        parts = self.parts(entity) if entity.dxftype() in self._translators else [Unread("custom")]
        return Entity(entity.dxf.handle, properties.get("layer", "0"), parts)

    def _style(self, name: str) -> Style:
        return self._styles.get(name.upper(), Style())

    def _text(self, text: Any, string: str | None = None) -> list[Part]:
        dxf = text.dxf
        return lettering.text(
            dxf.text if string is None else string,
            Style(self._style(dxf.style).font, dxf.width or 1.0),
            start=xy(dxf.insert),
            anchor=xy(dxf.get("align_point", dxf.insert)),
            height=dxf.height,
            angle=math.radians(dxf.rotation),
            alignment=(dxf.halign, dxf.valign),
            mirroring=dxf.text_generation_flag,
            plane=_plane(text),
        )

    def _attribute(self, attribute: Any, string: str | None = None) -> list[Part]:
        if attribute.is_invisible:
            return []
        if not attribute.has_embedded_mtext_entity:
            return self._text(attribute, string)
        dxf, embedded = attribute.dxf, self._paragraphs(attribute.virtual_mtext_entity())
        return annotations.attribute(embedded, string, self._style(dxf.style), dxf.height, (dxf.halign, dxf.valign))

    def _paragraphs(self, mtext: Any) -> Paragraphs:
        dxf = mtext.dxf
        paragraphs = Paragraphs(
            mtext.text,
            self._style(dxf.style),
            xy(dxf.insert),
            xy(mtext.get_text_direction()),
            dxf.char_height,
            dxf.get("width", 0.0),
            dxf.attachment_point,
            dxf.line_spacing_factor or 1.0,
            mirrored=dxf.extrusion.z < 0,
        )
        # Before AutoCAD 2018 each column is an MTEXT of its own.
        if (columns := mtext.columns) and columns.width and not columns.linked_columns:
            paragraphs.width = columns.width
            paragraphs.columns = Columns(
                columns.width + columns.gutter_width, tuple(columns.heights), columns.defined_height
            )
        return paragraphs

    def _insert(self, insert: Any) -> list[Part]:
        dxf = insert.dxf
        clip = XClip(insert)
        is_clipped = clip.has_clipping_path and clip.is_clipping_enabled and not clip.is_inverted_clip
        reference = shapes.insert(
            dxf.name,
            Affine.placing(xy(dxf.insert), math.radians(dxf.rotation)).then(_plane(insert)),
            (dxf.xscale, dxf.yscale),
            [xy(vertex) for vertex in clip.get_block_clipping_path().vertices] if is_clipped else (),
            (dxf.column_count, dxf.row_count),
            (dxf.column_spacing, dxf.row_spacing),
        )
        return annotations.with_attributes(reference, self.entities(insert.attribs))

    def _dimension(self, dimension: Any) -> list[Part]:
        dxf = dimension.dxf
        if not dimension.get_geometry_block():
            _redraw(dimension)
        picture = list(dimension.get_geometry_block())
        labels = [entity for entity in picture if entity.dxftype() == "MTEXT"]
        parts: list[Part] = []
        for entity in picture:
            label = annotations.overridden(self._paragraphs(entity), dxf.text).lines() if labels == [entity] else None
            if found := self._entity(entity, label):
                parts.append(found)
        # Copies of a dimension share one picture, and each says how far it has moved.
        parts = [Moved(parts, Affine.placing(xy(dxf.get("insert", (0, 0)))).then(_plane(dimension)))]
        if dimension.dxftype() != "DIMENSION" or dimension.dimtype not in (ROTATED, ALIGNED):
            return parts
        angle = math.radians(dxf.angle) if dimension.dimtype == ROTATED else None
        return [Measure(shapes.dimension_ends(xy(dxf.defpoint2), xy(dxf.defpoint3), xy(dxf.defpoint), angle), parts)]

    def _multileader(self, multileader: Any) -> list[Part]:
        context = multileader.context
        parts: list[Part] = []
        for root in context.leaders if multileader.dxf.leader_type else ():
            dogleg = root.dogleg_vector * (root.dogleg_length if multileader.dxf.has_dogleg else 0)
            for vertices in _leader_lines(root, is_alone=len(context.leaders) == 1):
                parts += annotations.leader(vertices, xy(root.last_leader_point), xy(dogleg))
        if content := context.mtext:
            style = self._document.entitydb.get(content.style_handle)
            parts += Paragraphs(
                content.default_content,
                self._style(style.dxf.name if style else ""),
                xy(content.insert),
                xy(content.text_direction),
                context.char_height,
                content.width,
                content.alignment,
                content.line_spacing_factor or 1.0,
            ).lines()
        elif (content := context.block) and (record := self._document.entitydb.get(content.block_record_handle)):
            placement = Affine.placing(xy(content.insert), content.rotation, xy(content.scale))
            parts.append(Insert(record.dxf.name, placement))
            for value in multileader.block_attribs:
                if definition := self._document.entitydb.get(value.handle):
                    parts.append(Moved(self._attribute(definition, value.text), placement))
        return parts


def _redraw(dimension: Any) -> None:
    """Some programs write no picture of a dimension, and leave that to the reader."""
    dxf = dimension.dxf
    if dimension.dimtype == ALIGNED:
        dxf.angle = (dxf.defpoint3 - dxf.defpoint2).angle_deg
    dxf.discard("insert")
    dimension.render()


def _leader_lines(root: Any, is_alone: bool) -> list[list[Point]]:
    lines = [list(map(xy, line.vertices)) for line in root.lines]
    # Some converters write a fan of arrows as one line. It then carries the number of the last arrow instead of 0.
    if is_alone and len(lines) == 1 and root.lines[0].index == len(lines[0]) - 1:
        return [[tip] for tip in lines[0]]
    return lines


def _light_polyline(polyline: Any) -> list[Part]:
    rows = polyline.lwpoints.values.tolist()
    width = polyline.dxf.const_width or min((min(row[2:4]) for row in rows[: max(len(rows) - 1, 1)]), default=0.0)
    return shapes.polyline([(row[0], row[1], row[4]) for row in rows], polyline.closed, width, _plane(polyline))


def _polyline(polyline: Any) -> list[Part]:
    if not (polyline.is_2d_polyline or polyline.is_3d_polyline):
        return []
    shown = [vertex.dxf for vertex in polyline.vertices if not vertex.dxf.flags & shapes.SPLINE_FRAME_VERTEX]
    default = min(polyline.dxf.default_start_width, polyline.dxf.default_end_width)
    width = default or min((min(vertex.start_width, vertex.end_width) for vertex in shown[:-1]), default=0.0)
    vertices = [(*xy(vertex.location), vertex.bulge) for vertex in shown]
    return shapes.polyline(vertices, polyline.is_closed, width, _plane(polyline))


def _multiline(multiline: Any) -> list[Part]:
    corners = [
        (xy(vertex.location), xy(vertex.miter_direction), [offsets[0] for offsets in vertex.line_params])
        for vertex in multiline.vertices
    ]
    return shapes.multiline(corners, multiline.is_closed)


def _arc(arc: Any) -> list[Part]:
    dxf = arc.dxf
    points = shapes.arc(xy(dxf.center), dxf.radius, math.radians(dxf.start_angle), math.radians(dxf.end_angle))
    return shapes.line(points, _plane(arc))


def _ellipse(ellipse: Any) -> list[Part]:
    dxf = ellipse.dxf
    ratio = math.copysign(dxf.ratio, dxf.extrusion.z)
    return shapes.line(shapes.ellipse(xy(dxf.center), xy(dxf.major_axis), ratio, dxf.start_param, dxf.end_param))


def _spline(spline: Any, degree: int, knots: Iterable[float]) -> tuple[Point, ...]:
    controls, fit = list(map(xy, spline.control_points)), list(map(xy, spline.fit_points))
    return shapes.spline(degree, controls, list(knots), list(spline.weights), fit)


def _solid(solid: Any) -> list[Part]:
    points = [xy(point) for corner in range(4) if (point := solid.dxf.get(f"vtx{corner}")) is not None]
    return shapes.solid(points, _plane(solid))


def _hatch(hatch: Any) -> list[Part]:
    loops = [
        shapes.flattened(path.vertices, is_closed=True)
        if isinstance(path, PolylinePath)
        else shapes.chained(map(_edge, path.edges))
        for path in hatch.paths
    ]
    return shapes.hatch(loops, bool(hatch.dxf.solid_fill), _plane(hatch))


def _edge(edge: Any) -> tuple[Point, ...]:
    """ezdxf keeps every curved edge anticlockwise."""
    if isinstance(edge, LineEdge):
        return xy(edge.start), xy(edge.end)
    if isinstance(edge, ArcEdge):
        return shapes.arc(xy(edge.center), edge.radius, math.radians(edge.start_angle), math.radians(edge.end_angle))
    if isinstance(edge, EllipseEdge):
        return shapes.ellipse(xy(edge.center), xy(edge.major_axis), edge.ratio, edge.start_param, edge.end_param)
    return _spline(edge, edge.degree, edge.knot_values)


def _table(table: Any) -> list[Part]:
    direction = xy(table.dxf.get("horizontal_direction", (1, 0)))
    return [annotations.table(table.get_block_name(), xy(table.get_insert_location()), direction)]


def _embedded(frame: Any) -> list[Part]:
    box = frame.bbox()
    return [Unread("ole", (xy(box.extmin), xy(box.extmax)) if box.has_data else ())]


def _underlay(_: Any) -> list[Part]:
    return [Unread("underlay")]
