"""What all pages share: their language, their frame, static files and error pages."""

import hashlib
import logging
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path
from typing import Any
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Response, abort, current_app, g, redirect, request, url_for
from werkzeug.exceptions import HTTPException, InternalServerError, ServiceUnavailable
from werkzeug.wrappers import Response as AnyResponse

from quizgen import limits
from quizgen.errors import QuizgenError
from quizgen.exam.sitting.times import Zone
from quizgen.language import (
    DEFAULT_LANGUAGE,
    Language,
    desk_language_codes,
    get_language,
    language_codes,
)
from quizgen.quantities import printing
from quizgen.render import templating
from quizgen.render.drawing import to_svg
from quizgen.resources import cache_by_templates, home, template_file, within
from quizgen.web.common.guards import add_headers, refuse_cross_site

YEAR_SECONDS = 365 * 24 * 3600
_LANGUAGE_COOKIE = "language"
_TYPES = {"css": "text/css", "js": "text/javascript", "svg": "image/svg+xml", "woff2": "font/woff2"}
_EXPLAINED = (403, 404, 413, 429, 503)
_log = logging.getLogger(__name__)


class _App(Flask):
    course_folder: Path | None = None

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with within(self.course_folder or home()):
            return super().__call__(environ, start_response)


def base_app(course_folder: Path | None = None) -> Flask:
    """A site with that course's templates and exercises, or else the working directory's."""
    app = _App(__name__, static_folder=None, template_folder=None)
    app.course_folder = course_folder
    with within(course_folder or home()):
        app.config.update(MAX_CONTENT_LENGTH=limits.REQUEST_BYTES, LANGUAGES=language_codes())
    app.add_url_rule("/static/<name>", "static", _static)
    app.add_url_rule("/favicon.ico", "icon", lambda: _static("icon.svg"))
    app.before_request(refuse_cross_site)
    app.after_request(add_headers)
    app.after_request(_remember_language)
    app.register_error_handler(Exception, fault)
    return app


def language() -> Language:
    """An exam's pages set `g.language`. On the others, the visitor chooses."""
    if "language" not in g:
        g.language = _wished(_codes())
    chosen: Language = g.language
    return chosen


def _wished(codes: list[str]) -> Language:
    """Of a browser's languages, those come first that the exercises are `g.written_in`."""
    accepted = [tag.partition("-")[0].lower() for tag in request.accept_languages.values()]
    written = g.written_in() if "written_in" in g else ()
    accepted.sort(key=lambda code: code not in written)
    switched = request.args.get("lang"), request.cookies.get(_LANGUAGE_COOKIE)
    wishes = (*switched, g.get("usual_language"), *accepted)
    return get_language(next((w for w in wishes if w and w in codes), DEFAULT_LANGUAGE))


def zone() -> Zone:
    """In which times are shown. A site that has one of its own sets `g.zone`, which returns it."""
    found: Zone = g.zone() if "zone" in g else None
    return found


def when(moment: datetime) -> str:
    return language().moment(moment.astimezone(zone()))


def speak_at_desk(code: str = "") -> None:
    """In that language if the desk has it, or else in one that the browser asks for."""
    codes = desk_language_codes()
    g.language = get_language(code) if code in codes else _wished(codes)


def _codes() -> list[str]:
    return list(current_app.config["LANGUAGES"])


def _remember_language(response: Response) -> Response:
    if request.args.get("lang") in _codes():
        remember(response, _LANGUAGE_COOKIE, request.args["lang"])
    return response


def remember(
    response: AnyResponse, name: str, value: str, seconds: int | None = YEAR_SECONDS
) -> None:
    path, secure = request.script_root or "/", request.is_secure
    response.set_cookie(
        name, value, seconds, path=path, secure=secure, httponly=True, samesite="Lax"
    )


def wants_json() -> bool:
    return request.accept_mimetypes.best == "application/json"


def see_other(endpoint: str, **values: Any) -> AnyResponse:
    return redirect(url_for(endpoint, **values), 303)


def page(name: str, /, status: int = 200, **values: object) -> Response:
    return render(f"web/{name}.html", status, **values)


def render(template: str, /, status: int = 200, **values: object) -> Response:
    """A site with a frame of its own sets `g.frame`, which returns that frame's values."""
    words = language()
    shared = {
        "when": when,
        **(g.frame() if "frame" in g else {}),
    }
    html = templating.render(
        template,
        language=words,
        say=words.say,
        number=lambda value, decimals=2: printing.shortest(value, words.decimal_mark, decimals),
        languages=lambda: [get_language(code) for code in _codes()],
        url=url_for,
        static=_static_url,
        to_svg=to_svg,
        longest_answer=limits.ANSWER_CHARACTERS,
        **(shared | values),
    )
    return Response(html, status)


def notice(phrase: str, status: int) -> Response:
    return page("notice", status, phrase=phrase, home=g.get("home", f"{request.script_root}/"))


@cache_by_templates()
def _static_file(name: str) -> tuple[bytes, str]:
    content = template_file(f"web/static/{name}").read_bytes()
    return content, hashlib.sha256(content).hexdigest()[:10]


def _static_url(name: str) -> str:
    return url_for("static", name=name, v=_static_file(name)[1])


def _static(name: str) -> Response:
    stem, _, suffix = name.partition(".")
    if not (stem.isascii() and stem.isalpha() and suffix in _TYPES):
        abort(404)
    try:
        response = Response(_static_file(name)[0], mimetype=_TYPES[suffix])
    except OSError:
        abort(404)
    response.headers["Cache-Control"] = f"max-age={YEAR_SECONDS}"
    return response


def _error_page(error: HTTPException) -> Response:
    status = error.code or 500
    response = notice(f"web_error_{status if status in _EXPLAINED else 'other'}", status)
    response.headers.extend((k, v) for k, v in error.get_headers() if k != "Content-Type")
    return response


def fault(error: Exception) -> Response:
    """The page for a request that failed.

    The cause goes to the instructor's terminal, since it may name files or values.
    """
    if isinstance(error, HTTPException):
        return _error_page(error)
    if isinstance(error, QuizgenError):
        _log.error("%s", error)
        return _error_page(ServiceUnavailable())
    _log.error("%s failed", request.endpoint, exc_info=error)
    return _error_page(InternalServerError())
