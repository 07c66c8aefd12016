"""Keep the exams in step with course.yaml and class.csv, whichever program changed them."""

import time
from contextlib import suppress
from pathlib import Path

from quizgen.course import sheets, storage
from quizgen.course.model import CLASS_FILE, COURSE_FILE, load_course
from quizgen.errors import QuizgenError
from quizgen.web.desk.context import Desk

_RETRY_SECONDS = 5


def _stamp(path: Path) -> object:
    with suppress(OSError):
        file = path.stat()
        return file.st_ino, file.st_size, file.st_mtime_ns, file.st_ctime_ns
    return None


def keep_in_step(desk: Desk) -> None:
    """Before each request. A faulty file is explained on its own page, and stops nobody here."""
    stamp = [_stamp(desk.folder / name) for name in (COURSE_FILE, CLASS_FILE)]

    def is_done() -> bool:
        return desk.followed[0] == stamp and time.monotonic() < desk.followed[1]

    if is_done():
        return
    with storage.editing:
        if not is_done():
            problems = True
            with suppress(QuizgenError):
                problems = bool(sheets.bring_all_in_step(load_course(desk.folder))[1])
            desk.forget_sheets()
            desk.followed = stamp, time.monotonic() + _RETRY_SECONDS if problems else float("inf")
