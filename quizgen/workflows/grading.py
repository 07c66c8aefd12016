"""Take answer files in, and write the grades, the report and the feedback."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen import files
from quizgen.exam import log
from quizgen.exam.intake import take_in
from quizgen.exam.results import Results, current_results
from quizgen.exam.store import ExamStore
from quizgen.render import engine
from quizgen.render.report import report_html
from quizgen.tables.answers import read_answers
from quizgen.tables.grades import grade_rows, mark_rows
from quizgen.tables.reader import TableOptions
from quizgen.tables.writers import csv_bytes, xlsx_bytes
from quizgen.workflows.folder import (
    Progress,
    exclusively,
    is_open_elsewhere,
    is_untouched,
    no_progress,
    write_table,
)
from quizgen.workflows.generating import WORKBOOK, write_key_json

_MOST_LISTED = 10


@dataclass(frozen=True)
class Graded:
    results: Results
    notices: Sequence[str]
    # Answers that were not taken in, each with its place and the reason.
    problems: Sequence[str]


def grade(
    folder: Path,
    answer_files: Sequence[Path] = (),
    options: TableOptions | None = None,
    *,
    dry_run: bool = False,
    pdf: bool = True,
    progress: Progress = no_progress,
) -> Graded:
    """With no `answer_files`, the folder's own workbooks are taken in if they were filled in."""
    with ExamStore(folder) as store:
        if dry_run:
            with store.scratch_copy() as copy:
                notices, problems = _take_in_files(copy, answer_files, options)
                return Graded(current_results(copy), notices, problems)
        if pdf:
            engine.weasyprint()
        with exclusively(folder):
            notices, problems = _take_in_files(store, answer_files, options)
            results = current_results(store)
            notices += publish(store, results, pdf=pdf, progress=progress)
    return Graded(results, notices, problems)


def _own_workbooks(store: ExamStore) -> list[Path]:
    filled = [] if is_untouched(store, WORKBOOK) else [store.folder / WORKBOOK]
    return filled + sorted(store.folder.glob("answers-added*.xlsx"))


def _take_in_files(
    store: ExamStore, paths: Sequence[Path], options: TableOptions | None
) -> tuple[list[str], list[str]]:
    exam, students = store.exam(), store.students()
    mark = exam.language.decimal_mark
    # Every file is read before any is logged, so that a bad one changes nothing.
    tables = [
        (path, read_answers(path, students, exam.labels, options or TableOptions(), mark))
        for path in paths or _own_workbooks(store)
    ]
    sheets = store.sheets(exam) if tables else []
    asked = {sheet.student.id: {q.label for q in exam.questions_on(sheet)} for sheet in sheets}
    notices = [
        f"{path} is open in Excel or LibreOffice. What is not saved there is not read."
        for path in paths or [store.folder / WORKBOOK]
        if path.name and is_open_elsewhere(path)
    ]
    problems = []
    with store.writing():
        for path, table in tables:
            source = log.FILE + path.resolve().name
            answers = [
                log.Answer(entry.student, entry.label, entry.typed, source)
                for entry in table.entries
                if entry.label in asked[entry.student]
            ]
            problems += [*table.problems] + [
                f"{entry.place}: the sheet of {entry.student} has no question {entry.label}."
                for entry in table.entries
                if entry.typed and entry.label not in asked[entry.student]
            ]
            intake = take_in(store, source, answers)
            replaced = f", {intake.replaced} replacing earlier ones" if intake.replaced else ""
            notices += [*table.notices, f"{path}: {len(intake.answers)} new answers{replaced}."]
            if intake.kept:
                some = ", ".join(f"{a.student} {a.label}" for a in intake.kept[:_MOST_LISTED])
                notices.append(
                    f"{path}: {len(intake.kept)} stored answers stay, as the file's cell is "
                    f"blank or older ({some}). 'quizgen answer' changes one."
                )
    return notices, problems


def publish(
    store: ExamStore, results: Results, *, pdf: bool, progress: Progress = no_progress
) -> list[str]:
    """Write everything that follows from the marks. The caller holds the folder."""
    language, rows = results.exam.language, grade_rows(results)
    workbook = {language.say("grades"): rows, language.say("answers"): mark_rows(results)}
    kept = [
        write_table(store, "grades.csv", csv_bytes(rows, decimal_mark=language.decimal_mark)),
        write_table(store, "grades.xlsx", xlsx_bytes(workbook)),
    ]
    files.write_text(store.folder / "report.html", report_html(results))
    if store.revision() > 1:
        write_key_json(store)
    if pdf:
        from quizgen.workflows.sheet_pdfs import write_key
        from quizgen.workflows.solution_pdfs import write_feedback

        write_feedback(store, results, progress)
        if store.revision() > 1:
            write_key(store, progress)
    return [f"Your edited copy of the grades was kept as {path}." for path in kept if path]
