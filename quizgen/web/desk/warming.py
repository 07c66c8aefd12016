"""What a desk that has just started gets ready in the background."""

from contextlib import suppress

from quizgen.course import library
from quizgen.course.model import load_course
from quizgen.errors import QuizgenError
from quizgen.exercise.bank import exercise_files
from quizgen.language import DEFAULT_LANGUAGE, get_language
from quizgen.resources import BUILTIN_EXERCISES, within
from quizgen.web.desk.context import Desk
from quizgen.web.desk.exercises import shelves


def warm_up(desk: Desk) -> None:
    """The totals at once, since the first page needs them; the exercises between requests."""
    with within(desk.folder), suppress(QuizgenError):
        try:
            course = load_course(desk.folder)
            # The newest is likeliest to need marking, and a page meanwhile checks the others.
            for assessment in reversed([*course.assessments.values()]):
                with suppress(QuizgenError):
                    desk.marks.totals(assessment.folder)
                desk.unmarked.discard(assessment.name)
        finally:
            desk.unmarked.clear()
        desk.lull.wait()
        for path in exercise_files((course.exercises, BUILTIN_EXERCISES)).values():
            desk.lull.wait()
            library.offer_at(path)
            shelves.card_of(path, get_language(course.language or DEFAULT_LANGUAGE))
