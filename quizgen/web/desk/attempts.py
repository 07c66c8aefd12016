"""One student's homework: all her attempts, the one that counts, and what she is granted."""

from dataclasses import replace

from flask import abort, request
from werkzeug.wrappers import Response

from quizgen.course import homework
from quizgen.course.model import MOST_ATTEMPTS
from quizgen.errors import changed_meanwhile, refusal
from quizgen.exam import hand_in
from quizgen.exam.grading.counting import counting
from quizgen.exam.results import results_of
from quizgen.exam.sitting import attempts
from quizgen.exam.sitting.attempts import Sitting
from quizgen.exam.sitting.schedule import Granted, Phase
from quizgen.web.common.pages import see_other
from quizgen.web.desk.context import assessment_routes, generated, store
from quizgen.web.desk.pages import attempt, page, tell
from quizgen.web.desk.sections import Section
from quizgen.web.desk.sheets import scheduling

routes = assessment_routes("attempts", "/online/students")
section = Section(routes, help="guides/homework.html")


def _sittings(position: int) -> list[Sitting]:
    sheet = next((s for s in attempts.sittings(store()) if s.position == position), None)
    return attempts.sittings(store(), (sheet or abort(404)).owner)


@routes.get("/<int:position>")
def show(position: int) -> Response:
    own, plan, now = _sittings(position), hand_in.schedule(store()), hand_in.present()
    marked, who = results_of(store(), [sitting.id for sitting in own]), own[0].owner
    granted = plan.granted.get(who, Granted())
    over = (r for r in marked.present if plan.phase(now, r.sheet.student.id) is Phase.RELEASED)
    used = {*plan.finished, *(result.sheet.student.id for result in over)}
    return page(
        "attempts",
        student=marked.students[0].sheet.student,
        marked=marked,
        counts=counting(marked.students, marked.counts),
        receipts=hand_in.receipts(store()),
        plan=plan,
        now=now,
        granted=granted,
        version=str(granted),
        left=homework.attempts_left(generated(), replace(plan, finished=used), own),
        for_field=scheduling.for_field,
    )


@routes.post("/<int:position>")
def grant(position: int) -> Response:
    who, form = _sittings(position)[0].owner, request.form

    def action() -> Response:
        more = form["attempts"].strip() or "0"
        if not (more.isascii() and more.isdigit() and len(more) < 3 and int(more) <= MOST_ATTEMPTS):
            raise refusal("desk_need_whole", "attempts", low=0, high=MOST_ATTEMPTS)
        with store().writing():
            plan = hand_in.schedule(store())
            own = plan.granted.get(who, Granted())
            if form["seen"] != str(own):
                raise changed_meanwhile()
            if (until := scheduling.changed(form, "until", own.due)) is not None:
                moment = homework.read_moment(until, "until", plan.zone) if until else None
                if moment and (due := plan.due_for()) and moment < due:
                    raise refusal("desk_extension_too_early", "until")
                hand_in.extend(store(), who, moment.isoformat() if moment else "")
            if int(more) != own.attempts:
                hand_in.grant_attempts(store(), who, int(more))
        tell("desk_saved")
        return see_other(".show", position=position)

    return attempt(action, lambda: show(position))
