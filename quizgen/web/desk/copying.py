"""Duplicate an assessment; make next year's course, and open its desk."""

import re
from pathlib import Path

from flask import Blueprint, abort, g, request
from werkzeug.wrappers import Response

from quizgen.course import copying, launcher
from quizgen.course.model import Course, is_course, load_course
from quizgen.errors import refusal
from quizgen.phrases import Phrase
from quizgen.web.common.pages import language, see_other
from quizgen.web.desk import correcting
from quizgen.web.desk.context import assessment, course, desk
from quizgen.web.desk.messages import Message
from quizgen.web.desk.pages import attempt, page, tell
from quizgen.web.desk.sections import Section
from quizgen.web.desk.uploads import safe_name

routes = Blueprint("copying", __name__)
section = Section(routes, help="course.html#next-year")


def _warn(warnings: list[Phrase]) -> None:
    desk().messages += [Message(language().tell(each), "warn") for each in warnings]


@routes.post("/assessments/<name>/duplicate")
def duplicate(name: str) -> Response:
    g.assessment_name = name
    known = request.form.get("known", type=int)
    made, warnings = copying.duplicate(course(), assessment(), language(), known)
    tell("copying.duplicated", title=assessment().title)
    correcting.tell_carried(made, ())
    _warn(warnings)
    return see_other("home.assessment_page", assessment=made.name)


@routes.get("/next-year")
def ask() -> Response:
    title = copying.next_title(course().title)
    return page("next_year/ask", title=title, weeks=copying.USUAL_WEEKS, beside=_beside("."))


def _beside(name: str) -> Path:
    return course().folder.resolve().parent / name


def _weeks() -> int | None:
    typed = request.form.get("weeks", "").strip()
    if request.form.get("dates") != "shift":
        return None
    if not (re.fullmatch("[0-9]{1,3}", typed) and 1 <= int(typed) <= copying.MOST_WEEKS):
        raise refusal("desk_need_whole", "weeks", low=1, high=copying.MOST_WEEKS)
    return int(typed)


@routes.post("/next-year")
def make() -> Response:
    def action() -> Response:
        title, corrects = request.form["title"], "correct" in request.form
        folder = _beside(safe_name(re.sub(r"[\\/]", "-", " ".join(title.split()))))
        if folder == course().folder.resolve():
            raise refusal("copying.same_name", "title")
        if is_course(folder):
            tell("copying.made_before", "warn")
        else:
            _warn(copying.next_year(course(), folder, title, _weeks(), correct_exercises=corrects))
        return see_other(".made", name=folder.name)

    return attempt(action, ask)


def _other(name: str) -> Course:
    is_there = safe_name(name) == name and is_course(_beside(name))
    return load_course(_beside(name)) if is_there else abort(404)


@routes.get("/next-year/<name>")
def made(name: str, link: str = "") -> Response:
    return page("next_year/made", other=_other(name), link=link)


@routes.post("/next-year/<name>")
def enter(name: str) -> Response:
    """A form may not lead to another address, so the page that it gives moves on by itself."""
    return attempt(lambda: made(name, launcher.start_desk(_other(name))), lambda: made(name))


@routes.post("/next-year/<name>/launcher")
def add_launcher(name: str) -> Response:
    def action() -> Response:
        tell("desk_launcher_made", file=launcher.put_on_desktop(_other(name), language()).name)
        return see_other(".made", name=name)

    return attempt(action, lambda: made(name))
