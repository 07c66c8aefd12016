"""A course with a damaged file: which one it is, and how the rest goes on without it."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from quizgen.course import storage
from quizgen.course.model import (
    COURSE_FILE,
    LAST_GOOD,
    Assessment,
    Course,
    load_course,
    parse_course,
)
from quizgen.errors import QuizgenError, refusal
from quizgen.exam.store import DATABASE
from quizgen.exam.store.database import is_damage, is_newer
from quizgen.language import language_codes
from quizgen.phrases import Phrase
from quizgen.yamlfile import read_source


@contextmanager
def passing_over() -> Iterator[None]:
    """Skip the rest of the block if it meets an exam.db that cannot be read."""
    try:
        yield
    except QuizgenError as error:
        if not is_damage(error):
            raise


def exam_in(folder: Path, error: QuizgenError) -> Assessment | None:
    """The assessment of this course whose record is damaged, if the error says that."""
    if not (error.place and is_damage(error)):
        return None
    path = Path(error.place.file)
    own = path.parent if path.name == DATABASE else path
    return Assessment(folder, own.name) if own.parent == folder else None


def named(folder: Path, error: QuizgenError) -> QuizgenError:
    """Every record is called exam.db, so a damaged one is named by its assessment."""
    if (exam := exam_in(folder, error)) is None:
        return error
    cause = error.cause if is_newer(error) else Phrase("mending.record_damaged")
    return refusal("mending.cannot_open", error.field, title=exam.title, cause=cause)


def keep_good(course: Course) -> None:
    """Keep a copy of course.yaml as it last loaded. A full disk keeps the older copy."""
    with storage.editing, suppress(QuizgenError):
        source, copy = read_source(course.file), course.folder / LAST_GOOD
        listed, before = parse_course(course.folder, source).assessments, last_good(course.folder)
        # Removing an assessment moves its folder, so this file was cut short.
        earlier = before.assessments.values() if before else ()
        if any(each.name not in listed and each.is_generated for each in earlier):
            return
        if not copy.is_file() or copy.read_bytes() != source.encode():
            storage.save(copy, source.encode())


def last_good(folder: Path) -> Course | None:
    with suppress(QuizgenError):
        return parse_course(folder, read_source(folder / LAST_GOOD))
    return None


def for_students(folder: Path) -> Course:
    """The course as it is, or as it last loaded: they cannot mend it, and their time runs."""
    try:
        return load_course(folder)
    except QuizgenError:
        if known := last_good(folder):
            return known
        raise


def stand_in(folder: Path) -> Course:
    """An empty course with the name and language of one whose course.yaml does not load."""
    if known := last_good(folder):
        return replace(known, assessments={})
    codes = []
    with suppress(QuizgenError):
        codes = re.findall(r"(?m)^language: *([\w-]+)", read_source(folder / COURSE_FILE))
    language = next((code for code in codes if code in language_codes()), "")
    return replace(parse_course(folder, "title: _"), title=folder.name, language=language)
