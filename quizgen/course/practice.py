"""The exercises that students may practise on their own pages, and what that would give away."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import PurePath

from quizgen.course import settings
from quizgen.course.draft import read_draft
from quizgen.course.library import offers
from quizgen.course.marks import Marks
from quizgen.course.model import Assessment, Course
from quizgen.errors import QuizgenError
from quizgen.exam import hand_in
from quizgen.exam.sitting.schedule import Phase
from quizgen.exam.store import ExamStore
from quizgen.exam.store.log import attendees, has_answers
from quizgen.exercise.bank import exercise_files


def choose(course: Course, names: Sequence[str], seen: str | None) -> None:
    """One that has an error just now could not be ticked, and stays as it was."""
    usable, own = offers(course), exercise_files([course.exercises])
    chosen = [name for name in usable if name in names]
    chosen += [name for name in course.practice if name in own and name not in usable]
    with settings.edited(course, seen) as document:
        document["practice"] = chosen
        if not chosen:
            del document["practice"]


def still_to_be_set(marks: Marks, assessment: Assessment) -> set[str]:
    """The ids of its exercises, for as long as someone is still to sit it or hand it in."""
    # A file that cannot be read is explained on its own page.
    with suppress(QuizgenError):
        if not assessment.is_generated:
            entries = read_draft(assessment.exam_file, ".").entries
            return {PurePath(name).stem for entry in entries for name in entry.names}
        if _is_to_come(store := marks.store(assessment.folder)):
            return {each.id for slot in store.printed_exam().slots for each in slot.choices}
    return set()


def _is_to_come(store: ExamStore) -> bool:
    """An exam on paper has no times, and has been sat once it has answers."""
    plan, now = hand_in.schedule(store), hand_in.present()
    if any(end and end > now for end in (plan.closes, *plan.extensions.values())):
        return True
    return plan.own_phase(now) is Phase.UNSCHEDULED and not (attendees(store) or has_answers(store))


def awaited_in(marks: Marks, course: Course) -> dict[str, list[str]]:
    """By an exercise's id, the titles of the assessments in which it is still to be set."""
    titles: dict[str, list[str]] = {}
    for assessment in course.assessments.values():
        for name in still_to_be_set(marks, assessment):
            titles.setdefault(name, []).append(assessment.title)
    return titles
