"""An assignment's grading worksheet, which alone links participant numbers to people."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from quizgen import limits
from quizgen.errors import Place, QuizgenError
from quizgen.exam.students import Student
from quizgen.files import read_bytes
from quizgen.phrases import Phrase
from quizgen.tables import names
from quizgen.tables.cells import Row, quoted
from quizgen.tables.columns.titles import Role, known_titles
from quizgen.tables.headers import count_person_titles, name_columns, role_of
from quizgen.tables.matching import Claim, Directory, Match
from quizgen.tables.reader import DETECT, Table, read_table

_MAXIMUM = re.compile(r"\d+[.,]\d\d+")


@dataclass(frozen=True)
class Participant:
    row: Row
    number: str
    claim: Claim

    def __str__(self) -> str:
        return f"{self.claim.name} ({self.row.text(0)})" if self.claim.name else self.row.text(0)


@dataclass(frozen=True)
class Worksheet:
    table: Table
    participants: Sequence[Participant]
    # Moodle puts the grade before this column, and whether it can be changed after it.
    maximum_column: int | None

    def maximum(self, row: Row) -> Decimal | None:
        text = "" if self.maximum_column is None else row.text(self.maximum_column)
        return Decimal(text.replace(",", ".")) if re.fullmatch(r"\d+([.,]\d+)?", text) else None


def as_worksheet(table: Table) -> Worksheet | None:
    """Known by its titles, and in other languages by its shape."""
    numbers = [names.participant_number(row.text(0)) for row in table.rows]
    if table.header is None or not numbers or not all(numbers):
        return None
    titles, known = table.header.texts(), known_titles()
    maxima = [at for at, title in enumerate(titles) if known.among("maximum_grade", title)]
    maxima = maxima or [
        at
        for at in range(2, len(titles) - 2)
        if _MAXIMUM.fullmatch(first := table.rows[0].text(at))
        and all(row.text(at) == first and row.text(at + 1).isalpha() for row in table.rows)
    ]
    if not maxima and not any(known.among("grade_modified", title) for title in titles):
        return None
    at = {role: column for column, t in enumerate(titles) if column and (role := role_of(t))}

    def claim(row: Row) -> Claim:
        number, email = (row.text(at[r]) if r in at else "" for r in (Role.ID_NUMBER, Role.EMAIL))
        return Claim(number, email, " ".join(map(row.text, name_columns(at))))

    people = [Participant(row, n, claim(row)) for row, n in zip(table.rows, numbers, strict=True)]
    return Worksheet(table, people, maxima[0] if maxima else None)


def read_worksheet(path: Path) -> Worksheet:
    content = read_bytes(path, limits.TABLE_BYTES)
    table = read_table(content, str(path), DETECT, lambda row: count_person_titles(row, DETECT))
    for row in (row for row in table.rows if row.fault):
        raise QuizgenError(row.fault + ".", table.place(row))
    if found := as_worksheet(table):
        return found
    raise QuizgenError(
        Phrase("tables.not_a_worksheet"),
        Place(str(path)),
    )


def who_is_who(worksheet: Worksheet, students: Sequence[Student]) -> dict[str, Match]:
    """By participant number. No student is given to two."""
    directory = Directory(students)
    found = {each.number: _match(each, directory) for each in worksheet.participants}
    claimants: dict[str, list[Participant]] = defaultdict(list)
    for each in worksheet.participants:
        if student := found[each.number].student:
            claimants[student.id].append(each)
    for student_id, rivals in claimants.items():
        sure = [each for each in rivals if student_id in _by_more_than_name(each, directory)]
        for each in rivals if len(rivals) > 1 else ():
            if sure != [each]:
                found[each.number] = Match(
                    None, Phrase("tables.namesake_participant", student_id=quoted(student_id))
                )
    return found


def _by_more_than_name(person: Participant, directory: Directory) -> set[str]:
    keys = filter(None, (person.claim.id, person.claim.email))
    found = [student for key in keys for student in directory.with_id(key)]
    return {student.id for student in (*found, *directory.with_participant(person.number))}


def _match(person: Participant, directory: Directory) -> Match:
    by_number, claim = directory.with_participant(person.number), person.claim
    if len(by_number) == 1 and names.may_be_one(claim.name, by_number[0].name):
        by_email = directory.with_id(claim.email) if claim.email else []
        if not by_email or by_number[0] in by_email:
            return Match(by_number[0])
    return directory.match(claim)


def with_participant_numbers(worksheet: Worksheet, students: Sequence[Student]) -> list[Student]:
    matches = who_is_who(worksheet, students).items()
    numbers = {match.student.id: number for number, match in matches if match.student}
    return [
        replace(s, identifiers={**s.identifiers, names.PARTICIPANT: numbers[s.id]})
        if s.id in numbers
        else s
        for s in students
    ]
