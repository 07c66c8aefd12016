"""The instructor's pages: times, who has handed in, the report and the links."""

import base64
import hashlib
import hmac
import re
from collections.abc import Callable

from flask import Blueprint, Response, abort, g, request
from werkzeug.wrappers import Response as AnyResponse

from quizgen.course.rules import late_fields
from quizgen.errors import QuizgenError
from quizgen.exam import hand_in
from quizgen.exam.results import current_results
from quizgen.render.report import report_html
from quizgen.tables.writers import csv_bytes
from quizgen.web.common import pages
from quizgen.web.common.guards import content_policy
from quizgen.web.common.links import link_rows
from quizgen.web.common.site import site
from quizgen.web.desk.sheets import scheduling
from quizgen.workflows.own_templates import templates_digest

routes = Blueprint("instructor", __name__, url_prefix="/instructor")


def _cookie_name() -> str:
    """Browsers share cookies between ports, and so between two exams on one computer."""
    return f"instructor-{site().store.setting('exam_code')}"


def _is_secret(text: str) -> bool:
    secret = site().store.setting("instructor_token")
    return bool(secret) and hmac.compare_digest(text.encode(errors="replace"), secret.encode())


def is_signed_in() -> bool:
    return _is_secret(request.cookies.get(_cookie_name(), ""))


@routes.before_request
def _admit() -> None:
    if g.get("admitted"):  # By the desk, which has its own secret and language.
        return
    g.language = site().printed.language
    if request.endpoint != "instructor.sign_in" and not is_signed_in():
        abort(pages.notice("web_sign_in", 403))


@routes.get("/key/<secret>")
def sign_in(secret: str) -> AnyResponse:
    """The secret moves to a cookie, so that a projected address bar does not show it."""
    if not _is_secret(secret):
        return pages.notice("web_sign_in", 403)
    response = pages.see_other(".overview")
    pages.remember(response, _cookie_name(), secret, None)
    return response


@routes.post("/sign-out")
def sign_out() -> AnyResponse:
    response = pages.see_other("practice.index")
    pages.remember(response, _cookie_name(), "", 0)
    return response


def student_at(position: int) -> str:
    """Addresses name a student by position, since an id may hold any character."""
    return site().store.student_at(position) or abort(404)


def site_address() -> str:
    return site().address or request.url_root.rstrip("/")


@routes.get("")
def overview(problem: str = "") -> Response:
    store = site().store
    plan, results = hand_in.schedule(store), current_results(store)
    return pages.page(
        "instructor",
        400 if problem else 200,
        exam=results.exam,
        plan=plan,
        phase=plan.phase(hand_in.present()),
        now=hand_in.present(),
        for_field=scheduling.for_field,
        version=scheduling.version(plan),
        late_fields=late_fields(plan.late),
        is_released=plan.is_released(hand_in.present()),
        rows=list(zip(hand_in.statuses(store), results.students, strict=False)),
        waiting=sum(1 for _ in results.needing_person()),
        still_writing=hand_in.still_writing(store),
        late_answers=scheduling.late_by_student(store, plan),
        templates_changed=templates_digest(()) != site().templates_digest,
        address=site_address(),
        problem=problem,
    )


@routes.post("")
def schedule() -> AnyResponse:
    problem = attempted(scheduling.actions(site().store, request.form))
    return overview(problem) if problem else pages.see_other(".overview")


def attempted(actions: dict[str, Callable[[], None]]) -> str:
    """Do the form's action, and return why it was refused, if it was."""
    action = actions.get(request.form["action"]) or abort(400)
    try:
        action()
    except QuizgenError as error:
        return error.cause
    return ""


@routes.get("/report")
def report() -> Response:
    html = report_html(current_results(site().store))
    # Users' text is escaped, so every style element is the template's own.
    digests = (
        base64.b64encode(hashlib.sha256(style.encode()).digest()).decode()
        for style in re.findall(r"<style>(.*?)</style>", html, re.DOTALL)
    )
    policy = content_policy(" ".join(f"'sha256-{digest}'" for digest in digests) or "'none'")
    return Response(html, headers={"Content-Security-Policy": policy})


@routes.get("/links.csv")
def links() -> Response:
    table = csv_bytes(link_rows(site().store, site_address()), decimal_mark=g.language.decimal_mark)
    headers = {"Content-Disposition": "attachment; filename=links.csv"}
    return Response(table, mimetype="text/csv", headers=headers)
