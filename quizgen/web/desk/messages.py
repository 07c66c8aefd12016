"""What the desk has to tell, each message for the browser whose request caused it."""

import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from threading import Lock

from flask import has_request_context, request
from werkzeug.wrappers import Response

from quizgen.web.common.pages import remember

_COOKIE = "desk-browser"
_served: ContextVar[str] = ContextVar("browser", default="")
_taking = Lock()


def browser() -> str:
    """The one that sent this request or started this job. Empty if there is none."""
    if not has_request_context():
        return _served.get()
    name = request.cookies.get(_COOKIE, "")
    return name if re.fullmatch("[0-9a-f]{16}", name) else ""


@contextmanager
def serving(name: str) -> Iterator[None]:
    before = _served.set(name)
    try:
        yield
    finally:
        _served.reset(before)


def name_browser(response: Response) -> None:
    """The name gives no access. It lasts, so that a job can report after the browser restarts."""
    if not browser():
        remember(response, _COOKIE, secrets.token_hex(8))


@dataclass(frozen=True)
class Message:
    text: str
    # good, note, warn or bad.
    tone: str = "good"
    # Empty for whichever comes first.
    browser: str = field(default_factory=browser, compare=False)


def take(waiting: list[Message]) -> list[Message]:
    """Remove this browser's messages from the list, to which others may be adding."""
    # A page that a script fetches, to keep another up to date, is seen by nobody.
    if request.headers.get("Sec-Fetch-Dest", "document") != "document":
        return []
    with _taking:
        own = [at for at, each in enumerate(waiting[:]) if each.browser in ("", browser())]
        return [waiting.pop(at) for at in reversed(own)][::-1]
