"""Draw variants. Each depends only on its own seed: not on the others, nor on numpy's version."""

import hashlib
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from quizgen import limits
from quizgen.errors import QuizgenError
from quizgen.exercise.compute import (
    compute,
    ellipsoid_columns,
    givens_in_row,
    to_columns,
    value_of,
)
from quizgen.exercise.model import Columns, EllipsoidGiven, Exercise, Given, Grid, Value, Variant
from quizgen.formula.tree import Formula
from quizgen.quantities.base import Floats

Streams = NDArray[np.uint64]

_GOLDEN = 0x9E3779B97F4A7C15


@dataclass(frozen=True)
class Sample:
    """Givens and steps of the variants that were accepted, and how hard they were to find."""

    columns: Columns
    rows: int
    tries: int
    rejections: Mapping[Formula, int]


def hashed(text: str) -> int:
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:8])


def draw(exercise: Exercise, seed: str | int) -> Variant:
    return draw_many(exercise, [str(seed)])[0]


def draw_many(exercise: Exercise, seeds: Sequence[str]) -> list[Variant]:
    if not seeds:
        return []
    columns = _accepted(exercise, np.array([hashed(seed) for seed in seeds], np.uint64)).columns
    return [Variant(exercise, givens_in_row(exercise, columns, row)) for row in range(len(seeds))]


def sample(exercise: Exercise, count: int) -> Sample:
    """The same `count` variants every time, for stress tests and statistics."""
    return _accepted(exercise, _mixed(np.arange(count, dtype=np.uint64)))


def complete(exercise: Exercise, fixed: Mapping[str, Value], fallback: Variant) -> Variant:
    """The `fixed` givens, whatever the constraints say, and the rest from `fallback`.

    A derived given that is not fixed is derived again.
    """
    derived = {
        name: given
        for name, given in exercise.givens.items()
        if isinstance(given, Given) and isinstance(given.source, Formula) and name not in fixed
    }
    columns = to_columns([{**fallback.given, **fixed}])
    for name, given in derived.items():
        columns[name] = _measured(given, columns, np.zeros(1, np.uint64))
    return Variant(exercise, givens_in_row(exercise, columns, 0))


def _accepted(exercise: Exercise, streams: Streams) -> Sample:
    conditions = [condition.formula for condition in (*exercise.require, *exercise.assume)]
    rejections = dict.fromkeys(conditions, 0)
    found: Columns = {}
    waiting = np.arange(len(streams))
    attempt = tries = 0
    while len(waiting):
        nothing_found = len(waiting) == len(streams) and tries > 100 * limits.DRAW_TRIES
        if attempt >= limits.DRAW_TRIES or nothing_found:
            raise _never_holds(rejections, tries)
        # Several attempts for each waiting row go through numpy at once; the first good one counts.
        width = min(max(attempt, 1), max(20_000 // len(waiting), 1), limits.DRAW_TRIES - attempt)
        attempts = np.arange(attempt, attempt + width, dtype=np.uint64) * np.uint64(_GOLDEN)
        candidates = _mixed((streams[waiting, None] + attempts).ravel())
        columns = compute(exercise, _givens(exercise, candidates), len(candidates))
        good = np.ones(len(candidates), dtype=bool)
        for formula in rejections:
            holds = np.nan_to_num(value_of(formula, columns, len(candidates))) != 0
            rejections[formula] += int((~holds).sum())
            good &= holds
        by_row = good.reshape(-1, width)
        done = by_row.any(axis=1)
        first = np.flatnonzero(done) * width + by_row[done].argmax(axis=1)
        for name, column in columns.items():
            found.setdefault(name, np.empty(len(streams)))[waiting[done]] = column[first]
        waiting, attempt, tries = waiting[~done], attempt + width, tries + len(candidates)
    return Sample(found, len(streams), tries, rejections)


def _never_holds(rejections: Mapping[Formula, int], tries: int) -> QuizgenError:
    worst = max(rejections, key=lambda formula: rejections[formula])
    share = rejections[worst] / tries
    often = "never holds" if share == 1 else f"fails in {math.floor(share * 1000) / 10}% of draws"
    return QuizgenError(
        f"no acceptable values were found: the constraint '{worst.source}' {often}. "
        "Loosen it, or change the ranges of the givens.",
        worst.place,
    )


def _mixed(state: Streams) -> Streams:
    """The SplitMix64 output function."""
    state = state + np.uint64(_GOLDEN)
    state = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    state = (state ^ (state >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return state ^ (state >> np.uint64(31))


def _indices(streams: Streams, name: str, count: int) -> NDArray[np.int64]:
    return (_mixed(streams ^ np.uint64(hashed(name))) % np.uint64(count)).astype(np.int64)


def _on_grid(grid: Grid, streams: Streams, name: str) -> Floats:
    return np.asarray(grid.low + grid.step * _indices(streams, name, grid.count), dtype=float)


def _givens(exercise: Exercise, streams: Streams) -> Columns:
    columns: Columns = {}
    for name, given in exercise.givens.items():
        if isinstance(given, Given):
            columns[name] = _measured(given, columns, streams)
        else:
            columns |= _ellipsoid(given, streams)
    for step in exercise.questions:
        if step.options and step.shuffle:
            orders = math.factorial(len(step.options))
            columns[step.order_name] = _indices(streams, step.order_name, orders).astype(float)
    return columns


def _measured(given: Given, columns: Columns, streams: Streams) -> Floats:
    if isinstance(given.source, Formula):
        values = value_of(given.source, columns, len(streams))
        if given.spacing:
            values = np.round(values / given.spacing) * given.spacing
    elif isinstance(given.source, Grid):
        values = _on_grid(given.source, streams, given.name)
    else:
        values = np.array(given.source)[_indices(streams, given.name, len(given.source))]
    # The key must come from what is printed.
    return values if given.quantity.decimals is None else given.quantity.snap(values)


def _ellipsoid(given: EllipsoidGiven, streams: Streams) -> Columns:
    if given.grids:
        a = _on_grid(given.grids[0], streams, f"{given.name}.a").round(4)
        inv_f = _on_grid(given.grids[1], streams, f"{given.name}.inv_f").round(9)
    else:
        axes = np.array([(choice.a, choice.inv_f) for choice in given.choices])
        a, inv_f = axes[_indices(streams, given.name, len(axes))].T.copy()
    return ellipsoid_columns(given.name, a, inv_f)
