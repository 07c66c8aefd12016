"""The files that were handed over for an exam. They are kept in its folder, as evidence."""

import json
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen import files
from quizgen.course import storage
from quizgen.exam import log
from quizgen.exam.store import ExamStore, judgements
from quizgen.tables.reader import TableOptions
from quizgen.workflows.answer_files import TakenIn, take_in_files
from quizgen.workflows.folder import free_path

RECEIVED = "received"
_SCANS = (".pdf", ".jpg", ".jpeg", ".png", ".tif", ".tiff", ".webp", ".bmp", ".heic", ".heif")
_STRAYS = "unidentified/pages.json"


@dataclass(frozen=True)
class Choices:
    """What settles an ambiguous file."""

    options: TableOptions
    force: bool = False
    marks: bool = False


@dataclass(frozen=True)
class Trial:
    taken: TakenIn
    students: int
    new: int
    # The stored answer, and the text that would replace it.
    replaced: Sequence[tuple[log.Answer, str]]
    marks: int


@dataclass(frozen=True)
class Stray:
    """An answer page whose code cannot be read."""

    picture: Path
    file: Path
    page: int


def is_scan(path: Path) -> bool:
    return path.suffix.lower() in _SCANS


def keep(folder: Path, upload: Path) -> Path:
    """A table sent again is the same source, edited. A scanner gives other pages the same name."""
    target = folder / RECEIVED / upload.name
    try:
        target.parent.mkdir(exist_ok=True)
        if target.exists() and is_scan(target):
            target = free_path(target, "again")
        elif target.exists():
            target.rename(free_path(target, "earlier"))
        shutil.move(upload, target)
    except OSError as error:
        raise files.explain_os_error(error, target) from error
    return target


def try_tables(store: ExamStore, paths: Sequence[Path], choices: Choices) -> Trial:
    """What taking them in would do. Nothing is stored."""
    with store.scratch_copy() as copy:
        before, marked = log.latest_answers(copy), judgements.latest_overrides(copy)
        taken = take_in_files(
            copy, paths, choices.options, force=choices.force, marks=choices.marks
        )
        after, overrides = log.latest_answers(copy), judgements.latest_overrides(copy)
    changed = [
        (before.get(who, {}).get(label), answer)
        for who, own in after.items()
        for label, answer in own.items()
        if answer.typed != getattr(before.get(who, {}).get(label), "typed", "")
    ]
    replaced = [(old, new.typed) for old, new in changed if old and old.typed]
    marks = sum(
        override != marked.get(who, {}).get(label)
        for who, own in overrides.items()
        for label, override in own.items()
    )
    students = len({new.student for _, new in changed})
    return Trial(taken, students, len(changed) - len(replaced), replaced, marks)


def _listed(folder: Path) -> dict[str, list[str]]:
    path = folder / _STRAYS
    return dict(json.loads(path.read_bytes())) if path.exists() else {}


def note_strays(folder: Path, found: Mapping[Path, tuple[str, int]]) -> None:
    """By its picture, the file and page that each came from."""
    if found:
        new = {picture.name: [Path(file).name, page] for picture, (file, page) in found.items()}
        storage.save(folder / _STRAYS, json.dumps(_listed(folder) | new).encode())


def strays(folder: Path) -> dict[str, Stray]:
    """By the picture's name. The scanner removes the picture of a page that it has taken in."""
    pictures = {path.name: path for path in (folder / _STRAYS).parent.glob("*.jpg")}
    return {
        name: Stray(pictures[name], folder / RECEIVED / Path(file).name, int(page))
        for name, (file, page) in _listed(folder).items()
        if name in pictures
    }
