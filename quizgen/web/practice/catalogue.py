"""The exercises on offer. Saved files are picked up, and a broken one is left out."""

import logging
import time
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from threading import Lock

from quizgen.errors import QuizgenError
from quizgen.exercise.bank import is_exam, yaml_files
from quizgen.exercise.draw import draw
from quizgen.exercise.load import load
from quizgen.exercise.model import Exercise
from quizgen.exercise.picture_files import located, picture_names
from quizgen.exercise.solve import solve
from quizgen.yamlfile import read_source

_FRESH_SECONDS = 2.0
_log = logging.getLogger(__name__)

Stamp = tuple[Path, int, int]


def stamp(path: Path) -> Stamp:
    """Changes whenever the file or one of its pictures is saved."""
    _, saved, size = own = _file_stamp(path)
    pictures = [_file_stamp(file) for file in located(path.parent, _picture_names(own))]
    return path, saved + sum(p[1] for p in pictures), size + sum(p[2] for p in pictures)


def _file_stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except OSError:
        return path, 0, 0
    return path, status.st_mtime_ns, status.st_size


@lru_cache(maxsize=4096)
def _picture_names(state: Stamp) -> tuple[str, ...]:
    try:
        return picture_names(read_source(state[0]), str(state[0]))
    except QuizgenError:
        return ()


def written_in(exercises: Iterable[Exercise]) -> set[str]:
    return {code for exercise in exercises for code in exercise.title.versions}


class Catalogue:
    def __init__(self, folders: Sequence[Path], only: Collection[str] | None = None) -> None:
        """Every exercise in the folders, or `only` those with these ids."""
        self._folders, self.only = folders, only
        self._loaded: dict[Stamp, Exercise | None] = {}
        self._exercises: dict[str, Exercise] = {}
        self._lock = Lock()
        self._scan()

    def exercises(self) -> Mapping[str, Exercise]:
        """By id. Where two files have one id, the first wins."""
        if time.monotonic() > self._fresh_until and self._lock.acquire(blocking=False):
            try:
                self._scan()
            finally:
                self._lock.release()
        return self._exercises

    def subject(self, exercise: Exercise) -> str:
        """The name of the exercise's subfolder, if it is in one."""
        parent = Path(exercise.file).parent
        return "" if parent in self._folders else parent.name

    def _scan(self) -> None:
        paths = (path for folder in self._folders for path in yaml_files(folder))
        stamps = [stamp(path) for path in paths if self.only is None or path.stem in self.only]
        self._loaded = {s: self._loaded[s] if s in self._loaded else _usable(s[0]) for s in stamps}
        exercises: dict[str, Exercise] = {}
        for exercise in filter(None, self._loaded.values()):
            exercises.setdefault(exercise.id, exercise)
        self._exercises = exercises
        self._fresh_until = time.monotonic() + _FRESH_SECONDS


def _usable(path: Path) -> Exercise | None:
    try:
        if is_exam(read_source(path)):
            return None
        exercise = load(path)
        solve(draw(exercise, 0))
    except QuizgenError as error:
        _log.warning("left out of practice: %s", error)
        return None
    except Exception:  # Not even a fault of ours with one file may take the others down.
        _log.exception("left out of practice: %s", path)
        return None
    return exercise
