"""Exercises for elsewhere: the static practice site, and Moodle questions."""

from itertools import groupby

from flask import Blueprint, request
from werkzeug.wrappers import Response

from quizgen.course.library import offers
from quizgen.errors import refusal
from quizgen.exercise.model import Exercise
from quizgen.platforms.moodle.question_bank import moodle_questions
from quizgen.web.common import pages
from quizgen.web.desk.context import course
from quizgen.web.desk.pages import attempt, file_name, page, say
from quizgen.web.desk.platforms import made
from quizgen.web.practice.standalone import export
from quizgen.workflows.folder import Progress

routes = Blueprint("publishing", __name__, url_prefix="/publish")
_MOST_VARIANTS = 1000


@routes.get("")
def show() -> Response:
    listed = sorted(offers(course()).values(), key=lambda offer: offer.subject)
    return page(
        "platforms/publish",
        subjects=[(name, list(group)) for name, group in groupby(listed, lambda o: o.subject)],
        made=made.offered("site", "questions"),
    )


@routes.post("")
def make() -> Response:
    return attempt(_questions if request.form.get("make") == "questions" else _site, show)


@routes.get("/made/<batch>")
def fetch(batch: str) -> Response:
    return made.send(batch)


def _ticked() -> list[Exercise]:
    names = request.form.getlist("exercise")
    if chosen := [offer.exercise for name, offer in offers(course()).items() if name in names]:
        return chosen
    raise refusal("desk_publish_tick_one", "exercise")


def _site() -> Response:
    exercises = _ticked()

    def maker(progress: Progress) -> tuple[bytes, list[str]]:
        return export.zipped(export.site_files(exercises, None, progress)), []

    return made.make(say("desk_publish_site"), file_name("practice-site.zip"), maker, "site")


def _questions() -> Response:
    files, count = [exercise.file for exercise in _ticked()], request.form.get("count", 0, int)
    if not 1 <= count <= _MOST_VARIANTS:
        raise refusal("desk_publish_bad_count", "count", most=_MOST_VARIANTS)
    code = request.form.get("language") or pages.language().code
    return made.make(
        say("desk_publish_questions"),
        file_name("moodle-questions.xml"),
        lambda _: moodle_questions(files, count, code, None),
        "questions",
    )
