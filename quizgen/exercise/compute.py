"""Compute an exercise's steps over columns of variants. Undefined values are NaN."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import permutations

import numpy as np

from quizgen.exercise.model import EXERCISE_FUNCTIONS, Columns, Exercise, Step, Value
from quizgen.formula.evaluate import evaluate
from quizgen.formula.functions import Functions
from quizgen.formula.tree import Formula
from quizgen.geodesy.ellipsoids import ELLIPSOIDS, Ellipsoid, parameters
from quizgen.quantities.base import Floats

_NAMED = {(ellipsoid.a, ellipsoid.inv_f): ellipsoid for ellipsoid in ELLIPSOIDS.values()}


def ellipsoid_columns(name: str, a: Floats, inv_f: Floats) -> Columns:
    return {f"{name}.{key}": column for key, column in parameters(a, inv_f).items()}


def to_columns(givens: Sequence[Mapping[str, Value]]) -> Columns:
    columns: Columns = {}
    for name in givens[0]:
        values = [given[name] for given in givens]
        axes = [(value.a, value.inv_f) for value in values if isinstance(value, Ellipsoid)]
        if axes:
            columns |= ellipsoid_columns(name, *np.array(axes).T.copy())
        else:
            columns[name] = np.array(values, dtype=float)
    return columns


def givens_in_row(exercise: Exercise, columns: Columns, row: int) -> dict[str, Value]:
    given: dict[str, Value] = {}
    for name in exercise.givens:
        if name in columns:
            given[name] = float(columns[name][row])
        else:
            axes = float(columns[f"{name}.a"][row]), float(columns[f"{name}.inv_f"][row])
            given[name] = _NAMED.get(axes) or Ellipsoid(*axes)
    orders = (step.order_name for step in exercise.questions if step.order_name in columns)
    return given | {name: float(columns[name][row]) for name in orders}


def take_rows(columns: Columns, rows: np.ndarray) -> Columns:
    return {name: column[rows] for name, column in columns.items()}


def value_of(formula: Formula, columns: Columns, rows: int) -> Floats:
    return evaluate(formula, columns, rows, EXERCISE_FUNCTIONS)


def compute(
    exercise: Exercise,
    columns: Columns,
    rows: int,
    *,
    only: Collection[str] | None = None,
    carry: Callable[[Step, Floats], Floats] | None = None,
    functions: Functions = EXERCISE_FUNCTIONS,
) -> Columns:
    """`columns` with every step added, or with `only` those computed again.

    `carry` says what later steps use in place of a step's result, as a student's own
    answer or rounding would. The returned columns hold the results themselves.
    """
    results, carried = dict(columns), dict(columns)
    for name, step in exercise.steps.items():
        if only is None or name in only:
            results[name] = _step_value(step, carried, rows, functions)
        carried[name] = carry(step, results[name]) if carry else results[name]
    return results


def _step_value(step: Step, columns: Columns, rows: int, functions: Functions) -> Floats:
    if step.formula is None:
        return _right_position(step, columns, rows)
    if step.iteration is None:
        return step.quantity.wrap(evaluate(step.formula, columns, rows, functions))
    *_, (change, value) = rounds(step, columns, rows, functions)
    return step.quantity.wrap(np.where(_settled(step, change, value), value, np.nan))


def rounds(
    step: Step, columns: Columns, rows: int, functions: Functions = EXERCISE_FUNCTIONS
) -> Iterator[tuple[Floats, Floats]]:
    """The change and the new value in each round of an iterated step."""
    assert step.iteration and step.formula
    value = evaluate(step.iteration.start, columns, rows, functions)
    change = np.full(rows, np.nan)
    going = np.ones(rows, dtype=bool)
    for _ in range(step.iteration.most_rounds):
        result = evaluate(step.formula, {**columns, step.name: value}, rows, functions)
        # A row that has settled stays put, so that it does not depend on the other rows.
        with np.errstate(all="ignore"):
            change = np.where(going, result if step.iteration.adds else result - value, change)
            value = np.where(going, value + result if step.iteration.adds else result, value)
        yield change, value
        going &= np.isfinite(value) & ~_settled(step, change, value)
        if not going.any():
            return


def _settled(step: Step, change: Floats, value: Floats) -> np.ndarray:
    assert step.iteration
    limit = np.maximum(step.iteration.until, 1e-15 * np.abs(value))
    return np.asarray(np.isfinite(value) & (np.abs(change) <= limit))


@cache
def option_orders(count: int) -> np.ndarray:
    """Every order of `count` options; the first is the file's."""
    return np.array(list(permutations(range(count))))


def _right_position(step: Step, columns: Columns, rows: int) -> Floats:
    """Where the right option stands on each sheet; undefined unless exactly one is right."""
    right = np.column_stack([value_of(o.correct, columns, rows) == 1 for o in step.options])
    order = columns.get(step.order_name, np.zeros(rows)).astype(int)
    as_printed = np.take_along_axis(right, option_orders(len(step.options))[order], axis=1)
    return np.where(right.sum(axis=1) == 1, as_printed.argmax(axis=1) + 1.0, np.nan)
