"""Saves that arrive together share a transaction, so a slow disk is synced once for them all."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from functools import partial
from typing import Any, TypeVar

from quizgen.exam.store import ExamStore

Result = TypeVar("Result")


class GroupCommit:
    def __init__(self, store: ExamStore) -> None:
        self._store = store
        self._waiting: deque[tuple[Callable[[], Any], Future[Any]]] = deque()
        self._writer = ThreadPoolExecutor(1)

    def run(self, work: Callable[[], Result]) -> Result:
        """Returns once the work is on disk. If any work of a group raises, all of it does."""
        outcome: Future[Result] = Future()
        # It is done in another thread, but for this one's course and user.
        self._waiting.append((partial(copy_context().run, work), outcome))
        self._writer.submit(self._commit_waiting)
        return outcome.result()

    def _commit_waiting(self) -> None:
        group = [self._waiting.popleft() for _ in range(len(self._waiting))]
        if not group:
            return
        try:
            with self._store.writing():
                results = [work() for work, _ in group]
        except Exception as error:
            for _, outcome in group:
                outcome.set_exception(error)
        else:
            for (_, outcome), result in zip(group, results, strict=True):
                outcome.set_result(result)
