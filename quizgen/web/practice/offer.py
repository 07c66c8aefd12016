"""What a practice site offers: its exercises, and who deals their numbers."""

from dataclasses import dataclass

from flask import current_app, g

from quizgen.web.practice.catalogue import Catalogue
from quizgen.web.practice.codes import Dealer


@dataclass(frozen=True)
class Practice:
    catalogue: Catalogue
    dealer: Dealer


def offered() -> Practice:
    """A course has several sets of exercises, and sets `g.practice` for each request."""
    current: Practice = g.get("practice") or current_app.extensions["practice"]
    return current
