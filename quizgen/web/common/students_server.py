"""The students' site, on a port of its own, for as long as the course says that it is open."""

from collections.abc import Callable
from contextlib import suppress
from threading import Lock, Thread
from typing import Any

import ifaddr
from flask import Flask
from waitress.wasyncore import close_all

from quizgen.course.model import Course
from quizgen.errors import QuizgenError, refusal
from quizgen.web.common import server


def stop(running: Any) -> None:
    """End a waitress server's loop from another thread."""
    # A busy loop may do it, and so close the trigger, before the trigger is pulled.
    with suppress(OSError):
        running.trigger.pull_trigger(lambda: close_all(running._map))


def _nearby_host() -> str:
    """This computer's address on the local network, as its adapters tell it."""
    own = (ip.ip for adapter in ifaddr.get_adapters() for ip in adapter.ips)
    usable = [ip for ip in own if isinstance(ip, str) and not ip.startswith(("127.", "169.254."))]
    # Containers and virtual machines mostly take addresses in 172.
    return min(usable, key=lambda ip: ip.startswith("172."), default=server.LOOPBACK)


class StudentsServer:
    def __init__(self) -> None:
        self._lock = Lock()
        self._running: tuple[Any, Thread] | None = None
        # The host and port that were asked for, and the port that was given.
        self._asked: tuple[str, int] | None = None
        self._port = 0

    @property
    def is_on(self) -> bool:
        return self._running is not None

    def address(self, course: Course) -> str:
        host = _nearby_host() if course.site_is_public else server.LOOPBACK
        return course.site_address or f"http://{host}:{self._port or course.site_port}"

    def follow(self, course: Course, make_site: Callable[[], Flask]) -> None:
        host = "0.0.0.0" if course.site_is_public else server.LOOPBACK
        wanted = (host, course.site_port) if course.site_is_on else None
        with self._lock:
            if wanted == self._asked:
                return
            self._close()
            if wanted is None:
                return
            try:
                listener = server.listen(*wanted)
            except QuizgenError as error:
                raise refusal("desk_port_in_use", "port", port=course.site_port) from error
            running = server.prepare(make_site(), listener, course.site_address)
            self._running = running, Thread(target=running.run, daemon=True)
            self._asked, self._port = wanted, listener.getsockname()[1]
            self._running[1].start()

    def close(self) -> None:
        with self._lock:
            self._close()

    def _close(self) -> None:
        if self._running:
            running, thread = self._running
            stop(running)
            thread.join(5)
            running.task_dispatcher.shutdown()
        self._running, self._asked, self._port = None, None, 0
