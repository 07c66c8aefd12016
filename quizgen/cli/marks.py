"""Commands that correct an answer or a mark."""

from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from quizgen.cli.console import say, say_table
from quizgen.cli.options import ExamFolder, QuestionLabel, StudentId
from quizgen.errors import QuizgenError

if TYPE_CHECKING:
    from quizgen.exam.store import ExamStore
    from quizgen.marking.marks import Mark


def outcome(mark: "Mark") -> str:
    from quizgen.quantities.printing import shortest

    phrases = {note.phrase for note in mark.notes}
    known = ("overridden", "voided", "full_marks", "accepted_too")
    remarks = "".join(f" ({word.replace('_', ' ')})" for word in known if word in phrases)
    return f"{mark.verdict.value} {shortest(mark.points)}/{shortest(mark.max_points)}{remarks}"


def _show_mark(store: "ExamStore", student: str, label: str) -> None:
    from quizgen.exam.results import current_results

    mark = current_results(store, student).students[0].marks[label.lower()]
    say(f"{student} {label}: '{mark.typed}' is {outcome(mark)}.")
    say(f"To write the grades again, run: quizgen grade {store.folder}")


def answer(
    folder: ExamFolder,
    student: StudentId,
    label: QuestionLabel,
    text: Annotated[str, Argument(help="What the answer says.")],
) -> None:
    """Enter or settle one answer; it is then marked as usual."""
    from quizgen.exam.decisions import settle_answer
    from quizgen.exam.store import ExamStore

    with ExamStore(folder) as store:
        settle_answer(store, student, label, text)
        _show_mark(store, student, label)


def override(
    folder: ExamFolder,
    student: StudentId,
    label: QuestionLabel,
    points: Annotated[str | None, Argument(help="The points to give.")] = None,
    reason: Annotated[str, Option(help="Why. The student sees it.")] = "",
    clear: Annotated[bool, Option("--clear", help="Go back to the computed mark.")] = False,
    rubric: Annotated[
        str | None, Option(metavar="1,3", help="For an open question: the criteria that it meets.")
    ] = None,
) -> None:
    """Set one mark by hand, or mark an open question. The mark survives regrading."""
    from quizgen.exam.decisions import mark_open, override_mark, read_points
    from quizgen.exam.store import ExamStore

    if clear == (points is not None or rubric is not None) or "%" in (points or ""):
        raise QuizgenError("give the points and --reason, or --rubric, or else --clear.")
    met = (rubric or "").replace(",", " ").split()
    if not all(number.isdecimal() and len(number) < 5 for number in met):
        raise QuizgenError("--rubric takes the numbers of the criteria, such as 1,3.")
    given = None if points is None else read_points(points)
    with ExamStore(folder) as store:
        if rubric is None:
            override_mark(store, student, label, given, reason)
        else:
            mark_open(store, student, label, given, list(map(int, met)), reason)
        _show_mark(store, student, label)


def show_log(
    folder: ExamFolder,
    student: Annotated[str | None, Argument(metavar="[STUDENT]", help="Only this one.")] = None,
) -> None:
    """List every answer ever taken in, with its source and time."""
    from quizgen.exam.sitting.late import ACCEPTED, late_answers
    from quizgen.exam.store import ExamStore
    from quizgen.exam.store.log import answer_log

    with ExamStore(folder) as store:
        if student is not None:
            store.sheet(store.exam(), student)
        rows = [
            (a.time[:19], a.student, a.label, a.source, a.typed) for a in answer_log(store, student)
        ]
        rows += [
            (a.time.isoformat()[:19], a.student, a.label, f"late, {a.decision}", a.typed)
            for a in late_answers(store, student)
            if a.decision != ACCEPTED
        ]
    rows.sort(key=lambda row: row[0])
    say_table([("time (UTC)", "student", "question", "source", "answer"), *rows])
