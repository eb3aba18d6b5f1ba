"""The rule packs that come with Plomada."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from checker.catalogue.pack import MANIFEST, Pack, load_pack
from checker.model.located import InvalidInputError

RULES = Path(__file__).resolve().parent.parent / "rules"
BASE_PACK = "nsr10"


def packs_named(names: Iterable[str] = ()) -> list[Pack]:
    """The base pack, and then the others asked for."""
    return [
        _bundled(name) for name in dict.fromkeys([BASE_PACK, *(str(name).lower().replace("-", "") for name in names)])
    ]


@cache
def _bundled(name: str) -> Pack:
    available = {manifest.parent.name: manifest.parent for manifest in RULES.rglob(MANIFEST)}
    if name not in available:
        raise InvalidInputError(
            f"No existe el paquete de reglas «{name}». Disponibles: {', '.join(sorted(available))}."
        )
    return load_pack(available[name])
