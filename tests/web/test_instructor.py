import csv
import re

from quizgen.exam import hand_in, log
from quizgen.exam.results import current_results
from quizgen.language import get_language
from quizgen.scan.readings import Doubt
from tests.web.sites import JSON, add_scan, area_of, stored, words

ADA = "/instructor/students/0"


def mark(store, label="1a"):
    return current_results(store, "ada").students[0].marks[label]


def review(instructor, number, text, **more):
    form = {"number": number, "text": text, **more}
    return instructor.post("/instructor/review/0/1a", data=form, headers=JSON).json["problem"]


def test_every_route_needs_the_secret(app, client, store, ada):
    add_scan(store, "1a", "1", "gap")
    client.get(f"/instructor/key/{ada.token}")
    client.set_cookie(f"instructor-{store.setting('exam_code')}", ada.token)
    rules = [rule for rule in app.url_map.iter_rules() if rule.rule.startswith("/instructor")]
    assert len(rules) > 8
    for rule in rules:
        path = re.sub(r"<\w+>", "1a", rule.rule.replace("<int:position>", "0"))
        for method in rule.methods & {"GET", "POST"}:
            assert client.open(path, method=method).status_code == 403, path


def test_secret_leaves_the_address_bar_and_signing_out_ends_access(client, store):
    secret = store.setting("instructor_token")
    reply = client.get(f"/instructor/key/{secret}")
    assert reply.location == "/instructor"
    assert "HttpOnly" in reply.headers["Set-Cookie"]
    assert secret not in client.get("/instructor").text
    client.post("/instructor/sign-out")
    assert client.get("/instructor").status_code == 403


def test_the_link_opens_one_exam_from_any_computer_and_nothing_of_its_course(app, store, folder):
    (folder / "course.yaml").write_text("title: Kept private\nassessments: {out: {}}\n")
    before = {path: path.stat().st_mtime_ns for path in folder.iterdir() if path.name != "out"}
    afar = app.test_client()
    afar.environ_base["REMOTE_ADDR"] = "192.0.2.7"
    afar.get(f"/instructor/key/{store.setting('instructor_token')}")
    times = {"opens": "2030-01-01T09:00", "closes": "2030-01-01T11:00", "due": "2030-01-01T10:00"}
    form = {"action": "times", "late_penalty": "10", "late_per": "hour", **times}
    assert afar.post("/instructor", data=form).status_code == 303
    for path in ("", "/students/0", "/review", "/open", "/marking/flags"):
        page = afar.get(f"/instructor{path}")
        assert (page.status_code, "Kept private" in page.text) == (200, False)
        for link in re.findall(r'href="(/[^"#]*)', page.text):
            assert afar.get(link, follow_redirects=True).status_code == 200, link
    assert afar.post("/instructor/site", data={"reach": "computer"}).status_code == 404
    assert afar.get("/assessments/out/results").status_code == 404
    assert {p: p.stat().st_mtime_ns for p in folder.iterdir() if p.name != "out"} == before


def test_copied_templates_keep_their_names_and_values(instructor, tmp_path, monkeypatch):
    own = tmp_path / "elsewhere" / "templates"
    (own / "web").mkdir(parents=True), (own / "desk").mkdir()
    (own / "desk" / "base.html").write_text("{{ course.title }} {{ url('home.index') }}")
    (own / "web" / "instructor.html").write_text(
        '{% extends "web/desk.html" %}{% block main %}{{ waiting }} {{ problem }}'
        "{% for standing, result in rows %}{{ url('.student', position=result.sheet.position) }} "
        "{% endfor %}{{ url('.schedule') }} {{ url('.review.queue') }} {{ url('.links') }} "
        "{{ url('instructor.sign_out') }}{% endblock %}"
    )
    monkeypatch.chdir(own.parent)
    links = "/students/1 /instructor /instructor/review /instructor/links.csv /instructor/sign-out"
    assert links in instructor.get("/instructor").text
    assert instructor.get("/instructor/marking/flags").status_code == 200
    refused = instructor.post("/instructor", data={"action": "open", "minutes": "soon"})
    assert (refused.status_code, "is not a time" in refused.text) == (400, True)


def test_running_an_exam_from_the_page(instructor, client, store, ada):
    def press(action, page="/instructor", **form):
        return words(
            instructor.post(page, data={"action": action, **form}, follow_redirects=True).text
        )

    assert "Hand-in is open" in press("open", minutes=90)
    client.post(f"/exam/{ada.token}", data={"answer-1a": "1", "hand_in": "yes"})
    assert "1 of 2 have handed in" in instructor.get("/instructor").text
    projected = instructor.get("/instructor").text
    assert "Close it before releasing" in press("release")
    assert "until" in press("extend", ADA, until="+30m")
    assert "is not a time" in press("extend", ADA, until="soon")
    press("unextend", ADA)
    assert hand_in.schedule(store).extensions == {}
    assert "Hand-in is closed" in press("close")
    refreshed = instructor.get(re.search(r'data-live="([^"]+)"', projected)[1]).text
    pages = (projected, refreshed, instructor.get("/instructor").text)
    assert [">Grade<" in page for page in pages] == [False, False, True]
    assert "Feedback is released" in press("release")
    assert "Hand-in is closed" in press("withdraw")
    assert "not opened yet" in press("times", opens="2999-01-01T09:00", closes="2999-01-01T11:00")


def test_settle_override_and_clear(instructor, store, ada):
    def post(action, **form):
        return instructor.post(ADA, data={"action": action, "label": "1a", **form})

    post("settle", text=area_of(ada))
    assert mark(store).points == 1
    post("override", points="0,5", reason="No working")
    assert mark(store).points == 0.5
    for points in ("7", "many", "50%"):
        refused = post("override", points=points, reason="A long reason")
        assert refused.status_code == 400
        assert 'value="A long reason"' in refused.text
    post("clear")
    assert mark(store).points == 1
    assert instructor.get(f"/instructor/students/{10**30}").status_code == 404


def test_links_for_mail_merge(instructor, ada):
    rows = list(csv.reader(instructor.get("/instructor/links.csv").text.splitlines()))
    assert rows[1] == [
        "ada",
        "Ada Invented",
        "ada@example.org",
        f"http://localhost/exam/{ada.token}",
    ]
    assert rows[2][1].startswith("'=")


def test_queue_shows_crop_and_reading_but_no_key(instructor, store, ada):
    add_scan(store, "1a", "12?45", "gap")
    log.append_answers(store, [log.Answer("ada", "1b", "about nine", log.BROWSER)])
    page = instructor.get("/instructor/review").text
    for expected in ('value="12?45"', "empty box between digits", "about nine", "Left: 2"):
        assert expected in page
    assert str(area_of(ada)) not in page
    (image,) = re.findall(r'<img class="crop"[^>]* src="([^"]+)"', page)
    assert instructor.get(image).mimetype == "image/png"


def test_each_of_the_scanners_doubts_has_words():
    assert {f"web_scan_{doubt}" for doubt in Doubt} <= get_language().phrases.keys()


def test_missing_page_has_no_crop(instructor, store):
    log.append_answers(store, [log.Answer("ada", "1a", "", log.SCANNER, "page_missing")])
    page = instructor.get("/instructor/review").text
    assert "has not been scanned" in page
    assert 'class="crop"' not in page


def test_unreadable_text_must_be_confirmed_twice(instructor, store):
    number = add_scan(store, "1a", "12?45", "gap")
    assert "confirm again" in review(instructor, number, "12?45")
    assert "confirm again" in review(instructor, number, "12!45", insist="12?45")
    assert mark(store).needs_person
    assert review(instructor, number, "12?45", insist="12?45") == ""
    assert not mark(store).needs_person


def test_a_correction_is_reminded_of_the_printed_power_of_ten(instructor, store):
    number = add_scan(store, "1a", "4.62e-11", "low_confidence")
    assert "End the number with e-11" in review(instructor, number, "4.63")
    assert review(instructor, number, "4.63e-11") == ""


def test_stale_review_overwrites_nothing_but_a_retry_is_fine(instructor, store):
    number = add_scan(store, "1a", "12345", "low_confidence")
    assert review(instructor, number, "12845") == review(instructor, number, "12845") == ""
    assert "has changed" in review(instructor, number, "12345")
    assert stored(store) == {"1a": "12845"}


def test_review_works_as_a_plain_form(instructor, store):
    form = {"number": add_scan(store, "1a", "1?", "gap"), "text": "1!"}
    refused = instructor.post("/instructor/review/0/1a", data=form)
    assert refused.status_code == 422
    assert 'name="insist" value="1!"' in refused.text
    done = instructor.post(
        "/instructor/review/0/1a", data=form | {"text": "17"}, follow_redirects=True
    )
    assert "No answer needs a person" in done.text


def test_outdated_override_is_sent_to_the_students_page(instructor, store):
    instructor.post(ADA, data={"action": "override", "label": "1a", "points": 1, "reason": "Seen"})
    log.append_answers(store, [log.Answer("ada", "1a", "5", log.BROWSER)])
    page = instructor.get("/instructor/review").text
    assert "Set the mark again" in page
    assert 'name="text"' not in page
