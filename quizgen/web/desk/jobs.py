"""Long work, done one piece at a time beside the pages. It reports progress and can be stopped."""

import logging
import secrets
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from queue import SimpleQueue
from threading import Event, Lock, Thread

from quizgen.errors import QuizgenError
from quizgen.exam.store.authors import acting_as, author
from quizgen.files import explain_os_error
from quizgen.resources import home, within
from quizgen.web.desk.messages import Message, browser, serving
from quizgen.workflows.folder import Progress

__all__ = ["Job", "Jobs", "Message", "State", "Work"]

_KEPT = 50
_log = logging.getLogger(__name__)


# Runs outside any request. It is stopped from within its calls to the progress function.
Work = Callable[[Progress], Sequence[Message]]


class State(StrEnum):
    WAITING = "waiting"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"
    CANCELLED = "cancelled"


class _Cancelled(BaseException):
    """Like Ctrl-C, it passes every handler of faults on its way out."""


@dataclass
class Job:
    title: str
    work: Work
    # The pages to show after success, and after anything else.
    then: str
    back: str
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    state: State = State.WAITING
    task: str = ""
    done: int = 0
    total: int = 0
    messages: Sequence[Message] = ()
    error: QuizgenError | None = None
    # In which course it was started, by whom, and from where.
    folder: Path = field(default_factory=home)
    author: str = field(default_factory=author)
    browser: str = field(default_factory=browser)
    # The browsers that have been told how it ended.
    told: set[str] = field(default_factory=set)
    stopping: Event = field(default_factory=Event)
    ended: Event = field(default_factory=Event)

    @property
    def reported(self) -> bool:
        return self.browser in self.told if self.browser else bool(self.told)

    def run(self) -> None:
        try:
            self._progress("", 0, 0)
            self.state = State.RUNNING
            with within(self.folder), acting_as(self.author), serving(self.browser):
                self.messages, self.state = self.work(self._progress), State.DONE
        except _Cancelled:
            self.state = State.CANCELLED
        except QuizgenError as error:
            self.error, self.state = error, State.FAILED
        except OSError as error:
            self.error, self.state = explain_os_error(error, error.filename or ""), State.FAILED
        except Exception:
            _log.exception("%s failed", self.title)
            self.state = State.FAILED
        finally:
            self.ended.set()

    def _progress(self, task: str, done: int, total: int) -> None:
        if self.stopping.is_set():
            raise _Cancelled
        self.task, self.done, self.total = task, done, total


class Jobs:
    def __init__(self) -> None:
        self._jobs: list[Job] = []
        self._queue: SimpleQueue[Job] = SimpleQueue()
        self._worker: Thread | None = None
        self._adding = Lock()

    def add(self, job: Job) -> Job:
        with self._adding:
            older = [each for each in self._jobs[:-_KEPT] if not each.ended.is_set()]
            self._jobs = [*older, *self._jobs[-_KEPT:], job]
            self._queue.put(job)
            if self._worker is None:
                self._worker = Thread(target=self._work, daemon=True)
                self._worker.start()
        return job

    def find(self, job_id: str) -> Job | None:
        return next((job for job in self._jobs if job.id == job_id), None)

    def unreported(self) -> list[Job]:
        return [job for job in self._jobs if not job.reported]

    def shown_to(self, name: str) -> list[Job]:
        """Work under way holds everyone up. How it ended is for the browser that started it."""
        unreported = self.unreported()
        shown = [job for job in unreported if job.browser in ("", name) or not job.ended.is_set()]
        for job in shown:
            # Good news is told once. Anything else stays until it is looked at.
            if job.state is State.DONE and all(each.tone == "good" for each in job.messages):
                job.told.add(name)
        return shown

    def _work(self) -> None:
        while True:
            self._queue.get().run()
