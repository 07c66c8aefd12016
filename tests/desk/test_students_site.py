"""What a student's link reaches, and homework's attempts."""

import re

import pytest

from quizgen.course.homework import read_due, set_due
from quizgen.course.members import link_tokens
from quizgen.course.model import load_course
from quizgen.exam import hand_in
from quizgen.exam.store import ExamStore
from quizgen.web.students.home import create_site
from tests.desk.courses import SECRET, add_exam, enrol, settle, term_grades
from tests.web.sites import words


@pytest.fixture
def phone(client):
    return create_site(client.application.extensions["desk"]).test_client()


def own_link(folder, who):
    return next(f"/me/{t}" for t, m in link_tokens(load_course(folder)).items() if m.id == who)


def set_homework(folder, **rules):
    enrol(folder)
    settle(folder, groups={"Homework": {"weight": 1}})
    made = add_exam(folder, "week", kind="homework", group="Homework", **rules)
    with ExamStore(made) as store:
        set_due(store, read_due("2099-01-01 12:00"))
    return made


def attempt(phone, folder, right):
    """Ada starts one, gets so many of its two answers right, and hands in. Returns its address."""
    address = phone.post(f"{own_link(folder, '7001')}/week").location
    a, b = map(int, re.search(r"is (\d+) m by (\d+) m", words(phone.get(address).text)).groups())
    texts = {"1a": a * b if right else 7, "1b": 2 * (a + b) if right > 1 else 9}
    with ExamStore(folder / "week") as store:
        token = address.partition("?")[0].rpartition("/")[2]
        who = next(s.student.id for s in store.sheets(store.exam()) if s.token == token)
        edits = {label: hand_in.Edit(str(text), 0) for label, text in texts.items()}
        hand_in.save(store, who, edits, hand_in.present())
        hand_in.hand_in(store, who, hand_in.present())
    return address


@pytest.mark.parametrize(("counts", "grade"), [("best", "100"), ("last", "50")])
def test_the_best_or_the_last_attempt_counts(phone, client, folder, counts, grade):
    made = set_homework(folder, attempts=3, counts=counts)
    addresses = [attempt(phone, folder, right) for right in (0, 2, 1)]
    assert len(set(addresses)) == 3
    assert phone.post(f"{own_link(folder, '7001')}/week").location == addresses[-1]
    with ExamStore(made) as store:
        hand_in.set_times(store, None, "now")
    assert term_grades(client) == [grade, "0", "0"]


def test_a_students_page_names_nobody_else_and_no_key(phone, folder):
    set_homework(folder, attempts=2)
    home = phone.get(own_link(folder, "7002")).text
    sheet = phone.post(f"{own_link(folder, '7002')}/week", follow_redirects=True).text
    a, b = map(int, re.search(r"is (\d+) m by (\d+) m", words(sheet)).groups())
    assert "Bruno" in home
    assert not re.search(rf"Ada|Carla|{SECRET}|\b{a * b}\b", words(home) + words(sheet))


def test_no_route_of_the_desk_is_on_the_students_site(phone, client, folder):
    set_homework(folder)
    assert phone.get(own_link(folder, "7001")).status_code == 200
    assert phone.get("/me/" + "0" * 32).status_code == 404
    for rule in client.application.url_map.iter_rules():
        if rule.endpoint not in ("static", "icon", "home.index"):
            path = rule.rule.replace("<assessment>", "week").replace("<secret>", SECRET)
            path = re.sub(r"<[^>]+>", "0", path)
            for method in rule.methods - {"OPTIONS"}:
                assert phone.open(path, method=method).status_code == 404, path
