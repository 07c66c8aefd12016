"""The instructor's page on one student: each answer and mark, and the forms that change them."""

from collections.abc import Mapping

from flask import Blueprint, Response, request
from werkzeug.wrappers import Response as AnyResponse

from quizgen.errors import QuizgenError
from quizgen.exam import decisions, hand_in, log, undoing
from quizgen.exam.results import current_results, results_of
from quizgen.exam.sitting import attempts
from quizgen.exam.store import judgements
from quizgen.exam.timeline import timelines
from quizgen.render import history
from quizgen.render.feedback import outcome_line
from quizgen.web.common import pages
from quizgen.web.common.crops import handwriting
from quizgen.web.common.site import site
from quizgen.web.common.typesetting import sheet_presenters
from quizgen.web.desk.sheets.conflicts import Conflict, refuse_stale, signed
from quizgen.web.desk.sheets.instructor import attempted, site_address, student_at

_DECISIONS = ("settle", "override", "clear", "undo-answer", "undo-mark")


def add_to(routes: Blueprint) -> None:
    """Not a blueprint of its own: templates that users copied name these `instructor.student`."""
    routes.get("/students/<int:position>")(student)
    routes.post("/students/<int:position>")(decide)
    routes.get("/students/<int:position>/<label>.crop")(crop)


def student(position: int, problem: str = "", is_conflict: bool = False) -> Response:
    store, who = site().store, student_at(position)
    with store.reading():
        results, now = current_results(store, who), timelines(store, who)
    exam, result, plan = results.exam, results.students[0], hand_in.schedule(store)
    owner = result.sheet.owner
    return pages.page(
        "student",
        400 if problem else 200,
        exam=exam,
        result=result,
        outcome=outcome_line(exam, result),
        presenters=sheet_presenters(exam, result.sheet),
        neighbours=_neighbours(position),
        link=exam.hand_in_link(result.sheet, site_address()),
        extension=plan.due_for(owner) if owner in plan.extensions else None,
        attempts=_attempts(owner),
        receipt=hand_in.receipts(store).get(who),
        overrides=judgements.latest_overrides(store, who).get(who, {}),
        crops=log.crops(store, who),
        history=log.answer_log(store, who),
        timelines=now,
        entries=history.entries(store, who, pages.language()),
        signed=signed,
        problem=problem,
        is_conflict=is_conflict,
        refused=request.form if problem else {},
    )


def _attempts(student_id: str) -> dict[str, int]:
    """How many she has, and which counts. Empty if she has but one."""
    own = [sitting.id for sitting in attempts.sittings(site().store, student_id)]
    if len(own) < 2:
        return {}
    (grade,) = results_of(site().store, own).counted.students
    return {"count": len(own), "counts": grade.sheet.attempt}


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
    if form["action"] in _DECISIONS:
        try:
            label = _decide_on_question(who, form)
        except QuizgenError as error:
            return student(position, error.cause, isinstance(error, Conflict))
        return pages.see_other(".student", position=position, _anchor=f"q-{label}")
    problem = attempted(
        {
            "extend": lambda: hand_in.extend(store, who, form["until"]),
            "unextend": lambda: hand_in.extend(store, who, ""),
        }
    )
    return student(position, problem) if problem else pages.see_other(".student", position=position)


def _decide_on_question(who: str, form: Mapping[str, str]) -> str:
    """Do the form's action, unless its page was stale, and return the question's label."""
    store = site().store
    with store.writing():
        question = decisions.find_question(store, who, form.get("label", ""))
        label = question.label
        now = timelines(store, who)[label]
        refuse_stale(question.step, now, form.get("seen"), form.get("judged"))
        match form["action"]:
            case "settle":
                decisions.settle_answer(store, who, label, form["text"])
            case "override":
                points = decisions.read_points(form["points"])
                decisions.override_mark(store, who, label, points, form["reason"])
            case "clear":
                decisions.override_mark(store, who, label, None, "")
            case "undo-answer":
                undoing.undo_answer(store, who, label)
            case "undo-mark":
                undoing.undo_mark(store, who, label)
    return label


def crop(position: int, label: str) -> Response:
    return handwriting(site().store, student_at(position), label)
