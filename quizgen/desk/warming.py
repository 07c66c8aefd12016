"""What a desk that has just started gets ready in the background."""

from contextlib import suppress

from quizgen.course import library
from quizgen.course.model import load_course
from quizgen.desk.context import Desk
from quizgen.desk.exercises import shelves
from quizgen.errors import QuizgenError
from quizgen.language import DEFAULT_LANGUAGE, get_language


def warm_up(desk: Desk) -> None:
    """So that no page waits for a whole term's marking, or for the bank."""
    with suppress(QuizgenError):
        try:
            course = load_course(desk.folder)
            for assessment in course.assessments.values():
                with suppress(QuizgenError):
                    desk.marks.totals(assessment.folder)
                desk.unmarked.discard(assessment.name)
        finally:
            desk.unmarked.clear()
        library.offers(course)
        shelves.bank_cards(get_language(course.language or DEFAULT_LANGUAGE))
