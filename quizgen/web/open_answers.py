"""Marking open questions: one question at a time, student after student, with its rubric."""

from collections.abc import Mapping, Sequence

from flask import Blueprint, Response, abort, request
from werkzeug.wrappers import Response as AnyResponse

from quizgen.errors import QuizgenError
from quizgen.exam import decisions, hand_in
from quizgen.exam.definition.model import Question, Sheet
from quizgen.exam.results import Results, StudentResult, current_results
from quizgen.exam.store import judgements
from quizgen.web import pages
from quizgen.web.instructor import student_at
from quizgen.web.site import site
from quizgen.web.typesetting import sheet_presenters

routes = Blueprint("open", __name__, url_prefix="/open")


def _takers(results: Results, question: Question) -> list[StudentResult]:
    """The absent too: on paper, an open answer may be all that someone wrote."""
    place, exercise = question.place - 1, question.exercise
    return [r for r in results.students if r.sheet.variants[place].exercise is exercise]


@routes.get("")
def index() -> Response:
    results = site().results()
    rows = []
    for question in results.exam.open_questions:
        takers = _takers(results, question)
        present = [result for result in takers if not result.absent]
        waiting = [result for result in present if result.marks[question.label].needs_person]
        if takers:
            rows.append(
                (question, (waiting or present or takers)[0].sheet, len(waiting), len(present))
            )
    return pages.page("open_questions", exam=results.exam, rows=rows)


def _question(results: Results, label: str) -> Question:
    on_sheet = results.exam.questions_on(results.students[0].sheet)
    return next((q for q in on_sheet if q.label == label and q.step.kind.by_hand), None) or abort(
        404
    )


def _classmates(question: Question) -> list[Sheet]:
    sheets = site().store.sheets(site().store.exam())
    return [s for s in sheets if s.exercise_ids[question.place - 1] == question.exercise.id]


def _next_unmarked(sheets: Sequence[Sheet], position: int, label: str) -> Sheet | None:
    marked = judgements.latest_overrides(site().store)
    later = (sheet for sheet in sheets if sheet.position > position)
    return next((s for s in later if label not in marked.get(s.student.id, {})), None)


@routes.get("/<label>/<int:position>")
def answer(label: str, position: int, refused: Mapping[str, str] | None = None) -> Response:
    store, who = site().store, student_at(position)
    results = current_results(store, who)
    result, question = results.students[0], _question(results, label)
    sheets = _classmates(question)
    place = [sheet.position for sheet in sheets].index(position)
    logged = hand_in.answers_of(store, who).get(label)
    return pages.page(
        "open_answer",
        400 if refused else 200,
        exam=results.exam,
        result=result,
        step=question.step,
        label=label,
        presenter=sheet_presenters(results.exam, result.sheet)[question.place - 1],
        seen=logged.number if logged else 0,
        place=place + 1,
        total=len(sheets),
        previous=sheets[place - 1] if place else None,
        following=sheets[place + 1] if place + 1 < len(sheets) else None,
        refused=refused or {},
    )


@routes.post("/<label>/<int:position>")
def mark(label: str, position: int) -> AnyResponse:
    store, who, form = site().store, student_at(position), request.form
    results = current_results(store, who)
    question, marked = _question(results, label), not results.students[0].marks[label].needs_person
    met = [n for n in range(1, len(question.step.kind.rubric) + 1) if f"met-{n}" in form]
    try:
        with store.writing():
            logged = hand_in.answers_of(store, who).get(label)
            if str(logged.number if logged else 0) != form["seen"]:
                raise QuizgenError(pages.language().say("web_review_changed"))
            written = form.get("points", "").strip()
            points = (
                decisions.read_points(written) if written or not question.step.kind.rubric else None
            )
            # Passing through an answer that is marked already must not wipe its mark.
            if met or written or not marked:
                decisions.mark_open(store, who, label, points, met, form.get("comment", ""))
            elif form.get("comment", "").strip():
                raise QuizgenError(pages.language().say("web_open_again"))
    except QuizgenError as error:
        return answer(label, position, {**form.to_dict(), "problem": error.cause})
    if following := _next_unmarked(_classmates(question), position, label):
        return pages.see_other(".answer", label=label, position=following.position)
    return pages.see_other(".index")
