"""One desk to a course: its lock, where to find it, and noticing that its folder has gone."""

import os
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from threading import Event

from filelock import FileLock, Timeout

from quizgen.course import storage
from quizgen.course.model import PRIVATE
from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase

_LOOK_SECONDS = 0.5
# For a desk whose folder was moved to notice that, and to let its students' saves finish.
_LEAVING_SECONDS = 30


class Seat:
    """The lock moves with the folder, so a desk also notes the path under which it knows that."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._file, self._address, self._place = (
            folder / PRIVATE / name for name in ("lock", "address", "place")
        )
        self._lock = FileLock(self._file)
        self.was_moved = Event()

    def take(self) -> bool:
        """False if a desk is running for this very folder."""
        for _ in range(int(_LEAVING_SECONDS / _LOOK_SECONDS)):
            with suppress(Timeout):
                self._lock.acquire(timeout=0)
                self._held = self._file.stat()
                self._address.unlink(missing_ok=True)
                self._place.unlink(missing_ok=True)
                return True
            if not self._is_held_from_elsewhere():
                return False
            time.sleep(_LOOK_SECONDS)
        raise QuizgenError(
            Phrase("web-desk.desk_still_running"),
            Place(str(self._folder)),
        )

    def close(self) -> None:
        self._lock.release()

    def _is_held_from_elsewhere(self) -> bool:
        try:
            known_as = Path(os.fsdecode(self._place.read_bytes()))
        except FileNotFoundError:
            return False
        return not (known_as.exists() and known_as.samefile(self._folder))

    def note(self, address: str) -> None:
        """A desk must open on a full disk too, where it can still show and export grades."""
        with suppress(QuizgenError):
            storage.save(self._place, os.fsencode(self._folder))
            storage.save(self._address, address.encode())

    def address(self) -> str:
        """Of the desk that is running."""
        try:
            return self._address.read_text("utf-8")
        except FileNotFoundError:
            cause = Phrase("web-desk.desk_just_starting")
            raise QuizgenError(cause, Place(str(self._folder))) from None

    def _is_gone(self) -> bool:
        try:
            return not os.path.samestat(self._held, self._file.stat())
        except OSError as error:
            # A disk that fails for a moment must not end an exam.
            return isinstance(error, FileNotFoundError | NotADirectoryError)

    def watch(self, leave: Callable[[], None], until: Event) -> None:
        """Call `leave` once the folder is found gone twice running."""
        misses = 0
        while not until.wait(_LOOK_SECONDS):
            misses = misses + 1 if self._is_gone() else 0
            if misses == 2:
                self.was_moved.set()
                leave()
                return
