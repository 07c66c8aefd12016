"""The SQLite file: its tables, its format version, and its faults in plain words."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase

FORMAT = 3
_APPLICATION_ID = 0x51474E31
_WAIT_SECONDS = 30

_FORMAT_1 = f"""
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = 1;
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE blueprints (revision INTEGER PRIMARY KEY, time TEXT NOT NULL, json TEXT NOT NULL);
CREATE TABLE students (
    position INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, name TEXT NOT NULL,
    email TEXT NOT NULL, identifiers TEXT NOT NULL, token TEXT NOT NULL UNIQUE,
    variants TEXT NOT NULL);
CREATE TABLE answers (
    number INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students (id),
    label TEXT NOT NULL, typed TEXT NOT NULL, source TEXT NOT NULL, time TEXT NOT NULL,
    scan_state TEXT NOT NULL);
CREATE INDEX answers_by_student ON answers (student, label);
CREATE TABLE overrides (
    number INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students (id),
    label TEXT NOT NULL, share TEXT, reason TEXT NOT NULL, typed TEXT NOT NULL,
    time TEXT NOT NULL);
CREATE TABLE imports (
    number INTEGER PRIMARY KEY, source TEXT NOT NULL, digest TEXT NOT NULL, time TEXT NOT NULL);
CREATE TABLE outputs (file TEXT PRIMARY KEY, digest TEXT NOT NULL);
CREATE TABLE answer_layouts (
    exercises TEXT PRIMARY KEY, pages TEXT NOT NULL, exponents TEXT NOT NULL);
CREATE TABLE hand_ins (
    number INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students (id),
    receipt TEXT NOT NULL, last_answer INTEGER NOT NULL, time TEXT NOT NULL);
CREATE TABLE extensions (student TEXT PRIMARY KEY REFERENCES students (id), closes TEXT NOT NULL);
CREATE TABLE scanned_pages (
    number INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students (id),
    page INTEGER NOT NULL, digest TEXT NOT NULL, origin TEXT NOT NULL, time TEXT NOT NULL);
CREATE TABLE crops (answer INTEGER PRIMARY KEY REFERENCES answers (number), image BLOB NOT NULL);
"""


def _statements(folder: Path) -> Iterator[str]:
    """One by one, since running a whole script would end the caller's transaction."""
    for file in sorted(folder.glob("*.sql")):
        statement = ""
        for line in file.read_text("utf-8").splitlines(keepends=True):
            statement += line
            if sqlite3.complete_statement(statement):
                yield statement
                statement = ""


# What brings a file to each format from the one before it.
_MIGRATIONS = {
    2: (
        "ALTER TABLE answers ADD COLUMN rivals TEXT NOT NULL DEFAULT ''",
        """CREATE TABLE late_answers (
        number INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students (id),
        label TEXT NOT NULL, typed TEXT NOT NULL, time TEXT NOT NULL,
        after_release INTEGER NOT NULL, last_answer INTEGER NOT NULL, decision TEXT NOT NULL)""",
        """CREATE TABLE imported_marks (
        number INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students (id),
        label TEXT NOT NULL, points TEXT NOT NULL, source TEXT NOT NULL, digest TEXT NOT NULL,
        override INTEGER REFERENCES overrides (number))""",
    ),
    3: tuple(_statements(Path(__file__).with_name("format_3"))),
}

_READ_ONLY = Phrase("exam.read_only")
_FAULTS = {
    sqlite3.SQLITE_BUSY: Phrase("exam.in_use"),
    sqlite3.SQLITE_FULL: Phrase("exam.disk_full_nothing"),
    sqlite3.SQLITE_IOERR: Phrase("exam.disk_full_failing"),
    sqlite3.SQLITE_READONLY: _READ_ONLY,
    sqlite3.SQLITE_CANTOPEN: Phrase("exam.cannot_open"),
    sqlite3.SQLITE_NOTADB: Phrase("exam.not_an_exam"),
    sqlite3.SQLITE_CORRUPT: Phrase("exam.file_damaged"),
}


def _says(error: QuizgenError, *keys: str) -> bool:
    return isinstance(error.cause, Phrase) and error.cause.key in keys


def is_newer(error: QuizgenError) -> bool:
    return _says(error, "exam.newer_format")


def is_damage(error: QuizgenError) -> bool:
    """Whether the file is gone or cannot be read as an exam, however often one tries."""
    return is_newer(error) or _says(
        error, "exam.not_an_exam", "exam.file_damaged", "exam.no_record"
    )


@contextmanager
def explaining_faults(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        cause = _FAULTS.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)
        if cause is None:
            raise
        raise QuizgenError(cause, Place(str(path))) from error


def connect(path: Path | str) -> sqlite3.Connection:
    """The rollback journal keeps the exam in one file, which is safe to copy between commands."""
    connection = sqlite3.connect(
        path, timeout=_WAIT_SECONDS, isolation_level=None, check_same_thread=False
    )
    with closed_on_failure(connection):
        # EXTRA also syncs the journal's removal, so a power cut cannot undo a commit.
        connection.execute("PRAGMA synchronous = EXTRA")
        # On macOS a plain sync leaves the data in the disk's own cache.
        connection.execute("PRAGMA fullfsync = ON")
        connection.execute("PRAGMA foreign_keys = ON")
    return connection


@contextmanager
def closed_on_failure(connection: sqlite3.Connection) -> Iterator[None]:
    """Windows would not move a damaged file that is still open."""
    try:
        yield
    except BaseException:
        connection.close()
        raise


def check_whole(connection: sqlite3.Connection, path: Path) -> None:
    if connection.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
        raise QuizgenError(_FAULTS[sqlite3.SQLITE_CORRUPT], Place(str(path)))


def create_tables(connection: sqlite3.Connection) -> None:
    connection.executescript(f"BEGIN; {_FORMAT_1}")
    with connection:
        upgrade(connection)


def format_of(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def upgrade(connection: sqlite3.Connection) -> None:
    """Within the caller's transaction, so that the file changes whole or not at all."""
    for number in range(format_of(connection) + 1, FORMAT + 1):
        for statement in _MIGRATIONS[number]:
            connection.execute(statement)
        connection.execute(f"PRAGMA user_version = {number}")


def check_format(connection: sqlite3.Connection, path: Path) -> None:
    (application,) = connection.execute("PRAGMA application_id").fetchone()
    found = format_of(connection)
    if application != _APPLICATION_ID:
        raise QuizgenError(_FAULTS[sqlite3.SQLITE_NOTADB], Place(str(path)))
    if found > FORMAT:
        raise QuizgenError(
            Phrase("exam.newer_format", found=found, format=FORMAT),
            Place(str(path)),
        )
