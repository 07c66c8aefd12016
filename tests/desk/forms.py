"""Every form of the desk, as a browser would send it untouched."""

import re
from dataclasses import dataclass
from io import BytesIO

from lxml import html

from tests.desk.courses import add_answered_exam, finished

_PASSED_BY = re.compile(r"/manual/|/(bank|patterns)/|/(feedback|solutions)|variant=|\.\w{3,4}$")


@dataclass(frozen=True)
class SentForm:
    action: str
    values: list[tuple[str, str]]
    # The fields that one types in.
    typed: list[str]
    has_file: bool

    def send(self, client, file=None, **changes):
        data = {name: [v for n, v in self.values if n == name] for name, _ in self.values}
        if file:
            data["file"] = BytesIO(file), "sent.csv"
        return finished(client, client.post(self.action, data=data | changes))


def fill_course(client, folder):
    add_answered_exam(folder)
    for kind in ("exam", "homework"):
        client.post("/assessments", data={"kind": kind})


def _forms_on(page, address):
    for form in page.forms:
        if form.method != "POST":
            continue
        texts = form.xpath(".//textarea | .//input[@type='text' or not(@type)]")
        typed = [each.name for each in texts if each.name]
        has_file = bool(form.xpath(".//input[@type='file']"))
        for button in form.xpath(".//button[not(@form)]") or [form]:
            pressed = [(button.get("name"), button.get("value", ""))] if button.get("name") else []
            action = button.get("formaction") or form.get("action") or address
            yield SentForm(action, [*form.form_values(), *pressed], typed, has_file)


def every_form(client):
    """One of each, though many students or questions may have the like."""
    waiting, seen, found = ["/"], set(), {}
    while waiting:
        reply = client.get(waiting.pop(), follow_redirects=True)
        page = html.fromstring(reply.text)
        for form in _forms_on(page, reply.request.full_path):
            found.setdefault(_shape(f"{form.action} {form.typed} {form.values[-1:]}"), form)
        for link in page.xpath("//a[starts-with(@href, '/')]/@href"):
            if _shape(link) not in seen and not _PASSED_BY.search(link):
                seen.add(_shape(link))
                waiting.append(link)
    return list(found.values())


def _shape(text):
    return re.sub(r"[0-9a-f]{16}|\d+", "0", text)


def contents(folder):
    """Every file that is the instructor's."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path: path.read_bytes() for path in paths if not path.name.endswith("lock")}
