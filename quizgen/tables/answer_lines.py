"""One student's answers as lines of text, such as "1a: 12,5"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from quizgen.errors import Place, QuizgenError
from quizgen.exam.students import Student
from quizgen.phrases import Phrase
from quizgen.tables.answering.expected import Expected
from quizgen.tables.answering.fields import fields
from quizgen.tables.answering.passages import opening_label, passages, written_after
from quizgen.tables.answering.students import student_of
from quizgen.tables.cells import Row, cell_text, quoted
from quizgen.tables.columns.titles import Role
from quizgen.tables.entries import Entry, Intake
from quizgen.tables.headers import NAME_ROLES, PERSON_ROLES, role_of
from quizgen.tables.labels import Labels
from quizgen.tables.matching import Claim, Match
from quizgen.tables.reader import Table

_FIELD = re.compile(r'"?([^:=\t;,"]{1,60})"?[:=\t;,]+(.*)')


@dataclass(frozen=True)
class _Line:
    place: Place
    text: str


def take_lines(table: Table, expected: Expected, owner: Match, intake: Intake) -> None:
    """Take in all that can be read, or raise if the student is unknown or nothing is an answer."""
    answers, others = _sorted_out(table, expected.labels, expected.decimal_mark)
    if not any(label.partition(".")[0] in expected.labels for _, label, _ in answers):
        raise QuizgenError(
            Phrase("tables.no_answers_found", example=_example(expected)),
            Place(table.file),
        )
    student = _student_in(others, expected, owner, Place(table.file))
    labels = expected.sheets.get(student.id, expected.labels)
    if labels is not expected.labels:
        answers, others = _sorted_out(table, labels, expected.decimal_mark)
    intake.notices += table.notices
    seen: set[str] = set()
    for line, label, typed in answers:
        if label not in expected.labels:
            cause = expected.labels.no_such_question(label)
            intake.problems.append(
                Phrase(
                    "tables.answer_not_taken", place=line.place, cause=cause, typed=quoted(typed)
                )
            )
            continue
        if label in labels.lists.get(label.partition(".")[0], ()) and line.text.lower() == label:
            intake.notices.append(
                Phrase("tables.label_without_answer", place=line.place, label=label)
            )
        filled = fields(labels, label, typed, line.place, intake)
        if any(field in seen for field, _ in filled):
            intake.notices.append(Phrase("tables.answered_again", place=line.place, label=label))
        if label not in labels.open and re.match(r"[\w.]+\)?\s+[-–—]\s", line.text):
            intake.notices.append(Phrase("tables.dash_not_minus", place=line.place, label=label))
        seen.update(field for field, _ in filled)
        intake.entries += [Entry(student.id, *field, line.place) for field in filled]
    for line in others:
        if _field(line.text):
            continue
        if any(map(str.isdigit, line.text)) and not line.text.startswith("# "):
            intake.problems.append(
                Phrase(
                    "tables.line_without_label",
                    place=line.place,
                    text=quoted(line.text),
                    example=_example(expected),
                )
            )
        else:
            intake.notices.append(
                Phrase("tables.skipped", place=line.place, text=quoted(line.text))
            )


def _example(expected: Expected) -> str:
    return f"{next(iter(expected.labels.fields), '1a')}: 12{expected.decimal_mark}5"


def _sorted_out(
    table: Table, labels: Labels, decimal_mark: str
) -> tuple[list[tuple[_Line, str, str]], list[_Line]]:
    """The lines that are answers, each with its label and text; and the others."""
    lines = [(line, _answer(line.text, labels)) for line in _lines(table, labels, decimal_mark)]
    others = [line for line, found in lines if found is None]
    return [(line, *found) for line, found in lines if found], others


def _lines(table: Table, labels: Labels, decimal_mark: str) -> Iterator[_Line]:
    header = [table.header] if table.header else []
    rows: Sequence[Row] = () if table.lines else (*table.above, *header, *table.rows)
    for row in rows:
        first, *rest = filter(None, (cell_text(cell, decimal_mark) for cell in row.cells))
        joint = ": " if rest and not first.endswith((":", "=")) else " "
        yield _Line(table.place(row), (first + joint + " | ".join(rest)).strip())
    for number, text in passages(table.lines, labels):
        yield _Line(Place(table.file, number), text)


def _answer(text: str, labels: Labels) -> tuple[str, str] | None:
    found = opening_label(text, labels)
    return (found.label, written_after(found)) if found else None


def _field(text: str) -> tuple[Role, str] | None:
    """A line such as "Name: Ada Prova"."""
    found = _FIELD.fullmatch(text)
    if found and (role := role_of(found[1].strip())) and role in PERSON_ROLES:
        return role, found[2].strip(' \t",;')
    return None


def _student_in(lines: Sequence[_Line], expected: Expected, owner: Match, place: Place) -> Student:
    stated: dict[Role, str] = {}
    for role, value in filter(None, (_field(line.text) for line in lines)):
        if stated.setdefault(role, value) != value:
            raise QuizgenError(
                Phrase(
                    "tables.two_students_in_file", first=quoted(stated[role]), second=quoted(value)
                ),
                place,
            )
    email = stated.pop(Role.EMAIL, "")
    name = " ".join(stated.pop(role) for role in NAME_ROLES if role in stated)
    claim = Claim(next(iter(stated.values()), ""), email, name)
    found = student_of(claim, owner.student, expected) if claim else owner
    if found.student is None:
        raise QuizgenError(found.remark + ".", place)
    return found.student
