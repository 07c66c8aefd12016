"""Homework: its due date, a student's next attempt, and the attempt that counts."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from quizgen.course.model import Assessment
from quizgen.course.refusal import Refusal
from quizgen.errors import QuizgenError
from quizgen.exam import hand_in
from quizgen.exam.definition.model import Sheet
from quizgen.exam.sitting import attempts
from quizgen.exam.sitting.hand_in import Phase
from quizgen.exam.store import ExamStore
from quizgen.exam.students import Student
from quizgen.workflows.generating import add_attempt, add_students


def read_moment(text: str, field: str) -> datetime:
    if not text.strip():
        raise Refusal("desk_need_time", field)
    try:
        return hand_in.read_time(text)
    except QuizgenError as error:
        raise Refusal("desk_bad_time", field) from error


def read_due(text: str, field: str = "due") -> datetime:
    """A date that is still to come."""
    if (due := read_moment(text, field)) <= hand_in.present():
        raise Refusal("desk_due_is_past", field)
    return due


def set_due(store: ExamStore, due: datetime) -> None:
    with store.writing():
        attempts.make_homework(store)
        hand_in.set_times(store, None if hand_in.schedule(store).opens else "now", due.isoformat())


def sheets_of(store: ExamStore, student_id: str) -> list[attempts.Sitting]:
    return attempts.sittings(store, student_id)


def attempts_left(homework: Assessment, store: ExamStore, own: Sequence[attempts.Sitting]) -> int:
    """With the one in hand, which may be finished even if fewer are now allowed."""
    handed_in, ended = hand_in.receipts(store), hand_in.schedule(store).finished
    used = sum(student.id in handed_in for student in own)
    return max(homework.attempts - used, int(any(student.id not in ended for student in own)))


def current_attempt(homework: Assessment, store: ExamStore, person: Student) -> Sheet | None:
    """A fresh one if the last has ended and another is allowed, and otherwise the last."""
    with store.writing():
        plan, own = hand_in.schedule(store), sheets_of(store, person.id)
        in_time = replace(plan, finished=()).phase(hand_in.present(), person.id) is Phase.OPEN
        is_free = all(student.id in plan.finished for student in own)
        if in_time and is_free and attempts_left(homework, store, own):
            if own:
                add_attempt(store, person.id)
            else:
                add_students(store, [person])
            own = sheets_of(store, person.id)
            end = plan.granted.get(person.id)
            if end and plan.closes and end > plan.closes:
                hand_in.extend(store, own[-1].id, end.isoformat())
        return store.sheet(store.printed_exam(), own[-1].id) if own else None
