"""Which of the term's grades may still change, and what each waits for."""

from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.course.model import Assessment
from quizgen.course.term import Column, Row, Use


@dataclass(frozen=True)
class Wait:
    """How many students' grades one assessment holds back."""

    assessment: Assessment
    to_mark: int
    # Its time is over for the class, but not for these.
    writing: int


@dataclass(frozen=True)
class Provisional:
    waits: Sequence[Wait]
    # How many have such a grade in any assessment, and for how many the term's grade is one.
    students: int
    term_grades: int


def provisional_in(columns: Sequence[Column], rows: Sequence[Row]) -> Provisional:
    waits, students = [], set()
    for column in columns:
        name = column.assessment.name
        cells = ((row.member, row.cells[name]) for row in rows)
        waiting = [m for m, cell in cells if cell.provisional and cell.use is not Use.EXCUSED]
        to_mark = {member.id for member in waiting if column.id_of(member) in column.unsettled}
        held = {member.id for member in waiting} if column.is_closed else to_mark
        if held:
            waits.append(Wait(column.assessment, len(to_mark), len(held - to_mark)))
            students |= held
    term_grades = sum(row.provisional and row.grade is not None for row in rows)
    return Provisional(waits, len(students), term_grades)
