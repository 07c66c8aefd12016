"""The term's gradebook, and how its grade is made up."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import count, takewhile

from flask import Blueprint, request
from werkzeug.wrappers import Response

from quizgen.course import assessments, gradebook, settings, storage
from quizgen.course.provisional import provisional_in
from quizgen.course.settings import GroupForm, TermForm
from quizgen.course.term import Row, Use
from quizgen.platforms.exporting import term_gradebook
from quizgen.quantities import printing
from quizgen.tables.writers import csv_bytes, xlsx_bytes
from quizgen.web.common.pages import language, see_other
from quizgen.web.desk.context import course, desk
from quizgen.web.desk.pages import attempt, download, file_name, page, say, tell
from quizgen.web.desk.sections import Link, Section

routes = Blueprint("term", __name__, url_prefix="/term")
section = Section(
    routes, menu=Link("desk_gradebook", "term.show", 40), help="course.html#the-term-s-grade"
)


def _shown(rows: Sequence[Row]) -> Iterator[tuple[object, ...]]:
    """As texts: thousands of cells are slow to work out in a template."""
    words = language()
    meanings = {use: words.say(f"desk_use_{use}") for use in Use}

    @cache
    def number(value: Fraction | None, decimals: int = 2) -> str:
        return "–" if value is None else printing.shortest(value, words.decimal_mark, decimals)

    for row in rows:
        cells = [
            (number(c.result.grade, c.result.decimals) if c.result else "–", c.use, meanings[c.use])
            for c in row.cells.values()
        ]
        yield row.member, number(row.grade, 6), gradebook.status(course(), row), cells


@routes.get("")
def show() -> Response:
    columns = gradebook.columns_of(desk().marks, course())
    rows = gradebook.rows_of(course(), columns)
    return page(
        "term",
        columns=columns,
        lacking=gradebook.lacking(course(), columns),
        unlisted=assessments.unlisted(course()),
        rows=list(_shown(rows)),
        provisional=provisional_in(columns, rows),
        warnings={
            system: [*map(language().tell, term_gradebook(course(), rows, system).notices)]
            for system in ("moodle", "canvas")
        },
    )


@routes.get("/weights")
def weights() -> Response:
    return page("weights", version=storage.version_of(course().file))


def _typed() -> TermForm:
    form, listed = request.form, course().assessments.values()
    numbers = takewhile(lambda at: f"group-name-{at}" in form, count())
    keys = ("was", "name", "weight", "drop")
    return TermForm(
        {key: form[key].strip() for key in ("out_of", "pass", "round_to")},
        [GroupForm(*(form[f"group-{key}-{at}"].strip() for key in keys)) for at in numbers],
        {
            each.name: (form[f"in-{each.name}"], form[f"weight-{each.name}"])
            for each in listed
            if f"in-{each.name}" in form
        },
        {each.name: form[f"keeps-{each.name}"] for each in listed if f"keeps-{each.name}" in form},
    )


@routes.post("/weights")
def change() -> Response:
    def action() -> Response:
        settings.set_term(course(), _typed(), request.form["seen"])
        tell("desk_saved")
        return see_other(".show")

    return attempt(action, weights)


@routes.get("/gradebook.<any(xlsx, csv):suffix>")
def table(suffix: str) -> Response:
    rows = gradebook.table(course(), gradebook.columns_of(desk().marks, course()), language())
    if suffix == "csv":
        content = csv_bytes(rows, decimal_mark=language().decimal_mark)
    else:
        content = xlsx_bytes({say("desk_gradebook"): rows})
    return download(content, f"{course().title} {file_name(f'gradebook.{suffix}')}")


@routes.get("/<any(moodle, canvas):system>.csv")
def for_platform(system: str) -> Response:
    rows = gradebook.rows_of(course(), gradebook.columns_of(desk().marks, course()))
    book = term_gradebook(course(), rows, system)
    return download(book.content, f"{course().title} {system}.csv")
