"""What every request passes: the cross-site check, the rate limit and the response's headers."""

import time
from collections.abc import Callable
from threading import Lock
from urllib.parse import urlsplit

from flask import Response, current_app, g, request
from werkzeug.exceptions import Forbidden, TooManyRequests

from quizgen import limits

_MOST_CLIENTS = 50_000
_MINUTE = 60.0


def content_policy(style: str = "'self'", forms: str = "'self'", scripts: str = "'self'") -> str:
    return (
        f"default-src 'none'; script-src {scripts}; style-src {style}; img-src 'self' data:; "
        f"font-src 'self'; connect-src 'self'; form-action {forms}; base-uri 'none'; "
        "frame-ancestors 'none'"
    )


_HEADERS = {
    "Content-Security-Policy": content_policy(),
    # No path, and so no secret, is ever a referrer. With "no-referrer" a form would send
    # "Origin: null", which the cross-site check could not tell from a stranger's.
    "Referrer-Policy": "strict-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def add_headers(response: Response) -> Response:
    given = set(response.headers.keys(lower=True))
    response.headers.extend(each for each in _HEADERS.items() if each[0].lower() not in given)
    if host := g.get("framed_by"):
        policy = response.headers["Content-Security-Policy"]
        framing = policy.replace("frame-ancestors 'none'", f"frame-ancestors {host}")
        response.headers["Content-Security-Policy"] = framing
    return response


def refuse_cross_site() -> None:
    """Browsers say where a request comes from; over plain HTTP they send only its Origin."""
    expected = current_app.config.get("FROM_OTHER_SITES", ())
    if request.method in ("GET", "HEAD") or request.endpoint in expected:
        return
    site, origin = request.headers.get("Sec-Fetch-Site"), request.headers.get("Origin")
    if site:
        if site not in ("same-origin", "none"):
            raise Forbidden
    elif origin and origin.partition("://")[2].lower() != request.host.lower():
        raise Forbidden


def refuse_other_hosts() -> None:
    """For pages with no secret: a site that points its own name at loopback gets nothing."""
    if urlsplit(f"//{request.host}").hostname not in ("localhost", "127.0.0.1", "::1"):
        raise Forbidden


class Throttle:
    """Each client may spend a minute's requests at once, and earns them back steadily."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        # When each client's allowance will be whole again.
        self._whole_at: dict[str, float] = {}
        self._lock = Lock()

    def spend(self, client: str, requests: int = 1) -> None:
        with self._lock:
            now = self._clock()
            debt = max(self._whole_at.get(client, now) - now, 0.0)
            debt += requests * _MINUTE / limits.REQUESTS_PER_MINUTE
            if debt > _MINUTE + 1e-6:
                raise TooManyRequests(retry_after=int(debt - _MINUTE) + 1)
            # Reinserting keeps the clients in order of activity, so the idlest is dropped.
            self._whole_at.pop(client, None)
            self._whole_at[client] = now + debt
            if len(self._whole_at) > _MOST_CLIENTS:
                del self._whole_at[next(iter(self._whole_at))]
