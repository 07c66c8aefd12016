"""The students' stage: whose each record is."""

from collections.abc import Sequence

from quizgen.errors import Place, QuizgenError
from quizgen.exam.students import Student
from quizgen.phrases import Phrase, joined
from quizgen.tables.answer_columns import AnswerColumns
from quizgen.tables.answering.expected import Expected
from quizgen.tables.answering.records import Record
from quizgen.tables.cells import quoted
from quizgen.tables.columns.counters import counts_rows
from quizgen.tables.columns.titles import Role
from quizgen.tables.entries import Intake
from quizgen.tables.headers import role_of
from quizgen.tables.matching import Claim, Match, describe
from quizgen.tables.submissions import Submission, is_named_by_lms, owner_of


def with_students(
    records: Sequence[Record],
    columns: AnswerColumns,
    submission: Submission,
    expected: Expected,
    intake: Intake,
) -> list[tuple[str, Record]]:
    """Each with its student's id. Records that belong to no one are reported."""
    if submission.is_alone:
        _ask_which_id([record for record in records if record.has_answers], columns, expected)
    owner = _owner(records, columns, submission, expected)
    found = []
    matches: dict[Claim, Match] = {}  # a long table repeats each student
    for record in records:
        is_new = record.claim not in matches
        if is_new:
            matches[record.claim] = student_of(record.claim, owner, expected)
        match = matches[record.claim]
        if match.student:
            found.append((match.student.id, record))
            if match.remark and is_new:
                intake.notices.append(joined(": ", (record.place, match.remark)) + ".")
        elif record.has_answers:
            intake.problems.append(
                Phrase("tables.row_not_taken", place=record.place, remark=match.remark)
            )
        elif owner is None and is_new:
            intake.notices.append(
                Phrase("tables.row_no_answers", place=record.place, remark=match.remark)
            )
    return found


def student_of(claim: Claim, owner: Student | None, expected: Expected) -> Match:
    """Who wrote this. In a student's own file, it cannot be anyone else."""
    found = expected.directory.match(claim, trust_ids=expected.options.trust_ids or bool(owner))
    if owner is None or found.student == owner:
        return found
    if found.student is None:
        return Match(
            owner,
            Phrase("tables.taken_as_owner", claim=claim, owner=describe(owner)) if claim else "",
        )
    return Match(
        None,
        Phrase("tables.file_names_another", owner=describe(owner), student=describe(found.student)),
    )


def _owner(
    records: Sequence[Record], columns: AnswerColumns, submission: Submission, expected: Expected
) -> Student | None:
    """The student whose own file this is. None for a table of the class."""
    if columns.names_students and submission.is_alone:
        return None
    owner = owner_of(submission.parts, expected.directory)
    if owner.student:
        return owner.student
    # One student's upload must not be able to answer for the class.
    claims = {record.claim for record in records if record.has_answers}
    if columns.names_students and not (len(claims) > 1 and is_named_by_lms(submission.parts)):
        return None
    if not submission.is_alone:
        raise QuizgenError(owner.remark + ".", Place(submission.file))
    titles = quoted(", ".join(filter(None, columns.titles)))
    raise QuizgenError(
        Phrase("tables.no_column_of_students", titles=titles),
        columns.place,
    )


def _ask_which_id(records: Sequence[Record], columns: AnswerColumns, expected: Expected) -> None:
    """Stop if a column of unknown title holds the roster's ids, and the rows say otherwise."""
    rows, directory = [record.row for record in records], expected.directory
    used = columns.ids[0] if columns.ids else None
    vague = used is not None and role_of(columns.titles[used]) is Role.ID
    if expected.options.id_column or not (used is None or (vague and counts_rows(rows, used))):
        return
    for column in (c for c in columns.unrecognised if c < len(columns.titles)):
        title = columns.titles[column]
        if not title or expected.labels.of_title(title):
            continue
        named = [
            (record.claim, found[0])
            for record in records
            if (found := directory.with_id(record.row.cell(column)))
        ]
        # A column of groups or rooms repeats a few numbers.
        if 2 * len({student.id for _, student in named}) <= len(rows):
            continue
        if all(claim.name or claim.email for claim, _ in named):
            continue
        if any(directory.match(claim).student != student for claim, student in named):
            other = (
                ""
                if used is None
                else Phrase("tables.only_counts_rows", title=quoted(columns.titles[used]))
            )
            raise QuizgenError(
                Phrase("tables.other_column_holds_ids", title=quoted(title), other=other),
                columns.place,
            )
