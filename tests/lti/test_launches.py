"""Who gets in, and where they land."""

import time

import jwt
import pytest
import requests

from quizgen.course import backup, members
from quizgen.course.model import load_course, make_course
from quizgen.exam import hand_in
from quizgen.exam.store import ExamStore
from quizgen.platforms.lti import keys, ledger
from tests.desk.courses import add_exam
from tests.lti.platform import CLAIM, INSTRUCTOR, LEARNER, ROLE, key_pair, user


@pytest.fixture
def exam(campus):
    with ExamStore(add_exam(campus.folder)) as store:
        hand_in.set_times(store, "now", "+1h")
        tokens = {sheet.student.id: sheet.token for sheet in store.sheets(store.exam())}
    campus.pick(assessment="midterm")
    return tokens


def the_class(campus):
    return {m.id: m.others.get("lti", "") for m in members.members(load_course(campus.folder))}


def test_a_course_is_connected_only_from_the_desk(registered):
    assert "connect this course" in registered.launch("1").text
    registered.platform.links.append({"custom": {}})
    assert registered.launch("12", 0, context="c2").status_code == 403
    assert list(ledger.links(registered.folder).asking) == ["c1"]
    assert "Pia Docente asks to connect Surveying 2027" in registered.desk()
    assert "Students on the platform: 2" in registered.desk("/connect", context="c1")
    assert "Finto" in registered.launch("12", 0).text


def test_a_student_lands_on_their_own_sheet(campus, exam):
    # Ada's account has the number that is Bruno's id.
    assert f"/exam/{exam['7001']}" in campus.launch("7002", 0).url
    page = campus.launch("12", 0)
    assert f"/exam/{exam['7002']}" in page.url
    assert f"frame-ancestors {campus.platform.address}" in page.headers["Content-Security-Policy"]
    assert campus.platform.links[0]["lineItem"]["scoreMaximum"] == 2
    assert "Students who open this link get Midterm" in campus.launch("1", 0).text


def resigned(signed, key="platform", algorithm="RS256", **changes):
    token = signed["id_token"]
    body = jwt.decode(token, options={"verify_signature": False}) | changes
    body = {name: value for name, value in body.items() if value is not None}
    secret = {"RS256": key_pair(key)[0], "none": None}.get(algorithm, "x" * 40)
    header = {"kid": jwt.get_unverified_header(token)["kid"]}
    return signed | {"id_token": jwt.encode(body, secret, algorithm, header)}


def test_a_launch_that_is_forged_expired_or_for_another_tool(campus, exam):
    assert campus.post(resigned(campus.signed("12", 0), iat=int(time.time()) + 20)).ok
    for flaw in (
        {"key": "forger"},
        {"algorithm": "none"},
        {"algorithm": "HS256"},
        {"exp": int(time.time()) - 5},
        {"exp": None},
        {"sub": None},
        {"nonce": "another"},
        {"aud": "client-2"},
        {"iss": "https://other.invalid"},
        {f"{CLAIM}deployment_id": "4"},
        {f"{CLAIM}context": {"id": "c2"}},
        {f"{CLAIM}context": "c1"},
    ):
        reply = campus.post(resigned(campus.signed("12", 0), **flaw))
        assert (reply.status_code, reply.history) == (403, []), flaw
    for token in ("", "a.b.c", "e30.W10.x"):
        assert campus.post(campus.signed("12", 0) | {"id_token": token}).status_code == 403


def test_a_launch_is_good_once(campus, exam):
    signed = campus.signed("12", 0)
    assert [campus.post(signed).status_code for _ in range(2)] == [200, 403]
    assert campus.post(signed | {"state": campus.signed("12", 0)["state"]}).status_code == 403


def test_a_student_cannot_claim_another_role(campus, exam):
    campus.platform.users["12"]["roles"] = [LEARNER, f"{ROLE}institution/person#Instructor"]
    assert "Only the course&#39;s instructors" in campus.launch("12").text
    promoted = resigned(campus.signed("12"), "forger", **{f"{CLAIM}roles": [INSTRUCTOR]})
    assert campus.post(promoted).status_code == 403
    made_up = {"ticket": "x", "assessment": "midterm"}
    assert requests.post(f"{campus.tool}/lti/pick", made_up).status_code == 403
    campus.platform.users["12"]["roles"] = [f"{ROLE}membership#Mentor"]
    assert campus.launch("12", 0).status_code == 403


def test_the_class_comes_in_pages(campus):
    campus.platform.enrol(
        user("13", "Dora Nuova", "0099"),
        user("14", "Elio Sospeso", "0100", status="Inactive"),
        user("15", "Test Student", roles=[LEARNER, f"{ROLE[:-7]}lti/system/person#TestUser"]),
        user("16", "=Fabio Senza"),
    )
    said = campus.desk("/class")
    assert the_class(campus) == {
        "7001": "7002",
        "7002": "12",
        "7003": "",
        "0099": "13",
        "lti-16": "16",
    }
    assert "Pia Docente; Elio Sospeso; Test Student" in said
    assert "not found on the platform: Carla <b>Esempio</b>" in said


def test_a_next_page_elsewhere_gets_no_token(campus):
    campus.platform.next_members = f"{campus.tool}/members"
    assert "cannot be followed" in campus.desk("/class")


@pytest.mark.parametrize(
    "newcomer",
    [
        user("20", "Ada Prova", "7001"),
        user("20", "Ugo Altro", "7003"),
        user("20", "Carla <b>Esempio</b>"),
    ],
)
def test_who_may_be_another_student_is_put_to_the_instructor(campus, exam, newcomer):
    campus.platform.enrol(newcomer)
    assert "confirm who you are" in campus.launch("20", 0).text
    assert "20" not in the_class(campus).values()
    assert f"Who is {newcomer['name']}?" in campus.desk()
    campus.desk("/who", account="20", student="=7003")
    assert f"/exam/{exam['7003']}" in campus.launch("20", 0).url


def test_two_accounts_that_claim_one_student_both_wait(campus):
    campus.platform.enrol(*(user(n, "Carla <b>Esempio</b>", "7003") for n in ("20", "21")))
    campus.desk("/class")
    assert list(ledger.links(campus.folder).doubtful) == ["20", "21"]
    campus.desk("/who", account="21", student="+")
    assert the_class(campus) == {"7001": "7002", "7002": "12", "7003": "", "lti-21": "21"}


def test_a_newcomer_joins_the_class_and_gets_nobody_s_sheet(campus, exam):
    campus.platform.enrol(user("30", "Gina Tardi", "0030"))
    assert "not open for you" in campus.launch("30", 0).text
    assert the_class(campus)["0030"] == "30"


def test_a_practice_set_holds_what_was_picked_and_no_sheet_s_numbers(campus):
    two = "title: Two\ngiven: {n: {choose: [311, 977]}}\nstatement: Take {{ n }}.\n"
    two += "steps: {d: {ask: Double, formula: 2 * n, tolerance: 0.1}}\n"
    (campus.folder / "exercises/two.yaml").write_text(two)
    one = members.members(load_course(campus.folder))[0].student
    with ExamStore(add_exam(campus.folder, exercises=["two"], students=[one])) as store:
        taken = store.sheets(store.exam())[0].variants[0].given["n"]
    index = campus.launch("12", campus.pick(exercise="two", title="Warm-up"))
    assert campus.platform.links[0]["title"] == "Warm-up"
    assert requests.get(f"{index.url}practice/field").status_code == 404
    assert requests.get(f"{campus.tool}/sets/other/practice/two").status_code == 404
    for _ in range(12):
        assert f"Take {311 + 977 - taken:g}" in requests.get(f"{index.url}practice/two").text


def test_a_backup_keeps_the_key_and_the_links(campus, exam, tmp_path):
    backup.write_backup(load_course(campus.folder), tmp_path / "backup.zip")
    make_course(other := tmp_path / "other")
    backup.stage(load_course(other), tmp_path / "backup.zip")
    backup.finish_restoring(other)
    assert keys.key_set(other) == requests.get(f"{campus.tool}/lti/keys").json()
    assert list(ledger.links(other).columns) == ["midterm"]


def test_registration_needs_https(registered):
    typed = registered.platform.details() | {"keys_url": "http://lms.invalid/keys", "seen": ""}
    reply = registered.client.post("/lti", data=typed | {"form": "register"})
    assert reply.status_code == 422
    assert 'value="http://lms.invalid/keys"' in reply.text
    assert "begins with https://" in reply.text
