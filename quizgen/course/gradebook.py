"""A course's marks gathered, and written as one gradebook."""

from collections.abc import Sequence
from dataclasses import replace
from time import monotonic

from quizgen.course import damage
from quizgen.course.marks import Marks
from quizgen.course.members import attending
from quizgen.course.model import Assessment, Course
from quizgen.course.term import Column, Row, Use, term_row
from quizgen.exam import hand_in
from quizgen.exam.sitting.hand_in import Phase
from quizgen.language import Language
from quizgen.phrases import Phrase
from quizgen.tables import grades
from quizgen.tables.grades import as_decimal

_RUNNING = (Phase.OPEN, Phase.UPCOMING)


def column_of(marks: Marks, assessment: Assessment, asked: float | None = None) -> Column:
    folder = assessment.folder
    plan, now = hand_in.schedule(marks.store(folder)), hand_in.present()
    totals = marks.totals(folder, asked=asked)
    writing = frozenset(who for who, end in plan.extensions.items() if end > now)
    is_closed = plan.own_phase(now) not in _RUNNING
    return Column(assessment, totals, lambda: marks.results(folder), is_closed, writing)


def columns_of(marks: Marks, course: Course) -> list[Column]:
    """Without those whose record is damaged, which `lacking` names."""
    asked, columns = monotonic(), []
    for each in course.assessments.values():
        with damage.passing_over():
            columns += [column_of(marks, each, asked)] if each.is_generated else []
    return columns


def lacking(course: Course, columns: Sequence[Column]) -> list[Assessment]:
    read = {column.assessment.name for column in columns}
    return [a for a in course.assessments.values() if a.name not in read and a.is_generated]


def rows_of(course: Course, columns: Sequence[Column]) -> list[Row]:
    """A term's grade that lacks a damaged assessment is provisional."""
    rows = [term_row(course, columns, member) for member in attending(course)]
    counting = (course.assessments[a.replaces or a.name].group for a in lacking(course, columns))
    return [replace(row, provisional=True) for row in rows] if any(counting) else rows


def status(course: Course, row: Row) -> str:
    if row.grade is None:
        return ""
    if row.provisional:
        return "provisional"
    return {None: "", True: "passed", False: "failed"}[course.scale.passes(row.grade)]


def table(course: Course, columns: Sequence[Column], language: Language) -> list[grades.Row]:
    """Every grade as it was given, and in words which of them do not count."""
    titles = {column.assessment.name: column.assessment.title for column in columns}
    own = (f"{titles[c.assessment.name]} (/{as_decimal(c.top)})" for c in columns)
    term = f"{language.say('desk_term_grade')} (/{as_decimal(course.scale.out_of or 0)})"
    rows = [[*grades.titles("id", "name", "email"), *own, term, *grades.titles("status", "notes")]]
    lost = [language.say("mending.left_out", title=a.title) for a in lacking(course, columns)]
    for row in rows_of(course, columns):
        student, given = row.member.student, (cell.result for cell in row.cells.values())
        notes = (
            f"{titles[name]}: {language.say(f'desk_use_{cell.use}')}"
            for name, cell in row.cells.items()
            if cell.use is not Use.COUNTS and (cell.result or cell.use is not Use.LEFT_OUT)
        )
        rows.append(
            [
                *(student.id, student.name, student.email),
                *(None if r is None or r.grade is None else as_decimal(r.grade) for r in given),
                None if row.grade is None else as_decimal(row.grade),
                (state := status(course, row)) and Phrase(f"downloads.status_{state}"),
                "; ".join([*lost, *notes]),
            ]
        )
    return grades.in_words(rows, language)
