"""The flows in Chromium, with and without JavaScript. Any script or policy error fails a test."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from quizgen.exam import hand_in, log
from quizgen.exam.store import ExamStore
from tests.support.browser import cut_off
from tests.web.sites import FIELD, add_scan, area_of, running, sides, stored

QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
PHONE = {"viewport": {"width": 360, "height": 740}, "is_mobile": True, "has_touch": True}
PATIENCE_MS = 20_000


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "these tests need Chromium on PATH"
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture(scope="module")
def folder(generated, tmp_path_factory):
    return shutil.copytree(generated, tmp_path_factory.mktemp("browser") / "course")


@pytest.fixture(scope="module")
def server(folder):
    with running("serve", folder / "out", "--exercises", folder / "exercises") as started:
        yield started


@pytest.fixture
def store(folder):
    """The tests share one server, so each starts by emptying the exam."""
    with ExamStore(folder / "out") as opened:
        for table in ("crops", "answers", "hand_ins", "late_answers"):
            opened.query(f"DELETE FROM {table}")
        hand_in.set_released(opened, False)
        hand_in.extend(opened, "ada", "none")
        yield opened


@pytest.fixture
def visit(browser, server):
    contexts, faults = [], []

    def open_page(path, address=server.address, **options):
        contexts.append(browser.new_context(base_url=address, locale="en", **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        page.on("request", lambda r: r.url.startswith(address) or faults.append(r.url))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


def statement(page):
    return sides(page.locator(".statement").text_content())


def expect_state(page, state):
    expect(page.locator("#status")).to_have_attribute("data-state", state)


def test_practice_on_a_phone(visit):
    page = visit("/", **PHONE)
    page.get_by_role("link", name="Start here").tap()
    page.wait_for_url("**/practice/field/*")
    w, h = statement(page)
    page.get_by_label("Area").fill(str(w + h))
    page.get_by_role("button", name="Hint, a").tap()
    expect(page.locator("#q-a")).to_contain_text("half the perimeter")
    expect(page.locator("#q-a")).to_contain_text("Multiply the sides")
    page.get_by_label("Area").fill(str(w * h))
    expect(page.locator("#q-a")).to_contain_text("Correct")
    page.get_by_label("Two such fields").fill(str(2 * w * h))
    for digits, sign in (("30", "degrees"), ("0", "minutes"), ("0", "seconds")):
        page.get_by_label("A third of a corner").focus()
        page.keyboard.type(digits)
        page.get_by_role("button", name=sign).tap()
    expect(page.get_by_label("A third of a corner")).to_have_value("30°0′0″")
    expect(page.locator("#q-c").get_by_role("button", name="minus")).to_be_visible()
    page.get_by_label("Oblong").check()
    expect(page.locator(".outcome")).to_contain_text("Well done")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.get_by_role("link", name="Italiano").tap()
    expect(page.locator(".outcome")).to_contain_text("Ottimo lavoro")
    page.goto("/")
    expect(page.locator(".solved")).to_contain_text("risolto una volta")


def test_practice_by_keyboard(visit):
    page = visit("/practice/field")
    w, h = statement(page)
    page.get_by_label("Area").focus()
    page.keyboard.type(f"{w * h}\n")
    expect(page.get_by_label("Two such fields")).to_be_focused()
    page.keyboard.press("Tab")
    for following in ("Formula, b", "Solution, b"):
        page.keyboard.press("Enter")
        expect(page.get_by_role("button", name=following)).to_be_visible()
        expect(page.locator('[data-region="help-twice"]')).to_be_focused()
        page.keyboard.press("Shift+Tab")
    assert str(2 * w * h) not in page.content()
    page.keyboard.press("Enter")
    expect(page.locator("#q-b")).to_contain_text(str(2 * w * h))


def test_practice_without_javascript(visit):
    page = visit("/practice/field", java_script_enabled=False)
    w, h = statement(page)
    page.get_by_label("Area").fill(str(w * h))
    page.keyboard.press("Enter")
    expect(page.locator("#q-a")).to_contain_text("Correct")
    for stage in ("Hint", "Formula", "Solution"):
        page.get_by_role("button", name=f"{stage}, b").click()
    expect(page.locator("#q-b")).to_contain_text(str(2 * w * h))
    page.goto("/")
    expect(page.locator(".begun")).to_contain_text("best 25%")


def test_exam_from_typing_to_feedback(visit, store, link, ada):
    page = visit(link, **PHONE)
    page.get_by_label("Area").fill(str(area_of(ada)))
    expect(page.locator("#q-1a")).to_contain_text("✓ saved")
    expect(page.locator("#said-1a")).to_contain_text(f"Read as {area_of(ada)}")
    page.get_by_label("Oblong").check()
    page.get_by_label("Two such fields").fill("17")
    page.get_by_role("button", name="Hand in").tap()
    expect(page.locator("#receipt")).to_be_visible()
    assert page.locator("#receipt").inner_text() == hand_in.receipts(store)["ada"].code
    assert stored(store) == {"1a": str(area_of(ada)), "1b": "17", "1d": "B"}

    desk = visit(f"/instructor/key/{store.setting('instructor_token')}")
    desk.get_by_role("button", name="Close now").click()
    desk.get_by_role("button", name="Release feedback").click()
    desk.get_by_role("button", name="Withdraw feedback").wait_for()
    desk.get_by_role("link", name="Report").click()
    expect(desk.locator("body")).to_have_css("max-width", "960px")
    page.goto(link)
    expect(page.locator(".outcome")).to_contain_text("2 of 4 points")


def test_exam_without_javascript_in_two_tabs(visit, store, link):
    first, stale = (visit(link, java_script_enabled=False) for _ in range(2))
    first.get_by_label("Area").fill("111")
    first.keyboard.press("Enter")
    expect(first.locator("#said-1a")).to_contain_text("Read as 111")
    stale.get_by_label("Two such fields").fill("222")
    stale.get_by_role("button", name="Hand in").click()
    expect(stale.locator("#receipt")).to_be_visible()
    assert stored(store) == {"1a": "111", "1b": "222"}


def test_answer_typed_offline_outlives_the_page(visit, store, link):
    page = visit(link)
    cut_off(page)
    page.get_by_label("Area").fill("123")
    expect_state(page, "offline")
    expect(page.locator("#q-1a")).to_contain_text("not saved yet")
    reopened = page.context.new_page()
    page.close()
    assert stored(store) == {}
    reopened.goto(link)
    expect(reopened.locator("#q-1a")).to_contain_text("✓ saved")
    assert stored(store) == {"1a": "123"}


def test_lost_reply_and_late_request(visit, store, link):
    page, sent = visit(link), []

    def lose_the_reply(route):
        sent.append(route.request)
        route.fetch()
        route.abort()

    page.route("**/exam/*", lose_the_reply)
    page.get_by_label("Area").fill("1")
    expect_state(page, "offline")
    page.get_by_label("Area").fill("12")
    page.unroute("**/exam/*")
    expect_state(page, "saved")
    assert page.request.fetch(sent[0]).json()["fields"]["1a"]["conflict"]
    assert stored(store) == {"1a": "12"}


@pytest.mark.parametrize(("button", "kept"), [("Keep what", "2"), ("Use the saved", "1")])
def test_student_decides_between_two_devices(visit, store, link, button, kept):
    page = visit(link)
    log.append_answers(store, [log.Answer("ada", "1a", "1", log.BROWSER)])
    page.get_by_label("Area").fill("2")
    page.keyboard.press("Enter")
    expect_state(page, "conflict")
    assert stored(store) == {"1a": "1"}
    page.get_by_role("button", name=button).click()
    expect_state(page, "saved")
    expect(page.get_by_label("Area")).to_have_value(kept)
    assert stored(store) == {"1a": kept}


def test_late_answer_is_flagged_and_saved_after_an_extension(visit, store, link):
    page = visit(link)
    hand_in.set_times(store, None, "now")
    page.get_by_label("Area").fill("5")
    expect_state(page, "late")
    hand_in.extend(store, "ada", "+10m")
    page.get_by_label("Area").fill("56")
    expect_state(page, "saved")
    assert stored(store) == {"1a": "56"}


def test_review_by_keyboard_with_no_page_load(visit, store):
    for label, text in (("1a", "111"), ("1b", "2?2"), ("1c", "33°")):
        add_scan(store, label, text, "low_confidence")
    page = visit(f"/instructor/key/{store.setting('instructor_token')}")
    page.goto("/instructor/review")
    page.evaluate("window.samePage = true")
    page.keyboard.press("Enter")
    expect(page.get_by_label("ada 1b")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator(".problem").first).to_contain_text("confirm again")
    page.get_by_label("ada 1b").fill("272")
    page.keyboard.press("Enter")
    expect(page.get_by_label("ada 1c")).to_be_focused()
    assert page.evaluate("window.samePage")
    page.keyboard.type("38\n")
    expect(page.locator("#nothing-left")).to_be_visible()
    assert stored(store) == {"1a": "111", "1b": "272", "1c": "38"}


def test_one_key_confirms_the_screen_and_one_undoes_it(visit, store):
    for label, text in (("1a", "111"), ("1b", "222")):
        add_scan(store, label, text, "clean")
    add_scan(store, "1c", "", "empty_page")
    page = visit(f"/instructor/key/{store.setting('instructor_token')}")
    page.goto("/instructor/review")
    expect(page.locator("#screenful")).to_have_text("Confirm the screen (2)")
    page.keyboard.type("117")
    page.keyboard.press("Shift+Enter")
    expect(page.get_by_label("ada 1c")).to_be_focused()
    assert stored(store) == {"1a": "117", "1b": "222", "1c": ""}
    page.keyboard.press("Control+z")
    expect(page.locator("#left")).to_have_text("Left: 3.")
    assert stored(store) == {"1a": "111", "1b": "222", "1c": ""}


def test_preview_reloads_when_the_file_is_saved(visit, tmp_path):
    path = tmp_path / "field.yaml"
    path.write_text(FIELD.replace("w * h", "w * hh"), encoding="utf-8")
    with running("preview", path) as preview:
        page = visit("/", preview.address)
        expect(page.locator("mark")).to_contain_text("w * hh")
        path.write_text(FIELD, encoding="utf-8")
        expect(page.locator("h1")).to_have_text("A field")


def test_an_offline_answer_is_sent_when_the_link_is_opened_after_closing(visit, store, link):
    page = visit(link)
    cut_off(page)
    page.get_by_label("Two such fields").fill("987")
    expect_state(page, "offline")
    reopened = page.context.new_page()
    page.close()
    hand_in.set_times(store, None, "now")
    reopened.goto(link)
    expect(reopened.locator("#late")).to_contain_text("1b: 987")
    assert stored(store) == {}
    desk = visit(f"/instructor/key/{store.setting('instructor_token')}")
    desk.get_by_role("button", name="Accept those ticked").click()
    expect(desk.locator("#late")).to_have_count(0)
    assert stored(store)["1b"] == "987"
