"""Which of a student's attempts gives her grade."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Protocol, TypeVar

from quizgen.exam.sitting.attempts import LAST


class Attempt(Protocol):
    @property
    def absent(self) -> bool: ...
    @property
    def handed_in(self) -> bool: ...
    @property
    def points(self) -> Fraction: ...
    @property
    def max_points(self) -> Fraction: ...


Own = TypeVar("Own", bound=Attempt)


def contenders(own: Sequence[Own], counts: str) -> Sequence[Own]:
    """Of her attempts, oldest first. One left unfinished can raise the grade, never lower it."""
    finished = [at for at, attempt in enumerate(own) if attempt.handed_in]
    return own[finished[-1] :] if counts == LAST and finished else own


def counting(own: Sequence[Own], counts: str) -> Own:
    return max(contenders(own, counts), key=_merit)


def _merit(attempt: Attempt) -> tuple[bool, Fraction]:
    share = attempt.points / attempt.max_points if attempt.max_points else Fraction(0)
    return not attempt.absent, share
