"""Homework from its set-up to its grade, through the desk, the students' site and the commands."""

import csv
import io
import re
from datetime import UTC, datetime

import openpyxl
import pytest

from quizgen.course import members
from quizgen.course.model import load_course
from quizgen.exam import hand_in
from quizgen.exam.store import ExamStore
from quizgen.exam.students import Student
from quizgen.web.students.home import create_site
from tests.desk.courses import book, enrol, field, finished, settle
from tests.web.sites import JSON, words

WEEK = "/assessments/homework-1"


@pytest.fixture
def clock(monkeypatch):
    def set_to(text):
        moment = datetime.fromisoformat(f"2037-01-{text}").replace(tzinfo=UTC)
        monkeypatch.setattr(hand_in, "present", lambda: moment)

    set_to("05 12:00")
    return set_to


@pytest.fixture
def phone(client):
    return create_site(client.application.extensions["desk"]).test_client()


@pytest.fixture
def publish(client, folder, clock):
    """Due on 10 January at 18:00 in Rome, which is 17:00 by `clock`."""

    def with_rules(**rules):
        enrol(folder)
        settle(folder, time_zone="Europe/Rome")
        setup = client.post("/assessments", data={"kind": "homework"}, follow_redirects=True)
        form = {"title": "Week", "due": "2037-01-10T18:00", "attempts": 3, "counts": "best"}
        form |= {"add": "field", "do": "make", "seen": field(setup, "seen"), **rules}
        return finished(client, client.post(f"{WEEK}/setup", data=form))

    return with_rules


def own_link(folder, who="7001"):
    tokens = members.link_tokens(load_course(folder))
    return next(f"/me/{token}" for token, member in tokens.items() if member.id == who)


def begin(phone, folder, who="7001"):
    return phone.post(f"{own_link(folder, who)}/homework-1").location


def write(phone, address, right, **more):
    a, b = map(int, re.search(r"is (\d+) m by (\d+) m", words(phone.get(address).text)).groups())
    form = {"answer-1a": a * b if right else 7, "answer-1b": 2 * (a + b) if right > 1 else 9}
    assert phone.post(address, data=form | more).status_code == 303
    return address


def hand(phone, folder, right, who="7001"):
    return write(phone, begin(phone, folder, who), right, hand_in="yes")


def post(client, address, **form):
    seen = field(client.get(address), "seen")
    return client.post(address, data={"seen": seen, **form}, follow_redirects=True)


def grades(client):
    return [row["Week (/2)"] for row in book(client)]


def test_the_commands_give_the_desks_grade_also_after_an_edit_by_hand(
    cli, client, phone, folder, publish
):
    publish()
    for right in (0, 2, 1):
        hand(phone, folder, right)
    made, file = folder / "homework-1", folder / "course.yaml"
    for counts, grade in (("best", 2), ("last", 1)):
        file.write_text(file.read_text("utf-8").replace("best", counts), "utf-8")
        students = cli.json("grade", made, "--no-pdf")["students"]
        assert [(s["id"], s["grade"]) for s in students][::2] == [("7001", grade), ("7003", None)]
        for name in ("moodle", "canvas"):
            cli("export", f"{name}-grades", made)
        for name in ("grades", "grades-moodle", "grades-canvas"):
            rows = csv.reader((made / f"{name}.csv").read_text("utf-8-sig").splitlines())
            (row,) = (row for row in rows if "Ada Prova" in row)
            assert row[4 if name == "grades" else -1] == str(grade)
        assert grades(client) == [str(grade), "", ""]
    own = re.search(r'href="([^"]+)"><bdi>Ada', client.get(f"{WEEK}/online").text)[1]
    shown = re.findall(
        r"Attempt (\d)( counts)? 5 January 2037, 13:00 (\d)", words(client.get(own).text)
    )
    assert shown == [("1", "", "0"), ("2", "", "2"), ("3", " counts", "1")]


def test_late_work_is_announced_charged_and_forgiven(client, phone, folder, publish, clock):
    publish(late_penalty="10", late_per="day", late_at_most="30", late_grace="15", late_until="3")
    rule = "late: {penalty: 10%/day, at_most: 30%, grace: 15m, until: +3d}"
    assert rule in (folder / "course.yaml").read_text("utf-8")
    assert "taken until 13 January 2037, 18:00. Each day begun costs 10%" in words(
        phone.get(own_link(folder)).text
    )
    clock("11 17:01")
    sheet = begin(phone, folder)
    assert "A change now costs 20%" in phone.get(sheet).text
    assert "1.6 of 2 points · after a late penalty of 20% (−0.4)" in words(
        phone.get(write(phone, sheet, 2, hand_in="yes")).text
    )
    clock("20 12:00")
    assert grades(client) == ["1.6", "", ""]
    post(client, f"{WEEK}/online/students/0", until="2037-01-11T12:00", attempts="")
    assert grades(client) == ["1.8", "", ""]
    post(client, f"{WEEK}/online", action="times", closes="2037-01-12T12:00")
    assert grades(client) == ["2", "", ""]


@pytest.mark.parametrize("solutions", ["after_closing", "at_hand_in"])
def test_no_solution_shows_while_anyone_may_hand_in(
    client, phone, folder, publish, clock, solutions
):
    publish(solutions=solutions)
    sheet = hand(phone, folder, 0)
    a, b = map(int, re.search(r"is (\d+) m by (\d+) m", words(phone.get(sheet).text)).groups())

    def is_shown():
        page = words(phone.get(sheet).text)
        assert "0 of 2 points" in page
        has_pdf = "feedback.pdf" in phone.get(sheet).text
        assert has_pdf or phone.get(f"{sheet}/feedback.pdf").status_code == 404
        return has_pdf and str(a * b) in re.sub(r"\s", "", page)

    post(client, f"{WEEK}/online/students/1", until="2037-01-15T12:00", attempts="")
    seen = []
    for moment in ("06 12:00", "15 10:59", "15 11:00"):
        clock(moment)
        seen.append(is_shown())
    assert seen == [solutions == "at_hand_in"] * 2 + [True]


def test_a_release_does_not_reach_one_who_may_still_try(client, phone, folder, publish):
    publish(late_penalty="10")
    sheets = [hand(phone, folder, 0, who) for who in ("7001", "7002")]
    post(client, f"{WEEK}/online/students/1", until="2037-01-15T12:00", attempts="")
    client.post(f"{WEEK}/online", data={"action": "close"})
    post(
        client,
        f"{WEEK}/online",
        action="times",
        opens="2037-01-01T12:00",
        closes="2037-01-04T12:00",
    )
    client.post(f"{WEEK}/online", data={"action": "release", "despite": "7002"})
    assert ["feedback.pdf" in phone.get(sheet).text for sheet in sheets] == [True, False]
    assert "1 student may still write" in client.get(f"{WEEK}/results").text


def test_an_attempt_whose_time_ran_out_is_used(client, phone, folder, publish):
    publish(attempts=2)
    first = write(phone, begin(phone, folder), 1)
    client.post(f"{WEEK}/online", data={"action": "close"})
    post(client, f"{WEEK}/online", action="times", closes="2037-01-12T12:00")
    second = hand(phone, folder, 0)
    assert (first != second, begin(phone, folder)) == (True, second)
    post(client, f"{WEEK}/online/students/0", until="", attempts="1")
    assert begin(phone, folder) not in (first, second)


def test_a_student_who_joins_can_be_given_time_before_she_starts(
    cli, client, phone, folder, publish, clock
):
    publish()
    clock("12 12:00")
    members.add(load_course(folder), Student("7004", "Dora Nuova"))
    cli("hand-in", folder / "homework-1", "--extend", "7004=+1d")
    assert "Dora Nuova" in client.get(f"{WEEK}/online").text
    hand(phone, folder, 2, "7004")
    assert grades(client) == ["", "", "", "2"]


@pytest.mark.parametrize("change", ["new_link", "withdrawn"])
def test_every_address_reached_through_an_old_link_ends(client, phone, folder, publish, change):
    publish()
    old = [own_link(folder), hand(phone, folder, 1), begin(phone, folder)]
    phone.get(old[2])
    page = f"/class/{members.members(load_course(folder))[0].key}"
    ada = {"id": "7001", "name": "Ada Prova", "email": "", "extra_time": ""}
    post(client, page, **ada, **{change: "on"})
    assert [phone.get(address).status_code for address in (*old, f"{old[1]}/receipt")] == [404] * 4
    assert phone.post(old[2], data={"answer-1a": "5"}, headers=JSON).status_code == 404
    post(client, page, **ada)
    write(phone, begin(phone, folder), 2, hand_in="yes")
    assert grades(client)[0] == "2"


def test_it_is_published_whole_or_not_at_all(folder, publish, monkeypatch):
    def fail(*_):
        assert not (folder / "homework-1" / "exam.db").exists()
        raise OSError("the power is cut")

    monkeypatch.setattr(hand_in, "set_times", fail)
    publish()
    assert not (folder / "homework-1" / "exam.db").exists()


def test_a_voided_question_is_no_column_of_zeros(cli, client, phone, folder, publish):
    publish()
    hand(phone, folder, 2)
    cli("regrade", folder / "homework-1", "--void", "1b", "--yes", "--no-pdf")
    sheet = openpyxl.load_workbook(
        io.BytesIO(client.get(f"{WEEK}/results/grades.xlsx").data)
    ).active
    assert [cell.value for cell in sheet[2]][-2:] == [1, "voided"]


def test_a_slip_in_the_rule_or_the_zone_names_its_line(client, folder, publish):
    publish(late_penalty="10")
    with ExamStore(folder / "homework-1") as store:
        assert hand_in.schedule(store).closes == datetime(2037, 1, 17, 17, tzinfo=UTC)
    text = (folder / "course.yaml").read_text("utf-8")
    for old, new, cause in (("Rome", "Roma", "Europe/Rome"), ("%/day", "/day", "not a penalty")):
        (folder / "course.yaml").write_text(text.replace(old, new), "utf-8")
        line = 1 + text[: text.index(old)].count("\n")
        assert re.search(f"line {line}: .*{cause}", words(client.get("/").text))
