"""The exercises that an assessment can use: the course's own, and then the bank's."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from pathlib import Path

from quizgen.course.model import Course
from quizgen.errors import Place, QuizgenError
from quizgen.exam.definition.load import locate
from quizgen.exercise.bank import exercise_files
from quizgen.exercise.load import load
from quizgen.exercise.model import Exercise
from quizgen.resources import BUILTIN_EXERCISES
from quizgen.yamlfile import Node, parse_yaml, read_source


@dataclass(frozen=True)
class Offer:
    exercise: Exercise
    # The bank's subfolder; empty for one of the course's own.
    subject: str
    # The givens that an exam may fix, each with what the exercise draws it from.
    drawn: Mapping[str, object]
    # The file's `given` section.
    written: Node


def shelf(course: Course) -> dict[str, Offer | QuizgenError]:
    """By id. One that does not load has its flaw."""
    paths = exercise_files((course.exercises, BUILTIN_EXERCISES))
    return {name: offer_at(path) for name, path in paths.items()}


def offers(course: Course) -> dict[str, Offer]:
    return {name: offer for name, offer in shelf(course).items() if isinstance(offer, Offer)}


def flaws(course: Course) -> dict[str, QuizgenError]:
    return {name: flaw for name, flaw in shelf(course).items() if isinstance(flaw, QuizgenError)}


def by_subject(course: Course) -> list[tuple[str, list[Offer]]]:
    listed = sorted(offers(course).values(), key=lambda offer: offer.subject)
    return [(name, list(group)) for name, group in groupby(listed, lambda offer: offer.subject)]


def offer_named(exam_file: Path, name: str) -> Offer | QuizgenError:
    """The one that this exam file means by the name."""
    try:
        return offer_at(locate(Node(name, Place(str(exam_file))), exam_file.parent))
    except QuizgenError as error:
        return error


def offer_at(path: Path) -> Offer | QuizgenError:
    try:
        return _offer(path, read_source(path))
    except QuizgenError as error:
        return error


@lru_cache(maxsize=2048)
def _offer(path: Path, source: str) -> Offer:
    exercise, root = load(path), parse_yaml(source, str(path)).entries()
    written = root.get("given", Node("", Place(str(path))))
    drawn = {
        name: node.plain()
        for name, node in written.entries().items()
        if name in exercise.givens
        and not exercise.givens[name].hidden
        and not (isinstance(node.value, Mapping) and "formula" in node.value)
    }
    subject = path.parent.name if path.is_relative_to(BUILTIN_EXERCISES) else ""
    return Offer(exercise, subject, drawn, written)
