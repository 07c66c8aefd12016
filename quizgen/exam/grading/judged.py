"""The marks that people gave, in place of the computed ones."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from quizgen.exam.definition.model import Exam, Sheet
from quizgen.exam.grading.notes import WAITING
from quizgen.exam.store.judgements import Override
from quizgen.marking.marks import Mark, Note, Verdict


def judged_marks(
    exam: Exam, sheet: Sheet, marks: Mapping[str, Mark], overrides: Mapping[str, Override]
) -> dict[str, Mark]:
    return {label: _overridden(marks[label], override) for label, override in overrides.items()}


def _overridden(mark: Mark, override: Override) -> Mark:
    outdated = override.typed != mark.typed
    notes = [note for note in mark.notes if note not in WAITING]
    if override.reason:
        phrase = "commented" if mark.verdict is Verdict.OPEN else "overridden"
        notes.append(Note(phrase, {"reason": override.reason}))
    notes += [Note("override_outdated")] if outdated else []
    points = (override.share or Fraction(0)) * mark.max_points
    return replace(mark, points=points, notes=tuple(notes), needs_person=outdated)
