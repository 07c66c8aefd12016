"""PDFs on request. They are slow, so they take turns and cannot crowd out an exam's saves."""

from collections.abc import Callable
from io import BytesIO
from threading import BoundedSemaphore, Lock

from flask import Response, current_app, g, send_file
from werkzeug.exceptions import ServiceUnavailable

_COST_IN_REQUESTS = 20
_queue = BoundedSemaphore(4)
_engine = Lock()


def in_turn(make: Callable[[], bytes]) -> bytes:
    if not _queue.acquire(blocking=False):
        raise ServiceUnavailable(retry_after=5)
    try:
        with _engine:
            return make()
    finally:
        _queue.release()


def pdf_download(name: str, make: Callable[[], bytes]) -> Response:
    """For a student, who pays for it from her allowance of requests."""
    current_app.extensions["throttle"].spend(g.client, _COST_IN_REQUESTS)
    return send_file(BytesIO(in_turn(make)), "application/pdf", True, f"{name}.pdf")
