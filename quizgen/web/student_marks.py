"""The instructor's page on one student: each answer and mark, and the forms that change them."""

from flask import Blueprint, Response, request
from werkzeug.wrappers import Response as AnyResponse

from quizgen.exam import decisions, hand_in, log
from quizgen.exam.results import current_results
from quizgen.exam.store import judgements
from quizgen.render.feedback import outcome_line
from quizgen.web import pages
from quizgen.web.crops import handwriting
from quizgen.web.instructor import attempted, site_address, student_at
from quizgen.web.site import site
from quizgen.web.typesetting import sheet_presenters


def add_to(routes: Blueprint) -> None:
    """Not a blueprint of its own: templates that users copied name these `instructor.student`."""
    routes.get("/students/<int:position>")(student)
    routes.post("/students/<int:position>")(decide)
    routes.get("/students/<int:position>/<label>.crop")(crop)


def student(position: int, problem: str = "") -> Response:
    store, who = site().store, student_at(position)
    results = current_results(store, who)
    exam, result = results.exam, results.students[0]
    return pages.page(
        "student",
        400 if problem else 200,
        exam=exam,
        result=result,
        outcome=outcome_line(exam, result),
        presenters=sheet_presenters(exam, result.sheet),
        neighbours=_neighbours(position),
        link=exam.hand_in_link(result.sheet, site_address()),
        extension=hand_in.schedule(store).extensions.get(who),
        receipt=hand_in.receipts(store).get(who),
        overrides=judgements.latest_overrides(store, who).get(who, {}),
        crops=log.crops(store, who),
        history=log.answer_log(store, who),
        problem=problem,
        refused=request.form if problem else {},
    )


def _neighbours(position: int) -> dict[str, int | None]:
    count = site().store.student_count()
    return {
        "previous": position - 1 if position else None,
        "next": position + 1 if position + 1 < count else None,
        "place": position + 1,
        "count": count,
    }


def decide(position: int) -> AnyResponse:
    store, who, form = site().store, student_at(position), request.form
    label = form.get("label", "")

    def override() -> None:
        points = decisions.read_points(form["points"])
        decisions.override_mark(store, who, label, points, form["reason"])

    problem = attempted(
        {
            "settle": lambda: decisions.settle_answer(store, who, label, form["text"]),
            "override": override,
            "clear": lambda: decisions.override_mark(store, who, label, None, ""),
            "extend": lambda: hand_in.extend(store, who, form["until"]),
            "unextend": lambda: hand_in.extend(store, who, ""),
        }
    )
    if problem:
        return student(position, problem)
    return pages.see_other(".student", position=position, _anchor=f"q-{label}" if label else None)


def crop(position: int, label: str) -> Response:
    return handwriting(site().store, student_at(position), label)
