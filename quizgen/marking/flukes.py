"""A lone follow-through among answers that nothing explains may be luck, so a person decides."""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction

import numpy as np

from quizgen.exercise.model import Exercise, Step
from quizgen.marking.diagnose import Diagnoses, Diagnosis
from quizgen.marking.follow_through import usual_spread
from quizgen.marking.marks import Note, Verdict
from quizgen.marking.work import last_digits
from quizgen.quantities.base import Floats

# Unexplained wrong answers for each one that is accepted.
_MOSTLY_WRONG = 3
# A guess of the right size comes so near less often than this.
_BY_LUCK = 0.002
_MAYBE_LUCK = Note("follows_maybe")


def without_flukes(
    exercise: Exercise, diagnoses: Diagnoses, right: Mapping[str, Floats]
) -> Diagnoses:
    measured = {name: part for name, part in exercise.fields.items() if part.kind.measured}
    following = [
        (name, row, diagnosis)
        for name in measured
        for row, diagnosis in diagnoses[name].items()
        if diagnosis.verdict is Verdict.FOLLOW_THROUGH
    ]
    if not following:
        return diagnoses
    accepted = np.sum([np.isfinite(right[name]) for name in measured], axis=0)
    np.add.at(accepted, [row for _, row, _ in following], 1)
    lost = Counter(row for n in measured for row, found in diagnoses[n].items() if _is_lost(found))
    result = {name: dict(own) for name, own in diagnoses.items()}
    for name, row, found in following:
        if lost[row] >= _MOSTLY_WRONG * accepted[row] and _is_loose(
            exercise, measured[name], found
        ):
            doubt = Diagnosis(
                Verdict.WRONG, Fraction(0), _MAYBE_LUCK, found.read, needs_person=True
            )
            result[name][row] = doubt
    return result


def _is_lost(diagnosis: Diagnosis) -> bool:
    return diagnosis.verdict is Verdict.WRONG and not diagnosis.credit


def _is_loose(exercise: Exercise, part: Step, diagnosis: Diagnosis) -> bool:
    read = np.array([diagnosis.read])
    miss = min(diagnosis.miss, float(part.tolerance.width(read)[0]))
    width = max(2 * miss, float(last_digits(part, read)[0]))
    return width > _BY_LUCK * usual_spread(exercise, part)
