"""The end of the columns' stage: each row as plain data, so that no later stage needs a column."""

from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.errors import Place
from quizgen.phrases import Phrase, joined
from quizgen.tables.answer_columns import AnswerColumns
from quizgen.tables.cells import Cell, Row, cell_text, column_letters, quoted
from quizgen.tables.columns.titles import known_titles
from quizgen.tables.entries import Intake
from quizgen.tables.labels import Labels, exercise_of
from quizgen.tables.matching import Claim
from quizgen.tables.reader import Table
from quizgen.tables.shifted_rows import aligned_rows


@dataclass(frozen=True, slots=True)
class Record:
    row: Row
    place: Place
    claim: Claim
    handed_in: Cell
    # Each answer's column, label and cell. In a long table the label is as it was written.
    answers: Sequence[tuple[int, str, Cell]]
    has_answers: bool


def records(table: Table, columns: AnswerColumns, labels: Labels, intake: Intake) -> list[Record]:
    intake.notices += table.notices_with_titles()
    # Two exports pasted together repeat the titles.
    rows = [
        row
        for row in aligned_rows(table, columns, intake)
        if row.text(0) != columns.titles[0] or row.texts() != columns.titles
    ]
    _report_columns(table, rows, columns, labels, intake)
    if not table.rows:
        intake.notices.append(Phrase("tables.no_rows", file=Place(table.file)))
    found = (_record(row, Place(table.file, row.number), columns) for row in rows)
    return [record for record in found if not _is_unfinished(record, columns, intake)]


def _record(row: Row, place: Place, columns: AnswerColumns) -> Record:
    if columns.question_and_answer:
        question, answer = columns.question_and_answer
        answers = [(answer, row.text(question), row.cell(answer))]
    else:
        answers = [
            (column, label, _as_typed(row.cell(column), columns))
            for label, at in columns.by_label.items()
            for column in at
        ]
    handed_in = "" if columns.handed_in is None else row.cell(columns.handed_in)
    has_answers = any(cell_text(cell) for _, _, cell in answers)
    return Record(row, place, _claim(row, columns), handed_in, answers, has_answers)


def _as_typed(cell: Cell, columns: AnswerColumns) -> Cell:
    if not isinstance(cell, str):
        return cell
    if columns.quiz.is_moodle and cell.strip("' ") == "-":
        return ""
    return cell.replace("\\,", ",") if columns.quiz.is_canvas else cell


def _claim(row: Row, columns: AnswerColumns) -> Claim:
    spellings = (" ".join(map(row.text, at)).strip() for at in columns.names)
    emails = (row.text(column) for column in columns.emails)
    return Claim(
        next((row.cell(column) for column in columns.ids if row.text(column)), ""),
        next(filter(_names_someone, emails), ""),
        next(filter(_names_someone, spellings), ""),
        "" if columns.canvas_id is None else row.text(columns.canvas_id),
    )


def _names_someone(text: str) -> bool:
    return bool(text) and not known_titles().among("anonymous", text)


def _is_unfinished(record: Record, columns: AnswerColumns, intake: Intake) -> bool:
    state = "" if columns.state is None else record.row.text(columns.state)
    if not (state and known_titles().among("unfinished", state)):
        return False
    (intake.problems if record.has_answers else intake.notices).append(
        Phrase(
            "tables.attempt_unfinished", place=record.place, claim=record.claim, state=quoted(state)
        )
    )
    return True


def _report_columns(
    table: Table, rows: Sequence[Row], columns: AnswerColumns, labels: Labels, intake: Intake
) -> None:
    place = columns.place
    for column in columns.unrecognised:
        first = next((row for row in rows if row.text(column)), None)
        if first is None:
            continue
        title = columns.titles[column] if column < len(columns.titles) else ""
        if label := columns.quiz.labels.get(column) or labels.of_title(title):
            cause = labels.no_such_question(label)
        else:
            cause = Phrase("tables.title_without_label")
        intake.problems.append(
            Phrase(
                "tables.column_not_taken",
                place=place,
                column=column_letters(column),
                title=quoted(title) if title else Phrase("tables.no_title"),
                cause=cause,
                number=first.number,
                text=quoted(first.text(column)),
            )
        )
    if skipped := [quoted(columns.titles[column]) for column in columns.bookkeeping]:
        more = Phrase("tables.and_more", count=len(skipped) - 5) if len(skipped) > 5 else ""
        intake.notices.append(
            Phrase("tables.columns_skipped", place=place, skipped=", ".join(skipped[:5]), more=more)
        )
    if at := columns.quiz.by_order:
        pairs = (
            Phrase(
                "tables.title_as_label",
                title=quoted(columns.titles[c]),
                label=columns.quiz.labels[c],
            )
            for c in at
        )
        intake.notices.append(
            Phrase("tables.read_in_order", place=place, pairs=joined(", ", pairs))
        )
    missing = [
        label
        for label in labels.fields
        if not columns.by_label.keys() & {label, label.partition(".")[0], exercise_of(label)}
    ]
    if missing and not columns.question_and_answer:
        intake.notices.append(
            Phrase("tables.questions_without_column", place=place, missing=", ".join(missing))
        )
