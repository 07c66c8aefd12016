"""Marks as a pure function of the variants, the typed answers and the rules."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from quizgen.errors import QuizgenError, suggest
from quizgen.exercise.model import Exercise, Step, Variant
from quizgen.exercise.solve import options_as_printed, solved_columns
from quizgen.language import Language, get_language
from quizgen.marking.answers import Answers, notation_demanded, read_answers
from quizgen.marking.diagnose import Context, Finding, diagnose
from quizgen.marking.follow_through import Carried, plausible
from quizgen.marking.marks import Mark, Note, Rules, Verdict
from quizgen.marking.scenarios import Scenarios
from quizgen.marking.slips import POWER_LEFT_OUT, WRONG_NOTATION, is_right_as_dd_mmss
from quizgen.quantities.base import Floats, Reading
from quizgen.quantities.spelling import Unreadable

_NOTHING = Fraction(0)
# The what-if arrays are many times the size of the group, so groups are kept small.
_GROUP = 1000


def mark(
    variant: Variant,
    answers: Mapping[str, str],
    language: Language | None = None,
    rules: Rules | None = None,
    labels: Mapping[str, str] | None = None,
) -> dict[str, Mark]:
    """Mark answers keyed by step name. Notes call a step by its entry in `labels`, if any."""
    asked = variant.exercise.question_names
    for name in answers.keys() - set(asked):
        raise QuizgenError(f"{variant.exercise.id} has no question '{name}'.{suggest(name, asked)}")
    language = language or get_language()
    return mark_many([variant], [answers], language, rules or Rules(), labels or {})[0]


def mark_many(
    variants: Sequence[Variant],
    answers: Sequence[Mapping[str, str]],
    language: Language,
    rules: Rules,
    labels: Mapping[str, str],
) -> list[dict[str, Mark]]:
    """Mark variants of one exercise together; each gets what `mark` would give it alone."""
    marks = []
    for start in range(0, len(variants), _GROUP):
        group = slice(start, start + _GROUP)
        with np.errstate(all="ignore"):
            marks += _mark_group(variants[group], answers[group], language, rules, labels)
    return marks


def _mark_group(
    variants: Sequence[Variant],
    typed: Sequence[Mapping[str, str]],
    language: Language,
    rules: Rules,
    labels: Mapping[str, str],
) -> list[dict[str, Mark]]:
    exercise, keys = variants[0].exercise, solved_columns(variants)
    answers = {
        step.name: read_answers(
            step, [t.get(step.name, "") for t in typed], language.decimal_mark, keys[step.name]
        )
        for step in exercise.questions
    }
    context = Context(exercise, keys, answers, Scenarios(exercise, keys, len(typed)), rules, labels)
    carried: dict[str, Carried] = {}
    marks: dict[str, list[Mark]] = {}
    for name in filter(answers.__contains__, exercise.steps):
        question = answers[name]
        right = question.matching(keys[name])
        missed = np.flatnonzero(np.isfinite(question.first) & np.isnan(right))
        findings = diagnose(context, question.step, missed, carried) if len(missed) else []
        by_row = dict(zip(missed.tolist(), findings, strict=True))
        if question.step.options:
            by_row = {row: _with_hint(variants[row], question.step, f) for row, f in by_row.items()}
        marks[name] = [
            _mark(question, row, read, by_row.get(row), language, keys[name])
            for row, read in enumerate(right.tolist())
        ]
        carried[name] = _carried(exercise, question.step, keys[name], right, by_row)
    names = exercise.question_names
    return [{name: marks[name][row] for name in names} for row in range(len(typed))]


def _with_hint(variant: Variant, step: Step, finding: Finding) -> Finding:
    hint = options_as_printed(variant, step)[round(finding.read) - 1].hint
    return (
        replace(finding, note=Note("declared", hint=hint)) if hint and not finding.note else finding
    )


def _carried(
    exercise: Exercise, step: Step, keys: Floats, right: Floats, findings: Mapping[int, Finding]
) -> Carried:
    missed, explained = np.full(len(keys), np.nan), np.zeros(len(keys), dtype=bool)
    for row, finding in findings.items():
        missed[row], explained[row] = finding.read, finding.note is not None
    wrong = np.isfinite(missed)
    if wrong.any():
        wrong &= plausible(exercise, step, missed, keys, explained)
    # The key as printed stands for the key: carrying its rounding would widen later tolerances.
    half_digit = np.array([step.quantity.resolution(key) for key in keys.tolist()]) * 0.5001
    inexact = step.quantity.difference(right, keys) > half_digit
    accepted = np.where(inexact | np.isnan(right), right, keys)
    return Carried(np.where(wrong, missed, accepted), wrong | inexact, wrong)


def _mark(
    question: Answers,
    row: int,
    right: float,
    finding: Finding | None,
    language: Language,
    keys: Floats,
) -> Mark:
    step, typed, reading = question.step, question.typed[row], question.readings[row]
    notes: tuple[Note, ...]
    if reading is None:
        return Mark(typed, Verdict.BLANK, _NOTHING, step.points)
    if isinstance(reading, Unreadable):
        reason = (Note(reading.reason, reading.details),)
        return Mark(typed, Verdict.UNREADABLE, _NOTHING, step.points, None, reason, None, True)
    if not reading.as_demanded:
        unit = step.quantity.unit_symbol
        demand = notation_demanded(step)
        read = reading.values[0]
        packed = reading.bare and unit == "° ′ ″" and is_right_as_dd_mmss(step, read, keys[row])
        notes = (demand, Note(f"{WRONG_NOTATION}dd_mmss")) if packed else (demand,)
        return Mark(typed, Verdict.WRONG, _NOTHING, step.points, read, notes, demand, packed)
    if finding is None:
        notes = _two_readings(step, reading, right, language)
        return Mark(typed, Verdict.CORRECT, step.points, step.points, right, notes)
    notes = _two_readings(step, reading, finding.read, language)
    mistake = finding.note if finding.verdict is Verdict.WRONG else None
    phrase = mistake.phrase if mistake else ""
    unit_left_out = phrase.startswith(WRONG_NOTATION) and not step.quantity.strict
    return Mark(
        typed=typed,
        verdict=finding.verdict,
        points=step.points * finding.credit,
        max_points=step.points,
        read=finding.read,
        notes=(finding.note, *notes) if finding.note else notes,
        mistake=mistake,
        needs_person=unit_left_out or phrase == POWER_LEFT_OUT,
    )


def _two_readings(
    step: Step, reading: Reading, read: float, language: Language
) -> tuple[Note, ...]:
    if len(reading.values) == 1:
        return ()
    show, decimal_mark = step.quantity.show_exactly, language.decimal_mark
    other = reading.values[reading.values[0] == read]
    details = {"read": show(read, decimal_mark), "other": show(other, decimal_mark)}
    return (Note("two_readings", details),)
