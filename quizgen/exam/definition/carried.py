"""The corrections that an exam file carries over from an earlier sitting of its exercises."""

from collections.abc import Iterator

from quizgen.exam.definition import schema
from quizgen.exercise.edits import Amendment
from quizgen.exercise.fields import Fields, entries_of, only_one, read_fields, refuse
from quizgen.phrases import Phrase


def _entries(exam: Fields, exercise_id: str, kind: str) -> Iterator[Fields]:
    for node in entries_of(exam, "corrected"):
        fields = read_fields(node, schema.CORRECTED)
        if only_one(node, fields, "at", "step") == "at":
            refuse(fields, "accept", Phrase("exam.only_with_step"))
            if not fields["at"].items():
                raise fields["at"].key_error(Phrase("exam.path_needed"))
        else:
            refuse(fields, "was now", Phrase("exam.only_with_at"))
        if fields["exercise"].text() == exercise_id and kind in fields:
            yield fields


def amendments(exam: Fields, exercise_id: str) -> list[Amendment]:
    return [
        Amendment(
            tuple(key.text() for key in fields["at"].items()),
            fields["was"].plain() if "was" in fields else None,
            fields.get("now"),
        )
        for fields in _entries(exam, exercise_id, "at")
    ]


def accepted(exam: Fields, exercise_id: str, field_name: str) -> tuple[str, ...]:
    own = (f for f in _entries(exam, exercise_id, "step") if f["step"].text() == field_name)
    return tuple(dict.fromkeys(text.text() for f in own for text in entries_of(f, "accept")))
