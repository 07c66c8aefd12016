import html
import re
from dataclasses import dataclass
from pathlib import Path

import pytest
import requests

from quizgen.course import settings
from quizgen.course.model import load_course
from quizgen.web.students.home import open_site
from tests.desk.courses import enrol, finished, new_course, signed_in
from tests.lti.platform import INSTRUCTOR, Platform, running_platform, user


@dataclass
class Campus:
    """Requests are sent with no cookies."""

    folder: Path
    client: object
    platform: Platform
    tool: str

    def signed(self, account, link=None, **changes):
        """What the platform would have the browser post to the tool."""
        address = self.platform.start(account, link, **changes)
        return requests.get(address, headers={"Accept": "application/json"}).json()

    def post(self, signed):
        return requests.post(signed["launch_url"], signed, headers={"Sec-Fetch-Site": "cross-site"})

    def launch(self, account, link=None, **changes):
        return self.post(self.signed(account, link, **changes))

    def pick(self, **choice):
        ticket = self.field(self.launch("1"), "ticket")
        reply = requests.post(f"{self.tool}/lti/pick", {"ticket": ticket, **choice})
        requests.post(f"{self.platform.address}/picked", {"JWT": self.field(reply, "JWT")})
        return len(self.platform.links) - 1

    def field(self, page, name):
        return re.search(f'name="{name}" value="([^"]*)"', page.text)[1]

    def desk(self, path="", **form):
        reply = self.client.post(f"/lti{path}", data=form) if path else self.client.get("/lti")
        return html.unescape(finished(self.client, reply).text)


@pytest.fixture
def registered(tmp_path):
    enrol(folder := new_course(tmp_path / "Surveying"))
    settings.set_site(load_course(folder), "computer", "0", "", None)
    desk = (client := signed_in(folder)).application.extensions["desk"]
    open_site(desk)
    with running_platform(tool := desk.students.address(load_course(folder))) as platform:
        platform.enrol(
            user("1", "Pia Docente", roles=[INSTRUCTOR]),
            user("7002", "Ada Prova", "7001"),
            user("12", "Finto Bruno", email="BRUNO@example.org"),
        )
        client.post("/lti", data={"seen": "", **platform.details()})
        yield Campus(folder, client, platform, tool)
    desk.students.close()
    desk.close()


@pytest.fixture
def campus(registered):
    registered.launch("1")
    registered.desk("/connect", context="c1")
    return registered
