from quizgen.web.desk import running
from tests.desk.courses import add_answered_exam, add_exam


def test_the_first_page_tells_how_far_each_assessment_is(folder, client):
    add_answered_exam(folder)
    add_exam(folder, "final")
    midterm, final = client.get("/").text.split("<tbody>")[1].split("</tr>")[:2]
    assert "1 student to mark" in midterm
    assert '2 <span class="soft">/ 3' in midterm
    assert '1.5 <span class="soft">/ 2' in midterm
    assert "Awaiting answers" in final
    assert client.get("/assessments/final").location == "/assessments/final/print"
    assert "The PDF has yet to be made" in client.get("/assessments/final/print").text


def test_a_damaged_exam_hides_no_other(folder, client):
    (add_exam(folder) / "exam.db").write_bytes(b"not a database" * 100)
    add_exam(folder, "final")
    page = client.get("/").text
    assert "exam.db: " in page
    assert "Awaiting answers" in page


def test_the_first_page_does_not_wait_for_the_marking_at_start(client, folder):
    add_answered_exam(folder)
    desk = client.application.extensions["desk"]
    running._resume(desk)
    early = client.get("/").text
    assert ("Getting ready" in early, "data-live" in early, "to mark" in early) == (1, 1, 0)
    running._warm_up(desk)
    later = client.get("/").text
    assert ("Getting ready" in later, "data-live" in later, "to mark" in later) == (0, 0, 1)
