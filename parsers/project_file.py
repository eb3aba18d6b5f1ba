"""The project file: facts that a person supplies or corrects."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, create_model

from checker.model import wording
from checker.model.building import DIRECTIONS, Boring, Combination, Direction, Load, SoilLayer, Storey, StoreyTable
from checker.model.combinations import factors_of, spelled
from checker.model.corrections import Corrections, MemberCorrection
from checker.model.facts import Facts, Source, fold
from checker.model.located import Address, InvalidInputError, LocatedYaml, suggestion
from checker.model.members import Bar, Segment, TieZone
from checker.model.rebar import bar_size
from checker.model.vocabulary import (
    CHOICE_NAMES,
    DIRECTIONAL_FACTS,
    IRREGULARITIES,
    KIND_NAMES,
    MEMBER_FACTS,
    PROJECT_FACTS,
    SPACES,
    STANDARD_FACTS,
    Meaning,
    Scalar,
    count,
    flag,
    length,
    text,
)
from parsers.decoding import decode_text

_FLAGS = {"SI": True, "VERDADERO": True, "TRUE": True, "NO": False, "FALSO": False, "FALSE": False}
# Stricter than for a document: below these, a person has typed centimetres, metres or a thousands point.
_LEAST_TYPED = {"clear_height": 500, "built_area": 30}
_ZERO_OR_MILLIMETRES = ("lap_at", "first_tie")
_LEAST_DISTANCE = 10
_SIZE = text("diámetro de la barra")
_SPACING = length("separación", least=35)
_BAR_FIELDS = {
    "count": count("cantidad"),
    "size": _SIZE,
    "length": length("longitud", least=50),
    "spacing": _SPACING,
    "face": text("cara", "top", "bottom", "side"),
    "layer": count("capa"),
    "direction": text("dirección", "b", "l", "main", "cross"),
    "mark": text("marca"),
    "at": text("ubicación", "support", "span", "throughout"),
    "lap_at": length("distancia del traslapo a la cara", least=-50_000),
    "anchorage": length("anclaje", least=20),
    "hooked": flag("termina en gancho"),
} | {name: STANDARD_FACTS[name] for name in ("lap", "hook", "hook_leg", "hook_angle")}
_ZONE_FIELDS = {
    "count": count("cantidad"),
    "size": _SIZE,
    "spacing": _SPACING,
    "length": length("longitud de la zona", least=20),
    "zone": text("zona", "end", "middle", "splice", "joint"),
    "hook": MEMBER_FACTS["tie_hook"],
    "hook_angle": MEMBER_FACTS["tie_hook_angle"],
} | {name: MEMBER_FACTS[name] for name in ("legs", "legs_b", "legs_h", "hx")}
_STOREY_FIELDS = {
    "label": text("piso"),
    "height": length("altura del piso", least=500),
    "weight": Meaning("peso del piso", unit="kN"),
    "Cvx": Meaning("Cvx", most=1),
    "Fx": Meaning("fuerza del piso", unit="kN"),
    "shear": Meaning("cortante del piso", unit="kN"),
    "displacement": length("desplazamiento del piso"),
    "drift": PROJECT_FACTS["max_drift"],
    "stability_index": PROJECT_FACTS["stability_index"],
    "vertical_load": Meaning("carga vertical sobre el piso", unit="kN"),
}
_LOAD_FIELDS = {
    "label": text("nombre"),
    "value": Meaning("una carga", unit="kPa", most=50),
    "occupancy": PROJECT_FACTS["occupancy"],
}
_DEAD_LOAD_FIELDS = {
    "sort": text("tipo", "partitions", "finish", "dead", "hail"),
    "itemised": flag("viene de un avalúo"),
}
_BORING_FIELDS = {"name": text("nombre"), "depth": length("profundidad del sondeo", least=300)}
_LAYER_FIELDS = {"thickness": length("espesor del estrato", least=50)} | {
    name: PROJECT_FACTS[f"soil_{name}"] for name in ("vs", "N", "su")
}


def _reader(meaning: Meaning) -> Callable[[Any], Scalar | None]:
    def read(value: Any) -> Scalar | None:
        if value is None:
            if meaning is _SIZE:
                raise ValueError('falta el valor. Escriba el número de barra entre comillas: "#5".')
            return None
        if isinstance(value, list | dict):
            raise ValueError("se esperaba un solo valor.")
        if meaning.type == "flag":
            if fold(str(value)) not in _FLAGS:
                raise ValueError(f"«{value}» no es válido; escriba true o false.")
            return _FLAGS[fold(str(value))]
        if meaning.type != "text":
            return _number(value, meaning)
        return _size(str(value)) if meaning is _SIZE else _choice(str(value).strip(), meaning.choices)

    return read


def _number(value: Any, meaning: Meaning) -> float:
    written = str(value).strip()
    if isinstance(value, str) and re.fullmatch(r"[1-9]\d{0,2},\d{3}", written):
        raise ValueError(f"«{written}» es ambiguo. Escríbalo sin separador de miles y con punto decimal.")
    unit = f", en {meaning.unit}" if meaning.unit else ""
    try:
        number = float(written.replace(",", "."))
    except ValueError:
        raise ValueError(f"«{written}» no es un número. Escriba solo la cifra{unit}.") from None
    if meaning.type == "count" and not number.is_integer():
        raise ValueError(f"«{written}» debe ser un número entero.")
    if not meaning.admits(number):
        low, high = wording.number(meaning.least), wording.number(meaning.most)
        limits = f"al menos {low}" if high == "∞" else f"entre {low} y {high}"
        raise ValueError(f"«{written}» no es verosímil para {meaning.label}: debe ser {limits}{unit}.")
    return int(number) if number.is_integer() else number


def _size(written: str) -> str:
    size = re.sub(r"^(?:N[°ºO]\.?|#)", "#", written.upper().replace(" ", "").replace(",", "."))
    size = re.sub(r"(?<=\d)MM?$", "mm", size)
    try:
        bar_size(size)
    except ValueError:
        raise ValueError(
            f'«{written}» no es un diámetro de barra. Escriba de "#2" a "#18", o por ejemplo 12mm.'
        ) from None
    return size


def _choice(written: str, choices: tuple[str, ...]) -> str:
    spellings = {
        fold(spelling): choice for choice in choices for spelling in (CHOICE_NAMES.get(choice, choice), choice)
    }
    if choices and fold(written) not in spellings:
        raise ValueError(f"«{written}» no es válido; se admite: {', '.join(choices)}.{suggestion(written, choices)}")
    return spellings.get(fold(written), written)


def _field_reader(key: str, meaning: Meaning) -> Callable[[Any], Scalar | None]:
    plain = _reader(replace(meaning, least=_LEAST_TYPED[key]) if key in _LEAST_TYPED else meaning)

    def read(value: Any) -> Scalar | None:
        figure = plain(value)
        if key in _ZERO_OR_MILLIMETRES and figure and abs(float(figure)) < _LEAST_DISTANCE:
            raise ValueError(f"«{value}» no es verosímil para {meaning.label}: escríbalo en mm.")
        return figure

    return read


def _model(name: str, meanings: dict[str, Meaning], **nested: Any) -> type[BaseModel]:
    fields = {key: Annotated[Any, BeforeValidator(_field_reader(key, one))] for key, one in meanings.items()} | nested
    optional: dict[str, Any] = {key: (annotation, None) for key, annotation in fields.items()}
    return create_model(name, __config__=ConfigDict(extra="forbid"), **optional)


def _list_of(item: Any) -> Any:
    return list[item] | None


_STEEL = {"bars": _list_of(_model("Bar", _BAR_FIELDS)), "tie_zones": _list_of(_model("TieZone", _ZONE_FIELDS))}
_IDENTITY = {"id": text("id"), "name": text("nombre"), "level": text("nivel"), "kind": text("tipo", *KIND_NAMES)}
_Member = _model(
    "Member",
    _IDENTITY | {"quantity": count("cantidad")} | MEMBER_FACTS,
    names=_list_of(Annotated[Any, BeforeValidator(_reader(text("nombre")))]),
    segments=_list_of(_model("Segment", {"label": text("tramo")} | MEMBER_FACTS, **_STEEL)),
    **_STEEL,
)
_Defaults = _model("Defaults", {}, **dict.fromkeys(KIND_NAMES, _model("KindDefaults", MEMBER_FACTS) | None))
_Storey = _model("Storey", _STOREY_FIELDS)
_Direction = _model("Direction", DIRECTIONAL_FACTS, storey_table=_list_of(_Storey))
_Project = _model(
    "Project",
    PROJECT_FACTS,
    irregularities=_list_of(Annotated[Any, BeforeValidator(_reader(text("irregularidad", *IRREGULARITIES)))]),
    storey_table=_list_of(_Storey),
    live_loads=_list_of(_model("LiveLoad", _LOAD_FIELDS | {"space": text("espacio", *SPACES)})),
    dead_loads=_list_of(_model("DeadLoad", _LOAD_FIELDS | _DEAD_LOAD_FIELDS)),
    combinations=_list_of(Annotated[Any, BeforeValidator(lambda written: factors_of(str(written)))]),
    borings=_list_of(_model("Boring", _BORING_FIELDS, layers=_list_of(_model("SoilLayer", _LAYER_FIELDS)))),
    **dict.fromkeys(DIRECTIONS, _Direction | None),
)
ProjectFile = _model(
    "ProjectFile",
    {},
    project=_Project | None,
    defaults=_Defaults | None,
    members=_list_of(_Member),
)


def read_project_file(path: Path, name: str) -> Corrections:
    try:
        document = LocatedYaml(decode_text(path.read_bytes()), name)
    except OSError as error:
        raise InvalidInputError(f"{name}: no se pudo abrir el archivo del proyecto ({error.strerror}).") from None
    return _Reader(document).corrections(document.validated(ProjectFile).model_dump(exclude_none=True))


class _Reader:
    def __init__(self, document: LocatedYaml) -> None:
        self.document = document

    def corrections(self, data: dict[str, Any]) -> Corrections:
        project, defaults = data.get("project", {}), data.get("defaults", {})
        corrections = Corrections(
            self.facts(project, PROJECT_FACTS, ("project",)),
            {kind: self.facts(defaults[kind], MEMBER_FACTS, ("defaults", kind)) for kind in defaults},
            [self.member(entry, ("members", index)) for index, entry in enumerate(data.get("members", ()))],
            {
                key: self.facts(project[key], DIRECTIONAL_FACTS, ("project", key))
                for key in DIRECTIONS
                if key in project
            },
        )
        if (present := project.get("irregularities")) is not None:
            source = self.source(
                ("project", "irregularities"), {"irregularities": ", ".join(filter(None, present)) or "[]"}
            )
            for key in IRREGULARITIES:
                corrections.project.add(f"has_{key}", key in present, source)
        corrections.storey_tables += self.storey_table(project, ("project",), None)
        for key in DIRECTIONS:
            corrections.storey_tables += self.storey_table(project.get(key, {}), ("project", key), key)
        self.lists(project, corrections)
        return corrections

    def entries(self, holder: dict[str, Any], address: Address, key: str, *needed: str) -> list[tuple[Any, Source]]:
        """The items of a list, each with its source."""
        found = []
        for index, entry in enumerate(holder.get(key, ())):
            for name in (name for name in needed if name not in entry):
                raise self.document.error((*address, key, index), f"falta la clave «{name}».")
            plain = {name: value for name, value in entry.items() if not isinstance(value, list)}
            found.append((entry, self.source((*address, key, index), plain)))
        return found

    def storey_table(self, holder: dict[str, Any], address: Address, direction: Direction | None) -> list[StoreyTable]:
        rows = [
            Storey(**{"label": f"Piso {number}"} | entry, source=source)
            for number, (entry, source) in enumerate(self.entries(holder, address, "storey_table"), 1)
        ]
        source = self.source((*address, "storey_table"), {"storey_table": wording.counted(len(rows), "piso", "pisos")})
        return [StoreyTable(source=source, rows=rows, direction=direction)] if rows else []

    def lists(self, project: dict[str, Any], corrections: Corrections) -> None:
        address = ("project",)
        for entry, source in self.entries(project, address, "live_loads", "value"):
            corrections.loads.append(Load(sort="live", source=source, **entry))
        for entry, source in self.entries(project, address, "dead_loads", "sort", "value"):
            corrections.loads.append(Load(source=source, **entry))
        for factors, source in self.entries(project, address, "combinations"):
            cited = replace(source, text=spelled(factors))
            corrections.combinations.append(Combination(name=cited.text, source=cited, factors=factors))
        for index, (entry, source) in enumerate(self.entries(project, address, "borings")):
            layers = self.entries(entry, (*address, "borings", index), "layers", "thickness")
            stated = {"name": f"Sondeo {index + 1}"} | entry | {"layers": tuple(SoilLayer(**one) for one, _ in layers)}
            corrections.borings.append(Boring(source=source, **stated))

    def source(self, address: Address, stated: dict[str, Any]) -> Source:
        words = ", ".join(
            f"{key}: {str(value).lower() if isinstance(value, bool) else value}" for key, value in stated.items()
        )
        return Source(self.document.file, words, "given", line=self.document.line(address))

    def facts(self, entry: dict[str, Any], meanings: dict[str, Meaning], address: Address) -> Facts:
        facts = Facts()
        for name in (name for name in entry if name in meanings):
            facts.add(name, entry[name], self.source((*address, name), {name: entry[name]}))
        return facts

    def member(self, entry: dict[str, Any], address: Address) -> MemberCorrection:
        names = [name for name in dict.fromkeys([entry.get("name"), *entry.get("names", ())]) if name]
        if not names and "id" not in entry:
            raise self.document.error(address, "cada elemento necesita «name» o «id».")
        segments = enumerate(entry.get("segments", ()))
        return MemberCorrection(
            source=self.source(address, {"name": ", ".join(names)} if names else {"id": entry["id"]}),
            names=names,
            facts=self.facts(entry, MEMBER_FACTS, address),
            segments=[self.segment(segment, (*address, "segments", index)) for index, segment in segments],
            **{key: entry.get(key) for key in ("id", "kind", "level", "quantity")},
            **self.steel(entry, address),
        )

    def segment(self, entry: dict[str, Any], address: Address) -> Segment:
        facts = self.facts(entry, MEMBER_FACTS, address)
        return Segment(label=entry.get("label", ""), facts=facts, **self.steel(entry, address))

    def steel(self, entry: dict[str, Any], address: Address) -> dict[str, Any]:
        def callout(key: str, index: int, fields: dict[str, Any]) -> Bar | TieZone:
            sources = (self.source((*address, key, index), fields),)
            if key == "tie_zones":
                return TieZone(sources=sources, **fields)
            hooked = fields.pop("hooked", None)
            return Bar(sources=sources, start_hooked=hooked, end_hooked=hooked, **fields)

        return {key: [callout(key, *item) for item in enumerate(entry[key])] for key in _STEEL if key in entry}
