"""The instructor's pages of `quizgen serve`, inside the desk: review, open questions, a student."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from flask import abort, g, request
from werkzeug.wrappers import Response

from quizgen.web.app import instructor_routes
from quizgen.web.common.pages import see_other
from quizgen.web.desk import marking
from quizgen.web.desk.context import assessment_routes, course, desk, generated
from quizgen.web.desk.sections import Section

routes = assessment_routes("shared")
routes.register_blueprint(instructor_routes)
section = Section(routes, help="guides/paper-exam.html#mark-what-needs-you")

# The desk has its own of these.
_REPLACED = {"overview": "hand_in.show", "report": "results.show"}
_UNUSED = ("sign_in", "sign_out", "schedule", "links")


@routes.before_request
def _lend() -> Response | None:
    name = (request.endpoint or "").removeprefix("shared.instructor.")
    if name in _UNUSED:
        abort(404)
    g.site = replace(desk().site(generated()), address=desk().students.address(course()))
    g.admitted = True
    if request.blueprint in (marking.REVIEW, marking.OPEN):
        g.frame = partial(_with_queue, g.frame)
    return see_other(_REPLACED[name], assessment=generated().name) if name in _REPLACED else None


def _with_queue(frame: Callable[[], dict[str, object]]) -> dict[str, object]:
    """Counted only when a page is shown, which a form that is taken does not do."""
    g.queue = marking.queue()
    return frame()
