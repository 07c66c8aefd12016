"""Reading and writing files so that a fault gives a clear message and leaves nothing half done."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Advice, Phrase

PARTIAL_SUFFIX = ".partial"
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT)
_SAID_BY_SYSTEM = {
    errno.ENAMETOOLONG: "files.name_too_long",
    errno.EINVAL: "files.name_not_allowed",
    errno.EBUSY: "files.in_use",
    errno.EIO: "files.disk_fault",
    errno.ENOTEMPTY: "files.folder_not_empty",
}


def explain_os_error(error: OSError, path: Path | str) -> QuizgenError:
    denied = Phrase("files.permission_denied") + Advice("files.then_run_again")
    again = Advice("files.and_run_again")
    causes = {
        errno.ENOENT: Phrase("files.no_such_file"),
        errno.EISDIR: Phrase("files.file_needed"),
        errno.ENOTDIR: Phrase("files.folder_needed"),
        errno.EEXIST: Phrase("files.file_in_the_way"),
        **dict.fromkeys(_NO_ROOM, Phrase("files.disk_full", again=again)),
        errno.EFBIG: Phrase("files.disk_no_room", again=again),
        errno.EROFS: Phrase("files.folder_read_only"),
        errno.EACCES: denied,
        errno.EPERM: denied,
    }
    number = error.errno or 0
    key = _SAID_BY_SYSTEM.get(number, "files.system_error")
    cause = causes.get(number) or Phrase(key, english=error.strerror or str(error))
    explained = QuizgenError(cause, Place(str(path)))
    explained.__cause__ = error
    return explained


def is_disk_full(error: BaseException | None) -> bool:
    """Whether that lies at the root of it, be it a file or a database that found no room."""
    while error:
        if getattr(error, "errno", 0) in _NO_ROOM:
            return True
        if getattr(error, "sqlite_errorname", "") == "SQLITE_FULL":
            return True
        error = error.__cause__
    return False


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise explain_os_error(error, path) from error
    if len(content) > limit:
        raise QuizgenError(Phrase("files.too_large", most=f"{limit / 1e6:g}"), Place(str(path)))
    return content


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only if the block completes."""
    scratch = path.with_name(f".{path.name}.{os.getpid()}{PARTIAL_SUFFIX}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        scratch.replace(path)
    except OSError as error:
        raise explain_os_error(error, path) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_bytes(path: Path, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def write_text(path: Path, text: str) -> None:
    write_bytes(path, text.encode("utf-8"))
