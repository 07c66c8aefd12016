"""Scanned answers that lose points however they are read, which the instructor may let pass."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from quizgen.exam.definition.model import Exam, Question, Sheet
from quizgen.exam.rivals import Rivals
from quizgen.exam.store import log
from quizgen.exercise.model import Variant
from quizgen.marking.marker import mark_many
from quizgen.marking.marks import Mark


@dataclass(frozen=True)
class _Attempt:
    """A student's answers to one exercise. Their `token` stands for the numbers that they drew."""

    exam: Exam
    token: str
    place: int
    typed: tuple[tuple[str, str], ...]
    variant: Variant = field(compare=False)
    points: Mapping[str, Fraction] = field(compare=False)


def clearly_wrong(
    exam: Exam,
    sheet: Sheet,
    questions: Sequence[Question],
    marks: Mapping[str, Mark],
    answers: Mapping[str, log.Answer],
) -> set[str]:
    """The fields of one exercise, by name as in `marks`, for which no rival would earn more."""
    losing = {
        question.step.name: answer.rivals
        for question in questions
        if (answer := answers.get(question.label)) and answer.scan_state == log.SCAN_CLEAN
        if (mark := marks[question.step.name]).read is not None and not mark.needs_person
        # A rival might be an answer that was accepted after the exam.
        if mark.points < mark.max_points and question.key not in exam.blueprint.accepted
    }
    if not losing:
        return set()
    place, names = questions[0].place, [question.step.name for question in questions]
    typed = tuple((name, marks[name].typed) for name in names)
    points = {name: marks[name].points for name in names}
    attempt = _Attempt(exam, sheet.token, place, typed, sheet.variants[place - 1], points)
    return {name for name, rivals in losing.items() if not _might_earn_more(attempt, name, rivals)}


# The instructor's pages grade the whole class at each visit.
@lru_cache(maxsize=20_000)
def _might_earn_more(attempt: _Attempt, name: str, rivals: str) -> bool:
    """For this answer, or for a later one that would follow from it."""
    texts, exam = Rivals.from_json(rivals).texts, attempt.exam
    if texts is None:
        return True
    supposed = [dict(attempt.typed) | {name: text} for text in texts]
    others = mark_many([attempt.variant] * len(texts), supposed, exam.language, exam.rules, {})
    return any(
        (other[name].needs_person and other[name].read is not None)
        or any(other[each].points > points for each, points in attempt.points.items())
        for other in others
    )
