"""The site that `quizgen serve` runs: practice, and beside an exam its hand-in and review."""

from collections.abc import Sequence
from pathlib import Path

from flask import Flask, g, request

from quizgen.exam.hand_in import student_with_token
from quizgen.exam.store import ExamStore
from quizgen.web import instructor, practice, review, student
from quizgen.web.catalogue import Catalogue
from quizgen.web.codes import Dealer
from quizgen.web.pages import base_app
from quizgen.web.site import Site, site

# Nested, so that the review queue is behind the instructor's secret too.
instructor.routes.register_blueprint(review.routes)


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


def _meter() -> None:
    """A class may share one address, so a student with a link has an allowance of their own."""
    if request.endpoint == "static":
        return
    if "instructor" in request.blueprints and instructor.is_signed_in():
        return
    token = (request.view_args or {}).get("token")
    g.student = student_with_token(site().store, token) if token else None
    g.client = f"address {request.remote_addr}" if g.student is None else f"student {g.student}"
    site().throttle.spend(g.client)
