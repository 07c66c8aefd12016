"""Answers from the browser: when hand-in is open, and who has started and finished."""

from dataclasses import dataclass

from flask import abort, request
from werkzeug.wrappers import Response

from quizgen.course import homework, settings, sheets
from quizgen.course.members import members
from quizgen.course.refusal import ChangedMeanwhile
from quizgen.desk.context import assessment_routes, course, desk, generated, store
from quizgen.desk.pages import attempt, page, tell
from quizgen.desk.sections import Link, Section
from quizgen.desk.student_pages import open_site
from quizgen.exam import hand_in
from quizgen.exam.sitting import attempts
from quizgen.exam.sitting.hand_in import Schedule, Standing
from quizgen.web import scheduling
from quizgen.web.pages import see_other

routes = assessment_routes("hand_in", "/online")
section = Section(routes, tab=Link("desk_online", "hand_in.show", 35), help="guides/homework.html")


@dataclass(frozen=True)
class Row:
    """A student, on the last sheet that they worked on."""

    position: int
    standing: Standing
    handed_in: int

    @property
    def state(self) -> str:
        return "finished" if self.standing.receipt else "started" if self.standing.answered else ""


def _rows() -> list[Row]:
    rows: dict[str, Row] = {}
    sittings = attempts.sittings(store())
    for position, standing in enumerate(hand_in.standings(store())):
        earlier = rows.get(who := sittings[position].owner)
        if not earlier or standing.answered or standing.receipt:
            count = (earlier.handed_in if earlier else 0) + bool(standing.receipt)
            rows[who] = Row(position, standing, count)
    return list(rows.values())


def _version(plan: Schedule) -> str:
    return f"from {plan.opens} to {plan.closes}"


@routes.get("")
def show() -> Response:
    plan = hand_in.schedule(store())
    return page(
        "hand_in",
        plan=plan,
        phase=plan.phase(hand_in.present()),
        version=_version(plan),
        for_field=scheduling.for_field,
        rows=_rows(),
        owner=lambda student: student.id,
        still_writing=hand_in.still_writing(store()),
        late_answers=scheduling.late_by_student(store(), plan),
        without_sheet=[] if plan.is_homework else sheets.without_sheet(members(course()), store()),
        address=desk().students.address(course()),
        is_served=desk().students.is_on,
    )


@routes.post("")
def change() -> Response:
    form = request.form
    actions = scheduling.actions(store(), form)
    if generated().is_homework:
        actions["times"] = lambda: homework.set_due(
            store(), homework.read_moment(form["closes"], "closes")
        )

    def action() -> Response:
        with store().writing():
            if form["action"] == "times" and form["seen"] != _version(hand_in.schedule(store())):
                raise ChangedMeanwhile
            (actions.get(form["action"]) or abort(400))()
        return see_other(".show")

    return attempt(action, show)


@routes.post("/site")
def let_in() -> Response:
    def action() -> Response:
        port, address = str(course().site_port), course().site_address
        settings.set_site(course(), request.form["reach"], port, address, None)
        open_site(desk())
        tell("desk_site_opened" if course().site_is_public else "desk_site_to_try")
        return see_other(".show")

    return attempt(action, show)
