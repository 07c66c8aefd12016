"""What the desk's routes reach: the course as it now stands, and the assessment in the address."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock
from typing import Any

from flask import Blueprint, abort, current_app, g

from quizgen.course.model import Assessment
from quizgen.exam.results import Results
from quizgen.exam.store import ExamStore
from quizgen.web.common.running_course import RunningCourse
from quizgen.web.common.running_course import course as course
from quizgen.web.desk.jobs import Jobs, Message
from quizgen.web.desk.lull import Lull
from quizgen.workflows.regrading import Proposal


@dataclass
class Desk(RunningCourse):
    """One running desk."""

    secret: str
    jobs: Jobs = field(default_factory=Jobs)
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


def desk() -> Desk:
    current: Desk = current_app.extensions["desk"]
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
