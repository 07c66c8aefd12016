"""Which assessments still go by an exercise as it was before its file was edited."""

from pathlib import Path
from typing import Any

from quizgen.course import carrying
from quizgen.course.authoring import own
from quizgen.course.authoring.entries import as_map
from quizgen.course.marks import Marks
from quizgen.course.model import Assessment, Course
from quizgen.errors import QuizgenError

_WORDING = ("ask", "hint", "explain", "display", "symbol", "silence")


def users(marks: Marks, course: Course, exercise: Path) -> list[Assessment]:
    """Those whose sheets were made from it, and that have not taken in what it says now."""
    using = own.users(course, exercise)
    return [each for each in using if exercise.stem in _edits(marks, each)]


def marks_by_old_keys(marks: Marks, assessment: Assessment) -> bool:
    """Whether an edit bears on keys or marks, and not only on wording or on what is drawn."""
    return any(_marking(old) != _marking(new) for old, new in _edits(marks, assessment).values())


def _edits(marks: Marks, assessment: Assessment) -> dict[str, tuple[Any, Any]]:
    """Files that cannot be read are reported by the pages that need them."""
    if not assessment.is_generated:
        return {}
    try:
        return carrying.later_edits(assessment, marks.store(assessment.folder))
    except QuizgenError:
        return {}


def _marking(exercise: Any) -> object:
    """A sheet keeps its numbers, but of a table only which row it drew."""
    givens, steps = (as_map(as_map(exercise).get(key)) for key in ("given", "steps"))
    tables = {name: rows for name, each in givens.items() if (rows := as_map(each).get("rows"))}
    return tables, {name: _unworded(as_map(step, "formula")) for name, step in steps.items()}


def _unworded(part: Any) -> object:
    if isinstance(part, dict):
        return {key: _unworded(value) for key, value in part.items() if key not in _WORDING}
    return [_unworded(each) for each in part] if isinstance(part, list) else part
