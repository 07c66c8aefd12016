"""Exercises as questions for a Moodle quiz."""

from flask import Blueprint, request
from werkzeug.wrappers import Response

from quizgen.errors import refusal
from quizgen.platforms.moodle.question_bank import moodle_questions
from quizgen.web.common import pages
from quizgen.web.desk.pages import attempt, file_name, page, say
from quizgen.web.desk.platforms import made
from quizgen.web.desk.platforms.ticking import ticked, to_tick

routes = Blueprint("questions", __name__, url_prefix="/platforms/questions")
_MOST_VARIANTS = 1000


@routes.get("")
def show() -> Response:
    return page("platforms/questions", **to_tick(), made=made.offered("questions"))


@routes.post("")
def make() -> Response:
    return attempt(_start, show)


def _start() -> Response:
    files, count = [exercise.file for exercise in ticked()], request.form.get("count", 0, int)
    if not 1 <= count <= _MOST_VARIANTS:
        raise refusal("desk_publish_bad_count", "count", most=_MOST_VARIANTS)
    code = request.form.get("language") or pages.language().code
    return made.make(
        say("desk_publish_questions"),
        file_name("moodle-questions.xml"),
        lambda _: moodle_questions(files, count, code, None),
        "questions",
        "platforms.questions.show",
    )
