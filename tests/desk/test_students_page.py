"""A student's one page: its practice, the ways back to it, and what the instructor is told."""

import re

import pytest

from quizgen.course.model import load_course
from quizgen.exam import hand_in
from quizgen.exam.store import ExamStore
from quizgen.web.students.home import create_site
from tests.desk.courses import CLASS, add_exam, answer, enrol, field
from tests.desk.test_students_site import own_link, set_homework

TWO = """\
title: Two
given: {n: {choose: [311, 977]}}
statement: Take {{ n }}.
steps: {d: {ask: Double, formula: 2 * n, tolerance: 0.1}}
"""
GIVES_AWAY = "Practice shows how to solve “A field”, which is in"


@pytest.fixture
def browser(client):
    return create_site(client.application.extensions["desk"]).test_client


def offer(client, *names):
    form = {"make": "pages", "exercise": [*names], "seen": field(client.get("/publish"), "seen")}
    return client.post("/publish", data=form, follow_redirects=True).text


def practice_on(page):
    return re.findall(r'href="(/sets/\w+/practice/[^"]+)"', page.text)


def test_her_page_offers_what_is_ticked_with_no_sheets_numbers(client, folder, browser):
    (folder / "exercises/two.yaml").write_text(TWO)
    enrol(folder)
    with ExamStore(add_exam(folder, exercises=["two"], students=CLASS[:1])) as store:
        taken = store.sheets(store.exam())[0].variants[0].given["n"]
    phone, own = browser(), own_link(folder, "7002")
    assert practice_on(phone.get(own)) == []
    offer(client, "two", "nothing-of-that-name")
    (address,) = practice_on(phone.get(own))
    for _ in range(12):
        page = phone.get(address, follow_redirects=True)
        assert f"Take {311 + 977 - taken:g}" in page.text
    assert f'href="{own}#practice"' in page.text
    shared = re.search(r'id="share" href="([^"]+)"', page.text)[1]
    assert own[4:] not in shared + browser().get(shared).text
    assert phone.get(address.replace("two", "field")).status_code == 404

    # An error in its file hides it for a while, and does not untick it.
    (folder / "exercises/two.yaml").write_text("title: Two\nsteps: [")
    offer(client, "field")
    (folder / "exercises/two.yaml").write_text(TWO)
    assert load_course(folder).practice == ("field", "two")
    offer(client)
    assert practice_on(phone.get(own)) == []
    assert "not available for practice" in phone.get(shared).text


def test_the_instructor_is_warned_until_the_last_student_is_done(client, folder):
    assert GIVES_AWAY not in offer(client, "field")
    week, midterm = set_homework(folder), add_exam(folder)
    client.post("/assessments", data={"kind": "exam"})
    (folder / "exam-2.exam.yaml").write_text("title: Final\nexercises: [{from: [field]}]\n")

    def warned():
        return re.findall(f"{GIVES_AWAY} “(\\w+)”", client.get("/publish").text)

    assert warned() == ["Week", "Midterm", "Final"]
    assert "also offered for practice" in client.get("/assessments/midterm/print").text
    answer(midterm, "7001", right=["1a"])
    with ExamStore(week) as store:
        hand_in.set_times(store, None, "now")
        assert warned() == ["Final"]
        hand_in.extend(store, "7002", "2099-06-01 12:00")
    assert warned() == ["Week", "Final"]
    assert "also offered for practice" not in client.get("/assessments/midterm/print").text


def test_only_the_browser_that_came_from_her_page_is_led_back(folder, browser):
    set_homework(folder)
    phone, other, own = browser(), browser(), own_link(folder, "7001")
    phone.get(own)
    other.get(own_link(folder, "7002"))
    sheet = phone.post(f"{own}/week").location
    assert f'href="{own}"' in phone.get(sheet).text
    assert "/me/" not in other.get(sheet).text + browser().get(sheet).text
    root = phone.get("/")
    assert (root.status_code, "personal link" in root.text, "/me/" in root.text) == (
        200,
        True,
        False,
    )
    (folder / "course.yaml").write_text("title: [")
    assert phone.get(sheet).status_code == 200
