"""A course with one damaged file, and the ways back."""

import pytest

from quizgen.course import backup
from quizgen.course.members import link_tokens
from quizgen.course.model import load_course, make_course
from quizgen.web.desk.seat import Seat
from quizgen.web.students.home import create_site
from tests.desk.courses import (
    add_answered_exam,
    book,
    finished,
    new_course,
    settle,
    signed_in,
    term_grades,
    upload,
)
from tests.desk.test_keeping import backup as backed_up


@pytest.mark.parametrize("way", ["upload", "last backup", "last good"])
@pytest.mark.parametrize("text", ["title: Surveying\nassessments: {mid", None])
def test_a_course_without_its_settings_offers_the_way_back(client, folder, text, way):
    add_answered_exam(folder)
    settle(folder, language="it")
    saved, before = backed_up(client), book(client)
    file, own = folder / "course.yaml", f"/me/{next(iter(link_tokens(load_course(folder))))}"
    file.write_text(text) if text else file.unlink()
    make_course(folder)
    client = signed_in(folder)
    page = client.get("/settings")
    assert (page.status_code, "Ripristina un backup" in page.text) == (409, True)
    assert (
        "Ada Prova"
        in create_site(client.application.extensions["desk"]).test_client().get(own).text
    )
    assert "Non è il backup" in upload(client, "/settings/restore", b"no", "b.zip").text
    if way == "upload":
        page = upload(client, "/settings/restore", saved, "b.zip")
    else:
        address = "/settings/restore" if way == "last backup" else "/mend/course"
        page = finished(client, client.post(address, data={"last": "yes"}))
    assert (page.status_code, book(client)) == (200, before)


def test_an_assessment_that_course_yaml_has_lost_is_named(client, folder):
    add_answered_exam(folder)
    file = folder / "course.yaml"
    file.write_text(file.read_text().partition("assessments:")[0])
    for address in ("/", "/term"):
        assert "The folder midterm holds an assessment" in client.get(address).text
    client.post("/settings/exams", data={"folder": "midterm"})
    assert "The folder midterm" not in client.get("/term").text


DAMAGES = {
    "overwritten": lambda content: b"x" * len(content),
    "emptied": lambda content: b"",
    "deleted": None,
    "cut short": lambda content: content[: len(content) // 2],
}


@pytest.mark.parametrize("damaged", DAMAGES.values(), ids=DAMAGES)
def test_one_damaged_exam_is_named_and_the_rest_works(client, folder, tmp_path, damaged):
    settle(folder, groups={"Exams": {"weight": 1}})
    record = add_answered_exam(folder, group="Exams") / "exam.db"
    add_answered_exam(folder, "final", group="Exams")
    saved, grades = backed_up(client), term_grades(client)
    record.write_bytes(damaged(record.read_bytes())) if damaged else record.unlink()

    assert "Midterm cannot be opened" in client.get("/").text
    assert "they lack Midterm" in client.get("/term").text
    ada = book(client)[0]
    assert (ada["status"], ada["notes"].partition(",")[0]) == ("provisional", "Midterm: left out")
    added = client.post("/class", data={"id": "7004", "name": "Dario Nuovo", "email": ""})
    assert "Dario Nuovo was added" in finished(client, added).text
    phone = create_site(client.application.extensions["desk"]).test_client()
    assert phone.get(f"/me/{next(iter(link_tokens(load_course(folder))))}").status_code == 200
    assert "Midterm cannot be read" in finished(client, client.post("/settings/backup")).text
    other = signed_in(new_course(tmp_path / "Other"))
    later = client.get("/settings/backup.zip").data
    assert "already damaged" in upload(other, "/settings/restore", later, "b").text

    assert "Take it from a backup" in finished(client, client.get("/assessments/midterm")).text
    add_answered_exam(last_year := new_course(tmp_path / "Last year"))
    for wrong, cause in ((later, "no sound copy"), (backed_up(signed_in(last_year)), "another")):
        assert cause in upload(client, "/mend/exams/midterm", wrong, "b").text
    assert "as it was in the backup" in upload(client, "/mend/exams/midterm", saved, "b").text
    assert term_grades(client) == [*grades, "0"]


def test_a_restore_that_is_killed_at_any_move_is_finished(client, folder, tmp_path, monkeypatch):
    add_answered_exam(folder)
    before, course = book(client), load_course(folder)
    backup.write_backup(course, tmp_path / "b.zip")
    client.application.extensions["desk"].close()
    move_all = backup._move_all
    for done in range(16):

        def killed(moves, done=done):
            move_all(moves[:done])
            raise KeyboardInterrupt

        backup.stage(course, tmp_path / "b.zip")
        with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
            patch.setattr(backup, "_move_all", killed)
            backup.finish_restoring(folder)
        backup.finish_restoring(folder)
        assert (folder / "midterm" / "exam.db").is_file() and course.class_file.is_file()
        assert load_course(folder) == course
    assert book(client) == before


def test_the_commands_back_up_and_restore(cli, client, folder, tmp_path):
    add_answered_exam(folder)
    before = book(client)
    cli("backup", folder, "--out", "b.zip")
    assert "exists" in cli.error("backup", folder, "--out", "b.zip")
    assert "no course" in cli.error("restore", "b.zip", tmp_path)
    (seat := Seat(folder)).take()
    assert "desk is open" in cli.error("restore", "b.zip", folder)
    seat.close()
    (folder / "course.yaml").write_text("title: [")
    for target in (folder, tmp_path / "New"):
        assert "Backup ripristinato" in cli("restore", "b.zip", target, "--language", "it")
        assert book(signed_in(target)) == before
