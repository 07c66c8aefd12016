"""What a step comes to when it is computed from the student's own earlier answers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

import numpy as np

from quizgen.exercise.compute import compute
from quizgen.exercise.draw import sample
from quizgen.exercise.model import Columns, Exercise, Step
from quizgen.quantities.angle import Angle
from quizgen.quantities.base import Bools, Floats

PLAUSIBLE_FACTOR = 100
_MOST_TO_COMBINE = 6
_USUAL_DRAWS = 200


@dataclass(frozen=True)
class Carried:
    """What each student carries forward from one question: NaN where there is nothing usable."""

    values: Floats
    # Not simply the key; and further, not even within tolerance of it.
    differs: Bools
    wrong: Bools

    def rows(self, rows: np.ndarray) -> "Carried":
        return Carried(self.values[rows], self.differs[rows], self.wrong[rows])


@dataclass(frozen=True)
class Reworking:
    """A step computed with the students' own answers to the questions in `used`."""

    used: Mapping[str, Carried]
    result: Floats
    # The givens and earlier steps as this step's formula saw them.
    inputs: Columns

    @property
    def applies(self) -> Bools:
        return np.asarray(np.any([earlier.differs for earlier in self.used.values()], axis=0))

    def from_wrong(self, row: int) -> bool:
        return any(earlier.wrong[row] for earlier in self.used.values())


@lru_cache(maxsize=64)
def _usual_keys(exercise: Exercise) -> Columns:
    return sample(exercise, _USUAL_DRAWS).columns


def plausible(
    exercise: Exercise, step: Step, answers: Floats, keys: Floats, explained: Bools
) -> Bools:
    """Whether a wrong answer could come from honest work. `explained` marks recognised slips."""
    if step.plausible:
        return (step.plausible[0] <= answers) & (answers <= step.plausible[1])
    size = np.abs(answers)
    if isinstance(step.quantity, Angle) and not step.quantity.in_own_unit:
        in_range = size <= (np.pi / 2 if step.quantity.kind == "latitude" else 2 * np.pi)
    else:
        # A difference may fall near zero by luck, so the usual size of the key counts too.
        usual = _usual_keys(exercise)[step.name]
        typical, key_size = np.nanmedian(np.abs(usual)), np.abs(keys)
        smallest = 0 if np.nanmin(usual) < 0 < np.nanmax(usual) else np.fmin(key_size, typical)
        in_range = size >= smallest / PLAUSIBLE_FACTOR
        in_range &= size / PLAUSIBLE_FACTOR <= np.fmax(key_size, typical)
    return (size > 0) & (in_range | explained)


def reworkings(
    exercise: Exercise, step: Step, keys: Columns, carried: Mapping[str, Carried]
) -> Iterator[Reworking]:
    """Each way to reach `step` from own answers, those that use the fewest of them first.

    A student may reuse one answer and work another out afresh, so every combination counts.
    """
    earlier = [name for name in carried if name in exercise.ancestors[step.name]]
    sizes = range(1, len(earlier) + 1) if len(earlier) <= _MOST_TO_COMBINE else (1, len(earlier))
    for size in sizes:
        for names in combinations(earlier, size):
            if any(carried[name].differs.any() for name in names):
                yield _rework(exercise, step, keys, {name: carried[name] for name in names})


def _rework(
    exercise: Exercise, step: Step, keys: Columns, used: Mapping[str, Carried]
) -> Reworking:
    inputs = dict(keys)

    def carry(earlier: Step, values: Floats) -> Floats:
        if earlier.name in used:
            answers = used[earlier.name].values
            values = np.where(np.isfinite(answers), answers, values)
        inputs[earlier.name] = values
        return values

    affected = {
        name
        for name in (*exercise.ancestors[step.name], step.name)
        if exercise.ancestors.get(name, frozenset()) & used.keys()
    }
    results = compute(exercise, keys, len(keys[step.name]), only=affected, carry=carry)
    return Reworking(used, results[step.name], inputs)
