"""The course as a whole: its name, the students' site, backups, and exams made elsewhere."""

from datetime import datetime
from threading import Timer
from zoneinfo import available_timezones

from flask import Blueprint, abort, g, request, url_for
from werkzeug.wrappers import Response

from quizgen import limits
from quizgen.course import assessments, backup, launcher, settings, sheets, storage
from quizgen.course.model import Assessment, load_course
from quizgen.errors import QuizgenError, refusal
from quizgen.exam.store import DATABASE
from quizgen.web.common.pages import language, notice, see_other
from quizgen.web.desk import mending, uploads
from quizgen.web.desk.context import course, desk
from quizgen.web.desk.jobs import Message
from quizgen.web.desk.pages import attempt, download, links, page, say, start, tell
from quizgen.web.desk.sections import Link, Section
from quizgen.web.students.home import open_site
from quizgen.workflows.folder import Progress

routes = Blueprint("settings", __name__, url_prefix="/settings")
section = Section(routes, menu=Link("desk_settings", "settings.show", 80), help="course.html")


@routes.get("")
def show() -> Response:
    return page(
        "settings",
        version=storage.version_of(course().file),
        address=desk().students.address(course()),
        unlisted=assessments.unlisted(course()),
        exports=links(lambda part: part.course_exports),
        ready=url_for(".backup_file") if "ready" in request.args else "",
        is_saved="saved" in request.args,
        zones=sorted(name for name in available_timezones() if name[0].isupper()),
        limit=limits.BACKUP_BYTES // 10**6,
    )


@routes.post("")
def change() -> Response:
    form = request.form

    def action() -> Response:
        if form["form"] == "site":
            settings.set_site(course(), form["reach"], form["port"], form["address"], form["seen"])
            open_site(desk())
        else:
            zone = form.get("time_zone", course().time_zone)
            students = form.get("students_language", course().students_language)
            settings.set_details(
                course(), form["title"], form["language"], form["seen"], zone, students
            )
        return see_other(".show", saved=1)

    return attempt(action, show)


@routes.post("/launcher")
def add_launcher() -> Response:
    def action() -> Response:
        tell("desk_launcher_made", file=launcher.put_on_desktop(course(), language()).name)
        return see_other(".show")

    return attempt(action, show)


@routes.post("/backup")
def back_up() -> Response:
    within, target, words = course(), mending.last_backup(), language()

    def work(progress: Progress) -> list[Message]:
        warnings = backup.write_backup(within, target, progress)
        return [Message(words.tell(each), "warn") for each in warnings]

    return start(say("desk_backing_up"), work, url_for(".show", ready=1), url_for(".show"))


@routes.get("/backup.zip")
def backup_file() -> Response:
    path = mending.last_backup()
    made = datetime.fromtimestamp(path.stat().st_mtime) if path.exists() else abort(404)
    return download(path, f"{course().title} {made:%Y-%m-%d %H.%M}.zip")


@routes.post("/restore")
def restore() -> Response:
    return attempt(
        mending.start_restoring, lambda: mending.course_page() if "damage" in g else show()
    )


@routes.post("/exams")
def adopt() -> Response:
    def action() -> Response:
        added = _adopted()
        sheets.bring_in_step(load_course(course().folder), added)
        tell("desk_adopted", title=added.title)
        return see_other("home.assessment_page", assessment=added.name)

    return attempt(action, show)


def _adopted() -> Assessment:
    uploads.allow(limits.BACKUP_BYTES)
    if (name := request.form.get("folder", "")) in assessments.unlisted(course()):
        return assessments.adopt(course(), name, language())
    sent = uploads.receive(limits.BACKUP_BYTES)[0]
    try:
        database = sent.replace(sent.with_name(DATABASE))
        return assessments.adopt_copy(course(), database, language())
    except QuizgenError as error:
        if error.field:
            raise
        raise refusal("desk_not_an_exam", "file", cause=error.cause) from error


@routes.post("/quit")
def close() -> Response:
    # After this reply has left.
    Timer(0.5, desk().quit).start()
    return notice("desk_closed", 200)
