"""Students' answers, from a table or from a file per student.

A file goes one way: cells, header, columns, students, answers. Each stage hands plain data on.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from quizgen import limits
from quizgen.errors import Place, QuizgenError
from quizgen.exam.students import Student
from quizgen.files import read_bytes
from quizgen.phrases import Phrase, joined
from quizgen.tables.answer_columns import answer_columns
from quizgen.tables.answer_lines import take_lines
from quizgen.tables.answer_rows import take_rows
from quizgen.tables.answering.expected import Expected
from quizgen.tables.answering.header import answers_table
from quizgen.tables.answering.records import records
from quizgen.tables.answering.stamps import Stamp
from quizgen.tables.answering.students import with_students
from quizgen.tables.archives import holds_document, is_zip, open_zip
from quizgen.tables.cells import quoted
from quizgen.tables.columns.grids import read_grids
from quizgen.tables.entries import AnswerTable, Entry, Intake
from quizgen.tables.labels import Labels
from quizgen.tables.matching import Directory
from quizgen.tables.reader import DETECT, TableOptions
from quizgen.tables.submissions import Submission, in_folder, in_zip, owner_of

__all__ = ["AnswerTable", "Entry", "read_answers"]


def read_answers(
    path: Path,
    students: Sequence[Student],
    labels: Sequence[str],
    options: TableOptions = DETECT,
    decimal_mark: str = ".",
    *,
    sheets: Mapping[str, Labels] | None = None,
    stamp: Stamp | None = None,
) -> AnswerTable:
    """Read a table, one student's file, or a folder or zip of such files.

    A file given by itself raises if it cannot be read; in a folder it becomes a problem.
    `sheets` gives each student's own labels, and `stamp` refuses another exam's workbook.
    """
    sheets = sheets or {}
    everyone = Labels(tuple(labels), frozenset().union(*(own.open for own in sheets.values())))
    expected = Expected(Directory(students), everyone, options, decimal_mark, sheets, stamp)
    file = str(path)
    if path.is_dir():
        return _read_all(in_folder(path), file, expected)
    content = read_bytes(path, limits.TABLE_BYTES)
    if is_zip(content):
        with open_zip(content, file) as archive:
            if not holds_document(archive):
                return _read_all(in_zip(archive, file), file, expected)
    return _read_file(Submission(file, (path.name,), lambda: content, is_alone=True), expected)


def _read_all(submissions: Sequence[Submission], source: str, expected: Expected) -> AnswerTable:
    if not submissions:
        raise QuizgenError(Phrase("tables.no_files"), Place(source))
    intake = Intake()
    for submission in submissions:
        try:
            intake.add(_read_file(submission, expected))
        except QuizgenError as error:
            intake.problems.append(Phrase("tables.file_not_taken", error=error))
    files: dict[str, dict[str, None]] = defaultdict(dict)
    for entry in intake.entries:
        files[entry.student][entry.place.file] = None
    intake.notices += [
        Phrase(
            "tables.several_files",
            source=Place(source),
            student=quoted(student),
            count=len(theirs),
            files=joined(", ", map(Place, theirs)),
        )
        for student, theirs in files.items()
        if len(theirs) > 1
    ]
    return intake.finish()


def _read_file(submission: Submission, expected: Expected) -> AnswerTable:
    intake, labels, options = Intake(), expected.labels, expected.options
    grids = read_grids(submission.read(), submission.file, options.encoding, options.separator)
    table = answers_table(grids, expected)
    if columns := answer_columns(table, labels, options, alone=submission.is_alone):
        rows = records(table, columns, labels, intake)
        take_rows(
            with_students(rows, columns, submission, expected, intake), columns, expected, intake
        )
    else:
        take_lines(table, expected, owner_of(submission.parts, expected.directory), intake)
    return intake.finish()
