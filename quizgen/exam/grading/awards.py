"""Points that a correction gives beyond the key: accepted answers, full marks and bonuses."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from quizgen.exam.definition.model import EVERYONE, Blueprint, Question, Sheet, all_attempts
from quizgen.exercise.kinds.base import Response
from quizgen.exercise.model import Variant
from quizgen.exercise.solve import solved_columns
from quizgen.exercise.values import take_rows
from quizgen.marking.marks import Mark, Note, Verdict

ACCEPTED, FULL_MARKS = Note("accepted_too"), Note("full_marks")


def with_accepted(
    blueprint: Blueprint,
    questions: Sequence[Question],
    variants: Sequence[Variant],
    marks: Sequence[Mapping[str, Mark]],
) -> Sequence[Mapping[str, Mark]]:
    """For variants of one exercise, whose marks are by field. No mark goes down."""
    widened = [question for question in questions if question.key in blueprint.accepted]
    if not widened:
        return marks
    keys, changed = solved_columns(variants), [dict(own) for own in marks]
    for question in widened:
        step, accepted = question.step, blueprint.accepted[question.key]
        for row, own in enumerate(changed):
            mark = own[step.name]
            if mark.read is None or mark.points == mark.max_points:
                continue
            response = Response(mark.typed, mark.read, mark.mistake.hint if mark.mistake else None)
            columns = take_rows(keys, np.array([row]))
            credit = step.kind.credit_if_accepted(step, columns, response, accepted)
            own[step.name] = _raised(mark, credit * mark.max_points)
    return changed


def _raised(mark: Mark, points: Fraction) -> Mark:
    if points <= mark.points:
        return mark
    verdict = Verdict.CORRECT if points == mark.max_points else mark.verdict
    return Mark(mark.typed, verdict, points, mark.max_points, mark.read, (ACCEPTED,))


def with_full_marks(mark: Mark, notes: Sequence[Note]) -> Mark:
    """The verdict stays, so that the student still learns whether the answer was right."""
    return replace(mark, points=mark.max_points, notes=(*notes, FULL_MARKS), needs_person=False)


def bonus_of(blueprint: Blueprint, sheet: Sheet) -> Fraction:
    hers = all_attempts(sheet.position if sheet.first_position is None else sheet.first_position)
    given = (blueprint.bonus.get(who) for who in (EVERYONE, hers, str(sheet.position)))
    return sum((Fraction(points) for points in given if points), Fraction(0))
