"""Which settled answers were taken back. The log of answers only grows: undoing adds to it."""

from dataclasses import dataclass

from quizgen.exam.store.authors import author
from quizgen.exam.store.exam_store import ExamStore, now
from quizgen.exam.store.log import Answer, answer_log, append_answers

# The source of the blank that is left when an answer that nobody else gave is taken back.
NO_ANSWER = "undone"
_COPIED = "student, label, typed, source, scan_state, time, rivals, author"


@dataclass(frozen=True)
class Undoing:
    # The number of the settled answer.
    undoes: int
    author: str
    time: str


def undoings(store: ExamStore, student: str | None = None) -> dict[int, Undoing]:
    """By the number of the answer that each logged again."""
    select = "SELECT answer, undoes, author, time FROM undone_answers"
    rows = store.query(f"{select} WHERE student = coalesce(?, student)", student)
    return {answer: Undoing(*rest) for answer, *rest in rows}


def never_undone(store: ExamStore, student: str) -> list[Answer]:
    """Her log without the answers that were taken back, and without the rows that did that."""
    answers, again = answer_log(store, student), undoings(store, student)
    numbers = {undoing.undoes for undoing in again.values()}
    # An answer that was logged again has the time of the one that it repeats.
    gone = {(a.label, a.time, a.typed, a.source) for a in answers if a.number in numbers}
    return [
        a
        for a in answers
        if a.number not in again and (a.label, a.time, a.typed, a.source) not in gone
    ]


def log_again(store: ExamStore, earlier: Answer | None, undone: Answer) -> int:
    """Put `earlier` back, with its time, its author and its picture, and return its new number."""
    with store.writing() as database:
        if earlier:
            copy = f"INSERT INTO answers ({_COPIED}) SELECT {_COPIED} FROM answers WHERE number = ?"
            again = database.execute(copy, (earlier.number,)).lastrowid or 0
            database.execute(
                "INSERT INTO crops SELECT ?, image FROM crops WHERE answer = ?",
                (again, earlier.number),
            )
        else:
            again = append_answers(store, [Answer(undone.student, undone.label, "", NO_ANSWER)])
        database.execute(
            "INSERT INTO undone_answers VALUES (?, ?, ?, ?, ?)",
            (again, undone.student, undone.number, author(), now()),
        )
    return again
