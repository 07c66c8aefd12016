"""The pauses between the instructor's requests, for work that can wait."""

import time
from collections.abc import Iterable
from threading import Lock
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

# Longer than a browser takes from one request to the next.
_QUIET_SECONDS = 0.3


class Lull:
    """Threads share one core, so a page takes several times as long beside busy work."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._under_way, self._last = 0, time.monotonic()

    def watching(self, app: WSGIApplication) -> WSGIApplication:
        def watched(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
            self._count(1)
            try:
                return app(environ, start_response)
            finally:
                self._count(-1)

        return watched

    def _count(self, change: int) -> None:
        with self._lock:
            self._under_way, self._last = self._under_way + change, time.monotonic()

    def wait(self) -> None:
        while self._under_way or time.monotonic() < self._last + _QUIET_SECONDS:
            time.sleep(_QUIET_SECONDS / 3)
