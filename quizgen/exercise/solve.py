"""Solve variants, and say clearly when one has no solution."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from quizgen.errors import QuizgenError, suggest
from quizgen.exercise.compute import (
    compute,
    givens_in_row,
    option_orders,
    rounds,
    to_columns,
    value_of,
)
from quizgen.exercise.draw import complete, draw
from quizgen.exercise.fields import read_given
from quizgen.exercise.figures import Drawing, Figure, draw_figure
from quizgen.exercise.model import Columns, Exercise, Given, Option, Step, Value, Variant
from quizgen.formula.tree import Formula
from quizgen.geodesy.ellipsoids import Ellipsoid
from quizgen.language import DEFAULT_LANGUAGE


@dataclass(frozen=True)
class Round:
    change: float
    value: float


@dataclass(frozen=True)
class Solution:
    variant: Variant
    steps: Mapping[str, float]

    @property
    def exercise(self) -> Exercise:
        return self.variant.exercise

    def columns(self) -> Columns:
        return to_columns([{**self.variant.given, **self.steps}])

    def rounds(self, step: Step) -> tuple[Round, ...]:
        """Each round of an iterated step; none for any other."""
        if not step.iteration:
            return ()
        each = rounds(step, self.columns(), 1)
        return tuple(Round(float(change[0]), float(value[0])) for change, value in each)

    def drawing(self) -> Drawing | None:
        figure = self.exercise.figure
        if not figure:
            return None
        columns = _with_helpers(figure, self.columns(), 1)
        return draw_figure(figure, lambda formula: float(value_of(formula, columns, 1)[0]))


def solve(variant: Variant) -> Solution:
    return solve_many([variant])[0]


def solve_many(variants: Sequence[Variant]) -> list[Solution]:
    """Solve variants of any exercises, those of one exercise together."""
    solutions: dict[int, Solution] = {}
    for exercise, indices in by_exercise(variants).items():
        columns = solved_columns([variants[index] for index in indices])
        table = np.column_stack([columns[name] for name in exercise.steps]).tolist()
        for index, values in zip(indices, table, strict=True):
            steps = dict(zip(exercise.steps, values, strict=True))
            solutions[index] = Solution(variants[index], steps)
    return [solutions[index] for index in range(len(variants))]


def by_exercise(variants: Sequence[Variant]) -> dict[Exercise, list[int]]:
    groups: dict[Exercise, list[int]] = {}
    for index, variant in enumerate(variants):
        groups.setdefault(variant.exercise, []).append(index)
    return groups


def solved_columns(variants: Sequence[Variant]) -> Columns:
    """Givens and steps of variants of one exercise, every one of them finite."""
    exercise, rows = variants[0].exercise, len(variants)
    columns = compute(exercise, to_columns([variant.given for variant in variants]), rows)
    for condition in exercise.assume:
        failing = np.flatnonzero(value_of(condition.formula, columns, rows) == 0)
        if len(failing) and condition.message:
            values = describe_row(exercise, columns, failing[0])
            message = condition.message.source(DEFAULT_LANGUAGE)
            raise QuizgenError(f"no solution for {values}. {message}", condition.formula.place)
    if undefined := first_undefined(exercise, columns):
        raise undefined
    return columns


def first_undefined(exercise: Exercise, columns: Columns) -> QuizgenError | None:
    derived = [given for given in exercise.givens.values() if isinstance(given, Given)]
    parts: list[Given | Step] = [*derived, *exercise.steps.values()]
    for part in parts:
        rows = np.flatnonzero(~np.isfinite(columns[part.name]))
        if not len(rows):
            continue
        problem, place = "is not a finite number", part.place
        if isinstance(part, Step) and part.formula:
            problem = "does not converge" if part.iteration else problem
            place = part.formula.place or place
        elif isinstance(part, Step):
            problem = "does not have exactly one correct option"
        total = len(columns[part.name])
        often = f" in {len(rows)} of {total} draws, such as" if total > 1 else " for"
        return QuizgenError(
            f"'{part.name}' {problem}{often} {describe_row(exercise, columns, rows[0])}. "
            "Correct the formula, or keep such values out with the ranges or with 'require'.",
            place,
        )
    return None


def _with_helpers(figure: Figure, columns: Columns, rows: int) -> Columns:
    columns = dict(columns)
    for name, formula in figure.helpers.items():
        columns[name] = value_of(formula, columns, rows)
    return columns


def undefined_figure(exercise: Exercise, columns: Columns, rows: int) -> QuizgenError | None:
    if not exercise.figure:
        return None
    columns = _with_helpers(exercise.figure, columns, rows)
    for shape in exercise.figure.shapes:
        for formula in (coordinate for point in shape.points for coordinate in point):
            undefined = np.isnan(value_of(formula, columns, rows))
            if undefined.any():
                values = describe_row(exercise, columns, int(undefined.argmax()))
                cause = f"'{formula.source}' in the figure is undefined for {values}."
                return QuizgenError(cause, shape.place)
    return None


def describe_row(exercise: Exercise, columns: Columns, row: int) -> str:
    given = givens_in_row(exercise, columns, row)
    names = (name for name, value in given.items() if name in exercise.givens and value == value)
    shown = (f"{name} = {show_given(exercise, name, given[name])}" for name in names)
    return ", ".join(shown) or "these values"


def show_given(exercise: Exercise, name: str, value: Value, mark: str = ".") -> str:
    given = exercise.givens[name]
    if isinstance(value, Ellipsoid):
        return value.show(mark)
    assert isinstance(given, Given)
    return given.quantity.show_exactly(value, mark) if math.isfinite(value) else "?"


def options_as_printed(variant: Variant, step: Step) -> list[Option]:
    order = variant.given.get(step.order_name, 0.0)
    assert isinstance(order, float)
    return [step.options[index] for index in option_orders(len(step.options))[int(order)]]


def example_variant(exercise: Exercise, given: Mapping[str, Value]) -> Variant:
    """A variant with these givens, and with any options in the order of the file."""
    drawn = draw(exercise, 0).given
    return complete(exercise, given, Variant(exercise, {n: drawn[n] for n in exercise.givens}))


def variant_from(
    exercise: Exercise, settings: Mapping[str, str], seed: str | int | None = None
) -> Variant:
    """A variant with givens set from text. The others come from `seed`, or the first example."""
    fixed: dict[str, Value] = {}
    for name, text in settings.items():
        if name not in exercise.givens:
            raise QuizgenError(
                f"{exercise.id} has no given '{name}'.{suggest(name, exercise.givens)}"
            )
        fixed[name] = read_given(exercise.givens[name], text, None)
    if seed is not None:
        return complete(exercise, fixed, draw(exercise, seed))
    example = dict(exercise.examples[0].given) if exercise.examples else {}
    # The example's derived givens would otherwise mask a hidden one that was just set.
    changed = {name for name in fixed if exercise.givens[name].hidden}
    for name, given in exercise.givens.items():
        source = given.source if isinstance(given, Given) else None
        if isinstance(source, Formula) and source.inputs & changed:
            changed.add(name)
            example.pop(name, None)
    return example_variant(exercise, example | fixed)
