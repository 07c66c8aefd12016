"""The practice site for the exercises that an instructor picked, at an address of its own."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from flask import Blueprint, abort, current_app, g

from quizgen.course import secret
from quizgen.course.members import LINKS_SECRET
from quizgen.course.model import Assessment
from quizgen.exam.store import ExamStore
from quizgen.exercise.model import Exercise
from quizgen.platforms.lti import ledger
from quizgen.resources import BUILTIN_EXERCISES
from quizgen.web.common.running_course import course, running
from quizgen.web.practice import routes as practice
from quizgen.web.practice.catalogue import Catalogue
from quizgen.web.practice.codes import Dealer
from quizgen.web.practice.offer import Practice

routes = Blueprint("set", __name__, url_prefix="/sets/<set>")
routes.register_blueprint(practice.routes)


class _Picked(Catalogue):
    def __init__(self, whole: Catalogue, names: Sequence[str]) -> None:
        self._whole, self._names = whole, names

    def exercises(self) -> Mapping[str, Exercise]:
        offered = self._whole.exercises()
        return {name: offered[name] for name in self._names if name in offered}

    def subject(self, exercise: Exercise) -> str:
        return ""


class _CourseDealer(Dealer):
    """Deals no numbers that are on a sheet of any assessment."""

    def __init__(self) -> None:
        super().__init__(None)
        self._secret = secret.kept(course().private / LINKS_SECRET)

    def on_sheets(self) -> Sequence[frozenset[Hashable]]:
        made = (each for each in course().assessments.values() if each.is_generated)
        return [taken for each in made for taken in _dealer(each).on_sheets()]


def _dealer(assessment: Assessment) -> Dealer:
    """Kept while its exam stays open, since it remembers the sheets' numbers."""
    kept: dict[str, tuple[ExamStore, Dealer]] = current_app.extensions.setdefault("dealers", {})
    store, known = running().marks.store(assessment.folder), kept.get(assessment.name)
    if known is None or known[0] is not store:
        known = kept[assessment.name] = store, Dealer(store)
    return known[1]


@routes.url_value_preprocessor
def _take(_: str | None, values: dict[str, Any] | None) -> None:
    g.set = (values or {}).pop("set")


@routes.url_defaults
def _give(_: str, values: dict[str, Any]) -> None:
    values.setdefault("set", g.get("set"))


@routes.before_request
def _open() -> None:
    names, kept = (
        ledger.links(running().folder).sets.get(g.set) or abort(404),
        current_app.extensions,
    )
    if "catalogue" not in kept:
        kept["catalogue"] = Catalogue([course().exercises, BUILTIN_EXERCISES])
    g.practice = Practice(_Picked(kept["catalogue"], names), _CourseDealer())
