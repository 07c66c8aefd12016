"""Correct an exam after it was printed. The givens and the questions must stay as they are."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from string import ascii_uppercase

from quizgen.errors import Place, QuizgenError, suggest
from quizgen.exam.definition.load import exercise_id
from quizgen.exam.definition.model import EVERYONE, Blueprint, Exam, Question, Source, slot_key
from quizgen.exam.grading.outcomes import Results, StudentResult
from quizgen.exercise.model import Exercise, Step
from quizgen.exercise.text import Text
from quizgen.marking.marks import Mark


@dataclass(frozen=True)
class Change:
    before: StudentResult
    after: StudentResult
    # By label: the mark before and after.
    marks: dict[str, tuple[Mark, Mark]]

    def shift(self, out_of: Fraction | None) -> Fraction:
        """As a share of the top grade, which without a scale falls when a question is voided."""
        old, new = (
            (r.grade or 0) / (out_of or r.max_points or 1) for r in (self.before, self.after)
        )
        return Fraction(new - old)


def changes(before: Results, after: Results) -> Iterator[Change]:
    for old, new in zip(before.present, after.present, strict=True):
        marks = {
            label: (mark, new.marks[label])
            for label, mark in old.marks.items()
            if _outcome(mark) != _outcome(new.marks[label])
        }
        if marks or (old.points, old.grade, old.passed) != (new.points, new.grade, new.passed):
            yield Change(old, new, marks)


def _outcome(mark: Mark) -> tuple[object, ...]:
    return mark.verdict, mark.points, mark.max_points


def _targets(exam: Exam, name: str) -> list[tuple[str, str]]:
    """Slot keys and field or step names for a label such as 3c, or a step such as clairaut.W1."""
    found: dict[str, list[tuple[str, str]]] = {}
    for question in exam.questions:
        target = (slot_key(question.place, question.exercise.id), question.step.name)
        found.setdefault(question.label, []).append(target)
        if question.step.element is not None:
            found.setdefault(question.label.partition(".")[0], []).append(target)
    for slot in exam.slots:
        for exercise in slot.choices:
            for step in {**exercise.steps, **exercise.fields}.values():
                key, parts = (
                    slot_key(slot.place, exercise.id),
                    step.fields if step.name == step.whole else (),
                )
                targets = [(key, part.name) for part in parts or (step,)]
                found.setdefault(f"{exercise.id}.{step.name}", []).extend(targets)
    if name not in found:
        advice = suggest(name, found) or " Give a label such as 1a, or EXERCISE.STEP."
        raise QuizgenError(f"the exam has no question '{name}'.{advice}")
    meanings = sorted(
        {f"{key.partition(':')[2]}.{step.partition('.')[0]}" for key, step in found[name]}
    )
    if len(meanings) > 1:
        raise QuizgenError(f"{name} differs between students. Name one of: {', '.join(meanings)}.")
    return found[name]


def with_edit(exam: Exam, blueprint: Blueprint, name: str, key: str, text: str) -> Blueprint:
    """Set a step's formula or tolerance."""
    edits = dict(blueprint.edits)
    if re.search(r"\.\d+$", name):
        raise QuizgenError(
            f"a list has one {key} for all its elements. Name {name.rpartition('.')[0]}."
        )
    for slot, field in _targets(exam, name):
        step = field.partition(".")[0]
        steps = edits.get(slot, {})
        edits[slot] = {**steps, step: {**steps.get(step, {}), key: text}}
    return replace(blueprint, edits=edits)


def questions_named(exam: Exam, name: str) -> list[Question]:
    keys = {f"{slot}.{step}" for slot, step in _targets(exam, name)}
    if not keys <= {question.key for question in exam.questions}:
        raise QuizgenError(f"{name} is not a question.")
    return [question for question in exam.questions if question.key in keys]


def with_key(exam: Exam, blueprint: Blueprint, name: str, text: str) -> Blueprint:
    """A formula, a word, or the right options between semicolons, as the question needs."""
    step = questions_named(exam, name)[0].step
    if not step.kind.key_entry:
        raise QuizgenError(f"{name} is an open question, and has no key.")
    if step.options:
        texts = step.kind.acceptable(step)
        whole = [text] if any(text in each.versions.values() for each in texts) else text.split(";")
        right = {texts.index(_meant(step, name, piece.strip())) + 1 for piece in whole}
        text = " ".join(map(str, sorted(right)))
    return with_edit(exam, blueprint, name, step.kind.key_entry, text)


def with_accepted(exam: Exam, blueprint: Blueprint, name: str, text: str) -> Blueprint:
    """Count an option, a named mistake or a word as right too."""
    accepted = dict(blueprint.accepted)
    for question in questions_named(exam, name):
        step, earlier = question.step, accepted.get(question.key, ())
        if not text.strip():
            raise QuizgenError(f"say what to accept for {name}.")
        meant = text.strip() if step.kind.accepts_any_text else _meant(step, name, text).identity
        accepted[question.key] = tuple(dict.fromkeys((*earlier, meant)))
    return replace(blueprint, accepted=accepted)


def _meant(step: Step, name: str, text: str) -> Text:
    """By its words, by part of them, as #2, or by its letter if all sheets agree on that."""
    known = step.kind.acceptable(step)
    if not known:
        raise QuizgenError(
            f"{name} has no option or named mistake to accept. Correct its key or its tolerance."
        )
    numbered = {f"#{number}": each for number, each in enumerate(known, 1)}
    lettered = dict(zip(ascii_uppercase, known, strict=False)) if step.options else {}
    wordings = [
        (each, " ".join(v.casefold().split())) for each in known for v in each.versions.values()
    ]
    wanted = " ".join(text.casefold().split())
    found = [each for each, words in wordings if words == wanted]
    if text in numbered:
        return numbered[text]
    if text.upper() in lettered:
        if step.kind.draws(step):
            raise QuizgenError(f"the letters of {name} differ between students. {_listed(known)}")
        found.append(lettered[text.upper()])
    found = found or [each for each, words in wordings if wanted and wanted in words]
    if len({each.identity for each in found}) != 1:
        problem = "could mean several answers" if found else "is none of the known answers"
        raise QuizgenError(f"'{text}' {problem} to {name}. {_listed(known)}")
    return found[0]


def _listed(known: Sequence[Text]) -> str:
    listed = "; ".join(f"#{number} {text.identity}" for number, text in enumerate(known, 1))
    return f"Give the number or some words of one: {listed}"


def with_voided(exam: Exam, blueprint: Blueprint, name: str, *, void: bool) -> Blueprint:
    """Restoring a question also takes back full marks for it."""
    keys = {question.key for question in questions_named(exam, name)}
    voided = set(blueprint.voided) | keys if void else set(blueprint.voided) - keys
    full_marks = tuple(key for key in blueprint.full_marks if key not in keys)
    return replace(blueprint, voided=tuple(sorted(voided)), full_marks=full_marks)


def with_full_marks(exam: Exam, blueprint: Blueprint, name: str) -> Blueprint:
    keys = {question.key for question in questions_named(exam, name)}
    voided = tuple(key for key in blueprint.voided if key not in keys)
    return replace(
        blueprint, voided=voided, full_marks=tuple(sorted({*blueprint.full_marks, *keys}))
    )


def with_bonus(blueprint: Blueprint, position: int | None, points: Fraction) -> Blueprint:
    """For one sheet or for all, in place of their earlier bonus."""
    who = EVERYONE if position is None else str(position)
    bonus = {**blueprint.bonus, who: str(points)}
    return replace(blueprint, bonus={who: text for who, text in bonus.items() if text != "0"})


def check_something_counts(exam: Exam) -> None:
    voided = exam.blueprint.voided
    if voided and not any(q.step.points and q.key not in voided for q in exam.questions):
        raise QuizgenError("at least one question must count.")


def with_exercise(blueprint: Blueprint, source: Source) -> Blueprint:
    """Replace the exercise that has this file's id."""
    ids = {name: exercise_id(name) for name in blueprint.exercises}
    wanted = exercise_id(source.file)
    if wanted not in ids.values():
        advice = suggest(wanted, set(ids.values()))
        raise QuizgenError(f"the exam has no exercise '{wanted}'.{advice}", Place(source.file))
    exercises = {n: source if ids[n] == wanted else old for n, old in blueprint.exercises.items()}
    return with_texts(blueprint, Blueprint(blueprint.exam, exercises))


def with_texts(blueprint: Blueprint, newer: Blueprint) -> Blueprint:
    """Take the newer texts. A changed exercise file supersedes earlier edits of that exercise."""
    same = {
        exercise_id(name)
        for name, source in newer.exercises.items()
        if name in blueprint.exercises and blueprint.exercises[name].text == source.text
    }
    edits = {key: edit for key, edit in blueprint.edits.items() if key.partition(":")[2] in same}
    return replace(blueprint, exam=newer.exam, exercises=newer.exercises, edits=edits)


def check_same_paper(printed: Exam, corrected: Exam) -> None:
    def outline(exam: Exam) -> object:
        slots = [sorted(exercise.id for exercise in slot.choices) for slot in exam.slots]
        return exam.language.code, slots

    if outline(printed) != outline(corrected):
        raise QuizgenError(
            "a correction cannot change the language, or add, drop or move exercises: the sheets "
            "are printed. To take a question out, use --void.",
            Place(corrected.blueprint.exam.file),
        )
    for old, new in zip(printed.slots, corrected.slots, strict=True):
        for exercise in new.choices:
            was, now = _as_printed(old.exercise(exercise.id)), _as_printed(exercise)
            if differing := sorted({name for name, _ in was.items() ^ now.items()}):
                raise QuizgenError(
                    "a correction cannot add, drop or reorder givens, questions or options, nor "
                    f"change their units: the sheets are printed. See {', '.join(differing)}.",
                    Place(exercise.file),
                )


def _as_printed(exercise: Exercise) -> dict[str, object]:
    printed = {name: given.meaning for name, given in exercise.givens.items()}
    for index, part in enumerate(exercise.questions):
        printed[part.name] = (index, part.quantity.unit_symbol, part.kind.as_printed())
    return printed


def reworded(printed: Exam, corrected: Exam) -> list[str]:
    """The exercises whose title, statement or questions no longer read as on the sheets."""

    def wording(exercise: Exercise) -> object:
        texts = (exercise.title, exercise.statement, *(step.ask for step in exercise.asked))
        return [dict(text.versions) for text in texts if text]

    ids = (
        exercise.id
        for old, new in zip(printed.slots, corrected.slots, strict=True)
        for exercise in new.choices
        if wording(exercise) != wording(old.exercise(exercise.id))
    )
    return list(dict.fromkeys(ids))
