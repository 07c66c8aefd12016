"""The header's stage for answers: the row with the most labels and known titles."""

from collections.abc import Sequence

from quizgen.errors import Place, QuizgenError
from quizgen.language import in_every_language
from quizgen.phrases import Phrase
from quizgen.tables.answering.expected import Expected
from quizgen.tables.answering.stamps import Stamp
from quizgen.tables.columns.grids import Grids
from quizgen.tables.columns.quizzes import canvas_question, numbered
from quizgen.tables.columns.titles import Role
from quizgen.tables.headers import count_person_titles, role_of
from quizgen.tables.moodle_worksheet import as_worksheet
from quizgen.tables.reader import Table, find_header

LONG = {Role.QUESTION, Role.ANSWER}
# Only quizgen's own grades have these, and their points stand under the questions' labels.
_GRADE_TITLES = ("downloads.column_max_points", "downloads.column_verdict")


def answers_table(grids: Grids, expected: Expected) -> Table:
    """Refuses a table that is known to hold something else."""
    if grids.stamp and expected.stamp and grids.stamp.identity != expected.stamp.identity:
        raise other_exam(grids.stamp, expected.stamp, grids.file)
    table = find_header(grids, expected.options.sheet, lambda row: _score(row, expected))
    if table.header and in_every_language(*_GRADE_TITLES) & set(table.header.texts()):
        raise QuizgenError(Phrase("tables.holds_grades"), table.place(table.header))
    has_labels = table.header and any(map(expected.labels.of_title, table.header.texts()))
    if not has_labels and as_worksheet(table):
        raise QuizgenError(
            Phrase("tables.worksheet_alone"),
            Place(table.file),
        )
    return table


def _score(titles: Sequence[str], expected: Expected) -> int:
    labels = expected.labels
    found = [labels.of_title(canvas_question(title)) for title in titles]
    others = [title for title, label in zip(titles, found, strict=True) if label is None]
    long = len(LONG) if LONG.issubset(map(role_of, others)) else 0
    people = count_person_titles(others, expected.options)
    responses = len(numbered(others, "responses")) if people else 0
    return sum(label in labels for label in set(found)) + long + people + responses


def other_exam(theirs: Stamp, ours: Stamp, file: str) -> QuizgenError:
    return QuizgenError(
        Phrase(
            "tables.workbook_of_other_exam",
            theirs=theirs.description,
            ours=ours.description,
        ),
        Place(file),
    )
