"""Grades as files that Moodle's and Canvas's gradebooks import."""

import codecs
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from quizgen.errors import QuizgenError
from quizgen.exam.students import Student
from quizgen.phrases import Phrase
from quizgen.tables import names
from quizgen.tables.cells import number_text, quoted
from quizgen.tables.writers import Value, csv_bytes, looks_like_formula

_CANVAS_TITLES = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
_CANVAS_RESERVED = (*_CANVAS_TITLES, "LastName", "FirstName", "Integration ID", "Root Account")
_CANVAS_DROPS = re.compile(r"(Current|Final|Override) (?=Score|Points|Grade)")
_MOODLE_USUAL_MAXIMUM = 100
_STUDENTS_LISTED = 20


@dataclass(frozen=True)
class FinalGrade:
    student: Student
    grade: Decimal | None  # None: absent


@dataclass(frozen=True)
class Gradebook:
    content: bytes
    notices: tuple[str, ...]


@dataclass(frozen=True)
class _MoodleKey:
    """A field by which Moodle finds a user."""

    field: str
    of: Callable[[Student], str]
    caveat: str = ""


def _own_id(student: Student) -> str:
    """The roster's id, unless it is known to be something other than the student's number."""
    others = (names.CANVAS_ID, names.USERNAME, names.SIS_LOGIN_ID)
    is_other = student.id in (student.identifiers.get(key) for key in others)
    return student.id if names.has_own_id(student) and not is_other else ""


_MOODLE_KEYS = (
    _MoodleKey(
        Phrase("tables.moodle_id_number"),
        lambda student: student.identifiers.get(names.ID_NUMBER, ""),
    ),
    _MoodleKey(Phrase("tables.moodle_email"), lambda student: student.email),
    _MoodleKey(
        Phrase("tables.moodle_username"),
        lambda student: student.identifiers.get(names.USERNAME, ""),
    ),
    _MoodleKey(
        Phrase("tables.moodle_id_number"),
        _own_id,
        Phrase("tables.roster_ids_assumed"),
    ),
)


def moodle_gradebook(title: str, out_of: Decimal, grades: Iterable[FinalGrade]) -> Gradebook:
    present, notices = _without_absent(grades)
    # Moodle matches on a single column, and gives up at the first user it cannot find.
    key = max(_MOODLE_KEYS, key=lambda key: len(_found_by(key, present)))
    found = _found_by(key, present)
    if present and not found:
        raise QuizgenError(Phrase("tables.moodle_finds_nobody"))
    title = names.tidy(title) or "Grade"
    rows: list[list[Value]] = [[key.field, "Full name", title]]
    rows += [[value, final.student.name, final.grade] for value, final in found.items()]
    steps: list[str] = [
        Phrase(
            "tables.moodle_steps",
            column=str(key.field),
            field=key.field,
            title=quoted(title),
            out_of=number_text(out_of),
        )
    ]
    if key.caveat:
        steps.append(key.caveat)
    if out_of > _MOODLE_USUAL_MAXIMUM:
        steps.append(Phrase("tables.moodle_may_refuse", most=_MOODLE_USUAL_MAXIMUM))
    if lost := [final for final in present if key.of(final.student) not in found]:
        people = "; ".join(f"{_who(final.student)}: {final.grade}" for final in lost)
        notices.append(Phrase("tables.moodle_cannot_match", field=key.field, people=people))
    return Gradebook(csv_bytes(rows), (*steps, *notices))


def _found_by(key: _MoodleKey, grades: Sequence[FinalGrade]) -> dict[str, FinalGrade]:
    values = [key.of(final.student) for final in grades]
    uses = Counter(value.lower() for value in values)
    return {
        value: final
        for value, final in zip(values, grades, strict=True)
        if value and uses[value.lower()] == 1 and not looks_like_formula(value)
    }


def canvas_gradebook(title: str, out_of: Decimal, grades: Iterable[FinalGrade]) -> Gradebook:
    everyone = list(grades)
    present, notices = _without_absent(everyone)
    named = Counter(_name_words(final.student) for final in everyone)
    column = _canvas_title(names.tidy(title) or "Grade")
    rows: list[list[Value]] = [
        [*_CANVAS_TITLES, column],
        ["Points Possible", None, None, None, None, out_of],
    ]
    unsure = [f.student for f in present if names.CANVAS_ID not in f.student.identifiers]
    # Where no id matches, Canvas takes the first student of that name without asking.
    namesakes = [s for s in unsure if s.name and named[_name_words(s)] > 1]
    for final in present:
        student = final.student
        name = _who(student) if student in namesakes else student.name or student.id
        rows.append([name, *_canvas_ids(student), final.grade])
    steps = [Phrase("tables.canvas_steps", column=quoted(column))]
    if column != title:
        steps.append(Phrase("tables.canvas_would_misread", title=quoted(title)))
    if namesakes:
        notices.append(Phrase("tables.namesakes", namesakes=listed(namesakes)))
    if unsure:
        notices.append(Phrase("tables.no_canvas_id", unsure=listed(unsure)))
    return Gradebook(csv_bytes(rows).removeprefix(codecs.BOM_UTF8), (*steps, *notices))


def _canvas_title(title: str) -> str:
    title = _CANVAS_DROPS.sub(r"\1-", title)
    title = re.sub(r"\((\d+)\)$", r"[\1]", title)  # "(2026)" would be an assignment's id
    return f"{title} exam" if title in _CANVAS_RESERVED else title


def _name_words(student: Student) -> frozenset[str]:
    return frozenset(names.words(student.name))


def _canvas_ids(student: Student) -> list[str]:
    known = student.identifiers
    return [
        known.get(names.CANVAS_ID, ""),
        known.get(names.SIS_USER_ID) or _own_id(student),
        known.get(names.SIS_LOGIN_ID) or known.get(names.USERNAME) or student.email,
        known.get(names.SECTION, ""),
    ]


def _without_absent(grades: Iterable[FinalGrade]) -> tuple[list[FinalGrade], list[str]]:
    """An empty cell would wipe out a grade that the student already has there."""
    everyone = list(grades)
    absent = [final.student for final in everyone if final.grade is None]
    notice = Phrase("tables.absent_left_out", absent=listed(absent))
    return [final for final in everyone if final.grade is not None], [notice] if absent else []


def _who(student: Student) -> str:
    return f"{student.name} ({student.id})" if student.name else student.id


def listed(students: Sequence[Student]) -> str:
    more = len(students) - _STUDENTS_LISTED
    shown = "; ".join(_who(student) for student in students[:_STUDENTS_LISTED])
    return Phrase("tables.list_and_more", shown=shown, count=more) if more > 0 else f"{shown}."
