"""A sheet's result without its marks: all that a gradebook needs, and small enough to keep."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from quizgen.exam.grading.counting import contenders, counting
from quizgen.exam.grading.outcomes import Penalty, StudentResult


@dataclass(frozen=True, slots=True)
class Which:
    """Which sheet it is."""

    id: str
    # The student's id.
    owner: str
    position: int


@dataclass(frozen=True, slots=True)
class Total:
    """Each field is as in `StudentResult`."""

    sheet: Which
    absent: bool
    handed_in: bool
    provisional: bool
    passed: bool | None
    decimals: int
    points: Fraction
    max_points: Fraction
    grade: Fraction | None
    penalty: Penalty | None


def total_of(result: StudentResult) -> Total:
    sheet = result.sheet
    return Total(
        Which(sheet.student.id, sheet.owner, sheet.position),
        result.absent,
        result.handed_in,
        result.provisional,
        result.passed,
        result.decimals,
        result.points,
        result.max_points,
        result.grade,
        result.penalty,
    )


@dataclass(frozen=True)
class Totals:
    """A total for each sheet. Whatever states a student's grade takes it from `counted`."""

    sheets: tuple[Total, ...]
    # The top grade, unless the exam's own points are its scale.
    out_of: Fraction | None
    # Of several attempts.
    counts: str

    @cached_property
    def counted(self) -> Mapping[str, Total]:
        """By the student's id, the total of the attempt that counts."""
        attempts: dict[str, list[Total]] = {}
        for total in self.sheets:
            attempts.setdefault(total.sheet.owner, []).append(total)
        return {who: self._as_grade(own) for who, own in attempts.items()}

    def _as_grade(self, own: Sequence[Total]) -> Total:
        if len(own) == 1:
            return own[0]
        waits = any(each.provisional for each in contenders(own, self.counts))
        return replace(counting(own, self.counts), provisional=waits)
