import re

import pytest

from quizgen.web.desk.uploads import safe_name
from tests.desk.courses import SECRET, add_exam


def test_every_route_needs_the_secret(folder, client):
    add_exam(folder)
    stranger = client.application.test_client()
    assert stranger.get("/open/not-the-secret").status_code == 403
    for rule in client.application.url_map.iter_rules():
        if rule.endpoint in ("static", "icon", "door.enter"):
            continue
        path = re.sub(r"<[^>]+>", "0", rule.rule.replace("<assessment>", "midterm"))
        for method in rule.methods - {"OPTIONS"}:
            refusal = stranger.open(path, method=method)
            assert refusal.status_code == 403, path
            assert "Midterm" not in refusal.text
    assert stranger.get(f"/open/{SECRET}", follow_redirects=True).status_code == 200


@pytest.mark.parametrize(
    "request_from",
    [
        {"headers": {"Host": "desk.example.org"}},
        {"headers": {"Sec-Fetch-Site": "cross-site"}},
        {"headers": {"Sec-Fetch-Site": "same-site"}},
        {"environ_overrides": {"REMOTE_ADDR": "192.0.2.7"}},
    ],
)
def test_other_hosts_and_sites_are_refused(client, request_from):
    assert client.get("/").status_code == 200
    assert client.get("/", **request_from).status_code == 403


def test_a_form_on_another_port_is_refused(client):
    assert client.post("/work/x/cancel").status_code == 303
    elsewhere = {"Origin": "http://localhost:8765"}
    assert client.post("/work/x/cancel", headers=elsewhere).status_code == 403


@pytest.mark.parametrize(
    ("sent", "kept"),
    [
        ("../../course.yaml", "course.yaml"),
        ("C:\\Users\\me\\élèves.csv", "élèves.csv"),
        ("..", "file"),
        ("NUL.txt", "_NUL.txt"),
        ("a:b\0.pdf", "a_b_.pdf"),
    ],
)
def test_an_upload_stays_in_its_folder(sent, kept):
    assert safe_name(sent) == kept


def test_the_pages_of_serve_stay_within_their_assessment(folder, client):
    add_exam(folder)
    page = client.get("/assessments/midterm/instructor/students/2").text
    assert 'action="/assessments/midterm/instructor/students/2"' in page
    assert "Carla &lt;b&gt;Esempio" in page
    assert "desk.css" in page
    assert client.get("/assessments/midterm/instructor/review").status_code == 200
    assert client.get("/assessments/other/instructor/review").status_code == 404


def test_a_broken_course_file_is_explained(folder, client):
    (folder / "course.yaml").write_text("title: A\nlangauge: it\n")
    assert "course.yaml, line 2: unknown key" in client.get("/").text
