"""One question's answers from many students, read once and held as arrays."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from quizgen.exercise.model import Step
from quizgen.marking.marks import Note
from quizgen.quantities.base import Bools, Floats, Reading
from quizgen.quantities.spelling import Unreadable, is_blank
from quizgen.quantities.tolerance import Tolerance

_DEMANDS = {
    "°": "wrong_notation_degrees",
    "° ′ ″": "wrong_notation_dms",
    "": "wrong_notation_plain",
}


@dataclass(frozen=True)
class Answers:
    step: Step
    typed: Sequence[str]
    # None for a blank.
    readings: Sequence[Reading | Unreadable | None]
    # The likelier reading and the other one; NaN where there is none.
    first: Floats
    second: Floats

    @cached_property
    def _any_ambiguous(self) -> bool:
        return bool(np.isfinite(self.second).any())

    def matching(self, targets: Floats, tolerance: Tolerance | None = None) -> Floats:
        """The reading that is within tolerance of each target, or NaN."""
        accepts, quantity = (tolerance or self.step.tolerance).accepts, self.step.quantity
        second: Floats | float = np.nan
        if self._any_ambiguous:
            second = np.where(accepts(quantity, self.second, targets), self.second, np.nan)
        return np.where(accepts(quantity, self.first, targets), self.first, second)

    def match(self, targets: Floats, tolerance: Tolerance | None = None) -> Bools:
        return np.isfinite(self.matching(targets, tolerance))

    def rows(self, rows: np.ndarray) -> "Answers":
        typed, readings = [self.typed[r] for r in rows], [self.readings[r] for r in rows]
        return Answers(self.step, typed, readings, self.first[rows], self.second[rows])


def read_answer(step: Step, text: str, mark: str) -> Reading | Unreadable | None:
    if is_blank(text):
        return None
    try:
        return step.quantity.read(text, mark)
    except Unreadable as problem:
        return problem.with_traceback(None)


def notation_demanded(step: Step) -> Note:
    """What to tell someone who answers a strict question in another notation."""
    unit = step.quantity.unit_symbol
    return Note(_DEMANDS.get(unit, "wrong_notation"), {"unit": unit})


def read_answers(step: Step, typed: Sequence[str], mark: str, keys: Floats) -> Answers:
    readings = [read_answer(step, text, mark) for text in typed]
    values = np.full((2, len(typed)), np.nan)
    for row, reading in enumerate(readings):
        # An answer in a notation that the question forbids has no value to compare.
        if isinstance(reading, Reading) and reading.as_demanded:
            values[: len(reading.values), row] = reading.values
    # Of two readings 1000 apart, the student meant the one whose size is nearer the key's.
    sizes_apart = np.abs(np.log(np.abs(values / keys)))
    values = np.where(sizes_apart[1] < sizes_apart[0], values[::-1], values)
    return Answers(step, typed, readings, values[0], values[1])
