"""Who may use the desk: this computer's browser, after the secret link, and no other site."""

import hashlib
import hmac

from flask import Blueprint, abort, g, request
from werkzeug.wrappers import Response

from quizgen.web.common import pages
from quizgen.web.common.guards import refuse_other_hosts
from quizgen.web.desk.context import desk

routes = Blueprint("door", __name__)
OPEN_TO_ALL = ("door.enter", "static", "icon")


def _cookie_name() -> str:
    """Browsers share cookies between ports, and so between two courses on one computer."""
    return f"desk-{hashlib.sha256(desk().secret.encode()).hexdigest()[:8]}"


def _is_secret(text: str) -> bool:
    return hmac.compare_digest(text.encode(errors="replace"), desk().secret.encode())


def admit() -> None:
    refuse_other_hosts()
    if request.remote_addr not in ("127.0.0.1", "::1"):
        abort(403)
    if request.endpoint in OPEN_TO_ALL:
        return
    if not _is_secret(request.cookies.get(_cookie_name(), "")):
        abort(pages.notice("desk_sign_in", 403))
    # The secret link may have been clicked in another site's page, and it leads to the first page.
    arriving = request.path == "/" and request.headers.get("Sec-Fetch-Dest") == "document"
    if request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site") and not arriving:
        abort(403)
    g.is_instructor = True


@routes.get("/open/<secret>")
def enter(secret: str) -> Response:
    """The secret moves to a cookie, so that a projected address bar does not show it."""
    if not _is_secret(secret):
        return pages.notice("desk_sign_in", 403)
    g.is_instructor = True
    response = pages.see_other("home.index")
    pages.remember(response, _cookie_name(), secret, None)
    return response
