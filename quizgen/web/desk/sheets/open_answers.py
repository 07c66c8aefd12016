"""Marking open questions: one question at a time, student after student, with its rubric."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from flask import Blueprint, Response, abort, request
from werkzeug.wrappers import Response as AnyResponse

from quizgen.errors import QuizgenError
from quizgen.exam import decisions, undoing
from quizgen.exam.definition.model import Exam, Question, Sheet
from quizgen.exam.results import Results, StudentResult, current_results
from quizgen.exam.store import judgements, log
from quizgen.exam.store.authors import author
from quizgen.exam.timeline import Timeline, timelines
from quizgen.render.history import mark_in_words
from quizgen.web.common import pages
from quizgen.web.common.typesetting import sheet_presenters
from quizgen.web.desk import context, marking
from quizgen.web.desk.context import student_at
from quizgen.web.desk.pages import attempt, is_stale, problem
from quizgen.web.desk.sheets import marking_form
from quizgen.web.desk.sheets.conflicts import Conflict, refuse_stale, signed

routes = Blueprint("open", __name__, url_prefix="/open")


@dataclass(frozen=True)
class LastMark:
    """Saving turns the page, so the next one shows what was saved and offers to undo it."""

    sheet: Sheet
    label: str
    words: str
    timeline: Timeline


def _last_mark(exam: Exam) -> LastMark | None:
    """Of the marks in force, the latest that this marker gave to an open answer."""
    store, labels = context.store(), {question.label for question in exam.open_questions}
    marks = (mark for own in judgements.latest_overrides(store).values() for mark in own.values())
    mine = [mark for mark in marks if mark.author == author() and mark.label in labels]
    if not mine:
        return None
    last = max(mine, key=lambda mark: mark.number)
    step = decisions.find_question(store, last.student, last.label).step
    if not step.kind.by_hand:
        return None
    words, now = mark_in_words(step, last, pages.language()), timelines(store, last.student)
    return LastMark(store.sheet(exam, last.student), last.label, words, now[last.label])


def _takers(results: Results, question: Question) -> list[StudentResult]:
    """The absent too: on paper, an open answer may be all that someone wrote."""
    place, exercise = question.place - 1, question.exercise
    return [r for r in results.students if r.sheet.variants[place].exercise is exercise]


@routes.get("")
def index() -> Response:
    results = context.results()
    rows = []
    for question in results.exam.open_questions:
        takers = _takers(results, question)
        present = [result for result in takers if not result.absent]
        waiting = [result for result in present if result.marks[question.label].needs_person]
        if takers:
            rows.append(
                (question, (waiting or present or takers)[0].sheet, len(waiting), len(present))
            )
    return pages.page(
        "open_questions",
        exam=results.exam,
        rows=rows,
        queue=marking.queue(),
        last=_last_mark(results.exam),
    )


def _question(exam: Exam, student: str, label: str) -> Question:
    on_sheet = exam.questions_on(context.store().sheet(exam, student))
    found = (q for q in on_sheet if q.label == label and q.step.kind.by_hand)
    return next(found, None) or abort(404)


def _classmates(question: Question) -> list[Sheet]:
    sheets = context.store().sheets(context.store().exam())
    return [s for s in sheets if s.exercise_ids[question.place - 1] == question.exercise.id]


def _next_unmarked(sheets: Sequence[Sheet], position: int, label: str) -> Sheet | None:
    """The absent are skipped, unless nobody's work is in: then all of it is on paper."""
    store = context.store()
    marked, answers = judgements.latest_overrides(store), log.latest_answers(store)
    knows_who_sat = bool(answers or log.attendees(store))
    for sheet in sheets:
        who = sheet.student.id
        given, logged = marked.get(who, {}).get(label), answers.get(who, {}).get(label)
        if sheet.position <= position or (
            given and given.typed == (logged.typed if logged else "")
        ):
            continue
        if not (knows_who_sat and current_results(store, who).students[0].absent):
            return sheet
    return None


@routes.get("/<label>/<int:position>")
def answer(label: str, position: int) -> Response:
    """The form holds the mark that stands, or else what was typed and refused."""
    store, who = context.store(), student_at(position)
    with store.reading():
        results, now = current_results(store, who), timelines(store, who)
    result, question = results.students[0], _question(results.exam, who, label)
    step, timeline, sheets = question.step, now[label], _classmates(question)
    place = [sheet.position for sheet in sheets].index(position)
    stands = marking_form.fields_of(step, timeline.mark, pages.language().decimal_mark)
    was_typed = problem() and request.endpoint == f"{request.blueprint}.mark"
    typed = marking_form.fields_posted(step, request.form) if was_typed else None
    fields = stands if typed is None else typed
    return pages.page(
        "open_answer",
        400 if problem() else 200,
        exam=results.exam,
        result=result,
        step=step,
        label=label,
        presenter=sheet_presenters(results.exam, result.sheet)[question.place - 1],
        seen=timeline.answer_number,
        timeline=timeline,
        rubric=marking_form.rubric_edition(step),
        signed=signed,
        last=_last_mark(results.exam),
        place=place + 1,
        total=len(sheets),
        previous=sheets[place - 1] if place else None,
        following=sheets[place + 1] if place + 1 < len(sheets) else None,
        fields=fields,
        is_unsaved=bool(typed),
        refused={**fields, "problem": problem()} if problem() else {},
        is_conflict=is_stale(),
        queue=marking.queue(),
        has_own_focus=True,
    )


@routes.post("/<label>/<int:position>")
def mark(label: str, position: int) -> AnyResponse:
    store, who = context.store(), student_at(position)

    def action() -> AnyResponse:
        with store.writing():
            question = _question(store.exam(), who, label)
            typed = marking_form.fields_posted(question.step, request.form)
            _save(who, question, typed, request.form)
        if following := _next_unmarked(_classmates(question), position, label):
            return pages.see_other(".answer", label=label, position=following.position)
        return pages.see_other(".index")

    return attempt(action, lambda: answer(label, position))


def _save(who: str, question: Question, typed: Mapping[str, str], form: Mapping[str, str]) -> None:
    store, language, step = context.store(), pages.language(), question.step
    now = timelines(store, who)[question.label]
    stands = marking_form.fields_of(step, now.mark, language.decimal_mark)
    is_marked = bool(now.mark and now.mark.typed == (now.answer.typed if now.answer else ""))
    # Passing through a marked answer, or sending one form twice, decides nothing.
    is_same = is_marked and typed == stands
    refuse_stale(step, now, form["seen"], None if is_same else form.get("judged"))
    if is_same:
        return
    if form.get("rubric") not in (None, marking_form.rubric_edition(step)):
        raise Conflict(language.say("web_conflict_rubric"))
    if is_marked and "judged" not in form and typed.keys() <= {"comment"}:
        # A template copied before the form showed the mark sends nothing of it.
        if typed:
            raise QuizgenError(language.say("web_open_again"))
        return
    if not typed:
        raise QuizgenError(
            language.say("web_open_empty" if step.kind.rubric else "web_open_points_needed")
        )
    given = marking_form.read(step, typed, now.mark, stands)
    decisions.mark_open(
        store, who, question.label, given.points, given.met, given.comment, given.adjustment
    )


@routes.post("/<label>/<int:position>/undo")
def undo(label: str, position: int) -> AnyResponse:
    store, who = context.store(), student_at(position)
    step = _question(store.exam(), who, label).step

    def action() -> AnyResponse:
        with store.writing():
            refuse_stale(step, timelines(store, who)[label], None, request.form["judged"])
            undoing.undo_mark(store, who, label)
        return pages.see_other(".answer", label=label, position=position)

    return attempt(action, lambda: answer(label, position))
