"""Each assessment's marks, remembered for exactly as long as what they follow from is unchanged."""

from dataclasses import dataclass, replace
from pathlib import Path
from threading import Lock

from quizgen.exam.results import Results, current_results
from quizgen.exam.store import DATABASE, ExamStore, state
from quizgen.files import explain_os_error

# Beyond this many, marking the whole class in one pass is quicker.
_MOST_MARKED_SINGLY = 12


@dataclass(frozen=True)
class _Known:
    stamp: object
    fingerprints: state.Fingerprints
    results: Results


class _Watched:
    """Its own connection never writes, so SQLite tells it of every commit."""

    def __init__(self, folder: Path) -> None:
        self.store, self._watcher = ExamStore(folder), ExamStore(folder)
        self._known: _Known | None = None
        self._lock = Lock()

    def close(self) -> None:
        self.store.close()
        with self._lock:
            self._watcher.close()

    def results(self) -> Results:
        with self._lock:
            file = self._watcher.path.stat()
            # The times give away a backup that was copied over the file.
            stamp = state.commits_seen(self._watcher), file.st_mtime_ns, file.st_ctime_ns
            if self._known is None or self._known.stamp != stamp:
                # Marking from a copy keeps no student's save waiting.
                with self._watcher.scratch_copy() as copy:
                    now = state.fingerprints(copy)
                    self._known = _Known(stamp, now, self._marked(copy, now))
            return self._known.results

    def _marked(self, store: ExamStore, now: state.Fingerprints) -> Results:
        known = self._known
        if known is None or known.fingerprints.shared != now.shared:
            return current_results(store)
        before = known.fingerprints.students
        if before == now.students:
            return known.results
        changed = {who for who, digest in now.students.items() if before.get(who) != digest}
        if len(changed) > _MOST_MARKED_SINGLY:
            return current_results(store)
        exam = known.results.exam
        by_id = {result.sheet.student.id: result for result in known.results.students}
        by_id |= {who: current_results(store, who, exam).students[0] for who in changed}
        students = tuple(by_id[student.id] for student in store.students())
        return replace(known.results, students=students)


class Marks:
    """The open exams of a course. Threads may share it."""

    def __init__(self) -> None:
        self._open: dict[Path, tuple[object, _Watched]] = {}
        self._lock = Lock()

    def store(self, folder: Path) -> ExamStore:
        return self._watched(folder).store

    def results(self, folder: Path) -> Results:
        return self._watched(folder).results()

    def _watched(self, folder: Path) -> _Watched:
        try:
            file = (folder / DATABASE).stat()
        except OSError as error:
            raise explain_os_error(error, folder / DATABASE) from error
        identity = file.st_dev, file.st_ino
        with self._lock:
            if folder not in self._open or self._open[folder][0] != identity:
                self._open[folder] = identity, _Watched(folder)
            return self._open[folder][1]

    def close(self) -> None:
        self.forget()

    def forget(self, folder: Path | None = None) -> None:
        """Close one exam, or all. Windows moves no folder that holds an open file."""
        with self._lock:
            for each in [path for path in self._open if folder in (None, path)]:
                self._open.pop(each)[1].close()
