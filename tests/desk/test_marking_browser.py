"""Marking by keyboard in Chromium, under `quizgen serve` and on the desk."""

import re

import pytest
from playwright.sync_api import expect

from quizgen.exam import decisions
from quizgen.exam.store import ExamStore
from tests.desk.courses import add_exam, enrol, new_course
from tests.support.browser import access_faults, chromium, visitor
from tests.web.marking import CLASS, FALL, result, sit
from tests.web.sites import add_scan, running, stored


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.mark.parametrize("command", ["serve", "open"])
def test_marking_changing_and_undoing_by_keyboard(browser, tmp_path, command):
    course = new_course(tmp_path / "Physics")
    (course / "exercises" / "fall.yaml").write_text(FALL, "utf-8")
    (course / "course.yaml").write_text("title: Physics\nstudents_site: {port: 0}\n")
    enrol(course, CLASS)
    exam = add_exam(course, exercises=["fall"], students=CLASS)
    sit(exam)
    arguments = [exam] if command == "serve" else [course, "--no-browser"]
    with (
        running(command, *arguments) as server,
        visitor(browser, server.address) as page,
        ExamStore(exam) as store,
    ):

        def press(keys, then):
            page.wait_for_load_state()
            for key in keys.split():
                page.keyboard.press(key)
            expect(page.locator("main")).to_contain_text(then)

        page.goto(re.search(r"http\S+/(open|key)/[\w-]+", server.greeting)[0])
        pages = "/instructor" if command == "serve" else "/assessments/midterm/instructor"
        page.goto(f"{pages}/open/1b/0")
        press("1 Enter", "3 / 3")
        press("Enter", "An empty form is no mark")
        assert access_faults(page) == []
        press("2 0 Enter", "2 of 2 marked")

        page.goto(f"{pages}/open/1b/2")
        press("ArrowLeft", "2 / 3")
        press("ArrowLeft", "1 / 3")
        press("2 ArrowRight Enter", "2 of 2 marked")
        assert [result(store, who).marks["1b"].points for who in ("ada", "cy")] == [3, 0]
        page.get_by_role("button", name="Undo").press("Enter")
        expect(page.locator(".score")).to_have_text("1 / 3")

        add_scan(store, "1a", "1?", "gap")
        page.goto(f"{pages}/review")
        decisions.settle_answer(store, "ada", "1a", "18")
        press("1 7 Enter", "It now reads “18”")
        assert stored(store)["1a"] == "18"
        press("Enter", "Your decisions")
        assert stored(store)["1a"] == "17"
        press("Control+z", "18")
        assert stored(store)["1a"] == "18"
