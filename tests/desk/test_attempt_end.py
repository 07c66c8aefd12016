"""The end of an attempt at homework, for a browser without scripts."""

import pytest

from quizgen.exam import hand_in
from quizgen.exam.store import ExamStore
from quizgen.web.students.home import create_site
from tests.desk.courses import field
from tests.desk.test_students_site import own_link, set_homework
from tests.web.sites import JSON, words

HAND_IN = {"hand_in": "yes", "may_be_blank": ""}


@pytest.fixture
def site(client, folder):
    set_homework(folder, attempts=2)
    return create_site(client.application.extensions["desk"])


@pytest.fixture
def phone(site, folder):
    opened = site.test_client()
    opened.get(own_link(folder, "7001"))
    return opened


@pytest.fixture
def sheet(phone, folder):
    return phone.post(f"{own_link(folder, '7001')}/week").location


def handed_in(folder):
    with ExamStore(folder / "week") as store:
        return list(hand_in.receipts(store))


def test_a_blank_that_the_question_did_not_name_is_asked_about_again(phone, sheet, folder):
    asked = phone.post(sheet, data=HAND_IN | {"answer-1a": "5"}, follow_redirects=True)
    assert "1 answer is blank. Blank: 1b" in words(asked.text)
    number = field(phone.get(sheet), "number-1a")
    phone.post(sheet, data={"answer-1a": "", "number-1a": number})
    agreed = HAND_IN | {"may_be_blank": field(asked, "may_be_blank")}
    again = phone.post(sheet, data=agreed, follow_redirects=True)
    assert "You have not answered anything. Blank: 1a , 1b" in words(again.text)
    assert handed_in(folder) == []


def test_the_second_of_two_taps_leads_to_the_marks_too(phone, sheet, folder):
    form = HAND_IN | {"answer-1a": "5", "answer-1b": "6"}
    assert [phone.post(sheet, data=form).location for _ in range(2)] == [sheet, sheet]
    assert handed_in(folder) == ["7001"]


@pytest.mark.parametrize("headers", [{}, JSON])
def test_only_a_browser_from_the_own_link_is_led_back_to_it(site, phone, sheet, folder, headers):
    phone.post(sheet, data={"hand_in": "yes", "answer-1a": "5"})
    for browser, is_led in ((phone, True), (site.test_client(), False)):
        reply = browser.post(sheet, data={"answer-1a": "5", "answer-1b": "<b>"}, headers=headers)
        page = reply.json["notice"] if headers else reply.text
        assert "This attempt was handed in. These changes were not kept: 1b: <b>" in words(page)
        assert (reply.status_code, own_link(folder, "7001") in page) == (409, is_led)


def test_a_form_posted_to_a_dead_link_is_told_that_nothing_was_kept(phone):
    reply = phone.post("/exam/replaced", data={"answer-1a": "5"})
    assert (reply.status_code, "your changes were not kept" in reply.text) == (404, True)
