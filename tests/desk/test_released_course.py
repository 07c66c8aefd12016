"""A course that commit a01cd16 made through its desk, with what that commit then said of it.

Its people are invented. Bruno's id was corrected, Ada's link replaced, and Dario withdrew.
Homework 1 counts the best attempt and 2 the last; 3 is open until 2037.
"""

import json
import re
import shutil
from datetime import datetime

import pytest

from quizgen.course.members import members
from quizgen.course.model import load_course
from quizgen.exam.results import current_results
from quizgen.exam.sitting import hand_in, late
from quizgen.exam.store import ExamStore
from quizgen.web.students.home import create_site
from tests.desk.courses import book, new_course, signed_in, upload
from tests.support.samples import ROOT

FIXTURE = ROOT / "tests" / "fixtures" / "course-a01cd16"
EXPECTED = json.loads((FIXTURE / "expected.json").read_text("utf-8"))
CLASS, ASSESSMENTS = EXPECTED["class"], EXPECTED["assessments"]


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(FIXTURE / "Surveying", tmp_path / "Surveying")


def moment(text):
    return text and datetime.fromisoformat(text)


def check_class(folder):
    found = members(load_course(folder))
    assert [member.id for member in found] == list(CLASS)
    for member, expected in zip(found, CLASS.values(), strict=True):
        assert member.student.name == expected["name"]
        for key in ("extra_time", "large_print", "withdrawn"):
            assert getattr(member, key) == expected[key]
        assert list(member.excused) == expected["excused"]
        assert list(member.former_ids) == expected["former_ids"]


def check_record(store, expected):
    plan, receipts = hand_in.schedule(store), hand_in.receipts(store)
    assert (plan.opens, plan.closes) == (moment(expected["opens"]), moment(expected["closes"]))
    assert plan.released == expected["released"]
    waiting = [[r.student, r.label, r.versions[-1].typed] for r in late.waiting(store)]
    assert waiting == expected["late_answers"]
    results = {result.sheet.student.id: result for result in current_results(store).students}
    assert list(results) == list(expected["sheets"])
    for who, was in expected["sheets"].items():
        result, sheet, receipt = results[who], results[who].sheet, receipts.get(who)
        found = {
            "owner": sheet.owner,
            "attempt": sheet.attempt,
            "token": sheet.token,
            "answers": {k: [a.typed, a.time] for k, a in hand_in.answers_of(store, who).items()},
            "marks": {label: str(mark.points) for label, mark in result.marks.items()},
            "grade": None if result.absent else str(result.grade),
            "receipt": receipt and [receipt.code, receipt.time.isoformat()],
        }
        assert found == {key: was[key] for key in found}
        assert plan.deadline(who) == moment(was["deadline"]), who


def check_links(phone):
    assert [phone.get(link).status_code for link in EXPECTED["dead_links"]] == [404, 404]
    for who, member in CLASS.items():
        if member["withdrawn"]:
            continue
        home = phone.get(member["link"]).text
        assert member["name"] in home
        for assessment in ASSESSMENTS.values():
            for sheet in assessment["sheets"].values():
                if sheet["owner"] != who:
                    assert sheet["token"] not in home
                elif sheet["answers"]:
                    assert member["name"] in phone.get(f"/exam/{sheet['token']}").text


def check_whole(client, folder):
    check_class(folder)
    for name, expected in ASSESSMENTS.items():
        with ExamStore(folder / name) as store:
            check_record(store, expected)
    assert book(client) == EXPECTED["gradebook"]
    check_links(create_site(client.application.extensions["desk"]).test_client())


@pytest.mark.parametrize("source", ["folder", "backup"])
def test_it_opens_whole_before_and_after_it_is_upgraded(source, folder, tmp_path):
    if source == "backup":
        folder = new_course(tmp_path / "Elsewhere")
    client = signed_in(folder)
    if source == "backup":
        upload(client, "/settings/restore", (FIXTURE / "backup.zip").read_bytes(), "backup.zip")
    check_whole(client, folder)
    for name in ASSESSMENTS:
        with ExamStore(folder / name) as store:
            store.record_outputs({"notes.txt": "anything"})
            assert store.format() == 3
    check_whole(client, folder)
    client.application.extensions["desk"].close()


@pytest.mark.parametrize("name", ["homework-1", "homework-2", "exam-1"])
def test_the_commands_give_the_grades_that_its_desk_gave(cli, folder, name):
    """Before any desk has opened it, which attempt counts is only in course.yaml."""
    students = cli.json("grade", folder / name, "--dry-run")["students"]
    grades = {each["id"]: f"{each['grade']:g}" for each in students if not each["absent"]}
    assert grades == ASSESSMENTS[name]["grades"]


def test_open_homework_goes_on_where_each_student_left_it(client):
    phone = create_site(client.application.extensions["desk"]).test_client()
    tokens = {who: sheet["token"] for who, sheet in ASSESSMENTS["homework-3"]["sheets"].items()}

    def begin(who):
        address = phone.post(f"{CLASS[who]['link']}/homework-3").location
        return re.search(r"/exam/([\w-]+)", address)[1]

    assert begin("007002") == tokens["007002"]
    second = begin("007001")
    assert second not in tokens.values()
    assert phone.post(f"/exam/{second}", data={"answer-1a": "1", "hand_in": ""}).status_code == 303
    assert begin("007001") == second


def test_extra_time_on_homework_is_an_extension_that_can_be_removed(client, folder):
    client.get("/")
    with ExamStore(folder / "homework-3") as store:
        (who,) = hand_in.schedule(store).extensions
        hand_in.extend(store, who, "none")
        assert hand_in.schedule(store).extensions == {}


def test_a_lapsed_attempt_stays_over_when_time_is_added(client, folder):
    sheet = ASSESSMENTS["homework-1"]["sheets"]["007002 #2"]
    assert sheet["lapsed"]
    with ExamStore(folder / "homework-1") as store:
        hand_in.extend(store, "007002", "2037-01-01 12:00")
    phone = create_site(client.application.extensions["desk"]).test_client()
    late_edit = phone.post(f"/exam/{sheet['token']}", data={"answer-1a": "1"})
    assert late_edit.status_code == 409
