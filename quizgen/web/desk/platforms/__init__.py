"""Reaching students through a learning platform or a web host."""

from flask import Blueprint

from quizgen.web.desk.platforms import publishing, returning
from quizgen.web.desk.sections import Link, Section

routes = Blueprint("platforms", __name__)
routes.register_blueprint(publishing.routes)
routes.register_blueprint(returning.routes)
section = Section(
    routes,
    menu=Link("desk_publish", "platforms.publishing.show", 60),
    exports=(Link("desk_return", "platforms.returning.show", 50),),
    help="guides/moodle.html",
)
