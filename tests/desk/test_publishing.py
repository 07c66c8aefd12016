import io
import re
import zipfile

from tests.desk.courses import add_answered_exam, finished


def made(client, response):
    page = finished(client, response).text
    return client.get(re.search(r'href="(/publish/made/\w+)"', page)[1]).data


def test_the_practice_site_comes_as_a_zip_with_a_warning(client):
    assert "every formula, solution and comment" in client.get("/publish").text
    content = made(client, client.post("/publish", data={"exercise": "field", "make": "site"}))
    with zipfile.ZipFile(io.BytesIO(content)) as site:
        assert b'"exercises": ["field"]' in site.read("index.html")


def test_moodle_questions(client):
    form = {"exercise": ["field", "pole-radii"], "make": "questions", "count": 3, "language": "it"}
    assert made(client, client.post("/publish", data=form)).count(b'type="cloze"') == 6


def test_a_refused_form_keeps_its_ticks(client):
    assert "Tick at least one" in client.post("/publish", data={"make": "site"}).text
    page = client.post("/publish", data={"exercise": "field", "make": "questions", "count": "x"})
    assert "from 1 to 1000" in page.text
    assert 'value="field" checked' in page.text
    assert client.get("/publish/made/..").status_code == 404


def test_grades_and_feedback_for_a_moodle_assignment(client, folder):
    add_answered_exam(folder)
    assert "/assessments/midterm/platforms" in client.get("/assessments/midterm/results").text
    worksheet = (
        b"Identifier,Full name,Email address,Grade,Maximum grade,Grade can be changed\n"
        b"Participant 4,Ada Prova,ada@example.org,,2.00,Yes\n"
    )
    address = "/assessments/midterm/platforms/assignment"
    sent = client.post(address, data={"file": (io.BytesIO(worksheet), "Grades.csv")})
    with zipfile.ZipFile(io.BytesIO(made(client, sent))) as both:
        assert b"Participant 4,Ada Prova,ada@example.org,2,2.00" in both.read("grades.csv")
        inner = zipfile.ZipFile(io.BytesIO(both.read("feedback.zip")))
        assert inner.namelist() == ["Ada Prova_4_assignsubmission_file_feedback.pdf"]
    wrong = client.post(address, data={"file": (io.BytesIO(b"id,name\n1,Ada"), "class.csv")})
    assert "not a grading worksheet" in finished(client, wrong).text


def test_gradebooks(client, folder):
    add_answered_exam(folder)
    for system, row in (("moodle", b"ada@example.org,Ada Prova,2"), ("canvas", b"Ada Prova,,7001")):
        sent = client.post("/assessments/midterm/platforms/gradebook", data={"system": system})
        assert row in made(client, sent)


def test_an_exercise_that_does_not_load_is_listed_with_its_flaw(client, folder):
    (folder / "exercises" / "torn.yaml").write_text("title: [")
    for address in ("/publish", "/platforms/questions"):
        assert "torn cannot be used until it is mended: torn.yaml" in client.get(address).text
