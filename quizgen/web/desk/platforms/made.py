"""A file that a job makes, kept beside the uploads until the desk next starts."""

import secrets
from collections.abc import Callable, Sequence
from pathlib import Path

from flask import abort, request, url_for
from werkzeug.wrappers import Response

from quizgen.errors import QuizgenError
from quizgen.files import write_bytes
from quizgen.web.desk import uploads
from quizgen.web.desk.context import course
from quizgen.web.desk.jobs import Message
from quizgen.web.desk.pages import download, start
from quizgen.workflows.folder import Progress

# Gives the file's content, and what to tell of it.
Maker = Callable[[Progress], tuple[bytes, Sequence[str]]]


def make(title: str, name: str, maker: Maker, kind: str, page: str = ".show") -> Response:
    """The `page` then offers the file, with the help for its `kind`."""
    batch = secrets.token_hex(8)
    path = course().private / "uploads" / batch / uploads.safe_name(name)

    def work(progress: Progress) -> list[Message]:
        content, notices = maker(progress)
        write_bytes(path, content)
        return [Message(notice, "warn") for notice in notices]

    return start(title, work, url_for(page, made=batch, kind=kind), url_for(page))


def _kept(batch: str) -> Path | None:
    try:
        return next(iter(uploads.received(batch)), None)
    except QuizgenError:
        return None


def offered(*kinds: str) -> dict[str, str] | None:
    batch, kind = request.args.get("made", ""), request.args.get("kind", "")
    if kind not in kinds or not (path := _kept(batch)):
        return None
    address = url_for("publishing.fetch", batch=batch)
    return {"kind": kind, "name": path.name, "address": address}


def send(batch: str) -> Response:
    path = _kept(batch) or abort(404)
    return download(path, path.name)
