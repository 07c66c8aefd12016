"""Moodle and Canvas: from what the instructor wants to do, to the one page where it is done."""

from contextlib import suppress

from flask import Blueprint
from werkzeug.wrappers import Response

from quizgen.errors import QuizgenError
from quizgen.platforms.lti import exchange, ledger
from quizgen.web.desk.context import course
from quizgen.web.desk.pages import page
from quizgen.web.desk.platforms import questions, returning
from quizgen.web.desk.sections import Link, Section

routes = Blueprint("platforms", __name__)
routes.register_blueprint(questions.routes)
routes.register_blueprint(returning.routes)
section = Section(
    routes,
    menu=Link("desk_platforms", "platforms.show", 70, also=("platforms.questions", "lti")),
    exports=(Link("desk_return", "platforms.returning.show", 50),),
    help="guides/moodle.html",
)


@routes.get("/platforms")
def show() -> Response:
    connected, asking = None, []
    # The connection's own page explains a slip in its files.
    with suppress(QuizgenError):
        connected = exchange.connected(course())
        asking = list(ledger.links(course().folder).asking.values())
    return page("platforms/ways", connected=connected, asking=asking)
