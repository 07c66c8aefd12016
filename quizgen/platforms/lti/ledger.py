"""What the platform has told us, and what we have sent it. The desk and the commands share it."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from filelock import FileLock

from quizgen import files, limits
from quizgen.course import storage
from quizgen.course.model import LTI_LINKS, PRIVATE
from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase

# Not part of a backup: after a restore, it still says what the platform holds.
_SENT = "lti-sent.json"
_FORMAT = 1


@dataclass(frozen=True)
class Context:
    """A course on the platform."""

    issuer: str
    id: str
    title: str
    # Who launched from it.
    instructor: str = ""
    members_url: str = ""
    columns_url: str = ""
    scopes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Person:
    """`account` is the platform's own id, which the user cannot change."""

    account: str
    name: str = ""
    email: str = ""
    number: str = ""


@dataclass
class Links:
    context: Context | None = None
    # Courses whose instructors have asked to be connected, by id.
    asking: dict[str, Context] = field(default_factory=dict)
    # By assessment: its column in the platform's gradebook, or "" until that is known.
    columns: dict[str, str] = field(default_factory=dict)
    # The exercises of each practice set.
    sets: dict[str, list[str]] = field(default_factory=dict)
    # Those whom only the instructor can tell from someone in the class, by account.
    doubtful: dict[str, Person] = field(default_factory=dict)


@dataclass(frozen=True)
class Delivery:
    """The last try at one student's grade."""

    # None for a grade that is taken back.
    score: float | None
    out_of: float
    # Why it has not arrived; empty if it has.
    fault: str = ""
    tries: int = 0
    # In seconds since 1970.
    time: float = 0


def _read(path: Path) -> dict[str, Any]:
    if not path.exists():
        return {}
    try:
        content: dict[str, Any] = json.loads(files.read_bytes(path, limits.TABLE_BYTES))
    except ValueError as error:
        raise QuizgenError(Phrase("platforms.file_damaged"), Place(str(path))) from error
    if content.pop("format", _FORMAT) > _FORMAT:
        raise QuizgenError(Phrase("platforms.newer_format"), Place(str(path)))
    return content


def _write(path: Path, content: dict[str, Any]) -> None:
    storage.save(path, json.dumps({"format": _FORMAT, **content}).encode())


def _context(stored: dict[str, Any]) -> Context:
    stored["scopes"] = tuple(stored["scopes"])
    return Context(**stored)


def links(folder: Path) -> Links:
    stored = _read(folder / PRIVATE / LTI_LINKS)
    if not stored:
        return Links()
    return Links(
        _context(stored["context"]) if stored["context"] else None,
        {key: _context(each) for key, each in stored["asking"].items()},
        stored["columns"],
        stored["sets"],
        {key: Person(**each) for key, each in stored["doubtful"].items()},
    )


@contextmanager
def edited(folder: Path) -> Iterator[Links]:
    with storage.editing, FileLock(folder / PRIVATE / "lti-lock"):
        current = links(folder)
        before = asdict(current)
        yield current
        if asdict(current) != before:
            _write(folder / PRIVATE / LTI_LINKS, asdict(current))


Deliveries = dict[str, dict[str, Delivery]]


def deliveries(folder: Path) -> Deliveries:
    """By column, and then by account."""
    stored = _read(folder / PRIVATE / _SENT).get("columns", {})
    return {url: {who: Delivery(**d) for who, d in own.items()} for url, own in stored.items()}


def record(folder: Path, tried: Deliveries) -> None:
    plain = {url: {who: vars(d) for who, d in own.items()} for url, own in tried.items()}
    _write(folder / PRIVATE / _SENT, {"columns": plain})
