"""The site that `quizgen serve` runs: practice, and beside an exam its hand-in and review."""

from collections.abc import Sequence
from pathlib import Path

from flask import Flask, g, request

from quizgen.exam import hand_in
from quizgen.exam.sitting.timetable import zone_of
from quizgen.exam.store import ExamStore
from quizgen.phrases import Phrase
from quizgen.web.common.pages import base_app
from quizgen.web.common.site import Site, site
from quizgen.web.desk.sheets import instructor, open_answers, review, student_marks
from quizgen.web.practice import routes as practice
from quizgen.web.practice.catalogue import Catalogue
from quizgen.web.practice.codes import Dealer
from quizgen.web.students import sheet as student

# Nested, so that the review queue is behind the instructor's secret too.
instructor.routes.register_blueprint(review.routes)
instructor.routes.register_blueprint(open_answers.routes)
student_marks.add_to(instructor.routes)
instructor_routes = instructor.routes


def create_app(folders: Sequence[Path], store: ExamStore | None = None, address: str = "") -> Flask:
    """`folders` hold the exercises to practise."""
    app = base_app()
    app.extensions["quizgen"] = Site(Catalogue(folders), Dealer(store), store, address)
    app.before_request(_meter)
    app.register_blueprint(practice.routes)
    if store:
        app.register_blueprint(student.routes)
        app.register_blueprint(instructor.routes)
    return app


def practised_in_exam(app: Flask) -> list[str]:
    """The ids of the exam's exercises that practice offers too."""
    served: Site = app.extensions["quizgen"]
    in_exam = {exercise.id for slot in served.printed.slots for exercise in slot.choices}
    return [name for name in served.catalogue.exercises() if name in in_exam]


def _meter() -> None:
    """A class may share one address, so a student with a link has an allowance of their own."""
    if request.endpoint == "static":
        return
    if store := site().exam_store:
        g.zone = lambda: zone_of(store)
    if "instructor" in request.blueprints and instructor.is_signed_in():
        return
    token = (request.view_args or {}).get("token")
    g.arrived = hand_in.present()
    g.sheet = site().sheet_with(token) if token else None
    g.client = (
        Phrase("web.student", position=g.sheet.position)
        if g.sheet
        else Phrase("web.address", remote_addr=request.remote_addr)
    )
    site().throttle.spend(g.client)
