"""The instructor's word on a single answer or mark."""

from fractions import Fraction

from quizgen import limits
from quizgen.errors import QuizgenError, suggest
from quizgen.exam import log
from quizgen.exam.model import Question
from quizgen.exam.store import ExamStore
from quizgen.quantities import printing

_LONGEST_REASON = 1000


def find_question(store: ExamStore, student: str, label: str) -> Question:
    exam = store.exam()
    questions = {q.label: q for q in exam.questions_on(store.sheet(exam, student))}
    if label.lower() not in questions:
        raise QuizgenError(f"{student} has no question '{label}'.{suggest(label, questions)}")
    return questions[label.lower()]


def settle_answer(store: ExamStore, student: str, label: str, text: str) -> None:
    """Log what the answer really says. It is marked like any other, and needs no more review."""
    question = find_question(store, student, label)
    if len(text) > limits.ANSWER_CHARACTERS:
        raise QuizgenError(f"an answer may be {limits.ANSWER_CHARACTERS} characters long.")
    log.append_answers(store, [log.Answer(student, question.label, text.strip(), log.INSTRUCTOR)])


def override_mark(
    store: ExamStore, student: str, label: str, points: Fraction | None, reason: str
) -> None:
    """Set a mark by hand, or with `points` None go back to the computed one."""
    question = find_question(store, student, label)
    if points is not None:
        most = question.step.points
        # A third of a point is shown, and so typed, as 0.33.
        points = most if printing.shortest(points) == printing.shortest(most) else points
        if not 0 <= points <= most:
            raise QuizgenError(f"{question.label} is worth from 0 to {printing.shortest(most)}.")
        if not 0 < len(reason.strip()) <= _LONGEST_REASON:
            raise QuizgenError(f"an override needs a reason of up to {_LONGEST_REASON} characters.")
    share = None if points is None else points / (question.step.points or 1)
    with store.writing():
        answer = log.latest_answers(store, student).get(student, {}).get(question.label)
        typed = answer.typed if answer else ""
        log.append_override(
            store, log.Override(student, question.label, share, reason.strip(), typed)
        )
