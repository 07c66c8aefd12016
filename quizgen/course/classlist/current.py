"""The class as it now stands: class.csv if that can be taken, and else the last good list."""

import hashlib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from quizgen import files, limits
from quizgen.course import storage
from quizgen.course.classlist import kept
from quizgen.course.classlist.comparing import compare
from quizgen.course.classlist.findings import Notice, Weight
from quizgen.course.classlist.kept import Entry, Kept
from quizgen.course.classlist.member import Member, as_csv, cells_of
from quizgen.course.classlist.reading import Listing, read_listing
from quizgen.course.classlist.sitters import Sitters
from quizgen.course.model import Course
from quizgen.errors import Place, QuizgenError

_COURSES_REMEMBERED = 8


@dataclass(frozen=True, eq=False)
class ClassList:
    good: Kept
    # Of class.csv, or else why it could not be opened.
    content: bytes | str
    listing: Listing
    findings: Sequence[Notice]
    # The class if the instructor accepts the file.
    proposed: Sequence[Entry] = ()

    @cached_property
    def members(self) -> tuple[Member, ...]:
        return tuple(entry.member for entry in self.good.entries)

    @cached_property
    def is_held_back(self) -> bool:
        return any(finding.holds_back for finding in self.findings)

    @property
    def may_be_accepted(self) -> bool:
        return self.is_held_back and all(f.weight is not Weight.FAULT for f in self.findings)

    @property
    def is_understood(self) -> bool:
        """Whether the file may be rewritten."""
        return all(finding.weight is Weight.NOTE for finding in self.findings)

    @property
    def version(self) -> str:
        return hashlib.sha256(repr((self.content, self.members)).encode()).hexdigest()[:16]


@dataclass
class _Remembered:
    stamp: tuple[int, ...]
    found: ClassList
    is_saved: bool


_remembered: dict[Path, _Remembered] = {}


def class_list(course: Course) -> ClassList:
    """Cheap while the files are unchanged. Raises only if no good list was ever known."""
    while True:
        stamp, content = kept.stamp(course.folder), _content(course)
        last = _remembered.get(course.folder)
        if last and last.stamp == stamp and last.found.content == content:
            break
        # What was taken but could not be saved is newer than what is on disk.
        is_newer = last and last.stamp == stamp and last.found.members
        good = last.found.good if last and is_newer else kept.load(course.folder)
        # A list that was saved meanwhile may be newer than `content`, which would pass for an edit.
        if stamp == kept.stamp(course.folder):
            found = _compared(course, content, good)
            is_saved = found.good == (good or Kept()) and (
                not last or not is_newer or last.is_saved
            )
            last = _remember(course, _Remembered(stamp, found, is_saved))
            break
    if not last.is_saved:
        _keep(course, last)
    return last.found


def _content(course: Course) -> bytes | str:
    try:
        path = course.class_file
        return files.read_bytes(path, limits.TABLE_BYTES) if path.exists() else b""
    except QuizgenError as error:
        return error.cause


def _compared(course: Course, content: bytes | str, good: Kept | None) -> ClassList:
    sitters = Sitters(course)
    try:
        if isinstance(content, str):
            raise QuizgenError(content, Place(str(course.class_file)))
        known = (
            [entry.member.student.name for entry in good.entries] if good else sitters.all_names()
        )
        listing = read_listing(content, course.class_file, known)
    except QuizgenError as error:
        if good is None:
            raise
        unreadable = Notice(Weight.FAULT, "class_unreadable", error=error)
        return ClassList(good, content, Listing(), [unreadable])
    entries, findings = compare(listing, good.entries if good else None, sitters)
    if good and any(finding.holds_back for finding in findings):
        return ClassList(good, content, listing, findings, entries)
    return ClassList(Kept(entries, bool(good and good.is_ahead)), content, listing, findings)


def _remember(course: Course, latest: _Remembered) -> _Remembered:
    if course.folder not in _remembered and len(_remembered) >= _COURSES_REMEMBERED:
        _remembered.clear()
    _remembered[course.folder] = latest
    return latest


def _keep(course: Course, last: _Remembered) -> None:
    # A backup holds the lock, and must keep no student waiting: a later request tries again.
    if storage.editing.acquire(blocking=False):
        try:
            # A folder that is read-only or full is still read.
            with suppress(QuizgenError):
                if _remembered.get(course.folder) is last and last.stamp == kept.stamp(
                    course.folder
                ):
                    kept.save(course.folder, last.found.good)
                    last.stamp, last.is_saved = kept.stamp(course.folder), True
        finally:
            storage.editing.release()


def save(course: Course, found: ClassList, entries: Sequence[Entry], *, rewrite: bool) -> None:
    """Make `entries` the good list, and with `rewrite` class.csv too. Hold `storage.editing`.

    While class.csv cannot be written, as when Excel has it open, the good list runs ahead of it.
    """
    everyone = [entry.member for entry in entries]
    content = as_csv(everyone, found.listing.columns, found.listing.separator)
    is_changed = tuple(everyone) != found.members
    good = Kept(tuple(entries), found.good.is_ahead or is_changed)
    if good != found.good:
        _save_kept(course, good)
    if not rewrite or _content(course) != found.content:
        return
    try:
        if content != found.content:
            storage.save(course.class_file, content)
    except QuizgenError:
        return
    written = Kept(tuple(Entry(member, cells_of(member)) for member in everyone))
    if written != good:
        # Failing this, the next comparison finds that the file agrees with the list.
        with suppress(QuizgenError):
            _save_kept(course, written)


def _save_kept(course: Course, good: Kept) -> None:
    kept.save(course.folder, good)
    _remembered.pop(course.folder, None)
