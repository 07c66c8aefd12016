"""Worker processes. They are spawned, as Windows and macOS require, and only compute.

A command starts them before its own slow imports, so this module imports next to nothing.
"""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TypeVar

from quizgen.errors import QuizgenError
from quizgen.phrases import Phrase
from quizgen.resources import home, settle_in

Job = TypeVar("Job")
Result = TypeVar("Result")

# Each batch lays the shared blocks out again, and a large one takes much memory.
SMALLEST_BATCH, LARGEST_BATCH = 25, 150
_MOST_WORKERS = 16
# Enough for a usual class. A larger one starts more.
_MOST_STANDING_BY = 4


@dataclass(frozen=True)
class _Standby:
    pool: ProcessPoolExecutor
    size: int
    warming: list[Future[None]]
    dismiss: Callable[[], None]


_standby: ContextVar[_Standby | None] = ContextVar("standby", default=None)


def cores() -> int:
    usable = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else None
    return min(len(usable) if usable else os.cpu_count() or 1, _MOST_WORKERS)


@contextmanager
def standing_by(students: int | None = None) -> Iterator[None]:
    """Workers load WeasyPrint while this process imports, checks and draws."""
    if cores() < 2:
        yield
        return
    # With a single batch this process has work of its own throughout, and keeps a core.
    is_small = students is not None and students < 2 * SMALLEST_BATCH
    size = min(cores() - 1, _MOST_STANDING_BY) if is_small else cores()
    _collect_seldom()
    with ExitStack() as ending:
        workers = ending.enter_context(pool(size))
        with _interrupts_held():
            warming = [workers.submit(_warm_up) for _ in range(min(size, _MOST_STANDING_BY))]
        _standby.set(_Standby(workers, size, warming, ending.close))
        ending.callback(_standby.set, None)
        yield


def are_standing_by() -> bool:
    return _standby.get() is not None


def import_ahead(module: str) -> None:
    """Have the workers that stand by import it, once they have loaded WeasyPrint."""
    if standby := _standby.get():
        with _explaining_loss():
            for _ in standby.warming:
                standby.pool.submit(_import, module)


def _import(module: str) -> None:
    import_module(module)
    gc.freeze()


def require_pdfs() -> None:
    """Raise if they cannot be made, so that a command stops before it stores anything."""
    from quizgen.render.pdf.weasy import press

    standby = _standby.get()
    if not standby or standby.warming[0].exception():
        press.require()


def spread(work: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
    """Like `map`, on the workers that stand by, if any do."""
    standby = _standby.get()
    return mapped(standby.pool, work, jobs) if standby else map(work, jobs)


def mapped(
    workers: ProcessPoolExecutor, work: Callable[[Job], Result], jobs: Iterable[Job]
) -> Iterator[Result]:
    """The work starts at once."""
    with _explaining_loss(), _interrupts_held():
        results = workers.map(work, jobs)

    def each() -> Iterator[Result]:
        with _explaining_loss():
            yield from results

    return each()


@contextmanager
def _explaining_loss() -> Iterator[None]:
    try:
        yield
    except BrokenProcessPool as error:
        raise QuizgenError(Phrase("workflows.worker_process_stopped")) from error


@contextmanager
def pool(size: int) -> Iterator[ProcessPoolExecutor]:
    """The one that stands by, or else a new one. Either ends here, and so frees its memory."""
    if standby := _standby.get():
        try:
            if standby.size >= size:
                yield standby.pool
                return
        finally:
            standby.dismiss()
    spawning = multiprocessing.get_context("spawn")
    workers = ProcessPoolExecutor(size, spawning, _serve_parent, (home(),))
    try:
        yield workers
    finally:
        # Its own only, since another course's job may have workers too.
        for worker in list((workers._processes or {}).values()):
            worker.terminate()
        workers.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Workers inherit this, so that Ctrl-C while they start prints no traceback of theirs."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _warm_up() -> None:
    # The parent's own work comes first, since all else waits for it.
    if hasattr(os, "nice"):
        os.nice(5)
    from quizgen.render.pdf.weasy.press import warm_up

    warm_up()
    gc.freeze()


def _collect_seldom() -> None:
    """Imports and layout make a great many objects, which frequent collections search in vain."""
    gc.set_threshold(500_000, 5, 5)


def _serve_parent(folder: Path) -> None:
    """Use the parent's templates, leave Ctrl-C to it, and do not outlive it."""
    settle_in(folder)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _collect_seldom()

    def watch() -> None:
        parent = multiprocessing.parent_process()
        assert parent
        parent.join()
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
