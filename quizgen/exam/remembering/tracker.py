"""Follow one exam's file, and mark again only the students for whom something has changed."""

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from threading import Lock

from quizgen.exam.remembering import disk
from quizgen.exam.remembering.memo import Memo, memo_of
from quizgen.exam.remembering.totals import Totals
from quizgen.exam.results import Results, current_results
from quizgen.exam.store import ExamStore, state
from quizgen.files import explain_os_error


def mark_and_remember(store: ExamStore) -> Results:
    """For a command: mark everyone afresh, and leave the totals for the desk."""
    with store.scratch_copy() as copy:
        results = current_results(copy)
        disk.save(store.folder, memo_of(results, state.fingerprints(copy)))
    return results


class Tracker:
    """Threads may share it. Its connection never writes, so SQLite tells it of every commit."""

    def __init__(self, folder: Path) -> None:
        self._store, self._lock = ExamStore(folder), Lock()
        # The state of the file for which the following hold.
        self._stamp: object = None
        self._now = state.Fingerprints("", "", {}, {})
        self._memo = Memo()
        self._totals: Totals | None = None
        self._results: Results | None = None

    def close(self) -> None:
        with self._lock:
            self._store.close()

    def totals(self, student: str | None = None) -> Totals:
        """Everyone's, or those of one student's attempts."""
        with self._lock:
            self._catch_up(student, with_marks=False)
            if student is not None:
                return self._memo.totals(self._wanted(student))
            self._totals = self._totals or self._memo.totals(self._now.students)
            return self._totals

    def results(self) -> Results:
        """With every mark, which stays in memory until `drop_marks`."""
        with self._lock:
            self._catch_up(None, with_marks=True)
            assert self._results
            return self._results

    def drop_marks(self) -> None:
        with self._lock:
            self._memo, self._results = _without_marks(self._memo), None

    def _wanted(self, student: str | None) -> Collection[str]:
        everyone = self._now.students
        return everyone if student is None else everyone.keys() & {student}

    def _lacking(self, student: str | None, with_marks: bool) -> set[str]:
        known = self._memo.entries
        return {
            who
            for who in self._wanted(student)
            if who not in known or (with_marks and not known[who].results)
        }

    def _file_stamp(self) -> object:
        try:
            file = self._store.path.stat()
        except OSError as error:
            raise explain_os_error(error, self._store.path) from error
        # The times give away a backup that was copied over the file.
        return state.commits_seen(self._store), file.st_mtime_ns, file.st_ctime_ns

    def _catch_up(self, student: str | None, with_marks: bool) -> None:
        stamp = self._file_stamp()
        if stamp == self._stamp and self._suffices(student, with_marks):
            return
        # Marking from a copy keeps no student's save waiting.
        with ExamStore(self._store.folder) as file, file.scratch_copy() as copy:
            if (now := state.fingerprints(copy)) != self._now:
                self._now, self._memo = now, self._memo.holding(now)
                self._totals = self._results = None
            self._stamp = stamp
            if not (with_marks or self._suffices(student, with_marks)):
                self._memo = disk.load(copy.folder).holding(now) | self._memo
            if not self._suffices(student, with_marks):
                self._mark(copy, self._lacking(student, with_marks), with_marks)

    def _suffices(self, student: str | None, with_marks: bool) -> bool:
        if with_marks:
            return self._results is not None
        return bool(self._memo.shared) and not self._lacking(student, with_marks)

    def _mark(self, copy: ExamStore, students: Collection[str], with_marks: bool) -> None:
        now, keeps_marks = self._now, any(e.results for e in self._memo.entries.values())
        sheets = [sheet for sheet, owner in now.owners.items() if owner in students]
        marked = current_results(copy)
        marked = replace(
            marked, students=tuple(r for r in marked.students if r.sheet.student.id in sheets)
        )
        fresh = memo_of(marked, now)
        self._memo |= fresh if with_marks or keeps_marks else _without_marks(fresh)
        if students:
            disk.save(copy.folder, self._memo)
        if with_marks:
            every = (result for entry in self._memo.entries.values() for result in entry.results)
            in_order = sorted(every, key=lambda result: result.sheet.position)
            self._results = replace(marked, students=tuple(in_order))


def _without_marks(memo: Memo) -> Memo:
    return replace(memo, entries={who: replace(e, results=()) for who, e in memo.entries.items()})
