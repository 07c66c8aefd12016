"""Sends grades in the background, for as long as the desk runs."""

import logging
from itertools import count
from pathlib import Path
from threading import Event, Thread

from quizgen.course.marks import Marks
from quizgen.course.model import load_course
from quizgen.errors import QuizgenError
from quizgen.platforms.lti import exchange, grades, is_installed
from quizgen.resources import settle_in

_ROUND_SECONDS, _ROUNDS_BETWEEN_SEARCHES = 10, 30
_log = logging.getLogger(__name__)


def start(marks: Marks, folder: Path) -> Event:
    """Set what this returns to stop it."""
    stopping = Event()
    Thread(target=_rounds, args=(marks, folder, stopping), daemon=True).start()
    return stopping


def _rounds(marks: Marks, folder: Path, stopping: Event) -> None:
    settle_in(folder)
    said = ""
    for number in count():
        try:
            _round(marks, folder, number % _ROUNDS_BETWEEN_SEARCHES == 0)
        except QuizgenError as error:
            if said != (said := str(error)):
                _log.warning("grades are not being sent: %s", error)
        except Exception:  # The next round must still come.
            _log.exception("sending grades failed")
        if stopping.wait(_ROUND_SECONDS):
            return


def _round(marks: Marks, folder: Path, may_search: bool) -> None:
    course = load_course(folder)
    if exchange.connected(course) and is_installed():
        exchange.send(marks, course)
        if may_search and exchange.lacks_column(grades.lines(marks, course)):
            exchange.find_columns(course)
            exchange.send(marks, course)
