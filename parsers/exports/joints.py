"""Storey drifts from the displacements of joints that stand one above another (A.6.3.1)."""

from itertools import pairwise

import pandas as pd

from checker.model.submission import Submission
from parsers.exports.frames import Export
from parsers.exports.storeys import add_tables

LOWEST_STOREY = 2000  # mm; levels closer than this to a floor are landings or a column's inner nodes
FEWEST_JOINTS = 3  # of a floor
PLUMB = -1  # digits of a millimetre to which two joints' positions agree
_POSITION = ["x", "y", "z"]


def read_displacements(export: Export, others: list[Export], found: Submission) -> None:
    placed = next((one for one in others if set(_POSITION) <= one.units.keys() and _lists_joints(one)), None)
    if placed is None or "story" in export.frame or not {"UX", "UY"} <= export.units.keys():
        message = "de estos desplazamientos no se calculan derivas: exporte las derivas o las coordenadas de los nudos."
        export.tell("export_drifts", message, "info")
        return
    positions = placed.frame.drop_duplicates("label").set_index("label")[_POSITION].round(PLUMB)
    joints = _simultaneous(export)[["label", "case", "UX", "UY"]].dropna().join(positions, on="label", how="inner")
    storeys = [_drifts(joints, *levels) for levels in pairwise(_floors(joints))]
    if storeys:
        add_tables(export, pd.concat(storeys), "drift", found)


def _lists_joints(export: Export) -> bool:
    return export.block.sort in ("coordinates", "masses") and "label" in export.frame


def _simultaneous(export: Export) -> pd.DataFrame:
    """The peaks of a spectrum or an envelope do not happen at once, so their difference is less than the drift."""
    frame = export.frame
    peaks = frame.duplicated(["label", "case"], keep=False)
    for column in (name for name in ("case", "case_type", "step") if name in frame):
        peaks |= frame[column].str.contains(r"(?i)spec|\bmax$|\bmin$")
    if peaks.any():
        message = "los desplazamientos máximos de un espectro o de una envolvente no se pueden restar para dar derivas."
        export.tell("export_drifts", message)
    return frame[~peaks]


def _floors(joints: pd.DataFrame) -> list[float]:
    floors = [float(joints["z"].min())] if len(joints) else []
    for level, count in joints.drop_duplicates("label")["z"].value_counts().to_dict().items():
        if count >= FEWEST_JOINTS and all(abs(float(str(level)) - floor) >= LOWEST_STOREY for floor in floors):
            floors.append(float(str(level)))
    return sorted(floors)


def _drifts(joints: pd.DataFrame, bottom: float, top: float) -> pd.DataFrame:
    upper = joints[joints["z"] == top].rename_axis("line").reset_index()
    pairs = upper.merge(joints[joints["z"] == bottom], on=["case", "x", "y"], suffixes=("", "_below"))
    along_x, along_y = pairs["UX"] - pairs["UX_below"], pairs["UY"] - pairs["UY_below"]
    sway = joints[["UX", "UY"]].abs().groupby(joints["case"]).max()
    return pairs.assign(
        story=f"De {bottom / 1000:.2f} a {top / 1000:.2f} m",
        height=top - bottom,
        value=(along_x**2 + along_y**2) ** 0.5 / (top - bottom),
        axis=pairs["case"].map((sway["UX"] >= sway["UY"]).map({True: "x", False: "y"})),
        derived="diferencia con el desplazamiento del nudo " + pairs["label_below"] + ", sobre la altura del piso",
    ).set_index("line")
