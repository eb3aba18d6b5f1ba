"""The Python API: the one place where parsers, checker and reports are wired together."""

import hashlib
import os
import tempfile
from collections.abc import Callable, Iterable
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Any

from checker.engine.review import review
from checker.model import wording
from checker.model.located import InvalidInputError
from checker.model.review import Document, Finding, Review, Status
from checker.model.submission import Diagnostic
from parsers.discovery import File, discover
from parsers.documents import read_files
from parsers.project_file import read_project_file
from plomada.outputs import write_outputs
from plomada.packs import packs_named
from reports.result_json import result_of

__all__ = ["InvalidInputError", "Result", "check"]

PathLike = str | os.PathLike[str]
Progress = Callable[[str, int, int], None]


class Result:
    """A finished review."""

    def __init__(self, finished: Review) -> None:
        self._review = finished

    @property
    def findings(self) -> list[Finding]:
        """Each has the attributes that result.json gives a finding."""
        return list(self._review.findings)

    @property
    def counts(self) -> dict[Status, int]:
        return self._review.counts

    @property
    def complete(self) -> bool:
        """Every document was read, every rule ran, and something was decided."""
        return self._review.complete

    @property
    def exit_code(self) -> int:
        """What the command exits with: 1 if anything fails, else 3 if the review is incomplete, else 0."""
        return 1 if self.counts["fail"] else 0 if self.complete else 3

    def to_dict(self) -> dict[str, Any]:
        """The content of result.json."""
        return result_of(self._review)

    def write(self, folder: PathLike, formats: Iterable[str] = ()) -> list[Path]:
        """Write informe.html, result.json and any other formats named, and return their paths."""
        return write_outputs(self._review, Path(folder), formats)


def check(
    paths: PathLike | Iterable[PathLike],
    *,
    project: PathLike | None = None,
    rules: Iterable[str] = (),
    workers: int = 1,
    progress: Progress | None = None,
) -> Result:
    """Review files, folders and zips. Nothing is written until `Result.write`.

    A document that cannot be read becomes a diagnostic. A path that does not exist, or an invalid project file, raises
    InvalidInputError. With several `workers`, files are read in new processes, so the calling script needs the usual
    `if __name__ == "__main__"` guard. `progress` is told each file's name, how many are done and how many there are.
    """
    return Result(run_review(paths, project, rules, workers, progress))


def run_review(
    paths: PathLike | Iterable[PathLike],
    project: PathLike | None,
    rules: Iterable[str],
    workers: int,
    progress: Progress | None,
) -> Review:
    packs = packs_named(rules)
    with tempfile.TemporaryDirectory(prefix="plomada-", ignore_cleanup_errors=True) as scratch:
        found = discover(map(Path, [paths] if isinstance(paths, str | os.PathLike) else paths), Path(scratch))
        project_file = _project_file(found.project_files, project)
        corrections = read_project_file(project_file.path, project_file.name) if project_file else None
        done = iter(range(1, len(found.files) + 1))
        documents, submission = read_files(
            found.files, workers, lambda name: progress(name, next(done), len(found.files)) if progress else None
        )
        if project_file:
            digest = hashlib.sha256(project_file.path.read_bytes()).hexdigest()
            documents.append(Document(project_file.name, "project_file", digest))
    documents += [Document(one.file or "", "unread") for one in found.diagnostics]
    submission.diagnostics += found.diagnostics
    if all(document.state == "ignored" for document in documents):
        message = "No se encontró ningún plano, cuadro ni archivo del proyecto para revisar."
        submission.diagnostics.append(Diagnostic("no_documents", None, message, "error"))
    finished = review(submission, packs, corrections)
    finished.documents, finished.version = documents, installed_version()
    return finished


def _project_file(found: list[File], named: PathLike | None) -> File | None:
    if named is not None:
        if not Path(named).is_file():
            raise InvalidInputError(f"No existe el archivo del proyecto «{named}».")
        return File(Path(named), Path(named).name, named=True)
    found = [file for file in found if file.named] or found
    if len(found) > 1:
        names = wording.listed(f"«{file.name}»" for file in found)
        raise InvalidInputError(f"Hay más de un archivo del proyecto: {names}. Elija uno con --project.")
    return found[0] if found else None


def installed_version() -> str:
    try:
        return version("plomada")
    except PackageNotFoundError:
        return ""
