"""The last good class list, which the course keeps for itself."""

import json
from dataclasses import dataclass
from pathlib import Path

from quizgen.course import storage
from quizgen.course.classlist.member import Cells, Member, cells_of, member_of
from quizgen.course.model import PRIVATE

KEPT_LIST = f"{PRIVATE}/class.json"


@dataclass(frozen=True)
class Entry:
    member: Member
    # Her row when class.csv was last taken or written, by which an edit there is told from one
    # made on the desk. None if the file does not have her yet.
    filed: Cells | None = None


@dataclass(frozen=True)
class Kept:
    entries: tuple[Entry, ...] = ()
    # Whether it has changes that could not be written to class.csv.
    is_ahead: bool = False


def stamp(folder: Path) -> tuple[int, ...]:
    """Changes whenever the list is saved."""
    try:
        found = (folder / KEPT_LIST).stat()
    except OSError:
        return ()
    return found.st_ino, found.st_mtime_ns, found.st_size


def load(folder: Path) -> Kept | None:
    """None if there is none, or if it is damaged: class.csv is then all that is known."""
    try:
        stored = json.loads((folder / KEPT_LIST).read_bytes())
        entries = [
            Entry(member_of(each["now"]), each.get("filed", each["now"]))
            for each in stored["students"]
        ]
        return Kept(tuple(entries), stored["is_ahead"])
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return None


def save(folder: Path, kept: Kept) -> None:
    students = []
    for entry in kept.entries:
        now = cells_of(entry.member)
        students.append({"now": now} if entry.filed == now else {"now": now, "filed": entry.filed})
    stored = {"is_ahead": kept.is_ahead, "students": students}
    storage.save(folder / KEPT_LIST, json.dumps(stored).encode())
