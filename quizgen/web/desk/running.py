"""Start the desk for a course, unless it is running already."""

import gc
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from threading import Thread

from quizgen import limits
from quizgen.course import backup, damage, rules, scratch, secret
from quizgen.course.model import PRIVATE, load_course, make_course
from quizgen.errors import Place, QuizgenError
from quizgen.language import DEFAULT_LANGUAGE, get_language
from quizgen.phrases import Phrase
from quizgen.platforms.lti import courier
from quizgen.resources import within
from quizgen.web.common import server
from quizgen.web.common.students_server import stop
from quizgen.web.desk import uploads
from quizgen.web.desk.app import create_desk
from quizgen.web.desk.context import Desk
from quizgen.web.desk.jobs import Message
from quizgen.web.desk.seat import Seat
from quizgen.web.desk.spooling import spare_the_disk
from quizgen.web.desk.warming import warm_up as _warm_up
from quizgen.web.desk.wording import explained
from quizgen.web.students.home import open_site

_USUAL_PORT = 8700


def run_desk(folder: Path, port: int | None, announce: Callable[[str, bool], None]) -> None:
    """Serve until stopped. `announce` is told the secret link, and whether this desk is new."""
    make_course(folder)
    folder = folder.resolve()
    seat, key = Seat(folder), secret.kept(folder / PRIVATE / "desk-secret")
    if not seat.take():
        announce(f"{seat.address()}/open/{key}", False)
        return
    uploads.clear(folder / PRIVATE)
    scratch.clear(folder)
    with within(folder):
        backup.finish_restoring(folder)
    desk = Desk(folder, key)
    _resume(desk)
    try:
        listener = server.listen(server.LOOPBACK, _USUAL_PORT if port is None else port)
    except QuizgenError:
        if port is not None:
            raise
        listener = server.listen(server.LOOPBACK, 0)
    with listener:
        address = server.local_address(listener)
        running = server.prepare(create_desk(desk), listener, body_bytes=limits.DESK_UPLOAD_BYTES)
        spare_the_disk(running)
        seat.note(address)
        desk.quit = lambda: stop(running)
        # What has been loaded so far stays, so no page need wait while it is searched for garbage.
        gc.freeze()
        announce(f"{address}/open/{key}", True)
        Thread(target=_warm_up, args=(desk,), daemon=True).start()
        sending = courier.start(desk.marks, folder)
        Thread(target=seat.watch, args=(desk.quit, sending), daemon=True).start()
        running.run()
        sending.set()
        desk.students.close()
    if seat.was_moved.is_set():
        raise QuizgenError(
            Phrase("web-desk.folder_gone"),
            Place(str(folder)),
        )


def _resume(desk: Desk) -> None:
    """Take up what a kill may have cut short. A faulty file is explained on its own page."""
    with within(desk.folder), suppress(QuizgenError):
        course = damage.for_students(desk.folder)
        desk.unmarked |= {name for name, each in course.assessments.items() if each.is_generated}
        # A full disk must not keep the students out.
        with suppress(QuizgenError):
            rules.note_time_zone(load_course(desk.folder))
        desk.keep_in_step()
        try:
            open_site(desk)
        except QuizgenError as error:
            words = get_language(course.language or DEFAULT_LANGUAGE)
            desk.messages.append(Message(explained(error, words), "bad"))
