"""A course while it is served: its open exams, kept in step with its files, and its students' site.

The desk and the students' site share one.
"""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from flask import current_app, g

from quizgen.course import damage, sheets, storage
from quizgen.course.marks import Marks
from quizgen.course.model import CLASS_FILE, COURSE_FILE, Assessment, Course, load_course
from quizgen.errors import QuizgenError
from quizgen.resources import within
from quizgen.web.common.site import Site
from quizgen.web.common.students_server import StudentsServer
from quizgen.workflows.own_templates import templates_digest

_RETRY_SECONDS = 5


@dataclass
class RunningCourse:
    folder: Path
    marks: Marks = field(init=False)
    # A digest of the user's templates, which are read once.
    templates: str = field(init=False)
    students: StudentsServer = field(default_factory=StudentsServer, kw_only=True)
    # The state of the course's files that the exams have followed, and when to try again if not.
    _followed: tuple[object, float] = field(default=(None, 0), init=False)
    _sites: dict[str, Site] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        with within(self.home):
            self.marks, self.templates = Marks(), templates_digest(())

    @property
    def home(self) -> Path:
        """Whose exercises/ and templates/ apply."""
        return self.folder

    def site(self, of: Assessment) -> Site:
        """What the students' pages need in order to show this assessment."""
        opened = self.marks.store(of.folder)
        site = self._sites.get(of.name)
        if site is None or site.store is not opened:
            site = self._sites[of.name] = Site(opened)
        return site

    def forget_sheets(self) -> None:
        """A site remembers whose each sheet is, which a corrected name or id changes."""
        self._sites.clear()

    def close(self, assessment: Assessment | None = None) -> None:
        """Let go of one exam's files, or of all, so that they can be moved."""
        self.forget_sheets()
        self.marks.forget(assessment.folder if assessment else None)

    def follow_again(self) -> None:
        """After an exam's record was replaced by an older one."""
        self._followed = None, 0
        self.keep_in_step()

    def keep_in_step(self) -> None:
        """Have the exams follow course.yaml and class.csv, whichever program changed them.

        A faulty file is explained on its own page, and stops nobody here.
        """
        stamp = [_stamp(self.folder / name) for name in (COURSE_FILE, CLASS_FILE)]

        def is_done() -> bool:
            return self._followed[0] == stamp and time.monotonic() < self._followed[1]

        if is_done():
            return
        with storage.editing:
            if not is_done():
                problems = True
                with suppress(QuizgenError):
                    damage.keep_good(loaded := load_course(self.folder))
                    problems = bool(sheets.bring_all_in_step(loaded)[1])
                self.forget_sheets()
                retry = time.monotonic() + _RETRY_SECONDS if problems else float("inf")
                self._followed = stamp, retry


def _stamp(path: Path) -> object:
    with suppress(OSError):
        file = path.stat()
        return file.st_ino, file.st_size, file.st_mtime_ns, file.st_ctime_ns
    return None


def running() -> RunningCourse:
    current: RunningCourse = current_app.extensions["desk"]
    return current


def course(load: Callable[[Path], Course] = damage.for_students) -> Course:
    """Read for each request, since the commands and other programs may change the folder."""
    if "course" not in g:
        g.course = load(running().folder)
    current: Course = g.course
    return current
