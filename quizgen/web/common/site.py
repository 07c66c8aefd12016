"""What one running server offers, for its routes to reach."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from flask import current_app, g

from quizgen.exam.definition.model import Exam, Sheet
from quizgen.exam.results import Results, current_results
from quizgen.exam.sitting.attempts import sheet_with_token
from quizgen.exam.store import ExamStore
from quizgen.web.common.commits import GroupCommit
from quizgen.web.common.guards import Throttle
from quizgen.web.practice.catalogue import Catalogue
from quizgen.web.practice.codes import Dealer
from quizgen.workflows.own_templates import templates_digest


@dataclass(frozen=True)
class Site:
    catalogue: Catalogue
    dealer: Dealer
    exam_store: ExamStore | None
    # Where students reach the site, if the instructor has said.
    address: str = ""
    throttle: Throttle = field(default_factory=Throttle)
    # Of the user's templates, which are read once.
    templates_digest: str = field(default_factory=lambda: templates_digest(()))
    # The class's current results, where something remembers them.
    marked: Callable[[], Results] | None = None
    _sheets: dict[str, Sheet] = field(default_factory=dict, init=False, repr=False)

    @property
    def store(self) -> ExamStore:
        """For the routes that exist only beside an exam."""
        assert self.exam_store
        return self.exam_store

    @cached_property
    def printed(self) -> Exam:
        return self.store.printed_exam()

    @cached_property
    def commits(self) -> GroupCommit:
        return GroupCommit(self.store)

    def results(self) -> Results:
        return self.marked() if self.marked else current_results(self.store)

    def sheet_with(self, token: str) -> Sheet | None:
        """Sheets never change, and remembering them spares a save from waiting for the disk.

        The link may have been replaced since, so whoever acts on it asks `admits`.
        """
        if token not in self._sheets and (student := sheet_with_token(self.store, token)):
            self._sheets[token] = self.store.sheet(self.printed, student)
        return self._sheets.get(token)

    def admits(self, sheet: Sheet) -> bool:
        return sheet_with_token(self.store, sheet.token) is not None


def site() -> Site:
    """A course's sites hold several exams, and set `g.site` for each request."""
    current: Site = g.get("site") or current_app.extensions["quizgen"]
    return current
