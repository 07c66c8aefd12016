"""Marks as a pure function of the variants, the typed answers and the rules."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np

from quizgen.errors import QuizgenError, suggest
from quizgen.exercise.model import Step, Variant
from quizgen.exercise.solve import options_as_printed, solved_columns
from quizgen.language import Language, get_language
from quizgen.marking.answers import Answers, read_answers
from quizgen.marking.diagnose import Context, Finding, diagnose
from quizgen.marking.follow_through import Carried, plausible
from quizgen.marking.marks import Mark, Note, Rules, Verdict
from quizgen.marking.scenarios import Scenarios
from quizgen.marking.slips import WRONG_NOTATION
from quizgen.quantities.base import Floats, Reading
from quizgen.quantities.spelling import Unreadable

_NOTHING = Fraction(0)
_DEMANDS = {
    "°": "wrong_notation_degrees",
    "° ′ ″": "wrong_notation_dms",
    "": "wrong_notation_plain",
}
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
        step.name: read_answers(step, [t.get(step.name, "") for t in typed], language.decimal_mark)
        for step in exercise.questions
    }
    context = Context(exercise, keys, answers, Scenarios(exercise, keys, len(typed)), rules, labels)
    carried: dict[str, Carried] = {}
    marks: dict[str, list[Mark]] = {}
    for name in filter(answers.__contains__, exercise.steps):
        question = answers[name]
        right = question.matching(keys[name])
        missed = np.flatnonzero(np.isfinite(question.first) & np.isnan(right))
        if question.step.options:
            findings = [_wrong_option(variants[row], question, row) for row in missed.tolist()]
        else:
            findings = diagnose(context, question.step, missed, carried) if len(missed) else []
        by_row = dict(zip(missed.tolist(), findings, strict=True))
        marks[name] = [
            _mark(question, row, read, by_row.get(row), language)
            for row, read in enumerate(right.tolist())
        ]
        carried[name] = _carried(question.step, keys[name], right, by_row)
    names = exercise.question_names
    return [{name: marks[name][row] for name in names} for row in range(len(typed))]


def _wrong_option(variant: Variant, question: Answers, row: int) -> Finding:
    read = float(question.first[row])
    hint = options_as_printed(variant, question.step)[round(read) - 1].hint
    return Finding(Verdict.WRONG, _NOTHING, Note("declared", hint=hint) if hint else None, read)


def _carried(step: Step, keys: Floats, right: Floats, findings: Mapping[int, Finding]) -> Carried:
    missed, explained = np.full(len(keys), np.nan), np.zeros(len(keys), dtype=bool)
    for row, finding in findings.items():
        missed[row], explained[row] = finding.read, finding.note is not None
    wrong = np.isfinite(missed) & plausible(step, missed, keys, explained)
    # The key as printed stands for the key: carrying its rounding would widen later tolerances.
    half_digit = np.array([step.quantity.resolution(key) for key in keys.tolist()]) * 0.5001
    inexact = step.quantity.difference(right, keys) > half_digit
    accepted = np.where(inexact | np.isnan(right), right, keys)
    return Carried(np.where(wrong, missed, accepted), wrong | inexact, wrong)


def _mark(
    question: Answers, row: int, right: float, finding: Finding | None, language: Language
) -> Mark:
    step, typed, reading = question.step, question.typed[row], question.readings[row]
    if reading is None:
        return Mark(typed, Verdict.BLANK, _NOTHING, step.points)
    if isinstance(reading, Unreadable):
        reason = (Note(reading.reason, reading.details),)
        return Mark(typed, Verdict.UNREADABLE, _NOTHING, step.points, None, reason, None, True)
    if not reading.as_demanded:
        unit = step.quantity.unit_symbol
        demand = Note(_DEMANDS.get(unit, "wrong_notation"), {"unit": unit})
        read = reading.values[0]
        return Mark(typed, Verdict.WRONG, _NOTHING, step.points, read, (demand,), demand)
    if finding is None:
        notes = _two_readings(step, reading, right, language)
        return Mark(typed, Verdict.CORRECT, step.points, step.points, right, notes)
    notes = _two_readings(step, reading, finding.read, language)
    mistake = finding.note if finding.verdict is Verdict.WRONG else None
    unit_left_out = bool(mistake and mistake.phrase.startswith(WRONG_NOTATION))
    return Mark(
        typed=typed,
        verdict=finding.verdict,
        points=step.points * finding.credit,
        max_points=step.points,
        read=finding.read,
        notes=(finding.note, *notes) if finding.note else notes,
        mistake=mistake,
        needs_person=unit_left_out and not step.quantity.strict,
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
