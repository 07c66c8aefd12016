"""Grades and feedback as an assignment takes them. Moodle skips in silence what it cannot use."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase, joined
from quizgen.platforms.gradebook import FinalGrade, listed
from quizgen.tables.cells import number_text
from quizgen.tables.columns.titles import known_titles
from quizgen.tables.moodle_worksheet import Participant, Worksheet, who_is_who
from quizgen.tables.writers import looks_like_formula

_NO_DATE = "-"


@dataclass(frozen=True)
class Returned:
    worksheet: bytes
    # The name in the zip of each student's feedback, by their id.
    file_names: Mapping[str, str]
    notices: Sequence[str]


def fill(worksheet: Worksheet, out_of: Decimal, grades: Sequence[FinalGrade]) -> Returned:
    matches = who_is_who(worksheet, [final.student for final in grades])
    by_id = {final.student.id: final for final in grades}
    notices: list[str] = []
    graded: dict[str, tuple[Participant, Decimal]] = {}
    for person in worksheet.participants:
        match, place = matches[person.number], worksheet.table.place(person.row)
        if match.student is None:
            notices.append(
                Phrase("tables.gets_no_grade", place=place, person=person, remark=match.remark)
            )
        elif (grade := by_id[match.student.id].grade) is not None:
            graded[match.student.id] = person, grade
            notices += [joined(": ", (place, match.remark)) + "."] if match.remark else []
    if not graded:
        cause = Phrase("tables.nobody_has_grade")
        raise QuizgenError(joined(" ", [cause, *notices[:1]]), Place(worksheet.table.file))
    if lost := [f for f in grades if f.grade is not None and f.student.id not in graded]:
        people = (f"{f.student.name} ({f.student.id}): {f.grade}" for f in lost)
        notices.append(Phrase("tables.not_in_worksheet", people="; ".join(people)))
    if absent := [final.student for final in grades if final.grade is None]:
        notices.append(Phrase("tables.absent_unchanged", absent=listed(absent)))
    cells = _grade_cells(worksheet, out_of, list(graded.values()), notices)
    file_names = {student: _file_name(person) for student, (person, _) in graded.items()}
    return Returned(_written(worksheet, cells), file_names, notices)


def _file_name(person: Participant) -> str:
    """Moodle ignores the label, but splits the name at underscores."""
    label = " ".join(re.findall(r"[^\W_]+", person.claim.name))[:50] or "Participant"
    return f"{label}_{person.number}_assignsubmission_file_feedback.pdf"


def _grade_cells(
    worksheet: Worksheet,
    out_of: Decimal,
    graded: Sequence[tuple[Participant, Decimal]],
    notices: list[str],
) -> dict[int, str]:
    """By row number."""
    at, most = worksheet.maximum_column, worksheet.maximum(graded[0][0].row)
    if at is None or most is None:
        notices.append(Phrase("tables.not_graded_in_points", out_of=number_text(out_of)))
        return {}
    if most != out_of:
        notices.append(
            Phrase("tables.maximum_differs", most=number_text(most), out_of=number_text(out_of))
        )
    cells, regraded = {}, 0
    for person, grade in graded:
        row = person.row
        skipped = Phrase(
            "tables.moodle_will_skip", place=worksheet.table.place(row), grade=grade, person=person
        )
        if not 0 <= grade <= most:
            notices.append(
                Phrase("tables.grade_out_of_range", skipped=skipped, most=number_text(most))
            )
        if known_titles().among("no", row.text(at + 1)):
            notices.append(Phrase("tables.grade_locked", skipped=skipped))
        cells[row.number] = number_text(grade, "," if "," in row.text(at) else ".")
        regraded += bool(row.text(at - 1))
    if regraded:
        notices.append(Phrase("tables.grades_replaced", count=regraded))
    return cells


def _written(worksheet: Worksheet, grades: Mapping[int, str]) -> bytes:
    """Moodle wants its own titles, commas, and rows of one length."""
    assert worksheet.table.header
    titles, output = worksheet.table.header.texts(), io.StringIO()
    writer = csv.writer(output)
    for row in (worksheet.table.header, *worksheet.table.rows):
        cells = [_guarded(row.text(column)) for column in range(len(titles))]
        if row.number in grades and worksheet.maximum_column:
            cells[worksheet.maximum_column - 1] = grades[row.number]
        writer.writerow(cells)
    return output.getvalue().encode("utf-8-sig", "replace")


def _guarded(text: str) -> str:
    return f"'{text}" if text != _NO_DATE and looks_like_formula(text) else text
