"""Share batches of work among the cores."""

import gc
import math
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from functools import partial
from typing import Protocol, TypeVar

from quizgen.exam.definition.model import Sheet
from quizgen.workflows.folder import Progress
from quizgen.workflows.workers import LARGEST_BATCH, SMALLEST_BATCH, cores, mapped, pool

Item = TypeVar("Item")
Job = TypeVar("Job", bound="Batch")
Result = TypeVar("Result")


class Batch(Protocol):
    @property
    def sheets(self) -> Sequence[Sheet]: ...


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
    with pool(min(cores(), len(jobs))) as workers:
        yield from mapped(workers, partial(_then_tidy, work), jobs)


def _then_tidy(work: Callable[[Job], Result], job: Job) -> Result:
    """Free one batch's memory before the next, which pauses the collector."""
    result = work(job)
    gc.collect()
    return result
