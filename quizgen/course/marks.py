"""A course's open exams: everyone's totals, and the marks of the exams last looked at."""

from dataclasses import dataclass
from pathlib import Path
from threading import Lock

from quizgen.errors import Place, QuizgenError
from quizgen.exam.remembering import disk
from quizgen.exam.remembering.totals import Totals
from quizgen.exam.remembering.tracker import Tracker
from quizgen.exam.results import Results
from quizgen.exam.store import DATABASE, ExamStore
from quizgen.files import explain_os_error
from quizgen.phrases import Phrase

# How many sheets' marks stay in memory. The exam last asked for stays whatever its size.
_MOST_SHEETS = 4000


@dataclass(frozen=True)
class _Open:
    identity: object
    store: ExamStore
    tracker: Tracker


class Marks:
    """Threads may share it."""

    def __init__(self) -> None:
        self._open: dict[Path, _Open] = {}
        # How many sheets each holds the marks of, the one last asked for at the end.
        self._held: dict[Tracker, int] = {}
        self._lock = Lock()
        # Now, while the files are those that were imported and no request competes.
        disk.marker()

    def store(self, folder: Path) -> ExamStore:
        return self._opened(folder).store

    def totals(
        self, folder: Path, student: str | None = None, asked: float | None = None
    ) -> Totals:
        """As `Tracker.totals`. Far quicker than `results`, and kept between starts."""
        return self._opened(folder).tracker.totals(student, asked)

    def results(self, folder: Path) -> Results:
        """With every mark. Room is made first, so that two large classes are never both held."""
        opened, surplus = self._opened(folder), []
        tracker, sheets = opened.tracker, opened.store.student_count()
        with self._lock:
            self._held.pop(tracker, None)
            while self._held and sum(self._held.values(), sheets) > _MOST_SHEETS:
                surplus.append(next(iter(self._held)))
                del self._held[surplus[-1]]
            self._held[tracker] = sheets
        for other in surplus:
            other.drop_marks()
        return tracker.results()

    def _opened(self, folder: Path) -> _Open:
        try:
            file = (folder / DATABASE).stat()
        except FileNotFoundError:
            raise QuizgenError(
                Phrase("exam.no_record", database=DATABASE), Place(str(folder))
            ) from None
        except OSError as error:
            raise explain_os_error(error, folder / DATABASE) from error
        identity = file.st_dev, file.st_ino
        with self._lock:
            if folder not in self._open or self._open[folder].identity != identity:
                self._open[folder] = _Open(identity, ExamStore(folder), Tracker(folder))
            return self._open[folder]

    def close(self) -> None:
        self.forget()

    def forget(self, folder: Path | None = None) -> None:
        """Close one exam, or all. Windows moves no folder that holds an open file."""
        with self._lock:
            for each in [path for path in self._open if folder in (None, path)]:
                opened = self._open.pop(each)
                self._held.pop(opened.tracker, None)
                opened.store.close()
                opened.tracker.close()
