"""Taking back the instructor's word on an answer. The log only grows: undoing adds to it."""

from dataclasses import dataclass

from quizgen.exam.store import ExamStore, log


@dataclass(frozen=True)
class Decision:
    """`settled` is in force. `original` is the last answer from the student or the scanner."""

    settled: log.Answer
    original: log.Answer


def standing_decisions(store: ExamStore, student: str | None = None) -> list[Decision]:
    """The latest first."""
    originals: dict[tuple[str, str], log.Answer] = {}
    standing: dict[tuple[str, str], Decision] = {}
    for answer in log.answer_log(store, student):
        key = answer.student, answer.label
        standing.pop(key, None)
        if answer.source != log.INSTRUCTOR:
            originals[key] = answer
        elif key in originals:
            standing[key] = Decision(answer, originals[key])
    return list(reversed(standing.values()))


def undo(store: ExamStore, student: str, label: str, number: int) -> int | None:
    """Log the original again, with its time and its picture, and return its new number.

    None if the decision logged as `number` no longer stands.
    """
    with store.writing() as database:
        for decision in standing_decisions(store, student):
            if (decision.settled.label, decision.settled.number) == (label, number):
                columns = "student, label, typed, source, scan_state, time"
                columns += ", rivals" if decision.original.rivals else ""
                copy = f"INSERT INTO answers ({columns}) SELECT {columns} FROM answers"
                again = database.execute(
                    f"{copy} WHERE number = ?", (decision.original.number,)
                ).lastrowid
                database.execute(
                    "INSERT INTO crops SELECT ?, image FROM crops WHERE answer = ?",
                    (again, decision.original.number),
                )
                return again
    return None
