"""What one running server offers, for its routes to reach."""

from dataclasses import dataclass, field
from functools import cached_property

from flask import current_app

from quizgen.exam.model import Exam
from quizgen.exam.store import ExamStore
from quizgen.web.catalogue import Catalogue
from quizgen.web.codes import Dealer
from quizgen.web.guards import Throttle


@dataclass(frozen=True)
class Site:
    catalogue: Catalogue
    dealer: Dealer
    exam_store: ExamStore | None
    # Where students reach the site, if the instructor has said.
    address: str = ""
    throttle: Throttle = field(default_factory=Throttle)

    @property
    def store(self) -> ExamStore:
        """For the routes that exist only beside an exam."""
        assert self.exam_store
        return self.exam_store

    @cached_property
    def printed(self) -> Exam:
        return self.store.printed_exam()


def site() -> Site:
    current: Site = current_app.extensions["quizgen"]
    return current
