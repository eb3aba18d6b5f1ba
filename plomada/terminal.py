"""Progress and the closing summary."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, SpinnerColumn, TextColumn
from rich.text import Text

from checker.model import wording
from checker.model.review import STATUS_NAMES, Observation, Review
from plomada import api

MOST_OBSERVATIONS = 8
MOST_NAMES = 6
MOST_QUESTIONS = 3
_STYLES = {"fail": "bold red", "warning": "yellow", "unverified": "cyan", "pass": "green", "not_applicable": "dim"}


@contextmanager
def reading_progress() -> Iterator[api.Progress]:
    """A bar on a terminal; a line for each file in a log."""
    console = Console(stderr=True, markup=False, highlight=False, emoji=False, soft_wrap=True)
    columns = (SpinnerColumn("line"), TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("Leyendo los documentos", total=None)

        def advance(name: str, done: int, total: int) -> None:
            doing = "Aplicando las reglas" if done == total else f"Leyendo los documentos (listo {name})"
            bar.update(task, description=doing, completed=done, total=total)
            if not console.is_terminal:
                console.print(f"[{done}/{total}] {name}")

        yield advance


def print_summary(review: Review, written: list[Path]) -> None:
    console = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)
    submission = review.submission
    reviewed = (
        (len(submission.sheets), "plano", "planos"),
        (len(submission.reports), "memoria o estudio", "memorias o estudios"),
        (len(submission.members), "elemento", "elementos"),
    )
    what = wording.listed(wording.counted(*one) for one in reviewed if one[0])
    console.print(f"\nRevisión de {what}" if what else "\nRevisión", style="bold")
    console.print(Text(" · ").join(Text(f"{n} {STATUS_NAMES[s]}", _STYLES[s]) for s, n in review.counts.items()))
    if review.observations:
        console.print("\nObservaciones:", style="bold")
        names_by_id = {member.id: member.names for member in submission.members}
        for observation in review.observations[:MOST_OBSERVATIONS]:
            console.print(_observation(observation, names_by_id))
        if (more := len(review.observations) - MOST_OBSERVATIONS) > 0:
            console.print(f"  … y {more} más en el informe")
    if review.questions:
        console.print("\nDatos que más verificaciones decidirían («plomada init» los pregunta):", style="bold")
        for question in review.questions[:MOST_QUESTIONS]:
            console.print(f"  {question.text}: {question.unlocks or question.affects}")
    notices = [one for one in submission.diagnostics if one.severity != "info"]
    if review.complete and notices:
        console.print("\nAvisos de lectura:", style="bold")
    if not review.complete:
        console.print("\nREVISIÓN INCOMPLETA", style="bold red")
        if not review.counts["pass"] + review.counts["fail"]:
            console.print("  No se pudo decidir ninguna verificación.")
            if (code := submission.project.value("code")) not in (None, review.packs[0].code):
                console.print(f"  Los documentos se rigen por {code}; las reglas son de {review.packs[0].code}.")
    for diagnostic in notices:
        named = not diagnostic.file or diagnostic.file in diagnostic.message
        console.print(f"  {diagnostic.message}" if named else f"  {diagnostic.file}: {diagnostic.message}")
    console.print(f"\nInforme: {written[0].resolve()}", style="bold")
    console.print(f"También: {', '.join(path.name for path in written[1:])}")


def _observation(observation: Observation, names_by_id: dict[str, list[str]]) -> Text:
    worst = observation.worst
    subjects = (names_by_id.get(one.member or "", [one.subject]) for one in observation.findings)
    names = list(dict.fromkeys("proyecto" if name == "project" else name for group in subjects for name in group))
    if len(names) > MOST_NAMES:
        names[MOST_NAMES - 1 :] = [f"{len(names) - MOST_NAMES + 1} más"]
    marginal = " (marginal)" if observation.marginal else ""
    status = Text(f"  {STATUS_NAMES[worst.status]}", _STYLES[worst.status])
    return Text.assemble(status, f" {worst.clause} {worst.title}{marginal}: {wording.listed(names)}")
