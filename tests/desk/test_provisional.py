"""No provisional grade is offered for download without a warning that leads to the queue."""

import re

from quizgen.exam import decisions, hand_in
from quizgen.exam.store import ExamStore
from tests.desk.courses import add_answered_exam, answer, settle

CAUTION = r'<a href="[^"]*/([^"/]+)">(?:(?!<li).)*?<a class="caution" href="([^"]+)">([^<]+)'


def cautions(page):
    return {name: (queue, text) for name, queue, text in re.findall(CAUTION, page)}


def test_each_download_says_for_how_many_it_is_provisional(folder, client):
    settle(folder, groups={"Exams": {"weight": 1}})
    midterm, mock = add_answered_exam(folder, group="Exams"), add_answered_exam(folder, "mock")
    # The mock exam is in the whole gradebook, but not in the term's grade.
    answer(mock, "7001", {"1b": "3 ?? 4"})
    one, two = "Provisional for 1 student", "Provisional for 2 students"
    term = client.get("/term").text
    assert "2 students have provisional grades" in term
    assert 'href="/assessments/midterm/marking">Midterm: 1 to mark' in term
    assert 'href="/assessments/mock/marking">Mock: 2 to mark' in term
    assert cautions(term) == {
        "gradebook.csv": ("#provisional", two),
        "moodle.csv": ("#provisional", one),
        "canvas.csv": ("#provisional", one),
    }
    assert cautions(client.get("/assessments/midterm/results").text) == dict.fromkeys(
        ["grades.xlsx", "feedback", "grades.csv", "report.html"],
        ("/assessments/midterm/marking", one),
    )
    assert re.search(
        r'2 grades are provisional[^<]*<a href="/assessments/mock/marking">',
        client.get("/assessments/mock/platforms").text,
    )
    for exam, who in ((midterm, "7002"), (mock, "7001"), (mock, "7002")):
        with ExamStore(exam) as store:
            decisions.settle_answer(store, who, "1b", "12")
    for page in ("/term", "/assessments/mock/results", "/assessments/mock/platforms"):
        assert not re.search(
            "class=.caution|(are|is|have|has a) provisional", client.get(page).text
        )


def test_a_student_who_still_has_time_makes_the_term_provisional(folder, client):
    settle(folder, groups={"Exams": {"weight": 1}})
    with ExamStore(add_answered_exam(folder, group="Exams")) as store:
        hand_in.set_times(store, "2020-01-01 09:00", "2020-01-01 10:00")
        hand_in.extend(store, "7003", "+1d")
    term = client.get("/term").text
    assert "Midterm: 1 with time left" in term
    assert cautions(term)["moodle.csv"][1] == "Provisional for 2 students"
