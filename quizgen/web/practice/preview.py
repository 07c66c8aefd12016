"""An author's view of one exercise file. The page reloads itself when the file is saved."""

from functools import lru_cache
from pathlib import Path

from flask import Flask, Response, request

from quizgen.checking.finding import Finding
from quizgen.errors import QuizgenError
from quizgen.exercise.draw import draw
from quizgen.exercise.load import load
from quizgen.exercise.model import Exercise
from quizgen.exercise.solve import solve
from quizgen.web.common import pages
from quizgen.web.common.guards import refuse_other_hosts
from quizgen.web.common.typesetting import lettered
from quizgen.web.practice.catalogue import Stamp, stamp
from quizgen.workflows.checking import check_exercise
from quizgen.yamlfile import read_source

_LINES_AROUND = 3


def create_preview(path: Path) -> Flask:
    app = pages.base_app()
    app.before_request(refuse_other_hosts)
    app.add_url_rule("/", "preview", lambda: _page(path))
    app.add_url_rule("/version", "version", lambda: _version(stamp(path)))
    return app


def _version(state: Stamp) -> str:
    return f"{state[1]}-{state[2]}"


@lru_cache(maxsize=1)
def _checked(state: Stamp) -> tuple[Exercise, tuple[Finding, ...]]:
    exercise = load(state[0])
    return exercise, tuple(check_exercise(exercise))


def _page(path: Path) -> Response:
    state, seed = stamp(path), request.args.get("seed", 1, int)
    findings: tuple[Finding, ...] = ()

    def show(presenter: object) -> Response:
        return pages.page(
            "preview",
            file=path.name,
            version=_version(state),
            seed=seed,
            findings=[(finding, _excerpt(path, finding)) for finding in findings],
            presenter=presenter,
        )

    try:
        exercise, findings = _checked(state)
        return show(lettered(solve(draw(exercise.with_grids(), seed)), pages.language()))
    except QuizgenError as error:
        if not any(finding.is_error for finding in findings):
            findings = (Finding.of(error), *findings)
        return show(None)


def _excerpt(path: Path, finding: Finding) -> list[tuple[int, str]]:
    """The numbered lines around an error."""
    if not (finding.is_error and finding.place and (line := finding.place.line)):
        return []
    try:
        lines = read_source(path).splitlines()
    except QuizgenError:
        return []
    return [(n, text) for n, text in enumerate(lines, 1) if abs(n - line) <= _LINES_AROUND]
