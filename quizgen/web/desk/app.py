"""The site that `quizgen open` runs, and what makes any site a desk."""

from flask import Flask, Response, g

from quizgen import limits
from quizgen.web.common.pages import base_app, speak_at_desk
from quizgen.web.desk import guards, mending, messages, pages, released, uploads
from quizgen.web.desk.context import Desk, course, desk
from quizgen.web.desk.parts import sections
from quizgen.web.desk.problems import handle_problems
from quizgen.web.desk.spooling import DeskRequest


def create_desk(at: Desk) -> Flask:
    app = base_app(at.folder)
    app.request_class = DeskRequest
    app.wsgi_app = at.lull.watching(app.wsgi_app)  # type: ignore[method-assign, assignment]
    app.config.update(
        MAX_CONTENT_LENGTH=limits.DESK_FORM_BYTES,
        MAX_FORM_MEMORY_SIZE=limits.DESK_FORM_BYTES,
        MAX_FORM_PARTS=uploads.MOST_PARTS,
        SECTIONS=sections(),
    )
    app.before_request(guards.keep_to_this_computer)
    app.register_blueprint(guards.routes)
    for section in app.config["SECTIONS"]:
        app.register_blueprint(section.routes)
    furnish(app, at)
    return app


def furnish(app: Flask, at: Desk, prefix: str = "") -> None:
    """Give the desk's routes, once `app` has them all, their sign-in, frame and refusals."""
    app.extensions["desk"] = at
    app.before_request(guards.admit)
    app.before_request(_frame)
    app.after_request(_name_browser)
    app.teardown_request(guards.dismiss)
    app.add_url_rule(f"{prefix}/desk/<name>", "asset", pages.asset)
    app.url_build_error_handlers.append(released.renamed_url)
    handle_problems(app)


def _frame() -> Response | None:
    if "user" not in g:
        return None
    if alone := desk().one_exam:
        speak_at_desk(alone.printed.language.code)
    else:
        desk().keep_in_step()
        mending.stand_in_if_damaged()
        g.zone = lambda: course().zone
        speak_at_desk(course().language)
    g.frame = pages.frame
    return mending.instead()


def _name_browser(response: Response) -> Response:
    if "user" in g:
        messages.name_browser(response)
    return response
