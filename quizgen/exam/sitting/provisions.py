"""What some students are granted: extra time to hand in, and sheets in large print."""

import json
from collections.abc import Collection, Mapping

from quizgen.exam.store import ExamStore

_POSTPONED = "postponed_extra_time"


def extra_time(store: ExamStore) -> dict[str, int]:
    """By student, in per cent of the class's time."""
    return dict(json.loads(store.setting("extra_time") or "{}"))


def set_extra_time(
    store: ExamStore, percentages: Mapping[str, int], postponed: bool = False
) -> None:
    """If `postponed`, it waits for `apply_postponed`."""
    differs = percentages != extra_time(store)
    waiting = json.dumps(dict(percentages)) if differs and postponed else ""
    if waiting != store.setting(_POSTPONED):
        store.set_setting(_POSTPONED, waiting)
    if differs and not postponed:
        store.set_setting("extra_time", json.dumps(dict(percentages)))


def apply_postponed(store: ExamStore) -> None:
    if waiting := store.setting(_POSTPONED):
        set_extra_time(store, json.loads(waiting))


def large_print(store: ExamStore) -> frozenset[str]:
    return frozenset(json.loads(store.setting("large_print") or "[]"))


def set_large_print(store: ExamStore, students: Collection[str]) -> None:
    """For the sheets that are yet to be written."""
    if set(students) != large_print(store):
        store.set_setting("large_print", json.dumps(sorted(students)))
