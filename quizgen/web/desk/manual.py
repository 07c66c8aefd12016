"""The manual, as the site that was built with the package, and each page's way into it."""

import hashlib
import re
from base64 import b64encode

from flask import Blueprint, Response, send_from_directory

from quizgen.errors import refusal
from quizgen.resources import MANUAL
from quizgen.web.common.guards import content_policy
from quizgen.web.desk.sections import Section

routes = Blueprint("manual", __name__, url_prefix="/manual")
_INLINE_SCRIPT = re.compile(rb"<script>(.*?)</script>", re.DOTALL)


@routes.get("/<path:name>")
def page(name: str) -> Response:
    if not MANUAL.is_dir():
        raise refusal("desk_no_manual")
    response = send_from_directory(MANUAL, name, conditional=False)
    if response.mimetype == "text/html":
        response.direct_passthrough = False
        own = (hashlib.sha256(script) for script in _INLINE_SCRIPT.findall(response.get_data()))
        scripts = "".join(f" 'sha256-{b64encode(each.digest()).decode()}'" for each in own)
        policy = content_policy("'self' 'unsafe-inline'", scripts=f"'self'{scripts}")
        response.headers["Content-Security-Policy"] = policy
    return response


section = Section(routes)
