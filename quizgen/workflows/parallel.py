"""Share batches of work among the cores. Workers are spawned, as Windows and macOS require."""

import gc
import math
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing, contextmanager
from functools import partial
from typing import Protocol, TypeVar

from quizgen.errors import QuizgenError
from quizgen.exam.model import Sheet
from quizgen.workflows.folder import Progress

Item = TypeVar("Item")
Job = TypeVar("Job", bound="Batch")
Result = TypeVar("Result")

# Each batch lays the shared blocks out again, and a large one takes much memory.
SMALLEST_BATCH, LARGEST_BATCH = 25, 150
_MOST_WORKERS = 16


class Batch(Protocol):
    @property
    def sheets(self) -> Sequence[Sheet]: ...


def cores() -> int:
    usable = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else None
    return min(len(usable) if usable else os.cpu_count() or 1, _MOST_WORKERS)


def batches(items: Sequence[Item]) -> list[Sequence[Item]]:
    """Batches of even size, the same number for each core where there are enough items."""
    if not items:
        return []
    workers = max(min(cores(), len(items) // SMALLEST_BATCH), 1)
    count = workers * math.ceil(len(items) / (workers * LARGEST_BATCH))
    return [items[len(items) * i // count : len(items) * (i + 1) // count] for i in range(count)]


def with_progress(
    work: Callable[[Job], Result], jobs: Sequence[Job], task: str, progress: Progress
) -> Iterator[tuple[Job, Result]]:
    """Each job with its result, in order."""
    done, total = 0, sum(len(job.sheets) for job in jobs)
    if jobs:
        progress(task, done, total)
    with closing(_results(work, jobs)) as results:
        for job, result in zip(jobs, results, strict=True):
            yield job, result
            done += len(job.sheets)
            progress(task, done, total)


def _results(work: Callable[[Job], Result], jobs: Sequence[Job]) -> Generator[Result, None, None]:
    """Workers only compute: the caller does all the writing."""
    if len(jobs) < 2 or cores() < 2:
        yield from map(work, jobs)
        return
    others = set(multiprocessing.active_children())
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(min(cores(), len(jobs)), context, _serve_parent)
    try:
        with _interrupts_held():
            results = pool.map(partial(_then_tidy, work), jobs)
        yield from results
    except BrokenProcessPool as error:
        raise QuizgenError(
            "a worker process was stopped, perhaps for lack of memory. Run the command again."
        ) from error
    finally:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        pool.shutdown(cancel_futures=True)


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


def _then_tidy(work: Callable[[Job], Result], job: Job) -> Result:
    """Free one batch's memory before the next, which pauses the collector."""
    result = work(job)
    gc.collect()
    return result


def _serve_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        parent = multiprocessing.parent_process()
        assert parent
        parent.join()
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
