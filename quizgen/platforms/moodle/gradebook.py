"""Grades as a file that Moodle's gradebook imports."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from quizgen.errors import QuizgenError
from quizgen.exam.students import Student
from quizgen.phrases import Phrase
from quizgen.platforms.gradebook import FinalGrade, Gradebook, own_id, who, without_absent
from quizgen.tables import names
from quizgen.tables.cells import number_text, quoted
from quizgen.tables.writers import Value, csv_bytes, looks_like_formula

_MOODLE_USUAL_MAXIMUM = 100


@dataclass(frozen=True)
class _MoodleKey:
    """A field by which Moodle finds a user."""

    field: str
    of: Callable[[Student], str]
    caveat: str = ""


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
        own_id,
        Phrase("tables.roster_ids_assumed"),
    ),
)


def moodle_gradebook(title: str, out_of: Decimal, grades: Iterable[FinalGrade]) -> Gradebook:
    present, notices = without_absent(grades)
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
        people = "; ".join(f"{who(final.student)}: {final.grade}" for final in lost)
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
