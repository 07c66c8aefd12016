"""Correct an exam after it was sat: see whose grade changes, apply it, and undo it."""

import secrets
from dataclasses import replace
from urllib.parse import urlencode

from flask import abort, request, url_for
from werkzeug.wrappers import Response

from quizgen.course.refusal import Refusal
from quizgen.desk import correction_form
from quizgen.desk.context import assessment_routes, desk, generated, results, store
from quizgen.desk.jobs import Message
from quizgen.desk.pages import explain, page, refused, say, start, tell
from quizgen.desk.sections import Link, Section
from quizgen.errors import QuizgenError
from quizgen.exam.definition.load import read_blueprint
from quizgen.exam.grading import history
from quizgen.exam.store import ExamStore
from quizgen.exercise.text import Text
from quizgen.exercise.wording import Wording
from quizgen.render.markup import BROWSER
from quizgen.web.pages import language, see_other
from quizgen.workflows import regrading
from quizgen.workflows.folder import Progress, exclusively
from quizgen.workflows.grading import publish
from quizgen.workflows.regrading import Proposal

routes = assessment_routes("correcting", "/corrections")
section = Section(
    routes, tab=Link("corrections", "correcting.show", 50), help="guides/something-was-wrong.html"
)

_PROPOSALS_KEPT = 8


def _line(target: correction_form.Target, text: Text) -> str:
    """With the numbers of the first student who has that exercise."""
    first = target.fields[0]
    variants = (result.sheet.variants[first.place - 1] for result in results().students)
    variant = next((each for each in variants if each.exercise.id == first.exercise.id), None)
    if variant is None:
        return BROWSER.line(text.source(language().code))
    return BROWSER.line(Wording(variant, language()).fill(text))


def _files_differ() -> bool:
    stored = [store().printed_exam().blueprint, store().exam().blueprint]
    try:
        return read_blueprint(generated().exam_file, stored).content != stored[-1].content
    except QuizgenError:
        return False


@routes.get("")
def show() -> Response:
    exam, students = store().exam(), store().students()
    return page(
        "corrections",
        exam=exam,
        targets=correction_form.targets(exam).values(),
        line=_line,
        students=students,
        records=[
            (record, history.described(exam, record.before, record.after, students, language()))
            for record in reversed(history.records(store()))
        ],
        has_old_rules=regrading.has_old_rules(store()),
        files_differ=_files_differ(),
    )


@routes.get("/question")
def question() -> Response:
    exam = store().exam()
    target = correction_form.targets(exam).get(request.values.get("question", "")) or abort(404)
    step = target.fields[0].step
    return page(
        "correct",
        exam=exam,
        target=target,
        step=step,
        line=_line,
        known=step.kind.acceptable(step),
        typed=request.values,
    )


@routes.post("")
def propose() -> Response:
    at, folder, form = desk(), generated().folder, request.form
    try:
        correction = correction_form.correction_in(form, generated())
        regrading.corrected(store(), correction)
    except QuizgenError as error:
        own = error if isinstance(error, Refusal) else _without_place(error)
        refused(own, form["do"] if form.get("do", "") in form else "")
        return question() if "question" in form else show()
    key = secrets.token_hex(8)

    def work(_: Progress) -> list[Message]:
        with ExamStore(folder) as own_store:
            proposal = regrading.propose(own_store, correction, at.marks.results(folder))
        at.proposals = dict([*at.proposals.items(), ((folder, key), proposal)][-_PROPOSALS_KEPT:])
        return []

    typed = urlencode(list(form.items(multi=True)))
    back = f"{url_for('.question')}?{typed}" if "question" in form else url_for(".show")
    return start(say("desk_working_out"), work, url_for(".review", key=key), back)


def _without_place(error: QuizgenError) -> QuizgenError:
    """What was typed stands in no file."""
    return error if request.form.get("do") == "files" else QuizgenError(error.cause)


def _proposal(key: str) -> Proposal:
    proposal = desk().proposals.get((generated().folder, key))
    if proposal and proposal.revision == store().revision():
        return proposal
    tell("desk_proposal_gone", "warn")
    return abort(see_other(".show"))


@routes.get("/<key>")
def review(key: str) -> Response:
    proposal, exam = _proposal(key), store().exam()
    after = proposal.blueprint or exam.blueprint
    return page(
        "proposal",
        proposal=proposal,
        lines=history.described(exam, exam.blueprint, after, store().students(), language()),
        out_of=exam.scale.out_of,
        shifts=[change.shift(exam.scale.out_of) for change in proposal.changes],
        warnings=[explain(QuizgenError(each.message)) for each in proposal.findings],
    )


@routes.post("/<key>")
def apply(key: str) -> Response:
    proposal, marks, folder = _proposal(key), desk().marks, generated().folder
    if proposal.blueprint:
        reason = request.form.get("reason", "").strip()
        proposal = replace(proposal, blueprint=replace(proposal.blueprint, reason=reason))
    regrading.record(store(), proposal)
    tell("desk_applied")

    def work(progress: Progress) -> list[Message]:
        with ExamStore(folder) as own, exclusively(folder):
            pdf = (folder / "feedback").is_dir()
            publish(own, marks.results(folder), pdf=pdf, progress=progress)
        return []

    return start(say("desk_marking_answers"), work, url_for(".show"))
