"""The whole exercise as it comes out when one slip runs through it."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from quizgen.exercise.compute import compute
from quizgen.exercise.givens import Given
from quizgen.exercise.model import Exercise, Mistake, Step
from quizgen.exercise.rows import RowGiven
from quizgen.exercise.values import Columns, repeated, take_rows, to_columns, to_digits
from quizgen.formula.functions import Function
from quizgen.formula.shapes import spread
from quizgen.quantities.angle import Angle
from quizgen.quantities.base import Floats, Quantity

# What the argument of a sine is multiplied by when the calculator expects another unit:
# degrees, gon or radians typed in each of the other two modes.
_MODE_FACTORS = (180 / math.pi, 0.9, 200 / math.pi, 1 / 0.9, math.pi / 180, math.pi / 200)
_DECIMALS = range(1, 10)
_SIGNIFICANT = range(2, 11)
# Among more rows than this, one would fit a wrong answer by chance.
_MOST_ROWS = 40


def as_dd_mmss(degrees: Floats) -> Floats:
    """45°03′48.1″ as the number 45.03481."""
    minutes, seconds = np.divmod(np.round(np.abs(degrees) * 3600, 8), 60)
    return np.asarray(np.sign(degrees) * (minutes // 60 + minutes % 60 / 100 + seconds / 10_000))


def _calculator_unit(quantity: Quantity) -> float:
    """The unit in which a student would hold, and so round, this value."""
    if isinstance(quantity, Angle) and not quantity.in_own_unit:
        return {"gon": math.pi / 200, "radians": 1.0}.get(quantity.notation, math.pi / 180)
    return 1.0


def with_mistake(exercise: Exercise, keys: Columns, step: Step, mistake: Mistake) -> Columns:
    """Every step when `mistake` takes the place of `step`'s formula."""
    made = step.quantity.wrap(exercise.value_of(mistake.formula, keys, len(keys[step.name])))
    return carried_on(exercise, keys, step, made)


def carried_on(exercise: Exercise, keys: Columns, step: Step, values: Floats) -> Columns:
    """Every step when `values` take the place of `step`'s own."""
    later = exercise.steps_after(step.name)
    return compute(exercise, {**keys, step.name: values}, len(values), only=later)


@dataclass(frozen=True)
class Scenarios:
    """Each is computed on first use. Its columns hold one block of `rows` for each variation."""

    exercise: Exercise
    keys: Columns
    rows: int

    @cached_property
    def wrong_mode(self) -> Columns:
        factors = np.repeat(_MODE_FACTORS, self.rows)

        def scaled(function: Function) -> Function:
            return Function(lambda angle: function.compute(angle * spread(factors, angle)))

        own = self.exercise.functions
        trigonometric = {n: scaled(own[n]) for n in ("sin", "cos", "tan", "cot")}
        columns = repeated(self.keys, len(_MODE_FACTORS))
        functions = {**own, **trigonometric}
        return compute(self.exercise, columns, len(factors), functions=functions)

    @cached_property
    def wrong_row(self) -> list[tuple[RowGiven, Columns]]:
        """For each given that is a row, a block for each of its known rows."""
        found = []
        for given in self.exercise.rows:
            count = len(known := given.known_rows)
            if count <= _MOST_ROWS:
                table = to_columns([{given.name: row} for row in known])
                others = take_rows(table, np.arange(count).repeat(self.rows))
                columns = repeated(self.keys, count) | others
                found.append((given, compute(self.exercise, columns, count * self.rows)))
        return found

    @cached_property
    def dd_mmss_givens(self) -> Columns:
        """Degrees, minutes and seconds keyed in as if they were decimal degrees."""
        misread = {
            given.name: np.radians(as_dd_mmss(np.degrees(self.keys[given.name])))
            for given in self._angle_givens()
            if isinstance(given.quantity, Angle) and given.quantity.notation == "dms"
        }
        return compute(self.exercise, self.keys | misread, self.rows)

    @cached_property
    def rounded_early(self) -> list[Columns]:
        """One step, or the given angles, cut to few decimals; or every step to few digits."""
        columns = repeated(self.keys, len(_DECIMALS))
        scale = np.repeat(10.0 ** np.array(_DECIMALS), self.rows)
        digits = np.repeat(_SIGNIFICANT, self.rows)

        def to_decimals(quantity: Quantity, values: Floats) -> Floats:
            unit, times = _calculator_unit(quantity), spread(scale, values)
            digits = np.round(values / unit * times)
            # Nobody rounds a working value to fewer than three digits.
            absurd = (
                (np.abs(digits) < 100)
                & (digits != values / unit * times)
                & self.exercise.flags.ignores_absurd_rounding
            )
            return np.where(absurd, values, digits / times * unit)

        def rounding(name: str) -> Callable[[Step, Floats], Floats]:
            return lambda s, values: to_decimals(s.quantity, values) if s.name == name else values

        exercise, rows = self.exercise, len(scale)
        angles = {g.name: to_decimals(g.quantity, columns[g.name]) for g in self._angle_givens()}
        found = [
            compute(exercise, columns | angles, rows),
            compute(exercise, columns, rows, carry=lambda _, v: to_digits(v, spread(digits, v))),
        ]
        for name in exercise.steps:
            if later := exercise.steps_after(name):
                found.append(compute(exercise, columns, rows, only=later, carry=rounding(name)))
        return found

    def _angle_givens(self) -> Iterator[Given]:
        for given in self.exercise.measures.values():
            if _calculator_unit(given.quantity) != 1.0:
                yield given
