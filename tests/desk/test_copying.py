"""Duplicates, next year's course, and an exercise that goes to a colleague."""

import http.cookiejar
import re
from io import BytesIO
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener
from zipfile import ZipFile

import pytest

from quizgen import limits
from quizgen.course import homework, sheets, storage
from quizgen.course.copying import next_title
from quizgen.course.members import members
from quizgen.course.model import load_course
from quizgen.exam.results import current_results
from quizgen.exam.store import ExamStore
from quizgen.resources import BUILTIN_TEMPLATES
from tests.desk.courses import (
    FIELD,
    add_exam,
    answer,
    enrol,
    field,
    finished,
    new_course,
    settle,
    signed_in,
    upload,
)

PICTURE = (BUILTIN_TEMPLATES / "patterns" / "beam.svg").read_bytes()
PICTURED = FIELD.replace("{{ b }}.", "{{ b }}. ![](art/plan.svg)")


@pytest.fixture
def corrected(cli, folder):
    """The exercise's file has a wrong key, which the midterm has corrected."""
    file = folder / "exercises" / "field.yaml"
    (file.parent / "art").mkdir()
    (file.parent / "art" / "plan.svg").write_bytes(PICTURE)
    file.write_text(PICTURED.replace("a * b", "2 * a * b"))
    enrol(folder)
    settle(folder, groups={"Exams": {"weight": 7}})
    made = add_exam(folder, group="Exams", weight=2)
    answer(made, "7001", right=["1a"])
    cli("regrade", made, "--formula", "1a=a * b", "--yes")
    with storage.edited(folder / "midterm.exam.yaml") as document:
        document.update(seed="a-secret-seed", date="2037-01-15")
    return made


def points_for_right_answers(folder, name):
    course = load_course(folder)
    sheets.make_sheets(course, made := course.assessments[name], members(course), pdf=False)
    answer(made.folder, "7002", right=["1a", "1b"])
    with ExamStore(made.folder) as store:
        return current_results(store, "7002").students[0].points


@pytest.mark.usefixtures("corrected")
def test_a_duplicate_has_the_corrections_and_a_grade_of_its_own(cli, client, folder):
    for _ in range(2):
        sent = client.post("/assessments/midterm/duplicate", data={"known": 1})
    assert "corrected keys" in finished(client, sent).text
    assert len(load_course(folder).assessments) == 2
    cli("duplicate", folder, "midterm-copy")
    for name in ("midterm-copy", "midterm-copy-copy"):
        copy = load_course(folder).assessments[name]
        assert (copy.group, copy.weight, copy.replaces) == ("Exams", 2, "")
        assert not re.search("seed|date", copy.exam_file.read_text())
        assert points_for_right_answers(folder, name) == 2


@pytest.mark.usefixtures("corrected")
@pytest.mark.parametrize("by_command", [False, True])
def test_next_year_has_the_teaching_and_nothing_of_the_class(cli, client, folder, by_command):
    (folder / "week.exam.yaml").write_text("title: Week\nexercises: [field]\n")
    with storage.edited(folder / "course.yaml") as document:
        document["time_zone"] = "Europe/Rome"
        document["assessments"]["week"] = {"kind": "homework", "due": "2037-10-20T18:00"}
    course = load_course(folder)
    homework.publish(course, course.assessments["week"], members(course))
    with ExamStore(folder / "week") as store:
        homework.set_due(store, homework.read_due("2037-10-25 18:00", zone=course.zone))
    for name in ("lti.yaml", "answers.csv", "exercises/marks.csv"):
        (folder / name).write_text("Ada Prova")

    new = folder.with_name("Again")
    if by_command:
        cli("next-year", folder, new, "--keep-exercises")
    else:
        form = {"title": "Again", "dates": "shift", "weeks": "52", "correct": "on"}
        assert "Again is ready" in finished(client, client.post("/next-year", data=form)).text
        assert "exists already" in finished(client, client.post("/next-year", data=form)).text
    held = {p.relative_to(new).as_posix(): p.read_text() for p in new.rglob("*") if p.is_file()}
    exercises = {"exercises/field.yaml", "exercises/art/plan.svg"}
    assert held.keys() == {"course.yaml", "midterm.exam.yaml", "week.exam.yaml", *exercises}
    assert not re.search("Ada|a-secret-seed", "".join(held.values()))
    copy = load_course(new)
    assert (copy.title, copy.groups) == ("Again", course.groups)
    # A Sunday at six again, though that is in summer time and the first was not.
    assert copy.assessments["week"].due == ("" if by_command else "2038-10-24T18:00")
    assert ("2038-01-14" in held["midterm.exam.yaml"]) != by_command
    assert ("2 * a * b" in held["exercises/field.yaml"]) == by_command
    enrol(new)
    assert points_for_right_answers(new, "midterm") == 2


def test_the_desk_leads_to_the_new_courses_desk(client):
    made = client.post("/next-year", data={"title": "Rilievo 2038/39"}).location
    link = re.search(r"url=(http://[^\"]+)", client.post(made).text)[1]
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(http.cookiejar.CookieJar()))
    try:
        assert "<h1>Rilievo 2038/39</h1>" in browser.open(link).read().decode()
    finally:
        browser.open(link.partition("/open/")[0] + "/settings/quit", b"").read()
    assert next_title("Rilievo 2038/39") == "Rilievo 2039/40"


@pytest.mark.usefixtures("corrected")
def test_an_exercise_reaches_a_colleague_and_replaces_hers_only_if_asked(cli, client, tmp_path):
    sent = client.get("/exercises/send/field.zip").data
    assert ZipFile(BytesIO(sent)).namelist() == ["field.yaml", "art/plan.svg"]
    other = new_course(tmp_path / "Other")
    hers, colleague = other / "exercises" / "field.yaml", signed_in(other)
    page = upload(colleague, "/exercises/received", sent, "field.zip")
    assert "another exercise called field.yaml" in page.text
    assert [*hers.parent.iterdir()] == [hers]
    colleague.post(page.request.path)
    assert hers.read_text() == FIELD
    assert "0 error(s)" in cli("check", hers.with_name("field-2.yaml"))
    assert (hers.parent / "art" / "plan.svg").read_bytes() == PICTURE
    colleague.post(page.request.path, data={"replace": "on", "seen": field(page, "seen")})
    assert "2 * a * b" in hers.read_text()
    assert [p.read_text() for p in other.glob(".desk/removed/*/field.yaml")] == [FIELD]


def zipped(contents):
    with ZipFile(content := BytesIO(), "w") as archive:
        for name, text in contents.items():
            archive.writestr(name, text)
    return content.getvalue()


STRANGERS = {
    "outside": ({"a.yaml": FIELD, "../outside.svg": ""}, "not safe"),
    "a drive": ({"a.yaml": FIELD, "C:\\outside.svg": ""}, "not safe"),
    "two": ({"a.yaml": FIELD, "b.yaml": FIELD}, "exactly one"),
    "an exam": ({"a.yaml": "title: T\nexercises: [../course.yaml]"}, "exactly one"),
    "a title": ({"a.yaml": "title: T"}, "a.yaml has no statement"),
    "many": ({"a.yaml": FIELD} | {f"{n}.png": "" for n in range(200)}, "200 files"),
    "large": ({"a.yaml": FIELD, "a.png": "0" * 100_000}, "0.1 MB"),
    "a flaw": ({"a.yaml": FIELD.replace("a * b", "a * c")}, "a.yaml, line 7"),
    "a stowaway": ({"a.yaml": FIELD, "run.bat": ""}, "left out: run.bat"),
    "our picture": ({"a.yaml": FIELD + "figure: {image: ../../x.svg}"}, "banner bad"),
}


@pytest.mark.parametrize(("contents", "said"), STRANGERS.values(), ids=STRANGERS)
def test_a_strangers_file_is_checked_first(client, folder, monkeypatch, contents, said):
    monkeypatch.setattr(limits, "SHARED_BYTES", 100_000)
    assert said in upload(client, "/exercises/received", zipped(contents), "a.zip").text
    assert [path.name for path in (folder / "exercises").iterdir()] == ["field.yaml"]
    assert not [*folder.parent.rglob("*outside*")]


def test_the_commands_pass_an_exercise_on_unless_it_has_errors(cli, folder, tmp_path):
    cli("export", "exercise", "pole-radii", "--out", "sent.zip")
    assert "as pole-radii-2" in cli("add-exercise", folder, "sent.zip")
    (flawed := tmp_path / "flawed.yaml").write_text(FIELD.replace("a * b", "a * c"))
    refused = cli.run("add-exercise", folder, flawed)
    assert (refused.exit_code, refused.output[:13]) == (1, "flawed.yaml:7")
    assert not (folder / "exercises" / "flawed.yaml").exists()
