"""The `plomada` command. Heavy modules are imported inside each command, so that `--help` answers at once."""

import io
import os
import sys
import traceback
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from plomada.spanish_usage import SpanishCommand, SpanishGroup, in_spanish

if TYPE_CHECKING:
    from checker.model.review import Review

USAGE_ERROR = 2
INCOMPLETE = 3
INTERRUPTED = 130

app = typer.Typer(
    cls=SpanishGroup,
    help="Revisa planos estructurales frente al Reglamento NSR-10.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    options_metavar="[OPCIONES]",
    subcommand_metavar="COMANDO",
)

Paths = Annotated[list[Path], typer.Argument(metavar="RUTA", help="Archivos, carpetas o .zip.", show_default=False)]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="CARPETA", help="Dónde escribir el informe.")]


def _show_version(asked: bool) -> None:
    if asked:
        from plomada.api import installed_version

        typer.echo(f"Plomada {installed_version()}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Muestra la versión.")] = False,
) -> None:
    pass


def _review(paths: list[Path], project: Path | None = None, rules: list[str] | None = None) -> "Review":
    from plomada.api import run_review
    from plomada.terminal import reading_progress

    with reading_progress() as progress:
        return run_review(paths, project, rules or (), os.cpu_count() or 1, progress)


def _report(finished: "Review", output: Path, formats: list[str]) -> int:
    from plomada.api import Result
    from plomada.terminal import print_summary

    result = Result(finished)
    print_summary(finished, result.write(output, formats))
    return result.exit_code


@app.command(cls=SpanishCommand)
def check(
    paths: Paths,
    output: Output = Path("revision"),
    project: Annotated[Path | None, typer.Option(metavar="ARCHIVO", help="Archivo del proyecto (YAML).")] = None,
    rules: Annotated[list[str] | None, typer.Option(metavar="PAQUETE", help="Paquete de reglas.")] = None,
    formats: Annotated[
        str, typer.Option("--format", metavar="LISTA", help="Formatos, separados por comas.")
    ] = "html,json",
) -> None:
    """Revisa un proyecto y escribe su informe.

    Termina con 0 si nada incumple, 1 si algo NO CUMPLE, 2 si el uso o el archivo del proyecto son incorrectos y 3 si la
    revisión quedó incompleta.
    """
    from plomada.outputs import formats_named

    wanted = formats_named(formats.split(","))
    raise typer.Exit(_report(_review(paths, project, rules), output, wanted))


@app.command(cls=SpanishCommand)
def demo(output: Output = Path("plomada-demo")) -> None:
    """Revisa un edificio de ejemplo, con errores a propósito."""
    from checker.model.located import InvalidInputError
    from fixtures import example, soil_study
    from fixtures.memorias import example as memoria

    folder = output / "documentos"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        files = [*example.draw(folder), *memoria.write(folder), *soil_study.write(folder)]
    except OSError as error:
        raise InvalidInputError(f"No se pudo escribir en «{folder}» ({error.strerror}).") from None
    typer.echo(f"Los documentos del ejemplo, con errores puestos a propósito, quedaron en {folder}")
    _report(_review(files), output, [])


@app.command(cls=SpanishCommand)
def init(
    paths: Paths,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="ARCHIVO", help="Por omisión, proyecto.yaml junto a los planos."),
    ] = None,
) -> None:
    """Escribe el archivo del proyecto con las preguntas abiertas."""
    from checker.model.located import InvalidInputError
    from plomada.outputs import write_file
    from reports.project_template import render_project_template

    target = output or (paths[0] if paths[0].is_dir() else paths[0].parent) / "proyecto.yaml"
    target = target / "proyecto.yaml" if target.is_dir() else target
    if target.exists():
        raise InvalidInputError(f"«{target}» ya existe y no se sobrescribe. Indique otro archivo con -o.")
    write_file(target, render_project_template(_review(paths)).encode("utf-8"))
    typer.echo(
        f"Responda las preguntas de {target} y revise de nuevo. "
        "Si ese archivo no está en la carpeta de los planos, páselo a «plomada check» con --project."
    )


@app.command(cls=SpanishCommand)
def rules(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="PALABRA", help="Palabras, un numeral o parte de un id.")
    ] = None,
    markdown: Annotated[bool, typer.Option("--markdown", help="Escribe la referencia completa en Markdown.")] = False,
) -> None:
    """Lista las reglas del catálogo, o busca entre ellas."""
    from plomada import catalogue_text
    from plomada.packs import packs_named

    pack = packs_named()[0]
    found = catalogue_text.search(pack, words or [])
    typer.echo(catalogue_text.reference(pack, found) if markdown else catalogue_text.listing(found))


@app.command(cls=SpanishCommand)
def explain(rule: Annotated[str, typer.Argument(metavar="ID", help="El id de una regla, o un numeral.")]) -> None:
    """Muestra una regla: qué exige, cómo se calcula y sus ejemplos."""
    from plomada import catalogue_text
    from plomada.packs import packs_named

    pack = packs_named()[0]
    typer.echo("\n\n".join(catalogue_text.explanation(pack, one) for one in catalogue_text.named(pack, rule)))


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows pipe may lack ≥ or φ
    try:
        sys.exit(app(prog_name="plomada", standalone_mode=False))
    except typer.Abort:
        sys.exit(INTERRUPTED)
    except Exception as error:
        if hasattr(error, "format_message"):  # a usage error, whose class Typer does not export
            problem = in_spanish(error.format_message())
            typer.echo(f"Error: {problem} Vea «plomada --help»." if sys.argv[1:] else problem, err=True)
            sys.exit(USAGE_ERROR)
        from checker.model.located import InvalidInputError

        if isinstance(error, InvalidInputError):
            typer.echo(f"Error: {error}", err=True)
            sys.exit(USAGE_ERROR)
        # Python's own status, 1, would read as "something fails".
        traceback.print_exc()
        typer.echo("Error interno de Plomada: la revisión no terminó. El detalle está arriba.", err=True)
        sys.exit(INCOMPLETE)
