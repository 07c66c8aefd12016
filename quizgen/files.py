"""Reading and writing files so that a fault gives a clear message and leaves nothing half done."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from quizgen.errors import Place, QuizgenError

PARTIAL_SUFFIX = ".partial"
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT)


def explain_os_error(error: OSError, path: Path | str) -> QuizgenError:
    denied = (
        "permission denied. If it is open in Excel or another program, close it; "
        "if the folder is read-only, make it writable. Then run the command again."
    )
    causes = {
        errno.ENOENT: "no such file or folder.",
        errno.EISDIR: "this is a folder, and a file is needed.",
        errno.ENOTDIR: "part of this path is a file, and a folder is needed.",
        errno.EEXIST: "a file of this name is in the way.",
        **dict.fromkeys(_NO_ROOM, "the disk is full. Free some space and run the command again."),
        errno.EFBIG: "the disk has no room for it. Free some space and run the command again.",
        errno.EROFS: "the folder is read-only. Copy it to a writable place and work there.",
        errno.EACCES: denied,
        errno.EPERM: denied,
    }
    cause = causes.get(error.errno or 0, error.strerror or str(error))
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
        raise QuizgenError(
            f"the file is larger than the limit of {limit / 1e6:g} MB.", Place(str(path))
        )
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
