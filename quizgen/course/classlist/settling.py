"""The instructor's two answers to an edit of class.csv. Each sets aside the list that loses."""

from dataclasses import replace
from pathlib import Path

from quizgen.course import storage
from quizgen.course.assessments import set_aside
from quizgen.course.classlist import current
from quizgen.course.classlist.current import ClassList, class_list
from quizgen.course.classlist.member import as_csv
from quizgen.course.model import CLASS_FILE, Course
from quizgen.errors import refusal


def _as_shown(course: Course, seen: str) -> ClassList:
    found = class_list(course)
    if seen != found.version:
        raise refusal("class_changed_again", "seen")
    return found


def accept(course: Course, seen: str) -> Path:
    """Take class.csv as it is. Returns where the list that it replaces now lies."""
    with storage.editing:
        found = _as_shown(course, seen)
        if not found.may_be_accepted:
            raise refusal("class_mend_first")
        aside = set_aside(course.folder) / CLASS_FILE
        storage.save(aside, as_csv(found.members))
        current.save(course, found, found.proposed, rewrite=False)
        found = class_list(course)
        current.save(course, found, found.good.entries, rewrite=found.is_understood)
    return aside


def put_back(course: Course, seen: str) -> Path | None:
    """Write the good list as class.csv. Returns where the file that it replaces lies, if any."""
    with storage.editing:
        found = _as_shown(course, seen)
        aside = set_aside(course.folder, course.class_file) / CLASS_FILE
        current.save(course, replace(found, content=b""), found.good.entries, rewrite=True)
    return aside if aside.exists() else None
