"""What was read of the building as a whole, in a few words."""

from dataclasses import dataclass

from checker.model.building import Load, SoilLayer, Storey, StoreyTable
from checker.model.design import DesignedSteel
from checker.model.facts import Facts, Source
from checker.model.submission import Submission
from checker.model.vocabulary import IRREGULARITIES, OCCUPANCIES, SPACES
from checker.model.wording import capitalised, listed, number
from reports.html import readings

# By field of Storey: the heading, and the factor from the model's unit to the heading's.
STOREY_COLUMNS = {
    "height": ("Altura (m)", 1e-3),
    "elevation": ("Nivel (m)", 1e-3),
    "weight": ("Peso (kN)", 1),
    "Cvx": ("Cvx", 1),
    "Fx": ("Fx (kN)", 1),
    "shear": ("Cortante (kN)", 1),
    "displacement": ("Desplazamiento (mm)", 1),
    "drift": ("Deriva (%)", 100),
    "drift_length": ("Deriva (mm)", 1),
    "drift_figure": ("Deriva (sin unidad)", 1),
    "drift_limit_figure": ("Límite impreso", 1),
    "end_drifts": ("Derivas relativas de los extremos", 1),
    "stability_index": ("Q", 1),
    "vertical_load": ("Carga vertical (kN)", 1),
}
EARTHQUAKES = {"design": "", "damage_threshold": "sismo del umbral de daño", "reduced": "fuerzas divididas por R"}
LOAD_SORTS = {
    "live": "Viva",
    "partitions": "Fachadas y particiones",
    "finish": "Afinado de piso",
    "dead": "Muerta",
    "hail": "Granizo",
}
PURPOSES = {"strength": "resistencia", "service": "servicio", "drift": "derivas"}
EXPORT_SORTS = {
    "frame_forces": "Fuerzas en vigas o columnas",
    "frame_design": "Diseño de vigas o columnas",
    "reactions": "Reacciones",
    "displacements": "Desplazamientos",
    "pier_forces": "Fuerzas en muros",
    "pier_sections": "Secciones de muros",
    "pier_design": "Diseño de muros",
    "drifts": "Derivas",
    "torsion": "Torsión en planta",
    "modes": "Modos de vibración",
    "masses": "Masas",
}
MODAL_FACTS = ("modal_period", "mass_participation", "Vt_unscaled", "scale_factor", "Vt")


@dataclass(frozen=True)
class StoreyGrid:
    title: str
    headings: list[str]
    rows: list[tuple[Storey, list[str]]]  # from the top down
    totals: list[str]  # empty when none is printed


def has_readings(submission: Submission) -> bool:
    lists = ("reports", "storey_tables", "loads", "combinations", "borings", "designs", "exports")
    return any(getattr(submission, name) for name in lists) or None in readings.members_by_sheet(submission)


def storey_grid(table: StoreyTable) -> StoreyGrid:
    fields = [name for name in STOREY_COLUMNS if any(getattr(row, name) is not None for row in table.rows)]
    traits = (
        table.direction and f"dirección {table.direction.upper()}",
        table.case,
        EARTHQUAKES[table.earthquake],
        "derivas ya multiplicadas por 0.7" if table.discounted else "",
        "incompleta" if table.partial else "",
    )
    return StoreyGrid(
        capitalised(", ".join(filter(None, traits)) or "sin dirección indicada"),
        [STOREY_COLUMNS[name][0] for name in fields],
        [(row, [_cell(name, getattr(row, name)) for name in fields]) for row in reversed(table.rows)],
        [_cell(name, table.totals[name]) if name in table.totals else "" for name in fields] if table.totals else [],
    )


def _cell(field: str, value: float | tuple[float, float] | None) -> str:
    if isinstance(value, tuple):
        return listed(map(number, value))
    return figure(None if value is None else value * STOREY_COLUMNS[field][1])


def figure(value: float | None, per: float = 1) -> str:
    return "—" if value is None else number(value / per)


def modal_facts(submission: Submission) -> list[tuple[str, str | None, Facts]]:
    """Each result of the modal analysis: its name, its direction and the facts that hold it."""
    holders = [(None, submission.project), *submission.directions.items()]
    return [(name, direction, facts) for name in MODAL_FACTS for direction, facts in holders if facts.all(name)]


def ruled_out(facts: Facts) -> dict[str, tuple[Source, ...]]:
    """The irregularities that are only ever denied, by the name of their fact."""
    stated = {f"has_{key}": facts.all(f"has_{key}") for key in IRREGULARITIES}
    return {name: said[0].sources for name, said in stated.items() if [fact.value for fact in said] == [False]}


def load_use(load: Load) -> str:
    return ", ".join(filter(None, (OCCUPANCIES.get(load.occupancy or ""), SPACES.get(load.space or ""))))


def layer(stratum: SoilLayer) -> str:
    tests = (("N", stratum.N, ""), ("vs", stratum.vs, " m/s"), ("su", stratum.su, " kPa"))
    results = ", ".join(f"{symbol} = {number(value)}{unit}" for symbol, value, unit in tests if value is not None)
    return f"{figure(stratum.thickness, 1000)} m" + (f" ({results})" if results else "")


def chosen_steel(steel: DesignedSteel) -> str:
    bars = " + ".join(map(readings.callout, steel.bars))
    area = "" if steel.chosen_area is None else f"{number(steel.chosen_area)} mm²"
    return f"{bars} ({area})" if bars and area else bars or area or "—"
