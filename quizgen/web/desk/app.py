"""The site that `quizgen open` runs."""

from typing import Any

from flask import Flask, g, request, url_for

from quizgen import limits
from quizgen.language import get_language
from quizgen.web.common.pages import base_app
from quizgen.web.desk import guards, messages, pages, uploads
from quizgen.web.desk.context import Desk, course, desk
from quizgen.web.desk.parts import sections
from quizgen.web.desk.problems import handle_problems
from quizgen.web.desk.spooling import DeskRequest


def create_desk(at: Desk) -> Flask:
    app = base_app()
    app.extensions["desk"], app.request_class = at, DeskRequest
    app.wsgi_app = at.lull.watching(app.wsgi_app)  # type: ignore[method-assign, assignment]
    app.config.update(
        MAX_CONTENT_LENGTH=limits.DESK_FORM_BYTES,
        MAX_FORM_MEMORY_SIZE=limits.DESK_FORM_BYTES,
        MAX_FORM_PARTS=uploads.MOST_PARTS,
        SECTIONS=sections(),
    )
    app.before_request(guards.admit)
    app.before_request(_frame)
    app.after_request(messages.name_browser)
    app.add_url_rule("/desk/<name>", "asset", pages.asset)
    app.register_blueprint(guards.routes)
    for section in app.config["SECTIONS"]:
        app.register_blueprint(section.routes)
    app.url_build_error_handlers.append(_shared_page)
    handle_problems(app)
    return app


def _frame() -> None:
    if request.endpoint not in guards.OPEN_TO_ALL:
        desk().keep_in_step()
        g.zone = lambda: course().zone
        if code := course().language:
            g.language = get_language(code)
        g.frame = pages.frame


def _shared_page(error: Exception, endpoint: str, values: dict[str, Any]) -> str:
    """The pages of `quizgen serve` name one another as they do there."""
    if not endpoint.startswith("instructor."):
        raise error
    return url_for(f"shared.{endpoint}", **values)
