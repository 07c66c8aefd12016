"""One process serves two courses, from a working directory that is neither's."""

import pypdfium2

from quizgen import resources
from quizgen.course.model import make_course
from quizgen.exam import hand_in
from quizgen.exam.store import ExamStore, judgements
from quizgen.web.desk.app import create_desk
from quizgen.web.desk.context import Desk
from quizgen.web.students.home import create_site
from quizgen.workflows import workers
from tests.desk.courses import FIELD, SECRET, add_answered_exam, finished


def course_of(folder, user):
    """Its exercise, style, words and printed pages all bear the user's name."""
    make_course(folder)
    own = {
        "exercises/field.yaml": FIELD.replace("title: ", f"title: {user} "),
        "templates/web/static/site.css": f"/* {user} */",
        "templates/translations/en/own.yaml": f"web_own_link: Link from {user}\n"
        f"web_hand_in: Give to {user}\n",
        "templates/print/fields.css": f'p::after {{ content: "School of {user}" }}',
    }
    for name, text in own.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    add_answered_exam(folder)
    desk = Desk(folder, SECRET, user)
    client = create_desk(desk).test_client()
    client.get(f"/open/{SECRET}")
    return desk, client


def test_each_course_has_its_own_templates_exercises_and_user(tmp_path):
    opened = {user: course_of(tmp_path / user, user) for user in ("Rossi", "Verdi")}
    for user, (desk, client) in opened.items():
        assert client.get("/static/site.css").text == f"/* {user} */"
        assert f"{user} " in client.get("/exercises").text
        ada = "/assessments/midterm/instructor/students/0"
        assert f"Link from {user}" in client.get(ada).text
        client.post(ada, data={"action": "override", "label": "1a", "points": 0, "reason": "Why"})
        finished(client, client.get("/assessments/midterm/results/solutions"))
        (pdf, *_) = (desk.folder / "midterm" / "solutions").glob("*.pdf")
        with pypdfium2.PdfDocument(pdf) as printed:
            assert f"School of {user}" in printed[0].get_textpage().get_text_range()
        with ExamStore(desk.folder / "midterm") as store:
            assert judgements.latest_overrides(store)["7001"]["1a"].author == user
            hand_in.set_times(store, "now", "+1h")
            link = f"/exam/{store.sheet(store.exam(), '7001').token}"
        assert f"Give to {user}" in create_site(desk).test_client().get(link).text
        desk.close()


def test_workers_are_in_their_course_and_outlive_another_course_s(tmp_path):
    with resources.within(tmp_path / "first"):
        first = workers.pool(1)
        assert first.__enter__().submit(resources.home).result() == tmp_path / "first"
    with resources.within(tmp_path / "second"), workers.pool(1) as second:
        second.submit(resources.home).result()
        first.__exit__(None, None, None)
        assert second.submit(resources.home).result() == tmp_path / "second"
