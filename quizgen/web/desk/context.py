"""What the desk's routes reach: the course as it now stands, and the assessment in the address."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock
from typing import Any

from flask import Blueprint, abort, current_app, g

from quizgen.course.marks import Marks
from quizgen.course.model import Assessment, Course, load_course
from quizgen.exam.results import Results
from quizgen.exam.store import ExamStore
from quizgen.web.common.site import Site
from quizgen.web.desk.jobs import Jobs, Message
from quizgen.web.desk.lull import Lull
from quizgen.web.practice.catalogue import Catalogue
from quizgen.web.practice.codes import Dealer
from quizgen.web.students.server import StudentsServer
from quizgen.workflows.regrading import Proposal


@dataclass
class Desk:
    """One running desk."""

    folder: Path
    secret: str
    marks: Marks = field(default_factory=Marks)
    jobs: Jobs = field(default_factory=Jobs)
    students: StudentsServer = field(default_factory=StudentsServer)
    # Ends the program.
    quit: Callable[[], None] = lambda: None
    # The assessments that the desk has yet to mark, after it has started.
    unmarked: set[str] = field(default_factory=set)
    lull: Lull = field(default_factory=Lull)
    # Each waits for the next page that is shown in its browser.
    messages: list[Message] = field(default_factory=list)
    # Corrections that wait to be applied, by the exam's folder and a key.
    proposals: dict[tuple[Path, str], Proposal] = field(default_factory=dict)
    # Held around every use of PDFium, which is not safe for threads.
    pdfium: "Lock" = field(default_factory=Lock)
    # The state of the course's files that the exams have followed, and when to try again if not.
    followed: tuple[object, float] = (None, 0)
    _sites: dict[str, Site] = field(default_factory=dict)

    def site(self, of: Assessment) -> Site:
        """What the pages of `quizgen serve` need in order to show this assessment."""
        opened = self.marks.store(of.folder)
        site = self._sites.get(of.name)
        if site is None or site.store is not opened:
            site = self._sites[of.name] = Site(
                Catalogue([]), Dealer(opened), opened, marked=lambda: self.marks.results(of.folder)
            )
        return site

    def forget_sheets(self) -> None:
        """A site remembers whose each sheet is, which a corrected name or id changes."""
        self._sites.clear()

    def close(self, assessment: Assessment | None = None) -> None:
        """Let go of one exam's files, or of all, so that they can be moved."""
        self.forget_sheets()
        self.marks.forget(assessment.folder if assessment else None)


def desk() -> Desk:
    current: Desk = current_app.extensions["desk"]
    return current


def course() -> Course:
    """Read for each request, since the commands and other programs may change the folder."""
    if "course" not in g:
        g.course = load_course(desk().folder)
    current: Course = g.course
    return current


def assessment() -> Assessment:
    return course().assessments.get(g.get("assessment_name", "")) or abort(404)


def generated() -> Assessment:
    return assessment() if assessment().is_generated else abort(404)


def store() -> ExamStore:
    """The assessment's exam, which stays open: do not close it."""
    return desk().marks.store(generated().folder)


def results() -> Results:
    return desk().marks.results(generated().folder)


def assessment_routes(name: str, prefix: str = "") -> Blueprint:
    """Routes about one assessment. Their links stay with it, unless given another `assessment`."""
    routes = Blueprint(name, __name__, url_prefix=f"/assessments/<assessment>{prefix}")

    @routes.url_value_preprocessor
    def _take(_: str | None, values: dict[str, Any] | None) -> None:
        g.assessment_name = (values or {}).pop("assessment")

    @routes.url_defaults
    def _give(_: str, values: dict[str, Any]) -> None:
        values.setdefault("assessment", g.get("assessment_name"))

    return routes
