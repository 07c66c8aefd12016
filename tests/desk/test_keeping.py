"""Backups, exams from elsewhere, launchers, and a desk that is killed."""

import http.cookiejar
import json
import re
import shlex
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from io import BytesIO
from itertools import count
from threading import Event
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener
from zipfile import ZipFile

import pytest

from quizgen.course.backup import restore_course_file
from quizgen.course.launcher import launcher_for
from quizgen.course.members import members
from quizgen.course.model import load_course
from quizgen.exam import log
from quizgen.exam.results import current_results
from quizgen.exam.store import ExamStore
from tests.desk.courses import (
    add_answered_exam,
    add_exam,
    answer,
    finished,
    new_course,
    signed_in,
    upload,
)
from tests.support.samples import ROOT
from tests.web.sites import running


def backup(client):
    finished(client, client.post("/settings/backup"))
    return client.get("/settings/backup.zip").data


def typed(made, who, label):
    with ExamStore(made) as store:
        return log.latest_answers(store)[who][label].typed


def test_a_backup_restores_the_course_elsewhere_with_its_links(client, folder, tmp_path):
    add_answered_exam(folder)
    book, links = (client.get(page).text for page in ("/term/gradebook.csv", "/class/links.csv"))
    other = signed_in(new_course(tmp_path / "Other"))
    assert "The backup is restored" in upload(other, "/settings/restore", backup(client), "b").text
    assert other.get("/term/gradebook.csv").text == book
    assert other.get("/class/links.csv").text == links


def test_restoring_sets_aside_what_it_replaces(client, folder):
    made = add_answered_exam(folder)
    (folder / ("notes.txt" if sys.platform == "win32" else "notes 10:30.txt")).touch()
    saved = backup(client)
    as_it_was = {path for path in folder.rglob("*") if "/." not in path.as_posix()}
    answer(made, "7002", {"1b": "later"})
    add_exam(folder, "final")
    told = upload(client, "/settings/restore", saved, "backup.zip").text
    assert "Midterm: 1 answer or mark came after the backup" in told
    assert {path for path in folder.rglob("*") if "/." not in path.as_posix()} == as_it_was
    assert len([*folder.glob(".desk/removed/*/final/exam.db")]) == 1
    assert typed(made, "7002", "1b") == "12 ?? 4"
    (kept,) = folder.glob(".desk/removed/*/midterm")
    assert typed(kept, "7002", "1b") == "later"


def test_settings_cut_short_twice_are_put_back_whole(client, folder):
    add_answered_exam(folder)
    add_exam(folder, "final")
    whole = (folder / "course.yaml").read_text("utf-8")
    for text in (whole, whole[: whole.index("  final")], "title: ["):
        (folder / "course.yaml").write_text(text, "utf-8")
        client.get("/")
    restore_course_file(folder)
    assert (folder / "course.yaml").read_text("utf-8") == whole


def test_a_backup_is_whole_while_answers_arrive(client, folder, tmp_path):
    made, done = add_answered_exam(folder), Event()

    def keep_saving():
        for number in count():
            answer(made, "7003", {"1a": str(number), "1b": str(number)})
            if done.is_set():
                return

    answer(made, "7003", {"1a": "start", "1b": "start"})
    with ThreadPoolExecutor(1) as pool:
        saving = pool.submit(keep_saving)
        try:
            backups = [backup(client) for _ in range(4)]
        finally:
            done.set()
        saving.result()
    for number, content in enumerate(backups):
        ZipFile(BytesIO(content)).extractall(copy := tmp_path / str(number))
        assert typed(copy / "midterm", "7003", "1a") == typed(copy / "midterm", "7003", "1b")


@pytest.mark.parametrize("names", [["notes.txt"], ["course.yaml", "../outside.txt"], None])
def test_what_is_no_backup_changes_nothing(client, folder, names):
    content = BytesIO(b"not a zip")
    if names:
        with ZipFile(content := BytesIO(), "w") as archive:
            for name in names:
                archive.writestr(name, "title: Another")
    page = upload(client, "/settings/restore", content.getvalue(), "backup.zip")
    assert "not a backup of a course" in page.text
    assert load_course(folder).title == "Surveying"
    assert not [*folder.parent.rglob("outside.txt")]


@pytest.mark.parametrize("as_folder", [True, False])
def test_an_exam_of_the_released_version_joins_with_its_marks(client, folder, as_folder):
    fixture = ROOT / "tests" / "fixtures" / "format-1"
    if as_folder:
        shutil.copytree(fixture, folder / "january")
        page = finished(client, client.post("/settings/exams", data={"folder": "january"}))
    else:
        page = upload(client, "/settings/exams", (fixture / "exam.db").read_bytes(), "exam.db")
    assert "is now part of the course" in page.text
    (added,) = load_course(folder).assessments.values()
    with ExamStore(added.folder) as store:
        grades = {r.sheet.student.id: r.grade for r in current_results(store).present}
    expected = json.loads((fixture / "expected.json").read_text("utf-8"))
    assert grades == {who: s["grade"] for who, s in expected.items() if s["grade"] is not None}
    assert [each.id for each in members(load_course(folder))] == [*expected]
    again = upload(client, "/settings/exams", (fixture / "exam.db").read_bytes(), "exam.db")
    assert "in the course already" in again.text


def test_a_killed_desk_has_kept_all_that_it_confirmed(folder):
    confirmed, under_way = [], Event()
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(http.cookiejar.CookieJar()))

    def keep_adding(address):
        with pytest.raises((OSError, HTTPException)):
            for number in range(1000, 9000):
                form = urlencode({"id": number, "name": f"Invented {number}", "email": ""})
                browser.open(f"{address}/class", form.encode()).read()
                confirmed.append(str(number))
                if len(confirmed) == 10:
                    under_way.set()

    with running("open", folder, "--no-browser") as desk, ThreadPoolExecutor(1) as pool:
        browser.open(re.search(r"http\S+/open/[\w-]+", desk.greeting)[0]).read()
        adding = pool.submit(keep_adding, desk.address)
        assert under_way.wait(60)
        desk.process.kill()
        adding.result()
    with running("open", folder, "--no-browser") as desk:
        browser.open(re.search(r"http\S+/open/[\w-]+", desk.greeting)[0]).read()
        page = browser.open(f"{desk.address}/class").read().decode()
    assert all(f"Invented {number}" in page for number in confirmed)


def test_a_launcher_keeps_an_odd_folder_whole():
    python, folder = "/opt/my python/bin/python", "/home/me/Ada's $term 100%"
    script = launcher_for("darwin", python, folder, "Surveying")[1].splitlines()[-1]
    assert shlex.split(script) == ["exec", python, "-m", "quizgen", "open", folder]
    entry = launcher_for("linux", python, folder, "Surveying")[1]
    assert '"open" "/home/me/Ada\'s \\\\$term 100%%"\n' in entry
    assert '"D:\\100%% mine"' in launcher_for("win32", "python.exe", "D:\\100% mine", "")[1]
