"""The store as a whole: telling what has changed in it, and copying it while it is in use."""

import hashlib
from collections import defaultdict
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from quizgen.exam.store.database import connect, explaining_faults
from quizgen.exam.store.exam_store import ExamStore

# No mark depends on these. Every other table counts, so a new one cannot be overlooked.
_NOT_MARKED_FROM = ("outputs", "crops", "extensions")
_IDLE_SETTINGS = ("hand_in_opens", "hand_in_closes", "released", "flags_seen")


@dataclass(frozen=True)
class Fingerprints:
    """If `shared` and a student's own are both as they were, so are that student's marks."""

    shared: bytes
    students: dict[str, bytes]


def commits_seen(store: ExamStore) -> int:
    """Changes whenever another connection, in any process, commits to the file."""
    return int(store.query("PRAGMA data_version")[0][0])


def student_columns(store: ExamStore) -> dict[str, str | None]:
    """For each table, the column that says whose row it is."""
    found: dict[str, str | None] = {}
    for (table,) in store.query("SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY 1"):
        columns = {name for (name,) in store.query("SELECT name FROM pragma_table_info(?)", table)}
        found[table] = "id" if table == "students" else "student" if "student" in columns else None
    return found


def fingerprints(store: ExamStore) -> Fingerprints:
    rows: defaultdict[str | None, list[object]] = defaultdict(list)
    with store.reading():
        for table, owner in student_columns(store).items():
            if table not in _NOT_MARKED_FROM:
                for row in store.query(f'SELECT {owner or "NULL"}, ?, * FROM "{table}"', table):
                    if not (table == "settings" and row[2] in _IDLE_SETTINGS):
                        rows[row[0]].append(row)
    digests = {who: hashlib.sha256(repr(own).encode()).digest() for who, own in rows.items()}
    return Fingerprints(digests[None], {k: v for k, v in digests.items() if k is not None})


def snapshot(database: Path, target: Path) -> None:
    """Copy one committed state. Reading it as a plain file would drop this process's locks."""
    with (
        explaining_faults(database),
        closing(connect(database)) as source,
        closing(connect(target)) as copy,
    ):
        source.backup(copy)
