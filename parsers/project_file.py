"""The project file: facts that a person supplies or corrects."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, create_model

from checker.model import wording
from checker.model.corrections import Corrections, MemberCorrection
from checker.model.facts import Facts, Source, fold
from checker.model.located import Address, InvalidInputError, LocatedYaml, suggestion
from checker.model.members import Bar, Segment, TieZone
from checker.model.rebar import bar_size
from checker.model.vocabulary import (
    CHOICE_NAMES,
    KIND_NAMES,
    MEMBER_FACTS,
    PROJECT_FACTS,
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
_SIZE = text("diámetro de la barra")
_SPACING = length("separación", least=15)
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


def _model(name: str, meanings: dict[str, Meaning], **nested: Any) -> type[BaseModel]:
    fields = {key: Annotated[Any, BeforeValidator(_reader(meaning))] for key, meaning in meanings.items()} | nested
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
ProjectFile = _model(
    "ProjectFile",
    {},
    project=_model("Project", PROJECT_FACTS) | None,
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
        defaults = data.get("defaults", {})
        return Corrections(
            self.facts(data.get("project", {}), PROJECT_FACTS, ("project",)),
            {kind: self.facts(defaults[kind], MEMBER_FACTS, ("defaults", kind)) for kind in defaults},
            [self.member(entry, ("members", index)) for index, entry in enumerate(data.get("members", ()))],
        )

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
