"""Give practice: on the students' own pages, or as a site of static files."""

from collections.abc import Iterable, Mapping

from flask import Blueprint, request
from werkzeug.wrappers import Response

from quizgen.course import practice, storage
from quizgen.course.library import offers
from quizgen.exercise.model import Exercise
from quizgen.web.common.pages import language, see_other
from quizgen.web.desk.context import course, desk
from quizgen.web.desk.pages import attempt, file_name, page, say, tell
from quizgen.web.desk.platforms import made, questions
from quizgen.web.desk.platforms.ticking import ticked, to_tick
from quizgen.web.desk.sections import Link, Section
from quizgen.web.practice.standalone import export
from quizgen.workflows.folder import Progress

routes = Blueprint("publishing", __name__, url_prefix="/publish")
section = Section(routes, menu=Link("desk_publish", "publishing.show", 60), help="practice.html")


@routes.get("")
def show() -> Response:
    chosen = [o.exercise for name, o in offers(course()).items() if name in course().practice]
    awaited = practice.awaited_in(desk().marks, course())
    return page(
        "platforms/publish",
        **to_tick(),
        chosen=chosen,
        awaited=awaited,
        warnings=_given_away(chosen, awaited),
        version=storage.version_of(course().file),
        made=made.offered("site"),
    )


@routes.post("")
def make() -> Response:
    # A user's copy of this page may hold the button for questions.
    if request.form.get("make") == "questions":
        return questions.make()
    return attempt(_offer if request.form.get("make") == "pages" else _site, show)


@routes.get("/made/<batch>")
def fetch(batch: str) -> Response:
    return made.send(batch)


def _given_away(exercises: Iterable[Exercise], awaited: Mapping[str, list[str]]) -> list[str]:
    return [
        say("desk_practice_gives_away", exercise=each.title.source(language().code), title=title)
        for each in exercises
        for title in awaited.get(each.id, ())
    ]


def _offer() -> Response:
    practice.choose(course(), request.form.getlist("exercise"), request.form.get("seen"))
    tell("desk_saved")
    return see_other(".show")


def _site() -> Response:
    exercises = ticked()
    warnings = _given_away(exercises, practice.awaited_in(desk().marks, course()))

    def maker(progress: Progress) -> tuple[bytes, list[str]]:
        return export.zipped(export.site_files(exercises, None, progress)), warnings

    return made.make(say("desk_publish_site"), file_name("practice-site.zip"), maker, "site")
