"""Find the files of a submission among files, folders and zips."""

import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from checker.model.located import InvalidInputError
from checker.model.submission import Diagnostic

PROJECT_FILE_NAMES = ("proyecto.yaml", "proyecto.yml")
MOST_UNZIPPED_BYTES = 4 * 2**30
MOST_ZIP_ENTRIES = 10_000


@dataclass(frozen=True)
class File:
    path: Path
    name: str  # how reports call it; unique in the submission
    named: bool  # the user named this very file, so it cannot be passed over


@dataclass
class Discovery:
    files: list[File] = field(default_factory=list)
    project_files: list[File] = field(default_factory=list)
    diagnostics: list[Diagnostic] = field(default_factory=list)


def discover(paths: Iterable[Path], scratch: Path) -> Discovery:
    """Zips are unpacked under `scratch`."""
    found, seen = Discovery(), set[Path]()

    def add(path: Path, name: str, named: bool, zipped: bool = False) -> None:
        if path.resolve() in seen:
            return
        seen.add(path.resolve())
        if path.suffix.lower() == ".zip" and not zipped:
            try:
                for entry, inner in _unzip(path, scratch / str(len(seen))):
                    add(entry, inner if named else f"{name}/{inner}", named=False, zipped=True)
            except (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError, EOFError, OSError) as error:
                found.diagnostics.append(
                    Diagnostic("damaged_file", name, f"No se pudo abrir {name}: {_cause(error)}", "error")
                )
            return
        yaml = path.suffix.lower() in (".yaml", ".yml")
        is_project = yaml and (named or PurePosixPath(name).name.lower() in PROJECT_FILE_NAMES)
        if any(name == file.name for file in found.files):
            name = f"{path.parent.name}/{name}"
        while any(name == file.name for file in found.files):
            name = f"_{name}"
        (found.project_files if is_project else found.files).append(File(path, name, named))

    for path in paths:
        if path.is_dir():
            for inner in sorted(path.rglob("*")):
                relative = inner.relative_to(path)
                if inner.is_file() and not any(part.startswith(".") for part in relative.parts[:-1]):
                    add(inner, relative.as_posix(), named=False)
        elif path.is_file():
            add(path, path.name, named=True)
        else:
            raise InvalidInputError(f"No existe el archivo o la carpeta «{path}».")
    found.files.sort(key=lambda file: file.name)
    return found


class _TooLargeError(OSError):
    pass


def _unzip(path: Path, folder: Path) -> Iterator[tuple[Path, str]]:
    """Entries are written under names of our own, so none can land outside the folder."""
    with zipfile.ZipFile(path) as archive:
        entries = [entry for entry in archive.infolist() if not entry.is_dir()]
        if len(entries) > MOST_ZIP_ENTRIES or sum(entry.file_size for entry in entries) > MOST_UNZIPPED_BYTES:
            raise _TooLargeError
        folder.mkdir(parents=True)
        for number, entry in enumerate(entries):
            name = _entry_name(entry)
            suffix = PurePosixPath(name).suffix
            target = folder / f"{number}{suffix if suffix[1:].isalnum() else ''}"
            with archive.open(entry) as source, target.open("wb") as sink:
                while chunk := source.read(2**20):
                    sink.write(chunk)
            yield target, name


def _entry_name(entry: zipfile.ZipInfo) -> str:
    """Without the UTF-8 flag, a name is UTF-8 all the same or in the code page of a Spanish Windows."""
    name = entry.filename
    if not entry.flag_bits & 0x800:
        raw = name.encode("cp437", errors="replace")
        try:
            name = raw.decode("utf-8")
        except UnicodeDecodeError:
            name = raw.decode("cp850")
    return name.replace("\\", "/")


def _cause(error: Exception) -> str:
    if isinstance(error, _TooLargeError):
        return f"contiene más de {MOST_ZIP_ENTRIES} archivos o de {MOST_UNZIPPED_BYTES // 2**30} GB."
    if isinstance(error, RuntimeError):
        return "está protegido con contraseña o usa una compresión que no se admite."
    return "está dañado o no es un archivo zip."
