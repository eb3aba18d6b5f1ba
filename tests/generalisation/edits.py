"""Changes to an original DXF, as a draughtsman would make them in a CAD program. Each changes one thing."""

import math
from random import Random

from ezdxf import transform
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Matrix44, Vec3

DEEPEST_NESTING = 6
# TEXT's horizontal and vertical alignment -> MTEXT's attachment point.
ATTACHMENT_ROWS = {0: 7, 1: 7, 2: 4, 3: 1}
ATTACHMENT_COLUMNS = {0: 0, 1: 1, 2: 2, 4: 1}


def _entities(document):
    return [entity for entity in document.entitydb.values() if entity.is_alive and entity.dxf.is_supported("layer")]


def _viewports(document):
    """Every viewport but the one that stands for the paper itself."""
    layouts = [layout for layout in document.layouts if layout.is_any_paperspace]
    return [viewport for layout in layouts for viewport in layout.viewports() if viewport is not layout.main_viewport()]


def _hidden_layers(document):
    names = {layer.dxf.name for layer in document.layers if layer.is_off() or layer.is_frozen() or not layer.dxf.plot}
    names.update(name for viewport in _viewports(document) for name in viewport.frozen_layers)
    return {name.upper() for name in names} | {"DEFPOINTS"}


def _move_to_layers(document, rename):
    """Hidden layers stay, or the plot would change; so does layer 0, which inherits from a block's reference."""
    kept = _hidden_layers(document) | {"0"}
    for entity in _entities(document):
        old = entity.dxf.layer
        if old.upper() in kept:
            continue
        entity.dxf.layer = new = rename(old.upper())
        if new not in document.layers:
            linetype = document.layers.get(old).dxf.linetype if old in document.layers else "Continuous"
            document.layers.add(new, linetype=linetype)


def rename_layers(document):
    numbers = {}
    _move_to_layers(document, lambda name: f"CAPA{numbers.setdefault(name, len(numbers))}")


def merge_layers(document):
    document.layers.add("TODO")
    _move_to_layers(document, lambda name: "TODO")


def explode(document):
    hidden = _hidden_layers(document)
    for layout in document.layouts:
        for _ in range(DEEPEST_NESTING):
            for whole in layout.query("INSERT DIMENSION LEADER MULTILEADER"):
                layer = whole.dxf.layer
                if layer.upper() not in hidden:
                    _drop_invisible_attributes(whole)
                    for part in whole.explode():
                        part.dxf.layer = layer if part.dxf.layer == "0" else part.dxf.layer


def _drop_invisible_attributes(whole):
    for attribute in list(getattr(whole, "attribs", ())):
        if attribute.is_invisible:
            whole.delete_attrib(attribute.dxf.tag)


def _transform_model(document, scale=1.0, turn=0.0, shift=(0, 0)):
    """The viewports follow, so that the layouts plot as before."""
    turning = Matrix44.z_rotate(math.radians(turn))
    matrix = Matrix44.chain(Matrix44.scale(scale), turning, Matrix44.translate(*shift, 0))
    for dimension in document.modelspace().query("DIMENSION"):
        dimension.dxf.angle = dimension.dxf.angle  # ezdxf does not turn an angle that was left at its default
    transform.inplace(document.modelspace(), matrix)
    for viewport in _viewports(document):
        view = viewport.dxf
        view.view_target_point = matrix.transform(view.view_target_point)
        view.view_center_point = Vec3(view.view_center_point) * scale
        view.view_height *= scale
        view.view_twist_angle -= turn


def scale(document):
    _transform_model(document, scale=1000)


def move(document):
    _transform_model(document, shift=(1_004_321.5, -987_654.25))


def rotate(document):
    _transform_model(document, turn=90)


def text_as_mtext(document):
    for layout in document.layouts:
        for text in layout.query("TEXT"):
            alignment, anchor, _ = text.get_placement()
            row = 4 if alignment is TextEntityAlignment.MIDDLE else ATTACHMENT_ROWS[text.dxf.valign]
            style = text.graphic_properties() | {
                "style": text.dxf.style,
                "insert": anchor,
                "char_height": text.dxf.height,
                "rotation": text.dxf.rotation,
                "attachment_point": row + ATTACHMENT_COLUMNS.get(text.dxf.halign, 0),
            }
            layout.add_mtext(rf"\W{text.dxf.width:.3f};{text.dxf.text}", dxfattribs=style)
            layout.delete_entity(text)


def shuffle(document):
    for layout in document.layouts:
        entities = [entity for entity in layout if entity.dxftype() != "VIEWPORT"]
        Random(0).shuffle(entities)
        for entity in entities:
            layout.unlink_entity(entity)
            layout.add_entity(entity)


EDITS = {
    "edit_renamed": rename_layers,
    "edit_merged": merge_layers,
    "edit_exploded": explode,
    "edit_scaled": scale,
    "edit_moved": move,
    "edit_rotated": rotate,
    "edit_mtext": text_as_mtext,
    "edit_shuffled": shuffle,
}
