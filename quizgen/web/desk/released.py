"""Keep bookmarks and copied templates working, where they use an earlier release's names."""

import re
from typing import Any

from flask import url_for
from werkzeug.wrappers import Response

from quizgen.exam import hand_in
from quizgen.web.common import pages
from quizgen.web.desk.context import assessment_routes, generated, results, store
from quizgen.web.desk.pages import problem, refusal_status
from quizgen.web.desk.sections import Section

routes = assessment_routes("released", "/instructor")
section = Section(routes)

# quizgen has no such template, but a user's copy of it is still the first page of `serve`.
CLASS_PAGE = "web/instructor.html"
# That page names its neighbours by relative names, which now begin with "hand_in".
_EARLIER = re.compile(r"(?:shared\.instructor|instructor|hand_in)\.(.+)")
_RENAMED = {
    "overview": "hand_in.show",
    "schedule": "hand_in.change",
    **{name: f"one_exam.{name}" for name in ("report", "links", "sign_out")},
}


@routes.get("")
def overview() -> Response:
    return pages.see_other("hand_in.show", assessment=generated().name)


@routes.get("/report")
def report() -> Response:
    return pages.see_other("results.show", assessment=generated().name)


def renamed_url(error: Exception, endpoint: str, values: dict[str, Any]) -> str:
    name = _EARLIER.fullmatch(endpoint)
    present = _RENAMED.get(name[1], f"instructor.{name[1]}") if name else endpoint
    if present == endpoint:
        raise error
    return url_for(present, **values)


def class_page(values: dict[str, Any]) -> Response:
    """The user's CLASS_PAGE, from the values of the page of times."""
    marked = results()
    earlier = {
        "exam": marked.exam,
        "rows": list(zip(hand_in.statuses(store()), marked.students, strict=False)),
        "waiting": sum(1 for _ in marked.needing_person()),
        "problem": problem(),
    }
    return pages.render(CLASS_PAGE, refusal_status() or 200, **(values | earlier))
