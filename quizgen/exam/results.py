"""The marks and grades as the record now stands. Every page, command and export asks here."""

from dataclasses import replace

from quizgen.exam.definition.model import Exam
from quizgen.exam.grading.marking import grade_class
from quizgen.exam.grading.outcomes import Results, StudentResult
from quizgen.exam.sitting import attempts, hand_in, late
from quizgen.exam.store import ExamStore, judgements, log, scans

__all__ = ["Results", "StudentResult", "current_results"]


def current_results(
    store: ExamStore, student: str | None = None, exam: Exam | None = None
) -> Results:
    """Every sheet, or the one with this id; under `exam` if one is given."""
    with store.reading():
        exam = exam or store.exam()
        sheets = store.sheets(exam) if student is None else [store.sheet(exam, student)]
        answers = log.latest_answers(store, student)
        overrides = judgements.latest_overrides(store, student)
        attended, accept_wrong = log.attendees(store), scans.accepts_wrong(store)
        undecided = {request.student for request in late.waiting(store, student)}
        receipts, counts = hand_in.receipts(store), attempts.counts(store)
    whole_class = None if student is None else lambda: store.sheets(exam)
    graded = grade_class(exam, sheets, answers, overrides, attended, whole_class, accept_wrong)

    def completed(result: StudentResult) -> StudentResult:
        who = result.sheet.student.id
        return replace(result, has_late_answers=who in undecided, handed_in=who in receipts)

    return Results(exam, tuple(map(completed, graded.students)), counts)
