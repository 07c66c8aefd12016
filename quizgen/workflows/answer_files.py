"""Take answer files into the log, and say what became of each."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Place, QuizgenError
from quizgen.exam import log
from quizgen.exam.sitting.intake import Intake, last_taken_in, take_in
from quizgen.exam.store import DATABASE, ExamStore
from quizgen.exam.students import Student
from quizgen.tables.answers import AnswerTable, read_answers
from quizgen.tables.labels import POINTS, Labels, in_order
from quizgen.tables.moodle.worksheet import read_worksheet, with_participant_numbers
from quizgen.tables.reader import TableOptions
from quizgen.workflows.folder import (
    is_open_elsewhere,
    is_untouched,
)
from quizgen.workflows.mark_columns import is_alone, refusal, take_in_marks
from quizgen.workflows.workbook import ADDED, WORKBOOK, is_own_workbook, refuse_neighbours, stamp_of

_MOST_LISTED = 10


@dataclass(frozen=True)
class TakenIn:
    notices: list[str]
    # Answers that were not taken in, each with its place and the reason.
    problems: list[str]


def take_in_files(
    store: ExamStore,
    named: Sequence[Path],
    options: TableOptions,
    *,
    force: bool,
    marks: bool = False,
) -> TakenIn:
    """With none `named`, the folder's own workbooks are taken in if they were filled in.

    With `marks`, the instructor vouches for the marks in the files named.
    """
    if force and not named:
        raise QuizgenError("name the file whose answers --force should put back.")
    paths = named or _own_workbooks(store)
    sheets = _labels_by_student(store) if paths else {}
    paths, students = _apart_from_worksheets(paths, store.students())
    # Every file is read before any is logged, so that a bad one changes nothing.
    tables = [_read(store, path, students, options, sheets) for path in paths]
    notices = [
        f"{path} is open in Excel or LibreOffice. What is not saved there is not read."
        for path in named or [store.folder / WORKBOOK]
        if path.name and is_open_elsewhere(path)
    ]
    problems: list[str] = []
    with store.writing():
        for path, table in zip(paths, tables, strict=True):
            source = _source(store, path)
            entries = [entry for entry in table.entries if entry.label in sheets[entry.student]]
            problems += table.problems
            problems += (
                f"{entry.place}: the sheet of {entry.student} has no question {entry.label}."
                for entry in table.entries
                if entry.typed and entry.label not in sheets[entry.student]
            )
            answers = [
                log.Answer(entry.student, entry.label, entry.typed, source)
                for entry in entries
                if not entry.label.endswith(POINTS)
            ]
            notices += table.notices
            notices += _account(path, take_in(store, source, answers, force=force))
            given = [entry for entry in entries if entry.typed and entry.label.endswith(POINTS)]
            if given and is_alone(path, given) and (marks or is_own_workbook(store, path)):
                more, refused = take_in_marks(store, path, source, given, force=force)
                notices, problems = notices + more, problems + refused
            elif given:
                problems.append(refusal(path, given))
    return TakenIn(notices + _overlooked(store, paths), problems)


def _apart_from_worksheets(
    paths: Sequence[Path], students: Sequence[Student]
) -> tuple[Sequence[Path], Sequence[Student]]:
    """Beside submissions, Moodle's grading worksheet tells namesakes apart, and is no answer."""
    if not any(path.is_dir() or path.suffix.lower() == ".zip" for path in paths):
        return paths, students
    others = []
    for path in paths:
        try:
            students = with_participant_numbers(read_worksheet(path), students)
        except QuizgenError:
            others.append(path)
    return others, students


def _labels_by_student(store: ExamStore) -> dict[str, Labels]:
    exam = store.exam()
    sheets = store.sheets(exam)
    by_exercises = {}
    for ids, sheet in {sheet.exercise_ids: sheet for sheet in sheets}.items():
        questions = list(exam.questions_on(sheet))
        by_hand = frozenset(question.label for question in questions if question.step.kind.by_hand)
        by_exercises[ids] = Labels(tuple(question.label for question in questions), by_hand)
    return {sheet.student.id: by_exercises[sheet.exercise_ids] for sheet in sheets}


def _read(
    store: ExamStore,
    path: Path,
    students: Sequence[Student],
    options: TableOptions,
    sheets: Mapping[str, Labels],
) -> AnswerTable:
    if (path / DATABASE).is_file():
        raise QuizgenError("this is an exam's folder. Name the answer files.", Place(str(path)))
    exam, stamp = store.exam(), stamp_of(store)
    refuse_neighbours(path, stamp)
    labels, mark = in_order(exam.labels), exam.language.decimal_mark
    return read_answers(path, students, labels, options, mark, sheets=sheets, stamp=stamp)


def _own_workbooks(store: ExamStore) -> list[Path]:
    filled = [] if is_untouched(store, WORKBOOK) else [store.folder / WORKBOOK]
    return filled + sorted(store.folder.glob(ADDED))


def _source(store: ExamStore, path: Path) -> str:
    """Relative to the exam, so that a file stays the same one when both are moved."""
    try:
        return log.FILE + Path(os.path.relpath(path.resolve(), store.folder.resolve())).as_posix()
    except ValueError:  # On another Windows drive.
        return log.FILE + path.resolve().as_posix()


def _account(path: Path, intake: Intake) -> list[str]:
    def some(answers: Sequence[log.Answer]) -> str:
        listed = [f"{answer.student} {answer.label}" for answer in answers[:_MOST_LISTED]]
        return ", ".join(listed) + ("…" if len(answers) > _MOST_LISTED else "")

    lines = [f"{path}: {len(intake.answers)} new answers."]
    if intake.replaced:
        lines.append(
            f"{path}: {len(intake.replaced)} replace earlier ones ({some(intake.replaced)})."
        )
    if intake.kept:
        lines.append(
            f"{path}: {len(intake.kept)} stored answers stay, as the file's cell is blank or was "
            f"taken in before them ({some(intake.kept)}). With --force, the file wins."
        )
    return lines


def _overlooked(store: ExamStore, taken: Sequence[Path]) -> list[str]:
    """The folder's workbook, if it was edited after it was last taken in."""
    path = store.folder / WORKBOOK
    if path.resolve() in map(Path.resolve, taken) or is_untouched(store, WORKBOOK):
        return []
    last = last_taken_in(store, _source(store, path))
    if last and last.timestamp() + 1 >= path.stat().st_mtime:
        return []
    return [f"{path} was edited, and is not taken in. To take it in: quizgen grade {store.folder}"]
