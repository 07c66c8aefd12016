import re

from quizgen.resources import MANUAL
from quizgen.web.desk.parts import sections


def test_each_part_of_the_desk_leads_to_a_place_in_the_manual():
    for section in sections():
        name, _, anchor = section.help.partition("#")
        page = (MANUAL / name).read_text("utf-8")
        assert f'id="{anchor or "furo-main-content"}"' in page, section.help


def test_help_goes_by_the_page(client):
    (link,) = re.findall(r'href="(/manual/[^"]*)"', client.get("/class").text)
    assert link == "/manual/guides/first-exam.html#add-your-class"
    assert "Drop in the class list" in client.get(link).text


def test_only_the_manual_is_served_there(client):
    assert client.get("/manual/../pyproject.toml").status_code == 404
    assert client.get("/manual/%2e%2e/pyproject.toml").status_code == 404
