"""An exam's folder: one writing command at a time, and no file of the instructor's overwritten."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from quizgen import files, limits
from quizgen.errors import Place, QuizgenError
from quizgen.exam.store import ExamStore
from quizgen.phrases import Phrase

# Told a task's name, how much of it is done, and how much there is.
Progress = Callable[[str, int, int], None]

LOCK = ".quizgen.lock"


def no_progress(task: str, done: int, total: int) -> None:
    """For callers that show nothing."""


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@contextmanager
def exclusively(folder: Path) -> Iterator[None]:
    """The system frees the lock when its holder ends, however it ends."""
    lock = FileLock(folder / LOCK, timeout=0)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        raise QuizgenError(
            Phrase("workflows.exam_busy"),
            Place(str(folder)),
        ) from None
    except OSError as error:
        raise files.explain_os_error(error, folder) from error
    try:
        for depth in ("", "*/"):
            for leftover in folder.glob(f"{depth}.*{files.PARTIAL_SUFFIX}*"):
                with suppress(OSError):
                    leftover.unlink()
        yield
    finally:
        lock.release()


def is_untouched(store: ExamStore, name: str) -> bool:
    """Whether the file is absent, or exactly as quizgen last wrote it."""
    path = store.folder / name
    if not path.exists():
        return True
    known = store.outputs().get(name, "").split()
    return digest(files.read_bytes(path, limits.TABLE_BYTES)) in known


def is_open_elsewhere(path: Path) -> bool:
    """Excel and LibreOffice leave an owner file beside what they have open."""
    return any(path.with_name(name).exists() for name in (f"~${path.name}", f".~lock.{path.name}#"))


def write_table(store: ExamStore, name: str, content: bytes) -> Path | None:
    """Write a file that people edit. If this one was edited, keep it, and return its new path."""
    path, kept = store.folder / name, None
    if is_open_elsewhere(path):
        raise QuizgenError(
            Phrase("workflows.open_elsewhere", name=path.name),
            Place(str(path)),
        )
    if not is_untouched(store, name):
        kept = free_path(path, "edited")
        files.write_bytes(kept, files.read_bytes(path, limits.TABLE_BYTES))
    # Both digests count until the file is replaced, so a crash in between misleads no later run.
    store.record_outputs({name: f"{store.outputs().get(name, '')[-64:]} {digest(content)}"})
    files.write_bytes(path, content)
    return kept


def free_path(path: Path, word: str) -> Path:
    names = (f"{path.stem}-{word}{f'-{n}' if n > 1 else ''}" for n in range(1, 10_000))
    return next(path.with_stem(name) for name in names if not path.with_stem(name).exists())
