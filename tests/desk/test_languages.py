"""The desk in a language of its user's, with no English showing."""

import re
from datetime import date
from io import BytesIO
from pathlib import Path
from urllib.parse import unquote

import openpyxl
import pytest
import yaml
from lxml import html

from quizgen.course.members import link_tokens
from quizgen.course.model import load_course
from quizgen.errors import Place
from quizgen.exam.store.authors import author
from quizgen.exam.students import Student
from quizgen.exercise.bank import exercise_files, read_title
from quizgen.language import get_language
from quizgen.phrases import Phrase
from quizgen.resources import BUILTIN_EXERCISES, BUILTIN_TEMPLATES, within
from quizgen.web.students.home import create_site
from tests.desk.courses import (
    add_answered_exam,
    add_exam,
    answer,
    enrol,
    field,
    finished,
    new_course,
    settle,
    signed_in,
    upload,
)
from tests.desk.forms import every_form
from tests.desk.test_answer_files import confirm, essay_mark

# The pseudo-language is English in Greek letters, so that any Latin word is out of place.
CODE = "el"
LATIN, GREEK = "abcdefghijklmnopqrstuvwxyz", "αβψδεφγηιξκλμνοπϙρστθωϝχυζ"
IN_GREEK = str.maketrans(LATIN + LATIN.upper(), GREEK + GREEK.upper())
# Names of products, units and paper, and what the sample files hold.
NAMES = {"quizgen", "moodle", "canvas", "utc", "rad", "gon", "mgon", "dms", "letter"}
NAMES |= {"field", "name", "role", "teacher", "abc"}
# Addresses, files, and what a message quotes from them or from the keys of a YAML file.
NOT_PROSE = re.compile(r"\S*(?:://|@|\w/\w|\w\.[a-z]{2,4}\b)\S*|'[\w.-]+'|\b[0-9a-f]{8,}\b")
# An exercise's own words and its file, and the names of languages and time zones.
NOT_OURS = """//script | //style | //textarea | //pre | //code | //datalist
    | //*[@class='proof' or @class='glimpse']
    | //select[contains(@name, 'language') or @name='shown' or @name='time_zone'] | //a[@lang]"""
SHOWN = "//text() | //@title | //@alt | //@placeholder | //@aria-label | //@data-confirm"

# A flag, or the folder in which an upload is kept.
FOR_A_TERMINAL = re.compile(r"--\w|uploads.[0-9a-f]{16}|e1.received")
SLOW_OR_FINAL = re.compile("quit|remove|launcher|/print$")

PEOPLE = [Student("7001", "Άδα Πρώτη"), Student("7002", "Βρούνος Ψευδής"), Student("7003", "Κάρλα")]
FIELD = """\
title: Αγρός
given:
  a: {range: [20, 90], step: 1, unit: m}
  b: {range: [110, 190], step: 1, unit: m}
statement: Αγρός {{ a }} επί {{ b }}.
steps:
  A: {ask: Εμβαδόν, formula: a * b, unit: m^2, tolerance: 0.5}
  P: {ask: Περίμετρος, formula: 2 * (a + b), unit: m, tolerance: 0.5}
"""
CLASS_LISTS = [
    "Άδα Πρώτη\nΆδα Πρώτη\nΕύα Νέα",
    "Τάξη\nid,name,role\n1,Άδα,teacher\n2,Εύα,Άλλο\n2,Εύα,Άλλο\n3 #2,Ίων,\nΣύνολο,,",
    "id,name\n1,Άδα\n1,Εύα",
    'id,name\n1,"Άδα',
    "id,id,name\n1,2,Άδα",
    "%PDF-1.4",
    "PK\x03\x04",
]
ANSWER_FILES = [
    "student,name,1a,1a,9z,Άλλο\n7001,Ξένη,1,2,3,4\n7002,,1,2,,\n7002,,5,,,\n7009,,1,,,\n,,1,,,",
    'student,1a\n7001,12,5\n7002,"1\n7003,1,2,3,4',
    "student,question,answer\n7001,9z,1\n7001,1a,1\n7001,1a,2",
    "id: 7001\n1a - 12\n1a: 3\n9z: 4\nΓεια\n12",
    "1a,1b\n1,2",
    "Γεια",
]
FLAWS = [
    ("a * b", "a * c"),
    ("a * b", "a *"),
    ("a * b", "a + b"),
    ("a * b", "a / (b - b)"),
    ("tolerance: 0.5}", "tolerance: 90%}"),
    ("[20, 90]", "[90, 20]"),
    ("[20, 90]", "[20, 90"),
    ("επί {{ b }}", "$\\frac{1$"),
]


def in_greek(text):
    """A translation has words of its own in place of a library's {english}."""
    parts = re.split(r"(\{(?!english)\w+\})", text)
    return "".join(part if at % 2 else part.translate(IN_GREEK) for at, part in enumerate(parts))


def add_pseudo_language(folder):
    english = BUILTIN_TEMPLATES / "translations" / "en"
    for path in english.rglob("*.yaml"):
        phrases = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        own = folder / "templates" / "translations" / CODE / path.relative_to(english)
        own.parent.mkdir(parents=True, exist_ok=True)
        own.write_text(yaml.safe_dump({k: in_greek(text) for k, text in phrases.items()}), "utf-8")


class Reader:
    """Notes each text with English or a flag in it, in whatever the desk replies."""

    def __init__(self, client):
        self.english = {}
        # The bank's titles, the user's name, and a column of the file for Moodle.
        titles = (read_title(path, "en") for path in exercise_files([BUILTIN_EXERCISES]).values())
        theirs = sorted([*titles, author(), "ID number"], key=len, reverse=True)
        self._theirs = re.compile("|".join(map(re.escape, theirs)))
        self.follow(client)

    def follow(self, client):
        client.open = self._reading(client.open)
        return client

    def _reading(self, send):
        def read(*arguments, **options):
            reply = send(*arguments, **options)
            for text in self._texts(reply) if not reply.location else ():
                prose = NOT_PROSE.sub("", self._theirs.sub("", text))
                words = set(re.findall(r"[a-z]{3,}", prose.lower()))
                if words - NAMES or FOR_A_TERMINAL.search(text):
                    self.english.setdefault(" ".join(text.split()), reply.request.path)
            return reply

        return read

    def _texts(self, reply):
        if "attachment" in (disposition := reply.headers.get("Content-Disposition", "")):
            yield unquote(disposition).rpartition(".")[0].rpartition("=")[2].removeprefix("UTF-8''")
        if reply.mimetype == "text/csv":
            yield reply.text
        elif reply.is_json:
            remarks = [*reply.json.get("findings", ()), reply.json.get("error") or {}]
            yield from [reply.json.get("problem") or "", *(r.get("message", "") for r in remarks)]
        elif reply.mimetype == "text/html":
            page = html.fromstring(reply.text)
            for element in page.xpath(NOT_OURS):
                element.drop_tree()
            yield from page.xpath(SHOWN)


@pytest.fixture
def greek(tmp_path):
    """A client of a course in which nothing that its users wrote is in Latin letters."""
    folder = new_course(tmp_path / "Μάθημα")

    add_pseudo_language(folder)
    (folder / "exercises" / "field.yaml").write_text(FIELD, "utf-8")
    settle(folder, language=CODE)
    with within(folder):
        enrol(folder, PEOPLE)
        exam = add_exam(folder, "e1", students=PEOPLE, language=CODE)
        answer(exam, "7001", right=["1a", "1b"])
        answer(exam, "7002", {"1a": "5", "1b": "12 ?? 4"})
    client = signed_in(folder)
    client.reader = reader = Reader(client)
    yield client
    client.application.extensions["desk"].marks.forget()
    assert not reader.english, "\n".join(f"{at}: {text}" for text, at in reader.english.items())


def test_no_english_on_a_page_or_in_a_refusal(greek):
    for kind in ("exam", "homework"):
        greek.post("/assessments", data={"kind": kind})
    forms = [form for form in every_form(greek) if not SLOW_OR_FINAL.search(form.action)]
    refused = [
        form.send(greek, "Γεια".encode(), **dict.fromkeys(form.typed, "-99999 ϙ")).status_code
        for form in forms
    ]
    assert sum(status in (400, 422) for status in refused) >= 8


def test_no_english_about_a_class_list_or_a_file_of_answers(greek):
    sent = {"/class/lists": CLASS_LISTS, "/assessments/e1/answers": ANSWER_FILES}
    for address, files in sent.items():
        for number, text in enumerate(files):
            assert upload(greek, address, text.encode(), f"{number}.csv").status_code < 500
    for name in ("e1/results/grades.csv", "e1/print/sheets.zip", "e1/print/answers.xlsx"):
        assert greek.get(f"/assessments/{name}").status_code == 200
    for address in ("/term/gradebook.csv", "/class/links.csv"):
        assert greek.get(address).status_code == 200


def test_no_english_in_the_findings_of_check(greek):
    for old, new in FLAWS:
        reply = greek.post("/exercises/edit/field/check", data={"source": FIELD.replace(old, new)})
        assert reply.json["findings"], new


def opened(client, address, **form):
    page = finished(client, client.post(address, data=form) if form else client.get(address))
    assert page.status_code == 200, address
    return page


def test_no_english_on_the_students_site(greek):
    desk = greek.application.extensions["desk"]
    settle(desk.folder, practice=["field"])
    setup = opened(greek, "/assessments", kind="homework")
    form = {"title": "Εργασία", "due": "2037-01-10T18:00", "attempts": 2, "counts": "best"}
    opened(greek, setup.request.path, add="field", do="make", seen=field(setup, "seen"), **form)
    course, phone = load_course(desk.folder), greek.reader.follow(create_site(desk).test_client())
    own, homework = f"/me/{next(iter(link_tokens(course)))}", list(course.assessments)[-1]
    sheet = opened(phone, f"{own}/{homework}", begin="").request.path
    opened(phone, sheet, **{"answer-1a": "12 ?? 4"})
    opened(phone, f"{sheet}/hand-in")
    opened(phone, sheet, **{"answer-1b": "9", "hand_in": "yes"})
    for address in ("/", sheet, f"{sheet}/receipt"):
        opened(phone, address)
    (practice,) = html.fromstring(opened(phone, own).text).xpath(
        "//a[contains(@href, '/field')]/@href"
    )
    phone.post(
        opened(phone, practice).request.full_path, data={"answer-A": "5"}, follow_redirects=True
    )
    assert phone.get("/me/0").status_code == 404


def test_no_english_in_printing_or_for_a_platform(greek):
    (greek.application.extensions["desk"].folder / "exercises/0.yaml").write_text("title: [")
    opened(greek, "/assessments/e1/print", sits="")
    opened(greek, "/class", id="7004", name="Δάριος", email="")
    late = field(opened(greek, "/assessments/e1/print"), "sits")
    shown = field(opened(greek, "/assessments/e1/print", sits=late), "sheets")
    opened(greek, "/assessments/e1/print/printed", sheets=shown)
    for address in ("/platforms", "/lti", "/publish", "/assessments/e1/platforms"):
        opened(greek, address)
    opened(greek, "/platforms/questions", exercise="field", count=2)


def test_no_english_in_copying_sharing_damage_or_restoring(greek):
    folder = greek.application.extensions["desk"].folder
    opened(greek, "/assessments/e1/duplicate", known=1)
    opened(greek, "/next-year", title="Επόμενο", dates="shift", weeks=52)
    parcel = upload(
        greek, "/exercises/received", opened(greek, "/exercises/send/field.zip").data, "0.zip"
    )
    opened(greek, parcel.request.path, keep="")
    opened(greek, "/settings/backup", make="")
    (folder / "e1/exam.db").write_text("0")
    for address in ("/", "/term", "/class"):
        opened(greek, address)
    assert greek.get("/mend/exams/e1").status_code == 409
    opened(greek, "/mend/exams/e1", last="yes")
    (folder / "course.yaml").write_text(f"title: Μάθημα\nlanguage: {CODE}")
    opened(greek, "/")
    for way in ("/mend/course", "/settings/restore"):
        (folder / "course.yaml").write_text("title: [")
        assert greek.get("/").status_code == 409
        opened(greek, way, last="yes")


def test_an_italian_workbook_is_read_back_and_its_date_is_explained(client, folder):
    essay = "  why: {ask: Γιατί, open: true, points: 3}\n"
    (folder / "exercises" / "field.yaml").write_text(FIELD + essay, "utf-8")
    enrol(folder)
    exam = add_exam(folder)
    settle(folder, language="it")
    book = openpyxl.load_workbook(
        BytesIO(client.get("/assessments/midterm/print/answers.xlsx").data)
    )
    titles = [cell.value for cell in book["risposte"][1]]
    assert titles == ["studente", "nome", "1a", "1b", "1c", "1c punti"]
    book.active["E2"], book.active["F2"] = "Perché sì", "2"
    book.active["C2"], book.active["C2"].number_format = date(2026, 3, 4), "d-mmm"
    book.save(filled := BytesIO())
    sent = upload(client, "/assessments/midterm/answers", filled.getvalue(), "risposte.xlsx")
    confirm(client, sent)
    assert essay_mark(exam) == 2
    page = client.get("/assessments/midterm/marking", follow_redirects=True).text
    assert "trasformata nella data 2026-03-04" in page and "turned into" not in page


def test_check_speaks_italian_with_its_decimal_comma(cli, tmp_path):
    text = FIELD.replace("[20, 90], step: 1", "[20.5, 90.5], step: 1").replace(
        "a * b", "a / (b - b)"
    )
    (tmp_path / "f.yaml").write_text(text, "utf-8")
    said = cli.error("check", tmp_path / "f.yaml", "--language", "it")
    assert "errore:" in said and re.search(r"a = \d\d,5 m", said)


def test_italian_grades_have_italian_titles_and_are_not_taken_for_answers(client, folder):
    add_answered_exam(folder)
    settle(folder, language="it")
    grades = client.get("/assessments/midterm/results/grades.csv")
    assert "Midterm voti.csv" in grades.headers["Content-Disposition"]
    assert grades.text.splitlines()[:2] == [
        "\ufeffmatricola,nome,punti,punti massimi,voto,stato,1a,1b",
        "7001,Ada Prova,2,2,2,valutato,1,1",
    ]
    page = upload(client, "/assessments/midterm/answers", grades.data, "voti.csv")
    assert "voti.csv, riga 1: contiene voti, non risposte." in page.text


def test_a_page_names_a_file_as_its_user_knows_it():
    tell = get_language("it").tell
    assert tell(Phrase("workflows.file_read", path=Path("/corso/a.yaml"))) == "letto a.yaml."
    assert tell(Place("/corso/received/tutti.zip/Ada/1.txt", 2)) == "tutti.zip/Ada/1.txt, riga 2"
    desktop = Path("/casa/Desktop")
    assert str(desktop) in tell(Phrase("desk_no_desktop", folder=desktop))
