"""The last stage for a wide or long table: each student's records, to entries."""

from collections import defaultdict
from collections.abc import Sequence

from quizgen.errors import Place
from quizgen.phrases import Phrase, joined
from quizgen.tables.answer_columns import AnswerColumns
from quizgen.tables.answering.expected import Expected
from quizgen.tables.answering.fields import fields
from quizgen.tables.answering.records import Record
from quizgen.tables.cells import cell_text, column_letters, quoted
from quizgen.tables.columns.titles import known_titles
from quizgen.tables.entries import Entry, Intake
from quizgen.tables.labels import Labels
from quizgen.tables.timestamps import oldest_first

ByStudent = Sequence[tuple[str, Record]]


def take_rows(
    by_student: ByStudent, columns: AnswerColumns, expected: Expected, intake: Intake
) -> None:
    is_long = columns.question_and_answer is not None
    answers_in = _long_answers if is_long else _wide_answers
    seen: dict[tuple[str, str], list[int]] = defaultdict(list)
    for student, record in _in_time_order(by_student, columns, intake):
        answers = answers_in(
            record, expected.sheets.get(student, expected.labels), expected, intake
        )
        intake.entries += [Entry(student, label, typed, record.place) for label, typed in answers]
        if answers:
            seen[student, answers[0][0] if is_long else ""].append(record.row.number)
    intake.notices += [
        Phrase(
            "tables.answered_several_times",
            place=Place(columns.place.file, numbers[-1]),
            student=quoted(student),
            what=label or Phrase("tables.the_exam"),
            count=len(numbers),
            rows=", ".join(map(str, numbers)),
        )
        for (student, label), numbers in seen.items()
        if len(numbers) > 1
    ]


def _long_answers(
    record: Record, own: Labels, expected: Expected, intake: Intake
) -> list[tuple[str, str]]:
    ((_, question, cell),) = record.answers
    label, typed = expected.labels.of_title(question), cell_text(cell, expected.decimal_mark)
    if label is not None and label in expected.labels:
        return fields(own, label, typed, record.place, intake)
    (intake.problems if typed else intake.notices).append(
        Phrase(
            "tables.answer_not_taken",
            place=record.place,
            cause=expected.labels.no_such_question(question),
            typed=quoted(typed),
        )
    )
    return []


def _wide_answers(
    record: Record, own: Labels, expected: Expected, intake: Intake
) -> list[tuple[str, str]]:
    # By field, and then by column: a list may be given both whole and by its elements.
    given: dict[str, dict[int, str]] = defaultdict(dict)
    for column, title, cell in record.answers:
        text = cell_text(cell, expected.decimal_mark)
        for label, typed in fields(own, title, text, record.place, intake):
            given[label][column] = typed
    answers = []
    for label, cells in given.items():
        versions = set(cells.values()) - {""}
        if len(versions) < 2:
            answers.append((label, "".join(versions)))
        else:
            intake.problems.append(
                Phrase(
                    "tables.columns_differ",
                    place=record.place,
                    columns=joined(Phrase("tables.and"), map(column_letters, cells)),
                    label=label,
                    answers=", ".join(map(quoted, sorted(versions))),
                )
            )
    return answers


def _in_time_order(by_student: ByStudent, columns: AnswerColumns, intake: Intake) -> ByStudent:
    if columns.handed_in is None:
        return by_student
    title, place = columns.titles[columns.handed_in], columns.place
    stamps = [record.handed_in for _, record in by_student]
    by_day, by_month = (oldest_first(stamps, day_first=first) for first in (True, False))
    order = by_day if by_month is None else by_month
    if order is None:
        intake.notices.append(Phrase("tables.unreadable_times", place=place, title=quoted(title)))
        return by_student
    if by_day is not None and by_day != order:
        # A form adds rows as they come, so the reading that leaves them in order is the right one.
        if known_titles().among("day_first", title) or by_day == sorted(by_day):
            order = by_day
        elif order != sorted(order):
            intake.notices.append(Phrase("tables.month_first", place=place, title=quoted(title)))
    return [by_student[position] for position in order]
