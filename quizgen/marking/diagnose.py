"""The best that can be said for an answer that misses the key."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain

import numpy as np

from quizgen.exercise.compute import take_rows, value_of
from quizgen.exercise.model import Columns, Exercise, Mistake, PartialCredit, Step
from quizgen.marking.answers import Answers
from quizgen.marking.follow_through import Carried, Reworking, reworkings
from quizgen.marking.marks import Note, Rules, Verdict
from quizgen.marking.scenarios import Scenarios, with_mistake
from quizgen.marking.slips import recognise
from quizgen.quantities.base import Bools, Floats

_IN_BAND = Note("slip_rounding_band")


@dataclass(frozen=True)
class Finding:
    verdict: Verdict
    credit: Fraction
    note: Note | None
    # The reading that the finding rests on.
    read: float


@dataclass(frozen=True)
class Context:
    """All that is known while one exercise is marked for a group of students."""

    exercise: Exercise
    keys: Columns
    answers: Mapping[str, Answers]
    scenarios: Scenarios
    rules: Rules
    labels: Mapping[str, str]


def diagnose(
    context: Context, step: Step, rows: np.ndarray, carried: Mapping[str, Carried]
) -> list[Finding]:
    """A finding for each of `rows`. Of several, the best mark stands, and then the first."""
    answers = context.answers[step.name].rows(rows)
    keys = take_rows(context.keys, rows)
    own = {name: earlier.rows(rows) for name, earlier in carried.items()}
    reworked = list(reworkings(context.exercise, step, keys, own))
    found: list[list[Finding]] = [[] for _ in rows]
    explanations = [_followed(context, answers, reworked)]
    if not step.options:
        explanations += [
            _swapped(context, answers, rows),
            _declared(context, answers, rows, reworked),
            _recognised(context, answers, rows),
            _nearly(context.rules, answers, keys[step.name]),
        ]
    for row, finding in chain(*explanations):
        found[row].append(finding)
    return [_best(findings, answers.first[row]) for row, findings in enumerate(found)]


def _best(findings: list[Finding], read: float) -> Finding:
    if not findings:
        return Finding(Verdict.WRONG, Fraction(0), None, float(read))
    best = max(findings, key=lambda finding: finding.credit)
    # The band says only "close"; an earlier finding may say why.
    vague = best.note == _IN_BAND and findings[0].verdict is Verdict.WRONG
    return replace(best, note=findings[0].note or best.note) if vague else best


def _each(values: Floats, where: Bools | bool = True) -> Iterator[tuple[int, float]]:
    rows = np.flatnonzero(np.isfinite(values) & where)
    return zip(rows.tolist(), values[rows].tolist(), strict=True)


def _followed(
    context: Context, answers: Answers, reworked: list[Reworking]
) -> Iterator[tuple[int, Finding]]:
    seen: set[tuple[int, bool]] = set()
    for reworking in reworked:
        for row, read in _each(answers.matching(reworking.result), reworking.applies):
            from_wrong = reworking.from_wrong(row)
            if (row, from_wrong) in seen:
                continue
            seen.add((row, from_wrong))
            used = [
                context.labels.get(name, name)
                for name, earlier in reworking.used.items()
                if (earlier.wrong if from_wrong else earlier.differs)[row]
            ]
            # Building on answers that were accepted is no fault, whatever the exam's rate.
            credit = context.rules.follow_through if from_wrong else Fraction(1)
            note = Note("follows", {"labels": ", ".join(used), "count": str(len(used))})
            yield row, Finding(Verdict.FOLLOW_THROUGH, credit, note, read)


def _swapped(context: Context, answers: Answers, rows: np.ndarray) -> Iterator[tuple[int, Finding]]:
    step = answers.step
    for other in context.exercise.questions:
        if (
            other is step
            or other.quantity.unit_symbol != step.quantity.unit_symbol
            or other.options
        ):
            continue
        mutual = context.answers[other.name].match(context.keys[step.name])[rows]
        mutual &= ~context.answers[other.name].match(context.keys[other.name])[rows]
        note = Note("slip_swapped", {"label": context.labels.get(other.name, other.name)})
        for row, read in _each(answers.matching(context.keys[other.name][rows]), mutual):
            yield row, Finding(Verdict.WRONG, Fraction(0), note, read)


def _declared(
    context: Context, answers: Answers, rows: np.ndarray, reworked: list[Reworking]
) -> Iterator[tuple[int, Finding]]:
    exercise, step, count = context.exercise, answers.step, len(rows)
    keys = take_rows(context.keys, rows)
    matched: dict[int, dict[Mistake, Finding]] = {}

    def note_matches(
        mistake: Mistake, values: Floats, where: Bools | bool, share: Fraction
    ) -> None:
        note = Note("declared", hint=mistake.hint)
        for row, read in _each(answers.matching(values), where):
            finding = Finding(Verdict.WRONG, mistake.credit * share, note, read)
            matched.setdefault(row, {}).setdefault(mistake, finding)

    for mistake in step.mistakes:
        note_matches(mistake, value_of(mistake.formula, keys, count), True, Fraction(1))
        for reworking in reworked:
            values = value_of(mistake.formula, reworking.inputs, count)
            note_matches(mistake, values, reworking.applies, context.rules.follow_through)
    unexplained = np.array([row not in matched for row in range(count)])
    for earlier in exercise.steps.values():
        if earlier.name in exercise.ancestors[step.name]:
            for mistake in earlier.mistakes:
                made = with_mistake(exercise, keys, earlier, mistake)
                possible = unexplained & _not_ruled_out(context, earlier, rows, made)
                note_matches(mistake, made[step.name], possible, Fraction(1))
    for row, findings in matched.items():
        best = max(findings.values(), key=lambda finding: finding.credit)
        agree = len({tuple(mistake.hint.versions.values()) for mistake in findings}) == 1
        yield row, best if agree else replace(best, note=None)


def _not_ruled_out(context: Context, step: Step, rows: np.ndarray, made: Columns) -> Bools | bool:
    """An answer to the earlier step shows whether its mistake was made there."""
    if step.name not in context.answers:
        return True
    answers = context.answers[step.name].rows(rows)
    return np.isnan(answers.first) | answers.match(made[step.name])


def _recognised(
    context: Context, answers: Answers, rows: np.ndarray
) -> Iterator[tuple[int, Finding]]:
    for row, note in enumerate(recognise(answers, rows, context.scenarios)):
        if note:
            yield row, Finding(Verdict.WRONG, Fraction(0), note, float(answers.first[row]))


def _nearly(rules: Rules, answers: Answers, keys: Floats) -> Iterator[tuple[int, Finding]]:
    step = answers.step
    band = step.partial or PartialCredit(
        step.tolerance.times(rules.rounding_band), rules.rounding_credit
    )
    for row, read in _each(answers.matching(keys, band.tolerance)):
        yield row, Finding(Verdict.WRONG, band.credit, _IN_BAND, read)
