"""Marks of open questions that come in a file. Taking a file in again undoes no later decision."""

from collections.abc import Container
from contextlib import suppress
from dataclasses import astuple, dataclass
from enum import Enum, auto
from fractions import Fraction

from quizgen.errors import QuizgenError
from quizgen.exam import decisions
from quizgen.exam.definition.model import Question
from quizgen.exam.grading.judged import points_given
from quizgen.exam.store import ExamStore, judgements, now
from quizgen.exam.store.authors import author
from quizgen.phrases import Numerals, Phrase
from quizgen.quantities import printing


class Outcome(Enum):
    SAME = auto()
    SET = auto()
    REPLACED = auto()
    # The stored mark stays, although the file says otherwise.
    KEPT = auto()


@dataclass(frozen=True)
class MarkFile:
    source: str
    # Of its content, by which an old state of a file is known under any name.
    digest: str


@dataclass(frozen=True)
class _Seen:
    # None where the cell was blanked, and its mark removed.
    points: Fraction | None
    file: MarkFile
    # The decision that it became; None if it changed nothing.
    override: int | None


def take_in_mark(
    store: ExamStore,
    file: MarkFile,
    student: str,
    question: Question,
    points: Fraction,
    *,
    force: bool,
) -> Outcome:
    label = question.label
    with store.writing():
        history, decision = _history(store, student, label), _last_decision(store, student, label)
        own = [seen for seen in history if seen.file.source == file.source]
        is_new = not own or own[-1].points != points
        current = judgements.latest_overrides(store, student).get(student, {}).get(label)
        # A cell that gave this very mark, and is unchanged, predates any change of its points.
        is_its_own = not is_new and own[-1].override == decision
        if current and (is_its_own or points_given(question.step, current) == points):
            outcome = Outcome.SAME
        elif force or decision is None or (is_new and _is_edit(points, file, history, decision)):
            decisions.mark_open(store, student, label, points)
            outcome = Outcome.REPLACED if current else Outcome.SET
        else:
            outcome = Outcome.KEPT
        applied = outcome in (Outcome.SET, Outcome.REPLACED)
        if is_new or applied:
            made = _last_decision(store, student, label) if applied else None
            _note(store, student, label, _Seen(points, file, made))
    return outcome


def marks_left_behind(
    store: ExamStore, source: str, filled: Container[tuple[str, str]]
) -> list[tuple[str, str]]:
    """The student and label of each mark in force that this file gave, and no longer holds."""
    rows = store.query("SELECT override FROM imported_marks WHERE source = ?", source)
    given = {number for (number,) in rows}
    return [
        (student, label)
        for student, own in judgements.latest_overrides(store).items()
        for label, mark in own.items()
        if mark.number in given and (student, label) not in filled
    ]


def from_files(store: ExamStore) -> set[int]:
    """The numbers of the judgements that came in files."""
    return {number for (number,) in store.query("SELECT override FROM imported_marks")}


def remove_mark(store: ExamStore, source: str, student: str, label: str) -> None:
    """Take back a mark whose cell was blanked. Filling the cell again gives it again."""
    with store.writing():
        decisions.override_mark(store, student, label, None, "")
        made = _last_decision(store, student, label)
        _note(store, student, label, _Seen(None, MarkFile(source, ""), made))


def _note(store: ExamStore, student: str, label: str, seen: _Seen) -> None:
    points = "" if seen.points is None else str(seen.points)
    with store.writing() as database:
        database.execute(
            "INSERT INTO imported_marks (student, label, points, source, digest, override, author, "
            "time) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            (student, label, points, *astuple(seen.file), seen.override, author(), now()),
        )


def _is_edit(points: Fraction, file: MarkFile, history: list[_Seen], decision: int) -> bool:
    """Whether a cell that has changed was changed on purpose, since the mark was last decided."""
    own = [seen for seen in history if seen.file.source == file.source]
    if own and own[-1].points is None:
        return own[-1].override == decision
    if not own or any(seen.file.digest == file.digest for seen in history):
        return False
    # Going back to an earlier value is an edit only while this file has had the last word.
    return own[-1].override == decision or all(seen.points != points for seen in history)


def read_mark(question: Question, typed: str) -> Fraction:
    """A marker's 2/3 is two points out of three."""
    most = question.step.points
    earned, slash, out_of = typed.partition("/")
    with suppress(QuizgenError):
        if len(earned.split()) == 1 and (not slash or decisions.read_points(out_of) == most):
            return decisions.within(question, decisions.read_points(earned))
    raise QuizgenError(Phrase("exam.mark_out_of_range", most=Numerals.of(printing.shortest(most))))


def _history(store: ExamStore, student: str, label: str) -> list[_Seen]:
    select = "SELECT points, source, digest, override FROM imported_marks"
    rows = store.query(f"{select} WHERE student = ? AND label = ? ORDER BY number", student, label)
    return [
        _Seen(Fraction(points) if points else None, MarkFile(*file), made)
        for points, *file, made in rows
    ]


def _last_decision(store: ExamStore, student: str, label: str) -> int | None:
    select = "SELECT max(number) FROM overrides WHERE student = ? AND label = ?"
    number: int | None = store.query(select, student, label)[0][0]
    return number
