"""What a desk that has just started gets ready in the background."""

from contextlib import suppress

from quizgen.course import library
from quizgen.course.model import Assessment, load_course
from quizgen.errors import QuizgenError
from quizgen.exam import hand_in
from quizgen.exercise.bank import exercise_files
from quizgen.language import DEFAULT_LANGUAGE, get_language
from quizgen.resources import BUILTIN_EXERCISES, within
from quizgen.web.desk.context import Desk
from quizgen.web.desk.exercises import shelves


def _is_open(desk: Desk, assessment: Assessment) -> bool:
    with suppress(QuizgenError):
        plan = hand_in.schedule(desk.marks.store(assessment.folder))
        return plan.phase(hand_in.present()) is hand_in.Phase.OPEN
    return False


def warm_up(desk: Desk) -> None:
    """The totals at once, since the first page needs them; the exercises between requests."""
    with within(desk.folder), suppress(QuizgenError):
        try:
            course = load_course(desk.folder)
            being_written = [each for each in course.assessments.values() if _is_open(desk, each)]
            others = [each for each in course.assessments.values() if each not in being_written]
            for assessment in (*reversed(others), *being_written):
                # A page that asks meanwhile would have to mark the newest saves all over again.
                if assessment in being_written:
                    desk.lull.wait()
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
