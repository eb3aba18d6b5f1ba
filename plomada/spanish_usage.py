"""Typer's own help and usage errors, in Spanish. It has no translations of its own."""

from typing import Any

from typer.core import TyperCommand, TyperGroup

_PHRASES = {
    "Usage:": "Uso:",
    "Options:": "Opciones:",
    "Commands:": "Comandos:",
    "Arguments:": "Argumentos:",
    "Show this message and exit.": "Muestra esta ayuda.",
    "[required]": "[obligatorio]",
    "[default:": "[por omisión:",
    " <list[Path]>": "",
    " <list[str]>": "",
    " <str>": "",
    "Missing argument": "Falta el argumento",
    "Missing command": "Falta el comando",
    "No such option": "No existe la opción",
    "No such command": "No existe el comando",
    "Did you mean": "¿Quiso decir",
    "Possible options": "Opciones parecidas",
    "Got unexpected extra argument(s)": "Sobran argumentos",
    "Invalid value for": "Valor no válido para",
    "Option ": "La opción ",
    "requires an argument": "necesita un valor",
}


def in_spanish(text: str) -> str:
    for english, spanish in _PHRASES.items():
        text = text.replace(english, spanish)
    return text


class SpanishCommand(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return in_spanish(super().get_help(ctx))


class SpanishGroup(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return in_spanish(super().get_help(ctx))
