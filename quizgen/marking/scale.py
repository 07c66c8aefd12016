"""Points to a grade on the exam's scale."""

import math
from dataclasses import dataclass
from fractions import Fraction

ROUNDINGS = ("nearest", "up", "down")


@dataclass(frozen=True)
class Scale:
    # None keeps the exam's own points as the scale.
    out_of: Fraction | None = None
    pass_mark: Fraction | None = None
    step: Fraction = Fraction(1, 100)
    rounding: str = "nearest"

    def grade(self, points: Fraction, max_points: Fraction) -> Fraction:
        """Exact arithmetic throughout; "nearest" takes halves up."""
        top = self.out_of or max_points
        steps = (points / max_points * top if max_points else Fraction(0)) / self.step
        if self.rounding == "up":
            return min(math.ceil(steps) * self.step, top)
        half = Fraction(1, 2) if self.rounding == "nearest" else 0
        return min(math.floor(steps + half) * self.step, top)

    def passes(self, grade: Fraction) -> bool | None:
        """Judged on the rounded grade, which is the one that the student sees."""
        return None if self.pass_mark is None else grade >= self.pass_mark
