"""The device's drafts against the server's answers, in Chromium: the student's last choice wins."""

import pytest
from playwright.sync_api import expect

from quizgen.exam import hand_in, log
from quizgen.exam.sitting import attempts
from quizgen.exam.store import ExamStore
from tests.support.browser import PHONE, chromium, cut_off, visitor
from tests.support.kinds import KINDS
from tests.web.sites import STUDENTS, make_exam, running, stored

# An element of a list, ticks, an option, a number, a word and an open answer.
FIRST = {"1a.1": "11", "1b": "A, C", "1c": "A", "1d": "12", "1e": "tin", "1f": "One\nline"}
SECOND = {"1a.1": "21", "1b": "B", "1c": "B", "1d": "22", "1e": "lead", "1f": "Another"}
BLANK = dict.fromkeys(FIRST, "")


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return make_exam(tmp_path_factory.mktemp("drafts"), KINDS, STUDENTS[:1])


@pytest.fixture(scope="module")
def server(folder):
    with running("serve", folder / "out") as started:
        yield started


@pytest.fixture
def store(folder):
    """The tests share one server, so each starts by emptying the homework."""
    with ExamStore(folder / "out") as opened:
        for table in ("answers", "hand_ins", "late_answers"):
            opened.query(f"DELETE FROM {table}")
        attempts.make_homework(opened)
        yield opened


@pytest.fixture
def page(browser, server, link, request):
    scripts = getattr(request, "param", True)
    with visitor(browser, server.address, java_script_enabled=scripts, **PHONE) as opened:
        opened.goto(link)
        yield opened


def choose(page, answers):
    for label, text in answers.items():
        if label == "1b":
            for box in page.locator("#q-1b [type=checkbox]").all():
                box.set_checked(box.get_attribute("value") in text)
        elif label == "1c":
            page.locator(f'#q-1c [value="{text}"][type=radio]').check()
        else:
            page.locator(f'[name="answer-{label}"]').fill(text)


def shown(page):
    def text(label):
        if label in ("1b", "1c"):
            checked = page.locator(f"#q-{label} :checked").all()
            return ", ".join(box.get_attribute("value") for box in checked)
        return page.locator(f'[name="answer-{label}"]').input_value()

    return {label: text(label) for label in FIRST}


def expect_state(page, state):
    expect(page.locator("#status")).to_have_attribute("data-state", state)


def expect_saved(page, store, answers):
    expect_state(page, "saved")
    assert (shown(page), stored(store)) == (answers, answers)


def save_elsewhere(store, answers):
    log.append_answers(store, [log.Answer("ada", *pair, log.BROWSER) for pair in answers.items()])


def test_answers_blanked_offline_are_blank_after_reopening(page, store, link):
    choose(page, FIRST)
    expect_saved(page, store, FIRST)
    cut_off(page)
    choose(page, BLANK)
    expect(page.locator("#status")).to_contain_text(f"Not saved: {len(BLANK)} answers.")
    reopened = page.context.new_page()
    page.close()
    reopened.goto(link)
    expect_saved(reopened, store, BLANK)


def test_using_the_saved_one_when_that_is_blank(page, store):
    cut_off(page)
    choose(page, SECOND)
    save_elsewhere(store, BLANK)
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect_state(page, "conflict")
    for label in FIRST:
        page.locator(f'[id="q-{label}"]').get_by_role("button", name="Use the saved").click()
    expect_saved(page, store, BLANK)


def test_a_request_under_way_does_not_undo_a_change_of_mind(page, store, link):
    save_elsewhere(store, FIRST)
    page.reload()
    cut_off(page)
    number = page.locator("[name=number-1c]").input_value()
    choose(page, {"1c": "B"})
    expect_state(page, "offline")
    choose(page, {"1c": "A"})
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect_state(page, "saved")
    page.request.post(link, form={"answer-1c": "B", "number-1c": number})
    assert stored(store) == FIRST


def test_an_older_tab_does_not_overwrite_a_newer_draft(page, store, link):
    newer = page.context.new_page()
    newer.goto(link)
    for tab, answers in ((page, FIRST), (newer, SECOND | {"1c": ""})):
        cut_off(tab)
        choose(tab, answers | {"1c": "B"})
        choose(tab, answers)
    newer.close()
    page.evaluate("save()")
    reopened = page.context.new_page()
    page.close()
    reopened.goto(link)
    expect_saved(reopened, store, SECOND | {"1c": ""})


def test_an_idle_page_follows_another_device(page, store):
    for answers in (FIRST, BLANK):
        save_elsewhere(store, answers)
        page.evaluate("save()")
        expect_saved(page, store, answers)


def test_what_is_chosen_before_the_scripts_have_come_is_saved(page, store, link):
    save_elsewhere(store, FIRST)
    held = []
    page.route("**/ticks.js*", lambda route: held.append(route))
    page.goto(link, wait_until="commit")
    choose(page, BLANK)
    held[0].continue_()
    expect(page.locator("#status")).to_be_visible()
    expect_saved(page, store, BLANK)


@pytest.mark.parametrize("page", [True, False], indirect=True, ids=["scripts", "plain"])
def test_blanks_are_named_before_an_attempt_is_spent(page, store):
    choose(page, FIRST | {"1c": ""})
    page.get_by_role("button", name="Hand in").tap()
    expect(page.locator("#blanks")).to_contain_text("Blank: 1a.2, 1a.3, 1c")
    assert (hand_in.receipts(store), stored(store)["1d"]) == ({}, "12")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.get_by_role("button", name="Hand in anyway").dblclick()
    expect(page.locator(".outcome")).to_be_visible()
    assert list(hand_in.receipts(store)) == ["ada"]


def test_typing_on_an_attempt_that_was_handed_in_elsewhere(page, store):
    hand_in.hand_in(store, "ada", hand_in.present())
    choose(page, {"1d": "77"})
    expect(page.locator("#status")).to_have_text("This attempt was handed in.")
    expect(page.locator("#ended")).to_contain_text("not kept: 1d: 77")
    expect(page.locator("#ended")).to_be_in_viewport()
    page.get_by_role("link", name="See this attempt").tap()
    expect(page.locator(".outcome")).to_be_visible()
    expect(page.locator("#ended")).to_contain_text("not kept: 1d: 77")
    assert (stored(store), page.evaluate("localStorage.length")) == ({}, 0)


def test_a_replaced_link_never_says_saved_and_the_new_one_sends_the_draft(page, store, link):
    choose(page, {"1e": "tin"})
    expect(page.locator("#q-1e")).to_contain_text("✓ saved")
    page.route("**/exam/*", lambda route: route.fulfill(status=404))
    choose(page, {"1d": "77"})
    expect(page.locator("#status")).to_contain_text("This link no longer works")
    expect(page.get_by_text("✓ saved")).to_have_count(0)
    reopened = page.context.new_page()
    reopened.goto(link)
    expect(reopened.locator("#q-1d")).to_contain_text("✓ saved")
    assert stored(store) == {"1d": "77", "1e": "tin"}
