"""How a part of the desk plugs in: its routes, and its places in the navigation."""

from collections.abc import Callable
from dataclasses import dataclass

from flask import Blueprint

from quizgen.course.model import Assessment


def _is_generated(assessment: Assessment) -> bool:
    return assessment.is_generated


@dataclass(frozen=True)
class Link:
    phrase: str
    endpoint: str
    # Links are sorted by it.
    order: int
    # For a tab or a download: which assessments have it.
    applies: Callable[[Assessment], bool] = _is_generated
    # Other blueprints on whose pages this link is the current one.
    also: tuple[str, ...] = ()


@dataclass(frozen=True)
class Section:
    routes: Blueprint
    # In the course's menu.
    menu: Link | None = None
    # Among an assessment's tabs.
    tab: Link | None = None
    # On an assessment's Results page. The phrase PHRASE_help says what each is for.
    exports: tuple[Link, ...] = ()
    # In the course's Settings, in the same way.
    course_exports: tuple[Link, ...] = ()
    # Where Help leads from its pages, within the manual's site.
    help: str = "index.html"
