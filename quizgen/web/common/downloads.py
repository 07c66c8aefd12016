"""PDFs on request. They are slow, so they take turns and cannot crowd out an exam's saves."""

from collections.abc import Callable
from io import BytesIO
from threading import BoundedSemaphore, Lock

from flask import Response, g, send_file
from werkzeug.exceptions import ServiceUnavailable

from quizgen.web.common.site import site

_COST_IN_REQUESTS = 20
_queue = BoundedSemaphore(4)
_engine = Lock()


def pdf_download(name: str, make: Callable[[], bytes]) -> Response:
    site().throttle.spend(g.client, _COST_IN_REQUESTS)
    if not _queue.acquire(blocking=False):
        raise ServiceUnavailable(retry_after=5)
    try:
        with _engine:
            content = make()
    finally:
        _queue.release()
    return send_file(BytesIO(content), "application/pdf", True, f"{name}.pdf")
