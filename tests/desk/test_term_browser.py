"""A whole term in Chromium, with no command but `quizgen open`. The people are invented."""

import csv
import math
import re
import subprocess
from datetime import datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.support.browser import PHONE, access_faults, chromium, visitor
from tests.web.sites import running

ROSTER = "Matricola;Cognome;Nome\n0071;Prova;Ada\n0072;Finto;Bruno\n0073;<b>Esempio;Carla\n"


class Instructor:
    def __init__(self, page, files):
        self.page, self.files, self.clicks = page, files, 0

    def click(self, name, role="button"):
        self.clicks += 1
        self.page.get_by_role(role, name=name, exact=True).first.click()

    def go(self, name):
        self.click(name, "link")

    def tick(self, label):
        self.clicks += 1
        self.page.get_by_label(label, exact=True).check()

    def fill(self, label, text):
        self.page.get_by_label(label, exact=True).fill(text)

    def drop(self, name, text):
        self.clicks += 2  # the place to drop it, and the file
        (self.files / name).write_text(text, "utf-8")
        self.page.locator(".drop input").first.set_input_files(self.files / name)

    def download(self, name):
        self.clicks += 1
        with self.page.expect_download() as coming:
            self.page.get_by_role("link", name=name).first.click()
        return coming.value.path()

    def sees(self, text):
        expect(self.page.locator("main")).to_contain_text(text)
        assert access_faults(self.page) == []


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def me(browser, tmp_path):
    course = tmp_path / "Physics"
    course.mkdir()
    (course / "course.yaml").write_text("title: Physics\nstudents_site: {port: 0}\n")
    with (
        running("open", course, "--no-browser") as server,
        visitor(browser, server.address, viewport={"width": 1360, "height": 900}) as page,
    ):
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(re.search(r"http\S+/open/[\w-]+", server.greeting)[0])
        yield Instructor(page, tmp_path)


def printed(pdf):
    text = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, check=True).stdout
    return " ".join(text.decode().split())


def speeds(text):
    return [float(d) / float(t) for d, t in re.findall(r"([\d.]+) km in ([\d.]+) h", text)]


def landings(text):
    return [math.sqrt(2 * 9.81 * float(h)) for h in re.findall(r"height of ([\d.]+) m", text)]


def write_own(me, pattern, title):
    me.go("Exercises")
    me.go("New exercise")
    me.go(pattern)
    me.fill("Title of your exercise", title)
    me.click("Start from this")
    expect(me.page.locator("#preview")).to_contain_text(title)


def do_homework(browser, link, right):
    with visitor(browser, link.partition("/me/")[0], **PHONE) as page:
        page.goto(link)
        for is_right in right:
            assert access_faults(page) == []
            page.get_by_role("button", name=re.compile("Start|Try again")).click()
            (speed,) = speeds(" ".join(page.locator(".statement").first.inner_text().split()))
            page.get_by_role("textbox").fill(f"{speed if is_right else speed + 31:.2f}")
            page.get_by_role("button", name="Hand in").click()
            expect(page.locator(".verdict")).to_contain_text("Correct" if is_right else "Wrong")
            page.get_by_role("link", name="Physics").click()
        expect(page.locator("tr")).to_have_count(len(right))
        expect(page.get_by_role("button")).to_have_count(2 - len(right))


def mark_open_answers(me, keys):
    me.page.keyboard.press("Enter")
    for number, own in enumerate(keys, 1):
        expect(me.page.locator(".tabs")).to_contain_text(f"{number} / ")
        me.sees("Drag opposes the motion")
        for key in (*own, "Enter"):
            me.page.keyboard.press(key)
    me.sees(f"{len(keys)} of {len(keys)}")


def test_a_first_pdf_takes_fewer_than_ten_clicks(me):
    me.sees("Add your class")
    me.drop("class.csv", ROSTER)
    me.sees("Is this your class?")
    me.click("Add 3 students")
    me.click("New exam")
    me.tick("Radii of curvature at the pole")
    me.tick("Closed traverse")
    expect(me.page.locator(".specimen img")).to_be_visible()
    me.sees("Make 3 sheets")
    me.click("Make 3 sheets")
    me.sees("3 sheets are ready")
    text = printed(me.download("Download the PDF to print"))
    assert me.clicks < 10
    assert all(word in text for word in ("0071", "Bruno", "<b>Esempio", "Closed traverse"))


def test_a_whole_term(me, browser):
    page = me.page
    me.drop("class.csv", ROSTER)
    me.click("Add 3 students")
    write_own(me, "A number with a unit", "Train")
    write_own(me, "An open question", "Stone")

    me.go("Overview")
    me.click("New homework")
    me.fill("Due", f"{datetime.now() + timedelta(3):%Y-%m-%d}T12:00")
    me.fill("Attempts", "2")
    me.tick("Train")
    me.click("Publish")
    me.sees("Students cannot reach this yet")
    me.click("Only try it on this computer")
    with me.download("List for mail merge").open(encoding="utf-8-sig") as file:
        links = {row["id"]: row["link"] for row in csv.DictReader(file)}
    do_homework(browser, links["0071"], [False, True])
    do_homework(browser, links["0072"], [True])
    me.click("Close now")
    me.sees("It was due")
    expect(page.locator(".figures dd")).to_have_text(["1", "0", "2"])

    me.go("Overview")
    me.click("New exam")
    me.tick("Stone")
    me.tick("Train")
    me.click("Add those ticked")
    page.get_by_role("button", name="Move up: Train").press("Enter")
    expect(page.locator(".entries b")).to_have_text(["Train", "Stone"])
    page.get_by_text("Grade, language and paper").click()
    me.fill("Top grade", "30")
    me.fill("Pass mark", "81")
    me.click("Make 3 sheets")
    me.sees("above the top grade")
    expect(page.get_by_label("Pass mark")).to_be_focused()
    me.fill("Pass mark", "18")
    me.click("Make 3 sheets")
    text = printed(me.download("Download the PDF to print"))
    speed, landing = speeds(text), landings(text)

    me.go("Answers")
    me.sees("0 of 3")
    me.drop(
        "answers.csv",
        f"id,1a,2a\n0071,{speed[0]:.2f},{landing[0]:.2f}\n0072,1 ?? 2,3.7\n0073,7.3,3.9\n",
    )
    me.sees("Take these answers in?")
    me.click("Take them in")
    me.sees("1 ?? 2")
    page.keyboard.type(f"{speed[1]:.2f}\n")
    me.sees("No answer is left to read")
    page.keyboard.press("Enter")
    me.sees("0 of 3")
    mark_open_answers(me, ["12", "2", "0"])
    page.keyboard.press("Enter")
    me.sees("Distribution of grades")
    expect(page.locator("#graded td b")).to_have_text(["30", "15", "0"])

    me.go("Corrections")
    me.sees("Was something wrong")
    me.go("Correct or void 2a")
    me.sees("Void the question")
    me.click("Void the question: See what changes")
    me.sees("1 grade would change")
    expect(page.get_by_role("row", name="Bruno")).to_contain_text(re.compile("pass.*15.*20", re.S))
    me.click("Apply")
    me.sees("2a: voided.")

    me.go("Set up")
    me.sees("The same exercises on new numbers")
    me.click("Make a resit")
    expect(page.locator("[name=sits]:checked")).to_have_count(1)
    me.click("Make the sheets")
    text = printed(me.download("Download the PDF to print"))
    me.go("Answers")
    me.drop("resit.csv", f"id,1a,2a\n0073,{speeds(text)[0]:.2f},{landings(text)[0]:.2f}\n")
    me.click("Take them in")
    me.sees("0 of 1")
    mark_open_answers(me, ["0"])

    me.go("Gradebook")
    me.go("Weights and resits")
    me.fill("Weight: Exams", "60")
    me.fill("Weight: Homework", "40")
    me.sees("Weights are relative")
    me.click("Save")
    me.sees("Term grade")
    with me.download("Grades as CSV").open(encoding="utf-8-sig") as file:
        book = [row[:1] + row[3:7] for row in csv.reader(file)]
    assert book[1:] == [
        ["0071", "1", "30", "", "100"],
        ["0072", "1", "20", "", "80"],
        ["0073", "", "0", "15", "30"],
    ]

    for place, text in (("Class", "One more student"), ("Settings", "Restore a backup")):
        me.go(place)
        me.sees(text)
    with page.expect_download() as coming:
        me.click("Download a backup")
    assert coming.value.path().read_bytes().startswith(b"PK")


def test_help_opens_a_manual_that_can_be_searched(me):
    with me.page.context.expect_page() as opened:
        me.page.get_by_role("link", name="Help").click()
    manual, refusals = opened.value, []
    manual.on("console", lambda said: said.type == "error" and refusals.append(said.text))
    manual.get_by_role("textbox", name="Search").fill("void")
    manual.keyboard.press("Enter")
    results = manual.locator("#search-results")
    results.get_by_role("link", name="Something was wrong in the exam").click()
    expect(manual.get_by_text("It counts for nobody.")).to_be_visible()
    assert refusals == []
