"""Courses to test on. The people are invented."""

import csv
import html
import re
from io import BytesIO

from quizgen.course import importing, storage
from quizgen.course.model import load_course, make_course
from quizgen.exam import log
from quizgen.exam.store import ExamStore
from quizgen.exam.students import Student
from quizgen.web.desk.app import create_desk
from quizgen.web.desk.context import Desk
from quizgen.workflows.generating import generate

SECRET = "a-secret-of-this-desk-for-the-tests"
CLASS = [
    Student("7001", "Ada Prova", "ada@example.org"),
    Student("7002", "Bruno Finto", "bruno@example.org"),
    Student("7003", "Carla <b>Esempio</b>", "carla@example.org"),
]
FIELD = """\
title: A field
given:
  a: {range: [20, 90], step: 1, unit: m}
  b: {range: [110, 190], step: 1, unit: m}
statement: A rectangular field is {{ a }} by {{ b }}.
steps:
  area: {ask: Area, formula: a * b, unit: m^2, tolerance: 0.5}
  fence: {ask: Perimeter, formula: 2 * (a + b), unit: m, tolerance: 0.5}
"""


def new_course(folder):
    make_course(folder)
    (folder / "exercises" / "field.yaml").write_text(FIELD, "utf-8")
    return folder


def add_exam(
    folder, name="midterm", exercises=("field",), students=CLASS, language="", more="", **entry
):
    """As the commands would: an exam file, the folder made from it, and a line in course.yaml."""
    exam_file = folder / f"{name}.exam.yaml"
    text = f"title: {name.title()}\nexercises: [{', '.join(exercises)}]\n{more}"
    exam_file.write_text(text + (f"language: {language}\n" if language else ""), "utf-8")
    generate(exam_file, students, folder / name, pdf=False)
    with storage.edited(folder / "course.yaml") as document:
        document.setdefault("assessments", {})[name] = {"kind": "exam", **entry}
    return folder / name


def enrol(folder, students=CLASS):
    importing.take_in(load_course(folder), students)


def field_answers(sheet):
    """The right answers on a sheet whose first exercise is `field`."""
    given = sheet.variants[0].given
    return {"1a": f"{given['a'] * given['b']:g}", "1b": f"{2 * (given['a'] + given['b']):g}"}


def answer(exam_folder, student_id, typed=None, right=()):
    """Log `typed`, by label, and the right answers to the labels in `right`."""
    with ExamStore(exam_folder) as store:
        keys = field_answers(store.sheet(store.exam(), student_id)) if right else {}
        texts = {label: keys[label] for label in right} | (typed or {})
        source = f"{log.FILE}answers.csv"
        log.append_answers(store, [log.Answer(student_id, *pair, source) for pair in texts.items()])


def add_answered_exam(folder, name="midterm", **entry):
    """Ada has 2 points of 2. Bruno has 1, and his 1b is unreadable. Carla was absent."""
    enrol(folder)
    made = add_exam(folder, name, **entry)
    answer(made, "7001", right=["1a", "1b"])
    answer(made, "7002", {"1b": "12 ?? 4"}, right=["1a"])
    return made


def signed_in(folder):
    """A client of a new desk. The Desk is its `application.extensions["desk"]`."""
    client = create_desk(Desk(folder, SECRET)).test_client()
    client.get(f"/open/{SECRET}")
    return client


def finished(client, response):
    """The page that follows a request, once any job that it started has ended."""
    for job in client.application.extensions["desk"].jobs.unreported():
        assert job.ended.wait(120)
    return client.get(response.location, follow_redirects=True) if response.location else response


def field(page, name):
    """The value of a page's first field of that name."""
    tag = next(tag for tag in re.findall(r"<input[^>]*>", page.text) if f'name="{name}"' in tag)
    return html.unescape(re.search(r'value="([^"]*)"', tag)[1])


def upload(client, address, content, name):
    return finished(client, client.post(address, data={"file": (BytesIO(content), name)}))


def settle(folder, **keys):
    with storage.edited(folder / "course.yaml") as document:
        document.update(keys)


def book(client):
    rows = csv.DictReader(client.get("/term/gradebook.csv").data.decode("utf-8-sig").splitlines())
    return list(rows)


def term_grades(client):
    return [next(text for title, text in row.items() if "Term" in title) for row in book(client)]
