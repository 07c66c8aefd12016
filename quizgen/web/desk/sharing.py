"""Send an exercise to a colleague, and look at a colleague's before adding it."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Blueprint, abort, request
from markupsafe import Markup
from werkzeug.wrappers import Response

from quizgen import limits
from quizgen.course import sharing, storage
from quizgen.course.authoring import own
from quizgen.errors import QuizgenError, refusal
from quizgen.web.common.pages import see_other
from quizgen.web.desk import uploads
from quizgen.web.desk.context import course
from quizgen.web.desk.exercises.drafts import Draft, preview, remark
from quizgen.web.desk.pages import attempt, download, page, tell
from quizgen.web.desk.sections import Section

routes = Blueprint("sharing", __name__, url_prefix="/exercises")
section = Section(routes, help="course.html#exercises-for-a-colleague")


@routes.route("/send/<name>.zip", methods=["GET", "POST"])
def send(name: str) -> Response:
    """The editor posts the text that it shows, saved or not."""
    path, shown = own.find(course(), name) or abort(404), request.form.get("source")
    return download(sharing.packed(path, shown and shown.replace("\r\n", "\n")), f"{name}.zip")


@routes.get("/received")
def ask() -> Response:
    return page("exercises/receive", limit=limits.SHARED_BYTES // 10**6)


@contextmanager
def _opened(sent: Path) -> Iterator[sharing.Parcel]:
    with TemporaryDirectory(dir=course().private) as scratch:
        try:
            parcel = sharing.unpack(sent, Path(scratch))
        except QuizgenError as error:
            raise refusal("desk_as_said", "file", cause=error.message) from error
        yield parcel


@routes.post("/received")
def receive() -> Response:
    def action() -> Response:
        return see_other(".show", batch=uploads.receive(limits.SHARED_BYTES)[0].parent.name)

    return attempt(action, ask)


@routes.get("/received/<batch>")
def show(batch: str) -> Response:
    def look() -> Response:
        with _opened(uploads.received(batch)[0]) as parcel:
            mine, shown = parcel.namesake(course()), ""
            with suppress(QuizgenError):
                shown = preview(Draft(parcel.path, parcel.source).solution())
            return page(
                "exercises/received",
                parcel=parcel,
                findings=[remark(finding) for finding in parcel.findings()],
                preview=Markup(shown),
                mine=mine,
                is_same=mine and parcel.is_same_as(mine),
                users=own.users(course(), mine) if mine else (),
                version=storage.version_of(mine) if mine else "",
            )

    return attempt(look, ask)


@routes.post("/received/<batch>")
def take_in(batch: str) -> Response:
    def action() -> Response:
        replacing = request.form["seen"] if "replace" in request.form else None
        with _opened(uploads.received(batch)[0]) as parcel:
            path = sharing.take_in(course(), parcel, replacing)
        tell("sharing.added", name=path.stem)
        return see_other("exercises.editor.edit", name=path.stem)

    return attempt(action, lambda: show(batch))
