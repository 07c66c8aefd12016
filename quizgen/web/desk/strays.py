"""Answer pages whose code cannot be read: the instructor says whose each is, or leaves it out."""

from flask import Blueprint, abort, request
from werkzeug.wrappers import Response

from quizgen.course import received
from quizgen.errors import QuizgenError, refusal
from quizgen.exam.store import ExamStore, scans
from quizgen.exam.store.scans import ScannedPage
from quizgen.scan import picture_name
from quizgen.web.common.pages import see_other
from quizgen.web.desk import scanned_pages
from quizgen.web.desk.context import generated, store
from quizgen.web.desk.pages import download, refused, tell
from quizgen.web.desk.scans import names, start_giving

routes = Blueprint("scans", __name__, url_prefix="/pages/<name>")


@routes.get("")
def picture(name: str) -> Response:
    stray = received.strays(generated().folder).get(name) or abort(404)
    return download(stray.picture, name, inline=True)


def _given(exam: ExamStore, name: str) -> ScannedPage | None:
    return next((page for page in scans.pages(exam) if picture_name(page.digest) == name), None)


@routes.post("")
def assign(name: str) -> Response:
    stray, people = received.strays(generated().folder).get(name), names()

    def conflict(page: ScannedPage) -> QuizgenError:
        return refusal("desk_page_given_meanwhile", "seen", who=people[page.student])

    def check(exam: ExamStore) -> None:
        if page := _given(exam, name):
            raise conflict(page)

    if given := _given(store(), name):
        refused(conflict(given))
        return scanned_pages.show(given.number)
    if stray is None:
        tell("desk_page_left_out_meanwhile", "warn")
    elif "ignore" in request.form:
        stray.picture.unlink()
    else:
        return start_giving(stray.file, stray.page, check)
    return see_other("answers.show")
