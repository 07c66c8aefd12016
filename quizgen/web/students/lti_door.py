"""The routes that a platform calls, on the students' site."""

import logging
import secrets
from typing import TYPE_CHECKING

from flask import Blueprint, abort, current_app, g, jsonify, redirect, request
from werkzeug.wrappers import Response

from quizgen.course.gradebook import column_of
from quizgen.course.library import by_subject, flaws, offers
from quizgen.course.members import link_tokens
from quizgen.language import get_language
from quizgen.platforms import lti
from quizgen.platforms.lti import exchange, grades, ledger, people
from quizgen.platforms.lti.platform import Platform, origin, registered, tool_addresses
from quizgen.web.common import pages
from quizgen.web.common.guards import content_policy
from quizgen.web.common.running_course import course, running

if TYPE_CHECKING:
    from quizgen.platforms.lti.launches import Door, Launch, Tickets

routes = Blueprint("lti", __name__, url_prefix="/lti")
FROM_OTHER_SITES = ("lti.login", "lti.launch")
_PICKING_SECONDS = 3600
_log = logging.getLogger(__name__)


@routes.before_request
def _prepare() -> None:
    if not lti.is_installed():
        abort(404)
    from quizgen.platforms.lti.launches import Door, Tickets

    if course().for_students:
        g.language = get_language(course().for_students)
    current_app.extensions.setdefault("lti", (Door(running().folder), Tickets(_PICKING_SECONDS)))


def _kept() -> tuple["Door", "Tickets[Launch]"]:
    kept: tuple[Door, Tickets[Launch]] = current_app.extensions["lti"]
    return kept


def _platform() -> Platform:
    return registered(running().folder) or abort(404)


def _launch_url() -> str:
    return tool_addresses(running().students.address(course()))["launch"]


def _notice(phrase: str, status: int, detail: str = "", **details: object) -> Response:
    text = pages.language().say(phrase, **details)
    return pages.render("desk/lti/notice.html", status, text=text, detail=detail)


def _refused(error: Exception) -> Response:
    _log.warning("a launch was refused: %r", str(error)[:300])
    return _notice("lti_refused", 403, pages.language().tell(error)[:300])


@routes.get("/keys")
def keys() -> Response:
    from quizgen.platforms.lti.keys import key_set

    return jsonify(key_set(running().folder))


@routes.route("/login", methods=["GET", "POST"])
def login() -> Response:
    from quizgen.platforms.lti.launches import Refused

    try:
        return redirect(_kept()[0].login(_platform(), request.values, _launch_url()))
    except Refused as error:
        return _refused(error)


@routes.post("/launch")
def launch() -> Response:
    from quizgen.platforms.lti.launches import Refused

    try:
        told = _kept()[0].launch(_platform(), request.form)
    except Refused as error:
        return _refused(error)
    teaches = people.teaches(told.roles)
    if not exchange.admits(course(), told.context, may_ask=teaches):
        return _notice("lti_ask_at_desk" if teaches else "lti_other_course", 403)
    if told.picking:
        return _picker(told) if teaches else _notice("lti_only_instructors", 403)
    if name := told.custom.get("practice"):
        is_known = name in ledger.links(running().folder).sets
        return pages.see_other("set.practice.index", set=name) if is_known else _gone()
    name = told.custom.get("assessment", "")
    if name and name not in course().assessments:
        return _gone()
    if name and told.column:
        exchange.link(course(), name, told.column)
    if people.studies(told.roles):
        return _to_own_page(told, name)
    return _for_staff(name) if teaches else _notice("lti_only_students", 403)


def _gone() -> Response:
    return _notice("lti_gone", 404)


def _to_own_page(told: "Launch", name: str) -> Response:
    if people.member_with(course(), told.person.account) is None:
        people.take_in(course(), [told.person])
    member = people.member_with(course(), told.person.account)
    if member is None or member.withdrawn:
        return _notice("lti_withdrawn" if member else "lti_who_are_you", 403)
    own = next(token for token, m in link_tokens(course()).items() if m.id == member.id)
    return pages.see_other("me.enter", own=own, **({"name": name} if name else {}))


def _for_staff(name: str) -> Response:
    lines = grades.lines(running().marks, course())
    own = [line.state for line in lines if name in ("", line.assessment.name)]
    arrived = own.count(grades.State.ARRIVED)
    title = course().assessments[name].title if name else course().title
    detail = pages.language().say("lti_tally", arrived=arrived, waiting=len(own) - arrived)
    return _notice("lti_for_staff", 200, detail, title=title)


def _picker(told: "Launch", problem: str = "") -> Response:
    _kept()[1].keep(ticket := secrets.token_urlsafe(24), told)
    return pages.render(
        "desk/lti/picker.html",
        422 if problem else 200,
        course=course(),
        ticket=ticket,
        problem=problem,
        title=request.form.get("title", ""),
        subjects=by_subject(course()),
        flaws=flaws(course()),
    )


@routes.post("/pick")
def pick() -> Response:
    from quizgen.platforms.lti.launches import deep_link

    told, form = _kept()[1].take(request.form.get("ticket", "")), request.form
    if told is None or not exchange.admits(course(), told.context, may_ask=False):
        return _notice("lti_refused", 403)
    chosen, out_of = course().assessments.get(form.get("assessment", "")), None
    if chosen and chosen.is_generated:
        title, custom = chosen.title, {"assessment": chosen.name}
        out_of = float(column_of(running().marks, chosen).top)
        exchange.link(course(), chosen.name, "")
    elif exercises := [name for name in offers(course()) if name in form.getlist("exercise")]:
        title = form.get("title", "").strip() or pages.language().say("web_practice")
        custom = {"practice": secrets.token_hex(12)}
        with ledger.edited(running().folder) as links:
            links.sets[custom["practice"]] = exercises
    else:
        return _picker(told, "desk_publish_tick_one")
    reply = deep_link(running().folder, _platform(), told, _launch_url(), title, custom, out_of)
    back = told.picking["deep_link_return_url"]
    response = pages.render("desk/lti/picked.html", address=back, reply=reply, title=title)
    posting = f"{origin(back)} {_platform().framed_by}"
    response.headers["Content-Security-Policy"] = content_policy(forms=posting)
    return response
