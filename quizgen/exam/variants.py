"""Each student's variants. They depend only on the seed, the id and the exercise's place."""

import json
import secrets
from collections.abc import Sequence

from quizgen.exam.model import Exam, Sheet, Slot
from quizgen.exam.students import Student
from quizgen.exercise.draw import draw_many, hashed
from quizgen.exercise.model import Exercise, Variant


def draw_sheets(
    exam: Exam, seed: str, students: Sequence[Student], first_position: int = 0
) -> list[Sheet]:
    variants: dict[str, list[Variant]] = {student.id: [] for student in students}
    for slot in exam.slots:
        picks = {student: _pick(slot, seed, student) for student in variants}
        for exercise in slot.choices:
            ids = [student for student, pick in picks.items() if pick is exercise]
            drawn = draw_many(exercise, [json.dumps(["exam", seed, i, slot.place]) for i in ids])
            for student, variant in zip(ids, drawn, strict=True):
                variants[student].append(variant)
    # A link's secret is not derived from the seed, which an instructor may have made guessable.
    return [
        Sheet(student, position, tuple(variants[student.id]), secrets.token_urlsafe(16))
        for position, student in enumerate(students, first_position)
    ]


def _pick(slot: Slot, seed: str, student: str) -> Exercise:
    if len(slot.choices) == 1:
        return slot.choices[0]

    def rank(exercise: Exercise) -> int:
        return hashed(json.dumps(["pick", seed, student, slot.first_place, exercise.id]))

    return sorted(slot.choices, key=rank)[slot.place - slot.first_place]
