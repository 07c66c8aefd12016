"""Grades as a file that Canvas's gradebook imports."""

import codecs
import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from quizgen.exam.students import Student
from quizgen.phrases import Phrase
from quizgen.platforms.gradebook import FinalGrade, Gradebook, listed, own_id, who, without_absent
from quizgen.tables import names
from quizgen.tables.cells import quoted
from quizgen.tables.writers import Value, csv_bytes

_CANVAS_TITLES = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
_CANVAS_RESERVED = (*_CANVAS_TITLES, "LastName", "FirstName", "Integration ID", "Root Account")
_CANVAS_DROPS = re.compile(r"(Current|Final|Override) (?=Score|Points|Grade)")


def canvas_gradebook(title: str, out_of: Decimal, grades: Iterable[FinalGrade]) -> Gradebook:
    everyone = list(grades)
    present, notices = without_absent(everyone)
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
        name = who(student) if student in namesakes else student.name or student.id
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
        known.get(names.SIS_USER_ID) or own_id(student),
        known.get(names.SIS_LOGIN_ID) or known.get(names.USERNAME) or student.email,
        known.get(names.SECTION, ""),
    ]
