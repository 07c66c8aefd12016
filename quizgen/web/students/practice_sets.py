"""Practice on a course's site: what its students' pages offer, and sets picked on a platform.

Each has one address for the whole class, so sharing an exercise gives nobody's own link away.
"""

import hmac
from collections.abc import Hashable, Sequence
from typing import Any

from flask import Blueprint, abort, current_app, g, url_for

from quizgen.course import damage, secret
from quizgen.course.members import LINKS_SECRET
from quizgen.course.model import Assessment
from quizgen.exam.store import ExamStore
from quizgen.platforms.lti import ledger
from quizgen.resources import BUILTIN_EXERCISES
from quizgen.web.common.running_course import course, running
from quizgen.web.practice import routes as practice
from quizgen.web.practice.catalogue import Catalogue
from quizgen.web.practice.codes import Dealer
from quizgen.web.practice.offer import Practice

routes = Blueprint("set", __name__, url_prefix="/sets/<set>")
routes.register_blueprint(practice.routes)


def class_set() -> str:
    """The secret in the address of what the students' own pages offer."""
    key = secret.kept(course().private / LINKS_SECRET)
    return hmac.digest(key.encode(), b"the class's practice", "sha256").hex()[:24]


def catalogue(name: str) -> Catalogue:
    """Kept while the set holds the same exercises."""
    is_own = name == class_set()
    names = course().practice if is_own else ledger.links(running().folder).sets.get(name)
    if names is None:
        abort(404)
    kept: dict[str, Catalogue] = current_app.extensions.setdefault("catalogues", {})
    if name not in kept or kept[name].only != names:
        kept[name] = Catalogue([course().exercises, BUILTIN_EXERCISES], names)
    return kept[name]


class _CourseDealer(Dealer):
    """Deals no numbers that are on a sheet of any assessment."""

    def __init__(self) -> None:
        super().__init__(None)
        self._secret = secret.kept(course().private / LINKS_SECRET)

    def on_sheets(self) -> Sequence[frozenset[Hashable]]:
        taken: list[frozenset[Hashable]] = []
        for each in course().assessments.values():
            with damage.passing_over():
                taken += _dealer(each).on_sheets() if each.is_generated else ()
        return taken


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
    g.practice = Practice(catalogue(g.set), _CourseDealer())
    # As her own page, which led here, until she switches.
    g.usual_language = course().for_students if g.set == class_set() else ""
    g.home = url_for("set.practice.index")
