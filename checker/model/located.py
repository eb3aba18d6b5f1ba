"""YAML that a person typed, kept with its line numbers so that every error can point at one."""

import difflib
import typing
from collections.abc import Iterable
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

Address = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)

MOST_NODES = 200_000  # aliases can make a short file expand without end
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_EXPECTED = {
    "list": "una lista",
    "tuple": "una lista",
    "dict": "un grupo de claves",
    "model": "un grupo de claves",
    "string": "un texto",
    "float": "un número",
    "finite": "un número",
    "int": "un número entero",
    "bool": "true o false",
}


class InvalidInputError(Exception):
    """A project file, a rule pack or an argument is wrong. The message, in Spanish, names the place and the cause."""


def suggestion(word: str, options: Iterable[str]) -> str:
    by_case = {option.casefold(): option for option in options}
    close = difflib.get_close_matches(word.casefold(), by_case, n=1, cutoff=0.5)
    return f" ¿Quiso decir «{by_case[close[0]]}»?" if close else ""


class LocatedYaml:
    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self._lines: dict[Address, int] = {}
        loader = _Loader(text.replace("\N{NO-BREAK SPACE}", " "))  # as pasted from a web page or from Word
        try:
            root = loader.get_single_node()
            if root is not None:
                self._index(root, ())
            self.data: Any = None if root is None else loader.construct_document(root)
        except yaml.MarkedYAMLError as error:
            mark = error.context_mark or error.problem_mark
            line = min(mark.line, len(text.splitlines()) - 1) if mark else 0
            raise InvalidInputError(f"{file}, línea {line + 1}: {_syntax_advice(text.splitlines()[line:])}") from None
        except (yaml.YAMLError, ValueError, RecursionError):
            raise InvalidInputError(f"{file}: no es un archivo YAML válido.") from None
        finally:
            loader.dispose()

    def line(self, address: Address) -> int:
        while address and address not in self._lines:
            address = address[:-1]
        return self._lines.get(address, 1)

    def describe(self, address: Address, problem: str) -> str:
        return f"{self.file}, línea {self.line(address)}: {problem}"

    def error(self, address: Address, problem: str) -> InvalidInputError:
        return InvalidInputError(self.describe(address, problem))

    def validated(self, model: type[Model]) -> Model:
        try:
            return model.model_validate({} if self.data is None else self.data)
        except ValidationError as error:
            details = sorted(error.errors(), key=lambda detail: self.line(detail["loc"]))
            problems = (self.describe(detail["loc"], _explain(detail, model)) for detail in details)
            raise InvalidInputError("\n".join(dict.fromkeys(problems))) from None

    def _index(self, node: yaml.Node, address: Address) -> None:
        if len(self._lines) > MOST_NODES:
            raise InvalidInputError(f"{self.file}: tiene más de {MOST_NODES} valores, contando sus alias.")
        self._lines.setdefault(address, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            for position, item in enumerate(node.value):
                self._index(item, (*address, position))
        elif isinstance(node, yaml.MappingNode):
            for key, item in node.value:
                inner = (*address, str(key.value))
                repeated = inner in self._lines
                self._lines[inner] = key.start_mark.line + 1
                if repeated:
                    raise self.error(inner, f"la clave «{key.value}» está repetida.")
                self._index(item, inner)


def _syntax_advice(lines: list[str]) -> str:
    if any(": #" in line for line in lines[:2]):
        return 'el texto no es YAML válido. Escriba el número de barra entre comillas: "#5".'
    if any(line.lstrip(" ").startswith("\t") for line in lines):
        return "el texto no es YAML válido. Use espacios, no tabulaciones, para la sangría."
    return "el texto no es YAML válido. Revise la sangría, los dos puntos, las comillas y los corchetes."


def _explain(detail: ErrorDetails, model: type[BaseModel]) -> str:
    key = next(
        (part for part in reversed(detail["loc"]) if isinstance(part, str) and part not in ("", "[key]")), "el archivo"
    )
    context = detail.get("ctx", {})
    match detail["type"]:
        case "extra_forbidden" | "invalid_key":
            wrong = str(detail["loc"][-1])
            comma = " Escriba los decimales con punto." if wrong.isdigit() else ""
            return f"no existe la clave «{wrong}».{comma or suggestion(wrong, _keys_at(model, detail['loc'][:-1]))}"
        case "missing":
            return f"falta la clave «{key}»."
        case "value_error":
            return f"en «{key}», {context['error']}"
        case "literal_error":
            options = context["expected"].replace(" or ", ", ").replace("'", "")
            wrong = str(detail["input"])
            return f"«{wrong}» no es válido; se admite: {options}.{suggestion(wrong, options.split(', '))}"
    expected = _EXPECTED.get(detail["type"].split("_")[0])
    return f"«{key}» debe ser {expected}." if expected else f"el valor de «{key}» no es válido."


def _keys_at(model: type[BaseModel], address: Address) -> list[str]:
    for part in address:
        if isinstance(part, str) and part in model.model_fields:
            model = _model_in(model.model_fields[part].annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, typing.get_args(annotation))), None)
